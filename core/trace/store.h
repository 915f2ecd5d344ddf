/*
 * Writes runs to a trace: store_begin, any number of store_record, store_finish, and again.
 *
 * Rows gather in a buffer of bounded size, and reach the database in one short transaction when it
 * is full, when a run finishes and the last transaction is a quarter of a second old, and on
 * store_flush. The write lock is held only then, so writers take turns however long their runs
 * are. A run is `interrupted` in the file from its first transaction until its last.
 *
 * Workers never open the database. Each writes to a relay, which turns records into chunks of
 * ready rows; the parent hands the chunks to store_append in the order of the suite. Run ids are
 * given there, so the trace does not depend on how many workers made it:
 *
 *     worker:  relay = store_open_relay(detail, write_to_pipe, &pipe);
 *              for each of its runs: store_begin, store_record..., store_finish
 *     parent:  for each run in order: store_append every chunk of that run
 *
 * A child must not use or close a store that it inherited: fork first, or leave with _exit.
 *
 * After a failure every call fails again with the same error, and store_close still frees.
 */
#ifndef CORE_TRACE_STORE_H
#define CORE_TRACE_STORE_H

#include "core/base/error.h"
#include "nas/node/record.h"

enum trace_detail {
    TRACE_FULL,
    TRACE_SUMMARY
};

enum verdict {
    VERDICT_PASS,
    VERDICT_FAIL,
    VERDICT_INTERRUPTED
};

extern const char *const trace_detail_names[];
extern const char *const verdict_names[];

/* All is copied by store_begin. The store adds the version and the run's unique identity. */
struct run_info {
    const char *scenario; /* the file's path */
    const char *name;
    const char *params; /* a JSON object; NULL is {} */
    const char *tags;   /* a JSON array; NULL is [] */
    const char *system; /* this and the next two are NULL where a capture does not tell */
    const char *rules;
    const char *regulation;
    uint64_t seed;
    const char *label;      /* may be NULL */
    const char *started_at; /* as 2025-01-31T23:59:59Z; NULL is now */
    uint64_t position;      /* in the whole suite before sharding; a merge restores this order */
};

struct store;

/* Creates the file if there is none. NULL on failure. */
struct store *store_open(const char *path, enum trace_detail detail, struct error *error);

/* From now on, a thread shares the writing and does most of the waiting for the disk. */
void store_use_thread(struct store *store);

/* Whether records of this kind are stored. The others may be passed, and are ignored. */
bool trace_keeps(enum trace_detail detail, enum record_kind kind);

bool store_begin(struct store *store, const struct run_info *run, struct error *error);

/* `seq` rises within a run, from 1. */
bool store_record(struct store *store, uint64_t seq, const struct record *record,
                  struct error *error);

/* `reason` may be NULL. */
bool store_finish(struct store *store, enum verdict verdict, const char *reason,
                  struct error *error);

/* Commits all so far, in or between runs. It does not wait for the disk, and is free when idle. */
bool store_flush(struct store *store, struct error *error);

struct run_ids {
    const int64_t *ids;
    size_t count;
};

/* The runs that this store has committed, in order; flush first. Lasts until its next call. */
struct run_ids store_run_ids(const struct store *store);

/* Flushes, leaves the trace as one file on the disk, and frees. Takes NULL. */
bool store_close(struct store *store, struct error *error);

/*
 * Takes a chunk, which lasts for the call. A chunk holds rows of one run: a relay sends one at
 * store_finish, and earlier ones only in a long run or on store_flush. It may block.
 */
typedef bool chunk_sink(void *context, struct bytes chunk, struct error *error);

struct store *store_open_relay(enum trace_detail detail, chunk_sink *sink, void *context);

/* Takes one whole chunk, or several joined. All chunks of a run come before the next run's. */
bool store_append(struct store *store, struct bytes chunk, struct error *error);

#endif
