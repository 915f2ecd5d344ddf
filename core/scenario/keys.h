/* Keys as table rows. The same rows drive reading, suggestions and the JSON Schema. */
#ifndef CORE_SCENARIO_KEYS_H
#define CORE_SCENARIO_KEYS_H

#include "core/scenario/scenario.h"
#include "core/scenario/tree.h"

struct key;

struct value_type {
    /* `place` is the member that the row names. It may hold an earlier value, to be replaced. */
    bool (*read)(struct reader *reader, const struct key *key, const struct node *value,
                 void *place);
    const char *schema; /* members of a JSON Schema object; NULL: made from `choices` */
    /* Adds what was read, as JSON, in its one right spelling. NULL: it is shown as typed. */
    void (*show)(struct text *json, const struct key *key, const void *place);
};

/* A table of them ends with a NULL name. */
struct key {
    const char *name; /* dotted */
    size_t offset;
    size_t size;
    const struct value_type *type;
    const char *help;
    const char *const *choices;
    uint64_t least;
    uint64_t most;
    bool fixed; /* a `set` step cannot change it */
};

/* The settings in force in one cell. */
struct site {
    struct cell cell;
    struct call_network_settings calls;
    uint32_t ue_quirks; /* those named among the network's */
    struct word_list neighbours;
};

#define MEMBER_OF(type, member) offsetof(type, member), sizeof(((type *)0)->member)
#define IN_SCENARIO(member) MEMBER_OF(struct scenario, member)
#define IN_SITE(member) MEMBER_OF(struct site, member)
#define WHOLE(type) 0, sizeof(type)

/* In a struct scenario, named from the top of the file: "ue.usim.imsi". */
extern const struct key scenario_keys[];
extern const struct key call_keys[];

/* In a struct site, named from `network` or from a cell: "regulation". */
extern const struct key network_keys[];
extern const struct key call_network_keys[];

/* In a struct site, for a cell alone. */
extern const struct key cell_keys[];

/* The row of a table that is spelt so, or NULL. */
const struct key *key_find(const struct key *table, const char *name);

/* `base` is the struct that the row is a member of. */
bool key_read(struct reader *reader, const struct key *key, const struct node *value, void *base);

#endif
