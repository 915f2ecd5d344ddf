#include "nas/call/sip_digest.h"

#include <nettle/base16.h>
#include <nettle/base64.h>
#include <nettle/md5.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "nas/security/nettle_digest.h"

#define PARAMETER(name) #name, offsetof(struct sip_digest, name)

static const struct parameter {
    const char *name;
    size_t offset;
    bool bare; /* written without quotes */
    bool always;
} parameters[] = {
    {PARAMETER(username)},
    {PARAMETER(realm)},
    {PARAMETER(nonce), .always = true},
    {PARAMETER(uri)},
    {PARAMETER(response), .always = true},
    {PARAMETER(algorithm), .bare = true},
    {PARAMETER(opaque)},
    {PARAMETER(qop), .bare = true},
    {PARAMETER(nc), .bare = true},
    {PARAMETER(cnonce)},
    {PARAMETER(auts)},
};

void sip_digest_read(const char *value, struct sip_digest *digest)
{
    memset(digest, 0, sizeof *digest);
    if (strncasecmp(value, "Digest ", strlen("Digest ")) != 0) {
        return;
    }
    for (const char *at = value + strlen("Digest"); *(at += strspn(at, ", "));) {
        const char *name = at;
        const size_t name_length = strcspn(name, "= ,");
        at += name_length + strspn(name + name_length, "= ");
        const bool quoted = *at == '"';
        const size_t length = strcspn(at + quoted, quoted ? "\"" : ", ");
        for (size_t i = 0; i < COUNT_OF(parameters); i++) {
            char *member = (char *)digest + parameters[i].offset;
            if (!member[0] && name_length == strlen(parameters[i].name) &&
                strncasecmp(name, parameters[i].name, name_length) == 0) {
                snprintf(member, SIP_VALUE_SIZE, "%.*s", (int)length, at + quoted);
            }
        }
        at += quoted + length;
        at += *at == '"';
    }
}

void sip_digest_write(const struct sip_digest *digest, char value[SIP_LIST_SIZE])
{
    size_t used = 0;
    for (size_t i = 0; i < COUNT_OF(parameters) && used < SIP_LIST_SIZE; i++) {
        const char *member = (const char *)digest + parameters[i].offset;
        const char *quote = parameters[i].bare ? "" : "\"";
        if (member[0] || parameters[i].always) {
            used +=
                (size_t)snprintf(value + used, SIP_LIST_SIZE - used, "%s%s=%s%s%s",
                                 used ? "," : "Digest ", parameters[i].name, quote, member, quote);
        }
    }
}

/* Of the parts, each followed by a colon, and then of `last`. The parts end with NULL. */
static void hash(const char *const *parts, struct bytes last, char hex[DIGEST_RESPONSE_SIZE])
{
    struct md5_ctx context;
    uint8_t sum[MD5_DIGEST_SIZE];
    md5_init(&context);
    for (; *parts; parts++) {
        md5_update(&context, strlen(*parts), (const uint8_t *)*parts);
        md5_update(&context, 1, (const uint8_t *)":");
    }
    if (last.length > 0) {
        md5_update(&context, last.length, last.data);
    }
    NETTLE_DIGEST(md5_digest, &context, sizeof sum, sum);
    base16_encode_update(hex, sizeof sum, sum);
    hex[2 * sizeof sum] = '\0';
}

void sip_digest_response(const struct sip_digest *digest, const char *method, struct bytes password,
                         char response[DIGEST_RESPONSE_SIZE])
{
    char user[DIGEST_RESPONSE_SIZE];
    char request[DIGEST_RESPONSE_SIZE];
    const struct bytes uri = {(const uint8_t *)digest->uri, strlen(digest->uri)};
    hash((const char *const[]){digest->username, digest->realm, NULL}, password, user);
    hash((const char *const[]){method, NULL}, uri, request);
    hash((const char *const[]){user, digest->nonce, digest->qop[0] ? digest->nc : NULL,
                               digest->cnonce, digest->qop, NULL},
         (struct bytes){(const uint8_t *)request, DIGEST_RESPONSE_SIZE - 1}, response);
}

void sip_digest_encode(struct bytes octets, char text[SIP_VALUE_SIZE])
{
    base64_encode_raw(text, octets.length, octets.data);
    text[BASE64_ENCODE_RAW_LENGTH(octets.length)] = '\0';
}

bool sip_digest_decode(const char *text, uint8_t *octets, size_t size)
{
    struct base64_decode_ctx context;
    uint8_t decoded[SIP_VALUE_SIZE];
    size_t length = sizeof decoded;
    base64_decode_init(&context);
    if (!base64_decode_update(&context, &length, decoded, strnlen(text, SIP_VALUE_SIZE), text) ||
        length < size) {
        return false;
    }
    memcpy(octets, decoded, size);
    return true;
}

/* TS 24.229 5.1.1.5.3 */
const char *sip_digest_step(const struct sip_message *message)
{
    struct sip_digest digest;
    if (!message->digest[0] || message->method != SIP_REGISTER) {
        return "";
    }
    sip_digest_read(message->digest, &digest);
    if (!digest.nonce[0]) {
        return "";
    }
    if (message->status) {
        return "challenge";
    }
    if (digest.auts[0]) {
        return "synchronization-failure";
    }
    return digest.response[0] ? "response" : "authentication-reject";
}
