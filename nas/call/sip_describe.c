#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "nas/call/sip_digest.h"

const char *const sip_method_names[] = {"UNKNOWN", "REGISTER", "INVITE",  "ACK",
                                        "BYE",     "CANCEL",   "OPTIONS", NULL};

/* RFC 3261 21. A code that is not here is named by its class. */
/* clang-format off */
static const char *const status_names[] = {
    "100 TRYING", "180 RINGING", "181 CALL IS BEING FORWARDED", "182 QUEUED",
    "183 SESSION PROGRESS", "202 ACCEPTED",
    "200 OK", "300 MULTIPLE CHOICES", "301 MOVED PERMANENTLY", "302 MOVED TEMPORARILY",
    "305 USE PROXY", "380 ALTERNATIVE SERVICE", "400 BAD REQUEST", "401 UNAUTHORIZED",
    "402 PAYMENT REQUIRED", "403 FORBIDDEN", "404 NOT FOUND", "405 METHOD NOT ALLOWED",
    "406 NOT ACCEPTABLE", "407 PROXY AUTHENTICATION REQUIRED", "408 REQUEST TIMEOUT", "410 GONE",
    "413 REQUEST ENTITY TOO LARGE", "414 REQUEST-URI TOO LONG", "415 UNSUPPORTED MEDIA TYPE",
    "416 UNSUPPORTED URI SCHEME", "420 BAD EXTENSION", "421 EXTENSION REQUIRED",
    "423 INTERVAL TOO BRIEF", "480 TEMPORARILY UNAVAILABLE", "481 CALL/TRANSACTION DOES NOT EXIST",
    "482 LOOP DETECTED", "483 TOO MANY HOPS", "484 ADDRESS INCOMPLETE", "485 AMBIGUOUS",
    "486 BUSY HERE", "487 REQUEST TERMINATED", "488 NOT ACCEPTABLE HERE", "491 REQUEST PENDING",
    "493 UNDECIPHERABLE", "500 SERVER INTERNAL ERROR", "501 NOT IMPLEMENTED", "502 BAD GATEWAY",
    "503 SERVICE UNAVAILABLE", "504 SERVER TIME-OUT", "505 VERSION NOT SUPPORTED",
    "513 MESSAGE TOO LARGE", "600 BUSY EVERYWHERE", "603 DECLINE", "604 DOES NOT EXIST ANYWHERE",
    "606 NOT ACCEPTABLE",
    "1XX RESPONSE", "2XX RESPONSE", "3XX RESPONSE", "4XX RESPONSE", "5XX RESPONSE", "6XX RESPONSE",
};

/* The methods of other RFCs. No simulated node sends or takes one. */
static const char *const extension_names[] = {
    "INFO", "MESSAGE", "NOTIFY", "PRACK", "PUBLISH", "REFER", "SUBSCRIBE", "UPDATE",
};
/* clang-format on */

const char *sip_status_name(unsigned status)
{
    for (size_t i = 0; i < COUNT_OF(status_names) && status >= 100; i++) {
        const unsigned long code = strtoul(status_names[i], NULL, 10);
        if (code == status || code == status / 100) {
            return status_names[i];
        }
    }
    return sip_method_names[SIP_OTHER];
}

static bool starts_with_word(struct bytes text, const char *word)
{
    const size_t length = strlen(word);
    return text.length > length && memcmp(text.data, word, length) == 0 && text.data[length] == ' ';
}

const char *sip_name(struct bytes text)
{
    static const char version[] = "SIP/2.0";
    if (starts_with_word(text, version) && text.length >= sizeof version + 3) {
        char digits[4] = "";
        memcpy(digits, text.data + sizeof version, 3);
        return sip_status_name(isdigit((uint8_t)digits[0]) ? (unsigned)strtoul(digits, NULL, 10)
                                                           : 0);
    }
    for (enum sip_method method = SIP_REGISTER; method < SIP_METHOD_COUNT; method++) {
        if (starts_with_word(text, sip_method_names[method])) {
            return sip_method_names[method];
        }
    }
    for (size_t i = 0; i < COUNT_OF(extension_names); i++) {
        if (starts_with_word(text, extension_names[i])) {
            return extension_names[i];
        }
    }
    return sip_method_names[SIP_OTHER];
}

const char *sip_known_name(size_t index)
{
    const size_t methods = SIP_METHOD_COUNT - SIP_REGISTER;
    if (index < methods) {
        return sip_method_names[SIP_REGISTER + index];
    }
    index -= methods;
    if (index < COUNT_OF(status_names)) {
        return status_names[index];
    }
    index -= COUNT_OF(status_names);
    return index < COUNT_OF(extension_names) ? extension_names[index] : NULL;
}

bool sip_method_known(const char *name)
{
    for (size_t i = 0; sip_known_name(i); i++) {
        if (strcmp(sip_known_name(i), name) == 0) {
            return true;
        }
    }
    return false;
}

void sip_describe(struct bytes text, struct fields *fields)
{
    struct sip_message message;
    if (!sip_read(text, &message)) {
        fields_add_text(fields, "error", "not a SIP message");
        return;
    }
    if (message.status) {
        fields_add_number(fields, "status", message.status);
    } else if (message.method == SIP_REGISTER) {
        fields_add_flag(fields, "emergency", message.emergency_contact);
    } else if (message.method == SIP_INVITE) {
        fields_add_flag(fields, "anonymous", message.anonymous);
    }
    if (message.has_expires) {
        fields_add_number(fields, "expires", message.expires);
    }
    fields_add_number(fields, "cseq", message.head.sequence);
    char codecs[SDP_FORMATS_MAX * sizeof "amr-wb"] = "";
    for (size_t i = 0; i < message.sdp.count; i++) {
        const size_t used = strlen(codecs);
        snprintf(codecs + used, sizeof codecs - used, "%s%s", i > 0 ? " " : "",
                 codec_names[message.sdp.formats[i].codec]);
    }
    char route[SIP_LIST_SIZE] = "";
    sip_take_fields(&text,
                    (const struct sip_wanted_field[]){{"route", route, sizeof route}, {NULL}});
    const char *const texts[][2] = {
        {"method", message.head.method},
        {"request_uri", message.request_uri},
        {"call_id", message.head.call_id},
        {"sip_from", message.head.from},
        {"sip_to", message.head.to},
        {"contact", message.contact},
        {"route", route},
        {"service_route", message.service_route},
        {"associated_uri", message.associated_uri},
        {"digest", sip_digest_step(&message)},
        {"codecs", message.sdp.circuit ? "cs" : codecs},
        {"instance", message.instance},
        {"access_network", message.access_network},
        {"cellular_network", message.cellular_network},
        {"geolocation", message.geolocation},
        {"position", message.position},
        {"alternative_service", message.service_type},
        {"reason", message.service_reason},
        {"action", message.service_action},
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        fields_add_text(fields, texts[i][0], texts[i][1][0] ? texts[i][1] : NULL);
    }
}
