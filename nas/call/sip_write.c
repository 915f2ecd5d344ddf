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

void sip_field(struct sip_text *text, const char *name, const char *value)
{
    if (value[0]) {
        sip_line(text, "%s: %s", name, value);
    }
}

void sip_add_tag(struct sip_head *head)
{
    char tag[SIP_VALUE_SIZE];
    sip_tag_of(head->to, tag);
    if (!tag[0]) {
        const size_t used = strlen(head->to);
        snprintf(head->to + used, sizeof head->to - used, ";tag=%08" PRIx32,
                 sip_hash(head->call_id) + head->sequence);
    }
}

void sip_start_response(struct sip_text *text, const struct sip_head *request, unsigned status)
{
    const char *phrase = osip_message_get_reason((int)status);
    struct sip_head head = *request;
    sip_add_tag(&head);
    text->length = 0;
    sip_line(text,
             "SIP/2.0 %u %s\r\nVia: %s\r\nFrom: %s\r\nTo: %s\r\nCall-ID: %s\r\nCSeq: %" PRIu32
             " %s",
             status, phrase ? phrase : "Refused", head.vias, head.from, head.to, head.call_id,
             head.sequence, head.method);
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
