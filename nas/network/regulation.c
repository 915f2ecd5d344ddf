#include "nas/network/regulation.h"

const char *const regulation_names[] = {"normal", "valid-imsi-limited", "all-emcalls",
                                        "imsi-required", NULL};

#define Y VALID
#define N INVALID
#define Y_OR_N VALIDITY_UNKNOWN

/* clang-format off */
const struct regulation_row regulation_rows[] = {
    /*  regulation                      IMSI location service  emergency attach */
    {1, REGULATION_NORMAL,              {N,  Y_OR_N,  Y_OR_N}, ADMIT_NOBODY,  "Annex C row 1"},
    {2, REGULATION_NORMAL,              {Y,  N,       Y_OR_N}, ADMIT_NOBODY,  "Annex C row 2"},
    {3, REGULATION_NORMAL,              {Y,  Y_OR_N,  N},      ADMIT_NOBODY,  "Annex C row 3"},
    {4, REGULATION_VALID_IMSI_LIMITED,  {N,  Y_OR_N,  Y_OR_N}, ADMIT_NOBODY,  "Annex C row 4"},
    {5, REGULATION_VALID_IMSI_LIMITED,  {Y,  N,       Y_OR_N}, ADMIT_BY_IMSI, "Annex C row 5"},
    {6, REGULATION_VALID_IMSI_LIMITED,  {Y,  Y_OR_N,  N},      ADMIT_BY_IMSI, "Annex C row 6"},
    {7, REGULATION_ALL_EMCALLS,         {N,  Y_OR_N,  Y_OR_N}, ADMIT_BY_IMEI, "Annex C row 7"},
    {8, REGULATION_ALL_EMCALLS,         {Y,  N,       Y_OR_N}, ADMIT_BY_IMSI, "Annex C row 8"},
    {9, REGULATION_ALL_EMCALLS,         {Y,  Y_OR_N,  N},      ADMIT_BY_IMSI, "Annex C row 9"},

    {0, REGULATION_IMSI_REQUIRED,       {N,  Y_OR_N,  Y_OR_N}, ADMIT_BY_IMSI, "TS 23.401 4.3.12.1"},
    {0, REGULATION_IMSI_REQUIRED,       {Y,  N,       Y_OR_N}, ADMIT_BY_IMSI, "TS 23.401 4.3.12.1"},
    {0, REGULATION_IMSI_REQUIRED,       {Y,  Y_OR_N,  N},      ADMIT_BY_IMSI, "TS 23.401 4.3.12.1"},
};
/* clang-format on */

const size_t regulation_row_count = COUNT_OF(regulation_rows);

static bool fits(enum validity column, enum validity fact)
{
    return column == Y_OR_N || fact == VALIDITY_UNKNOWN || column == fact;
}

const struct regulation_row *regulation_find(enum regulation regulation,
                                             struct subscriber_validity validity)
{
    const enum validity imsi = validity.imsi == VALID ? VALID : INVALID;
    for (size_t i = 0; i < regulation_row_count; i++) {
        const struct regulation_row *row = &regulation_rows[i];
        if (row->regulation == regulation && row->validity.imsi == imsi &&
            fits(row->validity.location, validity.location) &&
            fits(row->validity.service, validity.service)) {
            return row;
        }
    }
    return NULL;
}

bool regulation_admits(const struct regulation_row *row, bool has_imsi)
{
    if (!row) {
        return true;
    }
    if (row->admission == ADMIT_BY_IMEI) {
        return row->validity.imsi == INVALID;
    }
    return row->admission == ADMIT_BY_IMSI && has_imsi;
}

bool regulation_serves_limited(enum regulation regulation)
{
    for (size_t i = 0; i < regulation_row_count; i++) {
        if (regulation_rows[i].regulation == regulation &&
            regulation_rows[i].admission != ADMIT_NOBODY) {
            return true;
        }
    }
    return false;
}
