#include "core/ran/setup.h"

#include <stdio.h>
#include <string.h>

#include "nas/network/temporary_identity.h"

bool setup_serves(const struct station_setup *setup, struct area area)
{
    for (size_t i = 0; i < setup->area_count; i++) {
        if (area_equal(setup->areas[i], area)) {
            return true;
        }
    }
    return false;
}

uint32_t setup_find_cell(const struct station_setup *setup, const struct network_plan *plan,
                         const struct ran_message *message, uint32_t otherwise)
{
    const struct ran_location *location = &message->location;
    const unsigned cell_bits = plan->cells[setup->cell].system == SYSTEM_5GS ? 36 : 28;
    const uint64_t local_id = location->cell & ((UINT64_C(1) << (cell_bits - setup->id_bits)) - 1);
    uint32_t found = otherwise;
    for (uint32_t i = plan->cell_count; ran_has(message, RAN_LOCATION) && i-- > 0;) {
        const struct cell *cell = &plan->cells[i];
        if (plan_node_of(plan, i) == plan_node_of(plan, setup->cell) &&
            area_equal(cell_area(cell), location->area)) {
            found = i;
            if (cell->id == location->cell || cell->id == local_id) {
                break;
            }
        }
    }
    return found;
}

static bool find_first_cell(struct station_setup *setup, const struct network_plan *plan,
                            enum system system)
{
    for (setup->cell = 0; setup->cell < plan->cell_count; setup->cell++) {
        const struct cell *cell = &plan->cells[setup->cell];
        if (cell->system == system && setup_serves(setup, cell_area(cell))) {
            return true;
        }
    }
    return false;
}

static bool shares_slice(const struct ran_message *request, const struct ran_message *ours)
{
    bool shared = request->slices.count == 0 || request->shortened;
    for (size_t i = 0; i < request->slices.count; i++) {
        shared |= slice_list_has(&ours->slices, request->slices.items[i]);
    }
    return shared;
}

static void describe_core(const struct network_plan *plan, uint32_t first,
                          struct ran_message *answer)
{
    char node[NODE_NAME_SIZE];
    plan_node_name(&plan->cells[first], node);
    snprintf(answer->name, sizeof answer->name, "emsim-%s", node);
    answer->core = node_identity(&plan->cells[first]);
    answer->slices = plan->cells[first].network.slices;
    answer->areas[answer->area_count++].plmn = answer->core.plmn;
    for (uint32_t i = 0; i < plan->cell_count; i++) {
        const struct plmn plmn = plan->cells[i].network.plmn;
        size_t place = 0;
        while (place < answer->area_count && !plmn_equal(answer->areas[place].plmn, plmn)) {
            place++;
        }
        if (place == answer->area_count && plan_node_of(plan, i) == plan_node_of(plan, first)) {
            answer->areas[answer->area_count++].plmn = plmn;
        }
    }
}

static void explain_area(const struct scenario *scenario, uint32_t cell, struct area area,
                         struct text *refusal)
{
    char plmn[PLMN_TEXT_SIZE];
    plmn_format(area.plmn, plmn);
    text_add_format(refusal,
                    "was refused: it serves area %u of PLMN %s, and no cell of the scenario does; "
                    "try --set network.plmn=%s --set cells.%s.area=%u",
                    area.code, plmn, plmn, scenario->cell_names[cell], area.code);
}

static void explain_slice(uint32_t slice, struct text *refusal)
{
    text_add_format(refusal,
                    "was refused: it has none of the network's slices; try --set "
                    "network.slices=%u",
                    slice >> SLICE_SD_BITS);
    if ((slice & SLICE_NO_SD) != SLICE_NO_SD) {
        text_add_format(refusal, "-%06x", slice & SLICE_NO_SD);
    }
}

bool setup_answer(struct station_setup *setup, struct wire *wire, const struct scenario *scenario,
                  const struct ran_message *request, struct text *refusal)
{
    const struct network_plan *plan = &scenario->settings.plan;
    const bool is_update = request->kind == RAN_STATION_UPDATE;
    const enum ran_kind failure = is_update ? RAN_STATION_UPDATE_FAILURE : RAN_SETUP_FAILURE;
    struct station_setup wanted = *setup;
    struct ran_message answer;
    if (!is_update) {
        *setup = (struct station_setup){0};
        wanted.id_bits = request->station.id_bits;
    }
    if (request->area_count > 0) {
        wanted.area_count = request->area_count;
        memcpy(wanted.areas, request->areas, sizeof wanted.areas);
    }
    if (!find_first_cell(&wanted, plan, wire->system)) {
        explain_area(scenario, wire->cell, request->areas[0], refusal);
        wire_send_cause(wire, NO_UE, failure, NULL, REASON_UNKNOWN_PLMN);
        return false;
    }
    wire_begin(&answer, RAN_SETUP_RESPONSE, NULL);
    describe_core(plan, wanted.cell, &answer);
    if (!shares_slice(request, &answer)) {
        explain_slice(request->slices.items[0], refusal);
        wire_send_cause(wire, NO_UE, failure, NULL, REASON_SLICE_NOT_SUPPORTED);
        return false;
    }
    if (is_update) {
        wire_begin(&answer, RAN_STATION_UPDATE_ACKNOWLEDGE, NULL);
    }
    *setup = wanted;
    setup->done = true;
    wire->cell = setup->cell;
    wire_send(wire, NO_UE, &answer);
    return true;
}
