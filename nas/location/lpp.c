/* Each function both reads and writes its type of TS 37.355 clause 6. */
#include "nas/location/lpp.h"

#include "nas/location/shape.h"

enum {
    BODY_ALTERNATIVES = 16,
    VERSION_ALTERNATIVES = 4,
    /* The optional components of a request or a provision: common IEs, A-GNSS and three more. */
    METHOD_COMPONENTS = 5,
    COMMON = 0,
    GNSS = 1,
    MEASUREMENTS_REQUIRED = 1,
    /* In a BIT STRING, the first bit is the highest. */
    FIRST_OF_8 = 0x80,
    STANDALONE_OF_3 = 0x4,
    POINT_OF_7_SHAPES = 0x40
};

static uint32_t bit_if(bool present, unsigned optional)
{
    return present ? BIT(optional) : 0;
}

static uint8_t code_octet(struct per *per, uint8_t value)
{
    return (uint8_t)per_integer(per, value, 0, UINT8_MAX);
}

/* Returns whether a body follows. */
static bool code_header(struct per *per, struct lpp_message *message)
{
    const struct per_sequence header =
        per_sequence_begin(per, PER_CLOSED, 4,
                           bit_if(message->has_transaction, 0) | bit_if(message->has_sequence, 1) |
                               bit_if(message->wants_acknowledgement || message->acknowledges, 2) |
                               bit_if(message->body != LPP_NO_BODY, 3));
    if (per_has(header, 0)) {
        const struct per_sequence id = per_sequence_begin(per, PER_EXTENSIBLE, 0, 0);
        message->begun_by_ue = per_index(per, message->begun_by_ue, 2, PER_EXTENSIBLE) != 0;
        message->transaction = code_octet(per, message->transaction);
        per_sequence_end(per, id);
        message->has_transaction = !per->error;
    }
    message->ends_transaction = per_flag(per, message->ends_transaction);
    if (per_has(header, 1)) {
        message->sequence = code_octet(per, message->sequence);
        message->has_sequence = !per->error;
    }
    if (per_has(header, 2)) {
        const bool indicator = per_flag(per, message->acknowledges);
        message->wants_acknowledgement = per_flag(per, message->wants_acknowledgement);
        message->acknowledged = indicator ? code_octet(per, message->acknowledged) : 0;
        message->acknowledges = indicator && !per->error;
    }
    return per_has(header, 3);
}

/* Begins an extensible SEQUENCE that has no optional component. */
static void begin_plain(struct per *per)
{
    per_sequence_begin(per, PER_EXTENSIBLE, 0, 0);
}

/* All three lists are asked for. */
static void write_gnss_capability_request(struct per *per)
{
    begin_plain(per);
    per_bits(per, 0x7, 3);
}

/* Standalone GPS on L1, no assistance data, and a point as the only shape. */
static void write_gnss_capabilities(struct per *per)
{
    per_sequence_begin(per, PER_EXTENSIBLE, 4, BIT(0) | BIT(2));
    per_length(per, 1, 1, 16);
    per_sequence_begin(per, PER_EXTENSIBLE, 2, 0);
    begin_plain(per);
    per_index(per, 0, 5, PER_EXTENSIBLE);
    begin_plain(per);
    per_bits(per, STANDALONE_OF_3, (unsigned)per_length(per, 3, 1, 8));
    begin_plain(per);
    per_bits(per, FIRST_OF_8, 8);
    per_bits(per, 0, 2); /* neither carrier phase nor velocity */
    begin_plain(per);
    per_bits(per, POINT_OF_7_SHAPES, 7);
}

/* GPS, with none of the four options. */
static void write_gnss_location_request(struct per *per)
{
    begin_plain(per);
    begin_plain(per);
    begin_plain(per);
    per_bits(per, FIRST_OF_8, (unsigned)per_length(per, 8, 1, 16));
    per_bits(per, 0, 4);
}

static void code_cause(struct per *per, struct lpp_message *message, unsigned root_count)
{
    message->cause = per_index(per, message->cause, root_count, PER_EXTENSIBLE);
    message->has_cause = !per->error;
}

static void code_location(struct per *per, struct lpp_message *message)
{
    const struct per_sequence ies = per_sequence_begin(
        per, PER_EXTENSIBLE, 3, bit_if(message->position.known, 0) | bit_if(message->has_cause, 2));
    if (per_has(ies, 0)) {
        message->position = shape_code(per, message->position);
    }
    if (per_has(ies, 1)) {
        shape_skip_velocity(per);
    }
    if (per_has(ies, 2)) {
        const struct per_sequence error = per_sequence_begin(per, PER_EXTENSIBLE, 0, 0);
        code_cause(per, message, 4);
        per_sequence_end(per, error);
    }
    per_sequence_end(per, ies);
}

static void code_methods(struct per *per, struct lpp_message *message)
{
    const enum lpp_body body = message->body;
    const bool of_location = body == LPP_REQUEST_LOCATION || body == LPP_PROVIDE_LOCATION;
    const bool gnss_written = message->gnss && body != LPP_PROVIDE_LOCATION;
    const struct per_sequence ies =
        per_sequence_begin(per, PER_EXTENSIBLE, METHOD_COMPONENTS,
                           bit_if(of_location, COMMON) | bit_if(gnss_written, GNSS));
    message->gnss = per_has(ies, GNSS);
    message->other_methods = ies.extended || ies.present >> (GNSS + 1);
    if (per_has(ies, COMMON) && body == LPP_PROVIDE_LOCATION) {
        code_location(per, message);
    } else if (per_has(ies, COMMON) && body == LPP_REQUEST_LOCATION) {
        per_sequence_begin(per, PER_EXTENSIBLE, 7, 0);
        message->measurements_only =
            per_index(per, message->measurements_only, 4, PER_EXTENSIBLE) == MEASUREMENTS_REQUIRED;
    }
    if (!per_writes(per) || !message->gnss) {
        return;
    }
    if (body == LPP_REQUEST_CAPABILITIES) {
        write_gnss_capability_request(per);
    } else if (body == LPP_PROVIDE_CAPABILITIES) {
        write_gnss_capabilities(per);
    } else {
        write_gnss_location_request(per);
    }
}

/* Only the first alternative is defined: a critical extension cannot be passed over. */
static void expect_first(struct per *per, unsigned alternatives)
{
    if (per_index(per, 0, alternatives, PER_CLOSED) != 0) {
        per_fail(per, PER_OUT_OF_RANGE);
    }
}

static void code_body(struct per *per, struct lpp_message *message)
{
    expect_first(per, 2);
    const unsigned body =
        1 + per_index(per, (unsigned)message->body - 1, BODY_ALTERNATIVES, PER_CLOSED);
    if (per->error || body >= LPP_UNKNOWN) {
        message->body = LPP_UNKNOWN;
        per_fail(per, PER_OUT_OF_RANGE);
        return;
    }
    message->body = body;
    expect_first(per, 2);
    if (body != LPP_ERROR) {
        expect_first(per, VERSION_ALTERNATIVES);
    }
    if (body == LPP_ABORT || body == LPP_ERROR) {
        if (per_has(per_sequence_begin(per, PER_EXTENSIBLE, 1, message->has_cause), 0)) {
            code_cause(per, message, body == LPP_ABORT ? 4 : 5);
        }
    } else if (body == LPP_REQUEST_ASSISTANCE || body == LPP_PROVIDE_ASSISTANCE) {
        per_sequence_begin(per, PER_EXTENSIBLE, METHOD_COMPONENTS - 1, 0);
    } else {
        code_methods(per, message);
    }
}

enum lpp_result lpp_read(struct bytes octets, struct lpp_message *message)
{
    struct per per = per_reader(octets, PER_UNALIGNED);
    *message = (struct lpp_message){0};
    const bool has_body = code_header(&per, message);
    if (per.error) {
        message->body = LPP_UNKNOWN;
        return LPP_BAD_HEADER;
    }
    if (has_body) {
        code_body(&per, message);
    }
    if (per.error) {
        message->position = (struct position){0};
    }
    return per.error ? LPP_BAD_BODY : LPP_SOUND;
}

size_t lpp_write(const struct lpp_message *message, uint8_t octets[LPP_WRITTEN_MAX])
{
    struct per per = per_writer(octets, LPP_WRITTEN_MAX, PER_UNALIGNED);
    struct lpp_message copy = *message;
    if (code_header(&per, &copy)) {
        code_body(&per, &copy);
    }
    return per_finish(&per);
}

bool lpp_answer_flaw(const struct lpp_message *message, enum lpp_result result,
                     struct lpp_message *answer)
{
    if (result == LPP_SOUND || message->body == LPP_ABORT || message->body == LPP_ERROR) {
        return false;
    }
    *answer =
        (struct lpp_message){.body = LPP_ERROR,
                             .has_transaction = message->has_transaction,
                             .begun_by_ue = message->begun_by_ue,
                             .transaction = message->transaction,
                             .ends_transaction = true,
                             .has_cause = true,
                             .cause = result == LPP_BAD_HEADER ? LPP_HEADER_ERROR : LPP_BODY_ERROR};
    return true;
}
