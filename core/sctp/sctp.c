/* The life of an association, and its queue, on either stack. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "core/sctp/stack.h"

enum {
    /* Above this a listener stops reading, which holds the peer back. Were both ends to do so,
     * each could wait for the other. */
    QUEUE_PAUSE = 1 << 20,
    QUEUE_MAX = 64 << 20,
    MESSAGES_A_TURN = 256
};

struct queued {
    uint32_t key;
    uint32_t length;
};

static struct ev_loop *loop_of(const struct association *association)
{
    return association->endpoint->request.loop;
}

static size_t waiting(const struct association *association)
{
    return association->queue.length - association->queue_sent;
}

static void attend_soon(struct association *association)
{
    ev_feed_event(loop_of(association), &association->watcher, EV_CUSTOM);
}

static void set_deadline(struct association *association, double seconds)
{
    association->deadline.repeat = seconds;
    ev_timer_again(loop_of(association), &association->deadline);
}

static void free_if_done(struct sctp_endpoint *endpoint)
{
    if (endpoint->closed && LIST_EMPTY(&endpoint->associations)) {
        endpoint->stack->close(endpoint);
        free(endpoint);
    }
}

static const char *failure_text(int failure)
{
    switch (failure) {
    case ECONNREFUSED:
        return "nothing listens there";
    case ECONNRESET:
    case EPIPE:
        return "the peer aborted it";
    case ECONNABORTED:
    case ETIMEDOUT:
        return "the peer does not answer";
    case ENOBUFS:
        return "the peer does not read what is sent";
    default:
        return strerror(failure);
    }
}

static void end(struct association *association)
{
    struct sctp_endpoint *endpoint = association->endpoint;
    if (!association->closing) {
        association->closing = true;
        association->user.down(association->user.context,
                               association->failure ? failure_text(association->failure) : NULL);
    }
    ev_io_stop(loop_of(association), &association->watcher);
    ev_timer_stop(loop_of(association), &association->deadline);
    endpoint->stack->release(association);
    LIST_REMOVE(association, link);
    text_free(&association->partial);
    text_free(&association->queue);
    free(association);
    free_if_done(endpoint);
}

static bool try_to_send(struct association *association, uint32_t key, struct bytes message)
{
    const uint32_t others = association->streams - 1U;
    const uint16_t stream = (uint16_t)(key && others ? 1 + (key - 1) % others : 0);
    if (association->endpoint->stack->send(association, stream, message) >= 0) {
        return true;
    }
    /* After the peer's shutdown a read tells of it, behind the messages that came before. */
    if (errno != EAGAIN && errno != EPIPE && errno != ESHUTDOWN && errno != ENOENT &&
        errno != ECONNRESET) {
        association->failure = errno;
    }
    return false;
}

static void send_waiting(struct association *association)
{
    const struct sctp_stack *stack = association->endpoint->stack;
    bool bundles = false;
    while (waiting(association) > 0) {
        const uint8_t *next = (const uint8_t *)association->queue.data + association->queue_sent;
        struct queued head;
        memcpy(&head, next, sizeof head);
        const bool more = waiting(association) > sizeof head + head.length;
        if (more != bundles) {
            stack->bundle(association, bundles = more);
        }
        if (!try_to_send(association, head.key, (struct bytes){next + sizeof head, head.length})) {
            break;
        }
        association->queue_sent += sizeof head + head.length;
    }
    if (bundles) {
        stack->bundle(association, false);
    }
}

static void flush(struct association *association)
{
    struct text *queue = &association->queue;
    const size_t before = waiting(association);
    if (before == 0 || association->failure) {
        return;
    }
    send_waiting(association);
    association->full = waiting(association) > 0;
    if (waiting(association) < before || !ev_is_active(&association->deadline)) {
        set_deadline(association,
                     waiting(association) ? association->endpoint->request.timeout_seconds : 0);
    }
    if (association->queue_sent >= waiting(association)) {
        queue->length = waiting(association);
        memmove(queue->data, queue->data + association->queue_sent, queue->length);
        association->queue_sent = 0;
    }
}

void association_send(struct association *association, uint32_t key, struct bytes message)
{
    if (association->failure || association->closing) {
        return;
    }
    const struct queued head = {key, (uint32_t)message.length};
    text_add_span(&association->queue, (const char *)&head, sizeof head);
    text_add_span(&association->queue, (const char *)message.data, message.length);
    if (waiting(association) > QUEUE_MAX) {
        association->failure = ENOBUFS;
    }
    attend_soon(association);
}

bool association_is_full(const struct association *association)
{
    return association->full;
}

static bool is_paused(const struct association *association)
{
    return association->endpoint->request.accept && waiting(association) > QUEUE_PAUSE;
}

static void take_piece(struct association *association, struct bytes piece, bool whole)
{
    struct text *partial = &association->partial;
    if (!whole || partial->length > 0) {
        const size_t room = SCTP_MESSAGE_MAX - partial->length;
        text_add_span(partial, (const char *)piece.data, piece.length < room ? piece.length : room);
        piece = (struct bytes){(const uint8_t *)partial->data, partial->length};
    }
    if (whole) {
        if (!association->closing) {
            association->user.receive(association->user.context, piece);
        }
        text_clear(partial);
    }
}

/* False once it is over. */
static bool read_some(struct association *association)
{
    static uint8_t room[SCTP_MESSAGE_MAX];
    association->unread = false;
    for (int turn = 0; turn < MESSAGES_A_TURN && !is_paused(association); turn++) {
        bool whole = false;
        const ssize_t length =
            association->endpoint->stack->receive(association, room, sizeof room, &whole);
        if (length < 0 && errno == EAGAIN) {
            return !association->failure;
        }
        if (length <= 0) {
            association->failure = length < 0 ? errno : 0;
            return false;
        }
        take_piece(association, (struct bytes){room, (size_t)length}, whole);
    }
    association->unread = true;
    return true;
}

static void see_if_up(struct association *association)
{
    const int streams = association->endpoint->stack->streams(association);
    if (streams < 0) {
        association->failure = errno;
    } else if (streams > 0) {
        association->streams = (uint16_t)streams;
        set_deadline(association, 0);
        if (!association->closing && association->user.up) {
            association->user.up(association->user.context);
        }
    }
}

static void on_news(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)events;
    struct association *association = watcher->data;
    const struct sctp_stack *stack = association->endpoint->stack;
    if (!association->streams && !association->failure) {
        see_if_up(association);
    }
    if (!association->streams) {
        if (association->failure || association->closing) {
            end(association);
        }
        return;
    }
    flush(association);
    if (!read_some(association) || (association->failure && is_paused(association))) {
        end(association);
        return;
    }
    flush(association);
    /* What its own callbacks asked for is done. Another turn now would starve the loop. */
    ev_clear_pending(loop, watcher);
    if (association->failure) {
        attend_soon(association);
    }
    if (association->closing && !association->shut && !waiting(association)) {
        association->shut = true;
        stack->shut_down(association);
        set_deadline(association, association->endpoint->request.timeout_seconds);
    }
    stack->wait(association,
                (is_paused(association) ? 0 : EV_READ) | (waiting(association) ? EV_WRITE : 0));
}

static void on_deadline(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct association *association = watcher->data;
    association->failure = association->streams ? ENOBUFS : ETIMEDOUT;
    end(association);
}

struct association *association_new(struct sctp_endpoint *endpoint, struct socket_address peer)
{
    struct association *association = memory_new(1, sizeof *association);
    association->endpoint = endpoint;
    association->peer = peer;
    ev_io_init(&association->watcher, on_news, -1, 0);
    ev_set_priority(&association->watcher, EV_MINPRI); /* after all who may send in this turn */
    ev_init(&association->deadline, on_deadline);
    association->watcher.data = association->deadline.data = association;
    LIST_INSERT_HEAD(&endpoint->associations, association, link);
    return association;
}

void association_announce(struct association *association)
{
    const struct sctp_endpoint *endpoint = association->endpoint;
    const int streams = endpoint->stack->streams(association);
    association->streams = streams > 0 ? (uint16_t)streams : 1; /* it may be over already */
    endpoint->request.accept(endpoint->request.context, association);
    attend_soon(association);
}

struct association *sctp_endpoint_connect(struct sctp_endpoint *endpoint,
                                          struct association_user user)
{
    struct association *association = association_new(endpoint, endpoint->request.address);
    association->user = user;
    if (endpoint->stack->connect(association) < 0 && errno != EINPROGRESS) {
        association->failure = errno;
        attend_soon(association);
    } else {
        endpoint->stack->wait(association, EV_READ | EV_WRITE);
    }
    ev_now_update(endpoint->request.loop);
    set_deadline(association, endpoint->request.timeout_seconds);
    return association;
}

void association_set_user(struct association *association, struct association_user user)
{
    association->user = user;
}

const struct socket_address *association_peer(const struct association *association)
{
    return &association->peer;
}

void association_close(struct association *association)
{
    association->closing = true;
    attend_soon(association);
}

struct sctp_endpoint *sctp_endpoint_open(const struct sctp_request *request, struct error *error)
{
    struct sctp_endpoint *endpoint = memory_new(1, sizeof *endpoint);
    endpoint->stack = request->udp.used ? &udp_stack : &kernel_stack;
    endpoint->request = *request;
    if (!endpoint->stack->open(endpoint, error)) {
        free(endpoint);
        return NULL;
    }
    return endpoint;
}

const struct sctp_request *sctp_endpoint_bound(const struct sctp_endpoint *endpoint)
{
    return &endpoint->request;
}

void sctp_endpoint_close(struct sctp_endpoint *endpoint)
{
    endpoint->closed = true;
    endpoint->stack->stop_listening(endpoint);
    free_if_done(endpoint);
}
