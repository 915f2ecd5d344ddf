/* Narrow lanes on the left and the words on the right, so that no name is ever cut to fit. */
#include <inttypes.h>
#include <string.h>

#include "core/base/width.h"
#include "core/show/diagram.h"
#include "core/trace/wording.h"

enum {
    LANE_WIDTH_MIN = 5,
    WORDS_WIDTH_MIN = 24, /* with less room than this, wrapping is left to the terminal */
    HANGING_INDENT = 2
};

#define BOLD "\033[1m"
#define FAINT "\033[2m"
#define RED "\033[1;31m"
#define GREEN "\033[32m"
#define YELLOW "\033[33m"
#define MAGENTA "\033[35m"
#define CYAN "\033[36m"
#define PLAIN "\033[0m"

static const struct {
    char mark;
    const char *colour;
} looks[RECORD_KIND_COUNT] = {
    [RECORD_MESSAGE] = {'o', BOLD},   [RECORD_TRANSITION] = {'*', CYAN},
    [RECORD_TIMER] = {'t', FAINT},    [RECORD_DECISION] = {'?', YELLOW},
    [RECORD_ATTACH] = {'=', MAGENTA}, [RECORD_SESSION] = {'=', MAGENTA},
    [RECORD_CALL] = {'=', MAGENTA},   [RECORD_VIOLATION] = {'!', RED},
};

static void write_line(struct diagram *diagram, const char *colour, const char *words,
                       size_t length)
{
    const bool coloured = diagram->options->colour && colour;
    text_add(&diagram->line, coloured ? colour : "");
    text_add_span(&diagram->line, words, length);
    text_add(&diagram->line, coloured ? PLAIN "\n" : "\n");
    fputs(text_string(&diagram->line), diagram->stream);
    text_clear(&diagram->line);
}

static void write_whole(struct diagram *diagram, const char *colour, const struct text *raw)
{
    struct text words = {0};
    text_add_printable(&words, text_string(raw));
    write_line(diagram, colour, text_string(&words), words.length);
    text_free(&words);
}

static int digits(int64_t number, int least)
{
    int count = 1;
    for (; number >= 10; number /= 10) {
        count++;
    }
    return count > least ? count : least;
}

static void add_margin(struct diagram *diagram, const char *seq, const char *time, const char *ue)
{
    text_add_format(&diagram->line, "%*s  %*s  ", digits(diagram->last_seq, 3), seq,
                    digits(diagram->last_time_ms, 4) + 1, time);
    if (diagram->last_ue > 1) {
        text_add_format(&diagram->line, "%*s  ", digits(diagram->last_ue, 2), ue);
    }
}

static size_t lane_width(const struct diagram *diagram, size_t lane)
{
    const size_t width = strlen(diagram->lanes[lane]) + 1;
    return lane + 1 == diagram->lane_count ? 3 : width > LANE_WIDTH_MIN ? width : LANE_WIDTH_MIN;
}

/* Bare lanes for a NULL rung. */
static void add_lanes(struct diagram *diagram, const struct rung *rung)
{
    const size_t start = diagram->line.length;
    size_t from = 0;
    size_t to = 0;
    for (size_t lane = 0; lane < diagram->lane_count; lane++) {
        from = rung && lane == rung->from ? diagram->line.length - start : from;
        to = rung && lane == rung->to ? diagram->line.length - start : to;
        text_add_format(&diagram->line, "%-*s", (int)lane_width(diagram, lane), "|");
    }
    char *cells = diagram->line.data + start;
    if (rung && from == to) {
        cells[from] = looks[rung->event->kind].mark;
    } else if (rung && from < to) {
        memset(cells + from + 1, '-', to - from - 1);
        cells[to - 1] = rung->lost ? 'x' : '>';
    } else if (rung) {
        memset(cells + to + 1, '-', from - to - 1);
        cells[to + 1] = rung->lost ? 'x' : '<';
    }
}

/* How many octets of whole words fit; at least one word. */
static size_t fitting(const char *words, size_t room)
{
    size_t length = strcspn(words, " ");
    size_t width = display_width(words, length);
    while (words[length]) {
        const size_t next = 1 + strcspn(words + length + 1, " ");
        width += display_width(words + length, next);
        if (width > room) {
            break;
        }
        length += next;
    }
    return length;
}

static void start_continuation(struct diagram *diagram)
{
    add_margin(diagram, "", "", "");
    add_lanes(diagram, NULL);
    text_add_format(&diagram->line, "%*s", HANGING_INDENT, "");
}

/* Ends the line that has been started, and takes as many more as the words need. */
static void write_wrapped(struct diagram *diagram, const char *colour, const char *raw)
{
    struct text printable = {0};
    text_add_printable(&printable, raw);
    const size_t width = diagram->options->width;
    for (const char *words = text_string(&printable);;) {
        const size_t used = diagram->line.length;
        const size_t length =
            width < used + WORDS_WIDTH_MIN ? strlen(words) : fitting(words, width - used);
        write_line(diagram, colour, words, length);
        words += length + strspn(words + length, " ");
        if (!*words) {
            break;
        }
        start_continuation(diagram);
    }
    text_free(&printable);
}

static void begin(struct diagram *diagram)
{
    write_whole(diagram, BOLD, &diagram->title);
    write_whole(diagram, NULL, &diagram->setting);
    text_add_char(&diagram->line, '\n');
    add_margin(diagram, "seq", "time", "UE");
    struct text names = {0};
    for (size_t lane = 0; lane < diagram->lane_count; lane++) {
        const size_t width = lane + 1 < diagram->lane_count ? lane_width(diagram, lane) : 0;
        text_add_format(&names, "%-*s", (int)width, diagram->lanes[lane]);
    }
    write_whole(diagram, BOLD, &names);
    text_free(&names);
}

static void draw(struct diagram *diagram, const struct rung *rung)
{
    const struct stored_event *event = rung->event;
    char seq[sizeof "-9223372036854775808"];
    char ue[sizeof seq];
    snprintf(seq, sizeof seq, "%" PRId64, event->seq);
    snprintf(ue, sizeof ue, "%" PRId64, event->ue);
    struct text time = {0};
    wording_add_time(&time, event->time_ms);
    add_margin(diagram, seq, text_string(&time), ue);
    text_free(&time);
    add_lanes(diagram, rung);
    write_wrapped(diagram, rung->lost ? RED : looks[event->kind].colour, rung->headline);
    if (*rung->fields) {
        start_continuation(diagram);
        write_wrapped(diagram, NULL, rung->fields);
    }
}

static void end(struct diagram *diagram)
{
    text_add_char(&diagram->line, '\n');
    write_whole(diagram, diagram->passed ? GREEN : RED, &diagram->verdict);
}

const struct diagram_style ladder_style = {begin, draw, end};
