/* tshark judges what we write, and takes other projects' PDUs out of the corpus for us to read. */
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "nas/ran/causes.h"
#include "nas/ran/codec.h"

static struct ran_message message;
static struct ran_message again;
static uint8_t pdu[RAN_PDU_MAX];
static uint8_t second_pdu[RAN_PDU_MAX];

/* Has a value for every part of every message. */
static void fill(enum system system, enum ran_kind kind)
{
    const struct plmn plmn = {310, 412, 3};
    const struct bytes nas = hex(system == SYSTEM_EPS ? "075501" : "7e005b01");
    const struct ran_session session = {.id = 5,
                                        .released_flow = 9,
                                        .flow_count = 2,
                                        .flows = {{1, 5, 1, true, false}, {2, 1, 2, 0, 1, 64000}},
                                        .tunnel = {0x7f000007, 0xabcdef01},
                                        .slice = 0x02010203,
                                        .cause = ran_cause_for(system, REASON_DETACH),
                                        .nas = nas};
    message = (struct ran_message){
        .kind = kind,
        .present = UINT32_MAX,
        .ids = {4000000000, 70000},
        .nas = nas,
        .cause = ran_cause_for(system, REASON_UNKNOWN_PLMN),
        .location = {{plmn, 0, 4660}, plmn, 0x1234567},
        .report_event = REPORT_ON_CELL_CHANGE,
        .s_tmsi = {.group = 1, .code = 0x42, .tmsi = 0xc0000001},
        .key = {0xa5, [RAN_KEY_SIZE - 1] = 0x5a},
        .nr_algorithms = {0xe000, 0x4000},
        .eutra_algorithms = {0xc000, 0x6000},
        .downlink_rate = 1000000000,
        .uplink_rate = 500,
        .sessions = {2, {session, session}},
        .failed_sessions = {1, {session}},
        .station = {plmn, 411, system == SYSTEM_EPS ? 21 : 24},
        .core = {plmn, 0x0201, 0x42},
        .name = "lab-1",
        .area_count = 2,
        .areas = {{plmn, 0, 4660}, {{1, 1, 2}, 0, 7}},
        .slices = {2, {SLICE_EMBB, 0x02010203}},
        .reset_count = 2,
        .resets = {{1, 2, true, true}, {0, 3, false, true}},
        .diagnostics = {12, TRIGGER_INITIATING, CRITICALITY_IGNORE, 1, {{26, 0, true}}}};
    message.sessions.items[1].id = 6;
    message.sessions.items[1].flows[0] = session.flows[1];
}

/* What tshark makes of one message of each kind that is sent, in the order of the kinds. */
static const char *dissect(enum system system)
{
    char path[] = "/tmp/emsim-ran-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    const uint32_t header[] = {0xa1b2c3d4, 0x00040002, 0, 0, UINT16_MAX, 147};
    fwrite(header, sizeof header, 1, file);
    for (unsigned kind = RAN_UNKNOWN + 1; kind < RAN_CAPABILITY_INDICATION; kind++) {
        fill(system, kind);
        const uint32_t length = (uint32_t)ran_encode(system, &message, pdu);
        struct ran_reading reading;
        assert_true(ran_decode(system, (struct bytes){pdu, length}, &again, &reading));
        assert_int_equal(length, ran_encode(system, &again, second_pdu));
        assert_memory_equal(pdu, second_pdu, length);
        fwrite((uint32_t[]){0, 0, length, length}, sizeof(uint32_t), 4, file);
        fwrite(pdu, length, 1, file);
    }
    fclose(file);
    char command[256];
    snprintf(command, sizeof command,
             "tshark -V -r %s -o 'uat:user_dlts:\"User 0 (DLT=147)\",\"%s\",\"0\",\"\",\"0\",\"\"'",
             path, system == SYSTEM_EPS ? "s1ap" : "ngap");
    FILE *output = popen(command, "r");
    static char text[1 << 20];
    text[fread(text, 1, sizeof text - 1, output)] = 0;
    assert_int_equal(0, pclose(output));
    unlink(path);
    return text;
}

struct reading {
    enum ran_kind kind;
    const char *lines; /* parted by |, in their order */
};

static void check(enum system system, const struct reading *readings, size_t count)
{
    const char *text = dissect(system);
    const char *complaint = strstr(text, "Expert Info");
    if (complaint) {
        fail_msg("%.900s", complaint - text > 600 ? complaint - 600 : text);
    }
    for (size_t i = 0; i < count; i++) {
        char part[80];
        snprintf(part, sizeof part, "Frame %u:", readings[i].kind);
        const char *at = strstr(text, part);
        const char *end = strstr(at, "\nFrame ");
        for (const char *line = readings[i].lines; *line; line += *line == '|') {
            const size_t length = strcspn(line, "|");
            snprintf(part, sizeof part, "%.*s", (int)length, line);
            const char *found = strstr(at, part);
            if (!found || (end && found > end)) {
                fail_msg("%s lacks '%s': %.3000s", ran_name(system, readings[i].kind), part, at);
                break;
            }
            at = found;
            line += length;
        }
    }
}

TEST(tshark_reads_our_s1ap)
{
    static const struct reading readings[] = {
        {RAN_SETUP_REQUEST,
         "S1SetupRequest|(310)|(412)|long-macroENB-ID|value 411]|lab-1|4660|tAC: 7"},
        {RAN_SETUP_RESPONSE, "S1SetupResponse|lab-1|(412)|MME-Group-ID: 513|MME-Code: 66"},
        {RAN_SETUP_FAILURE, "S1SetupFailure|misc: unknown-PLMN|id-NAS-PDU|missing"},
        {RAN_RESET, "partOfS1-Interface|mME-UE-S1AP-ID: 1|eNB-UE-S1AP-ID: 2|eNB-UE-S1AP-ID: 3"},
        {RAN_ERROR_INDICATION, "ErrorIndication|id-initialUEMessage|initiating-message"},
        {RAN_PAGING, "Paging|mMEC: 66|0xc0000001|ps (0)|4660|tAC: 7"},
        {RAN_INITIAL_UE_MESSAGE, "70000|Identity request|4660|0x01234567|emergency (0)|0xc0000001"},
        {RAN_CONTEXT_SETUP_REQUEST,
         "4000000000|DL: 1000000000|UL: 500|e-RAB-ID: 5|qCI: 5|highest (1)|may-trigger|"
         "not-pre-emptable|127.0.0.7|abcdef01|Identity request|e-RAB-ID: 6|qCI: 1|64000|"
         "encryptionAlgorithms: c000|Algorithms: 6000|SecurityKey: a500"},
        {RAN_CONTEXT_SETUP_RESPONSE, "InitialContextSetupResponse|127.0.0.7|abcdef01|nas: detach"},
        {RAN_SESSION_SETUP_REQUEST, "E-RABSetupRequest|qCI: 5|abcdef01|Identity request"},
        {RAN_SESSION_MODIFY_REQUEST, "E-RABModifyRequest|highest (1)|Identity request"},
        {RAN_SESSION_RELEASE_COMMAND, "E-RABReleaseCommand|e-RAB-ID: 6|detach|Identity request"},
        {RAN_CONTEXT_RELEASE_COMMAND, "UEContextReleaseCommand|4000000000|70000"},
        {RAN_LOCATION_REPORT, "LocationReport|0x01234567|4660|change-of-serve-cell"},
    };
    check(SYSTEM_EPS, readings, COUNT_OF(readings));
}

TEST(tshark_reads_our_ngap)
{
    static const struct reading readings[] = {
        {RAN_SETUP_REQUEST, "NGSetupRequest|(310)|(412)|value 411]|lab-1|4660|sST: 01|sD: 010203"},
        {RAN_SETUP_RESPONSE, "lab-1|aMFRegionID: 02|value 5]|aMFPointer|value 2]|sD: 010203"},
        {RAN_SETUP_FAILURE, "NGSetupFailure|misc: unknown-PLMN"},
        {RAN_RESET, "partOfNG-Interface|aMF-UE-NGAP-ID: 1|rAN-UE-NGAP-ID: 2|rAN-UE-NGAP-ID: 3"},
        {RAN_PAGING, "Paging|value 5]|value 2]|0xc0000001|4660|tAC: 7"},
        {RAN_INITIAL_UE_MESSAGE, "70000|Identity request|1234567|4660|emergency (0)|requested"},
        {RAN_CONTEXT_SETUP_REQUEST,
         "4000000000|DL: 1000000000|pDUSessionID: 5|Identity request|sD: 010203|127.0.0.7|"
         "abcdef01|ipv4|fiveQI: 5|priorityLevelARP: 1|may-trigger|not-pre-emptable|fiveQI: 1|"
         "64000|nRencryptionAlgorithms: e000|4000|c000|6000|SecurityKey: a500|epc (1)"},
        {RAN_SESSION_SETUP_RESPONSE, "127.0.0.7|abcdef01|qosFlowIdentifier: 2|nas: deregister"},
        {RAN_SESSION_MODIFY_REQUEST, "Identity request|fiveQI: 1|qosFlowIdentifier: 9|deregister"},
        {RAN_SESSION_MODIFY_RESPONSE, "ModifyResponseTransfer|qosFlowIdentifier: 2"},
        {RAN_SESSION_RELEASE_COMMAND, "Identity request|pDUSessionID: 6|nas: deregister"},
        {RAN_CONTEXT_RELEASE_COMMAND, "UEContextReleaseCommand|4000000000|70000"},
        {RAN_LOCATION_REPORT, "LocationReport|1234567|4660|change-of-serve-cell"},
    };
    check(SYSTEM_5GS, readings, COUNT_OF(readings));
}

/* A line is the payload protocols of a packet, a tab, and its PDUs. Bare NGAP has no protocol. */
static size_t read_packet(char *line, const char *path)
{
    size_t count = 0;
    const enum system system = strncmp(line, "18", 2) == 0 ? SYSTEM_EPS : SYSTEM_5GS;
    for (char *text = strtok(strchr(line, '\t'), "\t,\n"); text; text = strtok(NULL, ",\n")) {
        const struct bytes octets = {pdu, strlen(text) / 2};
        struct ran_reading reading;
        assert_true(octets.length <= sizeof pdu && hex_decode(text, octets.length, pdu));
        if (!ran_decode(system, octets, &message, &reading)) {
            fail_msg("%s: flaw %u, IE %u, in %s", path, reading.flaw, reading.diagnostics.ies[0].id,
                     text);
        }
        count++;
    }
    return count;
}

TEST(every_pdu_of_the_corpus_decodes)
{
    const char *corpus = getenv("EMSIM_CORPUS");
    if (!corpus) {
        skip();
    }
    char command[2048];
    snprintf(command, sizeof command,
             "mergecap -a -w - '%s'/*/*.pcap* | tshark -r - --disable-protocol s1ap "
             "--disable-protocol ngap -o sctp.tsn_analysis:FALSE -T fields -e "
             "sctp.data_payload_proto_id -e data.data -Y "
             "'data && (sctp.data_payload_proto_id in {18,60} || user_dlt)'",
             corpus);
    FILE *output = popen(command, "r");
    char *line = NULL;
    size_t size = 0;
    size_t count = 0;
    while (getline(&line, &size, output) > 0) {
        count += read_packet(line, corpus);
    }
    free(line);
    assert_int_equal(0, pclose(output));
    print_message("%zu PDUs\n", count);
    assert_true(count > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tshark_reads_our_s1ap),
        cmocka_unit_test(tshark_reads_our_ngap),
        cmocka_unit_test(every_pdu_of_the_corpus_decodes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
