#include "core/capture/names.h"

#include <search.h>
#include <stdlib.h>

#include "core/base/memory.h"

struct name {
    uint64_t value;
    enum name_kind kind;
    uint32_t connection;
    LIST_ENTRY(name) by_age;
};

static int compare_names(const void *left, const void *right)
{
    const struct name *a = left;
    const struct name *b = right;
    if (a->kind != b->kind) {
        return a->kind < b->kind ? -1 : 1;
    }
    return (a->value > b->value) - (a->value < b->value);
}

static struct name *find(const struct names *names, enum name_kind kind, uint64_t value)
{
    struct name *const *found = tfind(&(struct name){value, kind}, &names->tree, compare_names);
    return found ? *found : NULL;
}

uint32_t names_look_up(const struct names *names, enum name_kind kind, uint64_t value)
{
    const struct name *name = find(names, kind, value);
    return name ? name->connection : 0;
}

void names_remember(struct names *names, enum name_kind kind, uint64_t value, uint32_t connection)
{
    if (value == 0) {
        return;
    }
    struct name *name = find(names, kind, value);
    if (name) {
        LIST_REMOVE(name, by_age);
    } else {
        name = memory_new(1, sizeof *name);
        *name = (struct name){value, kind};
        tsearch(name, &names->tree, compare_names);
        names->count++;
    }
    name->connection = connection;
    LIST_INSERT_HEAD(&names->by_age, name, by_age);
}

static void drop(struct names *names, struct name *name)
{
    LIST_REMOVE(name, by_age);
    tdelete(name, &names->tree, compare_names);
    free(name);
    names->count--;
}

void names_forget(struct names *names, enum name_kind kind, uint64_t value)
{
    struct name *name = find(names, kind, value);
    if (name) {
        drop(names, name);
    }
}

void names_sift(struct names *names,
                bool (*keeps)(void *context, enum name_kind kind, uint32_t connection),
                void *context)
{
    for (struct name *name = LIST_FIRST(&names->by_age), *older = NULL; name; name = older) {
        older = LIST_NEXT(name, by_age);
        if (!keeps(context, name->kind, name->connection)) {
            drop(names, name);
        }
    }
}

void names_free(struct names *names)
{
    tdestroy(names->tree, free);
}
