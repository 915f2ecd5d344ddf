/* What `emsim decode` prints for each message, as text or JSON. */
#ifndef CORE_DECODE_PRINTER_H
#define CORE_DECODE_PRINTER_H

#include "core/base/text.h"
#include "core/decode/decode.h"
#include "nas/base/fields.h"

/* Start from {request, source}, and free `output`. */
struct printer {
    const struct decode_request *request;
    const char *source; /* as errors name it */
    enum status status;
    size_t printed;
    struct text output;
    struct fields fields;
};

void printer_message(struct printer *printer, struct bytes pdu, size_t line);

/* For text that gives no octets. */
void printer_error(struct printer *printer, size_t line, size_t column, const char *error);

#endif
