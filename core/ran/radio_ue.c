#include "core/ran/radio_ue.h"

#include <string.h>

#include "core/base/warn.h"
#include "core/live/sip_guard.h"
#include "core/ran/endpoint.h"
#include "nas/security/kdf.h"
#include "nas/system/session_ids.h"
#include "nas/ue/status.h"

enum {
    OPENED_MASK = (1 << (24 - UE_NUMBER_BITS)) - 1 /* an eNB's name for a connection has 24 bits */
};

static struct wire *wire_of(const struct radio_ue *ue)
{
    return &ue->site->wire;
}

static struct ue_instance *instance_of(const struct radio_ue *ue)
{
    return ue->peer->player->instance;
}

static const struct ue *handset_of(const struct radio_ue *ue)
{
    return &instance_handset(instance_of(ue))->ue;
}

static const struct network_plan *plan_of(const struct radio_ue *ue)
{
    return &instance_of(ue)->settings->plan;
}

/* A cell whose `id` fits below the base station's identity is numbered within that. */
static void add_location(const struct radio_ue *ue, struct ran_message *message)
{
    const struct cell *cell = &plan_of(ue)->cells[ue->radio.cell];
    const unsigned local_bits = (cell->system == SYSTEM_5GS ? 36U : 28U) -
                                base_station_id_bits(ue->site->settings, cell->system);
    const uint64_t station = cell->id >> local_bits ? 0 : ue->site->settings->id;
    message->present |= BIT(RAN_LOCATION);
    message->location = (struct ran_location){cell_area(cell), cell->network.plmn,
                                              station << local_bits | cell->id};
}

static void tell_ue(struct radio_ue *ue, enum signal_kind kind, struct notice notice)
{
    if (ue->peer) {
        notice.kind = NOTICE_SIGNAL;
        notice.signal = kind;
        notice.cell = notice.cell ? notice.cell : ue->radio.cell + 1U;
        notice.radio.connection = ue->radio.connection;
        ue->site->attend(ue->site->context, ue->number, &notice);
    }
}

static void set_inactivity(struct radio_ue *ue, uint64_t at)
{
    if (!ev_is_active(&ue->inactivity) || at < ue->inactive_ms || at == NO_TIME) {
        pace_wake(*ue->site->pace, ue->site->loop, &ue->inactivity, at);
    }
    ue->inactive_ms = at;
}

/* The radio network watches for inactivity, and a real core leaves that to it. */
static void watch_activity(struct radio_ue *ue)
{
    uint64_t at = NO_TIME;
    if (ue->linked && ue->current.ids.has_core && !ue->radio.in_call && ue->peer) {
        at = wire_of(ue)->playback->world->now +
             timer_duration(&plan_of(ue)->timers, TIMER_INACTIVITY, wire_of(ue)->system);
    }
    set_inactivity(ue, at);
}

static void ask_release(struct radio_ue *ue, struct logical_connection *connection,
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
    watch_activity(ue);
}

static void lose_ue(struct radio_ue *ue)
{
    if (ue->linked) {
        ask_release(ue, &ue->current, REASON_RADIO_LOST);
        unlink_connection(ue);
    }
}

/* `target` counts from 1; 0: the UE is not redirected. */
static void release_radio(struct radio_ue *ue, uint32_t target)
{
    unlink_connection(ue);
    ue->radio.connected = ue->radio.in_call = false;
    tell_ue(ue, SIGNAL_CONNECTION_RELEASE, (struct notice){.target = target});
}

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
    lose_ue(ue);
    ue->linked = true;
    ue->current.ids.station = (ue->opened++ & OPENED_MASK) << UE_NUMBER_BITS | ue->number;
    struct ran_message message;
    wire_begin(&message, RAN_INITIAL_UE_MESSAGE, &ue->current.ids);
    add_location(ue, &message);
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

static void send_from_cell(struct radio_ue *ue, enum ran_kind kind, struct bytes nas,
                           enum ran_report_event event)
{
    struct ran_message message;
    wire_begin(&message, kind, &ue->current.ids);
    add_location(ue, &message);
    message.nas = nas;
    message.report_event = event;
    wire_send(wire_of(ue), ue->number, &message);
}

static void pass_up(struct radio_ue *ue, const struct access_message *access, bool moved)
{
    const bool named = ue->linked && ue->current.ids.has_core;
    if (access->primitive == ACCESS_RELEASE_REQUEST) {
        lose_ue(ue);
    } else if (access->primitive == ACCESS_HANDOVER_REQUIRED) {
        ue->target = access->target;
        pace_wake(*ue->site->pace, ue->site->loop, &ue->handover, 0);
    } else if (access->nas.length == 0) {
        if (moved && named && ue->reports_moves) {
            send_from_cell(ue, RAN_LOCATION_REPORT, access->nas, REPORT_ON_CELL_CHANGE);
        }
    } else if (access->primitive == ACCESS_UPLINK_NAS && named) {
        note_key_count(ue, access->nas, false);
        send_from_cell(ue, RAN_UPLINK_NAS, access->nas, REPORT_DIRECT);
    } else {
        /* Until the core has named a connection, nothing more can be sent on it. */
        send_initial(ue, access);
    }
    watch_activity(ue);
}

static void send_sip(void *context, struct ue_instance *instance, struct bytes text)
{
    struct radio_ue *ue = context;
    if (ue->site->user_plane) {
        radio_tunnels_send(&ue->tunnels, ue->site->user_plane, instance_handset(instance), text);
        watch_activity(ue);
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
        watch_activity(ue);
        tell_ue(ue, SIGNAL_SIP, (struct notice){.octets = datagram->payload});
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
        set_inactivity(ue, 0);
    }
}

static void on_close(struct channel *channel)
{
    struct radio_ue *ue = (struct radio_ue *)channel;
    ue->peer = NULL;
    lose_ue(ue);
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
        set_inactivity(ue, ue->inactive_ms);
    } else if (ue->linked) {
        ask_release(ue, &ue->current, REASON_USER_INACTIVITY);
    } else {
        tell_ue(ue, SIGNAL_CONNECTION_RELEASE, (struct notice){0});
    }
}

static uint16_t bearer_status(const struct radio_ue *ue)
{
    return wire_of(ue)->system == SYSTEM_EPS ? ue->sessions : 0;
}

/* All cells of the system are this base station's, so it hands over by itself. */
static void on_handover(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct radio_ue *ue = watcher->data;
    wire_of(ue)->playback->world->now = pace_now(*ue->site->pace);
    if (plan_of(ue)->cells[ue->target].system == wire_of(ue)->system) {
        tell_ue(ue, SIGNAL_HANDOVER_COMMAND,
                (struct notice){.target = ue->target + 1, .radio.bearers = bearer_status(ue)});
    } else {
        ask_release(ue, &ue->current, REASON_REDIRECTION);
        release_radio(ue, 0);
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

/* With another key, a real UE's radio would fail its security mode. */
static void remark_on_key(const struct radio_ue *ue, struct arrival *arrival)
{
    const struct security_context *security = ue_status(handset_of(ue)).security;
    uint8_t key[RAN_KEY_SIZE];
    if (!wire_is_traced(wire_of(ue)) || !security->active ||
        security->integrity == ALGORITHM_NULL) {
        return;
    }
    kdf_base_station(wire_of(ue)->system, security->root_key, ue->key_count, key);
    arrival_remark(arrival, memcmp(key, arrival->message.key, sizeof key) == 0
                                ? "the key is the UE's"
                                : "the key is not the UE's");
}

/* Grants all that is asked for. Each response is the kind after its request. */
static void grant(struct radio_ue *ue, const struct ran_message *request)
{
    const bool sets_up =
        request->kind == RAN_CONTEXT_SETUP_REQUEST || request->kind == RAN_SESSION_SETUP_REQUEST;
    struct ran_message response;
    radio_tunnels_change(&ue->tunnels, request);
    wire_begin(&response, request->kind + 1, &ue->current.ids);
    response.sessions = request->sessions;
    for (size_t i = 0; i < response.sessions.count; i++) {
        struct ran_session *session = &response.sessions.items[i];
        session->tunnel = (struct ran_tunnel){0};
        session->flows[0].qci = 0;
        if (sets_up) {
            session->tunnel = (struct ran_tunnel){radio_site_address(ue->site),
                                                  ue->number << TEID_SESSION_BITS | session->id};
            ue->sessions |= session_status_bit(session->id);
        } else if (request->kind == RAN_SESSION_RELEASE_COMMAND) {
            ue->sessions &= (uint16_t)~session_status_bit(session->id);
        }
    }
    wire_send(wire_of(ue), ue->number, &response);
}

static void pass_down(struct radio_ue *ue, const struct ran_message *message)
{
    const uint32_t opened = ue->opened;
    bool has_nas = false;
    for (size_t i = 0; i <= message->sessions.count && ue->linked && ue->opened == opened; i++) {
        const struct bytes nas = i == 0 ? message->nas : message->sessions.items[i - 1].nas;
        if (nas.length > 0) {
            has_nas = true;
            tell_ue(ue, SIGNAL_NAS, (struct notice){.octets = nas});
        }
    }
    if (!has_nas && message->kind == RAN_CONTEXT_SETUP_REQUEST &&
        wire_of(ue)->system == SYSTEM_EPS) {
        tell_ue(ue, SIGNAL_BEARERS_READY, (struct notice){.radio.bearers = bearer_status(ue)});
    }
}

/* TS 23.502 4.13.4.2, by redirection. */
static void fall_back(struct radio_ue *ue)
{
    uint32_t target = 0;
    if (ue->linked && ue->peer) {
        const bool found = plan_fallback_cell(plan_of(ue), ue->radio.cell, &target);
        ask_release(ue, &ue->current, REASON_REDIRECTION);
        release_radio(ue, found ? target + 1 : 0);
    }
}

static void take_on_current(struct radio_ue *ue, const struct ran_message *message)
{
    switch (message->kind) {
    case RAN_CONTEXT_SETUP_REQUEST:
    case RAN_CONTEXT_MODIFY_REQUEST:
    case RAN_SESSION_SETUP_REQUEST:
    case RAN_SESSION_MODIFY_REQUEST:
    case RAN_SESSION_RELEASE_COMMAND:
        grant(ue, message);
        __attribute__((fallthrough));
    case RAN_DOWNLINK_NAS:
        watch_activity(ue);
        pass_down(ue, message);
        if (ran_has(message, RAN_FALLBACK)) {
            fall_back(ue);
        }
        break;
    case RAN_LOCATION_CONTROL:
        ue->reports_moves = message->report_event == REPORT_ON_CELL_CHANGE ||
                            (message->report_event == REPORT_DIRECT && ue->reports_moves);
        if (message->report_event <= REPORT_ON_CELL_CHANGE) {
            send_from_cell(ue, RAN_LOCATION_REPORT, (struct bytes){0}, message->report_event);
        }
        break;
    default:
        break;
    }
}

static bool has_core_id(const struct logical_connection *connection, uint64_t id)
{
    return connection->ids.has_core && !connection->over && connection->ids.core == id;
}

bool radio_ue_has_core_id(const struct radio_ue *ue, uint64_t id)
{
    return has_core_id(&ue->current, id) || has_core_id(&ue->left, id);
}

/* NULL if it has none such. Of one before `left`, `older` is given all that is still known. */
static struct logical_connection *find_connection(struct radio_ue *ue,
                                                  const struct ran_message *message,
                                                  struct logical_connection *older)
{
    if (!ran_has(message, RAN_STATION_ID)) {
        return has_core_id(&ue->current, message->ids.core) ? &ue->current : &ue->left;
    }
    const uint32_t id = message->ids.station;
    if (id == ue->current.ids.station) {
        return &ue->current;
    }
    if (id == ue->left.ids.station) {
        return ue->left.over ? NULL : &ue->left;
    }
    *older = (struct logical_connection){.ids.station = id};
    return id >> UE_NUMBER_BITS < ue->opened ? older : NULL;
}

static void release_locally(struct radio_ue *ue, struct logical_connection *connection)
{
    connection->over = connection->release_asked = true;
    if (connection == &ue->current) {
        release_radio(ue, 0);
    }
}

void radio_ue_receive(struct radio_ue *ue, struct arrival *arrival)
{
    const struct ran_message *message = &arrival->message;
    struct wire *wire = wire_of(ue);
    struct logical_connection older;
    struct logical_connection *connection = find_connection(ue, message, &older);
    if (message->kind == RAN_ERROR_INDICATION) {
        wire_take(wire, ue->number, arrival);
        if (connection && ran_cause_disowns(wire->system, message->cause)) {
            release_locally(ue, connection);
        }
        return;
    }
    if (!connection) {
        wire_refuse(wire, arrival, REASON_UNKNOWN_STATION_ID, "for an unknown connection");
    } else if (connection->ids.has_core && connection->ids.core != message->ids.core) {
        wire_refuse(wire, arrival, REASON_INCONSISTENT_IDS,
                    "with another identifier than it first gave the connection");
    } else if (connection == &ue->current && message->kind == RAN_CONTEXT_SETUP_REQUEST) {
        remark_on_key(ue, arrival);
    }
    if (!wire_take(wire, ue->number, arrival) || !connection) {
        return;
    }
    connection->ids.core = message->ids.core;
    connection->ids.has_core = true;
    if (message->kind == RAN_CONTEXT_RELEASE_COMMAND) {
        struct ran_message complete;
        wire_begin(&complete, RAN_CONTEXT_RELEASE_COMPLETE, &connection->ids);
        wire_send(wire, ue->number, &complete);
        release_locally(ue, connection);
    } else if (connection == &ue->current) {
        take_on_current(ue, message);
    } else {
        ask_release(ue, connection, REASON_RADIO_LOST);
    }
}

void radio_ue_note_identity(struct radio_ue *ue)
{
    const struct registration *registration = &handset_of(ue)->registration;
    ue->tmsi = registration->has_temporary ? registration->temporary.tmsi : 0;
}

static bool is_named_in(const struct radio_ue *ue, const struct ran_message *paging)
{
    if (ran_has(paging, RAN_S_TMSI)) {
        return ue->tmsi && ue->tmsi == paging->s_tmsi.tmsi;
    }
    const struct digits *imsi = ue_status(handset_of(ue)).imsi;
    return imsi && digits_equal(imsi, &paging->paged_imsi);
}

bool radio_ue_is_paged(const struct radio_ue *ue, const struct ran_message *paging)
{
    if (!ue->peer || !is_named_in(ue, paging) || instance_of(ue)->cell == NO_CELL) {
        return false;
    }
    const struct area area = cell_area(&plan_of(ue)->cells[instance_of(ue)->cell]);
    bool listed = paging->shortened;
    for (size_t i = 0; i < paging->area_count; i++) {
        listed |= area_equal(paging->areas[i], area);
    }
    return listed;
}

void radio_ue_page(struct radio_ue *ue)
{
    ue->paged = !ue->linked;
    tell_ue(ue, SIGNAL_PAGING,
            (struct notice){.cell = instance_of(ue)->cell + 1, .radio.s_tmsi = ue->tmsi});
}

void radio_ue_reset(struct radio_ue *ue, const struct ran_message *reset)
{
    if (reset_covers(reset, ue->left.ids)) {
        release_locally(ue, &ue->left);
    }
    if (ue->linked && reset_covers(reset, ue->current.ids)) {
        release_locally(ue, &ue->current);
    }
}
