/* The two lists that a UE has downloaded, and where they hold (TS 24.301 5.3.7). */
#ifndef NAS_CALL_LOCAL_NUMBERS_H
#define NAS_CALL_LOCAL_NUMBERS_H

#include "nas/codec/number_lists.h"
#include "nas/node/outbox.h"

struct stored_list {
    const uint8_t *entries; /* as they came, on the outbox's shelf */
    struct plmn sender;
    uint16_t length; /* 0: no list */
    bool plmn_only;
};

/* All zero: none. */
struct local_numbers {
    struct stored_list lists[2]; /* by enum list_format */
};

/* An accept came from `plmn` with this IE value, which is empty if the IE was absent. */
void local_numbers_accept(struct local_numbers *numbers, enum list_format format,
                          struct bytes value, struct plmn plmn, enum system system,
                          struct outbox *out);

/* The UE has camped in `plmn`: another country's lists go. */
void local_numbers_enter(struct local_numbers *numbers, struct plmn plmn, struct outbox *out);

void local_numbers_erase(struct local_numbers *numbers, const char *reason, enum system system,
                         struct outbox *out);

/* The entries that are valid in `plmn`. */
struct bytes local_numbers_entries(const struct local_numbers *numbers, enum list_format format,
                                   struct plmn plmn);

#endif
