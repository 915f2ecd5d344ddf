/* An S1AP or NGAP PDU. What is read can be described and answered, and is written back stably. */
#include <string.h>

#include "nas/ran/codec.h"
#include "tests/fuzz/fuzz.h"

static void take(enum system system, struct bytes octets)
{
    static struct ran_message message;
    static struct ran_message answer;
    static struct fields fields;
    static uint8_t first[RAN_PDU_MAX];
    static uint8_t second[RAN_PDU_MAX];
    struct ran_reading reading;
    const bool usable = ran_decode(system, octets, &message, &reading);
    fields_clear(&fields);
    ran_describe(system, &message, &fields);
    fuzz_check_fields(&fields);
    if (ran_answer_flaw(system, &message, &reading, &answer)) {
        REQUIRE(ran_encode(system, &answer, first) > 0);
    }
    if (usable && ran_answer_error(system, &message, &reading, REASON_WRONG_STATE, &answer)) {
        REQUIRE(ran_encode(system, &answer, first) > 0);
    }
    const size_t length = usable ? ran_encode(system, &message, first) : 0;
    if (length > 0) {
        REQUIRE(ran_decode(system, (struct bytes){first, length}, &message, &reading));
        REQUIRE(ran_encode(system, &message, second) == length);
        REQUIRE(memcmp(first, second, length) == 0);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    take(SYSTEM_EPS, (struct bytes){data, size});
    take(SYSTEM_5GS, (struct bytes){data, size});
    return 0;
}
