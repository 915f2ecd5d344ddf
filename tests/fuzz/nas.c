#include <stdlib.h>
#include <string.h>

#include "core/decode/pdu.h"
#include "nas/codec/codec.h"
#include "nas/system/message.h"
#include "tests/fuzz/fuzz.h"

static struct fields fields;

/* What decodes is encoded to the same octets, and into no less room. */
static void check_codec(enum system system, enum direction direction, struct bytes octets)
{
    struct nas_message message;
    if (nas_decode(system, direction, octets, &message) != DECODE_OK) {
        return;
    }
    uint8_t *again = fuzz_copy((struct bytes){0}, octets.length);
    const size_t length = nas_encode(&message, again, octets.length);
    REQUIRE(bytes_equal(octets, (struct bytes){again, length}));
    REQUIRE(nas_encode(&message, again + 1, octets.length - 1) == 0);
    free(again);
}

static void check_description(enum system system, enum direction direction, struct bytes octets)
{
    REQUIRE(nas_name(system, direction, octets).name);
    fields_clear(&fields);
    const bool sound = nas_describe(system, direction, octets, &fields);
    REQUIRE(fields.truncated || sound == !fields_find(&fields, "error"));
    fuzz_check_fields(&fields);
}

/* The same as `emsim decode` sees it, which may be under a security header. */
static void check_pdu(enum system system, enum direction direction, struct bytes octets)
{
    struct nas_names names;
    fields_clear(&fields);
    if (pdu_describe(system, direction, octets, &names, &fields)) {
        struct text wanted = {0};
        struct text found = {0};
        text_add_hex(&wanted, octets);
        pdu_add_reencoded(system, direction, octets, &found);
        REQUIRE(strcmp(text_string(&wanted), text_string(&found)) == 0);
        text_free(&wanted);
        text_free(&found);
    }
    fuzz_check_fields(&fields);
}

/* A node may write back anything that it has read, and its peer must be able to read that. */
static void check_content(enum system system, enum direction direction, struct bytes octets)
{
    struct nas_content content;
    if (nas_read(system, direction, octets, &content) != READ_OK) {
        return;
    }
    uint8_t written[NAS_MESSAGE_MAX];
    const size_t length = nas_write(system, direction, &content, written, sizeof written);
    if (length > 0) {
        struct nas_content back;
        REQUIRE(nas_read(system, direction, (struct bytes){written, length}, &back) == READ_OK);
        REQUIRE(back.mobility.kind == content.mobility.kind);
    }
}

void fuzz_nas(enum system system, struct bytes octets)
{
    for (enum direction direction = UPLINK; direction <= DOWNLINK; direction++) {
        check_codec(system, direction, octets);
        check_description(system, direction, octets);
        check_pdu(system, direction, octets);
        check_content(system, direction, octets);
    }
}
