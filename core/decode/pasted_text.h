/* Lines of text in any encoding that a log or a clipboard has, reduced to what hex needs. */
#ifndef CORE_DECODE_PASTED_TEXT_H
#define CORE_DECODE_PASTED_TEXT_H

#include <stdio.h>

#include "core/base/text.h"

/* Start from {in}. Nothing else may read `in`. */
struct pasted_text {
    FILE *in;
    bool failed;       /* errno says why */
    uint8_t unit_size; /* 1 for UTF-8 and code pages, 2 for UTF-16, 4 for UTF-32; 0 at first */
    bool big_endian;
    bool after_return; /* the last line ended with CR, which an LF may follow */
    size_t next;
    size_t end;
    uint8_t buffer[BUFSIZ];
};

/* Replaces `line` with the next one, tidied. False at the end. */
bool pasted_next_line(struct pasted_text *text, struct text *line);

/* Whether the writer has paused, as one does that waits for an answer. */
bool pasted_pauses(const struct pasted_text *text);

/* Drops byte-order marks, and makes other spaces, dashes and curly quotes plain. */
void pasted_tidy(struct text *line);

#endif
