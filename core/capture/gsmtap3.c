#include "core/capture/gsmtap3.h"

enum {
    FIXED_SIZE = 8,
    TAG_END = 0xfffe
};

/* A fixed part, then tagged values up to an end mark, and from some writers padding to a word. */
static size_t header_size(struct bytes octets)
{
    size_t size = FIXED_SIZE;
    const size_t stated = 4 * (size_t)read_big_endian(octets.data + 2, 2);
    while (size + 4 <= octets.length && size < stated &&
           read_big_endian(octets.data + size, 2) != TAG_END) {
        size += 4 + (size_t)read_big_endian(octets.data + size + 2, 2);
    }
    size += size < stated ? 2 : 0;
    while (size < stated && size < octets.length && octets.data[size] == 0) {
        size++;
    }
    return size;
}

struct bytes gsmtap3_nas(struct bytes datagram, enum system *system)
{
    static const uint16_t types[SYSTEM_COUNT] = {0x0205, 0x0404, 0x0504};
    const size_t header = datagram.length > FIXED_SIZE ? header_size(datagram) : datagram.length;
    for (*system = 0; header < datagram.length && *system < SYSTEM_COUNT; ++*system) {
        if (read_big_endian(datagram.data + 4, 2) == types[*system]) {
            return (struct bytes){datagram.data + header, datagram.length - header};
        }
    }
    return (struct bytes){0};
}
