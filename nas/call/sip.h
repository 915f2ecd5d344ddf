/* SIP messages: read with libosip2 into a flat struct, and written as text. */
#ifndef NAS_CALL_SIP_H
#define NAS_CALL_SIP_H

#include "nas/base/fields.h"
#include "nas/call/sdp.h"

#define IMS_XML_TYPE "application/3gpp-ims+xml"
#define SDP_TYPE "application/sdp"
/* The host in the Contact of an answering point, whose name is the user. */
#define PSAP_HOST "psap.invalid"

enum {
    SIP_PORT = 5060,
    SIP_WORD_SIZE = 64,
    SIP_VALUE_SIZE = 384,
    SIP_LIST_SIZE = 1024,
    SIP_TEXT_SIZE = 8000
};

enum sip_method {
    SIP_OTHER,
    SIP_REGISTER,
    SIP_INVITE,
    SIP_ACK,
    SIP_BYE,
    SIP_CANCEL,
    SIP_OPTIONS,
    SIP_METHOD_COUNT
};

enum sip_status {
    SIP_STATUS_TRYING = 100,
    SIP_STATUS_RINGING = 180,
    SIP_STATUS_OK = 200,
    SIP_STATUS_REDIRECTION = 300,
    SIP_STATUS_ALTERNATIVE_SERVICE = 380,
    SIP_STATUS_BAD_REQUEST = 400,
    SIP_STATUS_UNAUTHORIZED = 401,
    SIP_STATUS_FORBIDDEN = 403,
    SIP_STATUS_NOT_FOUND = 404,
    SIP_STATUS_METHOD_NOT_ALLOWED = 405,
    SIP_STATUS_TIMEOUT = 408,
    SIP_STATUS_UNSUPPORTED_MEDIA = 415,
    SIP_STATUS_UNSUPPORTED_SCHEME = 416,
    SIP_STATUS_BAD_EXTENSION = 420,
    SIP_STATUS_UNAVAILABLE = 480,
    SIP_STATUS_NO_SUCH_CALL = 481,
    SIP_STATUS_LOOP = 482,
    SIP_STATUS_TOO_MANY_HOPS = 483,
    SIP_STATUS_BUSY = 486,
    SIP_STATUS_TERMINATED = 487,
    SIP_STATUS_NOT_ACCEPTABLE_HERE = 488,
    SIP_STATUS_REQUEST_PENDING = 491,
    SIP_STATUS_SERVER_ERROR = 500,
    SIP_STATUS_NOT_IMPLEMENTED = 501,
    SIP_STATUS_WRONG_VERSION = 505,
    SIP_STATUS_TOO_LARGE = 513
};

extern const char *const sip_method_names[];

/* What a response copies from its request (RFC 3261 8.2.6.2). */
struct sip_head {
    uint32_t sequence;
    char method[SIP_WORD_SIZE];
    char vias[SIP_LIST_SIZE]; /* all of them, with commas between */
    char from[SIP_VALUE_SIZE];
    char to[SIP_VALUE_SIZE];
    char call_id[SIP_VALUE_SIZE];
};

/* A text is empty for what is absent. A place is a host, with its port if it has one. */
struct sip_message {
    struct sip_head head;
    enum sip_method method; /* of a response too, from CSeq */
    uint16_t status;        /* 0 in a request */
    uint16_t fault;         /* 0, or the status that such a request earns from any node */
    uint32_t expires;       /* in seconds: that of the first Contact, or else of the message */
    /* In a response to REGISTER, the seconds of the registrant's Contact without and with "sos". */
    uint32_t granted[2];
    bool has_expires;
    bool anonymous;
    bool emergency_contact; /* the first Contact URI has the parameter "sos" */
    bool all_contacts;      /* Contact: * */
    bool no_hops_left;
    char request_uri[SIP_VALUE_SIZE];
    char via_host[SIP_WORD_SIZE]; /* these three are of the first Via */
    char via_place[SIP_WORD_SIZE];
    char branch[SIP_VALUE_SIZE];
    char contact[SIP_VALUE_SIZE];  /* the URI of the first */
    char route_set[SIP_LIST_SIZE]; /* Record-Route, in the order in which the receiver uses it */
    char service_route[SIP_VALUE_SIZE];
    char associated_uri[SIP_VALUE_SIZE]; /* the first */
    char path_place[SIP_WORD_SIZE];      /* of the last Path */
    char asserted_place[SIP_WORD_SIZE];  /* of the SIP URI in P-Asserted-Identity */
    char required[SIP_VALUE_SIZE];
    char digest[SIP_LIST_SIZE]; /* Authorization, or WWW-Authenticate */
    char instance[SIP_WORD_SIZE];
    char access_network[SIP_VALUE_SIZE];
    char cellular_network[SIP_VALUE_SIZE];
    char geolocation[SIP_VALUE_SIZE];
    char position[SIP_WORD_SIZE]; /* from a PIDF-LO body */
    /* From the <alternative-service> of a 3GPP IM CN subsystem XML body (TS 24.229 7.6) */
    char service_type[SIP_WORD_SIZE];
    char service_reason[SIP_VALUE_SIZE];
    char service_action[SIP_WORD_SIZE];
    struct sdp sdp;
};

/*
 * False if the text is no SIP message, or lacks a header field that every message has. If it is
 * still a request that can be answered, `fault` and `head` are then filled in.
 */
bool sip_read(struct bytes text, struct sip_message *message);

/* Whether the URI can stand between angle brackets in a header field. */
bool sip_uri_valid(const char *uri);

/* sip_fields.c: single lines and values, as they were written */

/* Takes a line off the front of `text`, cut to `size` and with blanks for control characters. */
bool sip_take_line(struct bytes *text, char *line, size_t size);

/* Where the values of the header fields of one name go, with commas between. It starts empty. */
struct sip_wanted_field {
    const char *name; /* in lower case; NULL ends a list */
    char *value;
    size_t size;
    char compact;
    bool vital; /* it is of no use if it is cut */
    bool first_only;
};

/* Takes the first line and the header fields off `text`. False if a vital one did not fit. */
bool sip_take_fields(struct bytes *text, const struct sip_wanted_field *fields);

/* What follows the first of a list of addresses. */
const char *sip_next_entry(const char *list);

/* From a From, To, Contact or Route value. */
void sip_uri_of(const char *value, char *uri, size_t size);
void sip_tag_of(const char *value, char tag[SIP_VALUE_SIZE]);

/* Of a SIP URI; empty for any other. */
void sip_place_of(const char *uri, char place[SIP_WORD_SIZE]);

/* A place that names no port is the same as that host with any. */
bool sip_same_place(const char *a, const char *b);

/* sip_describe.c */

/* From the first line alone. The names are static, and the known ones end with NULL. */
const char *sip_name(struct bytes text);
const char *sip_known_name(size_t index);
const char *sip_status_name(unsigned status);

/* Whether an RFC defines it. */
bool sip_method_known(const char *name);

void sip_describe(struct bytes text, struct fields *fields);

/* sip_write.c */

/* A message or a body in the making. Start it with a length of 0. */
struct sip_text {
    size_t length;
    char text[SIP_TEXT_SIZE];
};

/* Adds a line and its CRLF. */
void sip_line(struct sip_text *text, const char *format, ...) PRINTF_LIKE(2);

/* Adds a header field, unless its value is empty. */
void sip_field(struct sip_text *text, const char *name, const char *value);

/* Gives the To of a request outside a dialog the tag that every response to it bears. */
void sip_add_tag(struct sip_head *head);

/* The status line, and the header fields that a response copies from its request. */
void sip_start_response(struct sip_text *text, const struct sip_head *request, unsigned status);

/* Ends the header fields and returns the whole message. With no body, both are NULL. */
struct bytes sip_finish(struct sip_text *text, const char *content_type,
                        const struct sip_text *body);

/* Tells dialogs apart, and makes tags. Never 0. */
uint32_t sip_hash(const char *text);

#endif
