#include "core/monitor/observation.h"

#include <stdarg.h>
#include <stdio.h>

#include "nas/system/session_ids.h"

enum {
    DETAIL_SIZE = 200
};

void observation_count(const struct observation *seen, enum monitor_rule rule, enum finding finding)
{
    if (seen->watch->tally) {
        seen->watch->tally->cases[rule][finding]++;
    }
}

void observation_violates(const struct observation *seen, enum monitor_rule rule,
                          const char *clause, const char *format, ...)
{
    char detail[DETAIL_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(detail, sizeof detail, format, arguments);
    va_end(arguments);

    char node[NODE_NAME_SIZE] = "ue";
    if (seen->direction == DOWNLINK) {
        plan_node_name(seen->cell ? seen->cell : &(struct cell){.system = seen->system, .node = 1},
                       node);
    }
    const struct watch *watch = seen->watch;
    observation_count(seen, rule, FINDING_VIOLATED);
    watch->report(watch->context,
                  &(struct record){.kind = RECORD_VIOLATION,
                                   .ue = watch->ue,
                                   .time_ms = watch->time_ms,
                                   .node = node,
                                   .violation = {monitor_rule_names[rule], detail, clause}});
}

const char *observation_name(const struct observation *seen)
{
    return message_name(seen->system, seen->direction,
                        seen->mobility->kind ? seen->mobility->kind : seen->session->kind);
}

bool observation_shows_core(const struct observation *seen)
{
    return seen->cell && !seen->watch->outside_network;
}

bool observation_mentions_emergency(const struct observation *seen)
{
    return seen->signal->radio.emergency || seen->mobility->emergency || seen->session->emergency ||
           seen->mobility->service_type >= SERVICE_EMERGENCY;
}

bool observation_may_end(const struct observation *seen, const struct session_seen *session)
{
    const struct mobility_content *mobility = seen->mobility;
    if (mobility->has_session_status &&
        !(mobility->session_status & session_status_bit(session->id))) {
        return true;
    }
    switch (mobility->kind) {
    case MESSAGE_ATTACH_REQUEST:
    case MESSAGE_ATTACH_REJECT:
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
    case MESSAGE_AUTHENTICATION_REJECT:
    case MESSAGE_DETACH_REQUEST:
        return true;
    default:
        break;
    }
    switch (seen->session->kind) {
    case MESSAGE_RELEASE_REQUEST:
    case MESSAGE_RELEASE_COMMAND:
    case MESSAGE_SESSION_STATUS:
        return true;
    default:
        return false;
    }
}

struct session_seen observation_session(const struct observation *seen)
{
    return (struct session_seen){true, seen->session->emergency, seen->session->id,
                                 seen->session->transaction};
}
