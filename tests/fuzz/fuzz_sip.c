/* A SIP message, with the XML in its body. */
#include "nas/call/sip.h"
#include "tests/fuzz/fuzz.h"

/* libosip2 5.3 loses the first of two Content-Type fields in one part of a body. */
const char *lsan_suppressions(void) __asm__("__lsan_default_suppressions");
const char *lsan_suppressions(void)
{
    return "leak:osip_content_type_";
}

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
