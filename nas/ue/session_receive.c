#include "nas/ue/session_receive.h"

#include "nas/ue/connection.h"
#include "nas/ue/session.h"
#include "nas/ue/session_bearers.h"
#include "nas/ue/session_hold.h"
#include "nas/ue/session_orders.h"

/* The answer to a dedicated bearer's activation names that bearer, not the linked one. */
static struct session_content answer(const struct session_content *message, enum message_kind kind,
                                     uint8_t cause)
{
    return (struct session_content){.kind = kind,
                                    .cause = cause,
                                    .id = message->kind == MESSAGE_BEARER_COMMAND ? message->bearer
                                                                                  : message->id,
                                    .transaction = message->transaction};
}

/* TS 24.301 6.4.1.5 and 6.4.2.5: whatever had this bearer identity is deactivated locally. */
static void free_bearer_id(struct ue_turn *turn, const struct ue_session *taker, uint8_t id)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *other = &turn->ue->sessions[i];
        if (other != taker && session_established(other) && other->id == id) {
            ue_drop_session(turn, other, "the network gave its identity to another bearer");
        }
    }
}

static void store_accept(struct ue_turn *turn, struct ue_session *session,
                         const struct session_content *accept)
{
    ue_stop_session_timer(turn, session, TIMER_SESSION_REQUEST);
    session->pdn_type = (uint8_t)accept->pdn_type;
    session->address = accept->address ? accept->address : (uint32_t)accept->interface_id;
    session->interface_id = accept->interface_id;
    session->pcscf = accept->pcscf;
    session->pcscf_ipv6 = accept->pcscf_ipv6;
    session->given_apn = apn_digest(accept->apn);
    session->moving = false;
    session->expiries = 0;
    if (ue_session_model(turn->ue)->id_is_pdu_session) {
        session->ids.bearer =
            session_id_is_valid(SYSTEM_EPS, accept->mapped_id) ? accept->mapped_id : 0;
    }
    ue_fire_session(turn, session, ON_SESSION_ACCEPTED);
    ue_end_congestion(turn, session);
    ue_hold_session(turn, session, accept);
    /* TS 24.301 6.2.2: the other IP version takes a session of its own. */
    if (accept->cause == SESSION_CAUSE_SINGLE_ADDRESS && session->kind == SESSION_ORDINARY &&
        ue_asked_type(turn, session) == PDN_IPV4V6) {
        ue_open_session(turn, SESSION_ORDINARY, session->apn,
                        accept->pdn_type == PDN_IPV4 ? PDN_IPV6 : PDN_IPV4);
    }
}

static void on_accept(struct ue_turn *turn, struct ue_session *session,
                      const struct session_content *accept, struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    const bool awaited = session->state == SESSION_ACTIVE_PENDING;
    if (model->network_assigns_id && !session_id_is_valid(SYSTEM_EPS, accept->id)) {
        *reply = answer(accept, MESSAGE_SESSION_REJECT, SESSION_CAUSE_INVALID_IDENTITY);
        if (awaited) {
            ue_fail_setup(turn, session, "the network gave the session no valid identity");
        }
        return;
    }
    if (model->network_assigns_id) {
        free_bearer_id(turn, session, accept->id);
        ue_drop_dedicated_bearer(turn->ue, accept->id);
        session->id = session->ids.bearer = accept->id;
    }
    if (awaited) {
        store_accept(turn, session, accept);
    }
    if (model->accept_is_confirmed) {
        *reply = (struct session_content){.kind = MESSAGE_SESSION_COMPLETE, .id = accept->id};
    }
}

static void on_reject(struct ue_turn *turn, struct ue_session *session,
                      const struct session_content *reject)
{
    struct ue *ue = turn->ue;
    if (session->state != SESSION_ACTIVE_PENDING) {
        return;
    }
    /* An emergency request is made again: as a new one, or once there is room for it. */
    bool again = session->moving;
    session->moving = false;
    if (reject->cause == SESSION_CAUSE_MAXIMUM_REACHED) {
        const uint8_t others = (uint8_t)(ue_session_count(ue) - 1);
        again |= session->kind == SESSION_EMERGENCY && !ue->attempt.made_room &&
                 others > ue_session_model(ue)->attach_needs_session && ue->session_limit != others;
        ue->limiting_plmn = ue->cell.area.plmn;
        ue->session_limit = others;
    }
    ue_hold_session(turn, session, reject);
    if (again) {
        ue_drop_session(turn, session, "the network rejected the session");
    } else {
        ue_fail_setup(turn, session, "the network rejected the session");
    }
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

/* TS 24.008 6.1.3.4.2, TS 24.301 6.4.4.3, TS 24.501 6.3.3.3 */
static void on_release_command(struct ue_turn *turn, struct ue_session *session,
                               const struct session_content *command)
{
    const bool again = command->cause == SESSION_CAUSE_REACTIVATE &&
                       session->state == SESSION_ACTIVE && !session->close_wanted;
    ue_hold_session(turn, session, command);
    ue_drop_session(turn, session, "the network released the session");
    if (again) {
        ue_end_congestion(turn, session);
        ue_open_session(turn, session->kind, session->apn, session->asked_type);
    }
}

/* The UE never asks for a bearer, so a command with a PTI answers nothing of its own. */
static void on_bearer_command(struct ue_turn *turn, struct ue_session *session,
                              const struct session_content *command, struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    const bool activates = command->kind == MESSAGE_BEARER_COMMAND;
    uint8_t cause = SESSION_CAUSE_INVALID_IDENTITY;
    if (!model->named_by_transaction && command->transaction) {
        cause = command->transaction == PTI_RESERVED ? SESSION_CAUSE_INVALID_TRANSACTION
                                                     : SESSION_CAUSE_TRANSACTION_MISMATCH;
    } else if (session && session_established(session)) {
        cause = ue_change_bearers(turn, session, command);
    }
    if (cause == SESSION_CAUSE_TRANSACTION_MISMATCH && model->is_transported) {
        *reply = answer(command, MESSAGE_SESSION_STATUS, cause);
    } else if (cause) {
        *reply =
            answer(command, activates ? MESSAGE_BEARER_REFUSAL : MESSAGE_MODIFY_REFUSAL, cause);
    } else {
        ue_end_congestion(turn, session);
        *reply = answer(command, activates ? MESSAGE_BEARER_COMPLETE : MESSAGE_MODIFY_COMPLETE,
                        CAUSE_NONE);
    }
    if (!cause && activates) {
        free_bearer_id(turn, session, command->bearer);
    }
}

/* TS 24.301 6.6.1.2.3 and 7.3 */
static void on_information_request(struct ue_turn *turn, const struct ue_session *session,
                                   const struct session_content *request,
                                   struct session_content *reply)
{
    struct session_content asked = {0};
    if (session && turn->ue->state == REGISTERED_INITIATED) {
        ue_compose_attach_session(turn, session, &asked);
    }
    if (request->id || !asked.withholds) {
        *reply = answer(request, MESSAGE_SESSION_STATUS,
                        request->id ? SESSION_CAUSE_INVALID_IDENTITY
                                    : SESSION_CAUSE_TRANSACTION_MISMATCH);
        return;
    }
    ue_compose_session_request(turn, session, reply);
    reply->kind = MESSAGE_ESM_INFORMATION_RESPONSE;
}

static void note_ignored(struct ue_turn *turn, const char *reason)
{
    outbox_decide(turn->out, "message", "ignored", reason,
                  CLAUSE(turn->ue->system, "8.3.2", "7.3", "7.3"));
}

/* TS 24.008 8.3.2, TS 24.301 and 24.501 7.3 */
static void on_unknown_session(struct ue_turn *turn, const struct session_content *message,
                               struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    note_ignored(turn, "it belongs to no session of this UE");
    if (model->unknown_session_gets_status) {
        if (message->kind != MESSAGE_SESSION_STATUS) {
            *reply = answer(message, MESSAGE_SESSION_STATUS, model->unknown_session_cause);
        }
    } else if (message->kind == MESSAGE_SESSION_ACCEPT) {
        *reply = answer(message, MESSAGE_SESSION_REJECT,
                        pti_is_assigned(message->transaction) ? SESSION_CAUSE_TRANSACTION_MISMATCH
                                                              : SESSION_CAUSE_INVALID_TRANSACTION);
    } else if (message->kind == MESSAGE_RELEASE_COMMAND) {
        *reply = release_complete(model, message);
    }
}

static bool is_command(enum message_kind kind)
{
    return kind == MESSAGE_RELEASE_COMMAND || kind == MESSAGE_BEARER_COMMAND ||
           kind == MESSAGE_MODIFY_COMMAND;
}

/* NULL if the message names none. Should it name two, the emergency session is meant. */
static struct ue_session *session_named(struct ue *ue, const struct session_content *message)
{
    const struct session_model *model = ue_session_model(ue);
    const bool answers_request =
        !is_command(message->kind) && message->kind != MESSAGE_SESSION_STATUS;
    const bool by_transaction =
        model->named_by_transaction || (model->network_assigns_id && answers_request);
    struct ue_session *named =
        message->kind == MESSAGE_MODIFY_COMMAND ? ue_session_of_bearer(ue, message->id) : NULL;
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

/* TS 24.301 and 24.501 7.3: these get no answer at all. */
static bool has_void_header(const struct ue *ue, const struct session_content *message)
{
    const struct session_model *model = ue_session_model(ue);
    const enum message_kind kind = message->kind;
    if (model->is_transported) {
        const bool unsolicited = is_command(kind) || kind == MESSAGE_SESSION_STATUS;
        return !session_id_is_valid(ue->system, message->id) ||
               message->transaction == PTI_RESERVED || (!message->transaction && !unsolicited);
    }
    return model->network_assigns_id && (kind == MESSAGE_ESM_INFORMATION_REQUEST
                                             ? !pti_is_assigned(message->transaction)
                                             : message->id && (kind == MESSAGE_SESSION_REJECT ||
                                                               kind == MESSAGE_RELEASE_REJECT));
}

/* Whether its PTI is of no request that the UE has made for the session. */
static bool mismatches(const struct ue *ue, const struct ue_session *session,
                       const struct session_content *message)
{
    const struct session_model *model = ue_session_model(ue);
    const bool checked = message->kind == MESSAGE_RELEASE_COMMAND
                             ? !model->named_by_transaction && message->transaction
                             : model->stale_accept_is_undone &&
                                   message->kind != MESSAGE_SESSION_STATUS &&
                                   message->kind != MESSAGE_SESSION_REQUEST;
    return checked && message->transaction != session->transaction;
}

static void dispatch(struct ue_turn *turn, struct ue_session *session,
                     const struct session_content *message, struct session_content *reply)
{
    const struct session_model *model = ue_session_model(turn->ue);
    if (mismatches(turn->ue, session, message)) {
        outbox_decide(turn->out, "message", "ignored", "it answers a request that was given up",
                      CLAUSE(turn->ue->system, "8.3.2", "7.3.1", "7.3.1"));
        *reply = answer(message, MESSAGE_SESSION_STATUS, SESSION_CAUSE_TRANSACTION_MISMATCH);
    } else if (message->kind == MESSAGE_SESSION_ACCEPT) {
        on_accept(turn, session, message, reply);
    } else if (message->kind == MESSAGE_SESSION_REJECT ||
               message->kind == MESSAGE_SESSION_REQUEST) {
        on_reject(turn, session, message);
    } else if (message->kind == MESSAGE_RELEASE_COMMAND) {
        *reply = release_complete(model, message);
        on_release_command(turn, session, message);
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

void ue_on_session_message(struct ue_turn *turn, const struct session_content *message,
                           struct session_content *reply)
{
    struct ue *ue = turn->ue;
    const struct session_model *model = ue_session_model(ue);
    struct ue_session *session = session_named(ue, message);
    if (has_void_header(ue, message)) {
        note_ignored(turn, "its transaction or session identity is not a valid one");
    } else if (message->kind == MESSAGE_ESM_INFORMATION_REQUEST) {
        on_information_request(turn, session, message, reply);
    } else if (message->kind == MESSAGE_RELEASE_COMMAND &&
               ue_drop_dedicated_bearer(ue, message->id)) {
        *reply = release_complete(model, message);
    } else if (is_command(message->kind) && message->kind != MESSAGE_RELEASE_COMMAND &&
               (session || !model->unknown_session_gets_status)) {
        on_bearer_command(turn, session, message, reply);
    } else if (session) {
        dispatch(turn, session, message, reply);
    } else {
        on_unknown_session(turn, message, reply);
    }
}

void ue_on_lone_session_message(struct ue_turn *turn, const struct nas_content *content)
{
    struct session_content message = content->session;
    struct nas_content reply = {0};
    if (message.kind == MESSAGE_SESSION_REQUEST) {
        /* The AMF did not forward it, and its own cause says why (TS 24.501 5.4.5.3.3). */
        const uint8_t cause = content->mobility.cause;
        message.cause =
            cause == CAUSE_CONGESTION ? SESSION_CAUSE_NO_RESOURCES
            : cause >= SESSION_CAUSE_MAXIMUM_REACHED && cause <= SESSION_CAUSE_SLICE_CONGESTED
                ? cause
                : CAUSE_NONE;
    }
    ue_on_session_message(turn, &message, &reply.session);
    if (reply.session.kind != MESSAGE_NONE) {
        ue_send(turn, &reply);
    }
}
