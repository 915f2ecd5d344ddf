/* The call layer's signals that carry no octets, and how both kinds are sent. */
#ifndef NAS_CALL_CALL_SIGNAL_H
#define NAS_CALL_CALL_SIGNAL_H

#include "nas/call/settings.h"
#include "nas/node/outbox.h"
#include "nas/security/aka.h"

/* In the set-up of a UE that has no valid USIM. An outside UE may give no identity at all. */
#define NO_IMSI "none"

enum call_event_type {
    /* CS call control (TS 24.008 9.3) */
    CS_SETUP,
    CS_EMERGENCY_SETUP,
    CS_CONNECT,
    CS_DISCONNECT,
    CS_RELEASE_COMPLETE,
    CS_ALERTING,
    /* CS mobility management (TS 24.008 9.2) */
    CS_SERVICE_REJECT,
    CS_AUTHENTICATION_REQUEST,
    CS_AUTHENTICATION_RESPONSE,
    CS_AUTHENTICATION_FAILURE,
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
    PSAP_SETUP,
    PSAP_ALERT,
    PSAP_ANSWER,
    PSAP_LOCATION,
    PSAP_RELEASE,
    CALL_EVENT_TYPE_COUNT
};

enum {
    EAP_RES_SIZE = 8,
    OVER_WLAN = 1 /* as a signal's `reference` */
};

/* The causes of call control (TS 24.008 table 10.5.123), which are those of ITU-T Q.850. */
enum {
    Q850_NORMAL_CLEARING = 16,
    Q850_USER_BUSY = 17,
    Q850_NO_ANSWER = 19,
    Q850_SUBSCRIBER_ABSENT = 20,
    Q850_NO_CIRCUIT = 34
};

/* Those of AUTHENTICATION FAILURE (TS 24.008 10.5.3.6). */
enum {
    CS_MAC_FAILURE = 20,
    CS_SYNCH_FAILURE = 21
};

/* A member that a type has no use for is zero. There is no padding, so that it can be hashed. */
struct call_event {
    enum call_event_type type;
    uint32_t dialog; /* pairs CS and PSAP signals with their call */
    uint32_t address;
    uint32_t pcscf;
    uint32_t cell_id;
    struct position position;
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

void call_send_sip(struct call_path path, struct bytes text, struct outbox *out);
void call_send_event(struct call_path path, const struct call_event *event, struct outbox *out);

/* False for a signal that is not a sound SIGNAL_CALL. */
bool call_event_read(const struct signal *signal, struct call_event *event);

/* Such a signal passes whether or not the UE is in the coverage of a cell. */
bool call_signal_over_wlan(const struct signal *signal);

#endif
