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

void station_watch(struct world *world, struct station *station, const struct signal *signal,
                   enum passage passage)
{
    if (station_is_outside(station, passage == PASSAGE_SENT ? signal->from : signal->to) &&
        !station->outside->judged) {
        return;
    }
    struct witness witness = {world, station};
    const struct watch watch = watch_of(&witness);
    monitor_signal(&station->monitor, &watch, signal, passage);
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
    case NODE_SERVING: {
        const uint32_t place = world->node_of_cell[node.cell];
        struct link *link = (struct link *)(station->links + place * serving_link_size);
        serving_node_step(world->nodes[place].node, link, &settings->plan, event, world->now, out);
        break;
    }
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

static void step_node(struct world *world, struct station *station, struct address node,
                      struct event event)
{
    struct outbox *out = world->outbox;
    outbox_clear(out);
    out->wanted = station->wanted;
    event.link = station->index;
    run_node(world, station, node, &event);
    if ((out->overflowed || out->bug) && !world->bug[0]) {
        snprintf(world->bug, sizeof world->bug, "%s; this is a bug in emsim",
                 out->overflowed ? "a node put out more than it has room for" : out->bug);
    }
    for (struct output *item = out->items; item < out->items + out->count; item++) {
        if (item->kind == OUTPUT_SIGNAL) {
            link_send(world, station, &item->signal);
        } else if (item->kind == OUTPUT_RECORD) {
            pass_record(world, station, node, &item->record);
        } else if (node.kind == NODE_UE) {
            station->wakes[item->wake.key] = item->wake.at;
        } else {
            station->wakes[HANDSET_WAKES + world->node_of_cell[node.cell]] = item->wake.at;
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
    station->index = index;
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
        return &station->handset.ue.security;
    }
    const struct security_context *keys =
        serving_link_security(station_link(station, world->node_of_cell[node.cell]));
    return (void *)(station->links + ((const uint8_t *)keys - station->links));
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
        station->handset.ue.mode == CONNECTION_IDLE) {
        monitor_ue_idle(&station->monitor);
    }
    if (signal->to.kind != NODE_UE || link_is_up(station, signal)) {
        station_watch(world, station, signal, flight->forged ? PASSAGE_FORGED : PASSAGE_ARRIVED);
        if (station_is_outside(station, signal->to)) {
            station->outside->take(station->outside->context, flight);
        } else {
            step_node(world, station, signal->to,
                      (struct event){.kind = EVENT_SIGNAL, .signal = signal});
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
                  (struct event){.kind = EVENT_WAKE, .wake_key = station->index});
    }
}

bool station_busy(const struct world *world, const struct station *station)
{
    for (uint32_t i = 0; i < world->node_count; i++) {
        if (serving_link_busy(station_link(station, i))) {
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
        if (serving_node_would_leak(world->nodes[i].node, station_link(station, i), watch.plan,
                                    world->outbox)) {
            station->leak_reported = true;
            monitor_leftover(&watch, world->nodes[i].cell);
        }
    }
}
