/* Whether some message has a pattern's name, route and fields all at once. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/scenario/field_names.h"
#include "core/scenario/inquiry.h"
#include "nas/system/message_types.h"

static bool takes_route(const struct inquiry *inquiry, const struct message_facts *facts)
{
    const struct condition *direction = inquiry_find(inquiry, "direction");
    const uint32_t from = facts->from & condition_nodes(inquiry_find(inquiry, "from")) &
                          condition_nodes(inquiry_find(inquiry, "source"));
    const uint32_t to = facts->to & condition_nodes(inquiry_find(inquiry, "to")) &
                        condition_nodes(inquiry_find(inquiry, "target"));
    return from && ((to & BIT(NODE_UE) && condition_allows(direction, "dl")) ||
                    (to & ~BIT(NODE_UE) && condition_allows(direction, "ul")));
}

/* A session message that is carried has the protocol of its carrier. */
static bool has_protocol(const struct inquiry *inquiry, const struct message_facts *facts)
{
    const struct condition *protocol = inquiry_find(inquiry, "protocol");
    const enum protocol carrier = protocol_is_session(facts->protocol) && message_can_nest(facts)
                                      ? message_protocol(facts->system, MESSAGE_ATTACH_REQUEST)
                                      : facts->protocol;
    return condition_allows(inquiry_find(inquiry, "system"), system_names[facts->system]) &&
           (condition_allows(protocol, protocol_names[facts->protocol]) ||
            condition_allows(protocol, protocol_names[carrier]));
}

/* A response whose code has no name of its own is named by its class, as in 4XX. */
static bool fits_sip_name(const struct inquiry *inquiry, const struct message_facts *facts)
{
    const struct condition *status = inquiry_find(inquiry, "status");
    if (facts->protocol != PROTOCOL_SIP) {
        return true;
    }
    if (!isdigit((uint8_t)facts->name[0])) {
        return condition_allows(inquiry_find(inquiry, "method"), facts->name);
    }
    return !status || !status->is_number || !isdigit((uint8_t)facts->name[1]) ||
           bound_holds(status->bound, strtol(facts->name, NULL, 10));
}

static bool has_contents(const struct inquiry *inquiry, const struct message_facts *facts)
{
    for (size_t i = 0; i < inquiry->pattern->condition_count; i++) {
        const struct condition *condition = &inquiry->pattern->conditions[i];
        if ((condition->text != NULL) == (condition->bound.comparison == IS_UNEQUAL)) {
            continue; /* it holds for what is absent */
        }
        const char *field =
            condition->column ? NULL : field_name_base(inquiry->reader->arena, condition->name);
        const bool octets =
            strcmp(condition->name, "pdu") == 0 || strcmp(condition->name, "plain") == 0;
        struct field_form form;
        if ((field && !message_has_field(facts, field, &form)) ||
            (octets && facts->protocol == PROTOCOL_CORE) ||
            (strcmp(condition->name, "inner_name") == 0 && !message_can_nest(facts))) {
            return false;
        }
    }
    return fits_sip_name(inquiry, facts);
}

/* After a message that always has a cause, "#12" is meant as one. After others, only if alone. */
static bool check_remark(const struct inquiry *inquiry, const struct message_set *messages,
                         bool takes_cause)
{
    const char *remark = inquiry->pattern->remark;
    const char *name = inquiry->pattern->name.typed;
    const int length = remark ? (int)strspn(remark, "#0123456789") : 0;
    for (size_t i = 0; remark && !inquiry_find(inquiry, "cause") && i < messages->count; i++) {
        const struct message_facts *facts = messages->items[i];
        const struct ie_row *cause = message_cause(facts);
        if (!cause || !takes_route(inquiry, facts) ||
            (!row_is_mandatory(cause) &&
             (remark[length] || facts->direction == UPLINK || strstr(facts->name, "ACCEPT")))) {
            continue;
        }
        return takes_cause
                   ? refuse(inquiry->reader, &inquiry->at,
                            "YAML drops %.*s as a comment; write \"%s %.*s\" in quotes, or put a "
                            "space after the # of a real comment",
                            length, remark, name, length, remark)
                   : refuse(
                         inquiry->reader, &inquiry->at,
                         "YAML drops %.*s as a comment, and a fault takes a message whatever its "
                         "cause; remove it, or put a space after the #",
                         length, remark);
    }
    return true;
}

bool message_is_possible(const struct inquiry *inquiry, bool takes_cause)
{
    struct reader *reader = inquiry->reader;
    const char *name = inquiry->pattern->name.typed;
    const struct message_set messages = name_messages(&inquiry->pattern->name);
    if (messages.count == 0) {
        return true;
    }
    bool routed = false;
    uint32_t systems = 0;
    for (size_t i = 0; i < messages.count && !(systems & inquiry->systems); i++) {
        const struct message_facts *facts = messages.items[i];
        if (takes_route(inquiry, facts)) {
            routed = true;
            systems |= has_protocol(inquiry, facts) && has_contents(inquiry, facts)
                           ? BIT(facts->system)
                           : 0;
        }
    }
    if (!routed) {
        return refuse(reader, &inquiry->at,
                      "%s never goes that way; it goes from %s to %s. Correct 'from', 'to' or "
                      "'direction', or leave them out",
                      name, nodes_text(reader->arena, messages.items[0]->from),
                      nodes_text(reader->arena, messages.items[0]->to));
    }
    if (!systems) {
        return refuse(reader, &inquiry->at,
                      "no %s meets all of these conditions at once; check its system, protocol, "
                      "inner_name and fields",
                      name);
    }
    /* Between nodes of two systems, the core speaks as in EPS. */
    const bool mixed = (inquiry->systems & (inquiry->systems - 1)) != 0;
    return check_remark(inquiry, &messages, takes_cause) &&
           ((mixed && !messages.items[0]->table) || inquiry_check_systems(inquiry, systems));
}
