#include <string.h>

#include "core/scenario/alteration.h"
#include "core/scenario/expectation.h"
#include "core/scenario/steps.h"
#include "core/scenario/values.h"
#include "nas/call/dial_string.h"
#include "nas/call/sip.h"

enum {
    SIP_OK = 200,
    SIP_REDIRECT_FIRST = 300,
    SIP_STATUS_LAST = 699
};

static bool store_message(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    (void)key;
    return pattern_read_name(reader, RECORD_MESSAGE, value, place);
}

static bool store_request(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    struct fault *fault = place;
    return pattern_read_name(reader, RECORD_MESSAGE, value, &fault->message) &&
           (name_is_request(&fault->message.name, &fault->forced.session) ||
            refuse_value(reader, key->name, value,
                         "a request that the network can reject, such as ATTACH REQUEST"));
}

static bool store_node(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    return pattern_read_condition(reader, value, key->name, value, place);
}

static bool store_count(struct reader *reader, const struct key *key, const struct node *value,
                        void *place)
{
    uint64_t count = COUNT_ALL;
    if (!spelling_same(value->text, "all") &&
        !(parse_number(value->text, &count) && count >= 1 && count < COUNT_ALL)) {
        return refuse_value(reader, key->name, value, "a whole number from 1, or all");
    }
    *(uint32_t *)place = (uint32_t)count;
    return true;
}

static bool store_dialled(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    char *dialled = arena_take(reader->arena, DIALLED_SIZE, 1);
    *(const char **)place = dialled;
    return word_type.read(reader, &(struct key){key->name, .size = DIALLED_SIZE}, value, dialled) &&
           (dial_string_read(dialled).form != DIAL_INVALID ||
            refuse_value(reader, key->name, value, "a number, a tel or SIP URI, or a service URN"));
}

static bool store_status(struct reader *reader, const struct key *key, const struct node *value,
                         void *place)
{
    uint64_t status = 0;
    if (!parse_number(value->text, &status) ||
        (status != SIP_OK && (status < SIP_REDIRECT_FIRST || status > SIP_STATUS_LAST))) {
        return refuse_value(reader, key->name, value, "200, or from 300 to 699");
    }
    *(uint16_t *)place = (uint16_t)status;
    return true;
}

static bool store_contact(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    const bool none = value->text[0] ? value_is_none(value) : value->quoted;
    return none || (word_type.read(reader, key, value, place) &&
                    (sip_uri_valid(place) ||
                     refuse_value(reader, key->name, value, "a URI, such as urn:service:sos")));
}

/* A message with no empty line gets the one that ends its header fields. */
static bool store_sip_text(struct reader *reader, const struct key *key, const struct node *value,
                           void *place)
{
    if (!read_scalar(reader, key->name, value)) {
        return false;
    }
    struct text text = {0};
    for (const char *line = value->text; *line; line += *line == '\n') {
        const size_t length = strcspn(line, "\n");
        text_add_format(&text, "%.*s\r\n", (int)(length - (length && line[length - 1] == '\r')),
                        line);
        line += length;
    }
    if (!text.length || !strstr(text.data, "\r\n\r\n")) {
        text_add(&text, "\r\n");
    }
    const size_t length = text.length;
    *(struct bytes *)place =
        (struct bytes){(const uint8_t *)arena_adopt(reader->arena, &text), length};
    return (value->text[0] && length <= SIP_TEXT_SIZE) ||
           refuse(reader, value, "a SIP message has 1 to %d octets", SIP_TEXT_SIZE);
}

static const struct value_type sip_text_type = {store_sip_text, "\"type\": \"string\""};
static const struct value_type message_type = {store_message,
                                               "\"type\": [\"string\", \"integer\"]"};
static const struct value_type request_type = {store_request, "\"type\": \"string\""};
static const struct value_type node_type = {store_node, "\"type\": \"string\""};
static const struct value_type count_type = {
    store_count, "\"type\": [\"integer\", \"string\"], \"pattern\": \"^all$\""};
static const struct value_type dialled_type = {store_dialled,
                                               "\"type\": [\"string\", \"integer\"]"};
static const struct value_type status_type = {store_status, "\"type\": \"integer\""};
static const struct value_type contact_type = {store_contact, "\"type\": [\"string\", \"null\"]"};

/* In the order of enum direction. */
static const char *const receiver_names[] = {"network", "ue", NULL};

/* clang-format off */
#define IN_STEP(member) MEMBER_OF(struct step, member)
#define MESSAGE_ROW {"message", IN_STEP(fault.message), &message_type, "The message, as any system names it."}
#define COUNT_ROW {"count", IN_STEP(fault.count), &count_type, "How many of each UE, or all."}
#define FAULT_ROWS COUNT_ROW, \
    {"from", IN_STEP(fault.message), &node_type, "Only from this node."}, \
    {"to",   IN_STEP(fault.message), &node_type, "Only to this node."}, \
    {NULL}

static const struct key fault_keys[] = {MESSAGE_ROW, FAULT_ROWS};

static const struct key delay_keys[] = {
    MESSAGE_ROW,
    {"by", IN_STEP(fault.delay_ms), &duration_type, "How much later it arrives."},
    FAULT_ROWS};

static const struct key corrupt_keys[] = {
    MESSAGE_ROW,
    {"offset", IN_STEP(fault.offset), &number_type, "The octet, from 0.", .most = NAS_MESSAGE_MAX},
    {"mask",   IN_STEP(fault.mask),   &number_type, "The bits to flip.", .least = 1, .most = UINT8_MAX},
    FAULT_ROWS};

static const struct key reject_keys[] = {
    {"message",   IN_STEP(fault),                    &request_type,  "The request."},
    {"cause",     IN_STEP(fault.forced.cause),       &number_type,   "The reject cause.", .least = 1, .most = UINT8_MAX},
    {"protected", IN_STEP(fault.forced.unprotected), &negated_type,  "False: at once, before authentication."},
    {"backoff",   IN_STEP(fault.forced.backoff_ms),  &duration_type, "The back-off timer sent with it.", .least = 1},
    FAULT_ROWS};

static const struct key alter_keys[] = {
    MESSAGE_ROW,
    {"set", IN_STEP(fault.alteration), &alteration_type, "Fields and their new values; null removes an optional IE."},
    FAULT_ROWS};

static const struct key inject_keys[] = {
    {"to",  IN_STEP(injection.direction), &choice_type, "The receiver.", receiver_names},
    {"hex", IN_STEP(injection.octets),    &hex_type,    "The NAS PDU.", .most = NAS_MESSAGE_MAX},
    {"protected", IN_STEP(injection.protected), &flag_type, "True: the octets are plain, and get the sender's protection."},
    {NULL}};

static const struct key inject_sip_keys[] = {
    {"to",   IN_STEP(injection.direction), &choice_type,   "The receiver.", receiver_names},
    {"text", IN_STEP(injection.octets),    &sip_text_type, "The message. Each line gets a CRLF."},
    {NULL}};

static const struct key sip_answer_keys[] = {
    {"status",  IN_STEP(sip_answer.status),  &status_type,  "200, or 300 to 699."},
    {"contact", IN_STEP(sip_answer.contact), &contact_type, "The URI in the Contact header field."},
    {"sender",  IN_STEP(sip_answer.sender),  &contact_type, "The URI in the P-Asserted-Identity of a 380."},
    {"body",    IN_STEP(sip_answer.no_body), &negated_type, "False: a 380 without its XML body."},
    {NULL}};

static const struct key network_detach_keys[] = {
    {"cause",    IN_STEP(order.cause),    &number_type, "The cause sent with it.", .least = 1, .most = UINT8_MAX},
    {"reattach", IN_STEP(order.reattach), &flag_type,   "Re-attach is required."},
    {"cs_only",  IN_STEP(order.cs_only),  &flag_type,   "GPRS and EPS: from the CS domain alone."},
    {NULL}};

#define APN_ROW(help) {"apn", IN_STEP(order.apn), &apn_text_type, help}
#define RELEASE_CAUSE_ROW {"cause", IN_STEP(order.cause), &number_type, "The session cause; 39 asks for reactivation.", .least = 1, .most = UINT8_MAX}

static const struct key open_keys[] = {
    APN_ROW("The APN or DNN; else the default one."),
    {"type", IN_STEP(order.pdn_type), &pdn_type_type, "The IP versions; else ue.pdn_type.", pdn_type_names},
    {NULL}};
static const struct key close_keys[] = {APN_ROW("Only the session with this APN or DNN."), {NULL}};
static const struct key network_close_keys[] = {
    APN_ROW("Only the session with this APN or DNN."),
    RELEASE_CAUSE_ROW,
    {"backoff", IN_STEP(order.backoff_ms), &duration_type, "The back-off timer sent with it.", .least = 1},
    {NULL}};
static const struct key network_close_emergency_keys[] = {RELEASE_CAUSE_ROW, {NULL}};

static const struct key dial_keys[] = {
    {"dial", IN_STEP(order.dialled), &dialled_type, "Digits, or a tel or SIP URI."}, {NULL}};
static const struct key button_keys[] = {
    {"emergency_button", IN_STEP(order.categories), &choice_set_type, "The services asked for.", category_names}, {NULL}};
static const struct key wait_keys[] = {
    {"wait", IN_STEP(wait_ms), &duration_type, "How long."}, {NULL}};

#define ORDER(order_kind) {STEP_ORDER, .order = {order_kind}}
#define FAULT(fault_kind) {STEP_FAULT, .fault = {fault_kind, .count = 1, .offset = ANY_OFFSET}}

const struct step_form step_forms[] = {
    {"power_on",                ORDER(ORDER_POWER_ON),                NULL, 0, "Switches the UE on; it then attaches."},
    {"power_off",               ORDER(ORDER_POWER_OFF),               NULL, 0, "Switches the UE off."},
    {"insert_usim",             ORDER(ORDER_INSERT_USIM),             NULL, 0, "Inserts the USIM."},
    {"remove_usim",             ORDER(ORDER_REMOVE_USIM),             NULL, 0, "Removes the USIM."},
    {"detach",                  ORDER(ORDER_DETACH),                  NULL, 0, "The UE detaches, and stays on."},
    {"detach_from_cs",          ORDER(ORDER_CS_DETACH),               NULL, 0, "The UE detaches from the CS domain alone."},
    {"lose_radio_link",         ORDER(ORDER_LOSE_RADIO_LINK),         NULL, 0, "The signalling connection fails."},
    {"emergency_attach",        ORDER(ORDER_OPEN_EMERGENCY_SESSION),  NULL, 0, "Asks NAS for the emergency session, with no call."},
    {"emergency_fallback",      ORDER(ORDER_EMERGENCY_FALLBACK),      NULL, 0, "The same, by asking a 5GS network to move the UE to EPS."},
    {"close_emergency_session", ORDER(ORDER_CLOSE_EMERGENCY_SESSION), NULL, 0, "The UE releases the emergency session."},
    {"open_session",            ORDER(ORDER_OPEN_ORDINARY_SESSION),   open_keys, 0, "The UE asks for an ordinary session."},
    {"close_session",           ORDER(ORDER_CLOSE_ORDINARY_SESSION),  close_keys, 0, "The UE releases ordinary sessions."},
    {"dial",                    ORDER(ORDER_DIAL),             dial_keys,   1, "Starts a call."},
    {"emergency_button",        ORDER(ORDER_EMERGENCY_BUTTON), button_keys, 0, "Starts an emergency call with no number."},
    {"hang_up",                 ORDER(ORDER_HANG_UP),                 NULL, 0, "Ends the call."},

    {"network_detach",                  ORDER(ORDER_NETWORK_DETACH),   network_detach_keys, 0, "The network detaches the UE."},
    {"release_connection",              ORDER(ORDER_NETWORK_RELEASE_CONNECTION),      NULL, 0, "The network releases the connection."},
    {"reallocate_identity",             ORDER(ORDER_NETWORK_REALLOCATE_IDENTITY),     NULL, 0, "The network gives the UE a new temporary identity."},
    {"send_information",                ORDER(ORDER_NETWORK_SEND_INFORMATION),        NULL, 0, "The network tells the UE its name."},
    {"configuration_update",            ORDER(ORDER_NETWORK_UPDATE_CONFIGURATION),    NULL, 0, "5GS: the AMF tells the UE its slices and service areas."},
    {"request_registration", {STEP_ORDER, .order = {ORDER_NETWORK_UPDATE_CONFIGURATION, .reattach = true}}, NULL, 0, "5GS: the same, and asks it to register again."},
    {"network_close_session",           ORDER(ORDER_NETWORK_CLOSE_ORDINARY_SESSION),  network_close_keys, 0, "The network releases ordinary sessions."},
    {"network_close_emergency_session", ORDER(ORDER_NETWORK_CLOSE_EMERGENCY_SESSION), network_close_emergency_keys, 0, "The network releases the emergency session."},
    {"psap_hang_up",                    ORDER(ORDER_PSAP_HANG_UP),                    NULL, 0, "The answering point ends the call."},
    {"psap_call_back",                  ORDER(ORDER_PSAP_CALL_BACK),                  NULL, 0, "The last answering point calls the UE."},

    {"move_to",    {STEP_MOVE},            NULL,            1, "Changes cell; none is no coverage."},
    {"set",        {STEP_SET},             NULL,            1, "Changes settings from here on."},
    {"for_ue",     {STEP_FOR_UE},          NULL,            1, "The steps that follow are for this UE alone, or for all."},
    {"wait",       {STEP_WAIT},            wait_keys,       1, "Lets time pass."},
    {"settle",     {STEP_SETTLE},          NULL,            0, "Runs until nothing is in flight."},
    {"drop",       FAULT(FAULT_DROP),      fault_keys,      1, "Loses the next such message."},
    {"delay",      FAULT(FAULT_DELAY),     delay_keys,      2, "Delays the next such message."},
    {"duplicate",  FAULT(FAULT_DUPLICATE), fault_keys,      1, "Delivers the next such message twice."},
    {"corrupt",    FAULT(FAULT_CORRUPT),   corrupt_keys,    1, "Flips bits in the next such message."},
    {"reject",     FAULT(FAULT_REJECT),    reject_keys,     2, "The network rejects the next such request."},
    {"alter",      FAULT(FAULT_ALTER),     alter_keys,      2, "Changes fields of the next such message, before it is protected."},
    {"inject",     {STEP_INJECT},          inject_keys,     2, "Delivers raw octets."},
    {"inject_sip", {STEP_INJECT, .injection = {.sip = true}}, inject_sip_keys, 2, "Delivers a SIP message."},
    {"sip_answer", {STEP_SIP_ANSWER},      sip_answer_keys, 1, "The P-CSCF's answer to the next INVITE."},
    {"expect",     {STEP_EXPECT},          NULL,            1, "Fails unless such a record comes."},
    {"expect_no",  {STEP_EXPECT_NO},       NULL,            1, "Fails if such a record comes."},
    {NULL},
};
/* clang-format on */
