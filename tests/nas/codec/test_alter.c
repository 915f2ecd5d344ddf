/* Every field of every message table can be set, and is then shown as it was set. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "nas/codec/describe.h"
#include "nas/roles/role.h"
#include "tests/support/unit.h"

static struct fields fields;
static struct altered message;

/* By name, where the form does not say enough. Each has a second try, for another system. */
static const char *const samples[][3] = {
    {"active_sessions", "5,15"},
    {"address", "10.9.8.7"},
    {"apn", "sos.example"},
    {"areas", "234-15-7", "234-15-7-1"},
    {"autn", "000102030405060708090a0b0c0d0e0f"},
    {"auts", "000102030405060708090a0b0c0d"},
    {"backoff_ms", "120000"},
    {"ciphering_offered", "0,7"},
    {"emergency_numbers", "110:police+fire,911"},
    {"equivalent_plmns", "234-15,310-260"},
    {"extended_emergency_numbers", "567:gas,568"},
    {"integrity_offered", "1,2"},
    {"imei", "490154203237518"},
    {"imeisv", "4901542032375101"},
    {"imsi", "234150999999999"},
    {"identity_type", "imeisv"},
    {"guti", "234-15-8001-02-c0000003"},
    {"ipv6", "0001020304050607", "000102030405060708090a0b0c0d0e0f"},
    {"not_reactivated", "5,15"},
    {"old_area", "234-15-7", "234-15-7-1"},
    {"pcscf", "192.0.2.7"},
    {"periodic_ms", "deactivated"},
    {"qci", "5"},
    {"rand", "000102030405060708090a0b0c0d0e0f"},
    {"res", "000102030405060708090a0b0c0d0e0f"},
    {"res_extension", "04050607"},
    {"retry_ms", "120000"},
    {"uplink_data", "5,15"},
    {"tmsi", "c0000003"},
};

struct place {
    enum system system;
    enum protocol protocol;
    enum direction direction;
    const struct message_table *table;
    const struct ie_row *row;
};

/* The message with its mandatory IEs alone, each as zeros of its least length. */
static struct bytes bare_message(const struct place *place)
{
    static const uint8_t zeros[UINT8_MAX];
    static struct nas_message bare;
    bare = (struct nas_message){place->protocol, place->table};
    for (const struct ie_row *row = place->table->rows;
         row != place->table->end && row_is_mandatory(row); row++) {
        bare.ies[bare.count++] =
            (struct ie){row, {zeros, row->length - format_overhead(row->format)}};
    }
    message.length = nas_encode(&bare, message.octets, sizeof message.octets);
    return (struct bytes){message.octets, message.length};
}

static bool set(const struct place *place, const char *name, const char *text)
{
    char *end = NULL;
    uint8_t octets[UINT8_MAX];
    struct field_change change = {name, text, .number = strtoull(text, &end, 10)};
    change.is_number = !*end;
    change.is_flag = change.flag = strcmp(text, "true") == 0;
    change.octets = (struct bytes){octets, strlen(text) / 2};
    change.is_hex = hex_decode(text, change.octets.length, octets);
    struct value_hint hint;
    bare_message(place);
    return nas_alter(place->system, place->direction, false, &change, &message, &hint) ==
           CHANGE_MADE;
}

static const char *sample(const struct place *place, const struct ie_field *field, size_t attempt)
{
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        if (strcmp(samples[i][0], field->name) == 0) {
            return samples[i][1 + attempt];
        }
    }
    for (const struct code_word *code = field->form.codes; code && code->word; code++) {
        if (code->code > 1 && holds_in(code->where, place->system, place->direction)) {
            return code->word;
        }
    }
    return field->form.form == HOLDS_FLAG ? "true" : field->form.form == HOLDS_NUMBER ? "3" : NULL;
}

/* Shows one IE, whatever is wrong with the zeros in the others. NULL if the IE is not sound. */
static const char *shown(const struct place *place, const char *name)
{
    static struct nas_message decoded;
    static char text[32];
    assert_int_equal(DECODE_OK,
                     nas_decode(place->system, place->direction,
                                (struct bytes){message.octets, message.length}, &decoded));
    fields_clear(&fields);
    for (const struct ie *ie = decoded.ies; ie != decoded.ies + decoded.count; ie++) {
        struct item item = {place->system, place->direction,    &fields,  &decoded,
                            ie->row,       row_fields(ie->row), ie->value};
        for (; ie->row == place->row && item.field->name; item.field++) {
            if (item.field->show && holds_in(item.field->where, item.system, item.direction)) {
                assert_true(item.field->show(&item));
            }
        }
    }
    const struct field *field = fields_find(&fields, name);
    if (!field || field->type != FIELD_NUMBER) {
        return !field                      ? "nothing"
               : field->type == FIELD_TEXT ? field->text
               : field->number             ? "true"
                                           : "false";
    }
    snprintf(text, sizeof text, "%" PRId64, field->number);
    return text;
}

static size_t rows_with(const struct place *place, const char *name)
{
    size_t count = 0;
    for (const struct ie_row *row = place->table->rows; row != place->table->end; row++) {
        for (const struct ie_field *field = row_fields(row); field->name; field++) {
            count += strcmp(field->name, name) == 0 &&
                     holds_in(field->where, place->system, place->direction);
        }
    }
    return count;
}

/* An IE that holds any identity has no type of its own, and one of fixed length holds one type. */
static bool is_exempt(const struct place *place, const struct ie_field *field)
{
    static const char *const unshown[] = {"identity", "suci", "other_address",
                                          "overridden_periodic_ms"};
    for (size_t i = 0; i < COUNT_OF(unshown); i++) {
        if (strcmp(field->name, unshown[i]) == 0) {
            return true;
        }
    }
    const struct ie_role *role = place->row->role;
    if (role == &role_payload || role == &role_generic_container) {
        return true; /* a bare message has no LPP in it; scenarios/location alters these */
    }
    if (row_fields(place->row)->show ==
            row_fields(&(struct ie_row){.role = &role_identity})->show &&
        role != &role_imeisv) {
        return strcmp(field->name, "identity_type") == 0 ||
               (strcmp(field->name, "tmsi") != 0 &&
                (role != &role_answered_identity || strcmp(field->name, "guti") == 0));
    }
    return (role == &role_session_cause && strcmp(field->name, "cause") == 0) ||
           (role == &role_res && place->system == SYSTEM_GPRS);
}

static size_t check_row(const struct place *place)
{
    size_t checked = 0;
    for (const struct ie_field *field = row_fields(place->row); field->name; field++) {
        if (!holds_in(field->where, place->system, place->direction) || !field->put ||
            is_exempt(place, field) || rows_with(place, field->name) > 1) {
            continue;
        }
        const char *text = sample(place, field, 0);
        if (!text || (!set(place, field->name, text) &&
                      !((text = sample(place, field, 1)) && set(place, field->name, text)))) {
            fail_msg("%s: %s cannot be set; does it need a sample?", place->table->name,
                     field->name);
        } else if (strcmp(shown(place, field->name), text) != 0) {
            fail_msg("%s: %s is %s, not %s", place->table->name, field->name,
                     shown(place, field->name), text);
        }
        checked++;
    }
    return checked;
}

TEST(a_field_is_shown_as_it_was_set)
{
    size_t checked = 0;
    for (size_t i = 0; i < PROTOCOL_SIP * TABLE_SLOTS; i++) {
        const enum protocol protocol = (enum protocol)(i / TABLE_SLOTS);
        struct place place = {(enum system)(protocol / 2), protocol, (enum direction)(i % 2),
                              table_at(i)};
        for (place.row = place.table->rows; place.row != place.table->end; place.row++) {
            checked += check_row(&place);
        }
    }
    assert_true(checked > 300);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_field_is_shown_as_it_was_set)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
