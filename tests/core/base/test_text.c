/* Growing text, and text kept as text in a terminal, JSON, XML, CSV and Mermaid. */
#include <string.h>

#include "core/base/escape.h"
#include "core/base/json.h"
#include "tests/support/unit.h"

#define REPLACEMENT "\xef\xbf\xbd"

static void assert_text(const char *expected, struct text *text)
{
    assert_string_equal(expected, text_string(text));
    assert_int_equal(strlen(expected), text->length);
    text_free(text);
}

static void assert_adds(void (*add)(struct text *, const char *), const char *given,
                        const char *expected)
{
    struct text text = {0};
    add(&text, given);
    assert_text(expected, &text);
}

TEST(an_empty_text_is_an_empty_string)
{
    struct text text = {0};
    text_clear(&text);
    text_add_span(&text, NULL, 0);
    text_add_format(&text, "%s", "");
    assert_text("", &text);
    text_add(&text, "gone");
    text_clear(&text);
    assert_text("", &text);
}

TEST(a_text_is_terminated_at_every_length)
{
    struct text text = {0};
    for (size_t length = 1; length <= 1100; length++) {
        text_add_char(&text, 'x');
        assert_int_equal(length, strlen(text_string(&text)));
    }
    text_add_format(&text, "%5000d", 7);
    assert_int_equal(6100, strlen(text_string(&text)));
    assert_int_equal('7', text.data[6099]);
    text_free(&text);
}

TEST(numbers_and_octets_are_spelled_out)
{
    struct text text = {0};
    const int64_t numbers[] = {0, -1, 10, INT64_MAX, INT64_MIN};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        text_add_number(&text, numbers[i]);
        text_add_char(&text, ' ');
    }
    text_add_hex(&text, hex("00 AB f1"));
    assert_text("0 -1 10 9223372036854775807 -9223372036854775808 00abf1", &text);
}

/* Both sides of each bound in RFC 3629 section 4. */
TEST(only_well_formed_utf8_has_a_length)
{
    const struct {
        const char *octets;
        size_t length;
    } rows[] = {{"\x7f", 1},
                {"\x80", 0},
                {"\xc1\xbf", 0},
                {"\xc2\x80", 2},
                {"\xdf\xbf", 2},
                {"\xe0\x9f\xbf", 0},
                {"\xe0\xa0\x80", 3},
                {"\xed\x9f\xbf", 3},
                {"\xed\xa0\x80", 0},
                {"\xed\xbf\xbf", 0},
                {"\xee\x80\x80", 3},
                {"\xf0\x8f\xbf\xbf", 0},
                {"\xf0\x90\x80\x80", 4},
                {"\xf4\x8f\xbf\xbf", 4},
                {"\xf4\x90\x80\x80", 0},
                {"\xf8\x90\x80\x80", 0},
                {"\xe2\x82", 0},
                {"\xe2(\xac", 0}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_int_equal(rows[i].length, utf8_length(rows[i].octets));
    }
}

TEST(a_terminal_gets_no_control_character)
{
    assert_adds(text_add_printable, "caf\u00e9\u00a0\u20ac", "caf\u00e9\u00a0\u20ac");
    assert_adds(text_add_printable, "\x1b[2J\r\n\x7f", "\\x1b[2J\\x0d\\x0a\\x7f");
    assert_adds(text_add_printable, "\xc2\x9b", "\\xc2\\x9b");
    assert_adds(text_add_printable, "\xff!\xc2", "\\xff!\\xc2");
}

TEST(json_strings_follow_rfc_8259)
{
    assert_adds(json_add_string, NULL, "null");
    assert_adds(json_add_string, "", "\"\"");
    assert_adds(json_add_string, "a\"b\\c/\u00e9", "\"a\\\"b\\\\c/\u00e9\"");
    assert_adds(json_add_string, "\n\x1f\x7f", "\"\\u000a\\u001f\\u007f\"");
    assert_adds(json_add_string, "\xe9x\xe2\x82", "\"\\ufffdx\\ufffd\\ufffd\"");
}

TEST(fields_keep_their_order_and_types_in_json)
{
    static struct fields fields;
    struct text json = {0};
    json_add_fields(&json, &fields);
    assert_text("{}", &json);
    fields_add_number(&fields, "cause", -12);
    fields_add_flag(&fields, "on", true);
    fields_add_flag(&fields, "off", false);
    fields_add_text(&fields, "a\"", "007");
    json_add_fields(&json, &fields);
    assert_text("{\"cause\":-12,\"on\":true,\"off\":false,\"a\\\"\":\"007\"}", &json);
}

/* XML 1.0 section 2.2 has the characters, and 3.3.3 turns white space in attributes to spaces. */
TEST(markup_cannot_leave_its_element_or_attribute)
{
    assert_adds(escape_add_markup, "</a>&\"'", "&#60;/a&#62;&#38;&#34;&#39;");
    assert_adds(escape_add_markup, "\t\n\r \u00e9", "&#9;&#10;&#13; \u00e9");
    assert_adds(escape_add_markup, "\x01|\xff|\xef\xbf\xbe|\xef\xbf\xbf",
                REPLACEMENT "|" REPLACEMENT "|" REPLACEMENT "|" REPLACEMENT);
}

TEST(a_csv_field_stays_one_field_and_is_no_formula)
{
    assert_adds(escape_add_csv, "", "");
    assert_adds(escape_add_csv, "001-01", "001-01");
    assert_adds(escape_add_csv, "a,b", "\"a,b\"");
    assert_adds(escape_add_csv, "a;b", "\"a;b\"");
    assert_adds(escape_add_csv, "say \"hi\"\n", "\"say \"\"hi\"\"\n\"");
    assert_adds(escape_add_csv, "=1+1", "'=1+1");
    assert_adds(escape_add_csv, "  @x", "'  @x");
    assert_adds(escape_add_csv, "+SUM(1,2)", "\"'+SUM(1,2)\"");
}

TEST(a_mermaid_label_stays_one_label)
{
    assert_adds(escape_add_mermaid, "REJECT #12; a->>b:", "REJECT #35;12#59; a-#62;#62;b#58;");
    assert_adds(escape_add_mermaid, "a\nend\xff\u00e9", "a end" REPLACEMENT "\u00e9");
    assert_adds(escape_add_mermaid, "%%{", "#37;#37;#123;");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_empty_text_is_an_empty_string),
        cmocka_unit_test(a_text_is_terminated_at_every_length),
        cmocka_unit_test(numbers_and_octets_are_spelled_out),
        cmocka_unit_test(only_well_formed_utf8_has_a_length),
        cmocka_unit_test(a_terminal_gets_no_control_character),
        cmocka_unit_test(json_strings_follow_rfc_8259),
        cmocka_unit_test(fields_keep_their_order_and_types_in_json),
        cmocka_unit_test(markup_cannot_leave_its_element_or_attribute),
        cmocka_unit_test(a_csv_field_stays_one_field_and_is_no_formula),
        cmocka_unit_test(a_mermaid_label_stays_one_label),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
