#include "nas/access/radio.h"

#include "nas/system/clause.h"
#include "nas/system/session_ids.h"

static uint64_t connection_id(uint32_t ue, uint32_t number)
{
    return (uint64_t)number << 32 | (ue + 1);
}

static struct signal downlink(const struct radio *radio, enum signal_kind kind, uint32_t cell)
{
    return (struct signal){.kind = kind,
                           .from = {NODE_SERVING, cell},
                           .to = {NODE_UE, cell},
                           .radio.connection = radio->connection};
}

static void refuse_stale(const struct radio *radio, const struct network_plan *plan,
                         const struct signal *signal, struct outbox *out)
{
    if (signal->kind == SIGNAL_NAS) {
        outbox_decide(out, "message", "lost", "its signalling connection is gone",
                      CLAUSE(plan->cells[signal->to.cell].system, "4.7.1.9", "5.3.1.2", "5.3.1.3"));
    }
    if (signal->radio.connection == radio->connection && signal->kind != SIGNAL_CONNECTION_LOST) {
        /* The UE has missed the release. */
        const struct signal release = downlink(radio, SIGNAL_CONNECTION_RELEASE, radio->cell);
        outbox_send(out, &release);
    }
}

static enum access_primitive primitive_of(enum signal_kind kind, bool opens)
{
    if (opens) {
        return kind == SIGNAL_HANDOVER_NOTIFY ? ACCESS_HANDOVER_NOTIFY : ACCESS_INITIAL_MESSAGE;
    }
    switch (kind) {
    case SIGNAL_NAS:
        return ACCESS_UPLINK_NAS;
    case SIGNAL_CONNECTION_LOST:
        return ACCESS_RELEASE_REQUEST;
    case SIGNAL_HANDOVER_REQUIRED:
        return ACCESS_HANDOVER_REQUIRED;
    case SIGNAL_HANDOVER_NOTIFY:
        return ACCESS_HANDOVER_NOTIFY;
    default:
        return ACCESS_LOCATION_REPORT;
    }
}

bool radio_uplink(struct radio *radio, const struct network_plan *plan, uint32_t ue,
                  const struct signal *signal, struct access_message *message, struct outbox *out)
{
    const struct radio_note *note = &signal->radio;
    const bool numbered = note->connection != ANY_CONNECTION;
    const uint32_t number = numbered ? note->connection : radio->connection;
    const bool opens = number != radio->connection || !radio->connected;
    if (numbered && opens && number <= radio->connection && !radio->expected) {
        refuse_stale(radio, plan, signal, out);
        return false;
    }
    const bool lost = signal->kind == SIGNAL_CONNECTION_LOST;
    const uint64_t open_id = radio->connected ? connection_id(ue, radio->connection) : 0;
    *radio = (struct radio){.connection = number,
                            .cell = (uint8_t)signal->to.cell,
                            .connected = !lost,
                            .in_call = !lost && (numbered ? note->in_call : radio->in_call)};
    *message = (struct access_message){.primitive = primitive_of(signal->kind, opens && !lost),
                                       .cell = signal->to.cell,
                                       .connection = lost ? open_id : connection_id(ue, number),
                                       .replaces = opens && !lost ? open_id : 0,
                                       .s_tmsi = note->s_tmsi,
                                       .emergency = note->emergency,
                                       .in_call = radio->in_call};
    if (signal->kind == SIGNAL_NAS) {
        message->nas = signal->payload;
    } else if (signal->kind == SIGNAL_HANDOVER_REQUIRED) {
        message->target = PAYLOAD(struct target_cell, signal)->index;
    }
    return message->connection != 0;
}

/* Only E-UTRA tells the UE which bearers it has (TS 24.301 6.4.4.6). */
static uint16_t bearer_status(const struct network_plan *plan, const struct access_message *message)
{
    uint16_t status = 0;
    for (size_t i = 0; i < message->session_count; i++) {
        const struct access_session *session = &message->sessions[i];
        status |= session_status_bit(session->id);
        status |= session->voice.id ? session_status_bit(session->voice.id) : 0;
    }
    return plan->cells[message->cell].system == SYSTEM_EPS ? status : 0;
}

bool radio_downlink(struct radio *radio, const struct network_plan *plan, uint32_t ue,
                    const struct access_message *message, struct signal *signal,
                    struct target_cell *target)
{
    if (message->connection && message->connection != connection_id(ue, radio->connection)) {
        return false;
    }
    *signal = downlink(radio, SIGNAL_NAS, message->cell);
    *target = (struct target_cell){message->target, plan->cells[message->target].id};
    switch (message->primitive) {
    case ACCESS_HANDOVER_REQUEST:
        radio->expected = true;
        return false;
    case ACCESS_RELEASE:
        radio->connected = radio->in_call = false;
        signal->kind = SIGNAL_CONNECTION_RELEASE;
        if (message->release == RELEASE_REDIRECTED) {
            signal->payload = AS_PAYLOAD(target);
        }
        return message->release != RELEASE_UE_GONE;
    case ACCESS_PAGING:
        signal->kind = SIGNAL_PAGING;
        signal->radio.s_tmsi = message->s_tmsi;
        return true;
    case ACCESS_HANDOVER_COMMAND:
        signal->kind = SIGNAL_HANDOVER_COMMAND;
        signal->payload = AS_PAYLOAD(target);
        break;
    default:
        if (message->nas.length > 0) {
            signal->payload = message->nas;
            signal->plain = message->plain;
            signal->keys = message->keys;
            signal->radio.emer = message->emer;
            return true;
        }
        signal->kind = SIGNAL_BEARERS_READY;
        break;
    }
    signal->radio.bearers = bearer_status(plan, message);
    return true;
}
