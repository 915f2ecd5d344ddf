#include "nas/call/settings.h"

const char *const domain_names[] = {"ps", "cs", "wlan", NULL};
const char *const category_choice_names[] = {"first", "last", NULL};
const char *const category_clash_names[] = {"network", "usim", "generic", NULL};
const char *const list_clash_names[] = {"extended", "category", NULL};
const char *const extended_clash_names[] = {"country", "sub-service", NULL};
const char *const home_pcscf_names[] = {"none", "ordinary", "all", NULL};
const char *const call_quirk_names[] = {"call-on-emergency-session", "skip-registration",
                                        "cs-media", "wrong-response", NULL};

const struct call_settings default_call_settings = {
    .voice_domain = DOMAIN_PS,
    .cs_attach = true,
    .repeat_refused_call = true,
    .sip = true,
    .answer_calls = true,
    .pidf_lo = true,
    .lpp = true,
    .supl = true,
    .codecs = BIT(CODEC_AMR_WB) | BIT(CODEC_AMR) | BIT(CODEC_PCMA) | BIT(CODEC_PCMU),
};

const struct call_network_settings default_call_network_settings = {
    .emergency_registration = true,
    .anonymous_calls = true,
    .cs_calls = true,
    .psap_answers = true,
    .codecs = ALL_CODECS,
};

/* 198.51.100.112, from a range for documentation (RFC 5737). */
const struct wlan_settings default_wlan_settings = {.emergency_support = true, .pcscf = 0xc6336470};
