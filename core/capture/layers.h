/* Follows the layers of each packet, as tshark lists them, down to its messages. */
#ifndef CORE_CAPTURE_LAYERS_H
#define CORE_CAPTURE_LAYERS_H

#include "core/capture/capture.h"

/* Reads tshark's columns, a packet a line, to the end of the stream. */
void layers_read(FILE *stream, struct decode_rules rules, struct capture *capture);

#endif
