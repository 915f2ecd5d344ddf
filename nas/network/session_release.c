#include "nas/network/session_release.h"

#include "nas/network/deregistration.h"
#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/session_check.h"

static void send_release_command(struct node_turn *turn, const struct network_session *session)
{
    struct access_message carrier = node_primitive(turn, ACCESS_SESSION_RELEASE);
    node_list_session(&carrier, session);
    node_send_in(turn,
                 &(struct nas_content){.session = {.kind = MESSAGE_RELEASE_COMMAND,
                                                   .cause = session->release_cause
                                                                ? session->release_cause
                                                                : SESSION_CAUSE_REGULAR_RELEASE,
                                                   .backoff_ms = session->backoff_ms,
                                                   .id = session->data.id,
                                                   .transaction = session->transaction}},
                 carrier);
    node_start_session_timer(turn, session, TIMER_DEACTIVATE);
}

/* TS 23.401 5.4.4.1: the last PDN connection goes only with a detach. */
static bool keeps_attached(const struct node_turn *turn, const struct network_session *session)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct network_session *other = &turn->context->sessions[i];
        if (other != session && other->state == SESSION_ACTIVE) {
            return false;
        }
    }
    return node_model(turn)->attach_needs_session;
}

void node_release_session(struct node_turn *turn, struct network_session *session,
                          uint8_t transaction)
{
    session->release_wanted = false;
    if (keeps_attached(turn, session)) {
        node_order_detach(turn, CAUSE_NONE,
                          !session->data.emergency ||
                              session->release_cause == SESSION_CAUSE_REACTIVATE);
        return;
    }
    if (!node_model(turn)->named_by_transaction) {
        session->transaction = transaction;
    }
    node_end_voice_change(turn, session);
    session->expiries = 0;
    node_fire_session(turn, session, ON_RELEASE_REQUESTED);
    send_release_command(turn, session);
}

void node_on_deactivation_timer(struct node_turn *turn, struct network_session *session)
{
    if (++session->expiries < EXPIRIES_MAX) {
        send_release_command(turn, session);
    } else {
        node_close_session(turn, session);
    }
}

void node_order_release(struct node_turn *turn, const struct order *order)
{
    const bool emergency = order->kind == ORDER_NETWORK_CLOSE_EMERGENCY_SESSION;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        if (session_is_established(session) && session->data.emergency == emergency &&
            (!order->apn || apn_digest(order->apn) == apn_digest(session->data.apn))) {
            session->release_wanted = true;
            session->release_cause = order->cause;
            session->backoff_ms = order->backoff_ms;
        }
    }
}

void node_on_release_request(struct node_turn *turn, struct network_session *session,
                             const struct uplink *message)
{
    const struct session_model *model = node_model(turn);
    const struct session_content *request = &message->content.session;
    const uint8_t forced = message->forced.cause;
    if (!session) {
        node_answer_session(turn, request,
                            model->release_is_commanded ? MESSAGE_RELEASE_REJECT
                                                        : MESSAGE_SESSION_STATUS,
                            model->unknown_session_cause);
    } else if (!model->release_is_commanded) {
        node_close_session(turn, session);
        node_answer_session(turn, request, MESSAGE_RELEASE_COMPLETE, CAUSE_NONE);
    } else if (forced || keeps_attached(turn, session)) {
        node_answer_session(turn, request, MESSAGE_RELEASE_REJECT,
                            forced ? forced : SESSION_CAUSE_LAST_CONNECTION);
    } else if (session->state == SESSION_ACTIVE) {
        node_release_session(turn, session, request->transaction);
    }
}
