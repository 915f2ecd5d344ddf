#include "core/scenario/columns.h"

#include "core/monitor/rules.h"
#include "core/scenario/values.h"
#include "nas/location/message.h"

static const char *const direction_names[] = {"ul", "dl", NULL};
static const char *const attach_type_names[] = {"normal", "emergency", NULL};
static const char *const identity_names[] = {"imsi", "imei", "temporary", NULL};
static const char *const emer_names[] = {"N", "Y", NULL};
static const char *const call_outcome_names[] = {"failed", "connected", NULL};

/* clang-format off */
#define AT(member) MEMBER_OF(struct record, member)
#define TIME_COLUMN {"time_ms", AT(time_ms), COLUMN_TIME}
#define NODE_COLUMN {"node", AT(node), COLUMN_NODE}

static const struct column message_columns[] = {
    {"from",       AT(message.source),     COLUMN_NODE},
    {"to",         AT(message.target),     COLUMN_NODE},
    {"source",     AT(message.source),     COLUMN_NODE},
    {"target",     AT(message.target),     COLUMN_NODE},
    {"system",     AT(message.system),     COLUMN_ENUM, system_names},
    {"direction",  AT(message.direction),  COLUMN_ENUM, direction_names},
    {"protocol",   AT(message.protocol),   COLUMN_ENUM, protocol_names},
    {"inner_name", AT(message.inner_name), COLUMN_MESSAGE},
    {"pdu",        AT(message.pdu),        COLUMN_OCTETS},
    {"plain",      AT(message.plain),      COLUMN_OCTETS},
    {"fate",       AT(message.fate),       COLUMN_ENUM, fate_names},
    TIME_COLUMN, {NULL},
};

static const struct column transition_columns[] = {
    {"machine",    AT(transition.machine),    COLUMN_TEXT},
    {"from_state", AT(transition.from_state), COLUMN_STATE},
    {"event",      AT(transition.event),      COLUMN_TEXT},
    {"clause",     AT(transition.clause),     COLUMN_TEXT},
    NODE_COLUMN, TIME_COLUMN, {NULL},
};

static const struct column timer_columns[] = {
    {"event",       AT(timer.event),       COLUMN_ENUM, timer_event_names},
    {"duration",    AT(timer.duration_ms), COLUMN_TIME},
    {"duration_ms", AT(timer.duration_ms), COLUMN_TIME},
    NODE_COLUMN, TIME_COLUMN, {NULL},
};

static const struct column decision_columns[] = {
    {"question", AT(decision.question), COLUMN_TEXT},
    {"answer",   AT(decision.answer),   COLUMN_TEXT},
    {"reason",   AT(decision.reason),   COLUMN_TEXT},
    {"clause",   AT(decision.clause),   COLUMN_TEXT},
    NODE_COLUMN, TIME_COLUMN, {NULL},
};

static const struct column attach_columns[] = {
    {"result",          AT(attach.result),          COLUMN_ENUM, attach_result_names},
    {"system",          AT(attach.system),          COLUMN_ENUM, system_names},
    {"type",            AT(attach.emergency),       COLUMN_ENUM, attach_type_names},
    {"identity",        AT(attach.identity),        COLUMN_TEXT, identity_names},
    {"authentication",  AT(attach.authentication),  COLUMN_ENUM, outcome_names},
    {"location_update", AT(attach.location_update), COLUMN_ENUM, outcome_names},
    {"cause",           AT(attach.cause),           COLUMN_NUMBER},
    {"emer",            AT(attach.emer),            COLUMN_EMER, emer_names},
    {"annex_c_row",     AT(attach.annex_c_row),     COLUMN_NUMBER},
    NODE_COLUMN, TIME_COLUMN, {NULL},
};

static const struct column session_columns[] = {
    {"apn",       AT(session.apn),       COLUMN_TEXT},
    {"system",    AT(session.system),    COLUMN_ENUM, system_names},
    {"emergency", AT(session.emergency), COLUMN_FLAG},
    {"qci",       AT(session.qci),       COLUMN_NUMBER},
    {"arp",       AT(session.arp),       COLUMN_NUMBER},
    {"address",   AT(session.address),   COLUMN_ADDRESS},
    {"pcscf",     AT(session.pcscf),     COLUMN_ADDRESS},
    {"open",      AT(session.closed_ms), COLUMN_OPEN},
    {"opened_ms", AT(session.opened_ms), COLUMN_TIME},
    {"closed_ms", AT(session.closed_ms), COLUMN_TIME},
    {NULL},
};

static const struct column call_columns[] = {
    {"outcome",        AT(call.connected),      COLUMN_ENUM, call_outcome_names},
    {"dialled",        AT(call.dialled),        COLUMN_TEXT},
    {"emergency",      AT(call.emergency),      COLUMN_FLAG},
    {"urn",            AT(call.urn),            COLUMN_TEXT},
    {"domain",         AT(call.domain),         COLUMN_TEXT, domain_names},
    {"system",         AT(call.system),         COLUMN_TEXT, system_names},
    {"ims_registered", AT(call.ims_registered), COLUMN_FLAG},
    {"attempts",       AT(call.attempts),       COLUMN_COUNT},
    {"psap",           AT(call.psap),           COLUMN_TEXT},
    {"reason",         AT(call.reason),         COLUMN_TEXT},
    {"setup_ms",       AT(call.setup_ms),       COLUMN_TIME},
    {"position",       AT(call.position),       COLUMN_TEXT},
    {"position_source", AT(call.position_source), COLUMN_TEXT, position_source_names},
    TIME_COLUMN, {NULL},
};

static const struct column violation_columns[] = {
    {"rule",   AT(violation.rule),   COLUMN_TEXT, monitor_rule_names},
    {"detail", AT(violation.detail), COLUMN_TEXT},
    {"clause", AT(violation.clause), COLUMN_TEXT},
    NODE_COLUMN, TIME_COLUMN, {NULL},
};
/* clang-format on */

const struct column *const record_columns[RECORD_KIND_COUNT] = {
    [RECORD_MESSAGE] = message_columns, [RECORD_TRANSITION] = transition_columns,
    [RECORD_TIMER] = timer_columns,     [RECORD_DECISION] = decision_columns,
    [RECORD_ATTACH] = attach_columns,   [RECORD_SESSION] = session_columns,
    [RECORD_CALL] = call_columns,       [RECORD_VIOLATION] = violation_columns,
};

const struct column *column_find(enum record_kind kind, const char *name)
{
    for (const struct column *column = record_columns[kind]; column->name; column++) {
        if (spelling_same(column->name, name)) {
            return column;
        }
    }
    return NULL;
}

static bool as_text(struct field *value, const char *text)
{
    *value = (struct field){.type = FIELD_TEXT, .text = text};
    return text != NULL;
}

static bool as_number(struct field *value, enum field_type type, uint64_t number, bool present)
{
    *value = (struct field){.type = type, .number = (int64_t)number};
    return present;
}

static const char *address_of(const struct column *column, const struct session_record *session,
                              struct text *scratch)
{
    char text[IPV6_TEXT_SIZE];
    const char *address = column->offset == offsetof(struct record, session.address)
                              ? ip_format(session->address, &session->ipv6, text)
                              : ip_format(session->pcscf, &session->pcscf_ipv6, text);
    text_add(scratch, address ? address : "");
    return address ? text_string(scratch) : NULL;
}

bool column_value(const struct column *column, const struct record *record, struct text *scratch,
                  struct field *value)
{
    const void *place = (const char *)record + column->offset;
    if (column->type <= COLUMN_MESSAGE) {
        return as_text(value, *(const char *const *)place);
    }
    if (column->type == COLUMN_OCTETS) {
        text_add_hex(scratch, *(const struct bytes *)place);
        return as_text(value, scratch->length > 0 ? text_string(scratch) : NULL);
    }
    const uint64_t number = load_number(place, column->size);
    switch (column->type) {
    case COLUMN_ENUM:
        return as_text(value, column->choices[number]);
    case COLUMN_EMER:
        return as_text(value, emer_name((enum emer)number));
    case COLUMN_ADDRESS:
        return as_text(value, address_of(column, &record->session, scratch));
    case COLUMN_FLAG:
        return as_number(value, FIELD_FLAG, number, true);
    case COLUMN_OPEN:
        return as_number(value, FIELD_FLAG, number == NO_TIME, true);
    case COLUMN_NUMBER:
        return as_number(value, FIELD_NUMBER, number, number != 0);
    default:
        return as_number(value, FIELD_NUMBER, number, number != NO_TIME);
    }
}
