#include "nas/call/call_signal.h"

#include <string.h>

#include "nas/call/call_network.h"
#include "nas/call/sip.h"

/* clang-format off */
static const struct {
    const char *name;
    const char *step; /* tells apart the messages that share a name */
} event_rows[CALL_EVENT_TYPE_COUNT] = {
    [CS_SETUP]             = {"SETUP"},
    [CS_EMERGENCY_SETUP]   = {"EMERGENCY SETUP"},
    [CS_CONNECT]           = {"CONNECT"},
    [CS_DISCONNECT]        = {"DISCONNECT"},
    [CS_RELEASE_COMPLETE]  = {"RELEASE COMPLETE"},
    [CS_ALERTING]          = {"ALERTING"},
    [CS_SERVICE_REJECT]    = {"CM SERVICE REJECT"},
    [CS_AUTHENTICATION_REQUEST]  = {"MM AUTHENTICATION REQUEST"},
    [CS_AUTHENTICATION_RESPONSE] = {"MM AUTHENTICATION RESPONSE"},
    [CS_AUTHENTICATION_FAILURE]  = {"MM AUTHENTICATION FAILURE"},
    [TUNNEL_REQUEST]       = {"IKE_AUTH REQUEST",  "identity"},
    [TUNNEL_CHALLENGE]     = {"IKE_AUTH RESPONSE", "challenge"},
    [TUNNEL_RESPONSE]      = {"IKE_AUTH REQUEST",  "response"},
    [TUNNEL_SYNCH_FAILURE] = {"IKE_AUTH REQUEST",  "synchronization-failure"},
    [TUNNEL_MAC_FAILURE]   = {"IKE_AUTH REQUEST",  "authentication-reject"},
    [TUNNEL_ACCEPT]        = {"IKE_AUTH RESPONSE", "success"},
    [TUNNEL_REJECT]        = {"IKE_AUTH RESPONSE", "failure"},
    [TUNNEL_DELETE]        = {"INFORMATIONAL REQUEST"},
    [PSAP_SETUP]           = {"INITIAL ADDRESS"},
    [PSAP_ALERT]           = {"ADDRESS COMPLETE"},
    [PSAP_ANSWER]          = {"ANSWER"},
    [PSAP_LOCATION]        = {"LOCATION UPDATE"},
    [PSAP_RELEASE]         = {"RELEASE"},
};

static const char *const field_names[] = {
    "access_network", "action", "address", "alternative_service", "anonymous", "associated_uri",
    "call_id", "categories", "cause", "cell_id", "cellular_network", "codecs", "contact", "cseq",
    "digest", "eap", "emergency", "epdg", "error", "expires", "geolocation", "imsi", "instance",
    "method", "number", "pcscf", "plmn", "position", "psap", "reason", "request_uri", "route",
    "service_route", "sip_from", "sip_to", "status", "urn",
};
/* clang-format on */

_Static_assert(sizeof(struct call_event) == offsetof(struct call_event, psap) + PSAP_NAME_SIZE,
               "struct call_event ends in padding");

bool call_signal_over_wlan(const struct signal *signal)
{
    return (signal->kind == SIGNAL_SIP || signal->kind == SIGNAL_CALL) &&
           signal->reference == OVER_WLAN;
}

static void send_signal(enum signal_kind kind, struct call_path path, struct bytes payload,
                        struct outbox *out)
{
    outbox_send(out, &(struct signal){.kind = kind,
                                      .from = {path.from, path.cell},
                                      .to = {path.to, path.cell},
                                      .reference = path.wlan ? OVER_WLAN : 0,
                                      .payload = payload});
}

void call_send_sip(struct call_path path, struct bytes text, struct outbox *out)
{
    send_signal(SIGNAL_SIP, path, text, out);
}

void call_send_event(struct call_path path, const struct call_event *event, struct outbox *out)
{
    send_signal(SIGNAL_CALL, path, (struct bytes){(const uint8_t *)event, sizeof *event}, out);
}

bool call_event_read(const struct signal *signal, struct call_event *event)
{
    if (signal->kind != SIGNAL_CALL || signal->payload.length != sizeof *event) {
        return false;
    }
    memcpy(event, signal->payload.data, sizeof *event);
    return (unsigned)event->type < CALL_EVENT_TYPE_COUNT && !event->number[DIALLED_SIZE - 1] &&
           !event->urn[URN_SIZE - 1] && !event->psap[PSAP_NAME_SIZE - 1] &&
           !event->imsi.text[IDENTITY_DIGITS_MAX];
}

const char *call_signal_name(const struct signal *signal)
{
    struct call_event event;
    if (signal->kind == SIGNAL_SIP) {
        return sip_name(signal->payload);
    }
    return call_event_read(signal, &event) ? event_rows[event.type].name : "UNKNOWN";
}

static void add_text(struct fields *fields, const char *name, const char *text)
{
    fields_add_text(fields, name, text[0] ? text : NULL);
}

static void add_address(struct fields *fields, const char *name, uint32_t address)
{
    char text[IPV4_TEXT_SIZE];
    ipv4_format(address, text);
    fields_add_text(fields, name, address ? text : NULL);
}

static void describe_event(const struct call_event *event, struct fields *fields)
{
    char categories[CATEGORIES_TEXT_SIZE];
    char position[SIP_WORD_SIZE];
    categories_format(event->categories, categories);
    position_format(event->position, position);
    add_text(fields, "position", position);
    fields_add_text(fields, "eap", event_rows[event->type].step);
    add_text(fields, "number", event->number);
    add_text(fields, "categories", categories);
    add_text(fields, "urn", event->urn);
    add_text(fields, "psap", event->psap);
    add_text(fields, "imsi", strcmp(event->imsi.text, NO_IMSI) == 0 ? "" : event->imsi.text);
    add_address(fields, "address", event->address);
    add_address(fields, "pcscf", event->pcscf);
    if (event->cause) {
        fields_add_number(fields, "cause", event->cause);
    }
    if (event->type == TUNNEL_REQUEST) {
        /* TS 23.003 19.4.2.9 and 19.4.2.9A */
        fields_add_flag(fields, "emergency", event->emergency);
        fields_add_format(fields, "epdg", "%sepdg.epc.mnc%03d.mcc%03d.pub.3gppnetwork.org",
                          event->emergency ? "sos." : "", event->plmn.mnc, event->plmn.mcc);
    } else if (event->plmn.mnc_length) {
        char plmn[PLMN_TEXT_SIZE];
        plmn_format(event->plmn, plmn);
        fields_add_text(fields, "plmn", plmn);
        fields_add_number(fields, "cell_id", event->cell_id);
    }
}

void call_signal_describe(const struct signal *signal, struct fields *fields)
{
    struct call_event event;
    if (signal->kind == SIGNAL_SIP) {
        sip_describe(signal->payload, fields);
    } else if (call_event_read(signal, &event)) {
        describe_event(&event, fields);
    }
}

const char *call_known_message(size_t index)
{
    return index < CALL_EVENT_TYPE_COUNT ? event_rows[index].name
                                         : sip_known_name(index - CALL_EVENT_TYPE_COUNT);
}

const char *call_known_field(size_t index)
{
    return index < COUNT_OF(field_names) ? field_names[index] : NULL;
}
