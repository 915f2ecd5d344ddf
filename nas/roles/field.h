/* The fields of an IE: how each is shown, what it can hold, and how `alter` sets it. */
#ifndef NAS_ROLES_FIELD_H
#define NAS_ROLES_FIELD_H

#include "nas/base/fields.h"
#include "nas/codec/alter.h"
#include "nas/codec/known_names.h"

/* Where a field or a word does not hold. */
enum {
    ANYWHERE = 0,
    NOT_GPRS = BIT(SYSTEM_GPRS),
    NOT_EPS = BIT(SYSTEM_EPS),
    NOT_5GS = BIT(SYSTEM_5GS),
    ONLY_GPRS = NOT_EPS | NOT_5GS,
    ONLY_EPS = NOT_GPRS | NOT_5GS,
    ONLY_5GS = NOT_GPRS | NOT_EPS,
    ONLY_DOWNLINK = BIT(SYSTEM_COUNT + UPLINK),
    ONLY_UPLINK = BIT(SYSTEM_COUNT + DOWNLINK)
};

static inline bool holds_in(uint8_t where, enum system system, enum direction direction)
{
    return !(where & (BIT(system) | BIT(SYSTEM_COUNT + direction)));
}

/* Like things have one word in all three systems. A list ends with a NULL word. */
struct code_word {
    uint8_t code;
    uint8_t where;
    const char *word;
};

/* NULL if the code is reserved, or has no word here. */
const char *code_name(enum system system, enum direction direction, const struct code_word *words,
                      uint8_t code);

/* One field being shown. */
struct item {
    enum system system;
    enum direction direction;
    struct fields *fields;
    const struct nas_message *message;
    const struct ie_row *row;
    const struct ie_field *field;
    struct bytes value;
    const char **flaw; /* may be set to what is wrong with a value that can still be read */
};

/* One field being set. An IE that is being added begins as its least length of zeros. */
struct editing {
    enum system system;
    enum direction direction;
    const struct ie_row *row;
    const struct ie_field *field;
    const struct field_change *change;
    struct value_hint *hint;
    size_t length;
    uint8_t value[ALTERED_MAX];
};

struct ie_field {
    const char *name;
    /* False if the value is malformed; only an IE's first field says so. NULL: another shows it. */
    bool (*show)(const struct item *item);
    /* False for a bad value. NULL: it cannot be altered. */
    bool (*put)(struct editing *editing);
    struct field_form form;
    uint8_t mask; /* its bits in its octet */
    uint8_t where;
    uint8_t at; /* that octet, within the IE's least length */
};

/* clang-format off */
#define NO_FIELDS {0}
#define NUMBER(name, mask, where) {name, show_number, put_number, {HOLDS_NUMBER, (mask) / ((mask) & -(mask))}, mask, where}
#define FLAG(name, mask, where) {name, show_flag, put_flag, {HOLDS_FLAG}, mask, where}
#define CODE(name, words, mask, where) {name, show_code, put_code, {HOLDS_CODE, mask, words}, mask, where}
#define HEX(name, size) {name, show_hex, put_hex, {HOLDS_HEX, size}} /* size 0: any */
/* clang-format on */

/* The number under the field's mask. */
static inline uint8_t item_bits(const struct item *item)
{
    return (uint8_t)((item->value.data[item->field->at] & item->field->mask) >>
                     __builtin_ctz(item->field->mask));
}

bool show_number(const struct item *item);
bool show_flag(const struct item *item); /* true if its bits are 1 */
bool show_code(const struct item *item);
bool show_hex(const struct item *item);

/* By its word, or as "code-5". */
void add_code(const struct item *item, const char *name, const struct code_word *words,
              uint8_t code);

/* Lists the numbers of the bits that are set. */
void add_bits(const struct item *item, uint32_t bits);

bool put_number(struct editing *editing);
bool put_flag(struct editing *editing);
bool put_code(struct editing *editing);
bool put_hex(struct editing *editing);

/* These two return true. */
bool set_bits(struct editing *editing, uint8_t mask, uint64_t number);
bool put_octets(struct editing *editing, struct bytes octets);

/* Says what a good value is like, and returns false. */
bool wants(const struct editing *editing, const char *wanted);

#endif
