#include "nas/ue/configuration.h"

#include <string.h>

#include "nas/ue/connection.h"
#include "nas/ue/registration.h"
#include "nas/ue/restrictions.h"
#include "nas/ue/session.h"

/* An area that stays in the list keeps its restriction. */
static void store_areas(struct registration *registration, const struct mobility_content *message)
{
    uint32_t non_allowed = 0;
    for (size_t old = 0; old < registration->area_count; old++) {
        for (size_t i = 0; (registration->non_allowed & BIT(old)) && i < message->area_count; i++) {
            non_allowed |= area_equal(registration->areas[old], message->areas[i]) ? BIT(i) : 0;
        }
    }
    registration->non_allowed = (uint16_t)non_allowed;
    memset(registration->areas, 0, sizeof registration->areas);
    memcpy(registration->areas, message->areas, message->area_count * sizeof *message->areas);
    registration->area_count = message->area_count;
}

/* TS 24.501 5.3.5.2. Outside its registered areas the UE updates, and so is told again. */
static void store_service_areas(struct registration *registration, struct bytes value)
{
    struct service_areas list;
    if (value.length == 0 || !ie_service_areas_decode(value, &list)) {
        return;
    }
    registration->non_allowed = 0;
    for (size_t i = 0; i < registration->area_count; i++) {
        if (!service_areas_allow(&list, registration->areas[i])) {
            registration->non_allowed |= (uint16_t)BIT(i);
        }
    }
}

void ue_store_assignment(struct ue_turn *turn, const struct mobility_content *message)
{
    struct ue *ue = turn->ue;
    struct registration *registration = &ue->registration;
    if (registration->system != ue->system) {
        registration->earlier = registration->temporary;
        registration->earlier_system = registration->system;
        registration->system = ue->system;
        memset(&registration->eps_integrity, 0, sizeof registration->eps_integrity);
    }
    if (message->identity.type == IDENTITY_TEMPORARY) {
        registration->has_temporary = true;
        registration->temporary = message->identity.temporary;
        ue_stop(turn, TIMER_SUCI_KEPT);
    }
    if (message->area_count > 0) {
        store_areas(registration, message);
    }
    if (message->kind != MESSAGE_CONFIGURATION_COMMAND && !ue_current_area_bit(ue)) {
        /* An accept that leaves out the current area would have the UE ask again without end. */
        store_areas(registration,
                    &(struct mobility_content){.area_count = 1, .areas = {ue->cell.area}});
    }
    if (ue->system == SYSTEM_GPRS) {
        registration->temporary.plmn = registration->areas[0].plmn;
        registration->temporary.group = (uint16_t)registration->areas[0].code;
        registration->temporary.code = registration->areas[0].routing_code;
    }
    store_service_areas(registration, message->service_areas);
    if (message->slices.count > 0) {
        registration->slices = message->slices;
    }
    if (message->kind != MESSAGE_CONFIGURATION_COMMAND || message->equivalent_plmn_count > 0) {
        registration->equivalent_plmns = (struct plmn_list){0};
        for (size_t i = 0; i < message->equivalent_plmn_count; i++) {
            plmn_list_add(&registration->equivalent_plmns, message->equivalent_plmns[i]);
        }
    }
    if (message->emergency) {
        registration->emergency_only = true;
        ue_drop_sessions(turn, BIT(SESSION_ORDINARY),
                         "the UE is registered for emergency services only");
    }
}

/* TS 24.008 4.7.6.2, TS 24.301 5.4.1.3, TS 24.501 5.4.4.3 */
bool ue_on_configuration_command(struct ue_turn *turn, const struct mobility_content *command)
{
    struct ue *ue = turn->ue;
    if (!ue_in(ue, ANY_ATTACHED) || ue->registration.system != ue->system) {
        return false;
    }
    if (ue->state == DEREGISTERED_INITIATED) {
        /* TS 24.301 5.5.2.2.4, TS 24.501 5.4.4.5 */
        outbox_decide(turn->out, "message", "ignored", "the UE is detaching",
                      CLAUSE(ue->system, "4.7.4.1.4", "5.5.2.2.4", "5.4.4.5"));
        return true;
    }
    ue_store_assignment(turn, command);
    ue_unforbid(turn, command);
    if (ue->system == SYSTEM_5GS) {
        ue_stop(turn, TIMER_BACKOFF);
        ue->update_due |= command->registration_requested;
    }
    if (ue->system != SYSTEM_5GS || command->ack_requested) {
        ue_send_bare(turn, MESSAGE_CONFIGURATION_COMPLETE, CAUSE_NONE);
    }
    return true;
}
