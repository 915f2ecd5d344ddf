#include "core/live/client.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/engine/population.h"

enum {
    /* Half of what a server of ours takes, which may not yet have seen the last ones leave. */
    UES_AT_ONCE = 128
};

struct seat {
    struct client *client;
    struct peer_session *session; /* NULL: free */
    ev_timer timer;
};

struct client {
    struct host host;
    const struct suite *suite;
    const struct live_request *request;
    size_t next_entry;
    struct error interruption; /* its status is STATUS_PASSED until there is one */

    struct scenario *scenario; /* NULL between runs */
    struct script script;
    struct playback playback;
    struct pace pace;
    uint32_t *arrivals;
    uint32_t arrived;
    uint32_t seated;
    ev_timer usher;
    struct seat seats[UES_AT_ONCE];
};

static void begin_run(struct client *client)
{
    const size_t entry = client->next_entry++;
    client->scenario = suite_scenario(client->suite, entry);
    script_init(&client->script, client->scenario, SIDE_UE);
    playback_init(&client->playback, &client->script.scenario,
                  recorder_begin(&client->host.outputs.recorder, client->scenario,
                                 client->suite->entries[entry].position));
    client->arrivals = population_arrivals(client->scenario,
                                           world_seed(client->playback.world, STREAM_ARRIVAL, 0));
    client->arrived = 0;
    client->pace = pace_start(client->request->speed);
}

static void end_run(struct client *client, const char *interruption)
{
    struct outputs *outputs = &client->host.outputs;
    if (!interruption) {
        judge_conclude(&client->playback.judge);
    }
    const struct result result = live_result(&outputs->recorder, &client->playback, interruption);
    outputs_add_result(outputs, &result);
    playback_free(&client->playback);
    script_free(&client->script);
    free(client->arrivals);
    scenario_free(client->scenario);
    client->scenario = NULL;
}

static void vacate(struct seat *seat)
{
    struct client *client = seat->client;
    ev_timer_stop(client->host.loop, &seat->timer);
    peer_session_free(seat->session);
    seat->session = NULL;
    client->seated--;
}

static void interrupt(struct client *client, const char *reason)
{
    ev_timer_stop(client->host.loop, &client->usher);
    for (struct seat *seat = client->seats; seat < client->seats + UES_AT_ONCE; seat++) {
        if (seat->session) {
            peer_session_stop(seat->session);
            vacate(seat);
        }
    }
    if (client->scenario) {
        end_run(client, reason);
    }
    host_stop(&client->host);
}

static void on_stop(void *context)
{
    struct client *client = context;
    if (client->host.endpoint) {
        error_set(&client->interruption, STATUS_ENVIRONMENT,
                  "emsim: interrupted; the finished runs are in %s",
                  client->host.outputs.results.trace_path);
        interrupt(client, "stopped by a signal");
    }
}

/* Takes what was due, and then the notice, if there is one. */
static void attend(struct seat *seat, const struct notice *notice)
{
    struct client *client = seat->client;
    client->playback.world->now = pace_now(client->pace);
    const uint64_t next = peer_session_attend(seat->session, notice);
    if (seat->session->state != PEER_WAITING) {
        pace_wake(client->pace, client->host.loop, &seat->timer, next);
    }
    if (seat->session->state == PEER_OVER) {
        vacate(seat);
        pace_wake(client->pace, client->host.loop, &client->usher, 0);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct seat *seat = watcher->data;
    if (seat->session->state == PEER_WAITING) {
        peer_session_blame(seat->session,
                           "stalled: it answers, but has sent no 'enter' to put the UE in a cell");
    }
    attend(seat, NULL);
}

static void on_notice(void *context, const struct notice *notice)
{
    attend(context, notice);
}

static void on_broken(void *context, enum breakage breakage, const char *reason)
{
    struct seat *seat = context;
    struct client *client = seat->client;
    if (breakage == BREAKAGE_UNREACHABLE) {
        error_set(&client->interruption, STATUS_ENVIRONMENT,
                  "emsim: cannot connect to %s: %s; start the network's side first",
                  seat->session->channel->peer, reason);
        interrupt(client, "the peer could not be reached");
        return;
    }
    peer_session_blame(seat->session, reason);
    attend(seat, NULL);
}

static void seat_next_ue(struct client *client)
{
    struct seat *seat = client->seats;
    while (seat->session) {
        seat++;
    }
    struct channel *channel = client->host.endpoint->connect(client->host.endpoint);
    channel->user = (struct channel_user){on_notice, on_broken, seat};
    const struct hello hello = {.ue = ++client->arrived, .speed = client->request->speed};
    seat->client = client;
    seat->session = peer_session_new(&client->playback, &client->script, channel, &hello);
    /* Later than the channel would give up on a peer that says nothing at all. */
    ev_timer_init(&seat->timer, on_due, 3.0 * (double)client->request->timeout_ms / SECOND, 0);
    seat->timer.data = seat;
    ev_timer_start(client->host.loop, &seat->timer);
    client->seated++;
}

/* Starts the next run when the last is over, and each UE when its time has come. */
static void on_usher(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct client *client = watcher->data;
    if (client->scenario && client->arrived == client->scenario->ue_count && !client->seated) {
        end_run(client, NULL);
    }
    if (!client->scenario) {
        if (client->next_entry == client->suite->count) {
            host_stop(&client->host);
            return;
        }
        begin_run(client);
    }
    client->playback.world->now = pace_now(client->pace);
    while (client->arrived < client->scenario->ue_count && client->seated < UES_AT_ONCE) {
        if (client->arrivals[client->arrived] > client->playback.world->now) {
            pace_wake(client->pace, loop, watcher, client->arrivals[client->arrived]);
            return;
        }
        seat_next_ue(client);
    }
}

bool client_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error)
{
    struct client *client = memory_new(1, sizeof *client);
    client->suite = suite;
    client->request = live;
    bool done = host_open(&client->host, suite, live, request,
                          (struct host_client){NULL, on_stop, client}, error);
    if (done) {
        ev_timer_init(&client->usher, on_usher, 0, 0);
        client->usher.data = client;
        ev_timer_start(client->host.loop, &client->usher);
        ev_run(client->host.loop, 0);
        const bool interrupted = client->interruption.status != STATUS_PASSED;
        done = host_close(&client->host, suite->count,
                          interrupted ? client->interruption.text : NULL, status, error);
    }
    if (done && client->interruption.status != STATUS_PASSED) {
        *error = client->interruption;
        done = false;
    }
    free(client);
    return done;
}
