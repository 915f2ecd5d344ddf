#include "nas/network/session_accept.h"

#include <string.h>

#include "nas/network/send.h"
#include "nas/network/session.h"

void node_compose_session_accept(const struct node_turn *turn,
                                 const struct network_session *session,
                                 struct session_content *accept)
{
    const struct session_data *data = &session->data;
    *accept = (struct session_content){
        .kind = MESSAGE_SESSION_ACCEPT,
        .cause = session->cause,
        .id = data->id,
        .mapped_id = node_model(turn)->id_is_pdu_session ? data->ids.bearer : data->ids.pdu,
        .transaction = session->transaction,
        .emergency = data->emergency,
        .qci = data->qci,
        .slice = data->slice,
        .pdn_type = data->pdn_type,
        .address = data->pdn_type & PDN_IPV4 ? data->address : 0,
        .interface_id = data->pdn_type & PDN_IPV6 ? data->address : 0,
        .pcscf = session->pcscf_types & PDN_IPV4 ? data->pcscf : 0};
    if (session->pcscf_types & PDN_IPV6) {
        accept->pcscf_ipv6 = data->pcscf_ipv6;
    }
    memcpy(accept->apn, data->apn, APN_SIZE);
}

void node_send_session_accept(struct node_turn *turn, const struct network_session *session)
{
    struct nas_content accept = {0};
    node_compose_session_accept(turn, session, &accept.session);
    struct access_message carrier = node_primitive(turn, ACCESS_SESSION_SETUP);
    node_list_session(&carrier, session);
    node_send_in(turn, &accept, carrier);
}

void node_activate_session(struct node_turn *turn, struct network_session *session)
{
    if (session->state != SESSION_ACTIVE_PENDING || session->reference) {
        return;
    }
    session->data.opened_ms = turn->now;
    session->data.opened_in = turn->system;
    session->expiries = 0;
    node_fire_session(turn, session, ON_SESSION_ACCEPTED);
    node_record_session(turn, session, NO_TIME);
    node_stop_session_timer(turn, session, TIMER_ACTIVATE);
}
