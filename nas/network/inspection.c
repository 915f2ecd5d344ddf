#include "nas/network/inspection.h"

#include <string.h>

#include "nas/network/registry.h"

static unsigned rank_of(const struct context *context)
{
    return context->place.connection ? 3 : context->state == NETWORK_REGISTERED ? 2 : 1;
}

struct served_ue serving_node_inspect(struct serving_node *node, uint32_t ue)
{
    struct served_ue served = {.next_timer = NO_TIME};
    struct context *best = NULL;
    for (uint32_t cursor = 0, handle; (handle = registry_next_of_ue(node, ue, &cursor));) {
        struct context *context = registry_context(node, handle);
        const uint64_t next_timer = timer_next(&context->timers);
        served.next_timer = next_timer < served.next_timer ? next_timer : served.next_timer;
        served.busy |= timer_awaits_answer(&context->timers);
        for (size_t i = 0; i < SESSIONS_MAX; i++) {
            served.has_bearer |= context->sessions[i].data.address != 0;
        }
        best = !best || rank_of(context) > rank_of(best) ? context : best;
    }
    if (best) {
        served.known = true;
        served.tmsi = best->temporary.tmsi;
        served.security = &best->security;
        served.emergency_address = node_has_emergency_session(best)
                                       ? best->sessions[context_emergency_place(best)].data.address
                                       : 0;
    }
    return served;
}

void serving_node_share(struct serving_node *node, uint32_t ue, struct ip_access *access)
{
    for (uint32_t cursor = 0, handle; (handle = registry_next_of_ue(node, ue, &cursor));) {
        const struct context *context = registry_context(node, handle);
        /* A node that has handed the UE over may still believe it to be connected. */
        const unsigned rank = 2 * rank_of(context) + (context->relocation != RELOCATION_SENT);
        struct ip_access known = {
            .connected = context->place.connection != 0, .cell = context->cell, .rank = rank};
        for (size_t i = 0; i < SESSIONS_MAX; i++) {
            const struct session_data *session = &context->sessions[i].data;
            if (session->address) {
                known.sessions[known.count++] = (struct ip_session){
                    session->address, session->pcscf, session->emergency, session->pcscf_ipv6};
            }
        }
        if (context->owner.authenticated && (known.count || context->state == NETWORK_REGISTERED)) {
            known.imsi = context->owner.imsi;
        }
        known.proved_imsi = context->owner.authenticated || context->refused.imsi == VALID;
        if ((known.count > 0) != (access->count > 0) ? known.count > 0 : rank > access->rank) {
            *access = known;
        }
    }
}

void serving_node_forget(struct serving_node *node, uint32_t ue)
{
    for (uint32_t cursor = 0, handle; (handle = registry_next_of_ue(node, ue, &cursor));
         cursor = 0) {
        const uint32_t connection = registry_context(node, handle)->place.connection;
        if (connection) {
            pool_remove(&node->connections, connection);
        }
        registry_remove_context(node, handle);
    }
}

void serving_node_pack(struct serving_node *node, uint32_t ue)
{
    for (uint32_t cursor = 0, handle;
         node->packer.open > 0 && (handle = registry_next_of_ue(node, ue, &cursor));) {
        registry_pack_context(node, handle);
    }
}

size_t serving_node_saved_size(struct serving_node *node)
{
    return sizeof node->counters + pool_saved_size(&node->contexts) +
           pool_saved_size(&node->connections) + node->contexts.used * sizeof(struct context);
}

void serving_node_save(struct serving_node *node, uint8_t *copy)
{
    memcpy(copy, &node->counters, sizeof node->counters);
    copy = pool_save(&node->connections, pool_save(&node->contexts, copy + sizeof node->counters));
    for (uint32_t handle = 1; handle <= node->contexts.used;
         handle++, copy += sizeof(struct context)) {
        const struct context *context = registry_context(node, handle);
        if (context) {
            memcpy(copy, context, sizeof(struct context));
        }
    }
}

const uint8_t *serving_node_restore(struct serving_node *node, const uint8_t *copy)
{
    registry_free_contexts(node);
    memcpy(&node->counters, copy, sizeof node->counters);
    copy = pool_restore(&node->connections,
                        pool_restore(&node->contexts, copy + sizeof node->counters));
    for (uint32_t handle = 1; handle <= node->contexts.used;
         handle++, copy += sizeof(struct context)) {
        struct packable *context = pool_item(&node->contexts, handle);
        if (context) {
            *context = (struct packable){&node->packer};
            memcpy(packable_open(context), copy, sizeof(struct context));
        }
    }
    return copy;
}

static void forget_clock(struct context *copy, struct outlook outlook)
{
    timer_forget_clock(&copy->timers, outlook);
    copy->request.reference = reference_age(copy->request.reference, outlook.now);
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct network_session *session = &copy->sessions[i];
        session->reference = reference_age(session->reference, outlook.now);
        session->data.opened_ms = 0; /* only the trace reads it */
    }
}

/* Handles are left out: which of the vacant places a context took changes nothing. */
uint8_t *serving_node_fingerprint(struct serving_node *node, struct outlook outlook, uint8_t *room)
{
    struct node_counters *counters = memcpy(room, &node->counters, sizeof *counters);
    /* Attaches are counted by the second, so its phase matters while any are. */
    const bool counting = counters->attaches > 0 && counters->second == outlook.now / SECOND;
    counters->attaches = counting ? counters->attaches : 0;
    counters->second = counting ? outlook.now % SECOND : 0;
    room += sizeof *counters;
    for (uint32_t handle = 1; handle <= node->contexts.used; handle++) {
        const struct context *context = registry_context(node, handle);
        if (!context) {
            continue;
        }
        struct context *copy = memcpy(room, context, sizeof *context);
        room += sizeof *context;
        forget_clock(copy, outlook);
        if (context->place.connection) {
            struct connection *connection = memcpy(
                room, registry_connection(node, context->place.connection), sizeof *connection);
            room += sizeof *connection;
            connection->context = 0;
            copy->place.connection = 1;
        }
    }
    return room;
}
