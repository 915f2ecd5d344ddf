#include "tools/emsim/given_settings.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

/* As Notepad's "Unicode" and PowerShell's `>` write it. Anything else is left as it is. */
static void convert_utf16(struct text *text)
{
    const uint64_t mark = text->length < 2 ? 0 : read_big_endian((const uint8_t *)text->data, 2);
    if (mark != 0xfffe && mark != 0xfeff) {
        return;
    }
    iconv_t converter = iconv_open("UTF-8", "UTF-16");
    if ((intptr_t)converter == -1) {
        return;
    }
    struct text converted = {0};
    char *from = text->data;
    size_t left = text->length;
    size_t room = 2 * left;
    char *to = text_extend(&converted, room);
    if (iconv(converter, &from, &left, &to, &room) != (size_t)-1) {
        text_clear(text);
        text_add_span(text, converted.data, converted.length - room);
    }
    text_free(&converted);
    iconv_close(converter);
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
    const bool small = text->length <= FILE_SIZE_MAX;
    convert_utf16(text);
    return read && ((small && strlen(text_string(text)) == text->length) ||
                    error_set(error, STATUS_BAD_INPUT,
                              "%s: --set-file takes a text file of up to 1 MiB", path));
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
        const char *end = line + strcspn(line, "\r\n");
        if (start < end && *start != '#') {
            const size_t column = (size_t)(start - line) + 1;
            const char *equals = start + strcspn(start, "=\r\n");
            if (equals == start || equals == end) {
                return error_set(error, STATUS_BAD_INPUT,
                                 "%s:%zu:%zu: write KEY=VALUE, such as ue.usim.k=HEX", path, number,
                                 column);
            }
            struct text setting = {0};
            struct text place = {0};
            add_trimmed(&setting, start, equals);
            text_add_char(&setting, '=');
            add_trimmed(&setting, equals + 1, end);
            text_add_format(&place, "%s:%zu:%zu", path, number, column);
            gather(all, (struct setting){arena_adopt(all->arena, &setting),
                                         arena_adopt(all->arena, &place)});
        }
        line = end + (strncmp(end, "\r\n", 2) == 0 ? 2 : *end != '\0');
    }
    return true;
}

static bool gather_file(struct gathering *all, const char *path, struct error *error)
{
    static const char mark[] = "\xef\xbb\xbf";
    const size_t before = all->count;
    struct text text = {0};
    bool read = read_text(path, &text, error);
    const char *lines = text_string(&text);
    lines += strncmp(lines, mark, strlen(mark)) == 0 ? strlen(mark) : 0;
    read = read && gather_lines(all, path, lines, error);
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
