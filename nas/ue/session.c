#include "nas/ue/session.h"

#include <stdio.h>
#include <string.h>

#include "nas/system/session_ids.h"
#include "nas/ue/connection.h"
#include "nas/ue/reject_rules.h"

enum {
    /*
     * A request this young when the connection is released counts as not transmitted
     * (TS 24.301 6.5.1.5). Real lower layers would report that.
     */
    UNDELIVERED_WITHIN_MS = 2 * SECOND,
    SHORT_TRANSACTIONS = 7 /* a higher TI takes an extension octet */
};

void ue_fire_session(struct ue_turn *turn, struct ue_session *session, enum session_trigger trigger)
{
    session->state =
        machine_fire(&ue_session_machine, turn->ue->system, session->state, trigger, turn->out);
}

/* Timers go by the session's place, from 1, since an EPS network may change its identity. */
static struct timer_id timer_of(const struct ue *ue, const struct ue_session *session,
                                enum timer timer)
{
    return (struct timer_id){timer, (uint8_t)(session - ue->sessions + 1)};
}

static void start_timer(struct ue_turn *turn, const struct ue_session *session, enum timer timer)
{
    struct ue *ue = turn->ue;
    timer_start_id(&ue->timers, timer_of(ue, session, timer), ue->system,
                   timer_duration(&turn->settings->timers, timer, ue->system), turn->now,
                   turn->out);
}

void ue_stop_session_timer(struct ue_turn *turn, const struct ue_session *session, enum timer timer)
{
    timer_stop_id(&turn->ue->timers, timer_of(turn->ue, session, timer), turn->out);
}

uint8_t ue_session_transaction(const struct ue *ue, const struct ue_session *session)
{
    return ue_session_model(ue)->named_by_transaction ? session->gprs_transaction
                                                      : session->transaction;
}

/* TS 24.007 11.2.3.1a: 1 to 254. */
static void new_transaction(struct ue *ue, struct ue_session *session)
{
    ue->last_transaction = (uint8_t)(ue->last_transaction % 254 + 1);
    session->transaction = ue->last_transaction;
}

/*
 * TS 24.007 11.2.3.1.3 allows any free TI. One that has ended on this connection is avoided, so
 * that a late message of an earlier session is not taken for this one's.
 */
static void choose_gprs_transaction(struct ue *ue, struct ue_session *session)
{
    uint32_t held = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct ue_session *other = &ue->sessions[i];
        held |= other->state != SESSION_INACTIVE ? BIT(other->gprs_transaction) : 0;
    }
    const bool repeated = session->expiries > 0;
    uint32_t taken = repeated ? held : held | ue->ended_transactions;
    if (taken == BIT(SHORT_TRANSACTIONS) - 1) {
        ue->ended_transactions = 0;
        taken = held | BIT(session->gprs_transaction);
    }
    uint8_t value = repeated ? session->gprs_transaction : gprs_transaction_of(session->id);
    while (taken & BIT(value)) {
        value = (uint8_t)((value + 1) % SHORT_TRANSACTIONS);
    }
    session->gprs_transaction = value;
}

/* An inactive session has an address only while it moves, or under a quirk. */
static bool id_taken(const struct ue *ue, uint8_t id)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct ue_session *session = &ue->sessions[i];
        if ((session->state != SESSION_INACTIVE || session->address) &&
            (session->id == id || session->ids.bearer == id || session->ids.pdu == id)) {
            return true;
        }
    }
    return false;
}

/* The emergency session leaves the first identity to an ordinary one. */
static uint8_t free_id(const struct ue *ue, enum session_kind kind)
{
    uint8_t id = kind == SESSION_EMERGENCY ? FIRST_SESSION_ID + 1 : FIRST_SESSION_ID;
    while (id_taken(ue, id)) {
        id++;
    }
    return id;
}

bool ue_session_has_apn(const struct ue_session *session, const char *apn)
{
    return strcmp(session->apn, apn) == 0 ||
           (apn[0] && session_established(session) && session->given_apn == apn_digest(apn));
}

const struct ue_session *ue_find_session(const struct ue *ue, enum session_kind kind,
                                         const char *apn)
{
    const struct ue_session *found = NULL;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct ue_session *session = &ue->sessions[i];
        if (session->kind == kind && ue_session_has_apn(session, apn) &&
            (!found || (!session_in_use(found) && session_in_use(session)))) {
            found = session;
        }
    }
    return found;
}

static struct ue_session *renew(struct ue_session *session, const char *apn, enum pdn_type type)
{
    if (strcmp(session->apn, apn) != 0) {
        memset(session, 0, sizeof *session);
        snprintf(session->apn, sizeof session->apn, "%s", apn);
    }
    session->asked_type = (uint8_t)type;
    return session;
}

struct ue_session *ue_place_session(struct ue *ue, enum session_kind kind, const char *apn,
                                    enum pdn_type type)
{
    struct ue_session *vacant = NULL;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        const uint8_t has = session_established(session) ? session->pdn_type : session->asked_type;
        const bool same = ue_session_has_apn(session, apn);
        if (session->kind != kind) {
            continue;
        }
        if (session_in_use(session) && same && (!type || !has || (has & type))) {
            return session;
        }
        if (!session_in_use(session) && (!vacant || (same && !ue_session_has_apn(vacant, apn)))) {
            vacant = session;
        }
    }
    return vacant ? renew(vacant, apn, type) : NULL;
}

struct ue_session *ue_default_session(struct ue *ue)
{
    struct ue_session *session = ue_place_session(ue, SESSION_ORDINARY, "", PDN_UNSTATED);
    return session ? session : renew(ue->sessions, "", PDN_UNSTATED);
}

unsigned ue_session_count(const struct ue *ue)
{
    unsigned count = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        count += ue->sessions[i].state != SESSION_INACTIVE;
    }
    return count;
}

enum pdn_type ue_asked_type(const struct ue_turn *turn, const struct ue_session *session)
{
    return session->moving       ? session->pdn_type
           : session->asked_type ? session->asked_type
                                 : turn->settings->pdn_type;
}

void ue_fail_request(struct ue_turn *turn, struct ue_session *session, const char *reason)
{
    const bool emergency = session->kind == SESSION_EMERGENCY;
    if (session->status == REQUEST_PENDING) {
        session->status = REQUEST_FAILED;
        session->failure = reason;
        outbox_decide(turn->out, emergency ? "emergency session" : "ordinary session", "failed",
                      reason,
                      emergency ? refusal_rows[REFUSAL_EMERGENCY_ATTACH].clause[turn->ue->system]
                                : CLAUSE(turn->ue->system, "6.1.3.1", "6.5.1.1", "6.4.1.2"));
    }
}

void ue_fail_requests(struct ue_turn *turn, enum session_kind kind, const char *reason)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &turn->ue->sessions[i];
        if (session->kind == kind) {
            ue_fail_request(turn, session, reason);
        }
    }
}

void ue_prepare_session(struct ue_turn *turn, struct ue_session *session)
{
    const enum system system = turn->ue->system;
    if (!session->moving) {
        session->id = free_id(turn->ue, session->kind);
        session->address = 0;
        const bool mapped = session_models[system].maps_in_options && turn->settings->n1_mode;
        session->ids = session_ids_of(system, session->id, mapped ? session->id : 0);
    }
    /* A request that is sent again on a new connection keeps its transaction. */
    if (session->expiries == 0) {
        new_transaction(turn->ue, session);
    }
    if (ue_session_model(turn->ue)->named_by_transaction) {
        choose_gprs_transaction(turn->ue, session);
    }
    ue_fire_session(turn, session, ON_SESSION_REQUESTED);
}

/* TS 24.501 6.4.1.2: the first of the allowed NSSAI, or none if the network has given none. */
static uint32_t allowed_slice(const struct ue *ue)
{
    return ue->registration.slices.items[0];
}

void ue_compose_session_request(const struct ue_turn *turn, const struct ue_session *session,
                                struct session_content *request)
{
    const struct ue *ue = turn->ue;
    const bool emergency = session->kind == SESSION_EMERGENCY;
    const enum pdn_type type = ue_asked_type(turn, session);
    *request =
        (struct session_content){.kind = MESSAGE_SESSION_REQUEST,
                                 .id = ue_session_model(ue)->network_assigns_id ? 0 : session->id,
                                 .mapped_id = session->ids.pdu,
                                 .transaction = ue_session_transaction(ue, session),
                                 .emergency = emergency,
                                 .existing = session->moving,
                                 .slice = emergency ? 0 : allowed_slice(ue),
                                 .pdn_type = type,
                                 .wants_pcscf = type & PDN_IPV4,
                                 .wants_pcscf_ipv6 = type & PDN_IPV6};
    memcpy(request->apn, session->apn[0] || emergency ? session->apn : turn->settings->apn,
           APN_SIZE);
    if (request->emergency && ue_has_quirk(turn, QUIRK_APN_IN_EMERGENCY_REQUEST)) {
        memcpy(request->apn, "sos", sizeof "sos");
    }
}

void ue_compose_attach_session(const struct ue_turn *turn, const struct ue_session *session,
                               struct session_content *request)
{
    ue_compose_session_request(turn, session, request);
    request->withholds = request->apn[0] && !request->emergency;
    if (request->withholds) {
        request->apn[0] = '\0';
    }
}

static void send_request(struct ue_turn *turn, const struct ue_session *session)
{
    struct nas_content content = {0};
    ue_compose_session_request(turn, session, &content.session);
    ue_send(turn, &content);
    start_timer(turn, session, TIMER_SESSION_REQUEST);
}

void ue_request_session(struct ue_turn *turn, struct ue_session *session)
{
    ue_prepare_session(turn, session);
    send_request(turn, session);
}

static void send_release(struct ue_turn *turn, const struct ue_session *session)
{
    ue_send(turn, &(struct nas_content){
                      .session = {.kind = MESSAGE_RELEASE_REQUEST,
                                  .cause = SESSION_CAUSE_REGULAR_RELEASE,
                                  .id = session->id,
                                  .transaction = ue_session_transaction(turn->ue, session)}});
    start_timer(turn, session, TIMER_SESSION_RELEASE);
}

void ue_request_release(struct ue_turn *turn, struct ue_session *session)
{
    session->expiries = 0;
    new_transaction(turn->ue, session);
    ue_fire_session(turn, session, ON_RELEASE_REQUESTED);
    send_release(turn, session);
}

void ue_drop_session(struct ue_turn *turn, struct ue_session *session, const char *reason)
{
    struct ue *ue = turn->ue;
    const bool established = session_established(session);
    if (session->state != SESSION_INACTIVE) {
        ue_stop_session_timer(turn, session, TIMER_SESSION_REQUEST);
        ue_stop_session_timer(turn, session, TIMER_SESSION_RELEASE);
        ue_fire_session(turn, session, established ? ON_SESSION_RELEASED : ON_SESSION_FAILED);
        if (ue_session_model(ue)->named_by_transaction && ue->mode == CONNECTION_CONNECTED) {
            ue->ended_transactions |= (uint8_t)BIT(session->gprs_transaction);
        }
    }
    if (session->status == REQUEST_MET) {
        session->status = REQUEST_FAILED;
        session->failure = reason;
    }
    session->close_wanted = false;
    session->crossed = false;
    session->moving &= session_wanted(session);
    if (!session->moving) {
        session->address = session->pcscf = session->given_apn = 0;
        session->interface_id = session->pdn_type = 0;
        session->pcscf_ipv6 = (struct ipv6_address){0};
    }
    memset(session->bearers, 0, sizeof session->bearers);
    if (established) {
        session->expiries = 0;
    }
    /* TS 24.301 6.4.4.3: with only the emergency PDN connection left, it is emergency-attached. */
    if (established && ue_session_model(ue)->attach_needs_session &&
        ue_has_session(ue, SESSION_EMERGENCY) && !ue_has_session(ue, SESSION_ORDINARY)) {
        ue->registration.emergency_only = true;
    }
}

/* TS 24.501 4.8.2.3: the new system did not get the session from the old one, so the UE brings it.
 */
static void lose_session(struct ue_turn *turn, struct ue_session *session, const char *reason)
{
    struct ue *ue = turn->ue;
    if (session->crossed && session->kind == SESSION_EMERGENCY && session->status == REQUEST_MET &&
        session->ids.pdu && turn->settings->transfer_emergency_session) {
        session->moving = true;
        session->status = REQUEST_PENDING;
        ue->attempt = (struct emergency_attempt){0};
    }
    ue_drop_session(turn, session, reason);
}

void ue_drop_sessions(struct ue_turn *turn, uint32_t kinds, const char *reason)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &turn->ue->sessions[i];
        if (kinds & BIT(session->kind)) {
            lose_session(turn, session, reason);
        }
    }
}

void ue_close_ordinary_sessions(struct ue *ue, enum session_state from)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (session->kind == SESSION_ORDINARY) {
            session->close_wanted = session->state >= from;
        }
    }
}

void ue_fail_setup(struct ue_turn *turn, struct ue_session *session, const char *reason)
{
    struct ue *ue = turn->ue;
    ue_drop_session(turn, session, reason);
    session->expiries = 0;
    if (session->kind == SESSION_ORDINARY) {
        ue_fail_request(turn, session, reason);
        return;
    }
    ue->attempt.ordinary_way_failed = true;
    session->failure = reason;
    if (!ue->registration.features.emergency) {
        /* The accept indicated no emergency support, so no emergency attach is tried here. */
        ue->attempt.cells_tried |= BIT(ue->cell.index);
    }
}

void ue_interrupt_sessions(struct ue_turn *turn, bool released)
{
    struct ue *ue = turn->ue;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &ue->sessions[i];
        if (released && timer_elapsed(&ue->timers, timer_of(ue, session, TIMER_SESSION_REQUEST),
                                      turn->now) > UNDELIVERED_WITHIN_MS) {
            continue;
        }
        if (session->state == SESSION_ACTIVE_PENDING && ++session->expiries >= ATTEMPTS_MAX) {
            ue_fail_setup(turn, session, "the signalling connection was lost");
        } else if (session->state == SESSION_ACTIVE_PENDING ||
                   session->state == SESSION_INACTIVE_PENDING) {
            ue_drop_session(turn, session, "the session was released");
        }
    }
}

void ue_on_session_timer(struct ue_turn *turn, struct timer_id expired)
{
    struct ue *ue = turn->ue;
    struct ue_session *session = &ue->sessions[expired.session - 1];
    const bool releasing = expired.timer == TIMER_SESSION_RELEASE;
    const bool again = ++session->expiries < ATTEMPTS_MAX;
    const bool once =
        session->kind == SESSION_EMERGENCY && ue_session_model(ue)->emergency_sent_once;
    if (releasing && again) {
        send_release(turn, session);
    } else if (releasing || (again && !once && ue->mode == CONNECTION_IDLE)) {
        /* A request stays pending, so an idle UE sends it again once it is connected. */
        ue_drop_session(turn, session, "the session was released");
    } else if (again && !once) {
        send_request(turn, session);
    } else {
        if (once && !ue->attempt.timed_out) {
            /* One new emergency attach is allowed, even on a cell that has had one. */
            ue->attempt.timed_out = true;
            ue->attempt.cells_tried &= ~BIT(ue->cell.index);
        }
        ue_fail_setup(turn, session, "the network did not answer the session request");
    }
}

void ue_carry_sessions(struct ue_turn *turn, enum system to)
{
    const enum system from = turn->ue->system;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &turn->ue->sessions[i];
        if (!session_established(session)) {
            continue;
        }
        session->crossed = session_models[from].maps_sessions && session_models[to].maps_sessions;
        session->id = session_id_in(to, session->ids);
        session->gprs_transaction = gprs_transaction_of(session->id);
        if (session_models[to].dedicated == DEDICATED_NONE) {
            memset(session->bearers, 0, sizeof session->bearers);
        }
        if (session_models[to].network_assigns_id && !session->ids.bearer) {
            /* TS 24.501 6.1.4.1 */
            lose_session(turn, session, "the session has no mapped EPS bearer");
        }
    }
}

static bool lists_bearers(const struct ue *ue)
{
    return ue_session_model(ue)->dedicated == DEDICATED_BEARER;
}

uint16_t ue_session_status(const struct ue *ue)
{
    uint16_t status = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct ue_session *session = &ue->sessions[i];
        if (session_established(session)) {
            status |= session_status_bit(session->id);
        }
        for (size_t k = 0; k < BEARERS_MAX && lists_bearers(ue); k++) {
            status |= session->bearers[k].id ? session_status_bit(session->bearers[k].id) : 0;
        }
    }
    return status;
}

void ue_match_session_status(struct ue_turn *turn, const struct mobility_content *accept)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        struct ue_session *session = &turn->ue->sessions[i];
        if (accept->has_session_status && session_established(session) &&
            !(accept->session_status & session_status_bit(session->id))) {
            lose_session(turn, session, "the network no longer has the session");
        }
        session->crossed = false;
        for (size_t k = 0; k < BEARERS_MAX && lists_bearers(turn->ue); k++) {
            if (accept->has_session_status &&
                !(accept->session_status & session_status_bit(session->bearers[k].id))) {
                session->bearers[k] = (struct dedicated_bearer){0};
            }
        }
    }
}
