/* Reads the runs' messages and violations from the trace. */
#include <stdlib.h>
#include <string.h>

#include "core/base/spelling.h"
#include "core/behaviour/findings.h"
#include "core/trace/database.h"
#include "nas/network/regulation.h"

static char *copy_unless_empty(const char *text)
{
    return text[0] ? memory_copy_text(text) : NULL;
}

static bool same_list(const char *kept, const char *list)
{
    return strcmp(kept ? kept : "", list) == 0;
}

static void note_offer(struct behaviour *behaviour, const struct heard *accept, const char *numbers,
                       const char *extended_numbers)
{
    const struct feature_support features = accept->content->mobility.features;
    for (size_t i = 0; i < behaviour->offer_count; i++) {
        struct offer *known = &behaviour->offers[i];
        if (known->system == accept->system && known->features.emergency == features.emergency &&
            known->features.ims_voice == features.ims_voice &&
            known->features.emergency_fallback == features.emergency_fallback &&
            same_list(known->numbers, numbers) &&
            same_list(known->extended_numbers, extended_numbers)) {
            known->count++;
            return;
        }
    }
    behaviour->offers = memory_grow(behaviour->offers, behaviour->offer_count,
                                    &behaviour->offer_capacity, sizeof *behaviour->offers);
    behaviour->offers[behaviour->offer_count++] =
        (struct offer){accept->system, features, copy_unless_empty(numbers),
                       copy_unless_empty(extended_numbers), 1};
}

enum message_column {
    UE,
    PROTOCOL,
    FROM_UE,
    PLAIN,
    FIELDS
};

/* `lookup` takes a row's fields and gives those that are wanted. They last until its next use. */
static void look_up_fields(sqlite3_stmt *lookup, sqlite3_stmt *row)
{
    sqlite3_reset(lookup);
    sqlite3_bind_value(lookup, 1, sqlite3_column_value(row, FIELDS));
    sqlite3_step(lookup);
}

enum field_column {
    CAUSE_NAME,
    SESSION_CAUSE_NAME,
    NUMBERS,
    EXTENDED_NUMBERS,
    ORDERS_MOVE,
    NAMES_FALLBACK
};

static enum system system_of(enum protocol protocol)
{
    return protocol == PROTOCOL_GMM || protocol == PROTOCOL_SM    ? SYSTEM_GPRS
           : protocol == PROTOCOL_EMM || protocol == PROTOCOL_ESM ? SYSTEM_EPS
                                                                  : SYSTEM_5GS;
}

static void take_message(struct behaviour *behaviour, struct caller *caller, sqlite3_stmt *row,
                         sqlite3_stmt *lookup)
{
    const int protocol = spelling_index(database_text(row, PROTOCOL), protocol_names);
    struct nas_content content = {0};
    struct heard message = {system_of((enum protocol)protocol),
                            sqlite3_column_int(row, FROM_UE) ? UPLINK : DOWNLINK, &content, "", ""};
    const uint8_t *octets = sqlite3_column_blob(row, PLAIN);
    const struct bytes plain = {octets, (size_t)sqlite3_column_bytes(row, PLAIN)};
    const struct mobility_content *mobility = &content.mobility;
    const bool ngap = protocol == PROTOCOL_NGAP;
    const bool nas = protocol >= 0 && protocol != PROTOCOL_CORE && !ngap && plain.length > 0;
    caller->shows_ngap |= ngap;
    /* The answer to a request tells how it ended, even with a flaw. */
    if (nas && (nas_read(message.system, message.direction, plain, &content) == READ_OK ||
                message.direction == DOWNLINK)) {
        const bool accept =
            mobility->kind == MESSAGE_ATTACH_ACCEPT || mobility->kind == MESSAGE_UPDATE_ACCEPT;
        const bool lists =
            mobility->emergency_numbers.length || mobility->extended_emergency_numbers.length;
        if (lists || mobility->cause || content.session.cause) {
            look_up_fields(lookup, row);
            message.cause_name = database_text(lookup, CAUSE_NAME);
            message.session_cause_name = database_text(lookup, SESSION_CAUSE_NAME);
        }
        if (accept) {
            note_offer(behaviour, &message, lists ? database_text(lookup, NUMBERS) : "",
                       lists ? database_text(lookup, EXTENDED_NUMBERS) : "");
        }
        caller_hear(behaviour, caller, &message);
    }
    if (caller->fallback.open) {
        look_up_fields(lookup, row);
        if (sqlite3_column_int(lookup, ngap ? NAMES_FALLBACK : ORDERS_MOVE)) {
            caller_moved(behaviour, caller);
        }
    }
}

static bool read_told_case(const struct behaviour *behaviour, sqlite3 *db, int64_t run,
                           enum emergency_case *told, struct error *error)
{
    sqlite3_stmt *row =
        database_prepare(db, "SELECT value FROM run, json_each(tags) WHERE run.id = ?", error);
    if (!row) {
        return false;
    }
    sqlite3_bind_int64(row, 1, run);
    int code;
    while ((code = sqlite3_step(row)) == SQLITE_ROW) {
        const int index = spelling_index(database_text(row, 0), case_names);
        if (index >= CASE_VALID_IMSI && index <= CASE_WRONG_KEY &&
            !(behaviour->belied & BIT(index))) {
            *told = (enum emergency_case)index;
        }
    }
    return database_finish(row, code, error);
}

static bool read_messages(struct behaviour *behaviour, sqlite3 *db, int64_t run,
                          sqlite3_stmt *lookup, struct error *error)
{
    static const char sql[] =
        "SELECT ue, protocol, source = 'ue', plain, fields FROM message WHERE run_id = ? "
        "AND protocol != 'sip' AND ('ue' IN (source, target) OR protocol = 'ngap') AND ue > 0 "
        "AND fate NOT IN ('dropped', 'duplicated', 'corrupted') ORDER BY seq";
    enum emergency_case told = CASE_UNCHECKED_IMSI;
    sqlite3_stmt *row =
        read_told_case(behaviour, db, run, &told, error) ? database_prepare(db, sql, error) : NULL;
    if (!row) {
        return false;
    }
    sqlite3_bind_int64(row, 1, run);
    struct caller *callers = NULL;
    size_t count = 0;
    size_t capacity = 0;
    int code;
    while ((code = sqlite3_step(row)) == SQLITE_ROW) {
        const uint32_t ue = (uint32_t)sqlite3_column_int(row, UE);
        for (; !callers || count <= ue; count++) {
            callers = memory_grow(callers, count, &capacity, sizeof *callers);
            callers[count] = (struct caller){.told = told};
        }
        take_message(behaviour, &callers[ue], row, lookup);
    }
    for (size_t i = 0; i < count; i++) {
        caller_finish(behaviour, &callers[i]);
    }
    free(callers);
    return database_finish(row, code, error);
}

static bool read_departures(struct behaviour *behaviour, sqlite3 *db, int64_t run,
                            struct error *error)
{
    sqlite3_stmt *row = database_prepare(
        db, "SELECT rule, detail, clause FROM violation WHERE run_id = ? AND node != 'ue'", error);
    if (!row) {
        return false;
    }
    sqlite3_bind_int64(row, 1, run);
    int code;
    while ((code = sqlite3_step(row)) == SQLITE_ROW) {
        behaviour_note_departure(behaviour, database_text(row, 0), database_text(row, 1),
                                 database_text(row, 2));
    }
    return database_finish(row, code, error);
}

struct behaviour *behaviour_read(sqlite3 *db, struct run_ids runs, struct error *error)
{
    sqlite3_stmt *lookup = database_prepare(
        db,
        "SELECT json_extract(?1, '$.cause_name'), coalesce(json_extract(?1, "
        "'$.session_cause_name'), json_extract(?1, '$.cause_name')), "
        "json_extract(?1, '$.emergency_numbers'), "
        "json_extract(?1, '$.extended_emergency_numbers'), "
        "json_extract(?1, '$.cell_id') NOT NULL OR json_extract(?1, '$.fallback_ordered'), "
        "json_extract(?1, '$.emergency_fallback')",
        error);
    struct behaviour *behaviour = memory_new(1, sizeof *behaviour);
    bool done = lookup != NULL;
    for (size_t i = 0; done && i < runs.count; i++) {
        done = read_messages(behaviour, db, runs.ids[i], lookup, error) &&
               read_departures(behaviour, db, runs.ids[i], error);
    }
    sqlite3_finalize(lookup);
    if (!done) {
        behaviour_free(behaviour);
        return NULL;
    }
    return behaviour;
}

struct behaviour_grade behaviour_grade(const struct behaviour *behaviour)
{
    const unsigned alike = BIT(REGULATION_NORMAL) | BIT(REGULATION_VALID_IMSI_LIMITED);
    const unsigned fitting = ~behaviour->excluded & (BIT(REGULATION_COUNT) - 1);
    return (struct behaviour_grade){.departs = behaviour->departure_count > 0,
                                    .subscriber_refused = behaviour->belied & BIT(CASE_VALID_IMSI),
                                    .barring_unproven = behaviour->belied & BIT(CASE_BARRED_IMSI),
                                    .serves_nobody = !behaviour->granted_session,
                                    .needs_barred = fitting == alike,
                                    .needs_answers = fitting != alike && (fitting & (fitting - 1))};
}

void behaviour_free(struct behaviour *behaviour)
{
    if (!behaviour) {
        return;
    }
    for (size_t i = 0; i < behaviour->offer_count; i++) {
        free(behaviour->offers[i].numbers);
        free(behaviour->offers[i].extended_numbers);
    }
    for (size_t i = 0; i < behaviour->departure_count; i++) {
        free(behaviour->departures[i].rule);
        free(behaviour->departures[i].detail);
        free(behaviour->departures[i].clause);
    }
    free(behaviour->outcomes);
    free(behaviour->offers);
    free(behaviour->departures);
    free(behaviour);
}
