#include "core/trace/checkpointer.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "core/base/memory.h"
#include "core/trace/database.h"

enum {
    ROUND_PAGES = 64 /* fewer are not worth a wait for the disk */
};

/* Each round has a thread of its own. */
struct checkpointer {
    sqlite3 *writer;
    sqlite3 *db; /* the thread's */
    pthread_t thread;
    bool joinable;
    atomic_bool busy;
    int pages; /* in the log when the last round began */
};

static void *copy_log(void *context)
{
    struct checkpointer *checkpointer = context;
    sqlite3_exec(checkpointer->db, "PRAGMA schema_version", NULL, NULL, NULL); /* opens the log */
    database_checkpoint(checkpointer->db);
    /* SQLite would leave this to the round that reaches the end of the log: the writer's. */
    database_sync(checkpointer->db, SQLITE_FCNTL_FILE_POINTER);
    checkpointer->busy = false;
    return NULL;
}

static void finish_round(struct checkpointer *checkpointer)
{
    if (checkpointer->joinable) {
        pthread_join(checkpointer->thread, NULL);
    }
    checkpointer->joinable = false;
}

/* Signals are kept from the thread, since they have to end the writer's wait for a lock. */
static void begin_round(struct checkpointer *checkpointer)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    checkpointer->busy = true;
    checkpointer->joinable =
        pthread_create(&checkpointer->thread, NULL, copy_log, checkpointer) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

/* The log starts again only if all of it has been copied, so the writer must do the last round. */
static int on_commit(void *context, sqlite3 *writer, const char *name, int pages)
{
    (void)name;
    struct checkpointer *checkpointer = context;
    if (pages < checkpointer->pages) {
        checkpointer->pages = 0;
    }
    if (pages >= LOG_PAGES_MAX) {
        finish_round(checkpointer);
        database_checkpoint(writer);
    } else if (pages - checkpointer->pages >= ROUND_PAGES && !checkpointer->busy) {
        finish_round(checkpointer);
        begin_round(checkpointer);
        checkpointer->pages = pages;
    }
    return SQLITE_OK;
}

struct checkpointer *checkpointer_start(sqlite3 *writer)
{
    sqlite3 *db = NULL;
    if (!sqlite3_threadsafe() ||
        sqlite3_open_v2(sqlite3_db_filename(writer, "main"), &db,
                        SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL) != SQLITE_OK) {
        sqlite3_close(db);
        return NULL;
    }
    struct checkpointer *checkpointer = memory_new(1, sizeof *checkpointer);
    checkpointer->writer = writer;
    checkpointer->db = db;
    sqlite3_wal_hook(writer, on_commit, checkpointer);
    return checkpointer;
}

void checkpointer_end(struct checkpointer *checkpointer)
{
    if (checkpointer) {
        sqlite3_wal_hook(checkpointer->writer, NULL, NULL);
        finish_round(checkpointer);
        sqlite3_close(checkpointer->db);
        free(checkpointer);
    }
}
