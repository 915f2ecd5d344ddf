#include "core/suite/recorder.h"

#include "core/base/clock.h"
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
    recorder->began = clock_seconds();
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
        struct text name = {0};
        pcap_name_run(&name, scenario->name, scenario->params, position);
        pcap_begin_run(recorder->pcap, text_string(&name));
        text_free(&name);
    }
    struct record_sink sink = {recorder->pcap ? BIT(RECORD_MESSAGE) : 0,
                               recorder->detail == TRACE_FULL, take, recorder};
    for (enum record_kind kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        sink.kinds |= trace_keeps(recorder->detail, kind) ? BIT(kind) : 0;
    }
    return sink;
}

static enum gap gap_of(const struct step *step)
{
    if (!step) {
        return GAP_SCENARIO;
    }
    return step->kind == STEP_EXPECT || step->kind == STEP_EXPECT_NO ? GAP_UNJUDGED : GAP_UNSTRUCK;
}

struct result recorder_finish(struct recorder *recorder, const struct judge *judge,
                              struct result ending)
{
    struct result result = ending;
    text_clear(&recorder->untested);
    text_clear(&recorder->warnings);
    for (size_t i = 0; i < judge->untested_count; i++) {
        const struct untested *untested = &judge->untested[i];
        result.gaps[gap_of(untested->step)]++;
        text_add_format(&recorder->untested, "%s%s", i ? "; " : "not tested: ", untested->text);
        if (untested->step) {
            text_add_format(&recorder->warnings, "%s\n", untested->text);
        }
    }
    if (result.verdict == VERDICT_PASS && judge->untested_count > 0) {
        result.reason = text_string(&recorder->untested);
        if (recorder->strict) {
            result.verdict = VERDICT_FAIL;
            result.status = STATUS_FAILED;
        }
    }
    result.path = judge->scenario->path;
    result.name = judge->scenario->name;
    result.params = judge->scenario->params_text;
    result.events = text_string(&judge->events);
    result.warnings = text_string(&recorder->warnings);
    result.seconds = clock_seconds() - recorder->began;
    store_finish(recorder->store, result.verdict, *result.reason ? result.reason : NULL,
                 &recorder->failure);
    return result;
}

void recorder_free(struct recorder *recorder)
{
    text_free(&recorder->untested);
    text_free(&recorder->warnings);
}
