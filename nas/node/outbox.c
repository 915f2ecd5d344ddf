#include "nas/node/outbox.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void outbox_clear(struct outbox *out)
{
    out->overflowed = false;
    out->bug = NULL;
    out->count = 0;
    out->storage_used = 0;
}

static uint8_t *reserve(struct outbox *out, size_t size)
{
    if (size > OUTBOX_STORAGE - out->storage_used) {
        out->overflowed = true;
        return NULL;
    }
    uint8_t *room = out->storage + out->storage_used;
    out->storage_used += (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    return room;
}

struct bytes outbox_keep(struct outbox *out, struct bytes octets)
{
    uint8_t *room = octets.length > 0 ? reserve(out, octets.length) : NULL;
    return room ? (struct bytes){memcpy(room, octets.data, octets.length), octets.length}
                : (struct bytes){0};
}

const char *outbox_format(struct outbox *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf((char *)out->storage + out->storage_used,
                                 OUTBOX_STORAGE - out->storage_used, format, arguments);
    va_end(arguments);
    const uint8_t *text = length < 0 ? NULL : reserve(out, (size_t)length + 1);
    return text ? (const char *)text : "";
}

static struct output *add(struct outbox *out, enum output_kind kind)
{
    if (out->count == OUTBOX_ITEMS) {
        out->overflowed = true;
        out->count--;
    }
    struct output *item = &out->items[out->count++];
    item->kind = kind;
    item->ue = out->ue;
    return item;
}

void outbox_send(struct outbox *out, const struct signal *signal)
{
    struct signal *copy = &add(out, OUTPUT_SIGNAL)->signal;
    *copy = *signal;
    copy->payload = outbox_keep(out, signal->payload);
    copy->plain = outbox_keep(out, signal->plain);
}

void outbox_access(struct outbox *out, const struct access_message *message)
{
    struct access_message *copy = &add(out, OUTPUT_ACCESS)->access;
    *copy = *message;
    copy->nas = outbox_keep(out, message->nas);
    copy->plain = outbox_keep(out, message->plain);
}

void outbox_answer(struct outbox *out, const struct signal *request, enum signal_kind kind,
                   struct bytes payload)
{
    outbox_send(out, &(struct signal){.kind = kind,
                                      .from = request->to,
                                      .to = request->from,
                                      .context = request->context,
                                      .reference = request->reference,
                                      .payload = payload});
}

void outbox_wake(struct outbox *out, uint64_t at, uint32_t key)
{
    add(out, OUTPUT_WAKE)->wake = (struct wake){at, key};
}

void outbox_record(struct outbox *out, const struct record *record)
{
    if (outbox_wants(out, record->kind)) {
        add(out, OUTPUT_RECORD)->record = *record;
    }
}

void outbox_decide(struct outbox *out, const char *question, const char *answer, const char *reason,
                   const char *clause)
{
    if (outbox_wants(out, RECORD_DECISION)) {
        outbox_record(out, &(struct record){.kind = RECORD_DECISION,
                                            .decision = {question, answer, reason, clause}});
    }
}
