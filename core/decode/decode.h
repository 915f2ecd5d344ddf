/* Hex in, decoded messages out: the work of `emsim decode`. */
#ifndef CORE_DECODE_DECODE_H
#define CORE_DECODE_DECODE_H

#include <stdio.h>

#include "core/base/error.h"
#include "nas/base/system.h"

enum decode_format {
    DECODE_AS_TEXT,
    DECODE_AS_JSON
};

/* "ul" and "dl" */
extern const char *const decode_direction_names[];

struct decode_request {
    enum system system;
    enum direction direction;
    enum decode_format format;
    FILE *out;
    FILE *errors;
};

/* All of `text` is one message. */
enum status decode_argument(const struct decode_request *request, const char *text);

/* One message a line or dump. A bad one is reported, and the rest are still decoded. */
enum status decode_stream(const struct decode_request *request, FILE *in);

#endif
