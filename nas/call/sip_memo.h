/* What sip_read made of recent texts, for a driver that delivers the same ones again and again. */
#ifndef NAS_CALL_SIP_MEMO_H
#define NAS_CALL_SIP_MEMO_H

#include "nas/call/sip.h"

enum {
    SIP_MEMO_ENTRIES = 256,
    SIP_MEMO_TEXT_MAX = 2048 /* a longer one is read each time */
};

/* All zero: empty. */
struct sip_memo {
    struct sip_memo_entry {
        size_t length;
        uint8_t text[SIP_MEMO_TEXT_MAX];
        struct sip_message message;
    } entries[SIP_MEMO_ENTRIES];
};

/* What sip_read gives, in `room` or in the memo until its next use. The memo may be NULL. */
const struct sip_message *sip_recall(struct sip_memo *memo, struct bytes text,
                                     struct sip_message *room);

#endif
