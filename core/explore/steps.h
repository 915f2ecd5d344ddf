/* The steps of a scenario that is being written, and the scenario that they make. */
#ifndef CORE_EXPLORE_STEPS_H
#define CORE_EXPLORE_STEPS_H

#include "core/scenario/scenario.h"

/* Start from {0}. */
struct steps {
    struct written_step {
        char *text; /* NULL: a wait */
        uint64_t wait_ms;
        bool fault;
    } * items;
    size_t count;
    size_t capacity;
};

/* Copies the text. A wait is joined to one before it. */
void steps_add(struct steps *steps, const struct written_step *step);
void steps_add_text(struct steps *steps, const char *text);
void steps_add_wait(struct steps *steps, uint64_t wait_ms);
void steps_add_all(struct steps *steps, const struct steps *more);
void steps_free(struct steps *steps);

/* As "250ms" or "6s". */
void add_duration(struct text *text, uint64_t ms);

/* Adds a file of YAML with these steps, and the settings of `scenario`. */
void steps_write(const struct steps *steps, const struct scenario *scenario, const char *name,
                 struct text *yaml);

/* The one run of a file that exists only in memory. */
struct draft {
    struct scenario_file *file;
    struct scenario *scenario;
};

/* It is to be freed after a failure too. */
bool draft_read(struct draft *draft, const char *path, const struct text *yaml,
                struct overrides overrides, struct error *error);
void draft_free(struct draft *draft);

#endif
