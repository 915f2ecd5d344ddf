/* A SIP message, with the XML in its body. */
#include "nas/call/sip.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct fields fields;
    const struct bytes text = {data, size};
    REQUIRE(sip_name(text));
    fields_clear(&fields);
    sip_describe(text, &fields);
    fuzz_check_fields(&fields);
    return 0;
}
