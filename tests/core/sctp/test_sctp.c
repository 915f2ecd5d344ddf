/* Both stacks against an echo in a child process. The kernel's is skipped where there is none. */
#include "tests/support/unit.h"

#include <ev.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/sctp/sctp.h"

enum {
    MESSAGES = 4000,
    KEYS = 5,
    LONGEST = 20000
};

static struct client {
    struct sctp_endpoint *endpoint;
    struct association *association;
    pid_t server;
    bool kills_server;
    bool was_up;
    uint32_t received;
    uint32_t next[KEYS];
    char reason[64];
} client;

static struct sctp_request request_for(bool over_udp)
{
    struct sctp_request request = {
        .loop = ev_loop_new(EVFLAG_NOENV), .udp.used = over_udp, .timeout_seconds = 30};
    struct error error;
    address_resolve(":0", (struct address_syntax){.listening = true}, &request.address, &error);
    return request;
}

static void echo(void *context, struct bytes message)
{
    association_send(context, message.data[3] % KEYS, message);
}

static void leave(void *context, const char *reason)
{
    (void)context;
    _exit(reason != NULL);
}

static void accept_echo(void *context, struct association *association)
{
    (void)context;
    association_set_user(association, (struct association_user){NULL, echo, leave, association});
}

/* Returns how to reach it. Its ports are 0 if it could not listen. */
static struct sctp_request start_echo(bool over_udp)
{
    int ends[2];
    uint16_t ports[2] = {0};
    assert_int_equal(0, pipe(ends));
    client = (struct client){.server = fork()};
    struct sctp_request request = request_for(over_udp);
    if (client.server == 0) {
        struct error error;
        request.accept = accept_echo;
        const struct sctp_endpoint *endpoint = sctp_endpoint_open(&request, &error);
        if (endpoint) {
            ports[0] = address_port(&sctp_endpoint_bound(endpoint)->address);
            ports[1] = sctp_endpoint_bound(endpoint)->udp.local_port;
        }
        alarm(120);
        _exit(write(ends[1], ports, sizeof ports) < 0 || ev_run(request.loop, 0));
    }
    assert_int_equal(sizeof ports, read(ends[0], ports, sizeof ports));
    close(ends[0]);
    close(ends[1]);
    address_set_port(&request.address, ports[0]);
    request.udp.remote_port = ports[1];
    return request;
}

static size_t length_of(uint32_t number)
{
    return number % 8 ? 4 + number % 100 : LONGEST;
}

/* Ten megabytes at once are far more than either stack buffers. */
static void flood(void *context)
{
    (void)context;
    static uint8_t message[LONGEST];
    client.was_up = true;
    for (uint32_t i = 0; i < (client.kills_server ? 1 : MESSAGES); i++) {
        write_big_endian(message, 4, i);
        association_send(client.association, message[3] % KEYS,
                         (struct bytes){message, length_of(i)});
    }
}

static void check(void *context, struct bytes message)
{
    (void)context;
    const uint32_t number = (uint32_t)read_big_endian(message.data, 4);
    assert_int_equal(length_of(number), message.length);
    assert_true(number >= client.next[message.data[3] % KEYS]);
    client.next[message.data[3] % KEYS] = number + 1;
    if (client.kills_server) {
        kill(client.server, SIGKILL);
    } else if (++client.received == MESSAGES) {
        association_close(client.association);
        sctp_endpoint_close(client.endpoint);
    }
}

static void note_down(void *context, const char *reason)
{
    (void)context;
    strncpy(client.reason, reason ? reason : "shut down", sizeof client.reason - 1);
    sctp_endpoint_close(client.endpoint);
}

static void run_client(struct sctp_request request)
{
    struct error error;
    client.endpoint = sctp_endpoint_open(&request, &error);
    if (!client.endpoint) {
        ev_loop_destroy(request.loop);
        assert_non_null(strstr(error.text, "'modprobe sctp', or give --sctp-udp"));
        assert_null(getenv("EMSIM_KERNEL_SCTP"));
        skip();
    }
    client.association =
        sctp_endpoint_connect(client.endpoint, (struct association_user){flood, check, note_down});
    ev_run(request.loop, 0);
    ev_loop_destroy(request.loop);
}

static void a_flood_arrives_whole_and_in_order(void **over_udp)
{
    run_client(start_echo(*over_udp));
    assert_string_equal("", client.reason);
    assert_int_equal(MESSAGES, client.received);
    int status = -1;
    waitpid(client.server, &status, 0);
    assert_int_equal(0, status);
}

static void a_peer_that_dies_is_noticed(void **over_udp)
{
    struct sctp_request request = start_echo(*over_udp);
    request.timeout_seconds = 5;
    client.kills_server = true;
    run_client(request);
    assert_true(client.was_up);
    assert_string_not_equal("", client.reason);
}

static void a_port_with_no_listener_refuses(void **over_udp)
{
    const struct sctp_request request = start_echo(*over_udp);
    kill(client.server, SIGKILL);
    waitpid(client.server, NULL, 0);
    run_client(request);
    assert_false(client.was_up);
    assert_string_equal("nothing listens there", client.reason);
}

#define ON_BOTH(test)                                                                              \
    {#test " over UDP", test, NULL, NULL, &client},                                                \
    {                                                                                              \
#test " in the kernel", test                                                               \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {ON_BOTH(a_flood_arrives_whole_and_in_order),
                                       ON_BOTH(a_peer_that_dies_is_noticed),
                                       ON_BOTH(a_port_with_no_listener_refuses)};
    if (getenv("EMSIM_KERNEL_SCTP")) {
        cmocka_set_test_filter("*kernel");
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
