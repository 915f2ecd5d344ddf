/* The value types of TS 23.003, and octets in hex. */
#include <arpa/inet.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "core/base/json.h"
#include "core/scenario/values.h"

enum {
    IMSI_DIGITS_MIN = 6,
    IMSI_DIGITS_MAX = 15,
    MCC_DIGITS = 3
};

#define DIGITS "0123456789"

bool parse_octets(struct arena *arena, const char *text, struct bytes *octets)
{
    uint8_t *data = arena_take(arena, strlen(text) / 2, 1);
    *octets = (struct bytes){data, 0};
    for (;; text += 2) {
        text += strspn(text, " \n:-");
        text += strncasecmp(text, "0x", 2) == 0 ? 2 : 0;
        if (!text[0] || !text[1] || !hex_decode(text, 1, data + octets->length)) {
            return !text[0];
        }
        octets->length++;
    }
}

/* These are keys, so the message does not repeat the value. */
static bool store_octets(struct reader *reader, const struct key *key, const struct node *value,
                         void *place)
{
    struct bytes octets;
    const char *text = value->secret ? value->secret : value->text;
    if (!parse_octets(reader->arena, text, &octets) || octets.length != key->size) {
        return refuse(reader, value, "%s must be %zu hex digits", key->name, 2 * key->size);
    }
    memcpy(place, octets.data, octets.length);
    return true;
}

static bool store_hex(struct reader *reader, const struct key *key, const struct node *value,
                      void *place)
{
    struct bytes *octets = place;
    if (!parse_octets(reader->arena, value->text, octets) || octets->length == 0) {
        return refuse_value(reader, key->name, value, "pairs of hex digits, such as \"074403\"");
    }
    return octets->length <= key->most ||
           refuse(reader, value, "%s has %zu octets; the limit is %zu", key->name, octets->length,
                  (size_t)key->most);
}

/* The number of digits, which separators may group; 0 if there is anything else, or too many. */
static size_t take_digits(const char *text, struct digits *digits)
{
    size_t count = 0;
    *digits = (struct digits){0};
    for (const char *c = text; *c; c++) {
        if (isdigit((uint8_t)*c) && count < IDENTITY_DIGITS_MAX) {
            digits->text[count++] = *c;
        } else if (!strchr(" -/", *c) || c == text) {
            return 0;
        }
    }
    return count;
}

static bool store_imsi(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    const size_t count = take_digits(value->text, place);
    return (count >= IMSI_DIGITS_MIN && count <= IMSI_DIGITS_MAX) ||
           refuse_value(reader, key->name, value, "6 to 15 digits, such as 001010000000001");
}

static bool store_imei(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    struct digits *imei = place;
    const size_t count = take_digits(value->text, imei);
    if (count != IMEI_DIGITS && count != IMEI_DIGITS - 1) {
        return refuse_value(reader, key->name, value, "15 digits, or 14 without the check digit");
    }
    const char check = imei_check_digit(imei->text);
    if (count == IMEI_DIGITS && imei->text[IMEI_DIGITS - 1] != check) {
        return refuse(reader, value, "%s has a wrong check digit; write %.14s%c, or leave it out",
                      key->name, imei->text, check);
    }
    imei->text[IMEI_DIGITS - 1] = check;
    return true;
}

static void show_digits(struct text *json, const struct key *key, const void *place)
{
    (void)key;
    json_add_string(json, ((const struct digits *)place)->text);
}

static bool store_plmn(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    const char *text = value->text;
    bool fits = strspn(text, DIGITS) >= MCC_DIGITS;
    const char *mnc = fits ? text + MCC_DIGITS + strspn(text + MCC_DIGITS, " -/") : text;
    const size_t mnc_length = strspn(mnc, DIGITS);
    fits = fits && !mnc[mnc_length] && (mnc_length == 2 || mnc_length == 3);
    if (!fits) {
        return refuse_value(reader, key->name, value,
                            "an MCC of 3 digits and an MNC of 2 or 3, such as 001-01");
    }
    struct digits digits;
    take_digits(text, &digits);
    *(struct plmn *)place = plmn_of_imsi(&digits, (unsigned)mnc_length);
    return true;
}

static void show_plmn(struct text *json, const struct key *key, const void *place)
{
    (void)key;
    char text[PLMN_TEXT_SIZE];
    plmn_format(*(const struct plmn *)place, text);
    json_add_string(json, text);
}

static bool store_plmn_list(struct reader *reader, const struct key *key, const struct node *value,
                            void *place)
{
    const size_t count = value_count(value);
    if (count > PLMN_LIST_MAX) {
        return refuse(reader, value, "%s has %zu PLMNs; the limit is %d", key->name, count,
                      PLMN_LIST_MAX);
    }
    struct plmn_list *list = place;
    *list = (struct plmn_list){.count = (uint16_t)count};
    for (size_t i = 0; i < count; i++) {
        if (!store_plmn(reader, key, value_item(value, i), &list->items[i])) {
            return false;
        }
    }
    return true;
}

static bool store_address(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    struct in_addr address = {0};
    const bool none = value_is_none(value) && value->text[0];
    if (!none && inet_pton(AF_INET, value->text, &address) != 1) {
        return refuse_value(reader, key->name, value, "an IPv4 address such as 192.0.2.1, or none");
    }
    *(uint32_t *)place = ntohl(address.s_addr);
    return true;
}

/* TS 23.003 9.1: letter case is not significant, and the coded name has at most 63 octets. */
static bool store_apn(struct reader *reader, const struct key *key, const struct node *value,
                      void *place)
{
    if (!read_scalar(reader, key->name, value)) {
        return false;
    }
    char *apn = memset(place, 0, APN_SIZE);
    const char *text = value_is_none(value) ? "" : value->text;
    for (size_t i = 0; text[i]; i++) {
        const bool parts_labels = text[i] == '.' && i > 0 && text[i + 1] && text[i + 1] != '.';
        if (i + 2 >= APN_SIZE || !(isalnum((uint8_t)text[i]) || text[i] == '-' || parts_labels)) {
            return refuse_value(reader, key->name, value,
                                "at most 62 letters, digits, hyphens and dots, or none");
        }
        apn[i] = (char)tolower((uint8_t)text[i]);
    }
    return true;
}

static bool store_ipv6(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    memset(place, 0, IPV6_SIZE);
    return (value_is_none(value) && value->text[0]) ||
           inet_pton(AF_INET6, value->text, place) == 1 ||
           refuse_value(reader, key->name, value, "an IPv6 address such as 2001:db8::1, or none");
}

static bool store_apn_list(struct reader *reader, const struct key *key, const struct node *value,
                           void *place)
{
    const bool any = value->shape != SHAPE_LIST && spelling_same(value->text, "any");
    const size_t count = any ? 0 : value_count(value);
    char(*items)[APN_SIZE] = arena_take(reader->arena, count, sizeof *items);
    *(struct apn_list *)place = (struct apn_list){!any, (uint32_t)count, items};
    for (size_t i = 0; i < count; i++) {
        if (!store_apn(reader, key, value_item(value, i), items[i])) {
            return false;
        }
    }
    return true;
}

static bool store_apn_text(struct reader *reader, const struct key *key, const struct node *value,
                           void *place)
{
    char *apn = arena_take(reader->arena, APN_SIZE, 1);
    *(const char **)place = apn;
    return store_apn(reader, key, value, apn);
}

/* One octet. The choices begin with PDN_IPV4. */
static bool store_pdn_type(struct reader *reader, const struct key *key, const struct node *value,
                           void *place)
{
    int choice = 0;
    const bool read = read_choice(reader, key->name, value, key->choices, &choice);
    *(uint8_t *)place = (uint8_t)(PDN_IPV4 + choice);
    return read;
}

static void show_pdn_type(struct text *json, const struct key *key, const void *place)
{
    json_add_string(json, key->choices[*(const uint8_t *)place - PDN_IPV4]);
}

const char *const pdn_type_names[] = {"ipv4", "ipv6", "ipv4v6", NULL};

#define PATTERN(pattern) "\"type\": [\"string\", \"number\"], \"pattern\": \"^(" pattern ")$\""

const struct value_type octets_type = {store_octets, PATTERN("[0-9a-fA-Fx :-]+")};
const struct value_type hex_type = {store_hex, PATTERN("[0-9a-fA-Fx\\\\s:-]+")};
const struct value_type imsi_type = {store_imsi, PATTERN("([0-9][ /-]?){6,15}"), show_digits};
const struct value_type imei_type = {store_imei, PATTERN("([0-9][ /-]?){14,15}"), show_digits};
const struct value_type plmn_type = {store_plmn, PATTERN("[0-9]{3}[ /-]?[0-9]{2,3}"), show_plmn};
const struct value_type plmn_list_type = {store_plmn_list, "\"type\": [\"array\", \"string\"]"};
const struct value_type address_type = {store_address, PATTERN("none|[0-9]+(\\\\.[0-9]+){3}")};
const struct value_type apn_type = {store_apn, PATTERN("[A-Za-z0-9.-]{0,62}")};
const struct value_type apn_text_type = {store_apn_text, PATTERN("[A-Za-z0-9.-]{0,62}")};
const struct value_type apn_list_type = {store_apn_list, "\"type\": [\"array\", \"string\"]"};
const struct value_type ipv6_type = {store_ipv6, PATTERN("none|[0-9a-fA-F:.]+")};
const struct value_type pdn_type_type = {store_pdn_type, NULL, show_pdn_type};
