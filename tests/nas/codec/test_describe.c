/* The octets are put together from the standard's tables. */
#include <string.h>

#include "core/base/json.h"
#include "nas/codec/describe.h"
#include "tests/support/unit.h"

static const struct example {
    enum system system;
    enum direction direction;
    const char *octets;
    const char *parts[8]; /* of the fields as JSON, with ' for " */
} examples[] = {
    {SYSTEM_GPRS,
     UPLINK,
     "0801 0165 74 0a00 084a09512430325701 00f110fffeff 051453432a80",
     {"'attach_type':'emergency'", "'identity_type':'imei'", "'imei':'490154203237510'", "'ksi':7",
      "'old_area':'001-01-65534-255'"}},
    {SYSTEM_EPS,
     UPLINK,
     "0741 76 084b09512430325701 02a020 000a 0201d014 270480000c00",
     {"'attach_type':'emergency'", "'identity_type':'imei'", "'request_type':'emergency'",
      "'ciphering_offered':'0,2'", "'pcscf_requested':true", "'transaction':1"}},
    {SYSTEM_5GS,
     UPLINK,
     "7e0041 7c 000d 0100f110f0ff00001032547698",
     {"'attach_type':'emergency'", "'registration_type':'emergency'", "'identity_type':'imsi'",
      "'imsi':'001010123456789'", "'follow_on':true"}},
    {SYSTEM_5GS,
     UPLINK,
     "7e0041 82 000b f200f110010041c0000001 50022000",
     {"'update_type':'normal'", "'guti':'001-01-0100-41-c0000001'", "'active_sessions':'5'",
      "'mapped_context':true"}},
    {SYSTEM_5GS, UPLINK, "7e005c 000b 0100f110f0ff0101aabbcc", {"'suci':'0100f110f0ff0101aabbcc'"}},
    {SYSTEM_EPS,
     DOWNLINK,
     "0749 00 5a49 54062100f1100007 4a0362f220 3404030421f2 640102 5e0121",
     {"'areas':'001-01-7,001-01-8'", "'equivalent_plmns':'262-02'",
      "'emergency_numbers':'122:fire'", "'emergency_support':true", "'ims_voice':false",
      "'periodic_ms':3600000"}},
    {SYSTEM_EPS,
     DOWNLINK,
     "5201c1 0105 0403736f73 05010a2d0002 270880000c04c6336470",
     {"'session_id':5", "'qci':5", "'apn':'sos'", "'address':'10.45.0.2'",
      "'pcscf':'198.51.100.112'"}},
    {SYSTEM_EPS,
     DOWNLINK,
     "075d 12 03 02a020 c1",
     {"'ciphering':1", "'integrity':2", "'ksi':3", "'imeisv_requested':true"}},
    {SYSTEM_EPS, UPLINK, "c7 65 1234", {"'ksi':3", "'sequence_number':5", "'short_mac':'1234'"}},
    {SYSTEM_5GS, DOWNLINK, "7e0047 05", {"'detach_type':'3gpp'", "'reattach':true"}},

    /* The mobility cause, else the session cause */
    {SYSTEM_EPS,
     DOWNLINK,
     "0744 13 780004 0201d11a 5f01e0",
     {"'cause':19", "'session_cause':26", "'backoff_ms':'deactivated'"}},
    {SYSTEM_GPRS, DOWNLINK, "8a43 1a", {"'cause':26", "'session_cause':26"}},

    /* Unknown IEs take their format from the IEI (TS 24.007 11.2.4) */
    {SYSTEM_EPS,
     DOWNLINK,
     "0744 0c 91 7701aa 790001bb",
     {"'unknown_ie_91':true", "'unknown_ie_77':'aa'", "'unknown_ie_79':'bb'"}},
    {SYSTEM_5GS,
     DOWNLINK,
     "7e0044 0c 770001aa 770001aa",
     {"'unknown_ie_77':'aa'", "'unknown_ie_77_2':'aa'"}},
    {SYSTEM_EPS,
     DOWNLINK,
     "0744 16 5f0121 5f0122",
     {"'backoff_ms':60000", "'t3346_value':'22'", "'warning':'offset 6, t3346_value: repeated'"}},
    {SYSTEM_EPS,
     DOWNLINK,
     "0744 16 160121 5f0122",
     {"'backoff_ms':120000", "'warning':'offset 6, t3346_value: out of sequence'"}},

    /* Containers: three deep, and ciphered */
    {SYSTEM_EPS,
     UPLINK,
     "075e 790015 074176084b0951243032570102a02000040201d014",
     {"'attach_type':'emergency'", "'request_type':'emergency'"}},
    {SYSTEM_5GS,
     UPLINK,
     "7e004c 10 0007f4004100000001 710003a1b2c3",
     {"'nas_message_container':'a1b2c3'"}},

    /* Faults */
    {SYSTEM_EPS,
     UPLINK,
     "0741 76 084b0951",
     {"'attach_type':'emergency'", "'error_offset':3", "'error_ie':'eps_mobile_identity'"}},
    {SYSTEM_EPS,
     UPLINK,
     "0756 08091010a032547698",
     {"'error_offset':2", "'error_ie':'mobile_identity'"}},
    {SYSTEM_EPS,
     DOWNLINK,
     "0744 13 780003 0201d1",
     {"'cause':19", "'error_offset':9", "'error_ie':'esm_cause'"}},
    {SYSTEM_5GS, DOWNLINK, "7e00ff", {"'error_offset':2", "'error_ie':'header'"}},
};

static struct fields fields;

static bool describe(const struct example *example)
{
    fields_clear(&fields);
    return nas_describe(example->system, example->direction, hex(example->octets), &fields);
}

TEST(examples_have_their_fields)
{
    for (const struct example *row = examples; row != examples + COUNT_OF(examples); row++) {
        const bool sound = describe(row);
        struct text json = {0};
        json_add_fields(&json, &fields);
        for (char *quote = NULL; (quote = strchr(json.data, '"'));) {
            *quote = '\'';
        }
        bool faulty = false;
        for (const char *const *part = row->parts; *part; part++) {
            const char *found = strstr(json.data, *part);
            if (!found || !strchr(",}", found[strlen(*part)])) {
                fail_msg("%s lacks %s", json.data, *part);
            }
            faulty = faulty || strstr(*part, "error_offset");
        }
        assert_int_equal(!faulty, sound);
        text_free(&json);
    }
}

static bool is_listed(const char *(*list)(size_t), const char *name)
{
    size_t i = 0;
    while (list(i) && strcmp(list(i), name) != 0) {
        i++;
    }
    return list(i) != NULL;
}

static void strike_out(void *context, const char *name)
{
    const char **wanted = context;
    *wanted = *wanted && strcmp(*wanted, name) == 0 ? NULL : *wanted;
}

static bool is_field(const char *name)
{
    nas_list_fields(strike_out, (void *)&name);
    return name == NULL;
}

TEST(an_expectation_may_name_what_is_shown)
{
    for (const struct example *row = examples; row != examples + COUNT_OF(examples); row++) {
        describe(row);
        const char *name = nas_name(row->system, row->direction, hex(row->octets)).name;
        assert_true(is_listed(nas_known_message, name));
        for (size_t i = 0;
             i < fields.count && !fields_find(&fields, "warning") && !fields_find(&fields, "error");
             i++) {
            name = fields.items[i].name;
            if (!strstr(name, "unknown_ie_") && !is_field(name)) {
                fail_msg("%s is not known", name);
            }
        }
    }
    assert_false(is_field("emm_cause"));
}

TEST(a_carried_message_is_named_unless_it_is_ciphered)
{
    struct nas_names names = nas_name(SYSTEM_5GS, DOWNLINK, hex("7e0068 01 0005 2e0501c31a"));
    assert_int_equal(PROTOCOL_5GMM, names.protocol);
    assert_string_equal("DL NAS TRANSPORT", names.name);
    assert_string_equal("PDU SESSION ESTABLISHMENT REJECT", names.inner_name);
    names = nas_name(SYSTEM_5GS, UPLINK, hex("7e004c 10 0007f4004100000001 710003a1b2c3"));
    assert_null(names.inner_name);
    assert_string_equal("UNKNOWN", nas_name(SYSTEM_GPRS, UPLINK, hex("")).name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(examples_have_their_fields),
        cmocka_unit_test(an_expectation_may_name_what_is_shown),
        cmocka_unit_test(a_carried_message_is_named_unless_it_is_ciphered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
