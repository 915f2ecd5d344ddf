#include "core/ran/core_server.h"

#include <stdio.h>

#include "core/live/server.h"
#include "core/ran/served_station.h"

static void stop(void *context)
{
    struct served_core *core = context;
    while (!LIST_EMPTY(&core->stations)) {
        served_station_stop(LIST_FIRST(&core->stations));
    }
    user_plane_close(core->user_plane);
    core->user_plane = NULL;
    host_stop(&core->host);
    if (core->network) {
        shared_network_free(core->network); /* its timers hold the loop */
        core->network = NULL;
    }
}

static void on_departure(struct served_core *core)
{
    const uint64_t peers = core->request->live.peers;
    if (peers && core->ended >= peers) {
        stop(core);
    }
}

static void on_accept(void *context, struct association *association)
{
    served_station_accept(context, association);
}

static bool open_user_plane(struct served_core *core, const struct socket_address *bound,
                            struct error *error)
{
    if (bound->storage.ss_family != AF_INET) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: --user-plane needs an IPv4 address in --listen, for its tunnels");
    }
    const struct user_plane_request request = {core->host.loop, core->request->system, true,
                                               core->address,   served_core_take_sip,  core};
    core->user_plane = user_plane_open(&request, error);
    return core->user_plane != NULL;
}

static struct endpoint *open_endpoint(const struct endpoint_request *request, struct error *error)
{
    struct served_core *core = request->context;
    struct endpoint *endpoint = ran_endpoint_open(request, core->request, on_accept, error);
    if (!endpoint) {
        return NULL;
    }
    const struct socket_address *bound =
        &sctp_endpoint_bound(((struct ran_endpoint *)endpoint)->sctp)->address;
    core->address = address_ipv4(bound);
    if (core->request->user_plane && !open_user_plane(core, bound, error)) {
        endpoint->close(endpoint);
        return NULL;
    }
    return endpoint;
}

static void announce(const struct served_core *core)
{
    FILE *stream = core->host.outputs.results.stream;
    const struct sctp_udp *udp = &sctp_endpoint_bound(ran_endpoint_sctp(&core->host))->udp;
    fprintf(stream, "listening on %s\n", core->host.endpoint->name);
    if (udp->used) {
        fprintf(stream, "over UDP port %u\n", udp->local_port);
    }
    fflush(stream);
}

static bool has_expectations(const struct scenario *scenario)
{
    bool found = false;
    for (size_t i = 0; i < scenario->step_count; i++) {
        found |= scenario->steps[i].kind == STEP_EXPECT;
    }
    return found;
}

bool core_server_run(const struct suite *suite, const struct ran_request *ran,
                     const struct output_request *request, enum status *status, struct error *error)
{
    static const struct link_protocol protocol = {open_endpoint};
    struct served_core core = {.request = ran, .on_departure = on_departure};
    struct live_request live = ran->live;
    live.protocol = &protocol;
    if (suite->count != 1) {
        return error_set(error, STATUS_BAD_INPUT,
                         "%s: it has %zu runs, and base stations meet one network; use --set to "
                         "leave one",
                         suite_path(suite, 0), suite->count);
    }
    if (!ran_check_suite(suite, ran, error) ||
        !host_open(&core.host, suite, &live, request, (struct host_client){NULL, stop, &core},
                   error)) {
        user_plane_close(core.user_plane);
        return false;
    }
    if (core.user_plane) {
        user_plane_start(core.user_plane);
    }
    core.scenario = suite_scenario(suite, 0);
    core.network = shared_network_new(core.scenario, core.host.loop);
    shared_network_set_speed(core.network, live.speed);
    announce(&core);
    ev_run(core.host.loop, 0);
    const bool in_vain = core.ues == 0 && has_expectations(core.scenario);
    scenario_free(core.scenario);
    return server_close(&core.host, core.ended, live.peers, in_vain, request->strict, status,
                        error);
}
