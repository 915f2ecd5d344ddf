#include "core/live/server.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/queue.h>

#include "core/base/memory.h"
#include "core/base/warn.h"
#include "core/live/held_run.h"
#include "core/live/served_run.h"

enum {
    CONNECTIONS_MAX = 256,
    BACKLOG_MAX = 16 << 20, /* of one connection's trace */
    ADDRESSES_A_RUN = 16,
    MAPPED_FROM = 128 << 10
};

/* One connection. A trace takes one run at a time, so its rows wait here until it ends. */
struct served_link {
    LIST_ENTRY(served_link) siblings;
    struct server *server;
    struct channel *channel;
    ev_timer timer;

    struct scenario *scenario;      /* NULL until its hello, as `peer` is */
    struct shared_network *network; /* NULL: it owns its world and scenario */
    struct script script;
    struct playback playback;
    struct peer_session *peer;
    struct pace pace;
    struct held_run run;
};

struct server {
    struct host host;
    const struct suite *suite;
    struct served_run *served_runs; /* NULL once it has stopped */
    bool one_network;
    bool has_expectations;
    LIST_HEAD(, served_link) links;
    uint32_t connections;
    uint64_t begun; /* counts runs, as `ended` does */
    uint64_t ended;
    uint64_t peers;
};

static void begin_run(struct served_link *link, size_t entry, const struct hello *hello)
{
    struct server *server = link->server;
    link->scenario =
        link->network ? server->served_runs[entry].scenario : suite_scenario(server->suite, entry);
    struct script *script = &link->script;
    script_init(script, link->scenario, SIDE_NETWORK);
    if (hello->ue > script->scenario.ue_count) {
        script->scenario.ue_count = hello->ue;
    }
    const uint64_t position = server->begun++;
    const struct record_sink sink =
        held_run_begin(&link->run, &server->host.outputs, link->scenario, position);
    if (link->network) {
        shared_network_provision(link->network, hello->ue);
        playback_init_in(&link->playback, shared_network_world(link->network), &script->scenario,
                         sink);
        link->pace = shared_network_pace(link->network);
        link->playback.world->now = pace_now(link->pace);
    } else {
        playback_init(&link->playback, &script->scenario, sink);
        link->playback.world->gateway.addresses_given = (uint32_t)(position * ADDRESSES_A_RUN);
        link->pace = pace_start(hello->speed, 0);
    }
}

static void end_link(struct served_link *link, const char *interruption)
{
    struct server *server = link->server;
    char peer_name[PEER_NAME_SIZE];
    snprintf(peer_name, sizeof peer_name, "%s", link->channel->peer_name);
    if (link->peer) {
        peer_session_free(link->peer);
    } else {
        link->channel->close(link->channel);
    }
    if (link->scenario) {
        held_run_store(&link->run, &server->host.outputs, &link->playback, peer_name, interruption);
        server->ended++;
        playback_free(&link->playback);
        script_free(&link->script);
        if (!link->network) {
            scenario_free(link->scenario);
        }
    }
    ev_timer_stop(server->host.loop, &link->timer);
    LIST_REMOVE(link, siblings);
    server->connections--;
    free(link);
}

static void on_stop(void *context)
{
    struct server *server = context;
    host_stop(&server->host);
    for (struct served_link *link = LIST_FIRST(&server->links), *next = NULL; link; link = next) {
        next = LIST_NEXT(link, siblings);
        const bool judged = !link->peer || peer_session_stop(link->peer);
        end_link(link, judged ? NULL : "the server stopped before the steps were through");
    }
    if (server->served_runs) {
        served_runs_free(server->served_runs,
                         server->suite->count); /* their timers hold the loop */
        server->served_runs = NULL;
    }
}

static void finish(struct served_link *link)
{
    struct server *server = link->server;
    end_link(link, NULL);
    if (server->peers && server->ended >= server->peers) {
        on_stop(server);
    }
}

/* A peer that never got as far as its steps still gets its run and its verdict. */
static void turn_away(struct served_link *link, const char *what)
{
    struct text reason = {0};
    text_add_format(&reason, "the peer %s %s", link->channel->peer_name, what);
    begin_run(link, 0, &(struct hello){0});
    judge_fail(&link->playback.judge, NULL, text_string(&reason));
    link->channel->send(link->channel,
                        &(struct notice){NOTICE_FAIL, .reason = text_string(&reason)});
    text_free(&reason);
    finish(link);
}

static void attend(struct served_link *link, const struct notice *notice)
{
    link->playback.world->now = pace_now(link->pace);
    const uint64_t next = peer_session_attend(link->peer, notice);
    pace_wake(link->pace, link->server->host.loop, &link->timer, next);
    if (link->peer->state != PEER_OVER && held_run_size(&link->run) > BACKLOG_MAX) {
        peer_session_blame(link->peer, "went over the limit of 16 MiB of trace on a connection");
    }
    if (link->peer->state == PEER_OVER) {
        finish(link);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    attend(watcher->data, NULL);
}

/* False if the UE has been turned away. */
static bool choose_network(struct served_link *link, size_t entry, uint32_t speed)
{
    struct server *server = link->server;
    struct served_run *run = &server->served_runs[entry];
    if (!run->network) {
        run->scenario = suite_scenario(server->suite, entry);
        run->network = shared_network_new(run->scenario, server->host.loop);
    }
    if (shared_network_set_speed(run->network, speed)) {
        link->network = run->network;
        return true;
    }
    struct text what = {0};
    text_add_format(&what,
                    "has speed %u, and the UEs that are connected have %u; with --one-network they "
                    "share a clock, so give them the same --speed",
                    speed ? speed : 1, shared_network_pace(run->network).speed);
    turn_away(link, text_string(&what));
    text_free(&what);
    return false;
}

static void on_notice(void *context, const struct notice *notice)
{
    struct served_link *link = context;
    const struct server *server = link->server;
    size_t entry = 0;
    if (link->peer) {
        attend(link, notice);
    } else if (notice->kind != NOTICE_HELLO) {
        turn_away(link, "gave up before its hello");
    } else if (!served_runs_choose(server->served_runs, server->suite->count, &notice->hello,
                                   &entry)) {
        turn_away(link, "fits several runs of the server's matrix or cases; say 'hello 1 "
                        "system=eps', or start the server with --set to leave one run a system");
    } else if (!server->one_network || choose_network(link, entry, notice->hello.speed)) {
        begin_run(link, entry, &notice->hello);
        link->script.explained = server->served_runs[entry].explained;
        link->peer =
            peer_session_new(&link->playback, &link->script, link->channel, &notice->hello);
        server->served_runs[entry].explained = link->script.explained;
        if (link->network) {
            peer_session_join(link->peer, link->network, &link->timer);
        }
        attend(link, NULL);
    }
}

static void on_broken(void *context, enum breakage breakage, const char *reason)
{
    struct served_link *link = context;
    if (breakage == BREAKAGE_UNUSED) {
        end_link(link, NULL); /* somebody looked whether the port is open */
    } else if (link->peer) {
        peer_session_blame(link->peer, reason);
        finish(link);
    } else {
        turn_away(link, reason);
    }
}

static void on_accept(void *context, struct channel *channel)
{
    struct server *server = context;
    if (server->connections == CONNECTIONS_MAX) {
        char reason[sizeof "the server is at its limit of 4294967295 connections"];
        snprintf(reason, sizeof reason, "the server is at its limit of %d connections",
                 CONNECTIONS_MAX);
        fprintf(stderr, "%s: refused: %s\n", channel->peer_name, reason);
        channel->send(channel, &(struct notice){NOTICE_FAIL, .reason = reason});
        channel->close(channel);
        return;
    }
    struct served_link *link = memory_new(1, sizeof *link);
    link->server = server;
    link->channel = channel;
    ev_init(&link->timer, on_due);
    link->timer.data = link;
    channel->user = (struct channel_user){on_notice, on_broken, link};
    LIST_INSERT_HEAD(&server->links, link, siblings);
    server->connections++;
}

bool server_close(struct host *host, uint64_t ended, uint64_t peers, bool in_vain, bool strict,
                  enum status *status, struct error *error)
{
    const char *shortfall = in_vain         ? "no UE came, so no expectation was judged"
                            : ended < peers ? "stopped before all the UEs of --peers had come"
                                            : NULL;
    if (!host_close(host, ended, shortfall, status, error)) {
        return false;
    }
    if (in_vain || (shortfall && strict)) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: %s", shortfall);
    }
    if (shortfall) {
        warn_at("emsim", "%s", shortfall);
    }
    return true;
}

bool server_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error)
{
    /* A high `ue=` makes a large subscriber store, whose memory should go back when it is freed. */
    mallopt(M_MMAP_THRESHOLD, MAPPED_FROM);
    struct server server = {.suite = suite, .peers = live->peers, .one_network = live->one_network};
    if (!host_open(&server.host, suite, live, request,
                   (struct host_client){on_accept, on_stop, &server}, error)) {
        return false;
    }
    server.served_runs = served_runs_new(suite);
    server.has_expectations = server.served_runs[0].has_expectations;
    FILE *stream = server.host.outputs.results.stream;
    fprintf(stream, "listening on %s\n", server.host.endpoint->name);
    fflush(stream);
    ev_run(server.host.loop, 0);
    return server_close(&server.host, server.ended, server.peers,
                        server.ended == 0 && server.has_expectations, request->strict, status,
                        error);
}
