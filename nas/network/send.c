#include "nas/network/send.h"

#include "nas/system/exchange.h"

struct access_message node_primitive(const struct node_turn *turn, enum access_primitive primitive)
{
    return (struct access_message){.primitive = primitive,
                                   .cell = turn->context->cell,
                                   .capability = turn->context->capability,
                                   .key_count = turn->connection->key_count,
                                   .connection = turn->connection->open ? turn->connection->id : 0};
}

void node_list_session(struct access_message *message, const struct network_session *session)
{
    message->sessions[message->session_count++] =
        (struct access_session){session->data.id, session->data.qci, session->data.arp,
                                session->data.pdn_type, session->data.voice};
}

struct access_message node_primitive_with_sessions(const struct node_turn *turn,
                                                   enum access_primitive primitive)
{
    struct access_message message = node_primitive(turn, primitive);
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (turn->context->sessions[i].data.address) {
            node_list_session(&message, &turn->context->sessions[i]);
        }
    }
    return message;
}

void node_send_in(struct node_turn *turn, const struct nas_content *content,
                  struct access_message carrier)
{
    const enum security_header header = content->mobility.kind == MESSAGE_SECURITY_MODE_COMMAND
                                            ? HEADER_INTEGRITY_NEW_CONTEXT
                                        : turn->connection->secured ? HEADER_CIPHERED
                                                                    : HEADER_PLAIN;
    struct sealed_pdu sealed;
    if (nas_seal(turn->system, DOWNLINK, content, &turn->context->security, header, &sealed,
                 turn->out)) {
        carrier.nas = sealed.pdu;
        carrier.plain = sealed.plain;
        carrier.keys = sealed.keys;
        outbox_access(turn->out, &carrier);
    }
}

void node_send(struct node_turn *turn, const struct nas_content *content, enum emer emer)
{
    struct access_message carrier = node_primitive(turn, ACCESS_DOWNLINK_NAS);
    carrier.emer = emer;
    node_send_in(turn, content, carrier);
}

static uint64_t tell(struct node_turn *turn, enum signal_kind kind, struct address to,
                     struct bytes payload)
{
    const struct signal signal = {.kind = kind,
                                  .from = {NODE_SERVING, turn->context->cell},
                                  .to = to,
                                  .context = turn->handle,
                                  .reference = turn->now + 1,
                                  .payload = payload};
    outbox_send(turn->out, &signal);
    return signal.reference;
}

uint64_t node_tell(struct node_turn *turn, enum signal_kind kind, enum node_kind to,
                   struct bytes payload)
{
    return tell(turn, kind, (struct address){to, turn->context->cell}, payload);
}

uint64_t node_tell_peer(struct node_turn *turn, enum signal_kind kind, uint32_t cell,
                        struct bytes payload)
{
    return tell(turn, kind, (struct address){NODE_SERVING, cell}, payload);
}
