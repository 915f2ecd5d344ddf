/* A notice as one line of text. See docs/live.md. */
#ifndef CORE_LIVE_LINE_H
#define CORE_LIVE_LINE_H

#include "core/base/text.h"
#include "core/live/channel.h"

enum {
    LINE_VERSION = 1,
    LINE_LENGTH_MAX = 20000 /* with its end */
};

enum line_result {
    LINE_NOTICE,
    LINE_BLANK, /* or a comment */
    LINE_BAD
};

/*
 * `line` has `length` characters, without the line feed, and room for one more. It is overwritten,
 * and the notice points into it. For a bad one, `complaint` gets what is wrong.
 */
enum line_result line_read(char *line, size_t length, enum direction direction,
                           struct notice *notice, struct text *complaint);

/* Adds the line with its line feed. */
void line_write(const struct notice *notice, enum direction direction, struct text *line);

#endif
