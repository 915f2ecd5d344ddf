/* Whether a request for a session is served, with which IP versions, and in place of what. */
#ifndef NAS_NETWORK_SESSION_POLICY_H
#define NAS_NETWORK_SESSION_POLICY_H

#include "nas/network/turn.h"

struct session_verdict {
    bool refused;
    bool handed_back; /* by the AMF, and `cause` is then its own */
    uint8_t cause;    /* without a refusal, it says why `pdn_type` is less than what was asked */
    enum pdn_type pdn_type;
    struct network_session *replaced; /* the one that the UE asks for anew, or moves; or NULL */
};

struct session_verdict node_judge_session(struct node_turn *turn,
                                          const struct session_request *request);

/* Records the decision. */
struct session_verdict node_refuse_session(struct node_turn *turn, uint8_t cause,
                                           const char *reason, const char *clause);

/* The session that the UE has already for what it asks, or NULL. */
struct network_session *node_same_session(struct node_turn *turn,
                                          const struct session_request *request);

/* The one that the session gets. */
const char *node_session_apn(const struct node_turn *turn, const struct session_request *request);

#endif
