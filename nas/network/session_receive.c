#include "nas/network/session_receive.h"

#include "nas/network/await.h"
#include "nas/network/session.h"
#include "nas/network/session_accept.h"
#include "nas/network/session_release.h"
#include "nas/network/session_setup.h"

static struct network_session *addressed(struct node_turn *turn,
                                         const struct session_content *message)
{
    if (!node_model(turn)->named_by_transaction) {
        return node_session_with_id(turn->context, message->id);
    }
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        if (session->state != SESSION_INACTIVE && session->transaction == message->transaction) {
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
        return session->state == SESSION_ACTIVE_PENDING;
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

void node_on_session_message(struct node_turn *turn, const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    const struct request *request = turn->request;
    /* A UE that has had its accept may go on, though its answer to that was lost. */
    const bool attached = request->procedure == PROCEDURE_NONE
                              ? turn->context->state == NETWORK_REGISTERED
                              : request->awaited == AWAIT_COMPLETE;
    if (!attached) {
        node_ignore(turn);
        return;
    }
    if (content->kind == MESSAGE_SESSION_REQUEST) {
        node_on_session_request(turn, message);
        return;
    }
    struct network_session *session = addressed(turn, content);
    if (!session) {
        outbox_decide(turn->out, "message", "ignored", "it belongs to no session of this UE",
                      CLAUSE(turn->system, "8.3.2", "7.3", "7.3"));
    }
    if (content->kind == MESSAGE_RELEASE_REQUEST) {
        node_on_release_request(turn, session, message);
    } else if (session && content->kind == MESSAGE_SESSION_COMPLETE) {
        node_activate_session(turn, session);
    } else if (session && gives_up(turn, session, content)) {
        node_close_session(turn, session);
    }
}
