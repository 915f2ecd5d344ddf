#include "nas/base/ipv6.h"

#include <arpa/inet.h>
#include <stdio.h>
#include <string.h>

#include "nas/base/bytes.h"
#include "nas/base/identity.h"

bool ipv6_is_set(const struct ipv6_address *address)
{
    static const struct ipv6_address none;
    return memcmp(address, &none, sizeof none) != 0;
}

void ipv6_format(const struct ipv6_address *address, char text[IPV6_TEXT_SIZE])
{
    inet_ntop(AF_INET6, address->octets, text, IPV6_TEXT_SIZE);
}

const char *ip_format(uint32_t ipv4, const struct ipv6_address *ipv6, char text[IPV6_TEXT_SIZE])
{
    if (ipv4) {
        ipv4_format(ipv4, text);
    } else {
        ipv6_format(ipv6, text);
    }
    return ipv4 || ipv6_is_set(ipv6) ? text : NULL;
}

void ip_host(uint32_t ipv4, const struct ipv6_address *ipv6, char host[IP_HOST_SIZE])
{
    char text[IPV6_TEXT_SIZE];
    if (ipv4 || !ipv6_is_set(ipv6)) {
        ipv4_format(ipv4, host);
    } else {
        ipv6_format(ipv6, text);
        snprintf(host, IP_HOST_SIZE, "[%s]", text);
    }
}

struct ipv6_address ipv6_of_interface(uint64_t interface_id)
{
    struct ipv6_address address = {{0x20, 0x01, 0x0d, 0xb8}};
    write_big_endian(address.octets + IPV6_SIZE - INTERFACE_ID_SIZE, INTERFACE_ID_SIZE,
                     interface_id);
    return interface_id ? address : (struct ipv6_address){0};
}
