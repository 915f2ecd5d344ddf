#include "nas/roles/typed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool take_char(const char **text, char wanted)
{
    const bool found = **text == wanted;
    *text += found;
    return found;
}

bool take_comma(const char **text)
{
    const bool found = take_char(text, ',');
    *text += found ? strspn(*text, " ") : 0;
    return found;
}

bool take_number(const char **text, int base, uint32_t most, uint32_t *number)
{
    const size_t length = strspn(*text, base == 16 ? "0123456789abcdefABCDEF" : "0123456789");
    char *end = NULL;
    const unsigned long long value = strtoull(*text, &end, base);
    *number = (uint32_t)value;
    *text += length;
    return length > 0 && end == *text && value <= most;
}

bool take_plmn(const char **text, struct plmn *plmn)
{
    const char *start = *text;
    uint32_t mcc = 0;
    uint32_t mnc = 0;
    if (!take_number(text, 10, 999, &mcc) || *text - start != 3 || !take_char(text, '-') ||
        !take_number(text, 10, 999, &mnc)) {
        return false;
    }
    *plmn = (struct plmn){(uint16_t)mcc, (uint16_t)mnc, (uint16_t)(*text - start - 4)};
    return plmn->mnc_length == 2 || plmn->mnc_length == 3;
}

bool take_until(const char **text, const char *ends, char *word, size_t size)
{
    const size_t length = strcspn(*text, ends);
    if (length >= size) {
        return false;
    }
    memcpy(word, *text, length);
    *text += length;
    return true;
}

bool typed_bits(const char *text, uint32_t last, uint32_t *bits)
{
    *bits = 0;
    if (!*text) {
        return true;
    }
    do {
        uint32_t bit = 0;
        if (!take_number(&text, 10, last, &bit)) {
            return false;
        }
        *bits |= BIT(bit);
    } while (take_comma(&text));
    return !*text;
}

bool same_word(const char *typed, const char *word)
{
    for (; *typed && *word; typed++, word++) {
        const bool gaps = strchr("-_ ", *typed) && strchr("-_ ", *word);
        if (!gaps && tolower((uint8_t)*typed) != tolower((uint8_t)*word)) {
            return false;
        }
    }
    return *typed == *word;
}
