/* What is kept while a capture is resolved must grow with its UEs, and not with its packets. */
#include "core/capture/resolve.h"
#include "core/capture/spool.h"
#include "tests/support/unit.h"

enum {
    UES = 7,
    CONNECTIONS = 12000,
    FALLBACK_EVERY = 5
};

/* Each connection names the UE's last TMSI, gives it a new one, and is never released. */
static void write_connections(FILE *spool)
{
    for (uint32_t i = 1; i <= CONNECTIONS; i++) {
        /* GUTI REALLOCATION COMMAND, TS 24.301 8.2.16 */
        uint8_t command[] = {7, 0x50, 11, 0xf6, 0, 0xf1, 0x10, 0, 1, 1, 0, 0, 0, 0};
        write_big_endian(command + 10, 4, i + UES);
        spool_write(spool,
                    &(struct captured){.content = CONTENT_NAS,
                                       .carrier = {.time_ms = i * UINT64_C(1000),
                                                   .frame = i,
                                                   .system = SYSTEM_EPS,
                                                   .direction = DOWNLINK,
                                                   .has_direction = true,
                                                   .news = NEWS_OPENED,
                                                   .orders_fallback = i % FALLBACK_EVERY == 0,
                                                   .has_connections = true,
                                                   .handles = {UINT64_MAX - i},
                                                   .tmsi = i},
                                       .pdu = BYTES_OF(command)});
    }
}

TEST(old_connections_leave_memory_and_keep_their_ue)
{
    struct error error;
    struct capture capture = {.messages = spool_open(&error)};
    write_connections(capture.messages);
    assert_true(spool_rewind(capture.messages, &error));
    struct resolved resolved = {0};
    assert_true(capture_resolve(&capture, &(struct secrets){0}, &resolved, &error));
    assert_in_range(resolved.parties.connection_count, UES, CONNECTIONS / 4);
    assert_in_range(resolved.parties.names.count, UES, CONNECTIONS / 4);

    uint32_t count = 0;
    for (struct captured message; resolved_next(&resolved, &message); count++) {
        assert_int_equal(count % UES + 1, message.ue);
        assert_int_equal((count + 1) % FALLBACK_EVERY == 0, message.fallback_ordered);
    }
    assert_int_equal(CONNECTIONS, count);
    resolved_free(&resolved);
    capture_free(&capture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(old_connections_leave_memory_and_keep_their_ue),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
