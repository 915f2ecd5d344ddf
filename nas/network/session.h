/* A context's sessions: finding one, its record, and its end. */
#ifndef NAS_NETWORK_SESSION_H
#define NAS_NETWORK_SESSION_H

#include "nas/network/turn.h"

enum {
    VOICE_TIMER = 0x80 /* beside the session's identity, in a struct timer_id */
};

/* These return NULL if there is none. A session that is being set up or released counts. */
struct network_session *node_emergency_session(struct context *context);
struct network_session *node_session_with_id(struct context *context, uint8_t id);

/* A bit for each established session. */
uint16_t node_session_status(const struct context *context);

/* The same as the status IE has it, which in EPS lists the dedicated bearers too. */
uint16_t node_status_ie(const struct node_turn *turn);

/* The lowest EPS bearer identity from `first` that nothing has, or is mapped to. */
uint8_t node_free_bearer_id(const struct context *context, uint8_t first);

/* Takes over a session from another node. */
void node_adopt_session(struct node_turn *turn, struct network_session *session,
                        const struct session_data *data);

void node_fire_session(struct node_turn *turn, struct network_session *session,
                       enum session_trigger trigger);
void node_start_session_timer(struct node_turn *turn, const struct network_session *session,
                              enum timer timer);
void node_stop_session_timer(struct node_turn *turn, const struct network_session *session,
                             enum timer timer);

/* The timer that awaits the UE's answer about the voice bearer, for the change under way. */
struct timer_id node_voice_timer(const struct node_turn *turn,
                                 const struct network_session *session);
void node_end_voice_change(struct node_turn *turn, struct network_session *session);

void node_record_session(struct node_turn *turn, const struct network_session *session,
                         uint64_t closed_ms);

/* Returns the reference that an answer will bear. */
uint64_t node_tell_gateway(struct node_turn *turn, enum signal_kind signal,
                           const struct network_session *session);

/* Empties its place and stops its timers, with no word to anyone. */
void node_forget_session(struct node_turn *turn, struct network_session *session);

/* These end sessions with no word to the UE. `session` may be NULL or inactive. */
void node_close_session(struct node_turn *turn, struct network_session *session);
void node_close_sessions(struct node_turn *turn);

/* The UE has registered elsewhere, and may take its emergency session there (TS 23.502 4.11.2). */
void node_let_sessions_move(struct node_turn *turn);

/* Closes those that await an answer, which will not come on this connection. */
void node_interrupt_sessions(struct node_turn *turn);

/* Closes those that the request says the UE no longer has, once it is known to be the UE's. */
void node_match_session_status(struct node_turn *turn);

#endif
