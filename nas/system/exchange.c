#include "nas/system/exchange.h"

#include <string.h>

#include "nas/codec/codec.h"
#include "nas/system/causes.h"
#include "nas/system/clause.h"

/* TS 24.501 4.4.6: an initial message is not ciphered, but its NAS message container is. */
static void cipher_container(const struct security_context *security, uint8_t *plain, size_t length)
{
    struct nas_message message;
    if (nas_decode(SYSTEM_5GS, UPLINK, (struct bytes){plain, length}, &message) != DECODE_OK) {
        return;
    }
    const struct ie *container = nas_find_ie(&message, &role_nas_container);
    if (container) {
        security_apply_cipher(security, SYSTEM_5GS, UPLINK, security->count[UPLINK],
                              plain + (container->value.data - plain), container->value.length);
    }
}

size_t nas_protect(struct security_context *security, enum system system, enum direction direction,
                   enum security_header header, struct bytes plain, uint8_t *pdu)
{
    uint8_t copy[NAS_MESSAGE_MAX];
    if (system == SYSTEM_5GS && direction == UPLINK && header == HEADER_INTEGRITY &&
        plain.length > 0 && plain.length <= sizeof copy) {
        memcpy(copy, plain.data, plain.length);
        cipher_container(security, copy, plain.length);
        plain.data = copy;
    }
    return security_protect(security, system, direction, header, plain, pdu);
}

bool nas_seal(enum system system, enum direction direction, const struct nas_content *content,
              struct security_context *security, enum security_header header,
              struct sealed_pdu *sealed, struct outbox *out)
{
    sealed->pdu = sealed->plain =
        (struct bytes){sealed->plain_room, nas_write(system, direction, content, sealed->plain_room,
                                                     sizeof sealed->plain_room)};
    sealed->keys = NULL;
    if (header != HEADER_PLAIN && sealed->plain.length > 0) {
        sealed->keys =
            (const void *)outbox_keep(out, (struct bytes){(const void *)security, sizeof *security})
                .data;
        sealed->pdu =
            (struct bytes){sealed->pdu_room, nas_protect(security, system, direction, header,
                                                         sealed->plain, sealed->pdu_room)};
        if (header == HEADER_SERVICE_REQUEST) {
            sealed->plain = sealed->pdu;
        }
    }
    if (sealed->pdu.length == 0) {
        outbox_decide(out, "message", "not sent", "it does not fit, or the NAS COUNT is used up",
                      CLAUSE(system, "9.4", "4.4.3.5", "4.4.3.5"));
    }
    return sealed->pdu.length > 0;
}

void nas_send(enum system system, const struct nas_content *content,
              struct security_context *security, enum security_header header, struct signal signal,
              struct outbox *out)
{
    struct sealed_pdu sealed;
    if (nas_seal(system, signal.from.kind == NODE_UE ? UPLINK : DOWNLINK, content, security, header,
                 &sealed, out)) {
        signal.payload = sealed.pdu;
        signal.plain = sealed.plain;
        signal.keys = sealed.keys;
        outbox_send(out, &signal);
    }
}

const char *nas_open(enum system system, enum direction direction,
                     struct security_context *security, bool secured, struct bytes pdu,
                     struct opened_pdu *opened)
{
    const struct envelope *envelope = &opened->envelope;
    if (pdu.length > NAS_MESSAGE_MAX || !security_envelope(system, pdu, &opened->envelope)) {
        return "it is too long or too short, or its security header is of no known type";
    }
    opened->plain = envelope->body;
    opened->verified = system == SYSTEM_GPRS && secured;
    if (envelope->header == HEADER_PLAIN) {
        return secured && !opened->verified ? "it has no integrity protection" : NULL;
    }
    if (direction == DOWNLINK && envelope->header == HEADER_INTEGRITY_NEW_CONTEXT) {
        return NULL; /* the command itself says which keys to check it with */
    }
    const enum security_result result =
        security->active
            ? security_unprotect(security, system, direction, envelope, pdu, opened->deciphered)
            : SECURITY_BAD_MAC;
    if (result == SECURITY_OK) {
        opened->verified = true;
        opened->plain.data = opened->deciphered;
        return NULL;
    }
    if (result == SECURITY_REPLAYED) {
        return "it is a replay: its NAS COUNT was used before";
    }
    return secured || security_is_ciphered(envelope->header) ? "it fails the integrity check"
                                                             : NULL;
}

void nas_discard(enum system system, enum direction direction, const char *reason,
                 struct outbox *out)
{
    outbox_decide(out, "message", "discarded", reason,
                  direction == DOWNLINK ? CLAUSE(system, "4.1.1.1.1", "4.4.4.2", "4.4.4.2")
                                        : CLAUSE(system, "4.1.1.1.1", "4.4.4.3", "4.4.4.3"));
}

bool nas_status(enum system system, const struct nas_content *received, enum read_result error,
                struct nas_content *status, struct outbox *out)
{
    /* clang-format off */
    static const struct {
        uint8_t cause;
        const char *reason;
        const char *clause[SYSTEM_COUNT];
    } faults[] = {
        [READ_OK]                = {CAUSE_WRONG_STATE,       "it does not fit the protocol state",      CLAUSES("8.4", "7.4", "7.4")},
        [READ_IGNORE]            = {CAUSE_NONE,              "it is too short, or of another protocol", CLAUSES("8.2", "7.2", "7.2.1")},
        [READ_UNKNOWN_TYPE]      = {CAUSE_UNKNOWN_MESSAGE,   "its type is unknown or not implemented",  CLAUSES("8.4", "7.4", "7.4")},
        [READ_INVALID_MANDATORY] = {CAUSE_INVALID_MANDATORY, "a mandatory IE is missing or malformed",  CLAUSES("8.5", "7.5", "7.5")},
    };
    /* clang-format on */
    outbox_decide(out, "message", "ignored", faults[error].reason, faults[error].clause[system]);
    const struct session_content *session = &received->session;
    const uint8_t cause = faults[error].cause;
    if (session->kind != MESSAGE_NONE && (error != READ_OK || !received->mobility.kind)) {
        *status = (struct nas_content){.session = {.kind = MESSAGE_SESSION_STATUS,
                                                   .cause = cause,
                                                   .id = session->id,
                                                   .transaction = session->transaction}};
    } else {
        *status =
            (struct nas_content){.mobility = {.kind = MESSAGE_MOBILITY_STATUS, .cause = cause}};
    }
    return cause != CAUSE_NONE && session->kind != MESSAGE_SESSION_STATUS &&
           received->mobility.kind != MESSAGE_MOBILITY_STATUS;
}
