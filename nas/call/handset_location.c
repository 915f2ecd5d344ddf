/* The handset's answers to a location server: in NAS transport, and in SUPL. */
#include "nas/call/handset_turn.h"
#include "nas/location/message.h"
#include "nas/location/target.h"

/* Empty if there is no answer. */
static struct bytes answer_lpp(const struct handset_turn *turn, struct bytes request,
                               enum position_source source, uint8_t room[LPP_WRITTEN_MAX])
{
    struct lpp_message answer;
    if (!target_answer(request, turn->settings->position, &answer)) {
        return (struct bytes){0};
    }
    const struct bytes octets = {room, lpp_write(&answer, room)};
    lpp_read(octets, &answer); /* for the position as it is coded */
    location_record(answer.position, source, turn->out);
    return octets;
}

static void refuse(const struct handset_turn *turn, const char *answer, const char *reason)
{
    outbox_decide(turn->out, "position request", answer, reason, "TS 23.167 7.6.3");
}

void location_on_lpp(struct handset_turn *turn, struct bytes lpp, struct bytes routing)
{
    uint8_t room[LPP_WRITTEN_MAX];
    if (!turn->settings->lpp) {
        refuse(turn, "ignored", "the UE has no LPP in NAS");
        return;
    }
    const struct order order = {ORDER_SEND_LPP,
                                .lpp = answer_lpp(turn, lpp, SOURCE_CONTROL_PLANE, room),
                                .routing = routing};
    if (order.lpp.length > 0) {
        handset_tell_nas(turn, &(struct event){.kind = EVENT_ORDER, .order = &order});
    }
}

/* An E-SLP is not authenticated by the USIM, so it is believed only in an emergency session. */
void location_on_supl(struct handset_turn *turn, const struct signal *signal)
{
    uint8_t room[LPP_WRITTEN_MAX];
    if (signal->kind == SIGNAL_SUPL_END || !turn->nas.cell || !turn->nas.connected) {
        return;
    }
    const struct location_path path = {NODE_UE, NODE_SLP, turn->nas.cell->index};
    struct location_message answer = {location_message_of(signal)->session};
    if (!turn->settings->supl) {
        refuse(turn, "ignored", "the UE has no SUPL");
    } else if (!ue_session_outcome(&turn->handset->ue, SESSION_EMERGENCY).active) {
        refuse(turn, "refused", "the UE has no emergency session");
        answer.failure = LOCATION_REFUSED;
        location_send(path, SIGNAL_SUPL_END, &answer, (struct bytes){0}, turn->out);
    } else if (signal->kind == SIGNAL_SUPL_INIT) {
        location_send(path, SIGNAL_SUPL_POS_INIT, &answer, (struct bytes){0}, turn->out);
    } else {
        const struct bytes lpp = answer_lpp(turn, location_lpp_of(signal), SOURCE_USER_PLANE, room);
        if (lpp.length > 0) {
            location_send(path, SIGNAL_SUPL_POS, &answer, lpp, turn->out);
        }
    }
}
