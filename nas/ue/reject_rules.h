/* What each reject cause does to the UE. A cause with no row is an abnormal case. */
#ifndef NAS_UE_REJECT_RULES_H
#define NAS_UE_REJECT_RULES_H

#include "nas/ue/states.h"

/* The messages that bring a cause. */
enum refusal {
    REFUSAL_ATTACH,
    REFUSAL_EMERGENCY_ATTACH, /* its own rows; those of REFUSAL_ATTACH apply as well */
    REFUSAL_UPDATE,
    REFUSAL_SERVICE,
    REFUSAL_DETACH, /* by the network, with no re-attach required */
    REFUSAL_COUNT
};

struct refusal_row {
    const char *event; /* a transition's event is this and the cause: "attach rejected #12" */
    const char *clause[SYSTEM_COUNT];
};

enum reject_effect {
    FORGET_IDENTITIES = 1 << 0, /* the temporary identity, the areas and the key set */
    FORGET_EQUIVALENTS = 1 << 1,
    NOT_UPDATED = 1 << 2,
    USIM_INVALID = 1 << 3,
    FORBID_PLMN = 1 << 4,
    FORBID_PLMN_FOR_PS = 1 << 5,
    FORBID_AREA_REGIONALLY = 1 << 6,
    FORBID_AREA_FOR_ROAMING = 1 << 7,
    CLOSE_CELL = 1 << 8,
    DISABLE_SYSTEM = 1 << 9,
    BACK_OFF = 1 << 10,
    RETRY_LATER = 1 << 11,
    MAY_SEARCH = 1 << 12, /* the UE may choose PLMN-SEARCH instead */
    FORGET_SESSIONS = 1 << 13,
    NON_ALLOWED_AREA = 1 << 14, /* until the update that follows says otherwise */
    LEAVE_CS = 1 << 15,
};

struct reject_rule {
    uint8_t cause;
    uint32_t refusals; /* BIT(enum refusal) */
    uint32_t systems;  /* BIT(enum system) */
    enum ue_state next;
    uint32_t effects; /* enum reject_effect */
    const char *meaning;
};

extern const struct refusal_row refusal_rows[REFUSAL_COUNT];
extern const struct reject_rule reject_rules[];
extern const size_t reject_rule_count;

const struct reject_rule *reject_rule_find(enum system system, enum refusal refusal, uint8_t cause);

#endif
