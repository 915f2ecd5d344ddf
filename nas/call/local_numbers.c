#include "nas/call/local_numbers.h"

#include <string.h>

#include "nas/system/clause.h"

static const char *const questions[] = {"emergency number list", "extended emergency number list"};

static const char *list_clause(enum system system)
{
    return CLAUSE(system, "4.7.3.1.3", "5.3.7", "5.3.12");
}

/* TS 23.122 1.2: a few countries have several codes. */
static uint16_t country_of(struct plmn plmn)
{
    static const uint16_t ranges[][2] = {
        {234, 235}, {310, 316}, {404, 406}, {440, 441}, {460, 461}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        if (plmn.mcc >= ranges[i][0] && plmn.mcc <= ranges[i][1]) {
            return ranges[i][0];
        }
    }
    return plmn.mcc;
}

static bool holds_in(const struct stored_list *list, struct plmn plmn)
{
    return list->plmn_only ? plmn_equal(list->sender, plmn)
                           : country_of(list->sender) == country_of(plmn);
}

/* With its padding, so that equal lists make equal states. */
static struct stored_list *clear(struct local_numbers *numbers, enum list_format format)
{
    return memset(&numbers->lists[format], 0, sizeof numbers->lists[format]);
}

static void erase(struct local_numbers *numbers, enum list_format format, const char *reason,
                  const char *clause, struct outbox *out)
{
    if (numbers->lists[format].length > 0) {
        clear(numbers, format);
        outbox_decide(out, questions[format], "erased", reason, clause);
    }
}

static void store(struct local_numbers *numbers, enum list_format format, struct bytes value,
                  struct plmn plmn, enum system system, struct outbox *out)
{
    const bool replaces = numbers->lists[format].length > 0;
    const struct bytes entries = number_list_entries(format, value);
    struct bytes rest = entries;
    struct listed_number number;
    unsigned count = 0;
    while (number_list_next(format, &rest, &number)) {
        count++;
    }
    if (rest.length > 0) {
        outbox_decide(out, questions[format], "ignored", "the IE is malformed, and so is absent",
                      CLAUSE(system, "8.7.1", "7.7.1", "7.7.1"));
        return;
    }
    struct stored_list *list = clear(numbers, format);
    list->entries = shelf_keep(&out->shelf, entries);
    if (!list->entries) {
        out->overflowed = true;
        return;
    }
    list->sender = plmn;
    list->length = (uint16_t)entries.length;
    list->plmn_only = format == LIST_EXTENDED && (value.data[0] & EXTENDED_LIST_PLMN_ONLY);
    if (outbox_wants(out, RECORD_DECISION)) {
        outbox_decide(out, questions[format], replaces ? "replaced" : "stored",
                      outbox_format(out, "the accept lists %u, valid in this %s", count,
                                    list->plmn_only ? "PLMN" : "country"),
                      list_clause(system));
    }
}

void local_numbers_accept(struct local_numbers *numbers, enum list_format format,
                          struct bytes value, struct plmn plmn, enum system system,
                          struct outbox *out)
{
    const struct stored_list *list = &numbers->lists[format];
    if (value.length > 0) {
        store(numbers, format, value, plmn, system, out);
    } else if (list->length > 0 && holds_in(list, plmn)) {
        outbox_decide(out, questions[format], "kept",
                      "the accept has no list, and the stored one is valid here",
                      list_clause(system));
    }
    if (!holds_in(list, plmn)) {
        erase(numbers, format, "registered where the stored list is not valid", list_clause(system),
              out);
    }
}

void local_numbers_enter(struct local_numbers *numbers, struct plmn plmn, struct outbox *out)
{
    for (enum list_format format = LIST_PLAIN; format <= LIST_EXTENDED; format++) {
        const struct stored_list *list = &numbers->lists[format];
        if (list->length > 0 && list->sender.mcc != plmn.mcc &&
            country_of(list->sender) != country_of(plmn)) {
            erase(numbers, format, "a new country was entered", "TS 22.101 10.1", out);
        }
    }
}

void local_numbers_erase(struct local_numbers *numbers, const char *reason, enum system system,
                         struct outbox *out)
{
    erase(numbers, LIST_PLAIN, reason, list_clause(system), out);
    erase(numbers, LIST_EXTENDED, reason, list_clause(system), out);
}

struct bytes local_numbers_entries(const struct local_numbers *numbers, enum list_format format,
                                   struct plmn plmn)
{
    const struct stored_list *list = &numbers->lists[format];
    return (struct bytes){list->entries, holds_in(list, plmn) ? list->length : 0};
}
