#include "nas/network/gateway.h"

/* From 10.0.0.0/9, in turn. */
static uint32_t next_address(struct gateway *gateway)
{
    const uint32_t hosts = (UINT32_C(1) << 23) - 2;
    return UINT32_C(0x0a000001) + gateway->addresses_given++ % hosts;
}

/* An address of 0 in the answer says that there is no such session to move. */
static void create_session(struct gateway *gateway, struct gateway_anchor *anchor,
                           const struct network_plan *plan, const struct signal *request,
                           struct outbox *out)
{
    struct session_event answer = *PAYLOAD(struct session_event, request);
    struct session_data *session = &answer.session;
    const enum session_kind kind = session->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
    const struct session_settings *settings = &plan->cells[request->to.cell].network.sessions[kind];
    if (!answer.moves) {
        session->address = next_address(gateway);
    } else if (session->emergency) {
        session->address = anchor->address;
    }
    session->pcscf = session->pdn_type & PDN_IPV4 ? settings->pcscf : 0;
    if (session->pdn_type & PDN_IPV6) {
        session->pcscf_ipv6 = settings->pcscf_ipv6;
    }
    if (session->emergency && session->address) {
        *anchor = (struct gateway_anchor){session->address, plan_node_of(plan, request->from.cell)};
    }
    outbox_answer(out, request, SIGNAL_CREATE_SESSION_RESPONSE, AS_PAYLOAD(&answer));
}

void gateway_handle(struct gateway *gateway, struct gateway_anchor *anchor,
                    const struct network_plan *plan, const struct event *event, struct outbox *out)
{
    if (event->kind != EVENT_SIGNAL) {
        return;
    }
    const struct signal *signal = event->signal;
    const struct session_event *about = PAYLOAD(struct session_event, signal);
    const uint32_t node = plan_node_of(plan, signal->from.cell);
    if (signal->kind == SIGNAL_CREATE_SESSION_REQUEST) {
        create_session(gateway, anchor, plan, signal, out);
    } else if (about->session.address != anchor->address) {
        return;
    } else if (signal->kind == SIGNAL_MODIFY_SESSION) {
        anchor->node = node;
    } else if (node == anchor->node && !about->moves) {
        *anchor = (struct gateway_anchor){0};
    }
}
