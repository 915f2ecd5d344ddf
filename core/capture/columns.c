#include "core/capture/columns.h"

#include <stdlib.h>
#include <string.h>

const char *const column_names[COLUMN_COUNT] = {
    [COLUMN_PROTOCOLS] = "frame.protocols",
    [COLUMN_FRAME] = "frame.number",
    [COLUMN_TIME] = "frame.time_relative",
    [COLUMN_LENGTH] = "frame.len",
    [COLUMN_STORED_LENGTH] = "frame.cap_len",
    [COLUMN_LINK] = "frame.encap_type",
    [COLUMN_INTERFACE] = "frame.interface_id",
    [COLUMN_INTERFACE_NAME] = "frame.interface_name",
    [COLUMN_QUEUE] = "frame.interface_queue",
    [COLUMN_IPV4] = "ip.src",
    [COLUMN_IPV4_TARGET] = "ip.dst",
    [COLUMN_IPV6] = "ipv6.src",
    [COLUMN_IPV6_TARGET] = "ipv6.dst",
    [COLUMN_SCTP_PORT] = "sctp.srcport",
    [COLUMN_SCTP_PORT_TARGET] = "sctp.dstport",
    [COLUMN_PAYLOAD_PROTOCOL] = "sctp.data_payload_proto_id",
    [COLUMN_RESENT] = "sctp.retransmission",
    [COLUMN_UDP_PAYLOAD] = "udp.payload",
    [COLUMN_TCP_PAYLOAD] = "tcp.payload",
    [COLUMN_TCP_PIECE] = "tcp.segment_data",
    [COLUMN_TCP_JOINED] = "tcp.reassembled.data",
    [COLUMN_TAG_IPV4] = "exported_pdu.ipv4_src",
    [COLUMN_TAG_IPV4_TARGET] = "exported_pdu.ipv4_dst",
    [COLUMN_TAG_IPV6] = "exported_pdu.ipv6_src",
    [COLUMN_TAG_IPV6_TARGET] = "exported_pdu.ipv6_dst",
    [COLUMN_TAG_PORT] = "exported_pdu.src_port",
    [COLUMN_TAG_PORT_TARGET] = "exported_pdu.dst_port",
    [COLUMN_TAG_DISSECTOR] = "exported_pdu.prot_name",
    [COLUMN_TAG_TABLE_VALUE] = "exported_pdu.dis_table_val",
    [COLUMN_TAG_FLOW] = "exported_pdu.p2p_dir",
    [COLUMN_TAG_REMARKS] = "exported_pdu.unknown_tag.val",
    [COLUMN_EXPORTED] = "exported_pdu.exported_pdu",
    [COLUMN_POINT_CODE] = "mtp3.opc",
    [COLUMN_POINT_CODE_TARGET] = "mtp3.dpc",
    [COLUMN_SCCP_TYPE] = "sccp.message_type",
    [COLUMN_SCCP_REFERENCE] = "sccp.slr",
    [COLUMN_SCCP_REFERENCE_TARGET] = "sccp.dlr",
    [COLUMN_SUA_CLASS] = "sua.message_class",
    [COLUMN_SUA_TYPE] = "sua.message_type",
    [COLUMN_SUA_REFERENCE] = "sua.source_reference_number",
    [COLUMN_SUA_REFERENCE_TARGET] = "sua.destination_reference_number",
    [COLUMN_RUA_PROCEDURE] = "rua.procedureCode",
    [COLUMN_RUA_DOMAIN] = "rua.CN_DomainIndicator",
    [COLUMN_RUA_CONTEXT] = "rua.Context_ID",
    [COLUMN_GSMTAP_TYPE] = "gsmtap.type",
    [COLUMN_GSMTAP_UPLINK] = "gsmtap.uplink",
    [COLUMN_BSSGP_TYPE] = "bssgp.pdu_type",
    [COLUMN_TLLI] = "gsm_a.rr.tlli",
    [COLUMN_LLC_SAPI] = "llcgprs.sapib",
    [COLUMN_LLC_CIPHERED] = "llcgprs.e",
    [COLUMN_LTE_RNTI] = "mac-lte.rnti",
    [COLUMN_LTE_UPLINK] = "lte-rrc.UL_DCCH_Message_element",
    [COLUMN_LTE_DOWNLINK] = "lte-rrc.DL_DCCH_Message_element",
    [COLUMN_LTE_SETUP] = "lte-rrc.rrcConnectionSetupComplete_element",
    [COLUMN_LTE_TMSI] = "lte-rrc.m_TMSI",
    [COLUMN_NR_RNTI] = "mac-nr.rnti",
    [COLUMN_NR_UPLINK] = "nr-rrc.UL_DCCH_Message_element",
    [COLUMN_NR_DOWNLINK] = "nr-rrc.DL_DCCH_Message_element",
    [COLUMN_NR_SETUP] = "nr-rrc.rrcSetupComplete_element",
    [COLUMN_UMTS_UPLINK] = "rrc.UL_DCCH_Message_element",
    [COLUMN_UMTS_DOWNLINK] = "rrc.DL_DCCH_Message_element",
    [COLUMN_SIP_REQUEST] = "sip.Request-Line",
    [COLUMN_SIP_STATUS] = "sip.Status-Line",
    [COLUMN_SIP_REST] = "sip.msg_hdr",
    [COLUMN_DATA] = "data.data",
};

/* Like strsep, but past the end it gives empty strings. */
static char *cut_at(char **rest, char separator)
{
    char *value = *rest;
    char *end = strchrnul(value, separator);
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return value;
}

void columns_split(char *line, struct columns *columns)
{
    *strchrnul(line, '\n') = '\0';
    for (enum column column = 0; column < COLUMN_COUNT; column++) {
        columns->rest[column] = cut_at(&line, '\t');
    }
}

char *columns_text(struct columns *columns, enum column column)
{
    return cut_at(&columns->rest[column], VALUE_SEPARATOR[0]);
}

uint64_t columns_number(struct columns *columns, enum column column)
{
    return strtoull(columns_text(columns, column), NULL, 0);
}

bool columns_flag(struct columns *columns, enum column column)
{
    /* Wireshark 4.2 began to show flags as words. */
    const char first = columns_text(columns, column)[0];
    return first == '1' || first == 'T';
}

struct bytes columns_octets(struct columns *columns, enum column column)
{
    char *hex = columns_text(columns, column);
    const size_t length = strlen(hex) / 2;
    return (struct bytes){(uint8_t *)hex, hex_decode(hex, length, (uint8_t *)hex) ? length : 0};
}
