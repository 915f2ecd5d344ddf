/* What the parts of the handset's call layer share. Private to nas/call. */
#ifndef NAS_CALL_HANDSET_TURN_H
#define NAS_CALL_HANDSET_TURN_H

#include "nas/call/call_signal.h"
#include "nas/call/handset.h"

#define ANONYMOUS_URI "sip:anonymous@anonymous.invalid"

enum {
    ASKED_REGISTRATION_S = 600000, /* TS 24.229 5.1.1.2.1 */
    /*
     * In the store, one for each binding: its identity, its service route, the P-CSCF in its Path,
     * and the credentials of the REGISTER under way.
     */
    GROUP_BINDING = SIP_EXCHANGES
};

struct handset_turn {
    struct handset *handset;
    const struct ue_settings *ue_settings;
    const struct call_settings *settings;
    uint64_t now;
    struct outbox *out;
    struct ue_status nas; /* as of the last event that NAS handled */
    struct sip_turn sip;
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

/* Fills `res` on AKA_OK and `auts` on AKA_SYNCH_FAILURE. `ims` picks the ISIM, if there is one. */
enum aka_result handset_answer_challenge(struct handset_turn *turn, bool ims, const uint8_t *rand,
                                         const uint8_t *autn, uint8_t res[EAP_RES_SIZE],
                                         uint8_t auts[AUTS_SIZE]);

/* call_control.c: the call as the user sees it. The reasons are static. */
void call_fire(struct handset_turn *turn, enum call_trigger trigger);
void call_dial(struct handset_turn *turn, const struct order *order);
void call_answered(struct handset_turn *turn, const char *psap, const char *remark);
void call_take_incoming(struct handset_turn *turn, enum domain domain, uint32_t dialog);
void call_end(struct handset_turn *turn, const char *reason);

/* attempt.c: one try in one domain */
void attempt_next(struct handset_turn *turn);
void attempt_failed(struct handset_turn *turn, const char *reason);
void attempt_allow_repeat(struct handset_turn *turn, bool worth_it);
void attempt_abandon(struct handset_turn *turn);
/* In CALL-CS-SETUP: sends the set-up, if CS fallback held it back and has ended. */
void attempt_follow_cs_fallback(struct handset_turn *turn);
void attempt_release_nas(struct handset_turn *turn);
void attempt_wait_for_answer(struct handset_turn *turn);
void attempt_on_slow_access(struct handset_turn *turn);

/* cs_call.c */

/* The serving cell if it has a CS domain, else another that is heard, or NULL. */
const struct cell_info *cs_cell(const struct handset_turn *turn);
void cs_set_up(struct handset_turn *turn, bool limited_service);
void cs_disconnect(struct handset_turn *turn);
void cs_on_event(struct handset_turn *turn, uint32_t cell, const struct call_event *event);

/* handset_location.c */
void location_on_lpp(struct handset_turn *turn, struct bytes lpp, struct bytes routing);
void location_on_supl(struct handset_turn *turn, const struct signal *signal);

/* tunnel.c */
void tunnel_open(struct handset_turn *turn);
void tunnel_close(struct handset_turn *turn, uint32_t address);
void tunnel_on_event(struct handset_turn *turn, const struct call_event *event);

/* ims.c: the call over a binding */
void ims_begin(struct handset_turn *turn, struct ims_binding binding);
void ims_on_message(struct handset_turn *turn, struct bytes text, bool wlan);
void ims_on_timer(struct handset_turn *turn, struct timer_id timer);
void ims_unbind(struct handset_turn *turn, enum session_kind kind);
void ims_release(struct handset_turn *turn, enum session_kind kind);

/* `failure` is NULL if the registration has succeeded. */
void ims_after_registration(struct handset_turn *turn, enum session_kind kind, const char *failure);

/* ims_registration.c */
void registration_start(struct handset_turn *turn, enum session_kind kind);
void registration_stop(struct handset_turn *turn, enum session_kind kind);
void registration_end(struct handset_turn *turn, const char *reason);
void registration_forget(struct handset_turn *turn, enum session_kind kind);
void registration_refresh_if_due(struct handset_turn *turn);
void registration_on_expiry(struct handset_turn *turn);
void registration_on_notice(struct handset_turn *turn, const struct sip_notice *notice,
                            const struct sip_message *response);

/* user_agent.c: what the requests say */
extern const struct sip_user agent_user;

/* Both are SIP URIs, made from the IMSI. */
struct ims_names {
    char domain[SIP_WORD_SIZE];
    char identity[2 * SIP_WORD_SIZE];
};

struct ims_names agent_names(const struct handset_turn *turn);
struct sip_digest;
void agent_name_user(const struct handset_turn *turn, struct sip_digest *digest);
void agent_pcscf(const struct handset_turn *turn, enum session_kind kind,
                 char place[SIP_WORD_SIZE]);
bool agent_link(void *context, uint8_t number, struct sip_link *link);
void agent_register(struct handset_turn *turn, enum session_kind kind);
void agent_stop_registering(struct handset_turn *turn, enum session_kind kind);
void agent_invite(struct handset_turn *turn, enum session_kind kind, bool anonymous);

#endif
