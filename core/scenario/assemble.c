/* The cells of a builder, and what follows from several of its keys together. */
#include <ctype.h>
#include <string.h>

#include "core/scenario/settings.h"
#include "core/scenario/usim_keys.h"
#include "core/scenario/values.h"

enum {
    CELL_NAME_MAX = 32,
    MCC_DIGITS = 3
};

static bool has_cell(const struct builder *builder, const char *name, uint32_t *cell)
{
    for (*cell = 0; *cell < builder->cell_count; ++*cell) {
        if (spelling_same(builder->draft.cell_names[*cell], name)) {
            return true;
        }
    }
    return false;
}

bool builder_find_cell(struct builder *builder, const struct node *at, const char *name,
                       uint32_t *cell)
{
    if (has_cell(builder, name, cell)) {
        return true;
    }
    const char *names[CELLS_MAX + 1] = {0};
    memcpy(names, builder->draft.cell_names, builder->cell_count * sizeof *names);
    struct text choices = {0};
    spelling_add_choices(&choices, names);
    return refuse(builder->reader, at, "unknown cell '%.200s'; name %s, or add it under cells",
                  name, arena_adopt(builder->reader->arena, &choices));
}

bool builder_open_cell(struct builder *builder, const struct node *at, const char *name,
                       uint32_t *cell)
{
    if (builder->layer >= LAYER_COMMAND_LINE || has_cell(builder, name, cell)) {
        return builder_find_cell(builder, at, name, cell);
    }
    if (builder->cell_count == CELLS_MAX) {
        return refuse(builder->reader, at, "too many cells; the limit is %d", CELLS_MAX);
    }
    bool fits = isalnum((uint8_t)name[0]) && strlen(name) <= CELL_NAME_MAX &&
                !spelling_same(name, "none") && !spelling_same(name, "null");
    for (const char *c = name; *c; c++) {
        fits = fits && (isalnum((uint8_t)*c) || strchr(" _-", *c));
    }
    if (!fits) {
        return refuse(builder->reader, at,
                      "a cell cannot be called '%s'; use up to %d letters, digits and hyphens, and "
                      "not the word none",
                      name, CELL_NAME_MAX);
    }
    *cell = builder->cell_count++;
    builder->draft.cell_names[*cell] = arena_text(builder->reader->arena, name);
    builder->sites[*cell] = builder->network;
    builder->sites[*cell].cell.id = *cell + 1;
    return true;
}

/* TS 23.003 4.1 and 19.4.2.3: the last code but one marks an area as deleted. */
static bool check_area(struct builder *builder, uint32_t index, const struct cell *cell)
{
    const uint32_t most = cell->system == SYSTEM_5GS ? 0xffffff : 0xffff;
    if (cell->area <= most && cell->area != most - 1) {
        return true;
    }
    return refuse(builder->reader, builder_given_in_cell(builder, index, "area")->value,
                  "area is %u; in %s it must be from 1 to %u, and %u is reserved", cell->area,
                  system_names[cell->system], most, most - 1);
}

static bool make_cell(struct builder *builder, uint32_t index, struct cell *cell)
{
    const struct site *site = &builder->sites[index];
    *cell = site->cell;
    if (!builder_given_in_cell(builder, index, "system")) {
        cell->system = builder->draft.system;
    }
    for (size_t i = 0; i < site->neighbours.count; i++) {
        const struct node *list = builder_given_in_cell(builder, index, "neighbours")->value;
        uint32_t other = 0;
        if (!builder_find_cell(builder, value_item(list, i), site->neighbours.items[i], &other)) {
            return false;
        }
        if (i + 1 >= COVERAGE_MAX) {
            return refuse(builder->reader, list, "too many neighbours; the limit is %d",
                          COVERAGE_MAX - 1);
        }
        cell->neighbours |= BIT(other);
    }
    return check_area(builder, index, cell);
}

/* Counting upward must not carry into the MNC. */
static bool check_imsi_range(struct builder *builder)
{
    const struct usim_settings *usim = &builder->draft.settings.ue.usim;
    const size_t plmn_digits = MCC_DIGITS + (size_t)usim->mnc_length;
    uint64_t room = 0;
    for (const char *digit = usim->imsi.text + plmn_digits; *digit; digit++) {
        room = room * 10 + (uint64_t)('9' - *digit);
    }
    const struct given *imsi = builder_given(builder, "ue.usim.imsi");
    const bool counts = !(builder->draft.settings.ue.copies & BIT(COPY_IMSI));
    if (imsi && (!usim->imsi.text[plmn_digits] || (counts && builder->draft.ue_count - 1 > room))) {
        return refuse(builder->reader, imsi->value,
                      "the MSIN of %s has no room for %u UEs counting upward; give a longer or a "
                      "lower IMSI",
                      usim->imsi.text, builder->draft.ue_count);
    }
    return true;
}

bool builder_complete_mix(struct builder *builder)
{
    const struct node *last = NULL;
    for (size_t i = 0; i < builder->given_count; i++) {
        if (strncmp(builder->given[i].path, "ue.mix.", strlen("ue.mix.")) == 0) {
            last = builder->given[i].value;
        }
    }
    uint32_t *mix = builder->draft.mix;
    uint32_t sum = 0;
    for (size_t kind = 0; kind < UE_KIND_COUNT; kind++) {
        sum += mix[kind];
    }
    if (last && sum < SHARE_WHOLE && !builder_given(builder, "ue.mix.valid")) {
        mix[KIND_VALID] = SHARE_WHOLE - sum;
        return true;
    }
    return !last || sum == SHARE_WHOLE ||
           refuse(builder->reader, last,
                  "the shares of ue.mix add up to %g%%; they must make 100%%",
                  100.0 * sum / SHARE_WHOLE);
}

bool builder_settings(struct builder *builder, struct settings *settings)
{
    *settings = builder->draft.settings;
    settings->plan.rules = settings->ue.rules;
    settings->plan.timers = settings->ue.timers;
    settings->plan.cell_count = builder->cell_count;
    for (uint32_t i = 0; i < builder->cell_count; i++) {
        if (!make_cell(builder, i, &settings->plan.cells[i])) {
            return false;
        }
        settings->calls.cells[i] = builder->sites[i].calls;
        settings->ue.n1_mode |= settings->plan.cells[i].system == SYSTEM_5GS;
        settings->ue.quirks |= builder->sites[i].ue_quirks;
    }
    settings->ue.system = settings->plan.cells[0].system;
    if (!builder_complete_usim(builder, &settings->ue.usim)) {
        return false;
    }
    settings->home.first_imsi = settings->ue.usim.imsi;
    settings->home.list = settings->ue.usim.list;
    settings->home.keys = settings->ue.usim.keys;
    settings->home.suci_key = settings->ue.usim.suci_key;
    return check_imsi_range(builder);
}
