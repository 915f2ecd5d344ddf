#include "nas/network/security_mode.h"

#include "nas/base/random.h"
#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/identity.h"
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

void node_send_security_mode_command(struct node_turn *turn)
{
    const struct context *context = turn->context;
    node_send(turn,
              &(struct nas_content){.mobility = {.kind = MESSAGE_SECURITY_MODE_COMMAND,
                                                 .ksi = context->security.ksi,
                                                 .integrity = context->security.integrity,
                                                 .ciphering = context->security.ciphering,
                                                 .capability = context->capability,
                                                 .capability_octets = {context->capability_octets,
                                                                       context->capability_length},
                                                 .imeisv_requested = !context->owner.imei.text[0],
                                                 .replay_requested = !turn->request->verified}},
              EMER_ABSENT);
}

bool node_secure(struct node_turn *turn)
{
    struct context *context = turn->context;
    const struct request *request = turn->request;
    const bool new_keys = request->authentication == OUTCOME_SUCCEEDED;
    context->keys_needed = false;
    if (turn->system == SYSTEM_GPRS || (request->verified && !new_keys)) {
        return true;
    }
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
    turn->connection->secured = false;
    node_await(turn, AWAIT_SECURITY_MODE, node_send_security_mode_command);
    return false;
}

bool node_on_security_mode_answer(struct node_turn *turn, const struct mobility_content *answer)
{
    if (!node_answered(turn, AWAIT_SECURITY_MODE)) {
        return false;
    }
    if (answer->kind == MESSAGE_SECURITY_MODE_REJECT) {
        turn->context->security = (struct security_context){0};
        node_abort(turn, "the UE rejected the security mode command");
        node_release(turn);
        return false;
    }
    turn->connection->secured = true;
    if (answer->identity.type == IDENTITY_IMEISV) {
        node_learn_identity(turn, &answer->identity);
    }
    return true;
}
