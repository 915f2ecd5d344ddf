#include "nas/network/connection.h"

#include "nas/network/send.h"

void node_close_connection(struct node_turn *turn)
{
    struct connection *connection = turn->connection;
    connection->open = connection->secured = connection->in_call = false;
    node_stop(turn, TIMER_INACTIVITY);
}

static void release(struct node_turn *turn, enum access_release reason, uint32_t target)
{
    if (turn->connection->open) {
        struct access_message message = node_primitive(turn, ACCESS_RELEASE);
        message.release = reason;
        message.target = target;
        outbox_access(turn->out, &message);
        node_close_connection(turn);
    }
}

void node_release(struct node_turn *turn)
{
    release(turn, RELEASE_TO_IDLE, 0);
}

void node_redirect(struct node_turn *turn, uint32_t cell)
{
    release(turn, RELEASE_REDIRECTED, cell);
}

void node_release_silently(struct node_turn *turn)
{
    release(turn, RELEASE_UE_GONE, 0);
}
