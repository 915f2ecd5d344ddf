/*
 * Emergency numbers as octets: the Emergency Number List (TS 24.008 10.5.3.13), the Extended
 * Emergency Number List (TS 24.301 9.9.3.37A) and the USIM's EF_ECC (TS 31.102 4.2.21).
 */
#ifndef NAS_CODEC_NUMBER_LISTS_H
#define NAS_CODEC_NUMBER_LISTS_H

#include "nas/base/bytes.h"

/* Bit numbers in the emergency service category of TS 24.008 10.5.4.33. */
enum category {
    CATEGORY_POLICE,
    CATEGORY_AMBULANCE,
    CATEGORY_FIRE,
    CATEGORY_MARINE,
    CATEGORY_MOUNTAIN,
    /* The three spare types of TS 22.101 10.1. No URN and no list of the network holds them. */
    CATEGORY_FIRST_SPARE,
    CATEGORY_COUNT = CATEGORY_FIRST_SPARE + 3
};

extern const char *const category_names[];

enum {
    NUMBER_LIST_MAX = 48, /* octets in the IE's value */
    ECC_DIGITS_MAX = 6,
    EXTENDED_LIST_PLMN_ONLY = 0x01, /* EENLV, in the first octet of the value */
    /* What a length octet can announce, and a terminator */
    LISTED_DIGITS_SIZE = 2 * 255 + 1,
    LISTED_SUB_SERVICE_SIZE = 255 * 8 / 7 + 1,
    CATEGORIES_TEXT_SIZE = 72
};

enum list_format {
    LIST_PLAIN,
    LIST_EXTENDED
};

struct listed_number {
    char digits[LISTED_DIGITS_SIZE];
    uint8_t categories;                        /* BIT(enum category); not in the extended list */
    char sub_service[LISTED_SUB_SERVICE_SIZE]; /* in the extended list alone */
};

/* The entries in an IE's value: those of the extended list follow an octet of flags. */
struct bytes number_list_entries(enum list_format format, struct bytes value);

/*
 * Takes one entry off the front of `entries`. False at the end and at a malformed entry, which is
 * left there. A sub-service character that no URN may hold is read as '?'.
 */
bool number_list_next(enum list_format format, struct bytes *entries, struct listed_number *number);

/* Returns the entry's length, or 0 if it cannot be coded or does not fit. */
size_t number_list_write(enum list_format format, const struct listed_number *number,
                         uint8_t *octets, size_t capacity);

/*
 * An IE's value as "112:police+fire,911" or "567:gas,568", cut to `size`. False if it is malformed;
 * the text then holds the entries before the fault.
 */
bool number_list_format(enum list_format format, struct bytes value, char *text, size_t size);

/* "police+fire"; empty for none. */
void categories_format(uint8_t categories, char text[CATEGORIES_TEXT_SIZE]);

/* False for a record that is unused or too short. */
bool ecc_record_read(struct bytes record, struct listed_number *number);

#endif
