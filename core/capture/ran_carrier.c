#include "core/capture/ran_carrier.h"

#include <stdlib.h>
#include <string.h>

#include "nas/base/digest.h"

const char *const ran_protocol_names[SYSTEM_COUNT] = {"ranap", "s1ap", "ngap"};

/* A rule is TABLE==N,PROTOCOL. In place of N it may have FIRST-LAST or FIRST:COUNT. */
static bool rule_selects(const char *rule, const char *table, uint64_t value, enum system system)
{
    const char *protocol = strrchr(rule, ',');
    rule += strspn(rule, " ");
    if (!protocol || !strstr(protocol, ran_protocol_names[system]) ||
        strncmp(rule, table, strlen(table)) != 0) {
        return false;
    }
    rule += strlen(table);
    char *end = NULL;
    const uint64_t first = strtoull(rule + strspn(rule, "= "), &end, 0);
    const uint64_t last = *end == '-'   ? strtoull(end + 1, NULL, 0)
                          : *end == ':' ? first + strtoull(end + 1, NULL, 0) - 1
                                        : first;
    return value >= first && value <= last;
}

void ran_carrier_recognise(struct packet *packet, uint64_t payload_protocol,
                           const uint64_t ports[2])
{
    /* TS 36.412 7 and TS 38.412 7 */
    static const struct {
        uint16_t payload_protocol, port;
    } standard[SYSTEM_COUNT] = {[SYSTEM_EPS] = {18, 36412}, [SYSTEM_5GS] = {60, 38412}};
    unsigned best = 0;
    for (enum system system = SYSTEM_EPS; system <= SYSTEM_5GS; system++) {
        /* A rule counts for most, and a port for least. */
        unsigned weight =
            payload_protocol == standard[system].payload_protocol
                ? 2
                : ports[SOURCE] == standard[system].port || ports[TARGET] == standard[system].port;
        for (size_t i = 0; i < packet->rules.count; i++) {
            const char *rule = packet->rules.items[i];
            if (rule_selects(rule, "sctp.ppi", payload_protocol, system) ||
                rule_selects(rule, "sctp.port", ports[SOURCE], system) ||
                rule_selects(rule, "sctp.port", ports[TARGET], system)) {
                weight = 3;
            }
        }
        if (weight > best) {
            best = weight;
            packet_expect(packet, PAYLOAD_RAN_PDU, system);
        }
    }
}

static void add_news(struct packet *packet, enum connection_news news)
{
    struct carrier carrier = packet_carrier(packet, ran_protocol_names[SYSTEM_GPRS]);
    carrier.news = news;
    packet_add(packet, CONTENT_NONE, &carrier, (struct bytes){0});
}

/* The types that SCCP and SUA number alike (ITU-T Q.713 2.1, RFC 3868 3.1.3). */
enum {
    CONNECTION_CONFIRM = 2,
    CONNECTION_REFUSED,
    RELEASE_COMPLETE = 5
};

/* How one of the two names its connections. */
struct references {
    enum column source;
    uint32_t types[2]; /* BIT(type) of each that has the source's, and the target's */
};

static void take_references(struct packet *packet, const struct references *kind, uint64_t type)
{
    uint64_t *handles = packet->carrier.handles;
    handles[0] = handles[1] = 0;
    /* A local reference means something only with the end that chose it. */
    for (int end = TARGET; end >= SOURCE; end--) {
        if (type < 32 && (kind->types[end] & BIT(type))) {
            handles[handles[0] != 0] = packet_digest(
                packet->hosts[end], columns_text(packet->columns, kind->source + (unsigned)end));
        }
    }
    packet->carrier.by_reference = true;
    packet_expect(packet, handles[0] ? PAYLOAD_RAN_PDU : PAYLOAD_OTHER, SYSTEM_GPRS);
    if (type == CONNECTION_CONFIRM) {
        add_news(packet, NEWS_NONE);
    } else if (type == CONNECTION_REFUSED || type == RELEASE_COMPLETE) {
        add_news(packet, NEWS_RELEASED);
    }
}

void ran_carrier_on_sccp(struct packet *packet)
{
    /* ITU-T Q.713 4 */
    static const struct references sccp = {
        COLUMN_SCCP_REFERENCE,
        {BIT(1) | BIT(2) | BIT(4) | BIT(5) | BIT(13) | BIT(14) | BIT(16),
         (BIT(17) - BIT(2)) & ~(BIT(9) | BIT(10))}};
    /* A signalling point has many addresses, and transfer points may stand between two of them. */
    for (unsigned end = SOURCE; end <= TARGET; end++) {
        if (columns_have(packet->columns, COLUMN_POINT_CODE + end)) {
            packet->hosts[end] =
                packet_digest(0, columns_text(packet->columns, COLUMN_POINT_CODE + end));
        }
    }
    take_references(packet, &sccp, columns_number(packet->columns, COLUMN_SCCP_TYPE));
}

void ran_carrier_on_sua(struct packet *packet)
{
    enum {
        CONNECTION_ORIENTED = 8
    };
    /* RFC 3868 3.3 */
    static const struct references sua = {
        COLUMN_SUA_REFERENCE,
        {BIT(1) | BIT(2) | BIT(4) | BIT(5) | BIT(6) | BIT(7) | BIT(11), BIT(12) - BIT(2)}};
    const uint64_t class = columns_number(packet->columns, COLUMN_SUA_CLASS);
    const uint64_t type = columns_number(packet->columns, COLUMN_SUA_TYPE);
    take_references(packet, &sua, class == CONNECTION_ORIENTED ? type : 0);
}

/* TS 25.468 9.1. The two domains have a connection each under one context. */
void ran_carrier_on_rua(struct packet *packet)
{
    enum {
        CONNECT = 1,
        DISCONNECT = 3
    };
    const uint64_t procedure = columns_number(packet->columns, COLUMN_RUA_PROCEDURE);
    packet->payload = PAYLOAD_OTHER;
    if (procedure >= CONNECT && procedure <= DISCONNECT) {
        const uint64_t domain = columns_number(packet->columns, COLUMN_RUA_DOMAIN);
        packet->carrier.handles[0] = packet_digest(
            packet_path(packet) + domain, columns_text(packet->columns, COLUMN_RUA_CONTEXT));
        packet_expect(packet, PAYLOAD_RAN_PDU, SYSTEM_GPRS);
    }
    if (procedure == DISCONNECT) {
        add_news(packet, NEWS_RELEASED);
    }
}

static uint64_t core_handle(const struct packet *packet, const struct ran_pdu *pdu, uint64_t id)
{
    const uint64_t core = packet->hosts[pdu->direction == UPLINK ? TARGET : SOURCE];
    return id ? packet_digest(core + id, ran_protocol_names[packet->carrier.system]) : 0;
}

static struct carrier carrier_of(struct packet *packet, const struct ran_pdu *pdu)
{
    const enum system system = packet->carrier.system;
    if (system != SYSTEM_GPRS) {
        packet->carrier.handles[0] =
            pdu->radio_id ? packet_digest(packet_path(packet) + pdu->radio_id, "") : 0;
        packet->carrier.handles[1] = core_handle(packet, pdu, pdu->core_id);
    }
    struct carrier carrier = packet_carrier(packet, ran_protocol_names[system]);
    carrier.direction = pdu->direction;
    carrier.has_direction = !pdu->either_way;
    carrier.news = pdu->news;
    carrier.emergency = pdu->emergency;
    carrier.orders_fallback = pdu->orders_fallback;
    carrier.tmsi = pdu->tmsi;
    carrier.plmn = pdu->plmn;
    carrier.core_id = pdu->core_id;
    carrier.radio_id = pdu->radio_id ? packet_digest(packet->ports + pdu->radio_id, "") : 0;
    carrier.handover = pdu->container.length ? digest_bytes(pdu->container) : 0;
    carrier.cut_short = pdu->cut_short && pdu->nas_count == 0;
    return carrier;
}

void ran_carrier_add(struct packet *packet, struct bytes octets)
{
    if (packet->label) {
        return; /* a capture of ours has each NAS message on its own too */
    }
    struct ran_pdu pdu;
    ran_pdu_read(packet->carrier.system, octets, &pdu);
    struct carrier carrier = carrier_of(packet, &pdu);
    packet->capture->snapped |= pdu.cut_short;
    for (size_t i = 0; i < pdu.nas_count; i++) {
        packet_add_nas(packet, carrier, pdu.nas[i]);
        carrier.news = carrier.news == NEWS_OPENED ? NEWS_NONE : carrier.news;
    }
    if (pdu.nas_count == 0 && carrier.has_connections &&
        (pdu.news || pdu.orders_fallback || pdu.new_core_id || pdu.cut_short)) {
        packet_add(packet, CONTENT_NONE, &carrier, (struct bytes){0});
    }
    if (pdu.new_core_id) {
        carrier.news = NEWS_RENAMED;
        carrier.core_id = pdu.new_core_id;
        carrier.handles[1] = core_handle(packet, &pdu, pdu.new_core_id);
        packet_add(packet, CONTENT_NONE, &carrier, (struct bytes){0});
    }
}
