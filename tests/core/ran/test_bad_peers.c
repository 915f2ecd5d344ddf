/*
 * The built program against a peer that breaks the rules, in both roles. The peer sends fixed
 * octets, and notes the procedure of each message that it gets.
 */
#include "tests/support/unit.h"

#include <ev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/sctp/sctp.h"
#include "nas/ran/codec.h"

#define SETUP_REQUEST(area)                                                                        \
    "0011001f 000003 003b 00 08 0000f110 00 000010  0040 00 07 0000" area "00f110  0089 40 01 40"
#define AREA_1 "0040"
#define AREA_7 "01c0"
#define SETUP_RESPONSE "20110017 000002 0069 00 0b 000000f110 0000 8001 0001  0057 40 01 ff"
#define SETUP_FAILURE "40110008 000001 0002 40 01 45"
#define RESET_ALL "000e000d 000002 0002 40 01 43  005c 00 01 00"
#define UNKNOWN_PROCEDURE "00c80003 000000"
#define STRAY_UPLINK "000d4016 000003 0000 00 02 0063  0008 00 02 0002  001a 00 03 020743"
#define LEAVE ""

/* The peer sends one message at the start if it connects, and one for each that it gets. */
static struct peer {
    const char *const *lines;
    struct sctp_endpoint *endpoint;
    struct association *association;
    char heard[512];
    char output[4096];
} peer;

static void on_down(void *context, const char *reason)
{
    (void)context;
    (void)reason;
    sctp_endpoint_close(peer.endpoint);
}

static void speak(void *context)
{
    const char *line = *peer.lines;
    peer.lines += line != NULL;
    if (line && *line) {
        association_send(peer.association, 0, hex(line));
    } else if (line) {
        association_close(peer.association);
        on_down(context, NULL);
    }
}

static void hear(void *context, struct bytes pdu)
{
    static struct ran_message message;
    struct ran_reading reading;
    const size_t used = strlen(peer.heard);
    assert_true(ran_decode(SYSTEM_EPS, pdu, &message, &reading));
    snprintf(peer.heard + used, sizeof peer.heard - used, "%s;",
             ran_name(SYSTEM_EPS, message.kind));
    speak(context);
}

static void on_accept(void *context, struct association *association)
{
    (void)context;
    peer.association = association;
    association_set_user(association, (struct association_user){NULL, hear, on_down});
}

static FILE *start(const char *arguments, unsigned port)
{
    char command[1024];
    snprintf(command, sizeof command,
             "cd $(mktemp -d) && echo 'steps: [power_on]' >s.yaml && \"$EMSIM_BUILD/emsim\" %s%u "
             "2>&1; echo status $?; sqlite3 trace.db 'SELECT verdict FROM runs'; rm -r \"$PWD\"",
             arguments, port);
    return popen(command, "r");
}

/* With `arguments` the peer is a core for that `run`; else it is a base station for `serve`. */
static void meet(const char *arguments, const char *const *lines)
{
    struct error error;
    struct sctp_request request = {.loop = ev_loop_new(EVFLAG_NOENV),
                                   .udp.used = true,
                                   .timeout_seconds = 60,
                                   .accept = arguments ? on_accept : NULL};
    peer = (struct peer){lines};
    address_resolve(":36412", (struct address_syntax){0}, &request.address, &error);
    FILE *program =
        arguments ? NULL : start("serve s.yaml --peers 1 --listen s1ap:// --sctp-udp ", 0);
    while (program && !request.udp.remote_port && fgets(peer.output, 100, program)) {
        const char *port = strstr(peer.output, "UDP port ");
        request.udp.remote_port =
            port ? (uint16_t)strtoul(port + strlen("UDP port "), NULL, 10) : 0;
    }
    peer.endpoint = sctp_endpoint_open(&request, &error);
    if (arguments) {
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
           "status 1\nfail");
    meet(RUN, LINES(SETUP_RESPONSE, "ffeedd"));
    expect("S1 SETUP REQUEST;INITIAL UE MESSAGE;ERROR INDICATION;",
           "sent rubbish: ffeedd is no S1AP message", "status 1\nfail");
    meet(RUN, LINES(SETUP_RESPONSE, LEAVE));
    expect("S1 SETUP REQUEST;INITIAL UE MESSAGE;", "vanished: the association is lost",
           "status 1\nfail");
    meet("run s.yaml --timeout 3s --peer s1ap://127.0.0.1 --sctp-udp 0:", LINES(NULL));
    expect("S1 SETUP REQUEST;", "has not answered S1 SETUP REQUEST", "status 1\nfail");
}

TEST(a_base_station_is_answered_by_the_standard)
{
    meet(NULL, LINES((SETUP_REQUEST(AREA_1)), UNKNOWN_PROCEDURE, STRAY_UPLINK, RESET_ALL, LEAVE));
    expect("S1 SETUP RESPONSE;ERROR INDICATION;ERROR INDICATION;RESET ACKNOWLEDGE;", "is set up",
           "status 0\npass");
}

TEST(a_base_station_that_misbehaves_fails_its_run)
{
    meet(NULL, LINES(SETUP_REQUEST(AREA_7), LEAVE));
    expect("S1 SETUP FAILURE;", "--set cells.a.area=7", "status 1\nfail");
    meet(NULL, LINES(STRAY_UPLINK, LEAVE));
    expect("ERROR INDICATION;", "sent UPLINK NAS TRANSPORT before it was set up", "status 1\nfail");
    meet(NULL, LINES("474554202f", SETUP_REQUEST(AREA_1), LEAVE));
    expect("ERROR INDICATION;S1 SETUP RESPONSE;", "sent rubbish: 474554202f", "status 1\nfail");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_core_that_misbehaves_fails_the_run),
        cmocka_unit_test(a_base_station_is_answered_by_the_standard),
        cmocka_unit_test(a_base_station_that_misbehaves_fails_its_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
