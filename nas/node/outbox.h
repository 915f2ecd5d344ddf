/* All that leaves a node in one step, in order. */
#ifndef NAS_NODE_OUTBOX_H
#define NAS_NODE_OUTBOX_H

#include <stdalign.h>

#include "nas/access/access.h"
#include "nas/base/shelf.h"
#include "nas/node/signal.h"

enum {
    OUTBOX_ITEMS = 128,
    OUTBOX_STORAGE = 64 * 1024
};

enum output_kind {
    OUTPUT_SIGNAL,
    OUTPUT_ACCESS,
    OUTPUT_RECORD,
    OUTPUT_WAKE
};

/* Asks for an EVENT_WAKE with this key. A wake that turns out to be needless does no harm. */
struct wake {
    uint64_t at;
    uint32_t key;
};

struct output {
    enum output_kind kind;
    uint32_t ue; /* whose trace it belongs to */
    union {
        struct signal signal;
        struct access_message access;
        struct record record; /* the caller of the step fills in `ue`, `time_ms` and `node` */
        struct wake wake;
    };
};

struct outbox {
    uint32_t wanted;    /* BIT(kind) of the records that somebody reads; set by the caller */
    uint32_t ue;        /* marks each output; set by the caller, and changed by a serving node */
    bool overflowed;    /* something was lost, which is a fault in the node */
    const char *bug;    /* NULL, or another fault that the node has found in itself */
    struct shelf shelf; /* outlasts the steps: the owner zeroes it first, and clears it last */
    struct sip_memo *sip_memo; /* NULL, or the owner's */
    size_t count;
    size_t storage_used;
    struct output items[OUTBOX_ITEMS];
    alignas(max_align_t) uint8_t storage[OUTBOX_STORAGE];
};

void outbox_clear(struct outbox *out);

/* Copies that last until the outbox is cleared. */
struct bytes outbox_keep(struct outbox *out, struct bytes octets);
const char *outbox_format(struct outbox *out, const char *format, ...) PRINTF_LIKE(2);

/* Copies the signal with its payload. */
void outbox_send(struct outbox *out, const struct signal *signal);

/* Copies the primitive with its NAS PDU. */
void outbox_access(struct outbox *out, const struct access_message *message);

/* Sends a signal back to where `request` came from, with its reference. */
void outbox_answer(struct outbox *out, const struct signal *request, enum signal_kind kind,
                   struct bytes payload);

/* Replaces the node's pending wake with this key. */
void outbox_wake(struct outbox *out, uint64_t at, uint32_t key);

static inline bool outbox_wants(const struct outbox *out, enum record_kind kind)
{
    return (out->wanted & BIT(kind)) != 0;
}

/* The record's strings must be static or kept in this outbox. */
void outbox_record(struct outbox *out, const struct record *record);

void outbox_decide(struct outbox *out, const char *question, const char *answer, const char *reason,
                   const char *clause);

#endif
