/* The QoS rules of 5GS (TS 24.501 9.11.4.13), opened for the trace. */
#include <stdio.h>
#include <string.h>

#include "nas/roles/qos.h"

enum {
    OPERATION_DELETE_FILTERS = 5,
    TEXT_SIZE = 1024
};

static const struct code_word operations[] = {
    {1, ANYWHERE, "create"},
    {2, ANYWHERE, "delete"},
    {3, ANYWHERE, "add-filters"},
    {4, ANYWHERE, "replace-filters"},
    {5, ANYWHERE, "delete-filters"},
    {6, ANYWHERE, "modify"},
    {0},
};

struct rule {
    uint8_t id;
    uint8_t operation;
    bool is_default;
    struct bytes tail; /* the precedence and the QFI, as far as it has them */
    char filters[TEXT_SIZE];
};

/* As "1 both match-all, 2 uplink 3011". Returns where the list ends, or 0 if it is cut short. */
static size_t read_filters(struct bytes body, struct rule *rule)
{
    static const char *const directions[] = {" reserved ", " downlink ", " uplink ", " both "};
    size_t at = 1;
    for (int left = body.data[0] & 0x0f; left > 0; left--) {
        const bool bare = rule->operation == OPERATION_DELETE_FILTERS;
        if (at + !bare >= body.length || (!bare && body.data[at + 1] > body.length - at - 2)) {
            return 0;
        }
        const uint8_t head = body.data[at];
        const struct bytes contents = {body.data + at + 1 + !bare, bare ? 0 : body.data[at + 1]};
        char hex[2 * UINT8_MAX + 1];
        hex_encode(contents, hex);
        const size_t used = strlen(rule->filters);
        snprintf(rule->filters + used, TEXT_SIZE - used, "%s%d%s%s", used ? ", " : "", head & 0x0f,
                 bare ? "" : directions[head >> 4 & 3], strcmp(hex, "01") == 0 ? "match-all" : hex);
        at += (bare ? 1U : 2U) + contents.length;
    }
    return at;
}

/* Takes the first rule off `rest`. False if it is malformed. */
static bool take_rule(struct bytes *rest, struct rule *rule)
{
    const size_t length = rest->length > 3 ? read_big_endian(rest->data + 1, 2) : 0;
    if (length == 0 || length > rest->length - 3) {
        return false;
    }
    const struct bytes body = {rest->data + 3, length};
    *rule = (struct rule){rest->data[0], body.data[0] >> 5, body.data[0] & 0x10};
    *rest = (struct bytes){body.data + length, rest->length - 3 - length};
    const size_t end = read_filters(body, rule);
    rule->tail = (struct bytes){body.data + end, length - end};
    return end > 0;
}

static void add_first(const struct item *item, const struct rule *rule)
{
    fields_add_number(item->fields, "qos_rule", rule->id);
    add_code(item, "qos_rule_operation", operations, rule->operation);
    fields_add_flag(item->fields, "default_qos_rule", rule->is_default);
    fields_add_text(item->fields, "packet_filters", rule->filters[0] ? rule->filters : NULL);
    if (rule->tail.length >= 1) {
        fields_add_number(item->fields, "precedence", rule->tail.data[0]);
    }
    if (rule->tail.length >= 2) {
        fields_add_number(item->fields, "qfi", rule->tail.data[1] & 0x3f);
    }
}

static void add_further(const struct item *item, const struct rule *rule, char text[TEXT_SIZE])
{
    const char *operation = code_name(item->system, item->direction, operations, rule->operation);
    size_t used = strlen(text);
    snprintf(text + used, TEXT_SIZE - used, "%srule %d %s%s [%s]", used ? "; " : "", rule->id,
             operation ? operation : "reserved", rule->is_default ? " default" : "", rule->filters);
    used = strlen(text);
    if (rule->tail.length >= 2) {
        snprintf(text + used, TEXT_SIZE - used, " precedence %d qfi %d", rule->tail.data[0],
                 rule->tail.data[1] & 0x3f);
    }
}

/* A rule that is malformed ends the list. The raw value still shows it. */
static bool show_rules(const struct item *item)
{
    struct bytes rest = item->value;
    struct rule rule;
    char further[TEXT_SIZE] = "";
    if (take_rule(&rest, &rule)) {
        add_first(item, &rule);
        while (take_rule(&rest, &rule)) {
            add_further(item, &rule, further);
        }
    }
    fields_add_text(item->fields, "further_qos_rules", further[0] ? further : NULL);
    return true;
}

static size_t write_rules(struct writing *out)
{
    const struct qos_flow flow = flow_to_write(out);
    return out->direction == DOWNLINK ? ie_qos_rules_encode(&flow, out->value) : 0;
}

/* clang-format off */
ROLE(role_qos_rules, BY(read_nothing, write_rules), PARTLY,
     {"qos_rule", show_rules, NULL, {HOLDS_NUMBER, UINT8_MAX}},
     {"qos_rule_operation", NULL, NULL, {HOLDS_CODE, 7, operations}},
     {"default_qos_rule", NULL, NULL, {HOLDS_FLAG}},
     {"packet_filters", NULL, NULL, {HOLDS_TEXT}},
     {"precedence", NULL, NULL, {HOLDS_NUMBER, UINT8_MAX}},
     {"qfi", NULL, NULL, {HOLDS_NUMBER, 0x3f}},
     {"further_qos_rules", NULL, NULL, {HOLDS_TEXT}});
/* clang-format on */
