#include "core/scenario/field_names.h"

#include <ctype.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "nas/call/call_network.h"
#include "nas/codec/describe.h"
#include "nas/system/events.h"

#define UNKNOWN_IE "unknown_ie"

/* Made once, since the codec walks all its tables to list them. */
static struct {
    const char **names;
    size_t count;
    size_t capacity;
} known;

static bool is_known(const char *name)
{
    for (size_t i = 0; i < known.count; i++) {
        if (known.names[i][0] == name[0] && strcmp(known.names[i], name) == 0) {
            return true;
        }
    }
    return false;
}

static bool learn(const char *name)
{
    if (name && !is_known(name)) {
        known.names = memory_grow(known.names, known.count, &known.capacity, sizeof name);
        known.names[known.count++] = name;
    }
    return name != NULL;
}

static void learn_listed(void *context, const char *name)
{
    (void)context;
    learn(name);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void learn_all(void)
{
    nas_list_fields(learn_listed, NULL);
    /* A suggestion must not depend on the order of the message tables. */
    qsort(known.names, known.count, sizeof *known.names, by_name);
    for (size_t i = 0; learn(call_known_field(i)); i++) {
    }
    for (size_t i = 0; learn(event_field_names[i]); i++) {
    }
}

static void ensure_known(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, learn_all);
}

const char *field_name_resolve(struct arena *arena, const char *typed)
{
    ensure_known();
    char *name = arena_text(arena, typed);
    for (char *c = name; *c; c++) {
        *c = (char)(strchr("- ", *c) ? '_' : tolower((uint8_t)*c));
    }
    char *last = strrchr(name, '_');
    bool found = is_known(name);
    if (!found && last && last[1]) {
        const char *number = last + 1;
        *last = '\0';
        found = strcmp(name, UNKNOWN_IE) == 0
                    ? !number[strspn(number, "0123456789abcdef")]
                    : is_known(name) && !number[strspn(number, "0123456789")];
        *last = '_';
    }
    return found ? name : NULL;
}

const char *field_name_base(struct arena *arena, const char *name)
{
    char *base = arena_text(arena, name);
    if (!is_known(base)) {
        *strrchr(base, '_') = '\0';
    }
    return strcmp(base, UNKNOWN_IE) == 0 ? NULL : base;
}

const char *field_name_at(size_t index)
{
    ensure_known();
    return index < known.count ? known.names[index] : NULL;
}

void field_names_consider(struct nearest *nearest)
{
    ensure_known();
    for (size_t i = 0; i < known.count; i++) {
        nearest_consider(nearest, known.names[i]);
    }
}
