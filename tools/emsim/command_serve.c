#include "core/live/server.h"
#include "core/ran/core_server.h"
#include "tools/emsim/run_options.h"

static enum status serve(const struct arguments *arguments)
{
    struct error error;
    struct suite suite = {0};
    struct output_request request;
    struct ran_request ran;
    bool is_url = false;
    enum status status = STATUS_PASSED;
    const bool done =
        read_ran_request(arguments, "listen", &ran, &is_url, &error) &&
        (is_url || !option_text(arguments, "speed", NULL) ||
         error_set(
             &error, STATUS_BAD_INPUT,
             "emsim: --speed needs s1ap:// or ngap://; on the line protocol, the UE sets it")) &&
        load_suite(arguments, &suite, &error) &&
        read_output_request(arguments, &suite, &request, &error) &&
        (is_url ? core_server_run(&suite, &ran, &request, &status, &error)
                : server_run(&suite, &ran.live, &request, &status, &error));
    suite_free(&suite);
    return done ? status : report_error(&error);
}

static const struct command_option options[] = {
    {"listen", 0, "ADDRESS", "HOST:PORT (default: a free one), s1ap://HOST or ngap://HOST"},
    {"sctp-udp", 0, "PORT", "carry SCTP over UDP, on this port"},
    {"user-plane", 0, NULL, "with s1ap:// or ngap://, carry SIP in GTP-U, and so answer calls"},
    {"speed", 0, "N", "with s1ap:// or ngap://, let time pass N times as fast"},
    {"peers", 0, "N", "end when N connections have come and gone (default: at Ctrl-C)"},
    {"one-network", 0, NULL, "let all UEs meet the same network, which remembers those that leave"},
    {"timeout", 0, "TIME", "how long a peer may stay silent (default: 10s)"},
    {"db", 0, "FILE", "the trace that the runs are appended to (default: trace.db)"},
    {"set", 0, "KEY=VALUE", "override a dotted key or a variable; may be repeated"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
    {"seed", 0, "N", "override the scenario's seed"},
    {"label", 0, "TEXT", "a name for this batch of runs, such as a version"},
    {"pcap", 0, "FILE", "write the messages, deciphered, for Wireshark"},
    {"junit", 0, "FILE", "write the verdicts as JUnit XML"},
    {"strict", 0, NULL, "fail a run with an unjudged step, or a fault that never struck"},
    {"trace", 0, "full|summary", "a summary has no messages, states, timers or decisions"},
    {NULL},
};

const struct command command_serve = {
    .name = "serve",
    .operands = "SCENARIO",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Play the network for outside UEs, in real time",
    .details =
        "Each TCP connection is one UE, and one run in the trace. The steps may be empty, or\n"
        "hold faults and expectations. The line protocol is in docs/live.md.\n"
        "With s1ap:// or ngap://, each base station is a run: see docs/ran.md. A real cell that\n"
        "offers emergency service can capture real emergency calls, so keep it in a shielded box.",
    .example = "emsim serve network.yaml --listen 127.0.0.1:7000 --db network.db",
    .options = options,
    .serves = true,
    .prepare = withdraw_junit,
    .run = serve,
};
