/*
 * One world on its way through a timetable, a move at a time. A move is one action, or all that is
 * due at one instant. When the timetable is over and the world has settled, the UE asks again.
 */
#ifndef CORE_EXPLORE_WALK_H
#define CORE_EXPLORE_WALK_H

#include "core/engine/snapshot.h"
#include "core/explore/disturbance.h"
#include "core/explore/timetable.h"

enum fault_class {
    FOUND_VIOLATION,   /* of a monitor's rule */
    FOUND_FAILED_CALL, /* the last dial failed, with no session */
    FOUND_NO_SESSION,  /* it did not fail, but the network has no session for it */
    FOUND_BREAKDOWN    /* a node reported a bug in itself, or the run does not end */
};

enum {
    SYMPTOM_WORD_SIZE = 48,
    SYMPTOM_DETAIL_SIZE = 256
};

/* Findings are the same if their symptoms are. */
struct symptom {
    enum fault_class class;
    char rule[SYMPTOM_WORD_SIZE];
    char node[SYMPTOM_WORD_SIZE];
    char detail[SYMPTOM_DETAIL_SIZE];
};

struct symptom symptom_of_violation(const struct record *violation);
bool symptom_equal(const struct symptom *a, const struct symptom *b);

struct walk_client {
    void (*on_symptom)(void *context, const struct symptom *symptom);
    void *context;
    /* Unless NULL, these get the steps that repeat the walk: up to the settling, and from there. */
    struct steps *steps;
    struct steps *ending;
    struct sip_memo *sip_memo; /* may be NULL */
};

/* A message that a move sent, with the delays that take it past each side's next timer. */
struct opening {
    uint32_t delays_ms[2]; /* 0: none */
};

/* Start from {0}, and free `items`. */
struct openings {
    struct opening *items;
    size_t count;
    size_t capacity;
};

/* A place to come back to. Start from {0}. */
struct mark {
    struct snapshot world;
    struct course *course;
};

struct walk;

struct walk *walk_new(const struct timetable *timetable, struct walk_client client);
void walk_free(struct walk *walk);

/*
 * Makes the next move, with what the schedule has for it. Lists its messages in `openings`, unless
 * that is NULL. False if it was the last.
 */
bool walk_move(struct walk *walk, const struct schedule *schedule, struct openings *openings);

uint32_t walk_moves_made(const struct walk *walk);

/* The timetable and its settling are over, and with them the disturbances. */
bool walk_asks_again(const struct walk *walk);

/* How often it has judged liveness. */
uint64_t walk_dials(const struct walk *walk);

struct ue_instance *walk_instance(const struct walk *walk);

/* Equal for two places from which the same will happen, until well after the timetable. */
uint64_t walk_hash(struct walk *walk);

void walk_mark(const struct walk *walk, struct mark *mark);
void walk_return(struct walk *walk, const struct mark *mark);
void mark_free(struct mark *mark);

#endif
