/* Gives dotted keys their values, layer upon layer, and makes the settings of them. */
#ifndef CORE_SCENARIO_SETTINGS_H
#define CORE_SCENARIO_SETTINGS_H

#include "core/scenario/params.h"

/* A later layer overrides an earlier one. Within a layer, a key may come once. */
enum layer {
    LAYER_FILE,
    LAYER_RUN, /* the matrix and the case */
    LAYER_COMMAND_LINE,
    LAYER_STEP /* and one more for each further `set` */
};

struct builder {
    struct reader *reader;
    struct params *params; /* takes what is given in the two middle layers */
    unsigned layer;

    struct scenario draft; /* takes the values; the scenario gets a copy before the steps */
    struct site network;   /* what a new cell inherits */
    struct site sites[CELLS_MAX];
    uint32_t cell_count;

    struct given {
        const char *path; /* in its right spelling */
        const struct key *key;
        uint32_t cell; /* or NO_CELL */
        const struct node *value;
        unsigned layer;
    } * given;
    size_t given_count;
    size_t given_capacity;
};

NEVER_NULL struct builder *builder_new(struct reader *reader, struct params *params);
void builder_free(struct builder *builder);

/* Whether a name is a dotted key, or a group of them such as `network`, and so no variable. */
bool settings_is_key(const char *name);

/* Considers every key: by its dotted name, and by its last name alone. */
void settings_suggest(struct arena *arena, struct nearest *nearest);

/* `name` is dotted. A mapping gives each key in it. */
bool builder_give(struct builder *builder, const struct node *name, const struct node *value);

/* The entry of a key in its right spelling, or NULL if it has its default. */
const struct given *builder_given(const struct builder *builder, const char *path);

const struct given *builder_given_in_cell(const struct builder *builder, uint32_t cell,
                                          const char *name);

/* A cell's place in the plan. `at` is for the message. */
bool builder_find_cell(struct builder *builder, const struct node *at, const char *name,
                       uint32_t *cell);

/* Likewise, but the file, its matrix and its cases may add a cell. */
bool builder_open_cell(struct builder *builder, const struct node *at, const char *name,
                       uint32_t *cell);

/* Checks the values against each other, and makes the settings that follow from them. */
bool builder_settings(struct builder *builder, struct settings *settings);

/* Gives the valid UEs the rest, unless they have a share of their own. */
bool builder_complete_mix(struct builder *builder);

/* BIT(enum system) of the cells. */
uint32_t builder_systems(const struct builder *builder);

#endif
