/* A scenario as one side of a link plays it: which steps are its own, and how it names the run. */
#ifndef CORE_LIVE_SCRIPT_H
#define CORE_LIVE_SCRIPT_H

#include "core/live/channel.h"
#include "core/scenario/scenario.h"

enum side {
    SIDE_UE,
    SIDE_NETWORK
};

/* Who takes a step. Each mask has BIT(enum side), and may be 0. */
struct role {
    uint8_t alone;        /* against a peer that does not have the same steps */
    uint8_t shared;       /* with one that does */
    bool either;          /* with shared steps, it is met as soon as one side meets it */
    bool partial;         /* some of its conditions cannot be seen from here, and are left out */
    const char *omission; /* why the link leaves it unjudged, whole or in part; else NULL */
};

struct script {
    struct scenario scenario; /* the one to play */
    enum side side;
    struct step *steps; /* the scenario's */
    struct role *roles; /* by step */
    struct hello hello; /* its system and digests */
    bool disturbs;      /* it has faults or loss, of which a peer would not know */
    bool explained;     /* the user has been told which orders are left out */
    struct arena *arena;
};

/* `scenario` must outlive it. */
void script_init(struct script *script, const struct scenario *scenario, enum side side);
void script_free(struct script *script);

struct hello script_hello(const struct scenario *scenario);

bool script_takes(const struct script *script, uint32_t step, bool shared);

/* Why a step is not taken in full by anybody, or NULL. */
const char *script_omission(const struct script *script, uint32_t step, bool shared);

/* Whether that leaves something untested. An order is the peer's own business. */
bool script_omission_is_gap(const struct script *script, uint32_t step);

#endif
