/*
 * A context moves to another node: fetched for an idle UE (TS 23.401 5.3.3.1), or sent ahead of
 * one in a call (5.5.1.2). Annex C item 5 adds the UE in limited service.
 */
#include <string.h>

#include "nas/network/step.h"
#include "nas/system/transport.h"

static uint64_t tell_peer(struct node_turn *turn, enum signal_kind kind, uint32_t cell,
                          struct bytes payload, uint64_t reference)
{
    struct signal signal = node_signal(turn, kind, NODE_SERVING);
    signal.to.cell = cell;
    signal.payload = payload;
    if (reference) {
        signal.reference = reference;
    }
    outbox_send(turn->out, &signal);
    return signal.reference;
}

static void answer_peer(struct node_turn *turn, enum signal_kind kind, uint32_t cell, bool accepted)
{
    const struct relocation_response answer = {accepted};
    tell_peer(turn, kind, cell, AS_PAYLOAD(&answer), 0);
}

static void offer(struct node_turn *turn, uint32_t cell, bool verified,
                  struct context_transfer *transfer)
{
    struct context *context = turn->context;
    const bool same_system = turn->plan->cells[cell].system == turn->system;
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (context->sessions[kind].state == SESSION_ACTIVE) {
            transfer->bearers[kind] = context->sessions[kind].bearer;
        }
    }
    if (same_system) {
        transfer->security = context->security;
    }
    transfer->temporary = context->temporary;
    transfer->standing = context->standing;
    transfer->capability = context->capability;
    transfer->owner = context->owner;
    transfer->found = true;
    transfer->verified = verified && same_system;
    transfer->has_indication = node_rules(turn)->limited_service_indication;
    transfer->limited_service = transfer->has_indication && context->emergency_only;
    context->custody = CUSTODY_OFFERED;
    context->peer_cell = cell;
}

/* With no indication, UIMSI and the bearers' ARP tell (TS 23.401 5.3.3.1). */
static bool is_emergency_only(const struct context_transfer *transfer, enum system system)
{
    if (transfer->has_indication) {
        return transfer->limited_service;
    }
    const bool restricted = transfer->standing.location != VALID ||
                            transfer->standing.service != VALID ||
                            (system == SYSTEM_EPS && !transfer->bearers[SESSION_ORDINARY].address);
    return !transfer->owner.authenticated ||
           (transfer->bearers[SESSION_EMERGENCY].address && restricted);
}

static void install(struct node_turn *turn, const struct signal *signal, enum custody custody)
{
    const struct context_transfer *transfer = PAYLOAD(struct context_transfer, signal);
    const enum system old_system = turn->plan->cells[signal->from.cell].system;
    struct context *context = turn->context;
    context->in_use = context->relocated = true;
    context->custody = custody;
    context->peer_cell = signal->from.cell;
    context->owner = transfer->owner;
    context->standing = transfer->standing;
    context->emergency_only = is_emergency_only(transfer, old_system);
    context->security = transfer->security;
    context->keys_needed = old_system != turn->system;
    if (context->capability_length == 0) {
        context->capability = transfer->capability;
    }
    if (context->temporary.tmsi == 0) {
        context->temporary = transfer->temporary;
    }
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        struct network_session *session = &context->sessions[kind];
        if (transfer->bearers[kind].address) {
            session->bearer = transfer->bearers[kind];
            session->transaction =
                turn->system == SYSTEM_GPRS ? gprs_transaction_of(session->bearer.id) : 0;
            node_fire_session(turn, kind, ON_SESSION_TRANSFERRED);
        }
    }
}

void node_request_context(struct node_turn *turn, const struct uplink *message, uint32_t old_cell)
{
    const struct bytes pdu = message->signal->payload;
    struct context_request question = {.temporary = message->content.mobility.identity.temporary};
    if (pdu.length <= CARRIED_REQUEST_MAX) {
        question.pdu_length = (uint32_t)pdu.length;
        memcpy(question.pdu, pdu.data, pdu.length);
    }
    turn->context->temporary = question.temporary;
    turn->context->custody = CUSTODY_BORROWED;
    turn->context->peer_cell = old_cell;
    turn->request->reference =
        tell_peer(turn, SIGNAL_CONTEXT_REQUEST, old_cell, AS_PAYLOAD(&question), 0);
    node_await(turn, AWAIT_CONTEXT);
}

static void on_context_request(struct node_turn *turn, const struct signal *signal)
{
    const struct context_request *question = PAYLOAD(struct context_request, signal);
    const struct identity identity = {.type = IDENTITY_TEMPORARY, .temporary = question->temporary};
    struct context *context = turn->context;
    struct context_transfer transfer;
    memset(&transfer, 0, sizeof transfer);
    if (node_knows_temporary(context, &identity)) {
        node_on_connection_gone(turn);
    }
    if (node_knows_temporary(context, &identity) && context->state == NETWORK_REGISTERED) {
        struct opened_pdu opened;
        const bool verified =
            turn->system == SYSTEM_GPRS ||
            (!transport_open(turn->system, UPLINK, &context->security, false,
                             (struct bytes){question->pdu, question->pdu_length}, &opened) &&
             opened.verified);
        offer(turn, signal->from.cell, verified, &transfer);
    }
    tell_peer(turn, SIGNAL_CONTEXT_RESPONSE, signal->from.cell, AS_PAYLOAD(&transfer),
              signal->reference);
}

static void on_context_response(struct node_turn *turn, const struct signal *signal)
{
    const struct context_transfer *transfer = PAYLOAD(struct context_transfer, signal);
    if (!node_core_answered(turn, AWAIT_CONTEXT, signal)) {
        return;
    }
    if (!transfer->found) {
        outbox_decide(turn->out, "context", "not found", "the old node does not have the UE",
                      "TS 23.401 5.3.3.1");
        node_reject(turn, CAUSE_UNKNOWN_IDENTITY, NULL);
        return;
    }
    install(turn, signal, CUSTODY_BORROWED);
    turn->request->verified = transfer->verified;
    turn->link->secured = transfer->verified && turn->context->security.active;
    node_proceed(turn);
}

/* The old node may let go, and the gateway turns to this one. */
void node_take_custody(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (!context->relocated) {
        return;
    }
    if (context->custody == CUSTODY_AWAITED) {
        node_stop(turn, TIMER_RELOCATION);
        node_fire(turn, ON_REGISTERED);
        tell_peer(turn, SIGNAL_RELOCATION_COMPLETE, context->peer_cell, (struct bytes){0}, 0);
    } else if (context->custody == CUSTODY_BORROWED) {
        answer_peer(turn, SIGNAL_CONTEXT_ACKNOWLEDGE, context->peer_cell, true);
    } else {
        return;
    }
    context->custody = CUSTODY_OWN;
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (node_has_session(context, kind)) {
            node_tell_gateway(turn, SIGNAL_MODIFY_SESSION, kind);
        }
    }
}

/* The old node keeps the UE. */
void node_return_context(struct node_turn *turn)
{
    if (turn->context->relocated) {
        answer_peer(turn, SIGNAL_CONTEXT_ACKNOWLEDGE, turn->context->peer_cell, false);
    }
    node_fire(turn, ON_REFUSED);
    node_erase(turn);
}

static void let_go(struct node_turn *turn)
{
    turn->link->connected = turn->link->in_call = false;
    node_fire(turn, ON_DEREGISTERED);
    node_erase(turn);
}

static void command_handover(struct node_turn *turn, uint32_t cell)
{
    const struct target_cell target = {cell, turn->plan->cells[cell].id};
    struct signal command = node_signal(turn, SIGNAL_HANDOVER_COMMAND, NODE_UE);
    command.payload = AS_PAYLOAD(&target);
    if (turn->system == SYSTEM_EPS) {
        command.radio.bearers = node_session_status(turn->context);
    }
    outbox_send(turn->out, &command);
}

static void on_handover_required(struct node_turn *turn, uint32_t cell)
{
    /* If the UE has missed a release command, the accept on its next connection tells it. */
    if (cell >= turn->plan->cell_count || turn->request->procedure != PROCEDURE_NONE ||
        node_runs(turn, TIMER_DEACTIVATE) || turn->context->state != NETWORK_REGISTERED) {
        node_release(turn, (struct bytes){0});
        return;
    }
    node_interrupt_sessions(turn);
    if (plan_node_of(turn->plan, cell) == plan_node_of(turn->plan, turn->link->cell)) {
        command_handover(turn, cell);
        return;
    }
    struct context_transfer transfer;
    memset(&transfer, 0, sizeof transfer);
    offer(turn, cell, true, &transfer);
    tell_peer(turn, SIGNAL_RELOCATION_REQUEST, cell, AS_PAYLOAD(&transfer), 0);
    node_start(turn, TIMER_RELOCATION);
}

static void on_relocation_request(struct node_turn *turn, const struct signal *signal)
{
    struct context *context = turn->context;
    const struct identity identity = {.type = IDENTITY_TEMPORARY,
                                      .temporary =
                                          PAYLOAD(struct context_transfer, signal)->temporary};
    if (turn->link->connected && context->custody == CUSTODY_OWN &&
        turn->link->connection >= signal->radio.connection) {
        return; /* the UE was here before this request */
    }
    if (context->in_use && !node_knows_temporary(context, &identity)) {
        node_abort(turn, "the UE arrives by relocation");
        node_deregister(turn, ON_DEREGISTERED);
    }
    turn->link->connected = false;
    node_erase(turn);
    node_enter_cell(turn, signal->to.cell);
    install(turn, signal, CUSTODY_AWAITED);
    const bool accepted = !context->emergency_only || (cell_serves_emergency(turn->cell) &&
                                                       node_admits(turn, node_standing(turn)));
    answer_peer(turn, SIGNAL_RELOCATION_RESPONSE, signal->from.cell, accepted);
    if (accepted) {
        node_start(turn, TIMER_RELOCATION);
    } else {
        node_erase(turn);
    }
}

static void on_peer_answer(struct node_turn *turn, const struct signal *signal)
{
    struct context *context = turn->context;
    const bool relocation = signal->kind == SIGNAL_RELOCATION_RESPONSE;
    if (context->custody != CUSTODY_OFFERED) {
        return;
    }
    if (signal->kind != SIGNAL_RELOCATION_COMPLETE &&
        !PAYLOAD(struct relocation_response, signal)->accepted) {
        context->custody = CUSTODY_OWN;
        node_stop(turn, TIMER_RELOCATION);
        node_release(turn, (struct bytes){0});
    } else if (!relocation) {
        let_go(turn);
    } else if (turn->link->connected) {
        command_handover(turn, context->peer_cell);
    }
}

/* The UE has registered elsewhere. A node that took its sessions would have said so first. */
static void on_cancel_location(struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (context->state == NETWORK_REGISTERED &&
        (context->custody == CUSTODY_OFFERED || !turn->link->connected)) {
        node_deregister(turn, ON_DEREGISTERED);
    }
}

void node_on_relocation_signal(struct node_turn *turn, const struct signal *signal)
{
    switch (signal->kind) {
    case SIGNAL_HANDOVER_REQUIRED:
        on_handover_required(turn, PAYLOAD(struct target_cell, signal)->index);
        break;
    case SIGNAL_CONTEXT_REQUEST:
        on_context_request(turn, signal);
        break;
    case SIGNAL_CONTEXT_RESPONSE:
        on_context_response(turn, signal);
        break;
    case SIGNAL_RELOCATION_REQUEST:
        on_relocation_request(turn, signal);
        break;
    case SIGNAL_CONTEXT_ACKNOWLEDGE:
    case SIGNAL_RELOCATION_RESPONSE:
    case SIGNAL_RELOCATION_COMPLETE:
        on_peer_answer(turn, signal);
        break;
    case SIGNAL_CANCEL_LOCATION:
        on_cancel_location(turn);
        break;
    default:
        break;
    }
}

void node_on_relocation_timer(struct node_turn *turn)
{
    if (turn->context->custody == CUSTODY_AWAITED) {
        node_return_context(turn);
    } else {
        node_release(turn, (struct bytes){0});
    }
}
