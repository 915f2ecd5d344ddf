#include "nas/ue/session_bearers.h"

/* An `id` of 0 finds a free place. */
static struct dedicated_bearer *find_bearer(struct ue_session *session, uint8_t id)
{
    for (size_t i = 0; i < BEARERS_MAX; i++) {
        if (session->bearers[i].id == id) {
            return &session->bearers[i];
        }
    }
    return NULL;
}

struct ue_session *ue_session_of_bearer(struct ue *ue, uint8_t id)
{
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        if (id && ue_session_model(ue)->dedicated == DEDICATED_BEARER &&
            find_bearer(&ue->sessions[i], id)) {
            return &ue->sessions[i];
        }
    }
    return NULL;
}

bool ue_drop_dedicated_bearer(struct ue *ue, uint8_t id)
{
    struct ue_session *session = ue_session_of_bearer(ue, id);
    if (session) {
        *find_bearer(session, id) = (struct dedicated_bearer){0};
    }
    return session;
}

/* One that it has already is replaced (TS 24.301 6.4.2.5, TS 24.501 6.3.2.4). */
static uint8_t create(struct ue_session *session, const struct session_content *command)
{
    struct dedicated_bearer *bearer = find_bearer(session, command->bearer);
    bearer = bearer ? bearer : find_bearer(session, 0);
    if (!bearer) {
        return SESSION_CAUSE_NO_RESOURCES;
    }
    *bearer = (struct dedicated_bearer){command->bearer, command->qci, command->kbps};
    return CAUSE_NONE;
}

/* TS 24.301 6.4.2.4 and 7.3.2 */
static uint8_t activate(struct ue *ue, struct ue_session *session,
                        const struct session_content *command)
{
    if (!session_id_is_valid(SYSTEM_EPS, command->bearer) || command->bearer == session->id) {
        return SESSION_CAUSE_INVALID_IDENTITY;
    }
    if (command->operation != FLOW_CREATE) {
        return SESSION_CAUSE_TFT_SEMANTICS;
    }
    ue_drop_dedicated_bearer(ue, command->bearer);
    return create(session, command);
}

uint8_t ue_change_bearers(struct ue_turn *turn, struct ue_session *session,
                          const struct session_content *command)
{
    if (command->kind == MESSAGE_BEARER_COMMAND) {
        return activate(turn->ue, session, command);
    }
    const bool flows = ue_session_model(turn->ue)->dedicated == DEDICATED_FLOW;
    const uint8_t id = flows ? command->bearer : command->id;
    if (command->operation == FLOW_CREATE) {
        return id ? create(session, command) : SESSION_CAUSE_QOS_SYNTAX;
    }
    /* Nothing is kept of the default bearer's QoS, so a change to that leaves no trace. */
    struct dedicated_bearer *bearer = id ? find_bearer(session, id) : NULL;
    if (bearer && command->operation == FLOW_DELETE) {
        *bearer = (struct dedicated_bearer){0};
    } else if (bearer && command->qci) {
        *bearer = (struct dedicated_bearer){id, command->qci, command->kbps};
    }
    return CAUSE_NONE;
}
