/* The names that traces give to serving nodes. A scenario takes `mme1` for `mme`; SQL does not. */
#include "nas/network/plan.h"
#include "tests/support/unit.h"

TEST(only_a_further_node_has_a_number)
{
    char name[NODE_NAME_SIZE];
    plan_node_name(&(struct cell){.system = SYSTEM_EPS, .node = 1}, name);
    assert_string_equal("mme", name);
    plan_node_name(&(struct cell){.system = SYSTEM_5GS, .node = 2}, name);
    assert_string_equal("amf2", name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(only_a_further_node_has_a_number)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
