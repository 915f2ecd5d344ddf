#include "core/decode/decode.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/json.h"
#include "core/base/memory.h"
#include "core/decode/hex_input.h"
#include "core/decode/pdu.h"

const char *const decode_direction_names[] = {"ul", "dl", NULL};

struct decoder {
    const struct decode_request *request;
    const char *source; /* as errors name it */
    enum status status;
    size_t line;       /* the one in hand */
    size_t first_line; /* of the message in hand */
    size_t printed;
    struct text output;
    struct hex_input input;
    struct fields fields;
};

static struct decoder *decoder_new(const struct decode_request *request, const char *source)
{
    struct decoder *decoder = memory_new(1, sizeof *decoder);
    decoder->request = request;
    decoder->source = source;
    return decoder;
}

static enum status decoder_end(struct decoder *decoder)
{
    const enum status status = decoder->status;
    text_free(&decoder->output);
    free(decoder);
    return status;
}

/* Flushed, so that a program at the other end of a pipe gets each answer as it asks. */
static void print_output(struct decoder *decoder)
{
    fputs(text_string(&decoder->output), decoder->request->out);
    fflush(decoder->request->out);
    text_clear(&decoder->output);
}

/* `fields` is NULL unless the fault lies in the octets. */
static void report_fault(struct decoder *decoder, size_t line, size_t column, const char *fault,
                         const struct fields *fields)
{
    struct text *json = &decoder->output;
    if (decoder->request->format == DECODE_AS_JSON) {
        text_add(json, "{\"error\":");
        json_add_string(json, fault);
        if (fields) {
            text_add_format(json, ",\"offset\":%" PRId64 ",\"ie\":",
                            fields_find(fields, "error_offset")->number);
            json_add_string(json, fields_find(fields, "error_ie")->text);
        }
        text_add_format(json, ",\"line\":%zu}\n", line);
    }
    print_output(decoder);
    fprintf(decoder->request->errors, "%s:%zu:%zu: %s\n", decoder->source, line, column, fault);
    decoder->status = STATUS_BAD_INPUT;
}

static void add_as_text(struct decoder *decoder, struct nas_names names)
{
    struct text *text = &decoder->output;
    const struct fields *fields = &decoder->fields;
    text_add_format(text, "%s%s%s%s\n", decoder->printed++ ? "\n" : "", names.name,
                    names.inner_name ? " + " : "", names.inner_name ? names.inner_name : "");
    for (const struct field *field = fields->items; field != fields->items + fields->count;
         field++) {
        if (strncmp(field->name, "error", strlen("error")) == 0) {
            continue;
        }
        text_add_format(text, "  %s: ", field->name);
        if (field->type == FIELD_TEXT) {
            text_add_printable(text, field->text);
        } else if (field->type == FIELD_FLAG) {
            text_add(text, field->number ? "true" : "false");
        } else {
            text_add_number(text, field->number);
        }
        text_add_char(text, '\n');
    }
    text_add(text, fields->truncated ? "  (more fields than can be listed)\n" : "");
}

static void add_as_json(struct decoder *decoder, struct nas_names names, struct bytes pdu)
{
    struct text *json = &decoder->output;
    text_add(json, "{\"name\":");
    json_add_string(json, names.name);
    text_add(json, ",\"inner_name\":");
    json_add_string(json, names.inner_name);
    text_add(json, ",\"fields\":");
    json_add_fields(json, &decoder->fields);
    text_add(json, decoder->fields.truncated ? ",\"truncated\":true" : "");
    text_add(json, ",\"reencoded\":\"");
    pdu_add_reencoded(decoder->request->system, decoder->request->direction, pdu, json);
    text_add(json, "\"}\n");
}

static void finish_message(struct decoder *decoder)
{
    const struct decode_request *request = decoder->request;
    const struct bytes pdu = {decoder->input.octets, decoder->input.length};
    struct nas_names names;
    const bool sound =
        pdu_describe(request->system, request->direction, pdu, &names, &decoder->fields);
    if (request->format == DECODE_AS_TEXT && (sound || strcmp(names.name, "UNKNOWN") != 0)) {
        add_as_text(decoder, names);
    } else if (sound) {
        add_as_json(decoder, names, pdu);
    }
    if (sound) {
        print_output(decoder);
    } else {
        report_fault(decoder, decoder->first_line, 1, fields_find(&decoder->fields, "error")->text,
                     &decoder->fields);
    }
    hex_input_clear(&decoder->input);
}

static bool add_line(struct decoder *decoder, const char *line)
{
    if (decoder->input.length == 0) {
        decoder->first_line = decoder->line;
    }
    if (hex_input_add_line(&decoder->input, line)) {
        return true;
    }
    report_fault(decoder, decoder->line, decoder->input.column, decoder->input.fault, NULL);
    hex_input_clear(&decoder->input);
    return false;
}

enum status decode_argument(const struct decode_request *request, const char *text)
{
    struct decoder *decoder = decoder_new(request, "<argument>");
    for (const char *line = text; line;) {
        decoder->line++;
        if (!add_line(decoder, line)) {
            return decoder_end(decoder);
        }
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    finish_message(decoder);
    return decoder_end(decoder);
}

static void take_line(struct decoder *decoder, const char *line, size_t length)
{
    decoder->line++;
    if (decoder->input.is_dump && !hex_input_continues(&decoder->input, line)) {
        finish_message(decoder);
    }
    const char first = line[strspn(line, " \t\r\n")];
    if (strlen(line) != length) {
        report_fault(decoder, decoder->line, strlen(line) + 1,
                     "binary data; give hex here, or a capture to 'emsim audit'", NULL);
        hex_input_clear(&decoder->input);
    } else if (first && first != '#' && add_line(decoder, line) && !decoder->input.is_dump) {
        finish_message(decoder);
    }
}

enum status decode_stream(const struct decode_request *request, FILE *in)
{
    struct decoder *decoder = decoder_new(request, "<stdin>");
    char *line = NULL;
    size_t capacity = 0;
    for (ssize_t length = 0;
         !ferror(request->out) && (length = getline(&line, &capacity, in)) > 0;) {
        take_line(decoder, line, (size_t)length);
    }
    if (!feof(in) && !ferror(request->out)) {
        fprintf(request->errors, "%s: cannot read: %s\n", decoder->source, strerror(errno));
        decoder->status = STATUS_ENVIRONMENT;
    } else if (decoder->input.is_dump) {
        finish_message(decoder);
    }
    free(line);
    return decoder_end(decoder);
}
