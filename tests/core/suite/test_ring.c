#include <string.h>

#include "core/suite/ring.h"
#include "nas/base/random.h"
#include "tests/support/unit.h"

enum {
    SPANS = 200
};

static struct ring ring;
static uint8_t octets[RING_SIZE + 1];

static bool put(size_t length, size_t mark, struct ring_span *span)
{
    memset(octets, (uint8_t)mark, length);
    return ring_put(&ring, (struct bytes){octets, length}, span);
}

static void take(struct ring_span span, size_t mark)
{
    const struct bytes got = ring_get(&ring, span);
    memset(octets, (uint8_t)mark, got.length);
    assert_int_equal(0, memcmp(octets, got.data, got.length));
    ring_release(&ring, span);
}

TEST(it_holds_its_size_and_no_more)
{
    struct ring_span whole;
    struct ring_span refused;
    memset(&ring, 0, sizeof ring);
    assert_false(put(RING_SIZE + 1, 1, &refused));
    assert_true(put(RING_SIZE, 2, &whole));
    assert_false(put(1, 3, &refused));
    take(whole, 2);
    assert_true(put(RING_SIZE, 4, &whole));
}

/* The reader takes a span only when the writer has been refused. */
TEST(what_is_unread_is_never_overwritten)
{
    struct ring_span spans[SPANS];
    uint64_t seed = 1;
    size_t taken = 0;
    memset(&ring, 0, sizeof ring);
    for (size_t i = 0; i < SPANS; i++) {
        const size_t length = 1 + random_next(&seed) % (RING_SIZE / 4);
        for (; !put(length, i, &spans[i]); taken++) {
            assert_true(taken < i);
            take(spans[taken], taken);
        }
        assert_int_equal(length, spans[i].length);
    }
    assert_true(taken > SPANS / 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_holds_its_size_and_no_more),
        cmocka_unit_test(what_is_unread_is_never_overwritten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
