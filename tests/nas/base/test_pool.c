/* The pool against a plain array, under seeded changes. */
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/base/pool.h"
#include "nas/base/random.h"
#include "tests/support/unit.h"

enum {
    HANDLES = 200,
    PLACES = 3,
    KEYS = 40,
    CHANGES = 4000
};

struct model {
    bool in_use[HANDLES + 1];
    uint64_t keys[HANDLES + 1][PLACES];
};

static uint64_t key_of(uint64_t number)
{
    return number % 2 ? POOL_SCATTERED | number : number;
}

static void assert_same(const struct pool *pool, const struct model *model, uint64_t key)
{
    uint32_t found[HANDLES + 1] = {0};
    for (uint32_t cursor = 0, handle; (handle = pool_find(pool, key, &cursor));) {
        found[handle]++;
    }
    for (uint32_t handle = 1; handle <= HANDLES; handle++) {
        uint32_t expected = 0;
        for (size_t place = 0; place < PLACES; place++) {
            expected += model->keys[handle][place] == key;
        }
        assert_int_equal(found[handle], expected);
        const uint64_t *item = pool_item(pool, handle);
        assert_int_equal(item ? *item : 0, model->in_use[handle] ? handle : 0);
    }
}

static void change(struct pool *pool, struct model *model, uint64_t *random)
{
    uint32_t handle = (uint32_t)random_between(random, 1, HANDLES);
    if (!model->in_use[handle]) {
        handle = pool_add(pool);
        assert_in_range(handle, 1, HANDLES);
        assert_false(model->in_use[handle]);
        model->in_use[handle] = true;
        *(uint64_t *)pool_item(pool, handle) += handle;
    } else if (random_between(random, 0, 2) == 0) {
        pool_remove(pool, handle);
        model->in_use[handle] = false;
        memset(model->keys[handle], 0, sizeof model->keys[handle]);
    } else {
        const uint32_t place = (uint32_t)random_between(random, 0, PLACES - 1);
        model->keys[handle][place] = key_of(random_between(random, 0, KEYS));
        pool_set_key(pool, handle, place, model->keys[handle][place]);
    }
}

static void keys_find_their_items_also_after_a_restore(void **state)
{
    (void)state;
    struct pool pool = {memory_resize, sizeof(uint64_t), PLACES};
    struct model model = {0};
    struct model saved = {0};
    uint8_t *copy = NULL;
    uint64_t random = 1;
    for (int i = 0; i < CHANGES; i++) {
        if (i % 500 == 0) {
            copy = memory_resize(copy, pool_saved_size(&pool), 1);
            pool_save(&pool, copy);
            saved = model;
        } else if (i % 500 == 100) {
            pool_restore(&pool, copy);
            model = saved;
        }
        change(&pool, &model, &random);
        assert_same(&pool, &model, key_of(random_between(&random, 1, KEYS)));
    }
    free(copy);
    pool_free(&pool);
}

static void hashed_keys_spread_whichever_bits_differ(void **state)
{
    (void)state;
    for (unsigned shift = 0; shift <= 52; shift += 4) {
        struct pool pool = {memory_resize, sizeof(uint64_t), 1};
        for (uint64_t i = 0; i < HANDLES; i++) {
            pool_set_key(&pool, pool_add(&pool), 0, POOL_SCATTERED | i << shift);
        }
        uint32_t used = 0;
        for (size_t i = 0; i < pool_bucket_count(&pool); i++) {
            used += pool.buckets[i] != 0;
        }
        assert_in_range(used, HANDLES / 8, HANDLES);
        pool_free(&pool);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(keys_find_their_items_also_after_a_restore),
                                       cmocka_unit_test(hashed_keys_spread_whichever_bits_differ)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
