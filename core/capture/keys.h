/* Takes the security header off a captured PDU, with the subscriber's keys where it must. */
#ifndef CORE_CAPTURE_KEYS_H
#define CORE_CAPTURE_KEYS_H

#include "core/capture/capture.h"
#include "core/scenario/arena.h"
#include "core/scenario/subscriber_file.h"
#include "nas/security/protection.h"
#include "nas/system/message.h"

/* What the user has told. */
struct secrets {
    bool given;
    bool has_keys;
    struct subscriber_keys keys; /* tried for any UE that is not listed */
    struct subscriber_list listed;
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
    bool plmn_sure;   /* it is the serving one, and not that of an old identity */
    bool challenged;
    bool refused;         /* the last challenge, so a response can only be to a later one */
    uint8_t res[RES_MAX]; /* the last response */
    uint8_t res_length;
    enum response_check response; /* of the best so far */
    uint8_t rand[RAND_SIZE];
    uint8_t autn[AUTN_SIZE];
    uint8_t abba[ABBA_MAX];
    uint8_t abba_length;
    bool commanded; /* a SECURITY MODE COMMAND has been seen, which chose the next */
    uint8_t ciphering;
    struct security_context context;
};

/* The plain message, in the PDU or in `arena`; empty if it stays ciphered. */
struct bytes keys_open(struct key_watch *watch, struct arena *arena,
                       const struct captured *message);

/* `message->plain`, with the container of a 5GS initial message deciphered if the keys fit. */
struct bytes keys_open_container(struct key_watch *watch, struct arena *arena,
                                 const struct captured *message,
                                 const struct mobility_content *content);

/* Learns from a message that has been opened. */
void keys_observe(struct key_watch *watch, const struct secrets *secrets,
                  const struct captured *message, const struct mobility_content *content);

#endif
