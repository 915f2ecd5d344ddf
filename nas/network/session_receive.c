#include "nas/network/session_receive.h"

#include "nas/network/await.h"
#include "nas/network/session.h"
#include "nas/network/session_accept.h"
#include "nas/network/session_check.h"
#include "nas/network/session_release.h"
#include "nas/network/session_setup.h"
#include "nas/network/voice_bearer.h"

static struct network_session *addressed(struct node_turn *turn,
                                         const struct session_content *message)
{
    const struct session_model *model = node_model(turn);
    const uint8_t transaction = message->kind == MESSAGE_BEARER_REQUEST
                                    ? message->linked_transaction
                                    : message->transaction;
    const bool by_voice =
        model->dedicated == DEDICATED_BEARER && message->kind == MESSAGE_MODIFY_REQUEST;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        const struct session_data *data = &session->data;
        if (session->state != SESSION_INACTIVE &&
            (model->named_by_transaction
                 ? session->transaction == transaction
                 : data->id == message->id ||
                       (by_voice && data->voice.id && data->voice.id == message->id))) {
            return session;
        }
    }
    return NULL;
}

/* Whether the UE says that it does not have the session, or no longer has it. */
static bool gives_up(const struct node_turn *turn, const struct network_session *session,
                     const struct session_content *message)
{
    const struct session_model *model = node_model(turn);
    if (message->cause == model->unknown_session_cause) {
        return true;
    }
    switch (message->kind) {
    case MESSAGE_SESSION_REJECT:
        /* With another PTI, it refuses an accept that has since been sent anew. */
        return session->state == SESSION_ACTIVE_PENDING &&
               (!message->transaction || message->transaction == session->transaction);
    case MESSAGE_RELEASE_COMPLETE:
        return session->state == SESSION_INACTIVE_PENDING;
    case MESSAGE_SESSION_STATUS:
        /* TS 24.501 6.5.3: the UE no longer knows the request that this session answered. */
        return model->stale_accept_is_undone &&
               message->cause == SESSION_CAUSE_TRANSACTION_MISMATCH &&
               message->transaction == session->transaction;
    default:
        return false;
    }
}

/* TS 24.501 7.3.1 a: it ends a procedure that is not under way. */
static bool mismatches(const struct node_turn *turn, const struct network_session *session,
                       const struct session_content *message)
{
    if (!node_model(turn)->is_transported) {
        return false;
    }
    return message->kind == MESSAGE_MODIFY_COMPLETE || message->kind == MESSAGE_MODIFY_REFUSAL ||
           (message->kind == MESSAGE_RELEASE_COMPLETE &&
            (session->state != SESSION_INACTIVE_PENDING ||
             message->transaction != session->transaction));
}

static void dispatch(struct node_turn *turn, const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    struct network_session *session = addressed(turn, content);
    if (!session) {
        outbox_decide(turn->out, "message", "ignored", "it belongs to no session of this UE",
                      CLAUSE(turn->system, "8.3.2", "7.3", "7.3"));
    }
    if (content->kind == MESSAGE_RELEASE_REQUEST) {
        node_on_release_request(turn, session, message);
    } else if (content->kind == MESSAGE_MODIFY_REQUEST || content->kind == MESSAGE_BEARER_REQUEST) {
        node_on_qos_request(turn, session, content);
    } else if (!session) {
        return;
    } else if (content->kind == MESSAGE_SESSION_COMPLETE) {
        node_activate_session(turn, session);
    } else if (mismatches(turn, session, content)) {
        node_answer_session(turn, content, MESSAGE_SESSION_STATUS,
                            SESSION_CAUSE_TRANSACTION_MISMATCH);
    } else if (gives_up(turn, session, content)) {
        node_close_session(turn, session);
    }
}

void node_on_session_message(struct node_turn *turn, const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    const struct request *request = turn->request;
    /* A UE that has had its accept may go on, though its answer to that was lost. */
    const bool attached =
        request->procedure == PROCEDURE_NONE || request->procedure == PROCEDURE_CS_DETACH
            ? turn->context->state == NETWORK_REGISTERED
            : request->awaited == AWAIT_COMPLETE;
    if (content->kind == MESSAGE_ESM_INFORMATION_RESPONSE) {
        node_on_esm_information(turn, content);
    } else if (!attached) {
        node_ignore(turn);
    } else if (!node_check_header(turn, content)) {
        return;
    } else if (content->kind == MESSAGE_SESSION_REQUEST) {
        node_on_session_request(turn, message);
    } else if (!node_on_voice_answer(turn, content)) {
        dispatch(turn, message);
    }
}

void node_on_session_timer(struct node_turn *turn, struct timer_id expired)
{
    struct network_session *session =
        node_session_with_id(turn->context, expired.session % VOICE_TIMER);
    if (expired.timer == TIMER_ESM_INFORMATION) {
        node_on_esm_information_timer(turn);
    } else if (expired.session & VOICE_TIMER) {
        node_on_voice_timer(turn, session);
    } else if (expired.timer == TIMER_GATEWAY_ANSWER) {
        node_on_gateway_timer(turn, session);
    } else if (expired.timer == TIMER_ACTIVATE) {
        node_on_activation_timer(turn, session);
    } else {
        node_on_deactivation_timer(turn, session);
    }
}
