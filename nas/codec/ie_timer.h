/* The values of the GPRS timer IEs, which all three systems use. */
#ifndef NAS_CODEC_IE_TIMER_H
#define NAS_CODEC_IE_TIMER_H

#include <stdint.h>

enum timer_coding {
    TIMER_CODING_SHORT, /* GPRS timer and GPRS timer 2: TS 24.008 10.5.7.3 and 10.5.7.4 */
    TIMER_CODING_LONG   /* GPRS timer 3: TS 24.008 10.5.7.4a */
};

enum {
    IE_TIMER_OFF = -1,
    IE_SHORT_TIMER_MAX_MS = 31 * 6 * 60 * 1000
};

/* Milliseconds, or IE_TIMER_OFF. */
int64_t ie_timer_decode(enum timer_coding coding, uint8_t value);

/* The shortest time that is not less than `ms`, or else the longest that the IE can hold. */
uint8_t ie_timer_encode(enum timer_coding coding, int64_t ms);

/* The longest time that the IE holds exactly and that is not more than `ms`, or else its shortest.
 */
int64_t ie_timer_round_down(enum timer_coding coding, int64_t ms);

#endif
