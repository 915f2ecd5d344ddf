/* The P-CSCF, with the registrar and the E-CSCF folded in (TS 24.229 5.2.10). */
#include <inttypes.h>
#include <string.h>

#include "nas/call/cell_identity.h"
#include "nas/call/dial_string.h"
#include "nas/call/network_step.h"
#include "nas/call/sip.h"
#include "nas/call/urn.h"
#include "nas/system/events.h"

enum {
    /* Shorter than the periodic timer, at which an emergency attach ends of itself. */
    EMERGENCY_REGISTRATION_MS = 30 * MINUTE,
    ORDINARY_REGISTRATION_S = 600000
};

/* A request, and what the P-CSCF has found out about it. */
struct transaction {
    const struct call_network_step *step;
    struct sip_message request;
    uint32_t cell; /* whose settings apply */
    bool wlan;
    char own_address[IPV4_TEXT_SIZE];
    struct sip_text response;
};

static void respond(struct transaction *transaction, const char *type, const struct sip_text *body)
{
    call_send_sip(call_path_onward(transaction->step->signal, NODE_UE),
                  sip_finish(&transaction->response, type, body), transaction->step->out);
}

static void respond_plainly(struct transaction *transaction, unsigned status)
{
    sip_start_response(&transaction->response, &transaction->request, status);
    respond(transaction, NULL, NULL);
}

/* TS 24.229 5.2.10.5 and 7.6. A NULL reason leaves the body out. */
static void refuse(struct transaction *transaction, unsigned status, const char *contact,
                   const char *reason, const char *action)
{
    struct sip_text body;
    body.length = 0;
    sip_start_response(&transaction->response, &transaction->request, status);
    if (contact[0]) {
        sip_line(&transaction->response, "Contact: <%s>", contact);
    }
    if (reason) {
        sip_line(&transaction->response, "P-Asserted-Identity: <sip:%s;lr>",
                 transaction->own_address);
        sip_line(&body,
                 "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
                 "<ims-3gpp version=\"1\"><alternative-service>\r\n"
                 "<type>emergency</type><reason>%s</reason><action>%s</action>\r\n"
                 "</alternative-service></ims-3gpp>",
                 reason, action);
    }
    respond(transaction, IMS_XML_TYPE, reason ? &body : NULL);
}

static void redirect(struct transaction *transaction, const char *contact, const char *reason)
{
    refuse(transaction, SIP_STATUS_ALTERNATIVE_SERVICE, contact, reason, "emergency-registration");
}

static void on_register(struct transaction *transaction)
{
    const struct call_network_step *step = transaction->step;
    const struct sip_message *request = &transaction->request;
    uint32_t seconds = ORDINARY_REGISTRATION_S;
    if (request->emergency_contact) {
        if (!step->calls->cells[transaction->cell].emergency_registration) {
            outbox_decide(step->out, "emergency registration", "refused",
                          "network.emergency_registration is off", "TS 24.229 5.2.10.5");
            refuse(transaction, SIP_STATUS_FORBIDDEN, "", "No emergency registration here",
                   "anonymous-emergencycall");
            return;
        }
        const uint32_t set = step->plan->timers.ms[TIMER_EMERGENCY_REGISTRATION];
        seconds = ((set ? set : EMERGENCY_REGISTRATION_MS) - 1) / SECOND + 1;
    }
    sip_start_response(&transaction->response, request, SIP_STATUS_OK);
    sip_line(&transaction->response, "Path: <sip:%s;lr>", transaction->own_address);
    sip_line(&transaction->response, "Contact: <%s>;expires=%" PRIu32, request->contact, seconds);
    respond(transaction, NULL, NULL);
}

/* Finds the caller's cell, trusting the network's word before the UE's. */
static void locate(struct transaction *transaction)
{
    const struct call_network_step *step = transaction->step;
    const struct pcscf *pcscf = &step->network->pcscf;
    const struct sip_message *request = &transaction->request;
    const char *header = transaction->wlan ? request->cellular_network : request->access_network;
    const char *source = "unknown: the first cell's table applies";
    char reported[IPV4_TEXT_SIZE];
    struct cell_info named;
    ipv4_format(pcscf->located_address, reported);
    transaction->cell = 0;
    if (strcmp(reported, request->via_host) == 0) {
        transaction->cell = pcscf->located_cell;
        source = "reported by the serving node";
    } else if (cell_identity_read(header, &named) &&
               cell_identity_find(step->plan, &named, &transaction->cell)) {
        source = transaction->wlan ? "from Cellular-Network-Info" : "from P-Access-Network-Info";
    }
    if (outbox_wants(step->out, RECORD_DECISION)) {
        const uint32_t id = step->plan->cells[transaction->cell].id;
        outbox_decide(step->out, "caller's cell", outbox_format(step->out, "%" PRIu32, id), source,
                      "TS 23.167 7.6");
    }
}

/* Over WLAN the P-CSCF is always the home network's. */
static bool is_roamer(const struct transaction *transaction)
{
    const struct call_network_step *step = transaction->step;
    const struct wlan_settings *wlan = &step->calls->wlan;
    const char *source = "3GPP-User-Location-Info";
    struct plmn origin = wlan->user_location;
    struct cell_info named;
    if (!origin.mnc_length && cell_identity_read(transaction->request.cellular_network, &named)) {
        source = "Cellular-Network-Info";
        origin = named.area.plmn;
    }
    const bool roamer = origin.mnc_length && !plmn_equal(origin, step->network->epdg.home) &&
                        !plmn_list_has(&wlan->home_plmns, origin);
    char plmn[PLMN_TEXT_SIZE];
    plmn_format(origin, plmn);
    outbox_decide(step->out, "originating network", roamer ? "visited" : "home",
                  origin.mnc_length ? outbox_format(step->out, "%s gives %s", source, plmn)
                                    : "nothing names another network",
                  "TS 24.229 R.3.2.1");
    return roamer;
}

static struct bytes write_answer(struct transaction *transaction, const char *user,
                                 const char *host)
{
    struct sip_text body;
    body.length = 0;
    sip_write_sdp(&body, transaction->own_address);
    sip_start_response(&transaction->response, &transaction->request, SIP_STATUS_OK);
    sip_line(&transaction->response, "Record-Route: <sip:%s;lr>", transaction->own_address);
    sip_line(&transaction->response, "Contact: <sip:%s@%s>", user, host);
    return sip_finish(&transaction->response, "application/sdp", &body);
}

/* The 200 goes with the offer as its context, and on to the UE when the answering point answers. */
static void route_emergency(struct transaction *transaction, const char *urn)
{
    const struct call_network_step *step = transaction->step;
    struct pcscf *pcscf = &step->network->pcscf;
    if (pcscf->answered) {
        /* RFC 3261 13.3.1.4: the 200 was lost or is late, and the call stays where it is. */
        call_send_sip(
            call_path_onward(step->signal, NODE_UE),
            write_answer(transaction, psap_name(step, pcscf->routed_cell, urn), PSAP_HOST),
            step->out);
        return;
    }
    struct call_event offer = psap_offer(step, transaction->cell, urn);
    offer.dialog = pcscf->last_invite;
    pcscf->routed_cell = (uint8_t)transaction->cell;
    pcscf->in_call = true;
    call_send_event(call_path_onward(step->signal, NODE_PSAP), &offer,
                    write_answer(transaction, offer.psap, PSAP_HOST), step->out);
}

/* A repeated INVITE gets the answer that it got before. */
static const struct sip_answer *forced_answer(struct pcscf *pcscf, const char *call_id)
{
    const uint32_t invite = sip_hash(call_id);
    if (invite != pcscf->last_invite) {
        pcscf->last_invite = invite;
        pcscf->last_answer = pcscf->answers[0];
        pcscf->in_call = pcscf->answered = false;
        for (size_t i = 0; i < SIP_ANSWERS_MAX; i++) {
            pcscf->answers[i] = i + 1 < SIP_ANSWERS_MAX ? pcscf->answers[i + 1] : NULL;
        }
    }
    return pcscf->last_answer;
}

static void on_invite(struct transaction *transaction)
{
    const struct call_network_step *step = transaction->step;
    const struct sip_message *request = &transaction->request;
    const struct sip_answer *forced = forced_answer(&step->network->pcscf, request->call_id);
    if (forced && forced->status >= SIP_STATUS_REDIRECTION) {
        const bool body = forced->status == SIP_STATUS_ALTERNATIVE_SERVICE && !forced->no_body;
        refuse(transaction, forced->status, forced->contact, body ? "Emergency call" : NULL,
               "emergency-registration");
        return;
    }
    locate(transaction);
    const struct call_network_settings *settings = &step->calls->cells[transaction->cell];
    char urn[URN_SIZE];
    const bool marked = urn_read(request->request_uri, urn);
    const struct dial_string target =
        marked ? (struct dial_string){DIAL_SERVICE_URN} : dial_string_read(request->request_uri);
    if (target.form == DIAL_INVALID) {
        outbox_decide(step->out, "INVITE", "refused", "its Request-URI names nobody",
                      "RFC 3261 8.2.2.1");
        respond_plainly(transaction, SIP_STATUS_NOT_FOUND);
    } else if (!marked && !detect_emergency(step, transaction->cell, target.number, urn)) {
        call_send_sip(call_path_onward(step->signal, NODE_UE),
                      write_answer(transaction, "callee", "callee.invalid"), step->out);
    } else if (transaction->wlan && is_roamer(transaction)) {
        outbox_decide(step->out, "emergency INVITE", "redirected",
                      "a roamer has reached its home P-CSCF", "TS 24.229 5.2.10.4");
        redirect(transaction, urn, "Call in the visited network");
    } else if (!marked && settings->redirect_undetected) {
        outbox_decide(step->out, "emergency INVITE", "redirected",
                      "network.redirect_undetected is on", "TS 23.167 7.1.2");
        redirect(transaction, urn, "Emergency call");
    } else if (request->anonymous && !settings->anonymous_calls) {
        outbox_decide(step->out, "emergency INVITE", "refused", "network.anonymous_calls is off",
                      "TS 23.167 7.4");
        respond_plainly(transaction, SIP_STATUS_FORBIDDEN);
    } else {
        route_emergency(transaction, urn);
    }
}

static void on_bye(struct transaction *transaction)
{
    struct pcscf *pcscf = &transaction->step->network->pcscf;
    if (pcscf->in_call && sip_hash(transaction->request.call_id) == pcscf->last_invite) {
        pcscf->in_call = false;
        network_send(transaction->step, NODE_PSAP, &(struct call_event){PSAP_RELEASE});
    }
    respond_plainly(transaction, SIP_STATUS_OK);
}

static void on_request(const struct call_network_step *step)
{
    struct transaction transaction;
    if (!sip_read(step->signal->payload, &transaction.request) || transaction.request.status) {
        return;
    }
    transaction.step = step;
    transaction.cell = step->signal->to.cell;
    transaction.wlan = call_signal_over_wlan(step->signal);
    const struct session_settings *sessions = step->plan->cells[transaction.cell].network.sessions;
    char urn[URN_SIZE];
    const bool emergency =
        transaction.request.emergency_contact || urn_read(transaction.request.request_uri, urn);
    ipv4_format(transaction.wlan ? step->calls->wlan.pcscf
                                 : sessions[emergency ? SESSION_EMERGENCY : SESSION_ORDINARY].pcscf,
                transaction.own_address);
    if (transaction.request.method == SIP_REGISTER) {
        on_register(&transaction);
    } else if (transaction.request.method == SIP_INVITE) {
        on_invite(&transaction);
    } else if (transaction.request.method == SIP_BYE) {
        on_bye(&transaction);
    } else if (transaction.request.method != SIP_ACK) {
        respond_plainly(&transaction, SIP_STATUS_NOT_IMPLEMENTED);
    }
}

static void on_location_report(const struct call_network_step *step)
{
    const struct location_report *report = PAYLOAD(struct location_report, step->signal);
    struct pcscf *pcscf = &step->network->pcscf;
    const struct cell_info named = {.system = step->plan->cells[step->signal->from.cell].system,
                                    .area = report->area,
                                    .id = report->cell_id};
    uint32_t cell = 0;
    if (!cell_identity_find(step->plan, &named, &cell)) {
        return;
    }
    if (pcscf->in_call && report->address == pcscf->located_address &&
        cell != pcscf->located_cell) {
        network_send(step, NODE_PSAP,
                     &(struct call_event){PSAP_LOCATION, .cell_id = report->cell_id,
                                          .plmn = report->area.plmn});
    }
    pcscf->located_address = report->address;
    pcscf->located_cell = (uint8_t)cell;
}

void pcscf_step(const struct call_network_step *step)
{
    struct call_event event;
    struct bytes answer;
    if (step->signal->kind == SIGNAL_SIP) {
        on_request(step);
    } else if (step->signal->kind == SIGNAL_LOCATION_REPORT) {
        on_location_report(step);
    } else if (call_event_read(step->signal, &event, &answer) && event.type == PSAP_ANSWER) {
        step->network->pcscf.answered |= event.dialog == step->network->pcscf.last_invite;
        call_send_sip(call_path_onward(step->signal, NODE_UE), answer, step->out);
    }
}
