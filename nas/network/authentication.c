#include "nas/network/authentication.h"

#include <string.h>

#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/identity.h"
#include "nas/network/proof.h"
#include "nas/network/regulation_check.h"
#include "nas/network/security_mode.h"
#include "nas/network/send.h"

static const char *emergency_clause(const struct node_turn *turn)
{
    return node_rules(turn)->emer_with_reject
               ? turn->context->relocated ? "Annex C item 5" : "Annex C item 3"
               : CLAUSE(turn->system, "4.7.3.1.2", "5.5.1.2.3", "5.5.1.2.3");
}

/* Why there is no challenge, or NULL if there is one. */
static const char *reason_to_skip(const struct node_turn *turn)
{
    const struct context *context = turn->context;
    const struct network_settings *settings = turn->settings;
    if (!node_has_imsi(context)) {
        return "the UE is known by its IMEI alone";
    }
    if (!node_can_protect(turn)) {
        return "the UE offers no integrity algorithm to use the keys with";
    }
    if (turn->request->procedure == PROCEDURE_ATTACH) {
        if (turn->request->verified && !settings->always_authenticate &&
            !(context->emergency_only && node_rules(turn)->emergency_always_challenged)) {
            return "the request came under the current keys";
        }
        return settings->emergency_authentication == AUTHENTICATE_NOBODY && node_lenient(turn)
                   ? "the regulation admits the UE whatever the result"
                   : NULL;
    }
    if (context->relocated && settings->check_after_relocation) {
        return NULL;
    }
    if (!context->owner.authenticated) {
        return "the UE is attached for an emergency without authentication";
    }
    return turn->request->verified && !settings->always_authenticate
               ? "the request came under the current keys"
               : NULL;
}

static void ask_for_vector(struct node_turn *turn, const uint8_t *auts)
{
    struct request *request = turn->request;
    struct vector_request question = {.imsi = turn->context->owner.imsi, .resynchronise = auts};
    if (!question.imsi.text[0]) {
        question.suci_length = request->suci_length;
        memcpy(question.suci, request->suci, sizeof question.suci);
    }
    if (auts) {
        memcpy(question.rand, request->vector.rand, RAND_SIZE);
        memcpy(question.auts, auts, AUTS_SIZE);
    }
    request->reference = node_tell(turn, SIGNAL_VECTOR_REQUEST, NODE_HSS, AS_PAYLOAD(&question));
    node_await(turn, AWAIT_VECTOR, NULL);
}

/* The new key set must not bear the number of one that the UE holds. */
static void choose_ksi(struct request *request)
{
    request->ksi = request->ksi >= KSI_NONE - 1 ? 0 : request->ksi + 1;
}

bool node_authenticate(struct node_turn *turn)
{
    struct request *request = turn->request;
    if (!node_can_protect(turn) && !node_lenient(turn)) {
        outbox_decide(turn->out, "security capabilities", "not acceptable",
                      "the UE offers no integrity algorithm but the null one",
                      CLAUSE(turn->system, "", "5.5.1.2.7", "5.5.1.2.8"));
        node_reject(turn, CAUSE_CAPABILITY_MISMATCH, NULL);
        return false;
    }
    const char *skip = reason_to_skip(turn);
    if (skip) {
        outbox_decide(turn->out, "authentication", "skipped", skip,
                      turn->context->emergency_only
                          ? emergency_clause(turn)
                          : CLAUSE(turn->system, "4.7.7.1", "5.4.2.2", "5.4.1.3.2"));
        return true;
    }
    choose_ksi(request);
    ask_for_vector(turn, NULL);
    return false;
}

void node_send_challenge(struct node_turn *turn)
{
    const struct request *request = turn->request;
    node_send(
        turn,
        &(struct nas_content){.mobility = {.kind = MESSAGE_AUTHENTICATION_REQUEST,
                                           .ksi = request->ksi,
                                           .reference = request->resynchronised,
                                           .imeisv_requested = !turn->context->owner.imei.text[0],
                                           .rand = BYTES_OF(request->vector.rand),
                                           .autn = BYTES_OF(request->vector.autn)}},
        EMER_ABSENT);
}

static bool fail(struct node_turn *turn, const char *reason)
{
    struct request *request = turn->request;
    outbox_decide(turn->out, "authentication", "failed", reason,
                  CLAUSE(turn->system, "4.7.7.5", "5.4.2.5", "5.4.1.3.5"));
    request->authentication = OUTCOME_FAILED;
    request->imsi_refused = true;
    if (request->challenged && !request->imsi_asked && !request->verified) {
        node_await(turn, AWAIT_IMSI, node_send_identity_request);
        return false;
    }
    return true;
}

bool node_on_vector(struct node_turn *turn, const struct signal *answer)
{
    const struct vector_answer *content = PAYLOAD(struct vector_answer, answer);
    if (!node_core_answered(turn, AWAIT_VECTOR, answer)) {
        return false;
    }
    if (!content->known) {
        return fail(turn, "the subscriber store does not know the IMSI");
    }
    turn->context->owner.imsi = content->imsi;
    turn->request->vector = content->vector;
    turn->request->challenged = true;
    node_await(turn, AWAIT_RESPONSE, node_send_challenge);
    return false;
}

static void succeed(struct node_turn *turn)
{
    struct context *context = turn->context;
    outbox_decide(turn->out, "authentication", "succeeded", "the response is the expected one",
                  CLAUSE(turn->system, "4.7.7.3", "5.4.2.4", "5.4.1.3.4"));
    turn->request->authentication = OUTCOME_SUCCEEDED;
    context->owner.authenticated = true;
    context->validity.imsi = VALID;
    turn->request->proof = PROOF_GIVEN;
    node_take_as_proven(turn);
}

/* TS 24.501 5.4.1.3.7 e */
static void challenge_under_other_ksi(struct node_turn *turn)
{
    if (++turn->request->ksi_refusals < KSI_NONE) {
        choose_ksi(turn->request);
        node_await(turn, AWAIT_RESPONSE, node_send_challenge);
    } else {
        node_abort(turn, "the UE refused every ngKSI");
        node_release(turn);
    }
}

bool node_on_authentication_answer(struct node_turn *turn, const struct mobility_content *answer)
{
    struct request *request = turn->request;
    const struct aka_outcome *expected = &request->vector.expected;
    const bool failure = answer->kind == MESSAGE_AUTHENTICATION_FAILURE;
    /* TS 24.008 4.7.7.3: a response to an earlier challenge is told by its reference number. */
    const bool stale =
        turn->system == SYSTEM_GPRS && !failure && answer->reference != request->resynchronised;
    if (stale || !node_answered(turn, AWAIT_RESPONSE)) {
        return false;
    }
    if (!failure) {
        node_learn_identity(turn, &answer->identity);
        if (!bytes_equal(answer->res, (struct bytes){expected->res, expected->res_length}) &&
            !node_has_quirk(turn, QUIRK_ACCEPT_WRONG_RES)) {
            return fail(turn, "the response is not the expected one");
        }
        succeed(turn);
        return true;
    }
    if (answer->cause == CAUSE_KSI_IN_USE && turn->system == SYSTEM_5GS) {
        challenge_under_other_ksi(turn);
        return false;
    }
    if (answer->cause != CAUSE_SYNCH_FAILURE || answer->auts.length != AUTS_SIZE) {
        return fail(turn, "the UE refused the challenge");
    }
    if (request->resynchronised) {
        return fail(turn, "the sequence number was refused twice");
    }
    request->resynchronised = true;
    ask_for_vector(turn, answer->auts.data);
    return false;
}

/* A caller is told to attach anew, which keeps its USIM valid. */
static void turn_away_unproven(struct node_turn *turn)
{
    const struct request *request = turn->request;
    if (request->emergency && !node_has_emergency_session(turn->context)) {
        node_reject(turn, CAUSE_UNKNOWN_IDENTITY, NULL);
    } else if (request->imsi_refused && request->challenged) {
        node_reject_authentication(turn);
    } else {
        node_reject(turn, node_refusal_cause(turn), NULL);
    }
}

bool node_judge_authentication(struct node_turn *turn)
{
    struct context *context = turn->context;
    const struct request *request = turn->request;
    const bool failed = request->authentication == OUTCOME_FAILED;
    if (request->authentication == OUTCOME_SUCCEEDED || (request->verified && !failed)) {
        return true;
    }
    /* TS 33.401 15.2.1.2: the current keys do for an emergency when no vector can be had. */
    if (request->verified && !request->imsi_refused && context->emergency_only &&
        request->procedure == PROCEDURE_ATTACH) {
        return true;
    }
    const bool lenient = node_lenient(turn);
    if (request->proof != PROOF_GIVEN && !lenient) {
        turn_away_unproven(turn);
        return false;
    }
    turn->request->proof = PROOF_GIVEN;
    node_take_as_proven(turn);
    /* TS 33.401 15.2.2.2: keys that still work are kept for an emergency. */
    if (!request->verified || (request->imsi_refused && !lenient)) {
        context->owner.authenticated = false;
        context->validity.imsi = request->imsi_refused ? INVALID : VALIDITY_UNKNOWN;
    }
    if (lenient) {
        if (failed) {
            outbox_decide(turn->out, "go on after failed authentication", "yes",
                          "the regulation admits an emergency without it", emergency_clause(turn));
        }
        node_restrict(turn);
        return true;
    }
    if (context->emergency_only || request->imsi_refused) {
        node_admits(turn, context->validity);
    }
    /* This reject makes the USIM invalid, so it is not sent when the subscriber store was silent.
     */
    if (request->imsi_refused && request->challenged) {
        node_reject_authentication(turn);
    } else {
        node_reject(turn, node_refusal_cause(turn), NULL);
    }
    return false;
}
