#include "core/scenario/quantities.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "core/scenario/scenario.h"

enum {
    MILLION = 1000000,
    PERCENT = 100
};

bool parse_flag(const char *text, bool *flag)
{
    static const char *const words[] = {"false", "true", "no", "yes", "n", "y",
                                        "off",   "on",   "0",  "1",   NULL};
    const int index = spelling_index(text, words);
    *flag = index % 2 == 1;
    return index >= 0;
}

bool parse_number(const char *text, uint64_t *number)
{
    static const char digits[] = "0123456789abcdef";
    const unsigned base = strncasecmp(text, "0x", 2) == 0 ? 16 : 10;
    text += base == 16 ? 2 : *text == '#';
    *number = 0;
    for (const char *c = text; *c; c++) {
        if (*c == '_' && c > text && c[1]) {
            continue;
        }
        const char *digit = memchr(digits, tolower((uint8_t)*c), base);
        if (!digit || __builtin_mul_overflow(*number, base, number) ||
            __builtin_add_overflow(*number, (unsigned)(digit - digits), number)) {
            return false;
        }
    }
    return *text != '\0';
}

/* Takes a decimal fraction and the spaces after it off the front of `*text`. */
static bool take_millionths(const char **text, uint64_t *millionths)
{
    const char *c = *text;
    uint64_t whole = 0;
    for (; isdigit((uint8_t)*c) && whole <= UINT32_MAX; c++) {
        whole = whole * 10 + (uint64_t)(*c - '0');
    }
    *millionths = whole * MILLION;
    if (*c == '.' && isdigit((uint8_t)c[1])) {
        uint64_t place = MILLION / 10;
        for (c++; isdigit((uint8_t)*c) && place > 0; c++, place /= 10) {
            *millionths += place * (uint64_t)(*c - '0');
        }
    }
    const bool taken = c > *text && !isdigit((uint8_t)*c);
    *text = c + strspn(c, " ");
    return taken;
}

/* Takes a unit and the spaces after it; 0 if there is none. */
static uint64_t take_unit_ms(const char **text)
{
    static const struct {
        const char *name;
        uint32_t ms;
    } units[] = {
        {"ms", 1},       {"msec", 1},      {"milliseconds", 1}, {"s", SECOND},
        {"sec", SECOND}, {"secs", SECOND}, {"second", SECOND},  {"seconds", SECOND},
        {"min", MINUTE}, {"mins", MINUTE}, {"minute", MINUTE},  {"minutes", MINUTE},
        {"h", HOUR},     {"hour", HOUR},   {"hours", HOUR},
    };
    const size_t length = strcspn(*text, " 0123456789");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strlen(units[i].name) == length && strncasecmp(*text, units[i].name, length) == 0) {
            *text += length + strspn(*text + length, " ");
            return units[i].ms;
        }
    }
    return 0;
}

bool parse_duration(const char *text, uint64_t *ms)
{
    *ms = 0;
    if (strcmp(text, "0") == 0) {
        return true;
    }
    uint64_t last_unit = UINT64_MAX;
    do {
        uint64_t millionths = 0;
        const uint64_t unit = take_millionths(&text, &millionths) ? take_unit_ms(&text) : 0;
        const uint64_t fraction = millionths % MILLION * unit;
        if (unit == 0 || unit >= last_unit || fraction % MILLION != 0) {
            return false;
        }
        *ms += millionths / MILLION * unit + fraction / MILLION;
        last_unit = unit;
    } while (*text);
    return true;
}

bool parse_percentage(const char *text, uint32_t *share)
{
    uint64_t millionths = 0;
    if (!take_millionths(&text, &millionths) || text[*text == '%'] != '\0' ||
        millionths % PERCENT != 0 || millionths / PERCENT > SHARE_WHOLE) {
        return false;
    }
    *share = (uint32_t)(millionths / PERCENT);
    return true;
}

bool parse_share(const char *text, uint32_t *share)
{
    if (strchr(text, '%')) {
        return parse_percentage(text, share);
    }
    const bool has_point = strchr(text, '.') != NULL;
    uint64_t millionths = 0;
    if (!take_millionths(&text, &millionths) || *text || millionths > SHARE_WHOLE) {
        return false;
    }
    *share = (uint32_t)millionths;
    return has_point || millionths == 0;
}
