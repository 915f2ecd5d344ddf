#include "nas/network/request.h"

#include <string.h>

#include "nas/network/accept_reject.h"
#include "nas/network/configuration.h"
#include "nas/network/connection.h"
#include "nas/network/deregistration.h"
#include "nas/network/identity.h"
#include "nas/network/proof.h"
#include "nas/network/regulation_check.h"
#include "nas/network/relocation.h"
#include "nas/network/request_content.h"
#include "nas/network/send.h"
#include "nas/network/session.h"
#include "nas/network/session_setup.h"
#include "nas/network/stages.h"
#include "nas/network/temporary_identity.h"

/* TS 24.301 5.5.1.2.7 d and e: the same request again does not start anew. */
static bool is_repeated(struct node_turn *turn, const struct uplink *message, bool attach)
{
    const bool under_way = turn->request->procedure != PROCEDURE_NONE;
    if (message->opens_connection || message->digest != turn->context->request_digest ||
        !(under_way || attach)) {
        return false;
    }
    outbox_decide(turn->out, "message", "ignored", "it repeats the request already taken",
                  CLAUSE(turn->system, "4.7.3.1.6", "5.5.1.2.7", "5.5.1.2.8"));
    if (turn->request->awaited == AWAIT_COMPLETE) {
        node_ask_again(turn);
    }
    return true;
}

static void begin(struct node_turn *turn, enum procedure procedure, const struct uplink *message)
{
    const struct mobility_content *mobility = &message->content.mobility;
    struct context *context = turn->context;
    struct request *request = turn->request;
    context->in_use = true;
    context->request_digest = message->digest;
    memset(request, 0, sizeof *request);
    request->procedure = procedure;
    request->identity = mobility->identity.type;
    request->verified = message->verified && !context->keys_needed;
    request->ksi = mobility->ksi;
    request->from_idle = message->opens_connection;
    if (!message->verified && procedure != PROCEDURE_ATTACH) {
        node_want_proof(turn, false);
    }
    request->has_hash =
        turn->system == SYSTEM_EPS && procedure != PROCEDURE_SERVICE && !message->verified;
    if (request->has_hash) {
        kdf_hash_mme(message->plain, request->hash);
    }
    node_interrupt_configuration(turn);
    node_take_request(turn, mobility);
    if (!message->forced.session) {
        request->forced = message->forced;
    }
    const struct bytes octets = mobility->capability_octets;
    if (octets.length > 0 && octets.length <= CAPABILITY_OCTETS_MAX &&
        (procedure == PROCEDURE_ATTACH || !context->security.active)) {
        context->capability = mobility->capability;
        context->capability_length = (uint8_t)octets.length;
        memcpy(context->capability_octets, octets.data, octets.length);
    }
}

/* False if the scenario has the request rejected before any authentication. */
static bool escapes_unprotected_reject(struct node_turn *turn)
{
    const struct forced_reject *forced = &turn->request->forced;
    if (forced->cause && forced->unprotected) {
        turn->connection->secured = false;
        turn->request->next_stage = STAGE_FORCED_REJECT;
        node_proceed(turn);
        return false;
    }
    return true;
}

static bool has_capacity(struct node_turn *turn)
{
    struct node_counters *node = &turn->node->counters;
    if (turn->settings->capacity == 0) {
        return true;
    }
    if (node->second != turn->now / SECOND) {
        node->second = turn->now / SECOND;
        node->attaches = 0;
    }
    const bool emergency = turn->context->emergency_only || turn->connection->emergency;
    if (node->attaches >= turn->settings->capacity &&
        (!emergency || node_has_quirk(turn, QUIRK_CONGESTION_FOR_ALL))) {
        outbox_decide(turn->out, "capacity", "exceeded", "only emergency attaches are let through",
                      CLAUSE(turn->system, "4.1.1.7", "5.3.9", "5.3.9"));
        return false;
    }
    node->attaches++;
    return true;
}

/* Ends what the connection's context was, and keeps what helps with the new request. */
static void renew_context(struct node_turn *turn, const struct uplink *message)
{
    struct context *context = turn->context;
    const struct context *named = message->named ? message->named : context;
    const struct digits imsi = node_knows_temporary(named, &message->content.mobility.identity)
                                   ? named->owner.imsi
                                   : (struct digits){0};
    if (context->in_use) {
        node_abort(turn, "a new attach request replaces it");
        node_deregister(turn, ON_DEREGISTERED);
    }
    const struct digits refused_imsi = context->refused_imsi;
    const struct subscriber_validity refused = context->refused;
    node_erase(turn);
    context->owner.imsi = imsi;
    context->refused_imsi = refused_imsi;
    context->refused = refused;
}

/* Whether the attach goes on under the keys that it came with (TS 33.401 15.2.1.2). */
static bool keeps_keys(const struct node_turn *turn, const struct uplink *message)
{
    const struct mobility_content *attach = &message->content.mobility;
    const struct context *context = turn->context;
    const struct security_context *keys = &context->security;
    return (attach->emergency || turn->settings->keep_security) && message->verified &&
           keys->integrity != ALGORITHM_NULL && !context->keys_needed &&
           node_knows_temporary(context, &attach->identity) &&
           (attach->capability.integrity & BIT(keys->integrity)) &&
           (attach->capability.ciphering & BIT(keys->ciphering));
}

static void renew_context_with_keys(struct node_turn *turn, const struct uplink *message)
{
    struct context *context = turn->context;
    const struct security_context keys = context->security;
    const struct owner owner = context->owner;
    const struct subscriber_validity validity = context->validity;
    renew_context(turn, message);
    context->security = keys;
    context->owner = owner;
    context->owner.authenticated = turn->connection->secured = true;
    /* What the subscriber store said before stands, should it not answer now. */
    if (message->content.mobility.emergency && node_rules(turn)->emergency_location_update) {
        context->validity = validity;
    }
    context->validity.imsi = VALID;
}

void node_on_attach_request(struct node_turn *turn, const struct uplink *message)
{
    const struct mobility_content *attach = &message->content.mobility;
    if (is_repeated(turn, message, true)) {
        return;
    }
    const bool keeps = keeps_keys(turn, message);
    (keeps ? renew_context_with_keys : renew_context)(turn, message);
    begin(turn, PROCEDURE_ATTACH, message);
    turn->request->verified = keeps;
    turn->request->session = node_session_request(turn, message);
    turn->context->emergency_only =
        attach->emergency && !node_has_quirk(turn, QUIRK_EMERGENCY_AS_NORMAL);
    node_learn_identity(turn, &attach->identity);
    if (!has_capacity(turn)) {
        node_reject(turn, CAUSE_CONGESTION, NULL);
    } else if (escapes_unprotected_reject(turn)) {
        node_proceed(turn);
    }
}

/* Rejects a UE that cannot be tied to a registered context, and leaves any context alone. */
static void turn_away(struct node_turn *turn, enum message_kind reject, uint8_t cause)
{
    const bool update = reject == MESSAGE_UPDATE_REJECT;
    outbox_decide(turn->out, update ? "update" : "service", "rejected",
                  cause == CAUSE_UNKNOWN_IDENTITY ? "the UE's identity cannot be derived"
                                                  : "the UE is no longer attached",
                  node_reject_clause(turn, update ? PROCEDURE_UPDATE : PROCEDURE_SERVICE));
    node_send(turn, &(struct nas_content){.mobility = {.kind = reject, .cause = cause}},
              update && node_rules(turn)->emer_with_reject ? node_emer(turn) : EMER_ABSENT);
    node_release(turn);
}

/* The UE is here, so no other node has taken it. An unfinished attach does not count. */
static bool resume(struct node_turn *turn, enum message_kind reject)
{
    struct context *context = turn->context;
    node_abort(turn, "the UE started another procedure");
    if (context->state != NETWORK_REGISTERED) {
        turn_away(turn, reject, CAUSE_IMPLICITLY_DETACHED);
        return false;
    }
    if (!context->proven_cell) {
        context->relocation = RELOCATION_NONE;
        node_stop(turn, TIMER_RELOCATION);
    }
    return true;
}

void node_on_update_request(struct node_turn *turn, const struct uplink *message)
{
    const struct mobility_content *update = &message->content.mobility;
    uint32_t old_cell = 0;
    if (is_repeated(turn, message, false)) {
        return;
    }
    if (turn->context->relocation == RELOCATION_FETCHED) {
        node_abort(turn, "a new update request replaces it");
    }
    if (node_knows_temporary(turn->context, &update->identity)) {
        if (resume(turn, MESSAGE_UPDATE_REJECT)) {
            begin(turn, PROCEDURE_UPDATE, message);
            if (escapes_unprotected_reject(turn)) {
                node_proceed(turn);
            }
        }
    } else if (node_find_origin(turn, update, &old_cell)) {
        renew_context(turn, message);
        begin(turn, PROCEDURE_UPDATE, message);
        if (escapes_unprotected_reject(turn)) {
            node_request_context(turn, message, old_cell);
        }
    } else {
        turn_away(turn, MESSAGE_UPDATE_REJECT, CAUSE_UNKNOWN_IDENTITY);
    }
}

void node_on_service_request(struct node_turn *turn, const struct uplink *message)
{
    const struct mobility_content *service = &message->content.mobility;
    const struct context *context = turn->context;
    if (is_repeated(turn, message, false)) {
        return;
    }
    /* In the short request of EPS the identity comes with the connection. */
    const bool known = service->identity.type == IDENTITY_NONE && turn->system == SYSTEM_EPS
                           ? context->temporary.tmsi != 0
                           : node_knows_temporary(context, &service->identity);
    /* TS 24.301 4.4.4.3: one that fails the integrity check is served only for an emergency. */
    const bool believed = message->verified || context->state != NETWORK_REGISTERED ||
                          node_has_emergency_session(context);
    if (!known || !believed) {
        turn_away(turn, MESSAGE_SERVICE_REJECT, CAUSE_UNKNOWN_IDENTITY);
    } else if (resume(turn, MESSAGE_SERVICE_REJECT)) {
        begin(turn, PROCEDURE_SERVICE, message);
        if (escapes_unprotected_reject(turn)) {
            node_proceed(turn);
        }
    }
}
