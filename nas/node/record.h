/*
 * What the trace holds: one record a row of the view of the same name. A NULL string, an empty
 * array and a number marked so are NULL there. Pointers last until the next step.
 */
#ifndef NAS_NODE_RECORD_H
#define NAS_NODE_RECORD_H

#include "nas/base/fields.h"
#include "nas/base/identity.h"
#include "nas/base/ipv6.h"
#include "nas/base/system.h"

#define NO_TIME UINT64_MAX

enum record_kind {
    RECORD_MESSAGE,
    RECORD_TRANSITION,
    RECORD_TIMER,
    RECORD_DECISION,
    RECORD_ATTACH,
    RECORD_SESSION,
    RECORD_CALL,
    RECORD_VIOLATION,
    RECORD_KIND_COUNT
};

enum fate {
    FATE_DELIVERED,
    FATE_DROPPED,
    FATE_DELAYED,
    FATE_DUPLICATED, /* the second copy */
    FATE_CORRUPTED,  /* `pdu` and `plain` are as sent; the field `received` is what arrived */
    FATE_INJECTED,
    FATE_ALTERED /* `pdu` and `plain` are as altered; the field `original` is the node's `plain` */
};

enum timer_event {
    TIMER_STARTED,
    TIMER_STOPPED,
    TIMER_EXPIRED
};

enum outcome {
    OUTCOME_SKIPPED,
    OUTCOME_SUCCEEDED,
    OUTCOME_FAILED,
    OUTCOME_UNKNOWN /* NULL: not visible from where the trace was taken */
};

enum attach_result {
    ATTACH_ACCEPTED,
    ATTACH_REJECTED,
    ATTACH_ABORTED,
    ATTACH_UNKNOWN /* NULL: a capture does not show how it ended */
};

/* The Emergency Support Network Indicator of Annex C. */
enum emer {
    EMER_ABSENT,
    EMER_NO,
    EMER_YES
};

extern const char *const fate_names[];
extern const char *const timer_event_names[];
extern const char *const outcome_names[];
extern const char *const attach_result_names[];

/* "Y", "N" or NULL. */
const char *emer_name(enum emer emer);

struct message_record {
    const char *source;
    const char *target;
    enum system system;
    enum direction direction; /* of NAS and SIP */
    enum protocol protocol;
    const char *name;
    const char *inner_name;
    struct bytes pdu;
    struct bytes plain;
    const struct fields *fields; /* NULL when nobody will read them */
    enum fate fate;
    bool ordered; /* a step of the scenario made the network send it; `fields` says so too */
};

struct transition_record {
    const char *machine;
    const char *from_state;
    const char *to_state;
    const char *event;
    const char *clause;
};

struct timer_record {
    const char *name;
    enum timer_event event;
    uint64_t duration_ms; /* what it was started with */
};

struct decision_record {
    const char *question;
    const char *answer;
    const char *reason;
    const char *clause;
};

struct attach_record {
    enum system system;
    bool emergency;
    const char *identity; /* "imsi", "imei" or "temporary" */
    enum outcome authentication;
    enum outcome location_update;
    enum attach_result result;
    uint8_t cause; /* 0: NULL */
    enum emer emer;
    uint8_t annex_c_row; /* 0: NULL */
};

/*
 * Recorded when the session opens and again when it closes; they make one row, found by the UE, the
 * address and `opened_ms`. If a relocation has left two nodes holding it, the later closing counts.
 */
struct session_record {
    enum system system;
    bool emergency;
    const char *apn;
    uint8_t qci; /* 0: NULL, and so for the next three */
    uint8_t arp;
    uint32_t address;
    uint32_t pcscf;
    uint64_t opened_ms;
    uint64_t closed_ms; /* NO_TIME while it is open */
    /* Each is shown where there is no IPv4 one. */
    struct ipv6_address ipv6;
    struct ipv6_address pcscf_ipv6;
};

enum call_part {
    CALL_WHOLE,
    CALL_POSITION, /* a node's news of it; only the engine sees this */
    CALL_AMENDED   /* the row once more, with a position that came later */
};

/* Recorded once a dial, when it connects or has failed for good. */
struct call_record {
    const char *dialled;
    bool emergency;
    const char *urn;
    const char *domain;
    const char *system;
    bool ims_registered;
    uint8_t attempts;
    const char *psap;
    bool connected;
    const char *reason;
    uint64_t setup_ms; /* NO_TIME: NULL */
    const char *position;
    const char *position_source;
    enum call_part part;
};

struct violation_record {
    const char *rule;
    const char *detail;
    const char *clause;
};

struct record {
    enum record_kind kind;
    uint32_t ue; /* from 1 */
    uint64_t time_ms;
    const char *node; /* who recorded it; in a violation, the side at fault */
    union {
        struct message_record message;
        struct transition_record transition;
        struct timer_record timer;
        struct decision_record decision;
        struct attach_record attach;
        struct session_record session;
        struct call_record call;
        struct violation_record violation;
    };
};

#endif
