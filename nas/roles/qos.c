/* The quality of service of a session. */
#include "nas/codec/ie_qos.h"
#include "nas/roles/role.h"

enum {
    DEFAULT_QCI = 9
};

static uint8_t qci_of(const struct ie_role *role, enum direction direction, struct bytes value)
{
    return role == &role_r99_qos     ? ie_r99_qos_decode(direction, value)
           : role == &role_qos_flows ? ie_qos_flows_decode(value)
                                     : value.data[0];
}

static size_t encode_qci(const struct ie_role *role, enum direction direction, uint8_t qci,
                         uint8_t *value)
{
    if (role == &role_r99_qos) {
        ie_r99_qos_encode(direction, qci, value);
        return IE_R99_QOS_SIZE;
    }
    if (role == &role_qos_flows) {
        ie_qos_flows_encode(qci, value);
        return IE_QOS_FLOW_SIZE;
    }
    value[0] = qci;
    return 1;
}

static bool read_qci(struct reading *in, struct bytes value)
{
    in->content->session.qci = qci_of(in->row->role, in->direction, value);
    return true;
}

static size_t write_qci(struct writing *out)
{
    const uint8_t asked = out->content->session.qci;
    const uint8_t qci = asked || out->direction == UPLINK ? asked : DEFAULT_QCI;
    return encode_qci(out->row->role, out->direction, qci, out->value);
}

static bool show_qci(const struct item *item)
{
    const uint8_t qci = qci_of(item->row->role, item->direction, item->value);
    if (qci) {
        fields_add_number(item->fields, item->field->name, qci);
    }
    return true;
}

static bool put_qci(struct editing *editing)
{
    const struct ie_role *role = editing->row->role;
    const uint64_t qci = editing->change->number;
    editing->length = encode_qci(role, editing->direction, (uint8_t)qci, editing->value);
    return (editing->change->is_number &&
            qci_of(role, editing->direction, (struct bytes){editing->value, editing->length}) ==
                qci) ||
           wants(editing,
                 role == &role_r99_qos ? "a number from 0 to 9" : "a number from 0 to 255");
}

#define QCI_ROLE(name)                                                                             \
    ROLE(name, BY(read_qci, write_qci), PARTLY,                                                    \
         {"qci", show_qci, put_qci, {HOLDS_NUMBER, UINT8_MAX}})

QCI_ROLE(role_r99_qos);
QCI_ROLE(role_eps_qos);
QCI_ROLE(role_qos_flows);

/* Rule 1, of 6 octets: create the default rule; one filter, both ways, that matches all */
ROLE(role_qos_rules, FIXED(1, 0, 6, 0x31, 0x31, 1, 0x01, 255, IE_DEFAULT_QFI), PARTLY, NO_FIELDS);

/* 8640 kbit/s each way */
ROLE(role_session_ambr, FIXED(1, 0x21, 0xc0, 1, 0x21, 0xc0), PARTLY, NO_FIELDS);
ROLE(role_apn_ambr, FIXED(0xfe, 0xfe), PARTLY, NO_FIELDS);

ROLE(role_llc_sapi, FIXED(3), PARTLY, NO_FIELDS);
ROLE(role_radio_priority, FIXED(4), PARTLY, NO_FIELDS);

/* The full data rate */
ROLE(role_integrity_rate, FIXED(0xff, 0xff), PARTLY, NO_FIELDS);
