/* A QCI or 5QI, as GPRS and 5GS carry it. */
#ifndef NAS_CODEC_IE_QOS_H
#define NAS_CODEC_IE_QOS_H

#include "nas/base/bytes.h"
#include "nas/base/system.h"

enum {
    IE_R99_QOS_SIZE = 12,
    IE_QOS_FLOW_SIZE = 6,
    IE_DEFAULT_QFI = 1
};

/* TS 24.008 10.5.6.5, mapped by TS 23.401 annex E. QCI 0 is the subscribed quality of service. */
uint8_t ie_r99_qos_decode(enum direction direction, struct bytes value);
void ie_r99_qos_encode(enum direction direction, uint8_t qci, uint8_t value[IE_R99_QOS_SIZE]);

/* TS 24.501 9.11.4.12. Decoding gives the first 5QI, or 0 if there is none. */
uint8_t ie_qos_flows_decode(struct bytes value);
void ie_qos_flows_encode(uint8_t qci, uint8_t value[IE_QOS_FLOW_SIZE]);

#endif
