#include "core/capture/layers.h"

#include <stdlib.h>
#include <string.h>

#include "core/capture/gsmtap3.h"
#include "core/capture/ran_carrier.h"
#include "core/capture/reframe.h"
#include "core/capture/sip_carrier.h"

enum {
    PORT_SIP = 5060
};

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static void set_direction(struct packet *packet, bool uplink)
{
    packet->carrier.direction = uplink ? UPLINK : DOWNLINK;
    packet->carrier.has_direction = true;
}

static void expect_logged_nas(struct packet *packet, enum system system)
{
    packet_expect(packet, PAYLOAD_BARE_NAS, system);
    packet->carrier.from_log = true;
}

static void take_addresses(struct packet *packet, enum column source)
{
    for (unsigned end = SOURCE; end <= TARGET && columns_have(packet->columns, source + end);
         end++) {
        const char *address = columns_text(packet->columns, source + end);
        char *shown = end == SOURCE ? packet->carrier.source : packet->carrier.target;
        packet->hosts[end] = packet_digest(0, address);
        packet->ends[end] = packet_digest(packet->ends[end], address);
        strncpy(shown, address, HOST_TEXT_SIZE - 1);
    }
}

static void take_ports(struct packet *packet, enum column source, uint64_t ports[2])
{
    for (unsigned end = SOURCE; end <= TARGET && columns_have(packet->columns, source + end);
         end++) {
        const char *port = columns_text(packet->columns, source + end);
        ports[end] = strtoull(port, NULL, 10);
        packet->ends[end] = packet_digest(packet->ends[end], port);
        packet->ports += packet_digest(0, port);
    }
}

static void on_ipv4(struct packet *packet)
{
    take_addresses(packet, COLUMN_IPV4);
}

static void on_ipv6(struct packet *packet)
{
    take_addresses(packet, COLUMN_IPV6);
}

/* It quotes a packet that has been seen already. */
static void on_icmp(struct packet *packet)
{
    packet->finished = true;
}

static void on_udp(struct packet *packet)
{
    packet->datagram = columns_octets(packet->columns, COLUMN_UDP_PAYLOAD);
}

static void on_sctp(struct packet *packet)
{
    uint64_t ports[2] = {0};
    take_ports(packet, COLUMN_SCTP_PORT, ports);
    packet->capture->resent += columns_have(packet->columns, COLUMN_RESENT);
    if (ports[SOURCE] == PORT_SIP || ports[TARGET] == PORT_SIP) {
        packet->payload = PAYLOAD_SIP;
    }
    do {
        ran_carrier_recognise(packet, columns_number(packet->columns, COLUMN_PAYLOAD_PROTOCOL),
                              ports);
    } while (!packet->payload && columns_have(packet->columns, COLUMN_PAYLOAD_PROTOCOL));
}

static void on_user_link(struct packet *packet)
{
    enum { /* Wireshark's own numbers for the link types 148 and 150 to 152 */
        LINK_EPS_NAS = 46,
        LINK_S1AP = 48,
        LINK_5GS_NAS,
        LINK_NGAP
    };
    const uint64_t link = columns_number(packet->columns, COLUMN_LINK);
    if (link == LINK_EPS_NAS || link == LINK_5GS_NAS) {
        expect_logged_nas(packet, link == LINK_EPS_NAS ? SYSTEM_EPS : SYSTEM_5GS);
    } else if (link == LINK_S1AP || link == LINK_NGAP) {
        packet_expect(packet, PAYLOAD_RAN_PDU, link == LINK_S1AP ? SYSTEM_EPS : SYSTEM_5GS);
    }
    /* These have no addresses, so in joined logs only the interface tells their writers apart. */
    const uint64_t writer = packet_digest(0, columns_text(packet->columns, COLUMN_INTERFACE));
    packet->hosts[SOURCE] = packet->hosts[TARGET] = packet->ends[SOURCE] = packet->ports = writer;
}

/* See core/trace/pcap.c. Joined captures may have two interfaces of one name. */
static void take_label(struct packet *packet)
{
    struct columns *columns = packet->columns;
    const char *name = columns_text(columns, COLUMN_INTERFACE_NAME);
    if (starts_with(name, PCAP_INTERFACE_PREFIX)) {
        const struct bytes remarks = columns_octets(columns, COLUMN_TAG_REMARKS);
        const uint64_t run = packet_digest(columns_number(columns, COLUMN_INTERFACE), name);
        packet->label = packet_digest(run, columns_text(columns, COLUMN_QUEUE));
        packet->carrier.labelled = true;
        packet->carrier.handles[0] = packet->label;
        packet->carrier.remarks = remarks.length ? remarks.data[remarks.length - 1] : 0;
    }
}

static void take_flow(struct packet *packet)
{
    if (columns_have(packet->columns, COLUMN_TAG_FLOW)) {
        const uint64_t code = columns_number(packet->columns, COLUMN_TAG_FLOW);
        packet->carrier.flow = code == 0 ? FLOW_SENT : code == 1 ? FLOW_RECEIVED : FLOW_UNKNOWN;
        if (packet->label) {
            set_direction(packet, code == 1);
        }
    }
}

static void on_exported_pdu(struct packet *packet)
{
    static const char *const nas_names[SYSTEM_COUNT] = {"gsm_a_dtap", "nas-eps", "nas-5gs"};
    const char *dissector = columns_text(packet->columns, COLUMN_TAG_DISSECTOR);
    uint64_t ports[2] = {0};
    take_label(packet);
    take_flow(packet);
    take_addresses(packet, COLUMN_TAG_IPV4);
    take_addresses(packet, COLUMN_TAG_IPV6);
    take_ports(packet, COLUMN_TAG_PORT, ports);
    packet->carrier.strips_headers = true;
    packet->datagram = columns_octets(packet->columns, COLUMN_EXPORTED);
    if (columns_have(packet->columns, COLUMN_TAG_TABLE_VALUE)) {
        const uint64_t value = columns_number(packet->columns, COLUMN_TAG_TABLE_VALUE);
        ran_carrier_recognise(packet, value, (uint64_t[]){value, value});
    }
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        if (starts_with(dissector, nas_names[system])) {
            expect_logged_nas(packet, system);
        } else if (strcmp(dissector, ran_protocol_names[system]) == 0) {
            packet_expect(packet, PAYLOAD_RAN_PDU, system);
        }
    }
    if (strcmp(dissector, "sip") == 0) {
        packet->payload = PAYLOAD_SIP;
    }
    packet->finished = true;
    if (packet->payload) {
        packet_add_payload(packet, packet->datagram);
    } else if (strcmp(dissector, "mac-nr-framed") == 0) {
        reframe_mac_nr(packet->capture, &packet->carrier, packet->datagram);
    } else {
        packet->finished = false;
    }
}

static void on_gsmtap(struct packet *packet)
{
    enum {
        TYPE_ABIS = 2,
        TYPE_LTE_NAS = 18
    };
    packet->carrier.from_log = packet->carrier.strips_headers = true;
    if (packet->datagram.length > 0 && packet->datagram.data[0] == GSMTAP3_VERSION) {
        enum system system = SYSTEM_GPRS;
        const struct bytes nas = gsmtap3_nas(packet->datagram, &system);
        packet_expect(packet, PAYLOAD_BARE_NAS, system);
        packet_add_payload(packet, nas);
        packet->finished = true;
        return;
    }
    const uint64_t type = columns_number(packet->columns, COLUMN_GSMTAP_TYPE);
    if (columns_have(packet->columns, COLUMN_GSMTAP_UPLINK)) {
        set_direction(packet, columns_flag(packet->columns, COLUMN_GSMTAP_UPLINK));
    }
    if (type == TYPE_ABIS || type == TYPE_LTE_NAS) {
        expect_logged_nas(packet, type == TYPE_ABIS ? SYSTEM_GPRS : SYSTEM_EPS);
    }
}

static void on_bssgp(struct packet *packet)
{
    enum {
        UL_UNITDATA = 1 /* TS 48.018 11.3.26; DL-UNITDATA is 0 */
    };
    const uint64_t type = columns_number(packet->columns, COLUMN_BSSGP_TYPE);
    const uint32_t tlli = (uint32_t)columns_number(packet->columns, COLUMN_TLLI);
    set_direction(packet, type == UL_UNITDATA);
    packet->finished = type > UL_UNITDATA; /* a status quotes what was seen before */
    packet->carrier.handles[0] = tlli;
    /* TS 23.003 2.6: a local TLLI is the P-TMSI itself. */
    packet->carrier.tmsi = tlli >> 30 == 3 ? tlli : 0;
}

static void on_llc(struct packet *packet)
{
    enum {
        SAPI_GMM = 1
    };
    const bool gmm = columns_number(packet->columns, COLUMN_LLC_SAPI) == SAPI_GMM;
    packet_expect(packet, gmm ? PAYLOAD_BARE_NAS : PAYLOAD_OTHER, SYSTEM_GPRS);
    packet->carrier.ciphered = columns_flag(packet->columns, COLUMN_LLC_CIPHERED);
}

static void take_rnti(struct packet *packet, enum column column)
{
    if (columns_have(packet->columns, column)) {
        packet->carrier.handles[0] =
            packet_digest(packet_path(packet), columns_text(packet->columns, column));
    }
}

static void on_lte_mac(struct packet *packet)
{
    take_rnti(packet, COLUMN_LTE_RNTI);
}

static void on_nr_mac(struct packet *packet)
{
    take_rnti(packet, COLUMN_NR_RNTI);
}

/* The RRC of another system, inside this one, is only a container. */
static void begin_rrc(struct packet *packet, enum system system, enum column uplink,
                      enum column downlink)
{
    const bool is_uplink = columns_have(packet->columns, uplink);
    const bool named = is_uplink || columns_have(packet->columns, downlink);
    if (named) {
        set_direction(packet, is_uplink);
    }
    if (packet->payload != PAYLOAD_NAS_IN_RRC) {
        packet_expect(packet, PAYLOAD_NAS_IN_RRC, system);
    }
}

static void take_setup(struct packet *packet, enum column column)
{
    if (columns_text(packet->columns, column)[0]) {
        packet->carrier.news = NEWS_OPENED;
    }
}

static void on_umts_rrc(struct packet *packet)
{
    begin_rrc(packet, SYSTEM_GPRS, COLUMN_UMTS_UPLINK, COLUMN_UMTS_DOWNLINK);
}

static void on_lte_rrc(struct packet *packet)
{
    begin_rrc(packet, SYSTEM_EPS, COLUMN_LTE_UPLINK, COLUMN_LTE_DOWNLINK);
    take_setup(packet, COLUMN_LTE_SETUP);
    const struct bytes tmsi = columns_octets(packet->columns, COLUMN_LTE_TMSI);
    if (tmsi.length == sizeof(uint32_t)) {
        packet->carrier.tmsi = (uint32_t)read_big_endian(tmsi.data, tmsi.length);
    }
}

static void on_nr_rrc(struct packet *packet)
{
    begin_rrc(packet, SYSTEM_5GS, COLUMN_NR_UPLINK, COLUMN_NR_DOWNLINK);
    take_setup(packet, COLUMN_NR_SETUP);
}

static void on_data(struct packet *packet)
{
    packet_add_payload(packet, columns_octets(packet->columns, COLUMN_DATA));
}

/* clang-format off */
static const struct {
    const char *name;
    void (*take)(struct packet *packet);
} layers[] = {
    {"data", on_data},         {"ip", on_ipv4},             {"ipv6", on_ipv6},
    {"sctp", on_sctp},         {"udp", on_udp},             {"user_dlt", on_user_link},
    {"icmp", on_icmp},         {"icmpv6", on_icmp},         {"exported_pdu", on_exported_pdu},
    {"gsmtap", on_gsmtap},     {"bssgp", on_bssgp},         {"llcgprs", on_llc},
    {"mac-lte", on_lte_mac},   {"mac-nr", on_nr_mac},       {"sip", sip_carrier_add},
    {"rrc", on_umts_rrc},      {"lte_rrc", on_lte_rrc},     {"nr-rrc", on_nr_rrc},
    {"sccp", ran_carrier_on_sccp}, {"sua", ran_carrier_on_sua}, {"rua", ran_carrier_on_rua},
};
/* clang-format on */

static void take_layer(struct packet *packet, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        if (layers[i].name[0] == name[0] && strcmp(layers[i].name, name) == 0) {
            layers[i].take(packet);
            return;
        }
    }
    packet->payload = PAYLOAD_OTHER;
}

/* 0 for a packet from before the first. */
static uint64_t milliseconds_of(const char *seconds)
{
    const double value = strtod(seconds, NULL);
    return value > 0 && value < INT32_MAX ? (uint64_t)(value * 1e6 + 0.5) / 1000 : 0;
}

static void take_packet(struct packet *packet)
{
    struct columns *columns = packet->columns;
    packet->carrier.frame = (uint32_t)columns_number(columns, COLUMN_FRAME);
    packet->carrier.cut_short =
        columns_number(columns, COLUMN_STORED_LENGTH) < columns_number(columns, COLUMN_LENGTH);
    packet->capture->snapped |= packet->carrier.cut_short;
    for (char *rest = columns_text(columns, COLUMN_PROTOCOLS); rest && !packet->finished;) {
        const char *name = strsep(&rest, ":");
        take_layer(packet, name);
        packet->below = name;
    }
}

void layers_read(FILE *stream, struct decode_rules rules, struct capture *capture)
{
    char *line = NULL;
    size_t size = 0;
    uint64_t latest_ms = 0;
    while (getline(&line, &size, stream) > 0) {
        struct columns columns;
        columns_split(line, &columns);
        const uint64_t time_ms = milliseconds_of(columns_text(&columns, COLUMN_TIME));
        latest_ms = time_ms > latest_ms ? time_ms : latest_ms;
        take_packet(&(struct packet){capture, rules, &columns, "", {.time_ms = latest_ms}});
    }
    free(line);
}
