#include "core/report/changes.h"

#include <inttypes.h>

#include "core/base/json.h"
#include "core/report/block.h"

struct outputs {
    struct text *page;
    struct text *divergences;
};

static void add_change(void *context, const struct difference *difference)
{
    const struct outputs *outputs = context;
    const struct compared_run *old = &difference->old;
    const struct compared_run *new = &difference->new;
    /* A run that now ends early opens at its last record. */
    const int64_t seq = old->seq && !new->seq ? INT32_MAX : new->seq;
    const char *const members[][2] = {
        {"kind", change_names[difference->change]},
        {"name", difference->name},
        {"old_verdict", old->id ? old->verdict : NULL},
        {"verdict", new->id ? new->verdict : NULL},
        {"before", old->event},
        {"after", new->event},
        {"what", difference->what},
    };
    struct text line = {0};
    text_add_format(&line, "{\"run\":%" PRId64 ",\"seq\":%" PRId64, new->id, seq);
    text_add_format(&line, ",\"params\":%s", difference->params);
    for (size_t i = 0; i < COUNT_OF(members); i++) {
        text_add_format(&line, ",\"%s\":", members[i][0]);
        json_add_string(&line, members[i][1]);
    }
    text_add_char(&line, '}');
    block_add_line(outputs->page, text_string(&line));
    text_free(&line);
    if (old->id && new->id) {
        text_add_format(outputs->divergences, "%s[%" PRId64 ",%" PRId64 "]",
                        outputs->divergences->length > 1 ? "," : "", new->id, seq);
    }
}

bool changes_add_lines(struct text *page, struct diff_side old, struct diff_side new,
                       struct text *divergences, struct error *error)
{
    struct diff_totals totals;
    return diff_traces(old, new, add_change, &(struct outputs){page, divergences}, &totals, error);
}
