/* One signal as the monitors see it, and what their files share. Private to core/monitor. */
#ifndef CORE_MONITOR_OBSERVATION_H
#define CORE_MONITOR_OBSERVATION_H

#include "core/monitor/monitor.h"
#include "nas/system/clause.h"

struct observation {
    const struct watch *watch;
    const struct signal *signal;
    const struct cell *cell; /* NULL in a capture */
    enum system system;
    enum direction direction;
    const struct mobility_content *mobility; /* of a NAS message alone, as is the next */
    const struct session_content *session;
    enum fact protection; /* it has a security header */
    bool forged;
    bool flawed;      /* only its kind is sure */
    enum finding gap; /* as in struct network_view */
};

/* Where a message could not be read, that is given as the reason for not knowing the start. */
void observation_count(const struct observation *seen, enum monitor_rule rule,
                       enum finding finding);

/* Holds it against the sender. */
void observation_violates(const struct observation *seen, enum monitor_rule rule,
                          const char *clause, const char *format, ...) PRINTF_LIKE(4);

/* The standard's name of the mobility message, or else of the session message. */
const char *observation_name(const struct observation *seen);

/* Whether the signals inside the core are on show. */
bool observation_shows_core(const struct observation *seen);

/* Whether the message asks for anything to do with an emergency. */
bool observation_mentions_emergency(const struct observation *seen);

/* Whether it is the request of an attach, an update or a service request. */
bool observation_is_request(const struct observation *seen);

/* Whether it rejects a session, or is the request that an AMF sends back. */
bool observation_refuses_session(const struct observation *seen);

/* Whether its session message is about the session that has these numbers. */
bool observation_names(const struct observation *seen, uint8_t id, uint8_t transaction);

/* Whether the message, sent either way, may have ended every session. */
bool observation_ends_all(const struct observation *seen);

/* Whether the message, sent either way, may have ended that session. */
bool observation_may_end(const struct observation *seen, const struct session_seen *session);

struct session_seen observation_session(const struct observation *seen);

/* admission.c */
void judge_accept(const struct network_view *view, const struct observation *seen);
void judge_reject(const struct network_view *view, const struct observation *seen);
void judge_location_update(const struct network_view *view, const struct observation *seen);

/* emergency_service.c */
void service_on_downlink(struct network_view *view, const struct observation *seen);
void service_on_session_answer(const struct network_view *view, const struct observation *seen);
bool service_follows_order(const struct network_view *view, const struct observation *seen);

/* granted_sessions.c */
void granted_add(struct network_view *view, const struct observation *seen,
                 struct session_seen granted);
bool granted_has(struct network_view *view, const struct observation *seen);
void granted_doubt(struct network_view *view, uint16_t status);
void granted_on_deletion(struct network_view *view, uint8_t id);
void granted_on_message(struct network_view *view, const struct observation *seen);

/* proof.c */
void proof_on_vector(struct proof_view *view, const struct aka_vector *vector);
void proof_on_own_response(struct proof_view *view, const struct observation *seen);
void proof_on_message(struct proof_view *view, const struct observation *seen);
void proof_lose_track(struct proof_view *view);

/* network_procedures.c */
void network_on_signal(struct network_view *view, const struct observation *seen, bool sent);
void network_on_message(struct network_view *view, const struct observation *seen);
void network_lose_track(struct network_view *view);

/* network_sessions.c */
void network_on_session_message(struct network_view *view, const struct observation *seen);

/* ue_conduct.c */
void ue_view_on_signal(struct ue_view *view, const struct observation *seen);
void ue_view_on_message(struct ue_view *view, const struct observation *seen);
void ue_view_lose_track(struct ue_view *view, const struct observation *seen);

#endif
