#include "core/decode/hex_input.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    OFFSET_DIGITS_MIN = 4,
    OFFSET_DIGITS_MAX = 8,
    DUMP_WIDTH = 16
};

static const char digits[] = "0123456789abcdefABCDEF";
static const char blanks[] = " \t\r";
static const char separators[] = " \t\r:,-\"{}";

void hex_input_clear(struct hex_input *input)
{
    input->length = input->first_offset = 0;
    input->is_dump = false;
}

static bool ends_line(char c)
{
    return c == '\0' || c == '\n';
}

/* At the end of the line, a comment, or the semicolon of a statement. */
static bool ends_octets(const char *text)
{
    text += *text == ';' ? 1 + strspn(text + 1, blanks) : 0;
    return ends_line(*text) || *text == '#' || strncmp(text, "//", 2) == 0;
}

static const char *skip_prefix(const char *text)
{
    const bool prefixed =
        (text[0] == '0' || text[0] == '\\') && tolower((unsigned char)text[1]) == 'x';
    return prefixed ? text + 2 : text;
}

/* What follows the offset that begins a line of a dump; NULL if it does not begin with `offset`. */
static const char *after_offset(const char *line, size_t offset, bool may_be_alone)
{
    const char *start = skip_prefix(line + strspn(line, blanks));
    const size_t count = strspn(start, digits);
    const char *rest = start + count + (start[count] == ':');
    const bool delimited = strspn(rest, blanks) > 0 || (may_be_alone && ends_line(*rest));
    return delimited && count >= OFFSET_DIGITS_MIN && count <= OFFSET_DIGITS_MAX &&
                   strtoul(start, NULL, 16) == offset
               ? rest
               : NULL;
}

/* No NAS message begins with 00 or 01, so a first line that does has an offset. */
static size_t first_offset(const char *line)
{
    const char *start = skip_prefix(line + strspn(line, blanks));
    const bool small = start[0] == '0' && (start[1] == '0' || start[1] == '1');
    return small && strspn(start, digits) <= OFFSET_DIGITS_MAX ? strtoul(start, NULL, 16) : 0;
}

bool hex_input_continues(const struct hex_input *input, const char *line)
{
    return input->is_dump && input->length > 0 &&
           after_offset(line, input->first_offset + input->length, true);
}

bool hex_input_begins_dump(const char *line)
{
    const char *rest = after_offset(line, first_offset(line), false);
    const char *word = rest ? skip_prefix(rest + strspn(rest, blanks)) : "";
    const size_t count = strspn(word, digits);
    return count > 0 && count % 2 == 0 && count == strcspn(word, " \t\r\n,");
}

/* Whether a dump's column of characters follows, once a line has given `count` octets. */
static bool at_character_column(const char *text, size_t count)
{
    const size_t gap = strspn(text, blanks);
    const char *word = text + gap;
    const bool is_octet = strspn(word, digits) == 2 && strcspn(word, " \t\r\n") == 2;
    /* A character may take two bytes, and the column may have bars round it and a gap inside. */
    if (count == 0 || gap == 0 || strcspn(word, "\r\n") > 2 * count + 3) {
        return false;
    }
    if (gap == 1) {
        return count >= DUMP_WIDTH && !is_octet;
    }
    return gap > 2 || count != DUMP_WIDTH / 2 || !is_octet;
}

static const char *refuse(struct hex_input *input, const char *line, const char *place,
                          const char *error)
{
    input->error = error;
    input->column = (size_t)(place - line) + 1;
    return NULL;
}

/* Reads one run of digits. Returns what follows it, or NULL. */
static const char *add_word(struct hex_input *input, const char *line, const char *word)
{
    const char *start = skip_prefix(word);
    const size_t count = strspn(start, digits);
    const char *end = start + count;
    if (count == 0 || !(ends_octets(end) || *end == '\\' || strchr(separators, *end))) {
        return refuse(input, line, end, "not a hex digit; give octets such as 07 44 0c");
    }
    const bool one_digit = count == 1 && start != word; /* 0x7 */
    if (count % 2 && !one_digit) {
        return refuse(input, line, word, "an odd number of hex digits; an octet has two");
    }
    if ((count + 1) / 2 > HEX_INPUT_MAX - input->length) {
        return refuse(input, line, word, "too long; a message may have 16384 octets");
    }
    const char padded[] = {'0', *start};
    hex_decode(one_digit ? padded : start, (count + 1) / 2, input->octets + input->length);
    input->length += (count + 1) / 2;
    return end;
}

bool hex_input_add_line(struct hex_input *input, const char *line)
{
    const size_t before = input->length;
    if (before == 0) {
        input->first_offset = first_offset(line);
    }
    const char *next = before == 0 || input->is_dump
                           ? after_offset(line, input->first_offset + before, before > 0)
                           : NULL;
    if (next) {
        input->is_dump = true;
    } else if (input->is_dump && !ends_line(line[strspn(line, blanks)])) {
        return refuse(input, line, line, "this offset does not follow on from the line before");
    } else {
        next = line;
    }
    while (next && !(input->is_dump && at_character_column(next, input->length - before))) {
        next += strspn(next, separators);
        if (ends_octets(next)) {
            break;
        }
        next = add_word(input, line, next);
    }
    return next != NULL;
}
