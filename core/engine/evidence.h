/* What explains a failed expectation: a UE's last few events, and what came nearest to a match. */
#ifndef CORE_ENGINE_EVIDENCE_H
#define CORE_ENGINE_EVIDENCE_H

#include "core/engine/matching.h"

struct evidence;

struct evidence *evidence_new(const struct lookouts *lookouts);
void evidence_free(struct evidence *evidence); /* takes NULL, as do the last two */

/* After matches_note, for the same record. */
void evidence_note(struct evidence *evidence, const struct matches *matches, uint32_t step,
                   const struct record *record);

/* Adds what there was in place of a match for this step, and returns its `seq`; or 0. */
uint64_t evidence_add_nearest(struct evidence *evidence, const struct matches *matches,
                              uint32_t step, struct text *text);

/* Adds one indented line an event. */
void evidence_add_recent(const struct evidence *evidence, struct text *text);

/* As "1.250 s". */
void add_seconds(struct text *text, uint64_t ms);

#endif
