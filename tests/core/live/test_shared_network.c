#include "core/live/shared_network.h"
#include "tests/support/scenario.h"
#include "tests/support/unit.h"

TEST(memory_that_is_taken_during_a_forecast_is_not_given_out_again)
{
    struct ev_loop *loop = ev_loop_new(EVFLAG_NOENV);
    struct shared_network *network = shared_network_new(load("steps: [power_on]"), loop);
    struct world *world = shared_network_world(network);
    struct ue_instance *first = instance_new(world, 0, NULL);
    struct ue_instance *second = instance_new(world, 0, NULL);
    instance_calls(first);
    packable_clear(&first->calls);

    shared_network_begin_forecast(network);
    const struct call_network *taken = instance_calls(first);
    shared_network_end_forecast(network);
    assert_ptr_not_equal(instance_calls(second), taken);

    instance_free(first);
    instance_free(second);
    shared_network_free(network);
    ev_loop_destroy(loop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(memory_that_is_taken_during_a_forecast_is_not_given_out_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
