#include "core/live/sequence.h"

#include <stdlib.h>

#include "core/engine/population.h"

static void begin_run(struct sequence *sequence)
{
    const size_t entry = sequence->next_entry++;
    sequence->scenario = suite_scenario(sequence->suite, entry);
    const struct scenario *played = sequence->client->begin(sequence->context);
    playback_init(&sequence->playback, played,
                  recorder_begin(&sequence->host.outputs.recorder, sequence->scenario,
                                 sequence->suite->entries[entry].position));
    sequence->arrivals = population_arrivals(
        sequence->scenario, world_seed(sequence->playback.world, STREAM_ARRIVAL, 0));
    sequence->arrived = 0;
    sequence->pace = pace_start(sequence->speed, 0);
}

static void end_run(struct sequence *sequence, const char *interruption)
{
    struct outputs *outputs = &sequence->host.outputs;
    if (!interruption) {
        judge_conclude(&sequence->playback.judge);
    }
    const struct result result = live_result(&outputs->recorder, &sequence->playback, interruption);
    outputs_add_result(outputs, &result);
    playback_free(&sequence->playback);
    sequence->client->end(sequence->context);
    free(sequence->arrivals);
    scenario_free(sequence->scenario);
    sequence->scenario = NULL;
}

void sequence_leave(struct sequence *sequence)
{
    sequence->present--;
    pace_wake(sequence->pace, sequence->host.loop, &sequence->arrival_timer, 0);
}

void sequence_interrupt(struct sequence *sequence, const char *reason)
{
    if (sequence->scenario) {
        sequence->client->halt(sequence->context);
        end_run(sequence, reason);
    }
    ev_timer_stop(sequence->host.loop, &sequence->arrival_timer);
    host_stop(&sequence->host);
}

static void on_stop(void *context)
{
    struct sequence *sequence = context;
    if (sequence->host.endpoint) {
        error_set(&sequence->interruption, STATUS_ENVIRONMENT,
                  "emsim: interrupted; the finished runs are in %s",
                  sequence->host.outputs.results.trace_path);
        sequence_interrupt(sequence, "stopped by a signal");
    }
}

/* Starts the next run when the last is over, and each UE when its time has come. */
static void on_arrival(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct sequence *sequence = watcher->data;
    if (sequence->scenario && sequence->arrived == sequence->scenario->ue_count &&
        !sequence->present) {
        end_run(sequence, NULL);
    }
    if (!sequence->scenario) {
        if (sequence->next_entry == sequence->suite->count) {
            host_stop(&sequence->host);
            return;
        }
        begin_run(sequence);
    }
    const uint64_t now = sequence->playback.world->now = pace_now(sequence->pace);
    while (sequence->scenario && sequence->arrived < sequence->scenario->ue_count &&
           sequence->present < sequence->client->most_at_once) {
        if (sequence->arrivals[sequence->arrived] > now) {
            pace_wake(sequence->pace, loop, watcher, sequence->arrivals[sequence->arrived]);
            return;
        }
        sequence->present++;
        sequence->client->admit(sequence->context, sequence->arrived++);
    }
}

bool sequence_run(struct sequence *sequence, const struct live_request *live,
                  const struct output_request *request, enum status *status, struct error *error)
{
    struct host *host = &sequence->host;
    if (!host_open(host, sequence->suite, live, request,
                   (struct host_client){NULL, on_stop, sequence}, error)) {
        return false;
    }
    sequence->speed = live->speed;
    ev_timer_init(&sequence->arrival_timer, on_arrival, 0, 0);
    sequence->arrival_timer.data = sequence;
    ev_timer_start(host->loop, &sequence->arrival_timer);
    ev_run(host->loop, 0);
    const bool interrupted = sequence->interruption.status != STATUS_PASSED;
    if (!host_close(host, sequence->suite->count, interrupted ? sequence->interruption.text : NULL,
                    status, error)) {
        return false;
    }
    if (interrupted) {
        *error = sequence->interruption;
    }
    return !interrupted;
}
