/* One S1 or NG interface, from either end: messages go out and come in, and each is traced. */
#ifndef CORE_RAN_WIRE_H
#define CORE_RAN_WIRE_H

#include "core/engine/player.h"
#include "core/sctp/sctp.h"
#include "nas/ran/codec.h"

enum {
    NO_UE = 0, /* a message about the interface; UEs count from 1 */
    WIRE_COMPLAINT_SIZE = 256
};

struct wire {
    struct association *association; /* NULL: there is none, and what is sent is dropped */
    enum system system;
    bool plays_core;
    uint32_t cell; /* one of the serving node that is at the core's end */
    struct playback *playback;
    uint32_t local_address;            /* IPv4, for the ends of tunnels */
    struct ran_diagnostics unreported; /* IEs of the last request that its response is to name */
};

struct arrival {
    struct bytes pdu;
    struct ran_message message;
    struct ran_reading reading;
    bool usable;
    bool refused; /* it was understood, and is not usable for `refusal` */
    enum ran_reason refusal;
    char remark[WIRE_COMPLAINT_SIZE]; /* for the trace */
    bool fails_run;                   /* then the remark goes on from "the peer " */
};

static inline bool wire_is_traced(const struct wire *wire)
{
    return wire->playback->sink.kinds & BIT(RECORD_MESSAGE);
}

void wire_attach(struct wire *wire, struct association *association);

/* Clears `message`, and gives it that kind and those names of a connection, if any. */
void wire_begin(struct ran_message *message, enum ran_kind kind, const struct ran_ids *ids);

void wire_set_cause(const struct wire *wire, struct ran_message *message, enum ran_reason reason);

void wire_send(struct wire *wire, uint32_t ue, struct ran_message *message);

/* Sends a message that has only the names of a connection, if any, and a cause. */
void wire_send_cause(struct wire *wire, uint32_t ue, enum ran_kind kind, const struct ran_ids *ids,
                     enum ran_reason reason);

/* Decodes it. wire_take follows, once its UE is known. */
void wire_read(const struct wire *wire, struct bytes pdu, struct arrival *arrival);

void arrival_remark(struct arrival *arrival, const char *remark);

/*
 * For a logical error or a wrong identifier (10.4, 10.6). An unknown identifier does not fail the
 * run, as the message may have crossed a release. `fault` goes on from "sent NAME ".
 */
void wire_refuse(const struct wire *wire, struct arrival *arrival, enum ran_reason reason,
                 const char *fault);

/* Traces it, and answers a flaw or a refusal by clause 10. Returns whether it is to be acted on. */
bool wire_take(struct wire *wire, uint32_t ue, struct arrival *arrival);

/* Answers a RESET whose connections have been released. */
void wire_acknowledge_reset(struct wire *wire, const struct ran_message *reset);

/* Whether a RESET names the connection. */
bool reset_covers(const struct ran_message *reset, struct ran_ids ids);

#endif
