#include "nas/ue/authentication.h"

#include <string.h>

#include "nas/ue/abort.h"
#include "nas/ue/challenge.h"
#include "nas/ue/connection.h"
#include "nas/ue/fallback.h"
#include "nas/ue/guard.h"
#include "nas/ue/identity.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/session.h"

enum {
    FAILURES_MAX = 3
};

void ue_on_authentication_timeout(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const char *clause = CLAUSE(ue->system, "4.7.7.6", "5.4.2.7", "5.4.1.3.7");
    if (ue_signals_emergency(ue)) {
        outbox_decide(turn->out, "network genuine", "assumed",
                      "an emergency goes on with the present security context", clause);
        ue_end_challenge_failures(turn);
        ue->registration.emergency_only = ue_in(ue, ANY_ATTACHED);
        ue_close_ordinary_sessions(ue, SESSION_ACTIVE);
        return;
    }
    outbox_decide(turn->out, "network genuine", "no",
                  "it failed the authentication check, so the cell is barred", clause);
    ue->restrictions.barred_cells |= BIT(ue->cell.index);
    ue_start(turn, TIMER_CELL_BARRED);
    ue_disconnect(turn, FAILED_ATTEMPT);
}

struct refusal_of_challenge {
    uint8_t cause;
    const char *reason;
};

static const struct refusal_of_challenge usim_refusals[] = {
    [AKA_MAC_FAILURE] = {CAUSE_MAC_FAILURE, "the MAC in AUTN is wrong"},
    [AKA_SYNCH_FAILURE] = {CAUSE_SYNCH_FAILURE, "the sequence number is not fresh"},
    [AKA_WRONG_SYSTEM] = {CAUSE_WRONG_SYSTEM_AUTHENTICATION, "the separation bit is not set"},
};

static void report_failure(struct ue_turn *turn, struct refusal_of_challenge refusal,
                           const uint8_t *auts)
{
    struct ue *ue = turn->ue;
    const bool synch = refusal.cause == CAUSE_SYNCH_FAILURE;
    outbox_decide(turn->out, "challenge", "refused", refusal.reason,
                  CLAUSE(ue->system, "4.7.7.5.1", "5.4.2.6", "5.4.1.3.6"));
    ue_forget_challenge(turn);
    ue_stop_guard(turn);
    if (++ue->challenge.failures >= FAILURES_MAX && !ue_signals_emergency(ue)) {
        ue_on_authentication_timeout(turn);
        return;
    }
    ue_send(turn, &(struct nas_content){.mobility = {.kind = MESSAGE_AUTHENTICATION_FAILURE,
                                                     .cause = refusal.cause,
                                                     .auts = {auts, synch ? AUTS_SIZE : 0}}});
    if (ue_in_fallback_procedure(ue)) {
        /* TS 24.501 5.4.1.3.7: the UE gives the procedure up, and looks for E-UTRA. */
        ue->challenge.failures = 0;
        ue_lose_connection(turn, FAILED_ATTEMPT);
        return;
    }
    ue_start(turn, synch ? TIMER_SYNCH_FAILURE : TIMER_MAC_FAILURE);
}

/* False if the USIM refuses the challenge. */
static bool run_usim(struct ue_turn *turn, const struct mobility_content *request)
{
    struct ue *ue = turn->ue;
    struct challenge *challenge = &ue->challenge;
    const struct aka_binding binding = {ue->system, ue->cell.area.plmn, &ue->usim.imsi,
                                        request->abba};
    const struct subscriber_keys keys = ue_usim_keys(ue, turn->settings);
    struct aka_outcome outcome = {0};
    uint8_t auts[AUTS_SIZE];
    const enum aka_result result =
        request->rand.length != RAND_SIZE || request->autn.length != AUTN_SIZE
            ? AKA_MAC_FAILURE
            : aka_answer(&keys, &binding, &ue->usim.sqn, request->rand.data, request->autn.data,
                         &outcome, auts);
    if (result != AKA_OK) {
        report_failure(turn, usim_refusals[result], auts);
        return false;
    }
    memcpy(challenge->rand, request->rand.data, RAND_SIZE);
    challenge->outcome = outcome;
    challenge->answered = challenge->key_unused = true;
    ue_start(turn, TIMER_CHALLENGE_KEPT);
    return true;
}

static void respond(struct ue_turn *turn, const struct mobility_content *request, struct bytes res)
{
    struct nas_content response = {.mobility = {.kind = MESSAGE_AUTHENTICATION_RESPONSE,
                                                .reference = request->reference,
                                                .res = res}};
    if (request->imeisv_requested) {
        ue_identify(turn, IDENTITY_IMEISV, &response.mobility);
    }
    ue_send(turn, &response);
}

void ue_on_authentication_request(struct ue_turn *turn, const struct mobility_content *request)
{
    struct ue *ue = turn->ue;
    struct challenge *challenge = &ue->challenge;
    if (ue->system == SYSTEM_GPRS && request->rand.length == 0) {
        /* TS 24.008 4.7.7.2: it only sets the ciphering, or asks for the IMEISV. */
        respond(turn, request, (struct bytes){0});
        return;
    }
    if (!ue_usim_valid(ue)) {
        outbox_decide(turn->out, "challenge", "ignored", "there is no valid USIM",
                      CLAUSE(ue->system, "4.7.7.2", "5.4.2.1", "5.4.1.3.1"));
        return;
    }
    ue_stop_failure_timers(turn);
    if (ue->system == SYSTEM_5GS && ue->registration.authenticated && ue->security.active &&
        ue->security.ksi == request->ksi) {
        report_failure(turn, (struct refusal_of_challenge){CAUSE_KSI_IN_USE, "its ngKSI is in use"},
                       NULL);
        return;
    }
    /* A repeated challenge gets the stored answer: the USIM would find it stale. */
    const bool repeated =
        challenge->answered && bytes_equal(request->rand, BYTES_OF(challenge->rand));
    if (!repeated && !run_usim(turn, request)) {
        return;
    }
    challenge->ksi = request->ksi;
    ue_end_challenge_failures(turn);
    if (ue->system == SYSTEM_GPRS) {
        ue->secured = ue->registration.authenticated = true;
    }
    respond(turn, request, (struct bytes){challenge->outcome.res, challenge->outcome.res_length});
}

void ue_on_authentication_reject(struct ue_turn *turn, bool integrity_checked)
{
    struct ue *ue = turn->ue;
    const bool challenged = ue_runs(ue, TIMER_CHALLENGE_KEPT) || ue_runs(ue, TIMER_MAC_FAILURE) ||
                            ue_runs(ue, TIMER_SYNCH_FAILURE);
    if (!integrity_checked && !challenged && ue->system != SYSTEM_GPRS) {
        outbox_decide(turn->out, "message", "discarded",
                      "it is unprotected, and follows no challenge",
                      CLAUSE(ue->system, "", "5.4.2.5", "5.4.1.3.5"));
        return;
    }
    ue_stop_guard(turn);
    ue_note_failure(turn, "authentication was rejected");
    ue_fire(turn, ON_AUTHENTICATION_REJECTED);
    ue_end_registration(turn, "authentication was rejected");
    ue_forget_identities(turn);
    ue_forget_challenge(turn);
    ue_end_challenge_failures(turn);
    ue_invalidate_usim(turn, !integrity_checked);
    ue_await_release(turn);
}
