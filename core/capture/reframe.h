/* Wireshark 4.0 has no dissector `mac-nr-framed`, but reads the same octets from UDP. */
#ifndef CORE_CAPTURE_REFRAME_H
#define CORE_CAPTURE_REFRAME_H

#include "core/capture/capture.h"

/* Adds the packet to `capture->reframed`, at its own time and under its own frame number. */
void reframe_mac_nr(struct capture *capture, const struct carrier *carrier, struct bytes octets);

#endif
