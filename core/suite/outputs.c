#include "core/suite/outputs.h"

#include "core/base/file_kind.h"

static bool is_standard_output(const char *path)
{
    return path && output_standard_stream(path) == stdout;
}

static bool are_distinct(const struct output_request *request, struct error *error)
{
    const char *const paths[] = {request->trace_path, request->pcap_path, request->junit_path};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        for (size_t j = 0; j < i; j++) {
            if (paths[i] && paths[j] &&
                (same_file(paths[i], paths[j]) ||
                 (is_standard_output(paths[i]) && is_standard_output(paths[j])))) {
                return error_set(error, STATUS_BAD_INPUT,
                                 "%s: --db, --pcap and --junit each need a file of their own",
                                 paths[i]);
            }
        }
    }
    return true;
}

bool outputs_open(struct outputs *outputs, const struct output_request *request,
                  struct error *error)
{
    const bool taken =
        is_standard_output(request->pcap_path) || is_standard_output(request->junit_path);
    *outputs = (struct outputs){
        .recorder = {.detail = request->detail, .label = request->label, .strict = request->strict},
        .results = {request->run_ids ? NULL
                    : taken          ? stderr
                                     : stdout,
                    request->trace_path},
        .run_ids = request->run_ids};
    struct recorder *recorder = &outputs->recorder;
    bool open = are_distinct(request, error) &&
                (!request->junit_path ||
                 (file_may_replace(request->junit_path, FILE_JUNIT, error) &&
                  output_file_open(&outputs->junit_file, request->junit_path, error)));
    if (open && request->pcap_path) {
        recorder->pcap = pcap_open(request->pcap_path, error);
        open = recorder->pcap != NULL;
    }
    recorder->store = open ? store_open(request->trace_path, request->detail, error) : NULL;
    if (!recorder->store) {
        output_file_discard(&outputs->junit_file);
        pcap_discard(recorder->pcap);
    }
    return recorder->store != NULL;
}

void outputs_add_result(struct outputs *outputs, const struct result *result)
{
    struct recorder *recorder = &outputs->recorder;
    int64_t run_id = 0;
    if (result->verdict != VERDICT_PASS && store_flush(recorder->store, &recorder->failure)) {
        const struct run_ids runs = store_run_ids(recorder->store);
        run_id = runs.ids[runs.count - 1];
    }
    if (recorder_failed(recorder)) {
        return;
    }
    struct text title = {0};
    text_add(&title, result->name);
    if (*result->params) {
        text_add_format(&title, " [%s]", result->params);
    }
    results_add(&outputs->results, result, text_string(&title), run_id);
    if (outputs->junit_file.stream) {
        junit_add(&outputs->junit, result, text_string(&title));
    }
    text_free(&title);
}

static bool write_junit(struct outputs *outputs, struct error *error)
{
    struct text xml = {0};
    junit_add_document(&outputs->junit, &xml);
    fputs(text_string(&xml), outputs->junit_file.stream);
    text_free(&xml);
    return output_file_commit(&outputs->junit_file, error);
}

/* What no single run's verdict tells. */
static void judge_suite(struct outputs *outputs, const char *interruption)
{
    static const char nothing[] = "there was no run, so nothing was tested; --strict fails that";
    struct results *results = &outputs->results;
    if (interruption) {
        if (results->counts[VERDICT_INTERRUPTED] == 0) {
            junit_add_trouble(&outputs->junit, VERDICT_INTERRUPTED, interruption);
        }
    } else if (outputs->recorder.strict && results_count(results) == 0) {
        fprintf(stderr, "emsim: %s\n", nothing);
        junit_add_trouble(&outputs->junit, VERDICT_FAIL, nothing);
        results->status = STATUS_FAILED;
    }
}

bool outputs_close(struct outputs *outputs, size_t planned, const char *interruption,
                   enum status *status, struct error *error)
{
    struct recorder *recorder = &outputs->recorder;
    if (outputs->run_ids && store_flush(recorder->store, &recorder->failure)) {
        const struct run_ids runs = store_run_ids(recorder->store);
        text_add_span(outputs->run_ids, (const char *)runs.ids, runs.count * sizeof *runs.ids);
    }
    bool closed = store_close(recorder->store, error);
    if (recorder_failed(recorder)) {
        *error = recorder->failure;
        closed = false;
    }
    if (closed) {
        judge_suite(outputs, interruption);
        results_finish(&outputs->results, planned);
        closed = pcap_close(recorder->pcap, error);
    } else {
        pcap_discard(recorder->pcap);
    }
    if (!closed) {
        junit_add_trouble(&outputs->junit, VERDICT_INTERRUPTED, error->text);
    }
    struct error later;
    closed =
        (!outputs->junit_file.stream || write_junit(outputs, closed ? error : &later)) && closed;
    *status = outputs->results.status;
    results_free(&outputs->results);
    junit_free(&outputs->junit);
    recorder_free(recorder);
    return closed;
}
