/* Hands each event to its node. */
#include "nas/call/network_turn.h"
#include "nas/call/recognition.h"

static struct location_turn location_turn_of(const struct network_turn *net)
{
    return (struct location_turn){&net->network->location,
                                  &net->network->timers,
                                  net->plan,
                                  net->access,
                                  net->calls->cells[net->access->cell].positioning,
                                  net->node,
                                  net->now,
                                  net->out};
}

static void location_on_signal(const struct network_turn *net, const struct signal *signal)
{
    const struct location_turn turn = location_turn_of(net);
    (net->node == NODE_GMLC ? gmlc_on_signal : server_on_signal)(&turn, signal);
}

static void location_on_timer(const struct network_turn *net, struct timer_id timer)
{
    const struct location_turn turn = location_turn_of(net);
    (timer.timer == TIMER_LOCATION_ANSWER ? gmlc_on_timer : server_on_timer)(&turn);
}

static const struct node_row {
    const char *name;
    void (*on_signal)(const struct network_turn *net, const struct signal *signal);
    void (*on_timer)(const struct network_turn *net, struct timer_id timer);
} nodes[NODE_KIND_COUNT] = {
    [NODE_PCSCF] = {"pcscf", pcscf_on_signal, pcscf_on_timer},
    [NODE_MSC] = {"msc", msc_on_signal, msc_on_timer},
    [NODE_EPDG] = {"epdg", epdg_on_signal},
    [NODE_PSAP] = {"psap", psap_on_signal, psap_on_timer},
    [NODE_GMLC] = {"gmlc", location_on_signal, location_on_timer},
    [NODE_LOCATION_SERVER] = {"esmlc", location_on_signal, location_on_timer},
    [NODE_SLP] = {"slp", location_on_signal, location_on_timer},
};

const char *call_node_name(enum node_kind kind, enum system system)
{
    return kind == NODE_LOCATION_SERVER && system == SYSTEM_5GS ? "lmf" : nodes[kind].name;
}

void network_send(const struct network_turn *net, enum node_kind to, const struct call_event *event)
{
    call_send_event((struct call_path){net->node, to, net->cell, net->node == NODE_EPDG}, event,
                    net->out);
}

void network_signal(const struct network_turn *net, enum node_kind to, enum signal_kind kind,
                    struct bytes payload)
{
    const uint32_t cell = to == NODE_SERVING ? net->access->cell : net->cell;
    outbox_send(net->out,
                &(struct signal){
                    .kind = kind, .from = {net->node, cell}, .to = {to, cell}, .payload = payload});
}

uint32_t network_duration(const struct network_turn *net, enum timer timer)
{
    return timer_duration(&net->plan->timers, timer, net->plan->cells[net->cell].system);
}

void network_start(const struct network_turn *net, enum timer timer, uint8_t line,
                   uint32_t duration_ms)
{
    timer_start_id(&net->network->timers, (struct timer_id){timer, line},
                   net->plan->cells[net->cell].system, duration_ms, net->now, net->out);
}

bool network_stop(const struct network_turn *net, enum timer timer, uint8_t line)
{
    return timer_stop_id(&net->network->timers, (struct timer_id){timer, line}, net->out);
}

bool detect_emergency(const struct network_turn *net, uint32_t cell, const char *number,
                      char urn[URN_SIZE])
{
    if (!recognise_in_network(number, &net->plan->cells[cell].network, &net->calls->cells[cell],
                              urn)) {
        return false;
    }
    outbox_decide(net->out, "emergency call", "yes",
                  "the network knows the number of this ordinary call", "TS 22.101 10.1 note 4");
    return true;
}

void call_network_handle(struct call_network *network, enum node_kind node,
                         struct call_surroundings surroundings, const struct event *event,
                         uint64_t now, struct outbox *out)
{
    if (event->kind == EVENT_SIGNAL && event->signal->from.kind == NODE_UE) {
        network->cell = event->signal->to.cell;
    }
    const struct network_turn net = {
        network, surroundings.plan, surroundings.calls, surroundings.access,
        node,    network->cell,     event->ue,          now,
        out};
    struct timer_id expired;
    if (event->kind == EVENT_SIGNAL) {
        nodes[node].on_signal(&net, event->signal);
    } else if (event->kind == EVENT_ORDER) {
        psap_on_order(&net, event->order->kind);
    } else if (timer_take_expired(&network->timers, now, out, &expired)) {
        nodes[node].on_timer(&net, expired);
    }
}

enum node_kind call_network_next_node(const struct call_network *network)
{
    const struct running_timer *first = &network->timers.items[0];
    if (first->timer == TIMER_PSAP_RINGING) {
        return NODE_PSAP;
    }
    if (first->timer == TIMER_LOCATION_ANSWER) {
        return NODE_GMLC;
    }
    if (first->timer == TIMER_LPP_ANSWER) {
        return first->session ? NODE_SLP : NODE_LOCATION_SERVER;
    }
    return first->session == MSC_LINE ? NODE_MSC : NODE_PCSCF;
}

bool call_network_busy(const struct call_network *network)
{
    return sip_busy(&network->pcscf.sip) || location_network_busy(&network->location);
}

void call_network_forget_clock(struct call_network *copy, struct outlook outlook)
{
    timer_forget_clock(&copy->timers, outlook);
    for (size_t kind = 0; kind < SESSION_KINDS; kind++) {
        uint64_t *expires_at = &copy->registrar.registrations[kind].expires_at;
        *expires_at = time_until(*expires_at, outlook);
    }
}

bool call_network_force_answer(struct call_network *network, const struct sip_answer *answer)
{
    for (size_t i = 0; i < SIP_ANSWERS_MAX; i++) {
        if (!network->pcscf.answers[i]) {
            network->pcscf.answers[i] = answer;
            return true;
        }
    }
    return false;
}
