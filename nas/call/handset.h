/* A whole handset: its NAS, and the call layer above it. */
#ifndef NAS_CALL_HANDSET_H
#define NAS_CALL_HANDSET_H

#include "nas/call/local_numbers.h"
#include "nas/call/settings.h"
#include "nas/call/sip_endpoint.h"
#include "nas/call/states.h"
#include "nas/ue/status.h"

enum {
    CALL_WAKE_KEY = 1
};

/* One dial, from the digits to the end of the call. */
struct call {
    enum call_state state;
    enum domain domain; /* of the last attempt */
    enum system system;
    uint64_t dialled_at;
    const char *failure; /* static; why the last attempt failed */
    uint32_t dialog;     /* its SIP exchange, or its number in CS; 0: none */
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
    bool test;         /* its INVITE goes to the test URN */
    bool incoming;     /* a call-back, which nobody dialled */
    uint8_t cs_cell;
    char dialled[DIALLED_SIZE]; /* empty: the emergency button */
    char urn[URN_SIZE];         /* empty for an ordinary call */
};

/* The IP connection that SIP uses, and the registration on it. */
struct ims_binding {
    uint32_t address; /* 0: none */
    uint32_t pcscf;
    bool wlan;
    bool registered;
    bool leaving; /* the REGISTER under way is a de-registration */
    uint8_t challenges;
};

struct user_agent {
    uint64_t refresh_at[SESSION_KINDS]; /* of each registration; 0: none */
    uint64_t isim_sqn;                  /* the highest that the ISIM has accepted */
    uint32_t dialog;                    /* counts INVITEs and CS set-ups */
    uint32_t sequence;                  /* counts REGISTERs */
    bool has_dialled;
};

/* Set by a host that sends the handset's SIP out of the process. Else all zero. */
struct outside_sip {
    char host[SIP_WORD_SIZE];  /* of the handset */
    char pcscf[SIP_WORD_SIZE]; /* host and port */
    uint32_t salt;             /* tells the Call-IDs of one run from those of another */
    uint32_t port;             /* of the handset */
};

/* Starts as all zero, but for ue_init. */
struct handset {
    struct ue ue;
    struct call call;
    struct user_agent agent;
    struct ims_binding bindings[SESSION_KINDS];
    struct local_numbers numbers;
    struct timer_set timers;
    struct sip_endpoint sip;
    struct outside_sip outside;
};

/* Takes every event for the UE: all signals, orders, coverage, and wakes with either key. */
void handset_handle(struct handset *handset, const struct ue_settings *ue_settings,
                    const struct call_settings *call_settings, const struct event *event,
                    uint64_t now, struct outbox *out);

/* A call has neither been answered nor failed for good. Its timers see to it that one follows. */
static inline bool handset_calling(const struct handset *handset)
{
    return handset->call.state != CALL_NONE && handset->call.state != CALL_ANSWERED;
}

/* That of the call over IMS; with none, that which a call-back would come over. */
const struct ims_binding *handset_binding_in_use(const struct handset *handset);

/* It is calling, or a request awaits its answer. */
bool handset_busy(const struct handset *handset);

/* When its first timer expires, or NO_TIME. */
uint64_t handset_next_timer(const struct handset *handset);

/* Makes a copy equal to that of any handset which would do the same at another time. */
void handset_forget_clock(struct handset *copy, struct outlook outlook);

#endif
