/* Whether some node has a pattern's state, timer or decision. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "core/scenario/inquiry.h"
#include "core/scenario/values.h"
#include "nas/catalogue.h"
#include "nas/node/timer_set.h"
#include "nas/ue/reject_rules.h"

enum {
    WORDS_MAX = 1024,
    EVENT_SIZE = 64
};

/* Start from {0}. It stays NULL-ended. */
struct words {
    const char *items[WORDS_MAX];
    size_t count;
};

static void add_word(struct words *words, const char *word)
{
    if (word && words->count + 1 < WORDS_MAX) {
        words->items[words->count++] = word;
    }
}

/* "attach rejected #12", which is both an event and a question. Only those with a # can be one. */
static void add_reject_events(struct words *words, struct arena *arena)
{
    for (size_t i = 0; i < reject_rule_count; i++) {
        for (enum refusal refusal = 0; refusal < REFUSAL_COUNT; refusal++) {
            const enum refusal ruled =
                refusal == REFUSAL_EMERGENCY_ATTACH ? REFUSAL_ATTACH : refusal;
            if (reject_rules[i].refusals & (BIT(refusal) | BIT(ruled))) {
                char event[EVENT_SIZE];
                snprintf(event, sizeof event, "%s #%d", refusal_rows[refusal].event,
                         reject_rules[i].cause);
                add_word(words, arena_text(arena, event));
            }
        }
    }
}

static bool names_any(const struct condition *condition, const char *const *words)
{
    while (*words && !condition_names(condition, *words)) {
        words++;
    }
    return *words != NULL;
}

/* `*on_reject` says whether it is one of the reject events, which are allowed beside `words`. */
static bool check_event(const struct inquiry *inquiry, const struct condition *condition,
                        struct words *words, bool *on_reject)
{
    *on_reject = false;
    if (!condition || !condition->text || names_any(condition, words->items)) {
        return true;
    }
    const struct node value = condition_node(condition);
    for (enum refusal refusal = 0; refusal < REFUSAL_COUNT; refusal++) {
        if (spelling_same(condition->text, refusal_rows[refusal].event)) {
            return refuse(
                inquiry->reader, &value,
                "the cause is missing; write \"%s #12\" in quotes, since # begins a comment",
                condition->text);
        }
    }
    add_reject_events(words, inquiry->reader->arena);
    *on_reject = condition->bound.comparison == IS_EQUAL;
    return names_any(condition, words->items) ||
           refuse_word(inquiry->reader, condition->name, &value, words->items,
                       "'emsim show' prints those of a run");
}

static bool check_machine_words(const struct inquiry *inquiry, bool *on_reject)
{
    const struct condition *named = inquiry_find(inquiry, "machine");
    const struct condition *event = inquiry_find(inquiry, "event");
    struct words names = {0};
    struct words events = {0};
    for (const struct machine *const *machine = all_machines; *machine; machine++) {
        for (size_t system = 0; named && system < SYSTEM_COUNT; system++) {
            if (spelling_index((*machine)->name[system], names.items) < 0) {
                add_word(&names, (*machine)->name[system]);
            }
        }
        for (size_t i = 0; event && i < (*machine)->row_count; i++) {
            add_word(&events, (*machine)->trigger_names[(*machine)->rows[i].trigger]);
        }
    }
    if (named && named->text && !names_any(named, names.items)) {
        const struct node value = condition_node(named);
        return refuse_word(inquiry->reader, "machine", &value, names.items, "name one such as emm");
    }
    return check_event(inquiry, event, &events, on_reject);
}

/* A reject rule may lead the UE from any state to any other; all else follows a row. */
static bool can_enter(const struct inquiry *inquiry, const struct machine *machine,
                      enum system system, unsigned state, bool on_reject)
{
    const struct condition *from = inquiry_find(inquiry, "from_state");
    const struct condition *event = inquiry_find(inquiry, "event");
    if (!condition_allows(inquiry_find(inquiry, "machine"), machine->name[system])) {
        return false;
    }
    uint32_t sources = 0;
    for (size_t i = 0; i < machine->state_count; i++) {
        sources |= condition_allows(from, machine->state_names[i][system]) ? BIT(i) : 0;
    }
    if (on_reject || !event || event->bound.comparison != IS_EQUAL) {
        return sources && (!on_reject || machine == &ue_mobility_machine);
    }
    for (const struct transition *row = machine->rows; row < machine->rows + machine->row_count;
         row++) {
        if (row->to == state && row->from & sources &&
            condition_allows(event, machine->trigger_names[row->trigger])) {
            return true;
        }
    }
    return false;
}

bool state_is_possible(const struct inquiry *inquiry)
{
    const struct name *name = &inquiry->pattern->name;
    const uint32_t allowed = condition_nodes(inquiry_find(inquiry, "node"));
    bool on_reject = false;
    if (!check_machine_words(inquiry, &on_reject)) {
        return false;
    }
    uint32_t nodes = 0;
    uint32_t systems = 0;
    for (const struct machine *const *next = all_machines; *next; next++) {
        const struct machine *machine = *next;
        for (unsigned state = 0; state < machine->state_count; state++) {
            for (enum system system = 0; system < SYSTEM_COUNT; system++) {
                if (!name_matches(name, machine->state_names[state][system])) {
                    continue;
                }
                nodes |= BIT(machine->node);
                if (allowed & BIT(machine->node) &&
                    can_enter(inquiry, machine, system, state, on_reject)) {
                    systems |= BIT(system);
                    if (inquiry->systems & BIT(system)) {
                        return true;
                    }
                }
            }
        }
    }
    if (!inquiry_check_node(inquiry, nodes, name->typed)) {
        return false;
    }
    return systems ? inquiry_check_systems(inquiry, systems)
                   : refuse(inquiry->reader, &inquiry->at,
                            "nothing enters %s with this machine, from_state and event; 'emsim "
                            "states' draws the transitions",
                            name->typed);
}

bool timer_is_possible(const struct inquiry *inquiry)
{
    const struct name *name = &inquiry->pattern->name;
    uint32_t nodes = 0;
    uint32_t systems = 0;
    for (enum timer timer = 0; timer < TIMER_COUNT; timer++) {
        for (enum system system = 0; system < SYSTEM_COUNT; system++) {
            if (name_matches(name, timer_rows[timer].name[system])) {
                nodes |= timer_nodes(timer);
                systems |= BIT(system);
            }
        }
    }
    return inquiry_check_node(inquiry, nodes, name->typed) &&
           inquiry_check_systems(inquiry, systems);
}

static void add_ue_states(struct words *words)
{
    for (size_t state = 0; state < ue_mobility_machine.state_count; state++) {
        add_word(words, ue_mobility_machine.state_names[state][SYSTEM_EPS]);
        add_word(words, ue_mobility_machine.state_names[state][SYSTEM_GPRS]);
        add_word(words, ue_mobility_machine.state_names[state][SYSTEM_5GS]);
    }
}

/* With no question, the answer may also be a number, a URN, a step or an answering point. */
static bool check_any_answer(const struct inquiry *inquiry, const struct condition *answer)
{
    struct words words = {0};
    for (const struct question *question = all_questions; question->text; question++) {
        for (size_t i = 0; question->answers && question->answers[i]; i++) {
            add_word(&words, question->answers[i]);
        }
    }
    add_ue_states(&words);
    const bool known = names_any(answer, words.items) || isdigit((uint8_t)answer->text[0]) ||
                       strpbrk(answer->text, ":_") || inquiry_knows_psap(inquiry, answer->text);
    const struct node value = condition_node(answer);
    return known || refuse_word(inquiry->reader, "answer", &value, words.items,
                                "give its question too, as 'emsim show' prints it");
}

static bool check_answer(const struct inquiry *inquiry, const struct condition *answer,
                         const char *question, const char *const *answers)
{
    if (!answers || names_any(answer, answers)) {
        return true;
    }
    const struct node value = condition_node(answer);
    struct text text = {0};
    text_add_format(&text, "the answers to '%s' are ", question);
    spelling_add_choices(&text, answers);
    return refuse_word(inquiry->reader, "answer", &value, answers,
                       arena_adopt(inquiry->reader->arena, &text));
}

bool decision_is_possible(const struct inquiry *inquiry)
{
    const struct condition *asked = inquiry_find(inquiry, "question");
    const struct condition *answer = inquiry_find(inquiry, "answer");
    const bool answered = answer && answer->text;
    struct words words = {0};
    struct question found = {0};
    for (const struct question *question = all_questions; question->text; question++) {
        add_word(&words, question->text);
        found =
            asked && asked->bound.comparison == IS_EQUAL && condition_allows(asked, question->text)
                ? *question
                : found;
    }
    bool on_reject = false;
    if (!check_event(inquiry, asked, &words, &on_reject)) {
        return false;
    }
    if (asked && on_reject) {
        words = (struct words){0};
        add_ue_states(&words);
        found = (struct question){asked->text, BIT(NODE_UE), words.items};
    }
    if (!found.text) {
        return !answered || check_any_answer(inquiry, answer);
    }
    return inquiry_check_node(inquiry, found.nodes, "this decision") &&
           (!answered || check_answer(inquiry, answer, found.text, found.answers));
}
