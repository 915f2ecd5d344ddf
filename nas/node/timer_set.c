#include "nas/node/timer_set.h"

static void record(const struct running_timer *item, enum timer_event event, struct outbox *out)
{
    if (outbox_wants(out, RECORD_TIMER)) {
        const char *name = timer_rows[item->timer].name[item->system];
        outbox_record(
            out, &(struct record){.kind = RECORD_TIMER, .timer = {name, event, item->duration_ms}});
    }
}

static void remove_at(struct timer_set *set, size_t place)
{
    const enum timer timer = set->items[place].timer;
    const bool of_a_session = set->items[place].session != 0;
    set->count--;
    for (size_t i = place; i < set->count; i++) {
        set->items[i] = set->items[i + 1];
    }
    set->items[set->count] = (struct running_timer){0};
    for (size_t i = 0; of_a_session && i < set->count; i++) {
        if (set->items[i].timer == timer) {
            return;
        }
    }
    set->running[timer / 64] &= ~(UINT64_C(1) << timer % 64);
}

uint32_t timer_nodes(enum timer timer)
{
    switch (timer) {
    case TIMER_SIP_RETRANSMIT:
    case TIMER_SIP_TRANSACTION:
        return BIT(NODE_UE) | BIT(NODE_PCSCF);
    case TIMER_SIP_TRYING:
        return BIT(NODE_PCSCF);
    case TIMER_NO_ANSWER:
        return BIT(NODE_PCSCF) | BIT(NODE_MSC);
    case TIMER_PSAP_RINGING:
        return BIT(NODE_PSAP);
    case TIMER_LOCATION_ANSWER:
        return BIT(NODE_GMLC);
    case TIMER_LPP_ANSWER:
        return BIT(NODE_LOCATION_SERVER) | BIT(NODE_SLP);
    default:
        return timer >= TIMER_ACCEPT && timer < TIMER_CALL_ACCESS ? BIT(NODE_SERVING)
                                                                  : BIT(NODE_UE);
    }
}

bool timer_awaits_answer(const struct timer_set *set)
{
    static const enum timer guards[] = {
        TIMER_ATTACH,          TIMER_UPDATE,        TIMER_SERVICE,         TIMER_DETACH,
        TIMER_MAC_FAILURE,     TIMER_SYNCH_FAILURE, TIMER_SESSION_REQUEST, TIMER_SESSION_RELEASE,
        TIMER_HANDOVER,        TIMER_ACCEPT,        TIMER_AUTHENTICATION,  TIMER_IDENTITY,
        TIMER_NETWORK_DETACH,  TIMER_CONFIGURATION, TIMER_PAGING,          TIMER_ACTIVATE,
        TIMER_DEACTIVATE,      TIMER_CORE_ANSWER,   TIMER_GATEWAY_ANSWER,  TIMER_MODIFY,
        TIMER_ESM_INFORMATION, TIMER_CS_FALLBACK,   TIMER_SIP_TRANSACTION};
    for (size_t i = 0; i < COUNT_OF(guards); i++) {
        if (timer_running(set, guards[i])) {
            return true;
        }
    }
    return false;
}

/* Its index in `items`, or `count` if it does not run. */
static size_t place_of(const struct timer_set *set, struct timer_id id)
{
    size_t place = timer_running(set, id.timer) ? 0 : set->count;
    while (place < set->count &&
           (set->items[place].timer != id.timer || set->items[place].session != id.session)) {
        place++;
    }
    return place;
}

void timer_start_id(struct timer_set *set, struct timer_id id, enum system system,
                    uint32_t duration_ms, uint64_t now, struct outbox *out)
{
    if (!timer_rows[id.timer].name[system]) {
        return;
    }
    const size_t earlier = place_of(set, id);
    if (earlier < set->count) {
        remove_at(set, earlier);
    }
    if (set->count == TIMER_SET_SIZE) {
        out->overflowed = true;
        return;
    }
    const struct running_timer item = {now + duration_ms, duration_ms, (uint16_t)id.timer,
                                       id.session, (uint8_t)system};
    size_t place = set->count++;
    for (; place > 0 && set->items[place - 1].deadline > item.deadline; place--) {
        set->items[place] = set->items[place - 1];
    }
    set->items[place] = item;
    set->running[id.timer / 64] |= UINT64_C(1) << id.timer % 64;
    record(&item, TIMER_STARTED, out);
}

bool timer_stop_id(struct timer_set *set, struct timer_id id, struct outbox *out)
{
    const size_t place = place_of(set, id);
    if (place == set->count) {
        return false;
    }
    record(&set->items[place], TIMER_STOPPED, out);
    remove_at(set, place);
    return true;
}

uint64_t timer_elapsed(const struct timer_set *set, struct timer_id id, uint64_t now)
{
    const size_t place = place_of(set, id);
    if (place == set->count) {
        return 0;
    }
    const struct running_timer *item = &set->items[place];
    return now + item->duration_ms - item->deadline;
}

void timer_stop_all(struct timer_set *set, struct outbox *out)
{
    while (set->count > 0) {
        record(&set->items[0], TIMER_STOPPED, out);
        remove_at(set, 0);
    }
}

bool timer_take_expired(struct timer_set *set, uint64_t now, struct outbox *out,
                        struct timer_id *id)
{
    if (set->wake_at <= now) {
        set->wake_at = 0;
    }
    if (set->count == 0 || set->items[0].deadline > now) {
        return false;
    }
    *id = (struct timer_id){set->items[0].timer, set->items[0].session};
    record(&set->items[0], TIMER_EXPIRED, out);
    remove_at(set, 0);
    return true;
}

void timer_ask_wake(struct timer_set *set, uint32_t key, struct outbox *out)
{
    if (set->count > 0 && (set->wake_at == 0 || set->items[0].deadline < set->wake_at)) {
        set->wake_at = set->items[0].deadline;
        outbox_wake(out, set->wake_at, key);
    }
}

void timer_forget_clock(struct timer_set *set, struct outlook outlook)
{
    set->wake_at = 0;
    for (size_t i = 0; i < set->count; i++) {
        set->items[i].deadline = time_until(set->items[i].deadline, outlook);
    }
}
