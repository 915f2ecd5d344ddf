#include <stdio.h>
#include <string.h>

#include "nas/base/random.h"
#include "nas/call/call_network.h"
#include "nas/call/cell_identity.h"
#include "nas/call/sip_digest.h"
#include "nas/call/sip_memo.h"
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

TEST(a_message_with_hundreds_of_fields_is_read)
{
    static struct sip_text text;
    const char *body = strstr(redirection, "\r\n\r\n");
    sip_line(&text, "%.*s", (int)(body - redirection), redirection);
    for (int i = 0; i < 500; i++) {
        sip_line(&text, "X%d: a,b", i);
    }
    sip_line(&text, "%s", body + 2);
    for (int round = 0; round < 2; round++) {
        struct sip_message message;
        assert_true(sip_read((struct bytes){(const uint8_t *)text.text, text.length}, &message));
        assert_string_equal(message.contact, "URN:Service:SOS.Police");
        assert_string_equal(message.service_reason, "a & b");
    }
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

/* RFC 3261 10.2.4 */
TEST(a_registrant_finds_its_own_contact_among_several)
{
    static const char response[] =
        "SIP/2.0 200 OK\r\nVia: SIP/2.0/UDP 10.0.0.1:5070;branch=z9hG4bK1\r\n"
        "From: <sip:a@ims.example>;tag=1\r\nTo: <sip:a@ims.example>;tag=2\r\n"
        "Call-ID: one\r\nCSeq: 1 REGISTER\r\n"
        "Contact: <sip:10.0.0.9:5070;sos>;expires=5, <sip:10.0.0.1:5060;sos>;expires=6\r\n"
        "Contact: <sip:10.0.0.1:5070;sos>;expires=900, <sip:10.0.0.1:5070>\r\n"
        "Path: <sip:far.example;lr>, <sip:term@near.example:6060;lr>\r\n"
        "Service-Route: <sip:a.example;lr>\r\nService-Route: <sip:b.example;lr>\r\n"
        "P-Associated-URI: \"A, B\" <sip:first@ims.example>, <tel:+15550100>\r\n\r\n";
    struct sip_message message;
    assert_true(sip_read(TEXT(response), &message));
    assert_int_equal(message.granted[1], 900);
    assert_int_equal(message.granted[0], 3600);
    assert_string_equal(message.path_place, "near.example:6060");
    assert_string_equal(message.service_route, "<sip:a.example;lr>, <sip:b.example;lr>");
    assert_string_equal(message.associated_uri, "sip:first@ims.example");
}

TEST(a_route_or_an_identity_that_does_not_fit_is_left_out)
{
    char response[SIP_TEXT_SIZE];
    const int length = snprintf(response, sizeof response,
                                "SIP/2.0 200 OK\r\nVia: SIP/2.0/UDP 10.0.0.1;branch=z9hG4bK1\r\n"
                                "From: <sip:a@b>;tag=1\r\nTo: <sip:a@b>;tag=2\r\nCall-ID: one\r\n"
                                "CSeq: 1 REGISTER\r\nService-Route: <sip:%0400d@b;lr>\r\n"
                                "P-Associated-URI: <sip:%0372d@b>\r\n\r\n",
                                1, 1);
    struct sip_message message;
    assert_true(sip_read((struct bytes){(const uint8_t *)response, (size_t)length}, &message));
    assert_string_equal(message.service_route, "");
    assert_string_equal(message.associated_uri, "");
}

TEST(a_place_is_not_taken_for_one_that_begins_like_it)
{
    assert_true(sip_same_place("P.example", "p.example:5060"));
    assert_true(sip_same_place("[::1]:5060", "[::1]"));
    assert_false(sip_same_place("192.0.2.11", "192.0.2.112:5060"));
    assert_false(sip_same_place("192.0.2.1:5070", "192.0.2.1:5060"));
    assert_false(sip_same_place("[::1]", "[::2]"));
    assert_false(sip_same_place("", ""));
}

/* The example of RFC 2617 3.5. */
TEST(the_digest_is_that_of_the_rfc)
{
    struct sip_digest digest;
    char response[DIGEST_RESPONSE_SIZE];
    sip_digest_read("Digest username=\"Mufasa\", realm=\"testrealm@host.com\", "
                    "nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\", uri=\"/dir/index.html\", "
                    "qop=auth, nc=00000001, cnonce=\"0a4f113b\"",
                    &digest);
    sip_digest_response(&digest, "GET", TEXT("Circle Of Life"), response);
    assert_string_equal(response, "6629fae49393a05397450978507c4ef1");
}

/* RFC 3264 6.1: the offerer's order and its payload types count. */
TEST(an_answer_takes_the_first_codec_of_the_offer_that_it_has)
{
    struct sdp offer;
    struct sdp_format chosen;
    sdp_read(TEXT("m=audio 0 RTP/AVP 0\r\nm=audio 9 RTP/AVP 18 97 110 8\r\n"
                  "a=rtpmap:97 opus/48000\r\na=rtpmap:110 amr/8000/1\r\n"),
             &offer);
    assert_true(sdp_choose(&offer, ALL_CODECS, &chosen));
    assert_int_equal(chosen.payload_type, 110);
    assert_int_equal(chosen.codec, CODEC_AMR);
    assert_true(sdp_choose(&offer, BIT(CODEC_PCMA) | BIT(CODEC_PCMU), &chosen));
    assert_int_equal(chosen.payload_type, 8);
    assert_false(sdp_choose(&offer, BIT(CODEC_PCMU) | BIT(CODEC_AMR_WB), &chosen));
}

TEST(a_memo_never_gives_the_reading_of_another_text)
{
    static struct sip_memo memo;
    for (unsigned round = 0; round < 2; round++) {
        for (unsigned number = 0; number < 2 * SIP_MEMO_ENTRIES; number++) {
            char text[2 * SIP_MEMO_TEXT_MAX];
            const int length =
                snprintf(text, sizeof text,
                         "SIP/2.0 200 OK\r\nv: SIP/2.0/UDP a\r\nf: <sip:a@b>\r\n"
                         "t: <sip:c@d>\r\ni: e\r\nSubject: %0*d\r\nCSeq: %03u BYE\r\n\r\n",
                         number % 8 ? 1 : SIP_MEMO_TEXT_MAX, 0, number);
            const struct bytes octets = {(const uint8_t *)text, (size_t)length};
            struct sip_message room;
            assert_int_equal(sip_recall(&memo, octets, &room)->head.sequence, number);
            assert_int_equal(sip_recall(&memo, octets, &room)->head.sequence, number);
            assert_int_equal(sip_recall(&memo, (struct bytes){0}, &room)->status, 0);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_380_gives_its_contact_and_its_body),
        cmocka_unit_test(a_message_with_hundreds_of_fields_is_read),
        cmocka_unit_test(a_message_that_is_cut_short_gives_no_emergency),
        cmocka_unit_test(a_corrupted_message_is_described_with_known_fields),
        cmocka_unit_test(a_registrant_finds_its_own_contact_among_several),
        cmocka_unit_test(a_route_or_an_identity_that_does_not_fit_is_left_out),
        cmocka_unit_test(a_place_is_not_taken_for_one_that_begins_like_it),
        cmocka_unit_test(a_memo_never_gives_the_reading_of_another_text),
        cmocka_unit_test(the_digest_is_that_of_the_rfc),
        cmocka_unit_test(an_answer_takes_the_first_codec_of_the_offer_that_it_has),
        cmocka_unit_test(a_message_is_named_by_its_first_line),
        cmocka_unit_test(a_cell_is_written_with_the_widths_of_its_system),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
