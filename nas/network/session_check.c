#include "nas/network/session_check.h"

#include "nas/network/send.h"

/* MESSAGE_NONE if it is no request. */
static enum message_kind reject_of(enum message_kind kind)
{
    switch (kind) {
    case MESSAGE_SESSION_REQUEST:
        return MESSAGE_SESSION_REJECT;
    case MESSAGE_RELEASE_REQUEST:
        return MESSAGE_RELEASE_REJECT;
    case MESSAGE_MODIFY_REQUEST:
        return MESSAGE_MODIFY_REJECT;
    case MESSAGE_BEARER_REQUEST:
        return MESSAGE_BEARER_REJECT;
    default:
        return MESSAGE_NONE;
    }
}

void node_answer_session(struct node_turn *turn, const struct session_content *message,
                         enum message_kind kind, uint8_t cause)
{
    node_send(turn,
              &(struct nas_content){.session = {.kind = kind ? kind : reject_of(message->kind),
                                                .cause = cause,
                                                .id = message->id,
                                                .transaction = message->transaction}},
              EMER_ABSENT);
}

void node_hand_back(struct node_turn *turn, const struct session_content *message, uint8_t cause)
{
    node_send(turn, &(struct nas_content){.mobility.cause = cause, .session = *message},
              EMER_ABSENT);
}

uint8_t node_header_fault(const struct node_turn *turn, const struct session_content *request)
{
    const bool opens = request->kind == MESSAGE_SESSION_REQUEST;
    if (node_model(turn)->named_by_transaction) {
        return opens && !session_id_is_valid(turn->system, request->id) ? CAUSE_INVALID_MANDATORY
                                                                        : CAUSE_NONE;
    }
    if (!pti_is_assigned(request->transaction)) {
        return SESSION_CAUSE_INVALID_TRANSACTION;
    }
    const bool names_bearer =
        node_model(turn)->network_assigns_id && (opens ? request->id : request->bearer);
    return names_bearer ? SESSION_CAUSE_INVALID_IDENTITY : CAUSE_NONE;
}

bool node_check_header(struct node_turn *turn, const struct session_content *message)
{
    const struct session_model *model = node_model(turn);
    const bool request = reject_of(message->kind) != MESSAGE_NONE;
    const uint8_t cause = request ? node_header_fault(turn, message) : CAUSE_NONE;
    const bool unroutable =
        model->is_transported && !session_id_is_valid(turn->system, message->id);
    const bool reserved = message->transaction == PTI_RESERVED;
    if (!cause && !unroutable && !reserved) {
        return true;
    }
    outbox_decide(turn->out, "message", "ignored",
                  "its transaction or session identity is not a valid one",
                  CLAUSE(turn->system, "8.5", "7.3", "7.3"));
    if (unroutable && request && message->kind != MESSAGE_SESSION_REQUEST) {
        node_answer_session(turn, message, MESSAGE_NONE, SESSION_CAUSE_INVALID_IDENTITY);
    } else if (unroutable) {
        node_hand_back(turn, message, CAUSE_PAYLOAD_NOT_FORWARDED);
    } else if (cause && !model->is_transported) {
        node_answer_session(turn, message, MESSAGE_NONE, cause);
    } else if (!reserved) {
        node_answer_session(turn, message, MESSAGE_SESSION_STATUS, cause);
    }
    return false;
}
