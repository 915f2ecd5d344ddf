#include "core/suite/workers.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/suite/ring.h"

enum {
    PIPE_SIZE = 1 << 20,
    WRITE_SIZE = PIPE_SIZE / 4,
    RING_FROM = 4096,      /* the pipe is cheaper for fewer octets than these */
    BACKLOG_MAX = 64 << 20 /* of all workers that are ahead of their turn */
};

enum frame_kind {
    FRAME_NAME,
    FRAME_ROWS,
    FRAME_ROWS_IN_RING, /* a struct ring_span */
    FRAME_PACKETS,
    FRAME_RESULT /* a struct result, then the strings that its pointers stand for */
};

struct frame {
    uint64_t entry;
    uint64_t length; /* of what follows */
    uint64_t kind;
};

struct shared {
    atomic_size_t next_entry;
    atomic_bool stop;
    struct ring rings[]; /* one a worker */
};

struct worker {
    ev_io watcher;
    struct workers *all;
    struct ring *ring;
    pid_t pid;
    int pipe; /* -1 once it has ended */
    uint8_t *backlog;
    size_t start;
    size_t end;
    size_t capacity;
};

struct workers {
    const struct suite *suite;
    struct shared *shared;
    size_t shared_size;
    struct ev_loop *loop;
    struct workers_client client;
    size_t turn; /* the entry whose frames are handed on */
    size_t count;
    struct worker items[];
};

/* In the worker */

struct sender {
    FILE *pipe;
    struct ring *ring;
    uint64_t flushed; /* how far the ring was filled when the pipe was last flushed for it */
    size_t entry;
};

static bool send_frame(const struct sender *sender, enum frame_kind kind, const void *data,
                       size_t length)
{
    const struct frame frame = {sender->entry, length, kind};
    return fwrite(&frame, sizeof frame, 1, sender->pipe) == 1 &&
           fwrite(data, 1, length, sender->pipe) == length;
}

static bool send_span(struct sender *sender, struct ring_span span)
{
    const bool due = sender->ring->filled - sender->flushed >= WRITE_SIZE;
    sender->flushed = due ? sender->ring->filled : sender->flushed;
    return send_frame(sender, FRAME_ROWS_IN_RING, &span, sizeof span) &&
           (!due || fflush(sender->pipe) == 0);
}

/* When the ring is full they take the pipe, and that makes the worker wait for the parent. */
static bool send_rows(void *context, struct bytes chunk, struct error *error)
{
    struct sender *sender = context;
    struct ring_span span;
    const bool sent = chunk.length >= RING_FROM && ring_put(sender->ring, chunk, &span)
                          ? send_span(sender, span)
                          : send_frame(sender, FRAME_ROWS, chunk.data, chunk.length);
    return sent || error_set(error, STATUS_ENVIRONMENT, "the pipe is closed");
}

static bool send_packets(void *context, struct bytes chunk, struct error *error)
{
    return send_frame(context, FRAME_PACKETS, chunk.data, chunk.length) ||
           error_set(error, STATUS_ENVIRONMENT, "the pipe is closed");
}

static bool send_result(const struct sender *sender, const struct result *result)
{
    const char *const strings[] = {result->name, result->params, result->reason, result->events,
                                   result->warnings};
    struct text packed = {0};
    text_add_span(&packed, (const char *)result, sizeof *result);
    for (size_t i = 0; i < COUNT_OF(strings); i++) {
        text_add_span(&packed, strings[i], strlen(strings[i]) + 1);
    }
    const bool sent = send_frame(sender, FRAME_RESULT, packed.data, packed.length);
    text_free(&packed);
    return sent;
}

static _Noreturn void work(const struct workers *workers, int pipe, struct ring *ring,
                           const struct recorder *settings, bool packets)
{
    static char buffer[WRITE_SIZE];
    struct sender sender = {fdopen(pipe, "wb"), ring};
    struct recorder recorder = *settings;
    recorder.store = store_open_relay(recorder.detail, send_rows, &sender);
    recorder.pcap = packets ? pcap_open_relay(send_packets, &sender) : NULL;
    bool well = sender.pipe && setvbuf(sender.pipe, buffer, _IOFBF, sizeof buffer) == 0;
    while (well && !workers->shared->stop &&
           (sender.entry = workers->shared->next_entry++) < workers->suite->count) {
        struct job job;
        job_begin(&job, workers->suite, sender.entry, &recorder);
        struct text name = {0};
        pcap_name_run(&name, job.scenario->name, job.scenario->params,
                      workers->suite->entries[sender.entry].position);
        send_frame(&sender, FRAME_NAME, name.data, name.length + 1);
        text_free(&name);
        while (job_advance(&job) && !workers->shared->stop) {
            fflush(sender.pipe); /* short runs share a write, but none waits behind a long one */
        }
        const struct result result = job_finish(&job);
        well = !recorder_failed(&recorder) &&
               (!packets || pcap_flush(recorder.pcap, &recorder.failure)) &&
               send_result(&sender, &result);
        job_free(&job);
    }
    _exit(well && fflush(sender.pipe) == 0 ? STATUS_PASSED : STATUS_ENVIRONMENT);
}

/* In the parent */

static bool fork_worker(struct workers *workers, const struct recorder *settings, bool packets)
{
    int ends[2];
    if (pipe(ends) != 0) {
        return false;
    }
    (void)fcntl(ends[0], F_SETPIPE_SZ, PIPE_SIZE); /* a smaller one is only slower */
    struct ring *ring = &workers->shared->rings[workers->count];
    const pid_t pid = fork();
    if (pid == 0) {
        /* Ctrl-C reaches the whole group, and the parent says when to stop. */
        signal(SIGINT, SIG_IGN);
        signal(SIGTERM, SIG_IGN);
        signal(SIGHUP, SIG_IGN);
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        close(ends[0]);
        for (size_t i = 0; i < workers->count; i++) {
            close(workers->items[i].pipe);
        }
        work(workers, ends[1], ring, settings, packets);
    }
    close(ends[1]);
    if (pid < 0) {
        close(ends[0]);
        return false;
    }
    workers->items[workers->count++] =
        (struct worker){.all = workers, .ring = ring, .pid = pid, .pipe = ends[0]};
    return true;
}

struct workers *workers_start(const struct suite *suite, size_t count,
                              const struct recorder *settings, bool packets, struct error *error)
{
    struct workers *workers = memory_new(1, sizeof *workers + count * sizeof *workers->items);
    workers->suite = suite;
    workers->shared_size = sizeof *workers->shared + count * sizeof(struct ring);
    workers->shared =
        mmap(NULL, workers->shared_size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    fflush(NULL);
    while (workers->count < count) {
        if (workers->shared == MAP_FAILED || !fork_worker(workers, settings, packets)) {
            error_set(error, STATUS_ENVIRONMENT, "emsim: cannot start a worker: %s; lower -j",
                      strerror(errno));
            workers_free(workers);
            return NULL;
        }
    }
    return workers;
}

static void take_result(struct workers *workers, const char *packed)
{
    struct result result;
    memcpy(&result, packed, sizeof result);
    result.path = suite_path(workers->suite, workers->turn++);
    result.name = packed + sizeof result;
    result.params = strchr(result.name, '\0') + 1;
    result.reason = strchr(result.params, '\0') + 1;
    result.events = strchr(result.reason, '\0') + 1;
    result.warnings = strchr(result.events, '\0') + 1;
    workers->client.on_result(workers->client.context, &result);
}

static bool peek_frame(const struct worker *worker, struct frame *frame)
{
    if (worker->end - worker->start < sizeof *frame) {
        return false;
    }
    memcpy(frame, worker->backlog + worker->start, sizeof *frame);
    return true;
}

/* Hands on the worker's next frame, if it is whole and its turn has come. */
static bool take_frame(struct worker *worker)
{
    struct workers *workers = worker->all;
    struct recorder *recorder = workers->client.recorder;
    struct frame frame;
    if (recorder_failed(recorder) || !peek_frame(worker, &frame) || frame.entry != workers->turn ||
        worker->end - worker->start - sizeof frame < frame.length) {
        return false;
    }
    const struct bytes body = {worker->backlog + worker->start + sizeof frame, frame.length};
    worker->start += sizeof frame + frame.length;
    if (frame.kind == FRAME_ROWS) {
        store_append(recorder->store, body, &recorder->failure);
    } else if (frame.kind == FRAME_ROWS_IN_RING) {
        struct ring_span span;
        memcpy(&span, body.data, sizeof span);
        store_append(recorder->store, ring_get(worker->ring, span), &recorder->failure);
        ring_release(worker->ring, span);
    } else if (frame.kind == FRAME_RESULT) {
        take_result(workers, (const char *)body.data);
    } else if (frame.kind == FRAME_PACKETS) {
        pcap_append(recorder->pcap, body);
    } else if (recorder->pcap) {
        pcap_begin_run(recorder->pcap, (const char *)body.data);
    }
    return true;
}

static void end_worker(struct worker *worker)
{
    struct recorder *recorder = worker->all->client.recorder;
    ev_io_stop(worker->all->loop, &worker->watcher);
    close(worker->pipe);
    worker->pipe = -1;
    int status = 0;
    waitpid(worker->pid, &status, 0);
    if (status != 0) {
        error_set(&recorder->failure, STATUS_ENVIRONMENT, "emsim: a worker ended early: %s",
                  WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it failed");
    }
}

static void read_pipe(struct worker *worker)
{
    if (worker->start > worker->end - worker->start) {
        memmove(worker->backlog, worker->backlog + worker->start, worker->end - worker->start);
        worker->end -= worker->start;
        worker->start = 0;
    }
    if (worker->capacity - worker->end < PIPE_SIZE) {
        worker->capacity = 2 * worker->end + PIPE_SIZE;
        worker->backlog = memory_resize(worker->backlog, worker->capacity, 1);
    }
    const ssize_t length = read(worker->pipe, worker->backlog + worker->end, PIPE_SIZE);
    if (length > 0) {
        worker->end += (size_t)length;
    } else if (length == 0 || errno != EINTR) {
        end_worker(worker);
    }
}

/* A worker that is far ahead is left unread, and so waits. */
static void pace(struct workers *workers, struct worker *worker)
{
    struct frame frame;
    if (peek_frame(worker, &frame) && frame.entry != workers->turn &&
        worker->end - worker->start > BACKLOG_MAX / workers->count) {
        ev_io_stop(workers->loop, &worker->watcher);
    } else {
        ev_io_start(workers->loop, &worker->watcher);
    }
}

static void on_readable(struct ev_loop *loop, ev_io *watcher, int events)
{
    (void)loop;
    (void)events;
    struct workers *workers = ((struct worker *)watcher->data)->all;
    read_pipe(watcher->data);
    for (bool took = true; took;) {
        took = false;
        for (size_t i = 0; i < workers->count; i++) {
            took |= take_frame(&workers->items[i]);
        }
    }
    bool any_left = false;
    for (size_t i = 0; i < workers->count; i++) {
        if (workers->items[i].pipe >= 0) {
            pace(workers, &workers->items[i]);
            any_left = true;
        }
    }
    if (!any_left || recorder_failed(workers->client.recorder)) {
        workers->client.on_end(workers->client.context);
    }
}

void workers_listen(struct workers *workers, struct ev_loop *loop, struct workers_client client)
{
    workers->loop = loop;
    workers->client = client;
    for (size_t i = 0; i < workers->count; i++) {
        struct worker *worker = &workers->items[i];
        ev_io_init(&worker->watcher, on_readable, worker->pipe, EV_READ);
        worker->watcher.data = worker;
        ev_io_start(loop, &worker->watcher);
    }
}

void workers_stop(struct workers *workers)
{
    workers->shared->stop = true;
}

void workers_free(struct workers *workers)
{
    if (!workers) {
        return;
    }
    for (struct worker *worker = workers->items; worker < workers->items + workers->count;
         worker++) {
        if (worker->pipe >= 0) {
            if (workers->loop) {
                ev_io_stop(workers->loop, &worker->watcher);
            }
            kill(worker->pid, SIGKILL);
            waitpid(worker->pid, NULL, 0);
            close(worker->pipe);
        }
        free(worker->backlog);
    }
    if (workers->shared != MAP_FAILED) {
        munmap(workers->shared, workers->shared_size);
    }
    free(workers);
}
