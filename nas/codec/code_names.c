#include "nas/codec/code_names.h"

#include "nas/base/bytes.h"

enum {
    IN_GPRS = BIT(SYSTEM_GPRS),
    IN_EPS = BIT(SYSTEM_EPS),
    IN_5GS = BIT(SYSTEM_5GS),
    BEFORE_5GS = IN_GPRS | IN_EPS,
    IN_ALL = BEFORE_5GS | IN_5GS
};

/* A list ends with a NULL name. */
struct code_row {
    uint8_t code;
    uint8_t systems;
    const char *name;
};

/* TS 24.008 10.5.5.14, TS 24.301 9.9.3.9, TS 24.501 9.11.3.2 */
static const struct code_row mobility_causes[] = {
    {2, BEFORE_5GS, "IMSI unknown"},
    {3, IN_ALL, "illegal UE"},
    {5, BEFORE_5GS, "IMEI not accepted"},
    {5, IN_5GS, "PEI not accepted"},
    {6, IN_ALL, "illegal ME"},
    {7, IN_GPRS, "GPRS services not allowed"},
    {7, IN_EPS, "EPS services not allowed"},
    {7, IN_5GS, "5GS services not allowed"},
    {8, IN_GPRS, "GPRS and non-GPRS services not allowed"},
    {8, IN_EPS, "EPS and non-EPS services not allowed"},
    {9, IN_ALL, "identity cannot be derived"},
    {10, IN_ALL, "implicitly detached"},
    {11, IN_ALL, "PLMN not allowed"},
    {12, IN_GPRS, "location area not allowed"},
    {12, IN_ALL, "tracking area not allowed"},
    {13, IN_ALL, "roaming not allowed in this area"},
    {14, BEFORE_5GS, "packet services not allowed in this PLMN"},
    {15, IN_ALL, "no suitable cells in this area"},
    {16, BEFORE_5GS, "MSC temporarily not reachable"},
    {17, BEFORE_5GS, "network failure"},
    {18, IN_EPS, "CS domain not available"},
    {19, IN_EPS, "ESM failure"},
    {20, IN_ALL, "MAC failure"},
    {21, IN_ALL, "synch failure"},
    {22, IN_ALL, "congestion"},
    {23, IN_GPRS, "GSM authentication unacceptable"},
    {23, IN_ALL, "security capabilities mismatch"},
    {24, IN_EPS | IN_5GS, "security mode rejected"},
    {25, BEFORE_5GS, "not authorized for this CSG"},
    {26, IN_EPS, "non-EPS authentication unacceptable"},
    {26, IN_5GS, "non-5G authentication unacceptable"},
    {27, IN_5GS, "N1 mode not allowed"},
    {28, IN_5GS, "restricted service area"},
    {35, IN_EPS, "service option not authorized in this PLMN"},
    {39, IN_EPS, "CS service temporarily not available"},
    {40, IN_GPRS, "no PDP context activated"},
    {40, IN_EPS, "no EPS bearer context activated"},
    {42, IN_EPS, "severe network failure"},
    {62, IN_5GS, "no network slices available"},
    {71, IN_5GS, "ngKSI already in use"},
    {73, IN_5GS, "serving network not authorized"},
    {90, IN_5GS, "payload not forwarded"},
    {0},
};

/* TS 24.008 10.5.6.6, TS 24.301 9.9.4.4, TS 24.501 9.11.4.2 */
static const struct code_row session_causes[] = {
    {8, IN_ALL, "operator determined barring"},
    {26, IN_ALL, "insufficient resources"},
    {27, BEFORE_5GS, "missing or unknown APN"},
    {27, IN_5GS, "missing or unknown DNN"},
    {28, IN_ALL, "unknown address type"},
    {29, IN_ALL, "user authentication failed"},
    {30, BEFORE_5GS, "rejected by the gateway"},
    {31, IN_ALL, "rejected, unspecified"},
    {32, IN_ALL, "service option not supported"},
    {33, IN_ALL, "service option not subscribed"},
    {34, BEFORE_5GS, "service option temporarily out of order"},
    {36, IN_ALL, "regular deactivation"},
    {38, IN_ALL, "network failure"},
    {39, IN_ALL, "reactivation requested"},
    {43, IN_EPS, "invalid EPS bearer identity"},
    {43, IN_5GS, "invalid PDU session identity"},
    {47, IN_EPS | IN_5GS, "PTI mismatch"},
    {49, IN_EPS, "last PDN disconnection not allowed"},
    {50, IN_ALL, "only IPv4 allowed"},
    {51, IN_ALL, "only IPv6 allowed"},
    {54, IN_EPS | IN_5GS, "session does not exist"},
    {55, IN_EPS, "only one connection allowed for this APN"},
    {81, IN_ALL, "invalid transaction identifier"},
    {0},
};

/* The causes from 95 on, which all six protocols share */
static const struct code_row protocol_errors[] = {
    {95, IN_ALL, "semantically incorrect message"},
    {96, IN_ALL, "invalid mandatory information"},
    {97, IN_ALL, "unknown message type"},
    {98, IN_ALL, "message type does not fit the state"},
    {99, IN_ALL, "unknown information element"},
    {100, IN_ALL, "conditional IE error"},
    {101, IN_ALL, "message does not fit the state"},
    {111, IN_ALL, "protocol error, unspecified"},
    {0},
};

/* TS 24.008 10.5.5.2, TS 24.301 9.9.3.11; in 5GS, the registration types that are attaches */
static const struct code_row attach_types[] = {
    {1, IN_ALL, "normal"},
    {2, IN_EPS, "combined"},
    {3, IN_GPRS, "combined"},
    {3, IN_EPS, "rlos"},
    {4, IN_GPRS | IN_5GS, "emergency"},
    {5, IN_5GS, "onboarding"},
    {6, IN_EPS, "emergency"},
    {7, IN_EPS | IN_5GS, "disaster-roaming"},
    {0},
};

/* TS 24.008 10.5.5.18, TS 24.301 9.9.3.14; in 5GS, the other registration types */
static const struct code_row update_types[] = {
    {0, BEFORE_5GS, "normal"},
    {1, BEFORE_5GS, "combined"},
    {2, BEFORE_5GS, "combined-with-imsi-attach"},
    {2, IN_5GS, "normal"},
    {3, IN_ALL, "periodic"},
    {6, IN_EPS | IN_5GS, "disaster-roaming"},
    {0},
};

/* TS 24.501 9.11.3.7 */
static const struct code_row registration_types[] = {
    {1, IN_5GS, "initial"},          {2, IN_5GS, "mobility"},
    {3, IN_5GS, "periodic"},         {4, IN_5GS, "emergency"},
    {5, IN_5GS, "onboarding"},       {6, IN_5GS, "disaster-mobility"},
    {7, IN_5GS, "disaster-initial"}, {0},
};

/* TS 24.008 10.5.5.1, TS 24.301 9.9.3.10 */
static const struct code_row attach_results[] = {
    {1, BEFORE_5GS, "packet-only"}, {2, IN_EPS, "combined"}, {3, IN_GPRS, "combined"}, {0}};

/* TS 24.008 10.5.5.17, TS 24.301 9.9.3.13 */
static const struct code_row update_results[] = {
    {0, BEFORE_5GS, "updated"},
    {1, BEFORE_5GS, "combined"},
    {4, BEFORE_5GS, "updated-with-isr"},
    {5, BEFORE_5GS, "combined-with-isr"},
    {0},
};

/* TS 24.501 9.11.3.6, and the access type of 9.11.3.20 */
static const struct code_row accesses[] = {
    {1, IN_5GS, "3gpp"}, {2, IN_5GS, "non-3gpp"}, {3, IN_5GS, "both"}, {0}};

/* TS 24.008 10.5.5.5, TS 24.301 9.9.3.7 */
static const struct code_row ue_detach_types[] = {
    {1, BEFORE_5GS, "packet"}, {2, BEFORE_5GS, "imsi"}, {3, BEFORE_5GS, "combined"}, {0}};
static const struct code_row network_detach_types[] = {
    {1, BEFORE_5GS, "reattach"}, {2, BEFORE_5GS, "no-reattach"}, {3, BEFORE_5GS, "imsi"}, {0}};

/* TS 24.008 10.5.5.20, TS 24.301 9.9.3.27, TS 24.501 9.11.3.50 */
static const struct code_row service_types[] = {
    {0, IN_GPRS | IN_5GS, "signalling"},
    {1, IN_GPRS | IN_5GS, "data"},
    {2, IN_GPRS | IN_5GS, "paging-response"},
    {3, IN_GPRS, "mbms-multicast"},
    {4, IN_GPRS, "mbms-broadcast"},
    {0, IN_EPS, "originating-cs-fallback"},
    {1, IN_EPS, "terminating-cs-fallback"},
    {2, IN_EPS, "emergency-cs-fallback"},
    {8, IN_EPS, "data"},
    {3, IN_5GS, "emergency"},
    {4, IN_5GS, "emergency-fallback"},
    {5, IN_5GS, "high-priority"},
    {6, IN_5GS, "elevated-signalling"},
    {0},
};

/* TS 24.008 10.5.6.17, TS 24.501 9.11.3.47 */
static const struct code_row request_types[] = {
    {1, IN_ALL, "initial"},       {2, IN_ALL, "existing"},
    {3, IN_EPS, "rlos"},          {3, IN_5GS, "emergency"},
    {4, BEFORE_5GS, "emergency"}, {4, IN_5GS, "existing-emergency"},
    {5, IN_5GS, "modification"},  {6, BEFORE_5GS, "existing-emergency"},
    {6, IN_5GS, "multi-access"},  {0},
};

/* TS 24.301 9.9.4.10, TS 24.501 9.11.4.11 */
static const struct code_row pdn_types[] = {
    {1, IN_ALL, "ipv4"},   {2, IN_ALL, "ipv6"},     {3, IN_ALL, "ipv4v6"},   {4, IN_5GS, "non-ip"},
    {5, IN_EPS, "non-ip"}, {5, IN_5GS, "ethernet"}, {6, IN_EPS, "ethernet"}, {0},
};

static const struct code_row *const lists[ROLE_COUNT] = {
    [ROLE_CAUSE] = mobility_causes,
    [ROLE_SESSION_CAUSE] = session_causes,
    [ROLE_ATTACH_TYPE] = attach_types,
    [ROLE_UPDATE_TYPE] = update_types,
    [ROLE_REGISTRATION_TYPE] = registration_types,
    [ROLE_ATTACH_RESULT] = attach_results,
    [ROLE_UPDATE_RESULT] = update_results,
    [ROLE_REGISTRATION_RESULT] = accesses,
    [ROLE_DETACH_TYPE] = ue_detach_types,
    [ROLE_SERVICE_TYPE] = service_types,
    [ROLE_REQUEST_TYPE] = request_types,
    [ROLE_PDN_TYPE] = pdn_types,
};

const char *code_name(enum system system, enum direction direction, enum ie_role role, uint8_t code)
{
    const struct code_row *row = lists[role];
    if ((role == ROLE_CAUSE || role == ROLE_SESSION_CAUSE) && code >= protocol_errors[0].code) {
        row = protocol_errors;
    } else if (role == ROLE_DETACH_TYPE && system == SYSTEM_5GS) {
        row = accesses;
    } else if (role == ROLE_DETACH_TYPE && direction == DOWNLINK) {
        row = network_detach_types;
    }
    for (; row && row->name; row++) {
        if (row->code == code && row->systems & BIT(system)) {
            return row->name;
        }
    }
    return NULL;
}
