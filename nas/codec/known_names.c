#include "nas/codec/known_names.h"

#include <string.h>

#include "nas/codec/describe.h"
#include "nas/roles/role.h"

static const char *const emer_words[] = {"Y", "N", NULL};

/* clang-format off */
/* The fields that no IE gives. Any message may show them, but the first two need a session. */
static const struct common_field {
    const char *name;
    struct field_form form;
} common_fields[] = {
    {"session_id",      {HOLDS_NUMBER, UINT8_MAX}},
    {"transaction",     {HOLDS_NUMBER, UINT8_MAX}},
    {"ciphered",        {HOLDS_HEX}},
    {"emer",            {HOLDS_WORD, .words = emer_words}},
    {"error",           {HOLDS_TEXT}},
    {"error_ie",        {HOLDS_TEXT}},
    {"error_offset",    {HOLDS_NUMBER}},
    {"mac",             {HOLDS_HEX, 4}},
    {"ordered",         {HOLDS_FLAG}},
    {"original",        {HOLDS_HEX}},
    {"received",        {HOLDS_HEX}},
    {"security_header", {HOLDS_NUMBER, 15}},
    {"sequence_number", {HOLDS_NUMBER, UINT8_MAX}},
    {"warning",         {HOLDS_TEXT}},
};
/* clang-format on */

enum {
    SESSION_HEADER_FIELDS = 2
};

/* As describe_ie_raw shows it. */
static struct field_form raw_form(enum ie_format format)
{
    if (format == V_HALF || format == TV_HALF) {
        return (struct field_form){HOLDS_NUMBER, 15};
    }
    return (struct field_form){format == T ? HOLDS_FLAG : HOLDS_HEX};
}

static bool same_name(const char *a, const char *b)
{
    return a[0] == b[0] && strcmp(a, b) == 0;
}

/* Of fields with one name, for different systems, the widest is taken. */
bool nas_shows_field(enum protocol protocol, const struct message_table *table, const char *name,
                     struct field_form *form)
{
    for (size_t i = protocol_is_session(protocol) ? 0 : SESSION_HEADER_FIELDS;
         i < COUNT_OF(common_fields); i++) {
        if (same_name(common_fields[i].name, name)) {
            *form = common_fields[i].form;
            return true;
        }
    }
    bool shown = false;
    const struct ie_row *raw = NULL;
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        for (const struct ie_field *field = row_fields(row); field->name; field++) {
            if (same_name(field->name, name) && (!shown || field->form.size > form->size)) {
                *form = field->form;
                shown = true;
            }
        }
        raw = !raw && same_name(row->name, name) && row_is_shown_raw(row) ? row : raw;
    }
    if (raw) {
        *form = shown ? (struct field_form){HOLDS_ANY} : raw_form(raw->format);
    }
    return shown || raw;
}

const char *nas_known_message(size_t index)
{
    const struct message_table *table = table_at(index);
    if (!table) {
        return NULL;
    }
    return table->name ? table->name : "UNKNOWN";
}

void nas_list_fields(void (*take)(void *context, const char *name), void *context)
{
    for (size_t i = 0; i < COUNT_OF(common_fields); i++) {
        take(context, common_fields[i].name);
    }
    const struct message_table *table = NULL;
    for (size_t i = 0; (table = table_at(i)); i++) {
        for (const struct ie_row *row = table->rows; row != table->end; row++) {
            for (const struct ie_field *field = row_fields(row); field->name; field++) {
                take(context, field->name);
            }
            if (row_is_shown_raw(row)) {
                take(context, row->name);
            }
        }
    }
}
