#include "core/scenario/alteration.h"

#include <ctype.h>
#include <string.h>

#include "core/scenario/values.h"
#include "nas/security/protection.h"
#include "nas/system/message_types.h"

/* The fields that the trace shows of a message, and that are not inside it. */
enum outer_field {
    OUTER_HEADER,
    OUTER_MAC,
    OUTER_SHORT_MAC,
    OUTER_SEQUENCE,
    OUTER_EMER
};

static const char *const outer_names[] = {"security_header", "mac",  "short_mac",
                                          "sequence_number", "emer", NULL};

static bool read_outer(struct reader *reader, enum outer_field field,
                       const struct field_change *change, const struct node *value,
                       struct alteration *alteration)
{
    const bool small = change->is_number && change->number <= UINT8_MAX;
    if (field == OUTER_HEADER) {
        alteration->sets_header = true;
        alteration->header = (uint8_t)change->number;
        return !change->text || (small && change->number <= HEADER_CIPHERED_NEW_CONTEXT) ||
               refuse_value(reader, change->name, value, "from 0, for no protection, to 4");
    }
    if (field == OUTER_SEQUENCE) {
        alteration->sets_sequence = true;
        alteration->sequence = (uint8_t)change->number;
        return small || refuse_value(reader, change->name, value, "a number from 0 to 255");
    }
    if (field == OUTER_EMER) {
        alteration->sets_emer = true;
        alteration->emer = !change->text ? EMER_ABSENT : change->flag ? EMER_YES : EMER_NO;
        if (change->text && spelling_same(change->text, "y")) {
            alteration->emer = EMER_YES;
            return true;
        }
        return !change->text || change->is_flag || spelling_same(change->text, "n") ||
               refuse_value(reader, change->name, value, "Y, N or null");
    }
    alteration->spoils_mac = change->text && spelling_same(change->text, "wrong");
    alteration->mac = change->is_hex ? change->octets : (struct bytes){0};
    return alteration->spoils_mac || alteration->mac.length == 2 ||
           (alteration->mac.length == 4 && field == OUTER_MAC) ||
           refuse_value(reader, change->name, value,
                        "wrong, or 8 hex digits; 4 in the SERVICE REQUEST of EPS");
}

static const char *plain_name(struct arena *arena, const char *typed)
{
    char *name = arena_text(arena, typed);
    for (char *c = name; *c; c++) {
        *c = (char)(*c == '-' || *c == ' ' ? '_' : tolower((uint8_t)*c));
    }
    return name;
}

/* A list is its items parted by commas, as the trace shows one. */
static bool read_change(struct reader *reader, const struct member *member,
                        struct field_change *change)
{
    const struct node *value = member->value;
    *change = (struct field_change){plain_name(reader->arena, member->key->text)};
    if (tree_is_null(value)) {
        return value->text[0] || refuse_value(reader, change->name, value, "a value, or null");
    }
    struct text text = {0};
    text_add(&text, value->text);
    for (size_t i = 0; i < value->count; i++) {
        const struct node *item = value->members[i].value;
        if (value->shape == SHAPE_MAP || item->shape != SHAPE_SCALAR) {
            text_free(&text);
            return refuse_value(reader, change->name, value, "a value as the trace shows it");
        }
        text_add_format(&text, "%s%s", i ? "," : "", item->text);
    }
    change->text = arena_adopt(reader->arena, &text);
    const size_t length = strlen(change->name);
    const bool is_time = length > 3 && strcmp(change->name + length - 3, "_ms") == 0;
    change->is_number = parse_number(change->text, &change->number) ||
                        (is_time && parse_duration(change->text, &change->number));
    change->is_flag = parse_flag(change->text, &change->flag);
    change->is_hex = parse_octets(reader->arena, change->text, &change->octets);
    return true;
}

static bool store_alteration(struct reader *reader, const struct key *key, const struct node *value,
                             void *place)
{
    if (value->shape != SHAPE_MAP || value->count == 0) {
        return refuse(reader, value, "%s must name fields and their values, such as {cause: 12}",
                      key->name);
    }
    struct alteration *alteration = place;
    struct field_change *changes = arena_take(reader->arena, value->count, sizeof *changes);
    alteration->changes = changes;
    for (const struct member *member = value->members; member < value->members + value->count;
         member++) {
        struct field_change *change = &changes[alteration->change_count];
        const int outer = spelling_index(member->key->text, outer_names);
        if (!read_change(reader, member, change) ||
            (outer >= 0 &&
             !read_outer(reader, (enum outer_field)outer, change, member->value, alteration))) {
            return false;
        }
        alteration->change_count += outer < 0;
    }
    return !alteration->sets_header || alteration->header != HEADER_PLAIN ||
           !alteration_needs_mac(alteration) ||
           refuse(reader, value, "a message with no security header has no mac or sequence_number");
}

const struct value_type alteration_type = {store_alteration,
                                           "\"type\": \"object\", \"minProperties\": 1"};

void change_add_refusal(struct text *text, const struct field_change *change,
                        enum change_result result, const struct value_hint *hint)
{
    static const char *const reasons[] = {
        [CHANGE_NO_SUCH_FIELD] = "it has no such field",
        [CHANGE_MANDATORY] = "it is mandatory, so null cannot remove it",
        [CHANGE_ABSENT] = "it is absent, so null has nothing to remove",
        [CHANGE_MALFORMED] = "the message is malformed before this change",
        [CHANGE_TOO_LONG] = "the message would be too long",
    };
    text_add_format(text, "cannot have its %s changed: ", change->name);
    if (result != CHANGE_BAD_VALUE) {
        text_add(text, reasons[result]);
        return;
    }
    struct nearest nearest = {.typed = change->text};
    text_add_format(text, "it is '%.200s'; it must be ", change->text);
    for (const char *const *word = hint->words; *word; word++) {
        nearest_consider(&nearest, *word);
        text_add_format(text, "%s, %s", *word, word[1] ? "" : "or ");
    }
    text_add(text, hint->wanted);
    if (nearest.best) {
        text_add_format(text, "; did you mean '%s'?", nearest.best);
    }
}

/* The NAS messages that the step may meet, and then those that may travel with them. */
struct candidates {
    const struct message_facts *items[2 * MESSAGE_SET_MAX];
    size_t named;
    size_t count;
};

static void add_named(struct candidates *list, uint32_t systems, const struct name *name)
{
    const struct message_set messages = name_messages(name);
    for (size_t i = 0; i < messages.count; i++) {
        const struct message_facts *facts = messages.items[i];
        if (facts->table && systems & BIT(facts->system)) {
            list->items[list->count++] = facts;
        } else if (facts->sort == SIGNAL_SUPL_POS && facts->system == SYSTEM_EPS) {
            /* In SUPL, an LPP message is altered as it would be in the transport of EPS. */
            list->items[list->count++] =
                message_facts_find(message_transport(SYSTEM_EPS, UPLINK)->name);
        }
    }
    list->named = list->count;
}

static void add_companions(struct candidates *list)
{
    const struct message_facts *other = NULL;
    for (size_t i = 0; (other = message_facts_at(i)) && list->count < COUNT_OF(list->items); i++) {
        bool travels = false;
        for (size_t j = 0; !travels && j < list->named; j++) {
            travels = message_travels_with(list->items[j], other);
        }
        if (travels) {
            list->items[list->count++] = other;
        }
    }
}

static void consider(void *nearest, const char *name)
{
    nearest_consider(nearest, name);
}

static bool refuse_field(struct reader *reader, const struct candidates *list,
                         const struct node *name)
{
    struct nearest nearest = {.typed = name->text};
    for (const char *const *outer = outer_names; *outer; outer++) {
        nearest_consider(&nearest, *outer);
    }
    for (size_t i = 0; i < list->count; i++) {
        const struct message_facts *item = list->items[i];
        nas_list_changeable(item->system, item->protocol, item->direction, item->table, consider,
                            &nearest);
    }
    struct text what = {0};
    text_add_format(&what, "field of %s in %s,", list->items[0]->table->name,
                    system_names[list->items[0]->system]);
    return refuse_unknown(reader, name, arena_adopt(reader->arena, &what), name->text, nearest.best,
                          "emsim decode shows the fields of a message");
}

/* The message that the step names has the last word on a field that it has itself. */
static bool check_change(struct reader *reader, const struct candidates *list,
                         const struct member *member, const struct field_change *change)
{
    enum change_result worst = CHANGE_NO_SUCH_FIELD;
    struct value_hint kept = {0};
    for (size_t i = 0; i < list->count && (i != list->named || worst == CHANGE_NO_SUCH_FIELD);
         i++) {
        const struct message_facts *item = list->items[i];
        struct value_hint hint = {0};
        const enum change_result result = nas_check_change(
            item->system, item->protocol, item->direction, item->table, change, &hint);
        if (result == CHANGE_MADE) {
            return true;
        }
        if (worst == CHANGE_NO_SUCH_FIELD) {
            worst = result;
            kept = hint;
        }
    }
    if (worst == CHANGE_NO_SUCH_FIELD) {
        return refuse_field(reader, list, member->key);
    }
    struct text why = {0};
    change_add_refusal(&why, change, worst, &kept);
    return refuse(reader, member->value, "%s %s", list->items[0]->table->name,
                  arena_adopt(reader->arena, &why));
}

bool alteration_check(struct builder *builder, const struct node *arguments,
                      const struct step *step)
{
    struct reader *reader = builder->reader;
    const struct fault *fault = &step->fault;
    if (step->kind != STEP_FAULT || fault->kind != FAULT_ALTER) {
        return true;
    }
    const uint32_t systems = builder_systems(builder);
    struct candidates list = {0};
    add_named(&list, systems, &fault->message.name);
    if (list.named == 0) {
        return refuse_value(reader, "message", tree_find(arguments, "message")->value,
                            "a NAS message of this scenario's system, for alter to change it");
    }
    add_companions(&list);
    const struct node *set = tree_find(arguments, "set")->value;
    const struct field_change *change = fault->alteration.changes;
    for (const struct member *member = set->members; member < set->members + set->count; member++) {
        const int outer = spelling_index(member->key->text, outer_names);
        if (outer < 0 && !check_change(reader, &list, member, change++)) {
            return false;
        }
        if (outer >= 0 && outer != OUTER_EMER && systems == BIT(SYSTEM_GPRS)) {
            return refuse(reader, member->key, "GPRS has no security header, and so no %s",
                          outer_names[outer]);
        }
    }
    return true;
}
