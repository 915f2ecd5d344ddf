#include "nas/ue/session_receive.h"

#include "nas/ue/session.h"

static void on_accept(struct ue_turn *turn, struct ue_session *session,
                      const struct session_content *accept, struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    if (session->state == SESSION_ACTIVE_PENDING) {
        ue_stop_session_timer(turn, session, TIMER_SESSION_REQUEST);
        session->address = accept->address;
        session->pcscf = accept->pcscf;
        session->expiries = 0;
        ue_fire_session(turn, session, ON_SESSION_ACCEPTED);
    }
    if (model->network_assigns_id) {
        session->id = accept->id;
    }
    if (model->accept_is_confirmed) {
        *reply = (struct session_content){.kind = MESSAGE_SESSION_COMPLETE, .id = accept->id};
    }
}

static void on_reject(struct ue_turn *turn, struct ue_session *session,
                      const struct session_content *reject)
{
    if (session->state != SESSION_ACTIVE_PENDING) {
        return;
    }
    /* TS 24.301 6.3.5: back-off never concerns an emergency. */
    if (session->kind == SESSION_ORDINARY && reject->cause == SESSION_CAUSE_NO_RESOURCES &&
        reject->backoff_ms && reject->backoff_ms != TIMER_DEACTIVATED) {
        ue_start_for(turn, TIMER_SESSION_BACKOFF, reject->backoff_ms);
    }
    ue_fail_setup(turn, session, "the network rejected the session");
}

static struct session_content answer(const struct session_content *message, enum message_kind kind,
                                     uint8_t cause)
{
    return (struct session_content){
        .kind = kind, .cause = cause, .id = message->id, .transaction = message->transaction};
}

static struct session_content release_complete(const struct session_model *model,
                                               const struct session_content *command)
{
    struct session_content complete = answer(command, MESSAGE_RELEASE_COMPLETE, CAUSE_NONE);
    if (model->complete_has_no_transaction) {
        complete.transaction = 0;
    }
    return complete;
}

/* TS 24.008 8.3.2, TS 24.301 and 24.501 7.3 */
static void on_unknown_session(struct ue_turn *turn, const struct session_content *message,
                               struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    outbox_decide(turn->out, "message", "ignored", "it belongs to no session of this UE",
                  CLAUSE(turn->ue->system, "8.3.2", "7.3", "7.3"));
    if (model->unknown_session_gets_status) {
        if (message->kind != MESSAGE_SESSION_STATUS) {
            *reply = answer(message, MESSAGE_SESSION_STATUS, model->unknown_session_cause);
        }
    } else if (message->kind == MESSAGE_SESSION_ACCEPT) {
        *reply = answer(message, MESSAGE_SESSION_REJECT, SESSION_CAUSE_TRANSACTION_MISMATCH);
    } else if (message->kind == MESSAGE_RELEASE_COMMAND) {
        *reply = release_complete(model, message);
    }
}

/* NULL if the message names none. Should it name two, the emergency session is meant. */
static struct ue_session *session_named(struct ue *ue, const struct session_content *message)
{
    const struct session_model *model = ue_session_model(ue);
    const bool answers_request =
        message->kind != MESSAGE_RELEASE_COMMAND && message->kind != MESSAGE_SESSION_STATUS;
    const bool by_transaction =
        model->named_by_transaction || (model->network_assigns_id && answers_request);
    struct ue_session *named = NULL;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (session->state != SESSION_INACTIVE &&
            (by_transaction ? message->transaction == ue_session_transaction(ue, session)
                            : message->id == session->id)) {
            named = session;
        }
    }
    return named;
}

void ue_on_session_message(struct ue_turn *turn, const struct session_content *message,
                           struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    struct ue_session *session = session_named(turn->ue, message);
    if (!session) {
        on_unknown_session(turn, message, reply);
    } else if (model->stale_accept_is_undone && message->transaction != session->transaction &&
               (message->kind == MESSAGE_SESSION_ACCEPT ||
                message->kind == MESSAGE_SESSION_REJECT)) {
        outbox_decide(turn->out, "message", "ignored", "it answers a request that was given up",
                      "TS 24.501 7.3.1");
        *reply = answer(message, MESSAGE_SESSION_STATUS, SESSION_CAUSE_TRANSACTION_MISMATCH);
    } else if (message->kind == MESSAGE_SESSION_ACCEPT) {
        on_accept(turn, session, message, reply);
    } else if (message->kind == MESSAGE_SESSION_REJECT ||
               message->kind == MESSAGE_SESSION_REQUEST) {
        /* A request comes back when the AMF does not forward it (TS 24.501 5.4.5.3.2). */
        on_reject(turn, session, message);
    } else if (message->kind == MESSAGE_RELEASE_COMMAND) {
        *reply = release_complete(model, message);
        ue_drop_session(turn, session, "the network released the session");
    } else if (message->cause == model->unknown_session_cause ||
               (message->kind == MESSAGE_RELEASE_COMPLETE &&
                session->state == SESSION_INACTIVE_PENDING)) {
        ue_drop_session(turn, session, "the session was released");
    } else if (message->kind == MESSAGE_RELEASE_REJECT) {
        ue_stop_session_timer(turn, session, TIMER_SESSION_RELEASE);
        session->close_wanted = false;
        ue_fire_session(turn, session, ON_RELEASE_REJECTED);
    }
}
