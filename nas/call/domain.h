/* Domain selection: which way the next attempt at a call goes. */
#ifndef NAS_CALL_DOMAIN_H
#define NAS_CALL_DOMAIN_H

#include "nas/call/settings.h"

/* How the PS domain can be reached for an emergency. */
enum ps_way {
    PS_UNAVAILABLE,
    PS_DIRECT,
    PS_BY_FALLBACK,
    PS_IN_OTHER_SYSTEM
};

struct domain_facts {
    enum rules rules;
    enum domain voice_domain;
    uint8_t failed; /* BIT(enum domain) of this call's earlier attempts */
    bool camped;
    bool limited_service;
    bool limited_service_support; /* what the cell broadcasts */
    bool cs_available;
    bool cs_attached;
    bool ps_attached;
    struct feature_support features; /* VoIMS, EMS and ESFB */
    bool other_system;               /* a cell of another system offers emergency service */
    bool wlan_available;
    bool credentials;
};

/* The strings are static. */
struct domain_choice {
    bool found;
    enum domain domain;
    const char *reason;
    const char *clause;
};

enum ps_way emergency_ps_way(const struct domain_facts *facts);
struct domain_choice select_emergency_domain(const struct domain_facts *facts);
struct domain_choice select_ordinary_domain(const struct domain_facts *facts);

#endif
