#include "core/scenario/encoding.h"

#include <iconv.h>
#include <string.h>

enum {
    DOS_END_OF_FILE = 0x1a,
    FIRST_HIGH_LETTER = 0xb0, /* quotes, dashes and spaces lie below it */
    WESTERN_LETTERS_MAX = 3   /* accented letters in a row */
};

static const char *marked_encoding(struct bytes octets)
{
    /* A `?` stands for any octet but zero: without a mark, the first character is ASCII. */
    static const struct {
        const char *start;
        size_t length;
        const char *encoding;
    } marks[] = {
        {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
        {"\xff\xfe", 2, "UTF-16LE"},     {"\xfe\xff", 2, "UTF-16BE"},
        {"\xef\xbb\xbf", 3, "UTF-8"},    {"?\0?\0", 4, "UTF-16LE"},
        {"\0?\0?", 4, "UTF-16BE"},
    };
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        bool fits = octets.length >= marks[i].length;
        for (size_t at = 0; fits && at < marks[i].length; at++) {
            const uint8_t wanted = (uint8_t)marks[i].start[at];
            fits = wanted == '?' ? octets.data[at] != 0 : octets.data[at] == wanted;
        }
        if (fits) {
            return marks[i].encoding;
        }
    }
    return NULL;
}

/*
 * A text with some UTF-8 in it is taken for UTF-8, so a mixture is refused, not misread. So is one
 * with a whole word outside ASCII: that is another code page, such as Windows-1251 or GBK.
 */
static const char *guessed_encoding(const char *text)
{
    bool ascii = true;
    size_t letters = 0;
    for (; *text; text++) {
        const uint8_t octet = (uint8_t)*text;
        letters = octet < 0x80 ? 0 : letters + (octet >= FIRST_HIGH_LETTER);
        if (utf8_length(text) > 1 || letters > WESTERN_LETTERS_MAX) {
            return "UTF-8";
        }
        ascii = ascii && octet < 0x80;
    }
    return ascii ? "UTF-8" : "Windows-1252";
}

struct origin encoding_origin(const char *source, const char *text, size_t offset)
{
    struct origin origin = {source, 1, 1};
    for (size_t i = 0; i < offset && text[i]; i++) {
        if (text[i] == '\n') {
            origin.line++;
            origin.column = 1;
        } else if ((text[i] & 0xc0) != 0x80) {
            origin.column++;
        }
    }
    return origin;
}

/* Each replacement is no longer than what it replaces. */
static void tidy(char *text)
{
    static const char *const replacements[][2] = {
        {"\r\n", "\n"},  {"\r", "\n"},   {"\u00a0", " "},
        {"\u202f", " "}, {"\u200b", ""}, {"\ufeff", ""},
    };
    char *to = text;
    for (const char *from = text; *from;) {
        const bool ordinary = *from != '\r' && (uint8_t)*from < 0x80;
        size_t row = ordinary ? COUNT_OF(replacements) : 0;
        while (row < COUNT_OF(replacements) &&
               strncmp(from, replacements[row][0], strlen(replacements[row][0])) != 0) {
            row++;
        }
        if (row == COUNT_OF(replacements)) {
            *to++ = *from++;
            continue;
        }
        from += strlen(replacements[row][0]);
        to = mempcpy(to, replacements[row][1], strlen(replacements[row][1]));
    }
    if (to > text && to[-1] == DOS_END_OF_FILE) {
        to--;
    }
    *to = '\0';
}

/* libyaml refuses a tab even on a line that holds nothing, or only a comment. */
static void blank_idle_tabs(char *text)
{
    for (char *line = text; *line; line += *line == '\n') {
        const size_t indent = strspn(line, " \t");
        if (strchr("#\n", line[indent])) {
            memset(line, ' ', indent);
        }
        line += strcspn(line, "\n");
    }
}

const char *encoding_to_utf8(struct reader *reader, const char *source, struct bytes octets)
{
    char *input = arena_take(reader->arena, octets.length + 1, 1);
    if (octets.length > 0) {
        memcpy(input, octets.data, octets.length);
    }
    const char *encoding = marked_encoding(octets);
    encoding = encoding ? encoding : guessed_encoding(input);

    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        error_set(reader->error, STATUS_ENVIRONMENT,
                  "%s: this system cannot read %s; save the file as UTF-8", source, encoding);
        return NULL;
    }
    size_t unread = octets.length;
    size_t room = 3 * octets.length;
    char *text = arena_take(reader->arena, room + 1, 1);
    char *end = text;
    iconv(converter, &input, &unread, &end, &room);
    iconv_close(converter);

    const bool has_zero = text + strlen(text) < end;
    tidy(text);
    if (has_zero || unread > 0) {
        const struct node here = {.origin = encoding_origin(source, text, SIZE_MAX)};
        refuse(reader, &here, "this is not %s text; save the file as plain text in UTF-8",
               encoding);
        return NULL;
    }
    blank_idle_tabs(text);
    return text;
}
