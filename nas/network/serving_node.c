/* The serving node's step: which procedure gets each signal, order and timer. */
#include "nas/network/serving_node.h"

#include "nas/base/random.h"
#include "nas/network/step.h"

const size_t serving_node_size = sizeof(struct serving_node);
const size_t serving_link_size = sizeof(struct link);

void serving_node_init(struct serving_node *node, uint64_t seed)
{
    node->salt = random_next(&seed);
}

static void on_radio_signal(struct node_turn *turn, const struct signal *signal)
{
    bool opened = false;
    if (!node_take_connection(turn, signal, &opened)) {
        return;
    }
    if (signal->kind == SIGNAL_NAS) {
        node_on_nas(turn, signal, opened);
    } else if (signal->kind == SIGNAL_CONNECTION_LOST) {
        node_on_connection_gone(turn);
    } else {
        node_on_relocation_signal(turn, signal);
    }
}

static void on_signal(struct node_turn *turn, const struct signal *signal)
{
    switch (signal->kind) {
    case SIGNAL_NAS:
    case SIGNAL_CONNECTION_LOST:
    case SIGNAL_USER_PLANE:
    case SIGNAL_HANDOVER_REQUIRED:
    case SIGNAL_HANDOVER_NOTIFY:
        on_radio_signal(turn, signal);
        break;
    case SIGNAL_VECTOR_ANSWER:
        node_on_vector(turn, signal);
        break;
    case SIGNAL_UPDATE_LOCATION_ANSWER:
        node_on_location_answer(turn, signal);
        break;
    case SIGNAL_SUBSCRIBER_DATA:
        node_on_subscriber_data(turn, PAYLOAD(struct subscriber_data, signal));
        break;
    case SIGNAL_CREATE_SESSION_RESPONSE:
        node_on_gateway_answer(turn, signal);
        break;
    default:
        node_on_relocation_signal(turn, signal);
        break;
    }
}

static void on_order(struct node_turn *turn, const struct order *order)
{
    struct context *context = turn->context;
    if (!context->in_use) {
        return;
    }
    if (order->kind == ORDER_NETWORK_DETACH) {
        node_order_detach(turn, order->cause, order->reattach);
    } else if (order->kind == ORDER_NETWORK_RELEASE_CONNECTION) {
        node_release(turn, (struct bytes){0});
    } else if (order->kind == ORDER_NETWORK_CLOSE_EMERGENCY_SESSION ||
               order->kind == ORDER_NETWORK_CLOSE_ORDINARY_SESSION) {
        const enum session_kind kind = order->kind == ORDER_NETWORK_CLOSE_EMERGENCY_SESSION
                                           ? SESSION_EMERGENCY
                                           : SESSION_ORDINARY;
        context->sessions[kind].release_wanted = node_has_session(context, kind);
    }
}

static void on_timer(struct node_turn *turn, enum timer timer)
{
    switch (timer) {
    case TIMER_ACCEPT:
    case TIMER_AUTHENTICATION:
    case TIMER_IDENTITY:
    case TIMER_NETWORK_DETACH:
    case TIMER_CORE_ANSWER:
        node_on_answer_timeout(turn);
        break;
    case TIMER_GATEWAY_ANSWER:
    case TIMER_ACTIVATE:
        node_on_setup_timer(turn, timer);
        break;
    case TIMER_DEACTIVATE:
        node_on_deactivation_timer(turn);
        break;
    case TIMER_PAGING:
        node_on_paging_expiry(turn);
        break;
    case TIMER_RELOCATION:
        node_on_relocation_timer(turn);
        break;
    case TIMER_INACTIVITY:
        node_release(turn, (struct bytes){0});
        break;
    default:
        node_on_idle_timer(turn, timer);
        break;
    }
}

void serving_node_step(struct serving_node *node, struct link *link,
                       const struct network_plan *plan, const struct event *event, uint64_t now,
                       struct outbox *out)
{
    if (event->kind != EVENT_SIGNAL && !link->context.in_use) {
        return;
    }
    struct node_turn turn = {.node = node,
                             .plan = plan,
                             .link_number = event->link,
                             .link = link,
                             .context = &link->context,
                             .request = &link->context.request,
                             .now = now,
                             .out = out};
    node_enter_cell(&turn, link->context.in_use ? link->cell : event->signal->to.cell);
    struct timer_id expired;
    if (event->kind == EVENT_SIGNAL) {
        on_signal(&turn, event->signal);
    } else if (event->kind == EVENT_ORDER) {
        on_order(&turn, event->order);
    } else if (event->kind == EVENT_WAKE) {
        while (timer_take_expired(&link->context.timers, now, out, &expired)) {
            on_timer(&turn, expired.timer);
        }
    }
    node_attend(&turn);
    timer_ask_wake(&link->context.timers, event->link, out);
}

bool serving_link_busy(const struct link *link)
{
    return timer_awaits_answer(&link->context.timers);
}

const struct security_context *serving_link_security(const struct link *link)
{
    return &link->context.security;
}

uint64_t serving_link_next_timer(const struct link *link)
{
    return timer_next(&link->context.timers);
}

bool serving_link_has_bearer(const struct link *link)
{
    const struct network_session *sessions = link->context.sessions;
    return sessions[SESSION_ORDINARY].bearer.address || sessions[SESSION_EMERGENCY].bearer.address;
}

uint32_t serving_link_emergency_address(const struct link *link)
{
    const struct context *context = &link->context;
    return node_has_session(context, SESSION_EMERGENCY)
               ? context->sessions[SESSION_EMERGENCY].bearer.address
               : 0;
}

void serving_node_forget_clock(struct serving_node *copy, uint64_t now)
{
    /* Attaches are counted by the second, so its phase matters while any are. */
    const bool counting = copy->attaches > 0 && copy->second == now / SECOND;
    copy->attaches = counting ? copy->attaches : 0;
    copy->second = counting ? now % SECOND : 0;
}

void serving_link_forget_clock(struct link *copy, uint64_t now)
{
    struct context *context = &copy->context;
    timer_forget_clock(&context->timers, now);
    context->request.reference = reference_age(context->request.reference, now);
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        struct network_session *session = &context->sessions[kind];
        session->reference = reference_age(session->reference, now);
        session->bearer.opened_ms = 0; /* only the trace reads it */
    }
}

bool serving_node_would_leak(struct serving_node *node, const struct link *link,
                             const struct network_plan *plan, struct outbox *scratch)
{
    enum {
        WAKES_MAX = 200 /* past this, a timer is being restarted for ever */
    };
    if (!link->context.in_use) {
        return link->abandoned;
    }
    struct link copy = *link;
    const struct event wake = {.kind = EVENT_WAKE};
    scratch->wanted = 0;
    for (int i = 0; i < WAKES_MAX && copy.context.timers.count > 0; i++) {
        outbox_clear(scratch);
        serving_node_step(node, &copy, plan, &wake, timer_next(&copy.context.timers), scratch);
    }
    return copy.context.in_use || copy.abandoned;
}
