/* The home ePDG, with the AAA server folded in: EAP-AKA against the HSS, then an address. */
#include <string.h>

#include "nas/call/network_step.h"
#include "nas/system/events.h"

_Static_assert((int)EXPECTED_RES_SIZE == (int)EAP_RES_SIZE, "RES and XRES are compared whole");

/* 10.128.0.0/9, the half that the gateway leaves. */
#define TUNNEL_POOL UINT32_C(0x0a800000)

static void send_to_ue(const struct call_network_step *step, const struct call_event *event)
{
    call_send_event((struct call_path){NODE_EPDG, NODE_UE, step->signal->to.cell, true}, event,
                    (struct bytes){0}, step->out);
}

static void refuse(const struct call_network_step *step, const char *reason)
{
    outbox_decide(step->out, "tunnel", "refused", reason, "TS 24.229 R.2.2.6");
    send_to_ue(step, &(struct call_event){TUNNEL_REJECT});
}

/* `failure` is the UE's report of a sequence number that is out of step, or NULL. */
static void ask_for_vector(const struct call_network_step *step, const struct call_event *failure)
{
    struct vector_request request = {.imsi = step->network->epdg.imsi,
                                     .resynchronise = failure != NULL};
    if (failure) {
        memcpy(request.rand, failure->rand, RAND_SIZE);
        memcpy(request.auts, failure->auts, AUTS_SIZE);
    }
    const uint32_t cell = step->signal->to.cell;
    outbox_send(step->out, &(struct signal){.kind = SIGNAL_VECTOR_REQUEST,
                                            .from = {NODE_EPDG, cell},
                                            .to = {NODE_HSS, cell},
                                            .payload = AS_PAYLOAD(&request)});
}

static void challenge(const struct call_network_step *step, const struct vector_answer *answer)
{
    struct epdg *epdg = &step->network->epdg;
    if (!answer->known) {
        refuse(step, "the HSS does not know the IMSI");
        return;
    }
    struct call_event event = {TUNNEL_CHALLENGE};
    memcpy(event.rand, answer->vector.rand, RAND_SIZE);
    memcpy(event.autn, answer->vector.autn, AUTN_SIZE);
    memcpy(epdg->expected, answer->vector.expected.res, EXPECTED_RES_SIZE);
    epdg->challenged = true;
    send_to_ue(step, &event);
}

static void conclude(const struct call_network_step *step, const struct call_event *event)
{
    const struct epdg *epdg = &step->network->epdg;
    if (event->type == TUNNEL_SYNCH_FAILURE) {
        ask_for_vector(step, event);
    } else if (event->type == TUNNEL_RESPONSE &&
               memcmp(event->res, epdg->expected, EXPECTED_RES_SIZE) == 0) {
        outbox_decide(step->out, "tunnel", "accepted", "EAP-AKA has succeeded",
                      "TS 24.229 R.2.2.6");
        send_to_ue(step, &(struct call_event){TUNNEL_ACCEPT,
                                              .address = TUNNEL_POOL + 1 + 2 * step->link +
                                                         epdg->emergency,
                                              .pcscf = step->calls->wlan.pcscf});
    } else {
        refuse(step, "EAP-AKA has failed");
    }
}

void epdg_step(const struct call_network_step *step)
{
    struct epdg *epdg = &step->network->epdg;
    struct call_event event;
    if (step->signal->kind == SIGNAL_VECTOR_ANSWER) {
        challenge(step, PAYLOAD(struct vector_answer, step->signal));
    } else if (!call_event_read(step->signal, &event, NULL) || event.type == TUNNEL_DELETE) {
        return;
    } else if (event.type != TUNNEL_REQUEST) {
        if (epdg->challenged) {
            epdg->challenged = false;
            conclude(step, &event);
        }
    } else if (event.emergency && !step->calls->wlan.emergency_support) {
        refuse(step, "this ePDG gives no emergency service");
    } else {
        epdg->home = event.plmn;
        epdg->imsi = event.imsi;
        epdg->emergency = event.emergency;
        epdg->challenged = false;
        ask_for_vector(step, NULL);
    }
}
