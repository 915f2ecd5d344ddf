#include "tools/bench/audit_workloads.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "nas/ran/codec.h"

enum {
    LINK_SCCP = 142,
    LINK_S1AP = 150,
    LINK_IPV4 = 228,
    PROTOCOL_UDP = 17,
    PROTOCOL_SCTP = 132,
    NAS_ROOM = 32
};

/* It lasts until the next call. */
static struct bytes nas_of(enum system system, uint32_t ue, uint32_t turn)
{
    /* The attach, with the place of two digits of the IMSI; the question; and the answer */
    static const struct {
        const char *hex[3];
        size_t digits;
    } talks[] = {[SYSTEM_GPRS] = {{"080102e5e071000008091010000000001000f110fffeff051163342000",
                                   "081502", "0816084a09512430325708"},
                                  15},
                 [SYSTEM_EPS] = {{"07417108091010000000001002e0e000040201d011", "075502",
                                  "0756084a09512430325708"},
                                 10}};
    static uint8_t nas[NAS_ROOM];
    const char *hex = talks[system].hex[turn == 0 ? 0 : 2 - turn % 2];
    hex_decode(hex, strlen(hex) / 2, nas);
    if (turn == 0) {
        nas[talks[system].digits] = (uint8_t)(ue / 10 << 4 | ue % 10);
    }
    return (struct bytes){nas, strlen(hex) / 2};
}

static void add_s1ap(struct text *hex, uint32_t ue, uint32_t turn)
{
    const struct plmn plmn = {.mcc = 1, .mnc = 1, .mnc_length = 2};
    struct ran_message *message = memory_new(1, sizeof *message);
    message->kind = turn == 0  ? RAN_INITIAL_UE_MESSAGE
                    : turn % 2 ? RAN_DOWNLINK_NAS
                               : RAN_UPLINK_NAS;
    message->nas = nas_of(SYSTEM_EPS, ue, turn);
    message->ids = (struct ran_ids){ue, ue};
    message->location = (struct ran_location){.area.plmn = plmn, .cell_plmn = plmn};
    message->establishment = ESTABLISHMENT_MO_SIGNALLING;
    uint8_t pdu[RAN_PDU_MAX];
    text_add_hex(hex, (struct bytes){pdu, ran_encode(SYSTEM_EPS, message, pdu)});
    free(message);
}

static void add_ip(struct text *hex, uint32_t host, bool down, unsigned protocol, size_t length)
{
    text_add_format(hex, "4500%04zx0001000040%02x0000c00002%02xc00002%02x", 20 + length, protocol,
                    down ? 200 : host + 1, down ? host + 1 : 200);
}

static void add_udp(struct text *hex, uint32_t host, bool down, unsigned port, size_t length)
{
    add_ip(hex, host, down, PROTOCOL_UDP, 8 + length);
    text_add_format(hex, "%04x%04x%04zx0000", port, port, 8 + length);
}

static void add_s1ap_on_port_5000(struct text *hex, uint32_t ue, uint32_t turn)
{
    struct text pdu = {0};
    add_s1ap(&pdu, ue, turn);
    const size_t length = pdu.length / 2;
    const size_t padding = -length % 4;
    add_ip(hex, 0, turn % 2, PROTOCOL_SCTP, 28 + length + padding);
    text_add_format(hex, "13881388%08x000000000003%04zx%08x0000000000000000%s%.*s", 1 + turn % 2,
                    16 + length, turn / 2 * AUDITED_UES + ue, pdu.data, (int)(2 * padding),
                    "000000");
    text_free(&pdu);
}

/* A connection request and its confirm, then data. With no point codes the references must differ.
 */
static void add_ranap(struct text *hex, uint32_t ue, uint32_t turn)
{
    if (turn == 1) {
        text_add_format(hex, "02%02x0001%02x00020200", ue, ue);
        return;
    }
    const struct bytes nas = nas_of(SYSTEM_GPRS, ue, turn);
    const bool down = turn % 2;
    const size_t length = 8 + nas.length + (down ? 5 : 0);
    if (turn == 0) {
        text_add_format(hex, "01%02x000102020402428e0f%02zx0013", ue, 4 + length);
    } else {
        text_add_format(hex, "06%02x00%02x0001%02zx0014", ue, down ? 1U : 2U, 4 + length);
    }
    text_add_format(hex, "40%02zx00%04x001000%02zx%02zx", length, down ? 2U : 1U, 1 + nas.length,
                    nas.length);
    text_add_hex(hex, nas);
    text_add(hex, turn == 0 ? "00" : down ? "003b000100" : "");
}

static void add_gb(struct text *hex, uint32_t ue, uint32_t turn)
{
    const struct bytes nas = nas_of(SYSTEM_GPRS, ue, turn);
    const bool down = turn % 2;
    const char *fixed = down ? "000020168203e8" : "000004088800f1100001010001";
    add_udp(hex, 0, down, 23000, 17 + strlen(fixed) / 2 + nas.length);
    text_add_format(hex, "00000002%02x780000%02x%s0e%02zx%02xc001", down ? 0U : 1U, ue, fixed,
                    0x86 + nas.length, down ? 0x41U : 1U);
    text_add_hex(hex, nas);
    text_add(hex, "000000");
}

/* An information transfer of LTE in GSMTAP. It is not aligned, so NAS is shifted by some bits. */
static void add_rrc(struct text *hex, uint32_t ue, uint32_t turn)
{
    const struct bytes nas = nas_of(SYSTEM_EPS, ue, turn);
    const bool down = turn % 2;
    const unsigned shift = down ? 3 : 5;
    add_udp(hex, ue, down, 4729, 19 + nas.length);
    text_add_format(hex, "02040d00%02x00000000000000%02x000000%s", down ? 0 : 0x40U, down ? 1U : 3U,
                    down ? "08" : "48");
    size_t carried = 0;
    for (size_t i = 0; i <= nas.length + 1; i++) {
        const size_t next = i == 0 ? nas.length : i <= nas.length ? nas.data[i - 1] : 0;
        text_add_format(hex, "%02zx", (carried << shift | next >> (8 - shift)) & UINT8_MAX);
        carried = next;
    }
}

const struct audit_workload audit_workloads[] = {
    {"S1AP", LINK_S1AP, add_s1ap, "s1ap.NAS_PDU"},
    {"--decode-as", LINK_IPV4, add_s1ap_on_port_5000, "s1ap.NAS_PDU", "sctp.port==5000,s1ap"},
    {"RANAP", LINK_SCCP, add_ranap, "ranap.NAS_PDU"},
    {"Gb", LINK_IPV4, add_gb, "gsm_a.dtap.msg_gmm_type"},
    {"RRC", LINK_IPV4, add_rrc, "lte-rrc.dedicatedInfoNAS"},
    {NULL}};

bool audit_workload_write(const struct audit_workload *workload, const char *path, uint32_t packets)
{
    FILE *file = fopen(path, "we");
    if (!file) {
        return false;
    }
    const uint32_t header[] = {0xa1b2c3d4, 0x00040002, 0, 0, UINT16_MAX, workload->link};
    fwrite(header, sizeof header, 1, file);
    struct text packet = {0};
    for (uint32_t i = 0; i < packets; i++) {
        text_clear(&packet);
        workload->add_packet(&packet, i % AUDITED_UES, i / AUDITED_UES);
        const uint32_t length = (uint32_t)packet.length / 2;
        const uint32_t record[] = {i / 1000, i % 1000 * 1000, length, length};
        hex_decode(packet.data, length, (uint8_t *)packet.data);
        fwrite(record, sizeof record, 1, file);
        fwrite(packet.data, 1, length, file);
    }
    text_free(&packet);
    return fclose(file) == 0;
}
