/* The handset's end of the tunnel to its home ePDG (TS 24.229 R.2.2.6). */
#include <string.h>

#include "nas/call/handset_turn.h"

static void send_to_epdg(struct handset_turn *turn, const struct call_event *event)
{
    call_send_event((struct call_path){NODE_UE, NODE_EPDG, turn->nas.last_cell->index, true}, event,
                    turn->out);
}

void tunnel_open(struct handset_turn *turn)
{
    const struct call *call = &turn->handset->call;
    const struct ims_binding *binding = &turn->handset->bindings[call_session_kind(call)];
    if (binding->wlan) {
        ims_begin(turn, *binding);
        return;
    }
    const struct call_event request = {TUNNEL_REQUEST, .plmn = handset_home(turn),
                                       .emergency = call->emergency, .imsi = *turn->nas.imsi};
    char home[PLMN_TEXT_SIZE];
    plmn_format(request.plmn, home);
    outbox_decide(turn->out, "ePDG", outbox_format(turn->out, "%s", home),
                  "the home network's, wherever the UE is", "TS 24.229 R.2.2.6");
    send_to_epdg(turn, &request);
}

void tunnel_close(struct handset_turn *turn, uint32_t address)
{
    send_to_epdg(turn, &(struct call_event){TUNNEL_DELETE, .address = address});
}

static void answer_challenge(struct handset_turn *turn, const struct call_event *challenge)
{
    struct call_event reply = {TUNNEL_MAC_FAILURE};
    const enum aka_result result = handset_answer_challenge(turn, false, challenge->rand,
                                                            challenge->autn, reply.res, reply.auts);
    if (result == AKA_OK) {
        reply.type = TUNNEL_RESPONSE;
    } else if (result == AKA_SYNCH_FAILURE) {
        reply.type = TUNNEL_SYNCH_FAILURE;
        memcpy(reply.rand, challenge->rand, RAND_SIZE);
    }
    send_to_epdg(turn, &reply);
}

void tunnel_on_event(struct handset_turn *turn, const struct call_event *event)
{
    if (turn->handset->call.state != CALL_OPENING_TUNNEL || !turn->nas.has_usim) {
        return;
    }
    if (event->type == TUNNEL_CHALLENGE) {
        answer_challenge(turn, event);
    } else if (event->type == TUNNEL_ACCEPT) {
        ims_begin(turn, (struct ims_binding){event->address, event->pcscf, .wlan = true});
    } else if (event->type == TUNNEL_REJECT) {
        attempt_failed(turn, "the ePDG refused the tunnel");
    }
}
