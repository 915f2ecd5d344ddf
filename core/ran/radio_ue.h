/* What the base station holds for one of its UEs: the UE's signals become S1AP or NGAP, and back.
 */
#ifndef CORE_RAN_RADIO_UE_H
#define CORE_RAN_RADIO_UE_H

#include "core/live/peer_session.h"
#include "core/ran/radio_sip.h"
#include "core/ran/wire.h"

/* A UE's number lies in the low bits of the base station's name for each of its connections. */
enum {
    UE_NUMBER_BITS = 14,
    TEID_SESSION_BITS = 8 /* in its TEIDs the number lies above these */
};

/* The part of the base station that its UEs use. */
struct radio_site {
    struct wire wire;
    struct ev_loop *loop;
    const struct pace *pace;
    const struct base_station_settings *settings;
    /* Gives the UE's session what is due and then the notice, if any. The session may end. */
    void (*attend)(void *context, uint32_t number, const struct notice *notice);
    void *context;
    struct user_plane *user_plane; /* NULL: there is none */
    bool warned_of_cell;           /* of another system, in which a UE has sent */
};

/* A UE-associated logical connection. */
struct logical_connection {
    struct ran_ids ids; /* `has_core`: the core has named it */
    bool release_asked;
    bool over; /* both ends have released it, and the core may give its name to another */
};

static inline uint32_t radio_site_address(const struct radio_site *site)
{
    return site->settings->address ? site->settings->address : site->wire.local_address;
}

struct radio_ue {
    struct channel channel;
    struct radio_site *site;
    struct peer_session *peer; /* NULL before its steps, and after them */
    uint32_t number;           /* from 1 */
    ev_timer due;              /* of its session */
    ev_timer inactivity;
    ev_timer handover;
    uint64_t inactive_ms; /* `inactivity` may be due earlier, as it is not moved for each message */

    struct radio radio;
    uint32_t opened; /* logical connections so far */
    bool linked;     /* `current` carries the radio's connection */
    struct logical_connection current;
    struct logical_connection left; /* the one before, which the core may still be using */
    uint32_t target;                /* of a handover */
    uint32_t key_count; /* the uplink NAS COUNT that the core's key should be bound to */
    uint16_t sessions;  /* BIT(id) of those that have resources */
    struct radio_tunnels tunnels;
    bool reports_moves;
    bool paged;
    uint32_t tmsi; /* the handset's, so that a paging need not unpack them all; 0: none */
};

void radio_ue_init(struct radio_ue *ue, struct radio_site *site, uint32_t number);

/* Whether a message that has only the core's name for a connection is about one of its own. */
bool radio_ue_has_core_id(const struct radio_ue *ue, uint64_t id);

/* Takes a message that names one of its connections, after wire_read. */
void radio_ue_receive(struct radio_ue *ue, struct arrival *arrival);

/* Before its session is freed, so that nobody is left with a line that stays open. */
void radio_ue_hang_up(struct radio_ue *ue);

/* Takes SIP from the tunnel of one of its sessions. */
void radio_ue_receive_sip(struct radio_ue *ue, uint8_t session, const struct datagram *datagram);

/* After each event of its session. */
void radio_ue_note_identity(struct radio_ue *ue);

/* If the paging is for this UE. */
bool radio_ue_is_paged(const struct radio_ue *ue, const struct ran_message *paging);
void radio_ue_page(struct radio_ue *ue);

/* Forgets those of its connections that a RESET covers. */
void radio_ue_reset(struct radio_ue *ue, const struct ran_message *reset);

#endif
