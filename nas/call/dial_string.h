/* What a user may dial: a number, a tel URI, a SIP URI or a service URN. */
#ifndef NAS_CALL_DIAL_STRING_H
#define NAS_CALL_DIAL_STRING_H

#include "nas/call/settings.h"

enum dial_form {
    DIAL_INVALID,
    DIAL_NUMBER, /* also a tel URI */
    DIAL_SIP_URI,
    DIAL_GLOBAL_SIP_URI, /* the user "sos" at any host */
    DIAL_SERVICE_URN
};

struct dial_string {
    enum dial_form form;
    char number[DIALLED_SIZE]; /* without separators; empty if there is none */
};

struct dial_string dial_string_read(const char *text);

#endif
