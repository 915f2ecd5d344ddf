#include "core/coverage/diagrams.h"

#include <string.h>

#include "nas/catalogue.h"
#include "nas/ue/reject_rules.h"

/* A machine in one system's names. A set of states is a mask of BIT(state). */
struct drawing {
    struct text *page;
    const struct machine *machine;
    enum system system;
};

static const char *state_name(const struct drawing *drawing, unsigned state)
{
    return drawing->machine->state_names[state][drawing->system];
}

/* The length of the part before the dot. */
static int main_length(const char *name)
{
    return (int)strcspn(name, ".");
}

/* The substates of the main state that `state` belongs to; none if it is no substate. */
static uint32_t family_of(const struct drawing *drawing, unsigned state)
{
    const char *name = state_name(drawing, state);
    const size_t length = (size_t)main_length(name);
    uint32_t family = 0;
    for (unsigned other = 0; name[length] && other < drawing->machine->state_count; other++) {
        if (strncmp(name, state_name(drawing, other), length + 1) == 0) {
            family |= BIT(other);
        }
    }
    return family;
}

/* The first state that is drawn in the same box: it has the same main state. */
static unsigned box_of(const struct drawing *drawing, unsigned state)
{
    const uint32_t family = family_of(drawing, state);
    unsigned first = 0;
    while (!(family & BIT(first)) &&
           strcmp(state_name(drawing, first), state_name(drawing, state)) != 0) {
        first++;
    }
    return first;
}

static bool leaves_box(const struct drawing *drawing, const struct transition *row, unsigned box)
{
    for (unsigned state = 0; state < drawing->machine->state_count; state++) {
        if ((row->from & BIT(state)) && box_of(drawing, state) == box) {
            return row->clause[drawing->system] != NULL;
        }
    }
    return false;
}

/* One arrow, labelled with every event that leads from the one box to the other. */
static void add_arrow(const struct drawing *drawing, unsigned from, unsigned to)
{
    const struct machine *machine = drawing->machine;
    bool started = false;
    for (size_t i = 0; i < machine->row_count; i++) {
        const struct transition *row = &machine->rows[i];
        if (box_of(drawing, row->to) != to || !leaves_box(drawing, row, from)) {
            continue;
        }
        if (started) {
            text_add(drawing->page, ",<br>");
        } else {
            text_add_format(drawing->page, "    s%u --> s%u: ", from, to);
        }
        text_add(drawing->page, machine->trigger_names[row->trigger]);
        started = true;
    }
    text_add(drawing->page, started ? "\n" : "");
}

static void add_diagram(const struct drawing *drawing)
{
    const size_t count = drawing->machine->state_count;
    text_add(drawing->page, "```mermaid\nstateDiagram-v2\n");
    for (unsigned state = 0; state < count; state++) {
        const char *name = state_name(drawing, state);
        if (box_of(drawing, state) == state) {
            text_add_format(drawing->page, "    state \"%.*s\" as s%u\n", main_length(name), name,
                            state);
        }
    }
    text_add(drawing->page, "    [*] --> s0\n");
    for (unsigned from = 0; from < count; from++) {
        for (unsigned to = 0; to < count; to++) {
            if (from != to) {
                add_arrow(drawing, from, to);
            }
        }
    }
    text_add(drawing->page, "```\n\n");
}

/* Shortens a set that has all, or all but one, of several substates of one main state. */
static void add_state_set(const struct drawing *drawing, uint32_t states)
{
    const char *separator = "";
    for (unsigned state = 0; state < drawing->machine->state_count; state++) {
        if (!(states & BIT(state))) {
            continue;
        }
        const char *name = state_name(drawing, state);
        const uint32_t family = family_of(drawing, state);
        const uint32_t missing = family & ~states;
        text_add(drawing->page, separator);
        separator = "<br>";
        if (!family || __builtin_popcount(missing) > 1) {
            text_add(drawing->page, name);
            continue;
        }
        text_add_format(drawing->page, "any %.*s", main_length(name), name);
        if (missing) {
            const char *exception = state_name(drawing, (unsigned)__builtin_ctz(missing));
            text_add_format(drawing->page, " but %s", exception + main_length(exception));
        }
        states &= ~family;
    }
}

/* Ends a table row with one cell a system. */
static void add_cells(struct text *page, const char *const cells[SYSTEM_COUNT])
{
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        text_add_format(page, "| %s ", cells[system] ? cells[system] : "-");
    }
    text_add(page, "|\n");
}

static void add_harmless(const struct drawing *drawing)
{
    const struct machine *machine = drawing->machine;
    if (machine->harmless_count > 0) {
        text_add(drawing->page, "\n| In | Event that changes nothing | Why |\n|---|---|---|\n");
    }
    for (size_t i = 0; i < machine->harmless_count; i++) {
        const struct harmless_trigger *row = &machine->harmless[i];
        text_add(drawing->page, "| ");
        add_state_set(drawing, row->in);
        text_add_format(drawing->page, " | %s | %s |\n", machine->trigger_names[row->trigger],
                        row->reason);
    }
}

static void add_machine(const struct drawing *drawing)
{
    const struct machine *machine = drawing->machine;
    struct text *page = drawing->page;
    text_add_format(page, "\n## %s: %s, %s, %s\n\n", machine->node == NODE_UE ? "UE" : "Network",
                    machine->name[SYSTEM_GPRS], machine->name[SYSTEM_EPS],
                    machine->name[SYSTEM_5GS]);
    add_diagram(drawing);
    text_add(page, "| GPRS | EPS | 5GS |\n|---|---|---|\n");
    for (size_t state = 0; state < machine->state_count; state++) {
        const char *names[SYSTEM_COUNT];
        for (enum system system = 0; system < SYSTEM_COUNT; system++) {
            names[system] = machine->never_entered[system] & BIT(state)
                                ? NULL
                                : machine->state_names[state][system];
        }
        add_cells(page, names);
    }
    text_add(page, "\n| From | Event | To | GPRS | EPS | 5GS |\n|---|---|---|---|---|---|\n");
    for (size_t i = 0; i < machine->row_count; i++) {
        const struct transition *row = &machine->rows[i];
        text_add(page, "| ");
        add_state_set(drawing, row->from);
        text_add_format(page, " | %s | %s ", machine->trigger_names[row->trigger],
                        state_name(drawing, row->to));
        add_cells(page, row->clause);
    }
    add_harmless(drawing);
}

static void add_reject_rule(const struct drawing *drawing, const struct reject_rule *rule)
{
    text_add_format(drawing->page, "| #%d %s ", rule->cause, rule->meaning);
    const char *separator = "| ";
    for (enum refusal refusal = 0; refusal < REFUSAL_COUNT; refusal++) {
        if (rule->refusals & BIT(refusal)) {
            text_add_format(drawing->page, "%s%s", separator, refusal_rows[refusal].event);
            separator = "<br>";
        }
    }
    text_add_format(drawing->page, " | %s ", state_name(drawing, rule->next));
    const char *applies[SYSTEM_COUNT];
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        applies[system] = rule->systems & BIT(system) ? "yes" : NULL;
    }
    add_cells(drawing->page, applies);
}

static void add_reject_rules(const struct drawing *drawing)
{
    text_add(drawing->page,
             "\n## UE: reject causes\n\n"
             "These transitions are not drawn above. Their event in a trace ends with the cause, "
             "as in\n`attach rejected #12`. A cause with no row is an abnormal case.\n\n"
             "| Event | GPRS | EPS | 5GS |\n|---|---|---|---|\n");
    for (enum refusal refusal = 0; refusal < REFUSAL_COUNT; refusal++) {
        text_add_format(drawing->page, "| %s ", refusal_rows[refusal].event);
        add_cells(drawing->page, refusal_rows[refusal].clause);
    }
    text_add(drawing->page,
             "\n| Cause | Events | To | GPRS | EPS | 5GS |\n|---|---|---|---|---|---|\n");
    for (size_t i = 0; i < reject_rule_count; i++) {
        add_reject_rule(drawing, &reject_rules[i]);
    }
}

void diagrams_add_page(struct text *page, enum system system)
{
    text_add_format(page,
                    "# State machines\n\n"
                    "`emsim states --system %s` writes this page from the tables that drive the "
                    "machines.\nEach machine has a diagram of its main states, the names of its "
                    "states in each system, and\nevery transition with its substates and clauses. "
                    "`emsim query coverage` tells which of them\na trace exercised. An event that "
                    "a state's tables do not list is a bug in emsim, and "
                    "fails\nthe run.\n",
                    system_names[system]);
    for (const struct machine *const *machine = all_machines; *machine; machine++) {
        add_machine(&(struct drawing){page, *machine, system});
    }
    add_reject_rules(&(struct drawing){page, &ue_mobility_machine, system});
}
