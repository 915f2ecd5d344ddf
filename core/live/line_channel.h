/* One TCP connection that carries lines: its buffers, its limits and its watch on the peer. */
#ifndef CORE_LIVE_LINE_CHANNEL_H
#define CORE_LIVE_LINE_CHANNEL_H

#include "core/live/channel.h"

/*
 * Takes over a non-blocking socket, which may still be connecting. `failure` is the errno of a
 * connection that has failed already, or 0; the user hears of it from the loop.
 */
struct channel *line_channel_new(const struct endpoint_request *request, int socket, int failure);

#endif
