/* The matrix, cases, variables and --set, and writing one run back. */
#include "tests/support/scenario.h"

#include <string.h>

static const char table[] = "name: row $row on ${system} for $$5\n"
                            "variables: {number: \"112\", extra: []}\n"
                            "matrix: {system: [GPRS, 4g, 5gs], seed: [1, 2]}\n"
                            "cases:\n"
                            "  - {row: 1, network: {regulation: Normal only}}\n"
                            "  - {row: 2, ue.usim: none, number: 08, extra: [dial: $number]}\n"
                            "steps: [dial: $number, $extra]\n";

static void assert_set_refused(const char *set, const char *wanted)
{
    assert_octets_refused((struct bytes){(const uint8_t *)table, strlen(table)}, set, wanted);
}

TEST(the_cases_multiply_with_the_matrix)
{
    assert_int_equal(scenario_file_runs(load_file(table, NULL)), 12);
    const struct scenario *run = loaded_run(0);
    assert_string_equal(run->name, "row 1 on GPRS for $5");
    assert_string_equal(
        run->params,
        "{\"system\":\"gprs\",\"seed\":1,\"row\":1,\"network.regulation\":\"normal\"}");
    assert_string_equal(run->params_text, "system=gprs seed=1 row=1 network.regulation=normal");
    assert_int_equal(run->step_count, 1);
    assert_string_equal(run->steps[0].order.dialled, "112");

    run = loaded_run(7);
    assert_int_equal(run->system, SYSTEM_EPS);
    assert_int_equal(run->seed, 2);
    assert_false(run->has_usim);
    assert_int_equal(run->step_count, 2);
    assert_string_equal(run->steps[1].order.dialled, "08");
}

TEST(the_command_line_wins_and_narrows_the_matrix)
{
    assert_int_equal(scenario_file_runs(load_file(table, "System=5g")), 4);
    assert_int_equal(loaded_run(0)->system, SYSTEM_5GS);
    load_file(table, "network.regulation=all-emcalls");
    assert_int_equal(loaded_run(0)->settings.plan.cells[0].network.regulation,
                     REGULATION_ALL_EMCALLS);
    load_file(table, "number=*#06#");
    assert_string_equal(loaded_run(1)->steps[0].order.dialled, "*#06#");
    load_file(table, "ue.integrity=[0, 2]");
    assert_int_equal(loaded_run(0)->settings.ue.capability.integrity, BIT(0) | BIT(2));
    load_file(table, "cells.a.allowed=false");
    assert_false(loaded_run(0)->settings.plan.cells[0].allowed);

    assert_set_refused("system", "--set system: write KEY=VALUE");
    assert_set_refused("system=6g", "--set system: system is '6g'");
    assert_set_refused("regulation=normal", "did you mean 'network.regulation'?");
    assert_set_refused("colour=red", "unknown key or unused variable 'colour'");
    assert_set_refused("cells.b.area=2", "unknown cell 'b'");
    assert_set_refused("tags=[a", "--set tags: bad YAML");
}

TEST(every_run_is_checked)
{
    assert_refused("matrix: {seed: [1, 2], system: [eps, 6g]}" STEPS, "1:38: system is '6g'");
    assert_refused("cases: [{n: 112}, {seed: 2}]\nsteps: [dial: $n]",
                   "2:15: unknown variable 'n'; give it in every case");
    assert_refused("cases: [{sytem: eps}]" STEPS, "did you mean 'system'?");
    assert_refused("cases: [{network.cz: true}]" STEPS, "did you mean 'network.cs'?");
    assert_refused("variables: {cause: 1}\ncases: [{cuase: 2}]" STEPS, "did you mean 'cause'?");
    assert_refused("variables: {system: eps}" STEPS, "'system' is a key");
    assert_refused("matrix: {seed: [1]}\ncases: [{seed: 2}]" STEPS, "in the matrix too");
    assert_refused("matrix: {system: eps}" STEPS, "must be a list");
    assert_refused("matrix: {system: []}" STEPS, "must be a list");
    assert_refused("cases: []" STEPS, "one row or more");
    assert_refused("cases: [eps]" STEPS, "it must be a mapping");
    assert_refused("variables: {a: $b, b: $a}\nname: $a" STEPS, "defined by itself");
    assert_refused("variables: {a: [1]}\nname: x $a" STEPS, "must stand alone");
    assert_string_equal(load("cases: [{note: a label}]" STEPS)->params, "{\"note\":\"a label\"}");
}

TEST(parameters_hold_no_subscriber_key)
{
    static const char *const sets[] = {"ue.usim.k=00112233445566778899AABBCCDDEEFF",
                                       "ue.usim={opc: 00112233 44556677 8899aabb ccddeeff}",
                                       "key=0x00112233445566778899aabbccddeeff"};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        load_file("variables: {key: 465b5ce8b199b49faa5f0a2ee238a6bc}\nue.usim.k: $key" STEPS,
                  sets[i]);
        const struct scenario *run = loaded_run(0);
        assert_non_null(strstr(run->params, "hidden-"));
        assert_null(strstr(run->params, "112233"));
        assert_null(strstr(run->params_text, "112233"));
    }
}

TEST(a_written_run_loads_as_the_same_run)
{
    load_file("description: \"a: \\\"b\\\" $$x\\n\\u2028\u00e9\"\n"
              "timers: {T3510: 2s}\n"
              "cells: {z: {neighbours: [y]}, y: {system: gprs}}\n"
              "matrix: {system: [eps, 5gs]}\n"
              "cases: [{ue.usim: {imsi: 262010000000001}, cells.y.cs: true, n: 000}]\n"
              "steps: [dial: $n, expect: {message: ATTACH REJECT, cause: null}]\n",
              "timers.T3410=3s");
    const struct scenario *run = loaded_run(1);
    const char *const steps[] = {run->steps[0].text, "move_to: y", run->steps[1].text};
    struct text yaml = {0};
    scenario_write(run, "found: 1", steps, COUNT_OF(steps), &yaml);

    run = load(text_string(&yaml));
    text_free(&yaml);
    assert_string_equal(run->name, "found: 1");
    assert_string_equal(run->description, "a: \"b\" $x\n\u2028\u00e9");
    assert_string_equal(run->settings.ue.usim.imsi.text, "262010000000001");
    assert_int_equal(run->settings.ue.timers.ms[TIMER_ATTACH], 3000);
    assert_int_equal(run->settings.ue.timers.ms[TIMER_UPDATE], 2000);
    assert_int_equal(run->settings.plan.cells[0].system, SYSTEM_5GS);
    assert_int_equal(run->settings.plan.cells[0].neighbours, BIT(1));
    assert_true(run->settings.plan.cells[1].network.cs);
    assert_string_equal(run->steps[0].order.dialled, "000");
    assert_int_equal(run->steps[1].cell, 1);
    assert_null(run->steps[2].expectation.pattern.conditions[0].text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cases_multiply_with_the_matrix),
        cmocka_unit_test(the_command_line_wins_and_narrows_the_matrix),
        cmocka_unit_test(every_run_is_checked),
        cmocka_unit_test(parameters_hold_no_subscriber_key),
        cmocka_unit_test(a_written_run_loads_as_the_same_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
