/* The handset's call control in the CS domain (TS 24.008 4.5.1.5, 5.2 and 5.4). */
#include <string.h>

#include "nas/call/dial_string.h"
#include "nas/call/handset_turn.h"

const struct cell_info *cs_cell(const struct handset_turn *turn)
{
    const struct coverage *coverage = turn->nas.coverage;
    if (!turn->nas.cell || turn->nas.cell->cs) {
        return turn->nas.cell;
    }
    for (uint32_t i = 0; i < coverage->count; i++) {
        if (coverage->cells[i].cs) {
            return &coverage->cells[i];
        }
    }
    return NULL;
}

static void send_to_msc(struct handset_turn *turn, uint32_t cell, const struct call_event *event)
{
    call_send_event((struct call_path){NODE_UE, NODE_MSC, cell}, event, turn->out);
}

void cs_set_up(struct handset_turn *turn, bool limited_service)
{
    struct call *call = &turn->handset->call;
    const struct cell_info *cell = cs_cell(turn);
    struct call_event setup = {CS_SETUP};
    memcpy(setup.number, dial_string_read(call->dialled).number, DIALLED_SIZE);
    if (call->emergency) {
        const char *reason = "the service has a CS category, or is the general one";
        if (call->ordinary_in_cs && (!setup.number[0] || limited_service)) {
            call->ordinary_in_cs = false;
            reason = "no ordinary call can be made to a dialled number";
        } else if (call->ordinary_in_cs) {
            reason = "no CS category is known for it, so the dialled number is called";
        }
        outbox_decide(turn->out, "CS set-up", call->ordinary_in_cs ? "ordinary" : "emergency",
                      reason, call->redirected ? "TS 23.167 7.1.2" : "TS 24.301 5.3.7");
    }
    if (!call->ordinary_in_cs) {
        setup = (struct call_event){CS_EMERGENCY_SETUP, .categories = call->categories};
    }
    setup.imsi = turn->nas.usim_valid ? *turn->nas.imsi : (struct digits){NO_IMSI};
    call->dialog = setup.dialog = ++turn->handset->agent.dialog;
    call->cs_cell = (uint8_t)cell->index;
    call->system = cell->system;
    send_to_msc(turn, cell->index, &setup);
}

void cs_disconnect(struct handset_turn *turn)
{
    const struct call *call = &turn->handset->call;
    if (turn->nas.cell) {
        send_to_msc(
            turn, call->cs_cell,
            &(struct call_event){CS_DISCONNECT, call->dialog, .cause = Q850_NORMAL_CLEARING});
    }
}

static void on_challenge(struct handset_turn *turn, const struct call_event *challenge)
{
    struct call_event reply = {CS_AUTHENTICATION_FAILURE, challenge->dialog};
    const enum aka_result result = handset_answer_challenge(turn, false, challenge->rand,
                                                            challenge->autn, reply.res, reply.auts);
    if (result == AKA_OK) {
        reply.type = CS_AUTHENTICATION_RESPONSE;
    } else {
        reply.cause = result == AKA_SYNCH_FAILURE ? CS_SYNCH_FAILURE : CS_MAC_FAILURE;
    }
    send_to_msc(turn, turn->handset->call.cs_cell, &reply);
}

static void on_setup(struct handset_turn *turn, uint32_t cell, uint32_t dialog)
{
    struct call *call = &turn->handset->call;
    struct call_event reply = {turn->settings->answer_calls ? CS_CONNECT : CS_ALERTING, dialog};
    if (!turn->nas.powered || !turn->nas.has_usim || !cs_cell(turn)) {
        return;
    }
    if (call->state != CALL_NONE) {
        reply = (struct call_event){CS_RELEASE_COMPLETE, dialog, .cause = Q850_USER_BUSY};
    } else if (turn->settings->answer_calls) {
        call_take_incoming(turn, DOMAIN_CS, dialog);
        call->cs_cell = (uint8_t)cell;
    }
    send_to_msc(turn, cell, &reply);
}

static void on_cleared(struct handset_turn *turn, const struct call_event *event)
{
    turn->handset->call.dialog = 0;
    if (turn->handset->call.state == CALL_ANSWERED) {
        call_end(turn, "the far end hung up");
    } else {
        attempt_failed(turn, event->type == CS_DISCONNECT ? "the call was not answered"
                                                          : "the MSC refused the call");
    }
}

void cs_on_event(struct handset_turn *turn, uint32_t cell, const struct call_event *event)
{
    const struct call *call = &turn->handset->call;
    const bool current = call->domain == DOMAIN_CS && call->dialog && event->dialog == call->dialog;
    const bool setting_up = current && call->state == CALL_CS_SETUP;
    if (event->type == CS_DISCONNECT && turn->nas.cell) {
        send_to_msc(turn, cell, &(struct call_event){CS_RELEASE_COMPLETE, event->dialog});
    }
    if (event->type == CS_SETUP && !current) {
        on_setup(turn, cell, event->dialog);
    } else if (current && (event->type == CS_DISCONNECT || event->type == CS_RELEASE_COMPLETE ||
                           event->type == CS_SERVICE_REJECT)) {
        on_cleared(turn, event);
    } else if (setting_up && event->type == CS_CONNECT) {
        call_answered(turn, event->psap, NULL);
    } else if (setting_up && event->type == CS_ALERTING) {
        attempt_wait_for_answer(turn);
    } else if (setting_up && event->type == CS_AUTHENTICATION_REQUEST && turn->nas.has_usim) {
        on_challenge(turn, event);
    }
}
