#include "core/live/server.h"
#include "tools/emsim/run_options.h"

static enum status serve(const struct arguments *arguments)
{
    struct error error;
    struct suite suite = {0};
    struct output_request request;
    struct live_request live;
    enum status status = STATUS_PASSED;
    const bool done = read_live_request(arguments, "listen", &live, &error) &&
                      load_suite(arguments, &suite, &error) &&
                      read_output_request(arguments, &suite, &request, &error) &&
                      server_run(&suite, &live, &request, &status, &error);
    suite_free(&suite);
    return done ? status : report_error(&error);
}

static const struct command_option options[] = {
    {"listen", 0, "HOST:PORT", "where to listen (default: 127.0.0.1:0, which picks a free port)"},
    {"peers", 0, "N", "end when N connections have come and gone (default: at Ctrl-C)"},
    {"one-network", 0, NULL, "let all UEs meet the same network, which remembers those that leave"},
    {"timeout", 0, "TIME", "how long a peer may leave us without a line (default: 10s)"},
    {"db", 0, "FILE", "the trace that the runs are appended to (default: trace.db)"},
    {"set", 0, "KEY=VALUE", "override a dotted key or a variable; may be repeated"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
    {"seed", 0, "N", "override the scenario's seed"},
    {"label", 0, "TEXT", "a name for this batch of runs, such as a version"},
    {"pcap", 0, "FILE", "write the plain NAS and SIP octets for Wireshark"},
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
        "hold faults and expectations. The line protocol is in docs/live.md.",
    .example = "emsim serve network.yaml --listen 127.0.0.1:7000 --db network.db",
    .options = options,
    .serves = true,
    .prepare = withdraw_junit,
    .run = serve,
};
