/*
 * Whether the network believes what has not been proved: a wrong RES, or a message with no
 * integrity protection. It takes a forged message to show that, so these are followed too.
 */
#include "core/monitor/observation.h"
#include "nas/base/digest.h"

static uint16_t digest_of(struct bytes octets)
{
    return (uint16_t)digest_words(octets) | 1;
}

void proof_on_vector(struct proof_view *view, const struct aka_vector *vector)
{
    const struct aka_outcome *expected = &vector->expected;
    view->challenge = digest_of(BYTES_OF(vector->rand));
    view->expected = digest_of((struct bytes){expected->res, expected->res_length});
    view->response = RESPONSE_NONE;
}

/* An outside network shows no vector, but our own UE answers rightly whatever it answers. */
void proof_on_own_response(struct proof_view *view, const struct observation *seen)
{
    if (seen->watch->outside_network && seen->mobility->kind == MESSAGE_AUTHENTICATION_RESPONSE) {
        view->expected = digest_of(seen->mobility->res);
    }
}

static void forget_challenge(struct proof_view *view)
{
    view->challenge = view->expected = 0;
    view->response = RESPONSE_NONE;
    view->ksi = 0;
}

static void on_challenge(struct proof_view *view, const struct observation *seen)
{
    const uint16_t challenge = digest_of(seen->mobility->rand);
    if (challenge != view->challenge) {
        forget_challenge(view);
        view->challenge = challenge;
    }
    view->ksi = seen->mobility->ksi;
    view->response = view->response == RESPONSE_NONE ? RESPONSE_AWAITED : view->response;
}

/* Of several responses to one challenge, the network may have taken any. */
static void on_response(struct proof_view *view, const struct observation *seen)
{
    const uint16_t given = digest_of(seen->mobility->res);
    const enum response response = !view->expected           ? RESPONSE_UNCHECKED
                                   : given == view->expected ? RESPONSE_RIGHT
                                                             : RESPONSE_WRONG;
    if (view->response != RESPONSE_NONE && response > view->response) {
        view->response = (uint8_t)response;
    }
}

/* The message shows that the network takes the UE for authenticated. */
static void judge_response(struct proof_view *view, const struct observation *seen)
{
    enum response response = view->response;
    const enum response_check check = seen->watch->response;
    if (response == RESPONSE_UNCHECKED && check == CHECK_LATER &&
        seen->mobility->kind == MESSAGE_SECURITY_MODE_COMMAND) {
        return;
    }
    if (response == RESPONSE_UNCHECKED && (check == CHECK_RIGHT || check == CHECK_WRONG)) {
        response = check == CHECK_RIGHT ? RESPONSE_RIGHT : RESPONSE_WRONG;
    }
    if (response == RESPONSE_WRONG) {
        observation_violates(seen, RULE_WRONG_RES,
                             CLAUSE(seen->system, "4.7.7.5", "5.4.2.5", "5.4.1.3.5"),
                             "%s follows a response to the challenge that is not the right one",
                             observation_name(seen));
    } else if (response != RESPONSE_NONE) {
        const bool unseen = response == RESPONSE_AWAITED || check == CHECK_NO_CHALLENGE;
        const enum finding why_unseen = seen->gap ? seen->gap : FINDING_MISSING;
        observation_count(seen, RULE_WRONG_RES,
                          response == RESPONSE_RIGHT ? FINDING_HELD
                          : unseen                   ? why_unseen
                          : check == CHECK_NO_KEYS   ? FINDING_NO_KEYS
                          : check == CHECK_UNCLEAR   ? FINDING_NOT_VISIBLE
                                                     : FINDING_WRONG_KEYS);
    }
    forget_challenge(view);
}

static void follow_challenge(struct proof_view *view, const struct observation *seen)
{
    const struct mobility_content *mobility = seen->mobility;
    switch (mobility->kind) {
    case MESSAGE_AUTHENTICATION_REQUEST:
        on_challenge(view, seen);
        break;
    case MESSAGE_SECURITY_MODE_COMMAND:
        view->keys_taken = mobility->integrity != ALGORITHM_NULL && mobility->ksi == view->ksi;
        if (view->keys_taken) {
            judge_response(view, seen);
        }
        break;
    case MESSAGE_ATTACH_ACCEPT:
    case MESSAGE_UPDATE_ACCEPT:
    case MESSAGE_SERVICE_ACCEPT:
        /* An emergency may go on after a failed challenge (TS 33.401 15.2.2). */
        if (view->keys_taken || view->normal_attach) {
            judge_response(view, seen);
        }
        __attribute__((fallthrough));
    case MESSAGE_AUTHENTICATION_REJECT:
    case MESSAGE_ATTACH_REJECT:
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
        forget_challenge(view);
        view->keys_taken = view->normal_attach = false;
        break;
    default:
        break;
    }
}

/* The message that would show that the network has acted on this one; else MESSAGE_NONE. */
static enum message_kind consent_to(const struct proof_view *view, const struct observation *seen)
{
    switch (seen->mobility->kind) {
    case MESSAGE_SECURITY_MODE_COMPLETE:
    case MESSAGE_UPDATE_REQUEST:
        return MESSAGE_ATTACH_ACCEPT;
    case MESSAGE_SERVICE_REQUEST:
        return MESSAGE_SERVICE_ACCEPT;
    case MESSAGE_DETACH_REQUEST:
        /* As the first message of a connection, it may be believed. */
        return view->secured ? MESSAGE_DETACH_ACCEPT : MESSAGE_NONE;
    case MESSAGE_NONE:
        return seen->session->kind == MESSAGE_SESSION_REQUEST   ? MESSAGE_SESSION_ACCEPT
               : seen->session->kind == MESSAGE_RELEASE_REQUEST ? MESSAGE_RELEASE_COMMAND
                                                                : MESSAGE_NONE;
    default:
        return MESSAGE_NONE;
    }
}

static void follow_uplink_protection(struct proof_view *view, const struct observation *seen)
{
    const enum fact protected = seen->protection;
    const uint32_t connection = seen->signal->radio.connection;
    const bool numbered = connection != ANY_CONNECTION;
    view->secured &= numbered ? (uint8_t)connection == view->connection
                              : seen->watch->continues_connection ||
                                    (seen->forged && observation_shows_core(seen));
    view->connection = numbered ? (uint8_t)connection : view->connection;
    view->keyed &= seen->mobility->kind != MESSAGE_ATTACH_REQUEST;
    const enum message_kind consent = consent_to(view, seen);
    view->secured |= view->keyed && protected == FACT_YES && !observation_is_request(seen);
    if (!view->keyed || consent == MESSAGE_NONE) {
        return;
    }
    /* An answer may be to an earlier request of the same kind, which was in order. */
    const uint8_t transaction = seen->session->transaction;
    const bool again =
        view->consent == consent && view->protection != FACT_NO && view->transaction == transaction;
    if (!again || protected != FACT_NO) {
        view->consent = (uint8_t)consent;
        view->transaction = transaction;
        view->protection = (uint8_t) protected;
        view->answered = false;
    }
}

static void follow_downlink_protection(struct proof_view *view, const struct observation *seen)
{
    const enum message_kind kind = seen->mobility->kind;
    const bool in_session = view->consent >= MESSAGE_SESSION_REQUEST;
    if (kind == MESSAGE_SECURITY_MODE_COMMAND) {
        view->keyed = seen->mobility->integrity != ALGORITHM_NULL;
    }
    if (kind == MESSAGE_AUTHENTICATION_REQUEST || kind == MESSAGE_SECURITY_MODE_COMMAND) {
        view->consent = MESSAGE_NONE;
    }
    const bool consents = in_session ? seen->session->kind == view->consent &&
                                           seen->session->transaction == view->transaction
                                     : (kind == MESSAGE_UPDATE_ACCEPT ? MESSAGE_ATTACH_ACCEPT
                                                                      : kind) == view->consent;
    if (view->consent == MESSAGE_NONE || !consents || view->answered) {
        return;
    }
    if (view->protection == FACT_NO) {
        observation_violates(
            seen, RULE_UNPROTECTED_ACCEPTED, CLAUSE(seen->system, "", "4.4.4.3", "4.4.4.3"),
            "%s answers a message that had no integrity protection", observation_name(seen));
    } else {
        observation_count(seen, RULE_UNPROTECTED_ACCEPTED,
                          view->protection == FACT_YES ? FINDING_HELD : FINDING_NO_HEADERS);
    }
    view->answered = true;
    /* Only the accept of a session is sent again with nothing in between. */
    if (!in_session) {
        view->consent = view->protection = 0;
        view->answered = false;
    }
}

void proof_on_message(struct proof_view *view, const struct observation *seen)
{
    const struct mobility_content *mobility = seen->mobility;
    if (seen->direction == DOWNLINK) {
        follow_challenge(view, seen);
        follow_downlink_protection(view, seen);
        return;
    }
    if (mobility->kind == MESSAGE_AUTHENTICATION_RESPONSE) {
        on_response(view, seen);
    } else if (observation_is_request(seen)) {
        view->normal_attach = mobility->kind == MESSAGE_ATTACH_REQUEST && !mobility->emergency &&
                              !seen->signal->radio.emergency && !seen->session->emergency &&
                              view->response == RESPONSE_NONE;
    }
    if (seen->system != SYSTEM_GPRS) {
        follow_uplink_protection(view, seen);
    }
}

/* What could not be read may have been the right response, or the protected request. */
void proof_lose_track(struct proof_view *view)
{
    if (view->response == RESPONSE_WRONG) {
        forget_challenge(view);
    }
    view->normal_attach &= view->response != RESPONSE_NONE;
    view->consent = view->protection = view->transaction = 0;
}
