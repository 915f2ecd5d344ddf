/* What the upper layers ask of session management, and whether there is room for it. */
#ifndef NAS_UE_SESSION_ORDERS_H
#define NAS_UE_SESSION_ORDERS_H

#include "nas/ue/turn.h"

/* These leave the wish with the session. An `apn` of NULL is the default one; in closing, all. */
void ue_open_session(struct ue_turn *turn, enum session_kind kind, const char *apn,
                     enum pdn_type type);
void ue_close_sessions(struct ue_turn *turn, enum session_kind kind, const char *apn);

/* Why an ordinary session may not be asked for now, or NULL if it may. */
const char *ue_session_ban(const struct ue_turn *turn, const struct ue_session *session);

/* False while an ordinary session is being released for the emergency one. */
bool ue_make_room(struct ue_turn *turn, const struct ue_session *session);

#endif
