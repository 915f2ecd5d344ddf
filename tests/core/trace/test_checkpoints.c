/*
 * A second writer acts at the worst two moments of a checkpoint. A file system that stands between
 * SQLite and the real one finds those moments.
 */
#include <unistd.h>

#include "core/trace/checkpointer.h"
#include "core/trace/database.h"
#include "tests/support/folder.h"
#include "tests/support/unit.h"

enum {
    CHECKPOINT_LOCK = 1 /* its place in SQLite's index of the log */
};

static sqlite3_vfs *plain_vfs;
static const sqlite3_io_methods *plain_methods;
static sqlite3 *rival;
static int rival_rows;

static void add_rival_row(void)
{
    rival_rows +=
        sqlite3_exec(rival, "INSERT INTO rival VALUES (1)", NULL, NULL, NULL) == SQLITE_OK;
}

/* Just before the checkpoint, all of the log is copied, so the next commit may start it again. */
static int on_lock(sqlite3_file *file, int place, int count, int flags)
{
    if (rival && place == CHECKPOINT_LOCK && rival_rows == 0) {
        add_rival_row();
        sqlite3_wal_checkpoint(rival, "main");
    }
    return plain_methods->xShmLock(file, place, count, flags);
}

/* SQLite calls this as soon as the checkpoint has read how long the log is. */
static int on_unfetch(sqlite3_file *file, sqlite3_int64 offset, void *page)
{
    if (rival && rival_rows == 1) {
        add_rival_row();
    }
    return plain_methods->xUnfetch(file, offset, page);
}

static int on_open(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags, int *result)
{
    static sqlite3_io_methods methods;
    (void)vfs;
    const int code = plain_vfs->xOpen(plain_vfs, name, file, flags, result);
    if (code == SQLITE_OK && flags & SQLITE_OPEN_MAIN_DB) {
        if (!plain_methods) {
            plain_methods = file->pMethods;
            methods = *plain_methods;
            methods.xShmLock = on_lock;
            methods.xUnfetch = on_unfetch;
        }
        file->pMethods = &methods;
    }
    return code;
}

static void execute(sqlite3 *db, const char *sql)
{
    assert_int_equal(SQLITE_OK, sqlite3_exec(db, sql, NULL, NULL, NULL));
}

/* Its pages are small, so that few octets fill the log. */
static sqlite3 *open_with_rival(void)
{
    struct error error;
    unlink("trace.db");
    assert_true(database_close_writing(database_open_writing("trace.db", &error), &error));
    assert_int_equal(SQLITE_OK,
                     sqlite3_open_v2("trace.db", &rival, SQLITE_OPEN_READWRITE, plain_vfs->zName));
    execute(rival, "PRAGMA synchronous = OFF; PRAGMA page_size = 512; VACUUM;"
                   "CREATE TABLE own (a); CREATE TABLE rival (a)");
    rival_rows = 0;
    sqlite3 *writer = database_open_writing("trace.db", &error);
    assert_non_null(writer);
    execute(rival, "SELECT * FROM rival"); /* so that the writer is not the last to close */
    return writer;
}

static void write_pages(sqlite3 *writer, int pages)
{
    char *sql = sqlite3_mprintf("INSERT INTO own VALUES (zeroblob(%d * 512))", pages);
    execute(writer, sql);
    sqlite3_free(sql);
}

/* A checkpoint that was misled leaves out the commit that follows it. */
static void close_and_check(sqlite3 *writer)
{
    struct error error;
    assert_true(database_close_writing(writer, &error));
    add_rival_row();
    assert_int_equal(3, rival_rows);
    sqlite3_close(rival);
    rival = NULL;
    sqlite3 *db = database_open_reading("trace.db", &error);
    sqlite3_stmt *row = database_prepare(
        db, "SELECT (SELECT count(*) FROM rival), (SELECT count(*) FROM own)", &error);
    assert_int_equal(SQLITE_ROW, sqlite3_step(row));
    assert_int_equal(3, sqlite3_column_int(row, 0));
    assert_int_equal(1, sqlite3_column_int(row, 1));
    sqlite3_finalize(row);
    sqlite3_close(db);
}

TEST(the_last_checkpoint_loses_no_commit)
{
    sqlite3 *writer = open_with_rival();
    write_pages(writer, 10);
    assert_int_equal(0, rival_rows);
    close_and_check(writer);
}

TEST(nor_does_that_of_a_full_log)
{
    sqlite3 *writer = open_with_rival();
    write_pages(writer, LOG_PAGES_MAX);
    assert_int_equal(2, rival_rows);
    close_and_check(writer);
}

TEST(nor_do_those_with_a_thread)
{
    for (int pages = LOG_PAGES_MAX / 2; pages <= LOG_PAGES_MAX; pages *= 2) {
        sqlite3 *writer = open_with_rival();
        struct checkpointer *checkpointer = checkpointer_start(writer);
        write_pages(writer, pages);
        checkpointer_end(checkpointer);
        assert_int_equal(2, rival_rows);
        close_and_check(writer);
    }
}

int main(void)
{
    plain_vfs = sqlite3_vfs_find(NULL);
    static sqlite3_vfs vfs;
    vfs = *plain_vfs;
    vfs.zName = "watched";
    vfs.xOpen = on_open;
    sqlite3_vfs_register(&vfs, true);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_last_checkpoint_loses_no_commit),
        cmocka_unit_test(nor_does_that_of_a_full_log),
        cmocka_unit_test(nor_do_those_with_a_thread),
    };
    return cmocka_run_group_tests(tests, folder_enter, folder_leave);
}
