/*
 * One rule serves messages, states and timers. A system that has the typed name itself means just
 * that; any other system means the name that stands in the same row of the table.
 */
#include "core/scenario/names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "nas/call/call_network.h"
#include "nas/catalogue.h"
#include "nas/codec/describe.h"
#include "nas/location/lpp_describe.h"
#include "nas/system/events.h"

enum {
    STATE_NAME_SIZE = 80,
    SIP_STATUS_DIGITS = 3
};

struct alias {
    const char *name;
    /* Unless this is MESSAGE_NONE, the alias holds in one system and direction alone. */
    enum message_kind kind;
    enum system system;
    enum direction direction;
};

struct search {
    const char *typed;
    struct nearest *nearest; /* only once nothing has been found */
    struct alias *aliases;
    size_t count;
    size_t capacity;
};

static void add_alias(struct search *search, struct alias alias)
{
    if (alias.name) {
        search->aliases =
            memory_grow(search->aliases, search->count, &search->capacity, sizeof alias);
        search->aliases[search->count++] = alias;
    }
}

static bool is_typed(struct search *search, const char *name)
{
    if (name && search->nearest) {
        nearest_consider(search->nearest, name);
    }
    return name && spelling_same(search->typed, name);
}

/* BIT(system) of each system that gives a kind of message the typed name. */
static uint32_t systems_naming(struct search *search, enum message_kind kind,
                               enum direction direction)
{
    uint32_t systems = 0;
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        systems |= is_typed(search, message_name(system, direction, kind)) ? BIT(system) : 0;
    }
    return systems;
}

static void find_nas_messages(struct search *search)
{
    for (enum message_kind kind = MESSAGE_ATTACH_REQUEST; kind < MESSAGE_KIND_COUNT; kind++) {
        for (enum direction direction = UPLINK; direction <= DOWNLINK; direction++) {
            const bool named = systems_naming(search, kind, direction) != 0;
            for (enum system system = 0; named && system < SYSTEM_COUNT; system++) {
                add_alias(search, (struct alias){message_name(system, direction, kind), kind,
                                                 system, direction});
            }
        }
    }
    if (search->count > 0) {
        return;
    }
    for (size_t i = 0; nas_known_message(i); i++) {
        if (is_typed(search, nas_known_message(i))) {
            add_alias(search, (struct alias){nas_known_message(i)});
        }
    }
}

static void add_row(struct search *search, const char *const names[SYSTEM_COUNT], uint32_t except)
{
    for (size_t system = 0; system < SYSTEM_COUNT; system++) {
        if (!(except & BIT(system))) {
            add_alias(search, (struct alias){names[system]});
        }
    }
}

static bool row_is_typed(struct search *search, const char *const names[SYSTEM_COUNT])
{
    return is_typed(search, names[SYSTEM_GPRS]) || is_typed(search, names[SYSTEM_EPS]) ||
           is_typed(search, names[SYSTEM_5GS]);
}

static void find_messages(struct search *search)
{
    find_nas_messages(search);
    for (enum signal_kind kind = 0; kind < SIGNAL_KIND_COUNT; kind++) {
        const char *const names[] = {event_name(SYSTEM_GPRS, kind), event_name(SYSTEM_EPS, kind),
                                     event_name(SYSTEM_5GS, kind)};
        if (row_is_typed(search, names)) {
            add_row(search, names, 0);
        }
    }
    for (const char *const *name = lpp_names; *name; name++) {
        if (is_typed(search, *name)) {
            add_alias(search, (struct alias){*name});
        }
    }
    const bool bare_status =
        strlen(search->typed) == SIP_STATUS_DIGITS && isdigit((uint8_t)search->typed[0]);
    for (size_t i = 0; call_known_message(i); i++) {
        const char *name = call_known_message(i);
        if (is_typed(search, name) ||
            (bare_status && strncmp(name, search->typed, SIP_STATUS_DIGITS) == 0)) {
            add_alias(search, (struct alias){name});
        }
    }
}

static void find_timers(struct search *search)
{
    for (size_t timer = 0; timer < TIMER_COUNT; timer++) {
        if (row_is_typed(search, timer_rows[timer].name)) {
            add_row(search, timer_rows[timer].name, 0);
        }
    }
}

static const char *without_prefix(const char *state)
{
    static const char *const prefixes[] = {"GMM", "EMM", "5GMM", "PMM", "ECM", "CM"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        const size_t length = strlen(prefixes[i]);
        if (strncasecmp(state, prefixes[i], length) == 0 && state[length] &&
            strchr("-_ ", state[length])) {
            return state + length + 1;
        }
    }
    return state;
}

/* The whole state, its main state or its substate. */
static bool state_is_typed(struct search *search, const char *state)
{
    if (!state) {
        return false;
    }
    const char *typed = without_prefix(search->typed);
    const char *bare = without_prefix(state);
    const char *dot = strchr(bare, '.');
    if (typed != search->typed && bare == state) {
        return false;
    }
    char main_state[STATE_NAME_SIZE] = "";
    if (dot && dot - bare < STATE_NAME_SIZE) {
        memcpy(main_state, bare, (size_t)(dot - bare));
    }
    return is_typed(search, state) || is_typed(search, bare) || spelling_same(typed, bare) ||
           (dot && (is_typed(search, dot + 1) || spelling_same(typed, main_state)));
}

static void find_states(struct search *search)
{
    for (const struct machine *const *machine = all_machines; *machine; machine++) {
        uint32_t named_states = 0;
        uint32_t naming_systems = 0;
        for (size_t state = 0; state < (*machine)->state_count; state++) {
            for (size_t system = 0; system < SYSTEM_COUNT; system++) {
                const char *name = (*machine)->state_names[state][system];
                if (state_is_typed(search, name)) {
                    add_alias(search, (struct alias){name});
                    named_states |= BIT(state);
                    naming_systems |= BIT(system);
                }
            }
        }
        for (size_t state = 0; state < (*machine)->state_count; state++) {
            if (named_states & BIT(state)) {
                add_row(search, (*machine)->state_names[state], naming_systems);
            }
        }
    }
}

bool name_resolve(struct arena *arena, enum record_kind kind, const char *typed, struct name *name,
                  const char **suggestion)
{
    static void (*const finders[])(struct search *) = {[RECORD_MESSAGE] = find_messages,
                                                       [RECORD_TRANSITION] = find_states,
                                                       [RECORD_TIMER] = find_timers};
    struct search search = {.typed = typed};
    struct nearest nearest = {.typed = typed};
    finders[kind](&search);
    if (search.count == 0) {
        search.nearest = &nearest;
        finders[kind](&search);
    }
    *suggestion = nearest.best;
    *name = (struct name){typed,
                          arena_copy(arena, search.aliases, search.count * sizeof *search.aliases),
                          search.count};
    free(search.aliases);
    return search.count > 0;
}

bool name_matches(const struct name *name, const char *actual)
{
    for (size_t i = 0; actual && i < name->alias_count; i++) {
        if (strcmp(name->aliases[i].name, actual) == 0) {
            return true;
        }
    }
    return false;
}

/* 5GS has one request for an attach and an update; its registration type tells them apart. */
static bool is_kind(const struct alias *alias, const struct message_record *message)
{
    if (alias->system != SYSTEM_5GS ||
        (alias->kind != MESSAGE_ATTACH_REQUEST && alias->kind != MESSAGE_UPDATE_REQUEST)) {
        return true;
    }
    struct nas_content content;
    nas_read(SYSTEM_5GS, UPLINK, message->plain, &content);
    return (content.mobility.kind == MESSAGE_UPDATE_REQUEST) ==
           (alias->kind == MESSAGE_UPDATE_REQUEST);
}

bool name_matches_message(const struct name *name, const struct message_record *message)
{
    for (size_t i = 0; i < name->alias_count; i++) {
        const struct alias *alias = &name->aliases[i];
        const bool in_common = alias->kind != MESSAGE_NONE;
        if (in_common &&
            (alias->system != message->system || alias->direction != message->direction)) {
            continue;
        }
        /* A request that SECURITY MODE COMPLETE replays is no second request. */
        const bool may_be_inner = !in_common || alias->kind >= MESSAGE_SESSION_REQUEST;
        if ((strcmp(alias->name, message->name) == 0 && is_kind(alias, message)) ||
            (may_be_inner && message->inner_name &&
             strcmp(alias->name, message->inner_name) == 0)) {
            return true;
        }
    }
    return false;
}

struct message_set name_messages(const struct name *name)
{
    struct message_set set = {0};
    for (size_t i = 0; i < name->alias_count; i++) {
        const struct alias *alias = &name->aliases[i];
        for (const struct message_facts *facts = message_facts_find(alias->name);
             facts && set.count < COUNT_OF(set.items); facts = message_facts_next(facts)) {
            if (alias->kind == MESSAGE_NONE || (facts->table && facts->system == alias->system &&
                                                facts->direction == alias->direction)) {
                set.items[set.count++] = facts;
            }
        }
    }
    return set;
}

bool name_is_request(const struct name *name, bool *session)
{
    for (size_t i = 0; i < name->alias_count; i++) {
        const enum message_kind kind = name->aliases[i].kind;
        *session = kind == MESSAGE_SESSION_REQUEST || kind == MESSAGE_RELEASE_REQUEST;
        if (*session || kind == MESSAGE_ATTACH_REQUEST || kind == MESSAGE_UPDATE_REQUEST ||
            kind == MESSAGE_SERVICE_REQUEST) {
            return true;
        }
    }
    return false;
}

/* The kind of node, with its number in `*number`; NODE_KIND_COUNT for no node. */
static enum node_kind node_of(const char *name, unsigned long *number)
{
    static const struct {
        const char *name;
        enum node_kind kind;
    } nodes[] = {
        {"ue", NODE_UE},
        {"ms", NODE_UE},
        {"sgsn", NODE_SERVING},
        {"mme", NODE_SERVING},
        {"amf", NODE_SERVING},
        {"hss", NODE_HSS},
        {"hlr", NODE_HSS},
        {"udm", NODE_HSS},
        {"ggsn", NODE_GATEWAY},
        {"pgw", NODE_GATEWAY},
        {"smf", NODE_GATEWAY},
        {"pcscf", NODE_PCSCF},
        {"p-cscf", NODE_PCSCF},
        {"msc", NODE_MSC},
        {"epdg", NODE_EPDG},
        {"psap", NODE_PSAP},
        {"gmlc", NODE_GMLC},
        {"esmlc", NODE_LOCATION_SERVER},
        {"e-smlc", NODE_LOCATION_SERVER},
        {"lmf", NODE_LOCATION_SERVER},
        {"slp", NODE_SLP},
        {"e-slp", NODE_SLP},
    };
    const size_t length = strcspn(name, "0123456789");
    char *end = NULL;
    *number = name[length] ? strtoul(name + length, &end, 10) : 1;
    for (size_t i = 0; i < COUNT_OF(nodes) && !(end && *end); i++) {
        if (strlen(nodes[i].name) == length && strncasecmp(name, nodes[i].name, length) == 0 &&
            (!end || nodes[i].kind == NODE_SERVING)) {
            return nodes[i].kind;
        }
    }
    return NODE_KIND_COUNT;
}

bool node_name_matches(const char *typed, const char *actual)
{
    if (strcasecmp(typed, actual) == 0) {
        return true;
    }
    unsigned long actual_number = 0;
    unsigned long typed_number = 0;
    const enum node_kind kind = node_of(actual, &actual_number);
    if (strcasecmp(typed, "network") == 0) {
        return kind != NODE_UE;
    }
    return node_of(typed, &typed_number) == kind && typed_number == actual_number;
}

uint32_t node_name_kinds(const char *typed, unsigned long *number)
{
    const enum node_kind kind = node_of(typed, number);
    return kind == NODE_KIND_COUNT ? ALL_NODES & ~BIT(NODE_UE) : BIT(kind);
}

bool node_name_known(const char *typed)
{
    unsigned long number = 0;
    return strcasecmp(typed, "network") == 0 ||
           (node_of(typed, &number) != NODE_KIND_COUNT && number <= NODE_NUMBER_MAX);
}
