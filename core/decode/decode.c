#include "core/decode/decode.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/decode/hex_input.h"
#include "core/decode/literal.h"
#include "core/decode/pasted_text.h"
#include "core/decode/pdu.h"
#include "core/decode/printer.h"

const char *const decode_direction_names[] = {"ul", "dl", NULL};

enum {
    LABELS_MAX = 64, /* before the octets, in a line of a log */
    HELD_MAX = 4096, /* lines of text, before the first octets of a log */
    STATEMENT_LINES_MAX = 4096
};

struct decoder {
    struct printer printer;
    size_t line;       /* the one in hand */
    size_t first_line; /* of the message in hand */
    bool one_message;  /* all the lines together are one */
    bool in_log;       /* octets have been found among other text */
    size_t skipped;    /* lines of such text */
    /* Lines of text that are errors, unless the input turns out to be a log. */
    struct held_line {
        size_t line;
        size_t column;
        const char *error;
    } held[HELD_MAX];
    size_t held_count;
    struct text statement; /* of a program, while it is unfinished */
    size_t statement_line;
    struct text hex;
    struct hex_input trial;
    struct hex_input input;
};

static struct decoder *decoder_new(const struct decode_request *request, const char *source)
{
    struct decoder *decoder = memory_new(1, sizeof *decoder);
    decoder->printer.request = request;
    decoder->printer.source = source;
    return decoder;
}

static enum status decoder_end(struct decoder *decoder)
{
    const enum status status = decoder->printer.status;
    text_free(&decoder->statement);
    text_free(&decoder->hex);
    text_free(&decoder->printer.output);
    free(decoder);
    return status;
}

static void report_error(struct decoder *decoder, size_t line, size_t column, const char *error)
{
    printer_error(&decoder->printer, line, column, error);
}

static void finish_message(struct decoder *decoder)
{
    printer_message(&decoder->printer, (struct bytes){decoder->input.octets, decoder->input.length},
                    decoder->first_line);
    hex_input_clear(&decoder->input);
}

static void report_held(struct decoder *decoder)
{
    for (const struct held_line *held = decoder->held; held < decoder->held + decoder->held_count;
         held++) {
        report_error(decoder, held->line, held->column, held->error);
    }
    decoder->held_count = 0;
}

/* `start` is where the octets begin in the line that the user sees. */
static void add_octets(struct decoder *decoder, const char *octets, size_t start, size_t line)
{
    if (!decoder->one_message) {
        report_held(decoder);
    }
    if (decoder->input.length == 0) {
        decoder->first_line = line;
    }
    if (!hex_input_add_line(&decoder->input, octets)) {
        report_error(decoder, line, start + decoder->input.column, decoder->input.error);
        hex_input_clear(&decoder->input);
    } else if (!decoder->one_message && !decoder->input.is_dump) {
        finish_message(decoder);
    }
}

static void note_log(struct decoder *decoder)
{
    decoder->in_log = true;
    decoder->skipped += decoder->held_count;
    decoder->held_count = 0;
}

/* A word of a log, as against a slip in an octet. */
static bool is_label(const char *word, size_t length)
{
    size_t letters = 0;
    for (size_t i = 0; i < length; i++) {
        letters += isalpha((unsigned char)word[i]) && !isxdigit((unsigned char)word[i]);
    }
    return !memchr(word, '\\', length) && strncmp(word, "0x", 2) != 0 &&
           (letters > 1 || strchr("])=", word[length - 1]) ||
            (word[length - 1] == ':' && letters > 0) ||
            (memchr(word, '.', length) && memchr(word, ':', length)));
}

/* What follows the next label of `text`, or NULL. */
static const char *after_label(const char *text)
{
    for (text += strspn(text, " \t"); *text; text += strspn(text, " \t\r\n")) {
        size_t length = strcspn(text, " \t\r\n=");
        length += text[length] == '=';
        text += length;
        if (length > 0 && is_label(text - length, length)) {
            return text;
        }
    }
    return NULL;
}

/* The part of the line that is the next line of a dump, or else the first of one. NULL if none is.
 */
static const char *find_dump(const struct decoder *decoder, const char *line, bool continued)
{
    for (size_t i = 0; line && i < LABELS_MAX; i++, line = after_label(line)) {
        if (continued ? hex_input_continues(&decoder->input, line) : hex_input_begins_dump(line)) {
            return line;
        }
    }
    return NULL;
}

/* The end of a line of a log as hex, if it is a sound message. Else NULL. */
static const char *find_logged_message(struct decoder *decoder, const char *line)
{
    const struct decode_request *request = decoder->printer.request;
    struct hex_input *trial = &decoder->trial;
    struct nas_names names;
    for (size_t i = 0; i < LABELS_MAX && (line = after_label(line)); i++) {
        text_clear(&decoder->hex);
        const char *hex =
            literal_read(line, &decoder->hex) == LITERAL_WHOLE ? text_string(&decoder->hex) : line;
        hex_input_clear(trial);
        if (hex_input_add_line(trial, hex) &&
            pdu_describe(request->system, request->direction,
                         (struct bytes){trial->octets, trial->length}, &names,
                         &decoder->printer.fields)) {
            return hex;
        }
    }
    return NULL;
}

/* False if the line is no part of a statement. */
static bool take_statement(struct decoder *decoder, const char *line, bool last)
{
    struct text *statement = &decoder->statement;
    const bool begun = statement->length > 0;
    decoder->statement_line = begun ? decoder->statement_line : decoder->line;
    text_add(statement, line);
    text_clear(&decoder->hex);
    const enum literal_result result = literal_read(text_string(statement), &decoder->hex);
    if (result == LITERAL_UNFINISHED && !last &&
        decoder->line - decoder->statement_line < STATEMENT_LINES_MAX) {
        return true;
    }
    text_clear(statement);
    if (result == LITERAL_WHOLE) {
        add_octets(decoder, text_string(&decoder->hex), 0, decoder->statement_line);
    } else if (begun) {
        report_held(decoder);
        report_error(decoder, decoder->statement_line, 1,
                     "this array or string does not end, or holds something that is no octet");
    }
    return result == LITERAL_WHOLE;
}

/* A line that is neither a dump nor a statement. */
static void take_other_line(struct decoder *decoder, const char *line)
{
    struct hex_input *trial = &decoder->trial;
    hex_input_clear(trial);
    if (hex_input_add_line(trial, line) || !after_label(line)) {
        add_octets(decoder, line, 0, decoder->line);
        return;
    }
    const struct held_line held = {decoder->line, trial->column, trial->error};
    const char *message = decoder->input.is_dump ? NULL : find_logged_message(decoder, line);
    if (message) {
        note_log(decoder);
        add_octets(decoder, message, 0, decoder->line);
    } else if (decoder->in_log) {
        decoder->skipped++;
    } else {
        if (decoder->held_count == HELD_MAX) {
            report_held(decoder);
        }
        decoder->held[decoder->held_count++] = held;
    }
}

static void take_line(struct decoder *decoder, const char *line, size_t length)
{
    decoder->line++;
    const char *dump = find_dump(decoder, line, true);
    if (decoder->input.is_dump && !dump && !decoder->one_message) {
        finish_message(decoder);
    }
    const char first = line[strspn(line, " \t\r\n")];
    if (strlen(line) != length) {
        report_held(decoder);
        report_error(decoder, decoder->line, strlen(line) + 1,
                     "binary data; give hex here, or a capture to 'emsim audit'");
        hex_input_clear(&decoder->input);
        return;
    }
    const bool comment = first == '#' || strncmp(line + strspn(line, " \t"), "//", 2) == 0;
    if (!first || comment ||
        (decoder->statement.length > 0 && take_statement(decoder, line, false))) {
        return;
    }
    if (dump || (dump = find_dump(decoder, line, false))) {
        note_log(decoder);
        add_octets(decoder, dump, (size_t)(dump - line), decoder->line);
    } else if (!take_statement(decoder, line, false)) {
        take_other_line(decoder, line);
    }
}

static void end_input(struct decoder *decoder)
{
    if (decoder->statement.length > 0) {
        take_statement(decoder, "", true);
    }
    report_held(decoder);
    if (decoder->one_message ? decoder->printer.status == STATUS_PASSED : decoder->input.is_dump) {
        finish_message(decoder);
    }
    if (decoder->skipped > 0) {
        fprintf(decoder->printer.request->errors, "%s: note: %zu %s with no octets left out\n",
                decoder->printer.source, decoder->skipped,
                decoder->skipped == 1 ? "line" : "lines");
    }
}

enum status decode_argument(const struct decode_request *request, const char *text)
{
    struct decoder *decoder = decoder_new(request, "<argument>");
    struct text line = {0};
    decoder->one_message = true;
    decoder->first_line = 1;
    while (*text && decoder->printer.status == STATUS_PASSED) {
        const size_t length = strcspn(text, "\r\n");
        text_clear(&line);
        text_add_span(&line, text, length);
        text_add_char(&line, '\n');
        pasted_tidy(&line);
        take_line(decoder, text_string(&line), line.length);
        text += length + strspn(text + length, "\r");
        text += *text == '\n';
    }
    end_input(decoder);
    text_free(&line);
    return decoder_end(decoder);
}

enum status decode_stream(const struct decode_request *request, FILE *in)
{
    struct decoder *decoder = decoder_new(request, "<stdin>");
    struct pasted_text text = {in};
    struct text line = {0};
    while (!ferror(request->out) && pasted_next_line(&text, &line)) {
        take_line(decoder, text_string(&line), line.length);
        if (decoder->held_count > 0 && pasted_pauses(&text)) {
            report_held(decoder);
        }
    }
    if (text.failed) {
        fprintf(request->errors, "%s: cannot read: %s\n", decoder->printer.source, strerror(errno));
        decoder->printer.status = STATUS_ENVIRONMENT;
    } else {
        end_input(decoder);
    }
    text_free(&line);
    return decoder_end(decoder);
}
