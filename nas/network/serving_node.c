#include "nas/network/serving_node.h"

#include <stdlib.h>

#include "nas/base/random.h"
#include "nas/location/message.h"
#include "nas/network/admission.h"
#include "nas/network/authentication.h"
#include "nas/network/binding.h"
#include "nas/network/configuration.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"
#include "nas/network/detach.h"
#include "nas/network/location_relay.h"
#include "nas/network/relocation.h"
#include "nas/network/session.h"
#include "nas/network/session_receive.h"
#include "nas/network/session_release.h"
#include "nas/network/session_setup.h"
#include "nas/network/stages.h"
#include "nas/network/supervision.h"
#include "nas/network/voice_bearer.h"

enum {
    /* For the gateway's answer, the activation and the deactivation, and one for the voice bearer
     */
    TIMERS_OF_A_SESSION = 4,
    SINGLE_TIMERS = TIMER_CALL_ACCESS - TIMER_ACCEPT - TIMERS_OF_A_SESSION
};
_Static_assert(SINGLE_TIMERS + TIMERS_OF_A_SESSION * SESSIONS_MAX <= TIMER_SET_SIZE,
               "all timers of a context can run at once");

struct serving_node *serving_node_new(uint64_t seed, allocator *resize)
{
    struct serving_node *node = resize(NULL, 1, sizeof *node);
    *node = (struct serving_node){{.salt = random_next(&seed)}};
    registry_init(node, resize);
    return node;
}

void serving_node_free(struct serving_node *node)
{
    registry_free_contexts(node);
    packer_free(&node->packer);
    pool_free(&node->contexts);
    pool_free(&node->connections);
    free(node);
}

static uint32_t find_session_holder(struct serving_node *node, uint32_t ue, uint32_t address)
{
    for (uint32_t cursor = 0, handle; (handle = registry_next_of_ue(node, ue, &cursor));) {
        for (size_t i = 0; i < SESSIONS_MAX; i++) {
            if (registry_context(node, handle)->sessions[i].data.address == address) {
                return handle;
            }
        }
    }
    return 0;
}

/* The context that a signal from the core is about, or 0. */
static uint32_t find_addressed(struct serving_node *node, const struct event *event)
{
    const struct signal *signal = event->signal;
    switch (signal->kind) {
    case SIGNAL_SUBSCRIBER_DATA:
    case SIGNAL_CANCEL_LOCATION:
        return registry_find_imsi(node, &PAYLOAD(struct subscriber_data, signal)->imsi, 0);
    case SIGNAL_CONTEXT_REQUEST:
        return registry_find_tmsi(node, PAYLOAD(struct context_request, signal)->temporary.tmsi, 0);
    case SIGNAL_CONTEXT_ACKNOWLEDGE:
    case SIGNAL_RELOCATION_RESPONSE:
    case SIGNAL_RELOCATION_COMPLETE:
        return registry_find_tmsi(node, PAYLOAD(struct relocation_response, signal)->tmsi, 0);
    case SIGNAL_MEDIA:
    case SIGNAL_DOWNLINK_DATA:
        return find_session_holder(node, event->ue, PAYLOAD(struct media_request, signal)->address);
    case SIGNAL_PROVIDE_LOCATION:
    case SIGNAL_DETERMINE_LOCATION_ANSWER:
    case SIGNAL_LPP_TRANSFER:
        return find_session_holder(node, event->ue, location_message_of(signal)->address);
    case SIGNAL_RELOCATION_REQUEST:
        return 0;
    default: {
        /* An answer. Its handle may have passed to another UE's context since the question. */
        const struct context *context = registry_context(node, signal->context);
        return context && context->place.ue == event->ue ? signal->context : 0;
    }
    }
}

/* Returns whether the next stage may follow. */
static bool dispatch_signal(struct node_turn *turn, const struct signal *signal)
{
    switch (signal->kind) {
    case SIGNAL_VECTOR_ANSWER:
        return node_on_vector(turn, signal);
    case SIGNAL_UPDATE_LOCATION_ANSWER:
        return node_on_location_answer(turn, signal);
    case SIGNAL_CREATE_SESSION_RESPONSE:
        return node_on_gateway_answer(turn, signal);
    case SIGNAL_CONTEXT_RESPONSE:
        return node_on_context_response(turn, signal);
    case SIGNAL_SUBSCRIBER_DATA:
        node_on_subscriber_data(turn, PAYLOAD(struct subscriber_data, signal));
        break;
    case SIGNAL_CANCEL_LOCATION:
        node_let_sessions_move(turn);
        node_on_cancel_location(turn);
        break;
    case SIGNAL_CONTEXT_REQUEST:
        node_on_context_request(turn, signal);
        break;
    case SIGNAL_RELOCATION_REQUEST:
        node_on_relocation_request(turn, signal);
        break;
    case SIGNAL_DOWNLINK_DATA:
        node_on_downlink_data(turn);
        break;
    case SIGNAL_MEDIA:
        node_on_media(turn, PAYLOAD(struct media_request, signal));
        break;
    case SIGNAL_PROVIDE_LOCATION:
    case SIGNAL_DETERMINE_LOCATION_ANSWER:
    case SIGNAL_LPP_TRANSFER:
        node_on_location_signal(turn, signal);
        break;
    default:
        node_on_peer_answer(turn, signal);
        break;
    }
    return false;
}

static void on_signal(struct node_turn *turn, const struct event *event)
{
    const struct signal *signal = event->signal;
    const uint32_t handle = find_addressed(turn->node, event);
    if (handle) {
        node_enter(turn, handle);
    } else if (signal->kind == SIGNAL_CONTEXT_REQUEST ||
               signal->kind == SIGNAL_RELOCATION_REQUEST) {
        node_enter_new(turn, event->ue, signal->to.cell);
    } else {
        return;
    }
    if (dispatch_signal(turn, signal)) {
        node_proceed(turn);
    }
    node_supervise(turn);
    node_leave(turn);
}

static void on_order(struct node_turn *turn, const struct order *order)
{
    if (order->kind == ORDER_NETWORK_DETACH && order->cs_only) {
        turn->context->cs_detach_wanted =
            turn->system != SYSTEM_5GS && turn->context->temporary.tmsi && !turn->context->remnant;
    } else if (order->kind == ORDER_NETWORK_REALLOCATE_IDENTITY ||
               order->kind == ORDER_NETWORK_SEND_INFORMATION ||
               order->kind == ORDER_NETWORK_UPDATE_CONFIGURATION) {
        node_order_configuration(turn, order);
    } else if (order->kind == ORDER_NETWORK_DETACH) {
        node_order_detach(turn, order->cause, order->reattach);
    } else if (order->kind == ORDER_NETWORK_RELEASE_CONNECTION) {
        node_release(turn);
    } else {
        node_order_release(turn, order);
    }
}

static void on_timer(struct node_turn *turn, struct timer_id expired)
{
    switch (expired.timer) {
    case TIMER_ACCEPT:
    case TIMER_CONFIGURATION:
        (turn->context->configuration.sent ? node_on_configuration_timer
                                           : node_on_answer_timeout)(turn);
        break;
    case TIMER_AUTHENTICATION:
    case TIMER_IDENTITY:
    case TIMER_NETWORK_DETACH:
    case TIMER_CORE_ANSWER:
        node_on_answer_timeout(turn);
        break;
    case TIMER_GATEWAY_ANSWER:
    case TIMER_ACTIVATE:
    case TIMER_DEACTIVATE:
    case TIMER_MODIFY:
    case TIMER_ESM_INFORMATION:
        node_on_session_timer(turn, expired);
        break;
    case TIMER_PAGING:
        node_on_paging_expiry(turn);
        break;
    case TIMER_RELOCATION:
        node_on_relocation_timer(turn);
        break;
    case TIMER_INACTIVITY:
        node_release(turn);
        break;
    default:
        node_on_idle_timer(turn, expired.timer);
        break;
    }
}

static void take_timers(struct node_turn *turn)
{
    struct timer_id expired;
    while (timer_take_expired(&turn->context->timers, turn->now, turn->out, &expired)) {
        on_timer(turn, expired);
    }
}

/* The lowest handle above `after` of a context of this UE, or 0. */
static uint32_t next_of_ue(struct serving_node *node, uint32_t ue, uint32_t after)
{
    uint32_t lowest = 0;
    for (uint32_t cursor = 0, handle; (handle = registry_next_of_ue(node, ue, &cursor));) {
        lowest = handle > after && (!lowest || handle < lowest) ? handle : lowest;
    }
    return lowest;
}

static void on_wake_or_order(struct node_turn *turn, const struct event *event)
{
    for (uint32_t handle = 0; (handle = next_of_ue(turn->node, event->ue, handle));) {
        node_enter(turn, handle);
        if (event->kind == EVENT_ORDER) {
            on_order(turn, event->order);
        } else {
            turn->context->timers.wake_at = 0;
            take_timers(turn);
        }
        node_supervise(turn);
        node_leave(turn);
    }
}

void serving_node_handle(struct serving_node *node, const struct network_plan *plan,
                         const struct event *event, uint64_t now, struct outbox *out)
{
    struct node_turn turn = {.node = node, .plan = plan, .now = now, .out = out};
    if (event->kind == EVENT_WAKE || event->kind == EVENT_ORDER) {
        on_wake_or_order(&turn, event);
    } else if (event->kind == EVENT_ACCESS) {
        node_on_access(&turn, event);
    } else if (event->kind == EVENT_SIGNAL) {
        on_signal(&turn, event);
    }
}

/* Runs the timers of a copy, in a node that has nothing else. */
static bool would_stay(struct serving_node *node, struct context copy,
                       const struct network_plan *plan, struct outbox *scratch)
{
    enum {
        WAKES_MAX = 200 /* past this, a timer is being restarted for ever */
    };
    struct serving_node empty = {node->counters};
    const struct connection *bound = registry_connection(node, copy.place.connection);
    struct connection connection = bound ? *bound : (struct connection){0};
    struct node_turn turn = {.node = &empty,
                             .plan = plan,
                             .context = &copy,
                             .connection = &connection,
                             .request = &copy.request,
                             .out = scratch};
    node_enter_cell(&turn, copy.cell);
    scratch->wanted = 0;
    for (int i = 0; i < WAKES_MAX && copy.timers.count > 0; i++) {
        outbox_clear(scratch);
        turn.now = timer_next(&copy.timers);
        take_timers(&turn);
        node_supervise(&turn);
    }
    return copy.in_use || turn.abandons;
}

bool serving_node_would_leak(struct serving_node *node, uint32_t ue,
                             const struct network_plan *plan, struct outbox *scratch)
{
    for (uint32_t cursor = 0, handle; (handle = registry_next_of_ue(node, ue, &cursor));) {
        if (would_stay(node, *registry_context(node, handle), plan, scratch)) {
            return true;
        }
    }
    return false;
}
