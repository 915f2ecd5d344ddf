#include "core/coverage/coverage.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/embedded.h"
#include "core/base/json.h"
#include "nas/catalogue.h"
#include "nas/network/regulation.h"
#include "nas/ue/reject_rules.h"

extern const struct embedded_file shipped_tables[];

struct item {
    const char *kind;
    enum node_kind node;
    const char *machine;
    const char *from_state;
    const char *event;
    const char *to_state;
    const char *detail;
    const char *clause;
};

static void add_item(struct text *json, enum system system, struct item item)
{
    const char *const members[][2] = {
        {"kind", item.kind},
        {"system", system_names[system]},
        {"side", item.node == NODE_UE ? "ue" : "network"},
        {"machine", item.machine},
        {"from_state", item.from_state},
        {"event", item.event},
        {"to_state", item.to_state},
        {"detail", item.detail},
        {"clause", item.clause},
    };
    text_add_char(json, json->length > 0 ? ',' : '[');
    for (size_t i = 0; i < COUNT_OF(members); i++) {
        text_add_format(json, "%c\"%s\":", i > 0 ? ',' : '{', members[i][0]);
        json_add_string(json, members[i][1]);
    }
    text_add_char(json, '}');
}

/* A row gives one item for each state that it leaves. Staying put leaves no record, so has none. */
static void add_transitions(struct text *json, enum system system, const struct machine *machine)
{
    for (size_t i = 0; i < machine->row_count; i++) {
        const struct transition *row = &machine->rows[i];
        for (unsigned from = 0; from < machine->state_count; from++) {
            if (from != row->to && machine_row(machine, system, from, row->trigger) == row) {
                add_item(json, system,
                         (struct item){.kind = "transition",
                                       .node = machine->node,
                                       .machine = machine->name[system],
                                       .from_state = machine->state_names[from][system],
                                       .event = machine->trigger_names[row->trigger],
                                       .to_state = machine->state_names[row->to][system],
                                       .clause = row->clause[system]});
            }
        }
    }
}

static void add_reject_rules(struct text *json, enum system system, enum refusal refusal)
{
    for (size_t i = 0; i < reject_rule_count; i++) {
        const struct reject_rule *rule = &reject_rules[i];
        if (reject_rule_find(system, refusal, rule->cause) != rule) {
            continue;
        }
        char event[64];
        snprintf(event, sizeof event, "%s #%d", refusal_rows[refusal].event, rule->cause);
        add_item(json, system,
                 (struct item){.kind = "reject rule",
                               .node = NODE_UE,
                               .machine = ue_mobility_machine.name[system],
                               .event = event,
                               .to_state = ue_mobility_machine.state_names[rule->next][system],
                               .detail = rule->meaning,
                               .clause = refusal_rows[refusal].clause[system]});
    }
}

static const char *annex_column(enum validity validity)
{
    if (validity == VALIDITY_UNKNOWN) {
        return "Y or N";
    }
    return validity == VALID ? "Y" : "N";
}

static void add_annex_rows(struct text *json, enum system system)
{
    for (size_t i = 0; i < regulation_row_count; i++) {
        const struct regulation_row *row = &regulation_rows[i];
        if (row->number == 0) {
            continue;
        }
        char event[16];
        char detail[128];
        snprintf(event, sizeof event, "row %d", row->number);
        snprintf(detail, sizeof detail, "%s: IMSI %s, location %s, service %s",
                 regulation_names[row->regulation], annex_column(row->validity.imsi),
                 annex_column(row->validity.location), annex_column(row->validity.service));
        add_item(json, system,
                 (struct item){.kind = "annex-c row",
                               .node = NODE_SERVING,
                               .event = event,
                               .detail = detail,
                               .clause = row->clause});
    }
}

static void standard_items(sqlite3_context *context, int count, sqlite3_value **arguments)
{
    (void)count;
    (void)arguments;
    struct text json = {0};
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        add_annex_rows(&json, system);
        for (enum refusal refusal = 0; refusal < REFUSAL_COUNT; refusal++) {
            add_reject_rules(&json, system, refusal);
        }
        for (const struct machine *const *machine = all_machines; *machine; machine++) {
            add_transitions(&json, system, *machine);
        }
    }
    text_add_char(&json, ']');
    sqlite3_result_text(context, json.data, (int)json.length, free);
}

/* The cells of one line, as a JSON array. An empty cell is null. Returns the next line. */
static const char *add_cells(struct text *json, const char *line)
{
    struct text cell = {0};
    char before = '[';
    do {
        const size_t length = strcspn(line, "\t\n");
        text_clear(&cell);
        text_add_span(&cell, line, length);
        text_add_char(json, before);
        json_add_string(json, length > 0 ? text_string(&cell) : NULL);
        before = ',';
        line += length;
    } while (*line && *line++ == '\t');
    text_add_char(json, ']');
    text_free(&cell);
    return line;
}

static void shipped_table(sqlite3_context *context, int count, sqlite3_value **arguments)
{
    (void)count;
    const char *name = (const char *)sqlite3_value_text(arguments[0]);
    const struct embedded_file *table = name ? embedded_find(shipped_tables, name) : NULL;
    if (!table) {
        sqlite3_result_error(context, "shipped_table() has no table of that name", -1);
        return;
    }
    struct text json = {0};
    for (const char *line = strchr(table->text, '\n') + 1; *line;) {
        text_add_char(&json, json.length > 0 ? ',' : '[');
        line = add_cells(&json, line);
    }
    text_add(&json, json.length > 0 ? "]" : "[]");
    sqlite3_result_text(context, json.data, (int)json.length, free);
}

void coverage_register(sqlite3 *db)
{
    /* Should this fail, a query that needs the function says that there is none. */
    sqlite3_create_function(db, "shipped_table", 1, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL,
                            shipped_table, NULL, NULL);
    sqlite3_create_function(db, "standard_items", 0, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL,
                            standard_items, NULL, NULL);
}
