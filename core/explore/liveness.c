#include "core/explore/liveness.h"

/* Like the monitors, this does not use the network's table, so that a wrong row is caught. */
bool liveness_owed(const struct world *world, const struct station *station)
{
    if (station->cell == NO_CELL) {
        return false;
    }
    const struct cell *cell = &station->settings->plan.cells[station->cell];
    if (!cell_serves_emergency(cell)) {
        return false;
    }
    const struct subscription held = hss_subscription(world->hss, station->index);
    const bool has_usim = ue_status(&station->handset.ue).has_usim;
    const bool authentic = has_usim && held.imsi == IMSI_VALID && station->settings->home.reachable;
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

bool liveness_met(const struct world *world, const struct station *station)
{
    const struct call *call = &station->handset.call;
    const struct ue_status status = ue_status(&station->handset.ue);
    if (call->state == CALL_ANSWERED && call->domain != DOMAIN_PS) {
        return true;
    }
    if (!status.cell) {
        return false;
    }
    const uint32_t cell = status.cell->index;
    const uint32_t address = ue_session_outcome(&station->handset.ue, SESSION_EMERGENCY).address;
    /* Without a P-CSCF the session is all that the network can give. */
    const bool has_ims =
        station->settings->plan.cells[cell].network.sessions[SESSION_EMERGENCY].pcscf;
    return address != 0 && (!has_ims || call->state >= CALL_REGISTERING) &&
           address == station_served(world, station, world->node_of_cell[cell]).emergency_address;
}
