#include "nas/call/domain.h"

enum column {
    N,
    Y,
    EITHER
};

enum first_attempt {
    FIRST_PS,
    FIRST_CS,
    FIRST_AS_ORDINARY,
    FIRST_FALLBACK_OR_CS
};

/* TS 23.167 table H.1, for voice. Whichever domain goes first, the other goes second. */
static const struct selection_row {
    enum column cs_attached, ps_attached, ims_voice, emergency_support;
    enum first_attempt first;
    const char *reason;
} table_h1[] = {
    /* clang-format off */
    {N, Y, Y,      Y,      FIRST_PS,             "row A: PS attached, with IMS voice and emergency support"},
    {N, Y, N,      Y,      FIRST_AS_ORDINARY,    "row B: PS attached, with emergency support and no IMS voice"},
    {N, Y, EITHER, N,      FIRST_FALLBACK_OR_CS, "row C: PS attached, with no emergency support"},
    {Y, N, EITHER, EITHER, FIRST_CS,             "row D: attached to CS alone"},
    {Y, Y, Y,      Y,      FIRST_AS_ORDINARY,    "row E: attached to both, so as for an ordinary call"},
    {Y, Y, EITHER, N,      FIRST_PS,             "row F: attached to both, with no emergency support in PS"},
    {Y, Y, N,      Y,      FIRST_CS,             "row G: attached to both, with no IMS voice"},
    /* clang-format on */
};

static bool fits(enum column column, bool fact)
{
    return column == EITHER || (column == Y) == fact;
}

enum ps_way emergency_ps_way(const struct domain_facts *facts)
{
    if (!facts->camped) {
        return PS_UNAVAILABLE;
    }
    /* Without an accept to go by, NAS finds out. */
    if (!facts->ps_attached || facts->features.emergency) {
        return PS_DIRECT;
    }
    if (facts->features.emergency_fallback) {
        return PS_BY_FALLBACK;
    }
    return facts->other_system ? PS_IN_OTHER_SYSTEM : PS_UNAVAILABLE;
}

static struct domain_choice choice(enum domain domain, const char *reason, const char *clause)
{
    return (struct domain_choice){true, domain, reason, clause};
}

static struct domain_choice no_choice(const char *reason, const char *clause)
{
    return (struct domain_choice){.reason = reason, .clause = clause};
}

static struct domain_choice preferred_domain(const struct domain_facts *facts)
{
    if (rule_sets[facts->rules].cs_first) {
        return choice(DOMAIN_CS, "CS has priority", "TS 22.101 10.1.2");
    }
    for (size_t i = 0; i < COUNT_OF(table_h1) && !facts->limited_service; i++) {
        const struct selection_row *row = &table_h1[i];
        if (fits(row->cs_attached, facts->cs_attached) &&
            fits(row->ps_attached, facts->ps_attached) &&
            fits(row->ims_voice, facts->features.ims_voice) &&
            fits(row->emergency_support, facts->features.emergency)) {
            const bool cs =
                row->first == FIRST_CS ||
                (row->first == FIRST_AS_ORDINARY && facts->voice_domain == DOMAIN_CS) ||
                (row->first == FIRST_FALLBACK_OR_CS && !facts->features.emergency_fallback);
            return choice(cs ? DOMAIN_CS : DOMAIN_PS, row->reason, "TS 23.167 table H.1");
        }
    }
    if (facts->limited_service && !facts->limited_service_support) {
        return choice(DOMAIN_CS, "limited service, in a cell that broadcasts no emergency support",
                      "TS 23.167 H.5");
    }
    return choice(DOMAIN_PS, "not attached for normal service", "TS 23.167 H.5");
}

static struct domain_choice select_wlan(const struct domain_facts *facts)
{
    const char *clause = "TS 24.229 R.2.2.6";
    if (facts->wlan_available && !(facts->failed & BIT(DOMAIN_WLAN))) {
        if (!facts->credentials) {
            return no_choice("only WLAN is left, and it takes credentials", clause);
        }
        return choice(DOMAIN_WLAN,
                      facts->failed ? "3GPP access has failed" : "3GPP access cannot be used",
                      clause);
    }
    if (facts->failed) {
        return no_choice("every domain that serves here has been tried", "TS 22.101 10.1.2");
    }
    return facts->camped ? no_choice("no emergency support in PS, and no CS", "TS 23.167 table H.1")
                         : no_choice("no coverage", "TS 23.167 7.3");
}

struct domain_choice select_emergency_domain(const struct domain_facts *facts)
{
    const bool open[] = {
        [DOMAIN_PS] =
            emergency_ps_way(facts) != PS_UNAVAILABLE && !(facts->failed & BIT(DOMAIN_PS)),
        [DOMAIN_CS] = facts->cs_available && !(facts->failed & BIT(DOMAIN_CS)),
    };
    struct domain_choice first = preferred_domain(facts);
    if (open[first.domain]) {
        return first;
    }
    const enum domain other = first.domain == DOMAIN_CS ? DOMAIN_PS : DOMAIN_CS;
    if (!open[other]) {
        return select_wlan(facts);
    }
    if (facts->failed & BIT(first.domain)) {
        return choice(other, "the attempt in the other domain has failed", first.clause);
    }
    if (rule_sets[facts->rules].cs_first) {
        first.reason = "there is no CS domain";
    }
    return choice(other, first.reason, first.clause);
}

struct domain_choice select_ordinary_domain(const struct domain_facts *facts)
{
    const char *clause = "TS 23.221 7.2a";
    if (!facts->credentials) {
        return no_choice("no ordinary call without a valid USIM", "TS 22.101 10.1");
    }
    const bool serves[DOMAIN_COUNT] = {
        [DOMAIN_PS] = facts->ps_attached && facts->features.ims_voice,
        [DOMAIN_CS] = facts->cs_available && !facts->limited_service,
        [DOMAIN_WLAN] = facts->wlan_available,
    };
    if (serves[facts->voice_domain]) {
        return choice(facts->voice_domain, "preferred for ordinary calls", clause);
    }
    for (enum domain domain = DOMAIN_PS; domain < DOMAIN_COUNT; domain++) {
        if (serves[domain]) {
            return choice(domain, "the preferred domain gives no voice service here", clause);
        }
    }
    if (!facts->camped) {
        return no_choice("no coverage", clause);
    }
    return facts->limited_service
               ? no_choice("no ordinary call in limited service", "TS 23.122 3.5")
               : no_choice("no domain gives voice service here", clause);
}
