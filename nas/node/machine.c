#include "nas/node/machine.h"

const struct transition *machine_row(const struct machine *machine, enum system system,
                                     unsigned state, unsigned trigger)
{
    if (machine->never_entered[system] & BIT(state)) {
        return NULL;
    }
    for (size_t i = 0; i < machine->row_count; i++) {
        const struct transition *row = &machine->rows[i];
        if (row->trigger == trigger && (row->from & BIT(state)) && row->clause[system]) {
            return row;
        }
    }
    return NULL;
}

static bool harmless(const struct machine *machine, unsigned state, unsigned trigger)
{
    for (size_t i = 0; i < machine->harmless_count; i++) {
        if (machine->harmless[i].trigger == trigger && (machine->harmless[i].in & BIT(state))) {
            return true;
        }
    }
    return false;
}

unsigned machine_fire(const struct machine *machine, enum system system, unsigned state,
                      unsigned trigger, struct outbox *out)
{
    const struct transition *row = machine_row(machine, system, state, trigger);
    if (!row) {
        if (!out->bug && !harmless(machine, state, trigger)) {
            out->bug =
                outbox_format(out, "the %s's %s machine has no transition from %s on \"%s\"",
                              machine->node == NODE_UE ? "UE" : "network", machine->name[system],
                              machine->state_names[state][system], machine->trigger_names[trigger]);
        }
        return state;
    }
    machine_record(machine, system, state, row->to, machine->trigger_names[trigger],
                   row->clause[system], out);
    return row->to;
}

void machine_record(const struct machine *machine, enum system system, unsigned from, unsigned to,
                    const char *trigger, const char *clause, struct outbox *out)
{
    if (from != to && outbox_wants(out, RECORD_TRANSITION)) {
        outbox_record(out,
                      &(struct record){
                          .kind = RECORD_TRANSITION,
                          .transition = {machine->name[system], machine->state_names[from][system],
                                         machine->state_names[to][system], trigger, clause}});
    }
}
