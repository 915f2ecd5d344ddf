#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/bench/bench.h"
#include "tools/bench/floor.h"

static const char usage[] =
    "Usage: emsim-bench [codec|summary|full|scale|memory|jobs|audit|association]\n"
    "       emsim-bench read|write|decode|encode SYSTEM ul|dl HEX COUNT\n"
    "       emsim-bench nettle COUNT\n\n"
    "Prints all figures, or those of one part, each beside its target and baseline.\n"
    "The other forms repeat one loop COUNT times, for a profiler.\n\n"
    "Example:\n  emsim-bench read eps dl 07440c 1000\n";

static const struct part {
    const char *name;
    enum status (*run)(void);
} parts[] = {{"codec", bench_codec}, {"summary", bench_summary},        {"full", bench_full},
             {"scale", bench_scale}, {"memory", bench_memory},          {"jobs", bench_jobs},
             {"audit", bench_audit}, {"association", bench_association}};

bool figure_print(struct target target, double measured, const char *baseline, ...)
{
    const bool met = target.sense == AT_MOST ? measured <= target.value : measured >= target.value;
    printf("%-44s %8.*f  %s %-5g %-6s  ", target.name, target.decimals, measured,
           target.sense == AT_MOST ? "<=" : ">=", target.value, met ? "ok" : "MISSED");
    va_list arguments;
    va_start(arguments, baseline);
    vprintf(baseline, arguments);
    va_end(arguments);
    putchar('\n');
    fflush(stdout);
    return met;
}

bool bench_read_count(const char *word, uint64_t *count, struct error *error)
{
    char *end = NULL;
    errno = 0;
    *count = strtoull(word, &end, 10);
    return (*word >= '0' && *word <= '9' && !*end && !errno) ||
           error_set(error, STATUS_BAD_INPUT, "COUNT must be a whole number");
}

static enum status run_parts(const struct part *first, size_t count)
{
    printf("%-44s %8s  %-15s  %s\n", "Figure", "measured", "target", "baseline");
    enum status worst = STATUS_PASSED;
    for (size_t i = 0; i < count; i++) {
        const enum status status = first[i].run();
        worst = status > worst ? status : worst;
    }
    return worst;
}

static bool run_nettle_loop(const char *word, struct error *error)
{
    uint64_t count = 0;
    if (!bench_read_count(word, &count, error)) {
        return false;
    }
    floor_nettle(count);
    return true;
}

int main(int argc, char **argv)
{
    if (argc == 1) {
        return (int)run_parts(parts, COUNT_OF(parts));
    }
    for (size_t i = 0; argc == 2 && i < COUNT_OF(parts); i++) {
        if (strcmp(argv[1], parts[i].name) == 0) {
            return (int)run_parts(&parts[i], 1);
        }
    }
    const bool nettle = argc == 3 && strcmp(argv[1], "nettle") == 0;
    if (!nettle && argc != 1 + CODEC_LOOP_WORDS) {
        const bool asked = strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0;
        fputs(usage, asked ? stdout : stderr);
        return asked ? STATUS_PASSED : STATUS_BAD_INPUT;
    }
    struct error error;
    if (!(nettle ? run_nettle_loop(argv[2], &error) : bench_codec_loop(argv + 1, &error))) {
        fprintf(stderr, "emsim-bench: %s\n", error.text);
        return (int)error.status;
    }
    return STATUS_PASSED;
}
