#include "core/scenario/csv.h"

#include <string.h>

static bool is_blank(const struct csv *csv, char c)
{
    return c == ' ' || (c == '\t' && c != csv->separator);
}

static void add_quoted(struct csv *csv, struct text *cell)
{
    const char *text = csv->text;
    for (csv->at++; text[csv->at]; csv->at++) {
        if (text[csv->at] == '"' && text[++csv->at] != '"') {
            return;
        }
        text_add_char(cell, text[csv->at]);
    }
    csv->unclosed = true;
}

static struct csv_cell read_cell(struct csv *csv)
{
    const char *text = csv->text;
    struct text cell = {0};
    while (is_blank(csv, text[csv->at])) {
        csv->at++;
    }
    const size_t offset = csv->at;
    if (text[csv->at] == '"') {
        add_quoted(csv, &cell);
    }
    for (; text[csv->at] && text[csv->at] != '\n' && text[csv->at] != csv->separator; csv->at++) {
        text_add_char(&cell, text[csv->at]);
    }
    while (cell.length > 0 && strchr(" \t\n", cell.data[cell.length - 1])) {
        cell.data[--cell.length] = '\0';
    }
    const char *kept = arena_adopt(csv->arena, &cell);
    return (struct csv_cell){kept + strspn(kept, " \t\n"), offset};
}

bool csv_next(struct csv *csv)
{
    while (csv->text[csv->at]) {
        bool filled = false;
        csv->count = 0;
        if (csv->text[csv->at] == '#' && csv->text[csv->at + 1] != csv->separator) {
            csv->at += strcspn(csv->text + csv->at, "\n");
        }
        for (bool more = true; more; csv->at += csv->text[csv->at] != '\0') {
            const struct csv_cell cell = read_cell(csv);
            filled |= cell.text[0] != '\0';
            if (csv->count < CSV_COLUMNS_MAX) {
                csv->cells[csv->count++] = cell;
            }
            more = csv->text[csv->at] == csv->separator;
        }
        if (filled) {
            return true;
        }
    }
    return false;
}
