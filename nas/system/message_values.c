#include "nas/system/message_values.h"

#include "nas/codec/codec.h"
#include "nas/codec/ie_codes.h"
#include "nas/codec/ie_qos.h"
#include "nas/codec/ie_session.h"
#include "nas/codec/ie_timer.h"
#include "nas/system/message_codes.h"

#define ABSENT ((struct bytes){0})
#define OCTETS(...)                                                                                \
    {                                                                                              \
        (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})                     \
    }

enum {
    DEFAULT_PERIOD_MS = 54 * 60 * 1000, /* T3312, T3412 and T3512 */
    DEFAULT_QCI = 9,
    RESULT_PACKET_ONLY = 1, /* GPRS only, EPS only, 3GPP access */
    RESULT_AREA_UPDATED = 0,
    ATTACH_CODE_PACKET = 1,
    UPDATE_CODE_MOBILITY = 0,
};

/* What the simulated UE and network always say, where the neutral message has no member. */
static const struct bytes fixed[ROLE_COUNT] = {
    [ROLE_NONE] = OCTETS(0), /* of a mandatory IE: force to standby not indicated */
    [ROLE_SPARE] = OCTETS(0),
    [ROLE_SHORT_MAC] = OCTETS(0, 0),
    /* SMS, Release 99 or later, GEA/3 and GEA/4, EPC */
    [ROLE_MS_NETWORK_CAPABILITY] = OCTETS(0x65, 0x30, 0x04),
    /* E-GSM, power class 4, A5/1 and A5/3, multislot class 10, UMTS FDD */
    [ROLE_RADIO_CAPABILITY] = OCTETS(0x14, 0x53, 0x43, 0x2a, 0x80, 0x60),
    [ROLE_DRX] = OCTETS(10, 0),          /* split paging cycle 10 */
    [ROLE_ALLOWED_NSSAI] = OCTETS(1, 1), /* one slice: eMBB */
    [ROLE_S_NSSAI] = OCTETS(1),
    [ROLE_ABBA] = OCTETS(0, 0), /* TS 33.501 A.7.1 */
    [ROLE_PAYLOAD_TYPE] = OCTETS(PAYLOAD_SESSION_MESSAGE),
    [ROLE_PDN_TYPE] = OCTETS(PDN_IPV4),
    /* Rule 1, of 6 octets: create the default rule; one filter, both ways, that matches all */
    [ROLE_QOS_RULES] = OCTETS(1, 0, 6, 0x31, 0x31, 1, 0x01, 255, IE_DEFAULT_QFI),
    [ROLE_SESSION_AMBR] = OCTETS(1, 0x21, 0xc0, 1, 0x21, 0xc0), /* 8640 kbit/s each way */
    [ROLE_APN_AMBR] = OCTETS(0xfe, 0xfe),                       /* the same */
    [ROLE_LLC_SAPI] = OCTETS(3),
    [ROLE_RADIO_PRIORITY] = OCTETS(4),
    [ROLE_SSC_MODE] = OCTETS(1),
    [ROLE_INTEGRITY_RATE] = OCTETS(0xff, 0xff), /* full data rate */
};

/* Keeps the `length` octets that were built at `writing->free`. */
static struct bytes keep(struct writing *writing, size_t length)
{
    const struct bytes value = {writing->free, length};
    writing->free += length;
    return value;
}

static struct bytes octet(struct writing *writing, unsigned value)
{
    *writing->free = (uint8_t)value;
    return keep(writing, 1);
}

static struct bytes octet_if(struct writing *writing, bool wanted, unsigned value)
{
    return wanted ? octet(writing, value) : ABSENT;
}

static struct bytes two_octets(struct writing *writing, unsigned first, unsigned second)
{
    writing->free[0] = (uint8_t)first;
    writing->free[1] = (uint8_t)second;
    return keep(writing, 2);
}

static struct bytes cause_value(struct writing *writing, const struct ie_row *row, uint8_t cause,
                                uint8_t fallback)
{
    return octet_if(writing, cause || row_is_mandatory(row), cause ? cause : fallback);
}

static struct bytes timer_value(struct writing *writing, enum timer_coding coding, uint32_t ms)
{
    const int64_t time = ms == TIMER_DEACTIVATED ? IE_TIMER_OFF : (int64_t)ms;
    return ms ? octet(writing, ie_timer_encode(coding, time)) : ABSENT;
}

static unsigned registration_code(const struct mobility_content *mobility)
{
    if (mobility->kind == MESSAGE_UPDATE_REQUEST) {
        return mobility->periodic ? REGISTRATION_CODE_PERIODIC : REGISTRATION_CODE_MOBILITY;
    }
    return mobility->emergency ? REGISTRATION_CODE_EMERGENCY : REGISTRATION_CODE_INITIAL;
}

static unsigned detach_code(const struct writing *writing)
{
    const struct mobility_content *mobility = writing->mobility;
    if (writing->direction == UPLINK) {
        return DETACH_CODE_PACKET | (mobility->switch_off ? FLAG_SWITCH_OFF : 0);
    }
    if (writing->system == SYSTEM_5GS) {
        return DETACH_CODE_PACKET | (mobility->reattach ? DETACH_FLAG_REREGISTER : 0);
    }
    return mobility->reattach ? DETACH_CODE_REATTACH : DETACH_CODE_NO_REATTACH;
}

static unsigned procedure_code(const struct writing *writing, enum ie_role role)
{
    const struct mobility_content *mobility = writing->mobility;
    const unsigned follow_on = mobility->follow_on ? FLAG_FOLLOW_ON : 0;
    const unsigned gprs_follow_on = writing->system == SYSTEM_GPRS ? follow_on : 0;
    switch (role) {
    case ROLE_ATTACH_TYPE:
        return gprs_follow_on | (mobility->emergency ? ie_emergency_attach_code(writing->system)
                                                     : ATTACH_CODE_PACKET);
    case ROLE_UPDATE_TYPE:
        return follow_on | (mobility->periodic ? UPDATE_CODE_PERIODIC : UPDATE_CODE_MOBILITY);
    case ROLE_REGISTRATION_TYPE:
        return follow_on | registration_code(mobility);
    case ROLE_ATTACH_RESULT:
        return gprs_follow_on | RESULT_PACKET_ONLY;
    case ROLE_UPDATE_RESULT:
        return gprs_follow_on | RESULT_AREA_UPDATED;
    case ROLE_REGISTRATION_RESULT:
        return RESULT_PACKET_ONLY | (mobility->emergency ? RESULT_EMERGENCY_REGISTERED : 0);
    case ROLE_DETACH_TYPE:
        return detach_code(writing);
    default:
        return service_type_code(writing->system, mobility->service_type);
    }
}

static struct bytes identity_value(struct writing *writing, enum ie_role role)
{
    const struct identity *identity = &writing->mobility->identity;
    if (writing->system == SYSTEM_5GS && identity->type == IDENTITY_IMSI &&
        identity->concealed.length) {
        return identity->concealed;
    }
    const enum identity_coding coding = ie_identity_coding(writing->system, role);
    return keep(writing, ie_identity_encode(coding, identity, writing->free));
}

/* An area that says there is none, in the network that is nearest to hand. */
static struct area deleted_area(const struct mobility_content *mobility)
{
    const struct identity *identity = &mobility->identity;
    struct area area = {mobility->areas[0].plmn, 0xff, IE_DELETED_AREA};
    if (area.plmn.mnc_length == 0 && identity->type == IDENTITY_IMSI) {
        area.plmn = plmn_of_imsi(&identity->digits, identity->mnc_length == 3 ? 3 : 2);
    }
    return area;
}

static struct bytes routing_area_value(struct writing *writing, enum ie_role role)
{
    const struct mobility_content *mobility = writing->mobility;
    const struct temporary_id *temporary = &mobility->identity.temporary;
    struct area area = mobility->area_count ? mobility->areas[0] : deleted_area(mobility);
    if (mobility->identity.type == IDENTITY_TEMPORARY &&
        (role == ROLE_OLD_ROUTING_AREA || mobility->area_count == 0)) {
        area = (struct area){temporary->plmn, (uint16_t)temporary->code, temporary->group};
    }
    ie_routing_area_encode(area, writing->free);
    return keep(writing, IE_ROUTING_AREA_SIZE);
}

static struct bytes area_list_value(struct writing *writing, const struct ie_row *row)
{
    const struct mobility_content *mobility = writing->mobility;
    const size_t count =
        mobility->area_count < AREA_LIST_MAX ? mobility->area_count : AREA_LIST_MAX;
    if (count > 0) {
        return keep(writing,
                    ie_area_list_encode(writing->system, mobility->areas, count, writing->free));
    }
    if (!row_is_mandatory(row)) {
        return ABSENT;
    }
    const struct area none = deleted_area(mobility);
    return keep(writing, ie_area_list_encode(writing->system, &none, 1, writing->free));
}

/* The last visited registered TAI. In 5GS it is no cleartext IE (TS 24.501 4.4.6). */
static struct bytes last_area_value(struct writing *writing)
{
    if (writing->system != SYSTEM_EPS || writing->mobility->area_count == 0) {
        return ABSENT;
    }
    /* A list of one is a type octet and the TAI. */
    const struct bytes list =
        keep(writing, ie_area_list_encode(SYSTEM_EPS, writing->mobility->areas, 1, writing->free));
    return (struct bytes){list.data + 1, list.length - 1};
}

static struct bytes plmn_list_value(struct writing *writing)
{
    const struct mobility_content *mobility = writing->mobility;
    size_t count = 0;
    for (; count < mobility->equivalent_plmn_count && count < PLMN_LIST_MAX; count++) {
        plmn_encode(mobility->equivalent_plmns[count], writing->free + count * PLMN_OCTETS);
    }
    return keep(writing, count * PLMN_OCTETS);
}

static struct bytes features_value(struct writing *writing)
{
    const struct feature_support features = writing->mobility->features;
    const struct feature_bits bits = ie_feature_bits(writing->system);
    return octet(writing, (features.emergency ? bits.emergency : 0U) |
                              (features.ims_voice ? bits.ims_voice : 0U) |
                              (features.emergency_fallback ? bits.emergency_fallback : 0U));
}

static struct bytes capability_value(struct writing *writing)
{
    const struct security_capability capability = writing->mobility->capability;
    return two_octets(writing, reverse_bits(capability.ciphering),
                      reverse_bits(capability.integrity));
}

static struct bytes res_value(const struct writing *writing, enum ie_role role)
{
    const struct bytes res = writing->mobility->res;
    if (writing->system != SYSTEM_GPRS || res.length <= GPRS_RES_SIZE) {
        return role == ROLE_RES ? res : ABSENT;
    }
    return role == ROLE_RES ? (struct bytes){res.data, GPRS_RES_SIZE}
                            : (struct bytes){res.data + GPRS_RES_SIZE, res.length - GPRS_RES_SIZE};
}

static struct bytes security_value(struct writing *writing, const struct ie_row *row)
{
    const struct mobility_content *mobility = writing->mobility;
    switch (row->role) {
    case ROLE_KSI: /* optional in GPRS, where it goes with RAND */
        return octet_if(writing, row_is_mandatory(row) || mobility->rand.length,
                        mobility->ksi & CODE_MASK);
    case ROLE_KSI_AND_SEQUENCE:
        return octet(writing, (unsigned)mobility->ksi << 5);
    case ROLE_CAPABILITY: /* a periodic update goes without (TS 24.301 8.2.29.7) */
        return mobility->periodic && !row_is_mandatory(row) ? ABSENT : capability_value(writing);
    case ROLE_REPLAYED_CAPABILITY:
        return mobility->capability_octets.length ? mobility->capability_octets
                                                  : capability_value(writing);
    case ROLE_MS_NETWORK_CAPABILITY:
        return writing->system == SYSTEM_GPRS ? fixed[row->role] : ABSENT;
    case ROLE_RAND:
        return mobility->rand;
    case ROLE_AUTN:
        return mobility->autn;
    case ROLE_RES:
    case ROLE_RES_EXTENSION:
        return res_value(writing, row->role);
    case ROLE_AUTS:
        return mobility->auts;
    case ROLE_ABBA:
        return mobility->abba.length ? mobility->abba : fixed[ROLE_ABBA];
    case ROLE_REFERENCE:
        return octet(writing, mobility->reference);
    case ROLE_CIPHERING:
        return octet(writing, mobility->ciphering);
    case ROLE_ALGORITHMS:
        return octet(writing, (unsigned)mobility->ciphering << 4 | mobility->integrity);
    case ROLE_IMEISV_REQUEST:
        return octet_if(writing, row_is_mandatory(row) || mobility->imeisv_requested,
                        mobility->imeisv_requested ? IMEISV_REQUESTED : 0);
    case ROLE_REPLAY_REQUEST:
        return octet_if(writing, mobility->replay_requested, FLAG_REPLAY_REQUESTED);
    default:
        return fixed[row->role];
    }
}

uint32_t message_period(enum system system, uint32_t ms)
{
    const int64_t longer = ie_timer_round_down(TIMER_CODING_LONG, ms);
    const bool fits_short = system != SYSTEM_5GS && longer <= IE_SHORT_TIMER_MAX_MS;
    return (uint32_t)(fits_short ? ie_timer_round_down(TIMER_CODING_SHORT, ms) : longer);
}

/* What an accept or a reject tells the UE. */
static struct bytes setting_value(struct writing *writing, const struct ie_row *row)
{
    const struct mobility_content *mobility = writing->mobility;
    const uint32_t period = mobility->periodic_ms;
    switch (row->role) {
    case ROLE_AREA_LIST:
        return area_list_value(writing, row);
    case ROLE_EQUIVALENT_PLMNS:
        return plmn_list_value(writing);
    case ROLE_PERIODIC_TIMER:
        return timer_value(writing, TIMER_CODING_SHORT,
                           period == 0 && row_is_mandatory(row) ? DEFAULT_PERIOD_MS : period);
    case ROLE_LONG_PERIODIC_TIMER: {
        const bool needed = writing->system == SYSTEM_5GS ||
                            (period > IE_SHORT_TIMER_MAX_MS && period != TIMER_DEACTIVATED);
        return needed && writing->direction == DOWNLINK
                   ? timer_value(writing, TIMER_CODING_LONG, period)
                   : ABSENT;
    }
    case ROLE_BACKOFF_TIMER:
        return timer_value(writing, TIMER_CODING_SHORT, mobility->backoff_ms);
    case ROLE_FEATURES:
        return features_value(writing);
    case ROLE_EMERGENCY_NUMBERS:
        return mobility->emergency_numbers;
    case ROLE_EXTENDED_EMERGENCY_NUMBERS:
        return mobility->extended_emergency_numbers;
    case ROLE_SESSION_STATUS:
        return mobility->has_session_status
                   ? two_octets(writing, mobility->session_status, mobility->session_status >> 8U)
                   : ABSENT;
    case ROLE_ALLOWED_NSSAI: /* TS 24.501 5.5.1.2.4 */
        return mobility->emergency ? ABSENT : fixed[ROLE_ALLOWED_NSSAI];
    default:
        return security_value(writing, row);
    }
}

static struct bytes mobility_value(struct writing *writing, const struct ie_row *row)
{
    const struct mobility_content *mobility = writing->mobility;
    const bool temporary = mobility->identity.type == IDENTITY_TEMPORARY;
    switch (row->role) {
    case ROLE_CAUSE:
        return cause_value(writing, row, mobility->cause, CODE_PROTOCOL_ERROR);
    case ROLE_ATTACH_TYPE:
    case ROLE_UPDATE_TYPE:
    case ROLE_REGISTRATION_TYPE:
    case ROLE_ATTACH_RESULT:
    case ROLE_UPDATE_RESULT:
    case ROLE_REGISTRATION_RESULT:
    case ROLE_DETACH_TYPE:
    case ROLE_SERVICE_TYPE:
        return octet(writing, procedure_code(writing, row->role));
    case ROLE_IDENTITY_TYPE:
        return octet(writing, ie_identity_type_encode(writing->system, mobility->identity.type));
    case ROLE_IDENTITY:
    case ROLE_ANSWERED_IDENTITY:
        return identity_value(writing, row->role);
    case ROLE_TEMPORARY_ID:
    case ROLE_SHORT_ID:
        return temporary ? identity_value(writing, row->role) : ABSENT;
    case ROLE_IMEISV:
        return mobility->identity.type == IDENTITY_IMEISV ? identity_value(writing, row->role)
                                                          : ABSENT;
    case ROLE_IDENTITY_ORIGIN:
        return octet_if(writing, temporary, mobility->mapped ? ORIGIN_MAPPED : 0);
    case ROLE_UE_STATUS:
        return octet_if(writing, mobility->mapped && writing->system == SYSTEM_5GS,
                        STATUS_EPS_REGISTERED);
    case ROLE_ROUTING_AREA:
    case ROLE_OLD_ROUTING_AREA:
        return routing_area_value(writing, row->role);
    case ROLE_OTHER_AREA:
        return last_area_value(writing);
    case ROLE_SESSION_CONTAINER:
    case ROLE_PAYLOAD:
        return writing->carried;
    case ROLE_PAYLOAD_TYPE:
        return writing->carried.length ? fixed[ROLE_PAYLOAD_TYPE] : ABSENT;
    case ROLE_NAS_CONTAINER:
        return writing->system == SYSTEM_5GS ? mobility->replayed_request : ABSENT;
    default:
        return setting_value(writing, row);
    }
}

static struct bytes options_value(struct writing *writing, enum ie_role role)
{
    const struct session_content *session = writing->session;
    const bool wanted = session->kind == MESSAGE_SESSION_REQUEST
                            ? session->wants_pcscf
                            : session->kind == MESSAGE_SESSION_ACCEPT && session->pcscf;
    if (!wanted || (role == ROLE_EXTENDED_OPTIONS) != (writing->system == SYSTEM_5GS)) {
        return ABSENT;
    }
    return keep(writing, ie_pcscf_encode(writing->direction, session->pcscf, writing->free));
}

static struct bytes qos_value(struct writing *writing, enum ie_role role)
{
    const uint8_t asked = writing->session->qci;
    const uint8_t qci = asked || writing->direction == UPLINK ? asked : DEFAULT_QCI;
    switch (role) {
    case ROLE_R99_QOS:
        ie_r99_qos_encode(writing->direction, qci, writing->free);
        return keep(writing, IE_R99_QOS_SIZE);
    case ROLE_QOS_FLOWS:
        ie_qos_flows_encode(qci, writing->free);
        return keep(writing, IE_QOS_FLOW_SIZE);
    default:
        return octet(writing, qci);
    }
}

/* UL NAS TRANSPORT has some of these roles too, for the request that it carries. */
static struct bytes session_value(struct writing *writing, const struct ie_row *row)
{
    const struct session_content *session = writing->session;
    const bool request = session->kind == MESSAGE_SESSION_REQUEST;
    const bool set_up = request || session->kind == MESSAGE_SESSION_ACCEPT;
    switch (row->role) {
    case ROLE_SESSION_CAUSE: {
        const bool release =
            session->kind == MESSAGE_RELEASE_REQUEST || session->kind == MESSAGE_RELEASE_COMMAND;
        return cause_value(writing, row, session->cause,
                           release ? CODE_REGULAR_DEACTIVATION : CODE_PROTOCOL_ERROR);
    }
    case ROLE_SESSION_ID:
    case ROLE_LINKED_ID:
        return octet(writing, session->id);
    case ROLE_REQUEST_TYPE:
        return octet_if(
            writing, request,
            ie_request_type_code(writing->system, session->emergency, session->existing));
    case ROLE_APN:
        return set_up ? keep(writing, ie_apn_encode(session->apn, writing->free)) : ABSENT;
    case ROLE_ADDRESS:
        return session->address || row_is_mandatory(row)
                   ? keep(writing,
                          ie_address_encode(writing->system, session->address, writing->free))
                   : ABSENT;
    case ROLE_OPTIONS:
    case ROLE_EXTENDED_OPTIONS:
        return options_value(writing, row->role);
    case ROLE_R99_QOS:
    case ROLE_EPS_QOS:
    case ROLE_QOS_FLOWS:
        return qos_value(writing, row->role);
    case ROLE_SESSION_BACKOFF_TIMER: /* in the session message, not in its transport */
        return writing->carried.length
                   ? ABSENT
                   : timer_value(writing, TIMER_CODING_LONG, session->backoff_ms);
    case ROLE_S_NSSAI: /* TS 24.501 6.4.1.2 and 6.4.1.3 */
        return set_up && !session->emergency ? fixed[ROLE_S_NSSAI] : ABSENT;
    default:
        return fixed[row->role];
    }
}

struct bytes message_value(struct writing *writing, const struct ie_row *row)
{
    return row->role >= ROLE_SESSION_CAUSE ? session_value(writing, row)
                                           : mobility_value(writing, row);
}
