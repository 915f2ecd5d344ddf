/* S1AP and NGAP messages to octets and back, and what clause 10 of both says of a bad one. */
#ifndef NAS_RAN_CODEC_H
#define NAS_RAN_CODEC_H

#include "nas/base/fields.h"
#include "nas/ran/causes.h"

enum {
    RAN_PDU_MAX = 16388 /* the longest that PER does not cut into fragments */
};

enum ran_flaw {
    RAN_SOUND,
    RAN_FLAW_NOTIFY, /* usable, but the sender wants to hear of an IE that was not understood */
    /* A message with one of the rest is not acted on. */
    RAN_FLAW_UNKNOWN_PROCEDURE, /* or one that is longer than RAN_PDU_MAX */
    RAN_FLAW_REJECTED_IE,       /* one of criticality `reject` is missing or not understood */
    RAN_FLAW_REPEATED_IE,
    RAN_FLAW_TRANSFER_SYNTAX
};

struct ran_reading {
    enum ran_flaw flaw;
    struct ran_diagnostics diagnostics;
    bool lacks_ie; /* a mandatory one of criticality `ignore`, which is no flaw */
    uint16_t lacking_id;
};

/* Returns whether the message is to be acted on. Its NAS PDUs point into `pdu`. */
bool ran_decode(enum system system, struct bytes pdu, struct ran_message *message,
                struct ran_reading *reading);

/*
 * Returns the length, or 0 if a value is out of its range or the PDU too long. The message is left
 * with the values as they were coded.
 */
size_t ran_encode(enum system system, struct ran_message *message, uint8_t pdu[RAN_PDU_MAX]);

/*
 * Makes the failure or ERROR INDICATION that a flaw is answered with. False if there is none, or if
 * the diagnostics belong in the response to the message.
 */
bool ran_answer_flaw(enum system system, const struct ran_message *message,
                     const struct ran_reading *reading, struct ran_message *answer);

/* The same for a message that was understood, and is refused for `reason` (10.4 and 10.6). */
bool ran_answer_error(enum system system, const struct ran_message *message,
                      const struct ran_reading *reading, enum ran_reason reason,
                      struct ran_message *answer);

bool ran_is_response(enum system system, enum ran_kind kind);

/* Whether the core, or else the base station, ever sends it. */
bool ran_is_sent_by(enum ran_kind kind, bool core);

/* As in the standard, such as "S1 SETUP REQUEST". */
const char *ran_name(enum system system, enum ran_kind kind);

/* Adds what the message says, for the trace. The key is left out. */
void ran_describe(enum system system, const struct ran_message *message, struct fields *fields);

#endif
