#include "core/ran/radio_sip.h"

#include <ctype.h>

void radio_tunnels_change(struct radio_tunnels *tunnels, const struct ran_message *request)
{
    for (size_t i = 0; i < request->sessions.count; i++) {
        const struct ran_session *session = &request->sessions.items[i];
        if (session->id >= RAN_SESSIONS_MAX) {
            continue;
        }
        struct tunnel *tunnel = &tunnels->of_session[session->id];
        if (request->kind == RAN_SESSION_RELEASE_COMMAND) {
            *tunnel = (struct tunnel){0};
        } else if (request->kind != RAN_SESSION_MODIFY_REQUEST) {
            /* SIP takes the first flow that has no guaranteed rate. */
            size_t flow = 0;
            while (flow + 1 < session->flow_count && session->flows[flow].guaranteed_rate) {
                flow++;
            }
            *tunnel = (struct tunnel){session->tunnel, session->flows[flow].id};
        }
    }
}

static const struct ue_session *session_at(const struct handset *handset, uint32_t address)
{
    for (size_t i = 0; address && i < SESSIONS_MAX; i++) {
        const struct ue_session *session = &handset->ue.sessions[i];
        if (session->address == address && session->pdn_type & PDN_IPV4 &&
            session->id < RAN_SESSIONS_MAX) {
            return session;
        }
    }
    return NULL;
}

static bool is_response(struct bytes text)
{
    return isdigit((uint8_t)sip_name(text)[0]);
}

/* A text that a fault has spoilt goes the way of the call. */
void radio_tunnels_send(const struct radio_tunnels *tunnels, struct user_plane *plane,
                        const struct handset *handset, struct bytes text)
{
    const struct ue_session *session =
        session_at(handset, is_response(text) ? tunnels->asked_at : sip_ue_address(text, UPLINK));
    if (!session) {
        session = session_at(handset, handset_binding_in_use(handset)->address);
    }
    if (session && session->pcscf) {
        user_plane_send(
            plane, &tunnels->of_session[session->id],
            &(struct datagram){{session->address, SIP_PORT}, {session->pcscf, SIP_PORT}, text});
    }
}

bool radio_tunnels_accept(struct radio_tunnels *tunnels, const struct handset *handset, uint8_t id,
                          const struct datagram *datagram)
{
    if (id >= RAN_SESSIONS_MAX || !tunnels->of_session[id].far.address ||
        !session_at(handset, datagram->to.address)) {
        return false;
    }
    if (!is_response(datagram->payload)) {
        tunnels->asked_at = datagram->to.address;
    }
    return true;
}
