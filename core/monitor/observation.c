#include "core/monitor/observation.h"

#include <stdarg.h>
#include <stdio.h>

#include "nas/system/session_ids.h"

enum {
    DETAIL_SIZE = 200
};

void observation_count(const struct observation *seen, enum monitor_rule rule, enum finding finding)
{
    if (seen->flawed) {
        finding = FINDING_MALFORMED;
    } else if (seen->gap && finding == FINDING_NO_START) {
        finding = seen->gap;
    }
    if (seen->watch->tally) {
        seen->watch->tally->cases[rule][finding]++;
    }
}

void observation_violates(const struct observation *seen, enum monitor_rule rule,
                          const char *clause, const char *format, ...)
{
    if (seen->flawed) {
        observation_count(seen, rule, FINDING_MALFORMED);
        return;
    }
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

bool observation_is_request(const struct observation *seen)
{
    const enum message_kind kind = seen->mobility->kind;
    return kind == MESSAGE_ATTACH_REQUEST || kind == MESSAGE_UPDATE_REQUEST ||
           kind == MESSAGE_SERVICE_REQUEST || kind == MESSAGE_EXTENDED_SERVICE_REQUEST;
}

bool observation_refuses_session(const struct observation *seen)
{
    return seen->direction == DOWNLINK && (seen->session->kind == MESSAGE_SESSION_REJECT ||
                                           seen->session->kind == MESSAGE_SESSION_REQUEST);
}

bool observation_names(const struct observation *seen, uint8_t id, uint8_t transaction)
{
    const struct session_content *message = seen->session;
    return message->kind != MESSAGE_NONE &&
           (message->id == id ||
            (seen->system == SYSTEM_GPRS && message->transaction == transaction));
}

bool observation_ends_all(const struct observation *seen)
{
    switch (seen->mobility->kind) {
    case MESSAGE_ATTACH_REQUEST:
    case MESSAGE_ATTACH_REJECT:
    case MESSAGE_UPDATE_REJECT:
    case MESSAGE_SERVICE_REJECT:
    case MESSAGE_AUTHENTICATION_REJECT:
        return true;
    case MESSAGE_DETACH_REQUEST:
        return !seen->mobility->cs_only;
    default:
        return false;
    }
}

bool observation_may_end(const struct observation *seen, const struct session_seen *session)
{
    const struct mobility_content *mobility = seen->mobility;
    if (observation_ends_all(seen) ||
        (mobility->has_session_status &&
         !(mobility->session_status & session_status_bit(session->id)))) {
        return true;
    }
    switch (seen->session->kind) {
    case MESSAGE_RELEASE_REQUEST:
    case MESSAGE_RELEASE_COMMAND:
        return observation_names(seen, session->id, session->transaction);
    case MESSAGE_SESSION_STATUS:
    case MESSAGE_RELEASE_REJECT:
    case MESSAGE_MODIFY_REFUSAL:
    case MESSAGE_MODIFY_REJECT:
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
