/* A message that has been read, for the next reader of the same octets. */
#ifndef NAS_SYSTEM_READING_H
#define NAS_SYSTEM_READING_H

#include "nas/system/message.h"

/* What nas_read has made of some octets. */
struct nas_reading {
    enum system system;
    enum direction direction;
    struct bytes plain;
    enum read_result result;
    struct nas_content content;
};

/* As nas_read. If `earlier` is not NULL and is of equal octets, it is copied, with its slices. */
static inline enum read_result nas_read_again(const struct nas_reading *earlier, enum system system,
                                              enum direction direction, struct bytes plain,
                                              struct nas_content *content)
{
    if (!earlier || earlier->system != system || earlier->direction != direction ||
        !bytes_equal(earlier->plain, plain)) {
        return nas_read(system, direction, plain, content);
    }
    *content = earlier->content;
    return earlier->result;
}

#endif
