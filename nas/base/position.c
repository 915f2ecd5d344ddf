#include "nas/base/position.h"

#include <stdio.h>
#include <stdlib.h>

void position_format(struct position position, char text[POSITION_TEXT_SIZE])
{
    text[0] = '\0';
    if (position.known) {
        snprintf(text, POSITION_TEXT_SIZE, "%s%d.%06d %s%d.%06d", position.latitude < 0 ? "-" : "",
                 abs(position.latitude) / MICRODEGREES, abs(position.latitude) % MICRODEGREES,
                 position.longitude < 0 ? "-" : "", abs(position.longitude) / MICRODEGREES,
                 abs(position.longitude) % MICRODEGREES);
    }
}

static bool take_degrees(const char **text, double most, int32_t *millionths)
{
    char *end = NULL;
    const double degrees = strtod(*text, &end);
    if (end == *text || !(degrees >= -most && degrees <= most)) {
        return false;
    }
    *text = end;
    *millionths = (int32_t)(degrees * MICRODEGREES + (degrees < 0 ? -0.5 : 0.5));
    return true;
}

bool degrees_read(const char *text, double most, int32_t *millionths)
{
    return take_degrees(&text, most, millionths) && !*text;
}

struct position position_read(const char *text)
{
    struct position position = {.known = true};
    return take_degrees(&text, 90, &position.latitude) &&
                   take_degrees(&text, 180, &position.longitude)
               ? position
               : (struct position){0};
}
