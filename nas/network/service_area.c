#include "nas/network/service_area.h"

#include "nas/network/send.h"

bool node_restricts_area(const struct node_turn *turn)
{
    return turn->system == SYSTEM_5GS && turn->settings->non_allowed_area &&
           !turn->context->emergency_only;
}

struct bytes node_service_areas(struct node_turn *turn, uint8_t room[IE_AREA_LIST_MAX])
{
    if (turn->system != SYSTEM_5GS || turn->context->emergency_only) {
        return (struct bytes){0};
    }
    _Static_assert((int)CELLS_MAX <= (int)AREA_LIST_MAX, "every cell's area fits the list");
    struct service_areas list = {0};
    for (uint32_t i = 0; i < turn->plan->cell_count; i++) {
        const struct cell *cell = &turn->plan->cells[i];
        if (cell->system == SYSTEM_5GS && cell->network.non_allowed_area &&
            plmn_equal(cell->network.plmn, turn->settings->plmn) &&
            service_areas_allow(&list, cell_area(cell))) {
            list.areas[list.count++] = cell_area(cell);
        }
    }
    /* A restriction that was given is lifted by a list that allows the whole PLMN. */
    turn->context->has_service_areas |= list.count > 0;
    return (struct bytes){room, turn->context->has_service_areas
                                    ? ie_service_areas_encode(&list, turn->settings->plmn, room)
                                    : 0};
}

bool node_hands_back_restricted(struct node_turn *turn, const struct session_content *session)
{
    if (session->kind != MESSAGE_SESSION_REQUEST || session->emergency ||
        !node_restricts_area(turn)) {
        return false;
    }
    outbox_decide(turn->out, "session", "rejected", "the UE is in a non-allowed area",
                  "TS 24.501 5.4.5.2.5");
    node_send(
        turn,
        &(struct nas_content){.mobility.cause = CAUSE_RESTRICTED_SERVICE_AREA, .session = *session},
        EMER_ABSENT);
    return true;
}
