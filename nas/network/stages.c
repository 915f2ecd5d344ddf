/* Takes a request through its stages, and waits for the answers that they need. */
#include "nas/network/step.h"

const char *node_reject_clause(const struct node_turn *turn, enum procedure procedure)
{
    switch (procedure) {
    case PROCEDURE_ATTACH:
        return CLAUSE(turn->system, "4.7.3.1.4", "5.5.1.2.5", "5.5.1.2.5");
    case PROCEDURE_UPDATE:
        return CLAUSE(turn->system, "4.7.5.1.4", "5.5.3.2.5", "5.5.1.3.5");
    default:
        return CLAUSE(turn->system, "4.7.13.4", "5.6.1.5", "5.6.1.5");
    }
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
    [STAGE_SECURE] = node_secure,
    [STAGE_IDENTIFY_EQUIPMENT] = node_identify_equipment,
    [STAGE_FORCED_REJECT] = reject_if_told,
    [STAGE_UPDATE_LOCATION] = node_update_location,
    [STAGE_ADMIT] = node_admit,
    [STAGE_OPEN_SESSION] = node_open_attach_session,
    [STAGE_ACCEPT] = node_accept,
};

/* A question to the UE is asked five times. One to the core is asked once, by its stage. */
static const struct {
    enum timer timer;
    void (*ask)(struct node_turn *turn);
} questions[] = {
    [AWAIT_NOTHING] = {TIMER_CORE_ANSWER, NULL},
    [AWAIT_CONTEXT] = {TIMER_CORE_ANSWER, NULL},
    [AWAIT_IMSI] = {TIMER_IDENTITY, node_send_identity_request},
    [AWAIT_IMEI] = {TIMER_IDENTITY, node_send_identity_request},
    [AWAIT_VECTOR] = {TIMER_CORE_ANSWER, NULL},
    [AWAIT_RESPONSE] = {TIMER_AUTHENTICATION, node_send_challenge},
    [AWAIT_SECURITY_MODE] = {TIMER_AUTHENTICATION, node_send_security_mode_command},
    [AWAIT_LOCATION] = {TIMER_CORE_ANSWER, NULL},
    [AWAIT_COMPLETE] = {TIMER_ACCEPT, node_send_accept},
    [AWAIT_DETACH_ACCEPT] = {TIMER_NETWORK_DETACH, node_send_detach_request},
};

void node_proceed(struct node_turn *turn)
{
    while (stages[turn->request->next_stage++](turn)) {
    }
}

void node_ask_again(struct node_turn *turn)
{
    const enum awaited awaited = turn->request->awaited;
    if (questions[awaited].ask) {
        questions[awaited].ask(turn);
    }
    node_start(turn, questions[awaited].timer);
}

void node_await(struct node_turn *turn, enum awaited awaited)
{
    turn->request->awaited = awaited;
    turn->request->expiries = 0;
    if (questions[awaited].ask && awaited != AWAIT_DETACH_ACCEPT) {
        node_fire(turn, ON_COMMON_PROCEDURE);
    }
    node_ask_again(turn);
}

/* Whether that was awaited. An answer that was not is ignored (TS 24.301 7.4). */
bool node_answered(struct node_turn *turn, enum awaited awaited)
{
    if (turn->request->awaited != awaited) {
        outbox_decide(turn->out, "message", "ignored", "it does not fit the protocol state",
                      CLAUSE(turn->system, "8.4", "7.4", "7.4"));
        return false;
    }
    node_stop(turn, questions[awaited].timer);
    turn->request->awaited = AWAIT_NOTHING;
    return true;
}

bool node_core_answered(struct node_turn *turn, enum awaited awaited, const struct signal *answer)
{
    return turn->request->awaited == awaited && answer->reference == turn->request->reference &&
           node_answered(turn, awaited);
}

void node_on_answer_timeout(struct node_turn *turn)
{
    struct request *request = turn->request;
    const enum awaited awaited = request->awaited;
    if (questions[awaited].ask) {
        if (++request->expiries < EXPIRIES_MAX) {
            node_ask_again(turn);
        } else {
            node_abort(turn, "the UE did not answer");
            node_release(turn, (struct bytes){0});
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
