/* One message inside another. */
#include "nas/codec/describe.h"
#include "nas/roles/lpp.h"
#include "nas/security/protection.h"
#include "nas/system/message_types.h"

/* nas_read opens it, once the carrier has been read. */
static bool read_container(struct reading *in, struct bytes value)
{
    if (in->row->role == &role_session_container || in->payload_type == PAYLOAD_SESSION_MESSAGE) {
        in->container = in->row;
        in->carried = value;
        return true;
    }
    return read_lpp(in, value);
}

static bool read_payload_type(struct reading *in, struct bytes value)
{
    in->payload_type = value.data[0];
    return true;
}

/* Only the messages of an attach are written with one. */
static size_t write_session_container(struct writing *out)
{
    static const uint8_t no_session[] = {DISCRIMINATOR_ESM, 0, TYPE_ESM_DUMMY};
    if (out->content->session.kind != MESSAGE_NONE) {
        return write_carried(out, out->direction);
    }
    /* TS 24.301 5.5.1.2.2 */
    return row_is_mandatory(out->row) ? write_octets(out, BYTES_OF(no_session)) : 0;
}

static size_t write_payload_type(struct writing *out)
{
    const bool lpp = out->content->mobility.kind == MESSAGE_LPP_TRANSPORT;
    return octet_if(out, row_is_mandatory(out->row),
                    lpp ? lpp_container_type(out->system) : PAYLOAD_SESSION_MESSAGE);
}

/* With a cause, the network hands back what the UE sent (TS 24.501 5.4.5.3.1). */
static size_t write_payload(struct writing *out)
{
    if (!row_is_mandatory(out->row)) {
        return 0;
    }
    if (out->content->mobility.kind == MESSAGE_LPP_TRANSPORT) {
        return write_octets(out, out->content->mobility.lpp);
    }
    const struct session_content *session = &out->content->session;
    const bool handed_back = out->content->mobility.cause &&
                             !message_table_of(out->system, out->direction, session->kind);
    if (out->content->mobility.cause && session->octets.length > 0) {
        out->carrying = true;
        return write_octets(out, session->octets);
    }
    return write_carried(out, handed_back ? UPLINK : out->direction);
}

ROLE(role_session_container, BY(read_container, write_session_container), PARTLY, NO_FIELDS);
ROLE(role_payload_type, BY(read_payload_type, write_payload_type), PARTLY, NO_FIELDS);
ROLE(role_payload, BY(read_container, write_payload), PARTLY, LPP_FIELDS);
ROLE(role_generic_container, BY(read_lpp, write_payload), PARTLY, LPP_FIELDS);
ROLE(role_routing, SLICE(mobility.routing), PARTLY, NO_FIELDS);
ROLE(role_nas_container, SLICE(mobility.replayed_request), PARTLY, NO_FIELDS);

/* The EPS request is integrity protected, but not ciphered (TS 24.501 5.5.1.3.2). */
static bool show_eps_request(const struct item *item)
{
    static const char *const names[][2] = {{"eps_ksi", "ksi"},
                                           {"eps_guti", "guti"},
                                           {"eps_imsi", "imsi"},
                                           {"eps_active_sessions", "active_sessions"}};
    struct envelope envelope;
    struct fields inner;
    fields_clear(&inner);
    if (!security_envelope(SYSTEM_EPS, item->value, &envelope) ||
        !nas_describe(SYSTEM_EPS, UPLINK, envelope.body, &inner)) {
        return true; /* it is for the MME to judge */
    }
    fields_add_text(item->fields, item->field->name,
                    nas_name(SYSTEM_EPS, UPLINK, envelope.body).name);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const struct field *field = fields_find(&inner, names[i][1]);
        if (field && field->type == FIELD_TEXT) {
            fields_add_text(item->fields, names[i][0], field->text);
        } else if (field) {
            fields_add_number(item->fields, names[i][0], field->number);
        }
    }
    return true;
}

/* clang-format off */
ROLE(role_eps_container, SLICE(mobility.eps_container), PARTLY,
     {"eps_message", show_eps_request, NULL, {HOLDS_TEXT}},
     {"eps_ksi", NULL, NULL, {HOLDS_NUMBER, 7}},
     {"eps_guti", NULL, NULL, {HOLDS_GUTI}},
     {"eps_imsi", NULL, NULL, {HOLDS_IMSI}},
     {"eps_active_sessions", NULL, NULL, {HOLDS_BITS}});
/* clang-format on */
