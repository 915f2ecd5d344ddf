#include "core/trace/rows.h"

#include <string.h>
#include <time.h>

#include "core/base/json.h"
#include "core/trace/database.h"
#include "core/trace/phrase.h"

enum value_type {
    VALUE_END,
    VALUE_NULL,
    VALUE_NUMBER,
    VALUE_TEXT,
    VALUE_OCTETS
};

static void add_null(struct text *rows)
{
    text_add_char(rows, VALUE_NULL);
}

/* A number, or the length of what follows. */
static void add_word(struct text *rows, enum value_type type, uint64_t word)
{
    char *room = text_extend(rows, 1 + sizeof word);
    room[0] = (char)type;
    memcpy(room + 1, &word, sizeof word);
}

static void add_number(struct text *rows, uint64_t number)
{
    add_word(rows, VALUE_NUMBER, number);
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
    add_word(rows, VALUE_TEXT, length);
    memcpy(text_extend(rows, length), string, length);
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
    add_word(rows, VALUE_OCTETS, octets.length);
    text_add_span(rows, (const char *)octets.data, octets.length);
}

static void add_address(struct text *rows, uint32_t ipv4, const struct ipv6_address *ipv6)
{
    char text[IPV6_TEXT_SIZE];
    add_text(rows, ip_format(ipv4, ipv6, text));
}

static void add_fields(struct text *rows, const struct fields *fields)
{
    add_word(rows, VALUE_TEXT, 0);
    const size_t start = rows->length;
    if (fields) {
        json_add_fields(rows, fields);
    } else {
        text_add(rows, "{}");
    }
    const uint64_t length = rows->length - start;
    memcpy(rows->data + start - sizeof length, &length, sizeof length);
}

static void add_message(struct text *rows, const struct message_record *message)
{
    ADD_TEXTS(rows, message->source, message->target, protocol_names[message->protocol],
              message->name, message->inner_name);
    add_octets(rows, message->pdu);
    add_octets(rows, message->plain);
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
        text_add_char(rows, OPERATION_ADD_PHRASE);
        add_number(rows, id);
        add_texts(rows, phrase.texts, COUNT_OF(phrase.texts));
        text_add_char(rows, VALUE_END);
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
    text_add_char(rows, (char)(closes   ? OPERATION_CLOSE_SESSION
                               : amends ? OPERATION_LOCATE_CALL
                                        : (int)record->kind));
    add_number(rows, seq);
    add_number(rows, record->time_ms);
    add_number(rows, record->ue);
    add_columns(rows, record, phrase);
    text_add_char(rows, VALUE_END);
}

void rows_add_begin(struct text *rows, const struct run_info *run, enum trace_detail detail)
{
    char now[sizeof "2025-01-31T23:59:59Z"] = "";
    const time_t seconds = time(NULL);
    struct tm parts;
    if (gmtime_r(&seconds, &parts)) {
        strftime(now, sizeof now, "%Y-%m-%dT%H:%M:%SZ", &parts);
    }
    text_add_char(rows, OPERATION_BEGIN_RUN);
    ADD_TEXTS(rows, run->scenario, run->name, run->params ? run->params : "{}",
              run->tags ? run->tags : "[]", run->system, run->rules, run->regulation);
    add_number(rows, run->seed);
    ADD_TEXTS(rows, run->label, run->started_at ? run->started_at : now, EMSIM_VERSION,
              trace_detail_names[detail]);
    add_number(rows, run->position);
    text_add_char(rows, VALUE_END);
}

void rows_add_finish(struct text *rows, enum verdict verdict, const char *reason)
{
    text_add_char(rows, OPERATION_FINISH_RUN);
    ADD_TEXTS(rows, verdict_names[verdict], reason);
    text_add_char(rows, VALUE_END);
}

void rows_add_sql(struct text *sql, unsigned operation, unsigned row_count)
{
    static const unsigned columns[RECORD_KIND_COUNT] = {
        [RECORD_MESSAGE] = 13, [RECORD_TRANSITION] = 5, [RECORD_TIMER] = 6, [RECORD_DECISION] = 5,
        [RECORD_ATTACH] = 13,  [RECORD_SESSION] = 13,   [RECORD_CALL] = 17, [RECORD_VIOLATION] = 8,
    };
    static const char *const others[OPERATION_COUNT] = {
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
    if (operation >= RECORD_KIND_COUNT) {
        text_add(sql, others[operation]);
        return;
    }
    /* A failure undoes the whole transaction, so the statement needs no journal of its own. */
    text_add_format(sql, "INSERT OR FAIL INTO %s VALUES (?", trace_tables[operation]);
    for (unsigned i = 1; i < row_count * columns[operation]; i++) {
        text_add(sql, i % columns[operation] ? ", ?" : "), (?");
    }
    text_add_char(sql, ')');
}

const char *rows_bind(struct row row, sqlite3_stmt *statement, int *parameter)
{
    const char *values = row.values;
    sqlite3_bind_int64(statement, (*parameter)++, row.run_id);
    while (*values != VALUE_END) {
        const int place = (*parameter)++;
        const enum value_type type = (enum value_type)(*values++);
        if (type == VALUE_NULL) {
            sqlite3_bind_null(statement, place);
            continue;
        }
        int64_t word;
        memcpy(&word, values, sizeof word);
        values += sizeof word;
        if (type == VALUE_NUMBER) {
            sqlite3_bind_int64(statement, place, word);
            continue;
        }
        if (type == VALUE_TEXT) {
            sqlite3_bind_text(statement, place, values, (int)word, SQLITE_STATIC);
        } else {
            sqlite3_bind_blob(statement, place, values, (int)word, SQLITE_STATIC);
        }
        values += word;
    }
    return values + 1;
}
