/* What the monitors remember of one UE. Private to core/monitor. */
#ifndef CORE_MONITOR_STATE_H
#define CORE_MONITOR_STATE_H

#include <stdint.h>

struct monitor {
    uint32_t words[16];
};

#endif
