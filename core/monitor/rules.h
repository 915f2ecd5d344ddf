/* The monitors' rules by name, and a count of how often each was judged. */
#ifndef CORE_MONITOR_RULES_H
#define CORE_MONITOR_RULES_H

#include "core/base/text.h"

enum monitor_rule {
    RULE_ADMITTED_BEYOND_REGULATION,
    RULE_REFUSED_DESPITE_REGULATION,
    RULE_EMERGENCY_AS_NORMAL,
    RULE_WRONG_IMEI_CAUSE,
    RULE_NULL_INTEGRITY,
    RULE_ORDINARY_SESSION,
    RULE_SECOND_EMERGENCY_SESSION,
    RULE_APN_IN_EMERGENCY_REQUEST,
    RULE_ATTACH_WITHOUT_SUPPORT,
    RULE_FALLBACK_NOT_PERFORMED,
    RULE_CONTEXT_LEFT_BEHIND,
    RULE_EMERGENCY_ENDED_BY_DETACH,
    RULE_EMERGENCY_SESSION_REFUSED,
    RULE_EMERGENCY_CONGESTION,
    RULE_SESSION_DROPPED,
    RULE_WRONG_RES,
    RULE_UNPROTECTED_ACCEPTED,
    MONITOR_RULE_COUNT
};

extern const char *const monitor_rule_names[];

/* All but the first two say why a case could not be judged. */
enum finding {
    FINDING_HELD,
    FINDING_VIOLATED,
    FINDING_NO_REGULATION,
    FINDING_NO_START,
    FINDING_NOT_VISIBLE,
    FINDING_CIPHERED,
    FINDING_MALFORMED,
    FINDING_MIXED,
    FINDING_MISSING,
    FINDING_NO_KEYS,
    FINDING_WRONG_KEYS,
    FINDING_NO_HEADERS,
    FINDING_ORDERED,
    FINDING_COUNT
};

struct tally {
    uint64_t cases[MONITOR_RULE_COUNT][FINDING_COUNT];
};

/* Whether the rule met some case, and could judge every one. */
bool tally_judged_whole(const struct tally *tally, enum monitor_rule rule);

/* Adds what became of a rule in a capture, as "held in 2 cases; not judged in 1 case: ...". */
void tally_describe(const struct tally *tally, enum monitor_rule rule, struct text *text);

#endif
