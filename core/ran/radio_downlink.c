/* What the core sends about a UE becomes that UE's signals. */
#include <string.h>

#include "core/ran/radio_link.h"
#include "nas/security/kdf.h"
#include "nas/system/session_ids.h"
#include "nas/ue/status.h"

/* With another key, a real UE's radio would fail its security mode. */
static void remark_on_key(const struct radio_ue *ue, struct arrival *arrival)
{
    const struct security_context *security = ue_status(handset_of(ue)).security;
    uint8_t key[RAN_KEY_SIZE];
    if (!wire_is_traced(wire_of(ue)) || !security->active ||
        security->integrity == ALGORITHM_NULL) {
        return;
    }
    kdf_base_station(wire_of(ue)->system, security->root_key, ue->key_count, key);
    arrival_remark(arrival, memcmp(key, arrival->message.key, sizeof key) == 0
                                ? "the key is the UE's"
                                : "the key is not the UE's");
}

/* Grants all that is asked for. Each response is the kind after its request. */
static void grant(struct radio_ue *ue, const struct ran_message *request)
{
    const bool sets_up =
        request->kind == RAN_CONTEXT_SETUP_REQUEST || request->kind == RAN_SESSION_SETUP_REQUEST;
    struct ran_message response;
    radio_tunnels_change(&ue->tunnels, request);
    wire_begin(&response, request->kind + 1, &ue->current.ids);
    response.sessions = request->sessions;
    for (size_t i = 0; i < response.sessions.count; i++) {
        struct ran_session *session = &response.sessions.items[i];
        session->tunnel = (struct ran_tunnel){0};
        session->flows[0].qci = 0;
        if (sets_up) {
            session->tunnel = (struct ran_tunnel){radio_site_address(ue->site),
                                                  ue->number << TEID_SESSION_BITS | session->id};
            ue->sessions |= session_status_bit(session->id);
        } else if (request->kind == RAN_SESSION_RELEASE_COMMAND) {
            ue->sessions &= (uint16_t)~session_status_bit(session->id);
        }
    }
    wire_send(wire_of(ue), ue->number, &response);
}

static void pass_down(struct radio_ue *ue, const struct ran_message *message)
{
    const uint32_t opened = ue->opened;
    bool has_nas = false;
    for (size_t i = 0; i <= message->sessions.count && ue->linked && ue->opened == opened; i++) {
        const struct bytes nas = i == 0 ? message->nas : message->sessions.items[i - 1].nas;
        if (nas.length > 0) {
            has_nas = true;
            radio_tell_ue(ue, SIGNAL_NAS, (struct notice){.octets = nas});
        }
    }
    if (!has_nas && message->kind == RAN_CONTEXT_SETUP_REQUEST &&
        wire_of(ue)->system == SYSTEM_EPS) {
        radio_tell_ue(ue, SIGNAL_BEARERS_READY,
                      (struct notice){.radio.bearers = bearer_status(ue)});
    }
}

/* TS 23.502 4.13.4.2, by redirection. */
static void fall_back(struct radio_ue *ue)
{
    uint32_t target = 0;
    if (ue->linked && ue->peer) {
        const bool found = plan_fallback_cell(plan_of(ue), ue->radio.cell, &target);
        radio_ask_release(ue, &ue->current, REASON_REDIRECTION);
        radio_release(ue, found ? target + 1 : 0);
    }
}

static void take_on_current(struct radio_ue *ue, const struct ran_message *message)
{
    switch (message->kind) {
    case RAN_CONTEXT_SETUP_REQUEST:
    case RAN_CONTEXT_MODIFY_REQUEST:
    case RAN_SESSION_SETUP_REQUEST:
    case RAN_SESSION_MODIFY_REQUEST:
    case RAN_SESSION_RELEASE_COMMAND:
        grant(ue, message);
        __attribute__((fallthrough));
    case RAN_DOWNLINK_NAS:
        radio_watch_activity(ue);
        pass_down(ue, message);
        if (ran_has(message, RAN_FALLBACK)) {
            fall_back(ue);
        }
        break;
    case RAN_LOCATION_CONTROL:
        ue->reports_moves = message->report_event == REPORT_ON_CELL_CHANGE ||
                            (message->report_event == REPORT_DIRECT && ue->reports_moves);
        if (message->report_event <= REPORT_ON_CELL_CHANGE) {
            radio_send_from_cell(ue, RAN_LOCATION_REPORT, (struct bytes){0}, message->report_event);
        }
        break;
    default:
        break;
    }
}

static bool has_core_id(const struct logical_connection *connection, uint64_t id)
{
    return connection->ids.has_core && !connection->over && connection->ids.core == id;
}

bool radio_ue_has_core_id(const struct radio_ue *ue, uint64_t id)
{
    return has_core_id(&ue->current, id) || has_core_id(&ue->left, id);
}

/* NULL if it has none such. Of one before `left`, `older` is given all that is still known. */
static struct logical_connection *find_connection(struct radio_ue *ue,
                                                  const struct ran_message *message,
                                                  struct logical_connection *older)
{
    if (!ran_has(message, RAN_STATION_ID)) {
        return has_core_id(&ue->current, message->ids.core) ? &ue->current : &ue->left;
    }
    const uint32_t id = message->ids.station;
    if (id == ue->current.ids.station) {
        return &ue->current;
    }
    if (id == ue->left.ids.station) {
        return ue->left.over ? NULL : &ue->left;
    }
    *older = (struct logical_connection){.ids.station = id};
    return id >> UE_NUMBER_BITS < ue->opened ? older : NULL;
}

static void release_locally(struct radio_ue *ue, struct logical_connection *connection)
{
    connection->over = connection->release_asked = true;
    if (connection == &ue->current) {
        radio_release(ue, 0);
    }
}

void radio_ue_receive(struct radio_ue *ue, struct arrival *arrival)
{
    const struct ran_message *message = &arrival->message;
    struct wire *wire = wire_of(ue);
    struct logical_connection older;
    struct logical_connection *connection = find_connection(ue, message, &older);
    if (message->kind == RAN_ERROR_INDICATION) {
        wire_take(wire, ue->number, arrival);
        if (connection && ran_cause_disowns(wire->system, message->cause)) {
            release_locally(ue, connection);
        }
        return;
    }
    if (!connection) {
        wire_refuse(wire, arrival, REASON_UNKNOWN_STATION_ID, "for an unknown connection");
    } else if (connection->ids.has_core && connection->ids.core != message->ids.core) {
        wire_refuse(wire, arrival, REASON_INCONSISTENT_IDS,
                    "with another identifier than it first gave the connection");
    } else if (connection == &ue->current && message->kind == RAN_CONTEXT_SETUP_REQUEST) {
        remark_on_key(ue, arrival);
    }
    if (!wire_take(wire, ue->number, arrival) || !connection) {
        return;
    }
    connection->ids.core = message->ids.core;
    connection->ids.has_core = true;
    if (message->kind == RAN_CONTEXT_RELEASE_COMMAND) {
        struct ran_message complete;
        wire_begin(&complete, RAN_CONTEXT_RELEASE_COMPLETE, &connection->ids);
        wire_send(wire, ue->number, &complete);
        release_locally(ue, connection);
    } else if (connection == &ue->current) {
        take_on_current(ue, message);
    } else {
        radio_ask_release(ue, connection, REASON_RADIO_LOST);
    }
}

void radio_ue_note_identity(struct radio_ue *ue)
{
    const struct registration *registration = &handset_of(ue)->registration;
    ue->tmsi = registration->has_temporary ? registration->temporary.tmsi : 0;
}

static bool is_named_in(const struct radio_ue *ue, const struct ran_message *paging)
{
    if (ran_has(paging, RAN_S_TMSI)) {
        return ue->tmsi && ue->tmsi == paging->s_tmsi.tmsi;
    }
    const struct digits *imsi = ue_status(handset_of(ue)).imsi;
    return imsi && digits_equal(imsi, &paging->paged_imsi);
}

bool radio_ue_is_paged(const struct radio_ue *ue, const struct ran_message *paging)
{
    if (!ue->peer || !is_named_in(ue, paging) || instance_of(ue)->cell == NO_CELL) {
        return false;
    }
    const struct area area = cell_area(&plan_of(ue)->cells[instance_of(ue)->cell]);
    bool listed = paging->shortened;
    for (size_t i = 0; i < paging->area_count; i++) {
        listed |= area_equal(paging->areas[i], area);
    }
    return listed;
}

void radio_ue_page(struct radio_ue *ue)
{
    ue->paged = !ue->linked;
    radio_tell_ue(ue, SIGNAL_PAGING,
                  (struct notice){.cell = instance_of(ue)->cell + 1, .radio.s_tmsi = ue->tmsi});
}

void radio_ue_reset(struct radio_ue *ue, const struct ran_message *reset)
{
    if (reset_covers(reset, ue->left.ids)) {
        release_locally(ue, &ue->left);
    }
    if (ue->linked && reset_covers(reset, ue->current.ids)) {
        release_locally(ue, &ue->current);
    }
}
