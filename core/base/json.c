#include "core/base/json.h"

static bool is_plain(unsigned char c)
{
    return c >= 0x20 && c < 0x7f && c != '"' && c != '\\';
}

void json_add_string(struct text *json, const char *string)
{
    if (!string) {
        text_add(json, "null");
        return;
    }
    text_add_char(json, '"');
    while (*string) {
        size_t length = 0;
        while (is_plain((unsigned char)string[length])) {
            length++;
        }
        const unsigned char first = (unsigned char)*string;
        if (first >= 0x80) {
            length = utf8_length(string);
        }
        if (length > 0) {
            text_add_span(json, string, length);
        } else if (first == '"' || first == '\\') {
            text_add_format(json, "\\%c", first);
        } else {
            text_add_format(json, "\\u%04x", first < 0x80 ? first : 0xfffdU);
        }
        string += length > 0 ? length : 1;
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
