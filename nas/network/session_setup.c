#include "nas/network/session_setup.h"

#include <ctype.h>
#include <string.h>

#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/session_accept.h"
#include "nas/network/session_check.h"
#include "nas/network/session_policy.h"

enum {
    ESM_INFORMATION_REQUESTS_MAX = 3
};

/* Takes the APN and the options, from a request or from ESM INFORMATION RESPONSE. */
static void take_information(struct session_request *request, const struct session_content *content)
{
    request->pcscf_types |=
        (content->wants_pcscf ? PDN_IPV4 : 0) | (content->wants_pcscf_ipv6 ? PDN_IPV6 : 0);
    if (session_id_is_valid(SYSTEM_5GS, content->mapped_id)) {
        request->mapped_id = content->mapped_id;
    }
    if (content->apn[0] && !request->emergency) {
        memset(request->apn, 0, APN_SIZE);
        for (size_t i = 0; content->apn[i]; i++) {
            request->apn[i] = (char)tolower((uint8_t)content->apn[i]);
        }
    }
}

struct session_request node_session_request(const struct node_turn *turn,
                                            const struct uplink *message)
{
    const struct session_content *content = &message->content.session;
    if (content->kind != MESSAGE_SESSION_REQUEST) {
        return (struct session_request){0};
    }
    struct session_request request = {.present = true,
                                      .emergency = content->emergency,
                                      .existing = content->existing,
                                      .withholds = content->withholds,
                                      .pdn_type = (uint8_t)content->pdn_type,
                                      .header_fault = node_header_fault(turn, content),
                                      .id = content->id,
                                      .transaction = content->transaction,
                                      .slice = content->slice};
    if (message->forced.session || !message->content.mobility.kind) {
        request.forced = message->forced;
    }
    take_information(&request, content);
    return request;
}

static bool inside_attach(const struct node_turn *turn)
{
    return turn->request->session.present && turn->request->awaited != AWAIT_COMPLETE;
}

/* Inside an EPS attach, the session's failure is the attach's (TS 24.301 5.5.1.2.5). */
static void send_reject(struct node_turn *turn, const struct session_request *request,
                        struct session_verdict verdict)
{
    struct nas_content reject = {.session = {.kind = MESSAGE_SESSION_REJECT,
                                             .cause = verdict.cause,
                                             .id = request->id,
                                             .transaction = request->transaction}};
    if (!request->emergency) {
        const bool congested = verdict.cause == SESSION_CAUSE_NO_RESOURCES;
        reject.session.backoff_ms = request->forced.backoff_ms ? request->forced.backoff_ms
                                    : congested                ? turn->settings->backoff_ms
                                                               : 0;
    }
    if (inside_attach(turn)) {
        node_reject(turn, CAUSE_SESSION_FAILURE, &reject.session);
    } else {
        node_send(turn, &reject, EMER_ABSENT);
    }
}

static void replace(struct node_turn *turn, struct network_session *old, bool moves)
{
    outbox_decide(turn->out, "session", "replaced", "the UE asks anew for one that it has",
                  CLAUSE(turn->system, "6.1.3.1.5", "6.5.1.6", "6.4.1.7"));
    const bool emergency_only = turn->context->emergency_only;
    old->moves = moves;
    node_close_session(turn, old);
    turn->context->emergency_only = emergency_only;
}

static bool has_eps(const struct network_plan *plan)
{
    for (uint32_t i = 0; i < plan->cell_count; i++) {
        if (plan->cells[i].system == SYSTEM_EPS) {
            return true;
        }
    }
    return false;
}

/* A bearer gets the number of its PDU session where it can; an emergency one is never the first. */
static struct session_ids assign_ids(const struct node_turn *turn,
                                     const struct session_request *request, uint8_t lowest)
{
    if (!node_model(turn)->maps_sessions) {
        return (struct session_ids){request->id};
    }
    const uint8_t pdu = node_model(turn)->id_is_pdu_session ? request->id : request->mapped_id;
    const uint8_t usual = pdu >= FIRST_SESSION_ID ? pdu : FIRST_SESSION_ID + request->emergency;
    const uint8_t first = usual > lowest ? usual : lowest;
    return (struct session_ids){has_eps(turn->plan) ? node_free_bearer_id(turn->context, first) : 0,
                                pdu};
}

static struct network_session *open_session(struct node_turn *turn,
                                            const struct session_request *request,
                                            struct session_verdict verdict)
{
    struct network_session *old = verdict.replaced;
    const uint32_t address =
        old && request->existing && !request->emergency ? old->data.address : 0;
    uint8_t lowest = 0;
    if (old && request->emergency && node_has_quirk(turn, QUIRK_ALLOW_SECOND_EMERGENCY_SESSION)) {
        lowest = old->data.id + 1; /* the UE keeps the first one, and with it that identity */
        node_forget_session(turn, old);
    } else if (old) {
        replace(turn, old, request->existing);
    }
    const bool drops = request->emergency && node_has_quirk(turn, QUIRK_DROP_SESSION);
    old = node_session_with_id(turn->context, drops ? FIRST_SESSION_ID : request->id);
    if (old) {
        replace(turn, old, false);
    }
    /* TS 24.008 8.3.2 e: the UE no longer has the context that had this TI. */
    for (size_t i = 0; i < SESSIONS_MAX && node_model(turn)->named_by_transaction; i++) {
        old = &turn->context->sessions[i];
        if (old->state != SESSION_INACTIVE && old->transaction == request->transaction) {
            replace(turn, old, false);
        }
    }
    /* The limit on ordinary sessions leaves a place. */
    struct network_session *session = turn->context->sessions;
    while (session->state != SESSION_INACTIVE) {
        session++;
    }
    const struct session_settings *settings =
        &turn->settings->sessions[request->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY];
    const struct session_ids ids = assign_ids(turn, request, lowest);
    session->transaction = request->transaction;
    session->pcscf_types = request->pcscf_types;
    session->moves = request->existing;
    session->cause = verdict.cause;
    session->data =
        (struct session_data){.address = address,
                              .slice = request->emergency ? 0
                                       : request->slice   ? request->slice
                                                          : turn->settings->slices.items[0],
                              .emergency = request->emergency,
                              .named = request->apn[0] != '\0',
                              .id = session_id_in(turn->system, ids),
                              .qci = settings->qci,
                              .arp = settings->arp,
                              .pdn_type = (uint8_t)verdict.pdn_type,
                              .ids = ids};
    memcpy(session->data.apn, node_session_apn(turn, request), APN_SIZE);
    if (request->emergency) {
        outbox_decide(turn->out, "session", "emergency settings",
                      "APN, QoS and ARP come from the node, not from the subscription",
                      "TS 23.401 4.3.12.4");
    }
    node_fire_session(turn, session, ON_SESSION_REQUESTED);
    session->reference = node_tell_gateway(turn, SIGNAL_CREATE_SESSION_REQUEST, session);
    node_start_session_timer(turn, session, TIMER_GATEWAY_ANSWER);
    return session;
}

static void ask_for_information(struct node_turn *turn)
{
    node_send(turn,
              &(struct nas_content){.session = {.kind = MESSAGE_ESM_INFORMATION_REQUEST,
                                                .transaction = turn->request->session.transaction}},
              EMER_ABSENT);
}

bool node_open_attach_session(struct node_turn *turn)
{
    const struct session_request request = turn->request->session;
    if (!request.present) {
        return true;
    }
    if (request.withholds && !request.header_fault) {
        ask_for_information(turn);
        node_await(turn, AWAIT_ESM_INFORMATION, NULL);
        return false;
    }
    const struct session_verdict verdict =
        request.header_fault
            ? node_refuse_session(turn, request.header_fault,
                                  "its PTI or bearer identity is not a valid one", "TS 24.301 7.3")
            : node_judge_session(turn, &request);
    if (verdict.refused) {
        send_reject(turn, &request, verdict);
    } else {
        turn->request->session.id = open_session(turn, &request, verdict)->data.id;
        /* TS 24.301 3.1: whatever its attach type, it then has no other PDN connection. */
        turn->context->emergency_only |= request.emergency;
    }
    return false;
}

void node_on_esm_information(struct node_turn *turn, const struct session_content *response)
{
    struct session_request *request = &turn->request->session;
    if (response->id || !pti_is_assigned(response->transaction)) {
        node_ignore(turn);
    } else if (turn->request->awaited != AWAIT_ESM_INFORMATION ||
               response->transaction != request->transaction) {
        node_answer_session(turn, response, MESSAGE_SESSION_STATUS,
                            SESSION_CAUSE_INVALID_TRANSACTION);
    } else {
        node_answered(turn, AWAIT_ESM_INFORMATION);
        request->withholds = false;
        take_information(request, response);
        node_open_attach_session(turn);
    }
}

void node_on_esm_information_timer(struct node_turn *turn)
{
    if (++turn->request->expiries < ESM_INFORMATION_REQUESTS_MAX) {
        ask_for_information(turn);
        node_start(turn, TIMER_ESM_INFORMATION);
        return;
    }
    const struct session_request request = turn->request->session;
    send_reject(turn, &request,
                node_refuse_session(turn, SESSION_CAUSE_NO_INFORMATION,
                                    "the UE did not give its ESM information",
                                    "TS 24.301 6.6.1.2.6"));
}

/* TS 24.301 6.5.1.6 a: the same request again, or any while the UE has not answered the accept. */
static bool repeats(const struct node_turn *turn, const struct session_request *request,
                    const struct network_session *same)
{
    const struct session_model *model = node_model(turn);
    if (model->accept_is_confirmed && same->state == SESSION_ACTIVE_PENDING && request->emergency) {
        return true;
    }
    return same->state != SESSION_INACTIVE_PENDING && same->transaction == request->transaction &&
           (model->network_assigns_id || same->data.id == request->id);
}

void node_on_session_request(struct node_turn *turn, const struct uplink *message)
{
    const struct session_request request = node_session_request(turn, message);
    struct network_session *same = node_same_session(turn, &request);
    if (same && repeats(turn, &request, same)) {
        /* The first request may have gone to another node, or been given up. */
        same->transaction = request.transaction;
        same->pcscf_types = request.pcscf_types;
        if (!same->reference) {
            node_send_session_accept(turn, same);
        }
        return;
    }
    const struct session_verdict verdict = node_judge_session(turn, &request);
    if (verdict.handed_back) {
        node_hand_back(turn, &message->content.session, verdict.cause);
    } else if (verdict.refused) {
        send_reject(turn, &request, verdict);
    } else {
        open_session(turn, &request, verdict);
    }
}

static void fail_at_gateway(struct node_turn *turn, struct network_session *session, uint8_t cause,
                            const char *reason)
{
    const struct session_request request = {.emergency = session->data.emergency,
                                            .id = session->data.id,
                                            .transaction = session->transaction};
    node_close_session(turn, session);
    send_reject(turn, &request, node_refuse_session(turn, cause, reason, NULL));
}

bool node_on_gateway_answer(struct node_turn *turn, const struct signal *answer)
{
    const struct session_data *given = &PAYLOAD(struct session_event, answer)->session;
    struct network_session *session = node_session_with_id(turn->context, given->id);
    if (!session || session->reference != answer->reference) {
        return false;
    }
    if (!given->address) {
        fail_at_gateway(turn, session, SESSION_CAUSE_DOES_NOT_EXIST,
                        "there is no such session to move");
        return false;
    }
    session->reference = 0;
    session->moves = false;
    session->data.address = given->address;
    session->data.pcscf = given->pcscf;
    session->data.pcscf_ipv6 = given->pcscf_ipv6;
    node_stop_session_timer(turn, session, TIMER_GATEWAY_ANSWER);
    if (inside_attach(turn)) {
        return true;
    }
    node_send_session_accept(turn, session);
    if (node_model(turn)->accept_is_confirmed) {
        node_start_session_timer(turn, session, TIMER_ACTIVATE);
    } else {
        node_activate_session(turn, session);
    }
    return false;
}

void node_on_gateway_timer(struct node_turn *turn, struct network_session *session)
{
    fail_at_gateway(turn, session, SESSION_CAUSE_NETWORK_FAILURE, "the gateway did not answer");
}

void node_on_activation_timer(struct node_turn *turn, struct network_session *session)
{
    if (++session->expiries < EXPIRIES_MAX) {
        node_send_session_accept(turn, session);
        node_start_session_timer(turn, session, TIMER_ACTIVATE);
    } else {
        node_close_session(turn, session);
    }
}
