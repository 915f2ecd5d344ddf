/*
 * The simulated base station: the adapter between a UE's signals and the access interface. The line
 * protocol carries the same signals, so an outside UE or network passes through it too.
 */
#ifndef NAS_ACCESS_RADIO_H
#define NAS_ACCESS_RADIO_H

#include "nas/network/plan.h"
#include "nas/node/outbox.h"
#include "nas/system/events.h"

/* What the base stations of one serving node hold for one UE. All zero at the start. */
struct radio {
    uint32_t connection; /* the highest of the UE's numbers so far */
    uint8_t cell;
    bool connected;
    bool in_call;
    bool expected; /* by handover, under a number that may have been seen before */
};

/*
 * Makes the primitive for a signal from the UE numbered `ue`. False if there is none, as when its
 * connection is over; the radio may then answer through `out`.
 */
bool radio_uplink(struct radio *radio, const struct network_plan *plan, uint32_t ue,
                  const struct signal *signal, struct access_message *message, struct outbox *out);

/* Makes the signal for a primitive from the node, with its payload in `target`. False if there is
 * none. */
bool radio_downlink(struct radio *radio, const struct network_plan *plan, uint32_t ue,
                    const struct access_message *message, struct signal *signal,
                    struct target_cell *target);

#endif
