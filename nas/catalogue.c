#include "nas/catalogue.h"

#include "nas/call/settings.h"
#include "nas/call/states.h"
#include "nas/network/states.h"
#include "nas/system/session_states.h"
#include "nas/ue/states.h"

const struct machine *const all_machines[] = {&ue_mobility_machine,
                                              &ue_connection_machine,
                                              &ue_session_machine,
                                              &network_mobility_machine,
                                              &network_session_machine,
                                              &call_machine,
                                              NULL};

/* clang-format off */
#define BY(node) BIT(NODE_##node)
#define ANSWERS(...) (const char *const[]){__VA_ARGS__, NULL}

const struct question all_questions[] = {
    {"CS call",                           BY(MSC),               ANSWERS("refused")},
    {"CS set-up",                         BY(UE),                ANSWERS("emergency", "ordinary")},
    {"INVITE",                            BY(PCSCF),             ANSWERS("refused")},
    {"USIM",                              BY(UE),                ANSWERS("invalid")},
    {"answering point",                   BY(PCSCF) | BY(MSC),   NULL},
    {"authentication",                    BY(SERVING),           ANSWERS("succeeded", "failed", "skipped")},
    {"call",                              BY(UE),                ANSWERS("ended")},
    {"call attempt",                      BY(UE),                ANSWERS("failed")},
    {"call without registration",         BY(UE),                ANSWERS("yes")},
    {"caller's cell",                     BY(PCSCF),             NULL},
    {"capacity",                          BY(SERVING),           ANSWERS("exceeded")},
    {"category clash",                    BY(UE),                category_clash_names},
    {"challenge",                         BY(UE),                ANSWERS("refused", "ignored")},
    {"context",                           BY(SERVING),           ANSWERS("not found")},
    {"detach",                            BY(UE) | BY(SERVING),  ANSWERS("local", "after the call")},
    {"domain",                            BY(UE),                ANSWERS("ps", "cs", "wlan", "none")},
    {"ePDG",                              BY(UE),                NULL},
    {"emer",                              BY(SERVING),           ANSWERS("Y", "N")},
    {"emergency INVITE",                  BY(PCSCF),             ANSWERS("refused", "redirected")},
    {"emergency attach",                  BY(UE),                ANSWERS("yes", "no")},
    {"emergency call",                    BY(UE) | BY(PCSCF) | BY(MSC), ANSWERS("yes", "no")},
    {"emergency number list",             BY(UE),                ANSWERS("stored", "replaced", "kept", "erased", "ignored")},
    {"emergency registration",            BY(UE) | BY(PCSCF),    ANSWERS("yes", "no", "refused")},
    {"emergency service",                 BY(SERVING),           ANSWERS("admitted", "refused")},
    {"emergency service information",     BY(UE),                ANSWERS("included", "not included")},
    {"emergency services fallback",       BY(UE) | BY(SERVING),  ANSWERS("yes", "redirect to EPS", "select E-UTRA")},
    {"emergency session",                 BY(UE),                ANSWERS("failed", "released")},
    {"emergency tunnel",                  BY(UE),                ANSWERS("released")},
    {"extended emergency number list",    BY(UE),                ANSWERS("stored", "replaced", "kept", "erased", "ignored")},
    {"extended list clash",               BY(UE),                extended_clash_names},
    {"forbid the PLMN",                   BY(UE),                ANSWERS("no")},
    {"forbidden list",                    BY(UE),                ANSWERS("areas for roaming", "areas for regional provision of service", "PLMNs", "PLMNs for GPRS service")},
    {"go on after failed authentication", BY(SERVING),           ANSWERS("yes")},
    {"home network",                      BY(UE),                ANSWERS("home", "visited")},
    {"identity",                          BY(UE),                ANSWERS("imsi", "imei", "temporary", "none")},
    {"list clash",                        BY(UE),                list_clash_names},
    {"location update",                   BY(SERVING),           ANSWERS("succeeded", "failed", "skipped")},
    {"message",                           BY(UE) | BY(SERVING),  ANSWERS("discarded", "ignored", "lost", "not sent")},
    {"network genuine",                   BY(UE),                ANSWERS("assumed", "no")},
    {"new emergency session",             BY(UE),                ANSWERS("no")},
    {"repeated IMEI",                     BY(SERVING),           ANSWERS("replaced")},
    {"ordinary session",                  BY(UE),                ANSWERS("failed")},
    {"originating network",               BY(PCSCF),             ANSWERS("home", "visited")},
    {"other system",                      BY(UE),                system_names},
    {"peer",                              BY(UE) | BY(SERVING),  NULL},
    {"periodic update",                   BY(UE),                ANSWERS("no")},
    {"procedure",                         BY(SERVING),           ANSWERS("aborted")},
    {"request",                           BY(SERVING),           ANSWERS("rejected")},
    {"retry",                             BY(UE),                ANSWERS("short wait", "long wait", "no")},
    {"security",                          BY(SERVING),           ANSWERS("null algorithms")},
    {"security capabilities",             BY(SERVING),           ANSWERS("not acceptable")},
    {"security mode",                     BY(UE),                ANSWERS("null integrity accepted", "rejected")},
    {"service",                           BY(SERVING),           ANSWERS("rejected")},
    {"service URN",                       BY(UE),                NULL},
    {"session",                           BY(SERVING),           ANSWERS("emergency settings", "replaced", "rejected")},
    {"stay attached",                     BY(SERVING),           ANSWERS("no")},
    {"step",                              BY(UE) | BY(SERVING),  NULL},
    {"tunnel",                            BY(EPDG),              ANSWERS("accepted", "refused")},
    {"update",                            BY(SERVING),           ANSWERS("rejected")},
    {NULL},
};
/* clang-format on */
