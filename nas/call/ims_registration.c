/* The handset's registrations in IMS, with IMS AKA (TS 24.229 5.1.1, 5.1.6.2 to 5.1.6.6). */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "nas/call/handset_turn.h"
#include "nas/call/sip_digest.h"
#include "nas/call/urn.h"

enum {
    REFRESH_AHEAD_MS = 600 * SECOND, /* TS 24.229 5.1.1.4.1 */
    /* TS 24.229 5.1.1.5.3 allows two invalid challenges in a row, and a valid one may follow. */
    CHALLENGES_MAX = 3
};

static void forget_credentials(struct handset_turn *turn, enum session_kind kind)
{
    turn->handset->bindings[kind].challenges = 0;
    sip_store_put(&turn->handset->sip.store, GROUP_BINDING + kind, ITEM_OWN, "");
}

void registration_forget(struct handset_turn *turn, enum session_kind kind)
{
    struct handset *handset = turn->handset;
    handset->bindings[kind].registered = false;
    handset->agent.refresh_at[kind] = 0;
    sip_store_clear(&handset->sip.store, GROUP_BINDING + kind);
    if (kind == SESSION_EMERGENCY) {
        timer_stop(&handset->timers, TIMER_EMERGENCY_REGISTRATION, turn->out);
    }
}

void registration_start(struct handset_turn *turn, enum session_kind kind)
{
    turn->handset->bindings[kind].leaving = false;
    forget_credentials(turn, kind);
    agent_register(turn, kind);
}

void registration_stop(struct handset_turn *turn, enum session_kind kind)
{
    agent_stop_registering(turn, kind);
    forget_credentials(turn, kind);
}

/* TS 24.229 5.1.1.6. An emergency registration is never taken back (5.1.6.6). */
void registration_end(struct handset_turn *turn, const char *reason)
{
    struct ims_binding *binding = &turn->handset->bindings[SESSION_ORDINARY];
    if (binding->registered) {
        outbox_decide(turn->out, "registration", "ended", reason, "TS 24.229 5.1.1.6.1");
        registration_forget(turn, SESSION_ORDINARY);
        binding->leaving = true;
        agent_register(turn, SESSION_ORDINARY);
    }
}

/* What the P-CSCF and the handset would say of themselves anyway is not kept. */
static void on_registered(struct handset_turn *turn, enum session_kind kind,
                          const struct sip_message *response)
{
    struct handset *handset = turn->handset;
    struct sip_store *store = &handset->sip.store;
    const uint32_t most = UINT32_MAX / SECOND;
    const uint32_t ms = (response->granted[kind] < most ? response->granted[kind] : most) * SECOND;
    const bool renamed = sip_uri_valid(response->associated_uri) &&
                         strcmp(response->associated_uri, agent_names(turn).identity) != 0;
    char pcscf[SIP_WORD_SIZE];
    agent_pcscf(turn, kind, pcscf);
    sip_store_put(store, GROUP_BINDING + kind, ITEM_LOCAL, renamed ? response->associated_uri : "");
    sip_store_put(store, GROUP_BINDING + kind, ITEM_ROUTE, response->service_route);
    sip_store_put(store, GROUP_BINDING + kind, ITEM_TARGET,
                  sip_same_place(response->path_place, pcscf) ? "" : response->path_place);
    handset->bindings[kind].registered = true;
    handset->agent.refresh_at[kind] =
        turn->now + (ms > 2 * REFRESH_AHEAD_MS ? ms - REFRESH_AHEAD_MS : ms / 2);
    if (kind == SESSION_EMERGENCY) {
        handset_start_timer(turn, TIMER_EMERGENCY_REGISTRATION, ms);
    }
}

/* RFC 3310 3.3 and 3.4; TS 24.229 5.1.1.5.3. False if it is no challenge that can be answered. */
static bool answer_challenge(struct handset_turn *turn, enum session_kind kind,
                             const struct sip_message *response)
{
    static const char *const reasons[] = {
        [AKA_MAC_FAILURE] = "its MAC is wrong", [AKA_SYNCH_FAILURE] = "its sequence number is old"};
    struct handset *handset = turn->handset;
    struct sip_digest digest;
    uint8_t nonce[RAND_SIZE + AUTN_SIZE];
    sip_digest_read(response->digest, &digest);
    if (!turn->nas.has_usim || strcasecmp(digest.algorithm, AKA_ALGORITHM) != 0 ||
        !sip_digest_decode(digest.nonce, nonce, sizeof nonce) ||
        handset->bindings[kind].challenges++ == CHALLENGES_MAX) {
        return false;
    }
    uint8_t res[EAP_RES_SIZE];
    uint8_t auts[AUTS_SIZE];
    const enum aka_result result =
        handset_answer_challenge(turn, true, nonce, nonce + RAND_SIZE, res, auts);
    const bool protects = digest.qop[0];
    agent_name_user(turn, &digest);
    snprintf(digest.qop, sizeof digest.qop, "%s", protects ? "auth" : "");
    snprintf(digest.nc, sizeof digest.nc, "%s", protects ? "00000001" : "");
    snprintf(digest.cnonce, sizeof digest.cnonce, "%.*x", protects ? 8 : 0,
             protects ? sip_hash(response->branch) : 0);
    digest.response[0] = digest.auts[0] = '\0';
    if (result != AKA_MAC_FAILURE) {
        sip_digest_response(&digest, "REGISTER",
                            (struct bytes){res, result == AKA_OK ? sizeof res : 0},
                            digest.response);
    }
    if (result == AKA_SYNCH_FAILURE) {
        sip_digest_encode(BYTES_OF(auts), digest.auts);
    }
    if (result != AKA_OK) {
        outbox_decide(turn->out, "IMS challenge", "refused", reasons[result],
                      "TS 24.229 5.1.1.5.3");
    }
    char credentials[SIP_LIST_SIZE];
    sip_digest_write(&digest, credentials);
    if (!sip_store_put(&handset->sip.store, GROUP_BINDING + kind, ITEM_OWN, credentials)) {
        return false;
    }
    agent_register(turn, kind);
    return true;
}

void registration_on_notice(struct handset_turn *turn, const struct sip_notice *notice,
                            const struct sip_message *response)
{
    const enum session_kind kind = notice->exchange.link;
    const char *failure = NULL;
    if (notice->news == SIP_TIMED_OUT) {
        failure = "the REGISTER was not answered";
    } else if (response->status == SIP_STATUS_UNAUTHORIZED &&
               answer_challenge(turn, kind, response)) {
        return;
    } else if (notice->news == SIP_FAILED || turn->handset->bindings[kind].leaving) {
        failure = "the registration was refused";
    } else if (response->granted[kind] == 0) {
        failure = "the registrar has granted the UE's Contact no time";
    } else {
        on_registered(turn, kind, response);
    }
    forget_credentials(turn, kind);
    ims_after_registration(turn, kind, failure);
}

/* TS 24.229 5.1.6.4: only a call in progress keeps an emergency registration alive. */
void registration_refresh_if_due(struct handset_turn *turn)
{
    struct handset *handset = turn->handset;
    const struct call *call = &handset->call;
    const enum session_kind kind = call_session_kind(call);
    uint64_t *refresh_at = &handset->agent.refresh_at[kind];
    if (*refresh_at && *refresh_at <= turn->now && call->state == CALL_ANSWERED &&
        call->registered && turn->nas.has_usim) {
        *refresh_at = 0;
        registration_start(turn, kind);
    }
}

void registration_on_expiry(struct handset_turn *turn)
{
    const struct call *call = &turn->handset->call;
    const bool wlan = turn->handset->bindings[SESSION_EMERGENCY].wlan;
    registration_forget(turn, SESSION_EMERGENCY);
    if (call->emergency && call->domain != DOMAIN_CS) {
        return;
    }
    outbox_decide(turn->out, wlan ? "emergency tunnel" : "emergency session", "released",
                  "the emergency registration has expired",
                  wlan ? "TS 24.229 R.2.2.6" : IMS_CLAUSE(turn->nas.system, ".1"));
    ims_release(turn, SESSION_EMERGENCY);
}
