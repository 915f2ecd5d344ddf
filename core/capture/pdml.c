#include "core/capture/pdml.h"

#include <errno.h>
#include <expat.h>
#include <string.h>
#include <unistd.h>

#include "core/capture/packet.h"

struct reader {
    struct packet packet;
    unsigned depth;
};

enum {
    DEPTH_PACKET = 2,
    DEPTH_PROTOCOL
};

static const char *attribute(const char **attributes, const char *name)
{
    for (; attributes[0]; attributes += 2) {
        if (strcmp(attributes[0], name) == 0) {
            return attributes[1];
        }
    }
    return "";
}

static void on_start(void *context, const char *element, const char **attributes)
{
    struct reader *reader = context;
    const char *name = attribute(attributes, "name");
    reader->packet.capture->snapped |= strcmp(name, "_ws.short") == 0;
    if (++reader->depth == DEPTH_PROTOCOL) {
        packet_on_protocol(&reader->packet, name);
    } else if (strcmp(element, "proto") == 0) {
        packet_on_inner_protocol(&reader->packet, name);
    } else if (name[0] && reader->depth > DEPTH_PROTOCOL) {
        packet_on_field(&reader->packet, name, attribute(attributes, "show"),
                        attribute(attributes, "value"));
    }
}

static void on_end(void *context, const char *element)
{
    (void)element;
    struct reader *reader = context;
    if (reader->depth-- == DEPTH_PACKET) {
        packet_end(&reader->packet);
    }
}

/* tshark copies text from packets into its output, where XML allows no control character. */
static void blank_controls(char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)text[i] < ' ' || (unsigned char)text[i] > '~') {
            text[i] = ' ';
        }
    }
}

const char *pdml_read(int descriptor, struct capture *capture)
{
    struct reader reader = {.packet.capture = capture};
    XML_Parser parser = XML_ParserCreate(NULL);
    if (!parser) {
        return strerror(ENOMEM);
    }
    XML_SetUserData(parser, &reader);
    XML_SetElementHandler(parser, on_start, on_end);
    const char *fault = NULL;
    for (ssize_t length = 1; length != 0;) {
        char text[1 << 16];
        length = read(descriptor, text, sizeof text);
        if (length < 0 && errno != EINTR) {
            fault = strerror(errno);
            break;
        }
        if (length >= 0 && !fault) {
            blank_controls(text, (size_t)length);
            if (XML_Parse(parser, text, (int)length, length == 0) != XML_STATUS_OK) {
                fault = XML_ErrorString(XML_GetErrorCode(parser));
            }
        }
    }
    XML_ParserFree(parser);
    packet_free(&reader.packet);
    return fault;
}
