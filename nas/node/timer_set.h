/*
 * The running timers of one UE or one context. They live in the node's own state, which asks to be
 * woken for the earliest only, so stopping a timer never has to reach the event queue.
 */
#ifndef NAS_NODE_TIMER_SET_H
#define NAS_NODE_TIMER_SET_H

#include "nas/node/outbox.h"
#include "nas/system/timers.h"

enum {
    /* Each owner of a set asserts that all the timers which it can name fit at once. */
    TIMER_SET_SIZE = 34
};

struct running_timer {
    uint64_t deadline;
    uint32_t duration_ms;
    uint16_t timer;  /* enum timer */
    uint8_t session; /* the node's number for the session that it runs for, or 0 */
    uint8_t system;  /* enum system: it keeps the name that it was started under */
};

/* All zero: empty. */
struct timer_set {
    uint64_t running[(TIMER_COUNT + 63) / 64]; /* bit n: timer n, for any session */
    uint64_t wake_at; /* the earliest wake asked for that has not come; 0 if none */
    uint64_t count;
    struct running_timer items[TIMER_SET_SIZE]; /* earliest first; the rest stay zero */
};

static inline bool timer_running(const struct timer_set *set, enum timer timer)
{
    return (set->running[timer / 64] >> timer % 64 & 1) != 0;
}

/* BIT(enum node_kind) of the nodes that run it. */
uint32_t timer_nodes(enum timer timer);

/* Whether one of them guards a request that has had no answer yet. */
bool timer_awaits_answer(const struct timer_set *set);

/* A timer of session management runs once for each session. Any other has the session 0. */
struct timer_id {
    enum timer timer;
    uint8_t session;
};

/* Restarts the timer if it runs. One that the system does not have is not started. */
void timer_start_id(struct timer_set *set, struct timer_id id, enum system system,
                    uint32_t duration_ms, uint64_t now, struct outbox *out);

/* Returns whether it was running. */
bool timer_stop_id(struct timer_set *set, struct timer_id id, struct outbox *out);

static inline void timer_start(struct timer_set *set, enum timer timer, enum system system,
                               uint32_t duration_ms, uint64_t now, struct outbox *out)
{
    timer_start_id(set, (struct timer_id){timer}, system, duration_ms, now, out);
}

static inline bool timer_stop(struct timer_set *set, enum timer timer, struct outbox *out)
{
    return timer_running(set, timer) && timer_stop_id(set, (struct timer_id){timer}, out);
}

void timer_stop_all(struct timer_set *set, struct outbox *out);

/* How long it has run; 0 if it does not. */
uint64_t timer_elapsed(const struct timer_set *set, struct timer_id id, uint64_t now);

/* On a wake: takes the next timer that is due, or returns false. */
bool timer_take_expired(struct timer_set *set, uint64_t now, struct outbox *out,
                        struct timer_id *id);

/* After every event: asks for a wake unless an early enough one is on its way. */
void timer_ask_wake(struct timer_set *set, uint32_t key, struct outbox *out);

/* When the first one expires, or NO_TIME. */
static inline uint64_t timer_next(const struct timer_set *set)
{
    return set->count > 0 ? set->items[0].deadline : NO_TIME;
}

/* The stretch of time within which two states that are compared must do the same. */
struct outlook {
    uint64_t now;
    uint64_t horizon;
};

/* 0 for what is past, and NO_TIME for all that lies beyond the horizon. */
static inline uint64_t time_until(uint64_t at, struct outlook outlook)
{
    return at > outlook.horizon ? NO_TIME : at > outlook.now ? at - outlook.now : 0;
}

/* Puts time_until in place of each deadline. The set can then be compared, but not run. */
void timer_forget_clock(struct timer_set *set, struct outlook outlook);

#endif
