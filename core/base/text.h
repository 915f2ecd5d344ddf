/* A growing string. Start from {0}. */
#ifndef CORE_BASE_TEXT_H
#define CORE_BASE_TEXT_H

#include "core/base/memory.h"
#include "nas/base/bytes.h"

struct text {
    char *data;
    size_t length;
    size_t capacity;
};

/* Lengthens the text by `length` characters, and returns where they go. */
static inline char *text_extend(struct text *text, size_t length)
{
    if (text->length + length >= text->capacity) {
        text->data = memory_grow(text->data, text->length + length, &text->capacity, 1);
    }
    char *room = text->data + text->length;
    text->length += length;
    room[length] = '\0';
    return room;
}

static inline void text_add_char(struct text *text, char c)
{
    *text_extend(text, 1) = c;
}

void text_add(struct text *text, const char *string);
void text_add_span(struct text *text, const char *start, size_t length);
void text_add_number(struct text *text, int64_t number);
void text_add_format(struct text *text, const char *format, ...) PRINTF_LIKE(2);
void text_add_hex(struct text *text, struct bytes octets);

/* Adds `string` with control characters and broken UTF-8 as \xNN, so a terminal only prints it. */
void text_add_printable(struct text *text, const char *string);

/* Terminated, and never NULL. */
const char *text_string(const struct text *text);

/* Empties it and keeps its memory. */
void text_clear(struct text *text);
void text_free(struct text *text);

/* The length of the well-formed UTF-8 sequence that starts `string`, or 0. */
size_t utf8_length(const char *string);

#endif
