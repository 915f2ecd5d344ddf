/* What kind of attach, update, detach or service request it is, and how it ended. */
#include "nas/codec/ie_codes.h"
#include "nas/roles/role.h"

enum {
    ATTACH_CODE_PACKET = 1,
    UPDATE_CODE_MOBILITY = 0,
    RESULT_PACKET_ONLY = 1, /* GPRS only, EPS only, 3GPP access */
    UPDATE_CODE_COMBINED = 1,
    UPDATE_CODE_IMSI_ATTACH = 2,
    RESULT_AREA_UPDATED = 0,
    RESULT_COMBINED_UPDATE = 1,
    RESULT_ISR = 4,
    DETACH_CODE_UE_IMSI = 2,
    DETACH_CODE_COMBINED = 3,
    DETACH_CODE_NETWORK_IMSI = 3,
    FLAG_ACK = 0x01, /* configuration update indication, TS 24.501 9.11.3.18 */
    FLAG_REGISTER = 0x02
};

/* Where the systems code one IE in different ways. 5GS has IEs of its own for an attach. */
static const struct codes {
    uint8_t combined; /* in the attach type and the attach result */
    uint8_t emergency;
    uint8_t follow_on; /* in those two and the update result; 0: there is no such flag */
    uint8_t service_mask;
    uint8_t data_service;
} codes[SYSTEM_COUNT] = {
    [SYSTEM_GPRS] = {3, 4, FLAG_FOLLOW_ON, CODE_MASK, 1},
    [SYSTEM_EPS] = {2, 6, 0, 0x0f, 8},
    [SYSTEM_5GS] = {.service_mask = 0x0f, .data_service = 1},
};

/* EPS has its flag only in an update request. */
#define GPRS_FOLLOW_ON FLAG("follow_on", FLAG_FOLLOW_ON, NOT_EPS)

static bool read_follow_on(struct reading *in, struct bytes value)
{
    in->content->mobility.follow_on = value.data[0] & codes[in->system].follow_on;
    return true;
}

static bool read_combined_attach(struct reading *in, struct bytes value)
{
    in->content->mobility.combined = (value.data[0] & CODE_MASK) == codes[in->system].combined;
    return read_follow_on(in, value);
}

static size_t with_follow_on(struct writing *out, unsigned flag, unsigned code)
{
    return octet(out, code | (out->content->mobility.follow_on ? flag : 0));
}

/* TS 24.008 10.5.5.2, TS 24.301 9.9.3.11; in 5GS, the registration types that are attaches */
static const struct code_word attach_types[] = {
    {1, ANYWHERE, "normal"},    {2, ONLY_EPS, "combined"},         {3, ONLY_GPRS, "combined"},
    {3, ONLY_EPS, "rlos"},      {4, NOT_EPS, "emergency"},         {5, ONLY_5GS, "onboarding"},
    {6, ONLY_EPS, "emergency"}, {7, NOT_GPRS, "disaster-roaming"}, {0},
};

static bool read_attach_type(struct reading *in, struct bytes value)
{
    in->content->mobility.emergency = (value.data[0] & CODE_MASK) == codes[in->system].emergency;
    return read_combined_attach(in, value);
}

static size_t write_attach_type(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return with_follow_on(out, codes[out->system].follow_on,
                          mobility->emergency  ? codes[out->system].emergency
                          : mobility->combined ? codes[out->system].combined
                                               : ATTACH_CODE_PACKET);
}

ROLE(role_attach_type, BY(read_attach_type, write_attach_type), WHOLLY,
     CODE("attach_type", attach_types, CODE_MASK, ANYWHERE), GPRS_FOLLOW_ON);

/* TS 24.008 10.5.5.18, TS 24.301 9.9.3.14; in 5GS, the other registration types */
static const struct code_word update_types[] = {
    {0, NOT_5GS, "normal"},
    {1, NOT_5GS, "combined"},
    {2, NOT_5GS, "combined-with-imsi-attach"},
    {2, ONLY_5GS, "normal"},
    {3, ANYWHERE, "periodic"},
    {6, NOT_GPRS, "disaster-roaming"},
    {0},
};

static bool read_update_type(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    const uint8_t code = value.data[0] & CODE_MASK;
    mobility->periodic = code == UPDATE_CODE_PERIODIC;
    mobility->imsi_attach = code == UPDATE_CODE_IMSI_ATTACH;
    mobility->combined = code == UPDATE_CODE_COMBINED || mobility->imsi_attach;
    mobility->follow_on = value.data[0] & FLAG_FOLLOW_ON;
    return true;
}

static size_t write_update_type(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return with_follow_on(out, FLAG_FOLLOW_ON,
                          mobility->periodic      ? UPDATE_CODE_PERIODIC
                          : !mobility->combined   ? UPDATE_CODE_MOBILITY
                          : mobility->imsi_attach ? UPDATE_CODE_IMSI_ATTACH
                                                  : UPDATE_CODE_COMBINED);
}

ROLE(role_update_type, BY(read_update_type, write_update_type), WHOLLY,
     CODE("update_type", update_types, CODE_MASK, ANYWHERE),
     FLAG("follow_on", FLAG_FOLLOW_ON, ANYWHERE));

/* TS 24.501 9.11.3.7 */
static const struct code_word registration_types[] = {
    {1, ONLY_5GS, "initial"},          {2, ONLY_5GS, "mobility"},
    {3, ONLY_5GS, "periodic"},         {4, ONLY_5GS, "emergency"},
    {5, ONLY_5GS, "onboarding"},       {6, ONLY_5GS, "disaster-mobility"},
    {7, ONLY_5GS, "disaster-initial"}, {0},
};

static bool read_registration_type(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    const uint8_t code = value.data[0] & CODE_MASK;
    mobility->kind =
        ie_registration_is_update(code) ? MESSAGE_UPDATE_REQUEST : MESSAGE_ATTACH_REQUEST;
    mobility->emergency = code == REGISTRATION_CODE_EMERGENCY;
    mobility->periodic = code == REGISTRATION_CODE_PERIODIC;
    mobility->follow_on = value.data[0] & FLAG_FOLLOW_ON;
    return true;
}

static unsigned registration_code(const struct mobility_content *mobility)
{
    if (mobility->kind == MESSAGE_UPDATE_REQUEST) {
        return mobility->periodic ? REGISTRATION_CODE_PERIODIC : REGISTRATION_CODE_MOBILITY;
    }
    return mobility->emergency ? REGISTRATION_CODE_EMERGENCY : REGISTRATION_CODE_INITIAL;
}

static size_t write_registration_type(struct writing *out)
{
    return with_follow_on(out, FLAG_FOLLOW_ON, registration_code(&out->content->mobility));
}

/* A registration is shown as an attach or as an update too, as the other systems have it. */
static bool show_if_so(const struct item *item)
{
    const bool of_update = item->field->form.codes == update_types;
    return ie_registration_is_update(item_bits(item)) != of_update || show_code(item);
}

/* clang-format off */
ROLE(role_registration_type, BY(read_registration_type, write_registration_type), WHOLLY,
     CODE("registration_type", registration_types, CODE_MASK, ANYWHERE),
     {"attach_type", show_if_so, put_code, {HOLDS_CODE, CODE_MASK, attach_types}, CODE_MASK},
     {"update_type", show_if_so, put_code, {HOLDS_CODE, CODE_MASK, update_types}, CODE_MASK},
     FLAG("follow_on", FLAG_FOLLOW_ON, ANYWHERE));
/* clang-format on */

/* TS 24.008 10.5.5.1, TS 24.301 9.9.3.10 */
static const struct code_word attach_results[] = {
    {1, NOT_5GS, "packet-only"}, {2, ONLY_EPS, "combined"}, {3, ONLY_GPRS, "combined"}, {0}};

static size_t write_attach_result(struct writing *out)
{
    return with_follow_on(out, codes[out->system].follow_on,
                          out->content->mobility.combined ? codes[out->system].combined
                                                          : RESULT_PACKET_ONLY);
}

ROLE(role_attach_result, BY(read_combined_attach, write_attach_result), WHOLLY,
     CODE("attach_result", attach_results, CODE_MASK, ANYWHERE), GPRS_FOLLOW_ON);

/* TS 24.008 10.5.5.17, TS 24.301 9.9.3.13 */
static const struct code_word update_results[] = {
    {0, NOT_5GS, "updated"},
    {1, NOT_5GS, "combined"},
    {4, NOT_5GS, "updated-with-isr"},
    {5, NOT_5GS, "combined-with-isr"},
    {0},
};

static bool read_update_result(struct reading *in, struct bytes value)
{
    in->content->mobility.combined =
        (value.data[0] & CODE_MASK & ~RESULT_ISR) == RESULT_COMBINED_UPDATE;
    return read_follow_on(in, value);
}

static size_t write_update_result(struct writing *out)
{
    return with_follow_on(out, codes[out->system].follow_on,
                          out->content->mobility.combined ? RESULT_COMBINED_UPDATE
                                                          : RESULT_AREA_UPDATED);
}

ROLE(role_update_result, BY(read_update_result, write_update_result), WHOLLY,
     CODE("update_result", update_results, CODE_MASK, ANYWHERE), GPRS_FOLLOW_ON);

/* TS 24.501 9.11.3.6 */
static const struct code_word accesses[] = {
    {1, ONLY_5GS, "3gpp"}, {2, ONLY_5GS, "non-3gpp"}, {3, ONLY_5GS, "both"}, {0}};

static bool read_registration_result(struct reading *in, struct bytes value)
{
    in->content->mobility.emergency = value.data[0] & RESULT_EMERGENCY_REGISTERED;
    return true;
}

static size_t write_registration_result(struct writing *out)
{
    const bool emergency = out->content->mobility.emergency;
    return octet_if(out, emergency || row_is_mandatory(out->row),
                    RESULT_PACKET_ONLY | (emergency ? RESULT_EMERGENCY_REGISTERED : 0));
}

ROLE(role_registration_result, BY(read_registration_result, write_registration_result), PARTLY,
     CODE("registration_result", accesses, CODE_MASK, ANYWHERE),
     FLAG("emergency_registered", RESULT_EMERGENCY_REGISTERED, ANYWHERE));

/* TS 24.008 10.5.5.5, TS 24.301 9.9.3.7, and the access type of TS 24.501 9.11.3.20 */
static const struct code_word detach_types[] = {
    {1, NOT_5GS | ONLY_UPLINK, "packet"},
    {2, NOT_5GS | ONLY_UPLINK, "imsi"},
    {3, NOT_5GS | ONLY_UPLINK, "combined"},
    {1, NOT_5GS | ONLY_DOWNLINK, "reattach"},
    {2, NOT_5GS | ONLY_DOWNLINK, "no-reattach"},
    {3, NOT_5GS | ONLY_DOWNLINK, "imsi"},
    {1, ONLY_5GS, "3gpp"},
    {2, ONLY_5GS, "non-3gpp"},
    {3, ONLY_5GS, "both"},
    {0},
};

static bool read_detach_type(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    const uint8_t code = value.data[0] & CODE_MASK;
    if (in->direction == UPLINK) {
        mobility->switch_off = value.data[0] & FLAG_SWITCH_OFF;
        mobility->cs_only = code == DETACH_CODE_UE_IMSI;
        /* The UE's other values all stand for a combined detach. */
        mobility->combined = code != DETACH_CODE_PACKET && !mobility->cs_only;
    } else {
        mobility->reattach = code == DETACH_CODE_REATTACH;
        mobility->cs_only = code == DETACH_CODE_NETWORK_IMSI;
    }
    return true;
}

static size_t write_detach_type(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    if (out->direction == UPLINK) {
        const unsigned code = mobility->cs_only    ? DETACH_CODE_UE_IMSI
                              : mobility->combined ? DETACH_CODE_COMBINED
                                                   : DETACH_CODE_PACKET;
        return octet(out, code | (mobility->switch_off ? FLAG_SWITCH_OFF : 0));
    }
    return octet(out, mobility->cs_only    ? DETACH_CODE_NETWORK_IMSI
                      : mobility->reattach ? DETACH_CODE_REATTACH
                                           : DETACH_CODE_NO_REATTACH);
}

static bool read_deregistration_type(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    mobility->switch_off = in->direction == UPLINK && value.data[0] & FLAG_SWITCH_OFF;
    mobility->reattach = in->direction == DOWNLINK && value.data[0] & DETACH_FLAG_REREGISTER;
    return true;
}

static size_t write_deregistration_type(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return out->direction == UPLINK
               ? octet(out, DETACH_CODE_PACKET | (mobility->switch_off ? FLAG_SWITCH_OFF : 0))
               : octet(out, DETACH_CODE_PACKET | (mobility->reattach ? DETACH_FLAG_REREGISTER : 0));
}

static bool put_reattach(struct editing *editing)
{
    return put_flag(editing) &&
           set_bits(editing, CODE_MASK,
                    editing->change->flag ? DETACH_CODE_REATTACH : DETACH_CODE_NO_REATTACH);
}

/* clang-format off */
/* They have one list of fields, since a scenario names these for every system at once. */
#define DETACH_ROLE(name, reader, writer) ROLE(name, BY(reader, writer), WHOLLY, \
    CODE("detach_type", detach_types, CODE_MASK, NOT_5GS), \
    CODE("detach_type", detach_types, DETACH_ACCESS_MASK, ONLY_5GS), \
    FLAG("switch_off", FLAG_SWITCH_OFF, ONLY_UPLINK), \
    {"reattach", show_flag, put_reattach, {HOLDS_FLAG}, CODE_MASK, NOT_5GS | ONLY_DOWNLINK}, \
    FLAG("reattach", DETACH_FLAG_REREGISTER, ONLY_5GS | ONLY_DOWNLINK))
/* clang-format on */

DETACH_ROLE(role_detach_type, read_detach_type, write_detach_type);
DETACH_ROLE(role_deregistration_type, read_deregistration_type, write_deregistration_type);

/* TS 24.008 10.5.5.20, TS 24.301 9.9.3.27, TS 24.501 9.11.3.50 */
static const struct code_word service_types[] = {
    {0, NOT_EPS, "signalling"},
    {1, NOT_EPS, "data"},
    {2, NOT_EPS, "paging-response"},
    {3, ONLY_GPRS, "mbms-multicast"},
    {4, ONLY_GPRS, "mbms-broadcast"},
    {0, ONLY_EPS, "originating-cs-fallback"},
    {1, ONLY_EPS, "terminating-cs-fallback"},
    {2, ONLY_EPS, "emergency-cs-fallback"},
    {8, ONLY_EPS, "data"},
    {3, ONLY_5GS, "emergency"},
    {4, ONLY_5GS, "emergency-fallback"},
    {5, ONLY_5GS, "high-priority"},
    {6, ONLY_5GS, "elevated-signalling"},
    {0},
};

/* The first row that fits is read or written. What none fits is data. */
static const struct {
    enum service_type type;
    uint8_t code;
    uint8_t where;
} service_codes[] = {
    {SERVICE_SIGNALLING, 0, NOT_EPS},
    {SERVICE_PAGING_RESPONSE, 2, NOT_EPS},
    {SERVICE_EMERGENCY, 3, ONLY_5GS},
    {SERVICE_EMERGENCY_FALLBACK, 4, ONLY_5GS},
    {SERVICE_HIGH_PRIORITY, 5, ONLY_5GS},
    {SERVICE_ELEVATED, 6, ONLY_5GS},
    {SERVICE_CS_FALLBACK, 0, ONLY_EPS},
    {SERVICE_PAGING_RESPONSE, 1, ONLY_EPS},
    {SERVICE_CS_FALLBACK_EMERGENCY, 2, ONLY_EPS},
    /* Unused values that stand for another */
    {SERVICE_SIGNALLING, 7, ONLY_5GS},
    {SERVICE_SIGNALLING, 8, ONLY_5GS},
    {SERVICE_CS_FALLBACK, 3, ONLY_EPS},
    {SERVICE_CS_FALLBACK, 4, ONLY_EPS},
};

static bool read_service_type(struct reading *in, struct bytes value)
{
    const uint8_t code = value.data[0] & codes[in->system].service_mask;
    in->content->mobility.service_type = SERVICE_DATA;
    for (size_t i = 0; i < COUNT_OF(service_codes); i++) {
        if (service_codes[i].code == code && holds_in(service_codes[i].where, in->system, UPLINK)) {
            in->content->mobility.service_type = service_codes[i].type;
        }
    }
    return true;
}

static size_t write_service_type(struct writing *out)
{
    for (size_t i = 0; i < COUNT_OF(service_codes); i++) {
        if (service_codes[i].type == out->content->mobility.service_type &&
            holds_in(service_codes[i].where, out->system, UPLINK)) {
            return octet(out, service_codes[i].code);
        }
    }
    return octet(out, codes[out->system].data_service);
}

ROLE(role_service_type, BY(read_service_type, write_service_type), WHOLLY,
     CODE("service_type", service_types, 0x0f, ANYWHERE));

static bool read_configuration_indication(struct reading *in, struct bytes value)
{
    in->content->mobility.ack_requested = value.data[0] & FLAG_ACK;
    in->content->mobility.registration_requested = value.data[0] & FLAG_REGISTER;
    return true;
}

static size_t write_configuration_indication(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    const unsigned flags = (mobility->ack_requested ? FLAG_ACK : 0U) |
                           (mobility->registration_requested ? FLAG_REGISTER : 0U);
    return octet_if(out, flags, flags);
}

ROLE(role_configuration_indication,
     BY(read_configuration_indication, write_configuration_indication), PARTLY,
     FLAG("ack_requested", FLAG_ACK, ANYWHERE),
     FLAG("registration_requested", FLAG_REGISTER, ANYWHERE));

ROLE(role_spare, FIXED(0), WHOLLY, NO_FIELDS);

/* E-GSM, power class 4, A5/1 and A5/3, multislot class 10, UMTS FDD */
ROLE(role_radio_capability, FIXED(0x14, 0x53, 0x43, 0x2a, 0x80, 0x60), PARTLY, NO_FIELDS);

/* Split paging cycle 10 */
ROLE(role_drx, FIXED(10, 0), PARTLY, NO_FIELDS);
