#include "core/scenario/find.h"

#include <errno.h>
#include <fts.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/memory.h"
#include "core/base/text.h"

static bool refuse_named(struct error *error, enum status status, const char *path, const char *why)
{
    struct text name = {0};
    text_add_printable(&name, path);
    error_set(error, status, "%s: %s", text_string(&name), why);
    text_free(&name);
    return false;
}

bool refuse_path(struct error *error, const char *path, int number)
{
    const bool environment = number == EIO || number == ENOMEM || number == EMFILE;
    return refuse_named(error, environment ? STATUS_ENVIRONMENT : STATUS_BAD_INPUT, path,
                        strerror(number));
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

static bool is_yaml(const char *name)
{
    const char *extension = strrchr(name, '.');
    return extension && (strcasecmp(extension, ".yaml") == 0 || strcasecmp(extension, ".yml") == 0);
}

/* Links are followed; fts reports a folder that holds itself as FTS_DC, and does not enter it. */
static bool walk(FTS *tree, struct path_list *found, struct error *error)
{
    for (FTSENT *entry = fts_read(tree); entry; entry = fts_read(tree)) {
        const bool named = entry->fts_level == FTS_ROOTLEVEL;
        const int type = entry->fts_info;
        if (!named && entry->fts_name[0] == '.') {
            fts_set(tree, entry, FTS_SKIP);
        } else if (type == FTS_DNR || type == FTS_ERR || type == FTS_NS) {
            return refuse_path(error, entry->fts_path, entry->fts_errno);
        } else if (type != FTS_D && type != FTS_DP && type != FTS_DC &&
                   (named || (type != FTS_DEFAULT && is_yaml(entry->fts_name)))) {
            found->items =
                memory_grow(found->items, found->count, &found->capacity, sizeof *found->items);
            found->items[found->count++] = memory_copy_text(entry->fts_path);
        }
    }
    return true;
}

bool scenario_find(const char *path, struct path_list *found, struct error *error)
{
    const size_t before = found->count;
    char *const roots[] = {memory_copy_text(path), NULL};
    FTS *tree = fts_open(roots, FTS_LOGICAL | FTS_NOCHDIR, by_name);
    const bool walked = tree ? walk(tree, found, error) : refuse_path(error, path, errno);
    if (tree) {
        fts_close(tree);
    }
    free(roots[0]);
    return walked && (found->count > before ||
                      refuse_named(error, STATUS_BAD_INPUT, path,
                                   "no scenario here; their names end in .yaml or .yml"));
}

void path_list_free(struct path_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i]);
    }
    free(list->items);
    *list = (struct path_list){0};
}
