/* A whole handset: its NAS, and the call layer above it. */
#ifndef NAS_CALL_HANDSET_H
#define NAS_CALL_HANDSET_H

#include "nas/call/local_numbers.h"
#include "nas/call/settings.h"
#include "nas/call/states.h"
#include "nas/ue/status.h"

enum {
    CALL_WAKE_KEY = 1,
    CALL_TIMERS = TIMER_COUNT - TIMER_CALL_ACCESS,
    REMOTE_TAG_SIZE = 14,
    REMOTE_TARGET_SIZE = 52
};

/* One dial, from the digits to the end of the call. */
struct call {
    enum call_state state;
    enum domain domain; /* of the last attempt */
    enum system system;
    uint64_t dialled_at;
    const char *failure; /* static; why the last attempt failed */
    uint8_t attempts;
    uint8_t failed_domains; /* BIT(enum domain) */
    uint8_t categories;     /* for EMERGENCY SETUP */
    bool emergency;
    bool ordinary_in_cs;   /* an emergency that the CS domain sets up as an ordinary call */
    bool emergency_number; /* one that the CS domain knows as such too */
    bool registered;       /* the last attempt had an IMS registration */
    bool redirected;       /* a 380 has started domain selection afresh */
    bool redirected_on_wlan;
    bool may_repeat;
    bool repeated;
    bool unregistered; /* it began in REGISTERED.LIMITED-SERVICE, and so does not register */
    bool holds_nas;    /* NAS has been asked for a session, and not yet told of the end */
    bool reselected;   /* it has left its cell for one of another system */
    uint8_t cs_cell;
    /* These two outlast the call, for its BYE. */
    char dialled[DIALLED_SIZE]; /* empty: the emergency button */
    char urn[URN_SIZE];
};

/* The IP connection that SIP uses, and the registration on it. */
struct ims_binding {
    uint32_t address; /* 0: none */
    uint32_t pcscf;
    bool wlan;
    bool registered;
};

/* The one SIP client transaction, and the dialog. */
struct user_agent {
    uint64_t refresh_at; /* of the emergency registration; 0: none */
    uint32_t dialog;     /* counts INVITEs and CS set-ups */
    uint32_t sequence;   /* counts REGISTERs */
    uint32_t interval_ms;
    uint8_t method; /* enum sip_method of the request that awaits its answer */
    uint8_t kind;   /* enum session_kind of the binding that it went over */
    bool anonymous;
    char remote_tag[REMOTE_TAG_SIZE];
    char remote_target[REMOTE_TARGET_SIZE];
};

struct handset {
    struct ue ue;
    struct call call;
    struct user_agent agent;
    struct ims_binding bindings[SESSION_KINDS];
    struct local_numbers numbers;
    /* The front of a struct timer_set, which is all that these few timers ever fill. */
    uint8_t timers[offsetof(struct timer_set, items) + CALL_TIMERS * sizeof(struct running_timer)];
};

/* As ue_init. */
void handset_init(struct handset *handset, const struct ue_settings *settings, uint32_t index,
                  bool has_usim, uint64_t seed);

/* Takes every event for the UE: all signals, orders, coverage, and wakes with either key. */
void handset_step(struct handset *handset, const struct ue_settings *ue_settings,
                  const struct call_settings *call_settings, const struct event *event,
                  uint64_t now, struct outbox *out);

/* A call has neither been answered nor failed for good. Its timers see to it that one follows. */
static inline bool handset_calling(const struct handset *handset)
{
    return handset->call.state != CALL_NONE && handset->call.state != CALL_ANSWERED;
}

/* It is calling, or a request awaits its answer. */
bool handset_busy(const struct handset *handset);

/* When its first timer expires, or NO_TIME. */
uint64_t handset_next_timer(const struct handset *handset);

/* Makes a copy equal to that of any handset which would do the same at another time. */
void handset_forget_clock(struct handset *copy, uint64_t now);

#endif
