/* GSMTAP version 3, which Wireshark 4.0 does not read. */
#ifndef CORE_CAPTURE_GSMTAP3_H
#define CORE_CAPTURE_GSMTAP3_H

#include "nas/base/bytes.h"
#include "nas/base/system.h"

enum {
    GSMTAP3_VERSION = 3 /* the first octet */
};

/* The NAS message in a datagram, and its system; empty if it holds anything else. */
struct bytes gsmtap3_nas(struct bytes datagram, enum system *system);

#endif
