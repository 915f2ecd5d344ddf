/* What the signals of location carry: those of SUPL, and those in the core. */
#ifndef NAS_LOCATION_MESSAGE_H
#define NAS_LOCATION_MESSAGE_H

#include "nas/base/position.h"
#include "nas/node/outbox.h"

enum position_source {
    SOURCE_NONE,
    SOURCE_PIDF_LO,
    SOURCE_CONTROL_PLANE,
    SOURCE_USER_PLANE
};

enum location_failure {
    LOCATION_FOUND,
    LOCATION_NO_ANSWER,
    LOCATION_NO_POSITION,
    LOCATION_NO_METHOD,
    LOCATION_ERROR,
    LOCATION_ABORTED,
    LOCATION_MALFORMED,
    LOCATION_REFUSED,
    LOCATION_NOT_CONNECTED,
    LOCATION_NO_TRANSPORT,
    LOCATION_FAILURE_COUNT
};

/* Each ends with NULL. The first has no word for SOURCE_NONE. */
extern const char *const position_source_names[];
extern const char *const location_failure_names[];

/* A member that a signal has no use for is zero. An LPP message may follow it in the payload. */
struct location_message {
    uint32_t session; /* the correlation identifier, or SUPL's session ID; never 0 */
    uint32_t address; /* of the UE's session, by which the core finds it */
    enum location_failure failure;
    enum position_source source;
    struct position position;
};

/* What both nodes of a signal are in. */
struct location_path {
    enum node_kind from;
    enum node_kind to;
    uint32_t cell;
};

static inline bool signal_is_supl(enum signal_kind kind)
{
    return kind >= SIGNAL_SUPL_INIT && kind <= SIGNAL_SUPL_END;
}

static inline bool signal_is_of_location(enum signal_kind kind)
{
    return signal_is_supl(kind) || (kind >= SIGNAL_POSITION_REQUEST && kind <= SIGNAL_LPP_TRANSFER);
}

static inline const struct location_message *location_message_of(const struct signal *signal)
{
    return (const void *)signal->payload.data;
}

/* Empty if the signal carries none. */
struct bytes location_lpp_of(const struct signal *signal);

/* `room` is aligned as the message is, and holds both. */
struct bytes location_payload(const struct location_message *message, struct bytes lpp,
                              uint8_t *room);

void location_send(struct location_path path, enum signal_kind kind,
                   const struct location_message *message, struct bytes lpp, struct outbox *out);
void location_describe(const struct signal *signal, struct fields *fields);

/* Tells the trace of a position that belongs in the row of the UE's last call. */
void location_record(struct position position, enum position_source source, struct outbox *out);

#endif
