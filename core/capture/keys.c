#include "core/capture/keys.h"

#include <string.h>

#include "core/decode/pdu.h"

enum {
    /* How far back in the count a repeated or overtaken message is looked for */
    COUNT_LOOK_BACK = 128,
    EPS_HEADER_SIZE = 6
};

static bool unprotect(struct security_context *context, const struct captured *message,
                      enum direction direction, const struct envelope *envelope, uint8_t *plain)
{
    const enum system system = message->carrier.system;
    if (security_unprotect(context, system, direction, envelope, message->pdu, plain) ==
        SECURITY_OK) {
        return true;
    }
    struct security_context earlier = *context;
    const uint32_t count = earlier.count[direction];
    earlier.count[direction] = count > COUNT_LOOK_BACK ? count - COUNT_LOOK_BACK : 0;
    return security_unprotect(&earlier, system, direction, envelope, message->pdu, plain) ==
           SECURITY_OK;
}

static bool may_go(const struct carrier *carrier, enum direction direction)
{
    return !carrier->has_direction || carrier->direction == direction;
}

static bool is_readable(const struct carrier *carrier, struct bytes plain)
{
    struct nas_content content;
    return (may_go(carrier, UPLINK) &&
            nas_read(carrier->system, UPLINK, plain, &content) == READ_OK) ||
           (may_go(carrier, DOWNLINK) &&
            nas_read(carrier->system, DOWNLINK, plain, &content) == READ_OK);
}

/* A Qualcomm modem logs a plain message with zeros after it, as many as its header will take. */
static struct bytes without_padding(const struct carrier *carrier, struct bytes pdu)
{
    static const uint8_t zeros[EPS_HEADER_SIZE];
    if (!carrier->from_log || carrier->system != SYSTEM_EPS || pdu.length <= sizeof zeros) {
        return pdu;
    }
    const struct bytes shorter = {pdu.data, pdu.length - sizeof zeros};
    return memcmp(pdu.data + shorter.length, zeros, sizeof zeros) == 0 &&
                   !is_readable(carrier, pdu) && is_readable(carrier, shorter)
               ? shorter
               : pdu;
}

static struct bytes without_stray_header(struct capture *capture, const struct carrier *carrier,
                                         struct bytes body)
{
    uint8_t mended[NAS_MESSAGE_MAX];
    return body.length <= sizeof mended && pdu_clear_stray_header(carrier->system, body, mended)
               ? capture_keep(capture, (struct bytes){mended, body.length})
               : body;
}

/* Test equipment leaves clear text behind a ciphered header, and so does null ciphering. */
static bool is_clear(struct key_watch *watch, const struct carrier *carrier,
                     const struct envelope *envelope)
{
    if (!security_is_ciphered(envelope->header)) {
        return true;
    }
    /*
     * About one EPS ciphertext in a thousand reads as a message. So a known cipher is believed,
     * unless the very answer to the command was in clear.
     */
    struct nas_content content;
    if (nas_read(carrier->system, UPLINK, envelope->body, &content) == READ_OK &&
        content.mobility.kind == MESSAGE_SECURITY_MODE_COMPLETE) {
        watch->ciphering = ALGORITHM_NULL;
    }
    const bool ciphering = watch->commanded && watch->ciphering != ALGORITHM_NULL;
    if (ciphering && carrier->system == SYSTEM_EPS && !carrier->from_log && envelope->mac != 0) {
        return false;
    }
    return (watch->commanded && !ciphering) || is_readable(carrier, envelope->body);
}

struct bytes keys_open(struct key_watch *watch, struct capture *capture,
                       const struct captured *message)
{
    struct envelope envelope;
    if (message->carrier.system == SYSTEM_GPRS ||
        !security_envelope(message->carrier.system, message->pdu, &envelope) ||
        envelope.header == HEADER_PLAIN || envelope.body.length == 0) {
        return without_padding(&message->carrier, message->pdu);
    }
    uint8_t plain[NAS_MESSAGE_MAX];
    const bool keyed = watch->context.active && envelope.body.length <= sizeof plain;
    for (enum direction direction = UPLINK; keyed && direction <= DOWNLINK; direction++) {
        if (may_go(&message->carrier, direction) &&
            unprotect(&watch->context, message, direction, &envelope, plain) &&
            security_is_ciphered(envelope.header)) {
            const struct bytes body = {plain, envelope.body.length};
            return without_stray_header(capture, &message->carrier, capture_keep(capture, body));
        }
    }
    envelope.body = without_stray_header(capture, &message->carrier, envelope.body);
    return is_clear(watch, &message->carrier, &envelope) ? envelope.body : (struct bytes){0};
}

/* A key is the right one if the command's own MAC fits it. */
static bool try_key(struct key_watch *watch, const uint8_t *root_key,
                    const struct captured *message, const struct mobility_content *command)
{
    struct envelope envelope;
    uint8_t plain[NAS_MESSAGE_MAX];
    struct security_context context = {0};
    if (!security_envelope(message->carrier.system, message->pdu, &envelope) ||
        envelope.header == HEADER_PLAIN || envelope.body.length > sizeof plain) {
        return false;
    }
    security_start(&context, message->carrier.system, root_key, command->ksi, command->integrity,
                   command->ciphering);
    if (root_key == watch->context.root_key) {
        memcpy(context.count, watch->context.count, sizeof context.count);
    }
    if (!unprotect(&context, message, DOWNLINK, &envelope, plain)) {
        return false;
    }
    watch->context = context;
    return true;
}

static bool derive(struct key_watch *watch, const struct secrets *secrets,
                   const struct captured *message, const struct mobility_content *command)
{
    const struct digits *imsi = watch->imsi.text[0] ? &watch->imsi : &secrets->imsi;
    struct plmn candidates[] = {secrets->plmn, watch->plmn, {0}, {0}};
    if (strlen(imsi->text) > 2 * PLMN_OCTETS) {
        candidates[2] = plmn_of_imsi(imsi, 2);
        candidates[3] = plmn_of_imsi(imsi, 3);
    }
    for (size_t i = 0; watch->challenged && i < COUNT_OF(candidates); i++) {
        const struct aka_binding binding = {
            message->carrier.system, candidates[i], imsi, {watch->abba, watch->abba_length}};
        struct aka_outcome outcome;
        if (candidates[i].mnc_length &&
            aka_observe(&secrets->keys, &binding, watch->rand, watch->autn, &outcome) == AKA_OK &&
            try_key(watch, outcome.root_key, message, command)) {
            return true;
        }
    }
    return watch->context.active && try_key(watch, watch->context.root_key, message, command);
}

void keys_observe(struct key_watch *watch, const struct secrets *secrets,
                  const struct captured *message, const struct mobility_content *content)
{
    if (message->carrier.plmn.mnc_length) {
        watch->plmn = message->carrier.plmn;
    } else if (!watch->plmn.mnc_length) {
        watch->plmn = content->identity.temporary.plmn;
    }
    if (content->kind == MESSAGE_AUTHENTICATION_REQUEST && content->rand.length == RAND_SIZE &&
        content->autn.length == AUTN_SIZE && content->abba.length <= ABBA_MAX) {
        watch->challenged = true;
        memcpy(watch->rand, content->rand.data, RAND_SIZE);
        memcpy(watch->autn, content->autn.data, AUTN_SIZE);
        watch->abba_length = (uint8_t)content->abba.length;
        if (content->abba.length > 0) {
            memcpy(watch->abba, content->abba.data, content->abba.length);
        }
    } else if (content->kind == MESSAGE_SECURITY_MODE_COMMAND) {
        watch->commanded = true;
        watch->ciphering = content->ciphering;
        watch->context.active = secrets->given && content->ciphering != ALGORITHM_NULL &&
                                content->ciphering <= ALGORITHM_LAST &&
                                content->integrity <= ALGORITHM_LAST &&
                                derive(watch, secrets, message, content);
    }
}
