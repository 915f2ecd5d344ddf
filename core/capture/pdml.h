/* Picks the messages, and what their carriers say, out of tshark's dissection. */
#ifndef CORE_CAPTURE_PDML_H
#define CORE_CAPTURE_PDML_H

#include "core/capture/capture.h"

/* Reads to the end of the stream. Returns NULL, or what was wrong with it. */
const char *pdml_read(int descriptor, struct capture *capture);

#endif
