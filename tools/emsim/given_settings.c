#include "tools/emsim/given_settings.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/scenario/encoding.h"
#include "core/scenario/find.h"

enum {
    FILE_SIZE_MAX = 1 << 20
};

struct setting {
    const char *text;
    const char *place;
};

struct gathering {
    struct arena *arena;
    struct setting *items;
    size_t count;
    size_t capacity;
};

static void gather(struct gathering *all, struct setting setting)
{
    all->items = memory_grow(all->items, all->count, &all->capacity, sizeof *all->items);
    all->items[all->count++] = setting;
}

static bool read_text(const char *path, struct text *text, struct error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        return refuse_path(error, path, errno);
    }
    char block[BUFSIZ];
    while (text->length <= FILE_SIZE_MAX && !feof(file) && !ferror(file)) {
        text_add_span(text, block, fread(block, 1, sizeof block, file));
    }
    const bool read = !ferror(file) || refuse_path(error, path, errno);
    fclose(file);
    return read && (text->length <= FILE_SIZE_MAX ||
                    error_set(error, STATUS_BAD_INPUT,
                              "%s: --set-file takes a text file of up to 1 MiB", path));
}

/* A comment starts at a # that has a space before it, unless the value is quoted. */
static const char *end_of_value(const char *value, const char *end)
{
    for (const char *at = value; at < end && !strchr("\"'", *at); at++) {
        if (*at == '#' && strchr(" \t", at[-1])) {
            return at;
        }
    }
    return end;
}

static void add_trimmed(struct text *text, const char *start, const char *end)
{
    while (start < end && strchr(" \t", *start)) {
        start++;
    }
    while (start < end && strchr(" \t", end[-1])) {
        end--;
    }
    text_add_span(text, start, (size_t)(end - start));
}

static bool gather_lines(struct gathering *all, const char *path, const char *line,
                         struct error *error)
{
    for (size_t number = 1; *line; number++) {
        const char *start = line + strspn(line, " \t");
        const char *end = line + strcspn(line, "\n");
        if (start < end && *start != '#') {
            const size_t column = (size_t)(start - line) + 1;
            const char *equals = start + strcspn(start, "=\n");
            if (equals == start || equals == end) {
                return error_set(error, STATUS_BAD_INPUT,
                                 "%s:%zu:%zu: write KEY=VALUE, such as ue.usim.k=HEX", path, number,
                                 column);
            }
            struct text setting = {0};
            struct text place = {0};
            add_trimmed(&setting, start, equals);
            text_add_char(&setting, '=');
            add_trimmed(&setting, equals + 1, end_of_value(equals + 1, end));
            text_add_format(&place, "%s:%zu:%zu", path, number, column);
            gather(all, (struct setting){arena_adopt(all->arena, &setting),
                                         arena_adopt(all->arena, &place)});
        }
        line = end + (*end != '\0');
    }
    return true;
}

static bool gather_file(struct gathering *all, const char *path, struct error *error)
{
    const size_t before = all->count;
    struct text text = {0};
    const char *lines =
        read_text(path, &text, error)
            ? encoding_to_utf8(&(struct reader){all->arena, error}, path,
                               (struct bytes){(const uint8_t *)text.data, text.length})
            : NULL;
    const bool read = lines && gather_lines(all, path, lines, error);
    text_free(&text);
    /* A secret that CI failed to fill in must not fall back to the default key. */
    return read && (all->count > before ||
                    error_set(error, STATUS_BAD_INPUT, "%s: it has no KEY=VALUE line", path));
}

bool read_given_settings(const struct arguments *arguments, struct arena *arena,
                         struct overrides *overrides, struct error *error)
{
    struct gathering all = {arena};
    bool read = true;
    for (size_t i = 0; read && i < arguments->option_count; i++) {
        const struct given_option *option = &arguments->options[i];
        if (strcmp(option->name, "set") == 0) {
            gather(&all, (struct setting){option->value});
        } else if (strcmp(option->name, "set-file") == 0) {
            read = gather_file(&all, option->value, error);
        }
    }
    const char **items = arena_take(arena, all.count, sizeof *items);
    const char **places = arena_take(arena, all.count, sizeof *places);
    for (size_t i = 0; i < all.count; i++) {
        items[i] = all.items[i].text;
        places[i] = all.items[i].place;
    }
    overrides->items = items;
    overrides->places = places;
    overrides->count = all.count;
    free(all.items);
    return read;
}
