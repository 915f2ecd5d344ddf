#include "nas/ran/datagram.h"

#include <string.h>

enum {
    IP_SIZE = 20,
    IP_LENGTH_AT = 2,
    IP_ID_AT = 4,
    IP_FRAGMENT_AT = 6,
    IP_HOPS_AT = 8,
    IP_PROTOCOL_AT = 9,
    IP_CHECKSUM_AT = 10,
    IP_ADDRESSES_AT = 12,
    MORE_FRAGMENTS = 0x2000,
    OFFSET_MASK = 0x1fff,
    HOPS = 64,
    PROTOCOL_UDP = 17,
    UDP_SIZE = 8,
    UDP_LENGTH_AT = 4,
    UDP_CHECKSUM_AT = 6
};

static uint16_t word_at(const uint8_t *octets)
{
    return (uint16_t)read_big_endian(octets, 2);
}

/* RFC 1071. Over octets that hold their right checksum, it is 0. */
static uint16_t checksum(uint64_t sum, const uint8_t *octets, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        sum += (uint64_t)octets[i] << (i % 2 ? 0 : 8);
    }
    while (sum >> 16) {
        sum = (sum & UINT16_MAX) + (sum >> 16);
    }
    return (uint16_t)~sum;
}

static uint16_t udp_checksum(const struct datagram *datagram, const uint8_t *udp, size_t length)
{
    return checksum((uint64_t)datagram->from.address + datagram->to.address + PROTOCOL_UDP + length,
                    udp, length);
}

/* Returns the whole once `part` has ended it, and else nothing. */
static struct bytes reassemble(struct reassembly *parts, const uint8_t *ip, struct bytes part)
{
    const uint16_t fragment = word_at(ip + IP_FRAGMENT_AT);
    const size_t offset = (size_t)8 * (fragment & OFFSET_MASK);
    const uint64_t addresses = read_big_endian(ip + IP_ADDRESSES_AT, 8);
    if (offset == 0 && !(fragment & MORE_FRAGMENTS)) {
        return part;
    }
    if (offset == 0) {
        parts->addresses = addresses;
        parts->id = word_at(ip + IP_ID_AT);
        parts->length = 0;
    }
    if (parts->addresses != addresses || parts->id != word_at(ip + IP_ID_AT) ||
        parts->length != offset || part.length > sizeof parts->octets - offset) {
        return (struct bytes){0};
    }
    memcpy(parts->octets + offset, part.data, part.length);
    const bool last = !(fragment & MORE_FRAGMENTS);
    parts->length = last ? 0 : offset + part.length;
    return (struct bytes){parts->octets, last ? offset + part.length : 0};
}

bool datagram_read(struct bytes packet, struct reassembly *parts, struct datagram *datagram)
{
    const uint8_t *ip = packet.data;
    if (packet.length < IP_SIZE || ip[0] >> 4 != 4 || ip[IP_PROTOCOL_AT] != PROTOCOL_UDP) {
        return false;
    }
    const size_t header = (size_t)4 * (ip[0] & 0xfU);
    const size_t total = word_at(ip + IP_LENGTH_AT);
    if (header < IP_SIZE || header > total || total > packet.length || checksum(0, ip, header)) {
        return false;
    }
    const struct bytes udp = reassemble(parts, ip, (struct bytes){ip + header, total - header});
    const size_t length = udp.length < UDP_SIZE ? 0 : word_at(udp.data + UDP_LENGTH_AT);
    if (length < UDP_SIZE || length > udp.length || length - UDP_SIZE > DATAGRAM_PAYLOAD_MAX) {
        return false;
    }
    *datagram = (struct datagram){
        {(uint32_t)read_big_endian(ip + IP_ADDRESSES_AT, 4), word_at(udp.data)},
        {(uint32_t)read_big_endian(ip + IP_ADDRESSES_AT + 4, 4), word_at(udp.data + 2)},
        {udp.data + UDP_SIZE, length - UDP_SIZE}};
    return word_at(udp.data + UDP_CHECKSUM_AT) == 0 ||
           udp_checksum(datagram, udp.data, length) == 0;
}

size_t datagram_write(const struct datagram *datagram, uint16_t id, uint8_t *room)
{
    uint8_t *udp = room + IP_SIZE;
    const size_t length = UDP_SIZE + datagram->payload.length;
    memset(room, 0, DATAGRAM_HEADERS_SIZE);
    room[0] = 4 << 4 | IP_SIZE / 4;
    write_big_endian(room + IP_LENGTH_AT, 2, IP_SIZE + length);
    write_big_endian(room + IP_ID_AT, 2, id);
    room[IP_HOPS_AT] = HOPS;
    room[IP_PROTOCOL_AT] = PROTOCOL_UDP;
    write_big_endian(room + IP_ADDRESSES_AT, 4, datagram->from.address);
    write_big_endian(room + IP_ADDRESSES_AT + 4, 4, datagram->to.address);
    write_big_endian(room + IP_CHECKSUM_AT, 2, checksum(0, room, IP_SIZE));
    write_big_endian(udp, 2, datagram->from.port);
    write_big_endian(udp + 2, 2, datagram->to.port);
    write_big_endian(udp + UDP_LENGTH_AT, 2, length);
    if (datagram->payload.length > 0) {
        memcpy(udp + UDP_SIZE, datagram->payload.data, datagram->payload.length);
    }
    const uint16_t sum = udp_checksum(datagram, udp, length);
    write_big_endian(udp + UDP_CHECKSUM_AT, 2, sum ? sum : UINT16_MAX); /* 0 would mean none */
    return IP_SIZE + length;
}
