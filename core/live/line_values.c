#include "core/live/line_values.h"

#include <arpa/inet.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/scenario/quantities.h"
#include "nas/base/identity.h"

#define DIGITS "0123456789"

static void store_number(void *place, size_t size, uint32_t number)
{
    if (size == sizeof(uint8_t)) {
        *(uint8_t *)place = (uint8_t)number;
    } else if (size == sizeof(uint16_t)) {
        *(uint16_t *)place = (uint16_t)number;
    } else {
        *(uint32_t *)place = number;
    }
}

static uint32_t load_number(const void *place, size_t size)
{
    return size == sizeof(uint8_t)    ? *(const uint8_t *)place
           : size == sizeof(uint16_t) ? *(const uint16_t *)place
                                      : *(const uint32_t *)place;
}

static bool read_word(const struct line_key *key, const char *text, void *place)
{
    for (uint32_t i = 0; key->words[i]; i++) {
        if (strcasecmp(text, key->words[i]) == 0) {
            store_number(place, key->size, i);
            return true;
        }
    }
    return false;
}

static bool read_plmn(const char *text, struct plmn *plmn)
{
    if (strspn(text, DIGITS) != 3 || text[3] != '-') {
        return false;
    }
    const char *mnc = text + 4;
    const size_t length = strspn(mnc, DIGITS);
    *plmn = (struct plmn){(uint16_t)strtoul(text, NULL, 10), (uint16_t)strtoul(mnc, NULL, 10),
                          (uint16_t)length};
    return (length == 2 || length == 3) && !mnc[length];
}

static bool read_text(const char *text, char *place, size_t size)
{
    for (size_t length = 0; *text; length++) {
        uint8_t octet = (uint8_t)*text++;
        if (octet == '%') {
            if (strnlen(text, 2) < 2 || !hex_decode(text, 1, &octet)) {
                return false;
            }
            text += 2;
        }
        if (octet == 0 || length + 1 == size) {
            return false;
        }
        place[length] = (char)octet;
    }
    return true;
}

static bool read_octets(const struct line_key *key, char *text, struct bytes *octets)
{
    const size_t digits = strlen(text);
    *octets = (struct bytes){(const uint8_t *)text, digits / 2};
    return digits > 0 && digits % 2 == 0 && octets->length <= key->most &&
           strspn(text, DIGITS "abcdefABCDEF") == digits &&
           hex_decode(text, octets->length, (uint8_t *)text);
}

bool line_value_read(const struct line_key *key, char *text, void *notice)
{
    void *place = (char *)notice + key->offset;
    uint64_t number = 0;
    bool flag = false;
    struct in_addr address = {0};
    bool fits = false;
    switch (key->form) {
    case FORM_NUMBER:
        fits = parse_number(text, &number) && number >= key->least && number <= key->most;
        break;
    case FORM_FLAG:
        fits = parse_flag(text, &flag);
        number = flag;
        break;
    case FORM_ADDRESS:
        fits = inet_pton(AF_INET, text, &address) == 1;
        number = ntohl(address.s_addr);
        break;
    case FORM_WORD:
        return read_word(key, text, place);
    case FORM_PLMN:
        return read_plmn(text, place);
    case FORM_KEY:
        return strlen(text) == 2 * key->size && hex_decode(text, key->size, place);
    case FORM_TEXT:
        return read_text(text, place, key->size);
    case FORM_OCTETS:
        return read_octets(key, text, place);
    }
    store_number(place, key->size, (uint32_t)number);
    return fits;
}

static void write_text(const char *text, struct text *line)
{
    for (; *text; text++) {
        const uint8_t octet = (uint8_t)*text;
        text_add_format(line, octet > ' ' && octet <= '~' && octet != '%' ? "%c" : "%%%02X", octet);
    }
}

void line_value_write(const struct line_key *key, const void *notice, struct text *line)
{
    const void *place = (const char *)notice + key->offset;
    char formatted[IPV4_TEXT_SIZE];
    switch (key->form) {
    case FORM_NUMBER:
        text_add_number(line, load_number(place, key->size));
        break;
    case FORM_FLAG:
        text_add(line, load_number(place, key->size) ? "yes" : "no");
        break;
    case FORM_WORD:
        text_add(line, key->words[load_number(place, key->size)]);
        break;
    case FORM_PLMN:
        plmn_format(*(const struct plmn *)place, formatted);
        text_add(line, formatted);
        break;
    case FORM_ADDRESS:
        ipv4_format(load_number(place, key->size), formatted);
        text_add(line, formatted);
        break;
    case FORM_KEY:
        text_add_hex(line, (struct bytes){place, key->size});
        break;
    case FORM_TEXT:
        write_text(place, line);
        break;
    case FORM_OCTETS:
        text_add_hex(line, *(const struct bytes *)place);
        break;
    }
}

bool line_value_is_zero(const struct line_key *key, const void *notice)
{
    const uint8_t *place = (const uint8_t *)notice + key->offset;
    for (size_t i = 0; i < key->size; i++) {
        if (place[i]) {
            return false;
        }
    }
    return true;
}

void line_value_explain(const struct line_key *key, struct text *text)
{
    switch (key->form) {
    case FORM_NUMBER:
        if (key->least == key->most) {
            text_add_number(text, key->most);
        } else {
            text_add_format(text, "a number from %u to %u", key->least, key->most);
        }
        break;
    case FORM_FLAG:
        text_add(text, "yes or no");
        break;
    case FORM_WORD:
        for (size_t i = 0; key->words[i]; i++) {
            text_add(text, i == 0 ? "" : key->words[i + 1] ? ", " : " or ");
            text_add(text, key->words[i]);
        }
        break;
    case FORM_PLMN:
        text_add(text, "an MCC and an MNC, such as 001-01");
        break;
    case FORM_ADDRESS:
        text_add(text, "an IPv4 address");
        break;
    case FORM_KEY:
        text_add_format(text, "%zu octets in hex", key->size);
        break;
    case FORM_TEXT:
        text_add_format(text, "at most %zu characters, with %%XX for a space or a %%",
                        key->size - 1);
        break;
    case FORM_OCTETS:
        text_add_format(text, "1 to %u octets in hex, with no spaces", key->most);
        break;
    }
}
