/* The handset in IMS: whether to register, and what each response leads to (TS 24.229 5.1.6). */
#include <stdio.h>
#include <string.h>

#include "nas/call/handset_turn.h"
#include "nas/call/urn.h"

enum {
    REFRESH_AHEAD_MS = 600 * SECOND /* TS 24.229 5.1.1.4.1 */
};

static const char *annex_clause(const struct call *call)
{
    return call->domain == DOMAIN_WLAN ? "TS 24.229 R.2.2.6" : IMS_CLAUSE(call->system, ".1");
}

void ims_unbind(struct handset_turn *turn, enum session_kind kind)
{
    struct handset *handset = turn->handset;
    memset(&handset->bindings[kind], 0, sizeof handset->bindings[kind]);
    if (handset->agent.kind == kind) {
        agent_stop(turn);
    }
    if (kind == SESSION_EMERGENCY) {
        handset->agent.refresh_at = 0;
        timer_stop(&turn->timers, TIMER_EMERGENCY_REGISTRATION, turn->out);
    }
}

void ims_release(struct handset_turn *turn, enum session_kind kind)
{
    const struct ims_binding binding = turn->handset->bindings[kind];
    ims_unbind(turn, kind);
    if (binding.wlan) {
        tunnel_close(turn, binding.address);
    } else if (binding.address && kind == SESSION_EMERGENCY) {
        handset_order_nas(turn, ORDER_CLOSE_EMERGENCY_SESSION);
    }
}

static void invite(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    const enum session_kind kind = call_session_kind(&handset->call);
    handset->call.registered = handset->bindings[kind].registered && turn->nas.has_usim;
    call_fire(turn, ON_INVITE);
    if (turn->settings->sip) {
        agent_request(turn, SIP_INVITE, kind);
    } else {
        call_answered(turn, NULL, "SIP is off, so the call goes as far as its session");
    }
}

static bool should_register(const struct handset_turn *turn, const struct ims_binding *binding)
{
    const struct call *call = &turn->handset->call;
    const char *against = NULL;
    if (!call->emergency || !turn->settings->sip) {
        return turn->settings->sip && !binding->registered;
    }
    if (!binding->wlan && !turn->nas.authenticated) {
        against = "the UE was not authenticated";
    } else if (!binding->wlan && call->unregistered) {
        against = "in limited service after an update reject, it can be expected to fail";
    } else if (binding->registered) {
        against = "the last one is still valid";
    }
    outbox_decide(turn->out, "emergency registration", against ? "no" : "yes",
                  against ? against : "the UE was authenticated", annex_clause(call));
    return !against;
}

void ims_begin(struct handset_turn *turn, struct ims_binding binding)
{
    struct handset *handset = turn->handset;
    const enum session_kind kind = call_session_kind(&handset->call);
    struct ims_binding *current = &handset->bindings[kind];
    if (!binding.wlan) {
        handset->call.system = turn->nas.system;
    }
    if (!binding.address || (!binding.pcscf && turn->settings->sip)) {
        attempt_failed(turn, "the network gave no P-CSCF address");
        return;
    }
    if (current->address != binding.address) {
        if (current->wlan != binding.wlan) {
            ims_release(turn, kind);
        }
        current->address = binding.address;
        current->pcscf = binding.pcscf;
        current->wlan = binding.wlan;
    }
    timer_stop(&turn->timers, TIMER_CALL_ACCESS, turn->out);
    if (!binding.wlan) {
        handset_order_nas(turn, ORDER_CALL_STARTED);
    }
    if (should_register(turn, current)) {
        call_fire(turn, ON_REGISTER);
        agent_request(turn, SIP_REGISTER, kind);
    } else {
        invite(turn);
    }
}

static void on_registered(struct handset_turn *turn, const struct sip_message *response)
{
    struct handset *handset = turn->handset;
    handset->bindings[handset->agent.kind].registered = true;
    if (handset->agent.kind == SESSION_EMERGENCY) {
        const uint32_t most = UINT32_MAX / SECOND;
        const uint32_t ms = (response->expires < most ? response->expires : most) * SECOND;
        handset_start_timer(turn, TIMER_EMERGENCY_REGISTRATION, ms);
        handset->agent.refresh_at =
            turn->now + (ms > 2 * REFRESH_AHEAD_MS ? ms - REFRESH_AHEAD_MS : ms / 2);
    }
    if (handset->call.state == CALL_REGISTERING) {
        invite(turn);
    }
}

static void on_registration_failed(struct handset_turn *turn, const char *reason)
{
    const struct call *call = &turn->handset->call;
    if (call->state != CALL_REGISTERING) {
        return;
    }
    if (call->emergency) {
        outbox_decide(turn->out, "call without registration", "yes", reason, "TS 24.229 5.1.6.8.2");
        invite(turn);
    } else {
        attempt_failed(turn, reason);
    }
}

/* TS 24.229 5.1.6.4: only a call in progress keeps an emergency registration alive. */
void ims_refresh_if_due(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    const struct call *call = &handset->call;
    if (handset->agent.refresh_at && handset->agent.refresh_at <= turn->now &&
        call->state == CALL_ANSWERED && call->emergency && call->registered && turn->nas.has_usim) {
        handset->agent.refresh_at = 0;
        agent_request(turn, SIP_REGISTER, SESSION_EMERGENCY);
    }
}

static void on_registration_expired(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    const struct call *call = &handset->call;
    struct ims_binding *binding = &handset->bindings[SESSION_EMERGENCY];
    binding->registered = false;
    handset->agent.refresh_at = 0;
    if (call->emergency && call->domain != DOMAIN_CS) {
        return;
    }
    outbox_decide(turn->out, binding->wlan ? "emergency tunnel" : "emergency session", "released",
                  "the emergency registration has expired",
                  binding->wlan ? "TS 24.229 R.2.2.6" : IMS_CLAUSE(turn->nas.system, ".1"));
    ims_release(turn, SESSION_EMERGENCY);
}

/* What a 380 says of the service. It overrules what the handset made of the number. */
static void take_service_information(struct handset_turn *turn, const struct sip_message *response)
{
    struct call *call = &turn->handset->call;
    const bool included = urn_read(response->contact, call->urn);
    const uint8_t category = urn_category(call->urn);
    const char *reason = "no Contact holds a URN of the service sos";
    if (included) {
        call->categories = category;
        reason = category ? "the Contact's URN is in the table of service types"
                          : "the Contact's URN is not in the table, so the type is not identified";
    } else if (!call->emergency) {
        urn_read(SOS_URN, call->urn);
    }
    call->ordinary_in_cs =
        !call->emergency_number && !(included && (category || strcmp(call->urn, SOS_URN) == 0));
    outbox_decide(turn->out, "emergency service information",
                  included ? "included" : "not included", reason, annex_clause(call));
}

static void on_invite_refused(struct handset_turn *turn, const struct sip_message *response)
{
    struct call *call = &turn->handset->call;
    const bool redirected = response->status == SIP_STATUS_ALTERNATIVE_SERVICE &&
                            strcmp(response->service_type, "emergency") == 0;
    const bool wlan = call->domain == DOMAIN_WLAN;
    /* An undetected emergency starts afresh, and so does one on WLAN: 3GPP access comes first. */
    const bool afresh = redirected && (!call->emergency || (wlan && !call->redirected_on_wlan));
    /* TS 23.167 7.4: a network that forbids anonymous calls is not asked again. */
    const bool forbidden = !call->registered && response->status == SIP_STATUS_FORBIDDEN;
    if (redirected) {
        take_service_information(turn, response);
        call->emergency = true;
    }
    attempt_allow_repeat(turn, !afresh && !forbidden);
    attempt_failed(turn, sip_status_name(response->status));
    if (afresh) {
        call->redirected = true;
        call->redirected_on_wlan |= wlan;
        call->failed_domains = 0;
    }
}

static void on_invite_answered(struct handset_turn *turn, const struct sip_message *response)
{
    struct user_agent *agent = &turn->handset->agent;
    const char *user = strchr(response->contact, ':');
    const char *host = strchr(response->contact, '@');
    char psap[PSAP_NAME_SIZE] = "";
    if (user && host > user && strcmp(host + 1, PSAP_HOST) == 0) {
        snprintf(psap, sizeof psap, "%.*s", (int)(host - user - 1), user + 1);
    }
    snprintf(agent->remote_tag, sizeof agent->remote_tag, "%s", response->to_tag);
    snprintf(agent->remote_target, sizeof agent->remote_target, "%s", response->contact);
    call_answered(turn, psap, NULL);
}

void ims_on_message(struct handset_turn *turn, struct bytes text)
{
    struct sip_message response;
    if (!sip_read(text, &response) || response.status < SIP_STATUS_OK) {
        return;
    }
    const bool success = response.status < SIP_STATUS_REDIRECTION;
    const bool awaited = agent_awaits(turn, &response);
    if (awaited) {
        agent_stop(turn);
    }
    if (response.method == SIP_INVITE) {
        agent_follow_up(turn, SIP_ACK, &response);
        if (awaited) {
            (success ? on_invite_answered : on_invite_refused)(turn, &response);
        } else if (success && !agent_in_dialog(turn, &response)) {
            agent_follow_up(turn, SIP_BYE, &response);
        }
    } else if (awaited && response.method == SIP_REGISTER && success && response.expires) {
        on_registered(turn, &response);
    } else if (awaited && response.method == SIP_REGISTER) {
        on_registration_failed(turn, "the registration was refused");
    }
}

void ims_on_timer(struct handset_turn *turn, enum timer timer)
{
    const enum sip_method method = turn->handset->agent.method;
    if (timer == TIMER_EMERGENCY_REGISTRATION) {
        on_registration_expired(turn);
    } else if (timer == TIMER_SIP_RETRANSMIT) {
        agent_retransmit(turn);
    } else {
        agent_stop(turn);
        if (method == SIP_REGISTER) {
            on_registration_failed(turn, "the REGISTER was not answered");
        } else if (method == SIP_INVITE) {
            attempt_failed(turn, "the INVITE was not answered");
        }
    }
}
