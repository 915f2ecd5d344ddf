/*
 * What a peer sends on the live link, through the channel and into the nodes. The first octet picks
 * the side, the system and the steps; as a digit it is 0 to 2 for a UE's lines and 3 to 5 for a
 * network's, and 6 more for the scenario with faults. Each line takes a second.
 */
#include <ev.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "core/live/line.h"
#include "core/live/line_channel.h"
#include "core/live/peer_session.h"
#include "tests/fuzz/fuzz.h"

enum {
    INPUT_MAX = 1 << 16, /* it must fit the socket's buffer */
    VARIANTS = 4 * SYSTEM_COUNT
};

static const char yaml[] =
    "matrix: {system: [gprs, eps, 5gs]}\n"
    "network: {ciphering: 0}\n"
    "cells: {a: {}, b: {area: 2, node: 2}, c: {system: eps, area: 3, cs: true}}\n"
    "wlan: {available: true}\n"
    "ue: {count: 2}\n"
    "cases:\n"
    "  - steps: [power_on, settle, {dial: '112'}, {expect: {call: {outcome: connected}}},\n"
    "            {move_to: b}, {wait: 20s}, hang_up]\n"
    "  - steps: [{duplicate: {message: ATTACH REQUEST}}, {corrupt: {message: INVITE}},\n"
    "            {set: {timers.T3410: 5s}}, remove_usim, power_on, {dial: '112'},\n"
    "            {expect: {session: {emergency: true}}}, {wait: 20s}]\n";

struct trial {
    struct playback playback;
    struct script script;
    struct channel *channel;
    struct peer_session *peer;
    enum direction incoming;
};

static void check_record(void *context, uint64_t seq, const struct record *record)
{
    (void)context;
    (void)seq;
    if (record->kind == RECORD_MESSAGE) {
        REQUIRE(record->message.name && record->message.fields);
        fuzz_check_fields(record->message.fields);
    }
}

/* What we would write of a notice reads back as the same. */
static void check_written(const struct notice *notice, enum direction direction)
{
    struct text first = {0};
    struct text scratch = {0};
    struct text second = {0};
    struct notice again;
    line_write(notice, direction, &first);
    REQUIRE(first.length > 0 && first.length <= LINE_LENGTH_MAX);
    text_add(&scratch, first.data);
    REQUIRE(line_read(scratch.data, scratch.length - 1, direction, &again, &second) == LINE_NOTICE);
    line_write(&again, direction, &second);
    REQUIRE(notice->kind == NOTICE_FAIL || strcmp(first.data, second.data) == 0);
    text_free(&first);
    text_free(&scratch);
    text_free(&second);
}

static void finish(struct trial *trial)
{
    if (trial->peer) {
        peer_session_free(trial->peer);
    } else {
        trial->channel->close(trial->channel);
    }
}

static void on_notice(void *context, const struct notice *notice)
{
    struct trial *trial = context;
    check_written(notice, trial->incoming);
    if (!trial->peer) {
        struct hello hello = notice->hello;
        hello.ue %= trial->script.scenario.ue_count + 1;
        trial->peer = peer_session_new(&trial->playback, &trial->script, trial->channel, &hello);
        notice = NULL;
    }
    struct world *world = trial->playback.world;
    const uint64_t next_line_ms = world->now + SECOND;
    for (uint64_t due = peer_session_attend(trial->peer, notice); due < next_line_ms;) {
        REQUIRE(due > world->now);
        world->now = due;
        due = peer_session_attend(trial->peer, NULL);
    }
    world->now = next_line_ms;
    if (trial->peer->state == PEER_OVER) {
        finish(trial);
    }
}

static void on_broken(void *context, enum breakage breakage, const char *reason)
{
    (void)breakage;
    struct trial *trial = context;
    REQUIRE(*reason);
    if (trial->peer) {
        peer_session_blame(trial->peer, reason);
        REQUIRE(trial->playback.judge.reason.length > 0);
    }
    finish(trial);
}

static void on_accept(void *context, struct channel *channel)
{
    struct trial *trial = context;
    trial->channel = channel;
    channel->user = (struct channel_user){on_notice, on_broken, trial};
}

static const struct scenario *scenario_of(unsigned variant)
{
    static struct scenario_file *file;
    static struct scenario *runs[2 * SYSTEM_COUNT];
    struct error error;
    if (!file) {
        file = scenario_file_parse("live.yaml", (struct bytes){(const uint8_t *)yaml, strlen(yaml)},
                                   (struct overrides){0}, &error);
    }
    if (!file) {
        fuzz_fail(__FILE__, __LINE__, error.text);
    }
    const unsigned run = variant % SYSTEM_COUNT * 2 + variant / (2 * SYSTEM_COUNT);
    runs[run] = runs[run] ? runs[run] : scenario_new(file, run);
    return runs[run];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0 || size > INPUT_MAX) {
        return 0;
    }
    const unsigned variant = data[0] % VARIANTS;
    const bool serving = variant / SYSTEM_COUNT % 2 == 0;
    struct trial trial = {.incoming = serving ? UPLINK : DOWNLINK};
    script_init(&trial.script, scenario_of(variant), serving ? SIDE_NETWORK : SIDE_UE);
    trial.script.explained = true;
    playback_init(&trial.playback, &trial.script.scenario,
                  (struct record_sink){UINT32_MAX, true, check_record, NULL});
    int ends[2];
    REQUIRE(socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends) == 0);
    REQUIRE(write(ends[1], data + 1, size - 1) == (ssize_t)size - 1);
    shutdown(ends[1], SHUT_WR);
    const struct endpoint_request request = {.loop = ev_loop_new(EVFLAG_NOENV),
                                             .timeout_seconds = 60,
                                             .accept = serving ? on_accept : NULL};
    on_accept(&trial, line_channel_new(&request, ends[0], 0));
    if (!serving) {
        trial.peer =
            peer_session_new(&trial.playback, &trial.script, trial.channel, &(struct hello){0});
    }
    ev_run(request.loop, 0);
    ev_loop_destroy(request.loop);
    close(ends[1]);
    playback_free(&trial.playback);
    script_free(&trial.script);
    return 0;
}
