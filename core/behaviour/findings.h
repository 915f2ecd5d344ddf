/* What has been learned of a core. Private to core/behaviour. */
#ifndef CORE_BEHAVIOUR_FINDINGS_H
#define CORE_BEHAVIOUR_FINDINGS_H

#include "core/behaviour/behaviour.h"
#include "nas/system/message.h"

enum emergency_case {
    CASE_SUBSCRIBER_SESSION,
    /* The emergency attaches: */
    CASE_VALID_IMSI,
    CASE_BARRED_IMSI,
    CASE_UNKNOWN_IMSI,
    CASE_WRONG_KEY,
    CASE_UNCHECKED_IMSI,
    CASE_NO_USIM,

    CASE_ORDINARY_SESSION,
    CASE_SECOND_SESSION,
    CASE_FALLBACK,
    CASE_COUNT
};

/* The run's tag for whose IMSI it is, and the case's name in JSON. */
extern const char *const case_names[];

enum {
    WORDS_SIZE = 160
};

enum ending {
    ENDING_ACCEPTED,
    ENDING_REJECTED,
    ENDING_UNANSWERED
};

struct case_outcome {
    enum system system;
    enum emergency_case which;
    enum ending ending;
    uint8_t cause; /* 0: none */
    char words[WORDS_SIZE];
    uint64_t count;
};

/* The feature bits and number lists of some accepts. A list is NULL where there is none. */
struct offer {
    enum system system;
    struct feature_support features;
    char *numbers;
    char *extended_numbers;
    uint64_t count;
};

struct departure {
    char *rule;
    char *detail; /* of the first */
    char *clause;
    uint64_t count;
};

struct behaviour {
    bool systems[SYSTEM_COUNT];
    bool granted_session; /* for an emergency */
    unsigned excluded;    /* BIT(enum regulation) of each that does not fit */
    unsigned belied;      /* BIT(enum emergency_case) of each tag that a normal attach has belied */
    struct case_outcome *outcomes;
    size_t outcome_count, outcome_capacity;
    struct offer *offers;
    size_t offer_count, offer_capacity;
    struct departure *departures;
    size_t departure_count, departure_capacity;
};

void behaviour_note_departure(struct behaviour *behaviour, const char *rule, const char *detail,
                              const char *clause);

/* A request that awaits its answer. */
struct open_case {
    bool open;
    enum system system;
    enum emergency_case which;
    uint8_t transaction;
};

/* One UE's way through the cases. Start with all zero but `told`. */
struct caller {
    enum emergency_case told; /* whose IMSI the run says that it is; else CASE_UNCHECKED_IMSI */
    struct open_case attach;
    struct open_case sessions[2]; /* the last ordinary request, and the last for an emergency */
    struct open_case fallback;
    bool fallback_offered;
    bool fallback_accepted;
    bool shows_ngap;   /* so an order to fall back cannot be missed */
    bool tag_unproven; /* a normal attach has begun, and has not ended as `told` says */
    bool challenged;
    bool challenge_rejected;
    bool barred; /* a normal request was refused for the place or the service */
    bool emergency_attached;
    bool holds_emergency_session;
    uint8_t emergency_session_id;
};

/* A NAS message, and the names of its causes; a name may be empty. */
struct heard {
    enum system system;
    enum direction direction;
    const struct nas_content *content;
    const char *cause_name;
    const char *session_cause_name;
};

void caller_hear(struct behaviour *behaviour, struct caller *caller, const struct heard *message);

/* The network has ordered the UE to another cell. */
void caller_moved(struct behaviour *behaviour, struct caller *caller);

/* At the end of its run. */
void caller_finish(struct behaviour *behaviour, struct caller *caller);

#endif
