/* SIP messages: read with libosip2 into a flat struct, and written as text. */
#ifndef NAS_CALL_SIP_H
#define NAS_CALL_SIP_H

#include "nas/base/fields.h"

#define IMS_XML_TYPE "application/3gpp-ims+xml"
/* The host in the Contact of an answering point, whose name is the user. */
#define PSAP_HOST "psap.invalid"

enum {
    SIP_PORT = 5060,
    SIP_VALUE_SIZE = 256,
    SIP_WORD_SIZE = 64,
    SIP_TEXT_SIZE = 4096
};

enum sip_method {
    SIP_OTHER,
    SIP_REGISTER,
    SIP_INVITE,
    SIP_ACK,
    SIP_BYE,
    SIP_METHOD_COUNT
};

enum sip_status {
    SIP_STATUS_OK = 200,
    SIP_STATUS_REDIRECTION = 300,
    SIP_STATUS_ALTERNATIVE_SERVICE = 380,
    SIP_STATUS_FORBIDDEN = 403,
    SIP_STATUS_NOT_FOUND = 404,
    SIP_STATUS_NOT_IMPLEMENTED = 501
};

extern const char *const sip_method_names[];

/* A text is empty for what is absent, and cut if it is too long. */
struct sip_message {
    enum sip_method method; /* of a response too, from CSeq */
    uint16_t status;        /* 0 in a request */
    uint32_t sequence;
    uint32_t expires; /* in seconds; 0 if absent */
    bool anonymous;
    bool emergency_contact; /* the Contact URI has the parameter "sos" */
    char method_name[SIP_WORD_SIZE];
    char request_uri[SIP_VALUE_SIZE];
    char call_id[SIP_VALUE_SIZE];
    char via[SIP_VALUE_SIZE]; /* the first */
    char via_host[SIP_WORD_SIZE];
    char from[SIP_VALUE_SIZE];
    char to[SIP_VALUE_SIZE];
    char to_tag[SIP_WORD_SIZE];
    char contact[SIP_VALUE_SIZE]; /* its URI */
    char instance[SIP_WORD_SIZE];
    char access_network[SIP_VALUE_SIZE];
    char cellular_network[SIP_VALUE_SIZE];
    char geolocation[SIP_VALUE_SIZE];
    char position[SIP_WORD_SIZE]; /* from a PIDF-LO body */
    /* From the <alternative-service> of a 3GPP IM CN subsystem XML body (TS 24.229 7.6) */
    char service_type[SIP_WORD_SIZE];
    char service_reason[SIP_VALUE_SIZE];
    char service_action[SIP_WORD_SIZE];
};

/* False if the text is no SIP message, or lacks a header field that every message has. */
bool sip_read(struct bytes text, struct sip_message *message);

/* Whether the URI can stand between angle brackets in a header field. */
bool sip_uri_valid(const char *uri);

/* From the first line alone. The names are static, and the known ones end with NULL. */
const char *sip_name(struct bytes text);
const char *sip_known_name(size_t index);
const char *sip_status_name(unsigned status);

void sip_describe(struct bytes text, struct fields *fields);

/* A message or a body in the making. Start it with a length of 0. */
struct sip_text {
    size_t length;
    char text[SIP_TEXT_SIZE];
};

/* Adds a line and its CRLF. */
void sip_line(struct sip_text *text, const char *format, ...) PRINTF_LIKE(2);

/* The status line, and the header fields that a response copies from its request. */
void sip_start_response(struct sip_text *text, const struct sip_message *request, unsigned status);

/* Ends the header fields and returns the whole message. With no body, both are NULL. */
struct bytes sip_finish(struct sip_text *text, const char *content_type,
                        const struct sip_text *body);

/* The session description of an offer or an answer: speech at that address. */
void sip_write_sdp(struct sip_text *body, const char *address);

/* Tells dialogs apart, and makes tags. Never 0. */
uint32_t sip_hash(const char *text);

#endif
