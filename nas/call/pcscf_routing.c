/* What the P-CSCF does with a new INVITE (TS 24.229 5.2.10). */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "nas/call/cell_identity.h"
#include "nas/call/dial_string.h"
#include "nas/call/pcscf.h"
#include "nas/call/urn.h"

/* An INVITE, and what the P-CSCF has found out about it. */
struct routing {
    const struct pcscf_turn *turn;
    struct sip_exchange *exchange;
    const struct sip_message *invite;
    uint32_t cell; /* whose settings apply */
    char urn[URN_SIZE];
};

static void refuse(const struct routing *routing, const char *question, unsigned status,
                   const char *reason, const char *clause)
{
    outbox_decide(routing->turn->net->out, question, "refused", reason, clause);
    sip_respond(&routing->turn->sip, routing->exchange, status, "");
}

static void redirect(const struct routing *routing, enum refusal refusal, const char *reason,
                     const char *clause)
{
    outbox_decide(routing->turn->net->out, "emergency INVITE", "redirected", reason, clause);
    routing->exchange->note = (uint8_t)refusal;
    sip_respond(&routing->turn->sip, routing->exchange, SIP_STATUS_ALTERNATIVE_SERVICE,
                routing->urn);
}

/* Trusts the network's word before the UE's, unless the session has left the reported cell. */
static uint32_t locate(const struct routing *routing)
{
    const struct network_turn *net = routing->turn->net;
    const struct pcscf *pcscf = routing->turn->pcscf;
    const uint8_t link = routing->exchange->link;
    const bool wlan = link & LINK_WLAN;
    const char *source = "unknown: the first cell's table applies";
    struct cell_info named;
    uint32_t cell = 0;
    if (link == LINK_EMERGENCY && pcscf->located_address &&
        pcscf->located_address == pcscf_session(routing->turn, link).address &&
        pcscf->located_cell == net->cell) {
        cell = pcscf->located_cell;
        source = "reported by the serving node";
    } else if (cell_identity_read(wlan ? routing->invite->cellular_network
                                       : routing->invite->access_network,
                                  &named) &&
               cell_identity_find(net->plan, &named, &cell)) {
        source = wlan ? "from Cellular-Network-Info" : "from P-Access-Network-Info";
    }
    if (outbox_wants(net->out, RECORD_DECISION)) {
        outbox_decide(net->out, "caller's cell",
                      outbox_format(net->out, "%" PRIu32, net->plan->cells[cell].id), source,
                      "TS 23.167 7.6");
    }
    return cell;
}

/* Over WLAN the P-CSCF is always the home network's, and elsewhere by network.home_pcscf. */
static bool is_roamer_at_home(const struct routing *routing)
{
    const struct network_turn *net = routing->turn->net;
    const struct wlan_settings *wlan = &net->calls->wlan;
    const uint8_t link = routing->exchange->link;
    const enum home_pcscf sessions = net->calls->cells[net->cell].home_pcscf;
    const char *source = "the serving node";
    struct plmn origin = net->plan->cells[net->cell].network.plmn;
    struct plmn home = plmn_of_imsi(&net->access->imsi, origin.mnc_length);
    struct cell_info named;
    if (link & LINK_WLAN) {
        source = "3GPP-User-Location-Info";
        origin = wlan->user_location;
        home = net->network->epdg.home;
        if (!origin.mnc_length && cell_identity_read(routing->invite->cellular_network, &named)) {
            source = "Cellular-Network-Info";
            origin = named.area.plmn;
        }
    } else if (!net->access->imsi.text[0] ||
               sessions < (link & LINK_EMERGENCY ? HOME_PCSCF_ALL : HOME_PCSCF_ORDINARY)) {
        return false;
    }
    const bool roamer =
        origin.mnc_length && !plmn_equal(origin, home) && !plmn_list_has(&wlan->home_plmns, origin);
    char plmn[PLMN_TEXT_SIZE];
    plmn_format(origin, plmn);
    outbox_decide(net->out, "originating network", roamer ? "visited" : "home",
                  origin.mnc_length ? outbox_format(net->out, "%s gives %s", source, plmn)
                                    : "nothing names another network",
                  link & LINK_WLAN ? "TS 24.229 R.3.2.1" : "TS 24.229 5.2.10.4");
    return roamer;
}

static bool is_registered(const struct routing *routing, enum session_kind kind)
{
    const struct ims_registration *registration = registrar_find(routing->turn, kind);
    return registration && registration->link == routing->exchange->link &&
           !routing->invite->anonymous;
}

static bool choose_codec(const struct routing *routing)
{
    const unsigned codecs = routing->turn->net->calls->cells[routing->cell].codecs;
    if (sdp_choose(&routing->invite->sdp, codecs, &routing->exchange->format)) {
        return true;
    }
    refuse(routing, "INVITE", SIP_STATUS_NOT_ACCEPTABLE_HERE,
           "the offer has no speech with one of network.codecs", "RFC 3264 6");
    return false;
}

static void route_ordinary(const struct routing *routing)
{
    if (routing->exchange->link & LINK_EMERGENCY) {
        refuse(routing, "INVITE", SIP_STATUS_FORBIDDEN,
               "an emergency session carries only emergency calls", "TS 23.167 4.4");
    } else if (!is_registered(routing, SESSION_ORDINARY)) {
        refuse(routing, "INVITE", SIP_STATUS_FORBIDDEN, "an ordinary call needs a registration",
               "TS 22.101 10.1");
    } else if (choose_codec(routing)) {
        pcscf_accept(routing->turn, routing->exchange, "sip:callee@callee.invalid");
    }
}

/*
 * A new call ends the one before it, so the late INVITE of a call that the UE has given up must not
 * count as new. SIP gives calls no order, but many callers count them, as in "2-caller".
 */
static bool is_overtaken(const struct routing *routing)
{
    const struct sip_endpoint *sip = &routing->turn->pcscf->sip;
    const struct sip_exchange *call = pcscf_own_call(routing->turn);
    char current[SIP_VALUE_SIZE];
    char *caller = NULL;
    char *other = NULL;
    if (!call) {
        return false;
    }
    SIP_STORED(&sip->store, sip_group(sip, call), ITEM_CALL_ID, current);
    return strtoul(routing->invite->head.call_id, &other, 10) < strtoul(current, &caller, 10) &&
           caller[0] == '-' && strncmp(caller, other, 2 + strcspn(caller + 1, "-")) == 0;
}

static void route_emergency(const struct routing *routing, bool marked)
{
    const struct call_network_settings *settings = &routing->turn->net->calls->cells[routing->cell];
    if (is_overtaken(routing)) {
        refuse(routing, "emergency INVITE", SIP_STATUS_BUSY,
               "a later call of the UE is in progress", "RFC 3261 13.3.1.3");
    } else if (is_roamer_at_home(routing)) {
        redirect(routing, REFUSAL_ROAMER, "a roamer has reached its home P-CSCF",
                 "TS 24.229 5.2.10.4");
    } else if (routing->invite->sdp.circuit) {
        redirect(routing, REFUSAL_CS_MEDIA, "the offer describes CS media", "TS 24.229 5.2.10.4");
    } else if (!marked && settings->redirect_undetected &&
               !(routing->exchange->link & LINK_EMERGENCY)) {
        redirect(routing, REFUSAL_EMERGENCY, "network.redirect_undetected is on",
                 "TS 23.167 7.1.2");
    } else if (!settings->anonymous_calls && !is_registered(routing, SESSION_EMERGENCY) &&
               !is_registered(routing, SESSION_ORDINARY)) {
        refuse(routing, "emergency INVITE", SIP_STATUS_FORBIDDEN, "network.anonymous_calls is off",
               "TS 23.167 7.4");
    } else if (choose_codec(routing)) {
        pcscf_connect(routing->turn, routing->exchange, routing->cell, routing->urn,
                      routing->invite->position);
    }
}

/* Returns whether a scenario has had the INVITE refused. */
static bool force_answer(const struct pcscf_turn *turn, struct sip_exchange *exchange)
{
    struct pcscf *pcscf = turn->pcscf;
    const struct sip_answer *forced = pcscf->last_answer = pcscf->answers[0];
    for (size_t i = 0; i < SIP_ANSWERS_MAX; i++) {
        pcscf->answers[i] = i + 1 < SIP_ANSWERS_MAX ? pcscf->answers[i + 1] : NULL;
    }
    if (!forced || forced->status < SIP_STATUS_REDIRECTION) {
        return false;
    }
    const bool body = forced->status == SIP_STATUS_ALTERNATIVE_SERVICE && !forced->no_body;
    exchange->note = body ? REFUSAL_EMERGENCY : REFUSAL_PLAIN;
    sip_store_put(&pcscf->sip.store, sip_group(&pcscf->sip, exchange), ITEM_OWN, forced->sender);
    sip_respond(&turn->sip, exchange, forced->status, forced->contact);
    return true;
}

void pcscf_route(const struct pcscf_turn *turn, struct sip_exchange *exchange,
                 const struct sip_message *invite)
{
    struct routing routing = {turn, exchange, invite};
    if (force_answer(turn, exchange)) {
        return;
    }
    routing.cell = locate(&routing);
    const struct dial_string target = dial_string_read(invite->request_uri);
    if (target.form == DIAL_INVALID) {
        refuse(&routing, "INVITE", SIP_STATUS_NOT_FOUND, "its Request-URI names nobody",
               "RFC 3261 8.2.2.1");
    } else if (target.form == DIAL_SERVICE_URN) {
        urn_copy(invite->request_uri, routing.urn);
        route_emergency(&routing, true);
    } else if (target.form == DIAL_GLOBAL_SIP_URI) {
        outbox_decide(turn->net->out, "emergency call", "yes", "the global emergency SIP URI",
                      "TS 22.101 10.4");
        urn_read(SOS_URN, routing.urn);
        route_emergency(&routing, false);
    } else if (detect_emergency(turn->net, routing.cell, target.number, routing.urn)) {
        route_emergency(&routing, false);
    } else {
        route_ordinary(&routing);
    }
}
