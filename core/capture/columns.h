/*
 * The fields that tshark prints of each packet. A field that comes several times has its values in
 * the order of the packet, so each layer takes the next of its own.
 */
#ifndef CORE_CAPTURE_COLUMNS_H
#define CORE_CAPTURE_COLUMNS_H

#include "nas/base/bytes.h"

#define VALUE_SEPARATOR "\x1f"

/* A column of a target comes right after that of its source. */
/* clang-format off */
enum column {
    COLUMN_PROTOCOLS, COLUMN_FRAME, COLUMN_TIME, COLUMN_LENGTH, COLUMN_STORED_LENGTH, COLUMN_LINK,
    COLUMN_INTERFACE, COLUMN_INTERFACE_NAME, COLUMN_QUEUE,
    COLUMN_IPV4, COLUMN_IPV4_TARGET, COLUMN_IPV6, COLUMN_IPV6_TARGET,
    COLUMN_SCTP_PORT, COLUMN_SCTP_PORT_TARGET, COLUMN_PAYLOAD_PROTOCOL, COLUMN_RESENT,
    COLUMN_UDP_PAYLOAD, COLUMN_TCP_PAYLOAD, COLUMN_TCP_PIECE, COLUMN_TCP_JOINED,
    COLUMN_TAG_IPV4, COLUMN_TAG_IPV4_TARGET, COLUMN_TAG_IPV6, COLUMN_TAG_IPV6_TARGET,
    COLUMN_TAG_PORT, COLUMN_TAG_PORT_TARGET, COLUMN_TAG_DISSECTOR, COLUMN_TAG_TABLE_VALUE,
    COLUMN_TAG_FLOW, COLUMN_TAG_REMARKS, COLUMN_EXPORTED,
    COLUMN_POINT_CODE, COLUMN_POINT_CODE_TARGET,
    COLUMN_SCCP_TYPE, COLUMN_SCCP_REFERENCE, COLUMN_SCCP_REFERENCE_TARGET,
    COLUMN_SUA_CLASS, COLUMN_SUA_TYPE, COLUMN_SUA_REFERENCE, COLUMN_SUA_REFERENCE_TARGET,
    COLUMN_RUA_PROCEDURE, COLUMN_RUA_DOMAIN, COLUMN_RUA_CONTEXT,
    COLUMN_GSMTAP_TYPE, COLUMN_GSMTAP_UPLINK,
    COLUMN_BSSGP_TYPE, COLUMN_TLLI, COLUMN_LLC_SAPI, COLUMN_LLC_CIPHERED,
    COLUMN_LTE_RNTI, COLUMN_LTE_UPLINK, COLUMN_LTE_DOWNLINK, COLUMN_LTE_SETUP, COLUMN_LTE_TMSI,
    COLUMN_NR_RNTI, COLUMN_NR_UPLINK, COLUMN_NR_DOWNLINK, COLUMN_NR_SETUP,
    COLUMN_UMTS_UPLINK, COLUMN_UMTS_DOWNLINK,
    COLUMN_SIP_REQUEST, COLUMN_SIP_STATUS, COLUMN_SIP_REST,
    COLUMN_DATA,
    COLUMN_COUNT
};
/* clang-format on */

/* Wireshark's */
extern const char *const column_names[COLUMN_COUNT];

/* The values that have yet to be taken. They lie in the line, which taking them changes. */
struct columns {
    char *rest[COLUMN_COUNT];
};

void columns_split(char *line, struct columns *columns);

static inline bool columns_have(const struct columns *columns, enum column column)
{
    return columns->rest[column][0] != '\0';
}

/* These take the next value. With none left it is empty, or 0. */
char *columns_text(struct columns *columns, enum column column);
uint64_t columns_number(struct columns *columns, enum column column);
bool columns_flag(struct columns *columns, enum column column);
struct bytes columns_octets(struct columns *columns, enum column column);

#endif
