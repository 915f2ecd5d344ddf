#include "core/query/results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/escape.h"
#include "core/base/json.h"
#include "core/base/memory.h"
#include "core/base/width.h"
#include "core/trace/database.h"

enum {
    MEASURED_OCTETS = 4 << 20, /* a table's widths are those of this much; the rest is streamed */
    PADDED_WIDTH_MAX = 100     /* a longer cell shifts its own row instead of widening all */
};

const char *const results_format_names[] = {"table", "csv", "json", NULL};

struct printer {
    sqlite3_stmt *statement;
    int columns;
    FILE *stream;
    int code; /* of the last step */
    struct text line;
    struct text hex;
};

static bool next_row(struct printer *printer)
{
    if (printer->code == SQLITE_ROW && !ferror(printer->stream)) {
        printer->code = sqlite3_step(printer->statement);
        return printer->code == SQLITE_ROW;
    }
    return false;
}

static bool is_number(const struct printer *printer, int column)
{
    const int type = sqlite3_column_type(printer->statement, column);
    return type == SQLITE_INTEGER ||
           (type == SQLITE_FLOAT && isfinite(sqlite3_column_double(printer->statement, column)));
}

static const char *value_text(struct printer *printer, int column)
{
    if (sqlite3_column_type(printer->statement, column) != SQLITE_BLOB) {
        return database_text(printer->statement, column);
    }
    const uint8_t *data = sqlite3_column_blob(printer->statement, column);
    text_clear(&printer->hex);
    text_add_hex(&printer->hex,
                 (struct bytes){data, (size_t)sqlite3_column_bytes(printer->statement, column)});
    return text_string(&printer->hex);
}

static void write_line(struct printer *printer, const char *end)
{
    fputs(text_string(&printer->line), printer->stream);
    fputs(end, printer->stream);
    text_clear(&printer->line);
}

struct table_column {
    size_t width;
    bool has_text; /* else it is set to the right */
};

/* Cells wait one after another in a text, each with its terminator. */
static void add_cell(struct text *cells, const char *value, struct table_column *column)
{
    const size_t start = cells->length;
    text_add_printable(cells, value);
    const size_t width = display_width(text_string(cells) + start, cells->length - start);
    if (width > column->width && width <= PADDED_WIDTH_MAX) {
        column->width = width;
    }
    text_add_char(cells, '\0');
}

static const char *write_table_row(struct printer *printer, const char *cell,
                                   const struct table_column *columns)
{
    size_t owed = 0; /* spaces are written only before something */
    for (int i = 0; i < printer->columns; i++, cell += strlen(cell) + 1) {
        const size_t width = display_width(cell, strlen(cell));
        const size_t padding = columns[i].width > width ? columns[i].width - width : 0;
        owed += columns[i].has_text ? 0 : padding;
        if (*cell) {
            text_add_format(&printer->line, "%*s%s", (int)owed, "", cell);
            owed = 0;
        }
        owed += 2 + (columns[i].has_text ? padding : 0);
    }
    write_line(printer, "\n");
    return cell;
}

static void write_rule(struct printer *printer, const struct table_column *columns)
{
    for (int i = 0; i < printer->columns; i++) {
        text_add(&printer->line, i ? "  " : "");
        for (size_t cell = 0; cell < columns[i].width; cell++) {
            text_add_char(&printer->line, '-');
        }
    }
    write_line(printer, "\n");
}

static void print_table(struct printer *printer)
{
    struct table_column *columns = memory_new((size_t)printer->columns, sizeof *columns);
    struct text cells = {0};
    for (int i = 0; i < printer->columns; i++) {
        add_cell(&cells, sqlite3_column_name(printer->statement, i), &columns[i]);
    }
    for (bool first = true, more = printer->code == SQLITE_ROW; first || more; first = false) {
        for (; more && cells.length < MEASURED_OCTETS; more = next_row(printer)) {
            for (int i = 0; i < printer->columns; i++) {
                columns[i].has_text |= !is_number(printer, i) && *value_text(printer, i);
                add_cell(&cells, value_text(printer, i), &columns[i]);
            }
        }
        const char *cell = cells.data;
        if (first) {
            cell = write_table_row(printer, cell, columns);
            write_rule(printer, columns);
        }
        while (cell < cells.data + cells.length) {
            cell = write_table_row(printer, cell, columns);
        }
        text_clear(&cells);
    }
    text_free(&cells);
    free(columns);
}

/* A file gets control characters as they are; a terminal would obey them. */
static void write_csv_line(struct printer *printer, bool terminal)
{
    if (terminal) {
        struct text raw = printer->line;
        printer->line = (struct text){0};
        text_add_printable(&printer->line, text_string(&raw));
        text_free(&raw);
    }
    /* Readers skip an empty line. */
    write_line(printer, printer->line.length ? "\n" : "\"\"\n");
}

static void print_csv(struct printer *printer)
{
    const bool terminal = isatty(fileno(printer->stream));
    for (int i = 0; i < printer->columns; i++) {
        text_add(&printer->line, i ? "," : "");
        escape_add_csv(&printer->line, sqlite3_column_name(printer->statement, i));
    }
    write_csv_line(printer, terminal);
    for (bool more = printer->code == SQLITE_ROW; more; more = next_row(printer)) {
        for (int i = 0; i < printer->columns; i++) {
            text_add(&printer->line, i ? "," : "");
            if (is_number(printer, i)) {
                text_add(&printer->line, value_text(printer, i));
            } else {
                escape_add_csv(&printer->line, value_text(printer, i));
            }
        }
        write_csv_line(printer, terminal);
    }
}

/* A name that comes again, as in a join, is numbered, or a reader would keep only one value. */
static void add_member_name(struct text *json, sqlite3_stmt *statement, int column)
{
    const char *name = sqlite3_column_name(statement, column);
    int repeats = 0;
    for (int i = 0; i < column; i++) {
        repeats += strcmp(sqlite3_column_name(statement, i), name) == 0;
    }
    struct text distinct = {0};
    text_add(&distinct, name);
    if (repeats) {
        text_add_format(&distinct, ":%d", repeats + 1);
    }
    text_add_char(json, column ? ',' : '{');
    json_add_string(json, text_string(&distinct));
    text_add_char(json, ':');
    text_free(&distinct);
}

static void print_json(struct printer *printer)
{
    struct text *names = memory_new((size_t)printer->columns, sizeof *names);
    for (int i = 0; i < printer->columns; i++) {
        add_member_name(&names[i], printer->statement, i);
    }
    bool first = true;
    for (bool more = printer->code == SQLITE_ROW; more; more = next_row(printer), first = false) {
        text_add(&printer->line, first ? "[\n" : ",\n");
        for (int i = 0; i < printer->columns; i++) {
            text_add(&printer->line, text_string(&names[i]));
            if (is_number(printer, i)) {
                text_add(&printer->line, value_text(printer, i));
            } else {
                const bool null = sqlite3_column_type(printer->statement, i) == SQLITE_NULL;
                json_add_string(&printer->line, null ? NULL : value_text(printer, i));
            }
        }
        write_line(printer, "}");
    }
    /* After a failure the array stays open, so that it cannot pass for the whole answer. */
    write_line(printer, printer->code != SQLITE_DONE ? "\n" : first ? "[]\n" : "\n]\n");
    for (int i = 0; i < printer->columns; i++) {
        text_free(&names[i]);
    }
    free(names);
}

bool results_print(sqlite3_stmt *statement, enum results_format format, FILE *stream,
                   struct error *error)
{
    static void (*const prints[])(struct printer *) = {
        [RESULTS_TABLE] = print_table, [RESULTS_CSV] = print_csv, [RESULTS_JSON] = print_json};
    struct printer printer = {.statement = statement, .stream = stream};
    printer.code = sqlite3_step(statement);
    printer.columns = sqlite3_column_count(statement);
    if (printer.code == SQLITE_ROW || printer.code == SQLITE_DONE) {
        prints[format](&printer);
    }
    text_free(&printer.line);
    text_free(&printer.hex);
    return database_finish(statement, printer.code, error);
}
