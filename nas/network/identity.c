#include "nas/network/identity.h"

#include <string.h>

#include "nas/network/accept_reject.h"
#include "nas/network/await.h"
#include "nas/network/regulation_check.h"
#include "nas/network/send.h"

void node_learn_identity(struct node_turn *turn, const struct identity *identity)
{
    struct owner *owner = &turn->context->owner;
    struct request *request = turn->request;
    if (identity->type == IDENTITY_IMSI) {
        const struct bytes suci = identity->concealed;
        owner->imsi = identity->digits;
        request->imsi_asked = true;
        request->suci_length = suci.length <= SUCI_VALUE_MAX ? (uint8_t)suci.length : 0;
        owner->gave_suci = request->suci_length > 0;
        if (owner->gave_suci) {
            memcpy(request->suci, suci.data, suci.length);
        }
    } else if (identity->type == IDENTITY_IMEI || identity->type == IDENTITY_IMEISV) {
        owner->imei = (struct digits){0};
        memcpy(owner->imei.text, identity->digits.text, IMEI_DIGITS - 1);
        owner->imei.text[IMEI_DIGITS - 1] = imei_check_digit(owner->imei.text);
    }
}

void node_send_identity_request(struct node_turn *turn)
{
    const enum identity_type type =
        turn->request->awaited == AWAIT_IMSI ? IDENTITY_IMSI : IDENTITY_IMEI;
    node_send(turn,
              &(struct nas_content){
                  .mobility = {.kind = MESSAGE_IDENTITY_REQUEST, .identity.type = type}},
              EMER_ABSENT);
}

/* An unknown temporary identity is resolved by asking the UE, not the node that gave it. */
bool node_identify(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const bool imei_will_do = context->emergency_only && turn->request->identity == IDENTITY_IMEI &&
                              turn->settings->emergency_authentication != AUTHENTICATE_ASK_IMSI;
    if (turn->request->procedure != PROCEDURE_ATTACH || node_has_imsi(context) || imei_will_do) {
        return true;
    }
    node_await(turn, AWAIT_IMSI, node_send_identity_request);
    return false;
}

/* TS 23.401 5.3.2.1: an emergency attach needs the IMEI, which may be its only identifier. */
bool node_identify_equipment(struct node_turn *turn)
{
    if (turn->request->procedure != PROCEDURE_ATTACH || !turn->context->emergency_only ||
        turn->context->owner.imei.text[0]) {
        return true;
    }
    node_await(turn, AWAIT_IMEI, node_send_identity_request);
    return false;
}

bool node_on_identity_response(struct node_turn *turn, const struct mobility_content *response)
{
    struct request *request = turn->request;
    const bool imei = request->awaited == AWAIT_IMEI;
    if (!node_answered(turn, imei ? AWAIT_IMEI : AWAIT_IMSI)) {
        return false;
    }
    const struct digits assumed = turn->context->owner.imsi;
    request->imsi_asked |= !imei;
    if (!imei && request->procedure != PROCEDURE_ATTACH) {
        /* Another subscriber must attach, and cannot take over this one's context. */
        if (digits_equal(&assumed, &response->identity.digits) || node_lenient(turn)) {
            return true;
        }
        request->proof = PROOF_NEEDED;
        node_reject(turn, CAUSE_UNKNOWN_IDENTITY, NULL);
        return false;
    }
    if (imei != (response->identity.type == IDENTITY_IMSI)) {
        node_learn_identity(turn, &response->identity);
    }
    /* TS 24.301 5.4.2.5: the temporary identity had led to the wrong subscriber. */
    if (!imei && request->authentication == OUTCOME_FAILED &&
        !digits_equal(&assumed, &turn->context->owner.imsi)) {
        request->authentication = OUTCOME_SKIPPED;
        request->imsi_refused = request->challenged = request->verified = false;
        request->next_stage = STAGE_AUTHENTICATE;
    }
    return true;
}
