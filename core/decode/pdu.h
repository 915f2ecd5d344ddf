/* A NAS PDU, with or without a security header, read without keys. */
#ifndef CORE_DECODE_PDU_H
#define CORE_DECODE_PDU_H

#include "core/base/text.h"
#include "nas/codec/describe.h"
#include "nas/security/protection.h"

/* False for bad octets: `fields` then has `error`, `error_offset` and `error_ie`. */
bool pdu_describe(enum system system, enum direction direction, struct bytes pdu,
                  struct nas_names *names, struct fields *fields);

void pdu_add_security_header(const struct envelope *envelope, struct fields *fields);

/* Adds in hex what encoding the decoded form gives. For a PDU that pdu_describe accepts. */
void pdu_add_reencoded(enum system system, enum direction direction, struct bytes pdu,
                       struct text *hex);

/*
 * Early free5GC repeats the security header type in the message behind the header. If `body` is
 * like that, writes it as it should be to `mended`, which has as many octets.
 */
bool pdu_clear_stray_header(enum system system, struct bytes body, uint8_t *mended);

#endif
