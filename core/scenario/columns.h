/* The columns of the trace's views, as an expectation names them and a record holds them. */
#ifndef CORE_SCENARIO_COLUMNS_H
#define CORE_SCENARIO_COLUMNS_H

#include "core/base/text.h"
#include "nas/node/record.h"

enum column_type {
    COLUMN_TEXT, /* a string; `choices`, if any, are its values */
    COLUMN_NODE, /* a string, in any system's naming, as are the next two */
    COLUMN_STATE,
    COLUMN_MESSAGE,
    COLUMN_ENUM, /* the place in `choices` */
    COLUMN_EMER,
    COLUMN_FLAG,
    COLUMN_OPEN,   /* a time that has not come */
    COLUMN_NUMBER, /* 0: NULL */
    COLUMN_COUNT,
    COLUMN_TIME, /* NO_TIME: NULL */
    COLUMN_ADDRESS,
    COLUMN_OCTETS
};

/* A table of them ends with a NULL name. */
struct column {
    const char *name;
    size_t offset;
    size_t size;
    enum column_type type;
    const char *const *choices;
};

extern const struct column *const record_columns[RECORD_KIND_COUNT];

const struct column *column_find(enum record_kind kind, const char *name);

/* False for NULL. `scratch` may come to hold the text. */
bool column_value(const struct column *column, const struct record *record, struct text *scratch,
                  struct field *value);

#endif
