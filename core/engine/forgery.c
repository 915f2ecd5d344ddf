#include "core/engine/forgery.h"

#include <string.h>

#include "core/engine/message.h"
#include "core/scenario/alteration.h"
#include "nas/codec/describe.h"

#include "nas/system/exchange.h"

enum {
    SEQUENCE_MASK = 0xff,
    SHORT_SEQUENCE_MASK = 0x1f,
    MAC_OCTETS = 4,
    SHORT_MAC_OCTETS = 2
};

static bool refuse_for(struct text *why, const struct message_record *message, const char *reason)
{
    text_add_format(why, "%s %s", message->name, reason);
    return false;
}

static bool protect(struct security_context *keys, const struct message_record *message,
                    enum security_header header, struct forgery *forgery, struct text *why)
{
    struct signal *signal = &forgery->signal;
    if (!keys || !keys->active) {
        text_add_format(why, "%s cannot be protected: no security context of %s is at hand",
                        message->name, message->source);
        return false;
    }
    signal->payload =
        (struct bytes){forgery->pdu, nas_protect(keys, message->system, message->direction, header,
                                                 signal->plain, forgery->pdu)};
    if (header == HEADER_SERVICE_REQUEST) {
        signal->plain = signal->payload;
    }
    return signal->payload.length > 0 ||
           refuse_for(why, message,
                      "cannot be protected: it is malformed, or the NAS COUNT is used up");
}

static bool change_fields(const struct fault *fault, const struct message_record *message,
                          struct altered *plain, struct text *why)
{
    if (message->plain.length == 0 || message->plain.length > sizeof plain->octets) {
        return refuse_for(why, message, "cannot be altered: it is ciphered, or too long");
    }
    plain->length = message->plain.length;
    memcpy(plain->octets, message->plain.data, plain->length);
    const bool carried_first = !name_matches(&fault->message.name, message->name);
    for (size_t i = 0; i < fault->alteration.change_count; i++) {
        const struct field_change *change = &fault->alteration.changes[i];
        struct value_hint hint = {0};
        const enum change_result result =
            nas_alter(message->system, message->direction, carried_first, change, plain, &hint);
        if (result != CHANGE_MADE) {
            text_add_format(why, "%s ", message->name);
            change_add_refusal(why, change, result, &hint);
            return false;
        }
        /* An initial 5GS message carries a fuller copy of itself, which is the one that counts. */
        if (message->inner_name && strcmp(message->inner_name, message->name) == 0) {
            struct altered both = *plain;
            if (nas_alter(message->system, message->direction, true, change, &both, &hint) ==
                CHANGE_MADE) {
                *plain = both;
            }
        }
    }
    return true;
}

/* The MAC comes before the sequence number, but in a SERVICE REQUEST after it. */
static bool change_mac(const struct alteration *alteration, const struct message_record *message,
                       enum security_header header, struct forgery *forgery, struct text *why)
{
    const bool is_short = header == HEADER_SERVICE_REQUEST;
    const size_t length = is_short ? SHORT_MAC_OCTETS : MAC_OCTETS;
    uint8_t *mac = forgery->pdu + (is_short || message->system == SYSTEM_5GS ? 2 : 1);
    if (alteration->spoils_mac) {
        mac[length - 1] ^= UINT8_MAX;
    } else if (alteration->mac.length == length) {
        memcpy(mac, alteration->mac.data, length);
    } else if (alteration->mac.length > 0) {
        return refuse_for(why, message,
                          is_short ? "has a MAC of 4 hex digits" : "has a MAC of 8 hex digits");
    }
    return true;
}

/* The fields of LPP are those of its container, so it is put into one for the while. */
static bool alter_supl(const struct signal *original, const struct fault *fault,
                       struct message_record message, struct forgery *forgery, struct text *why)
{
    struct nas_content carrier = {
        .mobility = {.kind = MESSAGE_LPP_TRANSPORT, .lpp = location_lpp_of(original)}};
    message.system = SYSTEM_EPS;
    message.plain = (struct bytes){forgery->pdu, nas_write(SYSTEM_EPS, message.direction, &carrier,
                                                           forgery->pdu, ALTERED_MAX)};
    if (!change_fields(fault, &message, &forgery->plain, why)) {
        return false;
    }
    nas_read(SYSTEM_EPS, message.direction,
             (struct bytes){forgery->plain.octets, forgery->plain.length}, &carrier);
    if (fault->alteration.change_count == 0 || carrier.mobility.routing.length > 0 ||
        carrier.mobility.lpp.length == 0) {
        return refuse_for(why, &message, "can have only the fields of LPP altered");
    }
    forgery->signal = *original;
    forgery->signal.payload =
        location_payload(location_message_of(original), carrier.mobility.lpp, forgery->supl);
    return true;
}

bool forgery_alter(struct world *world, struct ue_instance *instance, const struct signal *original,
                   const struct fault *fault, struct forgery *forgery, struct text *why)
{
    const struct alteration *alteration = &fault->alteration;
    const struct record record = message_record(world, instance, original);
    const struct message_record *message = &record.message;
    struct envelope envelope;
    if (original->kind == SIGNAL_SUPL_POS) {
        return alter_supl(original, fault, *message, forgery, why);
    }
    if (original->kind != SIGNAL_NAS ||
        !security_envelope(message->system, original->payload, &envelope)) {
        return refuse_for(why, message, "cannot be altered: it is no sound NAS message");
    }
    if (!change_fields(fault, message, &forgery->plain, why)) {
        return false;
    }
    struct signal *signal = &forgery->signal;
    *signal = *original;
    signal->payload = signal->plain = (struct bytes){forgery->plain.octets, forgery->plain.length};
    signal->radio.emer = alteration->sets_emer ? alteration->emer : signal->radio.emer;
    const bool is_short = envelope.header == HEADER_SERVICE_REQUEST;
    if (alteration->sets_header && (is_short || message->system == SYSTEM_GPRS)) {
        return refuse_for(why, message, "has no security header that could be changed");
    }
    const enum security_header header =
        alteration->sets_header ? (enum security_header)alteration->header : envelope.header;
    if (header == HEADER_PLAIN) {
        return !alteration_needs_mac(alteration) ||
               refuse_for(why, message, "is sent with no security header, and so with no MAC");
    }
    /* A message that was plain has used no NAS COUNT yet, so it takes the sender's next. */
    struct security_context used = original->keys ? *original->keys : (struct security_context){0};
    struct security_context *keys =
        envelope.header == HEADER_PLAIN ? instance_keys(world, instance, original->from) : &used;
    if (keys && alteration->sets_sequence) {
        const uint32_t mask = is_short ? SHORT_SEQUENCE_MASK : SEQUENCE_MASK;
        if (alteration->sequence > mask) {
            return refuse_for(why, message, "has a sequence number from 0 to 31");
        }
        used = *keys;
        keys = &used;
        used.count[message->direction] =
            (used.count[message->direction] & ~mask) | alteration->sequence;
    }
    return protect(keys, message, header, forgery, why) &&
           change_mac(alteration, message, header, forgery, why);
}

/* TS 24.301 and 24.501 4.4.5 and table 9.3.1: the header that the sender itself would use. */
static enum security_header header_for(struct ue_instance *instance,
                                       const struct message_record *message)
{
    struct nas_content content;
    nas_read(message->system, message->direction, message->plain, &content);
    const enum message_kind kind = content.mobility.kind;
    const bool eps = message->system == SYSTEM_EPS;
    if (message->direction == DOWNLINK) {
        return kind == MESSAGE_SECURITY_MODE_COMMAND ? HEADER_INTEGRITY_NEW_CONTEXT
                                                     : HEADER_CIPHERED;
    }
    if (kind == MESSAGE_SECURITY_MODE_COMPLETE) {
        return HEADER_CIPHERED_NEW_CONTEXT;
    }
    if (eps && kind == MESSAGE_SERVICE_REQUEST) {
        return HEADER_SERVICE_REQUEST;
    }
    return ue_status(&instance_handset(instance)->ue).secured &&
                   !(eps && kind == MESSAGE_UPDATE_REQUEST)
               ? HEADER_CIPHERED
               : HEADER_INTEGRITY;
}

bool forgery_protect(struct world *world, struct ue_instance *instance,
                     const struct signal *unprotected, struct forgery *forgery, struct text *why)
{
    forgery->signal = *unprotected;
    forgery->signal.plain = unprotected->payload;
    const struct record record = message_record(world, instance, &forgery->signal);
    const struct message_record *message = &record.message;
    if (message->system == SYSTEM_GPRS) {
        return true; /* the layers below protect it */
    }
    if (message->plain.length > ALTERED_MAX) {
        return refuse_for(why, message, "cannot be protected: it would be too long");
    }
    return protect(instance_keys(world, instance, unprotected->from), message,
                   header_for(instance, message), forgery, why);
}
