#include "nas/network/request_content.h"

#include <string.h>

#include "nas/network/session.h"
#include "nas/network/session_setup.h"

enum read_result node_read_request(enum system system, const struct security_context *security,
                                   struct opened_pdu *opened, const struct nas_reading *earlier,
                                   struct nas_content *content)
{
    const enum read_result result = nas_read_again(earlier, system, UPLINK, opened->plain, content);
    const enum message_kind kind = content->mobility.kind;
    const struct bytes container = content->mobility.replayed_request;
    if (result != READ_OK || !opened->verified || container.length == 0 ||
        kind == MESSAGE_SECURITY_MODE_COMPLETE) {
        return result;
    }
    opened->plain = (struct bytes){memmove(opened->deciphered, container.data, container.length),
                                   container.length};
    if (!security_is_ciphered(opened->envelope.header)) {
        security_apply_cipher(security, system, UPLINK, security->count[UPLINK] - 1,
                              opened->deciphered, container.length);
    }
    if (nas_read(system, UPLINK, opened->plain, content) == READ_OK &&
        content->mobility.kind == kind) {
        return READ_OK;
    }
    *content = (struct nas_content){.mobility.kind = kind};
    return READ_INVALID_MANDATORY;
}

/* What is no cleartext IE in 5GS. */
static void take_wishes(struct node_turn *turn, const struct mobility_content *mobility)
{
    enum {
        AT_UIA = 3,
        UCS2 = 0x80
    };
    struct request *request = turn->request;
    const struct slice_list *served = &turn->settings->slices;
    request->requested_slices = 0;
    for (size_t i = 0; i < served->count; i++) {
        if (slice_list_has(&mobility->slices, served->items[i])) {
            request->requested_slices |= (uint8_t)BIT(i);
        }
    }
    request->has_uplink_data = mobility->has_uplink_data;
    request->uplink_data = mobility->uplink_data;
    const struct bytes s1 = mobility->s1_capability_octets;
    request->dual_mode = mobility->dual_mode && s1.length > 0;
    if (request->dual_mode) {
        request->s1_capability_length =
            s1.length > AT_UIA ? S1_CAPABILITY_OCTETS_MAX : sizeof(struct security_capability);
        memcpy(request->s1_capability, s1.data, request->s1_capability_length);
        request->s1_capability[AT_UIA] &= (uint8_t)~UCS2;
    }
    request->has_session_status = mobility->has_session_status;
    request->session_status = mobility->session_status;
    node_match_session_status(turn);
}

void node_take_request(struct node_turn *turn, const struct mobility_content *mobility)
{
    struct request *request = turn->request;
    request->service_type = mobility->service_type;
    request->periodic = mobility->periodic;
    request->combined = mobility->combined;
    request->release_after = request->from_idle && !mobility->follow_on;
    request->emergency =
        request->procedure == PROCEDURE_ATTACH
            ? mobility->emergency
            : turn->connection->emergency || mobility->service_type >= SERVICE_EMERGENCY;
    take_wishes(turn, mobility);
}

static bool read_copy(struct node_turn *turn, struct bytes plain, struct nas_content *content)
{
    static const enum message_kind kinds[] = {[PROCEDURE_ATTACH] = MESSAGE_ATTACH_REQUEST,
                                              [PROCEDURE_UPDATE] = MESSAGE_UPDATE_REQUEST,
                                              [PROCEDURE_SERVICE] = MESSAGE_SERVICE_REQUEST};
    return nas_read(turn->system, UPLINK, plain, content) == READ_OK &&
           content->mobility.kind == kinds[turn->request->procedure];
}

void node_complete_request(struct node_turn *turn, struct bytes plain)
{
    struct nas_content copy;
    if (read_copy(turn, plain, &copy)) {
        take_wishes(turn, &copy.mobility);
    }
}

void node_take_replayed(struct node_turn *turn, struct bytes plain)
{
    struct context *context = turn->context;
    struct request *request = turn->request;
    struct uplink copy = {.forced = request->session.forced};
    if (!read_copy(turn, plain, &copy.content)) {
        return;
    }
    const bool whole = turn->settings->take_replayed_request;
    /* In 5GS every first attach is replayed, which is no news. */
    if (whole || turn->system == SYSTEM_EPS) {
        outbox_decide(turn->out, "replayed request", whole ? "taken" : "completes the first",
                      "this copy is integrity protected",
                      CLAUSE(turn->system, "", "5.4.3.4", "5.4.2.4"));
    }
    request->verified = true;
    if (!whole) {
        take_wishes(turn, &copy.content.mobility);
        return;
    }
    node_take_request(turn, &copy.content.mobility);
    if (request->procedure == PROCEDURE_ATTACH) {
        request->session = node_session_request(turn, &copy);
        context->emergency_only =
            !context->owner.authenticated ||
            (request->emergency && !node_has_quirk(turn, QUIRK_EMERGENCY_AS_NORMAL));
    }
}
