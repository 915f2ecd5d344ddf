#include "core/ran/served_station.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/live/held_run.h"
#include "core/live/without_sip.h"
#include "core/ran/remote_ue.h"
#include "core/ran/setup.h"
#include "core/ran/ue_names.h"

enum {
    COMPLAINTS_MAX = 100,
    HELD_MAX = 1 << 30
};

struct listed_ue {
    struct remote_ue remote;
    TAILQ_ENTRY(listed_ue) by_activity;
    ev_timer due;
    uint64_t due_ms; /* `due` is set no later than this */
    uint32_t handle; /* among the names */
};

struct served_station {
    struct served_site site;
    LIST_ENTRY(served_station) siblings;
    struct served_core *core;
    char name[PEER_NAME_SIZE];
    bool has_run; /* from its first message on */
    struct held_run run;
    struct script script;
    struct playback playback;
    struct station_setup setup;
    uint32_t complaints;
    struct pool names;
    uint32_t present;
    uint32_t numbered;
    TAILQ_HEAD(, listed_ue) ues; /* the longest silent first */
};

static struct served_station *station_of(const struct listed_ue *ue)
{
    return (struct served_station *)ue->remote.site;
}

static void set_time(struct served_core *core)
{
    shared_network_world(core->network)->now = pace_now(shared_network_pace(core->network));
}

static struct listed_ue *find_named(const struct served_station *station, enum name_kind kind,
                                    uint64_t value)
{
    return ue_names_find(&station->names, (struct ue_name){kind, value});
}

static void give_name(struct listed_ue *ue, enum name_kind kind, uint64_t value)
{
    ue_names_give(&station_of(ue)->names, ue->handle, (struct ue_name){kind, value});
}

static void free_ue(struct listed_ue *ue)
{
    struct served_station *station = station_of(ue);
    peer_session_free(ue->remote.peer);
    pool_remove(&station->names, ue->handle);
    ev_timer_stop(station->core->host.loop, &ue->due);
    TAILQ_REMOVE(&station->ues, ue, by_activity);
    station->present--;
    free(ue);
}

/* A session that is over is freed from its timer, so that no caller loses its UE. */
static void attend(struct remote_ue *remote, const struct notice *notice)
{
    struct listed_ue *ue = (struct listed_ue *)remote;
    struct served_core *core = station_of(ue)->core;
    const uint64_t next = peer_session_attend(remote->peer, notice);
    const uint64_t due_ms = remote->peer->state == PEER_OVER ? 0 : next;
    /* Most timers are stopped long before they expire, and a wake that is early does no harm. */
    if (!ev_is_active(&ue->due) || due_ms < ue->due_ms) {
        ue->due_ms = due_ms;
        pace_wake(shared_network_pace(core->network), core->host.loop, &ue->due, due_ms);
    }
    if (station_of(ue)->present > PEERS_UNPACKED_MAX) {
        peer_session_pack(remote->peer);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct listed_ue *ue = watcher->data;
    set_time(station_of(ue)->core);
    if (ue->remote.peer->state == PEER_OVER) {
        free_ue(ue);
    } else {
        attend(&ue->remote, NULL);
    }
}

static void on_released(struct remote_ue *remote)
{
    struct listed_ue *ue = (struct listed_ue *)remote;
    const struct world *world = station_of(ue)->playback.world;
    const uint32_t tmsi =
        instance_served(world, remote->peer->player->instance, world->node_of_cell[remote->cell])
            .tmsi;
    ue_names_drop(&station_of(ue)->names, ue->handle, NAME_STATION_ID);
    if (tmsi) {
        give_name(ue, NAME_TMSI, tmsi);
    }
}

static void page(struct remote_ue *remote, struct ran_message *paging)
{
    const struct served_station *own = station_of((struct listed_ue *)remote);
    struct served_station *station = NULL;
    LIST_FOREACH(station, &own->core->stations, siblings)
    {
        if (setup_serves(&station->setup, paging->areas[0])) {
            wire_send(&station->site.wire, station == own ? remote->number : NO_UE, paging);
        }
    }
}

/* Plays out the rest of its steps, as if it had left. */
static void dismiss(struct listed_ue *ue)
{
    peer_session_attend(ue->remote.peer, &(struct notice){NOTICE_BYE});
    free_ue(ue);
}

static struct listed_ue *new_ue(struct served_station *station)
{
    struct served_core *core = station->core;
    if (station->present == STATION_UES_MAX) {
        dismiss(TAILQ_FIRST(&station->ues));
        set_time(core);
    }
    struct listed_ue *ue = memory_new(1, sizeof *ue);
    struct remote_ue *remote = &ue->remote;
    remote_ue_init(remote, &station->site, ++station->numbered);
    memcpy(remote->channel.peer_name, station->name, PEER_NAME_SIZE);
    ue->handle = ue_names_add(&station->names, ue);
    ev_init(&ue->due, on_due);
    ue->due.data = ue;
    TAILQ_INSERT_TAIL(&station->ues, ue, by_activity);
    station->present++;
    core->ues++;
    station->script.scenario.ue_count = station->numbered;
    station->script.explained = core->explained;
    remote->peer = peer_session_new(&station->playback, &station->script, &remote->channel,
                                    &(struct hello){.ue = remote->number, .s_tmsi = true});
    core->explained = station->script.explained;
    peer_session_join(remote->peer, core->network, &ue->due);
    return ue;
}

/* A UE that is connected is never taken for the newcomer: the node judges such a claim. */
static struct listed_ue *find_newcomer(struct served_station *station, struct arrival *arrival)
{
    const struct ran_message *message = &arrival->message;
    struct listed_ue *ue = find_named(station, NAME_STATION_ID, message->ids.station);
    if (ue) {
        arrival_remark(arrival, "its identifier was in use, so that connection is over");
        remote_ue_reset(&ue->remote);
    } else if (ran_has(message, RAN_LOCATION) &&
               !setup_serves(&station->setup, message->location.area)) {
        arrival_remark(arrival, "its area is none that the base station was set up with");
    }
    struct ue_name name;
    const bool claims = ue_name_claimed(station->site.wire.system, message, &name);
    ue = claims ? ue_names_find(&station->names, name) : NULL;
    if (!ue || ue->remote.state == LINK_OPEN || ue->remote.peer->state == PEER_OVER) {
        ue = new_ue(station);
    }
    if (claims) {
        give_name(ue, name.kind, name.value);
    }
    return ue;
}

/* NULL if the message names no connection, or none that there is. */
static struct listed_ue *find_connected(const struct served_station *station,
                                        const struct ran_message *message)
{
    struct listed_ue *ue = ran_has(message, RAN_CORE_ID)
                               ? find_named(station, NAME_CORE_ID, message->ids.core)
                           : ran_has(message, RAN_STATION_ID)
                               ? find_named(station, NAME_STATION_ID, message->ids.station)
                               : NULL;
    return ue && ue->remote.state != LINK_NONE ? ue : NULL;
}

/* Finds the UE of a usable message, and refuses one that comes too early or has a wrong name. */
static struct listed_ue *find_ue(struct served_station *station, struct arrival *arrival)
{
    const struct wire *wire = &station->site.wire;
    const struct ran_message *message = &arrival->message;
    const bool is_error = message->kind == RAN_ERROR_INDICATION;
    if (!station->setup.done) {
        if (message->kind != RAN_SETUP_REQUEST && !is_error) {
            wire_refuse(wire, arrival, REASON_WRONG_STATE, "before it was set up");
        }
        return NULL;
    }
    if (message->kind == RAN_INITIAL_UE_MESSAGE) {
        return find_newcomer(station, arrival);
    }
    struct listed_ue *ue = find_connected(station, message);
    if (!ue && ran_is_about_ue(message->kind)) {
        wire_refuse(wire, arrival, REASON_UNKNOWN_CORE_ID, "for an unknown connection");
    } else if (ue && !is_error && ran_has(message, RAN_STATION_ID) &&
               ue->remote.ids.station != message->ids.station) {
        wire_refuse(wire, arrival, REASON_INCONSISTENT_IDS,
                    "with another identifier than it first gave the connection");
    }
    return ue;
}

/* Neither of two identifiers that do not belong together keeps its connection (10.6). */
static void release_confused(struct served_station *station, struct listed_ue *ue, uint32_t id)
{
    struct listed_ue *other = find_named(station, NAME_STATION_ID, id);
    remote_ue_reset(&ue->remote);
    if (other) {
        remote_ue_reset(&other->remote);
    }
}

static void take_about_ue(struct served_station *station, struct listed_ue *ue,
                          const struct ran_message *message)
{
    struct remote_ue *remote = &ue->remote;
    const bool opens = message->kind == RAN_INITIAL_UE_MESSAGE;
    const uint32_t cell =
        setup_find_cell(&station->setup, &remote->peer->player->instance->settings->plan, message,
                        opens ? station->setup.cell : remote->cell);
    TAILQ_REMOVE(&station->ues, ue, by_activity);
    TAILQ_INSERT_TAIL(&station->ues, ue, by_activity);
    if (opens) {
        const struct ran_ids ids = {++station->core->connections, message->ids.station, true, true};
        give_name(ue, NAME_CORE_ID, ids.core);
        give_name(ue, NAME_STATION_ID, ids.station);
        remote_ue_connect(remote, message, ids, cell);
    } else {
        remote_ue_receive(remote, message, cell);
    }
}

/* `what` goes on from "the peer ". */
static void blame(struct served_station *station, const char *what)
{
    struct text reason = {0};
    text_add_format(&reason, "the peer %s %s", station->name, what);
    if (station->complaints++ == 0) {
        fprintf(stderr, "%s\n", text_string(&reason));
    }
    judge_fail(&station->playback.judge, NULL, text_string(&reason));
    text_free(&reason);
}

static void reset_connections(struct served_station *station, const struct ran_message *reset)
{
    struct listed_ue *ue = NULL;
    TAILQ_FOREACH(ue, &station->ues, by_activity)
    {
        if (reset_covers(reset, ue->remote.ids)) {
            remote_ue_reset(&ue->remote);
        }
    }
}

static void take_setup(struct served_station *station, const struct ran_message *request)
{
    struct text refusal = {0};
    if (request->kind == RAN_SETUP_REQUEST) {
        reset_connections(station, request); /* TS 36.413 8.7.3.1 */
    }
    if (!setup_answer(&station->setup, &station->site.wire, station->core->scenario, request,
                      &refusal)) {
        blame(station, text_string(&refusal));
    } else if (request->kind == RAN_SETUP_REQUEST) {
        fprintf(stderr, "%s: base station %u is set up\n", station->name, request->station.id);
    }
    text_free(&refusal);
}

static void take_about_interface(struct served_station *station, const struct ran_message *message)
{
    if (message->kind == RAN_SETUP_REQUEST || message->kind == RAN_STATION_UPDATE) {
        take_setup(station, message);
    } else if (message->kind == RAN_RESET) {
        reset_connections(station, message);
        wire_acknowledge_reset(&station->site.wire, message);
    }
}

static void begin_run(struct served_station *station)
{
    struct served_core *core = station->core;
    station->has_run = true;
    script_init(&station->script, core->scenario, SIDE_NETWORK);
    if (!core->user_plane) {
        script_without_sip(&station->script, &core->warned);
    }
    playback_init_in(
        &station->playback, shared_network_world(core->network), &station->script.scenario,
        held_run_begin(&station->run, &core->host.outputs, core->scenario, core->begun++));
}

/* With `stopped`, a UE that is not through its steps leaves the run with no verdict. */
static void end_station(struct served_station *station, bool stopped)
{
    struct served_core *core = station->core;
    bool judged = true;
    if (station->site.wire.association) {
        association_close(station->site.wire.association);
        station->site.wire.association = NULL;
    }
    for (struct listed_ue *ue = TAILQ_FIRST(&station->ues), *next = NULL; ue; ue = next) {
        next = TAILQ_NEXT(ue, by_activity);
        set_time(core);
        /* Once the run has failed, playing out the others would change nothing. */
        if (station->playback.judge.reason.length > 0) {
            free_ue(ue);
        } else if (stopped) {
            judged &= peer_session_stop(ue->remote.peer);
            free_ue(ue);
        } else {
            dismiss(ue);
        }
    }
    if (station->has_run) {
        held_run_store(&station->run, &core->host.outputs, &station->playback, station->name,
                       judged ? NULL : "the server stopped before the steps were through");
        core->ended++;
        playback_free(&station->playback);
        script_free(&station->script);
    }
    LIST_REMOVE(station, siblings);
    pool_free(&station->names);
    free(station);
}

static void depart(struct served_station *station)
{
    struct served_core *core = station->core;
    end_station(station, false);
    core->on_departure(core);
}

static void on_message(void *context, struct bytes pdu)
{
    struct served_station *station = context;
    struct wire *wire = &station->site.wire;
    struct arrival arrival;
    set_time(station->core);
    if (!station->has_run) {
        begin_run(station);
    }
    wire_read(wire, pdu, &arrival);
    struct listed_ue *ue = arrival.usable ? find_ue(station, &arrival) : NULL;
    if (!wire_take(wire, ue ? ue->remote.number : NO_UE, &arrival)) {
        if (arrival.fails_run) {
            blame(station, arrival.remark);
        }
        if (ue) {
            release_confused(station, ue, arrival.message.ids.station);
        }
    } else if (ue) {
        take_about_ue(station, ue, &arrival.message);
    } else {
        take_about_interface(station, &arrival.message);
    }
    if (held_run_size(&station->run) > HELD_MAX) {
        blame(station, "went over the limit of 1 GiB of trace on an association");
        depart(station);
    } else if (station->complaints >= COMPLAINTS_MAX) {
        depart(station);
    }
}

static void on_down(void *context, const char *reason)
{
    struct served_station *station = context;
    station->site.wire.association = NULL;
    if (reason && station->has_run) {
        char what[WIRE_COMPLAINT_SIZE];
        snprintf(what, sizeof what, "vanished: the association is lost, as %s", reason);
        blame(station, what);
    }
    depart(station);
}

void served_station_accept(struct served_core *core, struct association *association)
{
    struct served_station *station = memory_new(1, sizeof *station);
    const enum system system = core->request->system;
    station->core = core;
    station->names = ue_names_new();
    station->site =
        (struct served_site){{.system = system,
                              .plays_core = true,
                              .cell = plan_first_cell_of(&core->scenario->settings.plan, system),
                              .playback = &station->playback},
                             attend,
                             on_released,
                             page,
                             core->user_plane};
    wire_attach(&station->site.wire, association);
    if (core->address) {
        station->site.wire.local_address = core->address;
    }
    address_name(association_peer(association), station->name);
    TAILQ_INIT(&station->ues);
    LIST_INSERT_HEAD(&core->stations, station, siblings);
    association_set_user(association,
                         (struct association_user){NULL, on_message, on_down, station});
}

void served_core_take_sip(void *context, uint32_t teid, const struct datagram *datagram)
{
    struct served_core *core = context;
    struct served_station *station = NULL;
    LIST_FOREACH(station, &core->stations, siblings)
    {
        struct listed_ue *ue = find_named(station, NAME_CORE_ID, teid >> TEID_ID_BITS);
        if (ue) {
            set_time(core);
            remote_ue_receive_sip(&ue->remote, teid % BIT(TEID_ID_BITS), datagram);
            return;
        }
    }
}

void served_station_stop(struct served_station *station)
{
    end_station(station, true);
}
