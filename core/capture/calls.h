/* Makes the rows of the view `calls` from one UE's SIP. */
#ifndef CORE_CAPTURE_CALLS_H
#define CORE_CAPTURE_CALLS_H

#include "core/capture/rows.h"

/* Start with all zero. */
struct calls {
    const char *system; /* of the UE's last NAS message; NULL: none */
    bool registered;
    uint32_t emergency_call; /* a digest of the Call-ID of one that is connected; 0: none */
    uint32_t ended;          /* and of the last INVITE that had its final response */
    struct dial *dial;       /* NULL: no INVITE awaits its outcome */
};

void calls_follow(struct calls *calls, const struct row_sink *sink, const struct captured *message);

/* At the end of the capture. It also frees. */
void calls_finish(struct calls *calls, const struct row_sink *sink);

#endif
