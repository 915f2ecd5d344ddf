/* What both sides do to a NAS message on its way out and in. */
#ifndef NAS_SYSTEM_EXCHANGE_H
#define NAS_SYSTEM_EXCHANGE_H

#include "nas/node/outbox.h"
#include "nas/security/protection.h"
#include "nas/system/reading.h"

struct sealed_pdu {
    struct bytes pdu;
    struct bytes plain;
    const struct security_context *keys; /* as in struct signal; kept in the outbox */
    uint8_t plain_room[NAS_MESSAGE_MAX - SECURITY_HEADER_MAX];
    uint8_t pdu_room[NAS_MESSAGE_MAX];
};

/* As security_protect, but it also ciphers the container of an initial 5GS message. */
size_t nas_protect(struct security_context *security, enum system system, enum direction direction,
                   enum security_header header, struct bytes plain, uint8_t *pdu);

/* Writes and protects the message. If it cannot, it records why and returns false. */
bool nas_seal(enum system system, enum direction direction, const struct nas_content *content,
              struct security_context *security, enum security_header header,
              struct sealed_pdu *sealed, struct outbox *out);

/* The same, and sends it as the payload of `signal`. */
void nas_send(enum system system, const struct nas_content *content,
              struct security_context *security, enum security_header header, struct signal signal,
              struct outbox *out);

struct opened_pdu {
    struct envelope envelope;
    bool verified; /* its integrity check passed */
    struct bytes plain;
    uint8_t deciphered[NAS_MESSAGE_MAX];
};

/*
 * Checks and deciphers a PDU (TS 24.301 and 24.501 4.4.4). Returns why it must be discarded, or
 * NULL. Until secure exchange is established, one that cannot be verified is still opened.
 */
const char *nas_open(enum system system, enum direction direction,
                     struct security_context *security, bool secured, struct bytes pdu,
                     struct opened_pdu *opened);

/* Records that a message is discarded on security grounds. */
void nas_discard(enum system system, enum direction direction, const char *reason,
                 struct outbox *out);

/*
 * Records a protocol error (TS 24.008 clause 8, the others' clause 7) and makes the STATUS message
 * that answers it. `error` is READ_OK for a message that does not fit the state. False if no answer
 * is due.
 */
bool nas_status(enum system system, const struct nas_content *received, enum read_result error,
                struct nas_content *status, struct outbox *out);

#endif
