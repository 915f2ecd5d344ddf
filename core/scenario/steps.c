#include "core/scenario/steps.h"

#include <stdlib.h>
#include <string.h>

#include "core/scenario/alteration.h"
#include "core/scenario/expectation.h"
#include "core/scenario/possible.h"
#include "core/scenario/values.h"

struct step_list {
    struct step *items;
    size_t count;
    size_t capacity;
    uint32_t ue; /* of the last for_ue */
    struct {
        uint32_t ue;
        uint32_t line;
    } own_settings; /* the `set` that first gave one UE settings of its own; else 0 */
};

static bool refuse_argument(struct reader *reader, const struct step_form *form,
                            const struct node *name)
{
    struct nearest nearest = {.typed = name->text};
    struct text choices = {0};
    text_add_format(&choices, "%s takes ", form->name);
    for (const struct key *key = form->arguments; key->name; key++) {
        nearest_consider(&nearest, key->name);
        text_add_format(&choices, "%s%s", key->name, key[1].name ? ", " : "");
    }
    return refuse_unknown(reader, name, "key", name->text, nearest.best,
                          arena_adopt(reader->arena, &choices));
}

static bool read_arguments(struct reader *reader, const struct step_form *form,
                           const struct node *value, struct step *step)
{
    const struct key *keys = form->arguments;
    if (form->required == 0 && tree_is_null(value)) {
        return true;
    }
    const bool lone =
        value->shape != SHAPE_MAP || (!keys[1].name && strcmp(keys->name, form->name) == 0);
    for (size_t i = 0; !lone && i < value->count; i++) {
        const struct member *member = &value->members[i];
        const struct key *key = key_find(keys, member->key->text);
        if (!key) {
            return refuse_argument(reader, form, member->key);
        }
        if (!key_read(reader, key, member->value, step)) {
            return false;
        }
    }
    for (size_t i = lone ? 1 : 0; i < form->required; i++) {
        if (!tree_find(value, keys[i].name)) {
            return refuse(reader, value, "%s lacks '%s'; write {%s: ...%s%s%s}", form->name,
                          keys[i].name, keys[0].name, form->required > 1 ? ", " : "",
                          form->required > 1 ? keys[1].name : "",
                          form->required > 1 ? ": ..." : "");
        }
    }
    return !lone || key_read(reader, keys, value, step);
}

static bool read_move(struct builder *builder, const struct node *value, uint32_t *cell)
{
    *cell = NO_CELL;
    return read_scalar(builder->reader, "move_to", value) &&
           (value_is_none(value) || builder_find_cell(builder, value, value->text, cell));
}

static bool read_ue(struct builder *builder, const struct node *value, uint32_t *ue)
{
    const uint32_t count = builder->draft.ue_count;
    uint64_t number = 0;
    if (!read_scalar(builder->reader, "for_ue", value)) {
        return false;
    }
    if (!spelling_same(value->text, "all") &&
        !(parse_number(value->text, &number) && number >= 1 && number <= count)) {
        struct text wanted = {0};
        text_add_format(&wanted, "all, or a number from 1 to ue.count, which is %u", count);
        return refuse_value(builder->reader, "for_ue", value,
                            arena_adopt(builder->reader->arena, &wanted));
    }
    *ue = (uint32_t)number;
    return true;
}

static bool read_change(struct builder *builder, const struct node *value, struct change *change)
{
    static const char *const parts[] = {[PART_IMSI] = "subscriber.imsi",
                                        [PART_LOCATION] = "subscriber.location",
                                        [PART_SERVICE] = "subscriber.service"};
    if (value->shape != SHAPE_MAP) {
        return refuse_value(builder->reader, "set", value, "such as {network.regulation: normal}");
    }
    if (++builder->layer >= LAYER_STEP + SCENARIO_SETS_MAX) {
        return refuse(builder->reader, value, "too many set steps; the limit is %d",
                      SCENARIO_SETS_MAX);
    }
    for (size_t i = 0; i < value->count; i++) {
        if (!builder_give(builder, value->members[i].key, value->members[i].value)) {
            return false;
        }
    }
    for (size_t part = 0; part < COUNT_OF(parts); part++) {
        const struct given *given = builder_given(builder, parts[part]);
        change->provisioned |= given && given->layer == builder->layer ? BIT(part) : 0;
    }
    struct settings *settings = arena_take(builder->reader->arena, 1, sizeof *settings);
    change->settings = settings;
    return builder_settings(builder, settings);
}

static bool read_value(struct builder *builder, const struct step_form *form,
                       const struct node *value, struct step *step)
{
    struct reader *reader = builder->reader;
    switch (step->kind) {
    case STEP_MOVE:
        return read_move(builder, value, &step->cell);
    case STEP_FOR_UE:
        return read_ue(builder, value, &step->ue);
    case STEP_SET:
        return read_change(builder, value, &step->change);
    case STEP_EXPECT:
    case STEP_EXPECT_NO:
        return expectation_read(reader, value, step->kind == STEP_EXPECT_NO, &step->expectation);
    default:
        if (form->arguments) {
            return read_arguments(reader, form, value, step) &&
                   alteration_check(builder, value, step);
        }
        return tree_is_null(value) || (value->shape == SHAPE_MAP && value->count == 0) ||
               refuse(reader, value, "%s takes no value; write it alone", form->name);
    }
}

static bool refuse_step(struct reader *reader, const struct node *name)
{
    struct nearest nearest = {.typed = name->text};
    for (const struct step_form *form = step_forms; form->name; form++) {
        const size_t length = strlen(form->name);
        if (form->required > 0 && strncmp(name->text, form->name, length) == 0 &&
            name->text[length] == ' ') {
            return refuse(reader, name, "a colon is missing; write '%s:%.200s'", form->name,
                          name->text + length);
        }
        nearest_consider(&nearest, form->name);
    }
    return refuse_unknown(reader, name, "step", name->text, nearest.best,
                          "write one such as power_on, dial, wait or expect");
}

/* Finds a step's form, and the value that it is given. NULL after an error. */
static const struct step_form *read_form(struct reader *reader, const struct node *node,
                                         const struct node **value)
{
    if (node->shape == SHAPE_MAP && node->count > 1) {
        refuse(reader, node->members[1].key,
               "a step has one key; begin '%s' with a dash, or put it inside '%s'",
               node->members[1].key->text, node->members[0].key->text);
        return NULL;
    }
    const struct node *name = node->count == 1 ? node->members[0].key : node;
    *value =
        node->count == 1 ? node->members[0].value : tree_scalar(reader->arena, node->origin, "");
    if (!name->text[0]) {
        refuse(reader, node, "an empty step; write one such as power_on, or remove it");
        return NULL;
    }
    for (const struct step_form *form = step_forms; form->name; form++) {
        if (spelling_same(form->name, name->text)) {
            return form;
        }
    }
    refuse_step(reader, name);
    return NULL;
}

/* A `set` brings with it what earlier ones have set, so those must have been for its UEs too. */
static bool check_change(const struct builder *builder, const struct node *at,
                         const struct step *step, struct step_list *steps)
{
    if (steps->own_settings.ue && step->ue != steps->own_settings.ue) {
        return refuse(builder->reader, at,
                      "line %u gives UE %u settings of its own, and after that only it can take a "
                      "set; move this step before that one",
                      steps->own_settings.line, steps->own_settings.ue);
    }
    int keys = 0;
    for (size_t i = 0; i < builder->given_count; i++) {
        keys += builder->given[i].layer == builder->layer;
    }
    if (!steps->own_settings.ue && keys > __builtin_popcount(step->change.provisioned)) {
        steps->own_settings.ue = step->ue;
        steps->own_settings.line = step->line;
    }
    return true;
}

static bool add_step(struct builder *builder, const struct step_form *form, const struct node *at,
                     const struct node *value, struct step_list *steps)
{
    if (steps->count == SCENARIO_STEPS_MAX) {
        return refuse(builder->reader, at, "too many steps; the limit is %d", SCENARIO_STEPS_MAX);
    }
    steps->items = memory_grow(steps->items, steps->count, &steps->capacity, sizeof *steps->items);
    struct step *step = &steps->items[steps->count++];
    *step = form->start;
    step->ue = steps->ue;
    step->line = at->origin.line;
    step->column = at->origin.column;
    struct text text = {0};
    text_add(&text, form->name);
    if (!tree_is_null(value) || form->required > 0) {
        text_add(&text, ": ");
        tree_add_yaml(&text, value);
    }
    step->text = arena_adopt(builder->reader->arena, &text);
    if (!read_value(builder, form, value, step)) {
        return false;
    }
    steps->ue = step->ue;
    return step->kind == STEP_SET ? check_change(builder, at, step, steps)
                                  : step_is_possible(builder, step);
}

/* Any item may give the `for` of the whole list, also one that says nothing else. */
static bool add_window(struct builder *builder, const struct step_form *form,
                       const struct node *list, struct step_list *steps)
{
    struct reader *reader = builder->reader;
    const size_t first = steps->count;
    const struct member *given = NULL;
    uint32_t window_ms = MINUTE;
    for (size_t i = 0; i < list->count; i++) {
        const struct node *item = list->members[i].value;
        const struct member *length = tree_find(item, "for");
        if ((!length || item->count > 1) && !add_step(builder, form, item, item, steps)) {
            return false;
        }
        uint32_t ms = window_ms;
        if (length && !read_duration(reader, "for", length->value, &ms)) {
            return false;
        }
        if (given && ms != window_ms) {
            return refuse(reader, length->value,
                          "a list has one window, and line %u gives it another length; keep one",
                          given->key->origin.line);
        }
        given = given ? given : length;
        window_ms = ms;
    }
    for (size_t i = first; i < steps->count; i++) {
        steps->items[i].expectation.within_ms = window_ms;
        steps->items[i].expectation.shares_window = i + 1 < steps->count;
    }
    return steps->count > first ||
           refuse(reader, list, "this list forbids nothing; write one such as [ATTACH REJECT]");
}

static bool forbid_the_same(const struct step *a, const struct step *b)
{
    return a->kind == STEP_EXPECT_NO &&
           pattern_same(&a->expectation.pattern, &b->expectation.pattern);
}

/* An expect_no starts to look where the one before it stopped. That is fine if it only goes on. */
static bool check_window(struct reader *reader, const struct node *at,
                         const struct step_list *steps, size_t first)
{
    if (first == 0 || steps->items[first - 1].kind != STEP_EXPECT_NO ||
        steps->items[first].kind != STEP_EXPECT_NO) {
        return true;
    }
    const size_t count = steps->count - first;
    bool repeats = count <= first;
    for (size_t i = first; repeats && i < steps->count; i++) {
        repeats = forbid_the_same(&steps->items[i - count], &steps->items[i]);
    }
    return repeats ||
           warn(reader, WARNING_UNTESTED, at,
                "this expect_no cannot see what happened during the one on line %u; write "
                "'expect_no: [A, B]' for one window, or put 'wait: 0' between them for two",
                steps->items[first - 1].line);
}

static bool read_step(struct builder *builder, const struct node *node, struct step_list *steps)
{
    const size_t first = steps->count;
    const struct node *value = NULL;
    const struct step_form *form = read_form(builder->reader, node, &value);
    if (!form) {
        return false;
    }
    const bool window = form->start.kind == STEP_EXPECT_NO && value->shape == SHAPE_LIST;
    return (window ? add_window(builder, form, value, steps)
                   : add_step(builder, form, node, value, steps)) &&
           check_window(builder->reader, node, steps, first);
}

static bool read_list(struct builder *builder, const struct node *list, struct step_list *steps)
{
    for (size_t i = 0; i < list->count; i++) {
        const struct node *node = list->members[i].value;
        if (!(node->shape == SHAPE_LIST ? read_list : read_step)(builder, node, steps)) {
            return false;
        }
    }
    return true;
}

bool steps_read(struct builder *builder, const struct node *list, struct scenario *scenario)
{
    struct reader *reader = builder->reader;
    if (list->shape != SHAPE_LIST) {
        return refuse_value(reader, "steps", list, "a list, with '- ' before each step");
    }
    struct step_list steps = {0};
    const bool read = read_list(builder, list, &steps);
    scenario->steps = arena_copy(reader->arena, steps.items, steps.count * sizeof *steps.items);
    scenario->step_count = steps.count;
    free(steps.items);
    return read;
}
