#include "core/scenario/possible.h"

#include <string.h>

#include "core/scenario/columns.h"
#include "core/scenario/inquiry.h"

/* A row with the first value always has the column, or never has it. */
static const struct tie {
    enum record_kind kind;
    const char *column;
    const char *value;
    const char *other;
    bool present;
} ties[] = {
    {RECORD_ATTACH, "result", "accepted", "cause", false},
    {RECORD_SESSION, "open", "true", "closed_ms", false},
    {RECORD_SESSION, "open", "false", "closed_ms", true},
    {RECORD_CALL, "domain", "wlan", "system", false},
    {RECORD_CALL, "emergency", "false", "urn", false},
    {RECORD_CALL, "outcome", "connected", "setup_ms", true},
    {RECORD_CALL, "outcome", "failed", "reason", true},
    {RECORD_CALL, "outcome", "failed", "setup_ms", false},
};

static bool refuse_pair(const struct inquiry *inquiry, const struct condition *first,
                        const struct condition *second)
{
    const struct node at = condition_node(second);
    return refuse(inquiry->reader, &at, "this %s and this %s never hold together; correct one",
                  first->name, second->name);
}

static bool check_ties(const struct inquiry *inquiry)
{
    for (const struct tie *tie = ties; tie < ties + COUNT_OF(ties); tie++) {
        if (tie->kind != inquiry->pattern->kind) {
            continue;
        }
        const struct condition *first = inquiry_find(inquiry, tie->column);
        const struct condition *other = inquiry_find(inquiry, tie->other);
        if (!first || !other || first->bound.comparison != IS_EQUAL ||
            !condition_allows(first, tie->value)) {
            continue;
        }
        const bool unequal = other->bound.comparison == IS_UNEQUAL;
        if (tie->present ? !other->text && !unequal : (other->text != NULL) != unequal) {
            return refuse_pair(inquiry, first, other);
        }
    }
    return true;
}

/* If two bounds leave a number, then they leave one at or beside one of them. */
static bool check_durations(const struct inquiry *inquiry)
{
    const struct condition *first = inquiry_find(inquiry, "duration");
    const struct condition *second = inquiry_find(inquiry, "duration_ms");
    bool met = !first || !second || !first->text || !second->text;
    for (int i = 0; !met && i < 6; i++) {
        const int64_t near = (i < 3 ? first : second)->bound.value;
        const int64_t value = near < INT64_MAX ? near + i % 3 - 1 : near;
        met = bound_holds(first->bound, value) && bound_holds(second->bound, value);
    }
    return met || refuse_pair(inquiry, first, second);
}

static bool has_node(const struct builder *builder, const char *name)
{
    unsigned long number = 0;
    bool found = node_name_kinds(name, &number) != BIT(NODE_SERVING);
    for (uint32_t i = 0; i < builder->cell_count; i++) {
        found |= builder->sites[i].cell.node == number;
    }
    return found;
}

/* The system of a message is held against the run together with its name. */
static void warn_of_absentees(const struct inquiry *inquiry)
{
    const struct pattern *pattern = inquiry->pattern;
    for (size_t i = 0; i < pattern->condition_count; i++) {
        const struct condition *condition = &pattern->conditions[i];
        if (!condition->column || !condition->text || condition->mask ||
            condition->bound.comparison != IS_EQUAL) {
            continue;
        }
        const bool absent =
            condition->column->choices == system_names
                ? pattern->kind != RECORD_MESSAGE &&
                      !(inquiry->systems & BIT(spelling_index(condition->text, system_names)))
                : condition->column->type == COLUMN_NODE &&
                      !has_node(inquiry->builder, condition->text);
        if (absent) {
            const struct node at = condition_node(condition);
            warn(inquiry->reader, inquiry->lack, &at, "no cell has %s, so this never matches",
                 condition->text);
        }
    }
}

/* An expect is left alone: it fails by itself, and a live peer has its own answering points. */
static void warn_of_psap(const struct inquiry *inquiry)
{
    const struct condition *psap = inquiry_find(inquiry, "psap");
    if (psap && psap->text && !inquiry_knows_psap(inquiry, psap->text)) {
        const struct node at = condition_node(psap);
        warn(inquiry->reader, inquiry->lack, &at, "no setting names the answering point '%s'",
             psap->text);
    }
}

/* A share is held against whole numbers of UEs. */
static void warn_of_share(const struct inquiry *inquiry, const struct step *step)
{
    const struct bound share = step->expectation.share;
    const uint32_t count = step->ue ? 1 : inquiry->builder->draft.ue_count;
    const bool whole = share.value * count % SHARE_WHOLE == 0;
    if (share.comparison == IS_EQUAL && !whole) {
        warn(inquiry->reader, WARNING_PLAIN, &inquiry->at,
             "no number of UEs out of %u makes exactly this share; put >= or <= before it", count);
    } else if (share.comparison == IS_UNEQUAL
                   ? !whole
                   : bound_holds(share, 0) && bound_holds(share, SHARE_WHOLE)) {
        warn(inquiry->reader, WARNING_UNTESTED, &inquiry->at,
             "this share holds whatever the UEs do, so the step tests nothing");
    }
}

bool step_is_possible(struct builder *builder, const struct step *step)
{
    const bool expects = step->kind == STEP_EXPECT || step->kind == STEP_EXPECT_NO;
    if (!expects && step->kind != STEP_FAULT) {
        return true;
    }
    const struct pattern *pattern = expects ? &step->expectation.pattern : &step->fault.message;
    /* An expect that cannot match fails, and a fault is reported when it has not struck. */
    const struct inquiry inquiry = {builder,
                                    builder->reader,
                                    pattern,
                                    {.origin = pattern->origin, .text = ""},
                                    builder_systems(builder),
                                    step->kind == STEP_EXPECT_NO ? WARNING_UNTESTED
                                                                 : WARNING_PLAIN};
    warn_of_absentees(&inquiry);
    warn_of_slips(&inquiry);
    if (expects) {
        warn_of_share(&inquiry, step);
    }
    if (step->kind == STEP_EXPECT_NO) {
        warn_of_psap(&inquiry);
    }
    switch (pattern->kind) {
    case RECORD_MESSAGE:
        return message_is_possible(&inquiry, expects);
    case RECORD_TRANSITION:
        return state_is_possible(&inquiry);
    case RECORD_TIMER:
        return timer_is_possible(&inquiry) && check_durations(&inquiry);
    case RECORD_DECISION:
        return decision_is_possible(&inquiry);
    case RECORD_ATTACH:
        return inquiry_check_node(&inquiry, BIT(NODE_UE) | BIT(NODE_SERVING), "an attach") &&
               check_ties(&inquiry);
    default:
        return check_ties(&inquiry);
    }
}
