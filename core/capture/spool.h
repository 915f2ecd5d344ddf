/* Messages wait for the next pass in a temporary file, so that a long capture needs no memory. */
#ifndef CORE_CAPTURE_SPOOL_H
#define CORE_CAPTURE_SPOOL_H

#include <stdio.h>

#include "core/base/text.h"
#include "core/capture/capture.h"

/* An empty file with no name, in $TMPDIR. NULL on failure. */
FILE *spool_open(struct error *error);

/* A failure is reported by spool_rewind. */
void spool_write(FILE *spool, const struct captured *message);

bool spool_rewind(FILE *spool, struct error *error);

/* False at the end. The message's octets lie in `room`, until its next use. */
bool spool_read(FILE *spool, struct captured *message, struct text *room);

/* Takes NULL. */
void spool_close(FILE *spool);

#endif
