/* Local regulation: the table of Annex C, and whom it admits. */
#ifndef NAS_NETWORK_REGULATION_H
#define NAS_NETWORK_REGULATION_H

#include "nas/system/events.h"

enum regulation {
    REGULATION_NORMAL,
    REGULATION_VALID_IMSI_LIMITED,
    REGULATION_ALL_EMCALLS,
    REGULATION_IMSI_REQUIRED, /* TS 23.401 4.3.12.1, behaviour c; not in the annex */
    REGULATION_COUNT
};

extern const char *const regulation_names[];

/* The emergency attach that a row allows. With any but the first, `emer` is Y. */
enum admission {
    ADMIT_NOBODY,
    ADMIT_BY_IMSI,
    ADMIT_BY_IMEI
};

struct regulation_row {
    uint8_t number; /* in the annex; 0 for imsi-required */
    enum regulation regulation;
    struct subscriber_validity validity; /* VALIDITY_UNKNOWN is the annex's "Y or N" */
    enum admission admission;
    const char *clause;
};

extern const struct regulation_row regulation_rows[];
extern const size_t regulation_row_count;

/*
 * The first row that fits, or NULL for a subscriber known to be fully valid. An IMSI that has not
 * been authenticated is not valid; a location or service that has not been learned fits any row.
 */
const struct regulation_row *regulation_find(enum regulation regulation,
                                             struct subscriber_validity validity);

/* `has_imsi`: the UE gave an IMSI, whether or not it was authenticated. */
bool regulation_admits(const struct regulation_row *row, bool has_imsi);

/* Whether any row admits anybody: what the cell broadcasts. */
bool regulation_serves_limited(enum regulation regulation);

#endif
