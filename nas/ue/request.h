/* What the UE puts in the request of an attach, an update, a service request or a detach. */
#ifndef NAS_UE_REQUEST_H
#define NAS_UE_REQUEST_H

#include "nas/ue/turn.h"

/* The request of the procedure under way, whole. Its slices are kept in the outbox. */
void ue_compose_request(struct ue_turn *turn, struct nas_content *content);

/* The same as plain octets, kept in the outbox. */
struct bytes ue_request_octets(struct ue_turn *turn);

/* Sends it. In 5GS, only the cleartext IEs of an initial message are sent in the clear. */
void ue_send_request(struct ue_turn *turn);

struct ue_session *ue_session_in_attach(struct ue *ue);

#endif
