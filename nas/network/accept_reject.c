#include "nas/network/accept_reject.h"

#include <string.h>

#include "nas/network/await.h"
#include "nas/network/configuration.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"
#include "nas/network/regulation_check.h"
#include "nas/network/relocation_state.h"
#include "nas/network/send.h"
#include "nas/network/service_area.h"
#include "nas/network/session.h"
#include "nas/network/session_accept.h"
#include "nas/network/temporary_identity.h"
#include "nas/system/session_ids.h"

const char *node_reject_clause(const struct node_turn *turn, enum procedure procedure)
{
    switch (procedure) {
    case PROCEDURE_ATTACH:
        return CLAUSE(turn->system, "4.7.3.1.4", "5.5.1.2.5", "5.5.1.2.5");
    case PROCEDURE_UPDATE:
        return CLAUSE(turn->system, "4.7.5.1.4", "5.5.3.2.5", "5.5.1.3.5");
    default:
        return CLAUSE(turn->system, "4.7.13.4", "5.6.1.5", "5.6.1.5");
    }
}

static void record_attach(struct node_turn *turn, enum attach_result result, uint8_t cause,
                          enum emer emer)
{
    const struct request *request = turn->request;
    if (request->procedure != PROCEDURE_ATTACH) {
        return;
    }
    const char *identity = attach_identity_name(request->identity);
    outbox_record(turn->out,
                  &(struct record){.kind = RECORD_ATTACH,
                                   .attach = {turn->system, request->emergency, identity,
                                              request->authentication, request->location_update,
                                              result, cause, emer, request->annex_c_row}});
}

static void end_request(struct node_turn *turn)
{
    if (turn->request->awaited != AWAIT_NOTHING) {
        node_answered(turn, turn->request->awaited);
    }
    memset(turn->request, 0, sizeof *turn->request);
}

static void succeed(struct node_turn *turn)
{
    const bool release =
        turn->request->procedure == PROCEDURE_UPDATE && turn->request->release_after;
    const bool supported = node_rules(turn)->emer_with_reject
                               ? cell_serves_emergency(turn->cell)
                               : plan_broadcast(turn->plan, turn->context->cell).emergency_support;
    record_attach(turn, ATTACH_ACCEPTED, CAUSE_NONE, supported ? EMER_YES : EMER_NO);
    node_fire(turn, ON_REGISTERED);
    end_request(turn);
    if (release) {
        node_release(turn);
    }
}

/* The session that was opened inside this attach, or NULL. */
static struct network_session *attach_session(struct node_turn *turn)
{
    const struct session_request *request = &turn->request->session;
    return request->present ? node_session_with_id(turn->context, request->id) : NULL;
}

/* TS 24.501 5.5.1.3.4 and 5.6.1.4.1 */
static void answer_uplink_data(struct node_turn *turn, struct mobility_content *accept)
{
    const struct network_session *emergency = node_emergency_session(turn->context);
    uint16_t served = node_session_status(turn->context);
    if (node_restricts_area(turn)) {
        served &= emergency ? session_status_bit(emergency->data.id) : 0;
    }
    accept->has_reactivation_result = turn->request->has_uplink_data;
    accept->not_reactivated = turn->request->uplink_data & (uint16_t)~served;
}

/* TS 24.008 4.7.3.2.3 and 4.7.5.2.3, TS 24.301 5.5.1.3.4 and 5.5.3.3.4 */
static void answer_combined(const struct node_turn *turn, struct mobility_content *accept)
{
    accept->combined = turn->request->combined && turn->context->cs_attached;
    if (turn->request->combined && !accept->combined) {
        accept->cause = turn->system == SYSTEM_EPS ? CAUSE_NO_CS_DOMAIN : CAUSE_MSC_UNREACHABLE;
    }
}

void node_send_accept(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const struct request *request = turn->request;
    const struct network_settings *settings = turn->settings;
    const bool attach = request->procedure == PROCEDURE_ATTACH;
    struct nas_content accept = {
        .mobility = {.kind = attach ? MESSAGE_ATTACH_ACCEPT : MESSAGE_UPDATE_ACCEPT,
                     .emergency = context->emergency_only,
                     .follow_on = !request->release_after,
                     .area_count = 1,
                     .areas = {cell_area(turn->cell)},
                     .equivalent_plmn_count = (uint8_t)settings->equivalent_plmns.count,
                     .periodic_ms = node_duration(turn, TIMER_PERIODIC),
                     .retry_ms = settings->retry_ms,
                     .features = settings->features,
                     .wlan_numbers_permitted = settings->wlan_numbers,
                     .emergency_numbers = settings->emergency_numbers,
                     .extended_emergency_numbers = settings->extended_emergency_numbers,
                     .has_session_status = !attach,
                     .session_status = node_status_ie(turn)}};
    struct mobility_content *mobility = &accept.mobility;
    mobility->features.emergency = cell_serves_emergency(turn->cell);
    memcpy(mobility->equivalent_plmns, settings->equivalent_plmns.items,
           sizeof mobility->equivalent_plmns);
    uint8_t areas[IE_AREA_LIST_MAX];
    mobility->service_areas = node_service_areas(turn, areas);
    if (!request->periodic) {
        mobility->slices = node_allowed_slices(turn, request->requested_slices);
    }
    answer_combined(turn, mobility);
    answer_uplink_data(turn, mobility);
    if (request->assigns_identity) {
        mobility->identity.type = IDENTITY_TEMPORARY;
        mobility->identity.temporary = context->temporary;
    }
    const struct network_session *session = attach_session(turn);
    if (session) {
        node_compose_session_accept(turn, session, &accept.session);
    }
    node_send_in(turn, &accept,
                 attach || request->uplink_data
                     ? node_primitive_with_sessions(turn, ACCESS_CONTEXT_SETUP)
                     : node_primitive(turn, ACCESS_DOWNLINK_NAS));
}

/* TS 23.272 4.6 and 6.2. With no GPRS cell to name, the release alone sends the UE to look for one.
 */
static void fall_back_to_cs(struct node_turn *turn)
{
    uint32_t cell = 0;
    succeed(turn);
    outbox_decide(turn->out, "CS fallback", "yes", "the UE asked for it", "TS 24.301 5.6.1.4.1");
    if (plan_cs_cell(turn->plan, turn->context->cell, &cell)) {
        node_redirect(turn, cell);
    } else {
        node_release(turn);
    }
}

static void accept_service(struct node_turn *turn)
{
    const enum service_type type = turn->request->service_type;
    if (type == SERVICE_CS_FALLBACK || type == SERVICE_CS_FALLBACK_EMERGENCY) {
        fall_back_to_cs(turn);
        return;
    }
    uint32_t cell = 0;
    const bool fallback = type == SERVICE_EMERGENCY_FALLBACK &&
                          plan_fallback_cell(turn->plan, turn->context->cell, &cell) &&
                          !node_has_quirk(turn, QUIRK_ACCEPT_FALLBACK_ONLY);
    struct nas_content accept = {
        .mobility = {.kind = MESSAGE_SERVICE_ACCEPT,
                     .has_session_status = true,
                     .session_status = node_session_status(turn->context)}};
    answer_uplink_data(turn, &accept.mobility);
    succeed(turn);
    if (fallback) {
        outbox_decide(turn->out, "emergency services fallback", "redirect to EPS",
                      "the UE asked for it", "TS 23.502 4.13.4.2");
        node_redirect(turn, cell);
        return;
    }
    const struct access_message setup = node_primitive_with_sessions(turn, ACCESS_CONTEXT_SETUP);
    if (turn->system == SYSTEM_EPS) {
        outbox_access(turn->out, &setup); /* its radio bearers stand for the accept */
    } else {
        node_send_in(turn, &accept, setup);
    }
    /* TS 24.501 5.3.3: an identity that was broadcast in paging is not used again. */
    if (turn->connection->paged &&
        (turn->system == SYSTEM_5GS || turn->settings->reallocate_after_paging)) {
        turn->context->configuration.wanted |= BIT(CONFIGURE_IDENTITY);
    }
    turn->connection->paged = false;
}

/* What the accept of an attach or an update settles. */
static void note_registration(struct node_turn *turn)
{
    struct context *context = turn->context;
    const struct request *request = turn->request;
    /* TS 24.301 5.5.3.2.4: a UE may come from another system with only its emergency session. */
    context->emergency_only |= node_model(turn)->attach_needs_session &&
                               node_has_emergency_session(context) &&
                               node_session_status(context) ==
                                   session_status_bit(node_emergency_session(context)->data.id);
    if (!request->periodic) {
        context->cs_attached = request->combined && turn->settings->cs && !context->emergency_only;
    }
    if (!(context->configuration.wanted & BIT(CONFIGURE_REGISTRATION)) && context->emergency_only) {
        context->configuration.wanted &= (uint8_t)~BIT(CONFIGURE_SERVICES);
    }
    if (request->procedure == PROCEDURE_ATTACH && turn->settings->name[0]) {
        context->configuration.wanted |= BIT(CONFIGURE_NAME);
    }
}

bool node_accept(struct node_turn *turn)
{
    struct context *context = turn->context;
    struct request *request = turn->request;
    if (request->procedure != PROCEDURE_ATTACH && node_model(turn)->attach_needs_session &&
        !node_session_status(context)) {
        node_reject(turn, CAUSE_NO_BEARER_ACTIVE, NULL);
        return false;
    }
    node_confirm_relocation(turn);
    context->place.proven_ue = context->place.ue;
    request->assigns_identity = !request->periodic || context->relocated;
    context->relocated = false;
    if (request->procedure == PROCEDURE_SERVICE) {
        accept_service(turn);
        return false;
    }
    note_registration(turn);
    if (request->assigns_identity) {
        node_assign_temporary(turn);
    }
    /* TS 24.501 5.5.1.3.4 */
    if (request->assigns_identity ||
        (turn->system == SYSTEM_5GS && turn->settings->extended_emergency_numbers.length > 0)) {
        node_await(turn, AWAIT_COMPLETE, node_send_accept);
    } else {
        node_send_accept(turn);
        succeed(turn);
    }
    return false;
}

void node_on_complete(struct node_turn *turn, const struct nas_content *complete)
{
    const struct session_request *session = &turn->request->session;
    if (!node_answered(turn, AWAIT_COMPLETE)) {
        return;
    }
    if (session->present && complete->session.kind != MESSAGE_SESSION_COMPLETE) {
        node_abort(turn, "the UE did not accept the default bearer");
        node_release(turn);
        return;
    }
    struct network_session *opened = attach_session(turn);
    if (turn->request->assigns_identity) {
        turn->context->previous_tmsi = 0;
    }
    succeed(turn);
    if (opened) {
        node_activate_session(turn, opened);
    }
}

/* Whether the cause sends an attached UE to a DEREGISTERED state (TS 24.301 5.5.3.2.5). */
static bool deregisters(enum system system, uint8_t cause)
{
    const bool shared = cause == CAUSE_ILLEGAL_UE || cause == CAUSE_ILLEGAL_ME ||
                        cause == CAUSE_PS_NOT_ALLOWED ||
                        (cause >= CAUSE_UNKNOWN_IDENTITY && cause <= CAUSE_AREA_NOT_ALLOWED);
    if (system == SYSTEM_5GS) {
        return shared || cause == CAUSE_SERVING_NETWORK_NOT_AUTHORIZED;
    }
    return shared || cause == CAUSE_PS_AND_CS_NOT_ALLOWED ||
           cause == CAUSE_PS_NOT_ALLOWED_IN_PLMN ||
           (system == SYSTEM_EPS &&
            (cause == CAUSE_SERVICE_OPTION_NOT_AUTHORIZED || cause == CAUSE_NO_BEARER_ACTIVE ||
             cause == CAUSE_SEVERE_NETWORK_FAILURE));
}

static bool limits_service(uint8_t cause)
{
    return cause == CAUSE_ROAMING_NOT_ALLOWED || cause == CAUSE_NO_SUITABLE_CELLS ||
           cause == CAUSE_NOT_IN_CSG || cause == CAUSE_N1_NOT_ALLOWED;
}

/* The request is over, and the UE is where it was before it. */
static void stay_registered(struct node_turn *turn)
{
    const struct context *context = turn->context;
    end_request(turn);
    if (context->relocation == RELOCATION_FETCHED || context->temporary.tmsi == 0) {
        node_cancel_relocation(turn);
    } else {
        node_fire(turn, ON_REGISTERED);
    }
}

static void refuse(struct node_turn *turn, uint8_t cause, bool for_good)
{
    const bool limited = limits_service(cause);
    if (turn->request->proof != PROOF_GIVEN) {
        stay_registered(turn); /* TS 24.301 and 24.501 4.4.4.3 */
    } else if (for_good || turn->request->procedure == PROCEDURE_ATTACH ||
               (limited && turn->context->emergency_only)) {
        node_confirm_relocation(turn);
        end_request(turn);
        node_deregister(turn, ON_REFUSED);
    } else {
        if (limited) {
            node_close_session(turn, node_emergency_session(turn->context));
        }
        stay_registered(turn);
    }
    node_release(turn);
}

/* What goes beside the reject. */
static enum emer on_the_air(const struct node_turn *turn, enum emer emer)
{
    return node_rules(turn)->emer_with_reject && turn->request->procedure != PROCEDURE_SERVICE
               ? emer
               : EMER_ABSENT;
}

static void send_reject(struct node_turn *turn, uint8_t cause,
                        const struct session_content *session, enum emer emer)
{
    static const enum message_kind rejects[] = {[PROCEDURE_ATTACH] = MESSAGE_ATTACH_REJECT,
                                                [PROCEDURE_UPDATE] = MESSAGE_UPDATE_REJECT,
                                                [PROCEDURE_SERVICE] = MESSAGE_SERVICE_REJECT};
    const struct request *request = turn->request;
    struct nas_content reject = {.mobility = {.kind = rejects[request->procedure],
                                              .cause = cause,
                                              .retry_ms = turn->settings->retry_ms}};
    if (cause == CAUSE_CONGESTION) {
        reject.mobility.backoff_ms =
            request->forced.backoff_ms ? request->forced.backoff_ms : turn->settings->backoff_ms;
    }
    if (session) {
        reject.session = *session;
    }
    node_send(turn, &reject, on_the_air(turn, emer));
}

void node_reject(struct node_turn *turn, uint8_t cause, const struct session_content *session)
{
    const enum emer emer = node_emer(turn);
    send_reject(turn, cause, session, emer);
    record_attach(turn, ATTACH_REJECTED, cause, emer);
    refuse(turn, cause, deregisters(turn->system, cause));
}

void node_reject_authentication(struct node_turn *turn)
{
    const enum emer emer = node_emer(turn);
    const bool both = turn->request->procedure == PROCEDURE_ATTACH &&
                      node_rules(turn)->attach_reject_after_failed_authentication;
    node_send(turn, &(struct nas_content){.mobility.kind = MESSAGE_AUTHENTICATION_REJECT},
              on_the_air(turn, emer));
    if (both) {
        send_reject(turn, CAUSE_ILLEGAL_UE, NULL, emer);
    }
    record_attach(turn, ATTACH_REJECTED, both ? CAUSE_ILLEGAL_UE : CAUSE_NONE, emer);
    refuse(turn, CAUSE_NONE, true);
}

void node_abort(struct node_turn *turn, const char *reason)
{
    const enum procedure procedure = turn->request->procedure;
    if (procedure == PROCEDURE_NONE) {
        return;
    }
    outbox_decide(turn->out, "procedure", "aborted", reason,
                  procedure == PROCEDURE_ATTACH
                      ? CLAUSE(turn->system, "4.7.3.1.6", "5.5.1.2.7", "5.5.1.2.8")
                  : procedure == PROCEDURE_UPDATE
                      ? CLAUSE(turn->system, "4.7.5.1.6", "5.5.3.2.7", "5.5.1.3.8")
                  : procedure >= PROCEDURE_DETACH
                      ? CLAUSE(turn->system, "4.7.4.2.4", "5.5.2.3.5", "5.5.2.3.5")
                      : CLAUSE(turn->system, "4.7.13.6", "5.6.1.7", "5.6.1.8"));
    record_attach(turn, ATTACH_ABORTED, CAUSE_NONE, EMER_ABSENT);
    turn->abandons |=
        procedure == PROCEDURE_ATTACH && node_has_quirk(turn, QUIRK_KEEP_CONTEXT_AFTER_ABORT);
    /* TS 24.501 5.5.1.2.8 a and c: only an AMF stands by an accept that was never confirmed. */
    const bool accepted = turn->system == SYSTEM_5GS && turn->request->awaited == AWAIT_COMPLETE;
    if (procedure == PROCEDURE_UPDATE || procedure == PROCEDURE_SERVICE ||
        procedure == PROCEDURE_CS_DETACH || accepted) {
        stay_registered(turn);
        return;
    }
    end_request(turn);
    node_deregister(turn, procedure == PROCEDURE_ATTACH ? ON_REFUSED : ON_DEREGISTERED);
}
