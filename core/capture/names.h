/* The identifiers that a capture has shown. Each leads to the connection on which it last was. */
#ifndef CORE_CAPTURE_NAMES_H
#define CORE_CAPTURE_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/queue.h>

enum name_kind {
    NAME_HANDLE,
    NAME_RADIO_ID,
    NAME_HANDOVER,
    NAME_IMSI,
    NAME_IMEI,
    NAME_TMSI,
    NAME_ADDRESS,
    NAME_CALL_ID,
    NAME_SERVER, /* leads to no connection */
    NAME_KINDS
};

/* Start with all zero. */
struct names {
    void *tree;
    LIST_HEAD(, name) by_age; /* the last to be remembered comes first */
    size_t count;
};

/* 0 if it is not known. */
uint32_t names_look_up(const struct names *names, enum name_kind kind, uint64_t value);

/* A value of 0 names nothing. */
void names_remember(struct names *names, enum name_kind kind, uint64_t value, uint32_t connection);
void names_forget(struct names *names, enum name_kind kind, uint64_t value);

/* Asks of each, from the newest, and forgets those that are not to be kept. */
void names_sift(struct names *names,
                bool (*keeps)(void *context, enum name_kind kind, uint32_t connection),
                void *context);

void names_free(struct names *names);

#endif
