/* What an audit tells people and programs. */
#include <inttypes.h>

#include "core/base/json.h"
#include "core/capture/audit.h"

static void add_count(struct text *text, uint64_t count, const char *one, const char *many)
{
    text_add_format(text, "%" PRIu64 " %s", count, count == 1 ? one : many);
}

static void add_gaps(const struct audit_request *request, const struct audit_result *result,
                     struct text *text)
{
    const struct {
        uint64_t count;
        const char *one, *many, *rest;
    } lines[] = {
        {result->copies, "copy of a message", "copies of messages",
         "on another leg, or logged twice, left out"},
        {result->resent, "packet repeats", "packets repeat",
         "an SCTP sequence number, left out as sent again; audit joined captures apart if their "
         "associations look alike"},
        {result->ciphered, "message is", "messages are",
         request->secrets.given
             ? "ciphered and not judged: the keys do not fit, the authentication is not in the "
               "capture, or --imsi or --plmn is needed"
             : "ciphered and not judged: give --k and --opc, or --subscribers, to decipher"},
        {result->malformed, "message is", "messages are",
         "malformed and not judged: see the field `error`"},
        {result->mixed, "message is", "messages are",
         "not judged: several UEs attach at once, and the carrier does not tell them apart"},
        {result->stale, "message is", "messages are",
         "not judged: the UE had begun an attach on another connection"},
        {result->gaps, "gap", "gaps",
         "in the NAS sequence numbers: the capture lacks messages, and what depends on them is "
         "not judged"}};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        if (lines[i].count > 0) {
            add_count(text, lines[i].count, lines[i].one, lines[i].many);
            text_add_format(text, " %s\n", lines[i].rest);
        }
    }
    if (result->snapped) {
        text_add(text, "Some packets were captured only in part or hold a PDU of over 16 KiB, so "
                       "messages may be missing: for the former, raise the snapshot length\n");
    }
    if (result->cut_short) {
        text_add(text, "The capture is cut short or damaged: what follows that is not judged\n");
    }
}

void audit_describe(const struct audit_request *request, const struct audit_result *result,
                    struct text *text)
{
    text_add_printable(text, request->capture_path);
    text_add_format(text, ": %" PRIu64 " NAS and %" PRIu64 " SIP messages, ", result->nas_messages,
                    result->sip_messages);
    add_count(text, result->ues, "UE, ", "UEs, ");
    add_count(text, result->records[RECORD_ATTACH], "attach, ", "attaches, ");
    add_count(text, result->records[RECORD_SESSION], "session", "sessions");
    if (result->records[RECORD_CALL] > 0) {
        text_add(text, ", ");
        add_count(text, result->records[RECORD_CALL], "call", "calls");
    }
    text_add_char(text, '\n');
    add_gaps(request, result, text);
    text_add_char(text, '\n');
    behaviour_add_text(result->behaviour, text);
    text_add(text, text->data[text->length - 2] == '\n' ? "Rules:\n" : "\nRules:\n");
    for (enum monitor_rule rule = 0; rule < MONITOR_RULE_COUNT; rule++) {
        text_add_format(text, "  %-42s", monitor_rule_names[rule]);
        tally_describe(&result->tally, rule, text);
        text_add_char(text, '\n');
    }
    text_add_char(text, '\n');
    text_add(text, text_string(&result->violations));
    add_count(text, result->records[RECORD_VIOLATION], "violation", "violations");
    text_add_format(text, "; stored as run %" PRId64 " in ", result->run_id);
    text_add_printable(text, request->trace_path);
    text_add_char(text, '\n');
}

void audit_describe_json(const struct audit_request *request, const struct audit_result *result,
                         struct text *json)
{
    text_add(json, "{\"capture\": ");
    json_add_string(json, request->capture_path);
    text_add_format(json,
                    ", \"run\": %" PRId64 ", \"ues\": %" PRIu32 ", \"violations\": %" PRIu64 ", ",
                    result->run_id, result->ues, result->records[RECORD_VIOLATION]);
    behaviour_add_json(result->behaviour, json);
    text_add(json, ", \"rules\": {");
    struct text words = {0};
    for (enum monitor_rule rule = 0; rule < MONITOR_RULE_COUNT; rule++) {
        text_clear(&words);
        tally_describe(&result->tally, rule, &words);
        text_add_format(json, "%s\"%s\": ", rule ? ", " : "", monitor_rule_names[rule]);
        json_add_string(json, text_string(&words));
    }
    text_free(&words);
    text_add(json, "}}\n");
}
