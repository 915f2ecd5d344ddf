/* The clauses are those of TS 37.355. */
#include "nas/location/target.h"

/* 5.3.3. The only method is standalone GNSS, which gives an estimate and no measurements. */
static void give_location(const struct lpp_message *request, struct position position,
                          struct lpp_message *answer)
{
    if (request->measurements_only || (request->other_methods && !request->gnss)) {
        answer->cause = LPP_METHOD_NOT_SUPPORTED;
    } else if (!position.known) {
        answer->cause = LPP_METHOD_FAILURE;
    } else {
        answer->position = position;
    }
    answer->has_cause = !answer->position.known;
}

bool target_answer(struct bytes octets, struct position position, struct lpp_message *answer)
{
    struct lpp_message request;
    const enum lpp_result result = lpp_read(octets, &request);
    *answer = (struct lpp_message){0};
    if (!lpp_answer_flaw(&request, result, answer) &&
        (request.body == LPP_REQUEST_CAPABILITIES || request.body == LPP_REQUEST_LOCATION)) {
        *answer = (struct lpp_message){.body = request.body + 1,
                                       .has_transaction = request.has_transaction,
                                       .begun_by_ue = request.begun_by_ue,
                                       .transaction = request.transaction,
                                       .ends_transaction = true,
                                       .gnss = request.gnss};
    }
    if (answer->body == LPP_PROVIDE_LOCATION) {
        give_location(&request, position, answer);
    }
    /* 4.3.2: the requests have distinct numbers, so answers that repeat them have too. */
    answer->has_sequence = request.has_sequence && answer->body != LPP_NO_BODY;
    answer->sequence = request.sequence;
    lpp_acknowledge(&request, answer);
    return answer->body != LPP_NO_BODY || answer->acknowledges;
}
