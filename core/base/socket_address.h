/* An IP address with its port, and how users write one. */
#ifndef CORE_BASE_SOCKET_ADDRESS_H
#define CORE_BASE_SOCKET_ADDRESS_H

#include <sys/socket.h>

#include "core/base/error.h"

enum {
    ADDRESS_NAME_SIZE = 64
};

struct socket_address {
    struct sockaddr_storage storage;
    socklen_t length;
};

struct address_syntax {
    const char *usage;     /* the error for a bad text, up to ", not 'TEXT'" */
    uint16_t default_port; /* 0: the text must have one, and may be the port alone */
    bool listening;        /* port 0 is allowed */
};

/* Reads HOST:PORT or [HOST]:PORT. With no host it is loopback. */
bool address_resolve(const char *text, struct address_syntax syntax, struct socket_address *address,
                     struct error *error);

void address_name(const struct socket_address *address, char name[ADDRESS_NAME_SIZE]);

uint16_t address_port(const struct socket_address *address);
void address_set_port(struct socket_address *address, uint16_t port);

/* In host order; 0 for an IPv6 address. */
uint32_t address_ipv4(const struct socket_address *address);

/* This machine's address on the way to `peer`, with port 0. Nothing is sent. */
struct socket_address address_towards(const struct socket_address *peer);

static inline struct sockaddr *address_raw(struct socket_address *address)
{
    return (struct sockaddr *)&address->storage;
}

#endif
