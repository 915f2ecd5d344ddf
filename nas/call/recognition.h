/* Whether what was dialled is an emergency (TS 22.101 10.1.1), and of which service. */
#ifndef NAS_CALL_RECOGNITION_H
#define NAS_CALL_RECOGNITION_H

#include "nas/call/dial_string.h"
#include "nas/node/outbox.h"

/* What the handset knows when a number is dialled. */
struct number_sources {
    const struct call_settings *settings;
    enum rules rules;
    enum system system;
    bool has_usim;
    struct plmn home; /* from the IMSI */
    struct plmn serving;
    struct bytes plain; /* the downloaded entries that are valid here */
    struct bytes extended;
};

struct recognition {
    bool emergency;
    bool emergency_in_cs; /* where the extended list does not apply (TS 24.301 5.3.7) */
    uint8_t categories;
    char urn[URN_SIZE];
    bool test; /* the test URN of that service was dialled */
};

/* Both record their decisions. */
struct recognition recognise_dialled(const char *dialled, const struct number_sources *sources,
                                     struct outbox *out);
struct recognition recognise_button(uint8_t categories, const struct number_sources *sources,
                                    struct outbox *out);

/* The network's own check of the number in an ordinary call. */
bool recognise_in_network(const char *number, const struct network_settings *network,
                          const struct call_network_settings *calls, char urn[URN_SIZE]);

#endif
