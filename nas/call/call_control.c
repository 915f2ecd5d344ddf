/* A call from the dial to its end, and its one row in the trace. */
#include <stdio.h>
#include <string.h>

#include "nas/call/handset_turn.h"
#include "nas/call/recognition.h"
#include "nas/call/urn.h"

void call_fire(struct handset_turn *turn, enum call_trigger trigger)
{
    struct handset *handset = turn->handset;
    handset->call.state =
        machine_fire(&call_machine, turn->nas.system, handset->call.state, trigger, turn->out);
}

static const char *kept(struct outbox *out, const char *text)
{
    return text && text[0] ? outbox_format(out, "%s", text) : NULL;
}

/* In CS only the categories are sent, and the first of them routes the call. */
static const char *urn_as_sent(const struct call *call, bool in_cs, struct outbox *out)
{
    char urn[URN_SIZE];
    memcpy(urn, call->urn, URN_SIZE);
    if (in_cs && strcmp(urn, SOS_URN) != 0) {
        urn_of_categories(call->categories, CHOOSE_FIRST_CATEGORY, urn);
    } else if (!in_cs && call->test) {
        urn_format_test(call->urn, urn);
    }
    return kept(out, urn);
}

static void record(const struct handset_turn *turn, const struct call *call, bool connected,
                   const char *psap, const char *reason)
{
    struct outbox *out = turn->out;
    const bool tried = call->attempts > 0;
    const bool in_cs = tried && call->domain == DOMAIN_CS;
    const bool emergency = call->urn[0] && !(in_cs && call->ordinary_in_cs);
    if (!outbox_wants(out, RECORD_CALL)) {
        return;
    }
    const struct call_record row = {
        .dialled = kept(out, call->dialled),
        .emergency = emergency,
        .urn = emergency ? urn_as_sent(call, in_cs, out) : NULL,
        .domain = tried ? domain_names[call->domain] : NULL,
        .system = tried && call->domain != DOMAIN_WLAN ? system_names[call->system] : NULL,
        .ims_registered = call->registered,
        .attempts = call->attempts,
        .psap = kept(out, psap),
        .connected = connected,
        .reason = reason,
        .setup_ms = connected ? turn->now - call->dialled_at : NO_TIME,
    };
    outbox_record(out, &(struct record){.kind = RECORD_CALL, .call = row});
}

static struct recognition recognise(const struct handset_turn *turn, const struct order *order)
{
    const struct handset *handset = turn->handset;
    const struct plmn home = handset_home(turn);
    const struct plmn last = turn->nas.last_cell->area.plmn;
    const struct number_sources sources = {
        .settings = turn->settings,
        .rules = turn->ue_settings->rules,
        .system = last.mnc_length ? turn->nas.system : SYSTEM_EPS,
        .has_usim = turn->nas.has_usim,
        .home = home,
        .serving = last.mnc_length ? last : home,
        .plain = local_numbers_entries(&handset->numbers, LIST_PLAIN, last),
        .extended = local_numbers_entries(&handset->numbers, LIST_EXTENDED, last),
    };
    return order->kind == ORDER_DIAL ? recognise_dialled(order->dialled, &sources, turn->out)
                                     : recognise_button(order->categories, &sources, turn->out);
}

/* Why the call cannot even begin, or NULL. An emergency displaces an ordinary call. */
static const char *obstacle(const struct handset_turn *turn, const struct call *call,
                            const struct order *order)
{
    const struct call *current = &turn->handset->call;
    if (!turn->nas.powered) {
        return "the handset is switched off";
    }
    if (order->kind == ORDER_DIAL && dial_string_read(order->dialled).form == DIAL_INVALID) {
        return "it is not a number, a tel or SIP URI, or an emergency service URN";
    }
    if (current->state != CALL_NONE &&
        ((current->emergency && !current->incoming) || !call->emergency)) {
        return "another call is in progress";
    }
    return NULL;
}

void call_dial(struct handset_turn *turn, const struct order *order)
{
    const struct recognition recognition = recognise(turn, order);
    struct call call;
    memset(&call, 0, sizeof call);
    call.dialled_at = turn->now;
    call.emergency =
        recognition.emergency || (turn->settings->quirks & BIT(QUIRK_CALL_ON_EMERGENCY_SESSION));
    call.test = recognition.test || turn->settings->test_calls;
    call.emergency_number = recognition.emergency_in_cs;
    call.ordinary_in_cs = !recognition.emergency_in_cs;
    call.categories = recognition.categories;
    memcpy(call.urn, recognition.urn, URN_SIZE);
    snprintf(call.dialled, DIALLED_SIZE, "%s", order->kind == ORDER_DIAL ? order->dialled : "");
    const char *refusal = obstacle(turn, &call, order);
    if (refusal) {
        record(turn, &call, false, NULL, refusal);
        return;
    }
    call_end(turn, "an emergency call took its place");
    turn->handset->agent.has_dialled = true;
    memcpy(&turn->handset->call, &call, sizeof call);
    call_fire(turn, ON_DIAL);
}

void call_answered(struct handset_turn *turn, const char *psap, const char *remark)
{
    struct handset *handset = turn->handset;
    timer_stop(&handset->timers, TIMER_CALL_ACCESS, turn->out);
    call_fire(turn, ON_ANSWER);
    record(turn, &handset->call, true, psap, remark);
    registration_refresh_if_due(turn);
}

void call_take_incoming(struct handset_turn *turn, enum domain domain, uint32_t dialog)
{
    struct call *call = &turn->handset->call;
    call->incoming = true;
    call->domain = domain;
    call->dialog = dialog;
    outbox_decide(turn->out, "incoming call", "answered", "no other call is in progress",
                  "TS 23.167 4.1");
    call_fire(turn, ON_CALLED);
}

void call_end(struct handset_turn *turn, const char *reason)
{
    struct handset *handset = turn->handset;
    struct call *call = &handset->call;
    if (call->state == CALL_NONE) {
        return;
    }
    if (call->state == CALL_ANSWERED) {
        outbox_decide(turn->out, "call", "ended", reason, "TS 23.167 7.1.1");
    } else {
        record(turn, call, false, NULL, reason);
    }
    attempt_abandon(turn);
    attempt_release_nas(turn);
    const struct ims_binding *binding = &handset->bindings[SESSION_EMERGENCY];
    /* No registration will expire and end this session or tunnel later. */
    if (!binding->registered && (binding->wlan || (call->emergency && call->registered))) {
        ims_release(turn, SESSION_EMERGENCY);
    }
    call_fire(turn, ON_CALL_OVER);
    memset(call, 0, sizeof *call);
}
