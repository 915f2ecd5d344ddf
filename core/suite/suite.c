#include "core/suite/suite.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/scenario/file.h"
#include "core/scenario/find.h"

static bool is_tagged(const struct scenario_file *file, size_t run, struct word_list tags)
{
    if (tags.count == 0) {
        return true;
    }
    struct scenario *scenario = scenario_new(file, run);
    bool tagged = false;
    for (size_t i = 0; i < tags.count; i++) {
        tagged |= scenario_has_tag(scenario, tags.items[i]);
    }
    scenario_free(scenario);
    return tagged;
}

/* Returns how many there are in all shards. */
static uint64_t select_runs(struct suite *suite, const struct selection *selection)
{
    uint64_t position = 0;
    for (uint32_t file = 0; file < suite->file_count; file++) {
        for (uint32_t run = 0; run < scenario_file_runs(suite->files[file]); run++) {
            if (is_tagged(suite->files[file], run, selection->tags) &&
                position++ % selection->shard_count == selection->shard) {
                suite->entries = memory_grow(suite->entries, suite->count, &suite->capacity,
                                             sizeof *suite->entries);
                suite->entries[suite->count++] = (struct entry){file, run, position - 1};
            }
        }
    }
    return position;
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
    suite->files = memory_new(paths.count, sizeof(struct scenario_file *));
    for (size_t i = 0; loaded && i < paths.count; i++) {
        suite->files[i] = scenario_file_read(paths.items[i], selection->overrides, error);
        loaded = suite->files[i] != NULL;
        suite->file_count += loaded;
    }
    path_list_free(&paths);
    return loaded && (select_runs(suite, selection) > 0 ||
                      error_set(error, STATUS_BAD_INPUT,
                                "emsim: no scenario has that tag; the key 'tags' gives them"));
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
