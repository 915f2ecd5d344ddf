#include "nas/location/shape.h"

#include <stdlib.h>

enum {
    QUARTER_TURN = 90 * MICRODEGREES,
    HALF_TURN = 2 * QUARTER_TURN,
    /* So many bits count to a quarter turn of latitude, or to a half turn of longitude. */
    USUAL_BITS = 23,
    HIGH_ACCURACY_BITS = 31,
    POLYGON = 3,
    ROOT_SHAPES = 7,
    HIGH_ACCURACY_SHAPES = 4
};

static int64_t divide_down(int64_t dividend, int64_t divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

static int64_t code_of(int32_t angle, int64_t span)
{
    return divide_down(angle * (INT64_C(1) << USUAL_BITS), span);
}

/*
 * A code stands for a range of angles (TS 23.032 6.1). Of these the one with the fewest decimals is
 * taken, so an angle with up to four comes back as it was given.
 */
static int32_t angle_of(int64_t code, int64_t span, unsigned bits)
{
    const int64_t scale = INT64_C(1) << bits;
    for (int64_t step = MICRODEGREES; step >= 1; step /= 10) {
        const int64_t angle = -divide_down(-code * span, scale * step) * step;
        const bool pole = angle == QUARTER_TURN && span == QUARTER_TURN && code == scale - 1;
        if (angle * scale < (code + 1) * span || pole) {
            return (int32_t)angle;
        }
    }
    return (int32_t)divide_down(code * span + scale / 2, scale);
}

static struct position code_point(struct per *per, struct position position)
{
    const int64_t limit = INT64_C(1) << USUAL_BITS;
    int64_t latitude = code_of(abs(position.latitude), QUARTER_TURN);
    /* The equator has one coding, since it is read back without a sign. */
    const bool south = per_flag(per, position.latitude < 0 && latitude > 0);
    int64_t longitude = code_of(position.longitude, HALF_TURN);
    latitude = per_integer(per, latitude < limit ? latitude : limit - 1, 0, limit - 1);
    longitude = per_integer(per, longitude < limit ? longitude : -limit, -limit, limit - 1);
    return (struct position){(south ? -1 : 1) * angle_of(latitude, QUARTER_TURN, USUAL_BITS),
                             angle_of(longitude, HALF_TURN, USUAL_BITS), .known = true};
}

static int64_t within_half_turn(int64_t angle)
{
    return angle - 2 * divide_down(angle + HALF_TURN, 2 * (int64_t)HALF_TURN) * HALF_TURN;
}

/* Longitudes count from the first corner's, since the polygon may lie across the date line. */
static struct position read_polygon(struct per *per)
{
    const int64_t count = (int64_t)per_length(per, 0, 3, 15);
    struct position mean = code_point(per, (struct position){0});
    int64_t latitudes = mean.latitude;
    int64_t offsets = 0;
    for (int64_t i = 1; i < count; i++) {
        const struct position corner = code_point(per, (struct position){0});
        latitudes += corner.latitude;
        offsets += within_half_turn((int64_t)corner.longitude - mean.longitude);
    }
    mean.latitude = (int32_t)(latitudes / count);
    mean.longitude = (int32_t)within_half_turn(mean.longitude + offsets / count);
    return mean;
}

static struct position read_high_accuracy_point(struct per *per)
{
    const int64_t latitude = per_integer(per, 0, INT32_MIN, INT32_MAX);
    const int64_t longitude = per_integer(per, 0, INT32_MIN, INT32_MAX);
    return (struct position){angle_of(latitude, QUARTER_TURN, HIGH_ACCURACY_BITS),
                             angle_of(longitude, HALF_TURN, HIGH_ACCURACY_BITS), .known = true};
}

struct position shape_code(struct per *per, struct position position)
{
    /* After the point: an uncertainty, an altitude, the angles of an arc. */
    static const uint8_t further_bits[ROOT_SHAPES] = {0, 7, 29, 0, 16, 52, 46};
    const unsigned shape = per_index(per, 0, ROOT_SHAPES, PER_EXTENSIBLE);
    if (shape < ROOT_SHAPES) {
        position = shape == POLYGON ? read_polygon(per) : code_point(per, position);
        per_bits(per, 0, further_bits[shape]);
        return position;
    }
    const struct per_open open = per_open_begin(per);
    position = shape < ROOT_SHAPES + HIGH_ACCURACY_SHAPES ? read_high_accuracy_point(per)
                                                          : (struct position){0};
    per_open_end(per, open);
    return position;
}

void shape_skip_velocity(struct per *per)
{
    static const uint8_t bits[] = {20, 29, 28, 45};
    const unsigned kind = per_index(per, 0, COUNT_OF(bits), PER_EXTENSIBLE);
    if (kind < COUNT_OF(bits)) {
        per_bits(per, 0, bits[kind]);
    } else {
        per_skip_open(per);
    }
}
