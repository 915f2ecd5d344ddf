#include "core/capture/resolve.h"

#include "core/capture/parties.h"

enum {
    /* How far back the same message is looked for on another session */
    COPY_WINDOW_MS = 2000,
    COPY_WINDOW_MESSAGES = 256,
    SECURITY_HEADER_MIN = 6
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

static void resolve_nas(struct parties *parties, struct capture *capture,
                        const struct secrets *secrets, struct captured *message)
{
    struct carrier *carrier = &message->carrier;
    struct party *party = parties_owner(parties, message->connection);
    message->plain = keys_open(&party->security, capture, message);
    if (!carrier->has_direction) {
        carrier->direction = infer_direction(message, party->last_direction, &party->uplink_flow);
    }
    struct nas_content content = {0};
    if (nas_read(carrier->system, carrier->direction, message->plain, &content) == READ_OK) {
        message->connection = parties_identify(parties, message, &content);
        party = parties_owner(parties, message->connection);
        keys_observe(&party->security, secrets, message, &content.mobility);
    }
    message->mixed = parties_connection(parties, message->connection)->mixed &&
                     content.mobility.kind != MESSAGE_ATTACH_REQUEST;
    party->last_direction = carrier->direction;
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
    } else if (first->plain.data == first->pdu.data && copy->plain.data != copy->pdu.data) {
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

static void find_original(struct parties *parties, struct capture *capture, size_t place)
{
    struct captured *message = &capture->messages[place];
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
        } else if (first->carrier.session != message->carrier.session &&
                   first->copied_on != message->carrier.session &&
                   may_be_relayed(parties, first, message, answered) &&
                   (same_party ? says_the_same(first, message)
                               : unmistakable && bytes_equal(first->pdu, message->pdu))) {
            connection->party = other->party;
            connection->twin = first->connection;
            other->twin = message->connection;
            merge(first, message);
            return;
        }
    }
}

/* Returns how many copies it left out. */
static size_t keep_messages(const struct parties *parties, struct capture *capture)
{
    size_t kept = 0;
    size_t copies = 0;
    for (size_t i = 0; i < capture->count; i++) {
        struct captured message = capture->messages[i];
        copies += message.is_copy;
        if (message.content == CONTENT_NONE || message.is_copy) {
            continue;
        }
        struct party *party = parties_owner(parties, message.connection);
        if (party->ue == 0) {
            party->ue = ++capture->ue_count;
        }
        message.ue = party->ue;
        message.fallback_ordered =
            parties_connection(parties, message.connection)->fallback_ordered;
        capture->messages[kept++] = message;
    }
    capture->count = kept;
    return copies;
}

size_t capture_resolve(struct capture *capture, const struct secrets *secrets)
{
    struct parties parties = {0};
    for (size_t i = 0; i < capture->count; i++) {
        struct captured *message = &capture->messages[i];
        if (message->content == CONTENT_SIP) {
            message->plain = message->pdu;
            parties_survey_sip(&parties, message);
        }
    }
    for (size_t i = 0; i < capture->count; i++) {
        struct captured *message = &capture->messages[i];
        if (message->content == CONTENT_SIP && !message->carrier.labelled) {
            parties_place_sip(&parties, message);
        } else {
            message->connection = parties_place(&parties, &message->carrier);
            parties_connection(&parties, message->connection)->fallback_ordered |=
                message->carrier.orders_fallback;
        }
        if (message->content == CONTENT_NAS) {
            resolve_nas(&parties, capture, secrets, message);
        }
        if (message->content != CONTENT_NONE && !message->carrier.labelled) {
            find_original(&parties, capture, i);
        }
    }
    const size_t copies = keep_messages(&parties, capture);
    parties_free(&parties);
    return copies;
}
