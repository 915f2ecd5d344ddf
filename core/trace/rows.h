/*
 * Rows on their way to the database, as octets: an operation, the length of its values, and those.
 * They never leave the machine, so numbers are in its own order.
 */
#ifndef CORE_TRACE_ROWS_H
#define CORE_TRACE_ROWS_H

#include <sqlite3.h>
#include <string.h>

#include "core/base/text.h"
#include "core/trace/store.h"

/* Below these, an operation is the enum record_kind of a row to insert. */
enum operation {
    OPERATION_CLOSE_SESSION = RECORD_KIND_COUNT,
    OPERATION_LOCATE_CALL,
    OPERATION_ADD_PHRASE,
    OPERATION_BEGIN_RUN,
    OPERATION_FINISH_RUN,
    OPERATION_COUNT
};

/* The ids of some of the phrases that have been added, so as not to add them again. */
struct known_phrases {
    uint64_t ids[4096];
};

void rows_add_begin(struct text *rows, const struct run_info *run, enum trace_detail detail);
void rows_add_record(struct text *rows, struct known_phrases *known, uint64_t seq,
                     const struct record *record);
void rows_add_finish(struct text *rows, enum verdict verdict, const char *reason);

struct row {
    int64_t run_id;
    const char *values;
};

/* Returns the operation of the row at `*next`, and where its values are. Moves past it. */
unsigned rows_take(const char **next, const char **values);

/* Of an operation that is no enum record_kind. Its first parameter is the run's id. */
const char *rows_sql(enum operation operation);

/* The values are not copied. */
void rows_bind(struct row row, sqlite3_stmt *statement);

enum value_kind {
    VALUE_END,
    VALUE_NULL,
    VALUE_NUMBER,
    VALUE_TEXT,
    VALUE_OCTETS,
    VALUE_SAME_OCTETS /* as the value before it; rows_take_value gives them as VALUE_OCTETS */
};

struct value {
    enum value_kind kind;
    int64_t number;     /* or the length of `octets` */
    const char *octets; /* NULL in a VALUE_NULL */
};

/* Moves `*next` past it. */
static inline struct value rows_take_value(const char **next)
{
    struct value value = {.kind = (enum value_kind)(*(*next)++)};
    if (value.kind == VALUE_NUMBER) {
        memcpy(&value.number, *next, sizeof value.number);
        *next += sizeof value.number;
    } else if (value.kind > VALUE_NUMBER) {
        uint32_t length;
        memcpy(&length, *next, sizeof length);
        value.number = length;
        if (value.kind == VALUE_SAME_OCTETS) {
            value.kind = VALUE_OCTETS;
            value.octets = *next - 1 - length;
            *next += sizeof length;
        } else {
            value.octets = *next + sizeof length;
            *next = value.octets + length;
        }
    }
    return value;
}

#endif
