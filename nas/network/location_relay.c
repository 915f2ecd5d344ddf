#include "nas/network/location_relay.h"

#include "nas/location/message.h"
#include "nas/network/send.h"

enum {
    ROUTING_SIZE = 4
};

static void pass_on(struct node_turn *turn, enum node_kind to, enum signal_kind kind,
                    const struct location_message *message, struct bytes lpp)
{
    location_send((struct location_path){NODE_SERVING, to, turn->context->cell}, kind, message, lpp,
                  turn->out);
}

static bool can_reach_ue(const struct node_turn *turn)
{
    return turn->connection->open && turn->connection->secured;
}

/* TS 24.301 5.6.4.3, TS 24.501 5.4.5.3.2 c. The correlation identifier routes the answer. */
static void send_lpp(struct node_turn *turn, const struct signal *signal)
{
    uint8_t routing[ROUTING_SIZE];
    if (turn->system == SYSTEM_GPRS || !can_reach_ue(turn)) {
        outbox_decide(turn->out, "message", "not sent", "the UE has no connection that carries LPP",
                      CLAUSE(turn->system, "9.4", "5.6.4.3", "5.4.5.3.2"));
        return;
    }
    write_big_endian(routing, sizeof routing, location_message_of(signal)->session);
    node_send(turn,
              &(struct nas_content){.mobility = {.kind = MESSAGE_LPP_TRANSPORT,
                                                 .lpp = location_lpp_of(signal),
                                                 .routing = BYTES_OF(routing)}},
              EMER_ABSENT);
}

void node_on_location_signal(struct node_turn *turn, const struct signal *signal)
{
    struct location_message message = *location_message_of(signal);
    if (signal->kind == SIGNAL_LPP_TRANSFER) {
        send_lpp(turn, signal);
        return;
    }
    if (signal->kind == SIGNAL_PROVIDE_LOCATION) {
        message.failure = turn->system == SYSTEM_GPRS ? LOCATION_NO_TRANSPORT
                          : can_reach_ue(turn)        ? LOCATION_FOUND
                                                      : LOCATION_NOT_CONNECTED;
    }
    if (signal->kind == SIGNAL_PROVIDE_LOCATION && !message.failure) {
        pass_on(turn, NODE_LOCATION_SERVER, SIGNAL_DETERMINE_LOCATION, &message, (struct bytes){0});
    } else {
        pass_on(turn, NODE_GMLC, SIGNAL_PROVIDE_LOCATION_ANSWER, &message, (struct bytes){0});
    }
}

/* TS 24.501 5.4.5.2.3 c and 5.4.5.2.5 c */
void node_on_lpp(struct node_turn *turn, const struct mobility_content *message)
{
    if (message->routing.length != ROUTING_SIZE) {
        outbox_decide(turn->out, "message", "ignored",
                      "its additional information names no location server",
                      CLAUSE(turn->system, "9.4", "5.6.4.2", "5.4.5.2.5"));
        return;
    }
    const struct location_message relayed = {
        (uint32_t)read_big_endian(message->routing.data, ROUTING_SIZE)};
    pass_on(turn, NODE_LOCATION_SERVER, SIGNAL_LPP_TRANSFER, &relayed, message->lpp);
}
