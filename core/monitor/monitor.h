/*
 * The rules that must hold in every run, judged from the messages of one UE. A side is judged by
 * what it sent after what had reached it, so a fault on the link is never held against it. See
 * docs/monitors.md.
 */
#ifndef CORE_MONITOR_MONITOR_H
#define CORE_MONITOR_MONITOR_H

#include "core/monitor/rules.h"
#include "core/monitor/state.h"
#include "nas/network/plan.h"
#include "nas/system/reading.h"

enum passage {
    PASSAGE_SENT,    /* once for all that a node sends, whatever the link then does with it */
    PASSAGE_ARRIVED, /* once for each copy that is delivered as it was sent, before the step */
    PASSAGE_FORGED,  /* in place of that, for one that is corrupted or injected */
};

/* What one who has the subscriber's keys makes of the responses to the last challenge. */
enum response_check {
    CHECK_NO_KEYS,
    CHECK_KEYS_UNFIT,
    CHECK_NO_CHALLENGE, /* the one that was answered is not in the capture */
    CHECK_UNCLEAR,      /* it has no RAND and AUTN to check by, as in EAP or for a SIM */
    CHECK_LATER,        /* it depends on the serving PLMN, which the accept may show */
    CHECK_WRONG,
    CHECK_RIGHT
};

/* Who is watching, and where the violations go. */
struct watch {
    const struct network_plan *plan; /* as it is now; NULL for a capture */
    bool outside_network;            /* the plan says what is expected of it, not how it is built */
    bool any_regulation;             /* the plan's is not expected of it */
    bool moves_after_accept;         /* its order to fall back may follow a SERVICE ACCEPT */
    bool forced_reject;              /* the scenario has told the node to reject this request */
    uint32_t ue;                     /* from 1 */
    uint64_t time_ms;
    /* The record lasts for the call alone. */
    void (*report)(void *context, const struct record *violation);
    void *context;
    struct nas_reading *reading; /* optional: gets what is read from a NAS message */
    struct tally *tally;         /* optional: counts what was judged, and what could not be */
    /* With no plan, these say what is known: */
    enum system system;
    const enum regulation *regulation; /* may be NULL */
    bool hides_fallback;               /* an order to move the UE would not be on show */
    /* and these tell of this message: */
    enum response_check response;
    enum finding unread;       /* why it has no `plain` */
    bool ordered;              /* see monitor_sees_order */
    bool passed_over;          /* an optional IE of it is malformed */
    bool hides_protection;     /* it may have been logged without its security header */
    bool stripped_protection;  /* it is known to have been */
    bool continues_connection; /* it is known not to be the first of a connection */
};

/*
 * `struct monitor` is a plain value, one a UE, and all zero at the start. Give it every signal of
 * that UE, of any kind. A NAS signal is read from `plain`, which is empty if nobody can read it.
 */
void monitor_signal(struct monitor *monitor, const struct watch *watch, const struct signal *signal,
                    enum passage passage);

/*
 * Whether the network sends this reject or detach because of a step of the scenario, which nothing
 * on the wire shows. Ask before the signal is given as sent.
 */
bool monitor_sees_order(const struct monitor *monitor, const struct watch *watch,
                        const struct signal *signal);

/* Tells of an order: the UE forgets some things with no word, and the network obeys blamelessly. */
void monitor_order(struct monitor *monitor, const struct order *order);

/* Tells that the UE has no connection. It releases one with no word when a guard timer expires. */
void monitor_ue_idle(struct monitor *monitor);

/* Reports a context that the node of `cell` still holds when all its timers have run out. */
void monitor_leftover(const struct watch *watch, uint32_t cell);

#endif
