/*
 * An outside UE may give `connection=` on some lines and not on others. A signalling connection
 * that it opens without a number takes the first new number that it then uses.
 */
#ifndef CORE_LIVE_NUMBERING_H
#define CORE_LIVE_NUMBERING_H

#include "nas/access/radio.h"

/* Of one radio. All zero at the start. */
struct numbering {
    bool unnumbered;      /* the last connection was opened without a number */
    uint32_t late_number; /* what the UE has called it since, or ANY_CONNECTION */
};

/* Rewrites the note of a signal from the UE, so that the radio takes it as the UE meant it. */
void numbering_uplink(struct numbering *numbering, struct radio *radio, struct radio_note *note);

/* The UE's number for the connection that the radio calls `connection`. */
uint32_t numbering_downlink(const struct numbering *numbering, const struct radio *radio,
                            uint32_t connection);

#endif
