#include "nas/system/events.h"

#include "nas/system/clause.h"

/* clang-format off */
/* RRC, RANAP, S1AP and NGAP; MAP, Diameter S6a and the services of TS 23.502; GTP. */
static const char *const names[SIGNAL_KIND_COUNT][SYSTEM_COUNT] = {
    [SIGNAL_CONNECTION_RELEASE] = {"RRC CONNECTION RELEASE", "RRC CONNECTION RELEASE", "RRC RELEASE"},
    [SIGNAL_CONNECTION_LOST]    = {"IU RELEASE REQUEST", "UE CONTEXT RELEASE REQUEST",
                                   "UE CONTEXT RELEASE REQUEST"},
    [SIGNAL_BEARERS_READY]      = EVERYWHERE("INITIAL CONTEXT SETUP REQUEST"),
    [SIGNAL_USER_PLANE]         = EVERYWHERE("USER PLANE ACTIVITY"),
    [SIGNAL_PAGING]             = EVERYWHERE("PAGING"),
    [SIGNAL_HANDOVER_REQUIRED]  = {"RELOCATION REQUIRED", "HANDOVER REQUIRED", "HANDOVER REQUIRED"},
    [SIGNAL_HANDOVER_COMMAND]   = {"RELOCATION COMMAND", "HANDOVER COMMAND", "HANDOVER COMMAND"},
    [SIGNAL_HANDOVER_NOTIFY]    = {"RELOCATION COMPLETE", "HANDOVER NOTIFY", "HANDOVER NOTIFY"},
    [SIGNAL_LOCATION_REPORT]    = EVERYWHERE("LOCATION REPORT"),
    [SIGNAL_MEDIA]              = EVERYWHERE("MEDIA AUTHORIZATION"),
    [SIGNAL_DOWNLINK_DATA]      = {"DOWNLINK DATA NOTIFICATION", "DOWNLINK DATA NOTIFICATION",
                                   "N1N2 MESSAGE TRANSFER"},
    [SIGNAL_VECTOR_REQUEST]          = {"SEND AUTHENTICATION INFO", "AUTHENTICATION INFORMATION REQUEST",
                                        "UE AUTHENTICATION GET REQUEST"},
    [SIGNAL_VECTOR_ANSWER]           = {"SEND AUTHENTICATION INFO ACK", "AUTHENTICATION INFORMATION ANSWER",
                                        "UE AUTHENTICATION GET RESPONSE"},
    [SIGNAL_UPDATE_LOCATION_REQUEST] = {"UPDATE GPRS LOCATION", "UPDATE LOCATION REQUEST",
                                        "UECM REGISTRATION REQUEST"},
    [SIGNAL_UPDATE_LOCATION_ANSWER]  = {"UPDATE GPRS LOCATION ACK", "UPDATE LOCATION ANSWER",
                                        "UECM REGISTRATION RESPONSE"},
    [SIGNAL_CANCEL_LOCATION]         = {"CANCEL LOCATION", "CANCEL LOCATION REQUEST",
                                        "UECM DEREGISTRATION NOTIFICATION"},
    [SIGNAL_SUBSCRIBER_DATA]         = {"INSERT SUBSCRIBER DATA", "INSERT SUBSCRIBER DATA REQUEST",
                                        "SDM NOTIFICATION"},
    [SIGNAL_CREATE_SESSION_REQUEST]  = {"CREATE PDP CONTEXT REQUEST", "CREATE SESSION REQUEST",
                                        "CREATE SM CONTEXT REQUEST"},
    [SIGNAL_CREATE_SESSION_RESPONSE] = {"CREATE PDP CONTEXT RESPONSE", "CREATE SESSION RESPONSE",
                                        "CREATE SM CONTEXT RESPONSE"},
    [SIGNAL_MODIFY_SESSION]          = {"UPDATE PDP CONTEXT REQUEST", "MODIFY BEARER REQUEST",
                                        "UPDATE SM CONTEXT REQUEST"},
    [SIGNAL_DELETE_SESSION]          = {"DELETE PDP CONTEXT REQUEST", "DELETE SESSION REQUEST",
                                        "RELEASE SM CONTEXT REQUEST"},
    [SIGNAL_CONTEXT_REQUEST]         = {"SGSN CONTEXT REQUEST", "CONTEXT REQUEST",
                                        "UE CONTEXT TRANSFER REQUEST"},
    [SIGNAL_CONTEXT_RESPONSE]        = {"SGSN CONTEXT RESPONSE", "CONTEXT RESPONSE",
                                        "UE CONTEXT TRANSFER RESPONSE"},
    [SIGNAL_CONTEXT_ACKNOWLEDGE]     = {"SGSN CONTEXT ACKNOWLEDGE", "CONTEXT ACKNOWLEDGE",
                                        "REGISTRATION STATUS UPDATE"},
    [SIGNAL_RELOCATION_REQUEST]      = {"FORWARD RELOCATION REQUEST", "FORWARD RELOCATION REQUEST",
                                        "CREATE UE CONTEXT REQUEST"},
    [SIGNAL_RELOCATION_RESPONSE]     = {"FORWARD RELOCATION RESPONSE", "FORWARD RELOCATION RESPONSE",
                                        "CREATE UE CONTEXT RESPONSE"},
    [SIGNAL_RELOCATION_COMPLETE]     = {"FORWARD RELOCATION COMPLETE",
                                        "FORWARD RELOCATION COMPLETE NOTIFICATION", "N2 INFO NOTIFY"},
    /* SUPL; the Le interface and MLP; TS 29.172 and 29.171, and the services of TS 23.273 */
    [SIGNAL_SUPL_INIT]        = EVERYWHERE("SUPL INIT"),
    [SIGNAL_SUPL_POS_INIT]    = EVERYWHERE("SUPL POS INIT"),
    [SIGNAL_SUPL_POS]         = EVERYWHERE("SUPL POS"),
    [SIGNAL_SUPL_END]         = EVERYWHERE("SUPL END"),
    [SIGNAL_POSITION_REQUEST] = EVERYWHERE("LCS SERVICE REQUEST"),
    [SIGNAL_POSITION_ANSWER]  = EVERYWHERE("LCS SERVICE RESPONSE"),
    [SIGNAL_SUPL_REQUEST]     = EVERYWHERE("EMERGENCY LOCATION IMMEDIATE REQUEST"),
    [SIGNAL_SUPL_ANSWER]      = EVERYWHERE("EMERGENCY LOCATION IMMEDIATE ANSWER"),
    [SIGNAL_PROVIDE_LOCATION]          = {"PROVIDE SUBSCRIBER LOCATION", "PROVIDE LOCATION REQUEST",
                                          "PROVIDE POSITIONING INFO REQUEST"},
    [SIGNAL_PROVIDE_LOCATION_ANSWER]   = {"PROVIDE SUBSCRIBER LOCATION ACK", "PROVIDE LOCATION ANSWER",
                                          "PROVIDE POSITIONING INFO RESPONSE"},
    [SIGNAL_DETERMINE_LOCATION]        = {"LOCATION REQUEST", "LOCATION REQUEST", "DETERMINE LOCATION REQUEST"},
    [SIGNAL_DETERMINE_LOCATION_ANSWER] = {"LOCATION RESPONSE", "LOCATION RESPONSE", "DETERMINE LOCATION RESPONSE"},
    [SIGNAL_LPP_TRANSFER]              = {"CONNECTION ORIENTED INFORMATION", "CONNECTION ORIENTED INFORMATION",
                                          "N1 MESSAGE"},
};
/* clang-format on */

const char *const event_field_names[] = {"correlation",
                                         "failure",
                                         "lpp_octets",
                                         "position_source",
                                         "accepted",
                                         "active",
                                         "address",
                                         "apn",
                                         "area",
                                         "arp",
                                         "cell_id",
                                         "emergency",
                                         "found",
                                         "identifier",
                                         "imei",
                                         "imsi",
                                         "kbps",
                                         "known",
                                         "limited_service",
                                         "location",
                                         "plmn",
                                         "qci",
                                         "resynchronise",
                                         "service",
                                         "suci",
                                         "tmsi",
                                         "uimsi",
                                         "verified",
                                         NULL};

const char *event_name(enum system system, enum signal_kind kind)
{
    return names[kind][system];
}

static void add_digits(struct fields *fields, const char *name, const struct digits *digits)
{
    fields_add_text(fields, name, digits->text[0] ? digits->text : NULL);
}

static void add_address(struct fields *fields, uint32_t address, bool ipv6_only)
{
    char text[IPV6_TEXT_SIZE];
    const struct ipv6_address ipv6 = ipv6_of_interface(address);
    fields_add_text(fields, "address", ip_format(ipv6_only ? 0 : address, &ipv6, text));
}

static void add_owner(struct fields *fields, const struct owner *owner)
{
    fields_add_text(fields, "identifier", owner->authenticated ? "imsi" : "imei");
    add_digits(fields, "imsi", &owner->imsi);
    add_digits(fields, "imei", &owner->imei);
}

static void add_session(struct fields *fields, const struct session_data *session)
{
    fields_add_flag(fields, "emergency", session->emergency);
    fields_add_text(fields, "apn", session->apn);
    fields_add_number(fields, "qci", session->qci);
    fields_add_number(fields, "arp", session->arp);
    add_address(fields, session->address, session->pdn_type == PDN_IPV6);
}

static void add_location(struct fields *fields, const struct location_report *report)
{
    char plmn[PLMN_TEXT_SIZE];
    plmn_format(report->area.plmn, plmn);
    fields_add_text(fields, "plmn", plmn);
    fields_add_number(fields, "area", report->area.code);
    fields_add_number(fields, "cell_id", report->cell_id);
    add_address(fields, report->address, report->ipv6_only);
}

static void add_vector_request(struct fields *fields, const struct vector_request *request)
{
    add_digits(fields, "imsi", &request->imsi);
    if (request->suci_length > 0) {
        fields_add_hex(fields, "suci", (struct bytes){request->suci, request->suci_length});
    }
    fields_add_flag(fields, "resynchronise", request->resynchronise);
}

static void add_subscriber(struct fields *fields, const struct subscriber_data *data)
{
    static const char *const words[] = {NULL, "valid", "invalid"};
    add_digits(fields, "imsi", &data->imsi);
    if (data->validity.imsi != VALIDITY_UNKNOWN) {
        fields_add_flag(fields, "known", data->validity.imsi == VALID);
    }
    fields_add_text(fields, "location", words[data->validity.location]);
    fields_add_text(fields, "service", words[data->validity.service]);
}

static void add_transfer(struct fields *fields, const struct context_transfer *transfer)
{
    fields_add_flag(fields, "found", transfer->found);
    if (!transfer->found) {
        return;
    }
    add_owner(fields, &transfer->owner);
    fields_add_flag(fields, "verified", transfer->verified);
    if (transfer->has_indication) {
        fields_add_flag(fields, "limited_service", transfer->limited_service);
    } else {
        fields_add_flag(fields, "uimsi",
                        transfer->owner.imsi.text[0] && !transfer->owner.authenticated);
    }
    const struct session_data *shown = transfer->sessions;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        shown = transfer->sessions[i].emergency ? &transfer->sessions[i] : shown;
    }
    if (shown->address) {
        add_session(fields, shown);
    }
}

void event_describe(const struct signal *signal, struct fields *fields)
{
    switch (signal->kind) {
    case SIGNAL_USER_PLANE:
        fields_add_flag(fields, "active", signal->radio.in_call);
        break;
    case SIGNAL_CONNECTION_RELEASE:
    case SIGNAL_HANDOVER_REQUIRED:
    case SIGNAL_HANDOVER_COMMAND:
        if (signal->payload.length > 0) {
            fields_add_number(fields, "cell_id", PAYLOAD(struct target_cell, signal)->id);
        }
        break;
    case SIGNAL_LOCATION_REPORT:
        add_location(fields, PAYLOAD(struct location_report, signal));
        break;
    case SIGNAL_MEDIA:
        fields_add_flag(fields, "active", PAYLOAD(struct media_request, signal)->active);
        fields_add_number(fields, "kbps", PAYLOAD(struct media_request, signal)->kbps);
        break;
    case SIGNAL_VECTOR_REQUEST:
        add_vector_request(fields, PAYLOAD(struct vector_request, signal));
        break;
    case SIGNAL_VECTOR_ANSWER:
        fields_add_flag(fields, "known", PAYLOAD(struct vector_answer, signal)->known);
        break;
    case SIGNAL_UPDATE_LOCATION_REQUEST:
    case SIGNAL_UPDATE_LOCATION_ANSWER:
    case SIGNAL_CANCEL_LOCATION:
    case SIGNAL_SUBSCRIBER_DATA:
        add_subscriber(fields, PAYLOAD(struct subscriber_data, signal));
        break;
    case SIGNAL_CREATE_SESSION_REQUEST:
    case SIGNAL_CREATE_SESSION_RESPONSE:
    case SIGNAL_MODIFY_SESSION:
    case SIGNAL_DELETE_SESSION:
        add_owner(fields, &PAYLOAD(struct session_event, signal)->owner);
        add_session(fields, &PAYLOAD(struct session_event, signal)->session);
        break;
    case SIGNAL_CONTEXT_REQUEST:
        fields_add_format(fields, "tmsi", "%08x",
                          PAYLOAD(struct context_request, signal)->temporary.tmsi);
        break;
    case SIGNAL_CONTEXT_RESPONSE:
    case SIGNAL_RELOCATION_REQUEST:
        add_transfer(fields, PAYLOAD(struct context_transfer, signal));
        break;
    case SIGNAL_CONTEXT_ACKNOWLEDGE:
    case SIGNAL_RELOCATION_RESPONSE:
        fields_add_flag(fields, "accepted", PAYLOAD(struct relocation_response, signal)->accepted);
        break;
    default:
        break;
    }
}

void event_forget_clock(enum signal_kind kind, void *copy)
{
    if (kind == SIGNAL_MODIFY_SESSION || kind == SIGNAL_DELETE_SESSION) {
        ((struct session_event *)copy)->session.opened_ms = 0;
    } else if (kind == SIGNAL_CONTEXT_RESPONSE || kind == SIGNAL_RELOCATION_REQUEST) {
        for (size_t i = 0; i < SESSIONS_MAX; i++) {
            ((struct context_transfer *)copy)->sessions[i].opened_ms = 0;
        }
    }
}
