/* Stores a capture as a run, and judges it with the monitors. See docs/audit.md. */
#ifndef CORE_CAPTURE_AUDIT_H
#define CORE_CAPTURE_AUDIT_H

#include "core/behaviour/behaviour.h"
#include "core/capture/keys.h"
#include "core/monitor/monitor.h"

struct audit_request {
    const char *capture_path;
    const char *trace_path;
    const char *label;                 /* may be NULL */
    const enum regulation *regulation; /* NULL: not known */
    struct decode_rules rules;
    struct secrets secrets;
};

/* Start with all zero. */
struct audit_result {
    int64_t run_id;
    uint32_t ues;
    uint64_t nas_messages;
    uint64_t sip_messages;
    uint64_t ciphered;
    uint64_t malformed;
    uint64_t mixed;
    uint64_t stale; /* on a connection that the UE had left */
    uint64_t copies;
    uint64_t resent;                     /* as in struct capture */
    uint64_t gaps;                       /* in the NAS sequence numbers */
    uint64_t records[RECORD_KIND_COUNT]; /* a session counts once */
    bool cut_short;
    bool snapped;
    struct tally tally;
    struct text violations; /* one a line */
    struct behaviour *behaviour;
};

void audit_result_free(struct audit_result *result);

bool audit_capture(const struct audit_request *request, struct audit_result *result,
                   struct error *error);

/* Adds the report for people: the counts, the violations, and what became of each rule. */
void audit_describe(const struct audit_request *request, const struct audit_result *result,
                    struct text *text);

/* The same as one JSON object, on one line. */
void audit_describe_json(const struct audit_request *request, const struct audit_result *result,
                         struct text *json);

#endif
