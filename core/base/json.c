#include "core/base/json.h"

#include <string.h>

/* Whether an octet stands for itself in a string. */
#define PLAIN(c) ((c) >= 0x20 && (c) < 0x7f && (c) != '"' && (c) != '\\')
#define PLAIN_4(c) PLAIN(c), PLAIN((c) + 1), PLAIN((c) + 2), PLAIN((c) + 3)
#define PLAIN_16(c) PLAIN_4(c), PLAIN_4((c) + 4), PLAIN_4((c) + 8), PLAIN_4((c) + 12)
#define PLAIN_64(c) PLAIN_16(c), PLAIN_16((c) + 16), PLAIN_16((c) + 32), PLAIN_16((c) + 48)
static const bool plain[UINT8_MAX + 1] = {PLAIN_64(0), PLAIN_64(64)};

static size_t plain_length(const char *string)
{
    size_t length = 0;
    while (plain[(unsigned char)string[length]]) {
        length++;
    }
    return length;
}

static void add_escaped(struct text *json, const char *string)
{
    while (*string) {
        const unsigned char first = (unsigned char)*string;
        const size_t length = first < 0x80 ? plain_length(string) : utf8_length(string);
        if (length > 0) {
            text_add_span(json, string, length);
        } else if (first == '"' || first == '\\') {
            text_add_span(json, (const char[]){'\\', *string}, 2);
        } else {
            text_add_format(json, "\\u%04x", first < 0x80 ? first : 0xfffdU);
        }
        string += length > 0 ? length : 1;
    }
}

void json_add_string(struct text *json, const char *string)
{
    if (!string) {
        text_add(json, "null");
        return;
    }
    /* Nearly every string is plain to its end. */
    const size_t length = plain_length(string);
    char *room = text_extend(json, 1 + length);
    room[0] = '"';
    memcpy(room + 1, string, length);
    if (string[length]) {
        add_escaped(json, string + length);
    }
    text_add_char(json, '"');
}

void json_add_fields(struct text *json, const struct fields *fields)
{
    text_add_char(json, '{');
    for (size_t i = 0; i < fields->count; i++) {
        const struct field *field = &fields->items[i];
        if (i > 0) {
            text_add_char(json, ',');
        }
        json_add_string(json, field->name);
        text_add_char(json, ':');
        if (field->type == FIELD_TEXT) {
            json_add_string(json, field->text);
        } else if (field->type == FIELD_FLAG) {
            text_add(json, field->number ? "true" : "false");
        } else {
            text_add_number(json, field->number);
        }
    }
    text_add_char(json, '}');
}
