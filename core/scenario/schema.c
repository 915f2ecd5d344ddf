/* The JSON Schema (draft 7) for editors, from the loader's own tables. It has the main spellings.
 */
#include <inttypes.h>
#include <string.h>

#include "core/base/json.h"
#include "core/scenario/columns.h"
#include "core/scenario/expectation.h"
#include "core/scenario/steps.h"
#include "core/scenario/values.h"

#define REFERENCE(name) "{\"$ref\": \"#/definitions/" name "\"}"
#define OR_VARIABLE ", " REFERENCE("variable") "]"

struct writer {
    struct text *json;
    int depth;
    bool first; /* nothing is in the innermost object yet */
};

static void begin_member(struct writer *writer, const char *name, size_t length)
{
    text_add_format(writer->json, "%s\n%*s\"%.*s\": ", writer->first ? "" : ",", 2 * writer->depth,
                    "", (int)length, name);
    writer->first = false;
}

static void add_member(struct writer *writer, const char *name, const char *json)
{
    begin_member(writer, name, strlen(name));
    text_add(writer->json, json);
}

static void open_object(struct writer *writer, const char *start)
{
    text_add_format(writer->json, "%s{", start);
    writer->depth++;
    writer->first = true;
}

static void close_object(struct writer *writer, const char *end)
{
    writer->depth--;
    writer->first = false;
    text_add_format(writer->json, "\n%*s}%s", 2 * writer->depth, "", end);
}

/* An object that has the properties to come and no others, but for dotted keys. */
static void open_properties(struct writer *writer)
{
    open_object(writer, "{\"type\": [\"object\", \"null\"], \"additionalProperties\": false, "
                        "\"patternProperties\": {\"\\\\.\": {}}, \"properties\": ");
}

static void add_enum(struct text *json, const char *const *choices, const char *more)
{
    text_add(json, "{\"enum\": [");
    for (size_t i = 0; choices[i]; i++) {
        text_add(json, i > 0 ? ", " : "");
        json_add_string(json, choices[i]);
        /* An editor reads these as JSON values unless they are quoted. */
        if (strcmp(choices[i], "null") == 0 || !choices[i][strspn(choices[i], "0123456789")]) {
            text_add_format(json, ", %s", choices[i]);
        }
    }
    text_add_format(json, "%s]}", more);
}

static void add_type(struct text *json, const struct key *key)
{
    if (key->type == &number_type) {
        text_add_format(json, "{%s, \"minimum\": %" PRIu64 ", \"maximum\": %" PRIu64 "}",
                        key->type->schema, key->least, key->most);
    } else if (key->type->schema) {
        text_add_format(json, "{%s}", key->type->schema);
    } else if (key->type == &choice_set_type) {
        add_enum(json, key->choices, ", \"none\"");
        text_add(json, ", {\"type\": \"array\", \"items\": {\"anyOf\": [");
        add_enum(json, key->choices, "");
        text_add(json, OR_VARIABLE "}}");
    } else if (key->choices) {
        add_enum(json, key->choices, "");
    } else {
        text_add(json, "{}");
    }
}

static void begin_choices(struct writer *writer, const char *name, size_t length, const char *help)
{
    begin_member(writer, name, length);
    text_add_char(writer->json, '{');
    if (help) {
        text_add(writer->json, "\"description\": ");
        json_add_string(writer->json, help);
        text_add(writer->json, ", ");
    }
    text_add(writer->json, "\"anyOf\": [");
}

/* The first row whose name begins with those characters and then `next`. `tables` ends with NULL.
 */
static const struct key *first_row(const struct key *const *tables, const char *name, size_t length,
                                   const char *next)
{
    for (; *tables; tables++) {
        for (const struct key *key = *tables; key->name; key++) {
            if (strncmp(key->name, name, length) == 0 &&
                (next ? key->name[length] == *next : strchr(".", key->name[length]) != NULL)) {
                return key;
            }
        }
    }
    return NULL;
}

/* A property for each name that follows the first `skip` characters of `prefix` in some row. */
static void add_keys(struct writer *writer, const struct key *const *tables, const char *prefix,
                     size_t skip)
{
    for (const struct key *const *table = tables; *table; table++) {
        for (const struct key *key = *table; key->name; key++) {
            if (strncmp(key->name, prefix, skip) != 0) {
                continue;
            }
            const size_t end = skip + strcspn(key->name + skip, ".");
            if (first_row(tables, key->name, end, NULL) != key) {
                continue;
            }
            const struct key *leaf = first_row(tables, key->name, end, "");
            const struct key *inner = first_row(tables, key->name, end, ".");
            begin_choices(writer, key->name + skip, end - skip, leaf ? leaf->help : NULL);
            if (leaf) {
                add_type(writer->json, leaf);
            }
            if (inner) {
                const char *inner_name = inner->name;
                text_add(writer->json, leaf ? ", " : "");
                open_properties(writer);
                add_keys(writer, tables, inner_name, end + 1);
                close_object(writer, "}");
            }
            text_add(writer->json, OR_VARIABLE "}");
        }
    }
}

static void add_definition(struct writer *writer, const char *name, const struct key *const *tables)
{
    add_member(writer, name, "");
    open_properties(writer);
    add_keys(writer, tables, "", 0);
    close_object(writer, "}");
}

static void add_step_value(struct writer *writer, const struct step_form *form)
{
    const enum step_kind kind = form->start.kind;
    if (form->arguments) {
        add_type(writer->json, form->arguments);
        if (form->arguments[1].name) {
            text_add(writer->json, ", ");
            open_properties(writer);
            add_keys(writer, (const struct key *const[]){form->arguments, NULL}, "", 0);
            close_object(writer, "}");
        }
    } else if (kind == STEP_EXPECT || kind == STEP_EXPECT_NO) {
        text_add(writer->json, "{\"type\": \"string\"}, " REFERENCE("expectation"));
        if (kind == STEP_EXPECT_NO) {
            text_add(writer->json, ", {\"type\": \"array\", \"items\": {\"anyOf\": [{\"type\": "
                                   "[\"string\", \"integer\"]}, " REFERENCE("expectation") "]}}");
        }
    } else {
        text_add_format(writer->json, "{\"type\": %s}",
                        kind == STEP_MOVE || kind == STEP_FOR_UE ? "[\"string\", \"integer\"]"
                        : kind == STEP_SET                       ? "\"object\""
                                                                 : "\"null\"");
    }
}

static void add_steps(struct writer *writer)
{
    add_member(writer, "steps", "{\"type\": \"array\", \"items\": {\"anyOf\": [{\"enum\": [");
    const char *comma = "";
    for (const struct step_form *form = step_forms; form->name; form++) {
        if (form->required == 0) {
            text_add_format(writer->json, "%s\"%s\"", comma, form->name);
            comma = ", ";
        }
    }
    open_object(writer, "]}, {\"type\": \"object\", \"maxProperties\": 1, "
                        "\"patternProperties\": {\"\\\\$\": {}}, "
                        "\"additionalProperties\": false, \"properties\": ");
    for (const struct step_form *form = step_forms; form->name; form++) {
        begin_choices(writer, form->name, strlen(form->name), form->help);
        add_step_value(writer, form);
        text_add(writer->json, OR_VARIABLE "}");
    }
    close_object(writer, "}, " REFERENCE("steps") OR_VARIABLE "}}");
}

/* It is open, since any field of a message may be named. */
static void add_expectation(struct writer *writer)
{
    add_member(writer, "expectation", "");
    open_object(writer, "{\"type\": \"object\", \"properties\": ");
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        add_member(writer, subject_names[kind], "{\"type\": [\"string\", \"integer\"");
        if (kind > RECORD_TIMER) {
            text_add(writer->json, ", \"object\"], \"additionalProperties\": false, "
                                   "\"patternProperties\": {\"^(within|for|share|percentile)$\": "
                                   "{}}, \"properties\": {");
            for (const struct column *column = record_columns[kind]; column->name; column++) {
                text_add_format(writer->json, "\"%s\": {}%s", column->name,
                                column[1].name ? ", " : "}}");
            }
        } else {
            text_add(writer->json, "]}");
        }
    }
    add_member(writer, "within", REFERENCE("duration"));
    add_member(writer, "for", REFERENCE("duration"));
    add_member(writer, "share", "{\"type\": [\"string\", \"number\"]}");
    add_member(writer, "percentile", "{\"type\": \"object\", \"required\": [\"p\"]}");
    close_object(writer, "}");
}

void scenario_add_schema(struct text *json)
{
    struct writer writer = {json};
    open_object(&writer, "");
    add_member(&writer, "$schema", "\"http://json-schema.org/draft-07/schema#\"");
    add_member(&writer, "title", "\"emsim scenario\"");
    add_member(&writer, "type", "\"object\"");
    add_member(
        &writer, "anyOf",
        "[{\"required\": [\"steps\"]}, {\"required\": [\"cases\"]}, {\"required\": [\"matrix\"]}]");
    add_member(&writer, "additionalProperties", "false");
    add_member(&writer, "patternProperties", "{\"\\\\.|^x-\": {}}");
    add_member(&writer, "properties", "");
    open_object(&writer, "");
    add_keys(&writer, (const struct key *const[]){scenario_keys, call_keys, NULL}, "", 0);
    add_member(&writer, "network", "{\"anyOf\": [" REFERENCE("network") OR_VARIABLE "}");
    add_member(&writer, "cells",
               "{\"additionalProperties\": {\"anyOf\": [" REFERENCE("cell") OR_VARIABLE "}}");
    add_member(&writer, "timers", "{\"additionalProperties\": " REFERENCE("duration") "}");
    add_member(&writer, "variables", "{\"type\": \"object\"}");
    add_member(&writer, "matrix",
               "{\"type\": \"object\", \"additionalProperties\": {\"type\": \"array\"}}");
    add_member(&writer, "cases", "{\"type\": \"array\", \"items\": {\"type\": \"object\"}}");
    add_member(&writer, "steps", "{\"anyOf\": [" REFERENCE("steps") OR_VARIABLE "}");
    close_object(&writer, "");

    add_member(&writer, "definitions", "");
    open_object(&writer, "");
    add_member(&writer, "variable", "{\"type\": \"string\", \"pattern\": \"\\\\$\"}");
    add_member(&writer, "duration", "{\"anyOf\": [");
    add_type(json, &(struct key){.type = &duration_type});
    text_add(json, OR_VARIABLE "}");
    add_definition(&writer, "network",
                   (const struct key *const[]){network_keys, call_network_keys, NULL});
    add_definition(&writer, "cell",
                   (const struct key *const[]){cell_keys, network_keys, call_network_keys, NULL});
    add_steps(&writer);
    add_expectation(&writer);
    close_object(&writer, "");
    close_object(&writer, "\n");
}
