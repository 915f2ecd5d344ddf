#include "nas/call/cell_identity.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct access_type {
    const char *prefix;
    int area_digits;
    int cell_digits;
} access_types[SYSTEM_COUNT] = {
    {"3GPP-UTRAN-FDD;utran-cell-id-3gpp=", 4, 7},
    {"3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=", 4, 7},
    {"3GPP-NR-FDD;utran-cell-id-3gpp=", 6, 9},
};

static uint32_t low_digits(uint32_t value, int count)
{
    return (uint32_t)(value & ((UINT64_C(1) << 4 * count) - 1));
}

void cell_identity_format(const struct cell_info *cell, char text[CELL_IDENTITY_SIZE])
{
    const struct access_type *type = &access_types[cell->system];
    const struct plmn plmn = cell->area.plmn;
    snprintf(text, CELL_IDENTITY_SIZE, "%s%03d%0*d%0*" PRIX32 "%0*" PRIX32, type->prefix, plmn.mcc,
             plmn.mnc_length, plmn.mnc, type->area_digits,
             low_digits(cell->area.code, type->area_digits), type->cell_digits,
             low_digits(cell->id, type->cell_digits));
}

static uint32_t take_number(const char **text, int count, int base)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%.*s", count, *text);
    *text += count;
    return (uint32_t)strtoull(digits, NULL, base);
}

bool cell_identity_read(const char *text, struct cell_info *cell)
{
    for (enum system system = SYSTEM_GPRS; system < SYSTEM_COUNT; system++) {
        const struct access_type *type = &access_types[system];
        if (strncmp(text, type->prefix, strlen(type->prefix)) != 0) {
            continue;
        }
        text += strlen(type->prefix);
        const int mnc_length =
            (int)strspn(text, "0123456789abcdefABCDEF") - 3 - type->area_digits - type->cell_digits;
        if (mnc_length != 2 && mnc_length != 3) {
            return false;
        }
        *cell = (struct cell_info){.system = system, .area.plmn.mnc_length = (uint16_t)mnc_length};
        cell->area.plmn.mcc = (uint16_t)take_number(&text, 3, 10);
        cell->area.plmn.mnc = (uint16_t)take_number(&text, mnc_length, 10);
        cell->area.code = take_number(&text, type->area_digits, 16);
        cell->id = take_number(&text, type->cell_digits, 16);
        return true;
    }
    return false;
}

bool cell_identity_find(const struct network_plan *plan, const struct cell_info *cell,
                        uint32_t *index)
{
    for (uint32_t i = 0; i < plan->cell_count; i++) {
        const struct cell *known = &plan->cells[i];
        if (known->system == cell->system && known->id == cell->id &&
            known->area == cell->area.code && plmn_equal(known->network.plmn, cell->area.plmn)) {
            *index = i;
            return true;
        }
    }
    return false;
}
