/*
 * The LTE Positioning Protocol (TS 37.355), in unaligned PER. The header and the common IEs are
 * read. The IEs of each positioning method follow those, so they can be left unread.
 */
#ifndef NAS_LOCATION_LPP_H
#define NAS_LOCATION_LPP_H

#include "nas/base/position.h"

enum {
    LPP_WRITTEN_MAX = 32
};

/* From LPP_REQUEST_CAPABILITIES to LPP_ERROR, in the order of LPP-MessageBody. */
enum lpp_body {
    LPP_NO_BODY, /* only an acknowledgement */
    LPP_REQUEST_CAPABILITIES,
    LPP_PROVIDE_CAPABILITIES,
    LPP_REQUEST_ASSISTANCE,
    LPP_PROVIDE_ASSISTANCE,
    LPP_REQUEST_LOCATION,
    LPP_PROVIDE_LOCATION,
    LPP_ABORT,
    LPP_ERROR,
    LPP_UNKNOWN,
    LPP_BODY_COUNT
};

/* Three enumerations of 6.4.2. Each begins with "undefined". */
enum {
    LPP_METHOD_NOT_SUPPORTED = 1,
    LPP_METHOD_FAILURE = 2,

    LPP_NETWORK_ABORT = 3,

    LPP_HEADER_ERROR = 1,
    LPP_BODY_ERROR = 2
};

struct lpp_message {
    enum lpp_body body;
    bool has_transaction;
    bool begun_by_ue;
    uint8_t transaction;
    bool ends_transaction;
    bool has_sequence;
    uint8_t sequence;
    bool wants_acknowledgement;
    bool acknowledges;
    uint8_t acknowledged;

    bool gnss;              /* the body has the IEs of A-GNSS */
    bool other_methods;     /* it has those of another method, or extensions; never written */
    bool measurements_only; /* a request that an estimate does not meet */
    bool has_cause;         /* of an abort, an error, or a failure to give the location */
    unsigned cause;
    struct position position;
};

enum lpp_result {
    LPP_SOUND,
    LPP_BAD_HEADER,
    LPP_BAD_BODY /* the header is whole, and `body` is set if it could be read */
};

enum lpp_result lpp_read(struct bytes octets, struct lpp_message *message);

/* Returns the length; 0 for a body that is unknown. */
size_t lpp_write(const struct lpp_message *message, uint8_t octets[LPP_WRITTEN_MAX]);

/* Whether the message is to be answered with an Error (5.4.3), which is then put in `answer`. */
bool lpp_answer_flaw(const struct lpp_message *message, enum lpp_result result,
                     struct lpp_message *answer);

/* Adds the acknowledgement that `message` asks for, if any (4.3.3). */
static inline void lpp_acknowledge(const struct lpp_message *message, struct lpp_message *answer)
{
    answer->acknowledges = message->wants_acknowledgement && message->has_sequence;
    answer->acknowledged = message->sequence;
}

#endif
