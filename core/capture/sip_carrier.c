#include "core/capture/sip_carrier.h"

#include <stdlib.h>
#include <string.h>

#include "nas/call/sip.h"

static struct bytes after(struct bytes octets, size_t count)
{
    return count < octets.length ? (struct bytes){octets.data + count, octets.length - count}
                                 : (struct bytes){0};
}

/* Of the first message in a stream (RFC 3261 18.3); 0 if it is not all there. */
static size_t message_length(struct bytes stream)
{
    static const char blank_line[] = "\r\n\r\n";
    const uint8_t *end = memmem(stream.data, stream.length, blank_line, strlen(blank_line));
    if (!end) {
        return 0;
    }
    const size_t head = (size_t)(end - stream.data) + strlen(blank_line);
    char stated[SIP_WORD_SIZE] = "";
    sip_take_fields(
        &(struct bytes){stream.data, head},
        (const struct sip_wanted_field[]){{"content-length", stated, sizeof stated, 'l'}, {0}});
    const uint64_t body = stated[0] ? strtoull(stated, NULL, 10) : stream.length - head;
    return body <= stream.length - head ? head + (size_t)body : 0;
}

/* A message that is not whole comes again, when tshark has joined its pieces. */
static void add_stream(struct packet *packet, const struct carrier *carrier, struct bytes stream)
{
    for (size_t length = 1; stream.length > 0 && length > 0; stream = after(stream, length)) {
        const bool keep_alive = stream.data[0] == '\r' || stream.data[0] == '\n';
        length = keep_alive ? 1 : message_length(stream);
        if (!keep_alive && length > 0) {
            packet_add(packet, CONTENT_SIP, carrier, (struct bytes){stream.data, length});
        }
    }
}

static void add_segment(struct packet *packet, const struct carrier *carrier)
{
    const struct bytes joined = columns_octets(packet->columns, COLUMN_TCP_JOINED);
    const size_t used =
        joined.length ? columns_octets(packet->columns, COLUMN_TCP_PIECE).length : 0;
    add_stream(packet, carrier, joined);
    add_stream(packet, carrier, after(columns_octets(packet->columns, COLUMN_TCP_PAYLOAD), used));
}

static void add_unescaped(struct text *text, const char *shown)
{
    static const char letters[] = "rnt";
    for (; *shown; shown++) {
        const char *letter = shown[0] == '\\' && shown[1] ? strchr(letters, shown[1]) : NULL;
        text_add_char(text, *(letter ? &"\r\n\t"[letter - letters] : shown));
        shown += letter != NULL;
    }
}

/* On any other transport there is only tshark's text, which ends at a body's first zero octet. */
static void add_texts(struct packet *packet, const struct carrier *carrier)
{
    struct text text = {0};
    for (enum column line = COLUMN_SIP_REQUEST; line <= COLUMN_SIP_STATUS; line++) {
        while (columns_have(packet->columns, line)) {
            text_clear(&text);
            text_add_format(&text, "%s\r\n", columns_text(packet->columns, line));
            add_unescaped(&text, columns_text(packet->columns, COLUMN_SIP_REST));
            packet_add(packet, CONTENT_SIP, carrier,
                       (struct bytes){(const uint8_t *)text.data, text.length});
        }
    }
    text_free(&text);
}

void sip_carrier_add(struct packet *packet)
{
    const struct carrier carrier = packet_carrier(packet, "sip");
    if (strcmp(packet->below, "tcp") == 0) {
        add_segment(packet, &carrier);
    } else if (strcmp(packet->below, "udp") == 0) {
        packet->payload = PAYLOAD_SIP;
        packet_add_payload(packet, packet->datagram);
    } else {
        add_texts(packet, &carrier);
    }
    packet->finished = true;
}
