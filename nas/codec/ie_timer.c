#include "nas/codec/ie_timer.h"

enum {
    SECOND = 1000,
    MINUTE = 60 * SECOND,
    HOUR = 60 * MINUTE,
    UNIT_DEACTIVATED = 7,
    COUNT_MAX = 31,
};

static const int64_t units[][UNIT_DEACTIVATED] = {
    [TIMER_CODING_SHORT] = {2 * SECOND, MINUTE, 6 * MINUTE, MINUTE, MINUTE, MINUTE, MINUTE},
    [TIMER_CODING_LONG] = {10 * MINUTE, HOUR, 10 * HOUR, 2 * SECOND, 30 * SECOND, MINUTE,
                           320 * HOUR},
};

/* The units to write, finest first. 320 hours has that meaning only for some timers. */
static const struct {
    int count;
    uint8_t codes[UNIT_DEACTIVATED];
} choices[] = {
    [TIMER_CODING_SHORT] = {3, {0, 1, 2}},
    [TIMER_CODING_LONG] = {6, {3, 4, 5, 0, 1, 2}},
};

int64_t ie_timer_decode(enum timer_coding coding, uint8_t value)
{
    const int unit = value >> 5;
    return unit == UNIT_DEACTIVATED ? IE_TIMER_OFF : units[coding][unit] * (value & COUNT_MAX);
}

uint8_t ie_timer_encode(enum timer_coding coding, int64_t ms)
{
    if (ms == IE_TIMER_OFF) {
        return UNIT_DEACTIVATED << 5;
    }
    int unit = 0;
    for (int i = 0; i < choices[coding].count; i++) {
        unit = choices[coding].codes[i];
        const int64_t step = units[coding][unit];
        if (ms <= step * COUNT_MAX) {
            return (uint8_t)(unit << 5 | (ms + step - 1) / step);
        }
    }
    return (uint8_t)(unit << 5 | COUNT_MAX);
}

int64_t ie_timer_round_down(enum timer_coding coding, int64_t ms)
{
    int64_t best = units[coding][choices[coding].codes[0]];
    for (int i = 0; i < choices[coding].count; i++) {
        const int64_t step = units[coding][choices[coding].codes[i]];
        const int64_t fitting = step * (ms / step < COUNT_MAX ? ms / step : COUNT_MAX);
        best = fitting > best ? fitting : best;
    }
    return best;
}
