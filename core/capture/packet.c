#include "core/capture/packet.h"

#include <string.h>

#include "core/capture/ran_carrier.h"
#include "core/capture/spool.h"
#include "nas/base/digest.h"
#include "nas/codec/codec.h"

uint64_t packet_digest(uint64_t digest, const char *text)
{
    return digest_more(digest ^ UINT64_C(0x9e3779b97f4a7c15),
                       (struct bytes){(const uint8_t *)text, strlen(text) + 1});
}

void packet_expect(struct packet *packet, enum payload payload, enum system system)
{
    packet->payload = payload;
    packet->carrier.system = system;
}

struct carrier packet_carrier(const struct packet *packet, const char *protocol)
{
    struct carrier carrier = packet->carrier;
    carrier.wrapping = packet_digest(0, protocol);
    carrier.session = packet_digest(packet_path(packet), protocol);
    carrier.hosts = packet->hosts[SOURCE] + packet->hosts[TARGET] + 1;
    carrier.has_connections = carrier.handles[0] || carrier.handles[1];
    if (!carrier.has_connections) {
        carrier.handles[0] = carrier.hosts;
    }
    return carrier;
}

void packet_add(struct packet *packet, enum content content, const struct carrier *carrier,
                struct bytes pdu)
{
    packet->capture->has_messages |= content != CONTENT_NONE;
    packet->capture->has_sip |= content == CONTENT_SIP;
    spool_write(packet->capture->messages,
                &(struct captured){.content = content, .carrier = *carrier, .pdu = pdu});
}

/* GPRS shares its carriers with the CS domain and SMS. */
static bool is_packet_domain(struct bytes pdu)
{
    return (pdu.data[0] & 15) == DISCRIMINATOR_GMM || (pdu.data[0] & 15) == DISCRIMINATOR_SM;
}

void packet_add_nas(struct packet *packet, struct carrier carrier, struct bytes pdu)
{
    if (pdu.length == 0 ||
        (carrier.system == SYSTEM_GPRS && !carrier.ciphered && !is_packet_domain(pdu))) {
        return;
    }
    /* E-UTRA connected to 5GC carries 5GS NAS. */
    if (carrier.system == SYSTEM_EPS &&
        (pdu.data[0] == DISCRIMINATOR_5GSM || pdu.data[0] == DISCRIMINATOR_5GMM)) {
        carrier.system = SYSTEM_5GS;
    }
    packet_add(packet, CONTENT_NAS, &carrier, pdu);
}

void packet_add_payload(struct packet *packet, struct bytes octets)
{
    switch (octets.length ? packet->payload : PAYLOAD_OTHER) {
    case PAYLOAD_BARE_NAS:
        packet_add_nas(packet, packet_carrier(packet, ""), octets);
        break;
    case PAYLOAD_NAS_IN_RRC:
        packet_add_nas(packet, packet_carrier(packet, "rrc"), octets);
        packet->carrier.news = NEWS_NONE; /* only the first opens the connection */
        break;
    case PAYLOAD_RAN_PDU:
        ran_carrier_add(packet, octets);
        break;
    case PAYLOAD_SIP: {
        const struct carrier carrier = packet_carrier(packet, "sip");
        packet_add(packet, CONTENT_SIP, &carrier, octets);
        break;
    }
    case PAYLOAD_OTHER:
        break;
    }
}
