/* A UE's signals become S1AP or NGAP. */
#include "core/ran/radio_ue.h"

#include "core/base/warn.h"
#include "core/live/sip_guard.h"
#include "core/ran/radio_link.h"
#include "nas/ue/status.h"

enum {
    OPENED_MASK = (1 << (24 - UE_NUMBER_BITS)) - 1 /* an eNB's name for a connection has 24 bits */
};

/* TS 33.401 7.2.5.2.3 and TS 33.501 6.8.1.2.2: of the first message, or of a later security mode.
 */
static void note_key_count(struct radio_ue *ue, struct bytes nas, bool first)
{
    struct envelope envelope;
    if (security_envelope(wire_of(ue)->system, nas, &envelope) &&
        (first || envelope.header == HEADER_CIPHERED_NEW_CONTEXT)) {
        const uint32_t span = envelope.header == HEADER_SERVICE_REQUEST ? 32 : 256;
        const uint32_t last = ue_status(handset_of(ue)).security->count[UPLINK] - 1;
        ue->key_count = (last - (last - envelope.sequence) % span) & NAS_COUNT_MAX;
    }
}

/* TS 24.301 D.1 and TS 24.501 4.5.6 */
static enum ran_establishment establishment_of(const struct radio_ue *ue,
                                               const struct access_message *access)
{
    struct envelope envelope;
    struct nas_content content;
    const enum system system = wire_of(ue)->system;
    const bool for_service = security_envelope(system, access->nas, &envelope) &&
                             nas_read(system, UPLINK, envelope.body, &content) == READ_OK &&
                             content.mobility.kind == MESSAGE_SERVICE_REQUEST;
    if (for_service && ue->paged) {
        return ESTABLISHMENT_MT_ACCESS;
    }
    return access->emergency ? ESTABLISHMENT_EMERGENCY
           : for_service     ? ESTABLISHMENT_MO_DATA
                             : ESTABLISHMENT_MO_SIGNALLING;
}

static void send_initial(struct radio_ue *ue, const struct access_message *access)
{
    const struct registration *registration = &handset_of(ue)->registration;
    const bool in_5gs = wire_of(ue)->system == SYSTEM_5GS;
    radio_lose_ue(ue);
    ue->linked = true;
    ue->current.ids.station = (ue->opened++ & OPENED_MASK) << UE_NUMBER_BITS | ue->number;
    struct ran_message message;
    wire_begin(&message, RAN_INITIAL_UE_MESSAGE, &ue->current.ids);
    radio_add_location(ue, &message);
    message.nas = access->nas;
    message.establishment = establishment_of(ue, access);
    message.present |= BIT(RAN_ESTABLISHMENT) | (in_5gs ? BIT(RAN_CONTEXT_WANTED) : 0);
    if (access->s_tmsi && registration->system == wire_of(ue)->system) {
        message.present |= BIT(RAN_S_TMSI);
        message.s_tmsi = registration->temporary;
        message.s_tmsi.tmsi = access->s_tmsi;
    }
    ue->paged = false;
    note_key_count(ue, access->nas, true);
    wire_send(wire_of(ue), ue->number, &message);
}

static void pass_up(struct radio_ue *ue, const struct access_message *access, bool moved)
{
    const bool named = ue->linked && ue->current.ids.has_core;
    if (access->primitive == ACCESS_RELEASE_REQUEST) {
        radio_lose_ue(ue);
    } else if (access->primitive == ACCESS_HANDOVER_REQUIRED) {
        ue->target = access->target;
        pace_wake(*ue->site->pace, ue->site->loop, &ue->handover, 0);
    } else if (access->nas.length == 0) {
        if (moved && named && ue->reports_moves) {
            radio_send_from_cell(ue, RAN_LOCATION_REPORT, access->nas, REPORT_ON_CELL_CHANGE);
        }
    } else if (access->primitive == ACCESS_UPLINK_NAS && named) {
        note_key_count(ue, access->nas, false);
        radio_send_from_cell(ue, RAN_UPLINK_NAS, access->nas, REPORT_DIRECT);
    } else {
        /* Until the core has named a connection, nothing more can be sent on it. */
        send_initial(ue, access);
    }
    radio_watch_activity(ue);
}

static void send_sip(void *context, struct ue_instance *instance, struct bytes text)
{
    struct radio_ue *ue = context;
    if (ue->site->user_plane) {
        radio_tunnels_send(&ue->tunnels, ue->site->user_plane, instance_handset(instance), text);
        radio_watch_activity(ue);
    }
}

void radio_ue_hang_up(struct radio_ue *ue)
{
    if (ue->site->user_plane) {
        sip_hang_up_now(wire_of(ue)->playback->world, instance_of(ue), send_sip, ue);
    }
}

void radio_ue_receive_sip(struct radio_ue *ue, uint8_t session, const struct datagram *datagram)
{
    if (ue->peer &&
        radio_tunnels_accept(&ue->tunnels, instance_handset(instance_of(ue)), session, datagram)) {
        radio_watch_activity(ue);
        radio_tell_ue(ue, SIGNAL_SIP, (struct notice){.octets = datagram->payload});
    }
}

static bool reaches_core(const struct radio_ue *ue, uint32_t cell)
{
    const struct scenario *scenario = &ue->peer->script->scenario;
    const enum system system = plan_of(ue)->cells[cell].system;
    if (system != wire_of(ue)->system && !ue->site->warned_of_cell) {
        ue->site->warned_of_cell = true;
        warn_at(scenario->path, "the UE gets no answer in cell '%s': only %s cells reach the core",
                scenario->cell_names[cell], system_names[wire_of(ue)->system]);
    }
    return system == wire_of(ue)->system;
}

static void on_notice(struct channel *channel, const struct notice *notice)
{
    struct radio_ue *ue = (struct radio_ue *)channel;
    if (notice->kind != NOTICE_SIGNAL || notice->wlan || notice->signal == SIGNAL_CALL ||
        !reaches_core(ue, notice->cell - 1)) {
        return;
    }
    if (notice->signal == SIGNAL_SIP) {
        send_sip(ue, instance_of(ue), notice->octets);
        return;
    }
    const struct target_cell target = {notice->target - 1};
    const struct signal signal = {.kind = notice->signal,
                                  .to = {NODE_SERVING, notice->cell - 1},
                                  .radio = notice->radio,
                                  .payload = notice->target ? AS_PAYLOAD(&target) : notice->octets};
    struct outbox *refusal = wire_of(ue)->playback->world->outbox;
    struct access_message access;
    const bool moved = signal.to.cell != ue->radio.cell;
    outbox_clear(refusal);
    if (radio_uplink(&ue->radio, plan_of(ue), 0, &signal, &access, refusal)) {
        pass_up(ue, &access, moved);
    } else if (refusal->count > 0 && signal.radio.connection == ue->radio.connection) {
        radio_set_inactivity(ue, 0);
    }
}

static void on_close(struct channel *channel)
{
    struct radio_ue *ue = (struct radio_ue *)channel;
    ue->peer = NULL;
    radio_lose_ue(ue);
    ev_timer_stop(ue->site->loop, &ue->inactivity);
    ev_timer_stop(ue->site->loop, &ue->handover);
}

/* Also tells a UE that has missed the release of its connection. */
static void on_inactivity(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct radio_ue *ue = watcher->data;
    wire_of(ue)->playback->world->now = pace_now(*ue->site->pace);
    if (wire_of(ue)->playback->world->now < ue->inactive_ms) {
        radio_set_inactivity(ue, ue->inactive_ms);
    } else if (ue->linked) {
        radio_ask_release(ue, &ue->current, REASON_USER_INACTIVITY);
    } else {
        radio_tell_ue(ue, SIGNAL_CONNECTION_RELEASE, (struct notice){0});
    }
}

/* All cells of the system are this base station's, so it hands over by itself. */
static void on_handover(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct radio_ue *ue = watcher->data;
    wire_of(ue)->playback->world->now = pace_now(*ue->site->pace);
    if (plan_of(ue)->cells[ue->target].system == wire_of(ue)->system) {
        radio_tell_ue(
            ue, SIGNAL_HANDOVER_COMMAND,
            (struct notice){.target = ue->target + 1, .radio.bearers = bearer_status(ue)});
    } else {
        radio_ask_release(ue, &ue->current, REASON_REDIRECTION);
        radio_release(ue, 0);
    }
}

void radio_ue_init(struct radio_ue *ue, struct radio_site *site, uint32_t number)
{
    *ue =
        (struct radio_ue){.channel = {.send = on_notice, .close = on_close, .has_own_cells = true},
                          site,
                          NULL,
                          number};
    ev_init(&ue->inactivity, on_inactivity);
    ev_init(&ue->handover, on_handover);
    ue->due.data = ue->inactivity.data = ue->handover.data = ue;
}
