/* What the two forms of a diagram share. */
#ifndef CORE_SHOW_DIAGRAM_H
#define CORE_SHOW_DIAGRAM_H

#include "core/base/text.h"
#include "core/show/show.h"
#include "core/trace/events.h"

enum {
    LANES_MAX = 64 /* further nodes share the last lane */
};

/* No text here is escaped. */
struct diagram {
    const struct show_options *options;
    FILE *stream;
    struct text title;   /* the run's id and name */
    struct text setting; /* its file, parameters and so on */
    struct text verdict; /* with its reason */
    bool passed;
    char *lanes[LANES_MAX]; /* nodes, from left to right; at least one */
    size_t lane_count;
    int64_t last_seq;
    int64_t last_time_ms;
    int64_t last_ue;
    struct text line; /* scratch */
};

/* A record as it is drawn. */
struct rung {
    const struct stored_event *event;
    size_t from; /* lanes; the same for all but a message */
    size_t to;
    bool lost;
    const char *headline;
    const char *fields;
};

struct diagram_style {
    void (*begin)(struct diagram *diagram);
    void (*draw)(struct diagram *diagram, const struct rung *rung);
    void (*end)(struct diagram *diagram);
};

extern const struct diagram_style ladder_style;
extern const struct diagram_style mermaid_style;

#endif
