/* Learning who the UE is, and the temporary identities that the node gives out. */
#include <string.h>

#include "nas/network/step.h"

enum {
    MME_GROUP = 0x8001, /* the top bit tells it from a LAC (TS 23.003 2.8.2.2.2) */
    AMF_GROUP = 0xca00,
    LINK_BITS = 20,
    SERIAL_MASK = (1 << 22) - 1
};

void node_learn_identity(struct node_turn *turn, const struct identity *identity)
{
    struct owner *owner = &turn->context->owner;
    struct request *request = turn->request;
    if (identity->type == IDENTITY_IMSI) {
        const struct bytes suci = identity->concealed;
        owner->imsi = identity->digits;
        request->imsi_asked = true;
        request->suci_length = suci.length <= SUCI_VALUE_MAX ? (uint8_t)suci.length : 0;
        if (request->suci_length > 0) {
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
    node_await(turn, AWAIT_IMSI);
    return false;
}

/* TS 23.401 5.3.2.1: an emergency attach needs the IMEI, which may be its only identifier. */
bool node_identify_equipment(struct node_turn *turn)
{
    if (turn->request->procedure != PROCEDURE_ATTACH || !turn->context->emergency_only ||
        turn->context->owner.imei.text[0]) {
        return true;
    }
    node_await(turn, AWAIT_IMEI);
    return false;
}

void node_on_identity_response(struct node_turn *turn, const struct mobility_content *response)
{
    struct request *request = turn->request;
    const bool imei = request->awaited == AWAIT_IMEI;
    if (!node_answered(turn, imei ? AWAIT_IMEI : AWAIT_IMSI)) {
        return;
    }
    const struct digits assumed = turn->context->owner.imsi;
    request->imsi_asked |= !imei;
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
    node_proceed(turn);
}

/*
 * Bits 23 to 16 hold the node's number, as the NRI does, so the TMSI is the same after mapping to
 * another system. The other 22 bits scramble the link and a count, one to one.
 */
void node_assign_temporary(struct node_turn *turn)
{
    static const uint16_t groups[SYSTEM_COUNT] = {0, MME_GROUP, AMF_GROUP};
    struct context *context = turn->context;
    const uint32_t count = turn->link->identities_given++;
    const uint32_t salt = (uint32_t)(turn->node->salt >> 16 * turn->system);
    const uint32_t serial =
        ((count << LINK_BITS ^ turn->link_number) * UINT32_C(0x9e3779b1) + salt) & SERIAL_MASK;
    const uint32_t node = turn->cell->node;
    if (!context->previous_tmsi) {
        context->previous_tmsi = context->temporary.tmsi;
    }
    context->temporary = (struct temporary_id){
        .plmn = turn->settings->plmn,
        .group = turn->system == SYSTEM_GPRS ? (uint16_t)turn->cell->area : groups[turn->system],
        .code = node,
        .tmsi = 0xc0000000 | serial >> 16 << 24 | node << 16 | (serial & 0xffff)};
}

/* A cell of the other node that gave this temporary identity. */
bool node_find_origin(const struct node_turn *turn, const struct mobility_content *request,
                      uint32_t *cell)
{
    const struct temporary_id *id = &request->identity.temporary;
    enum system system = turn->system;
    if (system == SYSTEM_EPS) {
        system = request->mapped ? SYSTEM_GPRS : id->group == AMF_GROUP ? SYSTEM_5GS : SYSTEM_EPS;
    } else if (request->mapped || (system == SYSTEM_5GS && id->group == MME_GROUP)) {
        system = SYSTEM_EPS;
    }
    const uint32_t node = id->tmsi >> 16 & 0xff;
    if (request->identity.type != IDENTITY_TEMPORARY ||
        (system == turn->system && node == turn->cell->node)) {
        return false;
    }
    for (*cell = 0; *cell < turn->plan->cell_count; ++*cell) {
        if (turn->plan->cells[*cell].system == system && turn->plan->cells[*cell].node == node) {
            return true;
        }
    }
    return false;
}
