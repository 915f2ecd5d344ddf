#include "core/live/line_channel.h"

#include <errno.h>
#include <ev.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/live/line.h"

enum {
    UNSENT_MAX = 1 << 20
};

/* Closing with input unread resets the connection, and the peer would lose our last line. */
static const double linger_seconds = 1;

struct line_channel {
    struct channel channel;
    struct ev_loop *loop;
    ev_io reader;
    ev_io writer;
    ev_timer timer;
    double timeout_seconds;
    int socket;
    int failure;
    enum direction incoming;
    bool connected;
    bool greeted;
    bool pinged;
    bool broken;
    bool closing;
    uint64_t lines;
    struct text unsent;
    size_t length;
    char received[LINE_LENGTH_MAX];
};

static void destroy(struct line_channel *self)
{
    ev_io_stop(self->loop, &self->reader);
    ev_io_stop(self->loop, &self->writer);
    ev_timer_stop(self->loop, &self->timer);
    if (self->socket >= 0) {
        close(self->socket);
    }
    text_free(&self->unsent);
    free(self);
}

static void restart_timer(struct line_channel *self, double seconds)
{
    self->timer.repeat = seconds;
    ev_timer_again(self->loop, &self->timer);
}

/* Frees the reason. */
static void break_off(struct line_channel *self, enum breakage breakage, struct text *reason)
{
    if (!self->broken && !self->closing) {
        self->broken = true;
        self->channel.user.broken(self->channel.user.context, breakage, text_string(reason));
    }
    text_free(reason);
}

static void break_by_error(struct line_channel *self, int number)
{
    struct text reason = {0};
    if (!self->connected) {
        text_add(&reason, strerror(number));
        break_off(self, BREAKAGE_UNREACHABLE, &reason);
        return;
    }
    text_add_format(&reason, "vanished: the connection ended %s",
                    self->length ? "in the middle of a line" : "without a bye");
    break_off(self, self->lines || self->length ? BREAKAGE_RULE_BROKEN : BREAKAGE_UNUSED, &reason);
}

static void send_notice(struct channel *channel, const struct notice *notice)
{
    struct line_channel *self = (struct line_channel *)channel;
    if (self->unsent.length <= UNSENT_MAX && !self->failure) {
        line_write(notice, self->incoming == UPLINK ? DOWNLINK : UPLINK, &self->unsent);
        ev_io_start(self->loop, &self->writer);
    }
}

static void close_channel(struct channel *channel)
{
    struct line_channel *self = (struct line_channel *)channel;
    self->closing = true;
    ev_now_update(self->loop);
    restart_timer(self, linger_seconds);
    if (self->connected) {
        ev_io_start(self->loop, &self->writer);
    } else {
        ev_feed_event(self->loop, &self->timer, EV_TIMER);
    }
}

static void on_writable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)events;
    struct line_channel *self = watcher->data;
    struct text *unsent = &self->unsent;
    const ssize_t sent = send(self->socket, text_string(unsent), unsent->length, MSG_NOSIGNAL);
    if (sent < 0 && errno != EAGAIN && errno != EINTR) {
        /* What the peer said before it left is still to be read. */
        text_clear(unsent);
        if (!self->connected) {
            break_by_error(self, errno);
        }
    }
    if (sent > 0) {
        self->connected = true;
        unsent->length -= (size_t)sent;
        memmove(unsent->data, unsent->data + sent, unsent->length + 1);
    }
    if (unsent->length == 0) {
        ev_io_stop(loop, watcher);
        if (self->closing && !ev_is_active(&self->reader)) {
            destroy(self);
        } else if (self->closing) {
            shutdown(self->socket, SHUT_WR);
        }
    }
}

static void take_notice(struct line_channel *self, const struct notice *notice)
{
    if (notice->kind == NOTICE_PING) {
        send_notice(&self->channel, &(struct notice){NOTICE_PONG});
    } else if (notice->kind != NOTICE_PONG) {
        self->channel.user.receive(self->channel.user.context, notice);
    }
}

static void take_line(struct line_channel *self, char *line, size_t length)
{
    struct notice notice;
    struct text complaint = {0};
    enum line_result result = line_read(line, length, self->incoming, &notice, &complaint);
    self->lines++;
    if (result == LINE_NOTICE && notice.kind != NOTICE_FAIL &&
        self->greeted == (notice.kind == NOTICE_HELLO)) {
        text_add_format(&complaint, "the first line, and no other, must be 'hello %d'",
                        LINE_VERSION);
        result = LINE_BAD;
    }
    self->greeted |= result == LINE_NOTICE;
    if (self->greeted) {
        self->pinged = false;
        restart_timer(self, self->timeout_seconds / 2);
    }
    struct text reason = {0};
    if (result == LINE_BAD) {
        text_add_format(&reason, "sent rubbish in line %llu: %s", (unsigned long long)self->lines,
                        text_string(&complaint));
    } else if (self->unsent.length > UNSENT_MAX) {
        text_add_format(&reason, "stalled: it leaves more than %d MiB unread", UNSENT_MAX >> 20);
    } else if (result == LINE_NOTICE) {
        take_notice(self, &notice);
    }
    if (reason.length > 0) {
        break_off(self, BREAKAGE_RULE_BROKEN, &reason);
    }
    text_free(&complaint);
}

static void take_lines(struct line_channel *self)
{
    char *line = self->received;
    char *end = NULL;
    while (!self->closing && !self->broken && (end = memchr(line, '\n', self->length))) {
        const size_t length = (size_t)(end - line);
        self->length -= length + 1;
        take_line(self, line, length);
        line = end + 1;
    }
    memmove(self->received, line, self->length);
    if (self->length == sizeof self->received) {
        struct text reason = {0};
        text_add_format(&reason, "sent rubbish in line %llu: it is over the limit of %d octets",
                        (unsigned long long)self->lines + 1, LINE_LENGTH_MAX);
        break_off(self, BREAKAGE_RULE_BROKEN, &reason);
    }
}

/* One read at a time, so that a flood does not keep other peers waiting. */
static void on_readable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)loop;
    (void)events;
    struct line_channel *self = watcher->data;
    if (self->closing || self->broken) {
        self->length = 0;
    }
    const ssize_t count =
        recv(self->socket, self->received + self->length, sizeof self->received - self->length, 0);
    if (count > 0) {
        self->connected = true;
        self->length += (size_t)count;
        take_lines(self);
    } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        if (!self->closing) {
            self->connected |= count == 0;
            break_by_error(self, errno);
        } else if (count == 0 && ev_is_active(&self->writer)) {
            ev_io_stop(self->loop, watcher); /* a peer that only half closed still reads */
        } else {
            destroy(self);
        }
    }
}

static void on_silence(struct ev_loop *loop, ev_timer *watcher, int events)
{
    (void)loop;
    (void)events;
    struct line_channel *self = watcher->data;
    if (self->closing) {
        destroy(self);
    } else if (self->failure || (self->pinged && !self->connected)) {
        break_by_error(self, self->failure ? self->failure : ETIMEDOUT);
    } else if (!self->pinged) {
        self->pinged = true;
        if (self->greeted) {
            send_notice(&self->channel, &(struct notice){NOTICE_PING});
        }
    } else {
        struct text reason = {0};
        text_add_format(&reason, "stalled: %s within %g s",
                        self->length    ? "it did not end its line"
                        : self->greeted ? "no line came, not even a pong,"
                                        : "no hello came",
                        self->timeout_seconds);
        break_off(self, BREAKAGE_RULE_BROKEN, &reason);
    }
}

struct channel *line_channel_new(const struct endpoint_request *request, int socket, int failure)
{
    struct line_channel *self = memory_new(1, sizeof *self);
    self->channel = (struct channel){send_notice, close_channel};
    self->loop = request->loop;
    self->timeout_seconds = request->timeout_seconds;
    self->socket = socket;
    self->failure = failure;
    self->connected = request->accept != NULL;
    self->incoming = request->accept ? UPLINK : DOWNLINK;
    ev_io_init(&self->reader, on_readable, socket, EV_READ);
    ev_io_init(&self->writer, on_writable, socket, EV_WRITE);
    ev_init(&self->timer, on_silence);
    /* After this process was held up, what has come meanwhile is read first. */
    ev_set_priority(&self->timer, EV_MINPRI);
    self->reader.data = self->writer.data = self->timer.data = self;
    ev_now_update(self->loop);
    restart_timer(self, self->timeout_seconds / 2);
    if (failure) {
        ev_feed_event(self->loop, &self->timer, EV_TIMER);
    } else {
        setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
        ev_io_start(self->loop, &self->reader);
    }
    return &self->channel;
}
