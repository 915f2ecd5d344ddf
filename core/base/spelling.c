#include "core/base/spelling.h"

#include <string.h>

enum {
    LONGEST_NAME = 80
};

static int fold(char c)
{
    if (c == '-' || c == ' ') {
        return '_';
    }
    return c >= 'A' && c <= 'Z' ? c | 0x20 : c;
}

const char *spelling_after(const char *text, const char *start)
{
    for (; *start; text++, start++) {
        if (*text != *start && fold(*text) != fold(*start)) {
            return NULL;
        }
    }
    return text;
}

bool spelling_same(const char *a, const char *b)
{
    const char *rest = spelling_after(a, b);
    return rest && !*rest;
}

int spelling_index(const char *typed, const char *const *names)
{
    for (int i = 0; names[i]; i++) {
        if (spelling_same(typed, names[i])) {
            return i;
        }
    }
    return -1;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edit distance, where swapping two neighbours counts as one edit. */
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    uint8_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                             cost[i - 1][j - 1] + (fold(a[i - 1]) == fold(b[j - 1]) ? 0U : 1U));
            }
            if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) &&
                fold(a[i - 2]) == fold(b[j - 1])) {
                best = least(best, cost[i - 2][j - 2] + 1U);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[a_length][b_length];
}

void nearest_consider(struct nearest *nearest, const char *name)
{
    const size_t typed_length = strnlen(nearest->typed, LONGEST_NAME);
    const size_t name_length = strnlen(name, LONGEST_NAME);
    const size_t found = distance(nearest->typed, typed_length, name, name_length);
    const size_t longer = typed_length > name_length ? typed_length : name_length;
    if (2 * found <= longer && (!nearest->best || found < nearest->distance)) {
        nearest->best = name;
        nearest->distance = found;
    }
}

void spelling_add_choices(struct text *text, const char *const *names)
{
    for (size_t i = 0; names[i]; i++) {
        if (i > 0) {
            text_add(text, names[i + 1] ? ", " : " or ");
        }
        text_add(text, names[i]);
    }
}
