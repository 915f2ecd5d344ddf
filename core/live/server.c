#include "core/live/server.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/queue.h>

#include "core/base/memory.h"
#include "core/base/warn.h"
#include "core/live/served_run.h"

enum {
    CONNECTIONS_MAX = 256,
    BACKLOG_MAX = 16 << 20, /* of one connection's trace */
    ADDRESSES_A_RUN = 16,
    MAPPED_FROM = 128 << 10
};

/* One connection. A trace takes one run at a time, so its rows wait here until it ends. */
struct visit {
    LIST_ENTRY(visit) link;
    struct server *server;
    struct channel *channel;
    ev_timer timer;

    struct scenario *scenario; /* NULL until its hello, as is the session */
    struct script script;
    struct playback playback;
    struct peer_session *session;
    struct pace pace;
    struct recorder recorder;
    struct text rows;
    struct text packets;
};

struct server {
    struct host host;
    const struct suite *suite;
    struct served_run *served_runs;
    LIST_HEAD(, visit) visits;
    uint32_t connections;
    uint64_t begun; /* runs, as is the next */
    uint64_t ended;
    uint64_t peers;
};

static bool hold_chunk(void *context, struct bytes chunk, struct error *error)
{
    (void)error;
    text_add_span(context, (const char *)chunk.data, chunk.length);
    return true;
}

static struct bytes held(const struct text *chunks)
{
    return (struct bytes){(const uint8_t *)text_string(chunks), chunks->length};
}

static void begin_run(struct visit *visit, size_t entry, const struct hello *hello)
{
    struct server *server = visit->server;
    const struct recorder *shared = &server->host.outputs.recorder;
    visit->recorder = (struct recorder){
        .store = store_open_relay(shared->detail, hold_chunk, &visit->rows),
        .pcap = shared->pcap ? pcap_open_relay(hold_chunk, &visit->packets) : NULL,
        .detail = shared->detail,
        .label = shared->label,
        .strict = shared->strict};
    visit->scenario = suite_scenario(server->suite, entry);
    struct script *script = &visit->script;
    script_init(script, visit->scenario, SIDE_NETWORK);
    if (hello->ue > script->scenario.ue_count) {
        script->scenario.ue_count = hello->ue;
    }
    playback_init(&visit->playback, &script->scenario,
                  recorder_begin(&visit->recorder, visit->scenario, server->begun));
    visit->playback.world->gateway.addresses_given = (uint32_t)(server->begun++ * ADDRESSES_A_RUN);
    visit->pace = pace_start(hello->speed);
}

static void store_run(struct visit *visit, const char *peer, const char *interruption)
{
    struct outputs *outputs = &visit->server->host.outputs;
    struct recorder *shared = &outputs->recorder;
    if (!interruption) {
        judge_list_unstruck(&visit->playback.judge);
    }
    const struct result result = live_result(&visit->recorder, &visit->playback, interruption);
    store_append(shared->store, held(&visit->rows), &shared->failure);
    store_flush(shared->store, &shared->failure);
    if (shared->pcap) {
        pcap_flush(visit->recorder.pcap, &visit->recorder.failure);
        pcap_begin_run(shared->pcap, result.name);
        pcap_append(shared->pcap, held(&visit->packets));
    }
    outputs_add_result(outputs, &result);
    visit->server->ended++;
    if (result.verdict == VERDICT_PASS) {
        fprintf(stderr, "%s: passed\n", peer);
    }
}

static void end_visit(struct visit *visit, const char *interruption)
{
    struct server *server = visit->server;
    char peer[PEER_NAME_SIZE];
    snprintf(peer, sizeof peer, "%s", visit->channel->peer);
    if (visit->session) {
        peer_session_free(visit->session);
    } else {
        visit->channel->close(visit->channel);
    }
    if (visit->scenario) {
        store_run(visit, peer, interruption);
        store_close(visit->recorder.store, &visit->recorder.failure);
        pcap_discard(visit->recorder.pcap);
        recorder_free(&visit->recorder);
        playback_free(&visit->playback);
        script_free(&visit->script);
        scenario_free(visit->scenario);
    }
    ev_timer_stop(server->host.loop, &visit->timer);
    LIST_REMOVE(visit, link);
    server->connections--;
    text_free(&visit->rows);
    text_free(&visit->packets);
    free(visit);
}

static void on_stop(void *context)
{
    struct server *server = context;
    host_stop(&server->host);
    for (struct visit *visit = LIST_FIRST(&server->visits), *next = NULL; visit; visit = next) {
        next = LIST_NEXT(visit, link);
        const bool judged = !visit->session || peer_session_stop(visit->session);
        end_visit(visit, judged ? NULL : "the server stopped before the steps were through");
    }
}

static void finish(struct visit *visit)
{
    struct server *server = visit->server;
    end_visit(visit, NULL);
    if (server->peers && server->ended >= server->peers) {
        on_stop(server);
    }
}

/* A peer that never got as far as a session still gets its run and its verdict. */
static void turn_away(struct visit *visit, const char *what)
{
    struct text reason = {0};
    text_add_format(&reason, "the peer %s %s", visit->channel->peer, what);
    begin_run(visit, 0, &(struct hello){0});
    judge_fail(&visit->playback.judge, NULL, text_string(&reason));
    visit->channel->send(visit->channel,
                         &(struct notice){NOTICE_FAIL, .reason = text_string(&reason)});
    text_free(&reason);
    finish(visit);
}

static void attend(struct visit *visit, const struct notice *notice)
{
    visit->playback.world->now = pace_now(visit->pace);
    const uint64_t next = peer_session_attend(visit->session, notice);
    pace_wake(visit->pace, visit->server->host.loop, &visit->timer, next);
    if (visit->session->state != PEER_OVER &&
        visit->rows.length + visit->packets.length > BACKLOG_MAX) {
        peer_session_blame(visit->session,
                           "went over the limit of 16 MiB of trace on a connection");
    }
    if (visit->session->state == PEER_OVER) {
        finish(visit);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    attend(watcher->data, NULL);
}

static void on_notice(void *context, const struct notice *notice)
{
    struct visit *visit = context;
    const struct server *server = visit->server;
    size_t entry = 0;
    if (visit->session) {
        attend(visit, notice);
    } else if (notice->kind != NOTICE_HELLO) {
        turn_away(visit, "gave up before its hello");
    } else if (!served_runs_choose(server->served_runs, server->suite->count, &notice->hello,
                                   &entry)) {
        turn_away(visit, "fits several runs of the server's matrix or cases; say 'hello 1 "
                         "system=eps', or start the server with --set to leave one run a system");
    } else {
        begin_run(visit, entry, &notice->hello);
        visit->script.explained = server->served_runs[entry].explained;
        visit->session =
            peer_session_new(&visit->playback, &visit->script, visit->channel, &notice->hello);
        server->served_runs[entry].explained = visit->script.explained;
        attend(visit, NULL);
    }
}

static void on_broken(void *context, enum breakage breakage, const char *reason)
{
    struct visit *visit = context;
    if (breakage == BREAKAGE_UNUSED) {
        end_visit(visit, NULL); /* somebody looked whether the port is open */
    } else if (visit->session) {
        peer_session_blame(visit->session, reason);
        finish(visit);
    } else {
        turn_away(visit, reason);
    }
}

static void on_accept(void *context, struct channel *channel)
{
    struct server *server = context;
    if (server->connections == CONNECTIONS_MAX) {
        char reason[sizeof "the server is at its limit of 4294967295 connections"];
        snprintf(reason, sizeof reason, "the server is at its limit of %d connections",
                 CONNECTIONS_MAX);
        fprintf(stderr, "%s: refused: %s\n", channel->peer, reason);
        channel->send(channel, &(struct notice){NOTICE_FAIL, .reason = reason});
        channel->close(channel);
        return;
    }
    struct visit *visit = memory_new(1, sizeof *visit);
    visit->server = server;
    visit->channel = channel;
    ev_init(&visit->timer, on_due);
    visit->timer.data = visit;
    channel->user = (struct channel_user){on_notice, on_broken, visit};
    LIST_INSERT_HEAD(&server->visits, visit, link);
    server->connections++;
}

/* Why the server's end is no verdict on its peers, or NULL. */
static const char *shortfall(const struct server *server)
{
    if (server->ended == 0 && server->served_runs[0].has_expectations) {
        return "no UE came, so no expectation was judged";
    }
    return server->ended < server->peers ? "stopped before all the UEs of --peers had come" : NULL;
}

bool server_run(const struct suite *suite, const struct live_request *live,
                const struct output_request *request, enum status *status, struct error *error)
{
    /* A world has room for every UE up to its own, and untouched pages should stay free. */
    mallopt(M_MMAP_THRESHOLD, MAPPED_FROM);
    struct server server = {.suite = suite, .peers = live->peers};
    if (!host_open(&server.host, suite, live, request,
                   (struct host_client){on_accept, on_stop, &server}, error)) {
        return false;
    }
    server.served_runs = served_runs_new(suite);
    FILE *stream = server.host.outputs.results.stream;
    fprintf(stream, "listening on %s\n", server.host.endpoint->name);
    fflush(stream);
    ev_run(server.host.loop, 0);
    const char *interruption = shortfall(&server);
    const bool in_vain = server.ended == 0 && server.served_runs[0].has_expectations;
    free(server.served_runs);
    if (!host_close(&server.host, server.ended, interruption, status, error)) {
        return false;
    }
    if (in_vain || (interruption && request->strict)) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: %s", interruption);
    }
    if (interruption) {
        warn_at("emsim", "%s", interruption);
    }
    return true;
}
