/* The carriers between a radio network and its core: S1AP, NGAP, and RANAP with what is below it.
 */
#ifndef CORE_CAPTURE_RAN_CARRIER_H
#define CORE_CAPTURE_RAN_CARRIER_H

#include "core/capture/packet.h"

/* By system: "ranap", "s1ap" and "ngap". */
extern const char *const ran_protocol_names[SYSTEM_COUNT];

/* Expects S1AP or NGAP if the numbers are theirs, by the standard or by a --decode-as rule. */
void ran_carrier_recognise(struct packet *packet, uint64_t payload_protocol,
                           const uint64_t ports[2]);

void ran_carrier_on_sccp(struct packet *packet);
void ran_carrier_on_sua(struct packet *packet);
void ran_carrier_on_rua(struct packet *packet);

/* Passes on what one PDU holds, and what it means for its connection. */
void ran_carrier_add(struct packet *packet, struct bytes octets);

#endif
