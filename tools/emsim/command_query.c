#include <errno.h>
#include <string.h>

#include "core/query/query.h"
#include "core/query/results.h"
#include "core/trace/database.h"
#include "tools/emsim/command.h"

enum {
    SQL_LENGTH_MAX = 1 << 20
};

static enum status list_queries(void)
{
    struct text name = {0};
    struct text description = {0};
    for (const struct embedded_file *file = query_files; file->name; file++) {
        text_clear(&name);
        text_clear(&description);
        query_add_name(&name, file);
        query_add_description(&description, file);
        printf("%-18s %s\n", text_string(&name), text_string(&description));
    }
    text_free(&name);
    text_free(&description);
    return STATUS_PASSED;
}

static bool read_sql(const char *path, struct text *sql, struct error *error)
{
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    char block[BUFSIZ];
    for (size_t length; stream && sql->length <= SQL_LENGTH_MAX &&
                        (length = fread(block, 1, sizeof block, stream)) > 0;) {
        text_add_span(sql, block, length);
    }
    bool sound = (stream && !ferror(stream)) ||
                 error_set(error, STATUS_BAD_INPUT, "%s: %s", path, strerror(errno));
    if (sound && (sql->length > SQL_LENGTH_MAX || strlen(text_string(sql)) != sql->length)) {
        sound =
            error_set(error, STATUS_BAD_INPUT, "%s: a query is UTF-8 text of up to 1 MiB", path);
    }
    if (stream && stream != stdin) {
        fclose(stream);
    }
    return sound;
}

static bool find_sql(const char *operand, struct text *sql, struct error *error)
{
    const char *extension = strrchr(operand, '.');
    if (strcmp(operand, "-") == 0 || (extension && strcmp(extension, ".sql") == 0)) {
        return read_sql(operand, sql, error);
    }
    const struct embedded_file *file = query_find(operand, error);
    text_add(sql, file ? file->text : operand);
    return file || !*operand || strpbrk(operand, " \t\n(*;'");
}

static bool answer(const char *path, const char *sql, enum results_format format,
                   struct error *error)
{
    sqlite3 *db = database_open_reading(path, error);
    sqlite3_stmt *statement = db ? query_prepare(db, sql, error) : NULL;
    const bool answered = statement && results_print(statement, format, stdout, error);
    sqlite3_close(db);
    return answered;
}

static enum status run_query(const struct arguments *arguments)
{
    struct error error;
    int format = RESULTS_TABLE;
    if (!option_choice(arguments, "format", results_format_names, &format, &error)) {
        return report_error(&error);
    }
    if (arguments->operand_count == 0) {
        return list_queries();
    }
    hold_output();
    struct text sql = {0};
    bool done = find_sql(arguments->operands[0], &sql, &error);
    if (done && option_text(arguments, "sql", NULL)) {
        fputs(text_string(&sql), stdout);
    } else if (done) {
        done = answer(option_text(arguments, "db", "trace.db"), text_string(&sql),
                      (enum results_format)format, &error);
    }
    text_free(&sql);
    return done ? STATUS_PASSED : report_error(&error);
}

static const struct command_option options[] = {
    {"db", 0, "FILE", "the trace (default: trace.db)"},
    {"format", 0, "table|csv|json", "default: table"},
    {"sql", 0, NULL, "print a named query's SQL instead of running it"},
    {NULL},
};

const struct command command_query = {
    .name = "query",
    .operands = "[NAME|SQL|FILE.sql|-]",
    .most_operands = 1,
    .summary = "Ask a trace a named question, or one in SQL",
    .details = "Alone, it lists the named queries. SQL is one statement that only reads;\n"
               "'emsim query columns' lists the views and their columns.",
    .example = "emsim query \"SELECT name, verdict FROM runs\" --format csv",
    .options = options,
    .run = run_query,
};
