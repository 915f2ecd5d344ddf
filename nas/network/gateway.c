#include "nas/network/gateway.h"

/* From 10.0.0.0/9, in turn. */
static uint32_t next_address(struct gateway *gateway)
{
    const uint32_t hosts = (UINT32_C(1) << 23) - 2;
    return UINT32_C(0x0a000001) + gateway->addresses_given++ % hosts;
}

void gateway_handle(struct gateway *gateway, const struct network_plan *plan,
                    const struct event *event, struct outbox *out)
{
    if (event->kind != EVENT_SIGNAL || event->signal->kind != SIGNAL_CREATE_SESSION_REQUEST) {
        return;
    }
    const struct signal *request = event->signal;
    struct session_event answer = *PAYLOAD(struct session_event, request);
    const enum session_kind kind = answer.session.emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
    answer.session.address = next_address(gateway);
    answer.session.pcscf = plan->cells[request->to.cell].network.sessions[kind].pcscf;
    outbox_answer(out, request, SIGNAL_CREATE_SESSION_RESPONSE, AS_PAYLOAD(&answer));
}
