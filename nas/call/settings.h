/* What a scenario says about calls: in the handset, in each cell's network, and on WLAN. */
#ifndef NAS_CALL_SETTINGS_H
#define NAS_CALL_SETTINGS_H

#include "nas/call/position.h"
#include "nas/codec/number_lists.h"
#include "nas/location/network.h"
#include "nas/network/plan.h"
#include "nas/security/aka.h"

enum {
    DIALLED_SIZE = 64, /* a longer dial string is an error in the scenario */
    URN_SIZE = 96,
    NUMBER_SIZE = 21,
    NUMBER_TABLE_MAX = 16,
    PSAP_NAME_SIZE = 32,
    PSAP_TABLE_MAX = 12
};

enum domain {
    DOMAIN_PS,
    DOMAIN_CS,
    DOMAIN_WLAN,
    DOMAIN_COUNT
};

struct number_table {
    uint8_t count;
    struct configured_number {
        char digits[NUMBER_SIZE];
        uint8_t categories; /* BIT(enum category) */
    } items[NUMBER_TABLE_MAX];
};

/* The choices that TS 24.229 L.2.2.6 leaves to the implementation. */
enum category_choice {
    CHOOSE_FIRST_CATEGORY,
    CHOOSE_LAST_CATEGORY
};

enum category_clash {
    CLASH_NETWORK_WINS,
    CLASH_USIM_WINS,
    CLASH_GENERIC_URN
};

enum list_clash {
    CLASH_EXTENDED_WINS,
    CLASH_CATEGORY_WINS
};

enum extended_clash {
    CLASH_COUNTRY_WINS,
    CLASH_SUB_SERVICE_WINS
};

extern const char *const domain_names[];
extern const char *const category_choice_names[];
extern const char *const category_clash_names[];
extern const char *const list_clash_names[];
extern const char *const extended_clash_names[];

/* Deliberate faults of the call layer. */
enum call_quirk {
    QUIRK_CALL_ON_EMERGENCY_SESSION, /* an ordinary call takes the way of an emergency */
    QUIRK_SKIP_REGISTRATION,         /* it calls under its own identity without one */
    QUIRK_CS_MEDIA,                  /* its offers describe CS media */
    QUIRK_WRONG_RESPONSE             /* to a challenge of IMS, the MSC or the ePDG */
};

/* Which sessions of a roamer lead to its home network's P-CSCF. */
enum home_pcscf {
    HOME_PCSCF_NONE,
    HOME_PCSCF_ORDINARY,
    HOME_PCSCF_ALL
};

extern const char *const call_quirk_names[];
extern const char *const home_pcscf_names[];

/* The handset's. */
struct call_settings {
    struct number_table usim_numbers;
    struct number_table handset_numbers;
    enum category_choice category_choice;
    enum category_clash category_clash;
    enum list_clash list_clash;
    enum extended_clash extended_clash;
    enum domain voice_domain; /* preferred for ordinary calls */
    bool cs_attach;           /* it attaches to the CS domain where there is one */
    bool repeat_refused_call; /* once more over PS, when nothing else is left */
    bool sip;                 /* false: a call stops at its session, for a peer with only NAS */
    bool wlan_available;
    bool answer_calls; /* false: a call-back only rings */
    bool ims_aka;      /* its first REGISTER asks for it; a challenge is answered anyway */
    bool test_calls;   /* an emergency INVITE goes to the test URN of RFC 6881 */
    uint32_t codecs;   /* BIT(enum codec) */
    uint32_t quirks;   /* BIT(enum call_quirk) */
    struct position position;
    bool pidf_lo; /* the three ways in which it gives its position */
    bool lpp;
    bool supl;
    /* With either of these set, IMS AKA uses an ISIM. A key of zeros stands for the USIM's. */
    uint8_t isim_k[KEY_SIZE];
    uint64_t isim_sqn;
};

struct psap_table {
    uint8_t count;
    struct psap_route {
        char urn[URN_SIZE];
        char psap[PSAP_NAME_SIZE];
    } items[PSAP_TABLE_MAX];
};

/* The network's, in one cell. */
struct call_network_settings {
    struct number_table unlisted_numbers; /* known to the network, and not downloaded */
    struct psap_table psaps;
    bool redirect_undetected; /* 380 for an emergency number in an ordinary INVITE */
    bool emergency_registration;
    bool anonymous_calls;
    bool cs_calls; /* false: the MSC refuses every call */
    bool ims_aka;
    bool psap_answers;
    uint32_t psap_ringing_ms;
    uint32_t codecs; /* BIT(enum codec) */
    enum home_pcscf home_pcscf;
    enum positioning positioning;

    /* The parts of network_settings.extended_emergency_numbers, which each have a key. */
    struct bytes sub_service_entries;
    struct bytes country_entries;
    bool extended_plmn_only;
};

/* The home network's, for calls over WLAN. */
struct wlan_settings {
    bool emergency_support;      /* of the ePDG */
    uint32_t pcscf;              /* the address that the ePDG gives */
    struct plmn user_location;   /* 3GPP-User-Location-Info; all zero: the PCRF has none */
    struct plmn_list home_plmns; /* further codes that the P-CSCF takes for its own */
};

/* Stands beside a network_plan, with the same cells. */
struct call_plan {
    struct call_network_settings cells[CELLS_MAX];
    struct wlan_settings wlan;
};

/* A scenario's order to the P-CSCF to answer an INVITE so. */
struct sip_answer {
    uint16_t status;        /* 200, or 300 to 699 */
    char contact[URN_SIZE]; /* empty: no Contact header field */
    char sender[URN_SIZE];  /* in P-Asserted-Identity; empty: the P-CSCF */
    bool no_body;           /* a 380 without its XML body */
};

extern const struct call_settings default_call_settings;
extern const struct call_network_settings default_call_network_settings;
extern const struct wlan_settings default_wlan_settings;

#endif
