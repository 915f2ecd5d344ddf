#include "core/suite/recorder.h"

#include "core/base/json.h"

static void take(void *context, uint64_t seq, const struct record *record)
{
    struct recorder *recorder = context;
    store_record(recorder->store, seq, record, &recorder->failure);
    if (recorder->pcap) {
        pcap_record(recorder->pcap, record);
    }
}

struct record_sink recorder_begin(struct recorder *recorder, const struct scenario *scenario,
                                  uint64_t position)
{
    struct text tags = {0};
    text_add_char(&tags, '[');
    for (size_t i = 0; i < scenario->tags.count; i++) {
        text_add(&tags, i ? "," : "");
        json_add_string(&tags, scenario->tags.items[i]);
    }
    text_add_char(&tags, ']');
    const struct network_plan *plan = &scenario->settings.plan;
    const struct run_info run = {.scenario = scenario->path,
                                 .name = scenario->name,
                                 .params = scenario->params,
                                 .tags = text_string(&tags),
                                 .system = system_names[scenario->system],
                                 .rules = rules_names[plan->rules],
                                 .regulation = regulation_names[plan->cells[0].network.regulation],
                                 .seed = scenario->seed,
                                 .label = recorder->label,
                                 .position = position};
    store_begin(recorder->store, &run, &recorder->failure);
    text_free(&tags);
    if (recorder->pcap) {
        pcap_begin_run(recorder->pcap, scenario->name);
    }
    struct record_sink sink = {recorder->pcap ? BIT(RECORD_MESSAGE) : 0,
                               recorder->detail == TRACE_FULL, take, recorder};
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        sink.kinds |= trace_keeps(recorder->detail, kind) ? BIT(kind) : 0;
    }
    return sink;
}
