#include "nas/ue/receive.h"

#include "nas/system/exchange.h"
#include "nas/ue/abort.h"
#include "nas/ue/accept.h"
#include "nas/ue/authentication.h"
#include "nas/ue/configuration.h"
#include "nas/ue/connection.h"
#include "nas/ue/identity.h"
#include "nas/ue/reject.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/security_mode.h"
#include "nas/ue/selection.h"
#include "nas/ue/session_receive.h"

/* TS 24.008 4.1.1.1.1, TS 24.301 and 24.501 4.4.4.2 */
static bool allowed_unprotected(const struct ue *ue, const struct mobility_content *message)
{
    switch (message->kind) {
    case MESSAGE_IDENTITY_REQUEST:
        return ue->system == SYSTEM_GPRS || message->identity.type == IDENTITY_IMSI;
    case MESSAGE_AUTHENTICATION_REQUEST:
    case MESSAGE_AUTHENTICATION_REJECT:
    case MESSAGE_DETACH_ACCEPT:
        return true;
    case MESSAGE_ATTACH_REJECT:
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
        return message->cause != CAUSE_NOT_IN_CSG;
    default:
        /* GPRS has no null algorithm: an emergency attach is accepted, and goes on, without any. */
        return ue->system == SYSTEM_GPRS && ue_signals_emergency(ue) &&
               (ue_in(ue, ANY_ATTACHED) || message->kind == MESSAGE_ATTACH_ACCEPT);
    }
}

static bool on_detach_accept(struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    if (!ue_in(ue, BIT(DEREGISTERED_INITIATED) | BIT(IMSI_DETACH_INITIATED))) {
        return false;
    }
    ue_abort(turn, INTERRUPTED, "the UE detached");
    /* TS 24.301 5.3.1.2.1 c: after an IMSI detach, a call keeps its connection. */
    if (!ue->in_call || !ue_in(ue, ANY_ATTACHED)) {
        ue_await_release(turn);
    }
    return true;
}

/* False if the message does not fit the state. */
static bool dispatch(struct ue_turn *turn, const struct downlink *message)
{
    const struct mobility_content *mobility = &message->content.mobility;
    switch (mobility->kind) {
    case MESSAGE_NONE:
        ue_on_lone_session_message(turn, &message->content);
        return true;
    case MESSAGE_ATTACH_ACCEPT:
    case MESSAGE_UPDATE_ACCEPT:
        return ue_on_accept(turn, &message->content);
    case MESSAGE_SERVICE_ACCEPT:
        return ue_on_service_accept(turn, mobility);
    case MESSAGE_ATTACH_REJECT:
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
        return ue_on_reject(turn, message);
    case MESSAGE_DETACH_REQUEST:
        return ue_on_network_detach(turn, message);
    case MESSAGE_DETACH_ACCEPT:
        return on_detach_accept(turn);
    case MESSAGE_CONFIGURATION_COMMAND:
        return ue_on_configuration_command(turn, mobility);
    case MESSAGE_INFORMATION:
        return true; /* names and times are for the display, and get no answer */
    case MESSAGE_LPP_TRANSPORT:
        turn->notice.lpp = outbox_keep(turn->out, mobility->lpp);
        turn->notice.routing = outbox_keep(turn->out, mobility->routing);
        return true;
    case MESSAGE_IDENTITY_REQUEST:
        ue_on_identity_request(turn, mobility);
        return true;
    case MESSAGE_AUTHENTICATION_REQUEST:
        ue_on_authentication_request(turn, mobility);
        return true;
    case MESSAGE_AUTHENTICATION_REJECT:
        ue_on_authentication_reject(turn, message->integrity_checked);
        return true;
    default:
        return mobility->kind == MESSAGE_MOBILITY_STATUS;
    }
}

static void on_nas(struct ue_turn *turn, const struct signal *signal,
                   const struct nas_reading *earlier)
{
    struct ue *ue = turn->ue;
    struct opened_pdu opened;
    const char *flaw =
        nas_open(ue->system, DOWNLINK, &ue->security, ue->secured, signal->payload, &opened);
    if (flaw) {
        nas_discard(ue->system, DOWNLINK, flaw, turn->out);
        return;
    }
    struct downlink message;
    const struct nas_content *content = &message.content;
    enum read_result error =
        nas_read_again(earlier, ue->system, DOWNLINK, opened.plain, &message.content);
    message.integrity_checked = opened.verified;
    if (opened.envelope.header == HEADER_INTEGRITY_NEW_CONTEXT) {
        if (error == READ_OK && content->mobility.kind == MESSAGE_SECURITY_MODE_COMMAND) {
            ue_on_security_mode_command(turn, &content->mobility, &opened.envelope,
                                        signal->payload);
        } else {
            nas_discard(ue->system, DOWNLINK, "it cannot be integrity checked", turn->out);
        }
        return;
    }
    if (!opened.verified && !allowed_unprotected(ue, &content->mobility)) {
        nas_discard(ue->system, DOWNLINK, "it needs integrity protection", turn->out);
        return;
    }
    ue->secured |= opened.verified;
    if (signal->radio.emer != EMER_ABSENT) {
        ue_note_emer(ue, signal->radio.emer);
    }
    if (error == READ_OK &&
        (content->mobility.kind == MESSAGE_OTHER || content->session.kind == MESSAGE_OTHER)) {
        error = READ_UNKNOWN_TYPE;
    }
    struct nas_content status;
    if ((error != READ_OK || !dispatch(turn, &message)) &&
        nas_status(ue->system, content, error, &status, turn->out)) {
        ue_send(turn, &status);
    }
}

static void on_release(struct ue_turn *turn, const struct signal *signal)
{
    struct ue *ue = turn->ue;
    const struct cell_info *target =
        signal->payload.length > 0 ? ue_heard_cell(ue, PAYLOAD(struct target_cell, signal)->index)
                                   : NULL;
    if (target) {
        ue_disconnect(turn, INTERRUPTED);
        ue_camp(turn, target);
    } else {
        ue_on_connection_released(turn);
    }
}

/* TS 24.301 6.4.4.6: a bearer context that gets no radio bearer is deactivated locally. */
static void on_radio_bearers(struct ue_turn *turn, const struct signal *signal)
{
    const struct mobility_content status = {.has_session_status = signal->radio.bearers != 0,
                                            .session_status = signal->radio.bearers};
    if (signal->kind == SIGNAL_HANDOVER_COMMAND) {
        ue_on_handover_command(turn, PAYLOAD(struct target_cell, signal), &status);
    } else if (ue_on_service_accept(turn, &status)) {
        turn->ue->secured = turn->ue->security.active;
    }
}

void ue_on_signal(struct ue_turn *turn, const struct signal *signal,
                  const struct nas_reading *earlier)
{
    struct ue *ue = turn->ue;
    if (!ue->camped) {
        return; /* an injected message reaches even a UE that is off */
    }
    if (signal->kind == SIGNAL_PAGING) {
        ue_stop(turn, TIMER_BACKOFF); /* TS 24.301 5.6.2.2.1 */
        ue->paged = true;
        return;
    }
    const uint32_t connection = signal->radio.connection;
    if (signal->kind == SIGNAL_NAS && connection == ANY_CONNECTION && ue->mode == CONNECTION_IDLE) {
        ue_connect(turn);
        ue_await_release(turn);
    }
    if (ue->mode == CONNECTION_IDLE ||
        (connection != ANY_CONNECTION && connection != ue->connection)) {
        if (signal->kind == SIGNAL_NAS) {
            outbox_decide(turn->out, "message", "lost", "its signalling connection is gone",
                          CLAUSE(ue->system, "4.7.1.9", "5.3.1.2", "5.3.1.3"));
        }
        return;
    }
    switch (signal->kind) {
    case SIGNAL_NAS:
        on_nas(turn, signal, earlier);
        break;
    case SIGNAL_CONNECTION_RELEASE:
        on_release(turn, signal);
        break;
    case SIGNAL_BEARERS_READY:
    case SIGNAL_HANDOVER_COMMAND:
        on_radio_bearers(turn, signal);
        break;
    default:
        break;
    }
}
