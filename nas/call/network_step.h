/* What the nodes of the call network share. Private to nas/call. */
#ifndef NAS_CALL_NETWORK_STEP_H
#define NAS_CALL_NETWORK_STEP_H

#include "nas/call/call_network.h"
#include "nas/call/call_signal.h"

struct call_network_step {
    struct call_network *network;
    const struct network_plan *plan;
    const struct call_plan *calls;
    const struct signal *signal;
    uint32_t link;
    struct outbox *out;
};

/* From the node that takes the step, with no context. */
void network_send(const struct call_network_step *step, enum node_kind to,
                  const struct call_event *event);

/* The answering point that serves the URN in `cell`. */
const char *psap_name(const struct call_network_step *step, uint32_t cell, const char *urn);

/* The offer of a call from `cell` to the answering point that serves the URN there. */
struct call_event psap_offer(const struct call_network_step *step, uint32_t cell, const char *urn);

/* Whether the number in an ordinary call from `cell` is an emergency after all. */
bool detect_emergency(const struct call_network_step *step, uint32_t cell, const char *number,
                      char urn[URN_SIZE]);

void pcscf_step(const struct call_network_step *step);
void epdg_step(const struct call_network_step *step);

#endif
