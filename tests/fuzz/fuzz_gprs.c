#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_nas(SYSTEM_GPRS, (struct bytes){data, size});
    return 0;
}
