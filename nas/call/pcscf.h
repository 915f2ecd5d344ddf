/* What the parts of the P-CSCF share. Private to nas/call. */
#ifndef NAS_CALL_PCSCF_H
#define NAS_CALL_PCSCF_H

#include "nas/call/network_turn.h"

/* The number of a link is a set of these. */
enum {
    LINK_EMERGENCY = 1,
    LINK_WLAN = 2
};

/* Groups in the store */
enum {
    GROUP_REGISTRATION = SIP_EXCHANGES, /* one for each kind */
    GROUP_CHALLENGE = GROUP_REGISTRATION + SESSION_KINDS
};

/* What a refusal says beyond its status. It is an exchange's `note`. */
enum refusal {
    REFUSAL_PLAIN,
    REFUSAL_EMERGENCY,
    REFUSAL_ROAMER,
    REFUSAL_CS_MEDIA,
    REFUSAL_NO_REGISTRATION
};

struct pcscf_turn {
    const struct network_turn *net;
    struct pcscf *pcscf;
    struct sip_turn sip;
};

/* pcscf.c */

/* Its address is 0 if the UE has no such session or tunnel. */
struct ip_session pcscf_session(const struct pcscf_turn *turn, uint8_t link);

/* Its own address on that link, as the host of a URI. */
void pcscf_host(const struct pcscf_turn *turn, uint8_t link, char host[IP_HOST_SIZE]);

/* Empty unless the access network has authenticated the UE. */
const struct digits *pcscf_imsi(const struct pcscf_turn *turn, uint8_t link);

/* TS 24.229 5.2.10.5 and 7.6. `asserted` is the sender's URI, or NULL for the P-CSCF's own. */
struct bytes pcscf_finish_refusal(const struct pcscf_turn *turn, uint8_t link, enum refusal refusal,
                                  const char *asserted, struct sip_text *text);

/* pcscf_routing.c */
void pcscf_route(const struct pcscf_turn *turn, struct sip_exchange *exchange,
                 const struct sip_message *invite);

/* pcscf_call.c: between a dialog and the answering point */
void pcscf_connect(const struct pcscf_turn *turn, struct sip_exchange *exchange, uint32_t cell,
                   const char *urn, const char *position);
void pcscf_accept(const struct pcscf_turn *turn, struct sip_exchange *exchange,
                  const char *contact);
void pcscf_on_notice(const struct pcscf_turn *turn, const struct sip_notice *notice,
                     const struct sip_message *message);
void pcscf_on_psap_event(const struct pcscf_turn *turn, const struct call_event *event);
void pcscf_on_call_timer(const struct pcscf_turn *turn, enum timer timer);

/* Tells the answering point in a call where the UE is. The position may be unknown. */
void pcscf_report_location(const struct pcscf_turn *turn, uint32_t cell, struct position position);

/* registrar.c */
void registrar_on_request(const struct pcscf_turn *turn, const struct sip_message *request,
                          uint8_t link);
void registrar_on_vector(const struct pcscf_turn *turn, const struct signal *signal);

/* NULL unless it is valid now, and its session or tunnel is still there. */
const struct ims_registration *registrar_find(const struct pcscf_turn *turn,
                                              enum session_kind kind);

/* The call that the UE has made to an answering point, or NULL. */
const struct sip_exchange *pcscf_own_call(const struct pcscf_turn *turn);

#endif
