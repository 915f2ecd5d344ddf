/* The requests that an endpoint receives, and its responses (RFC 3261 8.2, 9.2, 12.2.2, 17.2). */
#include <string.h>

#include "nas/base/digest.h"
#include "nas/call/sip_transaction.h"

static const struct sip_notice nothing = {SIP_NOTHING};

uint32_t sip_transaction_id(const struct sip_message *request)
{
    const char *const parts[] = {request->branch, request->via_place, request->head.call_id};
    uint64_t id = request->head.sequence;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        id = digest_word(id, sip_hash(parts[i]));
    }
    return (uint32_t)id | 1;
}

/* An INVITE is remembered under its bare identifier. */
static uint32_t memory_of(const struct sip_message *request)
{
    return sip_transaction_id(request) + 2 * (request->method - SIP_INVITE);
}

static void reply_once(const struct sip_turn *turn, const struct sip_message *request, uint8_t link,
                       unsigned status)
{
    struct sip_text text;
    sip_start_response(&text, &request->head, status);
    if (status == SIP_STATUS_METHOD_NOT_ALLOWED || request->method == SIP_OPTIONS) {
        sip_line(&text, "Allow: %s" ALLOWED_METHODS, turn->user->is_proxy ? "REGISTER, " : "");
    }
    if (status == SIP_STATUS_UNSUPPORTED_MEDIA || request->method == SIP_OPTIONS) {
        sip_line(&text, "Accept: " SDP_TYPE ", multipart/mixed");
    }
    if (status == SIP_STATUS_BAD_EXTENSION) {
        sip_field(&text, "Unsupported", request->required);
    }
    turn->user->send(turn->context, link, sip_finish(&text, NULL, NULL), false);
}

void sip_reply(const struct sip_turn *turn, const struct sip_message *request, uint8_t link,
               unsigned status)
{
    endpoint_remember(turn->endpoint, memory_of(request), status);
    reply_once(turn, request, link, status);
}

void server_send(const struct sip_turn *turn, const struct sip_exchange *exchange)
{
    const bool refused = exchange->status >= SIP_STATUS_REDIRECTION;
    struct sip_link link;
    struct sip_head head;
    struct sip_text text;
    struct sip_text body;
    char value[SIP_LIST_SIZE];
    if (!turn->user->link(turn->context, exchange->link, &link)) {
        return;
    }
    sip_store_get_head(&turn->endpoint->store, sip_group(turn->endpoint, exchange), SIP_INVITE,
                       exchange->invite_sequence, &head);
    sip_start_response(&text, &head, exchange->status);
    if (!refused && exchange->status != SIP_STATUS_TRYING) {
        if (turn->user->is_proxy) {
            sip_line(&text, "Record-Route: <sip:%s;lr>", link.host);
        }
        sip_field(&text, "Record-Route", EXCHANGE_GET(turn, exchange, ITEM_ROUTE, value));
    }
    if (EXCHANGE_GET(turn, exchange, ITEM_CONTACT, value)[0]) {
        sip_line(&text, "Contact: <%s>", value);
    }
    const bool answers = !refused && exchange->status >= SIP_STATUS_OK;
    if (answers) {
        sdp_write_answer(&body, link.host, exchange->format,
                         EXCHANGE_GET(turn, exchange, ITEM_STREAMS, value));
    }
    turn->user->send(turn->context, exchange->link,
                     refused && turn->user->finish_refusal
                         ? turn->user->finish_refusal(turn->context, exchange, &text)
                         : sip_finish(&text, SDP_TYPE, answers ? &body : NULL),
                     false);
}

void sip_respond(const struct sip_turn *turn, struct sip_exchange *exchange, unsigned status,
                 const char *contact)
{
    exchange->status = (uint16_t)status;
    exchange_put(turn, exchange, ITEM_CONTACT, contact);
    if (status < SIP_STATUS_OK) {
        server_send(turn, exchange);
        return;
    }
    exchange->established |= status < SIP_STATUS_REDIRECTION;
    exchange->priority &= exchange->established;
    exchange_enter(turn, exchange,
                   status < SIP_STATUS_REDIRECTION ? EXCHANGE_ACCEPTED : EXCHANGE_REFUSED);
}

static bool keep_invite(const struct sip_turn *turn, struct sip_exchange *exchange,
                        const struct sip_message *invite)
{
    const char *streams = invite->sdp.streams;
    exchange->received = sip_transaction_id(invite);
    exchange->invite_sequence = exchange->remote_sequence = invite->head.sequence;
    return sip_store_put_head(&turn->endpoint->store, sip_group(turn->endpoint, exchange),
                              &invite->head) &&
           exchange_put(turn, exchange, ITEM_TARGET, invite->contact) &&
           exchange_put(turn, exchange, ITEM_STREAMS, strcmp(streams, "|") == 0 ? "" : streams);
}

static struct sip_notice on_invite(const struct sip_turn *turn, const struct sip_message *invite,
                                   uint8_t link)
{
    const struct sip_exchange *twin =
        exchange_of_dialog(turn, invite->head.call_id, NULL, invite->head.from);
    if (twin && twin->invite_sequence == invite->head.sequence) {
        /* RFC 3261 8.2.2.2: the same request has come by another way. */
        sip_reply(turn, invite, link, SIP_STATUS_LOOP);
        return nothing;
    }
    struct sip_exchange *exchange = exchange_open(turn, sip_transaction_id(invite), link);
    exchange->state = EXCHANGE_OFFERED;
    if (!keep_invite(turn, exchange, invite) ||
        !exchange_put(turn, exchange, ITEM_ROUTE, invite->route_set)) {
        exchange->status = SIP_STATUS_TOO_LARGE;
        sip_drop(turn, exchange);
        reply_once(turn, invite, link, SIP_STATUS_TOO_LARGE);
        return nothing;
    }
    return (struct sip_notice){SIP_INVITED, *exchange};
}

/* RFC 3261 14.2. The session stays as it is, so the offer must still have its codec. */
static void on_reinvite(const struct sip_turn *turn, struct sip_exchange *exchange,
                        const struct sip_message *invite)
{
    struct sdp_format format = exchange->format;
    char contact[SIP_VALUE_SIZE];
    if (exchange->state != EXCHANGE_CONFIRMED) {
        sip_reply(turn, invite, exchange->link,
                  exchange->state == EXCHANGE_CLOSING ? SIP_STATUS_NO_SUCH_CALL
                                                      : SIP_STATUS_REQUEST_PENDING);
    } else if (invite->sdp.present && !sdp_choose(&invite->sdp, BIT(format.codec), &format)) {
        sip_reply(turn, invite, exchange->link, SIP_STATUS_NOT_ACCEPTABLE_HERE);
    } else if (!keep_invite(turn, exchange, invite)) {
        exchange->status = SIP_STATUS_TOO_LARGE;
        reply_once(turn, invite, exchange->link, SIP_STATUS_TOO_LARGE);
    } else {
        exchange->format = format;
        sip_respond(turn, exchange, SIP_STATUS_OK,
                    EXCHANGE_GET(turn, exchange, ITEM_CONTACT, contact)[0] ? contact
                                                                           : invite->request_uri);
    }
}

static void on_ack(const struct sip_turn *turn, const struct sip_message *ack)
{
    struct sip_exchange *exchange =
        exchange_of_dialog(turn, ack->head.call_id, ack->head.to, ack->head.from);
    if (!exchange || exchange->invite_sequence != ack->head.sequence) {
        return;
    }
    if (exchange->state == EXCHANGE_REFUSED) {
        sip_drop(turn, exchange);
    } else if (exchange->state == EXCHANGE_ACCEPTED) {
        const bool unwanted = exchange->unwanted;
        exchange->unwanted = false;
        exchange_put(turn, exchange, ITEM_VIAS, "");
        exchange_put(turn, exchange, ITEM_STREAMS, "");
        exchange_enter(turn, exchange, EXCHANGE_CONFIRMED);
        sip_hang_up(turn, unwanted ? exchange : NULL);
    }
}

static struct sip_exchange *find_transaction(const struct sip_turn *turn, uint32_t id)
{
    for (size_t i = 0; i < SIP_EXCHANGES; i++) {
        if (turn->endpoint->exchanges[i].received == id) {
            return &turn->endpoint->exchanges[i];
        }
    }
    return NULL;
}

/* The caller gives up before the answer. */
static struct sip_notice terminate(const struct sip_turn *turn, struct sip_exchange *exchange)
{
    const struct sip_notice notice = {SIP_ENDED, *exchange};
    sip_respond(turn, exchange, SIP_STATUS_TERMINATED, "");
    return notice;
}

static struct sip_notice on_cancel(const struct sip_turn *turn, const struct sip_message *cancel,
                                   uint8_t link)
{
    const uint32_t id = sip_transaction_id(cancel);
    struct sip_exchange *exchange = find_transaction(turn, id);
    reply_once(turn, cancel, exchange ? exchange->link : link,
               exchange || endpoint_recall(turn->endpoint, id) ? SIP_STATUS_OK
                                                               : SIP_STATUS_NO_SUCH_CALL);
    return exchange && exchange->state == EXCHANGE_OFFERED ? terminate(turn, exchange) : nothing;
}

static struct sip_notice on_request_in_dialog(const struct sip_turn *turn,
                                              const struct sip_message *request, uint8_t link)
{
    const struct sip_head *head = &request->head;
    struct sip_exchange *exchange = exchange_of_dialog(turn, head->call_id, head->to, head->from);
    if (!exchange || exchange->state == EXCHANGE_REFUSED) {
        reply_once(turn, request, link, SIP_STATUS_NO_SUCH_CALL);
        return nothing;
    }
    if (head->sequence < exchange->remote_sequence) {
        reply_once(turn, request, exchange->link, SIP_STATUS_SERVER_ERROR);
        return nothing;
    }
    exchange->remote_sequence = head->sequence;
    if (request->method == SIP_INVITE) {
        on_reinvite(turn, exchange, request);
        return nothing;
    }
    sip_reply(turn, request, exchange->link, SIP_STATUS_OK);
    if (request->method != SIP_BYE) {
        return nothing;
    }
    return exchange->state == EXCHANGE_OFFERED ? terminate(turn, exchange)
                                               : exchange_close(turn, exchange, SIP_ENDED);
}

/* RFC 3261 8.2.1 to 8.2.3 and 16.3 */
static unsigned objection(const struct sip_turn *turn, const struct sip_message *request)
{
    if (request->fault) {
        return request->fault;
    }
    if (request->method == SIP_OTHER ||
        (request->method == SIP_REGISTER && !turn->user->is_proxy)) {
        return sip_method_known(request->head.method) ? SIP_STATUS_METHOD_NOT_ALLOWED
                                                      : SIP_STATUS_NOT_IMPLEMENTED;
    }
    if (turn->user->is_proxy && request->no_hops_left && request->method != SIP_OPTIONS) {
        return SIP_STATUS_TOO_MANY_HOPS;
    }
    return request->required[0] && request->method != SIP_CANCEL ? SIP_STATUS_BAD_EXTENSION : 0;
}

/* Returns whether the request is a repeat, which gets the response that it got before. */
static bool answer_repeat(const struct sip_turn *turn, const struct sip_message *request,
                          uint8_t link)
{
    const bool invite = request->method == SIP_INVITE;
    const struct sip_exchange *exchange =
        invite ? find_transaction(turn, sip_transaction_id(request)) : NULL;
    const unsigned status = endpoint_recall(turn->endpoint, memory_of(request));
    if (exchange && exchange->status && exchange->state < EXCHANGE_CONFIRMED) {
        server_send(turn, exchange);
    } else if (!exchange && status && (!invite || status >= SIP_STATUS_BAD_REQUEST)) {
        reply_once(turn, request, link, status);
    }
    return exchange || status;
}

struct sip_notice server_receive(const struct sip_turn *turn, const struct sip_message *request,
                                 uint8_t link)
{
    const unsigned refusal = objection(turn, request);
    char tag[SIP_VALUE_SIZE];
    sip_tag_of(request->head.to, tag);
    if (request->method == SIP_ACK) {
        on_ack(turn, request);
    } else if (refusal) {
        reply_once(turn, request, link, refusal);
    } else if (request->method == SIP_CANCEL) {
        return on_cancel(turn, request, link);
    } else if (answer_repeat(turn, request, link)) {
        return nothing;
    } else if (request->method == SIP_REGISTER) {
        return (struct sip_notice){SIP_REGISTRATION};
    } else if (tag[0] || request->method == SIP_BYE) {
        return on_request_in_dialog(turn, request, link);
    } else if (request->method == SIP_INVITE) {
        return on_invite(turn, request, link);
    } else {
        reply_once(turn, request, link, SIP_STATUS_OK);
    }
    return nothing;
}
