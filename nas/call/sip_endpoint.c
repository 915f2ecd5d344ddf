/* The exchanges of an endpoint, and the timers of their transactions (RFC 3261 17). */
#include <string.h>

#include "nas/call/sip_transaction.h"

enum {
    T2_MS = 4 * SECOND,
    DOUBLINGS_MAX = 16
};

/* clang-format off */
static const struct state_row {
    void (*send)(const struct sip_turn *turn, const struct sip_exchange *exchange);
    bool guarded; /* by timer B, F or H */
    bool busy;
    uint8_t worth; /* when room is needed */
} states[] = {
    [EXCHANGE_FREE]        = {NULL,        false, false, 0},
    [EXCHANGE_REGISTERING] = {client_send, true,  true,  3},
    [EXCHANGE_CALLING]     = {client_send, true,  true,  3},
    [EXCHANGE_PROCEEDING]  = {NULL,        false, false, 3},
    [EXCHANGE_ABANDONED]   = {NULL,        true,  false, 1},
    [EXCHANGE_CANCELLING]  = {client_send, true,  true,  2},
    [EXCHANGE_CANCELLED]   = {NULL,        true,  false, 1},
    [EXCHANGE_OFFERED]     = {NULL,        false, false, 3},
    [EXCHANGE_ACCEPTED]    = {server_send, true,  false, 3},
    [EXCHANGE_REFUSED]     = {server_send, true,  false, 1},
    [EXCHANGE_CONFIRMED]   = {NULL,        false, false, 3},
    [EXCHANGE_CLOSING]     = {client_send, true,  true,  2},
};
/* clang-format on */

/* An exchange runs two timers. No other is run for more than the answering point's two lines. */
_Static_assert(2 * SIP_EXCHANGES + 2 * (TIMER_COUNT - TIMER_CALL_ACCESS) <= TIMER_SET_SIZE,
               "all timers above NAS can run at once");

static struct timer_id timer_of(const struct sip_turn *turn, const struct sip_exchange *exchange,
                                enum timer timer)
{
    return (struct timer_id){timer, (uint8_t)(sip_group(turn->endpoint, exchange) + 1)};
}

/* Timers A, E and G: only that of an INVITE doubles past T2. */
static void transmit(const struct sip_turn *turn, struct sip_exchange *exchange)
{
    const uint64_t first = timer_duration(turn->durations, TIMER_SIP_RETRANSMIT, turn->system);
    const uint64_t doubled = first << exchange->repeats;
    const uint64_t most =
        exchange->state == EXCHANGE_CALLING ? UINT32_MAX : (first > T2_MS ? first : T2_MS);
    states[exchange->state].send(turn, exchange);
    timer_start_id(turn->timers, timer_of(turn, exchange, TIMER_SIP_RETRANSMIT), turn->system,
                   (uint32_t)(doubled < most ? doubled : most), turn->now, turn->out);
    if (doubled < most && exchange->repeats < DOUBLINGS_MAX) {
        exchange->repeats++;
    }
}

void exchange_enter(const struct sip_turn *turn, struct sip_exchange *exchange,
                    enum exchange_state state)
{
    const struct timer_id guard = timer_of(turn, exchange, TIMER_SIP_TRANSACTION);
    exchange->state = (uint8_t)state;
    exchange->repeats = 0;
    timer_stop_id(turn->timers, timer_of(turn, exchange, TIMER_SIP_RETRANSMIT), turn->out);
    if (states[state].guarded) {
        timer_start_id(turn->timers, guard, turn->system,
                       timer_duration(turn->durations, TIMER_SIP_TRANSACTION, turn->system),
                       turn->now, turn->out);
    } else {
        timer_stop_id(turn->timers, guard, turn->out);
    }
    if (states[state].send) {
        transmit(turn, exchange);
    }
}

void sip_drop(const struct sip_turn *turn, struct sip_exchange *exchange)
{
    if (exchange->received) {
        endpoint_remember(turn->endpoint, exchange->received, exchange->status);
    }
    for (size_t i = 0; i < SIP_EXCHANGES; i++) {
        if (turn->endpoint->exchanges[i].age > exchange->age) {
            turn->endpoint->exchanges[i].age--;
        }
    }
    exchange_enter(turn, exchange, EXCHANGE_FREE);
    sip_store_clear(&turn->endpoint->store, sip_group(turn->endpoint, exchange));
    *exchange = (struct sip_exchange){0};
}

struct sip_notice exchange_close(const struct sip_turn *turn, struct sip_exchange *exchange,
                                 enum sip_news news)
{
    const struct sip_notice notice = {exchange->unwanted ? SIP_NOTHING : news, *exchange};
    sip_drop(turn, exchange);
    return notice;
}

static unsigned worth(const struct sip_exchange *exchange)
{
    return states[exchange->state].worth + (exchange->priority && !exchange->unwanted ? 1U : 0U);
}

struct sip_exchange *exchange_open(const struct sip_turn *turn, uint32_t id, uint8_t link)
{
    struct sip_exchange *all = turn->endpoint->exchanges;
    struct sip_exchange *least = all;
    for (struct sip_exchange *other = all; other < all + SIP_EXCHANGES; other++) {
        if (worth(other) < worth(least) ||
            (worth(other) == worth(least) && other->age > least->age)) {
            least = other;
        }
    }
    if (least->id) {
        sip_drop(turn, least);
    }
    for (struct sip_exchange *other = all; other < all + SIP_EXCHANGES; other++) {
        if (other->id) {
            other->age++;
        }
    }
    *least = (struct sip_exchange){.id = id ? id : 1, .link = link};
    return least;
}

struct sip_exchange *sip_find(struct sip_endpoint *endpoint, uint32_t id)
{
    for (size_t i = 0; id && i < SIP_EXCHANGES; i++) {
        if (endpoint->exchanges[i].id == id) {
            return &endpoint->exchanges[i];
        }
    }
    return NULL;
}

bool sip_busy(const struct sip_endpoint *endpoint)
{
    for (size_t i = 0; i < SIP_EXCHANGES; i++) {
        if (states[endpoint->exchanges[i].state].busy) {
            return true;
        }
    }
    return false;
}

bool exchange_put(const struct sip_turn *turn, const struct sip_exchange *exchange,
                  enum sip_item item, const char *text)
{
    return sip_store_put(&turn->endpoint->store, sip_group(turn->endpoint, exchange), item, text);
}

static bool has_tag_of(const struct sip_turn *turn, const struct sip_exchange *exchange,
                       enum sip_item item, const char *value)
{
    char stored[SIP_VALUE_SIZE];
    char own[SIP_VALUE_SIZE];
    char other[SIP_VALUE_SIZE];
    sip_tag_of(EXCHANGE_GET(turn, exchange, item, stored), own);
    sip_tag_of(value, other);
    return strcmp(own, other) == 0;
}

struct sip_exchange *exchange_of_dialog(const struct sip_turn *turn, const char *call_id,
                                        const char *local, const char *remote)
{
    struct sip_exchange *all = turn->endpoint->exchanges;
    for (struct sip_exchange *exchange = all; exchange < all + SIP_EXCHANGES; exchange++) {
        char stored[SIP_VALUE_SIZE];
        if (exchange->state >= EXCHANGE_OFFERED &&
            strcmp(EXCHANGE_GET(turn, exchange, ITEM_CALL_ID, stored), call_id) == 0 &&
            (!local || has_tag_of(turn, exchange, ITEM_LOCAL, local)) &&
            has_tag_of(turn, exchange, ITEM_REMOTE, remote)) {
            return exchange;
        }
    }
    return NULL;
}

void endpoint_remember(struct sip_endpoint *endpoint, uint32_t id, unsigned status)
{
    if (endpoint_recall(endpoint, id)) {
        return;
    }
    for (size_t i = SIP_MEMORIES - 1; i > 0; i--) {
        endpoint->past[i] = endpoint->past[i - 1];
        endpoint->past_status[i] = endpoint->past_status[i - 1];
    }
    endpoint->past[0] = id;
    endpoint->past_status[0] = (uint16_t)(status < SIP_STATUS_OK ? SIP_STATUS_TERMINATED : status);
}

unsigned endpoint_recall(const struct sip_endpoint *endpoint, uint32_t id)
{
    for (size_t i = 0; i < SIP_MEMORIES; i++) {
        if (endpoint->past[i] == id) {
            return endpoint->past_status[i];
        }
    }
    return 0;
}

void sip_hang_up(const struct sip_turn *turn, struct sip_exchange *exchange)
{
    if (!exchange || exchange->unwanted) {
        return;
    }
    exchange->unwanted = true;
    switch (exchange->state) {
    case EXCHANGE_REGISTERING:
        sip_drop(turn, exchange);
        break;
    case EXCHANGE_CALLING:
        exchange_enter(turn, exchange, EXCHANGE_ABANDONED);
        break;
    case EXCHANGE_PROCEEDING:
        exchange_enter(turn, exchange, EXCHANGE_CANCELLING);
        break;
    case EXCHANGE_OFFERED:
        sip_respond(turn, exchange, SIP_STATUS_UNAVAILABLE, "");
        break;
    case EXCHANGE_CONFIRMED:
        exchange->local_sequence++;
        exchange_enter(turn, exchange, EXCHANGE_CLOSING);
        break;
    default:
        /* RFC 3261 15: the BYE waits for the ACK. */
        break;
    }
}

struct sip_notice sip_expire(const struct sip_turn *turn, struct timer_id timer)
{
    struct sip_exchange *exchange = &turn->endpoint->exchanges[timer.session - 1];
    if (timer.timer == TIMER_SIP_RETRANSMIT) {
        transmit(turn, exchange);
        return (struct sip_notice){SIP_NOTHING};
    }
    if (exchange->state < EXCHANGE_OFFERED || !exchange->established ||
        exchange->state == EXCHANGE_CLOSING) {
        return exchange_close(turn, exchange,
                              exchange->state < EXCHANGE_OFFERED ? SIP_TIMED_OUT : SIP_NOTHING);
    }
    /* RFC 3261 13.3.1.4: with no ACK the dialog stands, and is ended. */
    const struct sip_notice notice = {exchange->unwanted ? SIP_NOTHING : SIP_ENDED, *exchange};
    exchange->unwanted = true;
    exchange->local_sequence++;
    exchange_enter(turn, exchange, EXCHANGE_CLOSING);
    return notice;
}

struct sip_notice sip_receive(const struct sip_turn *turn, const struct sip_message *message,
                              uint8_t link)
{
    if (message->status) {
        return client_receive(turn, message);
    }
    return message->head.vias[0] ? server_receive(turn, message, link)
                                 : (struct sip_notice){SIP_NOTHING};
}
