#include "nas/ue/identity.h"

#include <string.h>

#include "nas/ue/connection.h"

void ue_choose_identity(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const char *answer = "imei";
    const char *reason = NULL;
    const char *clause = CLAUSE(ue->system, "4.7.3.1.1", "5.5.1.2.2", "5.5.1.2.2");
    ue->attach_identity = IDENTITY_IMEI;
    if (!ue_usim_valid(ue)) {
        reason = ue->usim.present ? "the USIM is invalid" : "there is no USIM";
    } else if (ue->emergency_attach && turn->settings->imei_after_plmn_not_allowed &&
               plmn_list_has(&ue->restrictions.plmns.list, ue->cell.area.plmn)) {
        reason = "the PLMN is not allowed, so the IMSI would be refused";
        clause = "Annex C note 4";
    } else if (ue->registration.has_temporary &&
               (ue->registration.system == ue->system || ue->system == SYSTEM_EPS ||
                ue->registration.system == SYSTEM_EPS)) {
        ue->attach_identity = IDENTITY_TEMPORARY;
        answer = "temporary";
        reason = "the UE holds a temporary identity";
    } else {
        ue->attach_identity = IDENTITY_IMSI;
        answer = "imsi";
        reason = "the USIM is valid, and the UE holds no temporary identity";
    }
    outbox_decide(turn->out, "identity", answer, reason, clause);
}

/* TS 23.003 2.8.2. Between EPS and 5GS the bits stay where they are (2.10.2). */
static struct temporary_id mapped(struct temporary_id id, enum system from, enum system to)
{
    if (from == to || (from != SYSTEM_GPRS && to != SYSTEM_GPRS)) {
        return id;
    }
    const uint32_t code = id.code & 0xff;
    if (from == SYSTEM_GPRS) {
        id.code = id.tmsi >> 16 & 0xff;
    }
    id.tmsi = (id.tmsi & 0x3f00ffff) | 0xc0000000 | code << 16;
    return id;
}

/* The same SUCI is sent again while T3519 runs (TS 24.501 5.4.3.3). */
static struct bytes conceal(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const struct usim_settings *usim = &turn->settings->usim;
    if (!ue_runs(ue, TIMER_SUCI_KEPT)) {
        ue->suci_seed = random_next(&ue->random);
        ue_start(turn, TIMER_SUCI_KEPT);
    }
    if (usim->suci_key.scheme == SUCI_NULL) {
        return (struct bytes){0}; /* the codec writes this scheme from the digits */
    }
    uint64_t seed = ue->suci_seed;
    uint8_t ephemeral[SUCI_RANDOM_SIZE];
    uint8_t value[SUCI_VALUE_MAX];
    random_fill(&seed, ephemeral, sizeof ephemeral);
    const size_t length =
        suci_conceal_imsi(&usim->suci_key, &ue->usim.imsi, usim->mnc_length, ephemeral, value);
    return outbox_keep(turn->out, (struct bytes){value, length});
}

void ue_identify(struct ue_turn *turn, enum identity_type type, struct mobility_content *message)
{
    struct ue *ue = turn->ue;
    const struct registration *registration = &ue->registration;
    struct identity *identity = &message->identity;
    identity->type = type;
    switch (type) {
    case IDENTITY_IMSI:
        identity->digits = ue->usim.imsi;
        identity->mnc_length = turn->settings->usim.mnc_length;
        /* TS 24.501 5.3.2: until an emergency registration has ended, any later message uses the
         * null scheme. */
        if (ue->system == SYSTEM_5GS &&
            !(ue->emergency_attach && message->kind != MESSAGE_ATTACH_REQUEST)) {
            identity->concealed = conceal(turn);
        }
        break;
    case IDENTITY_IMEI:
        identity->digits = ue->imei;
        break;
    case IDENTITY_IMEISV:
        identity->digits = ue->imei;
        memcpy(identity->digits.text + IMEI_DIGITS - 1, "01", sizeof "01");
        break;
    case IDENTITY_TEMPORARY:
        identity->temporary = mapped(registration->temporary, registration->system, ue->system);
        /* TS 24.301 5.5.3.2.2: a GUTI mapped from a 5G-GUTI is sent as a native one. */
        message->mapped = registration->system != ue->system && registration->system != SYSTEM_5GS;
        break;
    default:
        break;
    }
}

void ue_forget_identities(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    const struct plmn_list equivalents = ue->registration.equivalent_plmns;
    memset(&ue->registration, 0, sizeof ue->registration);
    ue->registration.equivalent_plmns = equivalents;
    ue->security = (struct security_context){0};
    ue->challenge.key_unused = false;
}

void ue_on_identity_request(struct ue_turn *turn, const struct mobility_content *request)
{
    struct ue *ue = turn->ue;
    enum identity_type type = request->identity.type;
    if ((type == IDENTITY_IMSI && !ue_usim_valid(ue)) ||
        (type == IDENTITY_TEMPORARY && !ue->registration.has_temporary)) {
        outbox_decide(turn->out, "identity", "none", "the UE has no such identity",
                      CLAUSE(ue->system, "4.7.8.3a", "5.4.4.5", "5.4.3.5"));
        type = IDENTITY_NONE;
    }
    struct nas_content response = {.mobility.kind = MESSAGE_IDENTITY_RESPONSE};
    ue_identify(turn, type, &response.mobility);
    ue_send(turn, &response);
}
