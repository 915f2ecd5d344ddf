/* GTP-U messages, one after another. A datagram that is read is written back with the same parts.
 */
#include "nas/ran/datagram.h"
#include "nas/ran/gtp.h"
#include "tests/fuzz/fuzz.h"

static void write_back(struct gtp_message message, const struct datagram *datagram)
{
    static uint8_t inner[DATAGRAM_HEADERS_SIZE + DATAGRAM_PAYLOAD_MAX];
    static uint8_t outer[GTP_HEADER_MAX + sizeof inner];
    static struct reassembly unused;
    struct gtp_message read;
    struct datagram again;
    message.payload = (struct bytes){inner, datagram_write(datagram, 1, inner)};
    REQUIRE(gtp_read((struct bytes){outer, gtp_write(&message, outer)}, &read));
    REQUIRE(read.teid == message.teid && read.flow == message.flow);
    REQUIRE(datagram_read(read.payload, &unused, &again));
    REQUIRE(again.from.address == datagram->from.address && again.to.port == datagram->to.port);
    REQUIRE(bytes_equal(again.payload, datagram->payload));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct reassembly parts = {0};
    struct gtp_message message;
    struct datagram datagram;
    for (size_t at = 0; gtp_read((struct bytes){data + at, size - at}, &message);) {
        at = (size_t)(message.payload.data - data) + message.payload.length;
        REQUIRE(at <= size);
        if (datagram_read(message.payload, &parts, &datagram)) {
            write_back(message, &datagram);
        }
    }
    return 0;
}
