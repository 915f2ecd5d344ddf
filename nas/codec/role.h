/*
 * What an IE means, in terms that the three systems share. The message tables give each IE its
 * role, so that the code which reads, writes or describes it exists once.
 */
#ifndef NAS_CODEC_ROLE_H
#define NAS_CODEC_ROLE_H

enum ie_role {
    ROLE_NONE, /* kept, and shown as hex */
    ROLE_SPARE,

    /* Mobility management */
    ROLE_CAUSE,
    ROLE_KSI,
    ROLE_KSI_AND_SEQUENCE,
    ROLE_SHORT_MAC,
    ROLE_ATTACH_TYPE,
    ROLE_UPDATE_TYPE,
    ROLE_REGISTRATION_TYPE,
    ROLE_ATTACH_RESULT,
    ROLE_UPDATE_RESULT,
    ROLE_REGISTRATION_RESULT,
    ROLE_DETACH_TYPE,
    ROLE_SERVICE_TYPE,
    ROLE_IDENTITY_TYPE,
    ROLE_IDENTITY,          /* of any type */
    ROLE_ANSWERED_IDENTITY, /* EPS answers an IDENTITY REQUEST in the coding of GPRS */
    ROLE_TEMPORARY_ID,
    ROLE_SHORT_ID, /* a temporary identity with no PLMN */
    ROLE_IMEISV,
    ROLE_OTHER_IDENTITY, /* beside the one that the message is about */
    ROLE_IDENTITY_ORIGIN,
    ROLE_UE_STATUS,
    ROLE_ROUTING_AREA,
    ROLE_OLD_ROUTING_AREA,
    ROLE_AREA_LIST,
    ROLE_OTHER_AREA,
    ROLE_EQUIVALENT_PLMNS,
    ROLE_PERIODIC_TIMER,
    ROLE_LONG_PERIODIC_TIMER, /* overrides the other */
    ROLE_BACKOFF_TIMER,
    ROLE_FEATURES,
    ROLE_EMERGENCY_NUMBERS,
    ROLE_EXTENDED_EMERGENCY_NUMBERS,
    ROLE_SESSION_STATUS,
    ROLE_CAPABILITY,
    ROLE_REPLAYED_CAPABILITY,
    ROLE_MS_NETWORK_CAPABILITY,
    ROLE_RADIO_CAPABILITY,
    ROLE_DRX,
    ROLE_ALLOWED_NSSAI,
    ROLE_RAND,
    ROLE_AUTN,
    ROLE_RES,
    ROLE_RES_EXTENSION,
    ROLE_AUTS,
    ROLE_ABBA,
    ROLE_REFERENCE,
    ROLE_CIPHERING,
    ROLE_ALGORITHMS,
    ROLE_IMEISV_REQUEST,
    ROLE_REPLAY_REQUEST,

    /* One message inside another */
    ROLE_SESSION_CONTAINER,
    ROLE_PAYLOAD_TYPE,
    ROLE_PAYLOAD,
    ROLE_NAS_CONTAINER,

    /* Session management: these come last, and the cause comes first */
    ROLE_SESSION_CAUSE,
    ROLE_SESSION_ID,
    ROLE_LINKED_ID,
    ROLE_REQUEST_TYPE,
    ROLE_PDN_TYPE,
    ROLE_APN,
    ROLE_ADDRESS,
    ROLE_OPTIONS,
    ROLE_EXTENDED_OPTIONS,
    ROLE_R99_QOS,
    ROLE_EPS_QOS,
    ROLE_QOS_FLOWS,
    ROLE_QOS_RULES,
    ROLE_SESSION_AMBR,
    ROLE_APN_AMBR,
    ROLE_LLC_SAPI,
    ROLE_RADIO_PRIORITY,
    ROLE_SSC_MODE,
    ROLE_INTEGRITY_RATE,
    ROLE_S_NSSAI,
    ROLE_SESSION_BACKOFF_TIMER,
    ROLE_COUNT
};

#endif
