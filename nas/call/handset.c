/* Hands each event to NAS or to the call layer, and lets the call follow what has changed. */
#include <string.h>

#include "nas/call/handset_turn.h"
#include "nas/location/message.h"
#include "nas/ue/challenge.h"

uint64_t handset_next_timer(const struct handset *handset)
{
    const uint64_t nas = timer_next(ue_status(&handset->ue).timers);
    return timer_next(&handset->timers) < nas ? timer_next(&handset->timers) : nas;
}

void handset_forget_clock(struct handset *copy, struct outlook outlook)
{
    timer_forget_clock(&copy->timers, outlook);
    ue_forget_clock(&copy->ue, outlook);
    copy->call.dialled_at = 0; /* only the trace reads it */
    for (size_t kind = 0; kind < SESSION_KINDS; kind++) {
        uint64_t *refresh_at = &copy->agent.refresh_at[kind];
        if (*refresh_at) {
            const uint64_t left_ms = time_until(*refresh_at, outlook);
            *refresh_at = left_ms == NO_TIME ? NO_TIME : 1 + left_ms;
        }
    }
}

const struct ims_binding *handset_binding_in_use(const struct handset *handset)
{
    const struct ims_binding *emergency = &handset->bindings[SESSION_EMERGENCY];
    const struct ims_binding *ordinary = &handset->bindings[SESSION_ORDINARY];
    if (handset->call.state >= CALL_REGISTERING && handset->call.domain != DOMAIN_CS) {
        return handset->call.emergency ? emergency : ordinary;
    }
    return emergency->registered || !ordinary->address ? emergency : ordinary;
}

bool handset_busy(const struct handset *handset)
{
    return handset_calling(handset) || timer_awaits_answer(ue_status(&handset->ue).timers) ||
           sip_busy(&handset->sip);
}

struct plmn handset_home(const struct handset_turn *turn)
{
    return turn->nas.imsi ? plmn_of_imsi(turn->nas.imsi, turn->ue_settings->usim.mnc_length)
                          : (struct plmn){0};
}

uint32_t handset_timer_default(const struct handset_turn *turn, enum timer timer)
{
    return timer_duration(&turn->ue_settings->timers, timer, turn->nas.system);
}

void handset_start_timer(struct handset_turn *turn, enum timer timer, uint32_t duration_ms)
{
    timer_start(&turn->handset->timers, timer, turn->nas.system, duration_ms, turn->now, turn->out);
}

enum aka_result handset_answer_challenge(struct handset_turn *turn, bool ims, const uint8_t *rand,
                                         const uint8_t *autn, uint8_t res[EAP_RES_SIZE],
                                         uint8_t auts[AUTS_SIZE])
{
    static const uint8_t no_key[KEY_SIZE];
    const struct call_settings *settings = turn->settings;
    const bool own_key = memcmp(settings->isim_k, no_key, KEY_SIZE) != 0;
    struct aka_outcome outcome;
    enum aka_result result = AKA_MAC_FAILURE;
    if (ims && (own_key || settings->isim_sqn)) {
        struct subscriber_keys keys = ue_usim_keys(&turn->handset->ue, turn->ue_settings);
        uint64_t *sqn = &turn->handset->agent.isim_sqn;
        if (own_key) {
            memcpy(keys.k, settings->isim_k, KEY_SIZE);
        }
        *sqn = *sqn ? *sqn : settings->isim_sqn;
        result = aka_answer(&keys, &(struct aka_binding){.system = SYSTEM_GPRS}, sqn, rand, autn,
                            &outcome, auts);
    } else {
        result =
            ue_answer_challenge(&turn->handset->ue, turn->ue_settings, rand, autn, &outcome, auts);
    }
    if (result == AKA_OK) {
        memcpy(res, outcome.res, EAP_RES_SIZE);
        res[0] ^= (settings->quirks & BIT(QUIRK_WRONG_RESPONSE)) != 0;
    }
    return result;
}

void handset_tell_nas(struct handset_turn *turn, const struct event *event)
{
    struct handset *handset = turn->handset;
    const struct ue_notice notice =
        ue_handle(&handset->ue, turn->ue_settings, event, turn->now, turn->out);
    turn->nas = ue_status(&handset->ue);
    const struct cell_info *cell = turn->nas.cell;
    if (!cell) {
        return;
    }
    if (notice.lpp.length > 0) {
        location_on_lpp(turn, notice.lpp, notice.routing);
    }
    local_numbers_enter(&handset->numbers, cell->area.plmn, turn->out);
    if (notice.accepted) {
        local_numbers_accept(&handset->numbers, LIST_PLAIN, notice.emergency_numbers,
                             cell->area.plmn, cell->system, turn->out);
        local_numbers_accept(&handset->numbers, LIST_EXTENDED, notice.extended_emergency_numbers,
                             cell->area.plmn, cell->system, turn->out);
    }
}

void handset_order_nas(struct handset_turn *turn, enum order_kind kind)
{
    handset_tell_nas(turn, &(struct event){.kind = EVENT_ORDER, .order = &(struct order){kind}});
}

static void on_order(struct handset_turn *turn, const struct event *event)
{
    struct handset *handset = turn->handset;
    const enum order_kind kind = event->order->kind;
    if (kind == ORDER_DIAL || kind == ORDER_EMERGENCY_BUTTON) {
        call_dial(turn, event->order);
        return;
    }
    if (kind == ORDER_HANG_UP) {
        call_end(turn, "the user hung up");
        return;
    }
    if (kind == ORDER_POWER_OFF) {
        call_end(turn, "the handset was switched off");
        registration_end(turn, "the handset was switched off");
        local_numbers_erase(&handset->numbers, "the handset was switched off", turn->nas.system,
                            turn->out);
    } else if (kind == ORDER_REMOVE_USIM && turn->nas.has_usim) {
        if (!handset->call.emergency) {
            call_end(turn, "the USIM was removed");
        }
        registration_end(turn, "the USIM was removed");
        local_numbers_erase(&handset->numbers, "the USIM was removed", turn->nas.system, turn->out);
    } else if ((kind == ORDER_DETACH || kind == ORDER_CLOSE_ORDINARY_SESSION) &&
               !handset->bindings[SESSION_ORDINARY].wlan) {
        registration_end(turn, "its session is about to be closed");
    }
    handset_tell_nas(turn, event);
}

static void on_wake(struct handset_turn *turn)
{
    struct timer_id expired;
    while (timer_take_expired(&turn->handset->timers, turn->now, turn->out, &expired)) {
        if (expired.timer != TIMER_CALL_ACCESS) {
            ims_on_timer(turn, expired);
        } else if (turn->handset->call.state == CALL_SELECTING_DOMAIN) {
            call_end(turn, "the attach or update did not end in time");
        } else {
            attempt_failed(turn, "the network did not answer in time");
        }
    }
    registration_refresh_if_due(turn);
}

static void on_call_signal(struct handset_turn *turn, const struct signal *signal)
{
    struct call_event event;
    if (signal->kind == SIGNAL_SIP) {
        ims_on_message(turn, signal->payload, call_signal_over_wlan(signal));
    } else if (!call_event_read(signal, &event)) {
        return;
    } else if (signal->from.kind == NODE_EPDG) {
        tunnel_on_event(turn, &event);
    } else {
        cs_on_event(turn, signal->from.cell, &event);
    }
}

static bool binding_holds(const struct handset_turn *turn, enum session_kind kind)
{
    const struct handset *handset = turn->handset;
    const struct ims_binding *binding = &handset->bindings[kind];
    if (binding->wlan) {
        return turn->nas.powered && turn->settings->wlan_available &&
               (turn->nas.has_usim || handset->call.state != CALL_NONE);
    }
    const struct session_outcome session = ue_session_outcome(&handset->ue, kind);
    return session.active && session.address == binding->address;
}

static void lose_path(struct handset_turn *turn, const char *reason)
{
    if (turn->handset->call.state == CALL_ANSWERED) {
        call_end(turn, reason);
    } else {
        attempt_allow_repeat(turn, true);
        attempt_failed(turn, reason);
    }
}

/* SIP rides out a gap in coverage, unless an emergency has WLAN to turn to. */
static bool ends_with_coverage(const struct handset_turn *turn)
{
    const struct call *call = &turn->handset->call;
    if (call->domain == DOMAIN_CS) {
        return call->state >= CALL_CS_SETUP;
    }
    return call->domain == DOMAIN_PS && call->emergency &&
           (call->state == CALL_REGISTERING || call->state == CALL_INVITING) &&
           turn->settings->wlan_available && turn->nas.usim_valid &&
           !(call->failed_domains & BIT(DOMAIN_WLAN));
}

static void follow_bindings(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    const struct call *call = &handset->call;
    for (enum session_kind kind = SESSION_ORDINARY; kind < SESSION_KINDS; kind++) {
        if (handset->bindings[kind].address && !binding_holds(turn, kind)) {
            const bool wlan = handset->bindings[kind].wlan;
            const bool in_use = call->state >= CALL_REGISTERING && call->domain != DOMAIN_CS &&
                                kind == call_session_kind(call);
            ims_unbind(turn, kind);
            if (in_use) {
                lose_path(turn, wlan ? "WLAN was lost" : "the session was lost");
            }
        }
    }
    if (!turn->nas.cell && ends_with_coverage(turn)) {
        lose_path(turn, "coverage was lost");
    }
    /* NAS keeps the session, but has given up bringing its user plane back. */
    if (call->domain == DOMAIN_PS && call->state >= CALL_REGISTERING &&
        ue_session_outcome(&handset->ue, call_session_kind(call)).status == REQUEST_FAILED) {
        lose_path(turn, "the connection could not be restored");
    }
}

static void follow_opening(struct handset_turn *turn)
{
    const struct session_outcome session =
        ue_session_outcome(&turn->handset->ue, call_session_kind(&turn->handset->call));
    if (session.status == REQUEST_MET) {
        ims_begin(turn,
                  (struct ims_binding){session.address, session.has_ipv4 ? session.pcscf : 0});
    } else if (session.status != REQUEST_PENDING) {
        attempt_failed(turn, session.failure ? session.failure : "the session was closed");
    }
}

/* Returns whether the call has moved on, so that it is worth looking again. */
static bool follow_session(struct handset_turn *turn)
{
    const struct call *call = &turn->handset->call;
    const enum call_state before = call->state;
    if (before == CALL_SELECTING_DOMAIN) {
        attempt_next(turn);
    } else if (before == CALL_CS_SETUP) {
        attempt_follow_cs_fallback(turn);
    } else if (before == CALL_OPENING_SESSION) {
        follow_opening(turn);
    }
    return call->state != before;
}

/* A wake replaces the one before it, so only the earliest may be asked for. */
static void ask_wake(struct handset_turn *turn)
{
    const uint64_t refresh_at =
        turn->handset->agent.refresh_at[call_session_kind(&turn->handset->call)];
    timer_ask_wake(&turn->handset->timers, CALL_WAKE_KEY, turn->out);
    if (refresh_at > turn->now && refresh_at < turn->handset->timers.wake_at) {
        turn->handset->timers.wake_at = refresh_at;
        outbox_wake(turn->out, refresh_at, CALL_WAKE_KEY);
    }
}

void handset_handle(struct handset *handset, const struct ue_settings *ue_settings,
                    const struct call_settings *call_settings, const struct event *event,
                    uint64_t now, struct outbox *out)
{
    struct handset_turn turn = {handset, ue_settings, call_settings,
                                now,     out,         ue_status(&handset->ue)};
    turn.sip = (struct sip_turn){&handset->sip,
                                 &handset->timers,
                                 &ue_settings->timers,
                                 turn.nas.system,
                                 now,
                                 out,
                                 &agent_user,
                                 &turn};
    if (event->kind == EVENT_ORDER) {
        on_order(&turn, event);
    } else if (event->kind == EVENT_WAKE && event->wake_key == CALL_WAKE_KEY) {
        on_wake(&turn);
    } else if (event->kind == EVENT_SIGNAL &&
               (event->signal->kind == SIGNAL_SIP || event->signal->kind == SIGNAL_CALL)) {
        on_call_signal(&turn, event->signal);
    } else if (event->kind == EVENT_SIGNAL && signal_is_supl(event->signal->kind)) {
        location_on_supl(&turn, event->signal);
    } else {
        handset_tell_nas(&turn, event);
    }
    do {
        follow_bindings(&turn);
    } while (follow_session(&turn));
    ask_wake(&turn);
}
