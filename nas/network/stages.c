#include "nas/network/stages.h"

#include "nas/network/accept_reject.h"
#include "nas/network/admission.h"
#include "nas/network/authentication.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/detach.h"
#include "nas/network/duplicates.h"
#include "nas/network/identity.h"
#include "nas/network/security_mode.h"
#include "nas/network/session.h"
#include "nas/network/session_setup.h"

/* A request that came unverified, as from another system, has by now been shown to be the UE's. */
static bool match_sessions(struct node_turn *turn)
{
    node_match_session_status(turn);
    return true;
}

static bool reject_if_told(struct node_turn *turn)
{
    const uint8_t cause = turn->request->forced.cause;
    if (cause) {
        outbox_decide(turn->out, "request", "rejected", "the scenario orders it",
                      node_reject_clause(turn, turn->request->procedure));
        node_reject(turn, cause, NULL);
    }
    return !cause;
}

/* TS 23.060 6.5.3, TS 23.401 5.3.2.1, TS 23.502 4.2.2.2.2 */
static bool (*const stages[])(struct node_turn *turn) = {
    [STAGE_IDENTIFY] = node_identify,
    [STAGE_AUTHENTICATE] = node_authenticate,
    [STAGE_JUDGE_AUTHENTICATION] = node_judge_authentication,
    [STAGE_CLAIM_IMSI] = node_claim_imsi,
    [STAGE_SECURE] = node_secure,
    [STAGE_GIVE_EPS_ALGORITHMS] = node_give_eps_algorithms,
    [STAGE_MATCH_SESSIONS] = match_sessions,
    [STAGE_IDENTIFY_EQUIPMENT] = node_identify_equipment,
    [STAGE_FORCED_REJECT] = reject_if_told,
    [STAGE_UPDATE_LOCATION] = node_update_location,
    [STAGE_ADMIT] = node_admit,
    [STAGE_CLAIM_IMEI] = node_claim_imei,
    [STAGE_OPEN_SESSION] = node_open_attach_session,
    [STAGE_ACCEPT] = node_accept,
};

/* A question to the UE is asked five times. One to the core is asked once, by its stage. */
static void (*const questions[])(struct node_turn *turn) = {
    [AWAIT_IMSI] = node_send_identity_request,
    [AWAIT_IMEI] = node_send_identity_request,
    [AWAIT_RESPONSE] = node_send_challenge,
    [AWAIT_SECURITY_MODE] = node_send_security_mode_command,
    [AWAIT_COMPLETE] = node_send_accept,
    [AWAIT_DETACH_ACCEPT] = node_send_detach_request,
};

void node_proceed(struct node_turn *turn)
{
    while (stages[turn->request->next_stage++](turn)) {
    }
}

void node_ask_again(struct node_turn *turn)
{
    questions[turn->request->awaited](turn);
    node_start(turn, awaited_timer(turn->request->awaited));
}

void node_on_answer_timeout(struct node_turn *turn)
{
    struct request *request = turn->request;
    const enum awaited awaited = request->awaited;
    if (questions[awaited]) {
        if (++request->expiries < EXPIRIES_MAX) {
            node_ask_again(turn);
        } else {
            node_abort(turn, "the UE did not answer");
            node_release(turn);
        }
        return;
    }
    request->awaited = AWAIT_NOTHING;
    if (awaited == AWAIT_CONTEXT) {
        outbox_decide(turn->out, "context", "not found", "the old node did not answer",
                      "TS 23.401 5.3.3.1");
        node_reject(turn, CAUSE_UNKNOWN_IDENTITY, NULL);
        return;
    }
    const bool vector = awaited == AWAIT_VECTOR;
    outbox_decide(turn->out, vector ? "authentication" : "location update", "failed",
                  "the subscriber store did not answer", "TS 23.401 5.3.2.1");
    *(vector ? &request->authentication : &request->location_update) = OUTCOME_FAILED;
    node_proceed(turn);
}
