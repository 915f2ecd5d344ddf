#include "nas/ue/status.h"

#include "nas/ue/session.h"

struct ue_status ue_status(const struct ue *ue)
{
    const bool attached = ue_in(ue, ANY_ATTACHED);
    const bool emergency_only = ue->registration.emergency_only;
    /* TS 24.501 5.5.2.1: an emergency aborts a de-registration. */
    const uint32_t abortable = ue->system == SYSTEM_5GS ? BIT(DEREGISTERED_INITIATED) : 0;
    return (struct ue_status){
        .powered = ue->state != UE_NULL,
        .has_usim = ue->usim.present,
        .usim_valid = ue_usim_valid(ue),
        .busy = ue_in(ue, IN_A_PROCEDURE & ~(BIT(SERVICE_REQUEST_INITIATED) | abortable)),
        .normal_service = !emergency_only && ue_in(ue, IN_SERVICE | BIT(SERVICE_REQUEST_INITIATED)),
        .emergency_attached = attached && emergency_only,
        .cs_attached = ue->cs.attached,
        .cs_fallback_runs = ue->cs.fallback != FALLBACK_NONE,
        .registered_limited =
            ue_in(ue, BIT(REGISTERED_LIMITED_SERVICE) | BIT(REGISTERED_PLMN_SEARCH)),
        .deregistered_limited =
            ue_in(ue, BIT(DEREGISTERED_LIMITED_SERVICE) | BIT(DEREGISTERED_PLMN_SEARCH)),
        .authenticated = attached && ue->registration.authenticated,
        .connected = ue_is_connected(ue),
        .secured = ue->secured,
        .connection = ue->connection,
        .system = ue->system,
        .features = ue->registration.features,
        .cell = ue->camped ? &ue->cell : NULL,
        .last_cell = &ue->cell,
        .coverage = &ue->coverage,
        .imsi = ue->usim.present ? &ue->usim.imsi : NULL,
        .last_imsi = &ue->usim.imsi,
        .imei = &ue->imei,
        .security = &ue->security,
        .timers = &ue->timers,
    };
}

struct session_outcome ue_session_outcome(const struct ue *ue, enum session_kind kind)
{
    const struct ue_session *session = ue_find_session(ue, kind, "");
    if (!session) {
        return (struct session_outcome){REQUEST_NONE};
    }
    const bool active =
        session->state == SESSION_ACTIVE || (session->moving && session_wanted(session));
    return (struct session_outcome){session->status,
                                    session->failure,
                                    active,
                                    session->address,
                                    session->pcscf,
                                    session->pdn_type & PDN_IPV4,
                                    ipv6_of_interface(session->interface_id),
                                    session->pcscf_ipv6};
}

struct security_context *ue_keys(struct ue *ue)
{
    return &ue->security;
}

void ue_commanded_keys(const struct ue *ue, enum system system, struct bytes plain,
                       struct security_context *keys)
{
    struct nas_content content;
    nas_read(system, DOWNLINK, plain, &content);
    const struct mobility_content *command = &content.mobility;
    const bool fresh = ue->challenge.key_unused && ue->challenge.ksi == command->ksi;
    if (command->integrity <= ALGORITHM_LAST && command->ciphering <= ALGORITHM_LAST) {
        security_start(keys, system, fresh ? ue->challenge.outcome.root_key : ue->security.root_key,
                       command->ksi, command->integrity, command->ciphering);
        keys->count[DOWNLINK] = fresh ? 0 : ue->security.count[DOWNLINK];
    }
}
