/* libosip2 judges the grammar and splits the body. What is repeated is taken as it was written. */
#include <ctype.h>
#include <osipparser2/osip_parser.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "nas/call/sip.h"
#include "nas/call/sip_scratch.h"
#include "nas/call/xml.h"

#define COPY(member, value) copy((member), sizeof(member), (value))
#define INTO(member) (member), sizeof(member)

enum {
    DEFAULT_REGISTRATION_S = 3600, /* RFC 3261 10.2.1.1 */
    TAG_ROOM = sizeof ";tag=12345678",
    FROM_ROOM = sizeof "<>;tag=ue4294967295"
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
#ifndef EMSIM_SANITIZE /* it checks only blocks of the heap */
    sip_scratch_install();
#endif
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

static uint32_t number_of(const char *text)
{
    const unsigned long long value = strtoull(text, NULL, 10);
    return value > UINT32_MAX ? UINT32_MAX : (uint32_t)value;
}

/* That of the last SIP URI in a list. */
static void read_place(const char *list, char place[SIP_WORD_SIZE])
{
    for (; *list; list = sip_next_entry(list)) {
        char uri[SIP_VALUE_SIZE];
        sip_uri_of(list, uri, sizeof uri);
        if (strncasecmp(uri, "sip", strlen("sip")) == 0) {
            sip_place_of(uri, place);
        }
    }
}

/* The entries of a list in the opposite order. Returns whether they fit. */
static bool reverse_list(const char *list, char reversed[SIP_LIST_SIZE])
{
    char tail[SIP_LIST_SIZE];
    for (const char *next = NULL; *list; list = next) {
        next = sip_next_entry(list);
        size_t length = (size_t)(next - list);
        while (length > 0 && strchr(", ", list[length - 1])) {
            length--;
        }
        memcpy(tail, reversed, strlen(reversed) + 1);
        if (snprintf(reversed, SIP_LIST_SIZE, "%.*s%s%s", (int)length, list, tail[0] ? ", " : "",
                     tail) >= SIP_LIST_SIZE) {
            return false;
        }
    }
    return true;
}

/* The header fields that are read and not kept. */
struct passing {
    char sequence[SIP_WORD_SIZE];
    char expires[SIP_WORD_SIZE];
    char hops[SIP_WORD_SIZE];
    char length[SIP_WORD_SIZE];
    char contact[SIP_LIST_SIZE];
    char routes[SIP_LIST_SIZE];
    char associated[SIP_VALUE_SIZE];
    char path[SIP_LIST_SIZE];
    char asserted[SIP_VALUE_SIZE];
};

/* Returns whether all that a dialog or a response needs has fitted. Leaves the body in `text`. */
static bool read_fields(struct bytes *text, struct sip_message *message, struct passing *passing)
{
    struct sip_head *head = &message->head;
    const struct sip_wanted_field fields[] = {
        {"via", INTO(head->vias), 'v', .vital = true},
        {"from", INTO(head->from), 'f', .vital = true},
        {"to", head->to, sizeof head->to - TAG_ROOM, 't', .vital = true},
        {"call-id", INTO(head->call_id), 'i', .vital = true},
        {"cseq", INTO(passing->sequence)},
        {"contact", INTO(passing->contact), 'm', .first_only = true},
        {"content-length", INTO(passing->length), 'l'},
        {"max-forwards", INTO(passing->hops)},
        {"expires", INTO(passing->expires)},
        {"record-route", INTO(passing->routes), .vital = true},
        {"require", INTO(message->required)},
        {"proxy-require", INTO(message->required)},
        {"service-route", INTO(message->service_route)},
        {"p-associated-uri", INTO(passing->associated)},
        {"path", INTO(passing->path)},
        {"p-asserted-identity", INTO(passing->asserted)},
        {"p-access-network-info", INTO(message->access_network), .first_only = true},
        {"cellular-network-info", INTO(message->cellular_network), .first_only = true},
        {"geolocation", INTO(message->geolocation), .first_only = true},
        {"authorization", INTO(message->digest), .first_only = true},
        {"www-authenticate", INTO(message->digest), .first_only = true},
        {NULL}};
    const bool fits = sip_take_fields(text, fields);
    head->sequence = number_of(passing->sequence);
    message->no_hops_left = strcmp(passing->hops, "0") == 0;
    sip_uri_of(passing->contact, INTO(message->contact));
    sip_uri_of(passing->associated, INTO(message->associated_uri));
    /* Cut short, these would spoil every INVITE of the registration. */
    if (strlen(message->service_route) + sizeof ", " >= sizeof message->service_route) {
        message->service_route[0] = '\0';
    }
    if (strlen(message->associated_uri) + FROM_ROOM >= sizeof message->associated_uri) {
        message->associated_uri[0] = '\0';
    }
    read_place(passing->path, message->path_place);
    read_place(passing->asserted, message->asserted_place);
    return fits && strlen(message->contact) + 1 < sizeof message->contact;
}

static void join_place(const char *host, const char *port, char place[SIP_WORD_SIZE])
{
    const bool ipv6 = host && strchr(host, ':');
    snprintf(place, SIP_WORD_SIZE, ipv6 ? "[%s]%s%s" : "%s%s%s", host ? host : "", port ? ":" : "",
             port ? port : "");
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
static void read_contacts(const osip_message_t *parsed, const char *expires,
                          struct sip_message *message)
{
    const uint32_t seconds = expires[0] ? number_of(expires) : DEFAULT_REGISTRATION_S;
    message->has_expires = expires[0];
    message->expires = message->granted[0] = message->granted[1] = number_of(expires);
    for (int i = 0; i < osip_list_size(&parsed->contacts); i++) {
        const osip_contact_t *contact = osip_list_get(&parsed->contacts, i);
        char place[SIP_WORD_SIZE];
        if (!contact->url) {
            message->all_contacts = true;
            message->contact[0] = '\0';
            continue;
        }
        if (i == 0) {
            read_first_contact(contact, message);
        }
        join_place(contact->url->host, contact->url->port, place);
        if (sip_same_place(place, message->via_place)) {
            const char *own = parameter_value(&contact->gen_params, "expires");
            message->granted[parameter(&contact->url->url_params, "sos") != NULL] =
                own[0] ? number_of(own) : seconds;
        }
    }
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

/* RFC 3261 18.3: the parser checks the length only of a body whose type is given. */
static bool is_whole(const osip_message_t *parsed, const char *length, struct bytes body)
{
    return osip_list_size(&parsed->vias) > 0 && parsed->from && parsed->to && parsed->call_id &&
           parsed->cseq && parsed->cseq->method && parsed->cseq->number &&
           (parsed->req_uri || (parsed->status_code >= 100 && parsed->status_code <= 699)) &&
           !length[strspn(length, "0123456789")] && number_of(length) <= body.length;
}

/* `fits` is what read_fields has returned. */
static void flatten(const osip_message_t *parsed, const struct passing *passing, bool fits,
                    struct sip_message *message)
{
    const osip_via_t *via = osip_list_get(&parsed->vias, 0);
    const osip_uri_t *from = parsed->from->url;
    COPY(message->via_host, via->host);
    join_place(via->host, via->port, message->via_place);
    fits &= COPY(message->branch, parameter_value(&via->via_params, "branch"));
    message->anonymous = from && from->host && strcasecmp(from->host, "anonymous.invalid") == 0;
    read_contacts(parsed, passing->expires, message);
    const bool unknown_body = read_bodies(parsed, message);
    if (!parsed->req_uri) {
        message->status = (uint16_t)parsed->status_code;
        set_method(message, parsed->cseq->method);
        if (!fits || !reverse_list(passing->routes, message->route_set)) {
            message->route_set[0] = '\0';
        }
        return;
    }
    char *uri = NULL;
    osip_uri_to_str(parsed->req_uri, &uri);
    fits &= COPY(message->request_uri, uri);
    osip_free(uri);
    set_method(message, parsed->sip_method);
    COPY(message->route_set, passing->routes);
    message->fault = fits ? find_fault(parsed, message) : SIP_STATUS_TOO_LARGE;
    if (!message->fault && unknown_body && message->method == SIP_INVITE) {
        message->fault = SIP_STATUS_UNSUPPORTED_MEDIA;
    }
}

/* RFC 3261 18.3 and 21.4.1: a request that cannot be parsed is answered if it says where to. */
static void salvage(struct bytes text, struct sip_message *message)
{
    char line[SIP_WORD_SIZE];
    sip_take_line(&text, line, sizeof line);
    line[strcspn(line, " ")] = '\0';
    if (line[0] && !line[strspn(line, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")] && message->head.vias[0]) {
        set_method(message, line);
        message->fault = SIP_STATUS_BAD_REQUEST;
    } else {
        memset(message, 0, sizeof *message);
    }
}

bool sip_read(struct bytes text, struct sip_message *message)
{
    osip_message_t *parsed = NULL;
    sip_scratch_reset();
    memset(message, 0, sizeof *message);
    /* RFC 3261 7.5 */
    while (text.length > 0 && (text.data[0] == '\r' || text.data[0] == '\n')) {
        text = (struct bytes){text.data + 1, text.length - 1};
    }
    if (text.length == 0 || osip_message_init(&parsed) != OSIP_SUCCESS) {
        return false;
    }
    struct passing passing = {""};
    struct bytes body = text;
    const bool fits = read_fields(&body, message, &passing);
    const bool read =
        osip_message_parse(parsed, (const char *)text.data, text.length) == OSIP_SUCCESS &&
        is_whole(parsed, passing.length, body);
    if (read) {
        flatten(parsed, &passing, fits, message);
    } else {
        salvage(text, message);
    }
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
    sip_scratch_reset();
    const bool valid =
        osip_uri_init(&parsed) == OSIP_SUCCESS && osip_uri_parse(parsed, uri) == OSIP_SUCCESS;
    osip_uri_free(parsed);
    return valid;
}
