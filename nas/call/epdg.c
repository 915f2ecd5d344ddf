/* The home ePDG, with the AAA server folded in: EAP-AKA, the subscription, then an address. */
#include <string.h>

#include "nas/call/network_turn.h"

/* 10.128.0.0/9, the half that the gateway leaves. */
#define TUNNEL_POOL UINT32_C(0x0a800000)

uint32_t epdg_tunnel_address(const struct network_turn *net, enum session_kind kind)
{
    return net->network->epdg.tunnels[kind] ? TUNNEL_POOL + 1 + 2 * net->ue + kind : 0;
}

static void refuse(const struct network_turn *net, const char *reason, const char *clause)
{
    net->network->epdg.challenge = (struct aka_run){0};
    outbox_decide(net->out, "tunnel", "refused", reason, clause);
    network_send(net, NODE_UE, &(struct call_event){TUNNEL_REJECT});
}

static void open_tunnel(const struct network_turn *net)
{
    struct epdg *epdg = &net->network->epdg;
    const enum session_kind kind = epdg->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
    epdg->tunnels[kind] = true;
    outbox_decide(net->out, "tunnel", "accepted", "EAP-AKA has succeeded", "TS 24.229 R.2.2.6");
    network_send(net, NODE_UE,
                 &(struct call_event){TUNNEL_ACCEPT, .address = epdg_tunnel_address(net, kind),
                                      .pcscf = net->calls->wlan.pcscf});
}

/* An area is nothing to WLAN, so of the subscription only the service counts. */
static bool admits_barred(const struct network_turn *net)
{
    const struct subscriber_validity barred = {VALID, VALID, INVALID};
    return net->network->epdg.emergency &&
           regulation_admits(regulation_find(net->plan->cells[0].network.regulation, barred), true);
}

static void on_response(const struct network_turn *net, const struct call_event *event)
{
    struct epdg *epdg = &net->network->epdg;
    if (event->type == TUNNEL_SYNCH_FAILURE) {
        challenge_ask(net, &epdg->challenge, event->auts);
        return;
    }
    if (event->type != TUNNEL_RESPONSE ||
        memcmp(event->res, epdg->challenge.expected, EAP_RES_SIZE) != 0) {
        refuse(net, "EAP-AKA has failed", "TS 24.229 R.2.2.6");
        return;
    }
    epdg->imsi = epdg->challenge.imsi;
    epdg->challenge = (struct aka_run){0};
    if (admits_barred(net)) {
        open_tunnel(net);
    } else {
        const struct subscriber_data request = {.imsi = epdg->imsi};
        network_signal(net, NODE_HSS, SIGNAL_UPDATE_LOCATION_REQUEST, AS_PAYLOAD(&request));
    }
}

static void on_event(const struct network_turn *net, const struct call_event *event)
{
    struct epdg *epdg = &net->network->epdg;
    if (event->type == TUNNEL_DELETE) {
        for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
            epdg->tunnels[kind] &= epdg_tunnel_address(net, kind) != event->address;
        }
    } else if (event->type != TUNNEL_REQUEST) {
        if (epdg->challenge.sent) {
            on_response(net, event);
        }
    } else if (event->emergency && !net->calls->wlan.emergency_support) {
        refuse(net, "this ePDG gives no emergency service", "TS 24.229 R.2.2.6");
    } else {
        epdg->home = event->plmn;
        epdg->emergency = event->emergency;
        epdg->challenge.imsi = event->imsi;
        challenge_ask(net, &epdg->challenge, NULL);
    }
}

/* An answer of the HSS to a request that a later one has replaced is ignored. */
void epdg_on_signal(const struct network_turn *net, const struct signal *signal)
{
    struct epdg *epdg = &net->network->epdg;
    const bool authenticating = epdg->challenge.imsi.text[0];
    struct call_event event;
    if (signal->kind == SIGNAL_VECTOR_ANSWER && authenticating && !epdg->challenge.sent) {
        if (challenge_take(&epdg->challenge, signal)) {
            event = challenge_event(&epdg->challenge, TUNNEL_CHALLENGE);
            network_send(net, NODE_UE, &event);
        } else {
            refuse(net, "the HSS does not know the IMSI", "TS 24.229 R.2.2.6");
        }
    } else if (signal->kind == SIGNAL_UPDATE_LOCATION_ANSWER && !authenticating) {
        if (PAYLOAD(struct subscriber_data, signal)->validity.service == VALID) {
            open_tunnel(net);
        } else {
            refuse(net, "the subscriber is barred from PS service", "Annex C note 3");
        }
    } else if (call_event_read(signal, &event)) {
        on_event(net, &event);
    }
}
