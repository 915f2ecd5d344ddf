/* The requests that an endpoint sends, and their responses (RFC 3261 9.1, 12.1.2, 13.2, 17.1). */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "nas/call/sip_transaction.h"

enum {
    BRANCH_SIZE = 40
};

/* A branch can be checked and tells its link, so that a late response needs no state. */
static void format_branch(const struct sip_head *head, uint8_t link, enum sip_method method,
                          char branch[BRANCH_SIZE])
{
    char tag[SIP_VALUE_SIZE];
    sip_tag_of(method == SIP_ACK || method == SIP_BYE ? head->to : "", tag);
    snprintf(branch, BRANCH_SIZE, "z9hG4bK%d%c%08" PRIx32 ".%" PRIu32, link,
             sip_method_names[method == SIP_CANCEL ? SIP_INVITE : method][0],
             sip_hash(head->call_id) + sip_hash(tag), head->sequence);
}

static void start_request(struct sip_text *text, enum sip_method method, const char *target,
                          const struct sip_head *head, const char *place, const char *branch,
                          const char *route)
{
    text->length = 0;
    sip_line(text, "%s %s SIP/2.0\r\nVia: SIP/2.0/UDP %s;branch=%s;rport\r\nMax-Forwards: 70",
             sip_method_names[method], target, place, branch);
    sip_field(text, "Route", route);
    sip_line(text, "From: %s\r\nTo: %s\r\nCall-ID: %s\r\nCSeq: %" PRIu32 " %s", head->from,
             head->to, head->call_id, head->sequence, sip_method_names[method]);
}

static enum sip_method method_of(const struct sip_exchange *exchange)
{
    static const enum sip_method methods[] = {[EXCHANGE_REGISTERING] = SIP_REGISTER,
                                              [EXCHANGE_CALLING] = SIP_INVITE,
                                              [EXCHANGE_CANCELLING] = SIP_CANCEL,
                                              [EXCHANGE_CLOSING] = SIP_BYE};
    return methods[exchange->state];
}

void client_send(const struct sip_turn *turn, const struct sip_exchange *exchange)
{
    const enum sip_method method = method_of(exchange);
    struct sip_link link;
    struct sip_head head;
    struct sip_text text;
    char target[SIP_VALUE_SIZE];
    char branch[BRANCH_SIZE];
    if (!turn->user->link(turn->context, exchange->link, &link)) {
        return;
    }
    head.sequence = exchange->local_sequence;
    EXCHANGE_GET(turn, exchange, ITEM_CALL_ID, head.call_id);
    EXCHANGE_GET(turn, exchange, ITEM_LOCAL, head.from);
    EXCHANGE_GET(turn, exchange, ITEM_REMOTE, head.to);
    if (method == SIP_BYE) {
        EXCHANGE_GET(turn, exchange, ITEM_ROUTE, link.route);
    }
    format_branch(&head, exchange->link, method, branch);
    start_request(&text, method, EXCHANGE_GET(turn, exchange, ITEM_TARGET, target), &head,
                  link.place, branch, method == SIP_REGISTER ? link.next_hop : link.route);
    if (method == SIP_INVITE) {
        sip_line(&text, "Allow: " ALLOWED_METHODS);
    }
    turn->user->send(turn->context, exchange->link,
                     method == SIP_REGISTER || method == SIP_INVITE
                         ? turn->user->finish_request(turn->context, exchange, &text)
                         : sip_finish(&text, NULL, NULL),
                     true);
}

/* What the peer has made the endpoint keep gives way to a request of its own. */
static void keep_request(const struct sip_turn *turn, const struct sip_exchange *exchange,
                         const struct sip_head *head, const char *target)
{
    for (size_t i = 0; !(exchange_put(turn, exchange, ITEM_CALL_ID, head->call_id) &&
                         exchange_put(turn, exchange, ITEM_LOCAL, head->from) &&
                         exchange_put(turn, exchange, ITEM_REMOTE, head->to) &&
                         exchange_put(turn, exchange, ITEM_TARGET, target)) &&
                       i < SIP_EXCHANGES;
         i++) {
        struct sip_exchange *other = &turn->endpoint->exchanges[i];
        if (other != exchange && other->id && (other->unwanted || !other->priority)) {
            sip_drop(turn, other);
        }
    }
}

struct sip_exchange *sip_request(const struct sip_turn *turn, const struct sip_head *head,
                                 const char *target, uint8_t link)
{
    const bool registers = strcmp(head->method, sip_method_names[SIP_REGISTER]) == 0;
    struct sip_exchange *exchange = exchange_open(turn, sip_hash(head->call_id), link);
    exchange->local_sequence = head->sequence;
    keep_request(turn, exchange, head, target);
    exchange_enter(turn, exchange, registers ? EXCHANGE_REGISTERING : EXCHANGE_CALLING);
    return exchange;
}

/* RFC 3261 17.1.1.3 and 13.2.2.4: only after a 2xx is it a transaction of its own. */
static void acknowledge(const struct sip_turn *turn, const struct sip_message *response,
                        uint8_t number, const struct sip_link *link, const char *invited)
{
    const bool success = response->status < SIP_STATUS_REDIRECTION;
    struct sip_text text;
    char branch[BRANCH_SIZE];
    format_branch(&response->head, number, success ? SIP_ACK : SIP_INVITE, branch);
    start_request(&text, SIP_ACK, success && response->contact[0] ? response->contact : invited,
                  &response->head, link->place, branch,
                  success ? response->route_set : link->route);
    turn->user->send(turn->context, number, sip_finish(&text, NULL, NULL), true);
}

static uint32_t dialog_id(const struct sip_head *head)
{
    return sip_hash(head->call_id) + sip_hash(head->to);
}

/* RFC 3261 12.1.2. A route set that is too long is left out: the first hop is always the same. */
static void establish(const struct sip_turn *turn, struct sip_exchange *exchange,
                      const struct sip_message *response, const char *invited)
{
    exchange->established = true;
    exchange->local_sequence = response->head.sequence;
    exchange_put(turn, exchange, ITEM_CALL_ID, response->head.call_id);
    exchange_put(turn, exchange, ITEM_LOCAL, response->head.from);
    exchange_put(turn, exchange, ITEM_REMOTE, response->head.to);
    exchange_put(turn, exchange, ITEM_TARGET, response->contact[0] ? response->contact : invited);
    exchange_put(turn, exchange, ITEM_ROUTE, response->route_set);
    endpoint_remember(turn->endpoint, dialog_id(&response->head), response->status);
    exchange_enter(turn, exchange, EXCHANGE_CONFIRMED);
}

static struct sip_notice on_provisional(const struct sip_turn *turn, struct sip_exchange *exchange)
{
    if (exchange->state == EXCHANGE_CALLING) {
        exchange_enter(turn, exchange, EXCHANGE_PROCEEDING);
    } else if (exchange->state == EXCHANGE_ABANDONED) {
        exchange_enter(turn, exchange, EXCHANGE_CANCELLING);
    }
    return (struct sip_notice){exchange->unwanted ? SIP_NOTHING : SIP_PROGRESS, *exchange};
}

/* `exchange` is NULL if the INVITE has had its final response, or has been forgotten. */
static struct sip_notice on_final(const struct sip_turn *turn, struct sip_exchange *exchange,
                                  const struct sip_message *response, uint8_t number,
                                  const struct sip_link *link)
{
    const struct sip_head *head = &response->head;
    char invited[SIP_VALUE_SIZE];
    sip_uri_of(head->to, invited, sizeof invited);
    if (exchange) {
        EXCHANGE_GET(turn, exchange, ITEM_TARGET, invited);
    }
    acknowledge(turn, response, number, link, invited);
    if (response->status >= SIP_STATUS_REDIRECTION) {
        return exchange ? exchange_close(turn, exchange, SIP_FAILED)
                        : (struct sip_notice){SIP_NOTHING};
    }
    if (!exchange && (exchange_of_dialog(turn, head->call_id, head->from, head->to) ||
                      endpoint_recall(turn->endpoint, dialog_id(head)))) {
        return (struct sip_notice){SIP_NOTHING};
    }
    /* RFC 3261 13.2.2.4: an answer that is late, or the second of a fork, is ended at once. */
    const bool wanted = exchange && !exchange->unwanted;
    exchange = exchange ? exchange : exchange_open(turn, dialog_id(head), number);
    exchange->unwanted = false;
    establish(turn, exchange, response, invited);
    if (!wanted) {
        sip_hang_up(turn, exchange);
    }
    return (struct sip_notice){wanted ? SIP_SUCCEEDED : SIP_NOTHING, *exchange};
}

static struct sip_exchange *find_sender(const struct sip_turn *turn,
                                        const struct sip_message *response)
{
    const struct sip_head *head = &response->head;
    struct sip_exchange *exchange =
        response->method == SIP_BYE ? exchange_of_dialog(turn, head->call_id, head->from, head->to)
                                    : sip_find(turn->endpoint, sip_hash(head->call_id));
    if (!exchange || exchange->local_sequence != head->sequence) {
        return NULL;
    }
    const bool inviting = exchange->state >= EXCHANGE_CALLING && exchange->state < EXCHANGE_OFFERED;
    return (response->method == SIP_INVITE ? inviting : method_of(exchange) == response->method)
               ? exchange
               : NULL;
}

/* RFC 3261 17.1.3 and 8.1.3.3: the branch and the method match, and the only Via is this side's. */
static bool is_own(const struct sip_turn *turn, const struct sip_message *response, uint8_t *number,
                   struct sip_link *link)
{
    char branch[BRANCH_SIZE];
    *number = (uint8_t)(response->branch[strlen("z9hG4bK")] - '0');
    format_branch(&response->head, *number, response->method, branch);
    return response->method != SIP_OTHER && strcmp(branch, response->branch) == 0 &&
           !strchr(response->head.vias, ',') && turn->user->link(turn->context, *number, link);
}

struct sip_notice client_receive(const struct sip_turn *turn, const struct sip_message *response)
{
    const struct sip_notice nothing = {SIP_NOTHING};
    struct sip_link link;
    uint8_t number = 0;
    if (!is_own(turn, response, &number, &link)) {
        return nothing;
    }
    struct sip_exchange *exchange = find_sender(turn, response);
    const bool final = response->status >= SIP_STATUS_OK;
    if (response->method == SIP_INVITE && final) {
        return on_final(turn, exchange, response, number, &link);
    }
    if (!exchange) {
        return nothing;
    }
    if (!final) {
        return response->method == SIP_INVITE ? on_provisional(turn, exchange) : nothing;
    }
    if (response->method == SIP_CANCEL) {
        exchange_enter(turn, exchange, EXCHANGE_CANCELLED);
        return nothing;
    }
    return exchange_close(turn, exchange,
                          response->status < SIP_STATUS_REDIRECTION ? SIP_SUCCEEDED : SIP_FAILED);
}
