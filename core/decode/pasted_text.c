#include "core/decode/pasted_text.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum {
    PAUSE_MS = 500,
    NO_BREAK_SPACE = 0xa0
};

/* False if the input ends first. It takes what is there, and waits for no more than it needs. */
static bool fill(struct pasted_text *text, size_t count)
{
    while (text->end - text->next < count) {
        text->end -= text->next;
        memmove(text->buffer, text->buffer + text->next, text->end);
        text->next = 0;
        uint8_t *room = text->buffer + text->end;
        const size_t size = sizeof text->buffer - text->end;
        const int file = fileno(text->in);
        const ssize_t length =
            file < 0 ? (ssize_t)fread(room, 1, size, text->in) : read(file, room, size);
        if (length == 0 || (length < 0 && errno != EINTR)) {
            text->failed |= length < 0;
            return false;
        }
        text->end += length > 0 ? (size_t)length : 0;
    }
    return true;
}

/* By its byte-order mark, or by the zeros of a first character that is ASCII. */
static void find_encoding(struct pasted_text *text)
{
    const uint8_t *first = text->buffer;
    text->unit_size = 1;
    if (!fill(text, 1) || first[0] == '\n' || !fill(text, 2)) {
        return;
    }
    const bool little = (first[0] == 0xff && first[1] == 0xfe) || (first[0] && !first[1]);
    text->big_endian = (first[0] == 0xfe && first[1] == 0xff) || !first[0];
    if ((little || text->big_endian) && fill(text, 4)) {
        const bool wide = little ? !first[2] && !first[3] : !first[0] && !first[1];
        text->unit_size = wide ? 4 : first[0] >= 0xfe || !first[little ? 3 : 2] ? 2 : 1;
    }
}

/* The ASCII that a character stands for; 0 if it is invisible; -1 if there is none. */
static int plain_form(uint32_t character)
{
    if (character >= 0x2000 && character <= 0x200a) {
        return ' ';
    }
    if (character >= 0x2010 && character <= 0x2014) {
        return '-';
    }
    switch (character) {
    case NO_BREAK_SPACE:
    case 0x202f:
    case 0x3000:
        return ' ';
    case 0x2018:
    case 0x2019:
        return '\'';
    case 0x201c:
    case 0x201d:
        return '"';
    case 0x200b:
    case 0xfeff:
        return 0;
    default:
        return -1;
    }
}

void pasted_tidy(struct text *line)
{
    size_t kept = 0;
    for (size_t at = 0; at < line->length;) {
        const uint8_t *octets = (const uint8_t *)line->data + at;
        const size_t sequence = octets[0] < 0x80 ? 1 : utf8_length(line->data + at);
        const size_t length = sequence ? sequence : 1; /* else of a code page */
        uint32_t character = length == 1 ? octets[0] : octets[0] & 0x7fU >> length;
        for (size_t i = 1; i < length; i++) {
            character = character << 6 | (octets[i] & 0x3fU);
        }
        const int plain = plain_form(character);
        if (plain < 0) {
            memmove(line->data + kept, octets, length);
            kept += length;
        } else if (plain > 0) {
            line->data[kept++] = (char)plain;
        }
        at += length;
    }
    line->length = kept;
    text_extend(line, 0);
}

bool pasted_next_line(struct pasted_text *text, struct text *line)
{
    if (text->unit_size == 0) {
        find_encoding(text);
    }
    text_clear(line);
    uint32_t unit = 0;
    bool any = false;
    while (unit != '\n' && fill(text, text->unit_size)) {
        unit = 0;
        for (size_t i = 0; i < text->unit_size; i++) {
            unit = unit << 8 |
                   text->buffer[text->next + (text->big_endian ? i : text->unit_size - 1 - i)];
        }
        text->next += text->unit_size;
        if (text->after_return && (unit == '\r' || unit == '\n')) {
            text->after_return = unit == '\r';
            unit = 0;
            continue;
        }
        text->after_return = unit == '\r';
        unit = text->after_return ? '\n' : unit;
        any = true;
        const int plain = text->unit_size == 1 || unit < 0x80 ? -1 : plain_form(unit);
        if (plain != 0) {
            text_add_char(line, (char)(plain > 0                             ? plain
                                       : text->unit_size == 1 || unit < 0x80 ? (int)unit
                                                                             : '?'));
        }
    }
    pasted_tidy(line);
    return any;
}

bool pasted_pauses(const struct pasted_text *text)
{
    struct pollfd wanted = {fileno(text->in), POLLIN};
    const size_t line_end = text->after_return ? text->unit_size : 0;
    return text->end - text->next <= line_end && wanted.fd >= 0 && poll(&wanted, 1, PAUSE_MS) == 0;
}
