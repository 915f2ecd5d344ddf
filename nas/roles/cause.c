/* The causes of mobility and of session management. */
#include "nas/roles/role.h"

enum {
    CODE_REGULAR_DEACTIVATION = 36,
    CODE_PROTOCOL_ERROR = 111
};

/* The causes from 95 on, which all six protocols share */
/* clang-format off */
#define PROTOCOL_ERRORS \
    {95, ANYWHERE, "semantically incorrect message"}, \
    {96, ANYWHERE, "invalid mandatory information"}, \
    {97, ANYWHERE, "unknown message type"}, \
    {98, ANYWHERE, "message type does not fit the state"}, \
    {99, ANYWHERE, "unknown information element"}, \
    {100, ANYWHERE, "conditional IE error"}, \
    {101, ANYWHERE, "message does not fit the state"}, \
    {111, ANYWHERE, "protocol error, unspecified"}
#define RETRY(code) {code, ONLY_GPRS, "retry in a new cell"}
#define FOUR_RETRIES(first) RETRY(first), RETRY((first) + 1), RETRY((first) + 2), RETRY((first) + 3)
/* clang-format on */

/* TS 24.008 10.5.5.14, TS 24.301 9.9.3.9, TS 24.501 9.11.3.2 */
static const struct code_word mobility_causes[] = {
    {2, NOT_5GS, "IMSI unknown"},
    {3, ANYWHERE, "illegal UE"},
    {5, NOT_5GS, "IMEI not accepted"},
    {5, ONLY_5GS, "PEI not accepted"},
    {6, ANYWHERE, "illegal ME"},
    {7, ONLY_GPRS, "GPRS services not allowed"},
    {7, ONLY_EPS, "EPS services not allowed"},
    {7, ONLY_5GS, "5GS services not allowed"},
    {8, ONLY_GPRS, "GPRS and non-GPRS services not allowed"},
    {8, ONLY_EPS, "EPS and non-EPS services not allowed"},
    {9, ANYWHERE, "identity cannot be derived"},
    {10, ANYWHERE, "implicitly detached"},
    {11, ANYWHERE, "PLMN not allowed"},
    {12, ONLY_GPRS, "location area not allowed"},
    {12, ANYWHERE, "tracking area not allowed"},
    {13, ANYWHERE, "roaming not allowed in this area"},
    {14, NOT_5GS, "packet services not allowed in this PLMN"},
    {15, ANYWHERE, "no suitable cells in this area"},
    {16, NOT_5GS, "MSC temporarily not reachable"},
    {17, NOT_5GS, "network failure"},
    {18, ONLY_EPS, "CS domain not available"},
    {19, ONLY_EPS, "ESM failure"},
    {20, ANYWHERE, "MAC failure"},
    {21, ANYWHERE, "synch failure"},
    {22, ANYWHERE, "congestion"},
    {23, ONLY_GPRS, "GSM authentication unacceptable"},
    {23, ANYWHERE, "security capabilities mismatch"},
    {24, NOT_GPRS, "security mode rejected"},
    {25, NOT_5GS, "not authorized for this CSG"},
    {26, ONLY_EPS, "non-EPS authentication unacceptable"},
    {26, ONLY_5GS, "non-5G authentication unacceptable"},
    {27, ONLY_5GS, "N1 mode not allowed"},
    {28, ONLY_5GS, "restricted service area"},
    {28, ONLY_GPRS, "SMS provided through GPRS in this area"},
    {31, ONLY_EPS, "redirection to 5GCN required"},
    {31, ONLY_5GS, "redirection to EPC required"},
    {35, ONLY_EPS, "service option not authorized in this PLMN"},
    {36, NOT_GPRS, "IAB node not authorized"},
    {39, ONLY_EPS, "CS service temporarily not available"},
    {40, ONLY_GPRS, "no PDP context activated"},
    {40, ONLY_EPS, "no EPS bearer context activated"},
    {42, ONLY_EPS, "severe network failure"},
    {43, ONLY_5GS, "LADN not available"},
    FOUR_RETRIES(48),
    FOUR_RETRIES(52),
    FOUR_RETRIES(56),
    FOUR_RETRIES(60),
    {62, ONLY_5GS, "no network slices available"},
    {65, ONLY_5GS, "no more PDU sessions allowed"},
    {67, ONLY_5GS, "insufficient resources for the slice and DNN"},
    {69, ONLY_5GS, "insufficient resources for the slice"},
    {71, ONLY_5GS, "ngKSI already in use"},
    {72, ONLY_5GS, "non-3GPP access not allowed"},
    {73, ONLY_5GS, "serving network not authorized"},
    {74, ONLY_5GS, "temporarily not authorized for this SNPN"},
    {75, ONLY_5GS, "permanently not authorized for this SNPN"},
    {76, ONLY_5GS, "not authorized for this CAG, or for CAG cells only"},
    {77, ONLY_5GS, "wireline access area not allowed"},
    {78, NOT_GPRS, "PLMN not allowed at this location"},
    {79, ONLY_5GS, "UAS services not allowed"},
    {80, NOT_GPRS, "disaster roaming not allowed"},
    {81, ONLY_5GS, "N3IWF does not fit the allowed NSSAI"},
    {82, ONLY_5GS, "TNGF does not fit the allowed NSSAI"},
    {83, ONLY_EPS, "feeder link unavailable"},
    {90, ONLY_5GS, "payload not forwarded"},
    {91, ONLY_5GS, "DNN not supported or not subscribed in the slice"},
    {92, ONLY_5GS, "insufficient user-plane resources"},
    {93, ONLY_5GS, "onboarding services terminated"},
    {94, ONLY_5GS, "user plane positioning not authorized"},
    PROTOCOL_ERRORS,
    {0},
};

/* TS 24.008 10.5.6.6, TS 24.301 9.9.4.4, TS 24.501 9.11.4.2 */
static const struct code_word session_causes[] = {
    {8, ANYWHERE, "operator determined barring"},
    {24, ONLY_GPRS, "MBMS bearer capabilities insufficient"},
    {25, ONLY_GPRS, "LLC or SNDCP failure"},
    {26, ANYWHERE, "insufficient resources"},
    {27, NOT_5GS, "missing or unknown APN"},
    {27, ONLY_5GS, "missing or unknown DNN"},
    {28, ANYWHERE, "unknown address type"},
    {29, ANYWHERE, "user authentication failed"},
    {30, NOT_5GS, "rejected by the gateway"},
    {31, ANYWHERE, "rejected, unspecified"},
    {32, ANYWHERE, "service option not supported"},
    {33, ANYWHERE, "service option not subscribed"},
    {34, ANYWHERE, "service option temporarily out of order"},
    {35, ONLY_GPRS, "NSAPI already used"},
    {35, NOT_GPRS, "PTI already in use"},
    {36, ANYWHERE, "regular deactivation"},
    {37, ANYWHERE, "QoS not accepted"},
    {38, ANYWHERE, "network failure"},
    {39, ANYWHERE, "reactivation requested"},
    {40, ONLY_GPRS, "feature not supported"},
    {41, ANYWHERE, "semantic error in the TFT operation"},
    {42, ANYWHERE, "syntactical error in the TFT operation"},
    {43, ONLY_EPS, "invalid EPS bearer identity"},
    {43, ONLY_5GS, "invalid PDU session identity"},
    {43, ONLY_GPRS, "unknown PDP context"},
    {44, ANYWHERE, "semantic error in a packet filter"},
    {45, ANYWHERE, "syntactical error in a packet filter"},
    {46, ONLY_GPRS, "PDP context without TFT already activated"},
    {46, ONLY_5GS, "out of LADN service area"},
    {47, NOT_GPRS, "PTI mismatch"},
    {47, ONLY_GPRS, "multicast group membership timed out"},
    {48, ONLY_GPRS, "bearer control mode violated"},
    {49, ONLY_EPS, "last PDN disconnection not allowed"},
    {50, ANYWHERE, "only IPv4 allowed"},
    {51, ANYWHERE, "only IPv6 allowed"},
    {52, NOT_5GS, "only single address bearers allowed"},
    {53, ONLY_EPS, "ESM information not received"},
    {54, NOT_GPRS, "session does not exist"},
    {55, ONLY_EPS, "only one connection allowed for this APN"},
    {56, NOT_5GS, "collision with a request of the network"},
    {57, ANYWHERE, "only IPv4v6 allowed"},
    {58, NOT_5GS, "only non-IP allowed"},
    {58, ONLY_5GS, "only unstructured allowed"},
    {59, ONLY_EPS, "unsupported QCI"},
    {59, ONLY_5GS, "unsupported 5QI"},
    {60, NOT_5GS, "bearer handling not supported"},
    {61, NOT_GPRS, "only Ethernet allowed"},
    {65, ONLY_GPRS, "no more PDP contexts allowed"},
    {65, ONLY_EPS, "no more EPS bearers allowed"},
    {66, NOT_5GS, "APN not supported in this RAT and PLMN"},
    {67, ONLY_5GS, "insufficient resources for the slice and DNN"},
    {68, ONLY_5GS, "SSC mode not supported"},
    {69, ONLY_5GS, "insufficient resources for the slice"},
    {70, ONLY_5GS, "missing or unknown DNN in a slice"},
    {81, ANYWHERE, "invalid transaction identifier"},
    {82, ONLY_5GS, "data rate for integrity protection too low"},
    {83, ONLY_5GS, "semantic error in the QoS operation"},
    {84, ONLY_5GS, "syntactical error in the QoS operation"},
    {85, ONLY_5GS, "invalid mapped EPS bearer identity"},
    {86, ONLY_5GS, "UAS services not allowed"},
    {87, ONLY_5GS, "no QoS differentiation for non-3GPP devices"},
    PROTOCOL_ERRORS,
    {112, NOT_5GS, "APN restriction does not fit an active session"},
    {113, NOT_5GS, "multiple accesses to a PDN connection not allowed"},
    {0},
};

/* A cause of 0 would pass for an absent one; unknown causes mean #111 (TS 24.301 9.9.3.9). */
static uint8_t cause_of(uint8_t octet)
{
    return octet ? octet : CODE_PROTOCOL_ERROR;
}

static bool read_cause(struct reading *in, struct bytes value)
{
    in->content->mobility.cause = cause_of(value.data[0]);
    return true;
}

static bool read_session_cause(struct reading *in, struct bytes value)
{
    in->content->session.cause = cause_of(value.data[0]);
    return true;
}

static size_t cause_or(struct writing *out, uint8_t cause, uint8_t fallback)
{
    return octet_if(out, cause || row_is_mandatory(out->row), cause ? cause : fallback);
}

static size_t write_cause(struct writing *out)
{
    return cause_or(out, out->content->mobility.cause, CODE_PROTOCOL_ERROR);
}

static size_t write_session_cause(struct writing *out)
{
    const struct session_content *session = &out->content->session;
    const bool release =
        session->kind == MESSAGE_RELEASE_REQUEST || session->kind == MESSAGE_RELEASE_COMMAND;
    return cause_or(out, session->cause, release ? CODE_REGULAR_DEACTIVATION : CODE_PROTOCOL_ERROR);
}

static bool show_cause_name(const struct item *item)
{
    fields_add_text(
        item->fields, item->field->name,
        code_name(item->system, item->direction, item->field->form.codes, item_bits(item)));
    return true;
}

/* clang-format off */
ROLE(role_cause, BY(read_cause, write_cause), WHOLLY,
     NUMBER("cause", 0xff, ANYWHERE),
     {"cause_name", show_cause_name, put_code, {HOLDS_CODE, 0xff, mobility_causes}, 0xff});

/* It is shown as `cause` too, where a message has no other. */
ROLE(role_session_cause, BY(read_session_cause, write_session_cause), WHOLLY,
     NUMBER("session_cause", 0xff, ANYWHERE),
     {"session_cause_name", show_cause_name, put_code, {HOLDS_CODE, 0xff, session_causes}, 0xff},
     {"cause", NULL, put_number, {HOLDS_NUMBER, 0xff}, 0xff});
/* clang-format on */
