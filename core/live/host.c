#include "core/live/host.h"

#include <signal.h>

static const double tick_seconds = 0.25;

/* A reader sees the trace grow, and a kill loses little. */
static void on_tick(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct host *host = watcher->data;
    struct recorder *recorder = &host->outputs.recorder;
    if (!store_flush(recorder->store, &recorder->failure)) {
        host->signals.on_stop(host->signals.context);
    }
}

static bool check_populations(const struct suite *suite, struct error *error)
{
    for (size_t i = 0; i < suite->count; i++) {
        struct scenario *scenario = suite_scenario(suite, i);
        const uint32_t count = scenario->ue_count;
        scenario_free(scenario);
        if (count > LIVE_UES_MAX) {
            return error_set(error, STATUS_BAD_INPUT,
                             "%s: ue.count is %u; on a live link the limit is %d",
                             suite_path(suite, i), count, LIVE_UES_MAX);
        }
    }
    return true;
}

bool host_open(struct host *host, const struct suite *suite, const struct live_request *live,
               const struct output_request *request, struct host_client client, struct error *error)
{
    if (!check_populations(suite, error)) {
        return false;
    }
    *host = (struct host){.loop = ev_loop_new(EVFLAG_NOENV),
                          .signals = {.on_stop = client.stop, .context = client.context}};
    if (!host->loop) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot make an event loop");
    }
    const struct endpoint_request endpoint = {host->loop, live->address,
                                              (double)live->timeout_ms / SECOND, client.accept,
                                              client.context};
    host->endpoint = live->protocol->open(&endpoint, error);
    if (!host->endpoint || !outputs_open(&host->outputs, request, error)) {
        host_stop(host);
        ev_loop_destroy(host->loop);
        return false;
    }
    signal(SIGPIPE, SIG_IGN); /* whoever read the port from our output may be gone */
    stop_signals_start(&host->signals, host->loop);
    ev_timer_init(&host->tick, on_tick, tick_seconds, tick_seconds);
    host->tick.data = host;
    ev_timer_start(host->loop, &host->tick);
    return true;
}

void host_stop(struct host *host)
{
    if (host->endpoint) {
        host->endpoint->close(host->endpoint);
        host->endpoint = NULL;
        ev_timer_stop(host->loop, &host->tick);
        /* A second signal must not kill us before the trace is closed, nor keep the loop going. */
        for (size_t i = 0; i < COUNT_OF(host->signals.watchers); i++) {
            if (ev_is_active(&host->signals.watchers[i])) {
                ev_unref(host->loop);
            }
        }
    }
}

bool host_close(struct host *host, size_t planned, const char *interruption, enum status *status,
                struct error *error)
{
    const bool closed = outputs_close(&host->outputs, planned, interruption, status, error);
    stop_signals_end(&host->signals, host->loop);
    ev_loop_destroy(host->loop);
    return closed;
}

struct result live_result(struct recorder *recorder, struct playback *playback,
                          const char *interruption)
{
    struct judge *judge = &playback->judge;
    if (playback->world->bug[0]) {
        judge_fail(judge, NULL, playback->world->bug);
        playback->world->bug[0] = '\0'; /* the world may serve further runs */
    }
    struct result result = {.reason = text_string(&judge->reason)};
    if (*result.reason) {
        result.verdict = VERDICT_FAIL;
        result.status = STATUS_FAILED;
    } else if (interruption) {
        result.reason = interruption;
        result.verdict = VERDICT_INTERRUPTED;
        result.status = STATUS_ENVIRONMENT;
    }
    return recorder_finish(recorder, judge, result);
}
