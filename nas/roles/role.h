/*
 * One row says all about a role: how an IE is read into the neutral message and written from it,
 * and which fields it has for the trace, for expectations and for `alter`.
 *
 *     ROLE(role_rand, SLICE(mobility.rand), WHOLLY, HEX("rand", 16));
 */
#ifndef NAS_ROLES_ROLE_H
#define NAS_ROLES_ROLE_H

#include "nas/roles/field.h"
#include "nas/system/message.h"

struct reading {
    enum system system;
    enum direction direction;
    const struct ie_row *row;
    struct nas_content *content;
    bool has_routing_area;
    bool invalid; /* a mandatory IE is malformed, or one is not understood that must be */
    uint8_t payload_type;
    const struct ie_row *container; /* of `carried`, a session message; or NULL */
    struct bytes carried;
    struct area routing_area; /* the RAI, which a P-TMSI belongs to */
};

enum {
    VALUE_ROOM = 512
};

struct writing {
    enum system system;
    enum direction direction;
    const struct ie_row *row;
    const struct nas_content *content;
    uint8_t *value;     /* has VALUE_ROOM octets; write_octets() copies a value of any length */
    const uint8_t *end; /* of the longest message */
    bool carrying;      /* the session message has been written inside this one */
};

enum coverage {
    PARTLY, /* the fields leave something out, so the whole value is shown as well */
    WHOLLY
};

struct ie_role {
    /* The value is as long as its row asks, at least. False if it is malformed. */
    bool (*read)(struct reading *in, struct bytes value);
    /* Returns the value's length: 0 if the message goes without the IE. */
    size_t (*write)(struct writing *out);
    size_t member;   /* its offset in struct nas_content, for SLICE and the like */
    uint8_t variant; /* a bit, or a coding */
    struct bytes fixed;
    enum coverage coverage;
    const struct ie_field *fields; /* in the order shown; they end with a NULL name */
};

/* The second argument is one of the forms below, and so always says both reading and writing. */
#define ROLE(name, transfer, shown, ...)                                                           \
    const struct ie_role name = {transfer, .coverage = (shown),                                    \
                                 .fields = (const struct ie_field[]){__VA_ARGS__, {0}}}

#define BY(reader, writer) .read = (reader), .write = (writer)

/* The value is a member of struct nas_content. An empty slice is an absent IE. */
#define SLICE(name) SLICE_BY(name, read_slice, write_slice)
#define SLICE_BY(name, reader, writer) BY(reader, writer), .member = MEMBER(struct bytes, name)
#define OCTET(name) BY(read_octet, write_octet), .member = MEMBER(uint8_t, name)

/* One bit of the first octet. The IE is absent unless it is set. */
#define BIT_OF(name, bit) BY(read_bit, write_bit), .member = MEMBER(bool, name), .variant = (bit)

/* What the simulated nodes always say, and never read. */
#define FIXED(...) BY(read_nothing, write_fixed), OCTETS(__VA_ARGS__)

/* For a writer that calls write_fixed() when it sees fit. */
#define FIXED_BY(reader, writer, ...) BY(reader, writer), OCTETS(__VA_ARGS__)

#define OCTETS(...)                                                                                \
    .fixed = {(const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})}

/* Does not compile if the member is of another type. */
#define MEMBER(type, name)                                                                         \
    _Generic(((struct nas_content *)0)->name, __typeof__(type) : offsetof(struct nas_content, name))

static inline const struct ie_field *row_fields(const struct ie_row *row)
{
    static const struct ie_field none = NO_FIELDS;
    return row->role ? row->role->fields : &none;
}

static inline bool row_is_shown_raw(const struct ie_row *row)
{
    return !row->role || row->role->coverage == PARTLY;
}

bool read_nothing(struct reading *in, struct bytes value);
bool read_slice(struct reading *in, struct bytes value);
bool read_octet(struct reading *in, struct bytes value);
bool read_bit(struct reading *in, struct bytes value);

size_t write_nothing(struct writing *out);
size_t write_bit(struct writing *out);
size_t write_fixed(struct writing *out);
size_t write_slice(struct writing *out);
size_t write_octet(struct writing *out);
size_t write_octets(struct writing *out, struct bytes octets);

/* The session message, as a value. In nas/system/message_write.c. */
size_t write_carried(struct writing *out, enum direction direction);

static inline void *member_to_read(const struct reading *in)
{
    return (char *)in->content + in->row->role->member;
}

static inline const void *member_to_write(const struct writing *out)
{
    return (const char *)out->content + out->row->role->member;
}

static inline size_t octet(struct writing *out, unsigned value)
{
    out->value[0] = (uint8_t)value;
    return 1;
}

static inline size_t octet_if(struct writing *out, bool wanted, unsigned value)
{
    return wanted ? octet(out, value) : 0;
}

#endif
