/* Finds the octets of SIP messages, which tshark has only as those of their transport. */
#ifndef CORE_CAPTURE_SIP_CARRIER_H
#define CORE_CAPTURE_SIP_CARRIER_H

#include "core/capture/packet.h"

/* Passes on every SIP message that ends in this packet. */
void sip_carrier_add(struct packet *packet);

#endif
