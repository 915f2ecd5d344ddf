/* A sequence diagram for Mermaid. Participants are numbered, so no name can be a keyword. */
#include <inttypes.h>

#include "core/base/escape.h"
#include "core/show/diagram.h"
#include "core/trace/wording.h"

static void end_line(struct diagram *diagram, const char *words, const char *more_words)
{
    escape_add_mermaid(&diagram->line, words);
    if (*more_words) {
        text_add(&diagram->line, "<br/>");
        escape_add_mermaid(&diagram->line, more_words);
    }
    fprintf(diagram->stream, "    %s\n", text_string(&diagram->line));
    text_clear(&diagram->line);
}

static void write_banner(struct diagram *diagram, const char *words, const char *more_words)
{
    text_add_format(&diagram->line, "Note over n0,n%zu: ", diagram->lane_count - 1);
    end_line(diagram, words, more_words);
}

static void begin(struct diagram *diagram)
{
    fputs("sequenceDiagram\n", diagram->stream);
    for (size_t lane = 0; lane < diagram->lane_count; lane++) {
        text_add_format(&diagram->line, "participant n%zu as ", lane);
        end_line(diagram, diagram->lanes[lane], "");
    }
    write_banner(diagram, text_string(&diagram->title), text_string(&diagram->setting));
}

static void draw(struct diagram *diagram, const struct rung *rung)
{
    struct text *line = &diagram->line;
    if (rung->event->kind == RECORD_MESSAGE) {
        text_add_format(line, "n%zu%sn%zu: ", rung->from, rung->lost ? "-x" : "->>", rung->to);
    } else {
        text_add_format(line, "Note over n%zu: ", rung->from);
    }
    wording_add_time(line, rung->event->time_ms);
    if (diagram->last_ue > 1) {
        text_add_format(line, " UE %" PRId64, rung->event->ue);
    }
    text_add_char(line, ' ');
    end_line(diagram, rung->headline, rung->fields);
}

static void end(struct diagram *diagram)
{
    write_banner(diagram, text_string(&diagram->verdict), "");
}

const struct diagram_style mermaid_style = {begin, draw, end};
