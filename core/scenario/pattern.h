/* What a fault or an expectation looks for in a record, in the naming of any system. */
#ifndef CORE_SCENARIO_PATTERN_H
#define CORE_SCENARIO_PATTERN_H

#include "core/scenario/names.h"
#include "core/scenario/tree.h"

enum comparison {
    IS_EQUAL,
    IS_UNEQUAL,
    IS_LESS,
    IS_AT_MOST,
    IS_MORE,
    IS_AT_LEAST
};

struct bound {
    enum comparison comparison;
    int64_t value;
};

bool bound_holds(struct bound bound, int64_t actual);

/* "<", ">=" and so on */
const char *comparison_sign(enum comparison comparison);

struct condition {
    const char *name;            /* of the column or field */
    const struct column *column; /* NULL for a field of a message */
    const char *text;            /* without its sign; NULL: absent */
    const char *mask;            /* shown for a text that is a subscriber key; else NULL */
    struct bound bound;
    struct name names; /* of a state or an inner message */
    bool is_number;    /* the text can be read as `bound.value` */
    bool is_flag;      /* or as `flag` */
    bool flag;
    bool is_imei;         /* its last digit does not count */
    struct origin origin; /* of its value */
};

/* Whether a text is the one that a condition names, whatever its sign. */
bool condition_names(const struct condition *condition, const char *actual);

struct pattern {
    enum record_kind kind;
    struct name name;     /* of the message, the timer or the state entered */
    struct origin origin; /* of the name */
    const char *remark;   /* as in its node */
    const struct condition *conditions;
    size_t condition_count;
    bool reads_fields; /* a message record must then come with its fields */
};

/* A message record needs its system, direction, protocol, names, source, target and `plain`. */
bool pattern_matches(const struct pattern *pattern, const struct record *record);

/* Whether two are written alike. */
bool pattern_same(const struct pattern *a, const struct pattern *b);

/* The kind and the name alone: a near miss, if pattern_matches is false. */
bool pattern_names(const struct pattern *pattern, const struct record *record);

/* Adds "cause is 15, not 12" for each condition that a near miss fails, parted by "; ". */
void pattern_add_misses(const struct pattern *pattern, const struct record *record,
                        struct text *text);

/* False if the record has no such column, or it holds no number. */
bool record_number(const struct record *record, const char *column, int64_t *number);

#endif
