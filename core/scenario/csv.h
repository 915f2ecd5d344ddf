/* Rows of cells, as spreadsheets save them (RFC 4180, with any separator). */
#ifndef CORE_SCENARIO_CSV_H
#define CORE_SCENARIO_CSV_H

#include "core/scenario/arena.h"

enum {
    CSV_COLUMNS_MAX = 256 /* later ones are passed over */
};

struct csv_cell {
    const char *text; /* without its quotes, and the spaces around it */
    size_t offset;
};

struct csv {
    struct arena *arena; /* holds the cells */
    const char *text;    /* with LF line ends */
    char separator;
    size_t at;
    bool unclosed; /* the last row has a quote that never ends */
    size_t count;
    struct csv_cell cells[CSV_COLUMNS_MAX];
};

/* Reads the next row that holds something and is no # comment. False at the end. */
bool csv_next(struct csv *csv);

#endif
