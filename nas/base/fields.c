#include "nas/base/fields.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void fields_clear(struct fields *fields)
{
    fields->count = 0;
    fields->text_used = 0;
    fields->truncated = false;
}

static void add(struct fields *fields, struct field field)
{
    if (fields->count == FIELDS_MAX || !field.name || (field.type == FIELD_TEXT && !field.text)) {
        fields->truncated = true;
        return;
    }
    fields->items[fields->count++] = field;
}

static char *reserve(struct fields *fields, size_t size)
{
    if (size > FIELDS_TEXT_SIZE - fields->text_used) {
        return NULL;
    }
    char *room = fields->text + fields->text_used;
    fields->text_used += size;
    return room;
}

const char *fields_keep(struct fields *fields, const char *text)
{
    const size_t size = strlen(text) + 1;
    char *room = reserve(fields, size);
    return room ? memcpy(room, text, size) : NULL;
}

void fields_add_number(struct fields *fields, const char *name, int64_t number)
{
    add(fields, (struct field){name, FIELD_NUMBER, number, NULL});
}

void fields_add_flag(struct fields *fields, const char *name, bool flag)
{
    add(fields, (struct field){name, FIELD_FLAG, flag, NULL});
}

void fields_add_text(struct fields *fields, const char *name, const char *text)
{
    if (text) {
        add(fields, (struct field){name, FIELD_TEXT, 0, fields_keep(fields, text)});
    }
}

void fields_add_format(struct fields *fields, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(fields->text + fields->text_used,
                                 FIELDS_TEXT_SIZE - fields->text_used, format, arguments);
    va_end(arguments);
    const char *text = length < 0 ? NULL : reserve(fields, (size_t)length + 1);
    add(fields, (struct field){name, FIELD_TEXT, 0, text});
}

void fields_add_hex(struct fields *fields, const char *name, struct bytes octets)
{
    char *text = reserve(fields, 2 * octets.length + 1);
    if (text) {
        hex_encode(octets, text);
    }
    add(fields, (struct field){name, FIELD_TEXT, 0, text});
}

const struct field *fields_find(const struct fields *fields, const char *name)
{
    for (size_t i = 0; i < fields->count; i++) {
        if (fields->items[i].name[0] == name[0] && strcmp(fields->items[i].name, name) == 0) {
            return &fields->items[i];
        }
    }
    return NULL;
}
