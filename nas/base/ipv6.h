/* IP versions, and IPv6 addresses. */
#ifndef NAS_BASE_IPV6_H
#define NAS_BASE_IPV6_H

#include <stdbool.h>
#include <stdint.h>

enum {
    IPV6_SIZE = 16,
    INTERFACE_ID_SIZE = 8,
    IPV6_TEXT_SIZE = 46,
    IP_HOST_SIZE = IPV6_TEXT_SIZE + 2
};

/* The IP types have a bit for each version, as in TS 24.301 9.9.4.10 and TS 24.501 9.11.4.11. */
enum pdn_type {
    PDN_UNSTATED,
    PDN_IPV4,
    PDN_IPV6,
    PDN_IPV4V6,
    PDN_OTHER
};

/* All zero: none. */
struct ipv6_address {
    uint8_t octets[IPV6_SIZE];
};

bool ipv6_is_set(const struct ipv6_address *address);
void ipv6_format(const struct ipv6_address *address, char text[IPV6_TEXT_SIZE]);

/* The IPv4 address, or else the IPv6 one. Returns `text`, or NULL if there is neither. */
const char *ip_format(uint32_t ipv4, const struct ipv6_address *ipv6, char text[IPV6_TEXT_SIZE]);

/* The same as the host of a URI, where an IPv6 address is in brackets. Neither gives 0.0.0.0. */
void ip_host(uint32_t ipv4, const struct ipv6_address *ipv6, char host[IP_HOST_SIZE]);

/*
 * NAS gives a UE only an interface identifier. No router advertises a prefix here, so it is always
 * 2001:db8::/64 (RFC 3849). An identifier of 0 gives no address.
 */
struct ipv6_address ipv6_of_interface(uint64_t interface_id);

#endif
