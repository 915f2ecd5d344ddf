/* The default of every numbered timer, as the standard's tables give it. */
#include <string.h>

#include "nas/system/timers.h"
#include "tests/support/unit.h"

/* A value of 0 is one that the network sends, that is drawn at random, or that the network picks.
 */
/* clang-format off */
static const struct {
    const char *name;
    uint32_t seconds;
} standard[] = {
    /* TS 24.008 tables 11.2c to 11.4a */
    {"T3302", 720}, {"T3310", 15}, {"T3311", 15}, {"T3312", 3240}, {"T3316", 30}, {"T3317", 15}, {"T3325", 60}, {"T3417ext", 10}, {"T3525", 60},
    {"T3318", 20},  {"T3320", 15}, {"T3321", 15}, {"T3330", 15},   {"T3340", 10}, {"T3380", 30},
    {"T3390", 8},   {"T3322", 6},  {"T3350", 6},  {"T3360", 6},    {"T3370", 6},  {"T3395", 8},
    {"T3313", 0},   {"T3346", 0},  {"T3396", 0},  {"T3245", 0},    {"T3247", 0},
    /* TS 24.301 tables 10.2.1 to 10.3.2 */
    {"T3402", 720}, {"T3410", 15}, {"T3411", 10}, {"T3412", 3240}, {"T3416", 30}, {"T3417", 5},
    {"T3418", 20},  {"T3420", 15}, {"T3421", 15}, {"T3430", 15},   {"T3440", 10}, {"T3482", 8},
    {"T3492", 6},   {"T3422", 6},  {"T3450", 6},  {"T3460", 6},    {"T3470", 6},  {"T3485", 8},
    {"T3489", 4},   {"T3495", 8},  {"T3413", 0}, {"T3486", 8},
    /* TS 24.501 tables 10.2.1 to 10.3.2 */
    {"T3502", 720}, {"T3510", 15}, {"T3511", 10}, {"T3512", 3240}, {"T3516", 30}, {"T3517", 15},
    {"T3519", 60},  {"T3520", 15}, {"T3521", 15}, {"T3540", 10},   {"T3580", 16}, {"T3582", 16},
    {"T3522", 6},   {"T3550", 6},  {"T3555", 6},  {"T3560", 6},    {"T3570", 6},  {"T3592", 16},
    {"T3513", 0},   {"T3584", 0},  {"T3585", 0},  {"T3591", 16},
};
/* clang-format on */

static uint32_t standard_ms(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(standard); i++) {
        if (strcmp(standard[i].name, name) == 0) {
            return standard[i].seconds * 1000;
        }
    }
    fail_msg("%s is missing from this test's table", name);
    return 0;
}

TEST(numbered_timers_have_the_defaults_of_the_standard)
{
    const struct timer_settings none = {0};
    for (enum timer timer = 0; timer < TIMER_COUNT; timer++) {
        for (enum system system = 0; system < SYSTEM_COUNT; system++) {
            const char *name = timer_rows[timer].name[system];
            const uint32_t expected = name && name[0] == 'T' ? standard_ms(name) : 0;
            const uint32_t actual = timer_duration(&none, timer, system);
            if (expected && actual != expected) {
                fail_msg("%s lasts %u ms, not %u", name, actual, expected);
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbered_timers_have_the_defaults_of_the_standard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
