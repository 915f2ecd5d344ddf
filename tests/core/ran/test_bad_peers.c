/*
 * The built program against a peer that breaks the rules, in both roles. The peer sends fixed
 * octets, and notes each message that it gets.
 */
#include "tests/support/unit.h"

#include <ev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/sctp/sctp.h"
#include "nas/ran/codec.h"

/*
 * A PDU is "HEADER:IE,IE", where each starts with its three octets of identity and criticality and
 * gets its length from here. Octets with no colon are sent as they are.
 */
#define SETUP_REQUEST(area) "001100:003b00 0000f110 00 000010,004000 0000" area "00f110,008940 40"
#define AREA_1 "0040"
#define AREA_7 "01c0"
#define SET_UP SETUP_REQUEST(AREA_1)
#define SETUP_RESPONSE "201100:006900 000000f110 0000 8001 0001,005740 ff"
#define SETUP_FAILURE "401100:000240 45"
#define RESET_ALL "000e00:000240 43,005c00 00"
#define UNKNOWN_PROCEDURE "00c800:"
#define IDS(core, station) "000000 00" core ",000800 00" station
#define WHERE "004300 0000f1100001,006440 0000f110 00001010"
#define ATTACH_REQUEST "001a00 15 07417108091010000000001002f0f000040201d011"
#define INITIAL(station) "000c40:000800 00" station "," ATTACH_REQUEST "," WHERE
#define SIGNALLING ",008640 30"
#define UPLINK(core, station) "000d40:" IDS(core, station) ",001a00 020743," WHERE
#define STRAY_UPLINK UPLINK("63", "02")
#define RELEASE_REQUEST(core, station) "001240:" IDS(core, station) ",000240 0280"
#define RELEASE_COMPLETE(core, station) "201700:" IDS(core, station)
#define ASK_IMSI(core, station) "000b40:" IDS(core, station) ",001a00 03075501"
#define ASK_CELL(core, station) "001f40:" IDS(core, station) ",006240 00"
#define RELEASE_COMMAND(core) "001700:006300 40" core ",000240 20"
#define REJECT(core, station) "000b40:" IDS(core, station) ",001a00 03074407"

#define NG_SET_UP "001500:001b00 0000f110 10 000001,006600 00 00000001 0000f110 0000 0008,001540 40"
#define NG_SETUP_RESPONSE                                                                          \
    "201500:000100 0000 61,006000 0000 00f110 ca0001,005640 ff,005000 00 00f110 0000 0008"
#define NG_IDS(core, station) "000a00 00" core ",005500 00" station
#define NG_WHERE "007900 4000f110 0000010010 00f110 000001"
#define NG_INITIAL(station)                                                                        \
    "000f40:005500 00" station ",002600 17 "                                                       \
    "7e004179000d0100f110f0ff000000000000102e02f0f0," NG_WHERE
#define NG_UPLINK(core, station) "002e40:" NG_IDS(core, station) ",002600 037e0043," NG_WHERE
#define NG_ASK_SUCI(core, station) "000440:" NG_IDS(core, station) ",002600 047e005b01"

#define AND "|" /* joins PDUs that are sent together */
#define LEAVE ""

/* The peer sends one line at the start if it connects, and one for each message that it gets. */
static struct peer {
    const char *const *lines;
    enum system system;
    struct sctp_endpoint *endpoint;
    struct association *association;
    char heard[1024];
    char output[4096];
} peer;

static void on_down(void *context, const char *reason)
{
    (void)context;
    (void)reason;
    sctp_endpoint_close(peer.endpoint);
}

/* Takes `text` apart. No length is over 127. */
static struct bytes assemble(char *text)
{
    static uint8_t pdu[256];
    const struct bytes header = hex(strsep(&text, ":"));
    if (!text) {
        return header;
    }
    memset(mempcpy(pdu, header.data, header.length), 0, 4);
    uint8_t *end = pdu + 7;
    for (; text && *text; pdu[6]++) {
        const struct bytes ie = hex(strsep(&text, ","));
        end = mempcpy(end, ie.data, 3);
        *end++ = (uint8_t)(ie.length - 3);
        end = mempcpy(end, ie.data + 3, ie.length - 3);
    }
    pdu[3] = (uint8_t)(end - pdu - 4);
    return (struct bytes){pdu, (size_t)(end - pdu)};
}

static void speak(void *context)
{
    const char *line = *peer.lines;
    peer.lines += line != NULL;
    if (line && *line) {
        char copy[512];
        snprintf(copy, sizeof copy, "%s", line);
        for (char *rest = copy; rest;) {
            association_send(peer.association, 0, assemble(strsep(&rest, AND)));
        }
    } else if (line) {
        association_close(peer.association);
        on_down(context, NULL);
    }
}

#define NOTE(...)                                                                                  \
    snprintf(strchr(peer.heard, 0), sizeof peer.heard - strlen(peer.heard), __VA_ARGS__)

/* An error is noted with its identifiers, and its cause as group.value (TS 36.413 9.2.1.3). */
static void hear(void *context, struct bytes pdu)
{
    static struct ran_message message;
    struct ran_reading reading;
    assert_true(ran_decode(peer.system, pdu, &message, &reading));
    NOTE("%s", ran_name(peer.system, message.kind));
    if (message.kind == RAN_ERROR_INDICATION) {
        NOTE(" %d/%d %u.%u", ran_has(&message, RAN_CORE_ID) ? (int)message.ids.core : -1,
             ran_has(&message, RAN_STATION_ID) ? (int)message.ids.station : -1, message.cause.group,
             message.cause.value);
    }
    if (message.diagnostics.count > 0) {
        NOTE(" IE %u", message.diagnostics.ies[0].id);
    }
    NOTE(";");
    speak(context);
}

static void on_accept(void *context, struct association *association)
{
    (void)context;
    peer.association = association;
    association_set_user(association, (struct association_user){NULL, hear, on_down});
}

/* No timer sends anything while the peer is still speaking, however slow the machine is. */
static FILE *start(const char *arguments, unsigned port)
{
    char command[1024];
    snprintf(
        command, sizeof command,
        "cd $(mktemp -d) && echo '{timers: {T3410: 1h, T3460: 1h}, steps: [power_on]}' >s.yaml && "
        "\"$EMSIM_BUILD/emsim\" %s%u 2>&1; echo status $?; sqlite3 trace.db \"SELECT verdict "
        "FROM runs; SELECT fields FROM messages WHERE fields LIKE '%%remark%%'\"; rm -r \"$PWD\"",
        arguments, port);
    return popen(command, "r");
}

/* The peer is the core for a `run`, and a base station for a `serve`. */
static void meet(const char *arguments, const char *const *lines)
{
    const bool is_core = strncmp(arguments, "run", strlen("run")) == 0;
    struct error error;
    struct sctp_request request = {.loop = ev_loop_new(EVFLAG_NOENV),
                                   .udp.used = true,
                                   .timeout_seconds = 60,
                                   .accept = is_core ? on_accept : NULL};
    peer = (struct peer){lines, strstr(arguments, "ngap") ? SYSTEM_5GS : SYSTEM_EPS};
    address_resolve(peer.system == SYSTEM_5GS ? ":38412" : ":36412", (struct address_syntax){0},
                    &request.address, &error);
    FILE *program = is_core ? NULL : start(arguments, 0);
    while (program && !request.udp.remote_port && fgets(peer.output, 100, program)) {
        const char *port = strstr(peer.output, "UDP port ");
        request.udp.remote_port =
            port ? (uint16_t)strtoul(port + strlen("UDP port "), NULL, 10) : 0;
    }
    peer.endpoint = sctp_endpoint_open(&request, &error);
    if (is_core) {
        program = start(arguments, sctp_endpoint_bound(peer.endpoint)->udp.local_port);
    } else {
        peer.association =
            sctp_endpoint_connect(peer.endpoint, (struct association_user){speak, hear, on_down});
    }
    ev_run(request.loop, 0);
    ev_loop_destroy(request.loop);
    peer.output[fread(peer.output, 1, sizeof peer.output - 1, program)] = '\0';
    pclose(program);
}

#define LINES(...) ((const char *const[]){__VA_ARGS__, NULL})
#define RUN "run s.yaml --peer s1ap://127.0.0.1 --sctp-udp 0:"
#define RUN_NG "run s.yaml --peer ngap://127.0.0.1 --sctp-udp 0:"
#define SERVE "serve s.yaml --peers 1 --listen s1ap:// --sctp-udp "
#define SERVE_NG "serve s.yaml --peers 1 --listen ngap:// --sctp-udp "
#define PASSED "status 0\npass"
#define FAILED "status 1\nfail"

static void expect(const char *heard, const char *words, const char *ending)
{
    assert_string_equal(heard, peer.heard);
    if (!strstr(peer.output, words) || !strstr(peer.output, ending)) {
        fail_msg("no '%s' and '%s' in %s", words, ending, peer.output);
    }
}

TEST(a_core_that_misbehaves_fails_the_run)
{
    meet(RUN, LINES(SETUP_FAILURE));
    expect("S1 SETUP REQUEST;", "refused S1 SETUP REQUEST, with the cause 'misc: unknown PLMN'",
           FAILED);
    meet(RUN, LINES(SETUP_RESPONSE, "ffeedd"));
    expect("S1 SETUP REQUEST;INITIAL UE MESSAGE;ERROR INDICATION -1/-1 3.0;",
           "sent rubbish: ffeedd is no S1AP message", FAILED);
    meet(RUN, LINES(SETUP_RESPONSE, LEAVE));
    expect("S1 SETUP REQUEST;INITIAL UE MESSAGE;", "vanished: the association is lost", FAILED);
    meet("run s.yaml --timeout 3s --peer s1ap://127.0.0.1 --sctp-udp 0:", LINES(NULL));
    expect("S1 SETUP REQUEST;", "has not answered S1 SETUP REQUEST", FAILED);
}

#define OPENED "S1 SETUP REQUEST;INITIAL UE MESSAGE;"

TEST(a_core_keeps_the_identifier_that_it_gave)
{
    meet(RUN, LINES(SETUP_RESPONSE, ASK_CELL("07", "01"), ASK_IMSI("08", "01")));
    expect(OPENED "LOCATION REPORT;ERROR INDICATION 8/1 0.15;", "with another identifier", FAILED);
    meet(RUN_NG, LINES(NG_SETUP_RESPONSE, NG_ASK_SUCI("07", "02"), NG_ASK_SUCI("07", "01"),
                       NG_ASK_SUCI("08", "01")));
    expect("NG SETUP REQUEST;INITIAL UE MESSAGE;ERROR INDICATION 7/2 0.14;UPLINK NAS TRANSPORT;"
           "ERROR INDICATION 8/1 0.15;",
           "with another identifier", FAILED);
}

/* The second release has only the core's identifier, which no connection has by then. */
TEST(a_finished_connection_is_unknown_to_the_base_station)
{
    meet(RUN, LINES(SETUP_RESPONSE, REJECT("07", "01") AND RELEASE_COMMAND("07")
                                        AND RELEASE_COMMAND("07") AND ASK_IMSI("07", "01")));
    expect(OPENED
           "UE CONTEXT RELEASE COMPLETE;ERROR INDICATION 7/-1 0.13;ERROR INDICATION 7/1 0.14;",
           "sent DOWNLINK NAS TRANSPORT for an unknown connection", PASSED);
}

TEST(a_message_of_the_other_role_fails_the_run)
{
    meet(RUN, LINES(SETUP_RESPONSE, UPLINK("07", "01")));
    expect(OPENED "ERROR INDICATION 7/1 3.4;", "as if it were the base station", FAILED);
    meet(SERVE, LINES(SET_UP, ASK_IMSI("01", "01"), LEAVE));
    expect("S1 SETUP RESPONSE;ERROR INDICATION 1/1 3.4;", "as if it were the core", FAILED);
}

#define CHALLENGED "S1 SETUP RESPONSE;DOWNLINK NAS TRANSPORT;"

TEST(a_base_station_is_answered_by_the_standard)
{
    meet(SERVE, LINES(SET_UP, UNKNOWN_PROCEDURE, STRAY_UPLINK, RESET_ALL ",03e780 00", LEAVE));
    expect("S1 SETUP RESPONSE;ERROR INDICATION -1/-1 3.1;ERROR INDICATION 99/2 0.13;"
           "RESET ACKNOWLEDGE IE 999;",
           "is set up", PASSED);
}

/* A message that crosses the command is dropped, and one after the release is refused. */
TEST(a_finished_connection_is_unknown_to_the_core)
{
    meet(SERVE, LINES(SET_UP, INITIAL("05") SIGNALLING, RELEASE_REQUEST("01", "05"),
                      UPLINK("01", "05") AND RELEASE_COMPLETE("01", "05") AND UPLINK("01", "05"),
                      INITIAL("05") SIGNALLING, RESET_ALL, UPLINK("02", "05"), LEAVE));
    expect(CHALLENGED "UE CONTEXT RELEASE COMMAND;ERROR INDICATION 1/5 0.13;DOWNLINK NAS TRANSPORT;"
                      "RESET ACKNOWLEDGE;ERROR INDICATION 2/5 0.13;",
           "for an unknown connection", PASSED);
}

TEST(identifiers_that_do_not_belong_together_end_both_connections)
{
    meet(SERVE, LINES(SET_UP, INITIAL("05") SIGNALLING, INITIAL("06") SIGNALLING,
                      UPLINK("01", "06"), UPLINK("01", "05"), UPLINK("02", "06"), LEAVE));
    expect(CHALLENGED "DOWNLINK NAS TRANSPORT;ERROR INDICATION 1/6 0.15;ERROR INDICATION 1/5 0.13;"
                      "ERROR INDICATION 2/6 0.13;",
           "with another identifier", FAILED);
    meet(SERVE_NG,
         LINES(NG_SET_UP, NG_INITIAL("05"), NG_UPLINK("01", "06"), NG_UPLINK("01", "05"), LEAVE));
    expect("NG SETUP RESPONSE;DOWNLINK NAS TRANSPORT;ERROR INDICATION 1/6 0.15;"
           "ERROR INDICATION 1/5 0.14;",
           "with another identifier", FAILED);
}

TEST(an_identifier_that_is_used_again_ends_its_old_connection)
{
    meet(SERVE, LINES(SET_UP, INITIAL("05") SIGNALLING, INITIAL("05") SIGNALLING,
                      UPLINK("01", "05"), LEAVE));
    expect(CHALLENGED "DOWNLINK NAS TRANSPORT;ERROR INDICATION 1/5 0.13;",
           "its identifier was in use", PASSED);
}

/* The cause's first value is `emergency`. */
TEST(a_missing_establishment_cause_is_no_emergency)
{
    meet(SERVE, LINES(SET_UP, INITIAL("05"), LEAVE));
    expect(CHALLENGED, "lacks its mandatory IE 134", PASSED);
    assert_null(strstr(peer.output, "emergency"));
}

TEST(a_base_station_that_misbehaves_fails_its_run)
{
    meet(SERVE, LINES(SETUP_REQUEST(AREA_7), LEAVE));
    expect("S1 SETUP FAILURE;", "--set cells.a.area=7", FAILED);
    meet(SERVE, LINES(STRAY_UPLINK, "001d00:", LEAVE));
    expect("ERROR INDICATION 99/2 3.3;ENB CONFIGURATION UPDATE FAILURE;",
           "sent UPLINK NAS TRANSPORT before it was set up", FAILED);
    meet(SERVE, LINES("474554202f", SET_UP, LEAVE));
    expect("ERROR INDICATION -1/-1 3.0;S1 SETUP RESPONSE;", "sent rubbish: 474554202f", FAILED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_core_that_misbehaves_fails_the_run),
        cmocka_unit_test(a_core_keeps_the_identifier_that_it_gave),
        cmocka_unit_test(a_finished_connection_is_unknown_to_the_base_station),
        cmocka_unit_test(a_message_of_the_other_role_fails_the_run),
        cmocka_unit_test(a_base_station_is_answered_by_the_standard),
        cmocka_unit_test(a_finished_connection_is_unknown_to_the_core),
        cmocka_unit_test(identifiers_that_do_not_belong_together_end_both_connections),
        cmocka_unit_test(an_identifier_that_is_used_again_ends_its_old_connection),
        cmocka_unit_test(a_missing_establishment_cause_is_no_emergency),
        cmocka_unit_test(a_base_station_that_misbehaves_fails_its_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
