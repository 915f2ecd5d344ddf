/* What the fuzz targets share. Each fuzz_NAME.c defines LLVMFuzzerTestOneInput. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "nas/base/fields.h"
#include "nas/base/system.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A property that no input may break. */
#define REQUIRE(condition) ((condition) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #condition))
_Noreturn void fuzz_fail(const char *file, int line, const char *condition);

/* A copy to free, with `padding` zeros after it and no other room, so that ASan sees an overrun. */
void *fuzz_copy(struct bytes octets, size_t padding);

/* Requires that each name comes once, and that the list makes JSON in valid UTF-8. */
void fuzz_check_fields(const struct fields *fields);

/* Takes the octets through every reader of NAS, in both directions. */
void fuzz_nas(enum system system, struct bytes octets);

#endif
