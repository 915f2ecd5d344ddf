/* The quality of service of a bearer or a QoS flow, as each system carries it. */
#ifndef NAS_CODEC_IE_QOS_H
#define NAS_CODEC_IE_QOS_H

#include "nas/base/bytes.h"
#include "nas/base/system.h"

enum {
    IE_R99_QOS_SIZE = 12,
    IE_FLOW_MAX = 48, /* of any value that is made from one struct qos_flow */
    IE_DEFAULT_QFI = 1
};

/* TS 24.008 10.5.6.5, mapped by TS 23.401 annex E. QCI 0 is the subscribed quality of service. */
uint8_t ie_r99_qos_decode(enum direction direction, struct bytes value);
void ie_r99_qos_encode(enum direction direction, uint8_t qci, uint8_t value[IE_R99_QOS_SIZE]);

/* Numbered as in TS 24.501 9.11.4.8 and 9.11.4.12. */
enum flow_operation {
    FLOW_UNCHANGED,
    FLOW_CREATE,
    FLOW_DELETE,
    FLOW_MODIFY
};

/* An EPS bearer, a QoS flow, or a flow with the bearer that it maps to. */
struct qos_flow {
    enum flow_operation operation;
    uint8_t qfi;
    uint8_t eps_id; /* 0: it maps to none */
    uint8_t qci;
    uint16_t kbps; /* guaranteed and maximum, both ways; 0: no guarantee */
};

/* TS 24.301 9.9.4.3. A rate is written as the next that the IE can hold. */
struct qos_flow ie_eps_qos_decode(struct bytes value);
size_t ie_eps_qos_encode(const struct qos_flow *flow, uint8_t *value);

/* TS 24.501 9.11.4.12. Decoding gives the first description. */
struct qos_flow ie_qos_flows_decode(struct bytes value);
size_t ie_qos_flows_encode(const struct qos_flow *flow, uint8_t *value);

/*
 * TS 24.008 10.5.6.12, TS 24.501 9.11.4.13 and 9.11.4.8. The default flow takes all packets, and
 * any other takes those of RTP. A change of rate needs no new rule, so that gives 0.
 */
size_t ie_tft_encode(uint8_t *value);
size_t ie_qos_rules_encode(const struct qos_flow *flow, uint8_t *value);
size_t ie_mapped_bearer_encode(const struct qos_flow *flow, uint8_t *value);

/* 8640 kbit/s each way (TS 24.301 9.9.4.2, TS 24.501 9.11.4.14) */
#define IE_APN_AMBR 0xfe, 0xfe
#define IE_SESSION_AMBR 1, 0x21, 0xc0, 1, 0x21, 0xc0

#endif
