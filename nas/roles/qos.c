/* The quality of service of a session. */
#include "nas/roles/qos.h"

enum {
    DEFAULT_QCI = 9
};

static struct qos_flow decode_flow(const struct ie_role *role, enum direction direction,
                                   struct bytes value)
{
    return role == &role_r99_qos     ? (struct qos_flow){.qci = ie_r99_qos_decode(direction, value)}
           : role == &role_qos_flows ? ie_qos_flows_decode(value)
                                     : ie_eps_qos_decode(value);
}

static size_t encode_flow(const struct ie_role *role, enum direction direction,
                          const struct qos_flow *flow, uint8_t *value)
{
    if (role == &role_r99_qos) {
        ie_r99_qos_encode(direction, flow->qci, value);
        return IE_R99_QOS_SIZE;
    }
    return role == &role_qos_flows ? ie_qos_flows_encode(flow, value)
                                   : ie_eps_qos_encode(flow, value);
}

struct qos_flow flow_to_write(const struct writing *out)
{
    const struct session_content *session = &out->content->session;
    const bool accept = session->kind == MESSAGE_SESSION_ACCEPT;
    return (struct qos_flow){accept ? FLOW_CREATE : session->operation,
                             accept ? IE_DEFAULT_QFI : session->bearer, session->mapped_id,
                             session->qci || out->direction == UPLINK ? session->qci : DEFAULT_QCI,
                             session->kbps};
}

static bool take_quality(struct reading *in, struct qos_flow flow)
{
    in->content->session.qci = flow.qci;
    in->content->session.kbps = flow.kbps;
    return true;
}

static bool read_qos(struct reading *in, struct bytes value)
{
    return take_quality(in, decode_flow(in->row->role, in->direction, value));
}

static size_t write_qos(struct writing *out)
{
    const struct qos_flow flow = flow_to_write(out);
    return encode_flow(out->row->role, out->direction, &flow, out->value);
}

/* A flow description also says which flow it is, and what is done to it. */
static bool read_flows(struct reading *in, struct bytes value)
{
    struct session_content *session = &in->content->session;
    const struct qos_flow flow = ie_qos_flows_decode(value);
    if (session->kind == MESSAGE_MODIFY_COMMAND) {
        session->operation = flow.operation;
        session->bearer = flow.qfi;
    }
    return take_quality(in, flow);
}

static size_t write_flows(struct writing *out)
{
    const struct qos_flow flow = flow_to_write(out);
    return flow.operation ? ie_qos_flows_encode(&flow, out->value) : 0;
}

static bool show_qos(const struct item *item)
{
    const struct qos_flow flow = decode_flow(item->row->role, item->direction, item->value);
    if (flow.qci) {
        fields_add_number(item->fields, item->field->name, flow.qci);
    }
    if (flow.kbps) {
        fields_add_number(item->fields, "guaranteed_kbps", flow.kbps);
    }
    return true;
}

static bool put_qci(struct editing *editing)
{
    const struct ie_role *role = editing->row->role;
    const uint64_t qci = editing->change->number;
    struct qos_flow flow =
        decode_flow(role, editing->direction, (struct bytes){editing->value, editing->length});
    flow.qci = (uint8_t)qci;
    flow.qfi = flow.qfi ? flow.qfi : IE_DEFAULT_QFI;
    flow.operation = flow.operation == FLOW_MODIFY ? FLOW_MODIFY : FLOW_CREATE;
    editing->length = encode_flow(role, editing->direction, &flow, editing->value);
    flow = decode_flow(role, editing->direction, (struct bytes){editing->value, editing->length});
    return (editing->change->is_number && flow.qci == qci) ||
           wants(editing,
                 role == &role_r99_qos ? "a number from 0 to 9" : "a number from 0 to 255");
}

/* clang-format off */
#define QOS_ROLE(name, reader, writer) ROLE(name, BY(reader, writer), PARTLY, \
    {"qci", show_qos, put_qci, {HOLDS_NUMBER, UINT8_MAX}}, \
    {"guaranteed_kbps", NULL, NULL, {HOLDS_NUMBER, UINT16_MAX}, .where = NOT_GPRS})
/* clang-format on */

QOS_ROLE(role_r99_qos, read_qos, write_qos);
QOS_ROLE(role_eps_qos, read_qos, write_qos);
QOS_ROLE(role_qos_flows, read_flows, write_flows);

/* TS 24.008 10.5.6.12: the codes above "delete" change the filters. */
static bool read_tft(struct reading *in, struct bytes value)
{
    const int code = value.data[0] >> 5;
    in->content->session.operation = code < FLOW_MODIFY ? (enum flow_operation)code : FLOW_MODIFY;
    return true;
}

static size_t write_tft(struct writing *out)
{
    return ie_tft_encode(out->value);
}

ROLE(role_tft, BY(read_tft, write_tft), PARTLY, NO_FIELDS);

static bool read_mapped_bearer(struct reading *in, struct bytes value)
{
    in->content->session.mapped_id = value.data[0] >> 4;
    return true;
}

static size_t write_mapped_bearer(struct writing *out)
{
    const struct qos_flow flow = flow_to_write(out);
    return flow.eps_id && flow.operation ? ie_mapped_bearer_encode(&flow, out->value) : 0;
}

ROLE(role_mapped_bearer, BY(read_mapped_bearer, write_mapped_bearer), PARTLY, NO_FIELDS);

static size_t write_ambr(struct writing *out)
{
    return out->content->session.kind == MESSAGE_SESSION_ACCEPT ? write_fixed(out) : 0;
}

ROLE(role_session_ambr, FIXED_BY(read_nothing, write_ambr, IE_SESSION_AMBR), PARTLY, NO_FIELDS);
ROLE(role_apn_ambr, FIXED_BY(read_nothing, write_ambr, IE_APN_AMBR), PARTLY, NO_FIELDS);

ROLE(role_llc_sapi, FIXED(3), PARTLY, NO_FIELDS);
ROLE(role_radio_priority, FIXED(4), PARTLY, NO_FIELDS);

/* The full data rate */
ROLE(role_integrity_rate, FIXED(0xff, 0xff), PARTLY, NO_FIELDS);
