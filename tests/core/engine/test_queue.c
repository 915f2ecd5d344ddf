#include "core/engine/queue.h"
#include "nas/base/random.h"
#include "tests/support/unit.h"

enum {
    UES = 300,
    ROUNDS = 20000
};

/* Against a plain search. Some delays are fixed, as those of links are, and some are not. */
TEST(the_earliest_comes_first_and_then_the_lowest_number)
{
    struct queue queue = {0};
    uint64_t due[UES] = {0};
    uint64_t seed = 1;
    for (uint32_t ue = 0; ue < UES; ue++) {
        queue_add(&queue, (struct appointment){0, ue});
    }
    for (int round = 0; queue.count > 0; round++) {
        uint32_t first = 0;
        for (uint32_t ue = 1; ue < UES; ue++) {
            first = due[ue] < due[first] ? ue : first;
        }
        assert_int_equal(first, queue_peek(&queue).ue);
        const struct appointment taken = queue_take(&queue);
        assert_int_equal(first, taken.ue);
        assert_int_equal(due[first], taken.at);
        const uint64_t delays[] = {0, 5, 10, 10, 10, random_between(&seed, 1, 200)};
        if (round < ROUNDS) {
            due[first] += delays[random_between(&seed, 0, COUNT_OF(delays) - 1)];
            queue_add(&queue, (struct appointment){due[first], first});
        } else {
            due[first] = UINT64_MAX;
        }
    }
    queue_free(&queue);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_earliest_comes_first_and_then_the_lowest_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
