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
    bool challenge_rejected; /* ATTACH REJECT may still follow */
    uint64_t request;        /* a digest */
    struct attach_record attach;
    struct session_content *flawed_accept; /* NULL: none awaits the UE's answer */
    struct session_row *sessions;
    size_t session_count, session_capacity;
};

/* `content` is as far as the message could be read, and `whole` says that this was to its end. */
void rows_follow(struct rows *rows, const struct row_sink *sink, const struct captured *message,
                 const struct nas_content *content, bool whole);

/* No message follows the last one directly, so an AUTHENTICATION REJECT has ended the attach. */
void rows_pause(struct rows *rows, const struct row_sink *sink);

/* At the end of the capture. It also frees. */
void rows_finish(struct rows *rows, const struct row_sink *sink);

#endif
