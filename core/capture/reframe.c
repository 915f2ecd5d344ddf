#include "core/capture/reframe.h"

enum {
    LINK_UDP = 149,
    UDP_HEADER_SIZE = 8
};

static void write_packet_header(FILE *file, uint64_t time_ms, size_t length)
{
    const uint32_t header[] = {(uint32_t)(time_ms / 1000), (uint32_t)(time_ms % 1000 * 1000),
                               (uint32_t)length, (uint32_t)length};
    fwrite(header, sizeof header, 1, file);
}

void reframe_mac_nr(struct capture *capture, const struct carrier *carrier, struct bytes octets)
{
    static const char start[] = "mac-nr";
    FILE *file = capture->reframed;
    const size_t length = UDP_HEADER_SIZE + sizeof start - 1 + octets.length;
    if (!file || length > UINT16_MAX) {
        return;
    }
    if (capture->reframed_count == 0) {
        const struct {
            uint32_t magic;
            uint16_t version[2];
            uint32_t unused[2], snapshot_length, link;
        } header = {0xa1b2c3d4, {2, 4}, {0}, UINT16_MAX, LINK_UDP};
        fwrite(&header, sizeof header, 1, file);
    }
    while (++capture->reframed_count < carrier->frame) {
        write_packet_header(file, 0, 0);
    }
    uint8_t udp[UDP_HEADER_SIZE] = {0xbe, 0xef, 0xde, 0xad};
    write_big_endian(udp + 4, 2, length);
    write_packet_header(file, carrier->time_ms, length);
    fwrite(udp, sizeof udp, 1, file);
    fputs(start, file);
    fwrite(octets.data, 1, octets.length, file);
}
