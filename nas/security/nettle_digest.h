/* Nettle 4 took the length away from its digest calls, and always writes the whole digest. */
#ifndef NAS_SECURITY_NETTLE_DIGEST_H
#define NAS_SECURITY_NETTLE_DIGEST_H

#include <nettle/version.h>

/* `size` is the algorithm's whole size, and `digest` has that much room. */
#if NETTLE_VERSION_MAJOR >= 4
#define NETTLE_DIGEST(function, context, size, digest) function(context, digest)
#else
#define NETTLE_DIGEST(function, context, size, digest) function(context, size, digest)
#endif

#endif
