#include "tools/bench/floor.h"

#include <nettle/aes.h>
#include <nettle/cmac.h>
#include <nettle/ctr.h>
#include <nettle/hmac.h>
#include <nettle/nettle-meta.h>

#include "core/trace/database.h"
#include "nas/security/nettle_digest.h"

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
        NETTLE_DIGEST(hmac_sha256_digest, &hmac, SHA256_DIGEST_SIZE, scratch->key);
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
    NETTLE_DIGEST(cmac_aes128_digest, &cmac, CMAC128_DIGEST_SIZE, scratch->key);
}

void floor_nettle(uint64_t count)
{
    struct scratch scratch = {0};
    for (uint64_t i = 0; i < count; i++) {
        for (int side = 0; side < 2; side++) {
            milenage(&scratch);
            derive_keys(&scratch, 1, 14); /* K_ASME */
            derive_keys(&scratch, 2, 7);  /* the NAS keys */
            derive_keys(&scratch, 1, 26); /* HashMME */
            protect(&scratch, 8, false);  /* SECURITY MODE COMMAND */
            protect(&scratch, 13, true);  /* SECURITY MODE COMPLETE */
            protect(&scratch, 59, true);  /* ATTACH ACCEPT */
            protect(&scratch, 7, true);   /* ATTACH COMPLETE */
        }
    }
}

struct value {
    enum {
        NOTHING,
        ROW_NUMBER,
        NUMBER,
        TEXT
    } type;
    int number; /* or the length of the text */
    const char *text;
};

#define WORD(text)                                                                                 \
    {                                                                                              \
        TEXT, sizeof(text) - 1, text                                                               \
    }

static void bind(sqlite3_stmt *statement, const struct value *values, uint64_t row)
{
    const int count = sqlite3_bind_parameter_count(statement);
    for (int place = 1; place <= count; place++, values++) {
        if (values->type == TEXT) {
            sqlite3_bind_text(statement, place, values->text, values->number, SQLITE_STATIC);
        } else if (values->type != NOTHING) {
            sqlite3_bind_int64(statement, place,
                               values->type == NUMBER ? values->number : (int64_t)row);
        }
    }
}

/* One prepared statement in one transaction: bind, step and reset for each row. */
static bool insert(sqlite3 *db, const char *sql, const struct value *values, uint64_t count,
                   struct error *error)
{
    sqlite3_stmt *statement =
        database_execute(db, "BEGIN", error) ? database_prepare(db, sql, error) : NULL;
    if (!statement) {
        return false;
    }
    int code = SQLITE_DONE;
    for (uint64_t row = 1; row <= count && code == SQLITE_DONE; row++) {
        sqlite3_reset(statement);
        bind(statement, values, row);
        code = sqlite3_step(statement);
    }
    return database_finish(statement, code, error) && database_execute(db, "COMMIT", error);
}

/* clang-format off */
#define RUN_SEQ_TIME_UE {NUMBER, 1}, {ROW_NUMBER}, {ROW_NUMBER}, {ROW_NUMBER}

static const struct value attach_row[] = {
    RUN_SEQ_TIME_UE, WORD("eps"), WORD("emergency"), WORD("imsi"), WORD("succeeded"),
    WORD("skipped"), WORD("accepted"), {NOTHING}, {NOTHING}, {NUMBER, 7}};
static const struct value session_row[] = {
    RUN_SEQ_TIME_UE, WORD("eps"), {NUMBER, 1}, WORD("sos"), {NUMBER, 5}, {NUMBER, 1},
    WORD("10.0.100.100"), WORD("192.0.2.112"), {ROW_NUMBER}, {NOTHING}};
static const struct value small_row[] = {RUN_SEQ_TIME_UE, WORD("ATTACH REQUEST")};
/* clang-format on */

bool floor_summary_rows(const char *path, uint64_t count, struct error *error)
{
    sqlite3 *db = database_open_writing(path, error);
    const bool inserted =
        db &&
        insert(db, "INSERT INTO attach_attempt VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)", attach_row,
               count, error) &&
        insert(db, "INSERT INTO session VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)", session_row, count,
               error);
    return database_close_writing(db, error) && inserted;
}

bool floor_small_rows(const char *path, uint64_t count, struct error *error)
{
    sqlite3 *db = NULL;
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX;
    const bool inserted =
        (sqlite3_open_v2(path, &db, flags, NULL) == SQLITE_OK || database_failed(db, error)) &&
        database_execute(db, "CREATE TABLE small (run, seq, time, ue, name)", error) &&
        insert(db, "INSERT INTO small VALUES (?,?,?,?,?)", small_row, count, error);
    sqlite3_close(db);
    return inserted;
}
