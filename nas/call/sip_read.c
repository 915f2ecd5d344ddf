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

enum {
    DEFAULT_REGISTRATION_S = 3600, /* RFC 3261 10.2.1.1 */
    TAG_ROOM = sizeof ";tag=12345678"
};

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

/* Returns whether it fits. No control character gets into what is written from it. */
static bool copy(char *member, size_t size, const char *value)
{
    size_t length = 0;
    for (; value && value[length] && length + 1 < size; length++) {
        member[length] = (char)((uint8_t)value[length] < ' ' ? ' ' : value[length]);
    }
    member[length] = '\0';
    return !value || !value[length];
}

/* For a text that the parser has allocated: adds it to a list with commas. */
static bool take(char *list, size_t size, char **value)
{
    size_t used = strlen(list);
    if (used > 0) {
        copy(list + used, size - used, ", ");
        used = strlen(list);
    }
    const bool fits = copy(list + used, size - used, *value);
    osip_free(*value);
    *value = NULL;
    return fits;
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

/* The values of all such header fields, with commas between. */
static void join_headers(const osip_message_t *parsed, const char *name, char *list, size_t size)
{
    osip_header_t *header = NULL;
    for (int at = 0; (at = osip_message_header_get_byname(parsed, name, at, &header)) >= 0; at++) {
        char *value = osip_strdup(header->hvalue);
        take(list, size, &value);
    }
}

/* That of the last SIP URI in such header fields. */
static void read_place(const osip_message_t *parsed, const char *name, char place[SIP_WORD_SIZE])
{
    char list[SIP_LIST_SIZE] = "";
    join_headers(parsed, name, list, sizeof list);
    for (const char *entry = list; *entry; entry += strspn(entry, ", ")) {
        char uri[SIP_VALUE_SIZE];
        sip_uri_of(entry, uri, sizeof uri);
        if (strncasecmp(uri, "sip", strlen("sip")) == 0) {
            sip_place_of(uri, place);
        }
        entry += strchr(entry, '>') ? strcspn(entry, ">") : 0;
        entry += strcspn(entry, ",");
    }
}

static void read_first_contact(const osip_contact_t *contact, struct sip_message *message)
{
    const char *instance = parameter_value(&contact->gen_params, "+sip.instance");
    const char *expires = parameter_value(&contact->gen_params, "expires");
    message->emergency_contact = parameter(&contact->url->url_params, "sos") != NULL;
    COPY(message->instance, instance + strspn(instance, "\"<"));
    message->instance[strcspn(message->instance, ">\"")] = '\0';
    if (expires[0]) {
        message->expires = number_of(expires);
        message->has_expires = true;
    }
}

/* RFC 3261 10.2.4: a registrar lists every binding, and the registrant's is the one at its Via. */
static bool read_contacts(const osip_message_t *parsed, struct sip_message *message)
{
    const char *header = header_value(parsed, "expires");
    const uint32_t seconds = header[0] ? number_of(header) : DEFAULT_REGISTRATION_S;
    bool fits = true;
    message->has_expires = header[0];
    message->expires = message->granted[0] = message->granted[1] = number_of(header);
    for (int i = 0; i < osip_list_size(&parsed->contacts); i++) {
        const osip_contact_t *contact = osip_list_get(&parsed->contacts, i);
        char *text = NULL;
        char place[SIP_WORD_SIZE];
        if (!contact->url || osip_uri_to_str(contact->url, &text) != OSIP_SUCCESS) {
            message->all_contacts = !contact->url;
            continue;
        }
        sip_place_of(text, place);
        if (sip_same_place(place, message->via_place)) {
            const char *own = parameter_value(&contact->gen_params, "expires");
            message->granted[parameter(&contact->url->url_params, "sos") != NULL] =
                own[0] ? number_of(own) : seconds;
        }
        if (i == 0) {
            fits = COPY(message->contact, text);
            read_first_contact(contact, message);
        }
        osip_free(text);
    }
    return fits;
}

/* Returns whether there is a body, and none of a kind that is known here. */
static bool read_bodies(const osip_message_t *parsed, struct sip_message *message)
{
    int unknown = 0;
    for (int i = 0; i < osip_list_size(&parsed->bodies); i++) {
        const osip_body_t *body = osip_list_get(&parsed->bodies, i);
        const osip_content_type_t *type =
            body->content_type ? body->content_type : parsed->content_type;
        const char *subtype = type && type->subtype ? type->subtype : "";
        const struct bytes text = {(const uint8_t *)body->body, body->length};
        if (strcasecmp(subtype, "3gpp-ims+xml") == 0) {
            const char *parent = "alternative-service";
            xml_text(text, parent, "type", message->service_type, SIP_WORD_SIZE);
            xml_text(text, parent, "reason", message->service_reason, SIP_VALUE_SIZE);
            xml_text(text, parent, "action", message->service_action, SIP_WORD_SIZE);
        } else if (strcasecmp(subtype, "pidf+xml") == 0) {
            xml_text(text, "Point", "pos", message->position, SIP_WORD_SIZE);
        } else if (strcasecmp(subtype, "sdp") == 0) {
            sdp_read(text, &message->sdp);
        } else {
            unknown++;
        }
    }
    return unknown > 0 && unknown == osip_list_size(&parsed->bodies);
}

/* Returns whether all that a dialog or a response needs has fitted. */
static bool read_addresses(const osip_message_t *parsed, struct sip_message *message)
{
    struct sip_head *head = &message->head;
    const osip_via_t *via = osip_list_get(&parsed->vias, 0);
    const int routes = osip_list_size(&parsed->record_routes);
    const bool ipv6 = via->host && strchr(via->host, ':');
    char *text = NULL;
    COPY(message->via_host, via->host);
    snprintf(message->via_place, SIP_WORD_SIZE, "%s%s%s%s%s", ipv6 ? "[" : "", message->via_host,
             ipv6 ? "]" : "", via->port ? ":" : "", via->port ? via->port : "");
    bool fits = COPY(message->branch, parameter_value(&via->via_params, "branch"));
    for (int i = 0; i < osip_list_size(&parsed->vias); i++) {
        osip_via_to_str(osip_list_get(&parsed->vias, i), &text);
        fits &= TAKE(head->vias, &text);
    }
    for (int i = 0; i < routes; i++) {
        osip_record_route_to_str(
            osip_list_get(&parsed->record_routes, parsed->req_uri ? i : routes - 1 - i), &text);
        fits &= TAKE(message->route_set, &text);
    }
    osip_call_id_to_str(parsed->call_id, &text);
    fits &= TAKE(head->call_id, &text);
    osip_from_to_str(parsed->from, &text);
    fits &= TAKE(head->from, &text);
    osip_to_to_str(parsed->to, &text);
    fits &= take(head->to, sizeof head->to - TAG_ROOM, &text);
    if (parsed->req_uri) {
        osip_uri_to_str(parsed->req_uri, &text);
        fits &= TAKE(message->request_uri, &text);
    }
    return read_contacts(parsed, message) && fits;
}

static void read_extensions(const osip_message_t *parsed, struct sip_message *message)
{
    COPY(message->access_network, header_value(parsed, "p-access-network-info"));
    COPY(message->cellular_network, header_value(parsed, "cellular-network-info"));
    COPY(message->geolocation, header_value(parsed, "geolocation"));
    join_headers(parsed, "require", message->required, SIP_VALUE_SIZE);
    join_headers(parsed, "proxy-require", message->required, SIP_VALUE_SIZE);
    join_headers(parsed, "service-route", message->service_route, SIP_VALUE_SIZE);
    sip_uri_of(header_value(parsed, "p-associated-uri"), message->associated_uri, SIP_VALUE_SIZE);
    read_place(parsed, "path", message->path_place);
    read_place(parsed, "p-asserted-identity", message->asserted_place);
    message->no_hops_left = strcmp(header_value(parsed, "max-forwards"), "0") == 0;
    message->anonymous = parsed->from->url && parsed->from->url->host &&
                         strcasecmp(parsed->from->url->host, "anonymous.invalid") == 0;
}

static void set_method(struct sip_message *message, const char *name)
{
    COPY(message->head.method, name);
    for (enum sip_method method = SIP_REGISTER; method < SIP_METHOD_COUNT; method++) {
        if (strcmp(message->head.method, sip_method_names[method]) == 0) {
            message->method = method;
        }
    }
}

/* RFC 3261 8.1.1.5, 8.1.1.8 and 8.2.2.1 */
static uint16_t find_fault(const osip_message_t *parsed, const struct sip_message *message)
{
    static const char *const schemes[] = {"sip", "sips", "tel", "urn"};
    const char *number = parsed->cseq->number;
    bool known_scheme = false;
    for (size_t i = 0; i < COUNT_OF(schemes) && parsed->req_uri->scheme; i++) {
        known_scheme |= strcasecmp(parsed->req_uri->scheme, schemes[i]) == 0;
    }
    if (!parsed->sip_version || strcasecmp(parsed->sip_version, "SIP/2.0") != 0) {
        return SIP_STATUS_WRONG_VERSION;
    }
    if (strcmp(parsed->cseq->method, message->head.method) != 0 ||
        number[strspn(number, "0123456789")] || message->head.sequence > INT32_MAX ||
        (message->method == SIP_INVITE && !message->contact[0])) {
        return SIP_STATUS_BAD_REQUEST;
    }
    return known_scheme ? 0 : SIP_STATUS_UNSUPPORTED_SCHEME;
}

static bool flatten(const osip_message_t *parsed, struct sip_message *message)
{
    if (osip_list_size(&parsed->vias) < 1 || !parsed->from || !parsed->to || !parsed->call_id ||
        !parsed->cseq || !parsed->cseq->method || !parsed->cseq->number ||
        (!parsed->req_uri && (parsed->status_code < 100 || parsed->status_code > 699))) {
        return false;
    }
    message->status = parsed->req_uri ? 0 : (uint16_t)parsed->status_code;
    set_method(message, parsed->req_uri ? parsed->sip_method : parsed->cseq->method);
    message->head.sequence = number_of(parsed->cseq->number);
    const bool fits = read_addresses(parsed, message);
    const bool unknown_body = read_bodies(parsed, message);
    read_extensions(parsed, message);
    if (parsed->req_uri) {
        message->fault = fits ? find_fault(parsed, message) : SIP_STATUS_TOO_LARGE;
    }
    if (!message->fault && unknown_body && message->method == SIP_INVITE && !message->status) {
        message->fault = SIP_STATUS_UNSUPPORTED_MEDIA;
    }
    return true;
}

/* RFC 3261 18.3 and 21.4.1: a request that cannot be parsed is answered if it says where to. */
static void salvage(struct bytes text, struct sip_message *message)
{
    struct sip_head *head = &message->head;
    char line[SIP_WORD_SIZE];
    struct bytes rest = text;
    sip_take_line(&rest, line, sizeof line);
    line[strcspn(line, " ")] = '\0';
    if (!line[0] || line[strspn(line, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")]) {
        return;
    }
    set_method(message, line);
    sip_header(text, "Via", 'v', head->vias, sizeof head->vias);
    sip_header(text, "From", 'f', head->from, sizeof head->from);
    sip_header(text, "To", 't', head->to, sizeof head->to - TAG_ROOM);
    sip_header(text, "Call-ID", 'i', head->call_id, sizeof head->call_id);
    sip_header(text, "CSeq", 0, line, sizeof line);
    head->sequence = number_of(line);
    message->fault = head->vias[0] ? SIP_STATUS_BAD_REQUEST : 0;
}

/* RFC 3261 18.3. The parser checks this only for a body whose type is given. */
static bool has_whole_body(const osip_message_t *parsed, struct bytes text)
{
    const char *length = parsed->content_length ? parsed->content_length->value : NULL;
    char line[2];
    if (!length || strcmp(length, "0") == 0) {
        return true;
    }
    while (sip_take_line(&text, line, sizeof line) && line[0]) {
    }
    return !length[strspn(length, "0123456789")] && number_of(length) <= text.length;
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
        has_whole_body(parsed, text) && flatten(parsed, message);
    osip_message_free(parsed);
    if (!read) {
        salvage(text, message);
    } else if (message->method == SIP_REGISTER && message->status != SIP_STATUS_OK) {
        sip_header(text, message->status ? "WWW-Authenticate" : "Authorization", 0, message->digest,
                   sizeof message->digest);
    }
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
