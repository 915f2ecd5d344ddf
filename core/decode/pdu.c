#include "core/decode/pdu.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/codec/codec.h"
#include "nas/security/protection.h"

/* Whether the codec finds a security header in place of a message. */
static bool is_protected(enum system system, enum direction direction, struct bytes pdu)
{
    struct nas_message message;
    return nas_decode(system, direction, pdu, &message) == DECODE_NOT_PLAIN;
}

void pdu_add_security_header(const struct envelope *envelope, struct fields *fields)
{
    uint8_t mac[sizeof envelope->mac];
    write_big_endian(mac, sizeof mac, envelope->mac);
    fields_add_number(fields, "security_header", envelope->header);
    fields_add_hex(fields, "mac", BYTES_OF(mac));
    fields_add_number(fields, "sequence_number", envelope->sequence);
}

bool pdu_clear_stray_header(enum system system, struct bytes body, uint8_t *mended)
{
    if (system != SYSTEM_5GS || body.length < 3 || body.data[0] != DISCRIMINATOR_5GMM ||
        body.data[1] == HEADER_PLAIN || body.data[1] > HEADER_CIPHERED_NEW_CONTEXT) {
        return false;
    }
    memcpy(mended, body.data, body.length);
    mended[1] = HEADER_PLAIN;
    return true;
}

/* Null ciphering leaves clear text behind a ciphered header, so the body is tried first. */
static bool describe_body(enum system system, enum direction direction, struct bytes pdu,
                          const struct envelope *envelope, struct nas_names *names,
                          struct fields *fields)
{
    pdu_add_security_header(envelope, fields);
    const size_t header_fields = fields->count;
    *names = nas_name(system, direction, envelope->body);
    if (nas_describe_at(system, direction, envelope->body, pdu.length - envelope->body.length,
                        fields)) {
        return true;
    }
    if (!security_is_ciphered(envelope->header) || envelope->body.length < 2) {
        return false;
    }
    struct nas_message message;
    nas_decode(system, direction, envelope->body, &message);
    const char *fault = fields_find(fields, "error")->text;
    fields->count = header_fields;
    if (message.table && !fields_find(fields, "warning")) {
        fields_add_format(fields, "warning", "if this is %s in clear: %s", names->name, fault);
    }
    fields_add_hex(fields, "ciphered", envelope->body);
    *names = (struct nas_names){system == SYSTEM_EPS ? PROTOCOL_EMM : PROTOCOL_5GMM,
                                "SECURITY PROTECTED NAS MESSAGE"};
    return true;
}

static bool describe_protected(enum system system, enum direction direction, struct bytes pdu,
                               struct envelope envelope, struct nas_names *names,
                               struct fields *fields)
{
    uint8_t *mended = memory_new(pdu.length, 1);
    struct nas_message message;
    if (pdu_clear_stray_header(system, envelope.body, mended) &&
        nas_decode(system, direction, (struct bytes){mended, envelope.body.length}, &message) ==
            DECODE_OK) {
        fields_add_text(fields, "warning", "the message inside repeats the security header type");
        envelope.body.data = mended;
    }
    const bool sound = describe_body(system, direction, pdu, &envelope, names, fields);
    free(mended);
    return sound;
}

bool pdu_describe(enum system system, enum direction direction, struct bytes pdu,
                  struct nas_names *names, struct fields *fields)
{
    fields_clear(fields);
    *names = nas_name(system, direction, pdu);
    if (!is_protected(system, direction, pdu)) {
        return nas_describe(system, direction, pdu, fields);
    }
    struct envelope envelope;
    if (security_envelope(system, pdu, &envelope)) {
        return describe_protected(system, direction, pdu, envelope, names, fields);
    }
    fields_add_text(fields, "error", "offset 0, security_header: cut short, or of a reserved type");
    fields_add_number(fields, "error_offset", 0);
    fields_add_text(fields, "error_ie", "security_header");
    return false;
}

void pdu_add_reencoded(enum system system, enum direction direction, struct bytes pdu,
                       struct text *hex)
{
    struct envelope envelope = {.body = pdu};
    if (is_protected(system, direction, pdu)) {
        security_envelope(system, pdu, &envelope);
    }
    struct nas_message message;
    if (nas_decode(system, direction, envelope.body, &message) != DECODE_OK) {
        text_add_hex(hex, pdu); /* ciphered: there is nothing to take apart */
        return;
    }
    uint8_t *octets = memory_new(pdu.length, 1);
    text_add_hex(hex, (struct bytes){pdu.data, pdu.length - envelope.body.length});
    text_add_hex(hex, (struct bytes){octets, nas_encode(&message, octets, pdu.length)});
    free(octets);
}
