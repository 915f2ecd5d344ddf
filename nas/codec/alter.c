#include "nas/codec/alter.h"

#include <string.h>

#include "nas/codec/ie_codes.h"
#include "nas/roles/role.h"

enum {
    DEPTH_MAX = 3 /* as far as nas_describe looks */
};

/* A change, and the message in which it is being looked for. */
struct request {
    enum system system;
    enum direction direction;
    const struct field_change *change;
    struct value_hint *hint;
};

/* Of a message and those inside it, the outermost first. */
struct nest {
    size_t depth;
    struct nas_message messages[DEPTH_MAX];
};

/* An IE that has the field. With no `field`, the change is to its whole value. */
struct place {
    const struct ie_row *row;
    const struct ie_field *field;
    uint8_t iei;
};

static bool is_named(const struct request *request, const char *name)
{
    return strcmp(request->change->name, name) == 0;
}

static bool row_has_field(const struct request *request, const struct ie_row *row,
                          struct place *place)
{
    const struct ie_field *field = NULL;
    for (const struct ie_field *each = row_fields(row); each->name; each++) {
        if (each->put && holds_in(each->where, request->system, request->direction) &&
            is_named(request, each->name)) {
            field = each;
        }
    }
    /* Where a field and its IE have one name, hex after 0x is the whole value. */
    const bool raw = is_named(request, row->name);
    const char *text = request->change->text;
    *place =
        (struct place){row, raw && text && strncmp(text, "0x", 2) == 0 ? NULL : field, row->iei};
    return field || raw;
}

/* `unknown_ie_5b`, with an IEI that the table does not have. */
static bool names_unknown_ie(const struct request *request, enum protocol protocol,
                             const struct message_table *table, struct place *place)
{
    static const char prefix[] = "unknown_ie_";
    const char *name = request->change->name;
    uint8_t iei = 0;
    if (strncmp(name, prefix, strlen(prefix)) != 0 || strlen(name) != strlen(prefix) + 2 ||
        !hex_decode(name + strlen(prefix), 1, &iei)) {
        return false;
    }
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        if (!row_is_mandatory(row) && row->iei == (row->format == TV_HALF ? iei & 0xf0 : iei)) {
            return false;
        }
    }
    *place = (struct place){ie_unknown_row(protocol, iei), NULL, iei};
    return true;
}

static struct ie *find_ie(struct nas_message *message, const struct place *place)
{
    for (struct ie *ie = message->ies; ie != message->ies + message->count; ie++) {
        if (ie->row == place->row && (ie->row->name || ie->iei == place->iei)) {
            return ie;
        }
    }
    return NULL;
}

/* Of two IEs with one field, such as T3412 and its extended value, the later one counts. */
static bool find_present(const struct request *request, struct nas_message *message,
                         struct place *place)
{
    bool found = false;
    for (const struct ie_row *row = message->table->rows; row != message->table->end; row++) {
        struct place here;
        if (row_has_field(request, row, &here) && find_ie(message, &here)) {
            *place = here;
            found = true;
        }
    }
    return found || (names_unknown_ie(request, message->protocol, message->table, place) &&
                     find_ie(message, place));
}

static bool find_possible(const struct request *request, const struct nas_message *message,
                          struct place *place)
{
    for (const struct ie_row *row = message->table->rows; row != message->table->end; row++) {
        if (row_has_field(request, row, place)) {
            return true;
        }
    }
    return names_unknown_ie(request, message->protocol, message->table, place);
}

static bool length_fits(const struct ie_row *row, size_t length, struct value_hint *hint)
{
    if (row->format == V || row->format == TV) {
        const size_t wanted = row->length - format_overhead(row->format);
        if (length != wanted) {
            *hint = (struct value_hint){"as long as the IE, which has no length octet"};
        }
        return length == wanted;
    }
    if ((row->format == LV || row->format == TLV) && length > UINT8_MAX) {
        *hint = (struct value_hint){"255 octets long at most"};
        return false;
    }
    return true;
}

/* Takes the change as the whole value. */
static bool put_raw(struct editing *editing)
{
    static const struct ie_field half = {.mask = 0x0f};
    switch (editing->row->format) {
    case T:
        return editing->change->flag || wants(editing, "true, or null to remove it");
    case V_HALF:
    case TV_HALF:
        editing->field = &half;
        return put_number(editing);
    default:
        return put_hex(editing);
    }
}

/* Leaves the new value in `editing`. `old` is NULL if the IE is absent. */
static enum change_result edit(const struct request *request, const struct place *place,
                               const struct ie *old, struct editing *editing)
{
    const struct ie_row *row = place->row;
    *request->hint = (struct value_hint){0};
    if (!request->change->text) {
        return row_is_mandatory(row) ? CHANGE_MANDATORY : CHANGE_MADE;
    }
    *editing = (struct editing){request->system,
                                request->direction,
                                row,
                                place->field,
                                request->change,
                                request->hint,
                                row->length - format_overhead(row->format)};
    if (old && old->condition != IE_TOO_SHORT) {
        editing->length = old->value.length;
        memcpy(editing->value, old->value.data, old->value.length);
    }
    const bool taken = place->field ? place->field->put(editing) : put_raw(editing);
    return taken && length_fits(row, editing->length, request->hint) ? CHANGE_MADE
                                                                     : CHANGE_BAD_VALUE;
}

static enum change_result change_ie(const struct request *request, struct nas_message *message,
                                    const struct place *place, struct editing *editing)
{
    struct ie *ie = find_ie(message, place);
    struct ie *const end = message->ies + message->count;
    const enum change_result result = edit(request, place, ie, editing);
    if (result != CHANGE_MADE) {
        return result;
    }
    if (!request->change->text) {
        if (!ie) {
            return CHANGE_ABSENT;
        }
        memmove(ie, ie + 1, (size_t)(end - ie - 1) * sizeof *ie);
        message->count--;
        return CHANGE_MADE;
    }
    if (!ie) {
        if (message->count++ == IE_MAX) {
            return CHANGE_TOO_LONG;
        }
        ie = message->ies;
        while (ie != end && (!place->row->name || !ie->row->name || ie->row < place->row)) {
            ie++;
        }
        memmove(ie + 1, ie, (size_t)(end - ie) * sizeof *ie);
    }
    *ie = (struct ie){place->row, {editing->value, editing->length}, .iei = place->iei};
    return CHANGE_MADE;
}

static bool header_has_field(const struct request *request, enum protocol protocol)
{
    return protocol_is_session(protocol) &&
           (is_named(request, "transaction") ||
            (is_named(request, "session_id") && protocol != PROTOCOL_SM));
}

static enum change_result change_header(const struct request *request, struct nas_message *message)
{
    const struct field_change *change = request->change;
    const bool of_session = is_named(request, "session_id");
    const bool gprs = message->protocol == PROTOCOL_SM;
    const bool bearer = of_session && message->protocol == PROTOCOL_ESM;
    if (!change->text) {
        return CHANGE_MANDATORY;
    }
    if (!change->is_number || change->number > (bearer ? 15U : gprs ? 127U : 255U)) {
        *request->hint = (struct value_hint){bearer ? "a number from 0 to 15"
                                             : gprs ? "a number from 0 to 127"
                                                    : "a number from 0 to 255"};
        return CHANGE_BAD_VALUE;
    }
    const uint8_t number = (uint8_t)change->number;
    *(of_session ? &message->session_id : &message->transaction) = number;
    if (gprs) {
        message->header_half = (message->header_half & HALF_TI_FLAG) |
                               (number < HALF_TI_EXTENDED ? number : HALF_TI_EXTENDED);
    }
    return CHANGE_MADE;
}

static bool open_nest(const struct request *request, struct bytes plain, struct nest *nest)
{
    if (nas_decode(request->system, request->direction, plain, nest->messages) != DECODE_OK) {
        return false;
    }
    for (nest->depth = 1; nest->depth < DEPTH_MAX; nest->depth++) {
        const struct nas_message *carrier = &nest->messages[nest->depth - 1];
        const struct ie *container = nas_find_container(carrier);
        if (!container ||
            nas_decode_carried(request->system, request->direction, carrier, container,
                               &nest->messages[nest->depth]) != DECODE_OK) {
            break;
        }
    }
    return true;
}

/* Encodes the message at `depth`, and then each that carries it. */
static enum change_result close_nest(struct nest *nest, size_t depth, struct altered *message)
{
    uint8_t rooms[2][ALTERED_MAX];
    for (;; depth--) {
        uint8_t *room = rooms[depth % 2];
        const size_t length = nas_encode(&nest->messages[depth], room, ALTERED_MAX);
        if (length == 0) {
            return CHANGE_TOO_LONG;
        }
        if (depth == 0) {
            message->length = length;
            memcpy(message->octets, room, length);
            return CHANGE_MADE;
        }
        struct nas_message *carrier = &nest->messages[depth - 1];
        carrier->ies[nas_find_container(carrier) - carrier->ies].value =
            (struct bytes){room, length};
    }
}

/* Returns the depth of the message that has the place, or the nest's own if none has. */
static size_t find_place(const struct request *request, struct nest *nest, bool carried_first,
                         struct place *place)
{
    for (size_t i = 0; i < 2 * nest->depth; i++) {
        const size_t turn = i % nest->depth;
        const size_t depth = carried_first ? nest->depth - 1 - turn : turn;
        struct nas_message *message = &nest->messages[depth];
        if (i < nest->depth ? find_present(request, message, place)
                            : find_possible(request, message, place)) {
            return depth;
        }
    }
    return nest->depth;
}

static enum change_result alter(const struct request *request, bool carried_first,
                                struct altered *message)
{
    struct nest nest;
    if (!open_nest(request, (struct bytes){message->octets, message->length}, &nest)) {
        return CHANGE_MALFORMED;
    }
    struct editing editing;
    struct place place;
    const size_t depth = find_place(request, &nest, carried_first, &place);
    struct nas_message *innermost = &nest.messages[nest.depth - 1];
    const bool in_header = header_has_field(request, innermost->protocol);
    enum change_result result = in_header ? CHANGE_MADE : CHANGE_NO_SUCH_FIELD;
    if (depth < nest.depth) {
        result = change_ie(request, &nest.messages[depth], &place, &editing);
    }
    /* In 5GS the session's identity is in its header and in its transport, and the two agree. */
    if (in_header && result == CHANGE_MADE) {
        result = change_header(request, innermost);
    }
    return result == CHANGE_MADE ? close_nest(&nest, in_header ? nest.depth - 1 : depth, message)
                                 : result;
}

/* GPRS has the first four octets of RES in one IE and the rest in another. */
static bool split_res(enum system system, const struct field_change *change,
                      struct field_change parts[2])
{
    parts[0] = parts[1] = *change;
    if (system != SYSTEM_GPRS || strcmp(change->name, "res") != 0 || !change->is_hex ||
        change->octets.length <= GPRS_RES_SIZE) {
        return false;
    }
    parts[0].octets.length = GPRS_RES_SIZE;
    parts[1].name = "res_extension";
    parts[1].octets =
        (struct bytes){change->octets.data + GPRS_RES_SIZE, change->octets.length - GPRS_RES_SIZE};
    return true;
}

enum change_result nas_alter(enum system system, enum direction direction, bool carried_first,
                             const struct field_change *change, struct altered *message,
                             struct value_hint *hint)
{
    struct field_change parts[2];
    const size_t count = split_res(system, change, parts) ? 2 : 1;
    enum change_result result = CHANGE_MADE;
    for (size_t i = 0; i < count && result == CHANGE_MADE; i++) {
        result =
            alter(&(struct request){system, direction, &parts[i], hint}, carried_first, message);
    }
    return result;
}

enum change_result nas_check_change(enum system system, enum protocol protocol,
                                    enum direction direction, const struct message_table *table,
                                    const struct field_change *change, struct value_hint *hint)
{
    struct field_change parts[2];
    split_res(system, change, parts);
    const struct request request = {system, direction, parts, hint};
    if (header_has_field(&request, protocol)) {
        return change_header(&request, &(struct nas_message){protocol});
    }
    struct editing editing;
    struct place place;
    if (names_unknown_ie(&request, protocol, table, &place)) {
        return edit(&request, &place, NULL, &editing);
    }
    enum change_result result = CHANGE_NO_SUCH_FIELD;
    for (const struct ie_row *row = table->rows; row != table->end && result != CHANGE_MADE;
         row++) {
        if (row_has_field(&request, row, &place)) {
            result = edit(&request, &place, NULL, &editing);
        }
    }
    return result;
}

void nas_list_changeable(enum system system, enum protocol protocol, enum direction direction,
                         const struct message_table *table,
                         void (*take)(void *context, const char *name), void *context)
{
    if (protocol_is_session(protocol)) {
        take(context, "transaction");
        if (protocol != PROTOCOL_SM) {
            take(context, "session_id");
        }
    }
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        for (const struct ie_field *field = row_fields(row); field->name; field++) {
            if (field->put && holds_in(field->where, system, direction)) {
                take(context, field->name);
            }
        }
        take(context, row->name);
    }
}
