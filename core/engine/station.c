/* Gives each event of one UE to its node, and passes on what the node puts out. */
#include <stdio.h>
#include <stdlib.h>

#include "core/base/memory.h"
#include "core/engine/link.h"

void station_record(struct world *world, struct station *station, struct record *record,
                    uint64_t arrives_ms)
{
    record->ue = station->index + 1;
    record->time_ms = world->now;
    world->hooks.record(station->owner, record, arrives_ms);
}

struct witness {
    struct world *world;
    struct station *station;
};

static void report_violation(void *context, const struct record *violation)
{
    const struct witness *witness = context;
    struct record record = *violation;
    station_record(witness->world, witness->station, &record, witness->world->now);
}

static struct watch watch_of(struct witness *witness)
{
    return (struct watch){.plan = &witness->station->settings->plan,
                          .outside_network =
                              station_is_outside(witness->station, (struct address){NODE_SERVING}),
                          .ue = witness->station->index + 1,
                          .time_ms = witness->world->now,
                          .report = report_violation,
                          .context = witness};
}

static void show_monitors(struct world *world, struct station *station, const struct signal *signal,
                          enum passage passage, bool forced_reject)
{
    if (station_is_outside(station, passage == PASSAGE_SENT ? signal->from : signal->to) &&
        !station->outside->judged) {
        return;
    }
    struct witness witness = {world, station};
    struct watch watch = watch_of(&witness);
    watch.forced_reject = forced_reject;
    monitor_signal(&station->monitor, &watch, signal, passage);
}

void station_watch(struct world *world, struct station *station, const struct signal *signal)
{
    show_monitors(world, station, signal, PASSAGE_SENT, false);
}

/* A signal from the UE passes the radio first, and reaches the node as a primitive. */
static void run_serving_node(struct world *world, struct station *station, uint32_t place,
                             struct event event)
{
    const struct network_plan *plan = &station->settings->plan;
    struct access_message access;
    if (event.kind == EVENT_SIGNAL && event.signal->from.kind == NODE_UE) {
        const bool own_ue = !station->outside && event.signal->radio.connection != ANY_CONNECTION;
        if (!radio_uplink(&station->radios[place], plan, station->tag, event.signal, &access,
                          world->outbox)) {
            return;
        }
        /* Injected octets and an outside UE may lack the S-TMSI that a real UE gives the radio. */
        if (!access.s_tmsi && !own_ue) {
            access.s_tmsi = station_served(world, station, place).tmsi;
        }
        event.kind = EVENT_ACCESS;
        event.access = &access;
    }
    serving_node_handle(world->nodes[place].node, plan, &event, world->now, world->outbox);
}

static void run_node(struct world *world, struct station *station, struct address node,
                     const struct event *event)
{
    const struct settings *settings = station->settings;
    struct outbox *out = world->outbox;
    switch (node.kind) {
    case NODE_UE:
        handset_step(&station->handset, &settings->ue, &settings->call, event, world->now, out);
        break;
    case NODE_SERVING:
        run_serving_node(world, station, world->node_of_cell[node.cell], *event);
        break;
    case NODE_HSS:
        hss_step(world->hss, &settings->home, &settings->plan, event, out);
        break;
    case NODE_GATEWAY:
        gateway_step(&world->gateway, &settings->plan, event, out);
        break;
    default:
        call_network_step(&station->calls, &settings->plan, &settings->calls, event, out);
        break;
    }
}

/* An attach has one row: the serving node's, or the UE's if the network never heard of it. */
static void pass_record(struct world *world, struct station *station, struct address node,
                        struct record *record)
{
    if (record->kind != RECORD_ATTACH || node.kind != NODE_UE ||
        station->heard_connection != station->sent_connection) {
        record->node = world_node_name(world, node);
        station_record(world, station, record, world->now);
    }
}

static void pass_output(struct world *world, struct station *station, struct address node,
                        struct output *item)
{
    const uint32_t place = world->node_of_cell[node.cell];
    struct signal signal;
    struct target_cell target;
    switch (item->kind) {
    case OUTPUT_SIGNAL:
        if (node.kind == NODE_SERVING) {
            /* The monitors tell by this which connection's procedure it is a part of. */
            item->signal.radio.connection = station->radios[place].connection;
        }
        link_send(world, station, &item->signal);
        break;
    case OUTPUT_ACCESS:
        if (radio_downlink(&station->radios[place], &station->settings->plan, station->tag,
                           &item->access, &signal, &target)) {
            link_send(world, station, &signal);
        }
        break;
    case OUTPUT_RECORD:
        pass_record(world, station, node, &item->record);
        break;
    case OUTPUT_WAKE:
        if (node.kind == NODE_UE) {
            station->wakes[item->wake.key] = item->wake.at;
        } else if (item->wake.at < station->wakes[HANDSET_WAKES + place]) {
            station->wakes[HANDSET_WAKES + place] = item->wake.at;
        }
        break;
    }
}

static void step_node(struct world *world, struct station *station, struct address node,
                      struct event event)
{
    struct outbox *out = world->outbox;
    outbox_clear(out);
    out->wanted = station->wanted | world->wanted_of_others;
    out->ue = event.ue = station->tag;
    run_node(world, station, node, &event);
    if ((out->overflowed || out->bug) && !world->bug[0]) {
        snprintf(world->bug, sizeof world->bug, "%s; this is a bug in emsim",
                 out->overflowed ? "a node put out more than it has room for" : out->bug);
    }
    for (struct output *item = out->items; item < out->items + out->count; item++) {
        struct station *concerned = station;
        if (item->ue != station->tag) {
            concerned =
                world->hooks.reach ? world->hooks.reach(world->hooks.context, item->ue) : NULL;
        }
        if (concerned) {
            pass_output(world, concerned, node, item);
        }
    }
}

static void tell_coverage(struct world *world, struct station *station, bool moved)
{
    struct coverage coverage = {0};
    if (station->cell != NO_CELL) {
        coverage = plan_coverage(&station->settings->plan, station->cell);
    }
    coverage.moved = moved;
    if (station->outside) {
        station->outside->cover(station->outside->context, &coverage);
    }
    if (station_is_outside(station, (struct address){NODE_UE})) {
        return;
    }
    step_node(world, station, (struct address){NODE_UE},
              (struct event){.kind = EVENT_COVERAGE, .coverage = &coverage});
}

struct station *station_new(struct world *world, uint32_t index, void *owner)
{
    const struct scenario *scenario = world->scenario;
    const size_t wakes = HANDSET_WAKES + world->node_count;
    struct station *station = memory_new(1, station_size(world));
    station->index = station->tag = index;
    station->owner = owner;
    station->settings = &scenario->settings;
    station->random = world_seed(world, STREAM_RADIO, index);
    for (size_t i = 0; i < wakes; i++) {
        station->wakes[i] = NO_TIME;
    }
    handset_init(&station->handset, &scenario->settings.ue, index,
                 scenario->has_usim && world->kinds[index] != KIND_NO_USIM,
                 world_seed(world, STREAM_HANDSET, index));
    tell_coverage(world, station, true);
    return station;
}

void station_free(struct station *station)
{
    while (station && station->flights) {
        free(link_take(station));
    }
    free(station);
}

struct security_context *station_keys(const struct world *world, struct station *station,
                                      struct address node)
{
    if (station_is_outside(station, node)) {
        return NULL;
    }
    if (node.kind == NODE_UE) {
        return ue_keys(&station->handset.ue);
    }
    return station_served(world, station, world->node_of_cell[node.cell]).security;
}

void station_leave(struct world *world, const struct station *station)
{
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_forget(world->nodes[i].node, station->tag);
    }
}

static uint32_t earliest_wake(const struct world *world, const struct station *station)
{
    uint32_t earliest = 0;
    for (uint32_t i = 1; i < HANDSET_WAKES + world->node_count; i++) {
        if (station->wakes[i] < station->wakes[earliest]) {
            earliest = i;
        }
    }
    return earliest;
}

uint64_t station_next(const struct world *world, const struct station *station)
{
    const uint64_t wake = station->wakes[earliest_wake(world, station)];
    const struct flight *flight = station->flights;
    return flight && flight->arrives_ms < wake ? flight->arrives_ms : wake;
}

static void deliver(struct world *world, struct station *station)
{
    struct flight *flight = link_take(station);
    const struct signal *signal = &flight->signal;
    if (signal->to.kind == NODE_UE && !station_is_outside(station, signal->to) &&
        !ue_status(&station->handset.ue).connected) {
        monitor_ue_idle(&station->monitor);
    }
    if (signal->to.kind != NODE_UE || link_is_up(station, signal)) {
        show_monitors(world, station, signal, flight->forged ? PASSAGE_FORGED : PASSAGE_ARRIVED,
                      flight->forced.cause != 0);
        if (station_is_outside(station, signal->to)) {
            station->outside->take(station->outside->context, flight);
        } else {
            step_node(
                world, station, signal->to,
                (struct event){.kind = EVENT_SIGNAL, .forced = flight->forced, .signal = signal});
        }
    }
    free(flight);
}

void station_step(struct world *world, struct station *station)
{
    const uint32_t wake = earliest_wake(world, station);
    if (station->flights && station->flights->arrives_ms <= station->wakes[wake]) {
        deliver(world, station);
        return;
    }
    station->wakes[wake] = NO_TIME;
    if (wake < HANDSET_WAKES) {
        step_node(world, station, (struct address){NODE_UE},
                  (struct event){.kind = EVENT_WAKE, .wake_key = wake});
    } else {
        step_node(world, station,
                  (struct address){NODE_SERVING, world->nodes[wake - HANDSET_WAKES].cell},
                  (struct event){.kind = EVENT_WAKE});
    }
}

bool station_busy(const struct world *world, const struct station *station)
{
    for (uint32_t i = 0; i < world->node_count; i++) {
        if (station_served(world, station, i).busy) {
            return true;
        }
    }
    return handset_busy(&station->handset) ||
           (station->outside && world->now < station->outside->quiet_ms);
}

void station_order(struct world *world, struct station *station, const struct order *order)
{
    const struct event event = {.kind = EVENT_ORDER, .order = order};
    if (order->kind < ORDER_NETWORK_DETACH) {
        monitor_order(&station->monitor, order);
        step_node(world, station, (struct address){NODE_UE}, event);
        return;
    }
    for (uint32_t i = 0; i < world->node_count; i++) {
        step_node(world, station, (struct address){NODE_SERVING, world->nodes[i].cell}, event);
    }
}

void station_move(struct world *world, struct station *station, uint32_t cell)
{
    station->cell = cell;
    tell_coverage(world, station, true);
}

void station_change(struct world *world, struct station *station, const struct change *change)
{
    station->settings = change->settings;
    if (change->provisioned) {
        const struct subscription *given = &change->settings->subscription;
        struct order order = {.kind = ORDER_PROVISION,
                              .subscriber = station->index,
                              .subscription = hss_subscription(world->hss, station->index)};
        if (change->provisioned & BIT(PART_IMSI)) {
            order.subscription.imsi = given->imsi;
        }
        if (change->provisioned & BIT(PART_LOCATION)) {
            order.subscription.location_valid = given->location_valid;
        }
        if (change->provisioned & BIT(PART_SERVICE)) {
            order.subscription.service_valid = given->service_valid;
        }
        step_node(world, station, (struct address){NODE_HSS},
                  (struct event){.kind = EVENT_ORDER, .order = &order});
    }
    tell_coverage(world, station, false);
}

void station_check_leaks(struct world *world, struct station *station)
{
    struct witness witness = {world, station};
    const struct watch watch = watch_of(&witness);
    const bool reported = station->leak_reported;
    for (uint32_t i = 0; i < world->node_count && !reported; i++) {
        if (serving_node_would_leak(world->nodes[i].node, station->tag, watch.plan,
                                    world->outbox)) {
            station->leak_reported = true;
            monitor_leftover(&watch, world->nodes[i].cell);
        }
    }
}
