/*
 * Puts a position into the row of its call. The UE writes that row when the call is answered, and
 * the position may reach the answering point before that or after.
 */
#ifndef CORE_ENGINE_CALL_ROW_H
#define CORE_ENGINE_CALL_ROW_H

#include "core/engine/world.h"

/* It has no pointer into itself, so it can be copied. */
struct call_row {
    uint64_t seq; /* of the row; 0: it is still to be written */
    struct call_record call;
    char dialled[DIALLED_SIZE];
    char urn[URN_SIZE];
    char psap[PSAP_NAME_SIZE];
    char position[POSITION_TEXT_SIZE];
};

/*
 * Takes any RECORD_CALL, and makes it the row to store: under `*seq`, which is changed for a row
 * that is amended. False if there is none. `*row` is allocated when it is first needed.
 */
bool call_row_take(struct call_row **row, const struct world *world, struct ue_instance *instance,
                   struct record *record, uint64_t *seq);

#endif
