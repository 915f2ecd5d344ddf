#include "nas/network/receive.h"

#include "nas/base/digest.h"
#include "nas/network/accept_reject.h"
#include "nas/network/authentication.h"
#include "nas/network/configuration.h"
#include "nas/network/connection.h"
#include "nas/network/detach.h"
#include "nas/network/identity.h"
#include "nas/network/location_relay.h"
#include "nas/network/request.h"
#include "nas/network/request_content.h"
#include "nas/network/security_mode.h"
#include "nas/network/send.h"
#include "nas/network/service_area.h"
#include "nas/network/session_receive.h"
#include "nas/network/stages.h"

/* TS 24.301 and 24.501 4.4.4.3. Each procedure decides how far it believes such a message. */
static bool allowed_unverified(const struct node_turn *turn, const struct mobility_content *message)
{
    switch (message->kind) {
    case MESSAGE_IDENTITY_RESPONSE:
        return turn->request->awaited != AWAIT_IMEI;
    case MESSAGE_ATTACH_REQUEST:
    case MESSAGE_UPDATE_REQUEST:
    case MESSAGE_SERVICE_REQUEST:
    case MESSAGE_EXTENDED_SERVICE_REQUEST:
    case MESSAGE_DETACH_REQUEST:
    case MESSAGE_DETACH_ACCEPT:
    case MESSAGE_AUTHENTICATION_RESPONSE:
    case MESSAGE_AUTHENTICATION_FAILURE:
    case MESSAGE_SECURITY_MODE_REJECT:
        return true;
    default:
        return node_has_quirk(turn, QUIRK_ACCEPT_UNPROTECTED);
    }
}

/* Returns whether the next stage may follow. */
static bool dispatch(struct node_turn *turn, const struct uplink *message)
{
    const struct mobility_content *mobility = &message->content.mobility;
    switch (mobility->kind) {
    case MESSAGE_NONE:
        if (!node_hands_back_restricted(turn, &message->content.session)) {
            node_on_session_message(turn, message);
        }
        break;
    case MESSAGE_ATTACH_REQUEST:
        node_on_attach_request(turn, message);
        break;
    case MESSAGE_UPDATE_REQUEST:
        node_on_update_request(turn, message);
        break;
    case MESSAGE_SERVICE_REQUEST:
    case MESSAGE_EXTENDED_SERVICE_REQUEST:
        node_on_service_request(turn, message);
        break;
    case MESSAGE_ATTACH_COMPLETE:
    case MESSAGE_UPDATE_COMPLETE:
        node_on_complete(turn, &message->content);
        break;
    case MESSAGE_CONFIGURATION_COMPLETE:
        node_on_configuration_complete(turn);
        break;
    case MESSAGE_DETACH_REQUEST:
        node_on_detach_request(turn, message);
        break;
    case MESSAGE_LPP_TRANSPORT:
        node_on_lpp(turn, mobility);
        break;
    case MESSAGE_DETACH_ACCEPT:
        node_on_detach_accept(turn);
        break;
    case MESSAGE_IDENTITY_RESPONSE:
        return node_on_identity_response(turn, mobility);
    case MESSAGE_AUTHENTICATION_RESPONSE:
    case MESSAGE_AUTHENTICATION_FAILURE:
        return node_on_authentication_answer(turn, mobility);
    case MESSAGE_SECURITY_MODE_COMPLETE:
    case MESSAGE_SECURITY_MODE_REJECT:
        return node_on_security_mode_answer(turn, mobility);
    default:
        break;
    }
    return false;
}

/* A request with an error is rejected (TS 24.301 5.5.1.2.7 b); any other message gets a STATUS. */
static void answer_error(struct node_turn *turn, const struct uplink *message,
                         enum read_result error)
{
    const struct nas_content *content = &message->content;
    struct nas_content answer;
    if (!nas_status(turn->system, content, error, &answer, turn->out)) {
        return;
    }
    const enum message_kind kind = content->mobility.kind;
    const enum message_kind reject =
        kind == MESSAGE_ATTACH_REQUEST   ? MESSAGE_ATTACH_REJECT
        : kind == MESSAGE_UPDATE_REQUEST ? MESSAGE_UPDATE_REJECT
        : kind == MESSAGE_SERVICE_REQUEST || kind == MESSAGE_EXTENDED_SERVICE_REQUEST
            ? MESSAGE_SERVICE_REJECT
            : MESSAGE_NONE;
    if (reject != MESSAGE_NONE) {
        answer =
            (struct nas_content){.mobility = {.kind = reject, .cause = CAUSE_INVALID_MANDATORY}};
    } else if (content->session.kind == MESSAGE_SESSION_REQUEST) {
        answer.session.kind = MESSAGE_SESSION_REJECT;
    }
    node_send(turn, &answer, EMER_ABSENT);
    if (reject != MESSAGE_NONE && message->opens_connection) {
        node_release(turn);
    }
}

void node_read_uplink(enum system system, struct security_context *security, bool secured,
                      struct received *received)
{
    struct uplink *message = &received->message;
    struct opened_pdu *opened = &received->opened;
    received->flaw = nas_open(system, UPLINK, security, secured, message->pdu, opened);
    if (received->flaw) {
        message->verified = opened->verified = false;
        message->content.mobility.kind = MESSAGE_NONE;
        message->content.mobility.identity.type = IDENTITY_NONE;
        return;
    }
    received->result =
        node_read_request(system, security, opened, received->earlier, &message->content);
    message->plain = opened->plain;
    /* In GPRS it is the radio that checks integrity. */
    message->verified = opened->verified || system == SYSTEM_GPRS;
    message->digest = digest_words(opened->plain);
    if (received->result == READ_OK && (message->content.mobility.kind == MESSAGE_OTHER ||
                                        message->content.session.kind == MESSAGE_OTHER)) {
        received->result = READ_UNKNOWN_TYPE;
    }
}

/* SECURITY MODE REJECT comes under the keys from before the command (TS 24.301 5.4.3.5). */
void node_read_on_connection(struct node_turn *turn, struct received *received)
{
    struct request *request = turn->request;
    if (request->awaited == AWAIT_SECURITY_MODE && request->earlier_keys.active) {
        struct security_context earlier = request->earlier_keys;
        node_read_uplink(turn->system, &earlier, false, received);
        if (received->message.content.mobility.kind == MESSAGE_SECURITY_MODE_REJECT) {
            request->earlier_keys = earlier;
            return;
        }
    }
    node_read_uplink(turn->system, &turn->context->security,
                     turn->connection->secured && !node_has_quirk(turn, QUIRK_ACCEPT_UNPROTECTED),
                     received);
}

void node_on_uplink(struct node_turn *turn, const struct received *received)
{
    const struct uplink *message = &received->message;
    if (received->flaw ||
        (!message->verified && !allowed_unverified(turn, &message->content.mobility))) {
        nas_discard(turn->system, UPLINK,
                    received->flaw ? received->flaw : "it needs integrity protection", turn->out);
        return;
    }
    /* A new security context is not in use until the UE has answered the command. */
    turn->connection->secured |=
        received->opened.verified && turn->request->awaited != AWAIT_SECURITY_MODE;
    if (received->result != READ_OK) {
        answer_error(turn, message, received->result);
    } else if (dispatch(turn, message)) {
        node_proceed(turn);
    }
}
