#include "core/live/client.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/live/sequence.h"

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
    struct sequence runs;
    const struct live_request *request;
    struct script script;
    struct ue_slot slots[UES_AT_ONCE];
};

static const struct scenario *begin_run(void *context)
{
    struct client *client = context;
    script_init(&client->script, client->runs.scenario, SIDE_UE);
    return &client->script.scenario;
}

static void end_run(void *context)
{
    script_free(&((struct client *)context)->script);
}

static void free_slot(struct ue_slot *slot)
{
    struct client *client = slot->client;
    ev_timer_stop(client->runs.host.loop, &slot->timer);
    peer_session_free(slot->peer);
    slot->peer = NULL;
    sequence_leave(&client->runs);
}

static void halt(void *context)
{
    struct client *client = context;
    for (struct ue_slot *slot = client->slots; slot < client->slots + UES_AT_ONCE; slot++) {
        if (slot->peer) {
            peer_session_stop(slot->peer);
            free_slot(slot);
        }
    }
}

/* Takes what was due, and then the notice, if there is one. */
static void attend(struct ue_slot *slot, const struct notice *notice)
{
    struct client *client = slot->client;
    client->runs.playback.world->now = pace_now(client->runs.pace);
    const uint64_t next = peer_session_attend(slot->peer, notice);
    if (slot->peer->state != PEER_WAITING) {
        pace_wake(client->runs.pace, client->runs.host.loop, &slot->timer, next);
    }
    if (slot->peer->state == PEER_OVER) {
        free_slot(slot);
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
        error_set(&client->runs.interruption, STATUS_ENVIRONMENT,
                  "emsim: cannot connect to %s: %s; start the network's side first",
                  slot->peer->channel->peer_name, reason);
        sequence_interrupt(&client->runs, "the peer could not be reached");
        return;
    }
    peer_session_blame(slot->peer, reason);
    attend(slot, NULL);
}

static void connect_ue(void *context, uint32_t index)
{
    struct client *client = context;
    struct ue_slot *slot = client->slots;
    while (slot->peer) {
        slot++;
    }
    struct channel *channel = client->runs.host.endpoint->connect(client->runs.host.endpoint);
    channel->user = (struct channel_user){on_notice, on_broken, slot};
    const struct hello hello = {.ue = index + 1, .speed = client->request->speed};
    slot->client = client;
    slot->peer = peer_session_new(&client->runs.playback, &client->script, channel, &hello);
    /* The wait for `enter`. It is longer than the channel's, which reports a silent peer better. */
    ev_timer_init(&slot->timer, on_due, 3.0 * (double)client->request->timeout_ms / SECOND, 0);
    slot->timer.data = slot;
    ev_timer_start(client->runs.host.loop, &slot->timer);
}

bool client_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error)
{
    static const struct sequence_client ues = {begin_run, connect_ue, halt, end_run, UES_AT_ONCE};
    struct client *client = memory_new(1, sizeof *client);
    client->runs = (struct sequence){suite, &ues, client};
    client->request = live;
    const bool done = sequence_run(&client->runs, live, request, status, error);
    free(client);
    return done;
}
