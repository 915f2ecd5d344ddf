#include "core/suite/suite.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/base/memory.h"
#include "core/base/spelling.h"
#include "core/base/warn.h"
#include "core/scenario/file.h"
#include "core/scenario/find.h"

/* What the search found for one --tag. */
struct tag_search {
    bool matched;
    struct nearest nearest;
    struct text suggestion; /* a copy of the nearest, which outlives its scenario */
};

static bool search_tags(struct tag_search *search, const struct scenario *scenario)
{
    const bool has = scenario_has_tag(scenario, search->nearest.typed);
    search->matched |= has;
    for (size_t i = 0; !search->matched && i < scenario->tags.count; i++) {
        nearest_consider(&search->nearest, scenario->tags.items[i]);
        if (search->nearest.best == scenario->tags.items[i]) {
            text_clear(&search->suggestion);
            text_add(&search->suggestion, search->nearest.best);
            search->nearest.best = search->suggestion.data;
        }
    }
    return has;
}

static bool is_tagged(const struct scenario_file *file, size_t run, struct tag_search *searches,
                      size_t count)
{
    if (count == 0) {
        return true;
    }
    struct scenario *scenario = scenario_new(file, run);
    bool tagged = false;
    for (size_t i = 0; i < count; i++) {
        tagged |= search_tags(&searches[i], scenario);
    }
    scenario_free(scenario);
    return tagged;
}

/* Returns how many there are in all shards. */
static uint64_t select_runs(struct suite *suite, const struct selection *selection,
                            struct tag_search *searches)
{
    uint64_t position = 0;
    for (uint32_t file = 0; file < suite->file_count; file++) {
        for (uint32_t run = 0; run < scenario_file_runs(suite->files[file]); run++) {
            if (is_tagged(suite->files[file], run, searches, selection->tags.count) &&
                position++ % selection->shard_count == selection->shard) {
                suite->entries = memory_grow(suite->entries, suite->count, &suite->capacity,
                                             sizeof *suite->entries);
                suite->entries[suite->count++] = (struct suite_entry){file, run, position - 1};
            }
        }
    }
    return position;
}

void print_file_warnings(const struct scenario_file *file)
{
    const struct warnings *warnings = scenario_file_warnings(file);
    for (size_t i = 0; i < warnings->count; i++) {
        warn_at(warnings->items[i].place, "%s", warnings->items[i].why);
    }
}

/* Returns whether every tag matched. */
static bool warn_of_tags(struct tag_search *searches, size_t count)
{
    bool all_matched = true;
    for (struct tag_search *search = searches; search < searches + count; search++) {
        const struct nearest *nearest = &search->nearest;
        if (!search->matched) {
            warn_at("emsim",
                    nearest->best ? "--tag %s matches no scenario; did you mean %s?"
                                  : "--tag %s matches no scenario%s",
                    nearest->typed, text_string(&search->suggestion));
        }
        all_matched &= search->matched;
        text_free(&search->suggestion);
    }
    return all_matched;
}

static bool select_and_warn(struct suite *suite, const struct selection *selection,
                            struct error *error)
{
    struct tag_search *searches = memory_new(selection->tags.count, sizeof *searches);
    for (size_t i = 0; i < selection->tags.count; i++) {
        searches[i].nearest.typed = selection->tags.items[i];
    }
    const uint64_t selected = select_runs(suite, selection, searches);
    const bool all_matched = warn_of_tags(searches, selection->tags.count);
    free(searches);
    if (selected == 0 || (selection->strict && !all_matched)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: no scenario has that tag; the key 'tags' gives them");
    }
    if (suite->count == 0) {
        warn_at("emsim",
                "--shard %" PRIu64 "/%" PRIu64 " is empty: the suite has only %" PRIu64 " run%s",
                selection->shard + 1, selection->shard_count, selected, selected == 1 ? "" : "s");
    }
    for (size_t i = 0; i < suite->count; i++) {
        if (i == 0 || suite->entries[i].file != suite->entries[i - 1].file) {
            print_file_warnings(suite->files[suite->entries[i].file]);
        }
    }
    return true;
}

bool suite_load(struct suite *suite, const struct selection *selection, struct error *error)
{
    *suite =
        (struct suite){.reseeded = selection->seed, .seed = selection->seed ? *selection->seed : 0};
    struct path_list paths = {0};
    bool loaded = true;
    for (size_t i = 0; loaded && i < selection->path_count; i++) {
        loaded = scenario_find(selection->paths[i], &paths, error);
    }
    const struct embedded_file *embedded = selection->embedded;
    size_t count = paths.count;
    while (embedded && embedded[count].name) {
        count++;
    }
    suite->files = memory_new(count, sizeof(struct scenario_file *));
    for (size_t i = 0; loaded && i < count; i++) {
        suite->files[i] =
            embedded ? scenario_file_parse(
                           embedded[i].name,
                           (struct bytes){(const uint8_t *)embedded[i].text, embedded[i].length},
                           selection->overrides, error)
                     : scenario_file_read(paths.items[i], selection->overrides, error);
        loaded = suite->files[i] != NULL;
        suite->file_count += loaded;
    }
    path_list_free(&paths);
    return loaded && select_and_warn(suite, selection, error);
}

void suite_append(struct suite *suite, struct suite *more)
{
    for (size_t i = 0; i < more->count; i++) {
        suite->entries =
            memory_grow(suite->entries, suite->count, &suite->capacity, sizeof *suite->entries);
        suite->entries[suite->count] =
            (struct suite_entry){(uint32_t)suite->file_count + more->entries[i].file,
                                 more->entries[i].run, suite->count};
        suite->count++;
    }
    suite->files = memory_resize(suite->files, suite->file_count + more->file_count,
                                 sizeof(struct scenario_file *));
    for (size_t i = 0; i < more->file_count; i++) {
        suite->files[suite->file_count++] = more->files[i];
    }
    more->file_count = more->count = 0;
}

void suite_free(struct suite *suite)
{
    for (size_t i = 0; i < suite->file_count; i++) {
        scenario_file_free(suite->files[i]);
    }
    free(suite->files);
    free(suite->entries);
}

struct scenario *suite_scenario(const struct suite *suite, size_t entry)
{
    struct scenario *scenario =
        scenario_new(suite->files[suite->entries[entry].file], suite->entries[entry].run);
    if (suite->reseeded) {
        scenario->seed = suite->seed;
    }
    return scenario;
}

const char *suite_path(const struct suite *suite, size_t entry)
{
    return suite->files[suite->entries[entry].file]->path;
}
