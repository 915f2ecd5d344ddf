/* The call layer's signals that carry no octets, and how both kinds are sent. */
#ifndef NAS_CALL_CALL_SIGNAL_H
#define NAS_CALL_CALL_SIGNAL_H

#include "nas/call/settings.h"
#include "nas/node/outbox.h"
#include "nas/security/aka.h"

enum call_event_type {
    /* CS call control (TS 24.008 9.3) */
    CS_SETUP,
    CS_EMERGENCY_SETUP,
    CS_CONNECT,
    CS_DISCONNECT,
    CS_RELEASE_COMPLETE,
    /* The tunnel to the ePDG (TS 33.402 8.2.2) */
    TUNNEL_REQUEST,
    TUNNEL_CHALLENGE,
    TUNNEL_RESPONSE,
    TUNNEL_SYNCH_FAILURE,
    TUNNEL_MAC_FAILURE,
    TUNNEL_ACCEPT,
    TUNNEL_REJECT,
    TUNNEL_DELETE,
    /* The answering point */
    PSAP_OFFER,
    PSAP_ANSWER,
    PSAP_LOCATION,
    PSAP_RELEASE,
    CALL_EVENT_TYPE_COUNT
};

enum {
    EAP_RES_SIZE = 8,
    OVER_WLAN = 1 /* as a signal's `reference` */
};

/* A member that a type has no use for is zero. There is no padding, so that it can be hashed. */
struct call_event {
    enum call_event_type type;
    uint32_t dialog; /* pairs CS signals with their call */
    uint32_t address;
    uint32_t pcscf;
    uint32_t cell_id;
    struct plmn plmn; /* of the cell, or the ePDG's */
    uint8_t categories;
    uint8_t cause;
    uint8_t emergency;
    struct digits imsi;
    uint8_t rand[RAND_SIZE];
    uint8_t autn[AUTN_SIZE];
    uint8_t auts[AUTS_SIZE];
    uint8_t res[EAP_RES_SIZE];
    char number[DIALLED_SIZE];
    char urn[URN_SIZE];
    char psap[PSAP_NAME_SIZE];
};

/* The two ends of a signal, and whether the UE's access is WLAN. */
struct call_path {
    enum node_kind from;
    enum node_kind to;
    uint32_t cell;
    bool wlan;
};

/* From the receiver of `signal` to another node, on behalf of the same access. */
struct call_path call_path_onward(const struct signal *signal, enum node_kind to);

void call_send_sip(struct call_path path, struct bytes text, struct outbox *out);

/* `context` is the sender's own: an answering point returns it unread. */
void call_send_event(struct call_path path, const struct call_event *event, struct bytes context,
                     struct outbox *out);

/* False for a signal that is not a sound SIGNAL_CALL. */
bool call_event_read(const struct signal *signal, struct call_event *event, struct bytes *context);

#endif
