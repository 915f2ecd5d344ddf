/* The UE's PDP contexts, PDN connections and PDU sessions: asking for them and ending them. */
#ifndef NAS_UE_SESSION_H
#define NAS_UE_SESSION_H

#include "nas/ue/turn.h"

enum {
    ALL_SESSIONS = BIT(SESSION_ORDINARY) | BIT(SESSION_EMERGENCY)
};

void ue_fire_session(struct ue_turn *turn, struct ue_session *session,
                     enum session_trigger trigger);
void ue_stop_session_timer(struct ue_turn *turn, const struct ue_session *session,
                           enum timer timer);
uint8_t ue_session_transaction(const struct ue *ue, const struct ue_session *session);

/* The session, or the last request for one, with this APN. NULL if there is none. */
const struct ue_session *ue_find_session(const struct ue *ue, enum session_kind kind,
                                         const char *apn);

/*
 * The session with this APN that has or will have `type`, which may be PDN_UNSTATED. Else a place
 * that is not in use is made ready for it. NULL if all are.
 */
struct ue_session *ue_place_session(struct ue *ue, enum session_kind kind, const char *apn,
                                    enum pdn_type type);

/* The one that a normal EPS attach asks for. It takes another's place if it must. */
struct ue_session *ue_default_session(struct ue *ue);

/* Whether it was asked for with this APN, or was given it. */
bool ue_session_has_apn(const struct ue_session *session, const char *apn);

/* Those that exist or are being set up. */
unsigned ue_session_count(const struct ue *ue);

enum pdn_type ue_asked_type(const struct ue_turn *turn, const struct ue_session *session);

/* Tells the upper layers, if their request is pending. */
void ue_fail_request(struct ue_turn *turn, struct ue_session *session, const char *reason);
void ue_fail_requests(struct ue_turn *turn, enum session_kind kind, const char *reason);

/* Gives it an identity and a transaction, for a request that is about to be sent. */
void ue_prepare_session(struct ue_turn *turn, struct ue_session *session);

void ue_compose_session_request(const struct ue_turn *turn, const struct ue_session *session,
                                struct session_content *request);

/* The same inside an attach, which has no security yet for an APN (TS 24.301 6.5.1.2). */
void ue_compose_attach_session(const struct ue_turn *turn, const struct ue_session *session,
                               struct session_content *request);

void ue_request_session(struct ue_turn *turn, struct ue_session *session);
void ue_request_release(struct ue_turn *turn, struct ue_session *session);

/* Releases it locally, with no signalling. A pending request stays pending. */
void ue_drop_session(struct ue_turn *turn, struct ue_session *session, const char *reason);

/* `kinds` holds BIT(enum session_kind). */
void ue_drop_sessions(struct ue_turn *turn, uint32_t kinds, const char *reason);

/* Marks for release those that have reached the state `from`. */
void ue_close_ordinary_sessions(struct ue *ue, enum session_state from);

/* An ordinary request fails. An emergency request stays pending, for an emergency attach. */
void ue_fail_setup(struct ue_turn *turn, struct ue_session *session, const char *reason);

/*
 * The connection has ended or moved, so requests that await an answer are made again. After a
 * release by the network (`released`), one that was delivered waits for its timer instead.
 */
void ue_interrupt_sessions(struct ue_turn *turn, bool released);

void ue_on_session_timer(struct ue_turn *turn, struct timer_id expired);

/* The UE is about to work in another system, where its sessions have other identities. */
void ue_carry_sessions(struct ue_turn *turn, enum system to);

/* The value of the PDP context, EPS bearer context or PDU session status IE. */
uint16_t ue_session_status(const struct ue *ue);

/* Releases locally each session that the network's status IE does not list. */
void ue_match_session_status(struct ue_turn *turn, const struct mobility_content *accept);

#endif
