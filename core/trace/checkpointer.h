/*
 * A thread that copies a trace's log into the trace, and waits for the disk, while the writer goes
 * on. Whatever it fails to copy stays in the log, and is left to the writer.
 */
#ifndef CORE_TRACE_CHECKPOINTER_H
#define CORE_TRACE_CHECKPOINTER_H

#include <sqlite3.h>

struct checkpointer;

/* Takes the place of the writer's automatic checkpoints. NULL if it cannot, and they go on. */
struct checkpointer *checkpointer_start(sqlite3 *writer);

/* Waits for it. Call it after the writer's last commit, before it is closed. Takes NULL. */
void checkpointer_end(struct checkpointer *checkpointer);

#endif
