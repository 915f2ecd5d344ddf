/* Which session it is, and where it leads. UL NAS TRANSPORT has some of these too. */
#include <arpa/inet.h>
#include <string.h>

#include "nas/codec/ie_codes.h"
#include "nas/codec/ie_session.h"
#include "nas/roles/role.h"
#include "nas/roles/typed.h"
#include "nas/system/session_model.h"

static bool sets_up(const struct writing *out)
{
    const enum message_kind kind = out->content->session.kind;
    return kind == MESSAGE_SESSION_REQUEST || kind == MESSAGE_SESSION_ACCEPT ||
           kind == MESSAGE_ESM_INFORMATION_RESPONSE;
}

static bool read_session_id(struct reading *in, struct bytes value)
{
    in->content->session.id = value.data[0];
    return true;
}

/* TS 24.008 10.5.6.2 */
static bool read_nsapi(struct reading *in, struct bytes value)
{
    in->content->session.id = value.data[0] & 0x0f;
    return true;
}

static bool read_linked_id(struct reading *in, struct bytes value)
{
    in->content->session.bearer = in->content->session.id;
    return read_session_id(in, value);
}

static size_t write_session_id(struct writing *out)
{
    return octet_if(out, out->content->mobility.kind != MESSAGE_LPP_TRANSPORT,
                    out->content->session.id);
}

ROLE(role_session_id, BY(read_session_id, write_session_id), WHOLLY,
     NUMBER("session_id", 0xff, ANYWHERE));

ROLE(role_nsapi, BY(read_nsapi, write_session_id), WHOLLY, NUMBER("session_id", 0xff, ANYWHERE));

ROLE(role_linked_id, BY(read_linked_id, write_session_id), WHOLLY,
     NUMBER("linked_session_id", 0x0f, ANYWHERE));

ROLE(role_filtered_bearer, BY(read_linked_id, write_session_id), PARTLY, NO_FIELDS);

/* TS 24.008 10.5.6.7: the value 7 says that the next octet has it. */
static bool read_linked_transaction(struct reading *in, struct bytes value)
{
    const uint8_t first = value.data[0] >> 4 & 7;
    in->content->session.linked_transaction =
        first == 7 && value.length > 1 ? value.data[1] & 0x7f : first;
    return true;
}

static size_t write_linked_transaction(struct writing *out)
{
    return octet(out, (out->content->session.linked_transaction & 7U) << 4);
}

ROLE(role_linked_transaction, BY(read_linked_transaction, write_linked_transaction), PARTLY,
     NO_FIELDS);

/* TS 24.008 10.5.6.17, TS 24.501 9.11.3.47 */
static const struct code_word request_types[] = {
    {1, ANYWHERE, "initial"},      {2, ANYWHERE, "existing"},
    {3, ONLY_EPS, "rlos"},         {3, ONLY_5GS, "emergency"},
    {4, NOT_5GS, "emergency"},     {4, ONLY_5GS, "existing-emergency"},
    {5, ONLY_5GS, "modification"}, {6, NOT_5GS, "existing-emergency"},
    {6, ONLY_5GS, "multi-access"}, {0},
};

static bool read_request_type(struct reading *in, struct bytes value)
{
    struct session_content *session = &in->content->session;
    const uint8_t code = value.data[0] & CODE_MASK;
    const struct request_codes *codes = &session_models[in->system].request_codes;
    session->emergency = code == codes->emergency || code == codes->existing_emergency;
    session->existing = code == codes->existing || code == codes->existing_emergency;
    return true;
}

static size_t write_request_type(struct writing *out)
{
    const struct session_content *session = &out->content->session;
    const struct request_codes *codes = &session_models[out->system].request_codes;
    if (session->kind != MESSAGE_SESSION_REQUEST) {
        return 0;
    }
    return session->emergency
               ? octet(out, session->existing ? codes->existing_emergency : codes->emergency)
               : octet(out, session->existing ? codes->existing : codes->initial);
}

ROLE(role_request_type, BY(read_request_type, write_request_type), WHOLLY,
     CODE("request_type", request_types, CODE_MASK, ANYWHERE));

/* TS 24.301 9.9.4.10, TS 24.501 9.11.4.11 */
static const struct code_word pdn_types[] = {
    {1, ANYWHERE, "ipv4"},     {2, ANYWHERE, "ipv6"},
    {3, ANYWHERE, "ipv4v6"},   {4, ONLY_5GS, "non-ip"},
    {5, ONLY_EPS, "non-ip"},   {5, ONLY_5GS, "ethernet"},
    {6, ONLY_EPS, "ethernet"}, {0},
};

static bool read_pdn_type(struct reading *in, struct bytes value)
{
    in->content->session.pdn_type = session_models[in->system].pdn_types[value.data[0] & CODE_MASK];
    return true;
}

static enum pdn_type pdn_type_of(const struct writing *out)
{
    return out->content->session.pdn_type ? out->content->session.pdn_type : PDN_IPV4;
}

static size_t write_pdn_type(struct writing *out)
{
    return octet(out, pdn_type_of(out));
}

ROLE(role_pdn_type, BY(read_pdn_type, write_pdn_type), WHOLLY,
     CODE("pdn_type", pdn_types, CODE_MASK, ANYWHERE));
ROLE(role_withholding, BIT_OF(session.withholds, 1), PARTLY, NO_FIELDS);
ROLE(role_ssc_mode, FIXED(1), PARTLY, NO_FIELDS);

static bool read_apn(struct reading *in, struct bytes value)
{
    return ie_apn_decode(value, in->content->session.apn, sizeof in->content->session.apn);
}

static size_t write_apn(struct writing *out)
{
    const char *apn = out->content->session.apn;
    return apn[0] && sets_up(out) ? ie_apn_encode(apn, out->value) : 0;
}

static bool show_apn(const struct item *item)
{
    char text[IE_APN_TEXT_SIZE];
    const bool sound = ie_apn_decode(item->value, text, sizeof text);
    fields_add_text(item->fields, item->field->name, sound ? text : NULL);
    return sound;
}

static bool put_apn(struct editing *editing)
{
    char text[APN_SIZE] = "";
    const char *typed = editing->change->text;
    editing->length =
        take_until(&typed, "", text, sizeof text) ? ie_apn_encode(text, editing->value) : 0;
    return editing->length > 0 ||
           wants(editing, "labels parted by dots, of 63 characters at most in all");
}

ROLE(role_apn, BY(read_apn, write_apn), WHOLLY, {"apn", show_apn, put_apn, {HOLDS_TEXT}});

static bool read_address(struct reading *in, struct bytes value)
{
    struct pdn_address address;
    if (!ie_address_decode(in->system, value, &address)) {
        return false;
    }
    struct session_content *session = &in->content->session;
    session->pdn_type = address.type;
    session->address = address.ipv4;
    if (address.ipv6.length > 0) {
        session->interface_id = read_big_endian(
            address.ipv6.data + address.ipv6.length - INTERFACE_ID_SIZE, INTERFACE_ID_SIZE);
    }
    return true;
}

static size_t write_address(struct writing *out)
{
    const struct session_content *session = &out->content->session;
    const struct ipv6_address ipv6 = ipv6_of_interface(session->interface_id);
    const size_t size = session_models[out->system].ipv6_size;
    const struct pdn_address address = {
        pdn_type_of(out),
        session->address,
        {ipv6.octets + IPV6_SIZE - size, session->interface_id ? size : 0}};
    return address.ipv4 || session->interface_id || row_is_mandatory(out->row)
               ? ie_address_encode(out->system, &address, out->value)
               : 0;
}

static void add_ipv4(const struct item *item, const char *name, uint32_t address)
{
    char text[IPV4_TEXT_SIZE];
    ipv4_format(address, text);
    fields_add_text(item->fields, name, text);
}

static bool show_address(const struct item *item)
{
    struct pdn_address address;
    if (!ie_address_decode(item->system, item->value, &address)) {
        return false;
    }
    if (address.type == PDN_OTHER) {
        fields_add_hex(item->fields, "other_address", item->value);
        return true;
    }
    add_code(item, "pdn_type", pdn_types, (uint8_t)address.type);
    if (address.ipv4) {
        add_ipv4(item, "address", address.ipv4);
    }
    if (address.ipv6.length) {
        fields_add_hex(item->fields, "ipv6", address.ipv6);
    }
    return true;
}

static bool take_ipv4(const struct editing *editing, uint32_t *address)
{
    struct in_addr parsed = {0};
    const bool taken = inet_pton(AF_INET, editing->change->text, &parsed) == 1;
    *address = ntohl(parsed.s_addr);
    return taken || wants(editing, "an IPv4 address, such as 10.0.0.1");
}

/* Its `ipv6` lies in `copy`. */
static struct pdn_address present_address(const struct editing *editing,
                                          uint8_t copy[IE_ADDRESS_MAX])
{
    const size_t length = editing->length < IE_ADDRESS_MAX ? editing->length : IE_ADDRESS_MAX;
    struct pdn_address address;
    ie_address_decode(editing->system, (struct bytes){memcpy(copy, editing->value, length), length},
                      &address);
    return address;
}

static bool put_ipv4(struct editing *editing)
{
    uint8_t copy[IE_ADDRESS_MAX];
    struct pdn_address address = present_address(editing, copy);
    const bool taken = take_ipv4(editing, &address.ipv4);
    address.type = (address.type & PDN_IPV6) | PDN_IPV4;
    editing->length = ie_address_encode(editing->system, &address, editing->value);
    return taken;
}

static bool put_ipv6(struct editing *editing)
{
    const size_t size = session_models[editing->system].ipv6_size;
    const struct field_change *change = editing->change;
    if (!change->is_hex || change->octets.length != size) {
        return wants(editing, size == IPV6_SIZE ? "32 hex digits"
                                                : "16 hex digits: the interface identifier");
    }
    uint8_t copy[IE_ADDRESS_MAX];
    struct pdn_address address = present_address(editing, copy);
    address.type = (address.type & PDN_IPV4) | PDN_IPV6;
    address.ipv6 = change->octets;
    editing->length = ie_address_encode(editing->system, &address, editing->value);
    return true;
}

/* An address that the new type adds is all zeros. */
static bool put_address_type(struct editing *editing)
{
    uint8_t copy[IE_ADDRESS_MAX];
    struct pdn_address address = present_address(editing, copy);
    const bool taken = put_code(editing);
    address.type = editing->value[0] & PDN_IPV4V6;
    editing->length = ie_address_encode(editing->system, &address, editing->value);
    return taken && (address.type != PDN_UNSTATED || wants(editing, "a number from 1 to 3"));
}

/* clang-format off */
/* In 5GS, `pdn_type` alters the selected PDU session type, which is an IE of its own. */
ROLE(role_address, BY(read_address, write_address), WHOLLY,
     {"address", show_address, put_ipv4, {HOLDS_ADDRESS}},
     {"ipv6", NULL, put_ipv6, {HOLDS_HEX}},
     {"pdn_type", NULL, put_address_type, {HOLDS_CODE, CODE_MASK, pdn_types}, PDN_IPV4V6, NOT_5GS},
     {"other_address", NULL, put_hex, {HOLDS_HEX}});
/* clang-format on */

static bool read_options(struct reading *in, struct bytes value)
{
    struct session_content *session = &in->content->session;
    const struct options options = ie_options_decode(in->direction, value);
    if (in->direction == UPLINK) {
        session->wants_pcscf |= options.pcscf_ipv4 != NULL;
        session->wants_pcscf_ipv6 |= options.pcscf_ipv6 != NULL;
        if (options.pdu_session_id && session_models[in->system].maps_in_options) {
            session->mapped_id = *options.pdu_session_id;
        }
        return true;
    }
    if (options.pcscf_ipv4) {
        session->pcscf = (uint32_t)read_big_endian(options.pcscf_ipv4, IPV4_SIZE);
    }
    if (options.pcscf_ipv6) {
        memcpy(session->pcscf_ipv6.octets, options.pcscf_ipv6, IPV6_SIZE);
    }
    return true;
}

static size_t add_ipv4_option(uint8_t *value, uint32_t pcscf)
{
    uint8_t octets[IPV4_SIZE];
    write_big_endian(octets, IPV4_SIZE, pcscf);
    return ie_option_add(value, 0, OPTION_PCSCF_IPV4, BYTES_OF(octets));
}

static size_t write_asked_options(struct writing *out)
{
    const struct session_content *session = &out->content->session;
    size_t length = 0;
    if (session->wants_pcscf) {
        length = ie_option_add(out->value, length, OPTION_PCSCF_IPV4, (struct bytes){0});
    }
    if (session->wants_pcscf_ipv6) {
        length = ie_option_add(out->value, length, OPTION_PCSCF_IPV6, (struct bytes){0});
    }
    if (session->mapped_id && session_models[out->system].maps_in_options) {
        length = ie_option_add(out->value, length, OPTION_PDU_SESSION_ID,
                               (struct bytes){&session->mapped_id, 1});
    }
    return length;
}

static size_t write_given_options(struct writing *out)
{
    static const uint8_t ambr[] = {IE_SESSION_AMBR};
    const struct session_content *session = &out->content->session;
    size_t length = session->pcscf ? add_ipv4_option(out->value, session->pcscf) : 0;
    if (ipv6_is_set(&session->pcscf_ipv6)) {
        length = ie_option_add(out->value, length, OPTION_PCSCF_IPV6,
                               BYTES_OF(session->pcscf_ipv6.octets));
    }
    if (!session->mapped_id || !session_models[out->system].maps_in_options) {
        return length;
    }
    /* TS 24.501 6.1.4.1: what the bearer becomes in 5GS. */
    const bool dedicated = session->kind == MESSAGE_BEARER_COMMAND;
    const struct qos_flow flow = {FLOW_CREATE, dedicated ? session->bearer : IE_DEFAULT_QFI,
                                  dedicated ? session->bearer : session->id, session->qci,
                                  session->kbps};
    uint8_t part[IE_FLOW_MAX];
    length = ie_option_add(out->value, length, OPTION_QOS_RULES,
                           (struct bytes){part, ie_qos_rules_encode(&flow, part)});
    length = ie_option_add(out->value, length, OPTION_QOS_FLOWS,
                           (struct bytes){part, ie_qos_flows_encode(&flow, part)});
    return dedicated ? length
                     : ie_option_add(out->value, length, OPTION_SESSION_AMBR, BYTES_OF(ambr));
}

static size_t write_options(struct writing *out)
{
    if (!sets_up(out) && out->content->session.kind != MESSAGE_BEARER_COMMAND) {
        return 0;
    }
    return out->direction == UPLINK ? write_asked_options(out) : write_given_options(out);
}

static bool show_options(const struct item *item)
{
    struct nas_content content = {0};
    read_options(&(struct reading){item->system, item->direction, .content = &content},
                 item->value);
    const struct session_content *session = &content.session;
    if (session->wants_pcscf) {
        fields_add_flag(item->fields, "pcscf_requested", true);
    }
    if (session->wants_pcscf_ipv6) {
        fields_add_flag(item->fields, "pcscf_ipv6_requested", true);
    }
    if (session->mapped_id) {
        fields_add_number(item->fields, "pdu_session_id", session->mapped_id);
    }
    if (item->direction == DOWNLINK && ie_options_decode(DOWNLINK, item->value).pcscf_ipv4) {
        add_ipv4(item, "pcscf", session->pcscf);
    }
    if (ipv6_is_set(&session->pcscf_ipv6)) {
        char text[IPV6_TEXT_SIZE];
        ipv6_format(&session->pcscf_ipv6, text);
        fields_add_text(item->fields, "pcscf_ipv6", text);
    }
    return true;
}

static bool put_pcscf(struct editing *editing)
{
    uint32_t address = 0;
    const bool taken = take_ipv4(editing, &address);
    editing->length = add_ipv4_option(editing->value, address);
    return taken;
}

/* The options begin with one octet, which alone asks for nothing. */
static bool put_pcscf_request(struct editing *editing)
{
    const size_t length = ie_option_add(editing->value, 0, OPTION_PCSCF_IPV4, (struct bytes){0});
    editing->length = editing->change->flag ? length : 1;
    return editing->change->is_flag || wants(editing, "true or false");
}

/* clang-format off */
#define OPTIONS_ROLE(name, writer) ROLE(name, BY(read_options, writer), PARTLY, \
    {"pcscf", show_options, put_pcscf, {HOLDS_ADDRESS}, .where = ONLY_DOWNLINK}, \
    {"pcscf_ipv6", NULL, NULL, {HOLDS_ADDRESS}, .where = ONLY_DOWNLINK}, \
    {"pcscf_requested", show_options, put_pcscf_request, {HOLDS_FLAG}, .where = ONLY_UPLINK}, \
    {"pcscf_ipv6_requested", NULL, NULL, {HOLDS_FLAG}, .where = ONLY_UPLINK}, \
    {"pdu_session_id", NULL, NULL, {HOLDS_NUMBER, UINT8_MAX}, .where = ONLY_UPLINK | ONLY_EPS})
/* clang-format on */

OPTIONS_ROLE(role_options, write_options);

/* The extended IE of a message that has the plain one too. The nodes here use the plain one. */
OPTIONS_ROLE(role_second_options, write_nothing);

static bool read_s_nssai(struct reading *in, struct bytes value)
{
    return ie_slice_decode(value, &in->content->session.slice);
}

static size_t write_s_nssai(struct writing *out)
{
    const uint32_t slice = out->content->session.slice;
    return slice ? ie_slice_encode(slice, out->value) : 0;
}

ROLE(role_s_nssai, BY(read_s_nssai, write_s_nssai), PARTLY, NO_FIELDS);
