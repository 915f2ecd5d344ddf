#include <ctype.h>
#include <osipparser2/osip_parser.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "nas/call/sip.h"
#include "nas/call/xml.h"

#define COPY(member, value) copy((member), sizeof(member), (value))
#define TAKE(member, value) take((member), sizeof(member), (value))

static void ignore_trace(const char *file, int line, osip_trace_level_t level, const char *format,
                         va_list arguments)
{
    (void)file;
    (void)line;
    (void)level;
    (void)format;
    (void)arguments;
}

/* The parser has a table to fill once, and would otherwise print its complaints. */
__attribute__((constructor)) static void prepare_parser(void)
{
    osip_trace_initialize_func(TRACE_LEVEL0, ignore_trace);
    parser_init();
}

static void copy(char *member, size_t size, const char *value)
{
    const size_t length = value ? strnlen(value, size - 1) : 0;
    memcpy(member, value ? value : "", length);
    member[length] = '\0';
}

/* For a text that the parser has allocated. */
static void take(char *member, size_t size, char **value)
{
    copy(member, size, *value);
    osip_free(*value);
    *value = NULL;
}

static const osip_uri_param_t *parameter(const osip_list_t *parameters, const char *name)
{
    for (int i = 0; i < osip_list_size(parameters); i++) {
        const osip_uri_param_t *item = osip_list_get(parameters, i);
        if (item->gname && strcasecmp(item->gname, name) == 0) {
            return item;
        }
    }
    return NULL;
}

static const char *parameter_value(const osip_list_t *parameters, const char *name)
{
    const osip_uri_param_t *item = parameter(parameters, name);
    return item && item->gvalue ? item->gvalue : "";
}

static const char *header_value(const osip_message_t *parsed, const char *name)
{
    osip_header_t *header = NULL;
    return osip_message_header_get_byname(parsed, name, 0, &header) >= 0 && header->hvalue
               ? header->hvalue
               : "";
}

static uint32_t number_of(const char *text)
{
    const unsigned long long value = strtoull(text, NULL, 10);
    return value > UINT32_MAX ? UINT32_MAX : (uint32_t)value;
}

static void read_contact(const osip_contact_t *contact, struct sip_message *message)
{
    char *text = NULL;
    osip_uri_to_str(contact->url, &text);
    TAKE(message->contact, &text);
    message->emergency_contact = parameter(&contact->url->url_params, "sos") != NULL;
    const char *instance = parameter_value(&contact->gen_params, "+sip.instance");
    COPY(message->instance, instance + strspn(instance, "\"<"));
    message->instance[strcspn(message->instance, ">\"")] = '\0';
    const char *expires = parameter_value(&contact->gen_params, "expires");
    if (expires[0]) {
        message->expires = number_of(expires);
    }
}

static void read_bodies(const osip_message_t *parsed, struct sip_message *message)
{
    for (int i = 0; i < osip_list_size(&parsed->bodies); i++) {
        const osip_body_t *body = osip_list_get(&parsed->bodies, i);
        const osip_content_type_t *type =
            body->content_type ? body->content_type : parsed->content_type;
        const char *subtype = type && type->subtype ? type->subtype : "";
        const struct bytes xml = {(const uint8_t *)body->body, body->length};
        if (strcasecmp(subtype, "3gpp-ims+xml") == 0) {
            const char *parent = "alternative-service";
            xml_text(xml, parent, "type", message->service_type, SIP_WORD_SIZE);
            xml_text(xml, parent, "reason", message->service_reason, SIP_VALUE_SIZE);
            xml_text(xml, parent, "action", message->service_action, SIP_WORD_SIZE);
        } else if (strcasecmp(subtype, "pidf+xml") == 0) {
            xml_text(xml, "Point", "pos", message->position, SIP_WORD_SIZE);
        }
    }
}

static bool flatten(const osip_message_t *parsed, struct sip_message *message)
{
    const osip_via_t *via = osip_list_get(&parsed->vias, 0);
    if (!via || !parsed->from || !parsed->to || !parsed->call_id || !parsed->cseq ||
        !parsed->cseq->method || !parsed->cseq->number ||
        (!parsed->req_uri && (parsed->status_code < 100 || parsed->status_code > 699))) {
        return false;
    }
    char *text = NULL;
    if (parsed->req_uri) {
        osip_uri_to_str(parsed->req_uri, &text);
        TAKE(message->request_uri, &text);
    } else {
        message->status = (uint16_t)parsed->status_code;
    }
    COPY(message->method_name, parsed->req_uri ? parsed->sip_method : parsed->cseq->method);
    for (enum sip_method method = SIP_REGISTER; method < SIP_METHOD_COUNT; method++) {
        if (strcmp(message->method_name, sip_method_names[method]) == 0) {
            message->method = method;
        }
    }
    message->sequence = number_of(parsed->cseq->number);
    osip_call_id_to_str(parsed->call_id, &text);
    TAKE(message->call_id, &text);
    osip_via_to_str(via, &text);
    TAKE(message->via, &text);
    COPY(message->via_host, via->host);
    osip_from_to_str(parsed->from, &text);
    TAKE(message->from, &text);
    message->anonymous = parsed->from->url && parsed->from->url->host &&
                         strcasecmp(parsed->from->url->host, "anonymous.invalid") == 0;
    osip_to_to_str(parsed->to, &text);
    TAKE(message->to, &text);
    COPY(message->to_tag, parameter_value(&parsed->to->gen_params, "tag"));
    COPY(message->access_network, header_value(parsed, "p-access-network-info"));
    COPY(message->cellular_network, header_value(parsed, "cellular-network-info"));
    COPY(message->geolocation, header_value(parsed, "geolocation"));
    message->expires = number_of(header_value(parsed, "expires"));
    const osip_contact_t *contact = osip_list_get(&parsed->contacts, 0);
    if (contact && contact->url) {
        read_contact(contact, message);
    }
    read_bodies(parsed, message);
    return true;
}

bool sip_read(struct bytes text, struct sip_message *message)
{
    osip_message_t *parsed = NULL;
    memset(message, 0, sizeof *message);
    if (text.length == 0 || osip_message_init(&parsed) != OSIP_SUCCESS) {
        return false;
    }
    const bool read =
        osip_message_parse(parsed, (const char *)text.data, text.length) == OSIP_SUCCESS &&
        flatten(parsed, message);
    osip_message_free(parsed);
    return read;
}

bool sip_uri_valid(const char *uri)
{
    for (const char *at = uri; *at; at++) {
        if (!isgraph((unsigned char)*at) || strchr("<>\",\\", *at)) {
            return false;
        }
    }
    osip_uri_t *parsed = NULL;
    const bool valid =
        osip_uri_init(&parsed) == OSIP_SUCCESS && osip_uri_parse(parsed, uri) == OSIP_SUCCESS;
    osip_uri_free(parsed);
    return valid;
}
