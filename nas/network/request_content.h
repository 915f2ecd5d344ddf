/* What a request asks for, as it came at first or again inside a container. */
#ifndef NAS_NETWORK_REQUEST_CONTENT_H
#define NAS_NETWORK_REQUEST_CONTENT_H

#include "nas/network/turn.h"
#include "nas/system/exchange.h"

/*
 * Reads an opened PDU. Of a verified initial message of 5GS it reads the message in the container,
 * which then becomes `opened->plain` (TS 24.501 4.4.6). `earlier` is as in nas_read_again.
 */
enum read_result node_read_request(enum system system, const struct security_context *security,
                                   struct opened_pdu *opened, const struct nas_reading *earlier,
                                   struct nas_content *content);

/* Notes the request's type and wishes in `turn->request`. */
void node_take_request(struct node_turn *turn, const struct mobility_content *mobility);

/* Notes what a protected copy of the request under way has and the first one may have lacked. */
void node_complete_request(struct node_turn *turn, struct bytes plain);

/* The request in SECURITY MODE COMPLETE (TS 24.301 5.4.3.4, TS 24.501 5.4.2.4). */
void node_take_replayed(struct node_turn *turn, struct bytes plain);

#endif
