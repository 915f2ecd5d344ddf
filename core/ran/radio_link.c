#include "core/ran/radio_link.h"

#include "core/ran/endpoint.h"

void radio_add_location(const struct radio_ue *ue, struct ran_message *message)
{
    const struct cell *cell = &plan_of(ue)->cells[ue->radio.cell];
    const unsigned local_bits = (cell->system == SYSTEM_5GS ? 36U : 28U) -
                                base_station_id_bits(ue->site->settings, cell->system);
    const uint64_t station = cell->id >> local_bits ? 0 : ue->site->settings->id;
    message->present |= BIT(RAN_LOCATION);
    message->location = (struct ran_location){cell_area(cell), cell->network.plmn,
                                              station << local_bits | cell->id};
}

void radio_tell_ue(struct radio_ue *ue, enum signal_kind kind, struct notice notice)
{
    if (ue->peer) {
        notice.kind = NOTICE_SIGNAL;
        notice.signal = kind;
        notice.cell = notice.cell ? notice.cell : ue->radio.cell + 1U;
        notice.radio.connection = ue->radio.connection;
        ue->site->attend(ue->site->context, ue->number, &notice);
    }
}

void radio_set_inactivity(struct radio_ue *ue, uint64_t at)
{
    if (!ev_is_active(&ue->inactivity) || at < ue->inactive_ms || at == NO_TIME) {
        pace_wake(*ue->site->pace, ue->site->loop, &ue->inactivity, at);
    }
    ue->inactive_ms = at;
}

void radio_watch_activity(struct radio_ue *ue)
{
    uint64_t at = NO_TIME;
    if (ue->linked && ue->current.ids.has_core && !ue->radio.in_call && ue->peer) {
        at = wire_of(ue)->playback->world->now +
             timer_duration(&plan_of(ue)->timers, TIMER_INACTIVITY, wire_of(ue)->system);
    }
    radio_set_inactivity(ue, at);
}

void radio_ask_release(struct radio_ue *ue, struct logical_connection *connection,
                       enum ran_reason reason)
{
    if (connection->release_asked || !connection->ids.has_core) {
        return;
    }
    struct ran_message request;
    wire_begin(&request, RAN_CONTEXT_RELEASE_REQUEST, &connection->ids);
    wire_set_cause(wire_of(ue), &request, reason);
    for (uint8_t id = 0; connection == &ue->current && id < RAN_SESSIONS_MAX; id++) {
        if (ue->sessions & BIT(id) && wire_of(ue)->system == SYSTEM_5GS) {
            request.sessions.items[request.sessions.count++].id = id;
        }
    }
    connection->release_asked = true;
    wire_send(wire_of(ue), ue->number, &request);
}

static void unlink_connection(struct radio_ue *ue)
{
    ue->left = ue->current;
    ue->current = (struct logical_connection){0};
    ue->linked = ue->reports_moves = false;
    ue->sessions = 0;
    ue->tunnels = (struct radio_tunnels){0};
    radio_watch_activity(ue);
}

void radio_lose_ue(struct radio_ue *ue)
{
    if (ue->linked) {
        radio_ask_release(ue, &ue->current, REASON_RADIO_LOST);
        unlink_connection(ue);
    }
}

void radio_release(struct radio_ue *ue, uint32_t target)
{
    unlink_connection(ue);
    ue->radio.connected = ue->radio.in_call = false;
    radio_tell_ue(ue, SIGNAL_CONNECTION_RELEASE, (struct notice){.target = target});
}

void radio_send_from_cell(struct radio_ue *ue, enum ran_kind kind, struct bytes nas,
                          enum ran_report_event event)
{
    struct ran_message message;
    wire_begin(&message, kind, &ue->current.ids);
    radio_add_location(ue, &message);
    message.nas = nas;
    message.report_event = event;
    wire_send(wire_of(ue), ue->number, &message);
}
