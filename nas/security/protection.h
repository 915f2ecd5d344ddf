/* NAS integrity and ciphering (TS 24.301 and 24.501 4.4). GPRS has none at this layer. */
#ifndef NAS_SECURITY_PROTECTION_H
#define NAS_SECURITY_PROTECTION_H

#include "nas/security/aka.h"

enum {
    ALGORITHM_NULL = 0,
    ALGORITHM_LAST = 3, /* 1 SNOW 3G, 2 AES, 3 ZUC */
    SECURITY_HEADER_MAX = 7,
    NAS_COUNT_MAX = 0xffffff
};

enum security_header {
    HEADER_PLAIN = 0,
    HEADER_INTEGRITY = 1,
    HEADER_CIPHERED = 2,
    HEADER_INTEGRITY_NEW_CONTEXT = 3,
    HEADER_CIPHERED_NEW_CONTEXT = 4,
    HEADER_PARTLY_CIPHERED = 5, /* EPS: only a container inside the message is ciphered */
    HEADER_SERVICE_REQUEST = 12 /* EPS: the 4-octet message is all header */
};

struct security_context {
    bool active;
    uint8_t ksi;
    uint8_t integrity;
    uint8_t ciphering;
    uint32_t count[2]; /* by direction: the next NAS COUNT to send, or the lowest to accept */
    uint8_t root_key[ROOT_KEY_SIZE];
    uint8_t integrity_key[KEY_SIZE];
    uint8_t ciphering_key[KEY_SIZE];
};

/* Makes an active context with both counts at zero. `root_key` may be the context's own. */
void security_start(struct security_context *context, enum system system,
                    const uint8_t root_key[ROOT_KEY_SIZE], uint8_t ksi, uint8_t integrity,
                    uint8_t ciphering);

/*
 * Writes the protected message, at most SECURITY_HEADER_MAX octets longer than `plain`, advances
 * the count and returns the length. `header` is not HEADER_PLAIN. With HEADER_SERVICE_REQUEST,
 * `plain` is the 4-octet message, whose sequence number and short MAC are filled in.
 * Returns 0 if an algorithm is unknown, or once NAS_COUNT_MAX is used: only null integrity wraps.
 */
size_t security_protect(struct security_context *context, enum system system,
                        enum direction direction, enum security_header header, struct bytes plain,
                        uint8_t *pdu);

/* A PDU taken apart without keys. */
struct envelope {
    enum security_header header;
    uint32_t mac;
    uint8_t sequence;
    struct bytes body; /* the whole PDU under HEADER_PLAIN and HEADER_SERVICE_REQUEST */
};

/* False if the header is cut short or of a reserved type. */
bool security_envelope(enum system system, struct bytes pdu, struct envelope *envelope);

bool security_is_ciphered(enum security_header header);

enum security_result {
    SECURITY_OK,
    SECURITY_BAD_MAC,
    SECURITY_REPLAYED /* a right MAC under a count that was already used */
};

/*
 * Checks a PDU that has a security header, under an active context. On SECURITY_OK it advances the
 * count and writes the deciphered body, `envelope->body.length` octets, to `plain`. Null integrity
 * checks neither MAC nor replay (TS 24.301 4.4.3.2).
 */
enum security_result security_unprotect(struct security_context *context, enum system system,
                                        enum direction direction, const struct envelope *envelope,
                                        struct bytes pdu, uint8_t *plain);

/*
 * Ciphers or deciphers in place, for the NAS message container of an initial message (TS 24.501
 * 4.4.6). `count` is that message's: the context's count before security_protect, or one less than
 * it after security_unprotect. False if the algorithm is unknown.
 */
bool security_apply_cipher(const struct security_context *context, enum system system,
                           enum direction direction, uint32_t count, uint8_t *data, size_t length);

#endif
