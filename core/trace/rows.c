#include "core/trace/rows.h"

#include <string.h>
#include <time.h>

#include "core/base/json.h"
#include "core/trace/phrase.h"

static void add_null(struct text *rows)
{
    text_add_char(rows, VALUE_NULL);
}

static inline void add_number(struct text *rows, uint64_t number)
{
    char *room = text_extend(rows, 1 + sizeof number);
    room[0] = VALUE_NUMBER;
    memcpy(room + 1, &number, sizeof number);
}

/* Adds an operation or a type, and a length. Returns room for that many octets. */
static inline char *add_part(struct text *rows, unsigned tag, uint32_t length)
{
    char *room = text_extend(rows, 1 + sizeof length + length);
    room[0] = (char)tag;
    memcpy(room + 1, &length, sizeof length);
    return room + 1 + sizeof length;
}

/* For a part whose length is not yet known. Returns its start, for end_part. */
static size_t begin_part(struct text *rows, unsigned tag)
{
    add_part(rows, tag, 0);
    return rows->length;
}

static void end_part(struct text *rows, size_t start)
{
    const uint32_t length = (uint32_t)(rows->length - start);
    memcpy(rows->data + start - sizeof length, &length, sizeof length);
}

static void end_row(struct text *rows, size_t start)
{
    text_add_char(rows, VALUE_END);
    end_part(rows, start);
}

static void add_number_unless(struct text *rows, uint64_t number, uint64_t none)
{
    if (number == none) {
        add_null(rows);
    } else {
        add_number(rows, number);
    }
}

static void add_text(struct text *rows, const char *string)
{
    if (!string) {
        add_null(rows);
        return;
    }
    const size_t length = strlen(string);
    memcpy(add_part(rows, VALUE_TEXT, (uint32_t)length), string, length);
}

static void add_texts(struct text *rows, const char *const *strings, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        add_text(rows, strings[i]);
    }
}

#define ADD_TEXTS(rows, ...)                                                                       \
    add_texts(rows, (const char *[]){__VA_ARGS__},                                                 \
              sizeof((const char *[]){__VA_ARGS__}) / sizeof(const char *))

static void add_octets(struct text *rows, struct bytes octets)
{
    if (octets.length == 0) {
        add_null(rows);
        return;
    }
    memcpy(add_part(rows, VALUE_OCTETS, (uint32_t)octets.length), octets.data, octets.length);
}

/* Each SIP message would otherwise pass through a worker's pipe twice. */
static void add_same_octets(struct text *rows, uint32_t length)
{
    memcpy(add_part(rows, VALUE_SAME_OCTETS, 0) - sizeof length, &length, sizeof length);
}

static void add_address(struct text *rows, uint32_t ipv4, const struct ipv6_address *ipv6)
{
    char text[IPV6_TEXT_SIZE];
    add_text(rows, ip_format(ipv4, ipv6, text));
}

static void add_fields(struct text *rows, const struct fields *fields)
{
    const size_t start = begin_part(rows, VALUE_TEXT);
    if (fields) {
        json_add_fields(rows, fields);
    } else {
        text_add(rows, "{}");
    }
    end_part(rows, start);
}

static void add_message(struct text *rows, const struct message_record *message)
{
    ADD_TEXTS(rows, message->source, message->target, protocol_names[message->protocol],
              message->name, message->inner_name);
    add_octets(rows, message->pdu);
    if (message->plain.length > 0 && message->plain.length == message->pdu.length &&
        message->plain.data == message->pdu.data) {
        add_same_octets(rows, (uint32_t)message->plain.length);
    } else {
        add_octets(rows, message->plain);
    }
    add_fields(rows, message->fields);
    add_text(rows, fate_names[message->fate]);
}

static void add_attach(struct text *rows, const struct attach_record *attach)
{
    ADD_TEXTS(rows, system_names[attach->system], attach->emergency ? "emergency" : "normal",
              attach->identity, outcome_names[attach->authentication],
              outcome_names[attach->location_update], attach_result_names[attach->result]);
    add_number_unless(rows, attach->cause, 0);
    add_text(rows, emer_name(attach->emer));
    add_number_unless(rows, attach->annex_c_row, 0);
}

static void add_session(struct text *rows, const struct session_record *session)
{
    add_text(rows, system_names[session->system]);
    add_number(rows, session->emergency);
    add_text(rows, session->apn && *session->apn ? session->apn : NULL);
    add_number_unless(rows, session->qci, 0);
    add_number_unless(rows, session->arp, 0);
    add_address(rows, session->address, &session->ipv6);
    add_address(rows, session->pcscf, &session->pcscf_ipv6);
    add_number(rows, session->opened_ms);
    add_number_unless(rows, session->closed_ms, NO_TIME);
}

static void add_call(struct text *rows, const struct call_record *call)
{
    add_text(rows, call->dialled);
    add_number(rows, call->emergency);
    ADD_TEXTS(rows, call->urn, call->domain, call->system);
    add_number(rows, call->ims_registered);
    add_number(rows, call->attempts);
    ADD_TEXTS(rows, call->psap, call->connected ? "connected" : "failed", call->reason);
    add_number_unless(rows, call->setup_ms, NO_TIME);
    ADD_TEXTS(rows, call->position, call->position_source);
}

/* Adds the record's phrase unless it is known, and returns its id; 0 for a kind that has none. */
static uint64_t add_phrase(struct text *rows, struct known_phrases *known,
                           const struct record *record)
{
    struct phrase phrase;
    if (!phrase_of(record, &phrase)) {
        return 0;
    }
    const uint64_t id = phrase_id(&phrase);
    uint64_t *place = &known->ids[id % COUNT_OF(known->ids)];
    if (*place != id) {
        *place = id;
        const size_t start = begin_part(rows, OPERATION_ADD_PHRASE);
        add_number(rows, id);
        add_texts(rows, phrase.texts, COUNT_OF(phrase.texts));
        end_row(rows, start);
    }
    return id;
}

static void add_columns(struct text *rows, const struct record *record, uint64_t phrase)
{
    const struct violation_record *violation = &record->violation;
    switch (record->kind) {
    case RECORD_MESSAGE:
        add_message(rows, &record->message);
        break;
    case RECORD_TRANSITION:
    case RECORD_DECISION:
        add_number(rows, phrase);
        break;
    case RECORD_TIMER:
        add_number(rows, phrase);
        add_number(rows, record->timer.duration_ms);
        break;
    case RECORD_ATTACH:
        add_attach(rows, &record->attach);
        break;
    case RECORD_SESSION:
        add_session(rows, &record->session);
        break;
    case RECORD_CALL:
        add_call(rows, &record->call);
        break;
    default:
        ADD_TEXTS(rows, record->node, violation->rule, violation->detail, violation->clause);
    }
}

void rows_add_record(struct text *rows, struct known_phrases *known, uint64_t seq,
                     const struct record *record)
{
    const uint64_t phrase = add_phrase(rows, known, record);
    const bool closes = record->kind == RECORD_SESSION && record->session.closed_ms != NO_TIME;
    const bool amends = record->kind == RECORD_CALL && record->call.part == CALL_AMENDED;
    const size_t start = begin_part(rows, closes   ? OPERATION_CLOSE_SESSION
                                          : amends ? OPERATION_LOCATE_CALL
                                                   : (unsigned)record->kind);
    add_number(rows, seq);
    add_number(rows, record->time_ms);
    add_number(rows, record->ue);
    add_columns(rows, record, phrase);
    end_row(rows, start);
}

void rows_add_begin(struct text *rows, const struct run_info *run, enum trace_detail detail)
{
    char now[sizeof "2025-01-31T23:59:59Z"] = "";
    const time_t seconds = time(NULL);
    struct tm parts;
    if (gmtime_r(&seconds, &parts)) {
        strftime(now, sizeof now, "%Y-%m-%dT%H:%M:%SZ", &parts);
    }
    const size_t start = begin_part(rows, OPERATION_BEGIN_RUN);
    ADD_TEXTS(rows, run->scenario, run->name, run->params ? run->params : "{}",
              run->tags ? run->tags : "[]", run->system, run->rules, run->regulation);
    add_number(rows, run->seed);
    ADD_TEXTS(rows, run->label, run->started_at ? run->started_at : now, EMSIM_VERSION,
              trace_detail_names[detail]);
    add_number(rows, run->position);
    end_row(rows, start);
}

void rows_add_finish(struct text *rows, enum verdict verdict, const char *reason)
{
    const size_t start = begin_part(rows, OPERATION_FINISH_RUN);
    ADD_TEXTS(rows, verdict_names[verdict], reason);
    end_row(rows, start);
}

unsigned rows_take(const char **next, const char **values)
{
    const unsigned operation = (unsigned char)**next;
    uint32_t length;
    memcpy(&length, *next + 1, sizeof length);
    *values = *next + 1 + sizeof length;
    *next = *values + length;
    return operation;
}

const char *rows_sql(enum operation operation)
{
    static const char *const statements[OPERATION_COUNT] = {
        /* Makes a row only for a session whose opening was not seen. */
        [OPERATION_CLOSE_SESSION] =
            ("INSERT INTO session VALUES (?1, coalesce((SELECT seq FROM session WHERE run_id = ?1 "
             "AND ue = ?4 AND address IS ?10 AND opened_ms = ?12), ?2), ?3, ?4, ?5, ?6, ?7, ?8, "
             "?9, ?10, ?11, ?12, ?13) ON CONFLICT DO UPDATE SET closed_ms = ?13"),
        [OPERATION_LOCATE_CALL] =
            "UPDATE call SET position = ?16, position_source = ?17 WHERE run_id = ?1 AND seq = ?2",
        [OPERATION_ADD_PHRASE] = "INSERT OR IGNORE INTO phrase VALUES (?2, ?3, ?4, ?5, ?6, ?7, ?8)",
        [OPERATION_BEGIN_RUN] =
            ("INSERT INTO run (scenario, name, params, tags, system, rules, regulation, seed, "
             "label, started_at, version, detail, position) "
             "VALUES (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)"),
        [OPERATION_FINISH_RUN] = "UPDATE run SET verdict = ?2, reason = ?3 WHERE id = ?1",
    };
    return statements[operation];
}

void rows_bind(struct row row, sqlite3_stmt *statement)
{
    sqlite3_bind_int64(statement, 1, row.run_id);
    for (int place = 2; *row.values != VALUE_END; place++) {
        const struct value value = rows_take_value(&row.values);
        if (value.kind == VALUE_NUMBER) {
            sqlite3_bind_int64(statement, place, value.number);
        } else if (value.kind == VALUE_TEXT) {
            sqlite3_bind_text(statement, place, value.octets, (int)value.number, SQLITE_STATIC);
        } else {
            sqlite3_bind_blob(statement, place, value.octets, (int)value.number, SQLITE_STATIC);
        }
    }
}
