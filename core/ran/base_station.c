#include "core/ran/base_station.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/live/sequence.h"
#include "core/live/sip_guard.h"
#include "core/live/without_sip.h"
#include "core/ran/radio_ue.h"

enum {
    /* Between two such groups the core's answers are read. */
    UES_STARTED_A_TURN = 32
};

enum station_state {
    STATION_CONNECTING,
    STATION_SETTING_UP,
    STATION_SERVING,
    STATION_FAILED /* for `failure` */
};

struct base_station {
    struct sequence runs; /* first, as the endpoint is opened with it */
    const struct ran_request *request;
    struct script script;
    struct radio_site site;
    enum station_state state;
    char failure[WIRE_COMPLAINT_SIZE];
    ev_timer setup_deadline;
    ev_timer starter;
    struct radio_ue *ues;
    uint32_t admitted;
    uint32_t started;
    bool warned; /* that calls end at their sessions */
};

static void set_time(struct base_station *station)
{
    station->runs.playback.world->now = pace_now(station->runs.pace);
}

static void end_ue(struct base_station *station, struct radio_ue *ue)
{
    ev_timer_stop(station->site.loop, &ue->due);
    radio_ue_hang_up(ue);
    peer_session_free(ue->peer);
    sequence_leave(&station->runs);
}

static void attend(void *context, uint32_t number, const struct notice *notice)
{
    struct base_station *station = context;
    struct radio_ue *ue = &station->ues[number - 1];
    const uint64_t next = peer_session_attend(ue->peer, notice);
    pace_wake(station->runs.pace, station->site.loop, &ue->due, next);
    if (ue->peer->state == PEER_OVER) {
        end_ue(station, ue);
        return;
    }
    radio_ue_note_identity(ue);
    if (station->runs.present > PEERS_UNPACKED_MAX) {
        peer_session_pack(ue->peer);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    const struct radio_ue *ue = watcher->data;
    set_time(ue->site->context);
    attend(ue->site->context, ue->number, NULL);
}

static void fail_ue(struct base_station *station, struct radio_ue *ue)
{
    peer_session_blame(ue->peer, station->failure);
    end_ue(station, ue);
}

static void on_start(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct base_station *station = watcher->data;
    struct sequence *runs = &station->runs;
    const struct association *association = station->site.wire.association;
    set_time(station);
    /* A UE's timers would otherwise run while its first message waits in our own queue. */
    if (association && association_is_full(association)) {
        pace_wake(runs->pace, loop, watcher, runs->playback.world->now + runs->pace.speed);
        return;
    }
    for (int i = 0; i < UES_STARTED_A_TURN && station->started < station->admitted; i++) {
        struct radio_ue *ue = &station->ues[station->started++];
        radio_ue_init(ue, &station->site, station->started);
        ev_init(&ue->due, on_due);
        memcpy(ue->channel.peer_name, runs->host.endpoint->name, PEER_NAME_SIZE);
        ue->peer = peer_session_new(&runs->playback, &station->script, &ue->channel,
                                    &(struct hello){.ue = ue->number});
        if (station->site.user_plane) {
            instance_handset(ue->peer->player->instance)->outside.salt =
                sip_fresh_salt(runs->next_entry);
        }
        if (station->state == STATION_FAILED) {
            fail_ue(station, ue);
        } else {
            attend(station, ue->number, NULL);
        }
    }
    if (station->started < station->admitted) {
        pace_wake(runs->pace, loop, watcher, 0);
    }
}

static void hang_up(struct base_station *station)
{
    ev_timer_stop(station->site.loop, &station->setup_deadline);
    if (station->site.wire.association) {
        association_close(station->site.wire.association);
        station->site.wire.association = NULL;
    }
}

/* Ends the run as failed. `station->failure` goes on from "the peer ". */
static void fail(struct base_station *station)
{
    station->state = STATION_FAILED;
    hang_up(station);
    for (struct radio_ue *ue = station->ues; ue < station->ues + station->started; ue++) {
        if (ue->peer) {
            fail_ue(station, ue);
        }
    }
    pace_wake(station->runs.pace, station->site.loop, &station->starter, 0);
}

#define FAIL(station, ...)                                                                         \
    (snprintf((station)->failure, sizeof(station)->failure, __VA_ARGS__), fail(station))

static const char *setup_name(const struct base_station *station)
{
    return ran_name(station->request->system, RAN_SETUP_REQUEST);
}

static void on_setup_deadline(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct base_station *station = watcher->data;
    set_time(station);
    FAIL(station, "stalled: it has not answered %s within --timeout", setup_name(station));
}

static void on_up(void *context)
{
    struct base_station *station = context;
    const struct settings *settings = &station->script.scenario.settings;
    const struct network_plan *plan = &settings->plan;
    struct wire *wire = &station->site.wire;
    struct ran_message request;
    wire_begin(&request, RAN_SETUP_REQUEST, NULL);
    request.station =
        (struct ran_station){plan->cells[wire->cell].network.plmn, settings->base_station.id,
                             base_station_id_bits(&settings->base_station, wire->system)};
    snprintf(request.name, sizeof request.name, "%s", settings->base_station.name);
    for (const struct cell *cell = plan->cells; cell < plan->cells + plan->cell_count; cell++) {
        size_t place = 0;
        while (place < request.area_count && !area_equal(request.areas[place], cell_area(cell))) {
            place++;
        }
        if (cell->system == wire->system && place == request.area_count) {
            request.areas[request.area_count++] = cell_area(cell);
        }
    }
    request.slices = plan->cells[wire->cell].network.slices;
    set_time(station);
    wire_send(wire, NO_UE, &request);
    station->state = STATION_SETTING_UP;
    ev_timer_set(&station->setup_deadline, (double)station->request->live.timeout_ms / SECOND, 0);
    ev_timer_start(station->site.loop, &station->setup_deadline);
}

static void on_down(void *context, const char *reason)
{
    struct base_station *station = context;
    struct sequence *runs = &station->runs;
    station->site.wire.association = NULL;
    set_time(station);
    if (station->state != STATION_CONNECTING) {
        FAIL(station, "vanished: the association is lost, as %s",
             reason ? reason : "the peer shut it down");
        return;
    }
    error_set(&runs->interruption, STATUS_ENVIRONMENT,
              "emsim: cannot connect to %s: %s; start the core first, and see that both ends have "
              "SCTP over UDP or neither",
              runs->host.endpoint->name, reason ? reason : "it closed at once");
    sequence_interrupt(runs, "the peer could not be reached");
}

static struct radio_ue *find_ue(const struct base_station *station,
                                const struct ran_message *message)
{
    if (ran_has(message, RAN_STATION_ID)) {
        const uint32_t number = message->ids.station & (BIT(UE_NUMBER_BITS) - 1);
        return number >= 1 && number <= station->started ? &station->ues[number - 1] : NULL;
    }
    for (struct radio_ue *ue = station->ues; ue < station->ues + station->started; ue++) {
        if (message->kind == RAN_PAGING
                ? radio_ue_is_paged(ue, message)
                : ran_has(message, RAN_CORE_ID) && radio_ue_has_core_id(ue, message->ids.core)) {
            return ue;
        }
    }
    return NULL;
}

static void take_setup_answer(struct base_station *station, const struct ran_message *answer)
{
    char cause[RAN_CAUSE_TEXT_SIZE] = "none";
    if (answer->kind == RAN_SETUP_RESPONSE) {
        station->state = STATION_SERVING;
        ev_timer_stop(station->site.loop, &station->setup_deadline);
        pace_wake(station->runs.pace, station->site.loop, &station->starter, 0);
        return;
    }
    if (ran_has(answer, RAN_CAUSE)) {
        ran_cause_format(station->request->system, answer->cause, cause);
    }
    FAIL(station,
         "refused %s, with the cause '%s'; network.plmn, each cell's area%s must be the core's",
         setup_name(station), cause,
         station->request->system == SYSTEM_5GS ? " and network.slices" : "");
}

static void take_about_interface(struct base_station *station, const struct ran_message *message)
{
    struct wire *wire = &station->site.wire;
    const enum ran_kind kind = message->kind;
    if (station->state == STATION_SETTING_UP &&
        (kind == RAN_SETUP_RESPONSE || kind == RAN_SETUP_FAILURE || kind == RAN_ERROR_INDICATION)) {
        take_setup_answer(station, message);
    } else if (kind == RAN_RESET) {
        for (struct radio_ue *ue = station->ues; ue < station->ues + station->started; ue++) {
            radio_ue_reset(ue, message);
        }
        wire_acknowledge_reset(wire, message);
    } else if (kind == RAN_CORE_UPDATE) {
        struct ran_message answer;
        wire_begin(&answer, RAN_CORE_UPDATE_ACKNOWLEDGE, NULL);
        wire_send(wire, NO_UE, &answer);
    }
}

static void on_message(void *context, struct bytes pdu)
{
    struct base_station *station = context;
    struct wire *wire = &station->site.wire;
    struct arrival arrival;
    set_time(station);
    wire_read(wire, pdu, &arrival);
    struct radio_ue *ue = arrival.usable ? find_ue(station, &arrival.message) : NULL;
    if (arrival.usable && !ue && ran_is_about_ue(arrival.message.kind)) {
        wire_refuse(wire, &arrival,
                    ran_has(&arrival.message, RAN_STATION_ID) ? REASON_UNKNOWN_STATION_ID
                                                              : REASON_UNKNOWN_CORE_ID,
                    "for an unknown connection");
    }
    if (ue && arrival.message.kind != RAN_PAGING) {
        radio_ue_receive(ue, &arrival);
    } else if (wire_take(wire, ue ? ue->number : NO_UE, &arrival)) {
        if (ue) {
            radio_ue_page(ue);
        } else {
            take_about_interface(station, &arrival.message);
        }
    }
    if (arrival.fails_run) {
        FAIL(station, "%s", arrival.remark);
    }
}

static const struct scenario *begin_run(void *context)
{
    struct base_station *station = context;
    const struct scenario *scenario = station->runs.scenario;
    script_init(&station->script, scenario, SIDE_UE);
    if (!station->request->user_plane) {
        script_without_sip(&station->script, &station->warned);
    }
    station->site = (struct radio_site){
        .wire = {.system = station->request->system,
                 .cell = plan_first_cell_of(&scenario->settings.plan, station->request->system),
                 .playback = &station->runs.playback},
        .loop = station->runs.host.loop,
        .pace = &station->runs.pace,
        .settings = &scenario->settings.base_station,
        .attend = attend,
        .context = station};
    station->state = STATION_CONNECTING;
    station->ues = memory_new(scenario->ue_count, sizeof *station->ues);
    station->admitted = station->started = 0;
    wire_attach(
        &station->site.wire,
        sctp_endpoint_connect(ran_endpoint_sctp(&station->runs.host),
                              (struct association_user){on_up, on_message, on_down, station}));
    return &station->script.scenario;
}

static void on_sip(void *context, uint32_t teid, const struct datagram *datagram)
{
    struct base_station *station = context;
    const uint32_t number = teid >> TEID_SESSION_BITS;
    if (number >= 1 && number <= station->started) {
        set_time(station);
        radio_ue_receive_sip(&station->ues[number - 1], (uint8_t)teid, datagram);
    }
}

static void open_user_plane(struct base_station *station)
{
    struct radio_site *site = &station->site;
    const struct user_plane_request request = {
        site->loop, site->wire.system, false, radio_site_address(site), on_sip, station};
    site->user_plane = user_plane_open(&request, &station->runs.interruption);
    if (site->user_plane) {
        user_plane_start(site->user_plane);
    } else {
        sequence_interrupt(&station->runs, "the port of GTP-U could not be opened");
    }
}

static void admit(void *context, uint32_t index)
{
    struct base_station *station = context;
    station->admitted = index + 1;
    if (station->state >= STATION_SERVING && !ev_is_active(&station->starter)) {
        pace_wake(station->runs.pace, station->site.loop, &station->starter, 0);
    }
    if (index == 0 && station->request->user_plane) {
        open_user_plane(station);
    }
}

static void halt(void *context)
{
    struct base_station *station = context;
    for (struct radio_ue *ue = station->ues; ue < station->ues + station->admitted; ue++) {
        if (ue->peer) {
            peer_session_stop(ue->peer);
            end_ue(station, ue);
        } else if (ue->number == 0) {
            sequence_leave(&station->runs);
        }
    }
}

static void end_run(void *context)
{
    struct base_station *station = context;
    hang_up(station);
    ev_timer_stop(station->site.loop, &station->starter);
    user_plane_close(station->site.user_plane);
    free(station->ues);
    script_free(&station->script);
}

static struct endpoint *open_endpoint(const struct endpoint_request *request, struct error *error)
{
    const struct base_station *station = request->context;
    return ran_endpoint_open(request, station->request, NULL, error);
}

bool base_station_run(const struct suite *suite, const struct ran_request *ran,
                      const struct output_request *request, enum status *status,
                      struct error *error)
{
    static const struct sequence_client ues = {begin_run, admit, halt, end_run, LIVE_UES_MAX};
    static const struct link_protocol protocol = {open_endpoint};
    struct base_station station = {.runs = {suite, &ues, &station}, .request = ran};
    struct live_request live = ran->live;
    live.protocol = &protocol;
    ev_init(&station.setup_deadline, on_setup_deadline);
    ev_init(&station.starter, on_start);
    station.setup_deadline.data = station.starter.data = &station;
    return ran_check_suite(suite, ran, error) &&
           sequence_run(&station.runs, &live, request, status, error);
}
