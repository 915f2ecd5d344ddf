/* What reaches a serving node from the UE: the checks, and which procedure gets it. */
#include "nas/base/digest.h"
#include "nas/network/step.h"
#include "nas/system/transport.h"

/* TS 24.301 and 24.501 4.4.4.3. Each procedure decides how far it believes such a message. */
static bool allowed_unverified(const struct node_turn *turn, const struct mobility_content *message)
{
    switch (message->kind) {
    case MESSAGE_IDENTITY_RESPONSE:
        return turn->request->awaited != AWAIT_IMEI;
    case MESSAGE_ATTACH_REQUEST:
    case MESSAGE_UPDATE_REQUEST:
    case MESSAGE_SERVICE_REQUEST:
    case MESSAGE_DETACH_REQUEST:
    case MESSAGE_DETACH_ACCEPT:
    case MESSAGE_AUTHENTICATION_RESPONSE:
    case MESSAGE_AUTHENTICATION_FAILURE:
    case MESSAGE_SECURITY_MODE_REJECT:
        return true;
    default:
        return false;
    }
}

static void dispatch(struct node_turn *turn, const struct uplink *message)
{
    const struct mobility_content *mobility = &message->content.mobility;
    switch (mobility->kind) {
    case MESSAGE_NONE:
        node_on_session_message(turn, message);
        break;
    case MESSAGE_ATTACH_REQUEST:
        node_on_attach_request(turn, message);
        break;
    case MESSAGE_UPDATE_REQUEST:
        node_on_update_request(turn, message);
        break;
    case MESSAGE_SERVICE_REQUEST:
        node_on_service_request(turn, message);
        break;
    case MESSAGE_ATTACH_COMPLETE:
    case MESSAGE_UPDATE_COMPLETE:
        node_on_complete(turn, &message->content);
        break;
    case MESSAGE_DETACH_REQUEST:
        node_on_detach_request(turn, message);
        break;
    case MESSAGE_DETACH_ACCEPT:
        node_on_detach_accept(turn);
        break;
    case MESSAGE_IDENTITY_RESPONSE:
        node_on_identity_response(turn, mobility);
        break;
    case MESSAGE_AUTHENTICATION_RESPONSE:
    case MESSAGE_AUTHENTICATION_FAILURE:
        node_on_authentication_answer(turn, mobility);
        break;
    case MESSAGE_SECURITY_MODE_COMPLETE:
    case MESSAGE_SECURITY_MODE_REJECT:
        node_on_security_mode_answer(turn, mobility);
        break;
    default:
        break;
    }
}

/* A faulty request is rejected (TS 24.301 5.5.1.2.7 b); any other fault gets a STATUS. */
static void answer_fault(struct node_turn *turn, const struct uplink *message,
                         enum read_result fault)
{
    const struct nas_content *content = &message->content;
    struct nas_content answer;
    if (!transport_status(turn->system, content, fault, &answer, turn->out)) {
        return;
    }
    const enum message_kind kind = content->mobility.kind;
    const enum message_kind reject = kind == MESSAGE_ATTACH_REQUEST    ? MESSAGE_ATTACH_REJECT
                                     : kind == MESSAGE_UPDATE_REQUEST  ? MESSAGE_UPDATE_REJECT
                                     : kind == MESSAGE_SERVICE_REQUEST ? MESSAGE_SERVICE_REJECT
                                                                       : MESSAGE_NONE;
    if (reject != MESSAGE_NONE) {
        answer =
            (struct nas_content){.mobility = {.kind = reject, .cause = CAUSE_INVALID_MANDATORY}};
    } else if (content->session.kind == MESSAGE_SESSION_REQUEST) {
        answer.session.kind = MESSAGE_SESSION_REJECT;
    }
    node_send(turn, &answer, EMER_ABSENT);
    if (reject != MESSAGE_NONE && message->opens_connection) {
        node_release(turn, (struct bytes){0});
    }
}

void node_on_nas(struct node_turn *turn, const struct signal *signal, bool opens_connection)
{
    struct link *link = turn->link;
    struct opened_pdu opened;
    const char *flaw = transport_open(turn->system, UPLINK, &turn->context->security, link->secured,
                                      signal->payload, &opened);
    struct uplink message;
    enum read_result fault = READ_IGNORE;
    if (!flaw) {
        fault = nas_read(turn->system, UPLINK, opened.plain, &message.content);
        /* In GPRS it is the radio that checks integrity. */
        message.verified = opened.verified || turn->system == SYSTEM_GPRS;
        if (!message.verified && !allowed_unverified(turn, &message.content.mobility)) {
            flaw = "it needs integrity protection";
        }
    }
    if (flaw) {
        transport_discard(turn->system, UPLINK, flaw, turn->out);
        return;
    }
    message.signal = signal;
    message.digest = digest_bytes(opened.plain);
    message.opens_connection = opens_connection;
    /* A new context is not in use until the UE has answered the command. */
    link->secured |= opened.verified && turn->request->awaited != AWAIT_SECURITY_MODE;
    if (fault == READ_OK && (message.content.mobility.kind == MESSAGE_OTHER ||
                             message.content.session.kind == MESSAGE_OTHER)) {
        fault = READ_UNKNOWN_TYPE;
    }
    if (fault == READ_OK) {
        dispatch(turn, &message);
    } else {
        answer_fault(turn, &message, fault);
    }
}
