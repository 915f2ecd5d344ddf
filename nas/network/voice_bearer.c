#include "nas/network/voice_bearer.h"

#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/session_check.h"

enum {
    QCI_VOICE = 1,
    FIRST_VOICE_ID = FIRST_SESSION_ID + SESSIONS_MAX /* above those that sessions usually have */
};

void node_on_media(struct node_turn *turn, const struct media_request *media)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        if (session_is_established(session) && session->data.address == media->address) {
            session->data.media_kbps =
                turn->settings->voice_bearer && media->active ? media->kbps : 0;
        }
    }
}

/* One number is both the QFI and the EPS bearer identity, so it holds across a change of system. */
static struct session_content compose_command(const struct node_turn *turn,
                                              const struct network_session *session)
{
    const struct session_data *data = &session->data;
    struct session_content command = {.kind = MESSAGE_MODIFY_COMMAND,
                                      .id = data->id,
                                      .transaction = session->change_transaction,
                                      .bearer = data->voice.id,
                                      .operation = session->change,
                                      .qci = data->voice.qci,
                                      .kbps = session->change_kbps};
    if (data->ids.bearer && data->ids.pdu) {
        command.mapped_id = data->voice.id;
    }
    if (node_model(turn)->dedicated == DEDICATED_FLOW) {
        return command;
    }
    if (session->change == FLOW_CREATE) {
        command.kind = MESSAGE_BEARER_COMMAND;
    } else {
        command.kind = session->change == FLOW_DELETE ? MESSAGE_RELEASE_COMMAND : command.kind;
        command.id = data->voice.id;
    }
    return command;
}

static void send_command(struct node_turn *turn, const struct network_session *session)
{
    static const enum access_primitive primitives[] = {[FLOW_UNCHANGED] = ACCESS_DOWNLINK_NAS,
                                                       [FLOW_CREATE] = ACCESS_BEARER_SETUP,
                                                       [FLOW_DELETE] = ACCESS_BEARER_RELEASE,
                                                       [FLOW_MODIFY] = ACCESS_BEARER_MODIFY};
    struct access_message carrier = node_primitive(turn, primitives[session->change]);
    node_list_session(&carrier, session);
    carrier.sessions[0].voice.kbps = session->change_kbps;
    node_send_in(turn, &(struct nas_content){.session = compose_command(turn, session)}, carrier);
    const struct timer_id timer = node_voice_timer(turn, session);
    timer_start_id(&turn->context->timers, timer, turn->system, node_duration(turn, timer.timer),
                   turn->now, turn->out);
}

static void begin(struct node_turn *turn, struct network_session *session,
                  enum flow_operation change)
{
    struct session_data *data = &session->data;
    if (change == FLOW_CREATE && !data->voice.id) {
        data->voice = (struct dedicated_bearer){node_free_bearer_id(turn->context, FIRST_VOICE_ID),
                                                QCI_VOICE};
    }
    session->change = (uint8_t)change;
    session->change_kbps = data->media_kbps;
    session->expiries = 0;
    send_command(turn, session);
}

static bool is_changing(const struct network_session *session)
{
    return session->change || session->change_transaction;
}

void node_tend_voice_bearers(struct node_turn *turn)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        const struct session_data *data = &session->data;
        if (session->state != SESSION_ACTIVE || is_changing(session) ||
            node_model(turn)->dedicated == DEDICATED_NONE) {
            continue;
        }
        if (!data->media_kbps && data->voice.id) {
            begin(turn, session, FLOW_DELETE);
        } else if (data->media_kbps != data->voice.kbps) {
            begin(turn, session, data->voice.kbps ? FLOW_MODIFY : FLOW_CREATE);
        }
    }
}

/* A change that has failed is not tried again, until the call asks for something else. */
static void finish(struct node_turn *turn, struct network_session *session, const char *failure)
{
    struct session_data *data = &session->data;
    if (session->change == FLOW_DELETE || (failure && session->change == FLOW_CREATE)) {
        data->voice = (struct dedicated_bearer){0};
    } else if (!failure && session->change) {
        data->voice.kbps = session->change_kbps;
    }
    if (failure) {
        outbox_decide(turn->out, "voice bearer", "failed", failure,
                      CLAUSE(turn->system, "", "6.4.2.4", "6.3.2.4"));
        data->media_kbps =
            data->media_kbps == session->change_kbps ? data->voice.kbps : data->media_kbps;
    }
    node_end_voice_change(turn, session);
}

static bool answers(const struct node_turn *turn, const struct network_session *session,
                    enum message_kind kind)
{
    const bool own_messages = node_model(turn)->dedicated == DEDICATED_BEARER;
    if (own_messages && session->change == FLOW_CREATE) {
        return kind == MESSAGE_BEARER_COMPLETE || kind == MESSAGE_BEARER_REFUSAL;
    }
    if (own_messages && session->change == FLOW_DELETE) {
        return kind == MESSAGE_RELEASE_COMPLETE;
    }
    return kind == MESSAGE_MODIFY_COMPLETE || kind == MESSAGE_MODIFY_REFUSAL;
}

bool node_on_voice_answer(struct node_turn *turn, const struct session_content *answer)
{
    const bool own_messages = node_model(turn)->dedicated == DEDICATED_BEARER;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &turn->context->sessions[i];
        const bool named = own_messages ? answer->id == session->data.voice.id
                                        : answer->id == session->data.id &&
                                              answer->transaction == session->change_transaction;
        if (named && is_changing(session) && answers(turn, session, answer->kind)) {
            const bool refused =
                answer->kind == MESSAGE_BEARER_REFUSAL || answer->kind == MESSAGE_MODIFY_REFUSAL;
            if (answer->cause == SESSION_CAUSE_INVALID_IDENTITY) {
                session->data.voice = (struct dedicated_bearer){0};
            }
            finish(turn, session, refused ? "the UE refused it" : NULL);
            return true;
        }
    }
    return false;
}

void node_on_voice_timer(struct node_turn *turn, struct network_session *session)
{
    if (++session->expiries < EXPIRIES_MAX) {
        send_command(turn, session);
    } else {
        finish(turn, session, "the UE did not answer");
    }
}

/* TS 24.501 6.4.2.6 a: the UE has found a fault in what it was given, and asks to be rid of it. */
static bool reports_fault(const struct session_content *request)
{
    switch (request->cause) {
    case SESSION_CAUSE_TFT_SEMANTICS:
    case SESSION_CAUSE_TFT_SYNTAX:
    case SESSION_CAUSE_FILTER_SEMANTICS:
    case SESSION_CAUSE_FILTER_SYNTAX:
    case SESSION_CAUSE_QOS_SEMANTICS:
    case SESSION_CAUSE_QOS_SYNTAX:
    case SESSION_CAUSE_INVALID_MAPPED_BEARER:
        return true;
    default:
        return false;
    }
}

void node_on_qos_request(struct node_turn *turn, struct network_session *session,
                         const struct session_content *request)
{
    const struct session_model *model = node_model(turn);
    const bool modifies = request->kind == MESSAGE_MODIFY_REQUEST;
    if (!session || session->state != SESSION_ACTIVE) {
        const bool by_status = modifies && model->named_by_transaction;
        node_answer_session(turn, request, by_status ? MESSAGE_SESSION_STATUS : MESSAGE_NONE,
                            by_status ? model->unknown_session_cause
                                      : SESSION_CAUSE_INVALID_IDENTITY);
    } else if (model->dedicated == DEDICATED_FLOW && reports_fault(request)) {
        node_end_voice_change(turn, session);
        session->change_transaction = request->transaction;
        session->data.media_kbps = 0;
        begin(turn, session, session->data.voice.id ? FLOW_DELETE : FLOW_UNCHANGED);
    } else if (session->data.emergency) {
        outbox_decide(turn->out, "session", "not modified",
                      "only the network sets the QoS of an emergency session",
                      modifies ? CLAUSE(turn->system, "6.1.3.3.4", "6.5.4.6", "6.4.2.6")
                               : CLAUSE(turn->system, "6.1.3.2.3", "6.5.3.6", ""));
        node_answer_session(turn, request, MESSAGE_NONE,
                            modifies ? model->emergency_modification_cause
                                     : SESSION_CAUSE_UNSPECIFIED);
    } else {
        outbox_decide(turn->out, "session", "not modified", "the node takes no QoS from a UE",
                      CLAUSE(turn->system, "6.1.3.3.3", "6.5.4.4", "6.4.2.4"));
        node_answer_session(turn, request, MESSAGE_NONE, SESSION_CAUSE_NOT_SUPPORTED);
    }
}
