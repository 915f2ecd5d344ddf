/*
 * Octets to a list of IEs and back, by the message tables. Values are slices of the input and are
 * not looked into. Nothing is dropped, so encoding a decoded message gives the same octets.
 */
#ifndef NAS_CODEC_CODEC_H
#define NAS_CODEC_CODEC_H

#include "nas/codec/table.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)

enum {
    IE_MAX = 128, /* twice the rows of the longest table */
    NAS_HEADER_MAX = 4,
    PAYLOAD_SESSION_MESSAGE = 1, /* payload container type "N1 SM information" */
};

/* TS 24.007 11.2.3.1.1 */
enum discriminator {
    DISCRIMINATOR_ESM = 0x2,
    DISCRIMINATOR_EMM = 0x7,
    DISCRIMINATOR_GMM = 0x8,
    DISCRIMINATOR_SM = 0xa,
    DISCRIMINATOR_5GSM = 0x2e,
    DISCRIMINATOR_5GMM = 0x7e,
};

/* Values of `header_half` */
enum {
    HALF_EMM_TRANSPORT = 11, /* TS 24.301 9.3.1 */
    HALF_SERVICE_REQUEST = 12,
    HALF_TI_FLAG = 8, /* TS 24.007 11.2.3.1.3 */
    HALF_TI_EXTENDED = 7,
};

/* A receiver ignores an IE unless it is sound (TS 24.301 7.6 and 7.7). */
enum ie_condition {
    IE_SOUND,
    IE_UNKNOWN,
    IE_REPEATED,
    IE_OUT_OF_SEQUENCE,
    IE_TOO_SHORT
};

struct ie {
    const struct ie_row *row; /* of an unknown IE: gives its format, and has no name */
    struct bytes value;       /* half an octet is given as one octet */
    uint32_t offset;          /* where the IE began in the decoded octets */
    uint8_t iei;
    enum ie_condition condition;
};

enum decode_result {
    DECODE_OK,
    DECODE_HEADER_CUT,
    DECODE_OTHER_PROTOCOL, /* also a skip indicator or TI that says to ignore the message */
    DECODE_NOT_PLAIN,
    DECODE_UNKNOWN_TYPE,
    DECODE_OTHER_DIRECTION,
    DECODE_IE_MISSING,
    DECODE_IE_CUT,
    DECODE_IE_TOO_SHORT, /* a mandatory one */
    DECODE_TOO_MANY_IES
};

struct nas_message {
    enum protocol protocol;
    const struct message_table *table; /* NULL if the type is unknown */
    /* SM: TI flag and TIO. EMM: security header type. 5GMM: the spare half octet. */
    uint8_t header_half;
    uint8_t session_id;  /* EPS bearer identity or PDU session identity */
    uint8_t transaction; /* PTI or TI value */
    /* Where decoding stopped: always the offset, and for the fault of an IE its row and IEI. */
    struct ie fault;
    size_t count;
    struct ie ies[IE_MAX]; /* in the order of the octets */
};

/* After a fault, `message` has the IEs that came before it. */
enum decode_result nas_decode(enum system system, enum direction direction, struct bytes plain,
                              struct nas_message *message);

/* Returns the length written, or 0 if the message or one of its values does not fit. */
size_t nas_encode(const struct nas_message *message, uint8_t *octets, size_t capacity);

/* The first sound IE that has the role, or NULL. */
const struct ie *nas_find_ie(const struct nas_message *message, const struct ie_role *role);

/* The IE whose value is another NAS message, or NULL. */
const struct ie *nas_find_container(const struct nas_message *message);

/* Decodes the value of that IE. */
enum decode_result nas_decode_carried(enum system system, enum direction direction,
                                      const struct nas_message *carrier, const struct ie *container,
                                      struct nas_message *message);

/* The format that an IEI implies, for an IE that no table has (TS 24.007 11.2.4). */
const struct ie_row *ie_unknown_row(enum protocol protocol, uint8_t iei);

/* Unknown or out of sequence, and coded as "comprehension required" (TS 24.007 11.2.5). */
static inline bool ie_defies_comprehension(const struct ie *ie)
{
    if (ie->condition != IE_UNKNOWN && ie->condition != IE_OUT_OF_SEQUENCE) {
        return false;
    }
    return ie->row->format == TLV_E ? ie->iei >= 0x7e : ie->iei < 0x10;
}

static inline bool protocol_is_session(enum protocol protocol)
{
    return protocol == PROTOCOL_SM || protocol == PROTOCOL_ESM || protocol == PROTOCOL_5GSM;
}

/* The type of a container of LPP (TS 24.301 9.9.3.42, TS 24.501 9.11.3.40). */
static inline uint8_t lpp_container_type(enum system system)
{
    return system == SYSTEM_EPS ? 1 : 3;
}

/* Empty if the message carries no LPP. */
struct bytes nas_find_lpp(enum system system, const struct nas_message *message);

#endif
