#include "core/capture/resolve.h"

#include <stdlib.h>
#include <string.h>

#include "core/capture/spool.h"
#include "nas/codec/codec.h"

enum {
    /* How far back the same message is looked for on another session */
    COPY_WINDOW_MS = 2000,
    COPY_WINDOW_MESSAGES = 256,
    WINDOW_SIZE = 4 * COPY_WINDOW_MESSAGES,
    SECURITY_HEADER_MIN = 6
};

/* The latest messages, which a copy may still add to. */
struct window {
    struct captured messages[WINDOW_SIZE];
    size_t count;
    struct arena *octets;
};

/*
 * Most message types go one way only, which also tells what the capture's flows mean. Of the
 * others, a request is taken to be the UE's.
 */
static enum direction infer_direction(const struct captured *message, enum direction last,
                                      enum flow *uplink_flow)
{
    struct nas_content up;
    struct nas_content down;
    const enum system system = message->carrier.system;
    const enum flow flow = message->carrier.flow;
    const enum read_result as_up = nas_read(system, UPLINK, message->plain, &up);
    const enum read_result as_down = nas_read(system, DOWNLINK, message->plain, &down);
    if (as_up == READ_OK && as_down == READ_UNKNOWN_TYPE) {
        *uplink_flow = flow;
    } else if (flow != FLOW_UNKNOWN && *uplink_flow != FLOW_UNKNOWN &&
               (as_up != READ_UNKNOWN_TYPE || as_down != READ_OK)) {
        return flow == *uplink_flow ? UPLINK : DOWNLINK;
    }
    if (as_up != as_down) {
        return as_up == READ_OK || as_down == READ_UNKNOWN_TYPE ? UPLINK : DOWNLINK;
    }
    if (up.mobility.kind == MESSAGE_DETACH_REQUEST || up.session.kind == MESSAGE_RELEASE_REQUEST) {
        return UPLINK;
    }
    return last == UPLINK ? DOWNLINK : UPLINK;
}

static void resolve_nas(struct parties *parties, struct arena *arena, const struct secrets *secrets,
                        struct captured *message)
{
    struct carrier *carrier = &message->carrier;
    struct party *party = parties_owner(parties, message->connection);
    message->plain = keys_open(&party->security, arena, message);
    message->has_envelope = message->plain.length > 0 && message->plain.data != message->pdu.data;
    if (!carrier->has_direction) {
        carrier->direction = infer_direction(message, party->last_direction, &party->uplink_flow);
    }
    struct nas_content content = {0};
    if (nas_read(carrier->system, carrier->direction, message->plain, &content) == READ_OK ||
        content.mobility.identity.type != IDENTITY_NONE) {
        message->connection = parties_identify(parties, message, &content);
        party = parties_owner(parties, message->connection);
        keys_observe(&party->security, secrets, message, &content.mobility);
        message->plain = keys_open_container(&party->security, arena, message, &content.mobility);
    }
    message->mixed = parties_connection(parties, message->connection)->mixed &&
                     content.mobility.kind != MESSAGE_ATTACH_REQUEST;
    party->last_direction = carrier->direction;
    message->response = party->security.response;
}

/* A real MAC makes the octets one UE's alone. */
static bool is_unmistakable(const struct captured *message)
{
    struct envelope envelope;
    return message->content == CONTENT_NAS && message->carrier.system != SYSTEM_GPRS &&
           security_envelope(message->carrier.system, message->pdu, &envelope) &&
           envelope.header != HEADER_SERVICE_REQUEST && envelope.mac != 0;
}

/* A handset logs a message twice: ciphered in RRC, and plain above it. */
static bool is_ciphered_form(const struct captured *ciphered, const struct captured *plain)
{
    const size_t header =
        ciphered->carrier.system == SYSTEM_5GS ? SECURITY_HEADER_MAX : SECURITY_HEADER_MIN;
    return ciphered->plain.length == 0 && plain->plain.length > 0 && plain->carrier.from_log &&
           ciphered->pdu.length == plain->plain.length + header;
}

/* Above RRC, a handset's SERVICE REQUEST has no sequence number or short MAC yet. */
static bool is_unsigned_form(const struct captured *logged, const struct captured *sent)
{
    static const uint8_t blank[] = {0xc7, 0, 0, 0};
    return bytes_equal(logged->pdu, BYTES_OF(blank)) && sent->pdu.length == sizeof blank &&
           sent->pdu.data[0] == blank[0];
}

static bool says_the_same(const struct captured *a, const struct captured *b)
{
    return bytes_equal(a->pdu, b->pdu) ||
           (a->plain.length > 0 && bytes_equal(a->plain, b->plain)) || is_ciphered_form(a, b) ||
           is_ciphered_form(b, a) || is_unsigned_form(a, b) || is_unsigned_form(b, a);
}

static void merge(struct captured *first, struct captured *copy)
{
    copy->is_copy = true;
    first->copied_on = copy->carrier.session;
    if (is_unsigned_form(first, copy)) {
        first->plain = first->pdu = copy->pdu;
    } else if (first->plain.length == 0) {
        first->plain = copy->plain;
        first->has_envelope = true;
    } else if (!first->has_envelope && copy->has_envelope) {
        first->has_envelope = true;
        first->pdu = copy->pdu; /* the one with a security header */
    }
}

/*
 * Two sessions of one protocol lie either side of a relay, which passes a message on before it is
 * answered. Without that test, a UE that soon says the same elsewhere would lose its messages.
 */
static bool may_be_relayed(const struct parties *parties, const struct captured *first,
                           const struct captured *copy, bool answered)
{
    return first->content == CONTENT_SIP || first->carrier.wrapping != copy->carrier.wrapping ||
           !answered || parties_connection(parties, copy->connection)->twin == first->connection;
}

/* A modem logs a carried ESM message again by itself, with what followed it in its carrier. */
static bool is_carried_in(const struct captured *carrying, const struct captured *message)
{
    return message->carrier.from_log && message->carrier.system == SYSTEM_EPS &&
           (message->pdu.data[0] & 15) == DISCRIMINATOR_ESM && message->plain.length > 2 &&
           carrying->plain.length > message->plain.length &&
           (carrying->plain.data[0] & 15) == DISCRIMINATOR_EMM &&
           memmem(carrying->plain.data, carrying->plain.length, message->plain.data,
                  message->plain.length);
}

static void find_original(struct parties *parties, struct window *window, size_t place)
{
    struct captured *message = &window->messages[place];
    struct connection *connection = parties_connection(parties, message->connection);
    const bool unmistakable = is_unmistakable(message);
    bool answered = false;
    for (size_t back = 1; back <= place && back <= COPY_WINDOW_MESSAGES; back++) {
        struct captured *first = message - back;
        if (message->carrier.time_ms - first->carrier.time_ms > COPY_WINDOW_MS) {
            return;
        }
        if (first->content != message->content || first->is_copy) {
            continue;
        }
        struct connection *other = parties_connection(parties, first->connection);
        const bool same_party = other->party == connection->party;
        if (first->carrier.direction != message->carrier.direction) {
            answered |= same_party;
        } else if (same_party && !answered && is_carried_in(first, message)) {
            message->is_copy = true;
            return;
        } else if (first->carrier.session != message->carrier.session &&
                   first->copied_on != message->carrier.session &&
                   may_be_relayed(parties, first, message, answered) &&
                   (same_party ? says_the_same(first, message)
                               : unmistakable && bytes_equal(first->pdu, message->pdu))) {
            parties_give(parties, message->connection, other->party);
            connection->twin = first->connection;
            other->twin = message->connection;
            merge(first, message);
            return;
        }
    }
}

static struct bytes kept_in(struct arena *arena, struct bytes octets)
{
    return octets.length
               ? (struct bytes){arena_copy(arena, octets.data, octets.length), octets.length}
               : (struct bytes){0};
}

/* Passes on all but the last `kept` messages. */
static void slide(struct window *window, size_t kept, struct resolved *resolved)
{
    struct arena *old = window->octets;
    const size_t passed = window->count - kept;
    window->octets = arena_new();
    for (size_t i = 0; i < window->count; i++) {
        struct captured message = window->messages[i];
        if (i >= passed) {
            message.pdu = kept_in(window->octets, message.pdu);
            message.plain = kept_in(window->octets, message.plain);
            window->messages[i - passed] = message;
        } else if (message.is_copy) {
            resolved->copies++;
        } else {
            spool_write(resolved->messages, &message);
        }
    }
    window->count = kept;
    arena_free(old);
}

/* The lost one may have come at any time since the UE's last message that went the same way. */
static void mark_gap(const struct parties *parties, struct window *window, struct captured *message)
{
    const struct party *party = parties_owner(parties, message->connection);
    message->after_gap = true;
    for (size_t i = window->count; i-- > 0;) {
        struct captured *earlier = &window->messages[i];
        if (earlier->content == CONTENT_NAS &&
            parties_owner(parties, earlier->connection) == party) {
            if (earlier->carrier.direction == message->carrier.direction) {
                return;
            }
            earlier->after_gap = true;
        }
    }
}

static void take_nas(struct resolved *resolved, struct window *window,
                     const struct secrets *secrets, struct captured *message)
{
    struct parties *parties = &resolved->parties;
    struct connection *connection = parties_connection(parties, message->connection);
    message->after_handover = connection->moved;
    message->after_gap = connection->missed && !message->carrier.cut_short;
    connection->moved = connection->missed = false;
    resolve_nas(parties, window->octets, secrets, message);
    if (counts_show_gap(&parties_owner(parties, message->connection)->counts, message)) {
        mark_gap(parties, window, message);
        resolved->gaps++;
    }
    if (!resolved->system) {
        resolved->system = system_names[message->carrier.system];
    }
}

static void take(struct resolved *resolved, struct window *window, const struct secrets *secrets,
                 struct captured *message)
{
    struct parties *parties = &resolved->parties;
    message->pdu = kept_in(window->octets, message->pdu);
    message->plain = message->content == CONTENT_SIP ? message->pdu : (struct bytes){0};
    if (message->content == CONTENT_SIP && !message->carrier.labelled) {
        parties_place_sip(parties, message);
    } else {
        message->connection = parties_place(parties, &message->carrier);
    }
    if (message->content == CONTENT_NONE || !message->connection) {
        return;
    }
    if (message->content == CONTENT_NAS) {
        take_nas(resolved, window, secrets, message);
    }
    parties_connection(parties, message->connection)->has_messages = true;
    window->messages[window->count++] = *message;
    if (!message->carrier.labelled) {
        find_original(parties, window, window->count - 1);
    }
    if (window->count == WINDOW_SIZE) {
        slide(window, COPY_WINDOW_MESSAGES, resolved);
    }
}

bool capture_resolve(const struct capture *capture, const struct secrets *secrets,
                     struct resolved *resolved, struct error *error)
{
    struct captured message;
    while (capture->has_sip && spool_read(capture->messages, &message, &resolved->room)) {
        if (message.content == CONTENT_SIP && !message.carrier.labelled) {
            parties_survey_sip(&resolved->parties, &message);
        }
    }
    resolved->messages = spool_rewind(capture->messages, error) ? spool_open(error) : NULL;
    resolved->parties.retired = resolved->messages ? spool_open(error) : NULL;
    if (!resolved->parties.retired) {
        return false;
    }
    struct window *window = memory_new(1, sizeof *window);
    window->octets = arena_new();
    while (spool_read(capture->messages, &message, &resolved->room)) {
        take(resolved, window, secrets, &message);
        parties_tidy(&resolved->parties, window->messages, window->count);
    }
    slide(window, 0, resolved);
    arena_free(window->octets);
    free(window);
    return spool_rewind(resolved->messages, error) &&
           spool_rewind(resolved->parties.retired, error);
}

bool resolved_next(struct resolved *resolved, struct captured *message)
{
    if (!spool_read(resolved->messages, message, &resolved->room)) {
        return false;
    }
    const struct connection_outcome outcome =
        parties_outcome(&resolved->parties, message->connection);
    if (outcome.party == 0) {
        return false;
    }
    struct party *party = &resolved->parties.parties[outcome.party - 1];
    if (party->ue == 0) {
        party->ue = ++resolved->ue_count;
    }
    message->ue = party->ue;
    message->fallback_ordered = outcome.fallback_ordered;
    return true;
}

void resolved_free(struct resolved *resolved)
{
    spool_close(resolved->messages);
    parties_free(&resolved->parties);
    text_free(&resolved->room);
}
