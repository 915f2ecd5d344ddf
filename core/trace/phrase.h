/* The texts that many records share: a row of the table `phrase`. */
#ifndef CORE_TRACE_PHRASE_H
#define CORE_TRACE_PHRASE_H

#include "nas/node/record.h"

struct phrase {
    const char *texts[6]; /* any may be NULL */
};

/* False for a kind of record that keeps its texts in its own row. */
bool phrase_of(const struct record *record, struct phrase *phrase);

/* A 64-bit digest. Among the few thousand phrases of a trace, no two will share one. */
uint64_t phrase_id(const struct phrase *phrase);

#endif
