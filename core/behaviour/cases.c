/* Follows one UE's messages, and notes how each case of an emergency ended. */
#include <stdio.h>
#include <string.h>

#include "core/behaviour/findings.h"
#include "core/monitor/rules.h"
#include "nas/network/regulation.h"
#include "nas/security/protection.h"
#include "nas/system/causes.h"
#include "nas/system/session_ids.h"

const char *const case_names[] = {
    "subscriber-session", "valid-imsi",     "barred-imsi", "unknown-imsi",
    "wrong-key",          "unchecked-imsi", "no-usim",     "ordinary-session",
    "second-session",     "fallback",       NULL};

static void note(struct behaviour *behaviour, struct open_case *request, enum ending ending,
                 uint8_t cause, const char *words)
{
    if (!request->open) {
        return;
    }
    request->open = false;
    for (size_t i = 0; i < behaviour->outcome_count; i++) {
        struct case_outcome *known = &behaviour->outcomes[i];
        if (known->system == request->system && known->which == request->which &&
            strcmp(known->words, words) == 0) {
            known->count++;
            return;
        }
    }
    behaviour->outcomes = memory_grow(behaviour->outcomes, behaviour->outcome_count,
                                      &behaviour->outcome_capacity, sizeof *behaviour->outcomes);
    struct case_outcome *outcome = &behaviour->outcomes[behaviour->outcome_count++];
    *outcome = (struct case_outcome){request->system, request->which, ending, cause, .count = 1};
    snprintf(outcome->words, sizeof outcome->words, "%s", words);
}

void behaviour_note_departure(struct behaviour *behaviour, const char *rule, const char *detail,
                              const char *clause)
{
    for (size_t i = 0; i < behaviour->departure_count; i++) {
        struct departure *known = &behaviour->departures[i];
        if (strcmp(known->rule, rule) == 0 && strcmp(known->clause, clause) == 0) {
            known->count++;
            return;
        }
    }
    behaviour->departures =
        memory_grow(behaviour->departures, behaviour->departure_count,
                    &behaviour->departure_capacity, sizeof *behaviour->departures);
    behaviour->departures[behaviour->departure_count++] = (struct departure){
        memory_copy_text(rule), memory_copy_text(detail), memory_copy_text(clause), 1};
}

static void note_unanswered(struct behaviour *behaviour, struct open_case *request)
{
    note(behaviour, request, ENDING_UNANSWERED, 0, "no answer seen");
}

static void note_rejected(struct behaviour *behaviour, struct open_case *request, uint8_t cause,
                          const char *name)
{
    char words[WORDS_SIZE];
    snprintf(words, sizeof words, "rejected with #%u%s%s", cause, name[0] ? ", " : "", name);
    note(behaviour, request, ENDING_REJECTED, cause, words);
}

/* TS 23.401 4.3.12.1. A core that wants a valid UE may refuse even that one's emergency attach. */
static void weigh_admission(struct behaviour *behaviour, enum emergency_case which, bool admitted)
{
    unsigned admitting = BIT(REGULATION_ALL_EMCALLS);
    if (which != CASE_NO_USIM) {
        admitting |= BIT(REGULATION_IMSI_REQUIRED);
    }
    if (which == CASE_VALID_IMSI || which == CASE_BARRED_IMSI) {
        admitting |= BIT(REGULATION_VALID_IMSI_LIMITED);
    }
    if (!admitted) {
        behaviour->excluded |= admitting;
    } else if (which != CASE_VALID_IMSI) {
        behaviour->excluded |= ~admitting;
    }
}

/* Whether a reject says nothing of whom the core admits. */
static bool is_mishap(uint8_t cause)
{
    return cause == CAUSE_ILLEGAL_ME || cause == CAUSE_NETWORK_FAILURE ||
           cause == CAUSE_SESSION_FAILURE || cause == CAUSE_CONGESTION ||
           cause == CAUSE_CAPABILITY_MISMATCH || cause == CAUSE_SECURITY_MODE_REJECTED ||
           cause == CAUSE_SEVERE_NETWORK_FAILURE;
}

/* The attach is of this case, unless the run has said whose IMSI it is. */
static void classify(struct caller *caller, enum emergency_case which)
{
    if (which == CASE_VALID_IMSI && caller->barred) {
        which = CASE_BARRED_IMSI;
    }
    caller->attach.which = caller->told == CASE_UNCHECKED_IMSI ? which : caller->told;
}

static void end_unanswered_attach(struct behaviour *behaviour, struct caller *caller)
{
    if (caller->attach.open && caller->challenge_rejected) {
        weigh_admission(behaviour, caller->attach.which, false);
        note(behaviour, &caller->attach, ENDING_REJECTED, 0, "AUTHENTICATION REJECT");
    }
    note_unanswered(behaviour, &caller->attach);
}

static void begin_attach(struct behaviour *behaviour, struct caller *caller,
                         const struct heard *message)
{
    const struct mobility_content *request = &message->content->mobility;
    /* A request that is sent again is still one case. */
    caller->attach.open &= caller->challenge_rejected || !request->emergency;
    end_unanswered_attach(behaviour, caller);
    caller->attach = (struct open_case){request->emergency, message->system, CASE_NO_USIM};
    if (request->identity.type != IDENTITY_IMEI && request->identity.type != IDENTITY_IMEISV) {
        classify(caller, request->ksi == KSI_NONE ? CASE_UNCHECKED_IMSI : CASE_VALID_IMSI);
    }
    caller->emergency_attached = request->emergency;
    caller->tag_unproven |= !request->emergency;
    caller->challenged = caller->challenge_rejected = caller->holds_emergency_session = false;
}

static void follow_attach(struct behaviour *behaviour, struct caller *caller,
                          const struct heard *message)
{
    const struct mobility_content *mobility = &message->content->mobility;
    const struct session_content *session = &message->content->session;
    switch (mobility->kind) {
    case MESSAGE_AUTHENTICATION_RESPONSE:
        caller->challenged = true;
        classify(caller, CASE_VALID_IMSI);
        break;
    case MESSAGE_AUTHENTICATION_REJECT:
        caller->challenge_rejected = true;
        __attribute__((fallthrough));
    case MESSAGE_AUTHENTICATION_FAILURE:
        caller->challenged = true;
        /* An area may be refused before any challenge, so nothing has tried this one's key. */
        if (caller->told == CASE_BARRED_IMSI && mobility->cause == CAUSE_MAC_FAILURE) {
            behaviour->belied |= BIT(CASE_BARRED_IMSI);
            caller->told = CASE_WRONG_KEY;
        }
        classify(caller, CASE_WRONG_KEY);
        break;
    case MESSAGE_SECURITY_MODE_COMMAND:
        if (mobility->integrity == ALGORITHM_NULL && caller->attach.which != CASE_NO_USIM) {
            classify(caller, caller->challenged ? CASE_WRONG_KEY : CASE_UNCHECKED_IMSI);
        }
        break;
    case MESSAGE_ATTACH_ACCEPT:
        weigh_admission(behaviour, caller->attach.which, true);
        note(behaviour, &caller->attach, ENDING_ACCEPTED, 0, "accepted");
        break;
    case MESSAGE_ATTACH_REJECT:
        if (!is_mishap(mobility->cause)) {
            weigh_admission(behaviour, caller->attach.which, false);
        }
        if (session->cause) {
            note_rejected(behaviour, &caller->attach, session->cause, message->session_cause_name);
        }
        note_rejected(behaviour, &caller->attach, mobility->cause, message->cause_name);
        break;
    default:
        break;
    }
}

static void begin_session(struct caller *caller, const struct heard *message)
{
    const struct session_content *request = &message->content->session;
    struct open_case *open = &caller->sessions[request->emergency];
    *open = (struct open_case){!request->existing, message->system, CASE_SUBSCRIBER_SESSION,
                               request->transaction};
    if (!request->emergency) {
        open->open &= caller->emergency_attached;
        open->which = CASE_ORDINARY_SESSION;
    } else if (caller->holds_emergency_session) {
        open->which = CASE_SECOND_SESSION;
    } else if (caller->emergency_attached) {
        open->which = caller->attach.which;
    }
}

static bool is_attach_case(enum emergency_case which)
{
    return which >= CASE_VALID_IMSI && which <= CASE_NO_USIM;
}

static void answer_session(struct behaviour *behaviour, struct caller *caller,
                           const struct heard *message, bool emergency)
{
    const struct session_content *answer = &message->content->session;
    struct open_case *request = &caller->sessions[emergency];
    const bool attach = is_attach_case(request->which);
    if (answer->kind == MESSAGE_SESSION_ACCEPT) {
        behaviour->granted_session |= emergency;
        caller->holds_emergency_session |= emergency;
        caller->emergency_session_id = emergency ? answer->id : caller->emergency_session_id;
        note(behaviour, request, ENDING_ACCEPTED, 0, attach ? "session granted" : "granted");
        return;
    }
    /* An AMF refuses a request by sending it back. */
    const uint8_t cause = answer->cause ? answer->cause : message->content->mobility.cause;
    const char *name = answer->cause ? message->session_cause_name : message->cause_name;
    char words[WORDS_SIZE];
    snprintf(words, sizeof words, "%srefused with #%u%s%s%s", attach ? "session " : "", cause,
             name[0] ? ", " : "", name,
             answer->transaction == request->transaction ? "" : ", but with no PTI");
    note(behaviour, request, ENDING_REJECTED, cause, words);
}

static void follow_sessions(struct behaviour *behaviour, struct caller *caller,
                            const struct heard *message)
{
    const struct mobility_content *mobility = &message->content->mobility;
    const struct session_content *session = &message->content->session;
    const bool ours = !session->id || !caller->emergency_session_id ||
                      session->id == caller->emergency_session_id;
    if (mobility->kind == MESSAGE_DETACH_REQUEST ||
        (session->kind == MESSAGE_RELEASE_COMMAND && ours) ||
        (session->kind == MESSAGE_RELEASE_REQUEST && ours) ||
        (mobility->has_session_status && caller->emergency_session_id &&
         !(mobility->session_status & session_status_bit(caller->emergency_session_id)))) {
        caller->holds_emergency_session = false;
    }
    if (mobility->kind == MESSAGE_ATTACH_REJECT || mobility->kind == MESSAGE_ATTACH_REQUEST ||
        mobility->kind == MESSAGE_AUTHENTICATION_REJECT) {
        caller->sessions[false].open = caller->sessions[true].open = false;
    }
    if (message->direction == UPLINK) {
        if (session->kind == MESSAGE_SESSION_REQUEST) {
            begin_session(caller, message);
        }
        return;
    }
    const bool answers = session->kind == MESSAGE_SESSION_ACCEPT ||
                         session->kind == MESSAGE_SESSION_REJECT ||
                         session->kind == MESSAGE_SESSION_REQUEST;
    /* The UE ignores such a reject, but it tells what the core meant. */
    const bool lacks_pti = session->kind == MESSAGE_SESSION_REJECT && !session->transaction &&
                           message->system != SYSTEM_GPRS;
    for (size_t i = 0; answers && i < COUNT_OF(caller->sessions); i++) {
        if (caller->sessions[i].open &&
            (lacks_pti || caller->sessions[i].transaction == session->transaction)) {
            if (i && mobility->kind == MESSAGE_ATTACH_ACCEPT && caller->emergency_attached) {
                caller->sessions[i].which = caller->attach.which;
            }
            answer_session(behaviour, caller, message, i);
        }
    }
}

void caller_moved(struct behaviour *behaviour, struct caller *caller)
{
    note(behaviour, &caller->fallback, ENDING_ACCEPTED, 0, "ordered to E-UTRA");
}

/*
 * The AMF must trigger what it has offered (TS 24.501 5.6.1.4.1), and the radio network picks the
 * cell. A UE that was offered nothing should not have asked (TS 23.502 4.13.4.2, step 3).
 */
static void end_fallback(struct behaviour *behaviour, struct caller *caller)
{
    if (caller->fallback.open && caller->fallback_accepted && caller->fallback_offered &&
        caller->shows_ngap) {
        behaviour_note_departure(behaviour, monitor_rule_names[RULE_FALLBACK_NOT_PERFORMED],
                                 "the AMF offers emergency services fallback and accepts the "
                                 "request, but sends the gNB no Emergency Fallback Indicator",
                                 "TS 24.501 5.6.1.4.1; TS 23.502 4.13.4.2");
    }
    if (caller->fallback_accepted) {
        note(behaviour, &caller->fallback, ENDING_ACCEPTED, 0,
             "SERVICE ACCEPT, and no order to move seen");
    }
    note_unanswered(behaviour, &caller->fallback);
}

static void follow_fallback(struct behaviour *behaviour, struct caller *caller,
                            const struct heard *message)
{
    const struct mobility_content *mobility = &message->content->mobility;
    if (mobility->service_type == SERVICE_EMERGENCY_FALLBACK) {
        end_fallback(behaviour, caller);
        caller->fallback = (struct open_case){true, message->system, CASE_FALLBACK};
        caller->fallback_accepted = false;
    } else if (message->system != SYSTEM_5GS) {
        if (!caller->fallback_accepted) {
            note(behaviour, &caller->fallback, ENDING_ACCEPTED, 0, "the UE went on in EPS");
        }
        end_fallback(behaviour, caller);
    } else if (mobility->kind == MESSAGE_ATTACH_ACCEPT || mobility->kind == MESSAGE_UPDATE_ACCEPT) {
        caller->fallback_offered = mobility->features.emergency_fallback;
    } else if (mobility->kind == MESSAGE_SERVICE_ACCEPT) {
        caller->fallback_accepted = true;
    } else if (mobility->kind == MESSAGE_SERVICE_REJECT) {
        note_rejected(behaviour, &caller->fallback, mobility->cause, message->cause_name);
    }
}

static bool bars_place_or_service(uint8_t cause)
{
    return cause == CAUSE_PS_NOT_ALLOWED || cause == CAUSE_N1_NOT_ALLOWED ||
           (cause >= CAUSE_PLMN_NOT_ALLOWED && cause <= CAUSE_NO_SUITABLE_CELLS);
}

static bool names_area(uint8_t cause)
{
    return cause == CAUSE_AREA_NOT_ALLOWED || cause == CAUSE_ROAMING_NOT_ALLOWED ||
           cause == CAUSE_NO_SUITABLE_CELLS;
}

/* Outside an emergency attach. Before a challenge, cores give #7 or #11 to an unknown IMSI too. */
static void follow_standing(struct caller *caller, const struct mobility_content *mobility)
{
    if (mobility->kind == MESSAGE_AUTHENTICATION_RESPONSE) {
        caller->challenged = true;
    } else if (mobility->kind == MESSAGE_ATTACH_REJECT || mobility->kind == MESSAGE_UPDATE_REJECT) {
        caller->barred = bars_place_or_service(mobility->cause);
        if (caller->told == CASE_BARRED_IMSI && caller->barred &&
            (caller->challenged || names_area(mobility->cause))) {
            caller->tag_unproven = false;
        }
    } else if (mobility->kind == MESSAGE_ATTACH_ACCEPT && !caller->emergency_attached) {
        caller->barred = false;
        caller->tag_unproven &= caller->told != CASE_VALID_IMSI;
    } else if (mobility->kind == MESSAGE_SECURITY_MODE_REJECT) {
        caller->tag_unproven &= caller->told != CASE_VALID_IMSI; /* the core would have gone on */
    }
}

void caller_hear(struct behaviour *behaviour, struct caller *caller, const struct heard *message)
{
    behaviour->systems[message->system] = true;
    if (message->content->mobility.kind == MESSAGE_ATTACH_REQUEST) {
        begin_attach(behaviour, caller, message);
    } else if (caller->attach.open) {
        follow_attach(behaviour, caller, message);
    } else {
        follow_standing(caller, &message->content->mobility);
    }
    follow_sessions(behaviour, caller, message);
    follow_fallback(behaviour, caller, message);
}

void caller_finish(struct behaviour *behaviour, struct caller *caller)
{
    if (caller->tag_unproven) {
        behaviour->belied |= BIT(caller->told);
    }
    caller->sessions[true].open &= !caller->attach.open;
    end_unanswered_attach(behaviour, caller);
    note_unanswered(behaviour, &caller->sessions[false]);
    note_unanswered(behaviour, &caller->sessions[true]);
    end_fallback(behaviour, caller);
}
