#include "nas/ue/settings.h"

#include "nas/system/session_model.h"

const char *const ue_quirk_names[] = {"apn-in-emergency-request",
                                      "second-emergency-session",
                                      "ordinary-session-when-emergency-attached",
                                      "accept-null-integrity",
                                      "ignore-emer",
                                      NULL};

const char *const usim_flaw_names[] = {"none", "wrong-key", "unknown-imsi", NULL};
const char *const ue_copy_names[] = {"imsi", "key", "imei", NULL};

/* K and OPc are those of test set 1 in TS 35.207. */
const struct ue_settings default_ue_settings = {
    .imei = {"490154203237518"},
    .usim = {.imsi = {"001010000000001"},
             .mnc_length = 2,
             .keys = {.k = {0x46, 0x5b, 0x5c, 0xe8, 0xb1, 0x99, 0xb4, 0x9f, 0xaa, 0x5f, 0x0a, 0x2e,
                            0xe2, 0x38, 0xa6, 0xbc},
                      .opc = {0xcd, 0x63, 0xcb, 0x71, 0x95, 0x4a, 0x9f, 0x4e, 0x48, 0xa5, 0x99,
                              0x4e, 0x37, 0xa0, 0x2b, 0xaf}}},
    .capability = {.ciphering = 0x0f, .integrity = 0x0f},
    .pdn_type = PDN_IPV4,
    .max_sessions = SESSIONS_MAX,
    .emergency_attach_after_failure = true,
    .try_other_plmn = true,
    .unprotected_reject_limit = 3,
};
