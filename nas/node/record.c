#include "nas/node/record.h"

const char *const fate_names[] = {"delivered", "dropped",  "delayed", "duplicated",
                                  "corrupted", "injected", "altered", NULL};
const char *const timer_event_names[] = {"started", "stopped", "expired", NULL};
const char *const outcome_names[] = {"skipped", "succeeded", "failed", NULL};
const char *const attach_result_names[] = {"accepted", "rejected", "aborted", NULL};

const char *emer_name(enum emer emer)
{
    static const char *const names[] = {NULL, "N", "Y"};
    return names[emer];
}
