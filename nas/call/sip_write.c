#include <inttypes.h>
#include <osipparser2/osip_parser.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "nas/call/sip.h"

static void append(struct sip_text *text, const char *more, size_t length)
{
    if (length < SIP_TEXT_SIZE - text->length) {
        memcpy(text->text + text->length, more, length);
        text->length += length;
    }
    text->text[text->length] = '\0';
}

void sip_line(struct sip_text *text, const char *format, ...)
{
    const size_t room = SIP_TEXT_SIZE - text->length;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text->text + text->length, room, format, arguments);
    va_end(arguments);
    if (length >= 0 && (size_t)length < room) {
        text->length += (size_t)length;
    }
    append(text, "\r\n", 2);
}

uint32_t sip_hash(const char *text)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (; *text; text++) {
        hash = (hash ^ (uint8_t)*text) * 16777619U;
    }
    return hash ? hash : 1;
}

void sip_start_response(struct sip_text *text, const struct sip_message *request, unsigned status)
{
    const char *phrase = osip_message_get_reason((int)status);
    text->length = 0;
    sip_line(text, "SIP/2.0 %u %s", status, phrase ? phrase : "Refused");
    sip_line(text, "Via: %s", request->via);
    sip_line(text, "From: %s", request->from);
    if (request->to_tag[0]) {
        sip_line(text, "To: %s", request->to);
    } else {
        sip_line(text, "To: %s;tag=%08" PRIx32, request->to, sip_hash(request->call_id));
    }
    sip_line(text, "Call-ID: %s", request->call_id);
    sip_line(text, "CSeq: %" PRIu32 " %s", request->sequence, request->method_name);
}

struct bytes sip_finish(struct sip_text *text, const char *content_type,
                        const struct sip_text *body)
{
    if (body) {
        sip_line(text, "Content-Type: %s", content_type);
    }
    sip_line(text, "Content-Length: %zu\r\n", body ? body->length : 0);
    if (body) {
        append(text, body->text, body->length);
    }
    return (struct bytes){(const uint8_t *)text->text, text->length};
}

void sip_write_sdp(struct sip_text *body, const char *address)
{
    sip_line(body,
             "v=0\r\n"
             "o=- 1 1 IN IP4 %s\r\n"
             "s=-\r\n"
             "c=IN IP4 %s\r\n"
             "t=0 0\r\n"
             "m=audio 49152 RTP/AVP 97\r\n"
             "a=rtpmap:97 AMR/8000/1\r\n"
             "a=sendrecv",
             address, address);
}
