/* What the nodes of the call network share. Private to nas/call. */
#ifndef NAS_CALL_NETWORK_TURN_H
#define NAS_CALL_NETWORK_TURN_H

#include "nas/call/call_network.h"

/* Sets the dialog of a call-back apart from those that the UE has numbered in CS. */
#define CALL_BACK_DIALOGS UINT32_C(0x40000000)

/* The sessions of the timers that are not a SIP exchange's. */
enum {
    PCSCF_LINE = SIP_EXCHANGES + 1,
    MSC_LINE
};

struct network_turn {
    struct call_network *network;
    const struct network_plan *plan;
    const struct call_plan *calls;
    const struct ip_access *access;
    enum node_kind node;
    uint32_t cell;
    uint32_t ue;
    uint64_t now;
    struct outbox *out;
};

/* call_network.c. What is sent and started is of the node whose turn it is. */
void network_send(const struct network_turn *net, enum node_kind to,
                  const struct call_event *event);
void network_signal(const struct network_turn *net, enum node_kind to, enum signal_kind kind,
                    struct bytes payload);
uint32_t network_duration(const struct network_turn *net, enum timer timer);
void network_start(const struct network_turn *net, enum timer timer, uint8_t line,
                   uint32_t duration_ms);
bool network_stop(const struct network_turn *net, enum timer timer, uint8_t line);

/* Whether the number in an ordinary call from `cell` is an emergency after all. */
bool detect_emergency(const struct network_turn *net, uint32_t cell, const char *number,
                      char urn[URN_SIZE]);

/* challenge.c */

/* Asks the HSS for a vector. `auts` is the UE's answer to the last one, or NULL. */
void challenge_ask(const struct network_turn *net, struct aka_run *challenge, const uint8_t *auts);

/* False if the HSS does not know the IMSI. */
bool challenge_take(struct aka_run *challenge, const struct signal *vector_answer);

/* The challenge as an event of that type. */
struct call_event challenge_event(const struct aka_run *challenge, enum call_event_type type);

/* psap.c */

/* The set-up of a call from `cell` to the answering point that serves the URN there. */
struct call_event psap_setup(const struct network_turn *net, uint32_t cell, const char *urn);
void psap_decide(const struct network_turn *net, uint32_t cell, const struct call_event *setup);
void psap_refuse_call_back(const struct network_turn *net, uint32_t dialog);
void psap_send_setup(const struct network_turn *net, uint32_t cell, const struct call_event *setup);

void psap_on_signal(const struct network_turn *net, const struct signal *signal);
void psap_on_timer(const struct network_turn *net, struct timer_id timer);
void psap_on_order(const struct network_turn *net, enum order_kind order);

void pcscf_on_signal(const struct network_turn *net, const struct signal *signal);
void pcscf_on_timer(const struct network_turn *net, struct timer_id timer);

void msc_on_signal(const struct network_turn *net, const struct signal *signal);
void msc_on_timer(const struct network_turn *net, struct timer_id timer);

void epdg_on_signal(const struct network_turn *net, const struct signal *signal);

/* 0 if the UE has no such tunnel. */
uint32_t epdg_tunnel_address(const struct network_turn *net, enum session_kind kind);

#endif
