/*
 * The quick way to read a capture: tshark prints a few fields of each packet as columns. That loses
 * their order, so it serves only the carriers whose layers can be put back in order.
 */
#ifndef CORE_CAPTURE_COLUMNS_H
#define CORE_CAPTURE_COLUMNS_H

#include "core/capture/capture.h"

/* Wireshark's name for each column; NULL after the last. */
const char *column_name(size_t index);

/* Reads to the end of the stream. False at the first packet that needs the full dissection. */
bool columns_read(FILE *stream, struct capture *capture);

#endif
