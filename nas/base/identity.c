#include "nas/base/identity.h"

#include <stdio.h>
#include <string.h>

void plmn_format(struct plmn plmn, char text[PLMN_TEXT_SIZE])
{
    snprintf(text, PLMN_TEXT_SIZE, "%03d-%0*d", plmn.mcc, plmn.mnc_length, plmn.mnc);
}

static uint64_t decimal(const char *text, size_t count)
{
    uint64_t value = 0;
    for (size_t i = 0; i < count && text[i]; i++) {
        value = value * 10 + (uint64_t)(text[i] - '0');
    }
    return value;
}

struct plmn plmn_of_imsi(const struct digits *imsi, unsigned mnc_length)
{
    return (struct plmn){.mcc = (uint16_t)decimal(imsi->text, 3),
                         .mnc = (uint16_t)decimal(imsi->text + 3, mnc_length),
                         .mnc_length = (uint16_t)mnc_length};
}

bool digits_equal(const struct digits *a, const struct digits *b)
{
    return strcmp(a->text, b->text) == 0;
}

uint64_t digits_value(const struct digits *digits)
{
    return decimal(digits->text, IDENTITY_DIGITS_MAX);
}

static void add_decimal(char *text, size_t count, uint64_t carry)
{
    for (size_t i = count; i-- > 0 && carry; carry /= 10) {
        carry += (uint64_t)(text[i] - '0');
        text[i] = (char)('0' + carry % 10);
    }
}

struct digits digits_plus(const struct digits *digits, uint64_t offset)
{
    struct digits sum = *digits;
    add_decimal(sum.text, strlen(sum.text), offset);
    return sum;
}

char imei_check_digit(const char *digits)
{
    int sum = 0;
    for (int i = 0; i < IMEI_DIGITS - 1; i += 2) {
        const int doubled = 2 * (digits[i + 1] - '0');
        sum += digits[i] - '0' + (doubled > 9 ? doubled - 9 : doubled);
    }
    return (char)('0' + (10 - sum % 10) % 10);
}

struct digits imei_plus(const struct digits *imei, uint64_t offset)
{
    struct digits sum = *imei;
    add_decimal(sum.text, IMEI_DIGITS - 1, offset);
    sum.text[IMEI_DIGITS - 1] = imei_check_digit(sum.text);
    return sum;
}

/* Every session and SIP message has several, and snprintf takes twenty times as long. */
void ipv4_format(uint32_t address, char text[IPV4_TEXT_SIZE])
{
    for (int shift = 24; shift >= 0; shift -= 8) {
        const unsigned octet = address >> shift & 0xff;
        if (octet >= 100) {
            *text++ = (char)('0' + octet / 100);
        }
        if (octet >= 10) {
            *text++ = (char)('0' + octet / 10 % 10);
        }
        *text++ = (char)('0' + octet % 10);
        *text++ = shift > 0 ? '.' : '\0';
    }
}
