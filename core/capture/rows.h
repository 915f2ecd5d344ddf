/* Makes the rows of the views `attaches` and `sessions` from one UE's messages. */
#ifndef CORE_CAPTURE_ROWS_H
#define CORE_CAPTURE_ROWS_H

#include "core/capture/capture.h"
#include "nas/node/record.h"
#include "nas/system/message.h"

struct row_sink {
    void (*take)(void *context, const struct record *record);
    void *context;
    uint32_t ue;
    uint64_t time_ms;
};

struct session_row {
    bool open; /* else it has only been asked for */
    struct session_content content;
    enum system system;
    uint64_t opened_ms;
};

/* Start with all zero. */
struct rows {
    bool attaching;
    bool unreadable; /* a message of this attach stayed ciphered */
    bool emergency_attached;
    struct bytes request;
    struct attach_record attach;
    struct session_row *sessions;
    size_t session_count, session_capacity;
};

/* `content` is NULL for a message that cannot be read. `next` is the UE's next, or NULL. */
void rows_follow(struct rows *rows, const struct row_sink *sink, const struct captured *message,
                 const struct nas_content *content, const struct captured *next);

/* At the end of the capture. It also frees. */
void rows_finish(struct rows *rows, const struct row_sink *sink);

#endif
