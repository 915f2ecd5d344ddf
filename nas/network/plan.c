#include "nas/network/plan.h"

#include <stdio.h>

#include "nas/system/causes.h"

const char *const network_quirk_names[] = {"null-integrity-for-all",
                                           "keep-context-after-abort",
                                           "emergency-as-normal",
                                           "wrong-imei-cause",
                                           "admit-everyone",
                                           "allow-ordinary-session",
                                           "allow-second-emergency-session",
                                           "accept-fallback-only",
                                           "detach-in-emergency",
                                           "refuse-emergency-session",
                                           "congestion-for-all",
                                           "drop-session-silently",
                                           "accept-wrong-res",
                                           "accept-unprotected",
                                           NULL};
const char *const repeated_imei_names[] = {"replace", "keep", NULL};
const char *const emergency_authentication_names[] = {"with-imsi", "ask-imsi", "skip", NULL};

/* clang-format off */
#define PCSCF_IPV6(high, low) {{0x20, 0x01, 0x0d, 0xb8, 0, 1, [14] = (high), (low)}}
/* clang-format on */

/*
 * The P-CSCFs are 192.0.2.10 and 192.0.2.112, or 2001:db8:1::10 and 2001:db8:1::112, from the
 * ranges for documentation (RFC 5737, RFC 3849).
 */
const struct network_settings default_network_settings = {
    .plmn = {1, 1, 2},
    .regulation = REGULATION_ALL_EMCALLS,
    .sessions = {[SESSION_ORDINARY] = {"internet", 9, 9, 0xc000020a, PCSCF_IPV6(0x00, 0x10),
                                       PDN_IPV4},
                 [SESSION_EMERGENCY] = {"sos", 5, 1, 0xc0000270, PCSCF_IPV6(0x01, 0x12), PDN_IPV4}},
    .max_sessions = SESSIONS_MAX - 1,
    .integrity = 2,
    .ciphering = 2,
    .features = {.emergency = true, .ims_voice = true},
    .slices = {1, {SLICE_EMBB}},
    .area_cause = CAUSE_AREA_NOT_ALLOWED,
    .backoff_ms = 15 * MINUTE,
};

uint32_t plan_first_cell_of(const struct network_plan *plan, enum system system)
{
    uint32_t cell = 0;
    while (cell < plan->cell_count && plan->cells[cell].system != system) {
        cell++;
    }
    return cell;
}

uint32_t plan_node_of(const struct network_plan *plan, uint32_t cell)
{
    uint32_t first = 0;
    while (plan->cells[first].system != plan->cells[cell].system ||
           plan->cells[first].node != plan->cells[cell].node) {
        first++;
    }
    return first;
}

void plan_node_name(const struct cell *cell, char name[NODE_NAME_SIZE])
{
    static const char *const names[SYSTEM_COUNT] = {"sgsn", "mme", "amf"};
    if (cell->node == 1) {
        snprintf(name, NODE_NAME_SIZE, "%s", names[cell->system]);
    } else {
        snprintf(name, NODE_NAME_SIZE, "%s%d", names[cell->system], cell->node);
    }
}

const char *gateway_name(enum system system)
{
    static const char *const names[SYSTEM_COUNT] = {"ggsn", "pgw", "smf"};
    return names[system];
}

struct area cell_area(const struct cell *cell)
{
    /* A routing area belongs to one SGSN, so its code can be the node's number. */
    return (struct area){.plmn = cell->network.plmn,
                         .code = cell->area,
                         .routing_code = cell->system == SYSTEM_GPRS ? cell->node : 0};
}

bool cell_serves_emergency(const struct cell *cell)
{
    return cell->network.features.emergency && cell->network.sessions[SESSION_EMERGENCY].apn[0];
}

struct cell_info plan_broadcast(const struct network_plan *plan, uint32_t index)
{
    const struct cell *cell = &plan->cells[index];
    return (struct cell_info){
        .index = index,
        .system = cell->system,
        .area = cell_area(cell),
        .id = cell->id,
        .emergency_support =
            cell_serves_emergency(cell) && regulation_serves_limited(cell->network.regulation),
        .access_barred = cell->network.access_barred || cell->network.emergency_barred,
        .emergency_barred = cell->network.emergency_barred,
        .cs = cell->network.cs,
    };
}

bool plan_fallback_cell(const struct network_plan *plan, uint32_t cell, uint32_t *target)
{
    const struct cell *from = &plan->cells[cell];
    if (from->system != SYSTEM_5GS || !from->network.features.emergency_fallback) {
        return false;
    }
    const uint32_t choices[] = {from->neighbours, UINT32_MAX};
    for (size_t choice = 0; choice < COUNT_OF(choices); choice++) {
        for (*target = 0; *target < plan->cell_count; ++*target) {
            if ((choices[choice] & BIT(*target)) && plan->cells[*target].system == SYSTEM_EPS) {
                return true;
            }
        }
    }
    return false;
}

bool plan_cs_cell(const struct network_plan *plan, uint32_t cell, uint32_t *target)
{
    for (*target = 0; *target < plan->cell_count; ++*target) {
        const struct cell *other = &plan->cells[*target];
        if ((plan->cells[cell].neighbours & BIT(*target)) && other->system == SYSTEM_GPRS &&
            other->network.cs) {
            return true;
        }
    }
    return false;
}

bool plan_interworks(const struct network_plan *plan, uint32_t cell, uint32_t other)
{
    const struct cell *a = &plan->cells[cell];
    const struct cell *b = &plan->cells[other];
    return (a->system == SYSTEM_5GS) == (b->system == SYSTEM_5GS) ||
           !(a->network.features.without_n26 || b->network.features.without_n26);
}

struct coverage plan_coverage(const struct network_plan *plan, uint32_t cell)
{
    struct coverage coverage = {.count = 1, .cells = {plan_broadcast(plan, cell)}};
    uint32_t others = plan->cells[cell].neighbours & ~BIT(cell);
    uint32_t fallback = 0;
    if (plan_fallback_cell(plan, cell, &fallback)) {
        coverage.cells[coverage.count++] = plan_broadcast(plan, fallback);
        others &= ~BIT(fallback);
    }
    for (uint32_t i = 0; i < plan->cell_count && coverage.count < COVERAGE_MAX; i++) {
        if (others & BIT(i)) {
            coverage.cells[coverage.count++] = plan_broadcast(plan, i);
        }
    }
    return coverage;
}
