/* A call in the P-CSCF once it is routed: the answering point, the voice bearer, the call-back. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "nas/call/pcscf.h"

static void release_voice(const struct pcscf_turn *turn)
{
    struct pcscf *pcscf = turn->pcscf;
    const struct media_request request = {pcscf->voice_address};
    network_signal(turn->net, NODE_SERVING, SIGNAL_MEDIA, AS_PAYLOAD(&request));
    pcscf->voice_exchange = pcscf->voice_address = 0;
}

/* TS 23.167 4.4: the bearer follows the answer. A tunnel has none. */
static void request_voice(const struct pcscf_turn *turn, const struct sip_exchange *exchange,
                          enum codec codec)
{
    struct pcscf *pcscf = turn->pcscf;
    const struct media_request request = {pcscf_session(turn, exchange->link).address,
                                          codec_kbps(codec), .active = true};
    const struct sip_exchange *holder = sip_find(&pcscf->sip, pcscf->voice_exchange);
    if ((exchange->link & LINK_WLAN) || !request.address ||
        (holder && holder->priority && !holder->unwanted && !exchange->priority)) {
        return;
    }
    if (pcscf->voice_exchange && pcscf->voice_address != request.address) {
        release_voice(turn);
    }
    pcscf->voice_exchange = exchange->id;
    pcscf->voice_address = request.address;
    network_signal(turn->net, NODE_SERVING, SIGNAL_MEDIA, AS_PAYLOAD(&request));
}

void pcscf_accept(const struct pcscf_turn *turn, struct sip_exchange *exchange, const char *contact)
{
    sip_respond(&turn->sip, exchange, SIP_STATUS_OK, contact);
    request_voice(turn, exchange, exchange->format.codec);
}

/* A call-back has the answering point's number for its dialog, and the UE's call its exchange's. */
const struct sip_exchange *pcscf_own_call(const struct pcscf_turn *turn)
{
    struct pcscf *pcscf = turn->pcscf;
    return pcscf->psap_exchange == pcscf->psap_dialog ? sip_find(&pcscf->sip, pcscf->psap_exchange)
                                                      : NULL;
}

static void tell_psap(const struct pcscf_turn *turn, enum call_event_type type, uint8_t cause)
{
    network_send(turn->net, NODE_PSAP,
                 &(struct call_event){type, turn->pcscf->psap_dialog, .cause = cause});
}

static void stop_waiting(const struct pcscf_turn *turn)
{
    network_stop(turn->net, TIMER_SIP_TRYING, PCSCF_LINE);
    network_stop(turn->net, TIMER_SIP_RETRANSMIT, PCSCF_LINE);
    network_stop(turn->net, TIMER_NO_ANSWER, PCSCF_LINE);
}

/* Ends both halves of the call. `cause` is for the answering point, unless it has ended it. */
static void clear(const struct pcscf_turn *turn, uint8_t cause)
{
    struct pcscf *pcscf = turn->pcscf;
    if (cause && pcscf->psap_dialog) {
        tell_psap(turn, PSAP_RELEASE, cause);
    }
    stop_waiting(turn);
    sip_hang_up(&turn->sip, sip_find(&pcscf->sip, pcscf->psap_exchange));
    if (pcscf->voice_exchange && pcscf->voice_exchange == pcscf->psap_exchange) {
        release_voice(turn);
    }
    pcscf->psap_exchange = pcscf->psap_dialog = 0;
}

/* The exchange keeps the URN and the position until the answering point has them. */
static struct call_event make_setup(const struct pcscf_turn *turn,
                                    const struct sip_exchange *exchange)
{
    const struct pcscf *pcscf = turn->pcscf;
    char kept[SIP_VALUE_SIZE];
    SIP_STORED(&pcscf->sip.store, sip_group(&pcscf->sip, exchange), ITEM_OWN, kept);
    const struct position position = position_read(kept + strcspn(kept, " "));
    kept[strcspn(kept, " ")] = '\0';
    struct call_event setup = psap_setup(turn->net, pcscf->routed_cell, kept);
    setup.dialog = pcscf->psap_dialog;
    setup.position = position;
    return setup;
}

void pcscf_connect(const struct pcscf_turn *turn, struct sip_exchange *exchange, uint32_t cell,
                   const char *urn, const char *position)
{
    const struct network_turn *net = turn->net;
    struct pcscf *pcscf = turn->pcscf;
    char kept[SIP_VALUE_SIZE];
    /* A UE has one call, so an earlier one is over although its BYE has not come. */
    clear(turn, Q850_NORMAL_CLEARING);
    snprintf(kept, sizeof kept, "%s %s", urn, position);
    if (!sip_store_put(&pcscf->sip.store, sip_group(&pcscf->sip, exchange), ITEM_OWN, kept)) {
        sip_respond(&turn->sip, exchange, SIP_STATUS_TOO_LARGE, "");
        return;
    }
    exchange->priority = true;
    pcscf->psap_exchange = pcscf->psap_dialog = exchange->id;
    pcscf->routed_cell = (uint8_t)cell;
    const struct call_event setup = make_setup(turn, exchange);
    psap_decide(net, cell, &setup);
    psap_send_setup(net, cell, &setup);
    network_start(net, TIMER_SIP_TRYING, PCSCF_LINE, network_duration(net, TIMER_SIP_TRYING));
}

void pcscf_on_call_timer(const struct pcscf_turn *turn, enum timer timer)
{
    const struct network_turn *net = turn->net;
    struct sip_exchange *exchange = sip_find(&turn->pcscf->sip, turn->pcscf->psap_exchange);
    if (!exchange || timer == TIMER_NO_ANSWER) {
        clear(turn, Q850_NO_ANSWER);
        return;
    }
    if (timer == TIMER_SIP_TRYING) {
        /* RFC 3261 17.2.1. The UE stops repeating, so from here on the P-CSCF does. */
        sip_respond(&turn->sip, exchange, SIP_STATUS_TRYING, "");
        network_start(net, TIMER_NO_ANSWER, PCSCF_LINE, network_duration(net, TIMER_NO_ANSWER));
    } else {
        const struct call_event setup = make_setup(turn, exchange);
        psap_send_setup(net, turn->pcscf->routed_cell, &setup);
    }
    network_start(net, TIMER_SIP_RETRANSMIT, PCSCF_LINE,
                  network_duration(net, TIMER_SIP_RETRANSMIT) +
                      (uint32_t)timer_elapsed(&net->network->timers,
                                              (struct timer_id){TIMER_NO_ANSWER, PCSCF_LINE},
                                              net->now));
}

/* TS 23.167 4.1: it is an ordinary call to the identity that the caller has registered. */
static void call_back(const struct pcscf_turn *turn, const struct call_event *setup)
{
    const struct network_turn *net = turn->net;
    struct pcscf *pcscf = turn->pcscf;
    const enum session_kind kind =
        registrar_find(turn, SESSION_EMERGENCY) ? SESSION_EMERGENCY : SESSION_ORDINARY;
    const struct ims_registration *registration = registrar_find(turn, kind);
    if (pcscf_own_call(turn)) {
        psap_refuse_call_back(net, setup->dialog);
        return;
    }
    clear(turn, Q850_NORMAL_CLEARING);
    pcscf->psap_dialog = setup->dialog;
    outbox_decide(net->out, "call-back", registration ? "offered" : "failed",
                  registration ? "the UE has a registration" : "the UE has no registration",
                  "TS 23.167 4.1");
    if (!registration) {
        clear(turn, Q850_SUBSCRIBER_ABSENT);
        return;
    }
    struct sip_head head = {1, "INVITE"};
    char text[SIP_VALUE_SIZE];
    snprintf(head.call_id, sizeof head.call_id, "%" PRIx32 "-%" PRIx32 "@" PSAP_HOST, setup->dialog,
             registration->address);
    snprintf(head.from, sizeof head.from, "<sip:%s@" PSAP_HOST ">;tag=psap", setup->psap);
    snprintf(head.to, sizeof head.to, "<%s>",
             SIP_STORED(&pcscf->sip.store, GROUP_REGISTRATION + kind, ITEM_REMOTE, text));
    SIP_STORED(&pcscf->sip.store, GROUP_REGISTRATION + kind, ITEM_TARGET, text);
    struct sip_exchange *exchange = sip_request(&turn->sip, &head, text, registration->link);
    exchange->priority = true;
    pcscf->psap_exchange = exchange->id;
    pcscf->routed_cell = (uint8_t)net->access->cell;
    network_start(net, TIMER_NO_ANSWER, PCSCF_LINE, network_duration(net, TIMER_NO_ANSWER));
}

void pcscf_on_psap_event(const struct pcscf_turn *turn, const struct call_event *event)
{
    struct pcscf *pcscf = turn->pcscf;
    struct sip_exchange *exchange = sip_find(&pcscf->sip, pcscf->psap_exchange);
    char contact[SIP_VALUE_SIZE];
    if (event->dialog != pcscf->psap_dialog) {
        if (event->type == PSAP_SETUP) {
            call_back(turn, event);
        }
        return;
    }
    if (event->type == PSAP_RELEASE) {
        clear(turn, 0);
        return;
    }
    if (!exchange || exchange->state != EXCHANGE_OFFERED) {
        return;
    }
    snprintf(contact, sizeof contact, "sip:%s@" PSAP_HOST, event->psap);
    sip_store_put(&pcscf->sip.store, sip_group(&pcscf->sip, exchange), ITEM_OWN, "");
    stop_waiting(turn);
    if (event->type == PSAP_ALERT) {
        sip_respond(&turn->sip, exchange, SIP_STATUS_RINGING, contact);
        network_start(turn->net, TIMER_NO_ANSWER, PCSCF_LINE,
                      network_duration(turn->net, TIMER_NO_ANSWER));
    } else {
        pcscf_accept(turn, exchange, contact);
    }
}

void pcscf_on_notice(const struct pcscf_turn *turn, const struct sip_notice *notice,
                     const struct sip_message *message)
{
    struct pcscf *pcscf = turn->pcscf;
    const uint32_t id = notice->exchange.id;
    if (notice->news == SIP_NOTHING) {
        return;
    }
    if (id != pcscf->psap_exchange) {
        if (id == pcscf->voice_exchange) {
            release_voice(turn);
        }
    } else if (notice->news == SIP_PROGRESS) {
        if (message->status != SIP_STATUS_TRYING) {
            tell_psap(turn, PSAP_ALERT, 0);
        }
    } else if (notice->news == SIP_SUCCEEDED) {
        stop_waiting(turn);
        tell_psap(turn, PSAP_ANSWER, 0);
        if (message->sdp.count > 0) {
            sip_find(&pcscf->sip, id)->format = message->sdp.formats[0];
            request_voice(turn, &notice->exchange, message->sdp.formats[0].codec);
        }
    } else if (notice->news == SIP_ENDED) {
        clear(turn, Q850_NORMAL_CLEARING);
    } else {
        clear(turn, message && message->status == SIP_STATUS_BUSY ? Q850_USER_BUSY
                                                                  : Q850_SUBSCRIBER_ABSENT);
    }
}

void pcscf_report_location(const struct pcscf_turn *turn, uint32_t cell, struct position position)
{
    const struct cell *place = &turn->net->plan->cells[cell];
    const struct sip_exchange *call = sip_find(&turn->pcscf->sip, turn->pcscf->psap_exchange);
    if (!call) {
        return;
    }
    /* A set-up that is repeated still goes to the answering point that had it first. */
    if (call->status >= SIP_STATUS_RINGING || call->established) {
        turn->pcscf->routed_cell = (uint8_t)cell;
    }
    network_send(turn->net, NODE_PSAP,
                 &(struct call_event){PSAP_LOCATION, turn->pcscf->psap_dialog, .cell_id = place->id,
                                      .plmn = place->network.plmn, .position = position});
}
