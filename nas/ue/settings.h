/* How a handset is built and what its USIM holds. */
#ifndef NAS_UE_SETTINGS_H
#define NAS_UE_SETTINGS_H

#include "nas/base/ipv6.h"
#include "nas/security/aka.h"
#include "nas/security/suci.h"
#include "nas/system/plmn_list.h"
#include "nas/system/rules.h"
#include "nas/system/subscriber_list.h"
#include "nas/system/timers.h"

/* Deliberate faults. */
enum ue_quirk {
    QUIRK_APN_IN_EMERGENCY_REQUEST,
    QUIRK_SECOND_EMERGENCY_SESSION, /* every request makes a new one */
    QUIRK_ORDINARY_SESSION,         /* asks for one while emergency-attached */
    QUIRK_ACCEPT_NULL_INTEGRITY,    /* outside an emergency */
    QUIRK_IGNORE_EMER,              /* tries an emergency attach where it was told not to */
};

extern const char *const ue_quirk_names[];

/* What the UEs after the first may copy from it. */
enum ue_copy {
    COPY_IMSI, /* with a wrong key, unless the key is copied too */
    COPY_KEY,
    COPY_IMEI
};

extern const char *const ue_copy_names[];

enum usim_flaw {
    USIM_SOUND,
    USIM_WRONG_KEY,
    USIM_UNKNOWN_IMSI /* its MSIN is all nines */
};

extern const char *const usim_flaw_names[];

struct usim_settings {
    enum usim_flaw flaw;
    struct digits imsi; /* of the first UE */
    uint8_t mnc_length;
    struct subscriber_keys keys;
    struct subscriber_list list; /* if there is one, each UE has an item in place of those two */
    uint64_t sqn;                /* the highest accepted so far */
    struct plmn_list equivalent_home_plmns;
    struct plmn_list forbidden_plmns;
    struct suci_key suci_key; /* the UE reads the public part alone */
};

struct ue_settings {
    enum rules rules;
    enum system system; /* names its states until it first camps */
    struct timer_settings timers;
    struct digits imei; /* of the first UE */
    struct usim_settings usim;
    struct security_capability capability;
    uint32_t quirks;      /* BIT(enum ue_quirk) */
    uint32_t copies;      /* BIT(enum ue_copy) */
    bool limited_service; /* it takes no cell for suitable */
    bool combined;        /* it attaches to the CS domain through the SGSN or MME */
    bool n1_mode;         /* it can work in 5GS */
    char apn[APN_SIZE];   /* of the default session; empty: the network chooses */
    uint8_t pdn_type;     /* enum pdn_type */
    uint8_t max_sessions;

    /* Choices that the standard leaves to the implementation */
    bool imei_after_plmn_not_allowed; /* Annex C note 4 */
    bool
        emergency_attach_after_failure; /* when the ordinary way to a session fails; else give up */
    bool try_other_plmn;                /* after a failed emergency attach */
    bool search_after_roaming_reject;   /* #13 leads to PLMN-SEARCH, not LIMITED-SERVICE */
    bool detach_after_emergency;        /* to attach normally again (TS 24.301 5.5.2.1) */
    bool transfer_emergency_session;    /* when a move between EPS and 5GS loses the context */
    bool use_t3245;
    uint8_t unprotected_reject_limit; /* how often T3247 gives the USIM back (TS 24.301 5.3.7b) */
};

extern const struct ue_settings default_ue_settings;

#endif
