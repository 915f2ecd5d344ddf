#include "core/capture/keys.h"

#include <string.h>

#include "core/decode/pdu.h"

enum {
    /* How far back in the count a repeated or overtaken message is looked for */
    COUNT_LOOK_BACK = 128,
    NO_COUNT = -1,
    EPS_HEADER_SIZE = 6
};

static struct bytes keep(struct arena *arena, struct bytes octets)
{
    return (struct bytes){arena_copy(arena, octets.data, octets.length), octets.length};
}

/* The NAS COUNT under which its MAC fits; NO_COUNT if there is none. */
static int64_t unprotect(struct security_context *context, const struct captured *message,
                         enum direction direction, const struct envelope *envelope, uint8_t *plain)
{
    const enum system system = message->carrier.system;
    struct security_context earlier = *context;
    if (security_unprotect(context, system, direction, envelope, message->pdu, plain) ==
        SECURITY_OK) {
        return context->count[direction] - 1;
    }
    const uint32_t count = earlier.count[direction];
    earlier.count[direction] = count > COUNT_LOOK_BACK ? count - COUNT_LOOK_BACK : 0;
    return security_unprotect(&earlier, system, direction, envelope, message->pdu, plain) ==
                   SECURITY_OK
               ? (int64_t)earlier.count[direction] - 1
               : NO_COUNT;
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

static struct bytes without_stray_header(struct arena *arena, const struct carrier *carrier,
                                         struct bytes body)
{
    uint8_t mended[NAS_MESSAGE_MAX];
    return body.length <= sizeof mended && pdu_clear_stray_header(carrier->system, body, mended)
               ? keep(arena, (struct bytes){mended, body.length})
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

struct bytes keys_open(struct key_watch *watch, struct arena *arena, const struct captured *message)
{
    struct envelope envelope;
    /* A probe that deciphers Gb may leave the bit set. */
    if (message->carrier.ciphered && !is_readable(&message->carrier, message->pdu)) {
        return (struct bytes){0};
    }
    if (message->carrier.system == SYSTEM_GPRS ||
        !security_envelope(message->carrier.system, message->pdu, &envelope) ||
        envelope.header == HEADER_PLAIN || envelope.body.length == 0) {
        return without_padding(&message->carrier, message->pdu);
    }
    uint8_t plain[NAS_MESSAGE_MAX];
    const bool keyed = watch->context.active && envelope.body.length <= sizeof plain;
    for (enum direction direction = UPLINK; keyed && direction <= DOWNLINK; direction++) {
        if (may_go(&message->carrier, direction) &&
            unprotect(&watch->context, message, direction, &envelope, plain) != NO_COUNT &&
            security_is_ciphered(envelope.header)) {
            const struct bytes body = {plain, envelope.body.length};
            return without_stray_header(arena, &message->carrier, keep(arena, body));
        }
    }
    envelope.body = without_stray_header(arena, &message->carrier, envelope.body);
    return is_clear(watch, &message->carrier, &envelope) ? envelope.body : (struct bytes){0};
}

/* TS 24.501 4.4.6 */
struct bytes keys_open_container(struct key_watch *watch, struct arena *arena,
                                 const struct captured *message,
                                 const struct mobility_content *content)
{
    const struct bytes container = content->replayed_request;
    struct envelope envelope;
    uint8_t plain[NAS_MESSAGE_MAX];
    if (message->carrier.system != SYSTEM_5GS || container.length == 0 || !watch->context.active ||
        !security_envelope(SYSTEM_5GS, message->pdu, &envelope) ||
        envelope.header != HEADER_INTEGRITY || envelope.body.length > sizeof plain) {
        return message->plain;
    }
    const int64_t count = unprotect(&watch->context, message, UPLINK, &envelope, plain);
    if (count == NO_COUNT) {
        return message->plain;
    }
    /* A log may have deciphered it already, or a UE have left it in clear. */
    uint8_t *opened = arena_copy(arena, message->plain.data, message->plain.length);
    const size_t start = (size_t)(container.data - message->plain.data);
    security_apply_cipher(&watch->context, SYSTEM_5GS, UPLINK, (uint32_t)count, opened + start,
                          container.length);
    return is_readable(&message->carrier, container)
               ? message->plain
               : (struct bytes){opened, message->plain.length};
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
    if (unprotect(&context, message, DOWNLINK, &envelope, plain) == NO_COUNT) {
        return false;
    }
    watch->context = context;
    return true;
}

static bool made_challenge(const struct key_watch *watch, const struct subscriber_keys *keys)
{
    const struct aka_binding binding = {.system = SYSTEM_GPRS, .imsi = &watch->imsi};
    struct aka_outcome outcome;
    return aka_observe(keys, &binding, watch->rand, watch->autn, &outcome) == AKA_OK;
}

/* Finds the keys that made the challenge. A UE that hides its IMSI may be any that is listed. */
static bool find_subscriber(const struct key_watch *watch, const struct secrets *secrets,
                            struct listed_subscriber *found)
{
    const struct subscriber_list *list = &secrets->listed;
    const bool named = watch->imsi.text[0];
    *found = (struct listed_subscriber){.imsi = named ? watch->imsi : secrets->imsi,
                                        .keys = secrets->keys};
    if (!watch->challenged) {
        return false;
    }
    const struct listed_subscriber *listed = subscriber_list_find(list, &found->imsi);
    if (listed && made_challenge(watch, &listed->keys)) {
        *found = *listed;
        return true;
    }
    for (size_t i = 0; !named && i < list->count; i++) {
        if (made_challenge(watch, &list->items[i].keys)) {
            *found = list->items[i];
            return true;
        }
    }
    return secrets->has_keys && made_challenge(watch, &secrets->keys);
}

enum {
    PLMN_GUESSES = 4,
    RES_MIN = 4
};

/* What the challenge gives under each serving PLMN that it may be; a RES of length 0 for none. */
static bool guess_outcomes(const struct key_watch *watch, const struct secrets *secrets,
                           enum system system, struct aka_outcome outcomes[PLMN_GUESSES])
{
    struct listed_subscriber subscriber;
    if (!find_subscriber(watch, secrets, &subscriber)) {
        return false;
    }
    struct plmn plmns[PLMN_GUESSES] = {secrets->plmn, watch->plmn};
    if (strlen(subscriber.imsi.text) > 2 * PLMN_OCTETS) {
        plmns[2] = plmn_of_imsi(&subscriber.imsi, 2);
        plmns[3] = plmn_of_imsi(&subscriber.imsi, 3);
    } else if (system != SYSTEM_5GS) {
        plmns[2] = (struct plmn){.mnc_length = 2}; /* for RES alone, any will do */
    }
    for (size_t i = 0; i < PLMN_GUESSES; i++) {
        const struct aka_binding binding = {
            system, plmns[i], &subscriber.imsi, {watch->abba, watch->abba_length}};
        if (!plmns[i].mnc_length || aka_observe(&subscriber.keys, &binding, watch->rand,
                                                watch->autn, &outcomes[i]) != AKA_OK) {
            outcomes[i].res_length = 0;
        }
    }
    return true;
}

static bool derive(struct key_watch *watch, const struct secrets *secrets,
                   const struct captured *message, const struct mobility_content *command)
{
    struct aka_outcome outcomes[PLMN_GUESSES];
    const bool known = guess_outcomes(watch, secrets, message->carrier.system, outcomes);
    for (size_t i = 0; known && i < PLMN_GUESSES; i++) {
        if (outcomes[i].res_length && try_key(watch, outcomes[i].root_key, message, command)) {
            /* The key is bound to the PLMN, so the response is known not to fit the true one. */
            watch->response = watch->response == CHECK_LATER ? CHECK_WRONG : watch->response;
            return true;
        }
    }
    return watch->context.active && try_key(watch, watch->context.root_key, message, command);
}

static enum response_check check_response(const struct key_watch *watch,
                                          const struct secrets *secrets, enum system system)
{
    struct aka_outcome outcomes[PLMN_GUESSES];
    if (!secrets->given) {
        return CHECK_NO_KEYS;
    }
    if (!watch->challenged) {
        return watch->refused ? CHECK_NO_CHALLENGE : CHECK_UNCLEAR;
    }
    if (!guess_outcomes(watch, secrets, system, outcomes)) {
        return CHECK_KEYS_UNFIT;
    }
    /* An operator may use fewer bits of RES than Milenage gives (TS 33.102 6.3.7). */
    for (size_t i = 0; i < PLMN_GUESSES; i++) {
        if (watch->res_length >= RES_MIN && watch->res_length <= outcomes[i].res_length &&
            memcmp(watch->res, outcomes[i].res, watch->res_length) == 0) {
            return CHECK_RIGHT;
        }
    }
    if (system == SYSTEM_GPRS && watch->res_length == RES_MIN) {
        return CHECK_UNCLEAR; /* the SRES of a SIM */
    }
    return system != SYSTEM_5GS || secrets->plmn.mnc_length || watch->plmn_sure ? CHECK_WRONG
                                                                                : CHECK_LATER;
}

static void note_plmn(struct key_watch *watch, const struct captured *message,
                      const struct mobility_content *content)
{
    const struct plmn named = content->identity.temporary.plmn;
    if (content->kind == MESSAGE_ATTACH_REQUEST || content->kind == MESSAGE_UPDATE_REQUEST) {
        watch->plmn_sure = false;
    }
    if (message->carrier.plmn.mnc_length) {
        watch->plmn = message->carrier.plmn;
        watch->plmn_sure = true;
    } else if (named.mnc_length && content->kind == MESSAGE_ATTACH_ACCEPT) {
        watch->plmn = named;
        watch->plmn_sure = true;
    } else if (!watch->plmn.mnc_length) {
        watch->plmn = named;
    }
}

static void note_challenge(struct key_watch *watch, const struct secrets *secrets,
                           const struct mobility_content *content)
{
    const bool whole = content->rand.length == RAND_SIZE && content->autn.length == AUTN_SIZE &&
                       content->abba.length <= ABBA_MAX;
    if (!whole || memcmp(watch->rand, content->rand.data, RAND_SIZE) != 0) {
        watch->response = secrets->given ? CHECK_UNCLEAR : CHECK_NO_KEYS;
    }
    watch->challenged = whole;
    watch->refused = false;
    if (whole) {
        memcpy(watch->rand, content->rand.data, RAND_SIZE);
        memcpy(watch->autn, content->autn.data, AUTN_SIZE);
        watch->abba_length = (uint8_t)content->abba.length;
        if (content->abba.length > 0) {
            memcpy(watch->abba, content->abba.data, content->abba.length);
        }
    }
}

void keys_observe(struct key_watch *watch, const struct secrets *secrets,
                  const struct captured *message, const struct mobility_content *content)
{
    const enum system system = message->carrier.system;
    note_plmn(watch, message, content);
    if (content->kind == MESSAGE_AUTHENTICATION_REQUEST) {
        note_challenge(watch, secrets, content);
    } else if (content->kind == MESSAGE_AUTHENTICATION_FAILURE) {
        watch->challenged = false;
        watch->refused = true;
    } else if (content->kind == MESSAGE_AUTHENTICATION_RESPONSE && watch->response != CHECK_RIGHT &&
               content->res.length > 0 && content->res.length <= RES_MAX) {
        watch->res_length = (uint8_t)content->res.length;
        memcpy(watch->res, content->res.data, content->res.length);
        watch->response = check_response(watch, secrets, system);
    } else if (content->kind == MESSAGE_ATTACH_ACCEPT && watch->response == CHECK_LATER) {
        watch->response = check_response(watch, secrets, system);
    } else if (content->kind == MESSAGE_SECURITY_MODE_COMMAND) {
        watch->commanded = true;
        watch->ciphering = content->ciphering;
        watch->context.active = secrets->given && content->ciphering != ALGORITHM_NULL &&
                                content->ciphering <= ALGORITHM_LAST &&
                                content->integrity <= ALGORITHM_LAST &&
                                derive(watch, secrets, message, content);
    }
}
