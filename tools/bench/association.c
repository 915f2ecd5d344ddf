/* Many UEs on one S1AP association, beside a bare echo. Each has a second process as its peer. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/ran/base_station.h"
#include "core/ran/core_server.h"
#include "tools/bench/bench.h"
#include "tools/bench/trial.h"

enum {
    UES = 10000,
    MESSAGES_A_UE = 11, /* eight of the attach, and three of the release */
    MESSAGE_SIZE = 64,
    ROUNDS = 3,
    TIMEOUT_MS = 60000
};

static const char port_line[] = "over UDP port ";

/* Starts `serve` in a child, and returns the UDP port that it prints; 0 if it prints none. */
static uint16_t start_peer(bool (*serve)(struct error *error))
{
    int ends[2];
    if (pipe(ends) != 0) {
        return 0;
    }
    if (fork() == 0) {
        struct error error = {0};
        const bool done = dup2(ends[1], STDOUT_FILENO) >= 0 && serve(&error);
        fputs(error.text, stderr);
        _exit(!done);
    }
    close(ends[1]);
    FILE *output = fdopen(ends[0], "r"); /* left open, for what the peer prints at its end */
    for (char line[128]; output && fgets(line, sizeof line, output);) {
        if (strncmp(line, port_line, strlen(port_line)) == 0) {
            return (uint16_t)strtoul(line + strlen(port_line), NULL, 10);
        }
    }
    return 0;
}

static bool peer_passed(struct error *error)
{
    int status = 1;
    return (wait(&status) > 0 && status == 0) ||
           error_set(error, STATUS_FAILED, "the peer did not get all that was sent");
}

/* `port` is the core's, or 0 to be the core. */
static bool play(uint16_t port, struct error *error)
{
    char path[] = "association.yaml";
    char count[32];
    snprintf(count, sizeof count, "ue.count=%d", UES);
    const struct selection selection = {.paths = (char *[]){path},
                                        .path_count = 1,
                                        .overrides = {(const char *[]){count}, 1},
                                        .shard_count = 1};
    const struct ran_request ran = {
        {.address = "s1ap://127.0.0.1", .timeout_ms = TIMEOUT_MS, .speed = 1, .peers = 1},
        SYSTEM_EPS,
        {true, 0, port}};
    const struct output_request request = {.trace_path = port ? trial_database : "core.db",
                                           .detail = TRACE_SUMMARY};
    struct suite suite = {0};
    enum status status = STATUS_PASSED;
    const bool done =
        suite_load(&suite, &selection, error) &&
        (port ? base_station_run : core_server_run)(&suite, &ran, &request, &status, error);
    suite_free(&suite);
    return done && (status == STATUS_PASSED || error_set(error, status, "a UE did not attach"));
}

static bool serve_core(struct error *error)
{
    return freopen("/dev/null", "w", stderr) && play(0, error);
}

static bool attach_all(const struct trial *trial, struct error *error)
{
    if (!trial_write_workload(trial->workload, error)) {
        return false;
    }
    const uint16_t port = start_peer(serve_core);
    return (port ? play(port, error) : error_set(error, STATUS_ENVIRONMENT, "no core started")) &&
           peer_passed(error);
}

static struct echo {
    struct sctp_endpoint *endpoint;
    struct association *association;
    uint64_t unsent;
    uint64_t unanswered;
} echo;

static void send_next(void)
{
    static const uint8_t message[MESSAGE_SIZE];
    association_send(echo.association, (uint32_t)echo.unsent--, BYTES_OF(message));
}

/* As many are under way as there are UEs. */
static void on_up(void *context)
{
    (void)context;
    for (int i = 0; i < UES; i++) {
        send_next();
    }
}

static void on_down(void *context, const char *reason)
{
    (void)context;
    (void)reason;
    sctp_endpoint_close(echo.endpoint);
}

static void on_answer(void *context, struct bytes message)
{
    (void)message;
    if (echo.unsent > 0) {
        send_next();
    }
    if (--echo.unanswered == 0) {
        association_close(echo.association);
        on_down(context, NULL);
    }
}

static void send_back(void *context, struct bytes message)
{
    association_send(context, (uint32_t)++echo.unsent, message);
}

static void on_accept(void *context, struct association *association)
{
    (void)context;
    association_set_user(association,
                         (struct association_user){NULL, send_back, on_down, association});
}

/* `port` is the server's, or 0 to be the server. */
static bool run_echo(uint16_t port, struct error *error)
{
    struct sctp_request request = {.loop = ev_loop_new(EVFLAG_NOENV),
                                   .udp = {true, 0, port},
                                   .timeout_seconds = TIMEOUT_MS / 1000.0,
                                   .accept = port ? NULL : on_accept};
    if (!address_resolve(":36412", (struct address_syntax){0}, &request.address, error)) {
        return false;
    }
    echo.endpoint = sctp_endpoint_open(&request, error);
    if (!echo.endpoint) {
        return false;
    }
    if (port) {
        echo.association = sctp_endpoint_connect(
            echo.endpoint, (struct association_user){on_up, on_answer, on_down});
    } else {
        printf("%s%u\n", port_line, sctp_endpoint_bound(echo.endpoint)->udp.local_port);
        fflush(stdout);
    }
    ev_run(request.loop, 0);
    return echo.unanswered == 0 || error_set(error, STATUS_FAILED, "the echo lost messages");
}

static bool serve_echo(struct error *error)
{
    return run_echo(0, error);
}

static bool echo_all(const struct trial *trial, struct error *error)
{
    const uint16_t port = start_peer(serve_echo);
    echo.unsent = echo.unanswered = trial->count / 2;
    return (port ? run_echo(port, error)
                 : error_set(error, STATUS_ENVIRONMENT, "no echo started")) &&
           peer_passed(error);
}

enum status bench_association(void)
{
    const struct trial trials[] = {{attach_all, UES, "association.yaml"},
                                   {echo_all, (uint64_t)UES * MESSAGES_A_UE}};
    struct cost costs[COUNT_OF(trials)];
    if (!trials_measure(trials, COUNT_OF(trials), ROUNDS, costs)) {
        return STATUS_ENVIRONMENT;
    }
    return figure_print(
               (struct target){"10,000 UEs on an association, times an echo", AT_MOST, 3, 2},
               costs[0].seconds / costs[1].seconds,
               "%.2f s, CPU %.2f; %" PRIu64 " messages echo in %.2f s, CPU %.2f", costs[0].seconds,
               costs[0].cpu_seconds, trials[1].count, costs[1].seconds, costs[1].cpu_seconds)
               ? STATUS_PASSED
               : STATUS_FAILED;
}
