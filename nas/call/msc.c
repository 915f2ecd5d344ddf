/* The MSC: whom it serves in the CS domain, and its call control (TS 24.008 4.5.1.5, 5.2, 5.4). */
#include <string.h>

#include "nas/call/network_turn.h"
#include "nas/call/urn.h"

/* TS 24.008 10.5.3.6 */
enum {
    REJECT_ILLEGAL_MS = 3,
    REJECT_IMSI_UNKNOWN = 4,
    REJECT_IMEI_NOT_ACCEPTED = 5
};

static void tell_ue(const struct network_turn *net, enum call_event_type type, uint8_t cause)
{
    network_send(net, NODE_UE,
                 &(struct call_event){type, net->network->msc.dialog, .cause = cause});
}

/* `cause` is for the answering point, unless it is the one who has ended the call. */
static void clear(const struct network_turn *net, uint8_t cause)
{
    struct msc *msc = &net->network->msc;
    if (cause && msc->state >= MSC_WITH_PSAP) {
        network_send(net, NODE_PSAP,
                     &(struct call_event){PSAP_RELEASE, msc->dialog, .cause = cause});
    }
    network_stop(net, TIMER_NO_ANSWER, MSC_LINE);
    const bool identified = msc->identified;
    memset(msc, 0, sizeof *msc);
    msc->identified = identified;
}

static void reject(const struct network_turn *net, uint8_t cause, const char *reason)
{
    outbox_decide(net->out, "CS call", "refused", reason, "TS 24.008 4.5.1.5");
    tell_ue(net, CS_SERVICE_REJECT, cause);
    clear(net, 0);
}

/* TS 24.008 10.5.4.33: a spare category has no URN, but may have an answering point of its own. */
static void route(const struct network_turn *net)
{
    struct msc *msc = &net->network->msc;
    char urn[URN_SIZE];
    urn_of_cs_categories(msc->categories, urn);
    if (!msc->emergency && !detect_emergency(net, net->cell, msc->number, urn)) {
        tell_ue(net, CS_CONNECT, 0);
        clear(net, 0);
        return;
    }
    struct call_event setup = psap_setup(net, net->cell, urn);
    setup.dialog = msc->dialog;
    psap_decide(net, net->cell, &setup);
    if (msc->emergency) {
        urn_of_categories(msc->categories, CHOOSE_FIRST_CATEGORY, setup.urn);
    }
    setup.categories = msc->categories;
    clear(net, 0);
    msc->dialog = setup.dialog;
    msc->state = MSC_WITH_PSAP;
    psap_send_setup(net, net->cell, &setup);
}

/* Of Annex C only the IMSI counts here: its other two columns are about PS service. */
static bool admits(const struct network_turn *net, bool has_imsi)
{
    const enum regulation regulation = net->plan->cells[net->cell].network.regulation;
    return regulation_admits(regulation_find(regulation, (struct subscriber_validity){INVALID}),
                             has_imsi);
}

/* A call that the UE has made, and that is not over. */
static bool has_own_call(const struct msc *msc)
{
    return msc->state != MSC_IDLE && msc->dialog < CALL_BACK_DIALOGS;
}

static void on_setup(const struct network_turn *net, const struct call_event *setup)
{
    struct msc *msc = &net->network->msc;
    /* As after a combined attach, the packet core vouches for a UE that it has authenticated. */
    const bool vouched = setup->imsi.text[0] ? digits_equal(&setup->imsi, &net->access->imsi)
                                             : net->access->proved_imsi;
    if (has_own_call(msc) && setup->dialog <= msc->dialog) {
        return; /* a repeat, or the late set-up of a call that the UE has given up */
    }
    clear(net, Q850_NORMAL_CLEARING);
    msc->dialog = setup->dialog;
    msc->identified = vouched || (setup->imsi.text[0] && strcmp(setup->imsi.text, NO_IMSI) != 0);
    msc->emergency = setup->type == CS_EMERGENCY_SETUP;
    msc->categories = setup->categories;
    memcpy(msc->number, setup->number, DIALLED_SIZE);
    if (!net->calls->cells[net->cell].cs_calls) {
        outbox_decide(net->out, "CS call", "refused", "network.cs_calls is off",
                      "TS 24.008 5.2.1.2");
        tell_ue(net, CS_RELEASE_COMPLETE, Q850_NO_CIRCUIT);
        clear(net, 0);
    } else if (vouched || (msc->emergency && admits(net, msc->identified))) {
        route(net);
    } else if (!msc->identified) {
        reject(net, REJECT_IMEI_NOT_ACCEPTED,
               msc->emergency ? "the regulation admits no UE without an IMSI"
                              : "an ordinary call needs an IMSI");
    } else {
        msc->state = MSC_AUTHENTICATING;
        msc->challenge.imsi = setup->imsi;
        challenge_ask(net, &msc->challenge, NULL);
    }
}

static void on_authentication(const struct network_turn *net, const struct call_event *event)
{
    struct aka_run *challenge = &net->network->msc.challenge;
    if (event->type == CS_AUTHENTICATION_FAILURE && event->cause == CS_SYNCH_FAILURE) {
        challenge_ask(net, challenge, event->auts);
    } else if (event->type == CS_AUTHENTICATION_RESPONSE &&
               memcmp(event->res, challenge->expected, EAP_RES_SIZE) == 0) {
        route(net);
    } else {
        reject(net, REJECT_ILLEGAL_MS, "the authentication has failed");
    }
}

static void from_ue(const struct network_turn *net, const struct call_event *event)
{
    struct msc *msc = &net->network->msc;
    const bool current = msc->state != MSC_IDLE && event->dialog == msc->dialog;
    if (event->type == CS_SETUP || event->type == CS_EMERGENCY_SETUP) {
        on_setup(net, event);
    } else if (event->type == CS_DISCONNECT || event->type == CS_RELEASE_COMPLETE) {
        if (current) {
            clear(net, event->cause ? event->cause : Q850_NORMAL_CLEARING);
        }
        if (event->type == CS_DISCONNECT) {
            network_send(net, NODE_UE, &(struct call_event){CS_RELEASE_COMPLETE, event->dialog});
        }
    } else if (current && msc->challenge.sent) {
        on_authentication(net, event);
    } else if (current && msc->state == MSC_CALLING_BACK && event->type == CS_CONNECT) {
        msc->state = MSC_ANSWERED;
        network_stop(net, TIMER_NO_ANSWER, MSC_LINE);
        network_send(net, NODE_PSAP, &(struct call_event){PSAP_ANSWER, msc->dialog});
    } else if (current && msc->state == MSC_CALLING_BACK && event->type == CS_ALERTING) {
        network_send(net, NODE_PSAP, &(struct call_event){PSAP_ALERT, msc->dialog});
    }
}

static void call_back(const struct network_turn *net, struct call_event setup)
{
    struct msc *msc = &net->network->msc;
    if (has_own_call(msc) && msc->state >= MSC_WITH_PSAP) {
        psap_refuse_call_back(net, setup.dialog);
        return;
    }
    outbox_decide(net->out, "call-back", msc->identified ? "offered" : "failed",
                  msc->identified ? "the caller gave its IMSI" : "the caller gave no IMSI",
                  "TS 23.167 4.1");
    clear(net, Q850_NORMAL_CLEARING);
    msc->dialog = setup.dialog;
    msc->state = MSC_CALLING_BACK;
    if (!msc->identified) {
        clear(net, Q850_SUBSCRIBER_ABSENT);
        return;
    }
    setup.type = CS_SETUP;
    network_send(net, NODE_UE, &setup);
    network_start(net, TIMER_NO_ANSWER, MSC_LINE, network_duration(net, TIMER_NO_ANSWER));
}

static void from_psap(const struct network_turn *net, struct call_event event)
{
    struct msc *msc = &net->network->msc;
    if (event.type == PSAP_SETUP && event.dialog != msc->dialog) {
        call_back(net, event);
    } else if (msc->state < MSC_WITH_PSAP || event.dialog != msc->dialog) {
        return;
    } else if (event.type == PSAP_RELEASE) {
        tell_ue(net, CS_DISCONNECT, Q850_NORMAL_CLEARING);
        clear(net, 0);
    } else if (msc->state == MSC_WITH_PSAP && event.type == PSAP_ALERT) {
        tell_ue(net, CS_ALERTING, 0);
        network_start(net, TIMER_NO_ANSWER, MSC_LINE, network_duration(net, TIMER_NO_ANSWER));
    } else if (event.type == PSAP_ANSWER) {
        event.type = CS_CONNECT;
        msc->state = MSC_ANSWERED;
        network_stop(net, TIMER_NO_ANSWER, MSC_LINE);
        network_send(net, NODE_UE, &event);
    }
}

void msc_on_signal(const struct network_turn *net, const struct signal *signal)
{
    struct msc *msc = &net->network->msc;
    struct call_event event;
    if (call_event_read(signal, &event)) {
        if (signal->from.kind == NODE_PSAP) {
            from_psap(net, event);
        } else {
            from_ue(net, &event);
        }
    } else if (signal->kind != SIGNAL_VECTOR_ANSWER || msc->state != MSC_AUTHENTICATING ||
               msc->challenge.sent) {
        return;
    } else if (challenge_take(&msc->challenge, signal)) {
        event = challenge_event(&msc->challenge, CS_AUTHENTICATION_REQUEST);
        event.dialog = msc->dialog;
        network_send(net, NODE_UE, &event);
    } else {
        reject(net, REJECT_IMSI_UNKNOWN, "the HSS does not know the IMSI");
    }
}

void msc_on_timer(const struct network_turn *net, struct timer_id timer)
{
    (void)timer;
    tell_ue(net, CS_DISCONNECT, Q850_NO_ANSWER);
    clear(net, Q850_NO_ANSWER);
}
