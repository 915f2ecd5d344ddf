/*
 * How a core treats emergencies, as far as some stored runs show it: what happened in each case,
 * what its accepts offer, which regulations fit, and each departure from the standard.
 *
 * The cases are told from the NAS messages, so the runs must be stored in full. The messages cannot
 * show why a challenge failed or was left out. A run may say whose IMSI its UE has with one of the
 * tags `valid-imsi`, `barred-imsi`, `unknown-imsi` and `wrong-key`. If a normal attach belies the
 * tag, later runs that have it are read as if they had none.
 */
#ifndef CORE_BEHAVIOUR_BEHAVIOUR_H
#define CORE_BEHAVIOUR_BEHAVIOUR_H

#include <sqlite3.h>

#include "core/base/text.h"
#include "core/trace/store.h"

struct behaviour;

/* NULL on failure. */
struct behaviour *behaviour_read(sqlite3 *db, struct run_ids runs, struct error *error);

/* Takes NULL. */
void behaviour_free(struct behaviour *behaviour);

struct behaviour_grade {
    bool departs;            /* also where no run has a violation */
    bool subscriber_refused; /* the normal attach of a `valid-imsi` was not accepted */
    bool barring_unproven;   /* that of a `barred-imsi` was not refused as a barred one's is */
    bool serves_nobody;      /* no emergency session was granted */
    bool needs_barred;       /* only a barred subscriber can tell two fitting regulations apart */
    bool needs_answers; /* others fit together, as some attach was neither admitted nor refused */
};

struct behaviour_grade behaviour_grade(const struct behaviour *behaviour);

/* Adds a table for each system that was seen; nothing if there was no NAS. */
void behaviour_add_text(const struct behaviour *behaviour, struct text *text);

/* Adds the members `cases`, `offers`, `regulations` and `departures`, with no braces round them. */
void behaviour_add_json(const struct behaviour *behaviour, struct text *json);

#endif
