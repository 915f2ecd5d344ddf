/* The two rule sets: every point on which they differ. */
#ifndef NAS_SYSTEM_RULES_H
#define NAS_SYSTEM_RULES_H

#include <stdbool.h>

#include "nas/base/system.h"

enum rules {
    RULES_ANNEX_C,
    RULES_REL_19,
    RULES_COUNT
};

struct rule_set {
    /* A reject brings the `emer` indicator; otherwise the UE reads the cell's broadcast bit. */
    bool emer_with_reject;
    /* ATTACH REJECT follows the AUTHENTICATION REJECT that ends an attach. */
    bool attach_reject_after_failed_authentication;
    /* An emergency attach is challenged even if it came under the current keys. */
    bool emergency_always_challenged;
    /* An authenticated emergency attach tries the location update, and ignores a failure. */
    bool emergency_location_update;
    /* Relocation carries a limited-service indication, not UIMSI and the emergency ARP. */
    bool limited_service_indication;
    /* CS goes first when both domains serve; otherwise TS 23.167 table H.1 decides. */
    bool cs_first;
    /* A call from REGISTERED.LIMITED-SERVICE or .PLMN-SEARCH registers in IMS if authenticated. */
    bool limited_service_registers[SYSTEM_COUNT];
    bool global_sip_uri;
};

extern const struct rule_set rule_sets[RULES_COUNT];
extern const char *const rules_names[];

#endif
