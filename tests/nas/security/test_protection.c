/*
 * The security header and NAS COUNT. 3GPP publishes no protected NAS message, so the expected
 * octets come from OpenSSL, with the root key 00 01 .. 1f:
 *
 *   NAS keys   `dgst -sha256 -mac HMAC` over 15 (5GS: 69), 01 or 02, 0001, the algorithm, 0001
 *   cipher     `enc -aes-128-ctr` from COUNT, BEARER (EPS 0, 5GS 1), DIRECTION and zeros
 *   MAC        `mac CMAC` over the first 8 octets of that, the sequence number and the body
 */
#include "nas/security/protection.h"
#include "tests/support/unit.h"

#include <string.h>

static const char body_text[] = "000102030405060708090a0b0c0d0e0f1011";
static const char service_request[] = "c7 7f ffff"; /* KSI 3; the rest is to be overwritten */

struct pdu {
    uint8_t octets[64];
    size_t length;
};

static struct bytes bytes_of(const struct pdu *pdu)
{
    return (struct bytes){pdu->octets, pdu->length};
}

static struct security_context context_at(enum system system, uint8_t integrity, uint8_t ciphering,
                                          uint32_t count)
{
    struct security_context context;
    for (size_t i = 0; i < ROOT_KEY_SIZE; i++) {
        context.root_key[i] = (uint8_t)i;
    }
    security_start(&context, system, context.root_key, 3, integrity, ciphering);
    assert_int_equal(context.count[UPLINK] | context.count[DOWNLINK], 0);
    context.count[UPLINK] = context.count[DOWNLINK] = count;
    return context;
}

static struct pdu protect(struct security_context *context, enum system system,
                          enum direction direction, enum security_header header)
{
    struct pdu pdu;
    const struct bytes plain = hex(header == HEADER_SERVICE_REQUEST ? service_request : body_text);
    pdu.length = security_protect(context, system, direction, header, plain, pdu.octets);
    return pdu;
}

/* Also checks the body of whatever is accepted. */
static enum security_result receive(struct security_context *context, enum system system,
                                    enum direction direction, struct bytes pdu)
{
    struct envelope envelope;
    struct pdu plain;
    if (!security_envelope(system, pdu, &envelope)) {
        return SECURITY_BAD_MAC;
    }
    const enum security_result result =
        security_unprotect(context, system, direction, &envelope, pdu, plain.octets);
    plain.length = envelope.body.length;
    if (result == SECURITY_OK) {
        assert_true(bytes_equal(bytes_of(&plain),
                                envelope.header == HEADER_SERVICE_REQUEST ? pdu : hex(body_text)));
    }
    return result;
}

/* Receives what a peer with the same keys sends uplink in EPS under `count`. */
static enum security_result receive_count(struct security_context *context,
                                          enum security_header header, uint32_t count)
{
    struct security_context peer = *context;
    peer.count[UPLINK] = count;
    const struct pdu pdu = protect(&peer, SYSTEM_EPS, UPLINK, header);
    return receive(context, SYSTEM_EPS, UPLINK, bytes_of(&pdu));
}

TEST(nas_keys_depend_on_system_and_algorithm)
{
    static const struct {
        enum system system;
        uint8_t integrity, ciphering;
        const char *integrity_key, *ciphering_key;
    } cases[] = {
        {SYSTEM_EPS, 1, 2, "9343390473cabbddb8f783859401172b", "4eb6379f81a769c754e9dc2534ff77b9"},
        {SYSTEM_EPS, 2, 3, "b5a0e5f9ee4f887e391e3a640e3a688a", "7e8169d5bb7ccb9a3cefdf90fb3b95e0"},
        {SYSTEM_EPS, 3, 1, "be50533a8dd35a6f85bfa1175f45f46f", "5f44ab2ef2a4c47d2d6979faf518e873"},
        {SYSTEM_5GS, 1, 2, "a8c76da2cf65d69fcd7b9747b3a978fb", "ddc7502d98fad8bb623be6b55f253e93"},
        {SYSTEM_5GS, 2, 3, "67061e8eab07c40f4aac977dd4a1e5fc", "b39df53dc99a6a3abf39840e24331957"},
        {SYSTEM_5GS, 3, 1, "787a8cdec75ea15c0e055b864f944e07", "7ced7df30dd3da21b13a662f9f40f539"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct security_context context =
            context_at(cases[i].system, cases[i].integrity, cases[i].ciphering, 0);
        assert_true(context.active);
        assert_hex(cases[i].integrity_key, BYTES_OF(context.integrity_key));
        assert_hex(cases[i].ciphering_key, BYTES_OF(context.ciphering_key));
    }
}

static const struct example {
    enum system system;
    enum direction direction;
    enum security_header header;
    uint32_t count;
    const char *pdu;
} examples[] = {
    {SYSTEM_EPS, DOWNLINK, HEADER_INTEGRITY_NEW_CONTEXT, 0x000000,
     "37 4cddb8a7 00 000102030405060708090a0b0c0d0e0f1011"},
    {SYSTEM_EPS, UPLINK, HEADER_CIPHERED_NEW_CONTEXT, 0x000000,
     "47 9abf4e3f 00 16af98dd516474c3ddcf9a6373defe1c230e"},
    {SYSTEM_EPS, UPLINK, HEADER_INTEGRITY, 0x0001ff,
     "17 b7da0c17 ff 000102030405060708090a0b0c0d0e0f1011"},
    {SYSTEM_EPS, DOWNLINK, HEADER_CIPHERED, 0x123456,
     "27 38d30aeb 56 afecbf1ac520c000f451619ec68f527b453d"},
    {SYSTEM_5GS, DOWNLINK, HEADER_INTEGRITY_NEW_CONTEXT, 0x000000,
     "7e03 1d542811 00 000102030405060708090a0b0c0d0e0f1011"},
    {SYSTEM_5GS, UPLINK, HEADER_CIPHERED_NEW_CONTEXT, 0x000000,
     "7e04 5193eeb2 00 69af7e33a98af4ab1351075abb4dac39e4cd"},
    {SYSTEM_5GS, UPLINK, HEADER_INTEGRITY, 0x0001ff,
     "7e01 a18aaef4 ff 000102030405060708090a0b0c0d0e0f1011"},
    {SYSTEM_5GS, DOWNLINK, HEADER_CIPHERED, 0x123456,
     "7e02 64e91316 56 963d1bad06c8ccee3bbe906d935771e476b2"},
    {SYSTEM_EPS, UPLINK, HEADER_SERVICE_REQUEST, 0x000125, "c7 65 6521"},
};

TEST(messages_have_the_expected_octets_and_are_accepted_once)
{
    for (const struct example *e = examples; e < examples + COUNT_OF(examples); e++) {
        struct security_context sender = context_at(e->system, 2, 2, e->count);
        struct security_context receiver = sender;
        const struct pdu pdu = protect(&sender, e->system, e->direction, e->header);
        assert_hex(e->pdu, bytes_of(&pdu));
        assert_int_equal(sender.count[e->direction], e->count + 1);
        assert_int_equal(sender.count[!e->direction], e->count);

        assert_int_equal(receive(&receiver, e->system, !e->direction, hex(e->pdu)),
                         SECURITY_BAD_MAC);
        assert_int_equal(receive(&receiver, e->system, e->direction, hex(e->pdu)), SECURITY_OK);
        assert_int_equal(receive(&receiver, e->system, e->direction, hex(e->pdu)),
                         SECURITY_REPLAYED);
        assert_memory_equal(receiver.count, sender.count, sizeof sender.count);
    }
}

TEST(every_pair_of_algorithms_round_trips_and_notices_a_change)
{
    for (int integrity = 1; integrity <= ALGORITHM_LAST; integrity++) {
        for (int ciphering = 0; ciphering <= ALGORITHM_LAST; ciphering++) {
            struct security_context context =
                context_at(SYSTEM_5GS, (uint8_t)integrity, (uint8_t)ciphering, 0);
            struct pdu pdu = protect(&context, SYSTEM_5GS, UPLINK, HEADER_CIPHERED);
            const struct bytes body = {pdu.octets + SECURITY_HEADER_MAX,
                                       pdu.length - SECURITY_HEADER_MAX};
            assert_int_equal(bytes_equal(body, hex(body_text)), ciphering == ALGORITHM_NULL);

            context.count[UPLINK] = 0;
            for (size_t at = 2; at < pdu.length; at++) {
                pdu.octets[at] ^= 1;
                assert_int_equal(receive(&context, SYSTEM_5GS, UPLINK, bytes_of(&pdu)),
                                 SECURITY_BAD_MAC);
                pdu.octets[at] ^= 1;
            }
            assert_int_equal(receive(&context, SYSTEM_5GS, UPLINK, bytes_of(&pdu)), SECURITY_OK);
        }
    }
}

TEST(the_count_is_estimated_across_lost_messages)
{
    static const struct {
        enum security_header header;
        uint32_t lowest, sent;
        enum security_result result;
    } cases[] = {
        {HEADER_CIPHERED, 0x0fe, 0x103, SECURITY_OK},
        {HEADER_CIPHERED, 0x0fe, 0x1fd, SECURITY_OK},
        {HEADER_CIPHERED, 0x0fe, 0x1fe, SECURITY_BAD_MAC},
        {HEADER_CIPHERED, 0x103, 0x0fe, SECURITY_REPLAYED},
        {HEADER_CIPHERED, 0x103, 0x002, SECURITY_BAD_MAC},
        {HEADER_SERVICE_REQUEST, 0x1e, 0x21, SECURITY_OK},
        {HEADER_SERVICE_REQUEST, 0xfe, 0x11d, SECURITY_OK},
        {HEADER_SERVICE_REQUEST, 0xfe, 0x11e, SECURITY_BAD_MAC},
        {HEADER_SERVICE_REQUEST, 0x21, 0x1e, SECURITY_REPLAYED},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct security_context context = context_at(SYSTEM_EPS, 2, 2, cases[i].lowest);
        assert_int_equal(receive_count(&context, cases[i].header, cases[i].sent), cases[i].result);
        assert_int_equal(context.count[UPLINK],
                         cases[i].result == SECURITY_OK ? cases[i].sent + 1 : cases[i].lowest);
    }
}

TEST(the_count_does_not_wrap_under_real_integrity)
{
    struct security_context context = context_at(SYSTEM_EPS, 2, 2, NAS_COUNT_MAX);
    assert_int_equal(receive_count(&context, HEADER_CIPHERED, NAS_COUNT_MAX), SECURITY_OK);
    assert_int_equal(receive_count(&context, HEADER_CIPHERED, NAS_COUNT_MAX), SECURITY_REPLAYED);
    assert_int_equal(receive_count(&context, HEADER_CIPHERED, 0), SECURITY_BAD_MAC);
    assert_int_equal(protect(&context, SYSTEM_EPS, UPLINK, HEADER_CIPHERED).length, 0);
}

TEST(null_integrity_has_a_mac_of_zero_and_wraps)
{
    struct security_context context = context_at(SYSTEM_EPS, 0, 0, NAS_COUNT_MAX);
    const struct pdu pdu = protect(&context, SYSTEM_EPS, DOWNLINK, HEADER_CIPHERED);
    assert_hex("27 00000000 ff 000102030405060708090a0b0c0d0e0f1011", bytes_of(&pdu));
    assert_int_equal(context.count[DOWNLINK], 0);
    assert_int_equal(receive(&context, SYSTEM_EPS, UPLINK,
                             hex("27 12345678 01 000102030405060708090a0b0c0d0e0f1011")),
                     SECURITY_OK);
    assert_int_equal(context.count[UPLINK], 2);
}

TEST(null_integrity_deciphers_a_duplicate_and_keeps_its_count)
{
    struct security_context context = context_at(SYSTEM_EPS, 0, 2, 0x101);
    assert_int_equal(receive_count(&context, HEADER_CIPHERED, 0x0ff), SECURITY_OK);
    assert_int_equal(context.count[UPLINK], 0x101);
}

TEST(a_container_takes_the_keystream_of_its_message)
{
    const struct security_context context = context_at(SYSTEM_5GS, 2, 2, 0);
    struct pdu container = {.length = hex(body_text).length};
    memcpy(container.octets, hex(body_text).data, container.length);
    assert_true(
        security_apply_cipher(&context, SYSTEM_5GS, UPLINK, 5, container.octets, container.length));
    assert_hex("5f9f3cdc8e554ff10e97d974b6294c09c318", bytes_of(&container));
}

TEST(an_unknown_algorithm_protects_and_accepts_nothing)
{
    struct security_context contexts[] = {context_at(SYSTEM_EPS, 4, 2, 0),
                                          context_at(SYSTEM_EPS, 2, 7, 0)};
    for (size_t i = 0; i < COUNT_OF(contexts); i++) {
        assert_int_equal(protect(&contexts[i], SYSTEM_EPS, UPLINK, HEADER_CIPHERED).length, 0);
        assert_int_equal(receive(&contexts[i], SYSTEM_EPS, DOWNLINK, hex(examples[0].pdu)),
                         SECURITY_BAD_MAC);
    }
    uint8_t octet = 0;
    assert_false(security_apply_cipher(&contexts[1], SYSTEM_EPS, UPLINK, 0, &octet, 1));
}

TEST(envelopes_follow_the_header_type_tables)
{
    static const struct {
        enum system system;
        const char *pdu;
        enum security_header header;
        uint32_t mac;
        uint8_t sequence;
        const char *body;
    } cases[] = {
        {SYSTEM_GPRS, "0803", HEADER_PLAIN, 0, 0, "0803"},
        {SYSTEM_EPS, "0746", HEADER_PLAIN, 0, 0, "0746"},
        {SYSTEM_EPS, "5201c2", HEADER_PLAIN, 0, 0, "5201c2"}, /* the 5 is a bearer identity */
        {SYSTEM_EPS, "17 01020304 05 0746", HEADER_INTEGRITY, 0x01020304, 5, "0746"},
        {SYSTEM_EPS, "57 01020304 05 074d", HEADER_PARTLY_CIPHERED, 0x01020304, 5, "074d"},
        {SYSTEM_EPS, "c7 65 0102", HEADER_SERVICE_REQUEST, 0x0102, 5, "c7650102"},
        {SYSTEM_EPS, "f7 65 0102", HEADER_SERVICE_REQUEST, 0x0102, 5, "f7650102"},
        {SYSTEM_5GS, "7e0043", HEADER_PLAIN, 0, 0, "7e0043"},
        {SYSTEM_5GS, "2e0101d4", HEADER_PLAIN, 0, 0, "2e0101d4"},
        {SYSTEM_5GS, "7ef2 01020304 05 aa", HEADER_CIPHERED, 0x01020304, 5, "aa"}, /* spare bits */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct envelope envelope;
        assert_true(security_envelope(cases[i].system, hex(cases[i].pdu), &envelope));
        assert_int_equal(envelope.header, cases[i].header);
        assert_int_equal(envelope.mac, cases[i].mac);
        assert_int_equal(envelope.sequence, cases[i].sequence);
        assert_hex(cases[i].body, envelope.body);
    }
}

TEST(a_short_or_reserved_header_is_refused)
{
    static const char *const eps[] = {"", "17", "17 01020304", "c7 65 01", "67 01020304 05 0746"};
    static const char *const fivegs[] = {"", "7e", "7e01 01020304", "7e05 01020304 05 7e0043",
                                         "7e0c 01020304 05 7e0043"};
    struct envelope envelope;
    for (size_t i = 0; i < COUNT_OF(eps); i++) {
        assert_false(security_envelope(SYSTEM_EPS, hex(eps[i]), &envelope));
    }
    for (size_t i = 0; i < COUNT_OF(fivegs); i++) {
        assert_false(security_envelope(SYSTEM_5GS, hex(fivegs[i]), &envelope));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nas_keys_depend_on_system_and_algorithm),
        cmocka_unit_test(messages_have_the_expected_octets_and_are_accepted_once),
        cmocka_unit_test(every_pair_of_algorithms_round_trips_and_notices_a_change),
        cmocka_unit_test(the_count_is_estimated_across_lost_messages),
        cmocka_unit_test(the_count_does_not_wrap_under_real_integrity),
        cmocka_unit_test(null_integrity_has_a_mac_of_zero_and_wraps),
        cmocka_unit_test(null_integrity_deciphers_a_duplicate_and_keeps_its_count),
        cmocka_unit_test(a_container_takes_the_keystream_of_its_message),
        cmocka_unit_test(an_unknown_algorithm_protects_and_accepts_nothing),
        cmocka_unit_test(envelopes_follow_the_header_type_tables),
        cmocka_unit_test(a_short_or_reserved_header_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
