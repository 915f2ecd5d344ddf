/* A point on the earth, and its form as text. */
#ifndef NAS_BASE_POSITION_H
#define NAS_BASE_POSITION_H

#include "nas/base/bytes.h"

enum {
    MICRODEGREES = 1000000, /* in a degree */
    POSITION_TEXT_SIZE = 32
};

/* In millionths of a degree. */
struct position {
    int32_t latitude;
    int32_t longitude;
    bool known;
    uint8_t spare[3]; /* padding would carry stray octets into a state that is hashed */
};

/* "48.858400 2.294500", as in GML; empty if it is not known. */
void position_format(struct position position, char text[POSITION_TEXT_SIZE]);
struct position position_read(const char *text);

/* False unless all of the text is a number from -most to most. */
bool degrees_read(const char *text, double most, int32_t *millionths);

#endif
