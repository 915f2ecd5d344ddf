#include "core/live/client.h"
#include "core/live/sip_run.h"
#include "core/ran/base_station.h"
#include "core/suite/runner.h"
#include "tools/emsim/run_options.h"

enum {
    PROCESSES_MAX = 256
};

static bool run_somewhere(const struct arguments *arguments, const struct suite *suite,
                          const struct output_request *request, enum status *status,
                          struct error *error)
{
    uint64_t processes = 1;
    if (!option_number(arguments, "jobs", 1, PROCESSES_MAX, &processes, error)) {
        return false;
    }
    const char *pcscf = option_text(arguments, "sip", NULL);
    if (pcscf && (processes > 1 || option_text(arguments, "peer", NULL))) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: --sip makes one run at a time, with NAS simulated; leave out %s",
                         processes > 1 ? "-j" : "--peer");
    }
    if (!option_text(arguments, "peer", NULL)) {
        const char *ports = option_text(arguments, "sctp-udp", NULL);
        if (ports || option_text(arguments, "user-plane", NULL)) {
            return error_set(error, STATUS_BAD_INPUT,
                             "emsim: --%s needs --peer with s1ap:// or ngap://",
                             ports ? "sctp-udp" : "user-plane");
        }
        if (option_text(arguments, "speed", NULL) || option_text(arguments, "timeout", NULL)) {
            return error_set(error, STATUS_BAD_INPUT, "emsim: --speed and --timeout need --peer");
        }
        return pcscf ? sip_run(suite, pcscf, request, status, error)
                     : runner_run(suite, request, processes, status, error);
    }
    if (processes > 1) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: --peer makes one run at a time; for more, start several --shard");
    }
    struct ran_request ran;
    bool is_url = false;
    return read_ran_request(arguments, "peer", &ran, &is_url, error) &&
           (is_url ? base_station_run(suite, &ran, request, status, error)
                   : client_run(suite, &ran.live, request, status, error));
}

static enum status run_suite(const struct arguments *arguments)
{
    struct error error;
    struct suite suite = {0};
    struct output_request request;
    enum status status = STATUS_PASSED;
    const bool done = load_suite(arguments, &suite, &error) &&
                      read_output_request(arguments, &suite, &request, &error) &&
                      run_somewhere(arguments, &suite, &request, &status, &error);
    suite_free(&suite);
    return done ? status : report_error(&error);
}

static const struct command_option options[] = {
    {"db", 0, "FILE", "the trace that the runs are appended to (default: trace.db)"},
    {"set", 0, "KEY=VALUE", "override a dotted key or a variable; may be repeated"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
    {"seed", 0, "N", "override every scenario's seed"},
    {"label", 0, "TEXT", "a name for this batch of runs, such as a version"},
    {"tag", 0, "TAG", "run only what has this tag; if repeated, any of them"},
    {"pcap", 0, "FILE", "write the messages, deciphered, for Wireshark"},
    {"junit", 0, "FILE", "write the verdicts as JUnit XML"},
    {"jobs", 'j', "N", "make N runs at a time; the results are the same"},
    {"shard", 0, "I/N", "make only every Nth run, from the Ith on"},
    {"strict", 0, NULL, "fail a run with an unjudged step, or a fault that never struck"},
    {"trace", 0, "full|summary", "a summary has no messages, states, timers or decisions"},
    {"peer", 0, "ADDRESS", "play against the network at HOST:PORT, s1ap://HOST or ngap://HOST"},
    {"sctp-udp", 0, "LOCAL:REMOTE", "carry SCTP over UDP, between these ports"},
    {"user-plane", 0, NULL, "with s1ap:// or ngap://, carry SIP in GTP-U, and so place real calls"},
    {"sip", 0, "HOST:PORT", "place real calls through that P-CSCF, over UDP and in real time"},
    {"timeout", 0, "TIME", "how long the peer may stay silent (default: 10s)"},
    {"speed", 0, "N", "with --peer, let time pass N times as fast; emsim serve follows"},
    {NULL},
};

const struct command command_run = {
    .name = "run",
    .operands = "PATH...",
    .fewest_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "Run scenarios, and store what happened in a trace",
    .details = "A PATH is a file, or a folder searched for .yaml and .yml files. All are checked\n"
               "before any runs. Ctrl-C keeps the finished runs.",
    .example = "emsim run scenarios/annex-c --set system=5gs --pcap annex-c.pcapng",
    .options = options,
    .prepare = withdraw_junit,
    .run = run_suite,
};
