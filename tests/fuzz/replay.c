/* Stands in for libFuzzer: gives a target each file that is named, and each start of a short one.
 */
#include <stdio.h>
#include <stdlib.h>

#include "tests/fuzz/fuzz.h"

enum {
    SEED_MAX = 1 << 20,
    SHORT_SEED_MAX = 200
};

int main(int argc, char **argv)
{
    static uint8_t octets[SEED_MAX];
    for (int i = 1; i < argc; i++) {
        fprintf(stderr, "%s\n", argv[i]);
        FILE *file = fopen(argv[i], "rb");
        REQUIRE(file);
        const size_t size = fread(octets, 1, sizeof octets, file);
        REQUIRE(feof(file));
        fclose(file);
        for (size_t length = size <= SHORT_SEED_MAX ? 0 : size; length <= size; length++) {
            uint8_t *input = fuzz_copy((struct bytes){octets, length}, 0);
            LLVMFuzzerTestOneInput(input, length);
            free(input);
        }
    }
    return 0;
}
