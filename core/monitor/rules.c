#include "core/monitor/rules.h"

#include <inttypes.h>

const char *const monitor_rule_names[] = {"admitted-beyond-regulation",
                                          "refused-despite-regulation",
                                          "emergency-attach-as-normal",
                                          "wrong-imei-cause",
                                          "null-integrity",
                                          "ordinary-session-when-emergency-attached",
                                          "second-emergency-session",
                                          "apn-in-emergency-request",
                                          "emergency-attach-without-support",
                                          "fallback-not-performed",
                                          "context-left-behind",
                                          "emergency-ended-by-detach",
                                          "emergency-session-refused",
                                          "emergency-rejected-for-congestion",
                                          "session-dropped-silently",
                                          "wrong-res-accepted",
                                          "unprotected-message-accepted",
                                          NULL};

static const struct {
    const char *word;
    const char *reason;
} findings[FINDING_COUNT] = {
    [FINDING_HELD] = {"held", ""},
    [FINDING_VIOLATED] = {"VIOLATED", ""},
    [FINDING_NO_REGULATION] = {"not judged", " (no --regulation given)"},
    [FINDING_NO_START] = {"not judged", " (the procedure's start is not in the capture)"},
    [FINDING_NOT_VISIBLE] = {"not judged", " (the messages do not tell)"},
    [FINDING_CIPHERED] = {"not judged", " (a message that it depends on is ciphered)"},
    [FINDING_MALFORMED] = {"not judged", " (a message that it depends on is malformed)"},
    [FINDING_MIXED] = {"not judged", " (the messages of several UEs are mixed)"},
    [FINDING_MISSING] = {"not judged", " (a message that it depends on is not in the capture)"},
    [FINDING_NO_KEYS] = {"not judged", " (no keys given)"},
    [FINDING_WRONG_KEYS] = {"not judged", " (the keys do not fit, or --plmn is needed)"},
    [FINDING_NO_HEADERS] = {"not judged", " (the log may leave out security headers)"},
    [FINDING_ORDERED] = {"not judged", " (a step of the scenario caused it)"},
};

static const char *why_never_judged(enum monitor_rule rule)
{
    switch (rule) {
    case RULE_CONTEXT_LEFT_BEHIND:
        return "a capture does not show what a node holds";
    case RULE_ATTACH_WITHOUT_SUPPORT:
        return "NAS carries neither emer nor the cell's broadcast";
    default:
        return "no readable message bears on it";
    }
}

bool tally_judged_whole(const struct tally *tally, enum monitor_rule rule)
{
    const uint64_t *cases = tally->cases[rule];
    for (enum finding finding = FINDING_VIOLATED + 1; finding < FINDING_COUNT; finding++) {
        if (cases[finding] > 0) {
            return false;
        }
    }
    return cases[FINDING_HELD] + cases[FINDING_VIOLATED] > 0;
}

void tally_describe(const struct tally *tally, enum monitor_rule rule, struct text *text)
{
    const char *separator = "";
    for (enum finding finding = 0; finding < FINDING_COUNT; finding++) {
        const uint64_t cases = tally->cases[rule][finding];
        if (cases > 0) {
            text_add_format(text, "%s%s in %" PRIu64 " case%s%s", separator, findings[finding].word,
                            cases, cases == 1 ? "" : "s", findings[finding].reason);
            separator = "; ";
        }
    }
    if (!separator[0]) {
        text_add_format(text, "not judged (%s)", why_never_judged(rule));
    }
}
