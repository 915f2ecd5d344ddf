/* Properties that hold for every message table. */
#include <stdlib.h>
#include <string.h>

#include "nas/base/random.h"
#include "nas/codec/codec.h"
#include "nas/codec/describe.h"
#include "nas/codec/ie_timer.h"
#include "nas/system/message.h"
#include "tests/support/unit.h"

enum {
    MESSAGE_SIZE = 2048,
    MUTATIONS = 40
};

struct subject {
    enum system system;
    enum direction direction;
    enum protocol protocol;
    const struct message_table *table;
};

static uint64_t seed = 1;
static struct fields fields;

static void for_each_table(void (*check)(const struct subject *))
{
    static const enum system systems[] = {SYSTEM_GPRS, SYSTEM_GPRS, SYSTEM_EPS,
                                          SYSTEM_EPS,  SYSTEM_5GS,  SYSTEM_5GS};
    for (enum protocol protocol = PROTOCOL_GMM; protocol <= PROTOCOL_5GSM; protocol++) {
        for (unsigned i = 0; i < 2 * 256; i++) {
            const enum direction direction = i % 2 ? DOWNLINK : UPLINK;
            const struct subject subject = {systems[protocol], direction, protocol,
                                            table_find(protocol, direction, (uint8_t)(i / 2))};
            if (subject.table) {
                check(&subject);
            }
        }
    }
}

static void check_rows(const struct subject *subject)
{
    const struct message_table *table = subject->table;
    bool half_open = false;
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        assert_true(row->format == V_HALF || !half_open);
        half_open = row->format == V_HALF && !half_open;
        assert_int_equal(row_is_mandatory(row), row->iei == NO_IEI);
        assert_true(row->format != TV_HALF || (row->iei & 0x8f) == 0x80);
        for (const struct ie_row *earlier = table->rows; earlier != row; earlier++) {
            assert_true(row_is_mandatory(earlier) || (row->iei && earlier->iei != row->iei));
        }
    }
    assert_false(half_open);
}

TEST(tables_are_well_formed)
{
    for_each_table(check_rows);
}

/* A message with every IE of its table, each as short as it may be and of random content. */
static size_t write_every_ie(const struct subject *subject, uint8_t octets[MESSAGE_SIZE])
{
    static uint8_t values[IE_MAX][64];
    struct nas_message message = {subject->protocol, subject->table};
    for (const struct ie_row *row = subject->table->rows; row != subject->table->end; row++) {
        const struct bytes value = {values[message.count],
                                    row->length - format_overhead(row->format)};
        random_fill(&seed, values[message.count], sizeof values[0]);
        message.ies[message.count++] = (struct ie){.row = row, .value = value, .iei = row->iei};
    }
    return nas_encode(&message, octets, MESSAGE_SIZE);
}

static void check_every_ie(const struct subject *subject)
{
    uint8_t octets[MESSAGE_SIZE];
    const struct bytes plain = {octets, write_every_ie(subject, octets)};
    struct nas_message message;
    assert_int_equal(DECODE_OK, nas_decode(subject->system, subject->direction, plain, &message));
    assert_ptr_equal(subject->table, message.table);
    size_t i = 0;
    for (const struct ie_row *row = subject->table->rows; row != subject->table->end; row++, i++) {
        assert_ptr_equal(row, message.ies[i].row);
        assert_int_equal(IE_SOUND, message.ies[i].condition);
    }
    assert_int_equal(i, message.count);
}

TEST(every_ie_of_every_table_is_found_again)
{
    for_each_table(check_every_ie);
}

/* The octets are on the heap at their exact size, so that the sanitizer sees any overrun. */
static void check_any_octets(const struct subject *subject, const uint8_t *octets, size_t length)
{
    uint8_t *copy = malloc(length);
    const struct bytes plain = {memcpy(copy, octets, length), length};
    struct nas_message message;
    const enum decode_result result =
        nas_decode(subject->system, subject->direction, plain, &message);
    if (result == DECODE_OK) {
        uint8_t again[MESSAGE_SIZE];
        assert_int_equal(length, nas_encode(&message, again, sizeof again));
        assert_memory_equal(octets, again, length);
    }
    struct nas_content content;
    const enum read_result read = nas_read(subject->system, subject->direction, plain, &content);
    fields_clear(&fields);
    if (nas_describe(subject->system, subject->direction, plain, &fields)) {
        assert_int_equal(DECODE_OK, result);
    } else {
        assert_in_range(fields_find(&fields, "error_offset")->number, 0, length);
    }
    assert_true(result != DECODE_IE_MISSING || read == READ_INVALID_MANDATORY);
    for (size_t i = 0; i < fields.count; i++) {
        assert_ptr_equal(&fields.items[i], fields_find(&fields, fields.items[i].name));
    }
    free(copy);
}

static void check_damage(const struct subject *subject)
{
    uint8_t octets[MESSAGE_SIZE];
    for (size_t cut = write_every_ie(subject, octets); cut > 0; cut--) {
        check_any_octets(subject, octets, cut);
    }
    for (int i = 0; i < MUTATIONS; i++) {
        const size_t length = write_every_ie(subject, octets);
        random_fill(&seed, octets + random_between(&seed, 0, length), 1);
        check_any_octets(subject, octets, length);
    }
}

TEST(damaged_octets_round_trip_or_give_a_placed_error)
{
    for_each_table(check_damage);
}

TEST(an_ie_beyond_the_limit_is_an_error)
{
    uint8_t octets[2 + IE_MAX + 1] = {0x07, 0x54};
    memset(octets + 2, 0x91, IE_MAX + 1);
    struct nas_message message;
    assert_int_equal(DECODE_TOO_MANY_IES,
                     nas_decode(SYSTEM_EPS, DOWNLINK, BYTES_OF(octets), &message));
    assert_int_equal(2 + IE_MAX, message.fault.offset);
}

/* TS 24.008 10.5.7.3 and 10.5.7.4a */
TEST(timers_round_up_to_what_the_ie_can_hold)
{
    assert_int_equal(0x49, ie_timer_encode(TIMER_CODING_SHORT, 54 * 60000));
    assert_int_equal(0x22, ie_timer_encode(TIMER_CODING_SHORT, 63000));
    assert_int_equal(0x5f, ie_timer_encode(TIMER_CODING_SHORT, 600 * 60000));
    assert_int_equal(0x06, ie_timer_encode(TIMER_CODING_LONG, 54 * 60000));
    assert_int_equal(0xe0, ie_timer_encode(TIMER_CODING_LONG, IE_TIMER_OFF));
}

/* TS 24.301 7.6 and 7.7.1 */
TEST(the_ies_before_an_irregular_one_still_count)
{
    /* ATTACH REJECT: T3402, T3346 which belongs before it, both again, an unknown IE, a short one,
     * and a sound one. */
    static const enum ie_condition conditions[] = {IE_SOUND,     IE_SOUND,    IE_OUT_OF_SEQUENCE,
                                                   IE_REPEATED,  IE_REPEATED, IE_UNKNOWN,
                                                   IE_TOO_SHORT, IE_SOUND};
    struct nas_message message;
    assert_int_equal(DECODE_OK,
                     nas_decode(SYSTEM_EPS, DOWNLINK,
                                hex("0744 16 160121 5f0121 160122 5f0122 3f00 1c00 210100"),
                                &message));
    assert_int_equal(COUNT_OF(conditions), message.count);
    for (size_t i = 0; i < COUNT_OF(conditions); i++) {
        assert_int_equal(conditions[i], message.ies[i].condition);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_are_well_formed),
        cmocka_unit_test(every_ie_of_every_table_is_found_again),
        cmocka_unit_test(damaged_octets_round_trip_or_give_a_placed_error),
        cmocka_unit_test(an_ie_beyond_the_limit_is_an_error),
        cmocka_unit_test(timers_round_up_to_what_the_ie_can_hold),
        cmocka_unit_test(the_ies_before_an_irregular_one_still_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
