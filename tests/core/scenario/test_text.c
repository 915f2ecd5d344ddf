/* Files as they are really saved, and YAML at its edges. */
#include "tests/support/scenario.h"

#define OCTETS(literal) ((struct bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

static void assert_name(struct bytes octets, const char *name)
{
    load_octets(octets, NULL);
    assert_string_equal(loaded_run(0)->name, name);
}

TEST(every_encoding_gives_the_same_text)
{
    assert_name(OCTETS("\xef\xbb\xbfname: caf\xc3\xa9\r\nsteps: [settle]\r\n"), "caf\u00e9");
    assert_name(OCTETS("name: caf\xe9 \x80\rsteps: [settle]\r\x1a"), "caf\u00e9 \u20ac");
    assert_name(OCTETS("name: \xfe\xfd\xf0ing \x97\x97\x97\x97" STEPS),
                "\u00fe\u00fd\u00f0ing \u2014\u2014\u2014\u2014");
    assert_name(OCTETS("name:\xc2\xa0x\n\t\n\t# idle tabs\nsteps: [settle]"), "x");

    static const char latin[] = "\xffname: \xe9\r\nsteps: [settle]";
    for (size_t width = 2; width <= 4; width += 2) {
        for (size_t big = 0; big <= 1; big++) {
            uint8_t wide[4 * sizeof latin] = {0};
            for (size_t i = 0; latin[i]; i++) {
                wide[i * width + big * (width - 1)] = (uint8_t)latin[i];
            }
            wide[big ? width - 2 : 1] = 0xfe;
            const size_t length = width * (sizeof latin - 1);
            assert_name((struct bytes){wide, length}, "\u00e9");
            if (width == 2) {
                assert_name((struct bytes){wide + width, length - width}, "\u00e9");
            }
        }
    }
}

TEST(what_is_no_text_is_refused)
{
    assert_octets_refused(OCTETS("name: \xc3\xa9\n# \xe9\n"), NULL, "2:3: this is not UTF-8 text");
    /* Windows-1251 and GBK */
    assert_octets_refused(OCTETS("name: \xe2\xfb\xe7\xee\xe2" STEPS), NULL,
                          "1:7: this is not UTF-8");
    assert_octets_refused(OCTETS("name: \xbd\xf4\xbc\xb1" STEPS), NULL, "1:7: this is not UTF-8");
    assert_octets_refused(OCTETS("name: a\0b"), NULL, "1:8: this is not");
    assert_octets_refused(OCTETS("\xff\xfen"), NULL, "not UTF-16LE text");
    assert_refused("name: \"a\\0b\"" STEPS, "a zero character");
    assert_refused("\n\nname: \x01" STEPS, "3:7: bad YAML: control characters");
}

TEST(a_message_names_the_cause)
{
    assert_refused("ue:\n\tcount: 2" STEPS, "2:1: a tab in the indentation");
    assert_refused("ue:\n  count: 2\n\timei: 1" STEPS, "3:1: a tab in the indentation");
    assert_refused("steps:\n  - dial: \u201c112\u201d\n", "2:11: a curly quote");
    assert_refused("name: \u201ca: b\u201d" STEPS, "1:7: a curly quote");
    assert_refused("steps:\n  \u2013 power_on\n", "a long dash");
    assert_refused("```yaml" STEPS "```\n", "1:1: a Markdown fence");
    assert_refused("seed: 1\nSeed: 2" STEPS, "2:1: duplicate key 'Seed', first given on line 1");
    assert_refused("steps:\n- expect: {message: PAGING, cause: #12}\n- settle",
                   "# begins a comment");
    assert_refused("steps:\n- expect:\n    message: PAGING\n    cause: #12",
                   "a # begins a comment");
    assert_refused("steps: [dial: *112]", "quote a text that begins with *");
    assert_refused("name: !x y" STEPS, "a YAML tag");
    assert_refused("steps: [settle\nname: x", "bad YAML");
    assert_refused(STEPS "---" STEPS, "a second YAML document");
    assert_refused("# nothing\n", "1:1: the file is empty");
    assert_refused("- power_on", "this is no scenario");
    assert_refused("name: x", "there are no steps");
    assert_refused("steps: []", "there are no steps");
}

TEST(a_message_holds_no_control_character)
{
    assert_refused("system: \"\\e[2J\"" STEPS, "'\\x1b[2J'");
}

TEST(anchors_and_merges_work)
{
    const struct scenario *scenario = load("---\n"
                                           "x-start: &start [power_on, settle]\n"
                                           "cells:\n"
                                           "  a: &a {area: 7, node: 2}\n"
                                           "  b: {node: 3, <<: [*a, {area: 9, id: 5}]}\n"
                                           "steps: [*start, power_off, *start]\n"
                                           "---\n");
    const struct cell *b = &scenario->settings.plan.cells[1];
    assert_int_equal(b->area, 7);
    assert_int_equal(b->node, 3);
    assert_int_equal(b->id, 5);
    assert_int_equal(scenario->step_count, 5);
    assert_int_equal(scenario->steps[4].kind, STEP_SETTLE);
    assert_refused("steps: &s [*s]", "no finished anchor");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_the_same_text),
        cmocka_unit_test(what_is_no_text_is_refused),
        cmocka_unit_test(a_message_names_the_cause),
        cmocka_unit_test(a_message_holds_no_control_character),
        cmocka_unit_test(anchors_and_merges_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
