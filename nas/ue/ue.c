/* Where events enter the UE. Orders from above and timers are handled here. */
#include "nas/ue/ue.h"

#include <string.h>

#include "nas/ue/authentication.h"
#include "nas/ue/challenge.h"
#include "nas/ue/connection.h"
#include "nas/ue/emergency.h"
#include "nas/ue/identity.h"
#include "nas/ue/initiative.h"
#include "nas/ue/procedure.h"
#include "nas/ue/receive.h"
#include "nas/ue/registration.h"
#include "nas/ue/release.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/selection.h"
#include "nas/ue/session.h"
#include "nas/ue/session_hold.h"
#include "nas/ue/session_orders.h"

enum {
    TIMERS_OF_A_SESSION = TIMER_SESSION_RELEASE - TIMER_SESSION_REQUEST + 1,
    TIMERS_FOR_HOLDS = TIMER_SESSION_RETRY - TIMER_SESSION_BACKOFF + 1, /* a hold runs one */
    SINGLE_TIMERS = TIMER_ACCEPT - TIMERS_OF_A_SESSION - TIMERS_FOR_HOLDS
};
_Static_assert(SINGLE_TIMERS + TIMERS_OF_A_SESSION * SESSIONS_MAX + SESSION_HOLDS_MAX <=
                   TIMER_SET_SIZE,
               "all timers of a UE can run at once");

void ue_init(struct ue *ue, const struct ue_settings *settings, uint32_t index, bool has_usim,
             uint64_t seed)
{
    const bool copies_imsi = settings->copies & BIT(COPY_IMSI);
    memset(ue, 0, sizeof *ue);
    ue->system = settings->system;
    ue->random = seed;
    ue->imei = imei_plus(&settings->imei, settings->copies & BIT(COPY_IMEI) ? 0 : index);
    ue->usim.present = has_usim;
    ue->usim.sqn = settings->usim.sqn;
    ue->usim.imsi = digits_plus(&settings->usim.imsi, copies_imsi ? 0 : index);
    if (index < settings->usim.list.count) {
        const struct listed_subscriber *own = &settings->usim.list.items[copies_imsi ? 0 : index];
        ue->usim.imsi = own->imsi;
        ue->usim.sqn = own->sqn ? own->sqn : ue->usim.sqn;
    }
    ue->usim.wrong_key = settings->usim.flaw == USIM_WRONG_KEY ||
                         (index > 0 && copies_imsi && !(settings->copies & BIT(COPY_KEY)));
    if (settings->usim.flaw == USIM_UNKNOWN_IMSI) {
        char *msin = ue->usim.imsi.text + 3 + settings->usim.mnc_length;
        memset(msin, '9', strlen(msin));
    }
    ue->limited_service = settings->limited_service;
    ue->restrictions.plmns.list = settings->usim.forbidden_plmns;
    ue_emergency_session(ue)->kind = SESSION_EMERGENCY;
}

static void power_on(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    ue->stay_detached = ue->cs.stay_detached = false;
    if (ue->state == UE_NULL) {
        ue_camp(turn, ue->coverage.count > 0 ? &ue->coverage.cells[0] : NULL);
        ue_fire(turn, ON_POWER_ON);
    }
}

static void power_off(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    ue_send_switch_off(turn);
    if (ue->state != UE_NULL) {
        ue_fire(turn, ON_POWER_OFF);
    }
    ue_end_registration(turn, "the handset was switched off");
    ue_disconnect(turn, INTERRUPTED);
    ue_reset_restrictions(turn);
    /* TS 24.301 5.3.9 and 5.3.7a: the time spent switched off counts toward these. */
    for (enum timer timer = 0; timer < TIMER_COUNT; timer++) {
        if (timer != TIMER_BACKOFF && timer != TIMER_FORBIDDEN_PLMNS) {
            ue_stop(turn, timer);
        }
    }
    ue_lift_holds(turn, true);
    ue->camped = ue->in_call = false;
}

static void remove_usim(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (!ue->usim.present) {
        return;
    }
    if (ue->in_call && ue_has_session(ue, SESSION_EMERGENCY)) {
        outbox_decide(turn->out, "detach", "after the call", "an emergency call outlasts the USIM",
                      "TS 22.101 13.3");
        ue->registration.emergency_only = ue->detach_wanted = true;
        ue_close_ordinary_sessions(ue, SESSION_ACTIVE_PENDING);
    } else {
        ue_send_switch_off(turn);
        ue_detach_locally(turn, "the USIM was removed");
        ue_forget_identities(turn);
        ue->attempt.cells_tried = 0;
    }
    ue->usim.present = false;
    ue->registration.equivalent_plmns = (struct plmn_list){0}; /* TS 24.301 5.3.4 */
    ue->registration.authenticated = false;
    ue_end_backoff(turn);
    ue_reset_restrictions(turn);
}

static void set_in_call(struct ue_turn *turn, bool in_call)
{
    struct ue *ue = turn->ue;
    if (ue->in_call != in_call) {
        ue->in_call = in_call;
        if (ue->mode == CONNECTION_CONNECTED) {
            ue_signal(turn, SIGNAL_USER_PLANE, (struct bytes){0});
        }
    }
}

static void end_call(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    set_in_call(turn, false);
    ue->cs.fallback = FALLBACK_NONE;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (session->status == REQUEST_PENDING) {
            session->status = REQUEST_NONE;
        }
    }
    if (turn->settings->detach_after_emergency && ue->registration.emergency_only) {
        ue->detach_wanted = true;
    }
}

static void on_order(struct ue_turn *turn, const struct order *order)
{
    struct ue *ue = turn->ue;
    switch (order->kind) {
    case ORDER_POWER_ON:
        power_on(turn);
        break;
    case ORDER_POWER_OFF:
        power_off(turn);
        break;
    case ORDER_INSERT_USIM:
        if (!ue->usim.present) {
            ue->usim.present = true;
            ue->detach_wanted = ue->registration.emergency_only;
        }
        break;
    case ORDER_REMOVE_USIM:
        remove_usim(turn);
        break;
    case ORDER_DETACH:
        ue->stay_detached = ue->detach_wanted = true;
        break;
    case ORDER_CS_DETACH:
        ue->cs.stay_detached = true;
        ue->cs.retrying = false;
        break;
    case ORDER_CS_FALLBACK:
    case ORDER_CS_FALLBACK_EMERGENCY:
        ue->cs.fallback = FALLBACK_WANTED;
        ue->cs.fallback_type =
            order->kind == ORDER_CS_FALLBACK ? SERVICE_CS_FALLBACK : SERVICE_CS_FALLBACK_EMERGENCY;
        break;
    case ORDER_LOSE_RADIO_LINK:
        ue_lose_connection(turn, FAILED_ATTEMPT);
        break;
    case ORDER_OPEN_EMERGENCY_SESSION:
    case ORDER_EMERGENCY_FALLBACK:
        ue_open_session(turn, SESSION_EMERGENCY, NULL, PDN_UNSTATED);
        ue->attempt.fallback_ordered = order->kind == ORDER_EMERGENCY_FALLBACK;
        ue_begin_emergency(turn);
        break;
    case ORDER_OPEN_ORDINARY_SESSION:
        ue_open_session(turn, SESSION_ORDINARY, order->apn, order->pdn_type);
        break;
    case ORDER_CLOSE_EMERGENCY_SESSION:
        ue_close_sessions(turn, SESSION_EMERGENCY, NULL);
        break;
    case ORDER_CLOSE_ORDINARY_SESSION:
        ue_close_sessions(turn, SESSION_ORDINARY, order->apn);
        break;
    case ORDER_CALL_STARTED:
        set_in_call(turn, true);
        break;
    case ORDER_SEND_LPP: /* TS 24.301 5.6.4.2, TS 24.501 5.4.5.2.2 c */
        if (ue->mode != CONNECTION_IDLE) {
            ue_send(turn, &(struct nas_content){.mobility = {.kind = MESSAGE_LPP_TRANSPORT,
                                                             .lpp = order->lpp,
                                                             .routing = order->routing}});
        }
        break;
    case ORDER_CALL_ENDED:
        end_call(turn);
        break;
    default:
        break;
    }
}

static void on_periodic_timer(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    if (ue->registration.emergency_only) {
        outbox_decide(turn->out, "periodic update", "no",
                      "an emergency-attached UE detaches locally instead",
                      CLAUSE(ue->system, "4.7.2.2", "5.3.5", "5.3.7"));
        ue_detach_locally(turn, "the periodic timer expired");
    } else {
        ue->periodic_due = true;
    }
}

static void on_timer(struct ue_turn *turn, struct timer_id expired)
{
    switch (expired.timer) {
    case TIMER_ATTACH:
    case TIMER_UPDATE:
    case TIMER_SERVICE:
    case TIMER_CS_FALLBACK:
    case TIMER_DETACH:
        ue_on_guard_expiry(turn);
        break;
    case TIMER_LONG_RETRY:
        turn->ue->attempts = 0;
        break;
    case TIMER_PERIODIC:
        on_periodic_timer(turn);
        break;
    case TIMER_CHALLENGE_KEPT:
        turn->ue->challenge.answered = false;
        break;
    case TIMER_MAC_FAILURE:
    case TIMER_SYNCH_FAILURE:
        ue_on_authentication_timeout(turn);
        break;
    case TIMER_RELEASE_WAIT:
        ue_disconnect(turn, FAILED_ATTEMPT);
        break;
    case TIMER_HANDOVER:
        ue_lose_connection(turn, INTERRUPTED);
        break;
    case TIMER_SESSION_REQUEST:
    case TIMER_SESSION_RELEASE:
        ue_on_session_timer(turn, expired);
        break;
    case TIMER_SESSION_BACKOFF:
    case TIMER_SLICE_DNN_BACKOFF:
    case TIMER_SLICE_BACKOFF:
    case TIMER_SESSION_RETRY:
        ue_on_hold_timer(turn->ue, expired);
        break;
    default:
        ue_lift_restrictions(turn, expired.timer);
        break;
    }
}

struct ue_notice ue_handle(struct ue *ue, const struct ue_settings *settings,
                           const struct event *event, uint64_t now, struct outbox *out)
{
    struct ue_turn turn = {.ue = ue, .settings = settings, .now = now, .out = out};
    struct timer_id expired;
    switch (event->kind) {
    case EVENT_SIGNAL:
        ue_on_signal(&turn, event->signal, event->reading);
        break;
    case EVENT_ORDER:
        on_order(&turn, event->order);
        break;
    case EVENT_COVERAGE:
        ue_on_coverage(&turn, event->coverage);
        break;
    case EVENT_ACCESS:
        break;
    case EVENT_WAKE:
        while (event->wake_key == 0 && timer_take_expired(&ue->timers, now, out, &expired)) {
            on_timer(&turn, expired);
        }
        break;
    }
    ue_take_initiative(&turn);
    timer_ask_wake(&ue->timers, 0, out);
    return turn.notice;
}

enum aka_result ue_answer_challenge(struct ue *ue, const struct ue_settings *settings,
                                    const uint8_t *rand, const uint8_t *autn,
                                    struct aka_outcome *outcome, uint8_t *auts)
{
    /* EAP-AKA takes a quintet, as UMTS does. */
    const struct aka_binding binding = {.system = SYSTEM_GPRS, .imsi = &ue->usim.imsi};
    const struct subscriber_keys keys = ue_usim_keys(ue, settings);
    return aka_answer(&keys, &binding, &ue->usim.sqn, rand, autn, outcome, auts);
}

void ue_forget_clock(struct ue *copy, struct outlook outlook)
{
    timer_forget_clock(&copy->timers, outlook);
}
