#include "core/diff/pairing.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/trace/database.h"

static char *copy_column(sqlite3_stmt *row, int column)
{
    return memory_copy_text(database_text(row, column));
}

bool run_list_read(struct run_list *list, struct diff_side side, struct error *error)
{
    *list = (struct run_list){0};
    sqlite3_stmt *row = database_prepare(
        side.db,
        "SELECT id, seed, scenario, name, params, (SELECT json_group_object(key, value) FROM "
        "(SELECT key, value FROM json_each(params) ORDER BY key)), verdict, reason, "
        "detail = 'summary' FROM run WHERE ?1 IS NULL OR label = ?1 ORDER BY id",
        error);
    if (!row) {
        return false;
    }
    sqlite3_bind_text(row, 1, side.label, -1, SQLITE_STATIC);
    size_t capacity = 0;
    int code;
    while ((code = sqlite3_step(row)) == SQLITE_ROW) {
        list->runs = memory_grow(list->runs, list->count, &capacity, sizeof *list->runs);
        list->runs[list->count++] = (struct listed_run){
            .id = sqlite3_column_int64(row, 0),
            .seed = sqlite3_column_int64(row, 1),
            .scenario = copy_column(row, 2),
            .name = copy_column(row, 3),
            .params = copy_column(row, 4),
            .sorted_params = copy_column(row, 5),
            .verdict = copy_column(row, 6),
            .reason = *database_text(row, 7) ? copy_column(row, 7) : NULL,
            .summary = sqlite3_column_int(row, 8),
        };
    }
    if (!database_finish(row, code, error)) {
        return false;
    }
    return list->count > 0 || !side.label ||
           error_set(error, STATUS_BAD_INPUT,
                     "%s: no run has the label '%s'; 'emsim query verdicts' lists them",
                     sqlite3_db_filename(side.db, "main"), side.label);
}

void run_list_free(struct run_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        struct listed_run *run = &list->runs[i];
        free(run->scenario);
        free(run->name);
        free(run->params);
        free(run->sorted_params);
        free(run->verdict);
        free(run->reason);
    }
    free(list->runs);
    *list = (struct run_list){0};
}

/* What two runs must share, beside their parameters and the name of their file. */
struct likeness {
    bool folder;
    bool name;
    bool seed;
};

static const struct likeness likenesses[] = {
    {.folder = true, .name = true, .seed = true},
    {.name = true, .seed = true},
    {.folder = true, .name = true},
    {.folder = true},
    {.name = true},
};

static const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static int compare_runs(const struct listed_run *a, const struct listed_run *b,
                        const struct likeness *likeness)
{
    int order = likeness->folder ? strcmp(a->scenario, b->scenario)
                                 : strcmp(file_name(a->scenario), file_name(b->scenario));
    if (order == 0) {
        order = strcmp(a->sorted_params, b->sorted_params);
    }
    if (order == 0 && likeness->name) {
        order = strcmp(a->name, b->name);
    }
    if (order == 0 && likeness->seed) {
        order = (a->seed > b->seed) - (a->seed < b->seed);
    }
    return order;
}

struct candidate {
    struct listed_run *run;
    const struct likeness *likeness;
};

static int compare_candidates(const void *first, const void *second)
{
    const struct candidate *a = first;
    const struct candidate *b = second;
    const int order = compare_runs(a->run, b->run, a->likeness);
    return order ? order : (a->run->id < b->run->id) - (a->run->id > b->run->id);
}

/* The runs still free, alike ones together and the latest first. Ends with a NULL run. */
static struct candidate *sort_candidates(struct run_list *list, const struct likeness *likeness)
{
    struct candidate *candidates = memory_new(list->count + 1, sizeof *candidates);
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!list->runs[i].partner && !list->runs[i].superseded) {
            candidates[count++] = (struct candidate){&list->runs[i], likeness};
        }
    }
    qsort(candidates, count, sizeof *candidates, compare_candidates);
    return candidates;
}

static void pair_alike(struct run_list *old, struct run_list *new, const struct likeness *likeness)
{
    struct candidate *olds = sort_candidates(old, likeness);
    struct candidate *news = sort_candidates(new, likeness);
    for (const struct candidate *a = olds, *b = news; a->run && b->run;) {
        const int order = compare_runs(a->run, b->run, likeness);
        if (order == 0) {
            a->run->partner = b->run;
            b->run->partner = a->run;
        }
        a += order <= 0;
        b += order >= 0;
    }
    free(olds);
    free(news);
}

static void mark_superseded(struct run_list *list)
{
    const struct likeness *exact = &likenesses[0];
    struct candidate *sorted = memory_new(list->count + 1, sizeof *sorted);
    for (size_t i = 0; i < list->count; i++) {
        sorted[i] = (struct candidate){&list->runs[i], exact};
    }
    qsort(sorted, list->count, sizeof *sorted, compare_candidates);
    for (size_t i = 1; i < list->count; i++) {
        const struct listed_run *later = sorted[i - 1].run;
        struct listed_run *run = sorted[i].run;
        run->superseded = !run->partner && (later->partner || later->superseded) &&
                          compare_runs(later, run, exact) == 0;
    }
    free(sorted);
}

void pair_runs(struct run_list *old, struct run_list *new)
{
    for (size_t i = 0; i < COUNT_OF(likenesses); i++) {
        pair_alike(old, new, &likenesses[i]);
        mark_superseded(old);
        mark_superseded(new);
    }
}
