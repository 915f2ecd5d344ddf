/* Takes the security header off a captured PDU, with the subscriber's keys where it must. */
#ifndef CORE_CAPTURE_KEYS_H
#define CORE_CAPTURE_KEYS_H

#include "core/capture/capture.h"
#include "nas/security/protection.h"
#include "nas/system/message.h"

/* What the user has told. */
struct secrets {
    bool given;
    struct subscriber_keys keys;
    struct digits imsi; /* for a UE that never shows its own; may be empty */
    struct plmn plmn;   /* the serving one, for a capture that does not show it */
};

enum {
    ABBA_MAX = 16
};

/* What has been seen of one UE's security. Start with all zero. */
struct key_watch {
    struct digits imsi;
    struct plmn plmn; /* the last that a carrier or a temporary identity named */
    bool challenged;
    uint8_t rand[RAND_SIZE];
    uint8_t autn[AUTN_SIZE];
    uint8_t abba[ABBA_MAX];
    uint8_t abba_length;
    bool commanded; /* a SECURITY MODE COMMAND has been seen, which chose the next */
    uint8_t ciphering;
    struct security_context context;
};

/* The plain message, which lasts as long as the capture; empty if it stays ciphered. */
struct bytes keys_open(struct key_watch *watch, struct capture *capture,
                       const struct captured *message);

/* Learns from a message that has been opened. */
void keys_observe(struct key_watch *watch, const struct secrets *secrets,
                  const struct captured *message, const struct mobility_content *content);

#endif
