#include "nas/ue/security_mode.h"

#include "nas/security/kdf.h"
#include "nas/system/exchange.h"
#include "nas/ue/challenge.h"
#include "nas/ue/connection.h"
#include "nas/ue/identity.h"
#include "nas/ue/request.h"

static void refuse(struct ue_turn *turn, uint8_t cause, const char *reason)
{
    outbox_decide(turn->out, "security mode", "rejected", reason,
                  CLAUSE(turn->ue->system, "", "5.4.3.5", "5.4.2.5"));
    ue_send_bare(turn, MESSAGE_SECURITY_MODE_REJECT, cause);
}

/* The context that the command names. False if the UE has no such key. */
static bool derive(struct ue *ue, const struct mobility_content *command,
                   struct security_context *context)
{
    const bool fresh = ue->challenge.key_unused && ue->challenge.ksi == command->ksi;
    const bool current =
        !fresh && ue->security.active && ue->security.ksi == command->ksi &&
        (ue->security.integrity == ALGORITHM_NULL) == (command->integrity == ALGORITHM_NULL);
    uint8_t made_up[ROOT_KEY_SIZE];
    const uint8_t *root_key = fresh ? ue->challenge.outcome.root_key : ue->security.root_key;
    if (!fresh && !current) {
        if (command->integrity != ALGORITHM_NULL) {
            return false;
        }
        /* TS 33.401 15.2.4: with null algorithms each side makes up a key. */
        random_fill(&ue->random, made_up, sizeof made_up);
        root_key = made_up;
    }
    security_start(context, ue->system, root_key, command->ksi, command->integrity,
                   command->ciphering);
    if (current) {
        context->count[UPLINK] = ue->security.count[UPLINK];
        context->count[DOWNLINK] = ue->security.count[DOWNLINK];
    }
    return true;
}

/* The request under way, if the command calls for it to be sent again under protection. */
static struct bytes request_to_replay(struct ue_turn *turn, const struct mobility_content *command)
{
    const struct ue *ue = turn->ue;
    const uint32_t registering = BIT(REGISTERED_INITIATED) | BIT(UPDATE_INITIATED);
    if (ue->system == SYSTEM_5GS) {
        /* TS 24.501 4.4.6 */
        const bool wanted = command->replay_requested || !ue->security.active;
        return wanted && ue_in(ue, registering | BIT(SERVICE_REQUEST_INITIATED))
                   ? ue_request_octets(turn)
                   : (struct bytes){0};
    }
    if (command->hash_mme.length == 0 || !ue_in(ue, registering)) {
        return (struct bytes){0};
    }
    const struct bytes request = ue_request_octets(turn);
    uint8_t hash[HASH_MME_SIZE];
    kdf_hash_mme(request, hash);
    if (bytes_equal(command->hash_mme, BYTES_OF(hash))) {
        return (struct bytes){0};
    }
    outbox_decide(turn->out, "security mode", "request replayed",
                  "HashMME is not that of the request that the UE sent", "TS 24.301 5.4.3.3");
    return request;
}

static void complete(struct ue_turn *turn, const struct mobility_content *command,
                     const struct security_context *context)
{
    struct ue *ue = turn->ue;
    struct nas_content answer = {.mobility.kind = MESSAGE_SECURITY_MODE_COMPLETE};
    if (command->imeisv_requested) {
        ue_identify(turn, IDENTITY_IMEISV, &answer.mobility);
    }
    answer.mobility.replayed_request = request_to_replay(turn, command);
    ue->security = *context;
    ue->challenge.key_unused = false;
    ue->secured = true;
    ue->registration.authenticated = command->integrity != ALGORITHM_NULL;
    ue_forget_challenge(turn);
    ue_end_challenge_failures(turn);
    ue_send(turn, &answer);
}

void ue_on_security_mode_command(struct ue_turn *turn, const struct mobility_content *command,
                                 const struct envelope *envelope, struct bytes pdu)
{
    struct ue *ue = turn->ue;
    const struct security_capability own = turn->settings->capability;
    const bool null = command->integrity == ALGORITHM_NULL;
    if (null && !ue_signals_emergency(ue) && !ue_has_quirk(turn, QUIRK_ACCEPT_NULL_INTEGRITY)) {
        refuse(turn, CAUSE_SECURITY_MODE_REJECTED, "null integrity is for emergencies only");
        return;
    }
    struct security_context context = {0};
    uint8_t plain[NAS_MESSAGE_MAX];
    if (command->integrity > ALGORITHM_LAST || command->ciphering > ALGORITHM_LAST ||
        !derive(ue, command, &context) ||
        security_unprotect(&context, ue->system, DOWNLINK, envelope, pdu, plain) != SECURITY_OK) {
        if (ue->secured) {
            nas_discard(ue->system, DOWNLINK, "it is a replay, or fails the integrity check",
                        turn->out);
        } else {
            refuse(turn, CAUSE_SECURITY_MODE_REJECTED, "it fails the integrity check");
        }
        return;
    }
    if (command->capability.integrity != own.integrity ||
        command->capability.ciphering != own.ciphering) {
        refuse(turn, CAUSE_CAPABILITY_MISMATCH, "the replayed capabilities are not the UE's");
        return;
    }
    if (null) {
        outbox_decide(turn->out, "security mode", "null integrity accepted",
                      ue_signals_emergency(ue) ? "the UE is in an emergency" : "a quirk of this UE",
                      CLAUSE(ue->system, "", "5.4.3.3", "5.4.2.3"));
    }
    complete(turn, command, &context);
}
