#include "nas/codec/describe.h"

#include <stdio.h>
#include <string.h>

#include "nas/location/lpp_describe.h"
#include "nas/roles/role.h"

enum {
    DEPTH_MAX = 3, /* SECURITY MODE COMPLETE replays a request, which has a session message */
    NAME_SIZE = 96
};

struct walk {
    enum system system;
    enum direction direction;
    struct fields *fields;
    size_t offset; /* of the message in hand, in the reader's octets */
    size_t named;  /* the fields before this one have distinct names */
};

static bool same_value(const struct field *a, const struct field *b)
{
    return a->type == b->type && a->number == b->number &&
           (a->type != FIELD_TEXT || strcmp(a->text, b->text) == 0);
}

/* A name that comes again is numbered from 2, unless `merge` drops it for saying the same. */
static void make_names_distinct(struct walk *walk, bool merge)
{
    struct fields *fields = walk->fields;
    const size_t end = fields->count;
    fields->count = walk->named;
    for (size_t i = walk->named; i < end; i++) {
        struct field field = fields->items[i];
        const struct field *earlier = fields_find(fields, field.name);
        if (earlier && merge && same_value(earlier, &field)) {
            continue;
        }
        if (earlier) {
            char name[NAME_SIZE];
            for (unsigned number = 2; earlier; number++) {
                snprintf(name, sizeof name, "%s_%u", field.name, number);
                earlier = fields_find(fields, name);
            }
            field.name = fields_keep(fields, name);
        }
        if (field.name) {
            fields->items[fields->count++] = field;
        } else {
            fields->truncated = true;
        }
    }
    walk->named = fields->count;
}

static void name_ie(const struct ie *ie, char name[NAME_SIZE])
{
    if (!ie->row) {
        snprintf(name, NAME_SIZE, "header");
    } else if (ie->row->name) {
        snprintf(name, NAME_SIZE, "%s", ie->row->name);
    } else {
        snprintf(name, NAME_SIZE, "unknown_ie_%02x", ie->iei);
    }
}

static void add_remark(const struct walk *walk, const char *kind, const struct ie *ie,
                       const char *what)
{
    char name[NAME_SIZE];
    name_ie(ie, name);
    fields_add_format(walk->fields, kind, "offset %zu, %s: %s", walk->offset + ie->offset, name,
                      what);
}

static bool add_error(struct walk *walk, const struct ie *ie, const char *what)
{
    enum {
        ERROR_FIELDS = 3,
        ERROR_TEXT = 512
    };
    /* However long the message, there must be room to say what is wrong with it. */
    struct fields *fields = walk->fields;
    if (fields->text_used > FIELDS_TEXT_SIZE - ERROR_TEXT) {
        fields_clear(fields);
        fields->truncated = true;
    } else if (fields->count > FIELDS_MAX - ERROR_FIELDS) {
        fields->count = FIELDS_MAX - ERROR_FIELDS;
        fields->truncated = true;
    }
    char name[NAME_SIZE];
    name_ie(ie, name);
    add_remark(walk, "error", ie, what);
    fields_add_number(fields, "error_offset", (int64_t)(walk->offset + ie->offset));
    fields_add_text(fields, "error_ie", name);
    return false;
}

static bool add_decode_error(struct walk *walk, enum decode_result result,
                             const struct nas_message *message)
{
    static const char *const texts[] = {
        [DECODE_HEADER_CUT] = "the octets end before the message type",
        [DECODE_OTHER_PROTOCOL] = "not a mobility or session message of this system",
        [DECODE_NOT_PLAIN] = "a security header where a plain message should begin",
        [DECODE_UNKNOWN_TYPE] = "no message has this type",
        [DECODE_OTHER_DIRECTION] = "this message is sent only in the other direction",
        [DECODE_IE_MISSING] = "this mandatory IE is missing",
        [DECODE_IE_CUT] = "the octets end inside this IE",
        [DECODE_IE_TOO_SHORT] = "its length is less than the standard allows",
        [DECODE_TOO_MANY_IES] = "more IEs than the 128 that a message may have here",
    };
    return add_error(walk, &message->fault, texts[result]);
}

/* Adds the value as it is, under the name that the message table gives the IE. */
static void describe_ie_raw(struct fields *fields, const struct ie *ie)
{
    const char *name = ie->row->name;
    if (!name) {
        char made[16];
        snprintf(made, sizeof made, "unknown_ie_%02x", ie->iei);
        name = fields_keep(fields, made);
    }
    if (ie->row->format == T) {
        fields_add_flag(fields, name, true);
    } else if (ie->row->format == V_HALF || ie->row->format == TV_HALF) {
        fields_add_number(fields, name, ie->value.data[0]);
    } else {
        fields_add_hex(fields, name, ie->value);
    }
}

/* For an IE that is long enough. If its value is malformed, adds no field and returns false. */
static bool describe_ie(const struct walk *walk, const struct nas_message *message,
                        const struct ie *ie, const char **flaw)
{
    struct item item = {walk->system, walk->direction,     walk->fields, message,
                        ie->row,      row_fields(ie->row), ie->value,    flaw};
    for (; item.field->name; item.field++) {
        if (item.field->show && holds_in(item.field->where, item.system, item.direction) &&
            !item.field->show(&item)) {
            return false;
        }
    }
    if (row_is_shown_raw(ie->row)) {
        describe_ie_raw(walk->fields, ie);
    }
    return true;
}

/* False if the IE is mandatory and malformed. */
static bool add_ie(struct walk *walk, const struct nas_message *message, const struct ie *ie)
{
    static const char *const conditions[] = {
        [IE_SOUND] = "its value is malformed",
        [IE_UNKNOWN] = "unknown, and coded as comprehension required",
        [IE_REPEATED] = "repeated",
        [IE_OUT_OF_SEQUENCE] = "out of sequence",
        [IE_TOO_SHORT] = "its length is less than the standard allows",
    };
    struct fields *fields = walk->fields;
    const bool readable = ie->condition == IE_SOUND || ie->condition == IE_OUT_OF_SEQUENCE;
    const char *flaw = NULL;
    const bool described = readable && describe_ie(walk, message, ie, &flaw);
    if (!described) {
        describe_ie_raw(fields, ie);
    }
    const bool harmless = ie->condition == IE_UNKNOWN ? !ie_defies_comprehension(ie)
                                                      : described && ie->condition == IE_SOUND;
    if (!harmless && !row_is_mandatory(ie->row)) {
        add_remark(walk, "warning", ie, conditions[ie->condition]);
    } else if (flaw) {
        add_remark(walk, "warning", ie, flaw);
    }
    make_names_distinct(walk, described);
    return harmless || !row_is_mandatory(ie->row) || add_error(walk, ie, conditions[IE_SOUND]);
}

static void add_header(struct walk *walk, const struct nas_message *message)
{
    if (message->table && protocol_is_session(message->protocol)) {
        if (message->protocol != PROTOCOL_SM) {
            fields_add_number(walk->fields, "session_id", message->session_id);
        }
        fields_add_number(walk->fields, "transaction", message->transaction);
        make_names_distinct(walk, true);
    }
}

/* An initial message has its container ciphered (TS 24.301 4.4.5, TS 24.501 4.4.6). */
static bool may_be_ciphered(enum direction direction, const struct ie *container)
{
    return direction == UPLINK && !row_is_mandatory(container->row);
}

/*
 * Decodes the message that `carrier` carries, and returns the IE that it is in. NULL if there is
 * none, or none that can be read without keys.
 */
static const struct ie *open_container(enum system system, enum direction direction,
                                       const struct nas_message *carrier,
                                       struct nas_message *carried, enum decode_result *result)
{
    const struct ie *container = nas_find_container(carrier);
    if (!container) {
        return NULL;
    }
    const enum decode_result decoded =
        nas_decode_carried(system, direction, carrier, container, carried);
    if (decoded != DECODE_OK && may_be_ciphered(direction, container)) {
        return NULL;
    }
    *result = decoded;
    return container;
}

static bool add_messages(struct walk *walk, struct bytes plain)
{
    const enum system system = walk->system;
    const enum direction direction = walk->direction;
    struct nas_message messages[DEPTH_MAX];
    enum decode_result result = nas_decode(system, direction, plain, &messages[0]);
    for (size_t depth = 0;; depth++) {
        const struct nas_message *message = &messages[depth];
        const struct ie *container =
            result == DECODE_OK && depth + 1 < DEPTH_MAX
                ? open_container(system, direction, message, &messages[depth + 1], &result)
                : NULL;
        add_header(walk, message);
        for (const struct ie *ie = message->ies; ie != message->ies + message->count; ie++) {
            if (ie != container && !add_ie(walk, message, ie)) {
                return false;
            }
        }
        if (!container) {
            return result == DECODE_OK || add_decode_error(walk, result, message);
        }
        walk->offset += container->offset + format_overhead(container->row->format);
    }
}

bool nas_describe_at(enum system system, enum direction direction, struct bytes plain,
                     size_t offset, struct fields *fields)
{
    struct walk walk = {system, direction, fields, offset, fields->count};
    const bool sound = add_messages(&walk, plain);
    const struct field *session_cause = fields_find(fields, "session_cause");
    if (session_cause && !fields_find(fields, "cause")) {
        fields_add_number(fields, "cause", session_cause->number);
    }
    return sound;
}

bool nas_describe(enum system system, enum direction direction, struct bytes plain,
                  struct fields *fields)
{
    return nas_describe_at(system, direction, plain, 0, fields);
}

struct nas_names nas_name(enum system system, enum direction direction, struct bytes plain)
{
    struct nas_message message;
    struct nas_message carried;
    enum decode_result result = nas_decode(system, direction, plain, &message);
    struct nas_names names = {message.protocol, message.table ? message.table->name : "UNKNOWN"};
    if (open_container(system, direction, &message, &carried, &result) && carried.table) {
        names.inner_name = carried.table->name;
    } else if (message.table && nas_find_lpp(system, &message).length > 0) {
        names.inner_name = lpp_name(nas_find_lpp(system, &message));
    }
    return names;
}
