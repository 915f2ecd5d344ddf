#include <unistd.h>

#include "core/explore/explore.h"
#include "tools/emsim/run_options.h"

enum {
    THREADS_MAX = 256,
    SECONDS_MAX = 30 * 24 * 3600,
    MEBIBYTES_MAX = 1 << 20
};

static bool read_exploration(const struct arguments *arguments, struct exploration *exploration,
                             struct error *error)
{
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    uint64_t threads = processors > 0 ? (uint64_t)processors : 1;
    uint64_t faults = 1;
    struct search_bounds bounds = {.seconds = 300, .mebibytes = 1024};
    const bool read =
        option_number(arguments, "faults", 0, DISTURBANCES_MAX, &faults, error) &&
        option_number(arguments, "seconds", 1, SECONDS_MAX, &bounds.seconds, error) &&
        option_number(arguments, "memory", 1, MEBIBYTES_MAX, &bounds.mebibytes, error) &&
        option_number(arguments, "jobs", 1, THREADS_MAX, &threads, error);
    bounds.faults = (uint32_t)faults;
    *exploration = (struct exploration){bounds, option_text(arguments, "out", "findings"), threads};
    return read;
}

static enum status explore(const struct arguments *arguments)
{
    struct error error;
    struct suite suite = {0};
    struct exploration exploration;
    enum status status = STATUS_PASSED;
    const bool done = read_exploration(arguments, &exploration, &error) &&
                      load_suite(arguments, &suite, &error) &&
                      explore_suite(&suite, &exploration, &status, &error);
    suite_free(&suite);
    return done ? status : report_error(&error);
}

static const struct command_option options[] = {
    {"faults", 0, "N", "the most disturbances in one schedule (default: 1)"},
    {"out", 0, "DIR", "where findings are written as scenarios (default: findings)"},
    {"set", 0, "KEY=VALUE", "override a dotted key or a variable; may be repeated"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
    {"seed", 0, "N", "override every scenario's seed"},
    {"tag", 0, "TAG", "explore only what has this tag; if repeated, any of them"},
    {"shard", 0, "I/N", "explore only every Nth run, from the Ith on"},
    {"jobs", 'j', "N", "search N runs at a time (default: one a processor)"},
    {"seconds", 0, "N", "the bound on the time for one run (default: 300)"},
    {"memory", 0, "MIB", "the bound on the memory for one run (default: 1024)"},
    {NULL},
};

const struct command command_explore = {
    .name = "explore",
    .operands = "SCENARIO...",
    .fewest_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "Try every ordering of faults on a scenario",
    .details =
        "Messages are lost, duplicated and delayed; the radio link is lost, the cell changed,\n"
        "the USIM removed, the power cycled, the call ended or dialled again. The monitors\n"
        "must hold, and a UE that the regulation admits must get its emergency session\n"
        "afterwards. The scenario's expectations time its actions, and are not judged.",
    .example = "emsim explore scenarios/annex-c/no-usim.yaml --faults 2 --out findings",
    .options = options,
    .run = explore,
};
