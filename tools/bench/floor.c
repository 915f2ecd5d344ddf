#include "tools/bench/floor.h"

#include <nettle/aes.h>
#include <nettle/cmac.h>
#include <nettle/ctr.h>
#include <nettle/hmac.h>
#include <nettle/nettle-meta.h>

#include "core/trace/database.h"

/* Every result feeds the next call. */
struct scratch {
    uint8_t key[SHA256_DIGEST_SIZE];
    uint8_t data[4 * AES_BLOCK_SIZE];
};

/* TEMP, f1, and f2 to f5. */
static void milenage(struct scratch *scratch)
{
    static const size_t blocks[] = {1, 1, 3};
    struct aes128_ctx cipher;
    aes128_set_encrypt_key(&cipher, scratch->key);
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        aes128_encrypt(&cipher, blocks[i] * AES_BLOCK_SIZE, scratch->data, scratch->data);
    }
}

static void derive_keys(struct scratch *scratch, unsigned keys, size_t input_length)
{
    struct hmac_sha256_ctx hmac;
    hmac_sha256_set_key(&hmac, sizeof scratch->key, scratch->key);
    for (unsigned i = 0; i < keys; i++) {
        hmac_sha256_update(&hmac, input_length, scratch->data);
        hmac_sha256_digest(&hmac, sizeof scratch->key, scratch->key);
    }
}

static void protect(struct scratch *scratch, size_t plain_length, bool ciphered)
{
    if (ciphered) {
        struct aes128_ctx cipher;
        uint8_t counter[AES_BLOCK_SIZE] = {0};
        aes128_set_encrypt_key(&cipher, scratch->key);
        ctr_crypt(&cipher, nettle_aes128.encrypt, AES_BLOCK_SIZE, counter, plain_length,
                  scratch->data, scratch->data);
    }
    struct cmac_aes128_ctx cmac;
    cmac_aes128_set_key(&cmac, scratch->key);
    cmac_aes128_update(&cmac, 8, scratch->key);
    cmac_aes128_update(&cmac, 1 + plain_length, scratch->data);
    cmac_aes128_digest(&cmac, 4, scratch->key);
}

void floor_nettle(uint64_t count)
{
    struct scratch scratch = {0};
    for (uint64_t i = 0; i < count; i++) {
        for (int side = 0; side < 2; side++) {
            milenage(&scratch);
            derive_keys(&scratch, 1, 14); /* K_ASME */
            derive_keys(&scratch, 2, 7);  /* the NAS keys */
            protect(&scratch, 8, false);  /* SECURITY MODE COMMAND */
            protect(&scratch, 13, true);  /* SECURITY MODE COMPLETE */
            protect(&scratch, 59, true);  /* ATTACH ACCEPT */
            protect(&scratch, 7, true);   /* ATTACH COMPLETE */
        }
    }
}

/* One prepared statement in one transaction. Only ?1 is bound: the number of the row. */
static bool insert(sqlite3 *db, const char *sql, uint64_t count, struct error *error)
{
    sqlite3_stmt *statement =
        database_execute(db, "BEGIN", error) ? database_prepare(db, sql, error) : NULL;
    if (!statement) {
        return false;
    }
    int code = SQLITE_DONE;
    for (uint64_t row = 1; row <= count && code == SQLITE_DONE; row++) {
        sqlite3_reset(statement);
        sqlite3_bind_int64(statement, 1, (int64_t)row);
        code = sqlite3_step(statement);
    }
    return database_finish(statement, code, error) && database_execute(db, "COMMIT", error);
}

bool floor_summary_rows(const char *path, uint64_t count, struct error *error)
{
    sqlite3 *db = database_open_writing(path, error);
    const bool inserted =
        db &&
        insert(db,
               "INSERT INTO attach_attempt VALUES (1, ?1, ?1, ?1, 'eps', 'emergency', 'imsi', "
               "'succeeded', 'skipped', 'accepted', NULL, NULL, 7)",
               count, error) &&
        insert(db,
               "INSERT INTO session VALUES (1, ?1, ?1, ?1, 'eps', 1, 'sos', 5, 1, '10.0.100.100', "
               "'192.0.2.112', ?1, NULL)",
               count, error);
    return database_close_writing(db, error) && inserted;
}

bool floor_small_rows(const char *path, uint64_t count, struct error *error)
{
    sqlite3 *db = NULL;
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX;
    const bool inserted =
        (sqlite3_open_v2(path, &db, flags, NULL) == SQLITE_OK || database_failed(db, error)) &&
        database_execute(db, "CREATE TABLE small (run, seq, time, ue, name)", error) &&
        insert(db, "INSERT INTO small VALUES (1, ?1, ?1, ?1, 'ATTACH REQUEST')", count, error);
    sqlite3_close(db);
    return inserted;
}
