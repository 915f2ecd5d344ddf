/* Gives each event of one UE to its node, and passes on what the node puts out. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/link.h"

void instance_record(struct world *world, struct ue_instance *instance, struct record *record,
                     uint64_t arrives_ms)
{
    record->ue = instance->index + 1;
    record->time_ms = world->now;
    world->hooks.record(instance->owner, record, arrives_ms);
}

struct witness {
    struct world *world;
    struct ue_instance *instance;
};

static void report_violation(void *context, const struct record *violation)
{
    const struct witness *witness = context;
    struct record record = *violation;
    if (!witness->world->scenario->spares_ue || strcmp(record.node, "ue") != 0) {
        instance_record(witness->world, witness->instance, &record, witness->world->now);
    }
}

static struct watch watch_of(struct witness *witness)
{
    return (struct watch){
        .plan = &witness->instance->settings->plan,
        .any_regulation = witness->world->scenario->spares_regulation,
        .outside_network = instance_is_outside(witness->instance, (struct address){NODE_SERVING}),
        .moves_after_accept = witness->instance->outside && witness->instance->outside->is_ran_core,
        .ue = witness->instance->index + 1,
        .time_ms = witness->world->now,
        .report = report_violation,
        .context = witness};
}

static bool is_watched(const struct ue_instance *instance, struct address node)
{
    return (node.kind == NODE_UE || node.kind == NODE_SERVING) &&
           (!instance_is_outside(instance, node) || instance->outside->judged);
}

/* Returns `reading` if the monitors have read a NAS message into it, and else NULL. */
static const struct nas_reading *watch_arrival(struct world *world, struct ue_instance *instance,
                                               const struct flight *flight,
                                               struct nas_reading *reading)
{
    if (!is_watched(instance, flight->signal.to)) {
        return NULL;
    }
    struct witness witness = {world, instance};
    struct watch watch = watch_of(&witness);
    watch.forced_reject = flight->forced.cause != 0;
    watch.reading = reading;
    reading->plain.length = 0;
    monitor_signal(&instance->monitor, &watch, &flight->signal,
                   flight->forged ? PASSAGE_FORGED : PASSAGE_ARRIVED);
    return reading->plain.length > 0 ? reading : NULL;
}

bool instance_obeys(struct world *world, struct ue_instance *instance, const struct signal *signal)
{
    struct witness witness = {world, instance};
    const struct watch watch = watch_of(&witness);
    return monitor_sees_order(&instance->monitor, &watch, signal);
}

void instance_watch(struct world *world, struct ue_instance *instance, const struct signal *signal)
{
    if (is_watched(instance, signal->from)) {
        struct witness witness = {world, instance};
        const struct watch watch = watch_of(&witness);
        monitor_signal(&instance->monitor, &watch, signal, PASSAGE_SENT);
    }
}

/* A signal from the UE passes the radio first, and reaches the node as a primitive. */
static void run_serving_node(struct world *world, struct ue_instance *instance, uint32_t place,
                             struct event event)
{
    const struct network_plan *plan = &instance->settings->plan;
    struct access_message access;
    if (event.kind == EVENT_SIGNAL && event.signal->from.kind == NODE_UE) {
        const bool own_ue = !instance->outside && event.signal->radio.connection != ANY_CONNECTION;
        if (!radio_uplink(&instance->radios[place], plan, instance->tag, event.signal, &access,
                          world->outbox)) {
            return;
        }
        /* Injected octets and an outside UE may lack the S-TMSI that a real UE gives the radio. */
        if (!access.s_tmsi && !own_ue) {
            access.s_tmsi = instance_served(world, instance, place).tmsi;
        }
        event.kind = EVENT_ACCESS;
        event.access = &access;
    }
    serving_node_handle(world->nodes[place].node, plan, &event, world->now, world->outbox);
}

static void run_call_network(struct world *world, struct ue_instance *instance, enum node_kind node,
                             const struct event *event)
{
    const struct settings *settings = instance->settings;
    struct ip_access access = {0};
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_share(world->nodes[i].node, instance->tag, &access);
    }
    call_network_handle(instance_calls(instance), node,
                        (struct call_surroundings){&settings->plan, &settings->calls, &access},
                        event, world->now, world->outbox);
    instance->call_wake = call_network_next_timer(instance_calls(instance));
}

static void run_node(struct world *world, struct ue_instance *instance, struct address node,
                     const struct event *event)
{
    const struct settings *settings = instance->settings;
    struct outbox *out = world->outbox;
    switch (node.kind) {
    case NODE_UE:
        handset_handle(instance_handset(instance), &settings->ue, &settings->call, event,
                       world->now, out);
        break;
    case NODE_SERVING:
        run_serving_node(world, instance, world->node_of_cell[node.cell], *event);
        break;
    case NODE_HSS:
        hss_handle(world->hss, &settings->home, &settings->plan, event, out);
        break;
    case NODE_GATEWAY:
        gateway_handle(&world->gateway, &instance->anchor, &settings->plan, event, out);
        break;
    default:
        run_call_network(world, instance, node.kind, event);
        break;
    }
}

/* An attach has one row: the serving node's, or the UE's if the network never heard of it. */
static void pass_record(struct world *world, struct ue_instance *instance, struct address node,
                        struct record *record)
{
    if (record->kind != RECORD_ATTACH || node.kind != NODE_UE ||
        instance->heard_connection != instance->sent_connection) {
        record->node = world_node_name(world, node);
        instance_record(world, instance, record, world->now);
    }
}

static void pass_primitive(struct world *world, struct ue_instance *instance, uint32_t place,
                           const struct access_message *access)
{
    const struct outside *outside = instance->outside;
    struct radio *radio = &instance->radios[place];
    const bool was_connected = radio->connected;
    struct signal signal = {0};
    struct target_cell target;
    const bool heard =
        radio_downlink(radio, &instance->settings->plan, instance->tag, access, &signal, &target);
    if (outside && outside->carry && (heard || radio->connected != was_connected)) {
        signal.reference = outside->carry(outside->context, access);
        signal.radio.emer = EMER_ABSENT; /* no IE holds it */
    }
    if (heard) {
        link_send(world, instance, &signal);
    }
}

static void pass_output(struct world *world, struct ue_instance *instance, struct address node,
                        struct output *item)
{
    const uint32_t place = world->node_of_cell[node.cell];
    switch (item->kind) {
    case OUTPUT_SIGNAL:
        if (node.kind == NODE_SERVING) {
            /* The monitors tell by this which connection's procedure it is a part of. */
            item->signal.radio.connection = instance->radios[place].connection;
        }
        link_send(world, instance, &item->signal);
        break;
    case OUTPUT_ACCESS:
        pass_primitive(world, instance, place, &item->access);
        break;
    case OUTPUT_RECORD:
        pass_record(world, instance, node, &item->record);
        break;
    case OUTPUT_WAKE:
        if (node.kind == NODE_UE) {
            instance->wakes[item->wake.key] = item->wake.at;
        } else if (item->wake.at < instance->wakes[HANDSET_WAKES + place]) {
            instance->wakes[HANDSET_WAKES + place] = item->wake.at;
        }
        break;
    }
}

static void give_event(struct world *world, struct ue_instance *instance, struct address node,
                       struct event event)
{
    struct outbox *out = world->outbox;
    outbox_clear(out);
    out->wanted = instance->wanted | world->wanted_of_others;
    out->ue = event.ue = instance->tag;
    run_node(world, instance, node, &event);
    if ((out->overflowed || out->bug) && !world->bug[0]) {
        snprintf(world->bug, sizeof world->bug, "%s; this is a bug in emsim",
                 out->overflowed ? "a node put out more than it has room for" : out->bug);
    }
    for (struct output *item = out->items; item < out->items + out->count; item++) {
        struct ue_instance *concerned = instance;
        /* It answers this UE's new node, whatever tag the old node has the context under. */
        const bool answer =
            item->kind == OUTPUT_SIGNAL && item->signal.kind == SIGNAL_CONTEXT_RESPONSE;
        if (item->ue != instance->tag && !answer) {
            concerned =
                world->hooks.reach ? world->hooks.reach(world->hooks.context, item->ue) : NULL;
        }
        if (concerned) {
            pass_output(world, concerned, node, item);
        }
    }
}

static void tell_coverage(struct world *world, struct ue_instance *instance, bool moved)
{
    struct coverage coverage = {0};
    if (instance->cell != NO_CELL) {
        coverage = plan_coverage(&instance->settings->plan, instance->cell);
    }
    coverage.moved = moved;
    if (instance->outside) {
        instance->outside->cover(instance->outside->context, &coverage);
    }
    if (!instance_has_own_ue(instance)) {
        return;
    }
    give_event(world, instance, (struct address){NODE_UE},
               (struct event){.kind = EVENT_COVERAGE, .coverage = &coverage});
}

struct ue_instance *instance_new(struct world *world, uint32_t index, void *owner)
{
    const struct scenario *scenario = world->scenario;
    const size_t wakes = HANDSET_WAKES + world->node_count;
    struct ue_instance *instance = memory_new(1, instance_size(world));
    instance->handset.packer = world->handset_packer;
    instance->calls.packer = world->calls_packer;
    instance->call_wake = NO_TIME;
    instance->index = instance->tag = index;
    instance->owner = owner;
    instance->settings = &scenario->settings;
    instance->random = world_seed(world, STREAM_RADIO, index);
    for (size_t i = 0; i < wakes; i++) {
        instance->wakes[i] = NO_TIME;
    }
    ue_init(&instance_handset(instance)->ue, &scenario->settings.ue, index,
            scenario->has_usim && index < scenario->ue_count && world->kinds[index] != KIND_NO_USIM,
            world_seed(world, STREAM_HANDSET, index));
    tell_coverage(world, instance, true);
    return instance;
}

void instance_free(struct ue_instance *instance)
{
    if (!instance) {
        return;
    }
    while (instance->flights) {
        free(link_take(instance));
    }
    packable_clear(&instance->handset);
    packable_clear(&instance->calls);
    free(instance);
}

struct security_context *instance_keys(const struct world *world, struct ue_instance *instance,
                                       struct address node)
{
    if (instance_is_outside(instance, node)) {
        return NULL;
    }
    if (node.kind == NODE_UE) {
        return ue_keys(&instance_handset(instance)->ue);
    }
    return instance_served(world, instance, world->node_of_cell[node.cell]).security;
}

void instance_leave(struct world *world, const struct ue_instance *instance)
{
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_forget(world->nodes[i].node, instance->tag);
    }
}

static uint32_t earliest_wake(const struct world *world, const struct ue_instance *instance)
{
    uint32_t earliest = 0;
    for (uint32_t i = 1; i < HANDSET_WAKES + world->node_count; i++) {
        if (instance->wakes[i] < instance->wakes[earliest]) {
            earliest = i;
        }
    }
    return earliest;
}

uint64_t instance_next(const struct world *world, const struct ue_instance *instance)
{
    const uint64_t asked = instance->wakes[earliest_wake(world, instance)];
    const uint64_t wake = instance->call_wake < asked ? instance->call_wake : asked;
    const struct flight *flight = instance->flights;
    return flight && flight->arrives_ms < wake ? flight->arrives_ms : wake;
}

static void deliver(struct world *world, struct ue_instance *instance)
{
    struct flight *flight = link_take(instance);
    const struct signal *signal = &flight->signal;
    if (signal->to.kind == NODE_UE && !instance_is_outside(instance, signal->to) &&
        !ue_is_connected(&instance_handset(instance)->ue)) {
        monitor_ue_idle(&instance->monitor);
    }
    if (signal->to.kind != NODE_UE || link_is_up(instance, signal)) {
        struct nas_reading room;
        const struct nas_reading *reading = watch_arrival(world, instance, flight, &room);
        if (instance_is_outside(instance, signal->to)) {
            instance->outside->take(instance->outside->context, flight);
        } else if (signal->to.kind == NODE_PCSCF && world->hooks.send_sip) {
            if (signal->kind == SIGNAL_SIP) {
                world->hooks.send_sip(world->hooks.context, instance, signal->payload);
            }
        } else {
            give_event(world, instance, signal->to,
                       (struct event){.kind = EVENT_SIGNAL,
                                      .forced = flight->forced,
                                      .signal = signal,
                                      .reading = reading});
        }
    }
    free(flight);
}

void instance_advance(struct world *world, struct ue_instance *instance)
{
    const uint32_t wake = earliest_wake(world, instance);
    if (instance->flights && instance->flights->arrives_ms <= instance->wakes[wake] &&
        instance->flights->arrives_ms <= instance->call_wake) {
        deliver(world, instance);
        return;
    }
    if (instance->call_wake < instance->wakes[wake]) {
        give_event(world, instance,
                   (struct address){call_network_next_node(instance_calls(instance)),
                                    instance_calls(instance)->cell},
                   (struct event){.kind = EVENT_WAKE});
        return;
    }
    instance->wakes[wake] = NO_TIME;
    if (wake < HANDSET_WAKES) {
        give_event(world, instance, (struct address){NODE_UE},
                   (struct event){.kind = EVENT_WAKE, .wake_key = wake});
    } else {
        give_event(world, instance,
                   (struct address){NODE_SERVING, world->nodes[wake - HANDSET_WAKES].cell},
                   (struct event){.kind = EVENT_WAKE});
    }
}

bool instance_busy(const struct world *world, struct ue_instance *instance)
{
    for (uint32_t i = 0; i < world->node_count; i++) {
        if (instance_served(world, instance, i).busy) {
            return true;
        }
    }
    return (instance_has_own_ue(instance) && handset_busy(instance_handset(instance))) ||
           (packable_was_opened(&instance->calls) && call_network_busy(instance_calls(instance))) ||
           (instance->outside && world->now < instance->outside->quiet_ms);
}

void instance_order(struct world *world, struct ue_instance *instance, const struct order *order)
{
    const struct event event = {.kind = EVENT_ORDER, .order = order};
    monitor_order(&instance->monitor, order);
    if (order->kind < ORDER_NETWORK_DETACH) {
        give_event(world, instance, (struct address){NODE_UE}, event);
        return;
    }
    if (order->kind == ORDER_PSAP_HANG_UP || order->kind == ORDER_PSAP_CALL_BACK) {
        give_event(world, instance, (struct address){NODE_PSAP}, event);
        return;
    }
    for (uint32_t i = 0; i < world->node_count; i++) {
        give_event(world, instance, (struct address){NODE_SERVING, world->nodes[i].cell}, event);
    }
}

void instance_move(struct world *world, struct ue_instance *instance, uint32_t cell)
{
    instance->cell = cell;
    tell_coverage(world, instance, true);
}

void instance_change(struct world *world, struct ue_instance *instance, const struct change *change)
{
    instance->settings = change->settings;
    if (change->provisioned && instance->index < world->scenario->ue_count) {
        const struct subscription *given = &change->settings->subscription;
        const uint32_t subscriber =
            change->settings->ue.copies & BIT(COPY_IMSI) ? 0 : instance->index;
        struct order order = {.kind = ORDER_PROVISION,
                              .subscriber = subscriber,
                              .subscription = hss_subscription(world->hss, subscriber)};
        if (change->provisioned & BIT(PART_IMSI)) {
            order.subscription.imsi = given->imsi;
        }
        if (change->provisioned & BIT(PART_LOCATION)) {
            order.subscription.location_valid = given->location_valid;
        }
        if (change->provisioned & BIT(PART_SERVICE)) {
            order.subscription.service_valid = given->service_valid;
        }
        give_event(world, instance, (struct address){NODE_HSS},
                   (struct event){.kind = EVENT_ORDER, .order = &order});
    }
    tell_coverage(world, instance, false);
}

void instance_check_leaks(struct world *world, struct ue_instance *instance)
{
    struct witness witness = {world, instance};
    const struct watch watch = watch_of(&witness);
    const bool reported = instance->leak_reported;
    for (uint32_t i = 0; i < world->node_count && !reported; i++) {
        if (serving_node_would_leak(world->nodes[i].node, instance->tag, watch.plan,
                                    world->outbox)) {
            instance->leak_reported = true;
            monitor_leftover(&watch, world->nodes[i].cell);
        }
    }
}
