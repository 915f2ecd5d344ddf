#include "core/capture/audit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/capture/resolve.h"
#include "core/capture/rows.h"
#include "core/trace/database.h"
#include "core/trace/store.h"
#include "nas/call/sip.h"
#include "nas/codec/describe.h"

struct audited_ue {
    struct monitor monitor;
    struct rows rows;
    size_t next; /* the place of its next message; 0: none */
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
    const struct carrier *carrier = &message->carrier;
    audit->result->nas_messages++;
    audit->result->mixed += message->mixed;
    if (message->plain.length == 0) {
        audit->result->ciphered++;
        fields_add_flag(&audit->fields, "ciphered", true);
        return carrier->system == SYSTEM_5GS
                   ? (struct nas_names){PROTOCOL_5GMM, "SECURITY PROTECTED 5GS NAS MESSAGE"}
                   : (struct nas_names){PROTOCOL_EMM, "SECURITY PROTECTED NAS MESSAGE"};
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

/* A captured message was sent, and is taken to have arrived. */
static void judge(struct audit *audit, struct monitor *monitor, const struct captured *message)
{
    const struct watch watch = {.ue = message->ue,
                                .time_ms = message->carrier.time_ms,
                                .report = take_record,
                                .context = audit,
                                .tally = &audit->result->tally,
                                .system = message->carrier.system,
                                .regulation = audit->request->regulation,
                                .hides_fallback =
                                    !message->carrier.labelled && !message->carrier.core_id};
    const bool uplink = message->carrier.direction == UPLINK;
    const struct signal signal = {.kind = SIGNAL_NAS,
                                  .from.kind = uplink ? NODE_UE : NODE_SERVING,
                                  .to.kind = uplink ? NODE_SERVING : NODE_UE,
                                  .payload = message->pdu,
                                  .plain = message->mixed ? (struct bytes){0} : message->plain};
    monitor_signal(monitor, &watch, &signal, PASSAGE_SENT);
    monitor_signal(monitor, &watch, &signal, PASSAGE_ARRIVED);
    if (uplink && message->fallback_ordered) {
        const struct signal redirection = {
            .kind = SIGNAL_CONNECTION_RELEASE, .from.kind = NODE_SERVING, .to.kind = NODE_UE};
        monitor_signal(monitor, &watch, &redirection, PASSAGE_SENT);
    }
}

static void replay(struct audit *audit, const struct capture *capture)
{
    struct audited_ue *ues = memory_new(capture->ue_count, sizeof *ues);
    size_t *next = memory_new(capture->count, sizeof *next);
    for (size_t i = capture->count; i-- > 0;) {
        struct audited_ue *ue = &ues[capture->messages[i].ue - 1];
        next[i] = ue->next;
        ue->next = i;
    }
    struct row_sink sink = {take_record, audit};
    for (size_t i = 0; i < capture->count && !audit->failed; i++) {
        const struct captured *message = &capture->messages[i];
        const struct carrier *carrier = &message->carrier;
        struct audited_ue *ue = &ues[message->ue - 1];
        sink = (struct row_sink){take_record, audit, message->ue, carrier->time_ms};
        audit->frame = carrier->frame;
        record_message(audit, message);
        if (message->content == CONTENT_NAS) {
            struct nas_content content;
            const bool readable = !message->mixed && nas_read(carrier->system, carrier->direction,
                                                              message->plain, &content) == READ_OK;
            judge(audit, &ue->monitor, message);
            rows_follow(&ue->rows, &sink, message, readable ? &content : NULL,
                        next[i] ? &capture->messages[next[i]] : NULL);
        }
    }
    for (sink.ue = 1; sink.ue <= capture->ue_count; sink.ue++) {
        rows_finish(&ues[sink.ue - 1].rows, &sink);
    }
    free(next);
    free(ues);
}

/* The system of the first NAS message, or NULL. */
static const char *system_of(const struct capture *capture)
{
    for (size_t i = 0; i < capture->count; i++) {
        if (capture->messages[i].content == CONTENT_NAS) {
            return system_names[capture->messages[i].carrier.system];
        }
    }
    return NULL;
}

static bool begin_run(struct audit *audit, const struct capture *capture)
{
    const struct audit_request *request = audit->request;
    const char *slash = strrchr(request->capture_path, '/');
    const struct run_info run = {
        .scenario = request->capture_path,
        .name = slash ? slash + 1 : request->capture_path,
        .tags = "[\"audit\"]",
        .system = system_of(capture),
        .regulation = request->regulation ? regulation_names[*request->regulation] : NULL,
        .label = request->label};
    return store_begin(audit->store, &run, audit->error);
}

/* A run that passes says in its reason which rules that does not cover. */
static bool finish_run(struct audit *audit)
{
    const struct audit_result *result = audit->result;
    const bool violated = result->records[RECORD_VIOLATION] > 0;
    for (enum monitor_rule rule = 0; !violated && rule < MONITOR_RULE_COUNT; rule++) {
        if (result->ciphered + result->mixed > 0 || !tally_judged_whole(&result->tally, rule)) {
            text_add(&audit->reason, audit->reason.length ? ", " : "not judged, or only in part: ");
            text_add(&audit->reason, monitor_rule_names[rule]);
        }
    }
    return store_finish(audit->store, violated ? VERDICT_FAIL : VERDICT_PASS,
                        text_string(&audit->reason), audit->error) &&
           store_flush(audit->store, audit->error);
}

static bool store_run(struct audit *audit, const struct capture *capture)
{
    audit->store = store_open(audit->request->trace_path, TRACE_FULL, audit->error);
    bool done = audit->store && begin_run(audit, capture);
    if (done) {
        replay(audit, capture);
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

static bool refuse_empty(const struct audit_request *request, bool cut_short, struct error *error)
{
    struct text name = {0};
    text_add_printable(&name, request->capture_path);
    error_set(error, STATUS_BAD_INPUT,
              "%s: %s NAS or SIP message; audit reads S1AP, NGAP, RANAP, GSMTAP, exported PDUs and "
              "the user link types 147 to 152",
              text_string(&name),
              cut_short ? "the capture is cut short or damaged before its first" : "it holds no");
    text_free(&name);
    return false;
}

bool audit_capture(const struct audit_request *request, struct audit_result *result,
                   struct error *error)
{
    struct capture capture;
    bool done = capture_read(request->capture_path, &capture, error);
    if (done) {
        result->copies = capture_resolve(&capture, &request->secrets);
        result->ues = capture.ue_count;
        result->cut_short = capture.cut_short;
        result->snapped = capture.snapped;
        done =
            capture.count > 0 || refuse_empty(request, capture.cut_short || capture.snapped, error);
    }
    if (done) {
        struct audit *audit = memory_new(1, sizeof *audit);
        audit->request = request;
        audit->result = result;
        audit->error = error;
        done = store_run(audit, &capture) && summarise(request, result, error);
        text_free(&audit->reason);
        free(audit);
    }
    capture_free(&capture);
    return done;
}
