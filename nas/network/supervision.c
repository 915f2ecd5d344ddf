#include "nas/network/supervision.h"

#include "nas/network/accept_reject.h"
#include "nas/network/configuration.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"
#include "nas/network/detach.h"
#include "nas/network/proof.h"
#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/session_release.h"
#include "nas/network/voice_bearer.h"

enum {
    PAGINGS_MAX = 3,
    /* Stands for the radio network's watch on a UE that vanishes in a call. */
    LONGEST_CALL = 24 * HOUR,
    REACHABLE_MARGIN = 4 * MINUTE
};

void node_on_paging_expiry(struct node_turn *turn)
{
    struct context *context = turn->context;
    if (context->pagings < PAGINGS_MAX) {
        return;
    }
    context->pagings = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (context->sessions[i].release_wanted) {
            node_close_session(turn, &context->sessions[i]);
        }
    }
    context->configuration.wanted = 0;
    context->cs_attached &= !context->cs_detach_wanted;
    context->cs_detach_wanted = false;
    if (node_detach_is_due(context) ||
        (node_model(turn)->attach_needs_session && !node_session_status(context))) {
        node_deregister(turn, ON_DEREGISTERED);
    }
}

/* Where an attach needs a session, a restricted UE keeps its own until the emergency one is there.
 */
static bool release_due(const struct node_turn *turn, const struct network_session *session)
{
    return session->release_wanted && session->state == SESSION_ACTIVE &&
           !(node_model(turn)->attach_needs_session && turn->context->emergency_only &&
             !node_has_emergency_session(turn->context));
}

static void page(struct node_turn *turn)
{
    struct access_message paging = node_primitive(turn, ACCESS_PAGING);
    const struct context *context = turn->context;
    /* TS 24.301 5.4.1.6 a: the UE may have either identity. */
    paging.s_tmsi = context->previous_tmsi && context->pagings % 2 ? context->previous_tmsi
                                                                   : context->temporary.tmsi;
    paging.paging_index = (uint16_t)(digits_value(&context->owner.imsi) % 1024);
    turn->context->pagings++;
    outbox_access(turn->out, &paging);
    node_start(turn, TIMER_PAGING);
}

/* TS 23.401 5.3.4.3. The sender repeats its data, so each notification has one paging. */
void node_on_downlink_data(struct node_turn *turn)
{
    if (!turn->connection->open && !node_runs(turn, TIMER_PAGING) &&
        turn->context->state == NETWORK_REGISTERED) {
        page(turn);
        turn->context->pagings--;
    }
}

static void do_what_is_due(struct node_turn *turn)
{
    struct context *context = turn->context;
    bool due =
        node_detach_is_due(context) || context->cs_detach_wanted || context->configuration.wanted;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        due |= release_due(turn, &context->sessions[i]);
    }
    if (due && !turn->connection->open && !node_runs(turn, TIMER_PAGING)) {
        page(turn);
    }
    if (!due || !turn->connection->open ||
        (!turn->connection->secured && turn->system != SYSTEM_GPRS)) {
        return;
    }
    for (size_t i = 0; i < SESSIONS_MAX && !node_detach_is_due(context); i++) {
        if (release_due(turn, &context->sessions[i])) {
            node_release_session(turn, &context->sessions[i], 0);
        }
    }
    if (node_detach_is_due(context)) {
        node_interrupt_configuration(turn);
        node_begin_detach(turn);
    } else if (context->cs_detach_wanted) {
        node_interrupt_configuration(turn);
        node_begin_cs_detach(turn);
    } else if (!node_runs(turn, TIMER_RELOCATION)) { /* the target would not learn a new identity */
        node_configure(turn);
    }
}

static void watch_emergency_session(struct node_turn *turn)
{
    struct context *context = turn->context;
    const bool here = context->relocation == RELOCATION_NONE ||
                      (context->relocation == RELOCATION_SENT && turn->connection->open);
    if (!node_has_emergency_session(context) || !here || context->proven_cell) {
        return;
    }
    if (context->reported_cell != turn->context->cell + 1) {
        const struct session_data *data = &node_emergency_session(context)->data;
        const struct location_report report = {cell_area(turn->cell), turn->cell->id, data->address,
                                               data->pdn_type == PDN_IPV6};
        context->reported_cell = turn->context->cell + 1;
        node_tell(turn, SIGNAL_LOCATION_REPORT, NODE_PCSCF, AS_PAYLOAD(&report));
    }
    if (turn->connection->in_call) {
        node_stop(turn, TIMER_AFTER_CALL);
    } else if (context->had_call && turn->settings->stay_attached_ms) {
        node_start_for(turn, TIMER_AFTER_CALL, turn->settings->stay_attached_ms);
    }
    context->had_call = turn->connection->in_call;
}

static bool is_busy(const struct node_turn *turn)
{
    return turn->request->procedure != PROCEDURE_NONE || turn->context->configuration.sent ||
           node_runs(turn, TIMER_GATEWAY_ANSWER) || node_runs(turn, TIMER_ACTIVATE) ||
           node_runs(turn, TIMER_DEACTIVATE) || node_runs(turn, TIMER_MODIFY);
}

/* Every context is under some timer, so none is kept for ever. */
static void keep_under_timer(struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (is_busy(turn)) {
        node_stop(turn, TIMER_INACTIVITY);
    } else if (turn->connection->open) {
        if (!node_runs(turn, TIMER_INACTIVITY)) {
            node_start_for(turn, TIMER_INACTIVITY,
                           turn->connection->in_call ? LONGEST_CALL
                                                     : node_duration(turn, TIMER_INACTIVITY));
        }
    } else if (context->state == NETWORK_REGISTERED && !node_runs(turn, TIMER_MOBILE_REACHABLE) &&
               !node_runs(turn, TIMER_IMPLICIT_DETACH)) {
        /* TS 24.301 5.3.5: for an emergency-attached UE it equals the periodic timer. */
        const uint32_t set_ms = node_duration(turn, TIMER_MOBILE_REACHABLE);
        const uint32_t usual_ms =
            node_duration(turn, TIMER_PERIODIC) + (context->emergency_only ? 0 : REACHABLE_MARGIN);
        node_start_for(turn, TIMER_MOBILE_REACHABLE, set_ms ? set_ms : usual_ms);
    }
}

void node_end_what_was_connected(struct node_turn *turn)
{
    node_abort(turn, "the signalling connection was lost");
    node_interrupt_sessions(turn);
    node_interrupt_configuration(turn);
    node_forget_unproven(turn);
}

void node_supervise(struct node_turn *turn)
{
    const struct context *context = turn->context;
    if (!turn->connection->open) {
        node_end_what_was_connected(turn);
    }
    if (context->state == NETWORK_REGISTERED && turn->request->procedure == PROCEDURE_NONE) {
        do_what_is_due(turn);
        if (turn->connection->secured && context->relocation == RELOCATION_NONE) {
            node_tend_voice_bearers(turn);
        }
    }
    if (context->in_use) {
        watch_emergency_session(turn);
        keep_under_timer(turn);
    } else {
        node_release(turn);
    }
}
