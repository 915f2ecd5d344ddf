/* The handset's SIP endpoint: its links, and what its REGISTER and INVITE say (TS 24.229 5.1). */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "nas/call/cell_identity.h"
#include "nas/call/dial_string.h"
#include "nas/call/handset_turn.h"
#include "nas/call/sip_digest.h"
#include "nas/call/urn.h"

#define BOUNDARY "part"

void agent_pcscf(const struct handset_turn *turn, enum session_kind kind, char place[SIP_WORD_SIZE])
{
    char host[IP_HOST_SIZE];
    if (turn->handset->outside.host[0]) {
        memcpy(place, turn->handset->outside.pcscf, SIP_WORD_SIZE);
    } else {
        const struct session_outcome session = ue_session_outcome(&turn->handset->ue, kind);
        ip_host(turn->handset->bindings[kind].pcscf, &session.pcscf_ipv6, host);
        snprintf(place, SIP_WORD_SIZE, "%s:%d", host, SIP_PORT);
    }
}

/* A link's number is the kind of its binding. */
bool agent_link(void *context, uint8_t number, struct sip_link *link)
{
    const struct handset_turn *turn = context;
    const struct handset *handset = turn->handset;
    if (number >= SESSION_KINDS || !handset->bindings[number].address) {
        return false;
    }
    char pcscf[SIP_WORD_SIZE];
    char service_route[SIP_VALUE_SIZE];
    const struct ims_binding *binding = &handset->bindings[number];
    const struct session_outcome session = ue_session_outcome(&handset->ue, number);
    ip_host(binding->pcscf ? binding->address : 0, &session.ipv6, link->host);
    if (turn->handset->outside.host[0]) {
        memcpy(link->host, turn->handset->outside.host, SIP_WORD_SIZE);
    }
    snprintf(link->place, sizeof link->place, "%s:%" PRIu32, link->host,
             handset->outside.port ? handset->outside.port : SIP_PORT);
    agent_pcscf(turn, number, pcscf);
    SIP_STORED(&handset->sip.store, GROUP_BINDING + number, ITEM_ROUTE, service_route);
    snprintf(link->next_hop, sizeof link->next_hop, "<sip:%s;lr>", pcscf);
    snprintf(link->route, sizeof link->route, "%s%s%s", link->next_hop,
             service_route[0] ? ", " : "", service_route);
    return true;
}

static void send_text(void *context, uint8_t link, struct bytes text, bool request)
{
    const struct handset_turn *turn = context;
    const bool wlan = turn->handset->bindings[link].wlan;
    (void)request;
    if (wlan || turn->nas.cell) {
        call_send_sip((struct call_path){NODE_UE, NODE_PCSCF, turn->nas.last_cell->index, wlan},
                      text, turn->out);
    }
}

/* TS 23.003 13.2 and 13.4B */
struct ims_names agent_names(const struct handset_turn *turn)
{
    const struct digits *imsi = turn->nas.last_imsi;
    const struct plmn home = plmn_of_imsi(imsi, turn->ue_settings->usim.mnc_length);
    struct ims_names names;
    snprintf(names.domain, sizeof names.domain, "sip:ims.mnc%03d.mcc%03d.3gppnetwork.org", home.mnc,
             home.mcc);
    snprintf(names.identity, sizeof names.identity, "sip:%s@%s", imsi->text,
             names.domain + strlen("sip:"));
    return names;
}

void agent_name_user(const struct handset_turn *turn, struct sip_digest *digest)
{
    const struct ims_names names = agent_names(turn);
    snprintf(digest->username, sizeof digest->username, "%s", names.identity + strlen("sip:"));
    snprintf(digest->uri, sizeof digest->uri, "%s", names.domain);
    if (!digest->realm[0]) {
        snprintf(digest->realm, sizeof digest->realm, "%s", names.domain + strlen("sip:"));
    }
}

/*
 * The IMEI URN ends in the spare digit, not the check digit (TS 23.003 13.8). Only the registrar
 * and an answering point may see it (RFC 7255 8).
 */
static void write_contact(struct sip_text *text, const struct handset_turn *turn,
                          const struct sip_link *link, enum session_kind kind, bool registers)
{
    const char *imei = turn->nas.imei->text;
    const bool wlan = turn->handset->bindings[kind].wlan;
    const bool emergency = kind == SESSION_EMERGENCY;
    char cell[CELL_IDENTITY_SIZE];
    if (registers || emergency) {
        sip_line(text, "Contact: <sip:%s%s>;+sip.instance=\"<urn:gsma:imei:%.8s-%.6s-0>\"",
                 link->place, registers && emergency ? ";sos" : "", imei, imei + 8);
    } else {
        sip_line(text, "Contact: <sip:%s>", link->place);
    }
    cell_identity_format(turn->nas.last_cell, cell);
    sip_field(text, "P-Access-Network-Info", wlan ? "IEEE-802.11" : cell);
    if (wlan && turn->nas.last_cell->area.plmn.mnc_length) {
        sip_field(text, "Cellular-Network-Info", cell);
    }
}

/* TS 24.229 5.1.1.2.2 asks for empty credentials at first, which a plain SIP server refuses. */
static struct bytes finish_register(const struct handset_turn *turn, enum session_kind kind,
                                    struct sip_text *text)
{
    const struct handset *handset = turn->handset;
    char credentials[SIP_LIST_SIZE];
    if (!SIP_STORED(&handset->sip.store, GROUP_BINDING + kind, ITEM_OWN, credentials)[0] &&
        turn->settings->ims_aka) {
        struct sip_digest digest = {""};
        agent_name_user(turn, &digest);
        sip_digest_write(&digest, credentials);
    }
    sip_field(text, "Authorization", credentials);
    sip_line(text, "Supported: path\r\nExpires: %d",
             handset->bindings[kind].leaving ? 0 : ASKED_REGISTRATION_S);
    return sip_finish(text, NULL, NULL);
}

/* RFC 6442 */
static struct bytes finish_invite(const struct handset_turn *turn,
                                  const struct sip_exchange *exchange, const struct sip_link *link,
                                  struct sip_text *text)
{
    const struct call_settings *settings = turn->settings;
    const struct sip_endpoint *sip = &turn->handset->sip;
    struct sip_text offer;
    struct sip_text body;
    char from[SIP_VALUE_SIZE];
    char identity[SIP_VALUE_SIZE];
    sip_uri_of(SIP_STORED(&sip->store, sip_group(sip, exchange), ITEM_LOCAL, from), identity,
               sizeof identity);
    if (strcmp(identity, ANONYMOUS_URI) != 0) {
        sip_line(text, "P-Preferred-Identity: <%s>", identity);
    }
    sdp_write_offer(&offer, link->host, settings->codecs, settings->quirks & BIT(QUIRK_CS_MEDIA));
    if (!settings->position.known || !settings->pidf_lo || exchange->link != SESSION_EMERGENCY) {
        return sip_finish(text, SDP_TYPE, &offer);
    }
    location_record(settings->position, SOURCE_PIDF_LO, turn->out);
    sip_line(text, "Geolocation: <cid:position@%s>\r\nGeolocation-Routing: yes", link->host);
    body.length = 0;
    sip_line(&body,
             "--" BOUNDARY "\r\nContent-Type: " SDP_TYPE "\r\n\r\n%s\r\n"
             "--" BOUNDARY
             "\r\nContent-Type: application/pidf+xml\r\nContent-ID: <position@%s>\r\n",
             offer.text, link->host);
    position_write_pidf(&body, settings->position, link->host);
    sip_line(&body, "--" BOUNDARY "--");
    return sip_finish(text, "multipart/mixed;boundary=" BOUNDARY, &body);
}

static struct bytes finish_request(void *context, const struct sip_exchange *exchange,
                                   struct sip_text *text)
{
    const bool registers = exchange->state == EXCHANGE_REGISTERING;
    struct sip_link link = {""};
    agent_link(context, exchange->link, &link);
    write_contact(text, context, &link, exchange->link, registers);
    return registers ? finish_register(context, exchange->link, text)
                     : finish_invite(context, exchange, &link, text);
}

const struct sip_user agent_user = {agent_link, send_text, finish_request};

/* Number 0 is that of the registration. */
static void format_call_id(const struct handset_turn *turn, enum session_kind kind, uint32_t number,
                           struct sip_head *head)
{
    const struct handset *handset = turn->handset;
    snprintf(head->call_id, sizeof head->call_id, "%" PRIu32 "-%08" PRIx32 "-%" PRIx32, number,
             sip_hash(turn->nas.imei->text) + turn->handset->outside.salt,
             handset->bindings[kind].address);
}

void agent_register(struct handset_turn *turn, enum session_kind kind)
{
    const struct ims_names names = agent_names(turn);
    struct sip_head head = {++turn->handset->agent.sequence, "REGISTER"};
    agent_stop_registering(turn, kind);
    format_call_id(turn, kind, 0, &head);
    snprintf(head.from, sizeof head.from, "<%s>;tag=ue0", names.identity);
    snprintf(head.to, sizeof head.to, "<%s>", names.identity);
    sip_request(&turn->sip, &head, names.domain, (uint8_t)kind)->priority = true;
}

void agent_stop_registering(struct handset_turn *turn, enum session_kind kind)
{
    for (size_t i = 0; i < SIP_EXCHANGES; i++) {
        struct sip_exchange *exchange = &turn->handset->sip.exchanges[i];
        if (exchange->state == EXCHANGE_REGISTERING && exchange->link == kind) {
            sip_drop(&turn->sip, exchange);
        }
    }
}

/* RFC 3966: a local number needs a context, and '#' an escape. */
static void format_target(const struct handset_turn *turn, const struct ims_names *names,
                          char target[SIP_VALUE_SIZE])
{
    const struct call *call = &turn->handset->call;
    const struct dial_string dial = dial_string_read(call->dialled);
    if (call->urn[0] && call->test) {
        urn_format_test(call->urn, target);
    } else if (call->urn[0] || dial.form != DIAL_NUMBER) {
        snprintf(target, SIP_VALUE_SIZE, "%s", call->urn[0] ? call->urn : call->dialled);
    } else {
        char *end = stpcpy(target, "tel:");
        for (const char *digit = dial.number; *digit; digit++) {
            end = stpcpy(end, *digit == '#' ? "%23" : (const char[]){*digit, '\0'});
        }
        if (dial.number[0] != '+') {
            snprintf(end, SIP_VALUE_SIZE - (size_t)(end - target), ";phone-context=%s",
                     names->domain + strlen("sip:"));
        }
    }
}

/* TS 24.229 5.1.2A.1.1: it calls under the identity that the registrar has put first. */
void agent_invite(struct handset_turn *turn, enum session_kind kind, bool anonymous)
{
    struct handset *handset = turn->handset;
    const struct ims_names names = agent_names(turn);
    const uint32_t number = ++handset->agent.dialog;
    struct sip_head head = {1, "INVITE"};
    char text[SIP_VALUE_SIZE];
    format_call_id(turn, kind, number, &head);
    SIP_STORED(&handset->sip.store, GROUP_BINDING + kind, ITEM_LOCAL, text);
    snprintf(head.from, sizeof head.from, "%s<%s>;tag=ue%" PRIu32,
             anonymous ? "\"Anonymous\" " : "",
             anonymous ? ANONYMOUS_URI : (text[0] ? text : names.identity), number);
    format_target(turn, &names, text);
    snprintf(head.to, sizeof head.to, "<%s>", text);
    struct sip_exchange *exchange = sip_request(&turn->sip, &head, text, (uint8_t)kind);
    exchange->priority = true;
    handset->call.dialog = exchange->id;
}
