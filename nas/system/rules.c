#include "nas/system/rules.h"

#include <stddef.h>

const struct rule_set rule_sets[RULES_COUNT] = {
    [RULES_ANNEX_C] = {.emer_with_reject = true,
                       .attach_reject_after_failed_authentication = true,
                       .emergency_always_challenged = true,
                       .emergency_location_update = false,
                       .limited_service_indication = true,
                       .cs_first = true,
                       .limited_service_registers = {false, true, false},
                       .global_sip_uri = true},
    [RULES_REL_19] = {.emer_with_reject = false,
                      .attach_reject_after_failed_authentication = false,
                      .emergency_always_challenged = false,
                      .emergency_location_update = true,
                      .limited_service_indication = false,
                      .cs_first = false,
                      .limited_service_registers = {true, true, true},
                      .global_sip_uri = false},
};

const char *const rules_names[] = {"annex-c", "rel-19", NULL};
