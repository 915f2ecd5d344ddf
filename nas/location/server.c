/*
 * A location server's session with the UE: its capabilities, and then its position. The E-SMLC and
 * the LMF send LPP by way of the serving node, and the E-SLP in SUPL. The clauses are of TS 37.355.
 */
#include "nas/location/lpp.h"
#include "nas/location/network.h"

/* What is awaited. */
enum {
    STAGE_NONE,
    STAGE_SUPL_SESSION,
    STAGE_CAPABILITIES,
    STAGE_LOCATION
};

static bool in_user_plane(const struct location_turn *turn)
{
    return turn->node == NODE_SLP;
}

static struct location_server *server_of(const struct location_turn *turn)
{
    return &turn->network->servers[in_user_plane(turn)];
}

static struct timer_id timer_of(const struct location_turn *turn)
{
    return (struct timer_id){TIMER_LPP_ANSWER, in_user_plane(turn)};
}

/* A packet reaches the UE only over a bearer that is up. */
static void send_supl(const struct location_turn *turn, enum signal_kind kind,
                      enum location_failure failure, struct bytes lpp)
{
    if (turn->access->connected && turn->access->count > 0) {
        const struct location_message message = {server_of(turn)->session, .failure = failure};
        location_turn_send(turn, NODE_UE, kind, &message, lpp);
    }
}

/* 4.3.1: SUPL is reliable by itself, so only the control plane numbers its messages. */
static void send_lpp(const struct location_turn *turn, struct lpp_message lpp)
{
    const struct location_server *server = server_of(turn);
    uint8_t room[LPP_WRITTEN_MAX];
    lpp.has_sequence = !in_user_plane(turn) && lpp.body != LPP_NO_BODY;
    lpp.wants_acknowledgement &= lpp.has_sequence;
    const struct bytes octets = {room, lpp_write(&lpp, room)};
    if (in_user_plane(turn)) {
        send_supl(turn, SIGNAL_SUPL_POS, LOCATION_FOUND, octets);
    } else {
        location_turn_send(turn, NODE_SERVING, SIGNAL_LPP_TRANSFER,
                           &(struct location_message){server->session, server->address}, octets);
    }
}

static void send_request(const struct location_turn *turn)
{
    const struct location_server *server = server_of(turn);
    const bool of_location = server->stage == STAGE_LOCATION;
    if (server->stage == STAGE_SUPL_SESSION) {
        send_supl(turn, SIGNAL_SUPL_INIT, LOCATION_FOUND, (struct bytes){0});
        return;
    }
    send_lpp(turn, (struct lpp_message){.body = of_location ? LPP_REQUEST_LOCATION
                                                            : LPP_REQUEST_CAPABILITIES,
                                        .has_transaction = true,
                                        .transaction = server->transaction,
                                        .sequence = server->request_sequence,
                                        .wants_acknowledgement = true,
                                        .gnss = !of_location || server->gnss});
}

static void enter(const struct location_turn *turn, uint8_t stage)
{
    struct location_server *server = server_of(turn);
    server->stage = stage;
    if (stage != STAGE_SUPL_SESSION) {
        server->transaction++;
    }
    server->request_sequence = server->sequence++;
    server->repeated = server->acknowledged = false;
    send_request(turn);
    location_turn_start(turn, timer_of(turn));
}

static void finish(const struct location_turn *turn, enum location_failure failure,
                   struct position position)
{
    struct location_server *server = server_of(turn);
    const struct location_message answer = {server->session, server->address, failure,
                                            .position = position};
    timer_stop_id(turn->timers, timer_of(turn), turn->out);
    if (!in_user_plane(turn)) {
        location_turn_send(turn, NODE_SERVING, SIGNAL_DETERMINE_LOCATION_ANSWER, &answer,
                           (struct bytes){0});
    } else {
        if (failure != LOCATION_REFUSED && server->stage != STAGE_SUPL_SESSION) {
            send_supl(turn, SIGNAL_SUPL_END, failure, (struct bytes){0});
        }
        location_turn_send(turn, NODE_GMLC, SIGNAL_SUPL_ANSWER, &answer, (struct bytes){0});
    }
    *server = (struct location_server){0};
}

static void fail(const struct location_turn *turn, enum location_failure failure)
{
    finish(turn, failure, (struct position){0});
}

static void ignore(const struct location_turn *turn, const char *reason)
{
    outbox_decide(turn->out, "location message", "ignored", reason, "TS 37.355 4.1.2");
}

static void on_capabilities(const struct location_turn *turn, const struct lpp_message *lpp)
{
    struct location_server *server = server_of(turn);
    server->gnss |= lpp->gnss;
    if (!lpp->ends_transaction) {
        return; /* 4.3.5: more segments follow */
    }
    if (server->gnss || lpp->other_methods) {
        enter(turn, STAGE_LOCATION);
    } else {
        fail(turn, LOCATION_NO_METHOD);
    }
}

static void on_location(const struct location_turn *turn, const struct lpp_message *lpp)
{
    if (lpp->position.known) {
        finish(turn, LOCATION_FOUND, lpp->position);
    } else if (lpp->ends_transaction || lpp->has_cause) {
        fail(turn, lpp->has_cause && lpp->cause == LPP_METHOD_NOT_SUPPORTED ? LOCATION_NO_METHOD
                                                                            : LOCATION_NO_POSITION);
    }
}

static void on_lpp(const struct location_turn *turn, struct bytes octets)
{
    struct location_server *server = server_of(turn);
    struct lpp_message lpp;
    struct lpp_message answer = {0};
    const bool malformed = lpp_answer_flaw(&lpp, lpp_read(octets, &lpp), &answer);
    const bool ours =
        lpp.has_transaction && !lpp.begun_by_ue && lpp.transaction == server->transaction;
    lpp_acknowledge(&lpp, &answer);
    if (malformed || answer.acknowledges) {
        answer.sequence = malformed ? server->sequence++ : 0;
        send_lpp(turn, answer);
    }
    server->acknowledged |= lpp.acknowledges && lpp.acknowledged == server->request_sequence;
    if (malformed) {
        fail(turn, LOCATION_MALFORMED);
    } else if (lpp.body == LPP_ERROR && (ours || !lpp.has_transaction)) {
        fail(turn, LOCATION_ERROR);
    } else if (ours && lpp.body == LPP_ABORT) {
        fail(turn, LOCATION_ABORTED);
    } else if (ours && lpp.body == LPP_PROVIDE_CAPABILITIES &&
               server->stage == STAGE_CAPABILITIES) {
        on_capabilities(turn, &lpp);
    } else if (ours && lpp.body == LPP_PROVIDE_LOCATION && server->stage == STAGE_LOCATION) {
        on_location(turn, &lpp);
    } else if (lpp.body != LPP_NO_BODY) {
        ignore(turn, "it does not answer the request under way");
    }
}

void server_on_signal(const struct location_turn *turn, const struct signal *signal)
{
    struct location_server *server = server_of(turn);
    const struct location_message *message = location_message_of(signal);
    const struct bytes lpp = location_lpp_of(signal);
    if (signal->kind == SIGNAL_DETERMINE_LOCATION || signal->kind == SIGNAL_SUPL_REQUEST) {
        if (message->session > server->session) {
            *server = (struct location_server){message->session, message->address};
            enter(turn, in_user_plane(turn) ? STAGE_SUPL_SESSION : STAGE_CAPABILITIES);
        }
    } else if (server->stage == STAGE_NONE || message->session != server->session) {
        ignore(turn, "it belongs to no location session");
    } else if (signal->kind == SIGNAL_SUPL_END) {
        fail(turn, LOCATION_REFUSED);
    } else if (signal->kind == SIGNAL_SUPL_POS_INIT && server->stage == STAGE_SUPL_SESSION) {
        enter(turn, STAGE_CAPABILITIES);
    } else if (lpp.length > 0 && server->stage != STAGE_SUPL_SESSION) {
        on_lpp(turn, lpp);
    } else {
        ignore(turn, "it does not answer the request under way");
    }
}

/* 4.3.4: a request that has not been acknowledged is repeated as it was. Then 5.5.2. */
void server_on_timer(const struct location_turn *turn)
{
    struct location_server *server = server_of(turn);
    if (!server->repeated) {
        server->repeated = true;
        if (!server->acknowledged) {
            send_request(turn);
        }
        location_turn_start(turn, timer_of(turn));
        return;
    }
    if (server->stage != STAGE_SUPL_SESSION) {
        send_lpp(turn, (struct lpp_message){.body = LPP_ABORT,
                                            .has_transaction = true,
                                            .transaction = server->transaction,
                                            .ends_transaction = true,
                                            .sequence = server->sequence,
                                            .has_cause = true,
                                            .cause = LPP_NETWORK_ABORT});
    }
    fail(turn, LOCATION_NO_ANSWER);
}
