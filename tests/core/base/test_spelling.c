#include <string.h>

#include "core/base/spelling.h"
#include "tests/support/unit.h"

static const char *const names[] = {"power_on", "power_off", "dial", NULL};

static const char *nearest_to(const char *typed)
{
    struct nearest nearest = {.typed = typed};
    for (const char *const *name = names; *name; name++) {
        nearest_consider(&nearest, *name);
    }
    return nearest.best;
}

TEST(case_and_separators_make_no_difference)
{
    assert_true(spelling_same("All-EmCalls", "all_emcalls"));
    assert_true(spelling_same("ATTACH REQUEST", "attach-request"));
    assert_true(spelling_same("", ""));
    assert_false(spelling_same("power", "power_on"));
    assert_false(spelling_same("power_on", "power"));
    assert_false(spelling_same("poweron", "power_on"));
    assert_false(spelling_same("[", "{"));
    assert_int_equal(1, spelling_index("Power Off", names));
    assert_int_equal(-1, spelling_index("", names));
}

TEST(the_nearest_name_is_suggested_if_it_is_near)
{
    assert_string_equal("power_off", nearest_to("power_offf"));
    assert_string_equal("power_on", nearest_to("POWERON"));
    assert_string_equal("power_on", nearest_to("power_of")); /* the first of equals */
    assert_string_equal("dial", nearest_to("idla"));         /* two swaps are two edits */
    assert_null(nearest_to("wait"));
    assert_null(nearest_to(""));
}

TEST(a_word_of_any_length_can_be_compared)
{
    char word[1000] = "";
    memset(word, 'p', sizeof word - 1);
    assert_null(nearest_to(word));
    struct nearest nearest = {.typed = word};
    nearest_consider(&nearest, word);
    assert_ptr_equal(word, nearest.best);
}

TEST(choices_read_as_a_sentence)
{
    const char *const expected[] = {"power_on, power_off or dial", "power_off or dial", "dial", ""};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        struct text text = {0};
        spelling_add_choices(&text, names + i);
        assert_string_equal(expected[i], text_string(&text));
        text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_and_separators_make_no_difference),
        cmocka_unit_test(the_nearest_name_is_suggested_if_it_is_near),
        cmocka_unit_test(a_word_of_any_length_can_be_compared),
        cmocka_unit_test(choices_read_as_a_sentence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
