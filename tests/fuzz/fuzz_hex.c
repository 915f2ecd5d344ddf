/* Text as `emsim decode` takes it: as an argument, and on standard input. */
#include <stdlib.h>

#include "core/decode/decode.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_copy((struct bytes){data, size}, 1);
    char *printed = NULL;
    size_t printed_length = 0;
    FILE *out = open_memstream(&printed, &printed_length);
    FILE *in = fmemopen(text, size, "r");
    REQUIRE(out && in);
    struct decode_request request = {SYSTEM_EPS, DOWNLINK, DECODE_AS_TEXT, out, out};
    REQUIRE(decode_argument(&request, text) != STATUS_ENVIRONMENT);
    request.format = DECODE_AS_JSON;
    REQUIRE(decode_stream(&request, in) != STATUS_ENVIRONMENT);
    fclose(in);
    fclose(out);
    /* Nothing in the input may reach a terminal as a control character. */
    for (size_t i = 0; i < printed_length; i++) {
        REQUIRE((uint8_t)printed[i] >= ' ' || printed[i] == '\n');
    }
    free(printed);
    free(text);
    return 0;
}
