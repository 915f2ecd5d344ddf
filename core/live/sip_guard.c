#include "core/live/sip_guard.h"

#include <netinet/in.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "core/base/warn.h"
#include "core/engine/link.h"
#include "nas/base/digest.h"
#include "nas/call/urn.h"

enum {
    LOOPBACK_NET = 127,
    MAPPED_IPV4_AT = 12
};

static bool is_loopback(const struct socket_address *address)
{
    if (address->storage.ss_family != AF_INET6) {
        return address_ipv4(address) >> 24 == LOOPBACK_NET;
    }
    struct sockaddr_in6 ipv6;
    memcpy(&ipv6, &address->storage, sizeof ipv6);
    return IN6_IS_ADDR_LOOPBACK(&ipv6.sin6_addr) ||
           (IN6_IS_ADDR_V4MAPPED(&ipv6.sin6_addr) &&
            ipv6.sin6_addr.s6_addr[MAPPED_IPV4_AT] == LOOPBACK_NET);
}

/* What cannot be read here, such as a corrupted or injected text, may still be a call there. */
bool sip_needs_warning(const struct socket_address *to, struct bytes text)
{
    struct sip_message message;
    if (is_loopback(to)) {
        return false;
    }
    if (!sip_read(text, &message)) {
        return true;
    }
    char urn[URN_SIZE];
    return !message.status && (message.method == SIP_INVITE || message.emergency_contact ||
                               urn_copy(message.request_uri, urn));
}

void sip_warn_once(bool *warned, const struct socket_address *to, struct bytes text)
{
    if (!*warned && sip_needs_warning(to, text)) {
        char name[ADDRESS_NAME_SIZE];
        address_name(to, name);
        *warned = true;
        warn_at("emsim",
                "about to send an emergency request or a call to %s, which is not loopback; it can "
                "reach a real answering point. For a test call, dial urn:service:test.sos or set "
                "ue.test_calls",
                name);
    }
}

void sip_hang_up_now(struct world *world, struct ue_instance *instance,
                     void (*send)(void *context, struct ue_instance *instance, struct bytes text),
                     void *context)
{
    instance_order(world, instance, &(struct order){ORDER_HANG_UP});
    for (const struct flight *flight = instance->flights; flight; flight = flight->next) {
        const char *name = flight->signal.kind == SIGNAL_SIP && flight->signal.to.kind != NODE_UE
                               ? sip_name(flight->signal.payload)
                               : "";
        if (strcmp(name, "ACK") == 0 || strcmp(name, "BYE") == 0 || strcmp(name, "CANCEL") == 0) {
            send(context, instance, flight->signal.payload);
        }
    }
}

uint32_t sip_fresh_salt(uint64_t run)
{
    return (uint32_t)digest_word(digest_word((uint64_t)time(NULL), (uint64_t)getpid()), run) | 1U;
}

struct bytes sip_without_keepalive(struct bytes text)
{
    while (text.length > 0 && strchr("\r\n ", text.data[0])) {
        text = (struct bytes){text.data + 1, text.length - 1};
    }
    return text;
}
