#include "core/trace/wording.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/trace/database.h"

/* Of NAS and SIP. Other messages are modelled with no more fields than matter. */
static const char *const key_fields[] = {
    "cause",
    "cause_name",
    "session_cause",
    "session_cause_name",
    "emer",
    "attach_type",
    "update_type",
    "detach_type",
    "service_type",
    "request_type",
    "identity_type",
    "imsi",
    "imei",
    "integrity",
    "ciphering",
    "emergency_support",
    "emergency_registered",
    "emergency_numbers",
    "extended_emergency_numbers",
    "backoff_ms",
    "switch_off",
    "apn",
    "qci",
    "address",
    "position",
    "lpp_cause",
    "request_uri",
    "anonymous",
    "emergency",
    "alternative_service",
    "reason",
    "action",
    "error",
    "warning",
    "received",
    "frame",
};

static bool is_key_field(struct event_field field)
{
    for (size_t i = 0; i < COUNT_OF(key_fields); i++) {
        if (strcmp(field.name, key_fields[i]) == 0) {
            return strcmp(field.value, "false") != 0 ||
                   strcmp(field.name, "emergency_support") == 0;
        }
    }
    return false;
}

void wording_add_time(struct text *text, int64_t time_ms)
{
    const uint64_t size = time_ms < 0 ? -(uint64_t)time_ms : (uint64_t)time_ms;
    text_add_format(text, "%s%" PRIu64 ".%03" PRIu64, time_ms < 0 ? "-" : "", size / 1000,
                    size % 1000);
}

/* A column between two pieces of punctuation, or nothing if it is empty. */
static void add_part(struct text *text, const struct stored_event *event, const char *before,
                     const char *column, const char *after)
{
    const char *value = event_column(event, column);
    if (*value) {
        text_add_format(text, "%s%s%s", before, value, after);
    }
}

static void add_message(struct text *text, const struct stored_event *event)
{
    add_part(text, event, "", "name", "");
    add_part(text, event, " + ", "inner_name", "");
    if (strcmp(event_column(event, "fate"), fate_names[FATE_DELIVERED]) != 0) {
        add_part(text, event, " (", "fate", ")");
    }
}

static void add_timer(struct text *text, const struct stored_event *event)
{
    add_part(text, event, "", "name", "");
    add_part(text, event, " ", "event", "");
    if (strcmp(event_column(event, "event"), timer_event_names[TIMER_STOPPED]) != 0) {
        text_add_format(text, " (%.10g s)",
                        strtod(event_column(event, "duration_ms"), NULL) / 1000);
    }
}

static void add_columns(struct text *text, const char *title, const struct stored_event *event)
{
    text_add(text, title);
    for (int i = COLUMN_OWN; i < sqlite3_column_count(event->row); i++) {
        const char *value = database_text(event->row, i);
        const char *quote = strchr(value, ' ') ? "\"" : "";
        if (*value) {
            text_add_format(text, " %s=%s%s%s", sqlite3_column_name(event->row, i), quote, value,
                            quote);
        }
    }
}

void wording_add_headline(struct text *text, const struct stored_event *event)
{
    switch (event->kind) {
    case RECORD_MESSAGE:
        add_message(text, event);
        break;
    case RECORD_TRANSITION:
        add_part(text, event, "", "from_state", " ");
        add_part(text, event, "=> ", "to_state", "");
        add_part(text, event, " on ", "event", "");
        break;
    case RECORD_TIMER:
        add_timer(text, event);
        break;
    case RECORD_DECISION:
        add_part(text, event, "", "question", "");
        add_part(text, event, ": ", "answer", "");
        add_part(text, event, " (", "reason", ")");
        break;
    case RECORD_ATTACH:
        add_columns(text, "attach:", event);
        break;
    case RECORD_SESSION:
        add_columns(text, "session:", event);
        break;
    case RECORD_CALL:
        add_columns(text, "call:", event);
        break;
    case RECORD_VIOLATION:
        add_part(text, event, "VIOLATION of ", "rule", "");
        add_part(text, event, ": ", "detail", "");
        break;
    case RECORD_KIND_COUNT:
        break;
    }
    add_part(text, event, " [", "clause", "]");
}

void wording_add_fields(struct text *text, const struct stored_event *event, bool all)
{
    if (event->kind != RECORD_MESSAGE) {
        return;
    }
    all = all || strcmp(event_column(event, "protocol"), protocol_names[PROTOCOL_CORE]) == 0;
    const char *gap = "";
    const char *name = event_column(event, "name");
    bool lacks_support =
        !all && (strcmp(name, "ATTACH ACCEPT") == 0 || strcmp(name, "REGISTRATION ACCEPT") == 0 ||
                 strstr(name, "AREA UPDATE ACCEPT"));
    for (struct event_field field = event_first_field(event); field.name;
         field = event_next_field(event)) {
        lacks_support &= strcmp(field.name, "emergency_support") != 0;
        if (all || is_key_field(field)) {
            const char *quote = strchr(field.value, ' ') ? "\"" : "";
            text_add_format(text, "%s%s=%s%s%s", gap, field.name, quote, field.value, quote);
            gap = " ";
        }
    }
    if (lacks_support) {
        text_add_format(text, "%semergency_support=absent", gap);
    }
}

void wording_add_line(struct text *text, const struct stored_event *event)
{
    wording_add_time(text, event->time_ms);
    text_add_format(text, " s, UE %" PRId64, event->ue);
    add_part(text, event, ", ", "node", "");
    add_part(text, event, ", ", "source", "");
    add_part(text, event, " -> ", "target", "");
    text_add(text, ": ");
    wording_add_headline(text, event);
    struct text fields = {0};
    wording_add_fields(&fields, event, false);
    text_add_format(text, "%s%s", fields.length ? ": " : "", text_string(&fields));
    text_free(&fields);
}
