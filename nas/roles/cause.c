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
    {35, ONLY_EPS, "service option not authorized in this PLMN"},
    {39, ONLY_EPS, "CS service temporarily not available"},
    {40, ONLY_GPRS, "no PDP context activated"},
    {40, ONLY_EPS, "no EPS bearer context activated"},
    {42, ONLY_EPS, "severe network failure"},
    {62, ONLY_5GS, "no network slices available"},
    {71, ONLY_5GS, "ngKSI already in use"},
    {73, ONLY_5GS, "serving network not authorized"},
    {90, ONLY_5GS, "payload not forwarded"},
    PROTOCOL_ERRORS,
    {0},
};

/* TS 24.008 10.5.6.6, TS 24.301 9.9.4.4, TS 24.501 9.11.4.2 */
static const struct code_word session_causes[] = {
    {8, ANYWHERE, "operator determined barring"},
    {26, ANYWHERE, "insufficient resources"},
    {27, NOT_5GS, "missing or unknown APN"},
    {27, ONLY_5GS, "missing or unknown DNN"},
    {28, ANYWHERE, "unknown address type"},
    {29, ANYWHERE, "user authentication failed"},
    {30, NOT_5GS, "rejected by the gateway"},
    {31, ANYWHERE, "rejected, unspecified"},
    {32, ANYWHERE, "service option not supported"},
    {33, ANYWHERE, "service option not subscribed"},
    {34, NOT_5GS, "service option temporarily out of order"},
    {36, ANYWHERE, "regular deactivation"},
    {38, ANYWHERE, "network failure"},
    {39, ANYWHERE, "reactivation requested"},
    {43, ONLY_EPS, "invalid EPS bearer identity"},
    {43, ONLY_5GS, "invalid PDU session identity"},
    {47, NOT_GPRS, "PTI mismatch"},
    {49, ONLY_EPS, "last PDN disconnection not allowed"},
    {50, ANYWHERE, "only IPv4 allowed"},
    {51, ANYWHERE, "only IPv6 allowed"},
    {54, NOT_GPRS, "session does not exist"},
    {55, ONLY_EPS, "only one connection allowed for this APN"},
    {81, ANYWHERE, "invalid transaction identifier"},
    PROTOCOL_ERRORS,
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
