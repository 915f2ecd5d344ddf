/* What the client and the server of a SIP endpoint share. Private to nas/call/sip_*.c. */
#ifndef NAS_CALL_SIP_TRANSACTION_H
#define NAS_CALL_SIP_TRANSACTION_H

#include "nas/call/sip_endpoint.h"

#define ALLOWED_METHODS "INVITE, ACK, CANCEL, BYE, OPTIONS"

/* sip_endpoint.c */

/* When all are in use, the one that matters least makes room. */
struct sip_exchange *exchange_open(const struct sip_turn *turn, uint32_t id, uint8_t link);

/* Stops its timers. If the state has a message, sends it and repeats it until the next state. */
void exchange_enter(const struct sip_turn *turn, struct sip_exchange *exchange,
                    enum exchange_state state);

/* Drops it, and returns the news of that. */
struct sip_notice exchange_close(const struct sip_turn *turn, struct sip_exchange *exchange,
                                 enum sip_news news);

bool exchange_put(const struct sip_turn *turn, const struct sip_exchange *exchange,
                  enum sip_item item, const char *text);
#define EXCHANGE_GET(turn, exchange, item, array)                                                  \
    SIP_STORED(&(turn)->endpoint->store, sip_group((turn)->endpoint, exchange), item, array)

/* The dialog with that Call-ID and these tags, or NULL. A NULL `local` stands for any. */
struct sip_exchange *exchange_of_dialog(const struct sip_turn *turn, const char *call_id,
                                        const char *local, const char *remote);

void endpoint_remember(struct sip_endpoint *endpoint, uint32_t id, unsigned status);

/* The status that ended it, or 0. */
unsigned endpoint_recall(const struct sip_endpoint *endpoint, uint32_t id);

/* sip_client.c */
void client_send(const struct sip_turn *turn, const struct sip_exchange *exchange);
struct sip_notice client_receive(const struct sip_turn *turn, const struct sip_message *response);

/* sip_server.c */
void server_send(const struct sip_turn *turn, const struct sip_exchange *exchange);
struct sip_notice server_receive(const struct sip_turn *turn, const struct sip_message *request,
                                 uint8_t link);

#endif
