/* Every message that nas_write makes is read back, and judged by tshark. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/text.h"
#include "nas/system/message.h"
#include "tests/support/unit.h"

enum {
    SAMPLES_MAX = 600,
    SAMPLE_SIZE = 256
};

enum variant {
    BARE,      /* an IMSI, and only what is mandatory */
    EMERGENCY, /* an IMEI */
    FULL       /* a temporary identity, and every option */
};

struct sample {
    enum system system;
    enum direction direction;
    enum message_kind kind;
    enum variant variant;
    struct nas_content content;
    uint8_t octets[SAMPLE_SIZE];
    size_t length;
};

static struct sample samples[SAMPLES_MAX];
static size_t sample_count;

static const uint8_t challenge[16] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
static const uint8_t numbers[] = {3, 0x04, 0x21, 0xf2};
static const uint8_t extended_numbers[] = {0, 2, 0x65, 0xf7, 0};

static void add_options(struct sample *sample)
{
    const struct plmn plmn = {310, 410, 3};
    struct mobility_content *mobility = &sample->content.mobility;
    mobility->identity = (struct identity){.type = IDENTITY_TEMPORARY,
                                           .temporary = {plmn, 0x1234, 0x56, 0xc0ffee01}};
    if (sample->kind == MESSAGE_SECURITY_MODE_COMPLETE ||
        sample->kind == MESSAGE_AUTHENTICATION_RESPONSE) {
        mobility->identity = (struct identity){IDENTITY_IMEISV, {"4901542032375101"}};
    }
    mobility->area_count = mobility->equivalent_plmn_count = 1;
    mobility->areas[0] = (struct area){plmn, 0, 4660};
    mobility->equivalent_plmns[0] = (struct plmn){262, 2, 2};
    mobility->periodic_ms = 30 * 60 * 1000;
    mobility->backoff_ms = sample->content.session.backoff_ms = 10 * 60 * 1000;
    mobility->features = (struct feature_support){true, true, true};
    mobility->emergency_numbers = BYTES_OF(numbers);
    mobility->extended_emergency_numbers = BYTES_OF(extended_numbers);
    mobility->has_session_status = mobility->imeisv_requested = mobility->switch_off = true;
    mobility->session_status = BIT(5);
    mobility->auts = (struct bytes){challenge, 14};
    mobility->cause = sample->kind < MESSAGE_SESSION_REQUEST ? 22 : 0;
    sample->content.session.cause = 26;
    mobility->retry_ms = 3 * 60 * 1000;
    mobility->has_5gmm_capability = mobility->dual_mode = mobility->has_uplink_data = true;
    mobility->has_ue_status = mobility->registered_elsewhere = mobility->ack_requested = true;
    mobility->has_eps_algorithms = mobility->wlan_numbers_permitted = true;
    mobility->features.without_n26 = true;
    mobility->usage = USAGE_DATA_CENTRIC;
    mobility->additional = (struct temporary_id){plmn, 0x8001, 1, 0xc0ffee02};
    mobility->slices = (struct slice_list){2, {SLICE_EMBB, 2 << SLICE_SD_BITS | 77}};
    mobility->hash_mme = (struct bytes){challenge, 8};
    mobility->service_type = SERVICE_CS_FALLBACK_EMERGENCY;
    mobility->combined = sample->kind != MESSAGE_UPDATE_REQUEST;
}

static void fill(struct sample *sample)
{
    const bool emergency = sample->variant == EMERGENCY;
    struct mobility_content *mobility = &sample->content.mobility;
    struct session_content *session = &sample->content.session;
    *mobility = (struct mobility_content){.ksi = 3,
                                          .emergency = emergency,
                                          .capability = {0x05, 0x06},
                                          .ciphering = 1,
                                          .integrity = 2,
                                          .rand = BYTES_OF(challenge),
                                          .autn = BYTES_OF(challenge),
                                          .res = {challenge, sample->system == SYSTEM_5GS ? 16 : 8},
                                          .identity = {IDENTITY_IMSI, {"001010123456789"}, 2}};
    *session = (struct session_content){.id = 5,
                                        .transaction = 2,
                                        .emergency = emergency,
                                        .wants_pcscf = true,
                                        .qci = 5,
                                        .apn = "sos.example",
                                        .address = 0x0a2d0002,
                                        .pcscf = 0xc6336470};
    if (sample->variant == FULL && sample->kind >= MESSAGE_SESSION_REQUEST) {
        session->pdn_type = PDN_IPV4V6;
        session->interface_id = 0x0102030405060708;
        session->pcscf_ipv6 = ipv6_of_interface(1);
        session->wants_pcscf_ipv6 = true;
    }
    if (sample->kind == MESSAGE_BEARER_COMMAND || sample->kind == MESSAGE_MODIFY_COMMAND) {
        session->bearer = 9;
        session->operation = (enum flow_operation)(FLOW_CREATE + sample->variant);
        session->mapped_id = sample->system == SYSTEM_5GS ? 9 : 0;
        session->kbps = 64;
    }
    if (sample->direction == DOWNLINK) {
        mobility->area_count = 1;
        mobility->areas[0] = (struct area){{1, 1, 2}, 0, 7};
    }
    if (emergency) {
        mobility->identity = (struct identity){IDENTITY_IMEI, {"490154203237518"}};
        mobility->service_type = SERVICE_EMERGENCY;
    }
    if (sample->variant == FULL) {
        add_options(sample);
    }
    /* These messages must have a temporary identity. */
    if (sample->kind == MESSAGE_SERVICE_REQUEST ||
        sample->kind == MESSAGE_EXTENDED_SERVICE_REQUEST ||
        sample->kind == MESSAGE_CONFIGURATION_COMMAND ||
        (sample->kind == MESSAGE_UPDATE_REQUEST && sample->system == SYSTEM_EPS)) {
        mobility->identity = (struct identity){.type = IDENTITY_TEMPORARY,
                                               .temporary = {{1, 1, 2}, 1, 1, 0xc0ffee01}};
    }
    *(sample->kind < MESSAGE_SESSION_REQUEST ? &mobility->kind : &session->kind) = sample->kind;
    if (sample->system == SYSTEM_EPS && sample->kind <= MESSAGE_ATTACH_REJECT &&
        sample->variant != BARE) {
        session->kind = MESSAGE_SESSION_REQUEST + (sample->kind - MESSAGE_ATTACH_REQUEST);
    }
}

static void add_samples(enum system system, enum direction direction, enum message_kind kind)
{
    for (enum variant variant = BARE; variant <= FULL; variant++) {
        struct sample sample = {system, direction, kind, variant};
        fill(&sample);
        sample.length = nas_write(system, direction, &sample.content, sample.octets, SAMPLE_SIZE);
        assert_int_equal(sample.length > 0, message_name(system, direction, kind) != NULL);
        if (sample.length > 0) {
            assert_true(sample_count < SAMPLES_MAX);
            samples[sample_count++] = sample;
        }
    }
}

TEST(exactly_the_messages_that_have_a_name_are_written)
{
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        for (enum message_kind kind = MESSAGE_ATTACH_REQUEST; kind < MESSAGE_KIND_COUNT; kind++) {
            add_samples(system, UPLINK, kind);
            add_samples(system, DOWNLINK, kind);
        }
    }
    assert_true(sample_count > 300);
}

TEST(what_is_read_back_is_written_the_same)
{
    for (const struct sample *sample = samples; sample != samples + sample_count; sample++) {
        const struct bytes written = {sample->octets, sample->length};
        struct nas_content content;
        assert_int_equal(READ_OK, nas_read(sample->system, sample->direction, written, &content));
        const enum message_kind kind =
            sample->kind < MESSAGE_SESSION_REQUEST ? content.mobility.kind : content.session.kind;
        assert_string_equal(message_name(sample->system, sample->direction, sample->kind),
                            message_name(sample->system, sample->direction, kind));
        if (content.session.kind == MESSAGE_OTHER) { /* ESM DUMMY MESSAGE stands for none */
            content.session.kind = MESSAGE_NONE;
        }
        if (kind == MESSAGE_SESSION_ACCEPT) { /* it shapes the accept, but is not in it */
            content.session.emergency = sample->content.session.emergency;
        }
        uint8_t again[SAMPLE_SIZE];
        const size_t length =
            nas_write(sample->system, sample->direction, &content, again, sizeof again);
        char expected[2 * SAMPLE_SIZE + 1];
        hex_encode(written, expected);
        assert_hex(expected, (struct bytes){again, length});
    }
}

TEST(a_message_that_does_not_fit_is_refused)
{
    for (const struct sample *sample = samples; sample != samples + sample_count; sample++) {
        for (size_t capacity = 1; capacity < sample->length; capacity++) {
            uint8_t *octets = malloc(capacity);
            const size_t length =
                nas_write(sample->system, sample->direction, &sample->content, octets, capacity);
            free(octets);
            assert_int_equal(0, length);
        }
    }
}

/* What tshark must say of the values that fill() chose, in GPRS, EPS and 5GS. Version 4.0 has no
 * word for the emergency attach type of GPRS, so its bits are looked for. */
static const struct finding {
    enum message_kind kind;
    enum variant variant;
    const char *texts[SYSTEM_COUNT];
} findings[] = {
    {MESSAGE_ATTACH_REQUEST,
     BARE,
     {"IMSI: 001010123456789", "IMSI: 001010123456789", "MSIN: 0123456789"}},
    {MESSAGE_ATTACH_REQUEST,
     EMERGENCY,
     {".100 = Type of attach", "EPS emergency attach", "emergency registration"}},
    {MESSAGE_ATTACH_REQUEST, EMERGENCY, {"490154203237510", "490154203237510", "490154203237510"}},
    {MESSAGE_ATTACH_REQUEST, FULL, {"0xc0ffee01", "0xc0ffee01", "0xc0ffee01"}},
    {MESSAGE_ATTACH_REQUEST, BARE, {NULL, "128-EEA2: Supported", "128-5G-EA2: Supported"}},
    {MESSAGE_ATTACH_REQUEST, BARE, {NULL, "EIA0: Not supported", "5G-IA0: Not supported"}},
    {MESSAGE_ATTACH_ACCEPT,
     EMERGENCY,
     {NULL, "APN: sos.example", "Registered for emergency services"}},
    {MESSAGE_ATTACH_ACCEPT, FULL, {"30 min", "30 min", "30 min"}},
    {MESSAGE_ATTACH_ACCEPT, FULL, {"Number: 122", "Number: 122", "Number: 122"}},
    {MESSAGE_ATTACH_ACCEPT, FULL, {NULL, "number: 567", "number: 567"}},
    {MESSAGE_ATTACH_ACCEPT, FULL, {"(LAC): 0x1234", "(TAC): 4660", "TAC: 4660"}},
    {MESSAGE_ATTACH_ACCEPT, FULL, {"Germany (262)", "Germany (262)", "Germany (262)"}},
    {MESSAGE_ATTACH_ACCEPT,
     FULL,
     {"Emergency bearer services supported", "in S1 mode: Supported",
      "Emergency services supported in NR"}},
    {MESSAGE_ATTACH_REJECT, FULL, {"Congestion (22)", "Congestion (22)", "Congestion (22)"}},
    {MESSAGE_ATTACH_REJECT, FULL, {"10 min", "10 min", "10 min"}},
    {MESSAGE_UPDATE_REQUEST,
     FULL,
     {"RA updating", "TA updating", "mobility registration updating"}},
    {MESSAGE_SERVICE_REQUEST, EMERGENCY, {"Service type: Data", NULL, "type: emergency services"}},
    {MESSAGE_ATTACH_REQUEST,
     FULL,
     {"Combined GPRS/IMSI", "Combined EPS/IMSI", "S1 mode): Supported"}},
    {MESSAGE_ATTACH_REQUEST, FULL, {"Data centric", "Data centric", "Data centric"}},
    {MESSAGE_ATTACH_REQUEST, FULL, {NULL, "N1 mode: Supported", "(SD): 77"}},
    {MESSAGE_ATTACH_REQUEST, FULL, {NULL, "is in 5GMM-REGISTERED", "is in EMM-REGISTERED"}},
    {MESSAGE_ATTACH_ACCEPT, FULL, {"Combined GPRS/IMSI", "Combined EPS/IMSI", "(SD): 77"}},
    {MESSAGE_ATTACH_ACCEPT,
     FULL,
     {NULL, "without N26 interface: Supported", "(IWK N26): Supported"}},
    {MESSAGE_ATTACH_REJECT, FULL, {": 3 min", ": 3 min", ": 3 min"}},
    {MESSAGE_EXTENDED_SERVICE_REQUEST, FULL, {NULL, "CS fallback emergency call", NULL}},
    {MESSAGE_CONFIGURATION_COMMAND,
     FULL,
     {"0xc0ffee01", "0xc0ffee01", "Acknowledgement: Requested"}},
    {MESSAGE_IDENTITY_REQUEST, EMERGENCY, {"IMEI (2)", "IMEI (2)", "IMEI (3)"}},
    {MESSAGE_AUTHENTICATION_REQUEST,
     FULL,
     {"IMEISV requested", "AMF: 0708", "ABBA Contents: 0000"}},
    {MESSAGE_AUTHENTICATION_RESPONSE,
     FULL,
     {"4901542032375101", "RES: 0102030405060708", "RES: 0102"}},
    {MESSAGE_SECURITY_MODE_COMMAND, FULL, {NULL, "128-EIA2 (2)", "128-5G-IA2 (2)"}},
    {MESSAGE_SECURITY_MODE_COMMAND, FULL, {NULL, "IMEISV requested", "IMEISV requested"}},
    {MESSAGE_SECURITY_MODE_COMPLETE, FULL, {NULL, "4901542032375101", "4901542032375101"}},
    {MESSAGE_SESSION_REQUEST,
     EMERGENCY,
     {"type: Emergency", "type: Emergency", "Initial emergency request"}},
    {MESSAGE_SESSION_REQUEST,
     BARE,
     {"P-CSCF IPv4 Address Request", "P-CSCF IPv4 Address Request", "P-CSCF IPv4 Address Request"}},
    {MESSAGE_SESSION_ACCEPT, BARE, {"10.45.0.2", "10.45.0.2", "10.45.0.2"}},
    {MESSAGE_SESSION_ACCEPT, BARE, {"198.51.100.112", "198.51.100.112", "198.51.100.112"}},
    {MESSAGE_SESSION_ACCEPT, BARE, {"Optimised for signalling", "QCI 5", "5QI: 5"}},
    {MESSAGE_SESSION_REJECT, FULL, {"600 sec", "Insufficient resources (26)", "600 sec"}},
};

/* For text2pcap: exported PDUs, each with a tag that names its dissector and an end tag. */
static void write_dump(FILE *file)
{
    static const char dissectors[SYSTEM_COUNT][16] = {"gsm_a_dtap", "nas-eps_plain", "nas-5gs"};
    assert_non_null(file);
    for (const struct sample *sample = samples; sample != samples + sample_count; sample++) {
        fputs("0000 00 0c 00 10", file);
        for (size_t i = 0; i < sizeof dissectors[0]; i++) {
            fprintf(file, " %02x", dissectors[sample->system][i]);
        }
        fputs(" 00 00 00 00", file);
        for (size_t i = 0; i < sample->length; i++) {
            fprintf(file, " %02x", sample->octets[i]);
        }
        fputc('\n', file);
    }
    assert_int_equal(0, fclose(file));
}

static size_t report_lack(const struct sample *sample, const char *frame, const char *wanted)
{
    if (!wanted || strcasestr(frame, wanted)) {
        return 0;
    }
    print_error("%s %s: tshark does not say '%s'\n", system_names[sample->system],
                message_name(sample->system, sample->direction, sample->kind), wanted);
    return 1;
}

static size_t count_faults(const struct sample *sample, const char *frame)
{
    size_t faults = 0;
    if (strstr(frame, "Expert Info") || strstr(frame, "Malformed")) {
        print_error("%s", frame);
        faults++;
    }
    /* tshark shortens the longest names of GPRS. */
    char name[sizeof "AUTHENTICATION AND CIPHERING RE"];
    snprintf(name, sizeof name, "%s",
             message_name(sample->system, sample->direction, sample->kind));
    faults += report_lack(sample, frame, name);
    for (const struct finding *row = findings; row != findings + COUNT_OF(findings); row++) {
        if (row->kind == sample->kind && row->variant == sample->variant) {
            faults += report_lack(sample, frame, row->texts[sample->system]);
        }
    }
    return faults;
}

TEST(tshark_finds_what_was_written_and_no_fault)
{
    const char *sanitize = getenv("EMSIM_SANITIZE");
    if (sanitize && strcmp(sanitize, "ON") == 0) {
        skip();
    }
    char path[] = "/tmp/emsim-samples-XXXXXX";
    write_dump(fdopen(mkstemp(path), "w"));
    char line[1024];
    snprintf(line, sizeof line, "text2pcap -q -l 252 %s - | tshark -n -V -r -", path);
    FILE *tshark = popen(line, "r");
    assert_non_null(tshark);
    struct text frame = {0};
    size_t frames = 0;
    size_t faults = 0;
    while (fgets(line, sizeof line, tshark) && frames < sample_count) {
        text_add(&frame, line);
        if (line[0] == '\n') {
            faults += count_faults(&samples[frames++], text_string(&frame));
            text_clear(&frame);
        }
    }
    text_free(&frame);
    const int status = pclose(tshark);
    unlink(path);
    assert_int_equal(0, status);
    assert_int_equal(sample_count, frames);
    assert_int_equal(0, faults);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exactly_the_messages_that_have_a_name_are_written),
        cmocka_unit_test(what_is_read_back_is_written_the_same),
        cmocka_unit_test(a_message_that_does_not_fit_is_refused),
        cmocka_unit_test(tshark_finds_what_was_written_and_no_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
