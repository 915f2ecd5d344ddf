/* Stored records in words. The text is not escaped. */
#ifndef CORE_TRACE_WORDING_H
#define CORE_TRACE_WORDING_H

#include "core/base/text.h"
#include "core/trace/events.h"

/* Seconds, as 15.020 */
void wording_add_time(struct text *text, int64_t time_ms);

/* What happened, without when and where: a message's name and fate, "T3410 expired" and so on. */
void wording_add_headline(struct text *text, const struct stored_event *event);

/*
 * What a message says, as name=value with spaces between: the fields that tell most about an
 * emergency attach, or all. Adds nothing for other records.
 */
void wording_add_fields(struct text *text, const struct stored_event *event, bool all);

/* Time, UE, nodes, headline and key fields. */
void wording_add_line(struct text *text, const struct stored_event *event);

#endif
