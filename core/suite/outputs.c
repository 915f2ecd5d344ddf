#include "core/suite/outputs.h"

static bool are_distinct(const struct output_request *request, struct error *error)
{
    const char *const paths[] = {request->trace_path, request->pcap_path, request->junit_path};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        for (size_t j = 0; j < i; j++) {
            if (paths[i] && paths[j] && same_file(paths[i], paths[j])) {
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
    *outputs = (struct outputs){.recorder = {.detail = request->detail, .label = request->label},
                                .results.trace_path = request->trace_path};
    struct recorder *recorder = &outputs->recorder;
    bool open =
        are_distinct(request, error) &&
        (!request->junit_path || output_file_open(&outputs->junit, request->junit_path, error));
    if (open && request->pcap_path) {
        recorder->pcap = pcap_open(request->pcap_path, error);
        open = recorder->pcap != NULL;
    }
    recorder->store = open ? store_open(request->trace_path, request->detail, error) : NULL;
    if (!recorder->store) {
        output_file_discard(&outputs->junit);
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
    if (!recorder_failed(recorder)) {
        results_add(&outputs->results, result, run_id);
    }
}

static bool write_junit(struct outputs *outputs, struct error *error)
{
    struct text xml = {0};
    results_add_junit(&outputs->results, &xml);
    fputs(text_string(&xml), outputs->junit.stream);
    text_free(&xml);
    return output_file_commit(&outputs->junit, error);
}

bool outputs_close(struct outputs *outputs, size_t planned, enum status *status,
                   struct error *error)
{
    struct recorder *recorder = &outputs->recorder;
    bool closed = store_close(recorder->store, error);
    if (recorder_failed(recorder)) {
        *error = recorder->failure;
        closed = false;
    }
    if (closed) {
        results_finish(&outputs->results, planned);
        closed = pcap_close(recorder->pcap, error);
        closed = (!outputs->junit.stream || write_junit(outputs, error)) && closed;
    } else {
        pcap_discard(recorder->pcap);
        output_file_discard(&outputs->junit);
    }
    *status = outputs->results.status;
    results_free(&outputs->results);
    return closed;
}
