#include "tests/fuzz/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/json.h"

void fuzz_fail(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: does not hold: %s\n", file, line, condition);
    abort();
}

void *fuzz_copy(struct bytes octets, size_t padding)
{
    const size_t size = octets.length + padding;
    uint8_t *copy = calloc(size ? size : 1, 1);
    REQUIRE(copy);
    if (octets.length > 0) {
        memcpy(copy, octets.data, octets.length);
    }
    return copy;
}

void fuzz_check_fields(const struct fields *fields)
{
    for (size_t i = 0; i < fields->count; i++) {
        REQUIRE(fields_find(fields, fields->items[i].name) == &fields->items[i]);
    }
    struct text json = {0};
    json_add_fields(&json, fields);
    for (const char *next = text_string(&json); *next; next += utf8_length(next)) {
        REQUIRE((uint8_t)*next >= ' ' && utf8_length(next) > 0);
    }
    text_free(&json);
}

/* libosip2 5.3 loses the first of two Content-Type fields in one part of a body. */
const char *lsan_suppressions(void) __asm__("__lsan_default_suppressions");
const char *lsan_suppressions(void)
{
    return "leak:osip_content_type_";
}
