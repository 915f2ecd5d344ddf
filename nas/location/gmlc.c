/* The GMLC, which is also the LRF of TS 23.167 7.6: it finds a position for an answering point. */
#include "nas/location/network.h"

const char *const positioning_names[] = {"none", "control-plane", "user-plane", "both", NULL};

static const char *const reasons[LOCATION_FAILURE_COUNT] = {
    [LOCATION_FOUND] = "the UE gave it",
    [LOCATION_NO_ANSWER] = "no answer came in time",
    [LOCATION_NO_POSITION] = "the UE has no position",
    [LOCATION_NO_METHOD] = "the UE has no method that gives a position",
    [LOCATION_ERROR] = "the UE answered with an LPP error",
    [LOCATION_ABORTED] = "the UE aborted the procedure",
    [LOCATION_MALFORMED] = "the UE's LPP message is malformed",
    [LOCATION_REFUSED] = "the UE ended the SUPL session",
    [LOCATION_NOT_CONNECTED] = "the UE has no connection with a session in a cell",
    [LOCATION_NO_TRANSPORT] = "the NAS of GPRS does not carry LPP",
};

/* The emergency session's, or that of the session which an undetected emergency call has taken. */
static uint32_t caller_address(const struct ip_access *access)
{
    uint32_t address = 0;
    for (size_t i = 0; i < access->count; i++) {
        address = access->sessions[i].emergency || !address ? access->sessions[i].address : address;
    }
    return address;
}

static void ask(const struct location_turn *turn, enum position_source source)
{
    struct gmlc *gmlc = &turn->network->gmlc;
    const struct location_message request = {++gmlc->session, caller_address(turn->access)};
    gmlc->source = (uint8_t)source;
    if (source == SOURCE_CONTROL_PLANE) {
        location_turn_send(turn, NODE_SERVING, SIGNAL_PROVIDE_LOCATION, &request,
                           (struct bytes){0});
    } else {
        location_turn_send(turn, NODE_SLP, SIGNAL_SUPL_REQUEST, &request, (struct bytes){0});
    }
    location_turn_start(turn, (struct timer_id){TIMER_LOCATION_ANSWER});
}

static void conclude(const struct location_turn *turn, enum location_failure failure,
                     struct position position)
{
    struct gmlc *gmlc = &turn->network->gmlc;
    timer_stop(turn->timers, TIMER_LOCATION_ANSWER, turn->out);
    outbox_decide(turn->out, "position", failure ? "failed" : "found", reasons[failure],
                  "TS 23.167 7.6.3");
    if (failure && gmlc->may_fall_back) {
        gmlc->may_fall_back = false;
        ask(turn, SOURCE_USER_PLANE);
        return;
    }
    const struct location_message answer = {gmlc->dialog, .failure = failure,
                                            .source = failure ? SOURCE_NONE : gmlc->source,
                                            .position = position};
    location_turn_send(turn, NODE_PSAP, SIGNAL_POSITION_ANSWER, &answer, (struct bytes){0});
    *gmlc = (struct gmlc){gmlc->session};
}

void gmlc_on_signal(const struct location_turn *turn, const struct signal *signal)
{
    struct gmlc *gmlc = &turn->network->gmlc;
    const struct location_message *message = location_message_of(signal);
    if (signal->kind != SIGNAL_POSITION_REQUEST) {
        if (gmlc->source && message->session == gmlc->session) {
            conclude(turn, message->failure, message->position);
        }
        return;
    }
    *gmlc = (struct gmlc){gmlc->session, message->session};
    if (!caller_address(turn->access)) {
        conclude(turn, LOCATION_NOT_CONNECTED, (struct position){0});
        return;
    }
    gmlc->may_fall_back = turn->positioning == POSITIONING_BOTH;
    ask(turn,
        turn->positioning == POSITIONING_USER_PLANE ? SOURCE_USER_PLANE : SOURCE_CONTROL_PLANE);
}

void gmlc_on_timer(const struct location_turn *turn)
{
    conclude(turn, LOCATION_NO_ANSWER, (struct position){0});
}
