/* The handset in IMS: whether to register, and what becomes of a call (TS 24.229 5.1.6). */
#include <stdio.h>
#include <string.h>

#include "nas/call/handset_turn.h"
#include "nas/call/sip_memo.h"
#include "nas/call/urn.h"

static const char *annex_clause(const struct call *call)
{
    return call->domain == DOMAIN_WLAN ? "TS 24.229 R.2.2.6" : IMS_CLAUSE(call->system, ".1");
}

void ims_unbind(struct handset_turn *turn, enum session_kind kind)
{
    struct handset *handset = turn->handset;
    for (size_t i = 0; i < SIP_EXCHANGES; i++) {
        if (handset->sip.exchanges[i].id && handset->sip.exchanges[i].link == kind) {
            sip_drop(&turn->sip, &handset->sip.exchanges[i]);
        }
    }
    registration_forget(turn, kind);
    memset(&handset->bindings[kind], 0, sizeof handset->bindings[kind]);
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

static bool skips_registration(const struct handset_turn *turn)
{
    return (turn->settings->quirks & BIT(QUIRK_SKIP_REGISTRATION)) && turn->nas.has_usim;
}

static void invite(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    const enum session_kind kind = call_session_kind(&handset->call);
    handset->call.registered = handset->bindings[kind].registered && turn->nas.has_usim;
    timer_stop(&handset->timers, TIMER_EMERG_REG, turn->out);
    call_fire(turn, ON_INVITE);
    if (!turn->settings->sip) {
        call_answered(turn, NULL, "SIP is off, so the call goes as far as its session");
        return;
    }
    agent_invite(turn, kind, !handset->call.registered && !skips_registration(turn));
    if (kind == SESSION_EMERGENCY) {
        handset_start_timer(turn, TIMER_EMERG_REQUEST,
                            handset_timer_default(turn, TIMER_EMERG_REQUEST));
    }
}

static bool should_register(const struct handset_turn *turn, const struct ims_binding *binding)
{
    const struct call *call = &turn->handset->call;
    const char *against = NULL;
    if (!turn->settings->sip || skips_registration(turn)) {
        return false;
    }
    if (!call->emergency) {
        return turn->handset->agent.refresh_at[SESSION_ORDINARY] <= turn->now;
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
    const struct session_outcome session = ue_session_outcome(&handset->ue, kind);
    const bool has_pcscf = binding.pcscf || (!binding.wlan && ipv6_is_set(&session.pcscf_ipv6));
    if (!binding.address || (!has_pcscf && turn->settings->sip)) {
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
    timer_stop(&handset->timers, TIMER_CALL_ACCESS, turn->out);
    if (!binding.wlan) {
        handset_order_nas(turn, ORDER_CALL_STARTED);
    }
    if (should_register(turn, current)) {
        call_fire(turn, ON_REGISTER);
        registration_start(turn, kind);
        if (kind == SESSION_EMERGENCY && !timer_running(&handset->timers, TIMER_EMERG_REG)) {
            handset_start_timer(turn, TIMER_EMERG_REG,
                                handset_timer_default(turn, TIMER_EMERG_REG));
        }
    } else {
        invite(turn);
    }
}

void ims_after_registration(struct handset_turn *turn, enum session_kind kind, const char *failure)
{
    const struct call *call = &turn->handset->call;
    if (call->state != CALL_REGISTERING || kind != call_session_kind(call)) {
        return;
    }
    if (failure && !call->emergency) {
        attempt_failed(turn, failure);
        return;
    }
    if (failure) {
        outbox_decide(turn->out, "call without registration", "yes", failure,
                      "TS 24.229 5.1.6.8.2");
    }
    invite(turn);
}

/* TS 24.229 5.1.3.1: anyone on the way could send a 380, so it must assert the UE's P-CSCF. */
static bool is_from_own_pcscf(const struct handset_turn *turn, const struct sip_message *response)
{
    const enum session_kind kind = call_session_kind(&turn->handset->call);
    char pcscf[SIP_WORD_SIZE];
    char path[SIP_WORD_SIZE];
    agent_pcscf(turn, kind, pcscf);
    SIP_STORED(&turn->handset->sip.store, GROUP_BINDING + kind, ITEM_TARGET, path);
    if (sip_same_place(response->asserted_place, pcscf) ||
        sip_same_place(response->asserted_place, path)) {
        return true;
    }
    outbox_decide(turn->out, "alternative service", "ignored",
                  "P-Asserted-Identity does not name the UE's P-CSCF", "TS 24.229 5.1.3.1");
    return false;
}

/* What a 380 says of the service. It overrules what the handset made of the number. */
static void take_service_information(struct handset_turn *turn, const struct sip_message *response)
{
    struct call *call = &turn->handset->call;
    const bool tests = urn_read_test(response->contact, call->urn);
    const bool included = tests || urn_read(response->contact, call->urn);
    const uint8_t category = urn_category(call->urn);
    const char *reason = "no Contact holds a URN of the service sos";
    if (included) {
        call->categories = category;
        call->test |= tests;
        reason = category ? "the Contact's URN is in the table of service types"
                          : "the Contact's URN is not in the table, so the type is not identified";
    } else if (!call->urn[0]) {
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
                            strcmp(response->service_type, "emergency") == 0 &&
                            is_from_own_pcscf(turn, response);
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

/* An outside answering point is known by the user in its Contact. */
static void name_psap(const struct handset_turn *turn, const char *contact,
                      char psap[PSAP_NAME_SIZE])
{
    const char *user = strchr(contact, ':');
    const char *host = strchr(contact, '@');
    const bool outside = turn->handset->outside.salt && turn->handset->call.emergency;
    psap[0] = '\0';
    if (user && host && host > user && (outside || strcmp(host + 1, PSAP_HOST) == 0)) {
        snprintf(psap, PSAP_NAME_SIZE, "%.*s", (int)(host - user - 1), user + 1);
    }
}

/* A call is not given up for its SDP: the far end has answered, and may still be heard. */
static void on_invite_answered(struct handset_turn *turn, const struct sip_message *response)
{
    struct handset *handset = turn->handset;
    struct sip_exchange *exchange = sip_find(&handset->sip, handset->call.dialog);
    const bool fits = sdp_choose(&response->sdp, turn->settings->codecs, &exchange->format);
    char psap[PSAP_NAME_SIZE];
    name_psap(turn, response->contact, psap);
    timer_stop(&handset->timers, TIMER_EMERG_REQUEST, turn->out);
    call_answered(turn, psap, fits ? NULL : "the SDP answer has no codec of the offer");
}

static void on_invited(struct handset_turn *turn, struct sip_exchange *exchange,
                       const struct sip_message *invite)
{
    struct handset *handset = turn->handset;
    const struct ims_binding *binding = &handset->bindings[exchange->link];
    struct sip_link link;
    char contact[SIP_VALUE_SIZE];
    unsigned refusal = 0;
    if (!binding->registered) {
        refusal = SIP_STATUS_NOT_FOUND;
    } else if (handset->call.state != CALL_NONE) {
        refusal = SIP_STATUS_BUSY;
    } else if (!sdp_choose(&invite->sdp, turn->settings->codecs, &exchange->format)) {
        refusal = SIP_STATUS_NOT_ACCEPTABLE_HERE;
    }
    if (refusal || !agent_link(turn, exchange->link, &link)) {
        outbox_decide(turn->out, "incoming call", "refused", sip_status_name(refusal),
                      "RFC 3261 13.3.1.3");
        sip_respond(&turn->sip, exchange, refusal, "");
        return;
    }
    snprintf(contact, sizeof contact, "sip:%s", link.place);
    sip_respond(&turn->sip, exchange, SIP_STATUS_RINGING, contact);
    if (!turn->settings->answer_calls) {
        return;
    }
    exchange->priority = true;
    sip_respond(&turn->sip, exchange, SIP_STATUS_OK, contact);
    handset->call.emergency = exchange->link == SESSION_EMERGENCY;
    handset->call.registered = true;
    handset->call.holds_nas = !binding->wlan;
    call_take_incoming(turn, binding->wlan ? DOMAIN_WLAN : DOMAIN_PS, exchange->id);
    if (!binding->wlan) {
        handset_order_nas(turn, handset->call.emergency ? ORDER_OPEN_EMERGENCY_SESSION
                                                        : ORDER_OPEN_ORDINARY_SESSION);
        handset_order_nas(turn, ORDER_CALL_STARTED);
    }
    registration_refresh_if_due(turn);
}

static void on_unanswered(struct handset_turn *turn)
{
    attempt_allow_repeat(turn, true);
    attempt_failed(turn, "the INVITE was not answered");
}

static void on_progress(struct handset_turn *turn, const struct sip_message *response)
{
    struct handset *handset = turn->handset;
    /* TS 24.229 5.1.6.8.1: a 100 is only the word of the next hop. */
    if (response->status != SIP_STATUS_TRYING) {
        timer_stop(&handset->timers, TIMER_EMERG_REQUEST, turn->out);
    }
    if (!timer_running(&handset->timers, TIMER_CALL_ACCESS)) {
        attempt_wait_for_answer(turn);
    }
}

/* `message` is NULL after a timer. */
static void on_notice(struct handset_turn *turn, const struct sip_notice *notice,
                      const struct sip_message *message)
{
    const struct call *call = &turn->handset->call;
    if (notice->news == SIP_NOTHING) {
        return;
    }
    if (notice->exchange.state == EXCHANGE_REGISTERING) {
        registration_on_notice(turn, notice, message);
    } else if (notice->news == SIP_INVITED) {
        on_invited(turn, sip_find(&turn->handset->sip, notice->exchange.id), message);
    } else if (call->domain == DOMAIN_CS || notice->exchange.id != call->dialog) {
        return;
    } else if (notice->news == SIP_ENDED) {
        call_end(turn, message ? "the far end hung up" : "no ACK came for the answer");
    } else if (!message) {
        on_unanswered(turn);
    } else if (notice->news == SIP_PROGRESS) {
        on_progress(turn, message);
    } else if (notice->news == SIP_SUCCEEDED) {
        on_invite_answered(turn, message);
    } else {
        on_invite_refused(turn, message);
    }
}

/* The binding that a request is for, by its Request-URI; else any on that access. */
static enum session_kind binding_of(struct handset_turn *turn, const struct sip_message *request,
                                    bool wlan)
{
    const bool sos = strstr(request->request_uri, ";sos") != NULL;
    enum session_kind best = SESSION_KINDS;
    unsigned best_score = 0;
    char place[SIP_WORD_SIZE];
    sip_place_of(request->request_uri, place);
    for (enum session_kind kind = SESSION_ORDINARY; kind < SESSION_KINDS; kind++) {
        const struct ims_binding *binding = &turn->handset->bindings[kind];
        struct sip_link link;
        if (agent_link(turn, (uint8_t)kind, &link)) {
            const unsigned score = 1 + 8U * (binding->wlan == wlan) +
                                   4U * sip_same_place(place, link.place) +
                                   2U * binding->registered + (sos == (kind == SESSION_EMERGENCY));
            best = score > best_score ? kind : best;
            best_score = score > best_score ? score : best_score;
        }
    }
    return best;
}

void ims_on_message(struct handset_turn *turn, struct bytes text, bool wlan)
{
    struct sip_message room;
    const struct sip_message *message = sip_recall(turn->out->sip_memo, text, &room);
    const enum session_kind kind = message->status ? 0 : binding_of(turn, message, wlan);
    if (kind != SESSION_KINDS) {
        const struct sip_notice notice = sip_receive(&turn->sip, message, (uint8_t)kind);
        on_notice(turn, &notice, message);
    }
}

void ims_on_timer(struct handset_turn *turn, struct timer_id timer)
{
    if (timer.session) {
        const struct sip_notice notice = sip_expire(&turn->sip, timer);
        on_notice(turn, &notice, NULL);
    } else if (timer.timer == TIMER_EMERGENCY_REGISTRATION) {
        registration_on_expiry(turn);
    } else if (timer.timer == TIMER_EMERG_REQUEST) {
        on_unanswered(turn);
    } else if (turn->handset->call.state == CALL_REGISTERING) {
        registration_stop(turn, SESSION_EMERGENCY);
        ims_after_registration(turn, SESSION_EMERGENCY, "the REGISTER was not answered");
    } else {
        attempt_on_slow_access(turn);
    }
}
