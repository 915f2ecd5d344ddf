#include "nas/network/temporary_identity.h"

enum {
    MME_GROUP = 0x8001, /* the top bit tells it from a LAC (TS 23.003 2.8.2.2.2) */
    AMF_GROUP = 0xca00,
    SERIAL_BITS = 22,
    SERIAL_MASK = (1 << SERIAL_BITS) - 1
};

bool node_knows_temporary(const struct context *context, const struct identity *identity)
{
    const uint32_t tmsi = identity->temporary.tmsi;
    return identity->type == IDENTITY_TEMPORARY && tmsi != 0 &&
           (tmsi == context->temporary.tmsi || tmsi == context->previous_tmsi);
}

void node_note_tmsi_used(struct context *context, uint32_t tmsi)
{
    if (tmsi == context->temporary.tmsi) {
        context->previous_tmsi = 0;
    }
}

/*
 * Bits 23 to 16 hold the node's number, as the NRI does, so the TMSI is the same after mapping to
 * another system. The other 22 bits scramble a count, one to one.
 */
static uint32_t next_tmsi(struct node_turn *turn)
{
    struct node_counters *counters = &turn->node->counters;
    const uint32_t count = counters->identities_given++ & SERIAL_MASK;
    const uint32_t turned = count << (SERIAL_BITS - 2) | count >> 2;
    const uint32_t salt = (uint32_t)(counters->salt >> 16 * turn->system);
    const uint32_t serial = (turned * UINT32_C(0x9e3779b1) + salt) & SERIAL_MASK;
    return 0xc0000000 | serial >> 16 << 24 | (uint32_t)turn->cell->node << 16 | (serial & 0xffff);
}

struct temporary_id node_identity(const struct cell *cell)
{
    static const uint16_t groups[SYSTEM_COUNT] = {0, MME_GROUP, AMF_GROUP};
    return (struct temporary_id){.plmn = cell->network.plmn,
                                 .group = cell->system == SYSTEM_GPRS ? (uint16_t)cell->area
                                                                      : groups[cell->system],
                                 .code = cell->node};
}

void node_assign_temporary(struct node_turn *turn)
{
    struct context *context = turn->context;
    uint32_t tmsi = next_tmsi(turn);
    for (uint32_t tries = 0; tries < SERIAL_MASK && registry_find_tmsi(turn->node, tmsi, 0);
         tries++) {
        tmsi = next_tmsi(turn);
    }
    if (!context->previous_tmsi) {
        context->previous_tmsi = context->temporary.tmsi;
    }
    context->temporary = node_identity(turn->cell);
    context->temporary.tmsi = tmsi;
}

bool node_find_origin(const struct node_turn *turn, const struct mobility_content *request,
                      uint32_t *cell)
{
    const struct temporary_id *id = &request->identity.temporary;
    enum system system = turn->system;
    if (system == SYSTEM_EPS) {
        system = request->mapped ? SYSTEM_GPRS : id->group == AMF_GROUP ? SYSTEM_5GS : SYSTEM_EPS;
    } else if (request->mapped || (system == SYSTEM_5GS && id->group == MME_GROUP)) {
        system = SYSTEM_EPS;
    }
    const uint32_t node = id->tmsi >> 16 & 0xff;
    if (request->identity.type != IDENTITY_TEMPORARY ||
        (system == turn->system && node == turn->cell->node)) {
        return false;
    }
    for (*cell = 0; *cell < turn->plan->cell_count; ++*cell) {
        if (turn->plan->cells[*cell].system == system && turn->plan->cells[*cell].node == node) {
            return plan_interworks(turn->plan, turn->context->cell, *cell);
        }
    }
    return false;
}
