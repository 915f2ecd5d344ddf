#include "nas/base/system.h"

#include <stddef.h>

const char *const system_names[] = {"gprs", "eps", "5gs", NULL};
const char *const protocol_names[] = {"gmm", "sm",   "emm",  "esm",  "5gmm", "5gsm",
                                      "sip", "core", "s1ap", "ngap", NULL};
