#include "nas/codec/number_lists.h"

#include <stdio.h>
#include <string.h>

const char *const category_names[] = {"police",  "ambulance", "fire",    "marine", "mountain",
                                      "spare-1", "spare-2",   "spare-3", NULL};

enum {
    LISTED_CATEGORIES = (1 << CATEGORY_FIRST_SPARE) - 1,
    END_MARK = 0xf,
    ECC_DIGIT_OCTETS = ECC_DIGITS_MAX / 2
};

/* TS 24.008 table 10.5.118 */
static const char bcd_digits[] = "0123456789*#abc";

/* On these the GSM default alphabet agrees with ASCII, and a service URN has no others. */
static const char urn_characters[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.";

static void read_digits(struct bytes octets, char *digits)
{
    for (size_t i = 0; i < 2 * octets.length; i++) {
        const unsigned digit = octets.data[i / 2] >> (i % 2 * 4) & 0xf;
        if (digit == END_MARK) {
            break;
        }
        *digits++ = bcd_digits[digit];
    }
    *digits = '\0';
}

static void write_digits(const char *digits, size_t count, uint8_t *octets)
{
    for (size_t i = 0; i < count; i += 2) {
        const ptrdiff_t low = strchr(bcd_digits, digits[i]) - bcd_digits;
        const ptrdiff_t high =
            i + 1 < count ? strchr(bcd_digits, digits[i + 1]) - bcd_digits : END_MARK;
        octets[i / 2] = (uint8_t)(high << 4 | low);
    }
}

/* TS 23.038 6.1.2.3.1: seven spare bits hold a carriage return, which is no part of the text. */
static void unpack_text(struct bytes octets, char *text)
{
    const size_t count = octets.length * 8 / 7;
    for (size_t i = 0; i < count; i++) {
        const size_t at = i * 7 / 8;
        const unsigned next = at + 1 < octets.length ? octets.data[at + 1] : 0;
        const int septet = (int)((next << 8 | octets.data[at]) >> (i * 7 % 8) & 0x7f);
        /* Some networks fill the spare bits with zeros. */
        if (i + 1 == count && count % 8 == 0 && (septet == '\r' || septet == 0)) {
            break;
        }
        *text++ = (char)(septet != 0 && strchr(urn_characters, septet) ? septet : '?');
    }
    *text = '\0';
}

static void pack_text(const char *text, size_t count, uint8_t *octets)
{
    unsigned bits = 0;
    unsigned held = 0;
    for (size_t i = 0; i < count + (count % 8 == 7); i++) {
        bits |= (unsigned)(i < count ? text[i] : '\r') << held;
        held += 7;
        if (held >= 8) {
            *octets++ = (uint8_t)bits;
            bits >>= 8;
            held -= 8;
        }
    }
    if (held > 0) {
        *octets = (uint8_t)bits;
    }
}

/* Takes a length octet and what it announces. */
static bool take_part(struct bytes *rest, struct bytes *part)
{
    if (rest->length == 0 || rest->data[0] >= rest->length) {
        return false;
    }
    *part = (struct bytes){rest->data + 1, rest->data[0]};
    *rest = (struct bytes){part->data + part->length, rest->length - 1 - part->length};
    return true;
}

static struct bytes after_first(struct bytes octets)
{
    return octets.length > 0 ? (struct bytes){octets.data + 1, octets.length - 1} : octets;
}

struct bytes number_list_entries(enum list_format format, struct bytes value)
{
    return format == LIST_EXTENDED ? after_first(value) : value;
}

bool number_list_next(enum list_format format, struct bytes *entries, struct listed_number *number)
{
    struct bytes rest = *entries;
    struct bytes digits;
    struct bytes text = {0};
    if (!take_part(&rest, &digits) || digits.length == 0) {
        return false;
    }
    number->categories = 0;
    if (format == LIST_PLAIN) {
        number->categories = digits.data[0] & LISTED_CATEGORIES;
        digits = after_first(digits);
    } else if (rest.length > 0 && !take_part(&rest, &text)) {
        /* The last length may be absent (TS 24.229 L.2.2.6.1B), but it may not be wrong. */
        return false;
    }
    read_digits(digits, number->digits);
    unpack_text(text, number->sub_service);
    *entries = rest;
    return true;
}

size_t number_list_write(enum list_format format, const struct listed_number *number,
                         uint8_t *octets, size_t capacity)
{
    const size_t digits = strlen(number->digits);
    const size_t digit_octets = (digits + 1) / 2;
    const size_t characters = format == LIST_EXTENDED ? strlen(number->sub_service) : 0;
    const size_t text_octets = (characters * 7 + 7) / 8;
    const size_t length = 2 + digit_octets + text_octets;
    if (digits == 0 || strspn(number->digits, bcd_digits) < digits || digit_octets >= UINT8_MAX ||
        strspn(number->sub_service, urn_characters) < characters || length > capacity) {
        return 0;
    }
    if (format == LIST_PLAIN) {
        octets[0] = (uint8_t)(1 + digit_octets);
        octets[1] = number->categories & LISTED_CATEGORIES;
        write_digits(number->digits, digits, octets + 2);
    } else {
        octets[0] = (uint8_t)digit_octets;
        write_digits(number->digits, digits, octets + 1);
        octets[1 + digit_octets] = (uint8_t)text_octets;
        pack_text(number->sub_service, characters, octets + 2 + digit_octets);
    }
    return length;
}

void categories_format(uint8_t categories, char text[CATEGORIES_TEXT_SIZE])
{
    size_t used = 0;
    text[0] = '\0';
    for (unsigned i = 0; i < CATEGORY_COUNT; i++) {
        if (categories & BIT(i)) {
            used += (size_t)snprintf(text + used, CATEGORIES_TEXT_SIZE - used, "%s%s",
                                     used > 0 ? "+" : "", category_names[i]);
        }
    }
}

bool number_list_format(enum list_format format, struct bytes value, char *text, size_t size)
{
    struct bytes entries = number_list_entries(format, value);
    struct listed_number number;
    size_t used = 0;
    text[0] = '\0';
    while (number_list_next(format, &entries, &number)) {
        char categories[CATEGORIES_TEXT_SIZE];
        categories_format(number.categories, categories);
        const char *service = format == LIST_PLAIN ? categories : number.sub_service;
        if (used < size) {
            used += (size_t)snprintf(text + used, size - used, "%s%s%s%s", used > 0 ? "," : "",
                                     number.digits, service[0] ? ":" : "", service);
        }
    }
    return entries.length == 0;
}

bool ecc_record_read(struct bytes record, struct listed_number *number)
{
    if (record.length <= ECC_DIGIT_OCTETS) {
        return false;
    }
    read_digits((struct bytes){record.data, ECC_DIGIT_OCTETS}, number->digits);
    number->categories = record.data[record.length - 1];
    number->sub_service[0] = '\0';
    return number->digits[0] != '\0';
}
