/* The parts of emsim-bench. */
#ifndef TOOLS_BENCH_BENCH_H
#define TOOLS_BENCH_BENCH_H

#include "core/base/error.h"

enum {
    CODEC_LOOP_WORDS = 5
};

/* The words are decode|encode SYSTEM ul|dl HEX COUNT. */
bool bench_codec_loop(char *const words[CODEC_LOOP_WORDS], struct error *error);

/* Prints the codec's figures beside their targets and baselines; STATUS_FAILED if one is missed. */
enum status bench_codec_figures(void);

#endif
