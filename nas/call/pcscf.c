/* The P-CSCF, with the registrar and the E-CSCF folded in: its links to a UE, and its events. */
#include "nas/call/pcscf.h"

#include <stdio.h>
#include <string.h>

#include "nas/call/cell_identity.h"
#include "nas/call/sip_memo.h"
#include "nas/call/urn.h"

static enum session_kind kind_of(uint8_t link)
{
    return link & LINK_EMERGENCY ? SESSION_EMERGENCY : SESSION_ORDINARY;
}

struct ip_session pcscf_session(const struct pcscf_turn *turn, uint8_t link)
{
    const struct network_turn *net = turn->net;
    const enum session_kind kind = kind_of(link);
    if (link & LINK_WLAN) {
        return (struct ip_session){epdg_tunnel_address(net, kind), net->calls->wlan.pcscf};
    }
    /* Of several ordinary sessions, the one that has the registration. */
    const uint32_t registered = net->network->registrar.registrations[kind].address;
    struct ip_session found = {0, net->plan->cells[net->cell].network.sessions[kind].pcscf};
    for (size_t i = 0; i < net->access->count; i++) {
        const struct ip_session *session = &net->access->sessions[i];
        if (session->emergency == (kind == SESSION_EMERGENCY) &&
            (!found.address || session->address == registered)) {
            found = *session;
        }
    }
    return found;
}

void pcscf_host(const struct pcscf_turn *turn, uint8_t link, char host[IP_HOST_SIZE])
{
    const struct ip_session session = pcscf_session(turn, link);
    ip_host(session.pcscf, &session.pcscf_ipv6, host);
}

const struct digits *pcscf_imsi(const struct pcscf_turn *turn, uint8_t link)
{
    static const struct digits none;
    if (!pcscf_session(turn, link).address) {
        return &none;
    }
    return link & LINK_WLAN ? &turn->net->network->epdg.imsi : &turn->net->access->imsi;
}

/* A Via is only the UE's word: with no ordinary session, all has come over the emergency one. */
static uint8_t link_of(const struct pcscf_turn *turn, const struct sip_message *request, bool wlan)
{
    const uint8_t ordinary = wlan ? LINK_WLAN : 0;
    const uint32_t addresses[] = {pcscf_session(turn, ordinary).address,
                                  pcscf_session(turn, ordinary | LINK_EMERGENCY).address};
    char urn[URN_SIZE];
    for (size_t emergency = 0; emergency < COUNT_OF(addresses); emergency++) {
        char text[IPV6_TEXT_SIZE];
        const struct ipv6_address ipv6 = ipv6_of_interface(addresses[emergency]);
        if (ip_format(strchr(request->via_host, ':') ? 0 : addresses[emergency], &ipv6, text) &&
            strcmp(text, request->via_host) == 0) {
            return (uint8_t)(ordinary | emergency);
        }
    }
    const bool marked = request->emergency_contact || urn_read(request->request_uri, urn);
    return ordinary | (!addresses[0] || (addresses[1] && marked) ? LINK_EMERGENCY : 0);
}

static bool describe_link(void *context, uint8_t number, struct sip_link *link)
{
    pcscf_host(context, number, link->host);
    snprintf(link->place, sizeof link->place, "%s:%d", link->host, SIP_PORT);
    link->route[0] = link->next_hop[0] = '\0';
    return number <= (LINK_EMERGENCY | LINK_WLAN);
}

/* TS 23.401 5.3.4.3: a request to an idle UE has it paged, and its next repeat gets through. */
static void send_text(void *context, uint8_t link, struct bytes text, bool request)
{
    const struct pcscf_turn *turn = context;
    const struct network_turn *net = turn->net;
    const bool wlan = link & LINK_WLAN;
    const struct media_request data = {pcscf_session(turn, link).address};
    if (request && !data.address) {
        return;
    }
    if (request && !wlan && !net->access->connected) {
        network_signal(net, NODE_SERVING, SIGNAL_DOWNLINK_DATA, AS_PAYLOAD(&data));
    } else {
        const uint32_t cell = request && !wlan ? net->access->cell : net->cell;
        call_send_sip((struct call_path){NODE_PCSCF, NODE_UE, cell, wlan}, text, net->out);
    }
}

struct bytes pcscf_finish_refusal(const struct pcscf_turn *turn, uint8_t link, enum refusal refusal,
                                  const char *asserted, struct sip_text *text)
{
    static const char *const reasons[] = {[REFUSAL_EMERGENCY] = "Emergency call",
                                          [REFUSAL_ROAMER] = "Call in the visited network",
                                          [REFUSAL_CS_MEDIA] = "Call without CS media",
                                          [REFUSAL_NO_REGISTRATION] =
                                              "No emergency registration here"};
    struct sip_text body;
    char host[IP_HOST_SIZE];
    if (refusal == REFUSAL_PLAIN) {
        return sip_finish(text, NULL, NULL);
    }
    pcscf_host(turn, link, host);
    if (asserted) {
        sip_line(text, "P-Asserted-Identity: <%s>", asserted);
    } else {
        sip_line(text, "P-Asserted-Identity: <sip:%s;lr>", host);
    }
    body.length = 0;
    sip_line(&body,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
             "<ims-3gpp version=\"1\"><alternative-service>\r\n"
             "<type>emergency</type><reason>%s</reason><action>%s</action>\r\n"
             "</alternative-service></ims-3gpp>",
             reasons[refusal],
             refusal == REFUSAL_NO_REGISTRATION ? "anonymous-emergencycall"
                                                : "emergency-registration");
    return sip_finish(text, IMS_XML_TYPE, &body);
}

static struct bytes finish_refusal(void *context, const struct sip_exchange *exchange,
                                   struct sip_text *text)
{
    const struct pcscf_turn *turn = context;
    const struct sip_endpoint *sip = &turn->pcscf->sip;
    char asserted[SIP_VALUE_SIZE];
    SIP_STORED(&sip->store, sip_group(sip, exchange), ITEM_OWN, asserted);
    return pcscf_finish_refusal(turn, exchange->link, exchange->note, asserted[0] ? asserted : NULL,
                                text);
}

/* The INVITE of a call-back (RFC 7090). */
static struct bytes finish_request(void *context, const struct sip_exchange *exchange,
                                   struct sip_text *text)
{
    const struct pcscf_turn *turn = context;
    const struct sip_endpoint *sip = &turn->pcscf->sip;
    struct sip_text body;
    char host[IP_HOST_SIZE];
    char from[SIP_VALUE_SIZE];
    char psap[SIP_VALUE_SIZE];
    pcscf_host(turn, exchange->link, host);
    sip_uri_of(SIP_STORED(&sip->store, sip_group(sip, exchange), ITEM_LOCAL, from), psap,
               sizeof psap);
    sip_line(text,
             "Record-Route: <sip:%s;lr>\r\nContact: <%s>\r\nP-Asserted-Identity: <%s>\r\n"
             "Priority: psap-callback",
             host, psap, psap);
    sdp_write_offer(&body, host, turn->net->calls->cells[turn->net->cell].codecs, false);
    return sip_finish(text, SDP_TYPE, &body);
}

static void begin(struct pcscf_turn *turn, const struct network_turn *net)
{
    static const struct sip_user user = {describe_link, send_text, finish_request, finish_refusal,
                                         .is_proxy = true};
    struct call_network *network = net->network;
    *turn =
        (struct pcscf_turn){net,
                            &network->pcscf,
                            {&network->pcscf.sip, &network->timers, &net->plan->timers,
                             net->plan->cells[net->cell].system, net->now, net->out, &user, turn}};
}

static void on_sip(const struct pcscf_turn *turn, const struct signal *signal)
{
    struct sip_message room;
    const struct sip_message *message =
        sip_recall(turn->net->out->sip_memo, signal->payload, &room);
    const uint8_t link = link_of(turn, message, call_signal_over_wlan(signal));
    const struct sip_notice notice = sip_receive(&turn->sip, message, link);
    if (notice.news == SIP_REGISTRATION) {
        registrar_on_request(turn, message, link);
    } else if (notice.news == SIP_INVITED) {
        pcscf_route(turn, sip_find(&turn->pcscf->sip, notice.exchange.id), message);
    } else {
        pcscf_on_notice(turn, &notice, message);
    }
}

static void on_location_report(const struct pcscf_turn *turn, const struct signal *signal)
{
    const struct location_report *report = PAYLOAD(struct location_report, signal);
    const struct network_plan *plan = turn->net->plan;
    struct pcscf *pcscf = turn->pcscf;
    const struct cell_info named = {.system = plan->cells[signal->from.cell].system,
                                    .area = report->area,
                                    .id = report->cell_id};
    uint32_t cell = 0;
    if (!cell_identity_find(plan, &named, &cell)) {
        return;
    }
    const struct sip_exchange *call = sip_find(&pcscf->sip, pcscf->psap_exchange);
    if (call && !(call->link & LINK_WLAN) && cell != pcscf->routed_cell) {
        pcscf_report_location(turn, cell, (struct position){0});
    }
    pcscf->located_address = report->address;
    pcscf->located_cell = (uint8_t)cell;
}

void pcscf_on_signal(const struct network_turn *net, const struct signal *signal)
{
    struct pcscf_turn turn;
    struct call_event event;
    begin(&turn, net);
    if (signal->kind == SIGNAL_SIP) {
        on_sip(&turn, signal);
    } else if (signal->kind == SIGNAL_LOCATION_REPORT) {
        on_location_report(&turn, signal);
    } else if (signal->kind == SIGNAL_VECTOR_ANSWER) {
        registrar_on_vector(&turn, signal);
    } else if (call_event_read(signal, &event)) {
        pcscf_on_psap_event(&turn, &event);
    }
}

void pcscf_on_timer(const struct network_turn *net, struct timer_id timer)
{
    struct pcscf_turn turn;
    begin(&turn, net);
    if (timer.session == PCSCF_LINE) {
        pcscf_on_call_timer(&turn, timer.timer);
    } else {
        const struct sip_notice notice = sip_expire(&turn.sip, timer);
        pcscf_on_notice(&turn, &notice, NULL);
    }
}
