#include "core/capture/audit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/capture/calls.h"
#include "core/capture/resolve.h"
#include "core/trace/database.h"
#include "core/trace/store.h"
#include "nas/call/sip.h"
#include "nas/codec/describe.h"

enum {
    DATABASE_MEMORY = 1 << 20
};

struct audited_ue {
    struct monitor monitor;
    struct rows rows;
    struct calls calls;
    uint32_t attach_connection; /* that of its last attach request, and its wrapping */
    uint64_t attach_wrapping;
    bool shows_headers; /* its last SECURITY MODE COMPLETE had one */
};

struct audit {
    const struct audit_request *request;
    struct audit_result *result;
    struct store *store;
    struct error *error;
    bool failed;
    uint64_t seq;
    uint32_t frame;
    struct text reason;
    struct fields fields;
};

static void note_violation(struct audit *audit, const struct record *record)
{
    const struct violation_record *violation = &record->violation;
    struct text *lines = &audit->result->violations;
    text_add_format(lines, "frame %" PRIu32 ": UE %" PRIu32 ": %s violates %s: ", audit->frame,
                    record->ue, record->node, violation->rule);
    text_add_printable(lines, violation->detail);
    text_add_format(lines, " (%s)\n", violation->clause);
    if (audit->reason.length == 0) {
        text_add_span(&audit->reason, lines->data, lines->length - 1);
    }
}

static void take_record(void *context, const struct record *record)
{
    struct audit *audit = context;
    if (record->kind != RECORD_SESSION || record->session.closed_ms == NO_TIME) {
        audit->result->records[record->kind]++;
    }
    if (record->kind == RECORD_VIOLATION) {
        note_violation(audit, record);
    }
    audit->failed =
        audit->failed || !store_record(audit->store, ++audit->seq, record, audit->error);
}

static struct nas_names describe_nas(struct audit *audit, const struct captured *message)
{
    static const struct nas_names ciphered[SYSTEM_COUNT] = {
        {PROTOCOL_GMM, "CIPHERED LLC FRAME"},
        {PROTOCOL_EMM, "SECURITY PROTECTED NAS MESSAGE"},
        {PROTOCOL_5GMM, "SECURITY PROTECTED 5GS NAS MESSAGE"}};
    const struct carrier *carrier = &message->carrier;
    audit->result->nas_messages++;
    audit->result->mixed += message->mixed;
    if (message->plain.length == 0) {
        audit->result->ciphered++;
        fields_add_flag(&audit->fields, "ciphered", true);
        return ciphered[carrier->system];
    }
    audit->result->malformed +=
        !nas_describe(carrier->system, carrier->direction, message->plain, &audit->fields);
    return nas_name(carrier->system, carrier->direction, message->plain);
}

static void record_message(struct audit *audit, const struct captured *message)
{
    const struct carrier *carrier = &message->carrier;
    char network[NODE_NAME_SIZE] = "pcscf";
    struct nas_names names = {PROTOCOL_SIP};
    fields_clear(&audit->fields);
    if (message->content == CONTENT_SIP) {
        audit->result->sip_messages++;
        names.name = sip_name(message->plain);
        sip_describe(message->plain, &audit->fields);
    } else {
        plan_node_name(&(struct cell){.system = carrier->system, .node = 1}, network);
        names = describe_nas(audit, message);
    }
    fields_add_number(&audit->fields, "frame", carrier->frame);
    if (message->fallback_ordered && carrier->direction == UPLINK) {
        fields_add_flag(&audit->fields, "fallback_ordered", true);
    }
    const bool uplink = carrier->direction == UPLINK;
    const char *source = message->between_servers ? carrier->source : uplink ? "ue" : network;
    const char *target = message->between_servers ? carrier->target : uplink ? network : "ue";
    take_record(audit, &(struct record){.kind = RECORD_MESSAGE,
                                        .ue = message->ue,
                                        .time_ms = carrier->time_ms,
                                        .node = source,
                                        .message = {source, target, carrier->system,
                                                    carrier->direction, names.protocol, names.name,
                                                    names.inner_name, message->pdu, message->plain,
                                                    &audit->fields, FATE_DELIVERED}});
}

static void tell_network(struct audited_ue *ue, const struct watch *watch, enum signal_kind kind)
{
    const struct signal signal = {.kind = kind,
                                  .from.kind = NODE_UE,
                                  .to.kind = NODE_SERVING,
                                  .radio.in_call = ue->calls.emergency_call != 0};
    monitor_signal(&ue->monitor, watch, &signal, PASSAGE_ARRIVED);
}

static struct watch watch_of(struct audit *audit, const struct audited_ue *ue,
                             const struct captured *message)
{
    const struct carrier *carrier = &message->carrier;
    const bool unprotected = carrier->remarks & PCAP_UNPROTECTED;
    return (struct watch){
        .ue = message->ue,
        .time_ms = carrier->time_ms,
        .report = take_record,
        .context = audit,
        .tally = &audit->result->tally,
        .system = carrier->system,
        .regulation = audit->request->regulation,
        .hides_fallback = !carrier->labelled && !carrier->core_id && carrier->news != NEWS_OPENED,
        .response = message->response,
        .unread = message->mixed              ? FINDING_MIXED
                  : carrier->cut_short        ? FINDING_MISSING
                  : message->plain.length > 0 ? FINDING_MALFORMED
                                              : FINDING_CIPHERED,
        .ordered = carrier->remarks & (PCAP_ORDERED | PCAP_FORGED),
        .passed_over = carrier->cut_short || fields_find(&audit->fields, "error") ||
                       fields_find(&audit->fields, "warning") != NULL,
        .hides_protection = !carrier->labelled &&
                            (carrier->strips_headers || (carrier->from_log && !ue->shows_headers)),
        .stripped_protection = carrier->labelled && !unprotected,
        .continues_connection = carrier->core_id && carrier->news != NEWS_OPENED};
}

/* To the monitors, a message that is missing is one that nobody can read. */
static void tell_of_gap(struct audited_ue *ue, struct watch watch)
{
    const struct signal signal = {
        .kind = SIGNAL_NAS, .from.kind = NODE_UE, .to.kind = NODE_SERVING};
    watch.unread = FINDING_MISSING;
    monitor_signal(&ue->monitor, &watch, &signal, PASSAGE_SENT);
    monitor_signal(&ue->monitor, &watch, &signal, PASSAGE_ARRIVED);
}

/* A captured message was sent, and is taken to have arrived. */
static void judge(struct audit *audit, struct audited_ue *ue, const struct captured *message)
{
    const struct watch watch = watch_of(audit, ue, message);
    const bool uplink = message->carrier.direction == UPLINK;
    const struct signal signal = {.kind = SIGNAL_NAS,
                                  .from.kind = uplink ? NODE_UE : NODE_SERVING,
                                  .to.kind = uplink ? NODE_SERVING : NODE_UE,
                                  .radio.emergency = message->carrier.emergency,
                                  .payload = message->pdu,
                                  .plain = message->mixed ? (struct bytes){0} : message->plain};
    if (message->after_gap) {
        tell_of_gap(ue, watch);
    }
    if (message->after_handover) {
        tell_network(ue, &watch, SIGNAL_HANDOVER_NOTIFY);
    }
    monitor_signal(&ue->monitor, &watch, &signal, PASSAGE_SENT);
    if (!(message->carrier.remarks & PCAP_DROPPED)) {
        monitor_signal(&ue->monitor, &watch, &signal, PASSAGE_ARRIVED);
    }
    if (uplink && message->fallback_ordered) {
        const struct signal redirection = {
            .kind = SIGNAL_CONNECTION_RELEASE, .from.kind = NODE_SERVING, .to.kind = NODE_UE};
        monitor_signal(&ue->monitor, &watch, &redirection, PASSAGE_SENT);
    }
}

/* The monitors pass over a malformed message, which would have been a case for these rules. */
static void count_malformed(struct tally *tally, const struct nas_content *content)
{
    static const struct {
        enum message_kind kind;
        enum monitor_rule rule;
    } bearings[] = {{MESSAGE_SESSION_REQUEST, RULE_ORDINARY_SESSION},
                    {MESSAGE_SESSION_REQUEST, RULE_SECOND_EMERGENCY_SESSION},
                    {MESSAGE_SESSION_REQUEST, RULE_APN_IN_EMERGENCY_REQUEST},
                    {MESSAGE_SESSION_REJECT, RULE_EMERGENCY_SESSION_REFUSED},
                    {MESSAGE_SESSION_REJECT, RULE_EMERGENCY_CONGESTION},
                    {MESSAGE_ATTACH_REJECT, RULE_REFUSED_DESPITE_REGULATION},
                    {MESSAGE_ATTACH_REJECT, RULE_WRONG_IMEI_CAUSE},
                    {MESSAGE_ATTACH_REJECT, RULE_EMERGENCY_CONGESTION},
                    {MESSAGE_SECURITY_MODE_COMMAND, RULE_NULL_INTEGRITY}};
    for (size_t i = 0; i < COUNT_OF(bearings); i++) {
        tally->cases[bearings[i].rule][FINDING_MALFORMED] +=
            bearings[i].kind == content->mobility.kind || bearings[i].kind == content->session.kind;
    }
}

/* A late answer on a connection that the UE has left is none to the attach that it has begun since.
 */
static bool is_stale(struct audited_ue *ue, const struct captured *message, enum message_kind kind)
{
    const struct carrier *carrier = &message->carrier;
    if (kind == MESSAGE_ATTACH_REQUEST &&
        (carrier->core_id || carrier->radio_id || carrier->by_reference)) {
        ue->attach_connection = message->connection;
        ue->attach_wrapping = carrier->wrapping;
    }
    return message->connection < ue->attach_connection && carrier->wrapping == ue->attach_wrapping;
}

static void follow(struct audit *audit, struct audited_ue *ue, const struct row_sink *sink,
                   const struct captured *message)
{
    const struct carrier *carrier = &message->carrier;
    if (message->content == CONTENT_SIP) {
        const uint32_t call = ue->calls.emergency_call;
        calls_follow(&ue->calls, sink, message);
        if (ue->calls.emergency_call != call) {
            const struct watch watch = watch_of(audit, ue, message);
            tell_network(ue, &watch, SIGNAL_USER_PLANE);
        }
        return;
    }
    struct nas_content content = {0};
    const bool whole = !message->mixed && nas_read(carrier->system, carrier->direction,
                                                   message->plain, &content) == READ_OK;
    if (is_stale(ue, message, content.mobility.kind)) {
        audit->result->stale++;
        return;
    }
    if (!whole) {
        count_malformed(&audit->result->tally, &content);
    }
    if (content.mobility.kind == MESSAGE_SECURITY_MODE_COMPLETE) {
        ue->shows_headers = message->has_envelope;
    }
    ue->calls.system = system_names[carrier->system];
    ue->calls.registered &= content.mobility.kind != MESSAGE_ATTACH_REQUEST;
    judge(audit, ue, message);
    rows_follow(&ue->rows, sink, message, &content, whole);
}

static void replay(struct audit *audit, struct resolved *resolved)
{
    struct audited_ue *ues = memory_new(resolved->parties.party_count, sizeof *ues);
    struct row_sink sink = {take_record, audit};
    struct captured message;
    while (!audit->failed && resolved_next(resolved, &message)) {
        sink = (struct row_sink){take_record, audit, message.ue, message.carrier.time_ms};
        audit->frame = message.carrier.frame;
        record_message(audit, &message);
        follow(audit, &ues[message.ue - 1], &sink, &message);
    }
    for (sink.ue = 1; sink.ue <= resolved->ue_count; sink.ue++) {
        rows_finish(&ues[sink.ue - 1].rows, &sink);
        calls_finish(&ues[sink.ue - 1].calls, &sink);
    }
    free(ues);
}

static bool begin_run(struct audit *audit, const char *system)
{
    const struct audit_request *request = audit->request;
    const char *slash = strrchr(request->capture_path, '/');
    const struct run_info run = {
        .scenario = request->capture_path,
        .name = slash ? slash + 1 : request->capture_path,
        .tags = "[\"audit\"]",
        .system = system,
        .regulation = request->regulation ? regulation_names[*request->regulation] : NULL,
        .label = request->label};
    return store_begin(audit->store, &run, audit->error);
}

/* A run that passes says in its reason which rules that does not cover. */
static bool finish_run(struct audit *audit)
{
    const struct audit_result *result = audit->result;
    const bool violated = result->records[RECORD_VIOLATION] > 0;
    const bool has_holes =
        result->ciphered + result->mixed + result->malformed + result->gaps + result->stale > 0 ||
        result->snapped;
    for (enum monitor_rule rule = 0; !violated && rule < MONITOR_RULE_COUNT; rule++) {
        if (has_holes || !tally_judged_whole(&result->tally, rule)) {
            text_add(&audit->reason, audit->reason.length ? ", " : "not judged, or only in part: ");
            text_add(&audit->reason, monitor_rule_names[rule]);
        }
    }
    return store_finish(audit->store, violated ? VERDICT_FAIL : VERDICT_PASS,
                        text_string(&audit->reason), audit->error) &&
           store_flush(audit->store, audit->error);
}

static bool store_run(struct audit *audit, struct resolved *resolved)
{
    audit->store = store_open(audit->request->trace_path, TRACE_FULL, audit->error);
    bool done = audit->store && begin_run(audit, resolved->system);
    if (done) {
        replay(audit, resolved);
        done = !audit->failed && finish_run(audit);
    }
    if (done) {
        audit->result->run_id = store_run_ids(audit->store).ids[0];
    }
    struct error ignored;
    return store_close(audit->store, done ? audit->error : &ignored) && done;
}

static bool summarise(const struct audit_request *request, struct audit_result *result,
                      struct error *error)
{
    sqlite3 *db = database_open_reading(request->trace_path, error);
    result->behaviour = db ? behaviour_read(db, (struct run_ids){&result->run_id, 1}, error) : NULL;
    sqlite3_close(db);
    return result->behaviour != NULL;
}

void audit_result_free(struct audit_result *result)
{
    text_free(&result->violations);
    behaviour_free(result->behaviour);
}

static bool refuse_empty(const struct audit_request *request, const struct capture *capture,
                         struct error *error)
{
    struct text words = {0};
    text_add_printable(&words, request->capture_path);
    text_add_format(&words, ": %s NAS or SIP message",
                    capture->cut_short || capture->snapped
                        ? "the capture is cut short or damaged before its first"
                        : "it holds no");
    text_add_format(&words, "%s%s", capture->protocols.length ? ", only" : ";",
                    text_string(&capture->protocols));
    words.data[words.length - 1] = ';';
    error_set(error, STATUS_BAD_INPUT,
              "%s audit reads S1AP, NGAP, RANAP, Gb, GSMTAP, exported PDUs and the user link types "
              "147 to 152, and --decode-as finds them on other ports",
              text_string(&words));
    text_free(&words);
    return false;
}

bool audit_capture(const struct audit_request *request, struct audit_result *result,
                   struct error *error)
{
    struct capture capture = {0};
    struct resolved resolved = {0};
    bool done = capture_read(request->capture_path, request->rules, &capture, error) &&
                (capture.has_messages || refuse_empty(request, &capture, error)) &&
                capture_resolve(&capture, &request->secrets, &resolved, error);
    result->cut_short = capture.cut_short;
    result->snapped = capture.snapped;
    result->resent = capture.resent;
    result->gaps = resolved.gaps;
    capture_free(&capture);
    if (done) {
        struct audit *audit = memory_new(1, sizeof *audit);
        audit->request = request;
        audit->result = result;
        audit->error = error;
        /* The rows are written once and read once, so a cache would only grow with them. */
        const int64_t usual_limit = sqlite3_soft_heap_limit64(DATABASE_MEMORY);
        done = store_run(audit, &resolved) && summarise(request, result, error);
        sqlite3_soft_heap_limit64(usual_limit);
        text_free(&audit->reason);
        free(audit);
    }
    result->copies = resolved.copies;
    result->ues = resolved.ue_count;
    resolved_free(&resolved);
    return done;
}
