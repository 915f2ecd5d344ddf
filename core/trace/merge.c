/*
 * A first pass over the inputs plans every run's id, and a second copies the rows. So only one
 * input is open at a time, however many shards there are.
 */
#include "core/trace/merge.h"

#include "core/base/output_file.h"
#include "core/base/text.h"
#include "core/base/warn.h"
#include "core/trace/database.h"

/*
 * A batch is what one `emsim run` left in an input: one label, and rising positions. A suite is
 * batches that fit together: one label, and no position taken twice.
 */
static const char begin_sql[] =
    "PRAGMA temp_store = MEMORY;"
    "CREATE TEMP TABLE batch (uid BLOB, position INTEGER, label TEXT, finished INTEGER);"
    "CREATE TEMP TABLE suite (id INTEGER PRIMARY KEY, label TEXT);"
    "CREATE TEMP TABLE plan (uid BLOB PRIMARY KEY, suite INTEGER, position INTEGER, "
    "    finished INTEGER, input INTEGER, id INTEGER);"
    "CREATE INDEX plan_by_place ON plan (suite, position);"
    "CREATE INDEX plan_by_input ON plan (input, id);"
    "BEGIN IMMEDIATE";

static const char list_sql[] =
    "SELECT uid, position, label, verdict != 'interrupted', "
    "    position <= lag(position) OVER earlier OR label IS NOT lag(label, 1, label) OVER earlier "
    "FROM run WINDOW earlier AS (ORDER BY id) ORDER BY id";

/* Only a suite after that of the input's last batch will do, so that its order is kept. */
static const char find_suite_sql[] =
    "SELECT id FROM suite WHERE id > ?1 AND label IS (SELECT label FROM batch) AND NOT EXISTS ("
    "    SELECT 1 FROM batch CROSS JOIN plan ON plan.suite = suite.id "
    "    AND plan.position = batch.position AND plan.uid != batch.uid) ORDER BY id LIMIT 1";

static const char add_suite_sql[] =
    "INSERT INTO suite (label) SELECT label FROM batch LIMIT 1 RETURNING id";

static const char plan_batch_sql[] =
    "INSERT INTO plan SELECT uid, ?1, position, finished, ?2, NULL FROM batch WHERE true "
    "ON CONFLICT DO UPDATE SET finished = 1, input = ?2 WHERE excluded.finished > finished";

static const char drop_known_sql[] =
    "DELETE FROM plan WHERE EXISTS (SELECT 1 FROM run WHERE run.uid = plan.uid "
    "    AND (verdict != 'interrupted' OR NOT plan.finished));"
    "UPDATE plan SET id = (SELECT run.id FROM run WHERE run.uid = plan.uid)";

static const char number_sql[] =
    "UPDATE plan SET id = numbered.id FROM ("
    "    SELECT uid, (SELECT coalesce(max(id), 0) FROM run) "
    "        + row_number() OVER (ORDER BY suite, position) AS id "
    "    FROM plan WHERE id IS NULL) AS numbered WHERE numbered.uid = plan.uid";

struct merge {
    sqlite3 *db;
    int64_t input;      /* its place among the operands */
    int64_t last_suite; /* of that input */
    int64_t runs_met;
    struct error *error;
};

/* Runs a statement with up to two parameters. `*result` is its first value, or 0 with no rows. */
static bool ask(const struct merge *merge, const char *sql, int64_t first, int64_t second,
                int64_t *result)
{
    sqlite3_stmt *statement = database_prepare(merge->db, sql, merge->error);
    if (!statement) {
        return false;
    }
    const int64_t parameters[] = {first, second};
    for (int i = 0; i < 2 && i < sqlite3_bind_parameter_count(statement); i++) {
        sqlite3_bind_int64(statement, i + 1, parameters[i]);
    }
    const int code = sqlite3_step(statement);
    if (result) {
        *result = code == SQLITE_ROW ? sqlite3_column_int64(statement, 0) : 0;
    }
    return database_finish(statement, code, merge->error);
}

static bool plan_batch(struct merge *merge)
{
    return ask(merge, find_suite_sql, merge->last_suite, 0, &merge->last_suite) &&
           (merge->last_suite || ask(merge, add_suite_sql, 0, 0, &merge->last_suite)) &&
           ask(merge, plan_batch_sql, merge->last_suite, merge->input, NULL) &&
           database_execute(merge->db, "DELETE FROM batch", merge->error);
}

/* Inserts the row that `from` stands on; a `new_id` takes the place of its first column. */
static bool insert_row(sqlite3_stmt *from, sqlite3_stmt *to, int64_t new_id, struct error *error)
{
    for (int i = 0; i < sqlite3_bind_parameter_count(to); i++) {
        sqlite3_bind_value(to, i + 1, sqlite3_column_value(from, i));
    }
    if (new_id) {
        sqlite3_bind_int64(to, 1, new_id);
    }
    const bool done =
        sqlite3_step(to) == SQLITE_DONE || database_failed(sqlite3_db_handle(to), error);
    sqlite3_reset(to);
    return done;
}

static bool plan_input(struct merge *merge, sqlite3 *input)
{
    struct error *error = merge->error;
    sqlite3_stmt *run = database_prepare(input, list_sql, error);
    sqlite3_stmt *insert =
        run ? database_prepare(merge->db, "INSERT INTO batch VALUES (?, ?, ?, ?)", error) : NULL;
    bool sound = insert != NULL;
    int code = SQLITE_DONE;
    merge->last_suite = 0;
    while (sound && (code = sqlite3_step(run)) == SQLITE_ROW) {
        const bool starts_batch = sqlite3_column_int(run, 4);
        sound = (!starts_batch || plan_batch(merge)) && insert_row(run, insert, 0, error);
        merge->runs_met++;
    }
    sqlite3_finalize(insert);
    return database_finish(run, code, error) && sound && plan_batch(merge);
}

static bool clear_interrupted_copies(const struct merge *merge)
{
    struct text sql = {0};
    text_add(&sql, "DELETE FROM run WHERE id IN (SELECT id FROM plan);");
    for (int kind = 0; kind < RECORD_KIND_COUNT; kind++) {
        text_add_format(&sql, "DELETE FROM %s WHERE run_id IN (SELECT id FROM plan);",
                        trace_tables[kind]);
    }
    const bool done = database_execute(merge->db, text_string(&sql), merge->error);
    text_free(&sql);
    return done;
}

static bool assign_ids(const struct merge *merge, struct merge_totals *totals)
{
    const bool done =
        database_execute(merge->db, drop_known_sql, merge->error) &&
        ask(merge, "SELECT count(*) FROM plan WHERE id IS NULL", 0, 0, &totals->added) &&
        ask(merge, "SELECT count(id) FROM plan", 0, 0, &totals->completed) &&
        database_execute(merge->db, number_sql, merge->error) && clear_interrupted_copies(merge);
    totals->known = merge->runs_met - totals->added - totals->completed;
    return done;
}

static bool copy_planned_rows(const struct merge *merge, sqlite3_stmt *from, sqlite3_stmt *to)
{
    sqlite3_stmt *plan = database_prepare(
        merge->db, "SELECT uid, id FROM plan WHERE input = ? ORDER BY id", merge->error);
    if (!plan) {
        return false;
    }
    sqlite3_bind_int64(plan, 1, merge->input);
    bool sound = true;
    int code = SQLITE_DONE;
    while (sound && (code = sqlite3_step(plan)) == SQLITE_ROW) {
        const int64_t id = sqlite3_column_int64(plan, 1);
        sqlite3_bind_value(from, 1, sqlite3_column_value(plan, 0));
        int read = SQLITE_DONE;
        while (sound && (read = sqlite3_step(from)) == SQLITE_ROW) {
            sound = insert_row(from, to, id, merge->error);
        }
        sound = sound &&
                (read == SQLITE_DONE || database_failed(sqlite3_db_handle(from), merge->error));
        sqlite3_reset(from);
    }
    return database_finish(plan, code, merge->error) && sound;
}

/* `key` is the table's first column, which holds the run's id. */
static bool copy_table(const struct merge *merge, sqlite3 *input, const char *table,
                       const char *key)
{
    struct text sql = {0};
    text_add_format(&sql, "SELECT * FROM %s WHERE %s = (SELECT id FROM run WHERE uid = ?)", table,
                    key);
    sqlite3_stmt *from = database_prepare(input, text_string(&sql), merge->error);
    text_clear(&sql);
    /* By name, since an input of an older format has fewer columns. */
    text_add_format(&sql, "INSERT INTO %s (%s", table, key);
    for (int i = 1; i < sqlite3_column_count(from); i++) {
        char *column = sqlite3_mprintf(", \"%w\"", sqlite3_column_name(from, i));
        text_add(&sql, column ? column : "");
        sqlite3_free(column);
    }
    text_add(&sql, ") VALUES (?");
    for (int i = 1; i < sqlite3_column_count(from); i++) {
        text_add(&sql, ", ?");
    }
    text_add_char(&sql, ')');
    sqlite3_stmt *to = from ? database_prepare(merge->db, text_string(&sql), merge->error) : NULL;
    const bool copied = to && copy_planned_rows(merge, from, to);
    sqlite3_finalize(from);
    sqlite3_finalize(to);
    text_free(&sql);
    return copied;
}

static bool copy_phrases(const struct merge *merge, sqlite3 *input)
{
    sqlite3_stmt *from = database_prepare(input, "SELECT * FROM phrase", merge->error);
    if (!from) {
        return false;
    }
    sqlite3_stmt *to = database_prepare(
        merge->db, "INSERT OR IGNORE INTO phrase VALUES (?, ?, ?, ?, ?, ?, ?)", merge->error);
    bool sound = to != NULL;
    int code = SQLITE_DONE;
    while (sound && (code = sqlite3_step(from)) == SQLITE_ROW) {
        sound = insert_row(from, to, 0, merge->error);
    }
    sqlite3_finalize(to);
    return database_finish(from, code, merge->error) && sound;
}

/* In one transaction, which closing ends, since a run may still be writing to the input. */
static bool copy_input(struct merge *merge, sqlite3 *input)
{
    bool copied = database_execute(input, "BEGIN", merge->error) &&
                  copy_table(merge, input, "run", "id") && copy_phrases(merge, input);
    for (int kind = 0; copied && kind < RECORD_KIND_COUNT; kind++) {
        copied = copy_table(merge, input, trace_tables[kind], "run_id");
    }
    return copied;
}

struct operands {
    const char *output;
    char *const *inputs;
    size_t count;
};

/* With a NULL `visit`, only sees that each is a trace. */
static bool each_input(struct merge *merge, struct operands operands,
                       bool (*visit)(struct merge *merge, sqlite3 *input))
{
    bool sound = true;
    for (size_t i = 0; sound && i < operands.count; i++) {
        if (visit && same_file(operands.inputs[i], operands.output)) {
            continue;
        }
        sqlite3 *input = database_open_reading(operands.inputs[i], merge->error);
        merge->input = (int64_t)i;
        const int64_t met_before = merge->runs_met;
        sound = input && (!visit || visit(merge, input));
        if (sound && visit == plan_input && merge->runs_met == met_before) {
            warn_at(operands.inputs[i], "this trace has no runs");
        }
        sqlite3_close(input);
    }
    return sound;
}

bool merge_traces(const char *output, char *const *inputs, size_t count,
                  struct merge_totals *totals, struct error *error)
{
    const struct operands operands = {output, inputs, count};
    struct merge merge = {.error = error};
    *totals = (struct merge_totals){0};
    if (each_input(&merge, operands, NULL)) {
        merge.db = database_open_writing(output, error);
    }
    if (!merge.db) {
        return false;
    }
    const bool merged = database_execute(merge.db, begin_sql, error) &&
                        each_input(&merge, operands, plan_input) && assign_ids(&merge, totals) &&
                        each_input(&merge, operands, copy_input) &&
                        ask(&merge, "SELECT count(*) FROM run", 0, 0, &totals->held) &&
                        database_execute(merge.db, "COMMIT", error);
    if (!merged) {
        sqlite3_exec(merge.db, "ROLLBACK", NULL, NULL, NULL);
    }
    struct error later;
    return database_close_writing(merge.db, merged ? error : &later) && merged;
}
