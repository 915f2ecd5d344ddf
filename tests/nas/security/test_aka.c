/*
 * AKA on test set 1 of TS 35.208. 3GPP publishes nothing beyond Milenage, so the other expected
 * keys come from `openssl dgst -sha256 -mac HMAC` over these strings S, written out from annex A of
 * TS 33.401 and 33.501. NAME is "5G:mnc001.mcc001.3gppnetwork.org" or its like.
 *
 *   K_ASME   key CK IK    10 00f110 0003 55f328b43577 0006     (130014 for PLMN 310-410)
 *   RES*     key CK IK    6b NAME 0020 RAND 0010 RES 0008      (the last 16 octets)
 *   K_AUSF   key CK IK    6a NAME 0020 55f328b43577 0006
 *   K_SEAF   key K_AUSF   6c NAME 0020
 *   K_AMF    key K_SEAF   6d "001010123456789" 000f 0000 0002  (or ABBA 010203 0003)
 *
 * f1 and f1* under an AMF other than the set's come from `openssl enc -aes-128-ecb`.
 */
#include "nas/security/aka.h"
#include "tests/support/unit.h"

#include <string.h>

static const char rand_text[] = "23553cbe9637a89d218ae64dae47bf35";
static const char published_autn[] = "55f328b43577 b9b9 4a9ffac354dfafb3";
static const char auts_text[] = "ba853f3c123c cf44e93596e355c6";
static const uint64_t published_sqn = 0xff9bb4d0b607;
static const struct digits imsi = {"001010123456789"};
static const uint8_t other_abba[] = {1, 2, 3};

static const struct example {
    struct aka_binding binding;
    const char *res;
    const char *root_key;
} examples[] = {
    {{SYSTEM_GPRS},
     "a54211d5e3ba50bf",
     "b40ba9a3c58b2a05bbf0d987b21bf8cbf769bcd751044604127672711c6d3441"},
    {{SYSTEM_EPS, {1, 1, 2}},
     "a54211d5e3ba50bf",
     "48579af8781c742d5120e6ed8ccac13193f38c53ab7aa69396f49ca6e1b0562d"},
    {{SYSTEM_EPS, {310, 410, 3}},
     "a54211d5e3ba50bf",
     "62005bf3511406324db1ec2f8265d951de8303d65cecfee4c4d3cd281dcd5a26"},
    {{SYSTEM_5GS, {1, 1, 2}, &imsi},
     "f236a7417272bfb2d66d4d670733b527",
     "cd1fa5bd9e50640ffce43290f679c2b55359fbd4b55eba9c1b7d557739925498"},
    {{SYSTEM_5GS, {310, 410, 3}, &imsi, {other_abba, sizeof other_abba}},
     "f6b7dd1f8917c845445c4c2fa19e2524",
     "653739ff5ca4145353e4387a020ef901e978165605c183e948324a23dd6ffc0f"},
};

static const struct aka_binding *const eps = &examples[1].binding;

static struct subscriber_keys published_keys(void)
{
    struct subscriber_keys keys;
    memcpy(keys.k, hex("465b5ce8b199b49faa5f0a2ee238a6bc").data, KEY_SIZE);
    memcpy(keys.opc, hex("cd63cb71954a9f4e48a5994e37a02baf").data, KEY_SIZE);
    return keys;
}

struct usim {
    uint64_t sqn;
    struct aka_outcome outcome;
    uint8_t auts[AUTS_SIZE];
};

static enum aka_result challenge(struct usim *usim, const struct aka_binding *binding,
                                 const uint8_t autn[AUTN_SIZE])
{
    const struct subscriber_keys keys = published_keys();
    return aka_answer(&keys, binding, &usim->sqn, hex(rand_text).data, autn, &usim->outcome,
                      usim->auts);
}

static struct aka_vector vector_after(uint64_t *sqn, const struct aka_binding *binding)
{
    const struct subscriber_keys keys = published_keys();
    struct aka_vector vector;
    aka_make_vector(&keys, binding, sqn, hex(rand_text).data, &vector);
    return vector;
}

static void assert_outcome(const struct example *example, const struct aka_outcome *outcome)
{
    assert_hex(example->res, (struct bytes){outcome->res, outcome->res_length});
    assert_hex(example->root_key, BYTES_OF(outcome->root_key));
}

static const char umts_autn[] = "55f328b43577 0000 cf54499e9819c774";
static const char separated_autn[] = "55f328b43577 8000 59bcea576837152b";

TEST(the_network_makes_the_expected_vectors)
{
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        uint64_t sqn = published_sqn - SQN_STEP;
        const struct aka_vector vector = vector_after(&sqn, &examples[i].binding);
        assert_int_equal(sqn, published_sqn);
        assert_hex(rand_text, BYTES_OF(vector.rand));
        assert_hex(examples[i].binding.system == SYSTEM_GPRS ? umts_autn : separated_autn,
                   BYTES_OF(vector.autn));
        assert_outcome(&examples[i], &vector.expected);
    }
}

TEST(the_handset_and_an_observer_reach_the_expected_keys)
{
    const struct subscriber_keys keys = published_keys();
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const uint8_t *autn = hex(published_autn).data;
        struct usim usim = {published_sqn - 1};
        assert_int_equal(challenge(&usim, &examples[i].binding, autn), AKA_OK);
        assert_int_equal(usim.sqn, published_sqn);
        assert_outcome(&examples[i], &usim.outcome);

        struct aka_outcome seen;
        assert_int_equal(aka_observe(&keys, &examples[i].binding, hex(rand_text).data, autn, &seen),
                         AKA_OK);
        assert_outcome(&examples[i], &seen);
    }
}

TEST(every_bit_of_autn_is_checked)
{
    for (size_t bit = 0; bit < 8 * (size_t)AUTN_SIZE; bit++) {
        struct usim usim = {0};
        uint8_t autn[AUTN_SIZE];
        memcpy(autn, hex(published_autn).data, sizeof autn);
        autn[bit / 8] ^= (uint8_t)BIT(bit % 8);
        assert_int_equal(challenge(&usim, eps, autn), AKA_MAC_FAILURE);
        assert_int_equal(usim.sqn, 0);
    }
}

TEST(a_umts_vector_serves_only_gprs)
{
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const bool gprs = examples[i].binding.system == SYSTEM_GPRS;
        struct usim usim = {0};
        assert_int_equal(challenge(&usim, &examples[i].binding, hex(umts_autn).data),
                         gprs ? AKA_OK : AKA_WRONG_SYSTEM);
        assert_int_equal(usim.sqn, gprs ? published_sqn : 0);
    }
}

TEST(a_stale_vector_leads_to_resynchronisation)
{
    const struct subscriber_keys keys = published_keys();
    struct usim usim = {published_sqn};
    uint64_t home = 0;
    assert_int_equal(challenge(&usim, eps, hex(published_autn).data), AKA_SYNCH_FAILURE);
    assert_int_equal(challenge(&usim, eps, vector_after(&home, eps).autn), AKA_SYNCH_FAILURE);
    assert_hex(auts_text, BYTES_OF(usim.auts));

    assert_true(aka_resynchronise(&keys, hex(rand_text).data, usim.auts, &home));
    assert_int_equal(home, published_sqn);
    assert_int_equal(challenge(&usim, eps, vector_after(&home, eps).autn), AKA_OK);
}

TEST(every_octet_of_auts_is_checked)
{
    const struct subscriber_keys keys = published_keys();
    for (size_t at = 0; at < AUTS_SIZE; at++) {
        uint64_t home = 7;
        uint8_t auts[AUTS_SIZE];
        memcpy(auts, hex(auts_text).data, sizeof auts);
        auts[at] ^= 1;
        assert_false(aka_resynchronise(&keys, hex(rand_text).data, auts, &home));
        assert_int_equal(home, 7);
    }
}

TEST(an_observer_takes_even_a_sequence_number_of_zero)
{
    const struct subscriber_keys keys = published_keys();
    uint64_t home = (UINT64_C(1) << 48) - SQN_STEP;
    const struct aka_vector vector = vector_after(&home, &examples[0].binding);
    assert_int_equal(home, 0);

    struct aka_outcome seen;
    assert_int_equal(aka_observe(&keys, &examples[0].binding, vector.rand, vector.autn, &seen),
                     AKA_OK);
    assert_outcome(&examples[0], &seen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_network_makes_the_expected_vectors),
        cmocka_unit_test(the_handset_and_an_observer_reach_the_expected_keys),
        cmocka_unit_test(every_bit_of_autn_is_checked),
        cmocka_unit_test(a_umts_vector_serves_only_gprs),
        cmocka_unit_test(a_stale_vector_leads_to_resynchronisation),
        cmocka_unit_test(every_octet_of_auts_is_checked),
        cmocka_unit_test(an_observer_takes_even_a_sequence_number_of_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
