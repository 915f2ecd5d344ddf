#include "core/engine/call_row.h"

#include <stdio.h>
#include <string.h>

#include "core/base/memory.h"

static bool psap_is_outside(const struct world *world, struct ue_instance *instance)
{
    return world->hooks.send_sip || instance_is_outside(instance, (struct address){NODE_PSAP});
}

static bool may_be_located(const struct ue_instance *instance)
{
    bool positioning = instance->outside != NULL;
    for (uint32_t i = 0; i < instance->settings->plan.cell_count; i++) {
        positioning |= instance->settings->calls.cells[i].positioning != POSITIONING_NONE;
    }
    return positioning;
}

#define KEEP(row, text) snprintf((row)->text, sizeof(row)->text, "%s", call->text ? call->text : "")
#define KEPT(row, text) ((row)->text[0] ? (row)->text : NULL)

static void take_row(struct call_row **place, const struct ue_instance *instance,
                     struct call_record *call, uint64_t seq)
{
    if (!*place && may_be_located(instance)) {
        *place = memory_new(1, sizeof **place);
    }
    struct call_row *row = *place;
    if (!row) {
        return;
    }
    if (row->seq == 0) {
        call->position = KEPT(row, position);
        call->position_source = row->call.position_source;
    }
    row->seq = seq;
    row->call = *call;
    KEEP(row, dialled);
    KEEP(row, urn);
    KEEP(row, psap);
}

/* Returns whether it amends a row that has been written. */
static bool take_position(struct call_row **place, struct ue_instance *instance,
                          struct call_record *call)
{
    if (handset_calling(instance_handset(instance))) {
        *place = *place ? *place : memory_new(1, sizeof **place);
        (*place)->seq = 0;
    }
    struct call_row *row = *place;
    if (!row) {
        return false;
    }
    KEEP(row, position);
    row->call.position_source = call->position_source;
    *call = row->call;
    call->part = CALL_AMENDED;
    call->dialled = KEPT(row, dialled);
    call->urn = KEPT(row, urn);
    call->psap = KEPT(row, psap);
    call->position = row->position;
    return row->seq != 0;
}

bool call_row_take(struct call_row **row, const struct world *world, struct ue_instance *instance,
                   struct record *record, uint64_t *seq)
{
    struct call_record *call = &record->call;
    if (call->part == CALL_WHOLE) {
        if (call->attempts > 0) {
            take_row(row, instance, call, *seq);
        }
        return true;
    }
    /* With the answering point out of sight, the row has what the UE sent. */
    const bool from_ue = strcmp(record->node, "ue") == 0;
    if (from_ue != psap_is_outside(world, instance) || !take_position(row, instance, call)) {
        return false;
    }
    *seq = (*row)->seq;
    return true;
}
