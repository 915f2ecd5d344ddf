#include "core/capture/counts.h"

#include "nas/security/protection.h"

bool counts_show_gap(struct count_watch *watch, const struct captured *message)
{
    const struct carrier *carrier = &message->carrier;
    struct envelope envelope;
    if (carrier->system == SYSTEM_GPRS || carrier->strips_headers ||
        !security_envelope(carrier->system, message->pdu, &envelope) ||
        envelope.header == HEADER_PLAIN) {
        return false;
    }
    if (envelope.header == HEADER_INTEGRITY_NEW_CONTEXT || carrier->system != watch->system) {
        watch->ways[UPLINK].seen = watch->ways[DOWNLINK].seen = false;
        watch->system = carrier->system;
    }
    /* TS 24.301 9.9.3.19: a SERVICE REQUEST has only five bits of the number. */
    const bool brief = envelope.header == HEADER_SERVICE_REQUEST;
    const unsigned mask = brief ? 31 : UINT8_MAX;
    const enum direction way = carrier->direction;
    if (!watch->ways[way].seen) {
        watch->ways[way].seen = !brief;
        watch->ways[way].next = (uint8_t)(envelope.sequence + 1);
        return false;
    }
    const unsigned skipped = (envelope.sequence - (unsigned)watch->ways[way].next) & mask;
    if (skipped > mask / 2) {
        return false; /* a copy, or one that was overtaken */
    }
    watch->ways[way].next = (uint8_t)(watch->ways[way].next + skipped + 1);
    watch->ways[way].counts |= skipped == 0;
    return skipped > 0 && watch->ways[way].counts;
}
