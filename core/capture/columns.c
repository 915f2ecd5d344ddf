#include "core/capture/columns.h"

#include <stdlib.h>
#include <string.h>

#include "core/capture/packet.h"

/* In the order of a packet. */
enum column {
    PROTOCOLS,
    SHORT,
    IP_SOURCE = 7,
    IP_TARGET,
    SCTP_SOURCE = 11,
    SCTP_TARGET,
    PAYLOAD_PROTOCOL,
    UDP_PAYLOAD,
    EXPORTED_NAME = 21,
    EXPORTED_OCTETS = 24,
    DATA = 27,
    COLUMN_COUNT
};

/* clang-format off */
static const char *const names[COLUMN_COUNT] = {
    [PROTOCOLS] = "frame.protocols", [SHORT] = "_ws.short",
    "frame.interface_id", "frame.interface_name", "frame.interface_queue", "frame.number",
    "frame.time_relative",
    [IP_SOURCE] = "ip.src", "ip.dst", "ipv6.src", "ipv6.dst",
    [SCTP_SOURCE] = "sctp.srcport", "sctp.dstport",
    [PAYLOAD_PROTOCOL] = "sctp.data_payload_proto_id", [UDP_PAYLOAD] = "udp.payload",
    "exported_pdu.ipv4_src", "exported_pdu.ipv4_dst", "exported_pdu.ipv6_src",
    "exported_pdu.ipv6_dst", "exported_pdu.src_port", "exported_pdu.dst_port",
    [EXPORTED_NAME] = "exported_pdu.prot_name", "exported_pdu.p2p_dir",
    "exported_pdu.unknown_tag.val", [EXPORTED_OCTETS] = "exported_pdu.exported_pdu",
    "gsmtap.type", "gsmtap.uplink", [DATA] = "data.data"};
/* clang-format on */

enum {
    SEPARATOR = '\x1f', /* between the values of one field */
    LINK_S1AP = 48,     /* Wireshark's own numbers for the link types 150 and 152 */
    LINK_NGAP = 50
};

const char *column_name(size_t index)
{
    return index < COLUMN_COUNT ? names[index] : index == COLUMN_COUNT ? "frame.encap_type" : NULL;
}

/* Whether it is one of the items, which the separator parts. */
static bool lists(const char *list, char separator, const char *item)
{
    const size_t length = strlen(item);
    for (const char *at = strstr(list, item); at; at = strstr(at + 1, item)) {
        if ((at == list || at[-1] == separator) && (!at[length] || at[length] == separator)) {
            return true;
        }
    }
    return false;
}

static bool needs_order(char *const *values)
{
    static const char *const layered[] = {"ranap",  "sccp", "sua",    "lte_rrc",
                                          "nr-rrc", "rrc",  "llcgprs"};
    const char *protocols = values[PROTOCOLS];
    for (size_t i = 0; i < COUNT_OF(layered); i++) {
        if (lists(protocols, ':', layered[i])) {
            return true;
        }
    }
    const bool exported = strcmp(values[EXPORTED_NAME], "sip") == 0;
    if (lists(protocols, ':', "sip") && !exported) {
        return !strstr(protocols, "udp:sip") || lists(protocols, ':', "icmp") ||
               lists(protocols, ':', "icmpv6");
    }
    return lists(protocols, ':', "exported_pdu") && !values[EXPORTED_NAME][0];
}

/* The layer that the undissected octets belong to, or NULL. */
static const char *ran_layer(char *const *values, const char *encapsulation)
{
    static const struct {
        const char *name, *payload_protocol, *port;
        long link;
    } layers[] = {{"s1ap", "18", "36412", LINK_S1AP}, {"ngap", "60", "38412", LINK_NGAP}};
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        if (lists(values[PAYLOAD_PROTOCOL], SEPARATOR, layers[i].payload_protocol) ||
            strcmp(values[EXPORTED_NAME], layers[i].name) == 0 ||
            strtol(encapsulation, NULL, 10) == layers[i].link) {
            return layers[i].name;
        }
    }
    for (size_t i = 0; i < COUNT_OF(layers); i++) {
        if (strcmp(values[SCTP_SOURCE], layers[i].port) == 0 ||
            strcmp(values[SCTP_TARGET], layers[i].port) == 0) {
            return layers[i].name;
        }
    }
    return NULL;
}

static const char *last_value(const char *values)
{
    const char *separator = strrchr(values, SEPARATOR);
    return separator ? separator + 1 : values;
}

static void take_packet(struct packet *packet, char **values, const char *encapsulation)
{
    static const char separator[] = {SEPARATOR, '\0'};
    const char *ran = ran_layer(values, encapsulation);
    const bool exported = values[EXPORTED_NAME][0];
    const char *sip = !lists(values[PROTOCOLS], ':', "sip") ? NULL
                      : exported                            ? values[EXPORTED_OCTETS]
                                                            : last_value(values[UDP_PAYLOAD]);
    packet->capture->snapped |= values[SHORT][0] != '\0';
    packet_on_field(packet, "frame.encap_type", encapsulation, "");
    for (enum column column = SHORT + 1; column < DATA; column++) {
        for (char *rest = values[column]; rest && rest[0];) {
            const char *value = strsep(&rest, separator);
            packet_on_field(packet, names[column], value, value);
        }
    }
    if (sip) {
        packet_on_whole(packet, "raw_sip", sip);
        return;
    }
    for (char *rest = values[ran && exported ? EXPORTED_OCTETS : DATA]; rest && rest[0];) {
        const char *value = strsep(&rest, separator);
        if (ran) {
            packet_on_whole(packet, ran, value);
        } else {
            packet_on_field(packet, names[DATA], value, value);
        }
    }
}

bool columns_read(FILE *stream, struct capture *capture)
{
    static char none[] = "";
    struct packet packet = {.capture = capture};
    char *line = NULL;
    size_t size = 0;
    bool simple = true;
    while (simple && getline(&line, &size, stream) > 0) {
        line[strcspn(line, "\n")] = '\0';
        char *values[COLUMN_COUNT + 1];
        char *rest = line;
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            values[i] = rest ? strsep(&rest, "\t") : none;
        }
        simple = !needs_order(values);
        if (simple) {
            take_packet(&packet, values, values[COLUMN_COUNT]);
            packet_end(&packet);
        }
    }
    free(line);
    packet_free(&packet);
    return simple;
}
