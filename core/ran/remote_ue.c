#include "core/ran/remote_ue.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/network/temporary_identity.h"
#include "nas/security/kdf.h"
#include "nas/system/session_ids.h"

enum {
    AGGREGATE_RATE = 100000000 /* bits a second, each way */
};

static struct wire *wire_of(const struct remote_ue *ue)
{
    return &ue->site->wire;
}

static const struct cell *cell_of(const struct remote_ue *ue, uint32_t index)
{
    return &ue->peer->player->instance->settings->plan.cells[index];
}

static void close_connection(struct remote_ue *ue, enum link_state state)
{
    const bool was_open = ue->state == LINK_OPEN;
    ue->state = state;
    if (!was_open) {
        return;
    }
    remote_tunnels_close(&ue->tunnels);
    free(ue->carriers);
    ue->carriers = NULL;
    ue->site->released(ue);
}

static void send_release(struct remote_ue *ue, struct ran_cause cause)
{
    struct ran_message command;
    wire_begin(&command, RAN_CONTEXT_RELEASE_COMMAND, &ue->ids);
    command.present |= BIT(RAN_CAUSE);
    command.cause = cause;
    wire_send(wire_of(ue), ue->number, &command);
}

static void release(struct remote_ue *ue, enum ran_reason reason)
{
    send_release(ue, ran_cause_for(wire_of(ue)->system, reason));
    close_connection(ue, LINK_RELEASING);
}

/* NAS numbers the algorithms from bit 0, and these IEs from the top with no bit for the null one.
 */
static uint16_t algorithm_bits(uint8_t offered)
{
    uint16_t bits = 0;
    for (unsigned algorithm = 1; algorithm <= ALGORITHM_LAST; algorithm++) {
        bits |= (uint16_t)(offered & BIT(algorithm) ? BIT(16 - algorithm) : 0);
    }
    return bits;
}

/* An unauthenticated emergency gets the null algorithms alone (TS 33.401 15.2.2.1, TS 33.501
 * 10.2.2.1). */
static void add_context(const struct remote_ue *ue, const struct kept_primitive *carrier,
                        struct ran_message *message)
{
    const struct security_capability offered = carrier->access.capability;
    const struct cell *cell = cell_of(ue, ue->cell);
    message->kind = RAN_CONTEXT_SETUP_REQUEST;
    memcpy(message->key, carrier->key, sizeof message->key);
    if (!carrier->has_null_keys) {
        *(cell->system == SYSTEM_5GS ? &message->nr_algorithms : &message->eutra_algorithms) =
            (struct ran_algorithms){algorithm_bits(offered.ciphering),
                                    algorithm_bits(offered.integrity)};
    }
    message->core = node_identity(cell);
    message->slices = cell->network.slices;
}

/* The emergency ARP may pre-empt, and cannot be pre-empted (TS 23.501 5.16.4.6). */
static struct ran_flow flow_of(const struct remote_ue *ue, const struct access_session *session)
{
    const bool emergency =
        session->arp == cell_of(ue, ue->cell)->network.sessions[SESSION_EMERGENCY].arp;
    return (struct ran_flow){REMOTE_FLOW, session->qci, session->arp, emergency, !emergency};
}

static struct ran_flow voice_of(const struct remote_ue *ue, const struct access_session *session)
{
    struct ran_flow flow = flow_of(ue, session);
    flow.id = session->voice.id;
    flow.qci = session->voice.qci;
    flow.guaranteed_rate = 1000 * (uint64_t)session->voice.kbps;
    return flow;
}

static struct ran_session *add_session(const struct remote_ue *ue, struct ran_message *message,
                                       uint8_t id, struct ran_flow flow)
{
    struct ran_session *item = &message->sessions.items[message->sessions.count++];
    *item = (struct ran_session){
        .id = id,
        .flow_count = 1,
        .flows = {flow},
        .tunnel = {wire_of(ue)->local_address,
                   (uint32_t)ue->ids.core << TEID_ID_BITS | id % BIT(TEID_ID_BITS)},
        .slice = cell_of(ue, ue->cell)->network.slices.items[0],
        .cause = ran_cause_for(wire_of(ue)->system, REASON_NORMAL_RELEASE)};
    return item;
}

/* A dedicated bearer is an E-RAB of its own in EPS, and a flow of its session in 5GS. */
static void add_with_voice(const struct remote_ue *ue, struct ran_message *message,
                           const struct access_session *session)
{
    struct ran_session *item = add_session(ue, message, session->id, flow_of(ue, session));
    item->pdn_type = session->pdn_type;
    if (session->voice.id && wire_of(ue)->system == SYSTEM_EPS) {
        add_session(ue, message, session->voice.id, voice_of(ue, session));
    } else if (session->voice.id) {
        item->flows[item->flow_count++] = voice_of(ue, session);
    }
}

/* Sends a message about sessions, and notes which the base station then has. */
static void send_change(struct remote_ue *ue, struct ran_message *message)
{
    for (size_t i = 0; i < message->sessions.count; i++) {
        struct ran_session *item = &message->sessions.items[i];
        if (message->kind == RAN_SESSION_RELEASE_COMMAND) {
            ue->sessions &= (uint16_t)~session_status_bit(item->id);
            *item = (struct ran_session){.id = item->id, .cause = item->cause};
        } else {
            ue->sessions |= session_status_bit(item->id);
        }
    }
    wire_send(wire_of(ue), ue->number, message);
}

/* Asks for what the base station lacks, with `nas` inside. False if it lacks nothing. */
static bool set_up(struct remote_ue *ue, const struct kept_primitive *carrier, struct bytes nas)
{
    const struct access_message *access = &carrier->access;
    const bool in_eps = wire_of(ue)->system == SYSTEM_EPS;
    struct ran_message message;
    wire_begin(&message, RAN_SESSION_SETUP_REQUEST, &ue->ids);
    for (const struct access_session *session = access->sessions;
         session < access->sessions + access->session_count; session++) {
        if (!(ue->sessions & session_status_bit(session->id))) {
            add_with_voice(ue, &message, session);
        }
    }
    if (message.sessions.count == 0 && (in_eps || ue->has_context)) {
        return false;
    }
    if (!ue->has_context) {
        add_context(ue, carrier, &message);
    }
    const bool in_session = in_eps || access->primitive == ACCESS_SESSION_SETUP;
    *(in_session ? &message.sessions.items[0].nas : &message.nas) = nas;
    message.present |= message.sessions.count > 0 ? BIT(RAN_RATES) : 0;
    message.downlink_rate = message.uplink_rate = AGGREGATE_RATE;
    ue->has_context = true;
    send_change(ue, &message);
    return true;
}

/* False if the base station has no such session. */
static bool release_session(struct remote_ue *ue, const struct access_session *session,
                            struct bytes nas)
{
    if (!(ue->sessions & session_status_bit(session->id))) {
        return false;
    }
    struct ran_message message;
    wire_begin(&message, RAN_SESSION_RELEASE_COMMAND, &ue->ids);
    add_with_voice(ue, &message, session);
    message.nas = nas;
    send_change(ue, &message);
    return true;
}

/* False if there is nothing to change, as when `nas` is a repetition. */
static bool change_voice(struct remote_ue *ue, const struct access_message *access,
                         struct bytes nas)
{
    const struct access_session *session = &access->sessions[0];
    const bool in_eps = wire_of(ue)->system == SYSTEM_EPS;
    const bool adds = in_eps && access->primitive == ACCESS_BEARER_SETUP;
    const bool releases = access->primitive == ACCESS_BEARER_RELEASE;
    const uint8_t id = in_eps ? session->voice.id : session->id;
    if (!ue->has_context || adds == ((ue->sessions & session_status_bit(id)) != 0)) {
        return false;
    }
    struct ran_message message;
    wire_begin(&message,
               adds                 ? RAN_SESSION_SETUP_REQUEST
               : in_eps && releases ? RAN_SESSION_RELEASE_COMMAND
                                    : RAN_SESSION_MODIFY_REQUEST,
               &ue->ids);
    struct ran_session *item = add_session(ue, &message, id, voice_of(ue, session));
    *(in_eps && releases ? &message.nas : &item->nas) = nas;
    if (releases) {
        item->flow_count = 0;
        item->released_flow = session->voice.id;
    }
    send_change(ue, &message);
    return true;
}

static bool send_in_carrier(struct remote_ue *ue, const struct kept_primitive *carrier,
                            struct bytes nas)
{
    switch (carrier->access.primitive) {
    case ACCESS_CONTEXT_SETUP:
    case ACCESS_SESSION_SETUP:
        return set_up(ue, carrier, nas);
    case ACCESS_BEARER_SETUP:
    case ACCESS_BEARER_MODIFY:
    case ACCESS_BEARER_RELEASE:
        return change_voice(ue, &carrier->access, nas);
    case ACCESS_SESSION_RELEASE:
        return release_session(ue, &carrier->access.sessions[0], nas);
    default:
        return false;
    }
}

/* TS 23.502 4.13.4.2 */
static void ask_for_fallback(struct remote_ue *ue, const struct kept_primitive *carrier)
{
    struct ran_message message;
    wire_begin(&message, RAN_CONTEXT_MODIFY_REQUEST, &ue->ids);
    if (!ue->has_context) {
        add_context(ue, carrier, &message);
    }
    message.present |= BIT(RAN_FALLBACK);
    wire_send(wire_of(ue), ue->number, &message);
    close_connection(ue, LINK_FALLING_BACK);
}

static void page(struct remote_ue *ue, const struct notice *notice)
{
    const struct cell *cell = cell_of(ue, notice->cell - 1);
    struct ran_message paging;
    wire_begin(&paging, RAN_PAGING, NULL);
    paging.present = BIT(RAN_S_TMSI);
    paging.s_tmsi = node_identity(cell);
    paging.s_tmsi.tmsi = notice->radio.s_tmsi;
    paging.paging_index = ue->paging_index;
    paging.areas[paging.area_count++] = cell_area(cell);
    ue->site->page(ue, &paging);
}

static void on_notice(struct channel *channel, const struct notice *notice)
{
    struct remote_ue *ue = (struct remote_ue *)channel;
    if (notice->kind != NOTICE_SIGNAL) {
        return;
    }
    if (notice->signal == SIGNAL_PAGING) {
        page(ue, notice);
        return;
    }
    if (notice->signal == SIGNAL_SIP) {
        if (ue->site->user_plane && !notice->wlan) {
            remote_tunnels_send(&ue->tunnels, ue->site->user_plane, notice->octets);
        }
        return;
    }
    if (ue->state != LINK_OPEN || (notice->radio.connection != ue->connection &&
                                   notice->radio.connection != ANY_CONNECTION)) {
        return;
    }
    const struct kept_primitive *carrier = &ue->carriers[notice->carrier % CARRIERS_MAX];
    const bool carried = notice->carrier && carrier->serial == notice->carrier;
    if (notice->signal == SIGNAL_CONNECTION_RELEASE) {
        if (notice->target && carried && wire_of(ue)->system == SYSTEM_5GS) {
            ask_for_fallback(ue, carrier);
        } else {
            release(ue, notice->target ? REASON_REDIRECTION : REASON_NORMAL_RELEASE);
        }
    } else if (!(carried && send_in_carrier(ue, carrier, notice->octets)) &&
               notice->signal == SIGNAL_NAS) {
        struct ran_message message;
        wire_begin(&message, RAN_DOWNLINK_NAS, &ue->ids);
        message.nas = notice->octets;
        wire_send(wire_of(ue), ue->number, &message);
    }
}

static uint64_t on_primitive(struct channel *channel, const struct access_message *access)
{
    struct remote_ue *ue = (struct remote_ue *)channel;
    if (access->primitive == ACCESS_PAGING) {
        ue->paging_index = access->paging_index;
    }
    if (ue->state != LINK_OPEN || access->primitive == ACCESS_PAGING ||
        access->primitive == ACCESS_DOWNLINK_NAS) {
        return 0;
    }
    if (access->primitive == ACCESS_RELEASE && access->release != RELEASE_REDIRECTED) {
        if (access->release == RELEASE_UE_GONE) {
            release(ue, REASON_NAS_UNSPECIFIED);
        }
        return 0;
    }
    struct kept_primitive *carrier = &ue->carriers[++ue->carried % CARRIERS_MAX];
    const struct security_context *keys =
        instance_keys(wire_of(ue)->playback->world, ue->peer->player->instance,
                      (struct address){NODE_SERVING, access->cell});
    *carrier = (struct kept_primitive){ue->carried, *access};
    carrier->has_null_keys = !keys || keys->integrity == ALGORITHM_NULL;
    if (keys && !ue->has_context) {
        kdf_base_station(wire_of(ue)->system, keys->root_key, access->key_count, carrier->key);
    }
    return ue->carried;
}

static void on_close(struct channel *channel)
{
    struct remote_ue *ue = (struct remote_ue *)channel;
    if (ue->state == LINK_OPEN || ue->state == LINK_FALLING_BACK) {
        release(ue, REASON_INTERVENTION);
    }
}

void remote_ue_init(struct remote_ue *ue, struct served_site *site, uint32_t number)
{
    *ue =
        (struct remote_ue){.channel = {.send = on_notice, .close = on_close, .carry = on_primitive},
                           site,
                           NULL,
                           number};
}

/* Once the base station has the context, it is the one to find that the UE is inactive. */
static void tell_node(struct remote_ue *ue, enum signal_kind kind, struct bytes nas,
                      uint32_t s_tmsi)
{
    const struct notice notice = {.kind = NOTICE_SIGNAL,
                                  .cell = ue->cell + 1,
                                  .signal = kind,
                                  .radio = {.connection = ue->connection,
                                            .s_tmsi = s_tmsi,
                                            .emergency = ue->emergency,
                                            .in_call = ue->has_context},
                                  .octets = nas};
    ue->site->attend(ue, &notice);
}

void remote_ue_connect(struct remote_ue *ue, const struct ran_message *message, struct ran_ids ids,
                       uint32_t cell)
{
    ue->ids = ids;
    ue->connection++;
    ue->cell = cell;
    ue->state = LINK_OPEN;
    ue->emergency =
        ran_has(message, RAN_ESTABLISHMENT) && message->establishment == ESTABLISHMENT_EMERGENCY;
    ue->has_context = false;
    ue->sessions = 0;
    ue->carriers = memory_new(CARRIERS_MAX, sizeof *ue->carriers);
    tell_node(ue, SIGNAL_NAS, message->nas,
              ran_has(message, RAN_S_TMSI) ? message->s_tmsi.tmsi : 0);
}

void remote_ue_receive_sip(struct remote_ue *ue, uint8_t session, const struct datagram *datagram)
{
    if (ue->sessions & session_status_bit(session) &&
        remote_tunnels_accept(&ue->tunnels, wire_of(ue)->playback->world,
                              ue->peer->player->instance, session, datagram)) {
        ue->site->attend(ue, &(struct notice){.kind = NOTICE_SIGNAL,
                                              .cell = ue->cell + 1,
                                              .signal = SIGNAL_SIP,
                                              .octets = datagram->payload});
    }
}

/* Tells the node, unless it has let go of the connection itself. */
static void lose_connection(struct remote_ue *ue, enum link_state state)
{
    const bool was_open = ue->state == LINK_OPEN;
    close_connection(ue, state);
    if (was_open) {
        tell_node(ue, SIGNAL_CONNECTION_LOST, (struct bytes){0}, 0);
    }
}

void remote_ue_reset(struct remote_ue *ue)
{
    lose_connection(ue, LINK_NONE);
}

static bool calls_for_release(const struct remote_ue *ue, const struct ran_message *message)
{
    switch (message->kind) {
    case RAN_CONTEXT_RELEASE_REQUEST:
    case RAN_CONTEXT_SETUP_FAILURE:
        return true;
    case RAN_CONTEXT_SETUP_RESPONSE:
    case RAN_SESSION_SETUP_RESPONSE:
        return message->failed_sessions.count > 0;
    case RAN_CONTEXT_MODIFY_FAILURE:
    case RAN_UPLINK_NAS: /* the base station has not moved the UE */
        return ue->state == LINK_FALLING_BACK;
    default:
        return false;
    }
}

static void take_on_open(struct remote_ue *ue, const struct ran_message *message, uint32_t cell)
{
    ue->cell = cell;
    remote_tunnels_change(&ue->tunnels, message);
    if (message->kind == RAN_UPLINK_NAS) {
        tell_node(ue, SIGNAL_NAS, message->nas, 0);
    } else if (message->kind == RAN_LOCATION_REPORT ||
               message->kind == RAN_CONTEXT_SETUP_RESPONSE) {
        tell_node(ue, SIGNAL_USER_PLANE, (struct bytes){0}, 0);
    }
}

void remote_ue_receive(struct remote_ue *ue, const struct ran_message *message, uint32_t cell)
{
    const enum system system = wire_of(ue)->system;
    if (message->kind == RAN_CONTEXT_RELEASE_COMPLETE ||
        (message->kind == RAN_ERROR_INDICATION && ran_cause_disowns(system, message->cause))) {
        remote_ue_reset(ue);
    } else if (ue->state != LINK_RELEASING && calls_for_release(ue, message)) {
        const bool has_cause = ran_has(message, RAN_CAUSE) && message->cause.group != GROUP_OTHER;
        send_release(ue,
                     has_cause ? message->cause : ran_cause_for(system, REASON_NAS_UNSPECIFIED));
        lose_connection(ue, LINK_RELEASING);
    } else if (ue->state == LINK_OPEN) {
        take_on_open(ue, message, cell);
    }
}
