/* The network above NAS: the P-CSCF, the MSC, the ePDG, the answering points and location. */
#ifndef NAS_CALL_CALL_NETWORK_H
#define NAS_CALL_CALL_NETWORK_H

#include "nas/call/call_signal.h"
#include "nas/call/sip_endpoint.h"
#include "nas/system/events.h"

enum {
    SIP_ANSWERS_MAX = 4
};

/* A run of AKA, from the request for a vector to the UE's response. */
struct aka_run {
    struct digits imsi;
    bool sent;
    uint8_t rand[RAND_SIZE];
    uint8_t autn[AUTN_SIZE];
    uint8_t expected[EAP_RES_SIZE];
};

struct ims_registration {
    uint64_t expires_at; /* 0: there is none */
    uint32_t address;    /* of the session that it came over */
    uint32_t call_id;    /* a hash; this and `sequence` outlast it */
    uint32_t sequence;
    uint8_t link;
};

struct registrar {
    struct ims_registration registrations[SESSION_KINDS];
    uint32_t challenged; /* the transaction of the REGISTER that gets the challenge */
    uint32_t challenged_sequence;
    uint8_t challenged_link;
    struct aka_run challenge;
};

/* The answers point into the scenario, which never changes. */
struct pcscf {
    const struct sip_answer *answers[SIP_ANSWERS_MAX]; /* for the next INVITEs */
    const struct sip_answer *last_answer;
    uint32_t located_address; /* of the session last reported on */
    uint32_t psap_exchange;   /* the call that is with an answering point, or 0 */
    uint32_t psap_dialog;     /* the same call, as the answering point knows it */
    uint32_t voice_exchange;  /* the call that has a voice bearer, or 0 */
    uint32_t voice_address;
    uint8_t located_cell;
    uint8_t routed_cell; /* whose table gave the answering point */
    struct sip_endpoint sip;
};

enum msc_state {
    MSC_IDLE,
    MSC_AUTHENTICATING,
    MSC_WITH_PSAP,
    MSC_ANSWERED,
    MSC_CALLING_BACK
};

struct msc {
    uint32_t dialog;
    uint8_t state;   /* enum msc_state */
    bool identified; /* the last caller gave an IMSI, and so can be called back */
    /* The set-up that waits for the authentication */
    bool emergency;
    uint8_t categories;
    char number[DIALLED_SIZE];
    struct aka_run challenge;
};

struct epdg {
    struct plmn home;
    struct digits imsi; /* the last that was authenticated */
    bool tunnels[SESSION_KINDS];
    bool emergency; /* of the tunnel that is being opened */
    struct aka_run challenge;
};

/* The answering point that had the last call. It has a line to the P-CSCF, and one to the MSC. */
struct psap {
    uint32_t dialogs[2]; /* 0: the line is idle */
    uint16_t call_backs;
    uint8_t last_line;
    char name[PSAP_NAME_SIZE];
};

/* What these nodes hold of one UE. All zero at the start. */
struct call_network {
    uint32_t cell; /* the last that the UE was heard in */
    struct psap psap;
    struct registrar registrar;
    struct pcscf pcscf;
    struct epdg epdg;
    struct msc msc;
    struct location_network location;
    struct timer_set timers;
};

struct call_surroundings {
    const struct network_plan *plan;
    const struct call_plan *calls;
    const struct ip_access *access;
};

/*
 * Takes an event for one of these nodes, with the state of the UE `event->ue`: a signal, an
 * order to the answering point, or a wake. What it records is that node's.
 */
void call_network_handle(struct call_network *network, enum node_kind node,
                         struct call_surroundings surroundings, const struct event *event,
                         uint64_t now, struct outbox *out);

/* The nodes ask for no wakes. One is due at this time, or NO_TIME, for call_network_next_node. */
static inline uint64_t call_network_next_timer(const struct call_network *network)
{
    return timer_next(&network->timers);
}
enum node_kind call_network_next_node(const struct call_network *network);

/* A request of the P-CSCF or the GMLC awaits its answer. */
bool call_network_busy(const struct call_network *network);

/* As handset_forget_clock. */
void call_network_forget_clock(struct call_network *copy, struct outlook outlook);

/* Queues the answer to an INVITE. False if SIP_ANSWERS_MAX are waiting already. */
bool call_network_force_answer(struct call_network *network, const struct sip_answer *answer);

/* Such as "pcscf"; NULL for a kind that is not one of these nodes. */
const char *call_node_name(enum node_kind kind, enum system system);

/*
 * For SIGNAL_SIP, whose payload is also the message's `pdu` and `plain`, and SIGNAL_CALL, whose
 * protocol is PROTOCOL_CORE. Their cells are always cells of the plan.
 */

/* Static and in upper case: "INVITE", "200 OK", "EMERGENCY SETUP"; "UNKNOWN" for bad text. */
const char *call_signal_name(const struct signal *signal);
void call_signal_describe(const struct signal *signal, struct fields *fields);

/* Every message name and every field name, from index 0 until NULL. */
const char *call_known_message(size_t index);
const char *call_known_field(size_t index);

#endif
