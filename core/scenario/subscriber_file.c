#include "core/scenario/subscriber_file.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/scenario/csv.h"
#include "core/scenario/encoding.h"
#include "core/scenario/find.h"
#include "core/scenario/values.h"
#include "nas/security/milenage.h"

enum {
    FILE_SIZE_MAX = 16 << 20,
    HEADER_WITHIN_ROWS = 20,
    IMSI_DIGITS_LEAST = 14,
    IMSI_DIGITS_MOST = 15,
    ABSENT = CSV_COLUMNS_MAX
};

enum heading {
    HEADING_IMSI,
    HEADING_K,
    HEADING_OPC,
    HEADING_OP,
    HEADING_SQN,
    HEADING_COUNT
};

static const char *const heading_names[] = {"imsi", "k", "opc", "op", "sqn"};

struct sheet {
    struct reader reader;
    const char *path;
    struct csv csv;
    size_t places[HEADING_COUNT];
    size_t repeated; /* the place of a heading that came before, or ABSENT */
    size_t *offsets; /* of each subscriber's IMSI */
};

static bool refuse_at(struct sheet *sheet, size_t offset, const char *subject, const char *fault)
{
    const struct node here = {.origin = encoding_origin(sheet->path, sheet->csv.text, offset)};
    return refuse(&sheet->reader, &here, "%s %s", subject, fault);
}

/* Letter case, punctuation and a remark in brackets do not count. */
static enum heading heading_of(const char *text)
{
    char word[8] = {0};
    size_t length = 0;
    for (; *text && *text != '(' && length < sizeof word - 1; text++) {
        if (isalnum((uint8_t)*text)) {
            word[length++] = (char)tolower((uint8_t)*text);
        }
    }
    if (strcmp(word, "ki") == 0 || strcmp(word, "key") == 0) {
        return HEADING_K;
    }
    enum heading heading = strcmp(word, "supi") == 0 ? HEADING_IMSI : HEADING_COUNT;
    for (enum heading known = 0; known < HEADING_COUNT; known++) {
        heading = strcmp(word, heading_names[known]) == 0 ? known : heading;
    }
    return heading;
}

static bool is_header(struct sheet *sheet)
{
    size_t *places = sheet->places;
    sheet->repeated = ABSENT;
    for (enum heading heading = 0; heading < HEADING_COUNT; heading++) {
        places[heading] = ABSENT;
    }
    for (size_t i = 0; i < sheet->csv.count; i++) {
        const enum heading heading = heading_of(sheet->csv.cells[i].text);
        if (heading < HEADING_COUNT) {
            *(places[heading] == ABSENT ? &places[heading] : &sheet->repeated) = i;
        }
    }
    return places[HEADING_IMSI] != ABSENT && places[HEADING_K] != ABSENT &&
           (places[HEADING_OPC] != ABSENT || places[HEADING_OP] != ABSENT);
}

/* The separator is the one under which some row names the columns. A title may stand above it. */
static bool find_header(struct sheet *sheet, const char *text)
{
    for (const char *separator = ",;\t|"; *separator; separator++) {
        sheet->csv = (struct csv){sheet->reader.arena, text, *separator};
        for (int row = 0; row < HEADER_WITHIN_ROWS && csv_next(&sheet->csv); row++) {
            if (is_header(sheet)) {
                return sheet->repeated == ABSENT ||
                       refuse_at(sheet, sheet->csv.cells[sheet->repeated].offset, "this column",
                                 "is there twice; remove or rename one");
            }
        }
    }
    return refuse_at(sheet, 0, "no row", "names the columns; start with imsi,k,opc or imsi,k,op");
}

/* A spreadsheet is told to keep a number as text by '123 or ="123". */
static struct csv_cell cell_under(struct sheet *sheet, enum heading heading)
{
    const struct csv *csv = &sheet->csv;
    if (sheet->places[heading] >= csv->count) {
        return (struct csv_cell){"", csv->cells[0].offset};
    }
    struct csv_cell cell = csv->cells[sheet->places[heading]];
    const size_t length = strlen(cell.text);
    if (length > 2 && strncmp(cell.text, "=\"", 2) == 0 && cell.text[length - 1] == '"') {
        cell.text = memcpy(arena_take(csv->arena, length, 1), cell.text + 2, length - 3);
    }
    cell.text += cell.text[0] == '\'';
    return cell;
}

static bool read_imsi(struct sheet *sheet, struct digits *imsi)
{
    const struct csv_cell cell = cell_under(sheet, HEADING_IMSI);
    const char *text = cell.text + (strncmp(cell.text, "imsi-", 5) == 0 ? 5 : 0);
    size_t count = 0;
    for (; *text && strchr("0123456789 -", *text) && count <= IMSI_DIGITS_MOST; text++) {
        if (isdigit((uint8_t)*text)) {
            imsi->text[count++] = *text;
        }
    }
    return (!*text && count >= IMSI_DIGITS_LEAST && count <= IMSI_DIGITS_MOST) ||
           refuse_at(sheet, cell.offset, "imsi",
                     "must be 14 or 15 digits; if a spreadsheet has dropped its leading zeros or "
                     "rounded it, format the column as text and enter it again");
}

static bool read_key(struct sheet *sheet, enum heading heading, uint8_t key[KEY_SIZE])
{
    const struct csv_cell cell = cell_under(sheet, heading);
    struct bytes octets;
    if (!parse_octets(sheet->csv.arena, cell.text, &octets) || octets.length != KEY_SIZE) {
        return refuse_at(sheet, cell.offset, heading_names[heading],
                         "must be 32 hex digits; in a spreadsheet, format the column as text");
    }
    memcpy(key, octets.data, KEY_SIZE);
    return true;
}

static bool read_operator_key(struct sheet *sheet, struct subscriber_keys *keys)
{
    const struct csv_cell op_cell = cell_under(sheet, HEADING_OP);
    const bool has_opc = cell_under(sheet, HEADING_OPC).text[0] ||
                         (!op_cell.text[0] && sheet->places[HEADING_OPC] != ABSENT);
    uint8_t op[KEY_SIZE];
    uint8_t derived[KEY_SIZE];
    if (has_opc && !op_cell.text[0]) {
        return read_key(sheet, HEADING_OPC, keys->opc);
    }
    if (!read_key(sheet, HEADING_OP, op) || (has_opc && !read_key(sheet, HEADING_OPC, keys->opc))) {
        return false;
    }
    milenage_opc(keys->k, op, derived);
    if (has_opc && memcmp(derived, keys->opc, KEY_SIZE) != 0) {
        return refuse_at(sheet, op_cell.offset, "op", "does not give this row's opc; keep one");
    }
    memcpy(keys->opc, derived, KEY_SIZE);
    return true;
}

/* With a leading zero it may be hex, as subscriber stores write it, or decimal. */
static bool read_sqn(struct sheet *sheet, uint64_t *sqn)
{
    const struct csv_cell cell = cell_under(sheet, HEADING_SQN);
    const bool hex = cell.text[0] == '0' && tolower((uint8_t)cell.text[1]) == 'x';
    char *end = NULL;
    *sqn = strtoull(cell.text, &end, hex ? 16 : 10);
    end += strcmp(end, ".0") == 0 ? 2 : 0; /* as from a column of floating-point numbers */
    return (!*end && *sqn >> 8 * SQN_SIZE == 0 && (hex || cell.text[0] != '0' || *sqn < 10)) ||
           refuse_at(sheet, cell.offset, "sqn",
                     "must be below 2^48, in decimal with no leading zero, or in hex after 0x");
}

static bool read_rows(struct sheet *sheet, struct subscriber_list *list)
{
    size_t capacity = 0;
    size_t offsets_capacity = 0;
    while (csv_next(&sheet->csv)) {
        struct listed_subscriber item = {0};
        if (sheet->csv.unclosed) {
            return refuse_at(sheet, sheet->csv.cells[sheet->csv.count - 1].offset, "this quote",
                             "is never closed");
        }
        if (!read_imsi(sheet, &item.imsi) || !read_key(sheet, HEADING_K, item.keys.k) ||
            !read_operator_key(sheet, &item.keys) || !read_sqn(sheet, &item.sqn)) {
            return false;
        }
        sheet->offsets =
            memory_grow(sheet->offsets, list->count, &offsets_capacity, sizeof(size_t));
        sheet->offsets[list->count] = cell_under(sheet, HEADING_IMSI).offset;
        list->items = memory_grow(list->items, list->count, &capacity, sizeof item);
        list->items[list->count++] = item;
    }
    return list->count > 0 || refuse_at(sheet, sheet->csv.at, "no subscriber", "is listed");
}

static int compare_places(const void *a, const void *b, void *context)
{
    const struct listed_subscriber *items = context;
    const uint32_t first = *(const uint32_t *)a;
    const uint32_t second = *(const uint32_t *)b;
    const int order = strcmp(items[first].imsi.text, items[second].imsi.text);
    return order ? order : (first > second) - (first < second);
}

static bool put_in_order(struct sheet *sheet, struct subscriber_list *list)
{
    uint32_t *places = arena_take(sheet->csv.arena, list->count, sizeof *places);
    for (uint32_t i = 0; i < list->count; i++) {
        places[i] = i;
    }
    qsort_r(places, list->count, sizeof *places, compare_places, list->items);
    for (size_t i = 0; i < list->count; i++) {
        const struct digits *imsi = &list->items[places[i]].imsi;
        list->items[i].in_order = places[i];
        if (i > 0 && digits_equal(imsi, &list->items[places[i - 1]].imsi)) {
            return refuse_at(sheet, sheet->offsets[places[i]], imsi->text,
                             "is listed twice; remove one");
        }
    }
    return true;
}

/* The columns that are read are ASCII, so a name in any code page beside them does no harm. */
static const char *decode(struct sheet *sheet, struct text *octets)
{
    const struct bytes all = {(const uint8_t *)octets->data, octets->length};
    const char *text = encoding_to_utf8(&(struct reader){sheet->reader.arena, &(struct error){0}},
                                        sheet->path, all);
    if (text) {
        return text;
    }
    const bool is_wide = strlen(text_string(octets)) < octets->length;
    for (size_t i = 0; !is_wide && i < octets->length; i++) {
        octets->data[i] = (char)(all.data[i] < 0x80 ? all.data[i] : '?');
    }
    return encoding_to_utf8(&sheet->reader, sheet->path, all);
}

static const char *read_text(struct sheet *sheet)
{
    struct error *error = sheet->reader.error;
    FILE *file = fopen(sheet->path, "rb");
    if (!file) {
        refuse_path(error, sheet->path, errno);
        return NULL;
    }
    struct text octets = {0};
    char block[BUFSIZ];
    while (octets.length <= FILE_SIZE_MAX && !feof(file) && !ferror(file)) {
        text_add_span(&octets, block, fread(block, 1, sizeof block, file));
    }
    const char *text = NULL;
    if (ferror(file)) {
        refuse_path(error, sheet->path, errno);
    } else if (octets.length > FILE_SIZE_MAX || strncmp(text_string(&octets), "PK\3\4", 4) == 0) {
        error_set(error, STATUS_BAD_INPUT, "%s: save the subscribers as CSV, of up to 16 MiB",
                  sheet->path);
    } else {
        text = decode(sheet, &octets);
    }
    fclose(file);
    text_free(&octets);
    return text;
}

bool subscriber_file_read(const char *path, struct subscriber_list *list, struct error *error)
{
    struct sheet sheet = {{arena_new(), error}, path};
    *list = (struct subscriber_list){0};
    const char *text = read_text(&sheet);
    const bool read =
        text && find_header(&sheet, text) && read_rows(&sheet, list) && put_in_order(&sheet, list);
    if (!read) {
        free(list->items);
        *list = (struct subscriber_list){0};
    }
    free(sheet.offsets);
    arena_free(sheet.reader.arena);
    return read;
}
