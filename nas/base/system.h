/* The three systems, and the two directions of the NAS interface. */
#ifndef NAS_BASE_SYSTEM_H
#define NAS_BASE_SYSTEM_H

enum system {
    SYSTEM_GPRS,
    SYSTEM_EPS,
    SYSTEM_5GS,
    SYSTEM_COUNT
};

/* The values are the DIRECTION bit of the security algorithms. */
enum direction {
    UPLINK,
    DOWNLINK
};

enum protocol {
    PROTOCOL_GMM,
    PROTOCOL_SM,
    PROTOCOL_EMM,
    PROTOCOL_ESM,
    PROTOCOL_5GMM,
    PROTOCOL_5GSM,
    PROTOCOL_SIP,
    PROTOCOL_CORE, /* structured events with no octets */
    PROTOCOL_S1AP,
    PROTOCOL_NGAP,
    PROTOCOL_COUNT
};

/* Tables of names, here and elsewhere, are in the enum's order and end with NULL. */
extern const char *const system_names[];
extern const char *const protocol_names[];

#endif
