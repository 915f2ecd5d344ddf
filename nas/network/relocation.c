#include "nas/network/relocation.h"

#include <string.h>

#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"
#include "nas/network/duplicates.h"
#include "nas/network/proof.h"
#include "nas/network/regulation_check.h"
#include "nas/network/relocation_state.h"
#include "nas/network/request_content.h"
#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/supervision.h"
#include "nas/system/exchange.h"
#include "nas/system/session_ids.h"

static void describe_context(struct node_turn *turn, uint32_t cell, bool verified,
                             struct context_transfer *transfer)
{
    struct context *context = turn->context;
    const bool same_system = turn->plan->cells[cell].system == turn->system;
    for (size_t i = 0, count = 0; i < SESSIONS_MAX; i++) {
        const struct network_session *session = &context->sessions[i];
        if (session->state == SESSION_ACTIVE) {
            transfer->sessions[count] = session->data;
            transfer->sessions[count++].gprs_transaction =
                node_model(turn)->named_by_transaction
                    ? session->transaction
                    : gprs_transaction_of(session_id_in(SYSTEM_GPRS, session->data.ids));
        }
    }
    if (same_system) {
        transfer->security = context->security;
    }
    transfer->temporary = context->temporary;
    transfer->validity = context->validity;
    transfer->capability = context->capability;
    transfer->owner = context->owner;
    transfer->found = true;
    transfer->verified = verified && same_system;
    transfer->has_indication = node_rules(turn)->limited_service_indication;
    transfer->limited_service = transfer->has_indication && context->emergency_only;
    context->relocation = RELOCATION_SENT;
    context->peer_cell = cell;
}

/* With no indication, UIMSI and the bearers' ARP tell (TS 23.401 5.3.3.1). */
static bool is_emergency_only(const struct context_transfer *transfer, enum system system)
{
    if (transfer->has_indication) {
        return transfer->limited_service;
    }
    bool has_emergency = false;
    bool has_ordinary = false;
    for (size_t i = 0; i < SESSIONS_MAX && transfer->sessions[i].address; i++) {
        *(transfer->sessions[i].emergency ? &has_emergency : &has_ordinary) = true;
    }
    const bool restricted = transfer->validity.location != VALID ||
                            transfer->validity.service != VALID ||
                            (session_models[system].attach_needs_session && !has_ordinary);
    return !transfer->owner.authenticated || (has_emergency && restricted);
}

static void install(struct node_turn *turn, const struct signal *signal,
                    enum relocation_state relocation)
{
    const struct context_transfer *transfer = PAYLOAD(struct context_transfer, signal);
    const enum system old_system = turn->plan->cells[signal->from.cell].system;
    struct context *context = turn->context;
    context->in_use = context->relocated = true;
    context->relocation = relocation;
    context->peer_cell = signal->from.cell;
    context->peer_tmsi = transfer->temporary.tmsi;
    context->owner = transfer->owner;
    context->validity = transfer->validity;
    context->emergency_only = is_emergency_only(transfer, old_system);
    context->security = transfer->security;
    context->keys_needed = old_system != turn->system;
    if (context->capability_length == 0) {
        context->capability = transfer->capability;
    }
    if (context->temporary.tmsi == 0) {
        context->temporary = transfer->temporary;
    }
    for (size_t i = 0; i < SESSIONS_MAX && transfer->sessions[i].address; i++) {
        node_adopt_session(turn, &context->sessions[i], &transfer->sessions[i]);
    }
}

void node_request_context(struct node_turn *turn, const struct uplink *message, uint32_t old_cell)
{
    const struct bytes pdu = message->pdu;
    struct context_request question = {.temporary = message->content.mobility.identity.temporary};
    if (pdu.length <= CARRIED_REQUEST_MAX) {
        question.pdu_length = (uint32_t)pdu.length;
        memcpy(question.pdu, pdu.data, pdu.length);
    }
    turn->context->temporary = question.temporary;
    turn->context->relocation = RELOCATION_FETCHED;
    turn->context->peer_cell = old_cell;
    turn->request->reference =
        node_tell_peer(turn, SIGNAL_CONTEXT_REQUEST, old_cell, AS_PAYLOAD(&question));
    node_await(turn, AWAIT_CONTEXT, NULL);
}

/* Between systems it is never verified, since no security context is mapped. */
static bool verify(struct node_turn *turn, const struct signal *signal,
                   struct context_transfer *transfer)
{
    const struct context_request *question = PAYLOAD(struct context_request, signal);
    struct security_context *keys = &turn->context->security;
    struct opened_pdu opened;
    struct nas_content content;
    if (turn->plan->cells[signal->from.cell].system != turn->system ||
        nas_open(turn->system, UPLINK, keys, turn->system == SYSTEM_GPRS,
                 (struct bytes){question->pdu, question->pdu_length}, &opened) ||
        !opened.verified) {
        return false;
    }
    node_read_request(turn->system, keys, &opened, NULL, &content);
    transfer->request_length = (uint16_t)opened.plain.length;
    memcpy(transfer->request, opened.plain.data, opened.plain.length);
    return true;
}

/* A request that is not verified may be anybody's, so all goes on here until it is acknowledged. */
void node_on_context_request(struct node_turn *turn, const struct signal *signal)
{
    struct context *context = turn->context;
    struct context_transfer transfer;
    memset(&transfer, 0, sizeof transfer);
    const bool verified = verify(turn, signal, &transfer);
    if (verified || !context->owner.authenticated) {
        node_release_silently(turn);
        node_end_what_was_connected(turn);
    }
    const enum procedure procedure = turn->request->procedure;
    const bool registered = context->state == NETWORK_REGISTERED ||
                            ((procedure == PROCEDURE_UPDATE || procedure == PROCEDURE_SERVICE) &&
                             context->relocation != RELOCATION_FETCHED);
    const bool in_handover = turn->connection->open && node_runs(turn, TIMER_RELOCATION);
    if (registered && !in_handover) {
        transfer.in_use = turn->connection->in_call;
        describe_context(turn, signal->from.cell, verified, &transfer);
    }
    outbox_answer(turn->out, signal, SIGNAL_CONTEXT_RESPONSE, AS_PAYLOAD(&transfer));
}

bool node_on_context_response(struct node_turn *turn, const struct signal *signal)
{
    const struct context_transfer *transfer = PAYLOAD(struct context_transfer, signal);
    if (!node_core_answered(turn, AWAIT_CONTEXT, signal)) {
        return false;
    }
    if (!transfer->found) {
        outbox_decide(turn->out, "context", "not found", "the old node does not have the UE",
                      "TS 23.401 5.3.3.1");
        node_reject(turn, CAUSE_UNKNOWN_IDENTITY, NULL);
        return false;
    }
    install(turn, signal, RELOCATION_FETCHED);
    turn->request->verified = transfer->verified;
    turn->connection->secured = transfer->verified && turn->context->security.active;
    if (transfer->verified) {
        turn->request->has_hash = false;
        node_complete_request(turn, (struct bytes){transfer->request, transfer->request_length});
    } else {
        node_want_proof(turn, transfer->in_use);
    }
    return true;
}

static void command_handover(struct node_turn *turn, uint32_t cell)
{
    struct access_message command = node_primitive_with_sessions(turn, ACCESS_HANDOVER_COMMAND);
    command.target = cell;
    outbox_access(turn->out, &command);
}

void node_on_handover_required(struct node_turn *turn, uint32_t cell)
{
    /* If the UE has missed a release command, the accept on its next connection tells it. */
    if (cell >= turn->plan->cell_count || !plan_interworks(turn->plan, turn->context->cell, cell) ||
        turn->request->procedure != PROCEDURE_NONE || node_runs(turn, TIMER_DEACTIVATE) ||
        turn->context->state != NETWORK_REGISTERED) {
        node_release(turn);
        return;
    }
    node_interrupt_sessions(turn);
    if (plan_node_of(turn->plan, cell) == plan_node_of(turn->plan, turn->context->cell)) {
        command_handover(turn, cell);
        return;
    }
    /* The target could expect only one of the UE's two identities. An update works with either. */
    if (turn->context->previous_tmsi) {
        node_release(turn);
        return;
    }
    struct context_transfer transfer;
    memset(&transfer, 0, sizeof transfer);
    describe_context(turn, cell, true, &transfer);
    node_tell_peer(turn, SIGNAL_RELOCATION_REQUEST, cell, AS_PAYLOAD(&transfer));
    node_start(turn, TIMER_RELOCATION);
}

/* What this node holds already for the UE of a transfer, or 0. */
static uint32_t find_earlier(const struct node_turn *turn, const struct context_transfer *transfer)
{
    const struct owner *owner = &transfer->owner;
    const uint32_t same = registry_find_tmsi(turn->node, transfer->temporary.tmsi, turn->handle);
    if (same || owner->authenticated) {
        return same ? same : registry_find_imsi(turn->node, &owner->imsi, turn->handle);
    }
    return turn->settings->repeated_imei == REPEATED_IMEI_KEEP
               ? 0
               : registry_find_imei(turn->node, &owner->imei, turn->handle);
}

void node_on_relocation_request(struct node_turn *turn, const struct signal *signal)
{
    const struct context_transfer *transfer = PAYLOAD(struct context_transfer, signal);
    struct context *context = turn->context;
    for (uint32_t handle; (handle = find_earlier(turn, transfer));) {
        struct context *earlier = registry_context(turn->node, handle);
        if (earlier->place.connection && earlier->relocation == RELOCATION_NONE) {
            return; /* the UE was here before this request */
        }
        if (earlier->temporary.tmsi == transfer->temporary.tmsi) {
            /* It is an older copy of this very context, whose sessions go on. */
            memset(earlier->sessions, 0, sizeof earlier->sessions);
        }
        node_supersede(turn, handle);
    }
    install(turn, signal, RELOCATION_EXPECTED);
    const bool accepted = !context->emergency_only || (cell_serves_emergency(turn->cell) &&
                                                       node_admits(turn, node_validity(turn)));
    node_answer_peer(turn, SIGNAL_RELOCATION_RESPONSE, accepted);
    if (accepted) {
        const struct access_message request =
            node_primitive_with_sessions(turn, ACCESS_HANDOVER_REQUEST);
        outbox_access(turn->out, &request);
        node_start(turn, TIMER_RELOCATION);
    } else {
        node_erase(turn);
    }
}

void node_on_peer_answer(struct node_turn *turn, const struct signal *signal)
{
    struct context *context = turn->context;
    const bool relocation = signal->kind == SIGNAL_RELOCATION_RESPONSE;
    if (context->relocation != RELOCATION_SENT) {
        return;
    }
    if (signal->kind != SIGNAL_RELOCATION_COMPLETE &&
        !PAYLOAD(struct relocation_response, signal)->accepted) {
        context->relocation = RELOCATION_NONE;
        if (node_stop(turn, TIMER_RELOCATION)) {
            node_release(turn);
        }
    } else if (!relocation) {
        node_abort(turn, "the UE is at another node");
        node_interrupt_sessions(turn);
        node_fire(turn, ON_DEREGISTERED);
        node_erase(turn);
        node_release_silently(turn);
    } else if (turn->connection->open) {
        command_handover(turn, context->peer_cell);
    }
}

/* A node that took the sessions over would have acknowledged that first, so they end here. */
void node_on_cancel_location(struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (context->state == NETWORK_REGISTERED &&
        (context->relocation == RELOCATION_SENT || !turn->connection->open)) {
        node_deregister(turn, ON_DEREGISTERED);
    }
}

void node_on_relocation_timer(struct node_turn *turn)
{
    if (turn->context->relocation == RELOCATION_EXPECTED) {
        node_cancel_relocation(turn);
    } else {
        node_release(turn);
    }
}
