#include "core/decode/printer.h"

#include <inttypes.h>
#include <string.h>

#include "core/base/json.h"
#include "core/decode/pdu.h"

/* Flushed, so that a program at the other end of a pipe gets each answer as it asks. */
static void print_output(struct printer *printer)
{
    fputs(text_string(&printer->output), printer->request->out);
    fflush(printer->request->out);
    text_clear(&printer->output);
}

/* `fields` is NULL unless the error lies in the octets. */
static void report_error(struct printer *printer, size_t line, size_t column, const char *error,
                         const struct fields *fields)
{
    struct text *json = &printer->output;
    if (printer->request->format == DECODE_AS_JSON) {
        text_add(json, "{\"error\":");
        json_add_string(json, error);
        if (fields) {
            text_add_format(json, ",\"offset\":%" PRId64 ",\"ie\":",
                            fields_find(fields, "error_offset")->number);
            json_add_string(json, fields_find(fields, "error_ie")->text);
        }
        text_add_format(json, ",\"line\":%zu}\n", line);
    }
    print_output(printer);
    fprintf(printer->request->errors, "%s:%zu:%zu: %s\n", printer->source, line, column, error);
    printer->status = STATUS_BAD_INPUT;
}

static void add_as_text(struct printer *printer, struct nas_names names)
{
    struct text *text = &printer->output;
    const struct fields *fields = &printer->fields;
    text_add_format(text, "%s%s%s%s\n", printer->printed++ ? "\n" : "", names.name,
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

static void add_as_json(struct printer *printer, struct nas_names names, struct bytes pdu)
{
    struct text *json = &printer->output;
    text_add(json, "{\"name\":");
    json_add_string(json, names.name);
    text_add(json, ",\"inner_name\":");
    json_add_string(json, names.inner_name);
    text_add(json, ",\"fields\":");
    json_add_fields(json, &printer->fields);
    text_add(json, printer->fields.truncated ? ",\"truncated\":true" : "");
    text_add(json, ",\"reencoded\":\"");
    pdu_add_reencoded(printer->request->system, printer->request->direction, pdu, json);
    text_add(json, "\"}\n");
}

void printer_error(struct printer *printer, size_t line, size_t column, const char *error)
{
    report_error(printer, line, column, error, NULL);
}

void printer_message(struct printer *printer, struct bytes pdu, size_t line)
{
    const struct decode_request *request = printer->request;
    struct nas_names names;
    const bool sound =
        pdu_describe(request->system, request->direction, pdu, &names, &printer->fields);
    if (request->format == DECODE_AS_TEXT && (sound || strcmp(names.name, "UNKNOWN") != 0)) {
        add_as_text(printer, names);
    } else if (sound) {
        add_as_json(printer, names, pdu);
    }
    if (sound) {
        print_output(printer);
    } else {
        report_error(printer, line, 1, fields_find(&printer->fields, "error")->text,
                     &printer->fields);
    }
}
