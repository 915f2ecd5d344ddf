#include "nas/network/binding.h"

#include "nas/network/accept_reject.h"
#include "nas/network/connection.h"
#include "nas/network/proof.h"
#include "nas/network/receive.h"
#include "nas/network/relocation.h"
#include "nas/network/relocation_state.h"
#include "nas/network/supervision.h"
#include "nas/network/temporary_identity.h"

/* The first NAS message of a connection, read with the keys of the context that it names. */
static uint32_t read_first(struct node_turn *turn, const struct access_message *access,
                           struct received *received)
{
    const enum system system = turn->plan->cells[access->cell].system;
    const struct identity *identity = &received->message.content.mobility.identity;
    struct security_context no_keys = {0};
    uint32_t handle = registry_find_tmsi(turn->node, access->s_tmsi, 0);
    struct context *context = registry_context(turn->node, handle);
    node_read_uplink(system, context ? &context->security : &no_keys, false, received);
    const uint32_t named = identity->type == IDENTITY_TEMPORARY && !received->opened.verified
                               ? registry_find_tmsi(turn->node, identity->temporary.tmsi, 0)
                               : 0;
    if (named && named != handle) {
        handle = named;
        node_read_uplink(system, &registry_context(turn->node, named)->security, false, received);
    }
    return handle;
}

/*
 * In GPRS the radio checks integrity, but not of an attach, which comes before the keys. Nor does
 * its word take a context from a connection that another access has open.
 */
static bool proves(const struct context *context, const struct uplink *message, enum system system)
{
    return message->verified &&
           (system != SYSTEM_GPRS ||
            (message->content.mobility.kind != MESSAGE_ATTACH_REQUEST &&
             (!context->place.connection || context->relocation != RELOCATION_NONE)));
}

/*
 * TS 24.301 and 24.501 4.4.4.3: a message that proves nothing must not harm the context that it
 * names. It may start an update or a service request there, which then authenticates, but it never
 * takes the context from a connection that is open.
 */
static bool may_bind_unproven(const struct context *context, const struct uplink *message)
{
    const enum message_kind kind = message->content.mobility.kind;
    return !context->place.connection && kind != MESSAGE_ATTACH_REQUEST &&
           (kind == MESSAGE_UPDATE_REQUEST || kind == MESSAGE_SERVICE_REQUEST ||
            kind == MESSAGE_EXTENDED_SERVICE_REQUEST || !context->security.active);
}

/* Ends the context's connection, and all that waited on it. */
static void unbind(struct node_turn *turn)
{
    node_end_what_was_connected(turn);
    pool_remove(&turn->node->connections, turn->context->place.connection);
    turn->context->place.connection = 0;
    registry_update(turn->node, turn->handle);
}

static void bind(struct node_turn *turn, uint32_t ue, const struct access_message *access)
{
    struct context *context = turn->context;
    const uint32_t handle = pool_add(&turn->node->connections);
    pool_set_key(&turn->node->connections, handle, 0, access->connection);
    turn->connection = registry_connection(turn->node, handle);
    *turn->connection = (struct connection){access->connection, turn->handle, .open = true};
    context->place.connection = handle;
    if (context->place.ue != ue) {
        turn->out->ue = context->place.ue = ue;
        context->timers.wake_at = 0;
    }
}

/* Enters the context that a new connection belongs to, or a new one. */
static void open_connection(struct node_turn *turn, uint32_t ue,
                            const struct access_message *access, struct received *received)
{
    struct uplink *message = &received->message;
    const uint32_t handle = read_first(turn, access, received);
    const struct context *named = registry_context(turn->node, handle);
    const bool expected = named && named->relocation == RELOCATION_EXPECTED;
    const bool proven =
        named && (access->primitive == ACCESS_HANDOVER_NOTIFY
                      ? expected
                      : proves(named, message, turn->plan->cells[access->cell].system));
    if (proven || (named && may_bind_unproven(named, message))) {
        node_enter(turn, handle);
        if (turn->connection->open) {
            node_release(turn);
            node_end_what_was_connected(turn);
            pool_remove(&turn->node->connections, turn->context->place.connection);
        }
        const bool doubted = !proven && !expected && named->owner.authenticated;
        turn->context->proven_cell = doubted ? (uint8_t)(named->cell + 1) : 0;
    } else {
        message->named = named;
        node_enter_new(turn, ue, access->cell);
    }
    bind(turn, ue, access);
    if (proven) {
        turn->context->place.proven_ue = ue;
        const struct identity *identity = &message->content.mobility.identity;
        node_note_tmsi_used(turn->context, identity->type == IDENTITY_TEMPORARY
                                               ? identity->temporary.tmsi
                                               : access->s_tmsi);
    }
    message->opens_connection = !expected;
}

/* The UE has been heard from. */
static void note_presence(struct node_turn *turn, const struct access_message *access)
{
    turn->connection->emergency |= access->emergency;
    turn->connection->in_call = access->in_call;
    node_enter_cell(turn, access->cell);
    if (turn->context->relocation == RELOCATION_EXPECTED) {
        node_confirm_relocation(turn);
    }
    if (!turn->context->proven_cell) {
        node_take_as_proven(turn);
    }
    node_stop(turn, TIMER_INACTIVITY);
}

/* Returns the context that had the connection, if it is still there. */
static uint32_t close_replaced(struct node_turn *turn, uint64_t id)
{
    const struct connection *old =
        registry_connection(turn->node, registry_find_connection(turn->node, id));
    if (!old) {
        return 0;
    }
    const uint32_t handle = old->context;
    node_enter(turn, handle);
    node_close_connection(turn);
    unbind(turn);
    return registry_context(turn->node, handle) ? handle : 0;
}

/* Whether an unproven sender now asks for what would end the context that it is bound to. */
static bool starts_anew(const struct context *context, const struct uplink *message)
{
    const struct mobility_content *mobility = &message->content.mobility;
    return context->proven_cell && !message->verified &&
           (mobility->kind == MESSAGE_ATTACH_REQUEST ||
            (mobility->kind == MESSAGE_UPDATE_REQUEST &&
             !node_knows_temporary(context, &mobility->identity)));
}

void node_on_access(struct node_turn *turn, const struct event *event)
{
    const struct access_message *access = event->access;
    const uint32_t ue = event->ue;
    uint32_t replaced = close_replaced(turn, access->replaces);
    const struct connection *connection =
        registry_connection(turn->node, registry_find_connection(turn->node, access->connection));
    struct received received;
    received.earlier = event->reading;
    received.message.pdu = access->nas;
    received.message.forced = event->forced;
    received.message.named = NULL;
    received.message.opens_connection = false;
    if (connection) {
        node_enter(turn, connection->context);
        node_read_on_connection(turn, &received);
        if (starts_anew(turn->context, &received.message)) {
            replaced = close_replaced(turn, access->connection);
            open_connection(turn, ue, access, &received);
        } else if (turn->context->proven_cell && received.opened.verified) {
            node_take_as_proven(turn);
        }
    } else if (access->primitive == ACCESS_INITIAL_MESSAGE ||
               access->primitive == ACCESS_HANDOVER_NOTIFY) {
        open_connection(turn, ue, access, &received);
    } else {
        return;
    }
    /* TS 33.401 7.2.5.2.3 and TS 33.501 6.8.1.2.2 */
    if (received.message.verified &&
        (!connection || received.opened.envelope.header == HEADER_CIPHERED_NEW_CONTEXT)) {
        turn->connection->key_count = (turn->context->security.count[UPLINK] - 1) & NAS_COUNT_MAX;
    }
    note_presence(turn, access);
    if (access->primitive == ACCESS_RELEASE_REQUEST) {
        node_close_connection(turn);
    } else if (access->primitive == ACCESS_HANDOVER_REQUIRED) {
        node_on_handover_required(turn, access->target);
    } else if (access->nas.length > 0 || access->primitive == ACCESS_UPLINK_NAS) {
        node_on_uplink(turn, &received);
    }
    const bool same = replaced == turn->handle;
    node_supervise(turn);
    node_leave(turn);
    if (!same && registry_context(turn->node, replaced)) {
        node_enter(turn, replaced);
        node_supervise(turn);
        node_leave(turn);
    }
}
