/* The network above NAS: the P-CSCF, the MSC, the ePDG and the answering points. */
#ifndef NAS_CALL_CALL_NETWORK_H
#define NAS_CALL_CALL_NETWORK_H

#include "nas/call/settings.h"
#include "nas/node/event.h"
#include "nas/node/outbox.h"

enum {
    SIP_ANSWERS_MAX = 4,
    EXPECTED_RES_SIZE = 8
};

/* The answers point into the scenario, which never changes. */
struct pcscf {
    const struct sip_answer *answers[SIP_ANSWERS_MAX]; /* for the next INVITEs */
    const struct sip_answer *last_answer;              /* for a repeat of the last one */
    uint32_t last_invite;                              /* a hash of its Call-ID */
    uint32_t located_address;                          /* of the session last reported on */
    uint8_t located_cell;
    uint8_t routed_cell; /* whose table gave the answering point of the last INVITE */
    bool in_call;        /* with an answering point */
    bool answered;
};

struct epdg {
    struct plmn home;
    struct digits imsi;
    bool emergency;
    bool challenged;
    uint8_t expected[EXPECTED_RES_SIZE];
};

/* What these nodes hold of one UE. All zero at the start. They ask for no wakes. */
struct call_network {
    struct pcscf pcscf;
    struct epdg epdg;
    bool msc_in_call;
};

/*
 * Takes every signal whose `to.kind` is NODE_PCSCF, NODE_MSC, NODE_EPDG or NODE_PSAP, with the
 * state of the UE `event->ue`. What it records is that node's.
 */
void call_network_step(struct call_network *network, const struct network_plan *plan,
                       const struct call_plan *calls, const struct event *event,
                       struct outbox *out);

/* Queues the answer to an INVITE. False if SIP_ANSWERS_MAX are waiting already. */
bool call_network_force_answer(struct call_network *network, const struct sip_answer *answer);

/* "pcscf", "msc", "epdg" or "psap"; NULL for another kind. */
const char *call_node_name(enum node_kind kind);

/*
 * For SIGNAL_SIP, whose payload is also the message's `pdu` and `plain`, and SIGNAL_CALL, whose
 * protocol is PROTOCOL_CORE. Their cells are always cells of the plan.
 */

/* Static and in upper case: "INVITE", "200 OK", "EMERGENCY SETUP"; "UNKNOWN" for bad text. */
const char *call_signal_name(const struct signal *signal);
void call_signal_describe(const struct signal *signal, struct fields *fields);

/* Such a signal passes whether or not the UE is in the coverage of a cell. */
bool call_signal_over_wlan(const struct signal *signal);

/* Every message name and every field name, from index 0 until NULL. */
const char *call_known_message(size_t index);
const char *call_known_field(size_t index);

#endif
