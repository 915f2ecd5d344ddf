#include "core/live/sip_guard.h"

#include <netinet/in.h>
#include <string.h>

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
