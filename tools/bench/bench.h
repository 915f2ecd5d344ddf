/* The parts of emsim-bench. */
#ifndef TOOLS_BENCH_BENCH_H
#define TOOLS_BENCH_BENCH_H

#include "core/base/error.h"

enum {
    CODEC_LOOP_WORDS = 5
};

/* The words are decode|encode SYSTEM ul|dl HEX COUNT. */
bool bench_codec_loop(char *const words[CODEC_LOOP_WORDS], struct error *error);

bool bench_read_count(const char *word, uint64_t *count, struct error *error);

/* Each prints its figures, and gives STATUS_FAILED if one misses its target. */
enum status bench_codec(void);
enum status bench_summary(void);
enum status bench_full(void);
enum status bench_scale(void);
enum status bench_memory(void);
enum status bench_jobs(void);
enum status bench_audit(void);
enum status bench_association(void);

struct target {
    const char *name;
    enum {
        AT_MOST,
        AT_LEAST
    } sense;
    double value;
    int decimals;
};

/* Prints one line of the table, and returns whether the target is met. */
bool figure_print(struct target target, double measured, const char *baseline, ...) PRINTF_LIKE(3);

#endif
