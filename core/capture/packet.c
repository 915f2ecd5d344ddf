#include "core/capture/packet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/capture/reframe.h"
#include "core/capture/spool.h"
#include "nas/base/digest.h"
#include "nas/codec/codec.h"

enum {
    SOURCE,
    TARGET
};

enum {
    /* Wireshark's own numbers for the link types 148 and 151 */
    ENCAPSULATION_NAS_EPS = 46,
    ENCAPSULATION_NAS_5GS = 49,
    GSMTAP_ABIS = 2,
    GSMTAP_LTE_NAS = 18,
    GSMTAP_3_FIXED_SIZE = 8,
    GSMTAP_3_END = 0xfffe,
    LLC_SAPI_GMM = 1,
    SCCP_RELEASE_COMPLETE = 5
};

struct layer {
    const char *name;
    enum content content;
    enum system system;
    bool has_connections;
};

static const struct layer layers[] = {
    {"s1ap", CONTENT_NAS, SYSTEM_EPS, true},
    {"ngap", CONTENT_NAS, SYSTEM_5GS, true},
    {"ranap", CONTENT_NAS, SYSTEM_GPRS, true},
    {"lte_rrc", CONTENT_NAS, SYSTEM_EPS},
    {"nr-rrc", CONTENT_NAS, SYSTEM_5GS},
    {"rrc", CONTENT_NAS, SYSTEM_GPRS},
    {"raw_sip", CONTENT_SIP},
};

struct value {
    const char *shown;
    const char *hex;
    int argument; /* from the field's row */
};

static uint64_t digest_text(uint64_t digest, const char *text)
{
    return digest_more(digest ^ UINT64_C(0x9e3779b97f4a7c15),
                       (struct bytes){(const uint8_t *)text, strlen(text) + 1});
}

static uint64_t number_of(struct value value)
{
    return strtoull(value.shown, NULL, 0);
}

static void add_octets(struct text *octets, const char *hex)
{
    for (uint8_t octet = 0; hex[0] && hex_decode(hex, 1, &octet); hex += 2) {
        text_add_char(octets, (char)octet);
    }
}

static struct bytes octets_of(const struct text *octets)
{
    return (struct bytes){(const uint8_t *)text_string(octets), octets->length};
}

static uint64_t path_of(const struct packet *packet)
{
    return packet->ends[SOURCE] + packet->ends[TARGET];
}

/* GPRS shares its carriers with the CS domain and SMS, which are no part of an audit. */
static bool is_packet_domain(struct bytes pdu)
{
    return (pdu.data[0] & 15) == DISCRIMINATOR_GMM || (pdu.data[0] & 15) == DISCRIMINATOR_SM;
}

static void add_message(struct packet *packet, enum content content, const struct carrier *carrier,
                        struct bytes pdu)
{
    packet->capture->has_messages |= content != CONTENT_NONE;
    spool_write(packet->capture->messages,
                &(struct captured){.content = content, .carrier = *carrier, .pdu = pdu});
}

/* They last until the next call. */
static struct bytes octets_from(struct packet *packet, const char *hex)
{
    text_clear(&packet->scratch);
    add_octets(&packet->scratch, hex);
    return octets_of(&packet->scratch);
}

static void add_nas(struct packet *packet, struct carrier carrier, struct bytes pdu)
{
    if (pdu.length == 0 || (carrier.system == SYSTEM_GPRS && !is_packet_domain(pdu))) {
        return;
    }
    /* E-UTRA connected to 5GC carries 5GS NAS. */
    if (pdu.data[0] == DISCRIMINATOR_5GSM || pdu.data[0] == DISCRIMINATOR_5GMM) {
        carrier.system = SYSTEM_5GS;
    }
    add_message(packet, CONTENT_NAS, &carrier, pdu);
}

static void on_frame_number(struct packet *packet, struct value value)
{
    packet->outer.frame = (uint32_t)number_of(value);
}

static void on_time(struct packet *packet, struct value value)
{
    char *fraction = NULL;
    const long long seconds = strtoll(value.shown, &fraction, 10);
    if (value.shown[0] != '-' && seconds < INT32_MAX) {
        char milliseconds[] = "000";
        if (fraction[0] == '.') {
            memcpy(milliseconds, fraction + 1, strnlen(fraction + 1, 3));
        }
        const uint64_t time_ms = (uint64_t)seconds * 1000 + strtoull(milliseconds, NULL, 10);
        packet->time_ms = time_ms > packet->time_ms ? time_ms : packet->time_ms;
    }
    packet->outer.time_ms = packet->time_ms;
}

static void expect_bare_nas(struct packet *packet, enum system system)
{
    packet->bare_nas = packet->outer.from_log = true;
    packet->outer.system = system;
}

static void on_encapsulation(struct packet *packet, struct value value)
{
    const uint64_t type = number_of(value);
    if (type == ENCAPSULATION_NAS_EPS || type == ENCAPSULATION_NAS_5GS) {
        expect_bare_nas(packet, type == ENCAPSULATION_NAS_EPS ? SYSTEM_EPS : SYSTEM_5GS);
    }
}

static void on_interface(struct packet *packet, struct value value)
{
    packet->interface = number_of(value);
}

/* See core/trace/pcap.c. Joined captures may have two interfaces of one name. */
static void on_interface_name(struct packet *packet, struct value value)
{
    if (strncmp(value.shown, PCAP_INTERFACE_PREFIX, strlen(PCAP_INTERFACE_PREFIX)) == 0) {
        packet->label = digest_text(packet->interface, value.shown);
    }
}

static void on_interface_queue(struct packet *packet, struct value value)
{
    if (packet->label) {
        packet->label = digest_text(packet->label, value.shown);
    }
}

static void on_remarks(struct packet *packet, struct value value)
{
    packet->outer.remarks = packet->label ? (uint8_t)strtoul(value.hex, NULL, 16) : 0;
}

static void on_flow(struct packet *packet, struct value value)
{
    const uint64_t code = number_of(value);
    packet->outer.flow = code == 0 ? FLOW_SENT : code == 1 ? FLOW_RECEIVED : FLOW_UNKNOWN;
    if (packet->outer.labelled) {
        packet->outer.direction = code == 1 ? UPLINK : DOWNLINK;
        packet->outer.has_direction = true;
    }
}

static void on_dissector_name(struct packet *packet, struct value value)
{
    static const char *const prefixes[SYSTEM_COUNT] = {"gsm_a_dtap", "nas-eps", "nas-5gs"};
    packet->reframes = strcmp(value.shown, "mac-nr-framed") == 0;
    packet->outer.strips_headers = true;
    if (packet->label) {
        packet->outer.labelled = packet->outer.has_connections = true;
        packet->outer.handles[0] = packet->label;
    }
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        if (strncmp(value.shown, prefixes[system], strlen(prefixes[system])) == 0) {
            expect_bare_nas(packet, system);
        }
    }
}

static void on_exported_octets(struct packet *packet, struct value value)
{
    if (packet->reframes) {
        reframe_mac_nr(packet->capture, &packet->outer, octets_from(packet, value.hex));
        packet->taken = true;
    }
}

static void on_gsmtap_type(struct packet *packet, struct value value)
{
    const uint64_t type = number_of(value);
    packet->outer.from_log = packet->outer.strips_headers = true;
    if (type == GSMTAP_ABIS || type == GSMTAP_LTE_NAS) {
        expect_bare_nas(packet, type == GSMTAP_ABIS ? SYSTEM_GPRS : SYSTEM_EPS);
    }
}

static void on_gsmtap_uplink(struct packet *packet, struct value value)
{
    /* Wireshark 4.2 began to show flags as words. */
    const bool uplink = value.shown[0] == '1' || value.shown[0] == 'T';
    packet->outer.direction = uplink ? UPLINK : DOWNLINK;
    packet->outer.has_direction = true;
}

static void on_llc_sapi(struct packet *packet, struct value value)
{
    packet->bare_nas = number_of(value) == LLC_SAPI_GMM;
    packet->outer.system = SYSTEM_GPRS;
}

/* A TLLI or an RNTI */
static void on_link_identity(struct packet *packet, struct value value)
{
    packet->outer.has_connections = true;
    packet->outer.handles[0] = digest_text(0, value.shown);
}

static void on_address(struct packet *packet, struct value value)
{
    packet->hosts[value.argument] = digest_text(0, value.shown);
    packet->ends[value.argument] = digest_text(packet->ends[value.argument], value.shown);
    snprintf(value.argument == SOURCE ? packet->outer.source : packet->outer.target, HOST_TEXT_SIZE,
             "%s", value.shown);
}

static void on_port(struct packet *packet, struct value value)
{
    packet->ends[value.argument] = digest_text(packet->ends[value.argument], value.shown);
    packet->ports += digest_text(0, value.shown);
}

/* A signalling point has many addresses, and transfer points may stand between two of them. */
static void on_point_code(struct packet *packet, struct value value)
{
    packet->hosts[value.argument] = digest_text(0, value.shown);
}

/* An SCCP local reference means something only with the end that chose it. */
static void on_local_reference(struct packet *packet, struct value value)
{
    uint64_t *handles = packet->outer.handles;
    handles[handles[0] != 0] = digest_text(packet->hosts[value.argument], value.shown);
    packet->outer.by_reference = true;
    if (handles[1]) {
        struct carrier confirmation = packet->outer;
        confirmation.has_connections = true;
        add_message(packet, CONTENT_NONE, &confirmation, (struct bytes){0});
    }
}

static void on_sccp_type(struct packet *packet, struct value value)
{
    packet->outer.news = number_of(value) == SCCP_RELEASE_COMPLETE ? NEWS_RELEASED : NEWS_NONE;
}

static void on_iuh_context(struct packet *packet, struct value value)
{
    packet->outer.handles[0] = digest_text(path_of(packet), value.shown);
}

static void add_bare_nas(struct packet *packet, struct bytes pdu)
{
    struct carrier carrier = packet->outer;
    carrier.session = digest_text(path_of(packet), "");
    if (!carrier.has_connections) {
        carrier.handles[0] = packet->hosts[SOURCE] + packet->hosts[TARGET] + 1;
    }
    add_nas(packet, carrier, pdu);
    packet->bare_nas = false;
}

static void on_bare_octets(struct packet *packet, struct value value)
{
    if (packet->bare_nas) {
        add_bare_nas(packet, octets_from(packet, value.hex));
    }
}

/* A fixed part, then tagged values up to an end mark, and from some writers padding to a word. */
static size_t gsmtap_3_header_size(struct bytes octets)
{
    size_t size = GSMTAP_3_FIXED_SIZE;
    const size_t stated = 4 * (size_t)read_big_endian(octets.data + 2, 2);
    while (size + 4 <= octets.length && size < stated &&
           read_big_endian(octets.data + size, 2) != GSMTAP_3_END) {
        size += 4 + (size_t)read_big_endian(octets.data + size + 2, 2);
    }
    size += size < stated ? 2 : 0;
    while (size < stated && size < octets.length && octets.data[size] == 0) {
        size++;
    }
    return size;
}

/* Wireshark 4.0 does not read GSMTAP version 3. */
static void on_udp_payload(struct packet *packet, struct value value)
{
    static const char *const types[SYSTEM_COUNT] = {"0205", "0404", "0504"};
    if (strncmp(value.hex, "0300", 4) != 0) {
        return;
    }
    const struct bytes octets = octets_from(packet, value.hex);
    const size_t header =
        octets.length > GSMTAP_3_FIXED_SIZE ? gsmtap_3_header_size(octets) : octets.length;
    for (enum system system = 0; header < octets.length && system < SYSTEM_COUNT; system++) {
        if (strncmp(value.hex + 8, types[system], 4) == 0) {
            expect_bare_nas(packet, system);
            packet->outer.strips_headers = packet->taken = true;
            add_bare_nas(packet, (struct bytes){octets.data + header, octets.length - header});
        }
    }
}

static void on_nas(struct packet *packet, struct value value)
{
    text_add_format(&packet->octets, "%s ", value.hex);
}

static void on_direction(struct packet *packet, struct value value)
{
    packet->carrier.direction = (enum direction)value.argument;
    packet->carrier.has_direction = true;
}

static void on_initial_message(struct packet *packet, struct value value)
{
    on_direction(packet, value);
    packet->carrier.news = NEWS_OPENED;
}

static uint64_t core_handle(const struct packet *packet, const struct carrier *carrier)
{
    const uint64_t core = packet->hosts[carrier->direction == UPLINK ? TARGET : SOURCE];
    return carrier->core_id ? digest_text(core + carrier->core_id, packet->layer->name) : 0;
}

static void on_ran_pdu(struct packet *packet, struct value value)
{
    if (packet->label) {
        return; /* a capture of ours has each NAS message on its own too */
    }
    struct ran_pdu pdu;
    struct carrier carrier = packet->carrier;
    ran_pdu_read(carrier.system, octets_from(packet, value.hex), &pdu);
    packet->capture->snapped |= pdu.cut_short;
    carrier.direction = pdu.direction;
    carrier.has_direction = true;
    carrier.news = pdu.news;
    carrier.emergency = pdu.emergency;
    carrier.orders_fallback = pdu.orders_fallback;
    carrier.tmsi = pdu.tmsi;
    carrier.plmn = pdu.plmn;
    carrier.core_id = pdu.core_id;
    carrier.handover = pdu.container.length ? digest_bytes(pdu.container) : 0;
    carrier.handles[0] = pdu.radio_id ? digest_text(path_of(packet) + pdu.radio_id, "") : 0;
    carrier.radio_id = pdu.radio_id ? digest_text(packet->ports + pdu.radio_id, "") : 0;
    carrier.handles[1] = core_handle(packet, &carrier);
    if (!pdu.radio_id && !pdu.core_id) {
        carrier.has_connections = false;
        carrier.handles[0] = packet->hosts[SOURCE] + packet->hosts[TARGET] + 1;
    }
    for (size_t i = 0; i < pdu.nas_count; i++) {
        add_nas(packet, carrier, pdu.nas[i]);
    }
    if (pdu.nas_count == 0 && carrier.has_connections &&
        (pdu.news || pdu.orders_fallback || pdu.new_core_id)) {
        add_message(packet, CONTENT_NONE, &carrier, (struct bytes){0});
    }
    if (pdu.new_core_id) {
        carrier.news = NEWS_RENAMED;
        carrier.core_id = pdu.new_core_id;
        carrier.handles[1] = core_handle(packet, &carrier);
        add_message(packet, CONTENT_NONE, &carrier, (struct bytes){0});
    }
}

static void on_tmsi(struct packet *packet, struct value value)
{
    packet->carrier.tmsi = (uint32_t)strtoul(value.hex, NULL, 16);
}

static void on_plmn(struct packet *packet, struct value value)
{
    uint8_t octets[PLMN_OCTETS];
    struct plmn plmn;
    if (hex_decode(value.hex, sizeof octets, octets) && plmn_decode(octets, &plmn)) {
        packet->carrier.plmn = plmn;
    }
}

static void on_sip_line(struct packet *packet, struct value value)
{
    add_octets(&packet->octets, value.hex);
}

struct field_row {
    const char *name; /* one that starts with a dot belongs to the layer being read */
    void (*take)(struct packet *packet, struct value value);
    int argument;
};

/* clang-format off */
static const struct field_row field_rows[] = {
    {"frame.interface_id",     on_interface},
    {"frame.interface_name",   on_interface_name},
    {"frame.interface_queue",  on_interface_queue},
    {"frame.number",           on_frame_number},
    {"frame.time_relative",    on_time},
    {"frame.encap_type",       on_encapsulation},
    {"ip.src",                 on_address, SOURCE}, {"ip.dst",                on_address, TARGET},
    {"ipv6.src",               on_address, SOURCE}, {"ipv6.dst",              on_address, TARGET},
    {"exported_pdu.ipv4_src",  on_address, SOURCE}, {"exported_pdu.ipv4_dst", on_address, TARGET},
    {"exported_pdu.ipv6_src",  on_address, SOURCE}, {"exported_pdu.ipv6_dst", on_address, TARGET},
    {"exported_pdu.src_port",  on_port,    SOURCE}, {"exported_pdu.dst_port", on_port,    TARGET},
    {"sctp.srcport",           on_port,    SOURCE}, {"sctp.dstport",          on_port,    TARGET},
    {"m3ua.protocol_data_opc", on_point_code, SOURCE}, {"mtp3.opc",    on_point_code, SOURCE},
    {"m3ua.protocol_data_dpc", on_point_code, TARGET}, {"mtp3.dpc",    on_point_code, TARGET},
    {"sua.source_reference_number",      on_local_reference, SOURCE},
    {"sua.destination_reference_number", on_local_reference, TARGET},
    {"sccp.slr",     on_local_reference,   SOURCE}, {"sccp.dlr",    on_local_reference,   TARGET},
    {"rua.Context_ID",         on_iuh_context},
    {"exported_pdu.prot_name", on_dissector_name},
    {"exported_pdu.p2p_dir",   on_flow},
    {"gsmtap.type",            on_gsmtap_type},
    {"gsmtap.uplink",          on_gsmtap_uplink},
    {"llcgprs.sapib",          on_llc_sapi},
    {"gsm_a.rr.tlli",          on_link_identity},
    {"mac-lte.rnti",           on_link_identity}, {"mac-nr.rnti",   on_link_identity},
    {"sccp.message_type",      on_sccp_type},
    {"udp.payload",            on_udp_payload},
    {"exported_pdu.unknown_tag.val", on_remarks},
    {"exported_pdu.exported_pdu",    on_exported_octets},
    {"data.data",              on_bare_octets},

    {".S1AP_PDU",          on_ran_pdu}, {".NGAP_PDU",             on_ran_pdu},
    {".NAS_PDU",               on_nas}, {".nas_Message",          on_nas},
    {".dedicatedInfoNAS",      on_nas}, {".DedicatedInfoNAS",     on_nas},
    {".dedicatedInfoNAS_r13",  on_nas}, {".dedicatedInfoNAS_r15", on_nas},
    {".dedicatedNAS_Message",  on_nas}, {".DedicatedNAS_Message", on_nas},
    {".InitialUE_Message_element",        on_initial_message, UPLINK},
    {".rrcConnectionSetupComplete_element", on_initial_message, UPLINK},
    {".rrcSetupComplete_element",         on_initial_message, UPLINK},
    {".UL_DCCH_Message_element",          on_direction,       UPLINK},
    {".DL_DCCH_Message_element",          on_direction,       DOWNLINK},
    {".SAPI",                             on_direction,       DOWNLINK},
    {".m_TMSI",                on_tmsi},     {".fiveG_TMSI",     on_tmsi},
    {".pLMNidentity",          on_plmn},     {".pLMNIdentity",   on_plmn},
    {".line",                  on_sip_line},
};
/* clang-format on */

/* The part from the dot, if the field is the layer's own. LTE RRC spells its name two ways. */
static const char *own_part(const struct layer *layer, const char *name)
{
    const size_t length = layer ? strlen(layer->name) : 0;
    const bool own =
        layer && strcspn(name, ".") == length && strncmp(name, layer->name, strlen("rrc")) == 0;
    return own ? name + length : "";
}

void packet_on_field(struct packet *packet, const char *name, const char *shown, const char *hex)
{
    /* S1AP and NGAP are read from their octets, and not by their fields. */
    if (packet->taken || (packet->carrier.system != SYSTEM_GPRS && packet->layer &&
                          packet->layer->has_connections && !strstr(name, "AP_PDU"))) {
        return;
    }
    const char *own = own_part(packet->layer, name);
    const char *key = own[0] ? own : name;
    for (size_t i = 0; i < COUNT_OF(field_rows); i++) {
        const struct field_row *row = &field_rows[i];
        if (row->name[0] == key[0] && strcmp(row->name, key) == 0) {
            row->take(packet, (struct value){shown, hex, row->argument});
            return;
        }
    }
}

/* The IEs after a NAS PDU still describe it. */
static void end_layer(struct packet *packet)
{
    struct carrier *carrier = &packet->carrier;
    if (!packet->layer) {
        return;
    }
    if (!carrier->handles[0]) {
        carrier->has_connections = false;
        carrier->handles[0] = packet->hosts[SOURCE] + packet->hosts[TARGET] + 1;
    }
    if (packet->layer->content == CONTENT_NAS) {
        for (char *rest = packet->octets.length ? packet->octets.data : NULL; rest && rest[0];) {
            add_nas(packet, *carrier, octets_from(packet, strsep(&rest, " ")));
        }
    } else if (packet->octets.length > 0) {
        add_message(packet, CONTENT_SIP, carrier, octets_of(&packet->octets));
    }
    packet->layer = NULL;
}

static void begin_layer(struct packet *packet, const struct layer *layer)
{
    struct carrier *carrier = &packet->carrier;
    *carrier = packet->outer;
    carrier->system = layer->system;
    carrier->has_connections |= layer->has_connections;
    carrier->wrapping = digest_text(0, layer->name);
    carrier->session = digest_text(path_of(packet), layer->name);
    packet->layer = layer;
    if (layer->has_connections) {
        packet->outer.handles[0] = packet->outer.handles[1] = 0;
    }
    text_clear(&packet->octets);
}

static const struct layer *layer_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        if (strcmp(layers[i].name, name) == 0) {
            return &layers[i];
        }
    }
    return NULL;
}

void packet_on_protocol(struct packet *packet, const char *name)
{
    /* The fields of UMTS RRC come after its own element, in this one. */
    if (strcmp(name, "fake-field-wrapper") == 0) {
        return;
    }
    end_layer(packet);
    if (strcmp(name, "sccp") == 0 || strcmp(name, "sua") == 0) {
        packet->outer.handles[0] = packet->outer.handles[1] = 0;
    }
    packet_on_inner_protocol(packet, name);
}

/* RANAP comes inside RUA, and RRC inside F1AP; but RRC inside S1AP is only a container. */
void packet_on_inner_protocol(struct packet *packet, const char *name)
{
    const struct layer *layer = layer_named(name);
    if (layer && !packet->layer && !packet->taken) {
        begin_layer(packet, layer);
    }
}

void packet_on_whole(struct packet *packet, const char *layer, const char *hex)
{
    packet_on_protocol(packet, layer);
    if (packet->layer) {
        (packet->layer->content == CONTENT_SIP ? on_sip_line
                                               : on_ran_pdu)(packet, (struct value){hex, hex});
    }
}

void packet_end(struct packet *packet)
{
    end_layer(packet);
    *packet = (struct packet){.capture = packet->capture,
                              .time_ms = packet->time_ms,
                              .octets = packet->octets,
                              .scratch = packet->scratch};
}

void packet_free(struct packet *packet)
{
    text_free(&packet->octets);
    text_free(&packet->scratch);
}
