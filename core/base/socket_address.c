#include "core/base/socket_address.h"

#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    HOST_SIZE = 256,
    PORT_DIGITS_MAX = 5
};

static bool split(const char *text, struct address_syntax syntax, char host[HOST_SIZE],
                  uint16_t *port)
{
    const char *colon = strrchr(text, ':');
    const bool portless = syntax.default_port && (!colon || strchr(colon, ']'));
    size_t length = portless ? strlen(text) : colon ? (size_t)(colon - text) : 0;
    const bool bracketed = length > 2 && text[0] == '[' && text[length - 1] == ']';
    length -= bracketed ? 2 : 0;
    if (length >= HOST_SIZE || (!bracketed && memchr(text, ':', length)) ||
        memchr(text, '/', length)) {
        return false;
    }
    snprintf(host, HOST_SIZE, "%.*s", length ? (int)length : HOST_SIZE - 1,
             length ? text + bracketed : "127.0.0.1");
    if (portless) {
        *port = syntax.default_port;
        return true;
    }
    const char *digits = colon ? colon + 1 : text;
    const size_t count = strspn(digits, "0123456789");
    const unsigned long number = strtoul(digits, NULL, 10);
    *port = (uint16_t)number;
    return count > 0 && count <= PORT_DIGITS_MAX && !digits[count] && number <= UINT16_MAX &&
           (syntax.listening || number > 0);
}

/* IPv4 comes first, so that both sides take `localhost` for the same address. */
bool address_resolve(const char *text, struct address_syntax syntax, struct socket_address *address,
                     struct error *error)
{
    char host[HOST_SIZE];
    uint16_t port = 0;
    if (!split(text, syntax, host, &port)) {
        return error_set(error, STATUS_BAD_INPUT, "emsim: %s, not '%s'", syntax.usage, text);
    }
    const struct addrinfo hints = {.ai_socktype = SOCK_STREAM};
    struct addrinfo *found = NULL;
    const int failure = getaddrinfo(host, NULL, &hints, &found);
    if (failure || !found) {
        return error_set(error, STATUS_ENVIRONMENT, "emsim: cannot find the host '%s': %s", host,
                         gai_strerror(failure));
    }
    const struct addrinfo *chosen = found;
    while (chosen && chosen->ai_family != AF_INET) {
        chosen = chosen->ai_next;
    }
    chosen = chosen ? chosen : found;
    *address = (struct socket_address){.length = chosen->ai_addrlen};
    memcpy(&address->storage, chosen->ai_addr, chosen->ai_addrlen);
    address_set_port(address, port);
    freeaddrinfo(found);
    return true;
}

void address_name(const struct socket_address *address, char name[ADDRESS_NAME_SIZE])
{
    char host[ADDRESS_NAME_SIZE - sizeof "[]:65535"] = "?";
    getnameinfo((const struct sockaddr *)&address->storage, address->length, host, sizeof host,
                NULL, 0, NI_NUMERICHOST);
    snprintf(name, ADDRESS_NAME_SIZE, strchr(host, ':') ? "[%s]:%u" : "%s:%u", host,
             address_port(address));
}

/* The port lies in the same place in both families. */
static struct sockaddr_in as_ipv4(const struct socket_address *address)
{
    struct sockaddr_in ipv4;
    memcpy(&ipv4, &address->storage, sizeof ipv4);
    return ipv4;
}

uint16_t address_port(const struct socket_address *address)
{
    return ntohs(as_ipv4(address).sin_port);
}

void address_set_port(struct socket_address *address, uint16_t port)
{
    struct sockaddr_in ipv4 = as_ipv4(address);
    ipv4.sin_port = htons(port);
    memcpy(&address->storage, &ipv4, sizeof ipv4);
}

uint32_t address_ipv4(const struct socket_address *address)
{
    return address->storage.ss_family == AF_INET ? ntohl(as_ipv4(address).sin_addr.s_addr) : 0;
}

struct socket_address address_towards(const struct socket_address *peer)
{
    struct socket_address target = *peer;
    struct socket_address own = {.storage.ss_family = peer->storage.ss_family,
                                 .length = peer->length};
    const int probe = socket(peer->storage.ss_family, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (probe >= 0) {
        if (connect(probe, address_raw(&target), target.length) == 0) {
            getsockname(probe, address_raw(&own), &own.length);
        }
        close(probe);
    }
    address_set_port(&own, 0);
    return own;
}
