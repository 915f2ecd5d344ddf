/* An LPP message. It can be described and answered, and what is read is written back stably. */
#include <stdlib.h>
#include <string.h>

#include "nas/location/lpp_describe.h"
#include "nas/location/target.h"
#include "tests/fuzz/fuzz.h"

static void check_written(const struct lpp_message *message)
{
    uint8_t first[LPP_WRITTEN_MAX];
    uint8_t second[LPP_WRITTEN_MAX];
    struct lpp_message read;
    const size_t length = lpp_write(message, first);
    REQUIRE(length > 0 && lpp_read((struct bytes){first, length}, &read) == LPP_SOUND);
    REQUIRE(read.body == message->body && read.position.known == message->position.known);
    REQUIRE(lpp_write(&read, second) == length && memcmp(first, second, length) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct fields fields;
    const struct bytes octets = {data, size};
    struct lpp_message message;
    const enum lpp_result result = lpp_read(octets, &message);
    REQUIRE(abs(message.position.latitude) <= 90 * MICRODEGREES &&
            abs(message.position.longitude) <= 180 * MICRODEGREES);
    if (result == LPP_SOUND) {
        check_written(&message);
    }
    fields_clear(&fields);
    REQUIRE((lpp_describe(octets, &fields) == NULL) == (result == LPP_SOUND));
    fuzz_check_fields(&fields);
    if (target_answer(octets, (struct position){1, -1, .known = true}, &message)) {
        check_written(&message);
    }
    return 0;
}
