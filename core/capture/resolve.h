/* Works out whose each message is, which way it went, and what it says under its header. */
#ifndef CORE_CAPTURE_RESOLVE_H
#define CORE_CAPTURE_RESOLVE_H

#include "core/capture/parties.h"

/* Each NAS and SIP message of a capture, once. Start with all zero. */
struct resolved {
    FILE *messages; /* a spool */
    struct parties parties;
    struct text room;
    uint64_t copies;    /* that were left out */
    uint64_t gaps;      /* in the NAS sequence numbers */
    uint32_t ue_count;  /* of the messages that have been taken */
    const char *system; /* of the first NAS message, or NULL */
};

bool capture_resolve(const struct capture *capture, const struct secrets *secrets,
                     struct resolved *resolved, struct error *error);

/* False after the last. Its octets last until the next call. */
bool resolved_next(struct resolved *resolved, struct captured *message);

void resolved_free(struct resolved *resolved);

#endif
