#include <string.h>

#include "nas/base/random.h"
#include "nas/call/call_network.h"
#include "nas/call/cell_identity.h"
#include "nas/call/sip.h"
#include "tests/support/unit.h"

#define TEXT(text) ((struct bytes){(const uint8_t *)(text), sizeof(text) - 1})

/* With compact header names and a spacious body, as another implementation might send it. */
static const char redirection[] =
    "SIP/2.0 380 Try elsewhere\r\n"
    "v: SIP/2.0/UDP 10.0.0.1:5060;branch=z9hG4bK1\r\n"
    "f: <sip:a@ims.example>;tag=1\r\n"
    "t: <tel:133>;tag=far\r\n"
    "i: one@10.0.0.1\r\n"
    "CSeq: 7 INVITE\r\n"
    "m: <URN:Service:SOS.Police>\r\n"
    "c: Application/3GPP-IMS+XML\r\n"
    "\r\n"
    "<ims-3gpp version='1'><type>outside</type><alternative-service>\n"
    "  <type>\n emergency </type><reason>a &amp; b</reason>\n"
    "</alternative-service></ims-3gpp>";

TEST(a_380_gives_its_contact_and_its_body)
{
    struct sip_message message;
    assert_true(sip_read(TEXT(redirection), &message));
    assert_int_equal(message.status, 380);
    assert_int_equal(message.method, SIP_INVITE);
    assert_int_equal(message.head.sequence, 7);
    assert_string_equal(message.head.to, "<tel:133>;tag=far");
    assert_string_equal(message.contact, "URN:Service:SOS.Police");
    assert_string_equal(message.service_type, "emergency");
    assert_string_equal(message.service_reason, "a & b");
    assert_string_equal(message.service_action, "");
}

TEST(a_message_that_is_cut_short_gives_no_emergency)
{
    for (size_t length = 0; length < sizeof redirection - 1; length++) {
        struct sip_message message;
        sip_read((struct bytes){(const uint8_t *)redirection, length}, &message);
        assert_string_equal(message.service_type, "");
    }
}

static bool is_known_field(const char *name)
{
    for (size_t i = 0; call_known_field(i); i++) {
        if (strcmp(call_known_field(i), name) == 0) {
            return true;
        }
    }
    return false;
}

TEST(a_corrupted_message_is_described_with_known_fields)
{
    static struct fields fields;
    uint64_t random = 1;
    for (unsigned round = 0; round < 3000; round++) {
        uint8_t text[sizeof redirection - 1];
        memcpy(text, redirection, sizeof text);
        text[round % sizeof text] = (uint8_t)random_next(&random);
        const struct signal signal = {SIGNAL_SIP, .payload = BYTES_OF(text)};
        fields_clear(&fields);
        call_signal_describe(&signal, &fields);
        assert_non_null(call_signal_name(&signal));
        assert_true(fields.count > 0);
        for (size_t i = 0; i < fields.count; i++) {
            assert_true(is_known_field(fields.items[i].name));
        }
    }
}

TEST(a_message_is_named_by_its_first_line)
{
    assert_string_equal(sip_name(TEXT(redirection)), "380 ALTERNATIVE SERVICE");
    assert_string_equal(sip_name(TEXT("SIP/2.0 499 Odd")), "4XX RESPONSE");
    assert_string_equal(sip_name(TEXT("BYE sip:a@b SIP/2.0")), "BYE");
    assert_string_equal(sip_name(TEXT("BYEBYE sip:a@b SIP/2.0")), "UNKNOWN");
    assert_string_equal(sip_name(TEXT("SIP/2.0 2")), "UNKNOWN");
}

TEST(a_cell_is_written_with_the_widths_of_its_system)
{
    static const struct {
        struct cell_info cell;
        const char *text;
    } rows[] = {
        {{0, SYSTEM_GPRS, {{234, 15, 2}, 0, 0x1a}, 0x2b},
         "3GPP-UTRAN-FDD;utran-cell-id-3gpp=23415001A000002B"},
        {{0, SYSTEM_EPS, {{310, 10, 3}, 0, 0xffff}, 0xfffffff},
         "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=310010FFFFFFFFFFF"},
        {{0, SYSTEM_5GS, {{1, 1, 2}, 0, 1}, 2},
         "3GPP-NR-FDD;utran-cell-id-3gpp=00101000001000000002"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        char text[CELL_IDENTITY_SIZE];
        struct cell_info read;
        cell_identity_format(&rows[i].cell, text);
        assert_string_equal(text, rows[i].text);
        assert_true(cell_identity_read(text, &read));
        assert_true(area_equal(read.area, rows[i].cell.area));
        assert_int_equal(read.id, rows[i].cell.id);
        text[strlen(text) - 2] = '\0';
        assert_false(cell_identity_read(text, &read));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_380_gives_its_contact_and_its_body),
        cmocka_unit_test(a_message_that_is_cut_short_gives_no_emergency),
        cmocka_unit_test(a_corrupted_message_is_described_with_known_fields),
        cmocka_unit_test(a_message_is_named_by_its_first_line),
        cmocka_unit_test(a_cell_is_written_with_the_widths_of_its_system),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
