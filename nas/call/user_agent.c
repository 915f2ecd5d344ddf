/* The handset's SIP requests. Each is made from the state alone, so a repeat is the same text. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "nas/call/cell_identity.h"
#include "nas/call/dial_string.h"
#include "nas/call/handset_turn.h"

#define BOUNDARY "part-boundary"

enum {
    T2_MS = 4 * SECOND, /* RFC 3261 17.1.2.2 */
    MILLION = 1000000
};

/* The names that one request uses. */
struct party {
    const struct ims_binding *binding;
    enum sip_method method;
    bool anonymous;
    uint32_t number; /* of the dialog; 0 for the registration */
    uint32_t sequence;
    char address[IPV4_TEXT_SIZE];
    char domain[SIP_WORD_SIZE];
    char call_id[SIP_WORD_SIZE];
    char identity[2 * SIP_WORD_SIZE];
    char target[SIP_VALUE_SIZE];
};

static void format_call_id(const struct handset_turn *turn, enum sip_method method,
                           enum session_kind kind, char call_id[SIP_WORD_SIZE])
{
    const struct handset *handset = turn->handset;
    char address[IPV4_TEXT_SIZE];
    ipv4_format(handset->bindings[kind].address, address);
    snprintf(call_id, SIP_WORD_SIZE, "%" PRIu32 "-%08" PRIx32 "@%s",
             method == SIP_REGISTER ? 0 : handset->agent.dialog, sip_hash(turn->nas.imei->text),
             address);
}

/* RFC 3966: a local number needs a context, and '#' an escape. */
static void format_ordinary_target(const char *dialled, struct party *party)
{
    const struct dial_string dial = dial_string_read(dialled);
    if (dial.form != DIAL_NUMBER) {
        snprintf(party->target, sizeof party->target, "%s", dialled);
        return;
    }
    char *end = stpcpy(party->target, "tel:");
    for (const char *digit = dial.number; *digit; digit++) {
        end = stpcpy(end, *digit == '#' ? "%23" : (const char[]){*digit, '\0'});
    }
    if (dial.number[0] != '+') {
        snprintf(end, sizeof party->target - (size_t)(end - party->target), ";phone-context=%s",
                 party->domain);
    }
}

/* TS 23.003 13.2, 13.4B and 13.6 */
static void name_party(const struct handset_turn *turn, struct party *party)
{
    const struct handset *handset = turn->handset;
    const struct user_agent *agent = &handset->agent;
    const struct digits *imsi = turn->nas.last_imsi;
    const struct plmn home = plmn_of_imsi(imsi, turn->ue_settings->usim.mnc_length);
    party->binding = &handset->bindings[agent->kind];
    party->method = agent->method;
    party->anonymous = party->method != SIP_REGISTER && agent->anonymous;
    party->number = party->method == SIP_REGISTER ? 0 : agent->dialog;
    party->sequence =
        party->method == SIP_REGISTER ? agent->sequence : 1U + (party->method == SIP_BYE);
    ipv4_format(party->binding->address, party->address);
    format_call_id(turn, party->method, agent->kind, party->call_id);
    snprintf(party->domain, sizeof party->domain, "ims.mnc%03d.mcc%03d.3gppnetwork.org", home.mnc,
             home.mcc);
    snprintf(party->identity, sizeof party->identity, "sip:%s@%s",
             party->anonymous ? "anonymous" : imsi->text,
             party->anonymous ? "anonymous.invalid" : party->domain);
    if (party->method == SIP_REGISTER) {
        snprintf(party->target, sizeof party->target, "%s", party->identity);
    } else if (agent->kind == SESSION_EMERGENCY) {
        snprintf(party->target, sizeof party->target, "%s", handset->call.urn);
    } else {
        format_ordinary_target(handset->call.dialled, party);
    }
}

static void write_route(struct sip_text *text, const struct ims_binding *binding)
{
    char pcscf[IPV4_TEXT_SIZE];
    ipv4_format(binding->pcscf, pcscf);
    sip_line(text, "Max-Forwards: 70");
    sip_line(text, "Route: <sip:%s:%d;lr>", pcscf, SIP_PORT);
}

static void write_common(struct sip_text *text, const struct user_agent *agent,
                         const struct party *party)
{
    const char *method = sip_method_names[party->method];
    const bool bye = party->method == SIP_BYE;
    text->length = 0;
    if (party->method == SIP_REGISTER) {
        sip_line(text, "REGISTER sip:%s SIP/2.0", party->domain);
    } else {
        sip_line(text, "%s %s SIP/2.0", method, bye ? agent->remote_target : party->target);
    }
    sip_line(text, "Via: SIP/2.0/UDP %s:%d;branch=z9hG4bK%08" PRIx32 ".%" PRIu32 ";rport",
             party->address, SIP_PORT, sip_hash(party->call_id), party->sequence);
    write_route(text, party->binding);
    sip_line(text, "From: %s<%s>;tag=ue%" PRIu32, party->anonymous ? "\"Anonymous\" " : "",
             party->identity, party->number);
    sip_line(text, "To: <%s>%s%s", party->target, bye ? ";tag=" : "", bye ? agent->remote_tag : "");
    sip_line(text, "Call-ID: %s", party->call_id);
    sip_line(text, "CSeq: %" PRIu32 " %s", party->sequence, method);
}

/* The IMEI URN ends in the spare digit, not the check digit (TS 23.003 13.8). */
static void write_contact(struct sip_text *text, const struct handset_turn *turn,
                          const struct party *party)
{
    const char *imei = turn->nas.imei->text;
    const bool sos =
        party->method == SIP_REGISTER && turn->handset->agent.kind == SESSION_EMERGENCY;
    char cell[CELL_IDENTITY_SIZE];
    sip_line(text, "Contact: <sip:%s:%d%s>;+sip.instance=\"<urn:gsma:imei:%.8s-%.6s-0>\"",
             party->address, SIP_PORT, sos ? ";sos" : "", imei, imei + 8);
    cell_identity_format(turn->nas.last_cell, cell);
    sip_line(text, "P-Access-Network-Info: %s", party->binding->wlan ? "IEEE-802.11" : cell);
    if (party->binding->wlan && turn->nas.last_cell->area.plmn.mnc_length) {
        sip_line(text, "Cellular-Network-Info: %s", cell);
    }
}

/* RFC 6442 and RFC 5491 */
static void write_position(struct sip_text *body, const struct party *party,
                           const struct position *position)
{
    sip_line(body,
             "--" BOUNDARY "\r\n"
             "Content-Type: application/pidf+xml\r\n"
             "Content-ID: <position@%s>\r\n\r\n"
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
             "<presence xmlns=\"urn:ietf:params:xml:ns:pidf\""
             " xmlns:gp=\"urn:ietf:params:xml:ns:pidf:geopriv10\""
             " xmlns:gml=\"http://www.opengis.net/gml\" entity=\"%s\">\r\n"
             "<tuple id=\"handset\"><status><gp:geopriv><gp:location-info>\r\n"
             "<gml:Point srsName=\"urn:ogc:def:crs:EPSG::4326\">"
             "<gml:pos>%s%d.%06d %s%d.%06d</gml:pos></gml:Point>\r\n"
             "</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple></presence>\r\n"
             "--" BOUNDARY "--",
             party->address, party->identity, position->latitude < 0 ? "-" : "",
             abs(position->latitude) / MILLION, abs(position->latitude) % MILLION,
             position->longitude < 0 ? "-" : "", abs(position->longitude) / MILLION,
             abs(position->longitude) % MILLION);
}

static struct bytes finish_invite(struct sip_text *text, const struct party *party,
                                  const struct position *position)
{
    struct sip_text body;
    body.length = 0;
    if (!party->anonymous) {
        sip_line(text, "P-Preferred-Identity: <%s>", party->identity);
    }
    if (!position) {
        sip_write_sdp(&body, party->address);
        return sip_finish(text, "application/sdp", &body);
    }
    sip_line(text, "Geolocation: <cid:position@%s>", party->address);
    sip_line(text, "Geolocation-Routing: yes");
    sip_line(&body, "--" BOUNDARY "\r\nContent-Type: application/sdp\r\n");
    sip_write_sdp(&body, party->address);
    sip_line(&body, "%s", "");
    write_position(&body, party, position);
    return sip_finish(text, "multipart/mixed;boundary=" BOUNDARY, &body);
}

static void transmit(const struct handset_turn *turn, const struct ims_binding *binding,
                     struct bytes text)
{
    if (binding->wlan || turn->nas.cell) {
        call_send_sip(
            (struct call_path){NODE_UE, NODE_PCSCF, turn->nas.last_cell->index, binding->wlan},
            text, turn->out);
    }
}

static void send_request(struct handset_turn *turn)
{
    const struct handset *handset = turn->handset;
    const struct position *position = &turn->settings->position;
    struct party party;
    struct sip_text text;
    name_party(turn, &party);
    write_common(&text, &handset->agent, &party);
    if (party.method != SIP_BYE) {
        write_contact(&text, turn, &party);
    }
    if (party.method == SIP_REGISTER) {
        sip_line(&text, "Supported: path\r\nExpires: 600000");
    }
    const bool located = position->known && handset->agent.kind == SESSION_EMERGENCY;
    transmit(turn, party.binding,
             party.method == SIP_INVITE ? finish_invite(&text, &party, located ? position : NULL)
                                        : sip_finish(&text, NULL, NULL));
    handset_start_timer(turn, TIMER_SIP_RETRANSMIT, handset->agent.interval_ms);
}

void agent_request(struct handset_turn *turn, enum sip_method method, enum session_kind kind)
{
    struct user_agent *agent = &turn->handset->agent;
    agent->method = (uint8_t)method;
    agent->kind = (uint8_t)kind;
    agent->sequence += method == SIP_REGISTER;
    if (method == SIP_INVITE) {
        agent->dialog++;
        agent->anonymous = !turn->handset->call.registered;
    }
    agent->interval_ms = handset_timer_default(turn, TIMER_SIP_RETRANSMIT);
    handset_start_timer(turn, TIMER_SIP_TRANSACTION,
                        handset_timer_default(turn, TIMER_SIP_TRANSACTION));
    send_request(turn);
}

void agent_retransmit(struct handset_turn *turn)
{
    struct user_agent *agent = &turn->handset->agent;
    const uint32_t most = agent->method == SIP_INVITE ? UINT32_MAX : T2_MS;
    agent->interval_ms = agent->interval_ms < most / 2 ? 2 * agent->interval_ms : most;
    send_request(turn);
}

void agent_stop(struct handset_turn *turn)
{
    turn->handset->agent.method = SIP_OTHER;
    timer_stop(&turn->timers, TIMER_SIP_RETRANSMIT, turn->out);
    timer_stop(&turn->timers, TIMER_SIP_TRANSACTION, turn->out);
}

static bool has_call_id(const struct handset_turn *turn, const struct sip_message *response)
{
    char call_id[SIP_WORD_SIZE];
    format_call_id(turn, response->method, turn->handset->agent.kind, call_id);
    return strcmp(call_id, response->call_id) == 0;
}

bool agent_awaits(const struct handset_turn *turn, const struct sip_message *response)
{
    const struct user_agent *agent = &turn->handset->agent;
    return response->method != SIP_OTHER && response->method == agent->method &&
           (response->method != SIP_REGISTER || response->sequence == agent->sequence) &&
           has_call_id(turn, response);
}

bool agent_in_dialog(const struct handset_turn *turn, const struct sip_message *response)
{
    const struct handset *handset = turn->handset;
    return (handset->call.state == CALL_ANSWERED || handset->agent.method == SIP_BYE) &&
           has_call_id(turn, response);
}

static const struct ims_binding *binding_at(const struct handset *handset, const char *host)
{
    for (size_t kind = 0; kind < SESSION_KINDS; kind++) {
        char address[IPV4_TEXT_SIZE];
        ipv4_format(handset->bindings[kind].address, address);
        if (handset->bindings[kind].address && strcmp(address, host) == 0) {
            return &handset->bindings[kind];
        }
    }
    return NULL;
}

/* RFC 3261 17.1.1.3 and 13.2.2.4: only after a success is it a transaction of its own. */
void agent_follow_up(struct handset_turn *turn, enum sip_method method,
                     const struct sip_message *response)
{
    const struct ims_binding *binding = binding_at(turn->handset, response->via_host);
    const char *name = sip_method_names[method];
    const char *invited = response->to + strcspn(response->to, "<");
    struct sip_text text;
    if (!binding || !invited[0]) {
        return;
    }
    text.length = 0;
    if (response->status < SIP_STATUS_REDIRECTION) {
        sip_line(&text, "%s %s SIP/2.0", name, response->contact);
        sip_line(&text, "Via: SIP/2.0/UDP %s:%d;branch=z9hG4bK%08" PRIx32 ".%s;rport",
                 response->via_host, SIP_PORT, sip_hash(response->call_id), name);
    } else {
        sip_line(&text, "%s %.*s SIP/2.0", name, (int)strcspn(invited + 1, ">"), invited + 1);
        sip_line(&text, "Via: %s", response->via);
    }
    write_route(&text, binding);
    sip_line(&text, "From: %s\r\nTo: %s\r\nCall-ID: %s\r\nCSeq: %" PRIu32 " %s", response->from,
             response->to, response->call_id, response->sequence + (method == SIP_BYE), name);
    transmit(turn, binding, sip_finish(&text, NULL, NULL));
}
