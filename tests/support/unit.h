/* Included by every cmocka test. */
#ifndef TESTS_SUPPORT_UNIT_H
#define TESTS_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "nas/base/bytes.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

/* The octets that `text` spells; spaces are ignored. They last for the next 63 calls. */
struct bytes hex(const char *text);

void assert_hex(const char *expected, struct bytes actual);

#endif
