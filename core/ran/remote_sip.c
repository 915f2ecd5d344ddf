#include "core/ran/remote_sip.h"

#include "nas/network/inspection.h"

void remote_tunnels_change(struct remote_tunnels *tunnels, const struct ran_message *response)
{
    for (size_t i = 0; i < response->sessions.count; i++) {
        const struct ran_session *session = &response->sessions.items[i];
        if (session->id < RAN_SESSIONS_MAX &&
            (session->tunnel.address || response->kind == RAN_SESSION_RELEASE_RESPONSE)) {
            tunnels->of_session[session->id].tunnel = (struct tunnel){session->tunnel, REMOTE_FLOW};
        }
    }
}

void remote_tunnels_close(struct remote_tunnels *tunnels)
{
    for (size_t id = 0; id < RAN_SESSIONS_MAX; id++) {
        tunnels->of_session[id].tunnel = (struct tunnel){0};
    }
}

/* A text that names no address of the UE goes where the UE was last heard. */
void remote_tunnels_send(const struct remote_tunnels *tunnels, struct user_plane *plane,
                         struct bytes text)
{
    const uint32_t address = sip_ue_address(text, DOWNLINK);
    const struct sip_path *path = &tunnels->of_session[tunnels->last_heard];
    for (size_t id = 0; address && path->ue.address != address && id < RAN_SESSIONS_MAX; id++) {
        if (tunnels->of_session[id].ue.address == address) {
            path = &tunnels->of_session[id];
        }
    }
    if (path->pcscf) {
        user_plane_send(plane, &path->tunnel,
                        &(struct datagram){{path->pcscf, SIP_PORT}, path->ue, text});
    }
}

bool remote_tunnels_accept(struct remote_tunnels *tunnels, const struct world *world,
                           const struct ue_instance *instance, uint8_t id,
                           const struct datagram *datagram)
{
    struct ip_access access = {0};
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_share(world->nodes[i].node, instance->tag, &access);
    }
    for (size_t i = 0; i < access.count; i++) {
        const struct ip_session *session = &access.sessions[i];
        if (session->address == datagram->from.address && session->pcscf == datagram->to.address) {
            tunnels->of_session[id].ue = datagram->from;
            tunnels->of_session[id].pcscf = session->pcscf;
            tunnels->last_heard = id;
            return true;
        }
    }
    return false;
}
