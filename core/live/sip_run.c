#include "core/live/sip_run.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/base/warn.h"
#include "core/engine/link.h"
#include "core/live/sequence.h"
#include "core/live/sip_guard.h"

enum {
    DATAGRAM_MAX = 65535,
    /* So many events at one instant mean that it would never end. */
    EVENTS_AT_ONCE = 10000
};

/* One UE and its socket, which is connected and so hears the P-CSCF alone. */
struct sip_ue {
    struct sip_host *host;
    struct player *player; /* NULL before it arrives and after it leaves */
    ev_io reader;
    ev_timer timer;
    struct text held; /* a request that waits until the UE has answered its paging */
    bool through;     /* with its steps; it stays until its call is over */
};

struct sip_host {
    struct sequence runs;
    struct endpoint endpoint;
    struct socket_address pcscf;
    bool warned;
    bool told_of_failure;
    struct sip_ue *ues;
    uint8_t datagram[DATAGRAM_MAX];
};

/* To SIP it is a lost datagram, which its timers deal with. */
static void note_failure(struct sip_host *host)
{
    if (errno != EAGAIN && errno != EINTR && !host->told_of_failure) {
        host->told_of_failure = true;
        warn_at("emsim", "SIP does not reach %s: %s", host->endpoint.name, strerror(errno));
    }
}

static void send_datagram(void *context, struct ue_instance *instance, struct bytes text)
{
    struct sip_host *host = context;
    sip_warn_once(&host->warned, &host->pcscf, text);
    if (send(host->ues[instance->index].reader.fd, text.data, text.length, 0) < 0) {
        note_failure(host);
    }
}

static void pass_to_ue(struct sip_ue *ue, struct bytes text, bool wlan)
{
    struct ue_instance *instance = ue->player->instance;
    const uint32_t cell = ue_status(&instance_handset(instance)->ue).last_cell->index;
    link_send(ue->host->runs.playback.world, instance,
              &(struct signal){.kind = SIGNAL_SIP,
                               .from = {NODE_PCSCF, cell},
                               .to = {NODE_UE, cell},
                               .reference = wlan ? OVER_WLAN : 0,
                               .payload = text});
}

/* A UE has one socket for both its bindings, so the access is that of the one in use. */
static void receive(struct sip_ue *ue, struct bytes text)
{
    struct ue_instance *instance = ue->player->instance;
    const struct ims_binding *binding = handset_binding_in_use(instance_handset(instance));
    const struct ue_status status = ue_status(&instance_handset(instance)->ue);
    if (binding->wlan || !binding->address || status.connected ||
        strcmp(sip_name(text), "INVITE") != 0) {
        pass_to_ue(ue, text, binding->wlan);
        return;
    }
    const struct media_request data = {binding->address};
    text_clear(&ue->held);
    text_add_format(&ue->held, "%.*s", (int)text.length, (const char *)text.data);
    link_send(ue->host->runs.playback.world, instance,
              &(struct signal){.kind = SIGNAL_DOWNLINK_DATA,
                               .from = {NODE_PCSCF, status.last_cell->index},
                               .to = {NODE_SERVING, status.last_cell->index},
                               .payload = AS_PAYLOAD(&data)});
}

static void leave(struct sip_ue *ue)
{
    struct sip_host *host = ue->host;
    ev_io_stop(host->runs.host.loop, &ue->reader);
    ev_timer_stop(host->runs.host.loop, &ue->timer);
    close(ue->reader.fd);
    instance_leave(host->runs.playback.world, ue->player->instance);
    player_free(ue->player);
    text_free(&ue->held);
    ue->player = NULL;
    sequence_leave(&host->runs);
}

/* Takes the events up to the present, and returns when the next is due; NO_TIME if it may leave. */
static uint64_t catch_up(struct sip_ue *ue)
{
    struct world *world = ue->host->runs.playback.world;
    struct ue_instance *instance = ue->player->instance;
    uint64_t next = world->now;
    for (unsigned events = 0; next <= world->now && events < EVENTS_AT_ONCE; events++) {
        if (instance_next(world, instance) <= world->now) {
            instance_advance(world, instance);
        }
        if (ue->held.length > 0 && ue_status(&instance_handset(instance)->ue).connected &&
            !instance->flights) {
            pass_to_ue(ue, (struct bytes){(const uint8_t *)ue->held.data, ue->held.length}, false);
            text_clear(&ue->held);
        }
        next = ue->through ? NO_TIME : player_resume(ue->player);
        if (next == NO_TIME && !ue->through) {
            /* Nobody is left with a line that stays open. */
            ue->through = true;
            instance_order(world, instance, &(struct order){ORDER_HANG_UP});
        }
        if (ue->through && (instance->flights || sip_busy(&instance_handset(instance)->sip))) {
            next = instance_next(world, instance);
        }
    }
    return next;
}

static void attend(struct sip_ue *ue)
{
    struct sip_host *host = ue->host;
    const uint64_t next = catch_up(ue);
    pace_wake(host->runs.pace, host->runs.host.loop, &ue->timer, next);
    if (next == NO_TIME) {
        leave(ue);
    }
}

static void on_due(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct sip_ue *ue = watcher->data;
    ue->host->runs.playback.world->now = pace_now(ue->host->runs.pace);
    attend(ue);
}

static void on_readable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)loop;
    (void)events;
    struct sip_ue *ue = watcher->data;
    struct sip_host *host = ue->host;
    const ssize_t length = recv(watcher->fd, host->datagram, sizeof host->datagram, 0);
    if (length < 0) {
        note_failure(host);
        return;
    }
    const struct bytes text = sip_without_keepalive((struct bytes){host->datagram, (size_t)length});
    host->runs.playback.world->now = pace_now(host->runs.pace);
    if (text.length > 0) {
        receive(ue, text);
    }
    attend(ue);
}

static struct ue_instance *reach(void *context, uint32_t tag)
{
    struct sip_host *host = context;
    struct sip_ue *ue = &host->ues[tag];
    if (!ue->player) {
        return NULL;
    }
    pace_wake(host->runs.pace, host->runs.host.loop, &ue->timer, 0);
    return ue->player->instance;
}

/* -1, with errno set, if there is none. */
static int open_socket(struct sip_host *host, struct socket_address *own)
{
    const int fd =
        socket(host->pcscf.storage.ss_family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    *own = (struct socket_address){.length = sizeof own->storage};
    if (fd >= 0 && (connect(fd, address_raw(&host->pcscf), host->pcscf.length) != 0 ||
                    getsockname(fd, address_raw(own), &own->length) != 0)) {
        const int failure = errno;
        close(fd);
        errno = failure;
        return -1;
    }
    return fd;
}

static void admit(void *context, uint32_t index)
{
    struct sip_host *host = context;
    struct sip_ue *ue = &host->ues[index];
    struct world_hooks *hooks = &host->runs.playback.world->hooks;
    struct socket_address own;
    const int fd = open_socket(host, &own);
    if (fd < 0) {
        error_set(&host->runs.interruption, STATUS_ENVIRONMENT,
                  "emsim: cannot open a UDP socket to %s for UE %u: %s", host->endpoint.name,
                  index + 1, strerror(errno));
        sequence_interrupt(&host->runs, "a UE got no socket");
        return;
    }
    hooks->reach = reach;
    hooks->send_sip = send_datagram;
    hooks->context = host;
    *ue = (struct sip_ue){host, player_new(&host->runs.playback, index)};
    struct outside_sip *outside = &instance_handset(ue->player->instance)->outside;
    char name[ADDRESS_NAME_SIZE];
    address_name(&own, name);
    snprintf(outside->host, sizeof outside->host, "%.*s", (int)(strrchr(name, ':') - name), name);
    snprintf(outside->pcscf, sizeof outside->pcscf, "%s", host->endpoint.name);
    outside->port = address_port(&own);
    outside->salt = sip_fresh_salt(host->runs.next_entry);
    ev_io_init(&ue->reader, on_readable, fd, EV_READ);
    ev_timer_init(&ue->timer, on_due, 0, 0);
    ue->reader.data = ue->timer.data = ue;
    ev_io_start(host->runs.host.loop, &ue->reader);
    ev_timer_start(host->runs.host.loop, &ue->timer);
}

static const struct scenario *begin_run(void *context)
{
    struct sip_host *host = context;
    host->ues = memory_new(host->runs.scenario->ue_count, sizeof *host->ues);
    return host->runs.scenario;
}

static void end_run(void *context)
{
    free(((struct sip_host *)context)->ues);
}

static void halt(void *context)
{
    struct sip_host *host = context;
    for (uint32_t i = 0; i < host->runs.arrived; i++) {
        if (host->ues[i].player) {
            sip_hang_up_now(host->runs.playback.world, host->ues[i].player->instance, send_datagram,
                            host);
            leave(&host->ues[i]);
        }
    }
}

static void close_endpoint(struct endpoint *endpoint)
{
    (void)endpoint; /* it is a part of the host, and each UE closes its own socket */
}

static struct endpoint *open_endpoint(const struct endpoint_request *request, struct error *error)
{
    struct sip_host *host = ((struct sequence *)request->context)->context;
    const struct address_syntax syntax = {
        "--sip takes HOST:PORT, such as 127.0.0.1:5060 or [::1]:5060"};
    if (!address_resolve(request->address, syntax, &host->pcscf, error)) {
        return NULL;
    }
    host->endpoint.close = close_endpoint;
    address_name(&host->pcscf, host->endpoint.name);
    return &host->endpoint;
}

/* An answer would be for the simulated P-CSCF, which has no part in the run. */
static bool check_steps(const struct suite *suite, struct error *error)
{
    bool sound = true;
    for (size_t i = 0; sound && i < suite->count; i++) {
        struct scenario *scenario = suite_scenario(suite, i);
        for (size_t j = 0; sound && j < scenario->step_count; j++) {
            const struct step *step = &scenario->steps[j];
            if (step->kind == STEP_SIP_ANSWER) {
                sound = error_set(error, STATUS_BAD_INPUT,
                                  "%s:%u:%u: with --sip the outside P-CSCF answers; remove '%s'",
                                  suite_path(suite, i), step->line, step->column, step->text);
            }
        }
        scenario_free(scenario);
    }
    return sound;
}

bool sip_run(const struct suite *suite, const char *address, const struct output_request *request,
             enum status *status, struct error *error)
{
    static const struct link_protocol udp = {open_endpoint};
    static const struct sequence_client ues = {begin_run, admit, halt, end_run, LIVE_UES_MAX};
    struct sip_host *host = memory_new(1, sizeof *host);
    host->runs = (struct sequence){suite, &ues, host};
    const bool done =
        check_steps(suite, error) &&
        sequence_run(&host->runs, &(struct live_request){&udp, address}, request, status, error);
    free(host);
    return done;
}
