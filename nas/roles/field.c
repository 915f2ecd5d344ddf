#include "nas/roles/field.h"

#include <string.h>

#include "nas/roles/typed.h"

const char *code_name(enum system system, enum direction direction, const struct code_word *words,
                      uint8_t code)
{
    while (words->word && (words->code != code || !holds_in(words->where, system, direction))) {
        words++;
    }
    return words->word;
}

void add_code(const struct item *item, const char *name, const struct code_word *words,
              uint8_t code)
{
    const char *word = code_name(item->system, item->direction, words, code);
    if (word) {
        fields_add_text(item->fields, name, word);
    } else {
        fields_add_format(item->fields, name, "code-%u", code);
    }
}

void add_bits(const struct item *item, uint32_t bits)
{
    char list[sizeof ",31" * 32];
    char *end = list;
    for (unsigned bit = 0; bit < 32 && bits >> bit; bit++) {
        if (bits & BIT(bit)) {
            *end++ = ',';
            if (bit >= 10) {
                *end++ = (char)('0' + bit / 10);
            }
            *end++ = (char)('0' + bit % 10);
        }
    }
    *end = '\0';
    fields_add_text(item->fields, item->field->name, bits ? list + 1 : list);
}

bool show_number(const struct item *item)
{
    fields_add_number(item->fields, item->field->name, item_bits(item));
    return true;
}

bool show_flag(const struct item *item)
{
    fields_add_flag(item->fields, item->field->name, item_bits(item) == 1);
    return true;
}

bool show_code(const struct item *item)
{
    add_code(item, item->field->name, item->field->form.codes, item_bits(item));
    return true;
}

bool show_hex(const struct item *item)
{
    fields_add_hex(item->fields, item->field->name, item->value);
    return true;
}

bool wants(const struct editing *editing, const char *wanted)
{
    editing->hint->wanted = wanted;
    return false;
}

bool set_bits(struct editing *editing, uint8_t mask, uint64_t number)
{
    uint8_t *place = &editing->value[editing->field->at];
    *place = (uint8_t)((*place & ~mask) | number << __builtin_ctz(mask));
    return true;
}

bool put_octets(struct editing *editing, struct bytes octets)
{
    editing->length = octets.length;
    if (octets.length) {
        memcpy(editing->value, octets.data, octets.length);
    }
    return true;
}

bool put_number(struct editing *editing)
{
    const uint8_t mask = editing->field->mask;
    const unsigned most = mask >> __builtin_ctz(mask);
    if (editing->change->is_number && editing->change->number <= most) {
        return set_bits(editing, mask, editing->change->number);
    }
    return wants(editing, most == 3    ? "a number from 0 to 3"
                          : most == 7  ? "a number from 0 to 7"
                          : most == 15 ? "a number from 0 to 15"
                          : most == 31 ? "a number from 0 to 31"
                                       : "a number from 0 to 255");
}

bool put_flag(struct editing *editing)
{
    return editing->change->is_flag ? set_bits(editing, editing->field->mask, editing->change->flag)
                                    : wants(editing, "true or false");
}

bool put_code(struct editing *editing)
{
    const struct ie_field *field = editing->field;
    const char *text = editing->change->text;
    size_t count = 0;
    for (unsigned code = 0; code <= field->mask; code++) {
        const char *word =
            code_name(editing->system, editing->direction, field->form.codes, (uint8_t)code);
        if (word && same_word(text, word)) {
            return set_bits(editing, field->mask, code);
        }
        if (word && count < HINT_WORDS_MAX) {
            editing->hint->words[count++] = word;
        }
    }
    uint32_t code = 0;
    if (strncmp(text, "code-", 5) == 0) {
        text += 5;
        if (take_number(&text, 10, field->mask, &code) && !*text) {
            return set_bits(editing, field->mask, code);
        }
    }
    return put_number(editing);
}

bool put_hex(struct editing *editing)
{
    const struct field_change *change = editing->change;
    return change->is_hex && change->octets.length <= sizeof editing->value
               ? put_octets(editing, change->octets)
               : wants(editing, "octets in hex");
}
