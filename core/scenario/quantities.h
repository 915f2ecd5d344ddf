/* Numbers, flags, durations and shares as people type them. Each says whether the text is one. */
#ifndef CORE_SCENARIO_QUANTITIES_H
#define CORE_SCENARIO_QUANTITIES_H

#include <stdbool.h>
#include <stdint.h>

bool parse_flag(const char *text, bool *flag);

/* Decimal whatever zeros lead it, or hex after 0x. A cause may keep its #. */
bool parse_number(const char *text, uint64_t *number);

/* "5s", "1.5 min", "1h 30min". Only 0 needs no unit. */
bool parse_duration(const char *text, uint64_t *ms);

/* "99.5", with or without a %, in millionths of the whole. */
bool parse_percentage(const char *text, uint32_t *share);

/* "1%" or "0.01". A bare 1 could be either, and is neither. */
bool parse_share(const char *text, uint32_t *share);

#endif
