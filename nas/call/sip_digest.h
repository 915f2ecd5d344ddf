/* IMS AKA: HTTP digest (RFC 2617) whose nonce is a challenge and whose password is RES (RFC 3310).
 */
#ifndef NAS_CALL_SIP_DIGEST_H
#define NAS_CALL_SIP_DIGEST_H

#include "nas/call/sip.h"
#include "nas/security/aka.h"

#define AKA_ALGORITHM "AKAv1-MD5"

enum {
    DIGEST_RESPONSE_SIZE = 33
};

/* The parameters of WWW-Authenticate or Authorization, without quotes. */
struct sip_digest {
    char username[SIP_VALUE_SIZE];
    char realm[SIP_VALUE_SIZE];
    char nonce[SIP_VALUE_SIZE];
    char uri[SIP_VALUE_SIZE];
    char response[SIP_VALUE_SIZE];
    char algorithm[SIP_VALUE_SIZE];
    char opaque[SIP_VALUE_SIZE];
    char qop[SIP_VALUE_SIZE];
    char nc[SIP_VALUE_SIZE];
    char cnonce[SIP_VALUE_SIZE];
    char auts[SIP_VALUE_SIZE];
};

void sip_digest_read(const char *value, struct sip_digest *digest);

/* Those that are not empty, and the nonce and the response always (TS 24.229 5.1.1.2.2). */
void sip_digest_write(const struct sip_digest *digest, char value[SIP_LIST_SIZE]);

/* RFC 2617 3.2.2.1, from the other parameters. */
void sip_digest_response(const struct sip_digest *digest, const char *method, struct bytes password,
                         char response[DIGEST_RESPONSE_SIZE]);

/* A nonce and AUTS are in base64. Decoding is false unless there are `size` octets or more. */
void sip_digest_encode(struct bytes octets, char text[SIP_VALUE_SIZE]);
bool sip_digest_decode(const char *text, uint8_t *octets, size_t size);

/* What the message is in IMS AKA, for the trace. Empty if it has no part in it. */
const char *sip_digest_step(const struct sip_message *message);

#endif
