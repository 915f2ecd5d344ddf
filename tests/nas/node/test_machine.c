#include "nas/catalogue.h"
#include "nas/ue/reject_rules.h"
#include "tests/support/unit.h"

static struct outbox out;

static unsigned fire(enum ue_state state, enum ue_trigger trigger)
{
    outbox_clear(&out);
    return machine_fire(&ue_mobility_machine, SYSTEM_EPS, state, trigger, &out);
}

TEST(a_trigger_with_no_row_is_reported_as_a_bug)
{
    assert_int_equal(fire(UE_NULL, ON_ATTACH_ACCEPTED), UE_NULL);
    assert_string_equal(
        out.bug, "the UE's emm machine has no transition from EMM-NULL on \"attach accepted\"");
    assert_int_equal(fire(REGISTERED_INITIATED, ON_ATTACH_ACCEPTED), REGISTERED_NORMAL_SERVICE);
    assert_null(out.bug);
}

TEST(a_harmless_trigger_changes_nothing)
{
    assert_int_equal(fire(DEREGISTERED_PLMN_SEARCH, ON_AUTHENTICATION_REJECTED),
                     DEREGISTERED_PLMN_SEARCH);
    assert_null(out.bug);
}

/* BIT(state) of the first state, and of each that a row or a reject leads to. */
static uint32_t entered(const struct machine *machine, enum system system)
{
    uint32_t states = BIT(0);
    for (size_t i = 0; i < machine->row_count; i++) {
        states |= machine->rows[i].clause[system] ? BIT(machine->rows[i].to) : 0;
    }
    for (size_t i = 0; machine == &ue_mobility_machine && i < reject_rule_count; i++) {
        states |= reject_rules[i].systems & BIT(system) ? BIT(reject_rules[i].next) : 0;
    }
    return states;
}

TEST(rows_leave_exactly_the_states_that_are_entered)
{
    for (const struct machine *const *machine = all_machines; *machine; machine++) {
        for (enum system system = 0; system < SYSTEM_COUNT; system++) {
            assert_int_equal(entered(*machine, system) ^ (*machine)->never_entered[system],
                             BIT((*machine)->state_count) - 1);
        }
    }
}

TEST(no_trigger_is_both_harmless_and_a_transition)
{
    for (const struct machine *const *each = all_machines; *each; each++) {
        const struct machine *machine = *each;
        for (size_t i = 0; i < machine->harmless_count; i++) {
            for (size_t row = 0; row < machine->row_count; row++) {
                assert_false(machine->rows[row].trigger == machine->harmless[i].trigger &&
                             (machine->rows[row].from & machine->harmless[i].in));
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_trigger_with_no_row_is_reported_as_a_bug),
        cmocka_unit_test(a_harmless_trigger_changes_nothing),
        cmocka_unit_test(rows_leave_exactly_the_states_that_are_entered),
        cmocka_unit_test(no_trigger_is_both_harmless_and_a_transition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
