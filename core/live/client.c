#include "core/live/client.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/engine/population.h"

enum {
    /* Half the limit of `emsim serve`, which may still be counting connections that we closed. */
    UES_AT_ONCE = 128
};

struct ue_slot {
    struct client *client;
    struct peer_session *peer; /* NULL: free */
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
    uint32_t connected;
    ev_timer arrival_timer;
    struct ue_slot slots[UES_AT_ONCE];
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
    client->pace = pace_start(client->request->speed, 0);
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

static void free_slot(struct ue_slot *slot)
{
    struct client *client = slot->client;
    ev_timer_stop(client->host.loop, &slot->timer);
    peer_session_free(slot->peer);
    slot->peer = NULL;
    client->connected--;
}

static void interrupt(struct client *client, const char *reason)
{
    ev_timer_stop(client->host.loop, &client->arrival_timer);
    for (struct ue_slot *slot = client->slots; slot < client->slots + UES_AT_ONCE; slot++) {
        if (slot->peer) {
            peer_session_stop(slot->peer);
            free_slot(slot);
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
static void attend(struct ue_slot *slot, const struct notice *notice)
{
    struct client *client = slot->client;
    client->playback.world->now = pace_now(client->pace);
    const uint64_t next = peer_session_attend(slot->peer, notice);
    if (slot->peer->state != PEER_WAITING) {
        pace_wake(client->pace, client->host.loop, &slot->timer, next);
    }
    if (slot->peer->state == PEER_OVER) {
        free_slot(slot);
        pace_wake(client->pace, client->host.loop, &client->arrival_timer, 0);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct ue_slot *slot = watcher->data;
    if (slot->peer->state == PEER_WAITING) {
        peer_session_blame(slot->peer,
                           "stalled: it answers, but has sent no 'enter' to put the UE in a cell");
    }
    attend(slot, NULL);
}

static void on_notice(void *context, const struct notice *notice)
{
    attend(context, notice);
}

static void on_broken(void *context, enum breakage breakage, const char *reason)
{
    struct ue_slot *slot = context;
    struct client *client = slot->client;
    if (breakage == BREAKAGE_UNREACHABLE) {
        error_set(&client->interruption, STATUS_ENVIRONMENT,
                  "emsim: cannot connect to %s: %s; start the network's side first",
                  slot->peer->channel->peer_name, reason);
        interrupt(client, "the peer could not be reached");
        return;
    }
    peer_session_blame(slot->peer, reason);
    attend(slot, NULL);
}

static void connect_next_ue(struct client *client)
{
    struct ue_slot *slot = client->slots;
    while (slot->peer) {
        slot++;
    }
    struct channel *channel = client->host.endpoint->connect(client->host.endpoint);
    channel->user = (struct channel_user){on_notice, on_broken, slot};
    const struct hello hello = {.ue = ++client->arrived, .speed = client->request->speed};
    slot->client = client;
    slot->peer = peer_session_new(&client->playback, &client->script, channel, &hello);
    /* The wait for `enter`. It is longer than the channel's, which reports a silent peer better. */
    ev_timer_init(&slot->timer, on_due, 3.0 * (double)client->request->timeout_ms / SECOND, 0);
    slot->timer.data = slot;
    ev_timer_start(client->host.loop, &slot->timer);
    client->connected++;
}

/* Starts the next run when the last is over, and each UE when its time has come. */
static void on_arrival(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)events;
    struct client *client = watcher->data;
    if (client->scenario && client->arrived == client->scenario->ue_count && !client->connected) {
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
    while (client->arrived < client->scenario->ue_count && client->connected < UES_AT_ONCE) {
        if (client->arrivals[client->arrived] > client->playback.world->now) {
            pace_wake(client->pace, loop, watcher, client->arrivals[client->arrived]);
            return;
        }
        connect_next_ue(client);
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
        ev_timer_init(&client->arrival_timer, on_arrival, 0, 0);
        client->arrival_timer.data = client;
        ev_timer_start(client->host.loop, &client->arrival_timer);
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
