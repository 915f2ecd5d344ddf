#include "nas/network/security_mode.h"

#include <string.h>

#include "nas/base/random.h"
#include "nas/codec/ie_codes.h"
#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/identity.h"
#include "nas/network/request_content.h"
#include "nas/network/send.h"

static uint8_t choose(uint8_t preferred, uint8_t offered)
{
    const uint8_t order[] = {preferred, 2, 1, 3};
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        if (order[i] == ALGORITHM_NULL || (offered & BIT(order[i]))) {
            return order[i];
        }
    }
    return ALGORITHM_NULL;
}

bool node_can_protect(const struct node_turn *turn)
{
    return turn->system == SYSTEM_GPRS ||
           choose(2, turn->context->capability.integrity) != ALGORITHM_NULL;
}

/* TS 24.501 5.4.2.2 */
static bool eps_algorithms_due(const struct node_turn *turn)
{
    return turn->request->dual_mode && turn->settings->eps_algorithms &&
           !turn->settings->features.without_n26 && !turn->context->has_eps_algorithms;
}

static void add_eps_algorithms(const struct node_turn *turn, struct mobility_content *command)
{
    const uint8_t *offered = turn->request->s1_capability;
    command->has_eps_algorithms = true;
    command->s1_capability_octets = (struct bytes){offered, turn->request->s1_capability_length};
    if (command->integrity != ALGORITHM_NULL) {
        command->eps_ciphering = choose(turn->settings->ciphering, reverse_bits(offered[0]));
        command->eps_integrity = choose(turn->settings->integrity, reverse_bits(offered[1]));
    }
}

void node_send_security_mode_command(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const struct request *request = turn->request;
    struct nas_content command = {
        .mobility = {.kind = MESSAGE_SECURITY_MODE_COMMAND,
                     .ksi = context->security.ksi,
                     .integrity = context->security.integrity,
                     .ciphering = context->security.ciphering,
                     .capability = context->capability,
                     .capability_octets = {context->capability_octets, context->capability_length},
                     .imeisv_requested = !context->owner.imei.text[0],
                     .hash_mme = {request->hash, request->has_hash ? HASH_MME_SIZE : 0},
                     .replay_requested = !request->verified}};
    if (eps_algorithms_due(turn)) {
        add_eps_algorithms(turn, &command.mobility);
    }
    node_send(turn, &command, EMER_ABSENT);
}

bool node_secure(struct node_turn *turn)
{
    struct context *context = turn->context;
    struct request *request = turn->request;
    const bool new_keys = request->authentication == OUTCOME_SUCCEEDED;
    context->keys_needed = false;
    if (turn->system == SYSTEM_GPRS || (request->verified && !new_keys)) {
        return true;
    }
    const struct security_context earlier = context->security;
    if (new_keys) {
        const uint8_t integrity =
            node_has_quirk(turn, QUIRK_NULL_INTEGRITY_FOR_ALL)
                ? ALGORITHM_NULL
                : choose(turn->settings->integrity, context->capability.integrity);
        security_start(&context->security, turn->system, request->vector.expected.root_key,
                       request->ksi, integrity,
                       choose(turn->settings->ciphering, context->capability.ciphering));
    } else {
        uint8_t made_up[ROOT_KEY_SIZE];
        uint64_t seed = turn->node->counters.salt;
        random_fill(&seed, made_up, sizeof made_up);
        security_start(&context->security, turn->system, made_up, 0, ALGORITHM_NULL,
                       ALGORITHM_NULL);
        outbox_decide(turn->out, "security", "null algorithms",
                      "the emergency goes on with no shared key",
                      CLAUSE(turn->system, "", "5.4.3.2", "5.4.2.2"));
    }
    memset(&request->vector, 0, sizeof request->vector);
    request->earlier_keys = earlier;
    request->new_keys = true;
    context->has_eps_algorithms = turn->connection->secured = false;
    node_await(turn, AWAIT_SECURITY_MODE, node_send_security_mode_command);
    return false;
}

/* S1 mode is no cleartext IE, so the first command may have gone without them. */
bool node_give_eps_algorithms(struct node_turn *turn)
{
    if (!eps_algorithms_due(turn)) {
        return true;
    }
    turn->request->earlier_keys = (struct security_context){0};
    turn->request->new_keys = false;
    node_await(turn, AWAIT_SECURITY_MODE, node_send_security_mode_command);
    return false;
}

bool node_on_security_mode_answer(struct node_turn *turn, const struct mobility_content *answer)
{
    if (!node_answered(turn, AWAIT_SECURITY_MODE)) {
        return false;
    }
    if (answer->kind == MESSAGE_SECURITY_MODE_REJECT) {
        if (turn->request->new_keys) {
            turn->context->security = turn->request->earlier_keys;
        }
        node_abort(turn, "the UE rejected the security mode command");
        node_release(turn);
        return false;
    }
    turn->connection->secured = true;
    turn->context->has_eps_algorithms |= eps_algorithms_due(turn);
    if (answer->identity.type == IDENTITY_IMEISV) {
        node_learn_identity(turn, &answer->identity);
    }
    if (answer->replayed_request.length > 0 && !turn->request->verified) {
        node_take_replayed(turn, answer->replayed_request);
    }
    return true;
}
