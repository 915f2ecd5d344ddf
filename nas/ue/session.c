/* The UE's PDP contexts, PDN connections and PDU sessions: one ordinary, one for emergencies. */
#include <string.h>

#include "nas/ue/step.h"

enum {
    /* Stands for the lower layers' report that a message was not transmitted. */
    CROSSING_MS = 2 * SECOND
};

static const enum timer request_timers[] = {TIMER_ORDINARY_SESSION, TIMER_EMERGENCY_SESSION};
static const enum timer release_timers[] = {TIMER_ORDINARY_RELEASE, TIMER_EMERGENCY_RELEASE};

static void fire(struct ue_turn *turn, enum session_kind kind, enum session_trigger trigger)
{
    struct ue_session *session = &turn->ue->sessions[kind];
    session->state =
        machine_fire(&ue_session_machine, turn->ue->system, session->state, trigger, turn->out);
}

static uint8_t transaction_of(const struct ue *ue, enum session_kind kind)
{
    const struct ue_session *session = &ue->sessions[kind];
    return ue->system == SYSTEM_GPRS ? gprs_transaction_of(session->id) : session->transaction;
}

/* TS 24.007 11.2.3.1a: 1 to 254. */
static void new_transaction(struct ue *ue, enum session_kind kind)
{
    ue->last_transaction = (uint8_t)(ue->last_transaction % 254 + 1);
    ue->sessions[kind].transaction = ue->last_transaction;
}

void ue_fail_request(struct ue_turn *turn, enum session_kind kind, const char *reason)
{
    struct ue_session *session = &turn->ue->sessions[kind];
    if (session->status == REQUEST_PENDING) {
        session->status = REQUEST_FAILED;
        session->failure = reason;
        outbox_decide(turn->out,
                      kind == SESSION_EMERGENCY ? "emergency session" : "ordinary session",
                      "failed", reason,
                      kind == SESSION_EMERGENCY
                          ? refusal_rows[REFUSAL_EMERGENCY_ATTACH].clause[turn->ue->system]
                          : CLAUSE(turn->ue->system, "6.1.3.1", "6.5.1.1", "6.4.1.1"));
    }
}

void ue_prepare_session(struct ue_turn *turn, enum session_kind kind)
{
    struct ue_session *session = &turn->ue->sessions[kind];
    /* Only a UE with a quirk still holds an address here; it takes another identity. */
    const uint8_t usual = (uint8_t)(FIRST_SESSION_ID + kind);
    session->id = session->address && session->id == usual ? usual + 1 : usual;
    session->address = 0;
    /* A request that is sent again on a new connection is still the same one. */
    if (session->expiries == 0) {
        new_transaction(turn->ue, kind);
    }
    fire(turn, kind, ON_SESSION_REQUESTED);
}

void ue_compose_session_request(struct ue_turn *turn, enum session_kind kind,
                                struct session_content *request)
{
    const struct ue *ue = turn->ue;
    *request = (struct session_content){.kind = MESSAGE_SESSION_REQUEST,
                                        .id = ue->system == SYSTEM_EPS ? 0 : ue->sessions[kind].id,
                                        .transaction = transaction_of(ue, kind),
                                        .emergency = kind == SESSION_EMERGENCY,
                                        .wants_pcscf = true};
    if (request->emergency && ue_has_quirk(turn, QUIRK_APN_IN_EMERGENCY_REQUEST)) {
        memcpy(request->apn, "sos", sizeof "sos");
    }
}

static void send_request(struct ue_turn *turn, enum session_kind kind)
{
    struct nas_content content = {0};
    ue_compose_session_request(turn, kind, &content.session);
    ue_send(turn, &content);
    ue_start(turn, request_timers[kind]);
}

void ue_request_session(struct ue_turn *turn, enum session_kind kind)
{
    ue_prepare_session(turn, kind);
    send_request(turn, kind);
}

static void send_release(struct ue_turn *turn, enum session_kind kind)
{
    ue_send(turn,
            &(struct nas_content){.session = {.kind = MESSAGE_RELEASE_REQUEST,
                                              .cause = SESSION_CAUSE_REGULAR_RELEASE,
                                              .id = turn->ue->sessions[kind].id,
                                              .transaction = transaction_of(turn->ue, kind)}});
    ue_start(turn, release_timers[kind]);
}

void ue_request_release(struct ue_turn *turn, enum session_kind kind)
{
    turn->ue->sessions[kind].expiries = 0;
    new_transaction(turn->ue, kind);
    fire(turn, kind, ON_RELEASE_REQUESTED);
    send_release(turn, kind);
}

/* With no signalling. A request that is still pending stays so. */
void ue_drop_session(struct ue_turn *turn, enum session_kind kind, const char *reason)
{
    struct ue *ue = turn->ue;
    struct ue_session *session = &ue->sessions[kind];
    const bool established = ue_has_session(ue, kind);
    ue_stop(turn, request_timers[kind]);
    ue_stop(turn, release_timers[kind]);
    if (session->state != SESSION_INACTIVE) {
        fire(turn, kind, established ? ON_SESSION_RELEASED : ON_SESSION_FAILED);
    }
    if (session->status == REQUEST_MET) {
        session->status = REQUEST_FAILED;
        session->failure = reason;
    }
    session->close_wanted = false;
    session->address = session->pcscf = 0;
    if (established) {
        session->expiries = 0;
    }
    /* TS 24.301 6.4.4.3: with only the emergency PDN connection left, it is emergency-attached. */
    if (established && kind == SESSION_ORDINARY && ue->system == SYSTEM_EPS &&
        ue_has_session(ue, SESSION_EMERGENCY)) {
        ue->registration.emergency_only = true;
    }
}

static void fail_setup(struct ue_turn *turn, enum session_kind kind, const char *reason)
{
    struct ue *ue = turn->ue;
    ue_drop_session(turn, kind, reason);
    ue->sessions[kind].expiries = 0;
    if (kind == SESSION_ORDINARY) {
        ue_fail_request(turn, kind, reason);
        return;
    }
    ue->attempt.ordinary_way_failed = true;
    ue->sessions[kind].failure = reason;
    if (!ue->registration.features.emergency) {
        /* An emergency attach would fare no better where the accept offered no support. */
        ue->attempt.cells_tried |= BIT(ue->cell.index);
    }
}

/*
 * The answer that was awaited will not come on this connection. A release by the network does not
 * stop a request's timer; only a request that crossed it is sent again at once.
 */
void ue_interrupt_sessions(struct ue_turn *turn, bool released)
{
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        struct ue_session *session = &turn->ue->sessions[kind];
        if (released &&
            timer_elapsed(&turn->ue->timers, request_timers[kind], turn->now) > CROSSING_MS) {
            continue;
        }
        if (session->state == SESSION_ACTIVE_PENDING && ++session->expiries >= ATTEMPTS_MAX) {
            fail_setup(turn, kind, "the signalling connection was lost");
        } else if (session->state == SESSION_ACTIVE_PENDING ||
                   session->state == SESSION_INACTIVE_PENDING) {
            ue_drop_session(turn, kind, "the session was released");
        }
    }
}

void ue_on_session_timer(struct ue_turn *turn, enum timer timer)
{
    const enum session_kind kind =
        timer == TIMER_EMERGENCY_SESSION || timer == TIMER_EMERGENCY_RELEASE ? SESSION_EMERGENCY
                                                                             : SESSION_ORDINARY;
    const bool again = ++turn->ue->sessions[kind].expiries < ATTEMPTS_MAX;
    /* TS 24.301 6.5.1.5, TS 24.501 6.4.1.6: an emergency request is not sent again. */
    const bool once = kind == SESSION_EMERGENCY && turn->ue->system != SYSTEM_GPRS;
    if (timer == release_timers[kind] && again) {
        send_release(turn, kind);
    } else if (timer == release_timers[kind] ||
               (again && !once && turn->ue->mode == CONNECTION_IDLE)) {
        /* An idle UE asks anew once it is connected. */
        ue_drop_session(turn, kind, "the session was released");
    } else if (again && !once) {
        send_request(turn, kind);
    } else {
        struct emergency_attempt *attempt = &turn->ue->attempt;
        if (once && !attempt->timed_out) {
            /* It may attach anew, once, even if it is attached for the emergency already. */
            attempt->timed_out = true;
            attempt->cells_tried &= ~BIT(turn->ue->cell.index);
        }
        fail_setup(turn, kind, "the network did not answer the session request");
    }
}

static void on_accept(struct ue_turn *turn, enum session_kind kind,
                      const struct session_content *accept, struct session_content *reply)
{
    struct ue *ue = turn->ue;
    struct ue_session *session = &ue->sessions[kind];
    if (session->state == SESSION_ACTIVE_PENDING) {
        ue_stop(turn, request_timers[kind]);
        session->address = accept->address;
        session->pcscf = accept->pcscf;
        session->expiries = 0;
        fire(turn, kind, ON_SESSION_ACCEPTED);
    }
    if (ue->system == SYSTEM_EPS) {
        session->id = accept->id;
        *reply = (struct session_content){.kind = MESSAGE_SESSION_COMPLETE, .id = accept->id};
    }
}

static void on_reject(struct ue_turn *turn, enum session_kind kind,
                      const struct session_content *reject)
{
    if (turn->ue->sessions[kind].state != SESSION_ACTIVE_PENDING) {
        return;
    }
    /* TS 24.301 6.3.5: back-off never concerns an emergency. */
    if (kind == SESSION_ORDINARY && reject->cause == SESSION_CAUSE_NO_RESOURCES &&
        reject->backoff_ms && reject->backoff_ms != TIMER_DEACTIVATED) {
        ue_start_for(turn, TIMER_SESSION_BACKOFF, reject->backoff_ms);
    }
    fail_setup(turn, kind, "the network rejected the session");
}

/* TS 24.008 8.3.2, TS 24.301 and 24.501 7.3 */
static void on_stray(struct ue_turn *turn, const struct session_content *message,
                     struct session_content *reply)
{
    const enum system system = turn->ue->system;
    outbox_decide(turn->out, "message", "ignored", "it belongs to no session of this UE",
                  CLAUSE(system, "8.3.2", "7.3", "7.3"));
    *reply = (struct session_content){.id = message->id, .transaction = message->transaction};
    if (system == SYSTEM_EPS && message->kind == MESSAGE_SESSION_ACCEPT) {
        reply->kind = MESSAGE_SESSION_REJECT;
        reply->cause = SESSION_CAUSE_TRANSACTION_MISMATCH;
    } else if (system == SYSTEM_EPS && message->kind == MESSAGE_RELEASE_COMMAND) {
        reply->kind = MESSAGE_RELEASE_COMPLETE;
        reply->transaction = 0;
    } else if (system != SYSTEM_EPS && message->kind != MESSAGE_SESSION_STATUS) {
        reply->kind = MESSAGE_SESSION_STATUS;
        reply->cause = unknown_session_cause(system);
    }
}

static bool addresses(const struct ue *ue, enum session_kind kind,
                      const struct session_content *message)
{
    const bool by_transaction =
        ue->system == SYSTEM_GPRS ||
        (ue->system == SYSTEM_EPS && message->kind != MESSAGE_RELEASE_COMMAND &&
         message->kind != MESSAGE_SESSION_STATUS);
    return ue->sessions[kind].state != SESSION_INACTIVE &&
           (by_transaction ? message->transaction == transaction_of(ue, kind)
                           : message->id == ue->sessions[kind].id);
}

/* Only in 5GS does a message find its session without the transaction. */
static bool answers_earlier_request(const struct ue *ue, enum session_kind kind,
                                    const struct session_content *message)
{
    return ue->system == SYSTEM_5GS && message->transaction != ue->sessions[kind].transaction &&
           (message->kind == MESSAGE_SESSION_ACCEPT || message->kind == MESSAGE_SESSION_REJECT);
}

void ue_on_session_message(struct ue_turn *turn, const struct session_content *message,
                           struct session_content *reply)
{
    struct ue *ue = turn->ue;
    const enum session_kind kind =
        addresses(ue, SESSION_EMERGENCY, message) ? SESSION_EMERGENCY : SESSION_ORDINARY;
    struct ue_session *session = &ue->sessions[kind];
    if (!addresses(ue, kind, message)) {
        on_stray(turn, message, reply);
    } else if (answers_earlier_request(ue, kind, message)) {
        outbox_decide(turn->out, "message", "ignored", "it answers a request that was given up",
                      "TS 24.501 7.3.1");
        *reply = (struct session_content){.kind = MESSAGE_SESSION_STATUS,
                                          .cause = SESSION_CAUSE_TRANSACTION_MISMATCH,
                                          .id = message->id,
                                          .transaction = message->transaction};
    } else if (message->kind == MESSAGE_SESSION_ACCEPT) {
        on_accept(turn, kind, message, reply);
    } else if (message->kind == MESSAGE_SESSION_REJECT ||
               message->kind == MESSAGE_SESSION_REQUEST) {
        /* A request comes back when the AMF does not forward it (TS 24.501 5.4.5.3.2). */
        on_reject(turn, kind, message);
    } else if (message->kind == MESSAGE_RELEASE_COMMAND) {
        *reply = (struct session_content){.kind = MESSAGE_RELEASE_COMPLETE,
                                          .id = message->id,
                                          .transaction =
                                              ue->system == SYSTEM_EPS ? 0 : message->transaction};
        ue_drop_session(turn, kind, "the network released the session");
    } else if (message->cause == unknown_session_cause(ue->system) ||
               (message->kind == MESSAGE_RELEASE_COMPLETE &&
                session->state == SESSION_INACTIVE_PENDING)) {
        ue_drop_session(turn, kind, "the session was released");
    } else if (message->kind == MESSAGE_RELEASE_REJECT) {
        ue_stop(turn, release_timers[kind]);
        session->close_wanted = false;
        fire(turn, kind, ON_RELEASE_REJECTED);
    }
}

uint16_t ue_session_status(const struct ue *ue)
{
    uint16_t status = 0;
    for (enum session_kind kind = 0; kind < SESSION_KINDS; kind++) {
        if (ue_has_session(ue, kind)) {
            status |= session_status_bit(ue->sessions[kind].id);
        }
    }
    return status;
}

void ue_match_session_status(struct ue_turn *turn, const struct mobility_content *accept)
{
    for (enum session_kind kind = 0; accept->has_session_status && kind < SESSION_KINDS; kind++) {
        if (ue_has_session(turn->ue, kind) &&
            !(accept->session_status & session_status_bit(turn->ue->sessions[kind].id))) {
            ue_drop_session(turn, kind, "the network no longer has the session");
        }
    }
}
