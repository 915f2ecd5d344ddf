#include <stdio.h>
#include <string.h>

#include "tools/bench/bench.h"

static const char usage[] =
    "Usage: emsim-bench [decode|encode SYSTEM ul|dl HEX COUNT]\n\n"
    "Prints each figure beside its target and baseline, or runs one codec loop COUNT times.\n\n"
    "Example:\n  emsim-bench decode eps dl 07440c 1000\n";

static enum status (*const parts[])(void) = {bench_codec_figures};

static enum status run_all(void)
{
    enum status worst = STATUS_PASSED;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const enum status status = parts[i]();
        worst = status > worst ? status : worst;
    }
    return worst;
}

int main(int argc, char **argv)
{
    if (argc == 1) {
        return (int)run_all();
    }
    if (argc != 1 + CODEC_LOOP_WORDS) {
        const bool asked = strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0;
        fputs(usage, asked ? stdout : stderr);
        return asked ? STATUS_PASSED : STATUS_BAD_INPUT;
    }
    struct error error;
    if (!bench_codec_loop(argv + 1, &error)) {
        fprintf(stderr, "emsim-bench: %s\n", error.text);
        return (int)error.status;
    }
    return STATUS_PASSED;
}
