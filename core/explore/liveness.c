#include "core/explore/liveness.h"

/* Like the monitors, this does not use the network's table, so that a wrong row is caught. */
bool liveness_owed(const struct world *world, struct ue_instance *instance)
{
    if (instance->cell == NO_CELL) {
        return false;
    }
    const struct cell *cell = &instance->settings->plan.cells[instance->cell];
    if (!cell_serves_emergency(cell)) {
        return false;
    }
    const struct subscription held = hss_subscription(world->hss, instance->index);
    const bool has_usim = ue_status(&instance_handset(instance)->ue).has_usim;
    const bool authentic =
        has_usim && held.imsi == IMSI_VALID && instance->settings->home.reachable;
    switch (cell->network.regulation) {
    case REGULATION_NORMAL:
        return authentic && held.location_valid && held.service_valid && cell->allowed;
    case REGULATION_VALID_IMSI_LIMITED:
        return authentic;
    case REGULATION_IMSI_REQUIRED:
        return has_usim;
    default:
        return true;
    }
}

bool liveness_met(const struct world *world, struct ue_instance *instance)
{
    const struct call *call = &instance_handset(instance)->call;
    const struct ue_status status = ue_status(&instance_handset(instance)->ue);
    if (call->state == CALL_ANSWERED && call->domain != DOMAIN_PS) {
        return true;
    }
    if (!status.cell) {
        return false;
    }
    const uint32_t cell = status.cell->index;
    const uint32_t address =
        ue_session_outcome(&instance_handset(instance)->ue, SESSION_EMERGENCY).address;
    /* Without a P-CSCF the session is all that the network can give. */
    const bool has_ims =
        instance->settings->plan.cells[cell].network.sessions[SESSION_EMERGENCY].pcscf;
    return address != 0 && (!has_ims || call->state >= CALL_REGISTERING) &&
           address == instance_served(world, instance, world->node_of_cell[cell]).emergency_address;
}
