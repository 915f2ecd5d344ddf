#include "core/decode/literal.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\r\n"
#define DECIMAL "0123456789"
#define HEX DECIMAL "abcdefABCDEF"
#define NAME HEX "ghijklmnopqrstuvwxyzGHIJKLMNOPQRSTUVWXYZ_"

struct literal {
    const char *next;
    struct text *hex;
    int depth;    /* of brackets */
    bool decimal; /* a number with no prefix is */
    bool unfinished;
};

static bool add_octet(struct literal *literal, unsigned long value)
{
    text_add_format(literal->hex, "%02lx", value);
    return value <= UINT8_MAX;
}

static unsigned long take_digits(const char **next, const char *digits, size_t most, int base)
{
    char number[4] = "";
    for (size_t i = 0; i < most && **next && strchr(digits, **next); i++) {
        number[i] = *(*next)++;
    }
    return number[0] ? strtoul(number, NULL, base) : UINT8_MAX + 1;
}

/* After the backslash. As in Python, \x takes no more than two digits. */
static bool take_escape(struct literal *literal, const char **next)
{
    static const char letters[] = "abfnrtv\\'\"?";
    static const char meanings[] = "\a\b\f\n\r\t\v\\'\"?";
    const char *letter = strchr(letters, **next);
    if (letter || **next == '\n') {
        ++*next;
        return !letter || add_octet(literal, (uint8_t)meanings[letter - letters]);
    }
    const bool hex = **next == 'x';
    *next += hex;
    return add_octet(literal,
                     hex ? take_digits(next, HEX, 2, 16) : take_digits(next, "01234567", 3, 8));
}

static bool take_string(struct literal *literal, bool of_octets)
{
    const char quote = *literal->next;
    const char *start = literal->next + 1;
    const char *end = start;
    while (*end && *end != quote) {
        end += *end == '\\' && end[1] ? 2 : 1;
    }
    const size_t length = (size_t)(end - start);
    const size_t prefix =
        !of_octets && (start[0] == '\\' || start[0] == '0') && start[1] == 'x' ? 2 : 0;
    const bool is_hex = prefix + strspn(start + prefix, HEX BLANKS ":,-") >= length;
    literal->unfinished = !*end;
    literal->next = *end ? end + 1 + (is_hex && end[1] && strchr("HhOo", end[1])) : end;
    if (is_hex) {
        for (const char *next = start + prefix; next < end; next++) {
            if (isxdigit((unsigned char)*next)) {
                text_add_char(literal->hex, *next);
            }
        }
        return true;
    }
    /* With no escape in it, it is more likely a word of a log. */
    if (!*end || (!of_octets && !memchr(start, '\\', length))) {
        return false;
    }
    for (const char *next = start; next < end;) {
        const uint8_t octet = (uint8_t)*next++;
        if (octet == '\\' ? !take_escape(literal, &next)
                          : octet >= 0x80 || !add_octet(literal, octet)) {
            return false;
        }
    }
    return true;
}

static bool take_number(struct literal *literal, size_t length)
{
    const char *start = literal->next;
    const bool prefixed = start[0] == '0' && tolower((unsigned char)start[1]) == 'x';
    literal->next += length;
    length -= tolower((unsigned char)start[length - 1]) == 'u';
    if (literal->depth == 0) {
        return false;
    }
    if (!prefixed && !literal->decimal) {
        text_add_span(literal->hex, start, length);
        return strspn(start, HEX) == length && length % 2 == 0;
    }
    char *end = NULL;
    const unsigned long value = strtoul(start, &end, prefixed ? 16 : 10);
    return end == start + length && add_octet(literal, value);
}

static bool take_word(struct literal *literal)
{
    static const char *const wrappers[] = {
        "bytes",   "bytearray", "byte", "fromhex", "unhexlify", "binascii",  "new",
        "uint8_t", "unsigned",  "char", "Buffer",  "from",      "Uint8Array"};
    const char *word = literal->next;
    const size_t length = strspn(word, NAME);
    if (length == 1 && tolower((unsigned char)*word) == 'b' && word[1] && strchr("'\"", word[1])) {
        literal->next++;
        return take_string(literal, true);
    }
    for (size_t i = 0; i < COUNT_OF(wrappers); i++) {
        if (strlen(wrappers[i]) == length && strncmp(word, wrappers[i], length) == 0) {
            literal->next += length + (word[length] == '.');
            return true;
        }
    }
    return length > 0 && take_number(literal, length);
}

static bool take_token(struct literal *literal)
{
    const char *next = literal->next;
    if (*next == '#' || strncmp(next, "//", 2) == 0) {
        literal->next += strcspn(next, "\n");
    } else if (strncmp(next, "/*", 2) == 0) {
        const char *end = strstr(next + 2, "*/");
        literal->unfinished = !end;
        literal->next = end ? end + 2 : next + strlen(next);
    } else if (*next == '\'' || *next == '"') {
        return take_string(literal, false);
    } else if (strchr("{[()]},;+:\\" BLANKS, *next)) {
        literal->depth += strchr("{[(", *next) ? 1 : strchr(")]}", *next) ? -1 : 0;
        literal->next++;
    } else {
        return take_word(literal);
    }
    return literal->depth >= 0;
}

/* {7, 68, 12} is decimal, and {07, 44, 0c} is not. {65, 12} is only in an assignment. */
static bool has_decimal_numbers(const char *source, bool assigned)
{
    bool odd = false;
    for (const char *word = source; *word;) {
        const size_t length = strspn(word, NAME);
        const bool is_number = length > 0 && strspn(word, DECIMAL) == length;
        if (is_number ? length > 1 && word[0] == '0' : length == 2 && strspn(word, HEX) == 2) {
            return false;
        }
        odd |= is_number && length != 2;
        word += length ? length : 1;
    }
    return odd || assigned;
}

enum literal_result literal_read(const char *source, struct text *hex)
{
    source += strspn(source, BLANKS);
    const size_t target = strspn(source, NAME " \t*[]:.<>,");
    const bool assigned = source[target] == '=' && isalpha((unsigned char)source[0]);
    /* A declaration in C goes on until its semicolon. */
    const bool declared = assigned && strcspn(source, "*[") < target;
    struct literal literal = {assigned ? source + target + 1 : source, hex};
    literal.decimal = has_decimal_numbers(literal.next, assigned);
    const size_t before = hex->length;
    while (*literal.next) {
        if (!take_token(&literal)) {
            return LITERAL_NONE;
        }
    }
    const char *last = literal.next;
    while (last > source && isspace((unsigned char)last[-1])) {
        last--;
    }
    if (literal.unfinished || literal.depth > 0 || (last > source && strchr("\\+", last[-1])) ||
        (declared && last[-1] != '}' && !strchr(source + target, ';'))) {
        return LITERAL_UNFINISHED;
    }
    return hex->length > before ? LITERAL_WHOLE : LITERAL_NONE;
}
