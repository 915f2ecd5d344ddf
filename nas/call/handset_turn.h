/* What the parts of the handset's call layer share. Private to nas/call. */
#ifndef NAS_CALL_HANDSET_TURN_H
#define NAS_CALL_HANDSET_TURN_H

#include "nas/call/call_signal.h"
#include "nas/call/handset.h"
#include "nas/call/sip.h"

struct handset_turn {
    struct handset *handset;
    const struct ue_settings *ue_settings;
    const struct call_settings *settings;
    uint64_t now;
    struct outbox *out;
    struct ue_status nas; /* as of the last event that NAS handled */
    struct timer_set timers;
};

/* An ordinary call that a 380 has made an emergency changes sessions. */
static inline enum session_kind call_session_kind(const struct call *call)
{
    return call->emergency ? SESSION_EMERGENCY : SESSION_ORDINARY;
}

/* handset.c */
void handset_tell_nas(struct handset_turn *turn, const struct event *event);
void handset_order_nas(struct handset_turn *turn, enum order_kind kind);
struct plmn handset_home(const struct handset_turn *turn);
void handset_start_timer(struct handset_turn *turn, enum timer timer, uint32_t duration_ms);
uint32_t handset_timer_default(const struct handset_turn *turn, enum timer timer);

/* call_control.c: the call as the user sees it. The reasons are static. */
void call_fire(struct handset_turn *turn, enum call_trigger trigger);
void call_dial(struct handset_turn *turn, const struct order *order);
void call_answered(struct handset_turn *turn, const char *psap, const char *remark);
void call_end(struct handset_turn *turn, const char *reason);

/* attempt.c: one try in one domain */
void attempt_next(struct handset_turn *turn);
void attempt_failed(struct handset_turn *turn, const char *reason);
void attempt_allow_repeat(struct handset_turn *turn, bool worth_it);
void attempt_abandon(struct handset_turn *turn);
void attempt_release_nas(struct handset_turn *turn);
void attempt_on_cs_event(struct handset_turn *turn, const struct call_event *event);

/* tunnel.c */
void tunnel_open(struct handset_turn *turn);
void tunnel_close(struct handset_turn *turn, uint32_t address);
void tunnel_on_event(struct handset_turn *turn, const struct call_event *event);

/* ims.c: registration and the INVITE */
void ims_begin(struct handset_turn *turn, struct ims_binding binding);
void ims_on_message(struct handset_turn *turn, struct bytes text);
void ims_on_timer(struct handset_turn *turn, enum timer timer);
void ims_refresh_if_due(struct handset_turn *turn);
void ims_unbind(struct handset_turn *turn, enum session_kind kind);
void ims_release(struct handset_turn *turn, enum session_kind kind);

/* user_agent.c: the requests, and their client transaction */
void agent_request(struct handset_turn *turn, enum sip_method method, enum session_kind kind);
void agent_retransmit(struct handset_turn *turn);
void agent_stop(struct handset_turn *turn);
bool agent_awaits(const struct handset_turn *turn, const struct sip_message *response);
bool agent_in_dialog(const struct handset_turn *turn, const struct sip_message *response);

/* ACK for a final response to an INVITE, or BYE for an answer that is no longer wanted. */
void agent_follow_up(struct handset_turn *turn, enum sip_method method,
                     const struct sip_message *response);

#endif
