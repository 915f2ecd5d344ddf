/* The registrar in the P-CSCF: who may register, and IMS AKA (TS 24.229 5.4.1.2, RFC 3261 10.3). */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "nas/call/pcscf.h"
#include "nas/call/sip_digest.h"

enum {
    /* Shorter than the periodic timer, at which an emergency attach ends of itself. */
    EMERGENCY_REGISTRATION_MS = 30 * MINUTE,
    ORDINARY_REGISTRATION_S = 600000
};

/* A REGISTER, and what it is about. */
struct register_request {
    const struct pcscf_turn *turn;
    const struct sip_message *request;
    uint8_t link;
    enum session_kind kind;
    char identity[SIP_VALUE_SIZE];
    struct digits imsi; /* empty unless the identity is made from one (TS 23.003 13.4B) */
};

const struct ims_registration *registrar_find(const struct pcscf_turn *turn, enum session_kind kind)
{
    const struct ims_registration *registration =
        &turn->net->network->registrar.registrations[kind];
    return registration->expires_at > turn->net->now &&
                   pcscf_session(turn, registration->link).address == registration->address
               ? registration
               : NULL;
}

static void send_response(const struct pcscf_turn *turn, uint8_t link, struct bytes text)
{
    turn->sip.user->send(turn->sip.context, link, text, false);
}

static void forget_challenge(const struct pcscf_turn *turn)
{
    struct registrar *registrar = &turn->net->network->registrar;
    registrar->challenged = registrar->challenged_sequence = registrar->challenged_link = 0;
    registrar->challenge = (struct aka_run){0};
    sip_store_clear(&turn->pcscf->sip.store, GROUP_CHALLENGE);
}

static void refuse(const struct register_request *asked, const char *reason, const char *clause)
{
    const struct pcscf_turn *turn = asked->turn;
    const bool emergency = asked->kind == SESSION_EMERGENCY;
    struct sip_text text;
    outbox_decide(turn->net->out, emergency ? "emergency registration" : "registration", "refused",
                  reason, clause);
    sip_start_response(&text, &asked->request->head, SIP_STATUS_FORBIDDEN);
    send_response(turn, asked->link,
                  pcscf_finish_refusal(turn, asked->link,
                                       emergency ? REFUSAL_NO_REGISTRATION : REFUSAL_PLAIN, NULL,
                                       &text));
}

static uint32_t seconds_to_grant(const struct register_request *asked)
{
    const struct sip_message *request = asked->request;
    const uint32_t set = asked->turn->net->plan->timers.ms[TIMER_EMERGENCY_REGISTRATION];
    const uint32_t most = asked->kind == SESSION_EMERGENCY
                              ? ((set ? set : EMERGENCY_REGISTRATION_MS) - 1) / SECOND + 1
                              : ORDINARY_REGISTRATION_S;
    return request->has_expires && request->expires < most ? request->expires : most;
}

/* Returns whether there was room. */
static bool bind_contact(const struct register_request *asked, uint32_t seconds)
{
    const struct pcscf_turn *turn = asked->turn;
    const struct sip_message *request = asked->request;
    struct ims_registration *registration =
        &turn->net->network->registrar.registrations[asked->kind];
    struct sip_store *store = &turn->pcscf->sip.store;
    const unsigned group = GROUP_REGISTRATION + asked->kind;
    const bool kept = sip_store_put(store, group, ITEM_TARGET, seconds ? request->contact : "") &&
                      sip_store_put(store, group, ITEM_REMOTE, seconds ? asked->identity : "");
    registration->expires_at = seconds && kept ? turn->net->now + (uint64_t)seconds * SECOND : 0;
    registration->address = pcscf_session(turn, asked->link).address;
    registration->call_id = sip_hash(request->head.call_id);
    registration->sequence = request->head.sequence;
    registration->link = asked->link;
    return kept;
}

/* A REGISTER with no Contact only asks for the binding. */
static void grant(const struct register_request *asked)
{
    const struct pcscf_turn *turn = asked->turn;
    const struct sip_message *request = asked->request;
    if ((request->contact[0] || request->all_contacts) &&
        !bind_contact(asked, seconds_to_grant(asked))) {
        sip_reply(&turn->sip, request, asked->link, SIP_STATUS_TOO_LARGE);
        return;
    }
    const struct ims_registration *registration = registrar_find(turn, asked->kind);
    struct sip_text text;
    char host[IP_HOST_SIZE];
    char contact[SIP_VALUE_SIZE];
    pcscf_host(turn, asked->link, host);
    sip_start_response(&text, &request->head, SIP_STATUS_OK);
    if (registration) {
        SIP_STORED(&turn->pcscf->sip.store, GROUP_REGISTRATION + asked->kind, ITEM_TARGET, contact);
        sip_line(
            &text, "Path: <sip:%s;lr>\r\nP-Associated-URI: <%s>\r\nContact: <%s>;expires=%" PRIu64,
            host, asked->identity, contact, (registration->expires_at - turn->net->now) / SECOND);
    }
    /* An emergency call does not pass the S-CSCF, so it has no such route. */
    if (registration && asked->kind == SESSION_ORDINARY) {
        sip_line(&text, "Service-Route: <sip:orig@scscf.invalid;lr>");
    }
    send_response(turn, asked->link, sip_finish(&text, NULL, NULL));
}

static void format_nonce(const struct aka_run *challenge, char nonce[SIP_VALUE_SIZE])
{
    uint8_t octets[RAND_SIZE + AUTN_SIZE];
    memcpy(octets, challenge->rand, RAND_SIZE);
    memcpy(octets + RAND_SIZE, challenge->autn, AUTN_SIZE);
    sip_digest_encode((struct bytes){octets, sizeof octets}, nonce);
}

/* Answers the REGISTER that has waited for the HSS. */
static void send_challenge(const struct pcscf_turn *turn)
{
    const struct registrar *registrar = &turn->net->network->registrar;
    const bool known = registrar->challenge.sent;
    struct sip_head head;
    struct sip_text text;
    char uri[SIP_VALUE_SIZE];
    char realm[SIP_WORD_SIZE];
    char nonce[SIP_VALUE_SIZE];
    sip_store_get_head(&turn->pcscf->sip.store, GROUP_CHALLENGE, SIP_REGISTER,
                       registrar->challenged_sequence, &head);
    sip_start_response(&text, &head, known ? SIP_STATUS_UNAUTHORIZED : SIP_STATUS_FORBIDDEN);
    if (known) {
        sip_uri_of(head.to, uri, sizeof uri);
        sip_place_of(uri, realm);
        format_nonce(&registrar->challenge, nonce);
        sip_line(&text,
                 "WWW-Authenticate: Digest realm=\"%s\",nonce=\"%s\",algorithm=" AKA_ALGORITHM
                 ",qop=\"auth\"",
                 realm, nonce);
    }
    send_response(turn, registrar->challenged_link, sip_finish(&text, NULL, NULL));
}

void registrar_on_vector(const struct pcscf_turn *turn, const struct signal *signal)
{
    struct registrar *registrar = &turn->net->network->registrar;
    if (!registrar->challenged || registrar->challenge.sent) {
        return;
    }
    const bool known = challenge_take(&registrar->challenge, signal);
    if (!known) {
        outbox_decide(turn->net->out, "IMS authentication", "failed",
                      "the HSS does not know the IMSI", "TS 24.229 5.4.1.2.1");
    }
    send_challenge(turn);
    if (!known) {
        forget_challenge(turn);
    }
}

static void ask_for_challenge(const struct register_request *asked, const uint8_t *auts)
{
    const struct pcscf_turn *turn = asked->turn;
    struct registrar *registrar = &turn->net->network->registrar;
    if (!sip_store_put_head(&turn->pcscf->sip.store, GROUP_CHALLENGE, &asked->request->head)) {
        forget_challenge(turn);
        sip_reply(&turn->sip, asked->request, asked->link, SIP_STATUS_TOO_LARGE);
        return;
    }
    registrar->challenged = sip_transaction_id(asked->request);
    registrar->challenged_sequence = asked->request->head.sequence;
    registrar->challenged_link = asked->link;
    registrar->challenge.imsi = asked->imsi;
    challenge_ask(turn->net, &registrar->challenge, auts);
}

static void authenticate(const struct register_request *asked)
{
    const struct pcscf_turn *turn = asked->turn;
    const struct registrar *registrar = &turn->net->network->registrar;
    const struct aka_run *challenge = &registrar->challenge;
    struct sip_digest digest;
    char nonce[SIP_VALUE_SIZE];
    char expected[DIGEST_RESPONSE_SIZE];
    uint8_t auts[AUTS_SIZE];
    if (challenge->sent && registrar->challenged == sip_transaction_id(asked->request)) {
        send_challenge(turn);
        return;
    }
    sip_digest_read(asked->request->digest, &digest);
    format_nonce(challenge, nonce);
    const bool answers = challenge->sent && strcmp(digest.nonce, nonce) == 0 &&
                         digits_equal(&challenge->imsi, &asked->imsi);
    if (!answers || sip_digest_decode(digest.auts, auts, sizeof auts)) {
        ask_for_challenge(asked, answers ? auts : NULL);
        return;
    }
    sip_digest_response(&digest, "REGISTER", (struct bytes){challenge->expected, EAP_RES_SIZE},
                        expected);
    const bool right = strcmp(digest.response, expected) == 0;
    const char *flaw =
        digest.response[0] ? "the response is wrong" : "the UE has refused the challenge";
    outbox_decide(turn->net->out, "IMS authentication", right ? "succeeded" : "failed",
                  right ? "the response is right" : flaw, "RFC 3310 3.3");
    forget_challenge(turn);
    if (right) {
        grant(asked);
    } else {
        sip_reply(&turn->sip, asked->request, asked->link, SIP_STATUS_FORBIDDEN);
    }
}

static struct digits imsi_of(const char *identity)
{
    struct digits imsi = {""};
    const char *user = identity + strcspn(identity, ":");
    const size_t length = user[0] ? strspn(user + 1, "0123456789") : 0;
    if (length > 0 && length < sizeof imsi.text && user[1 + length] == '@' &&
        strstr(user, ".3gppnetwork.org")) {
        memcpy(imsi.text, user + 1, length);
    }
    return imsi;
}

/* Whether the same identity has registered over the same session, and so has proved itself. */
static bool is_known(const struct register_request *asked)
{
    const struct ims_registration *registration = registrar_find(asked->turn, asked->kind);
    char identity[SIP_VALUE_SIZE];
    SIP_STORED(&asked->turn->pcscf->sip.store, GROUP_REGISTRATION + asked->kind, ITEM_REMOTE,
               identity);
    return registration && registration->link == asked->link &&
           strcmp(identity, asked->identity) == 0;
}

void registrar_on_request(const struct pcscf_turn *turn, const struct sip_message *request,
                          uint8_t link)
{
    const bool emergency = request->emergency_contact;
    struct register_request asked = {turn, request, link,
                                     emergency ? SESSION_EMERGENCY : SESSION_ORDINARY};
    const struct call_network_settings *settings = &turn->net->calls->cells[turn->net->cell];
    const struct ims_registration *last = &turn->net->network->registrar.registrations[asked.kind];
    const struct digits *attached = pcscf_imsi(turn, link);
    const bool removes = request->has_expires && request->expires == 0;
    sip_uri_of(request->head.to, asked.identity, sizeof asked.identity);
    asked.imsi = imsi_of(asked.identity);
    if (request->all_contacts && !removes) {
        sip_reply(&turn->sip, request, link, SIP_STATUS_BAD_REQUEST);
    } else if (last->call_id == sip_hash(request->head.call_id) &&
               request->head.sequence < last->sequence) {
        sip_reply(&turn->sip, request, link, SIP_STATUS_SERVER_ERROR);
    } else if (emergency && !settings->emergency_registration) {
        refuse(&asked, "network.emergency_registration is off", "TS 24.229 5.2.10.5");
    } else if (!emergency && (link & LINK_EMERGENCY)) {
        refuse(&asked, "an emergency session carries only emergency calls", "TS 23.167 4.4");
    } else if (settings->ims_aka && !is_known(&asked)) {
        authenticate(&asked);
    } else if (!settings->ims_aka && !attached->text[0]) {
        refuse(&asked, "the access network has not authenticated the UE", "TS 23.167 K.3");
    } else if (!settings->ims_aka && asked.imsi.text[0] && !digits_equal(attached, &asked.imsi)) {
        refuse(&asked, "the identity is not that of the session", "TS 23.167 K.3");
    } else {
        grant(&asked);
    }
}
