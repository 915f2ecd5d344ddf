/* The network's part of AKA, for the ePDG, the MSC and the registrar. */
#include <string.h>

#include "nas/call/network_turn.h"

void challenge_ask(const struct network_turn *net, struct aka_run *challenge, const uint8_t *auts)
{
    struct vector_request request = {.imsi = challenge->imsi, .resynchronise = auts != NULL};
    if (auts) {
        memcpy(request.rand, challenge->rand, RAND_SIZE);
        memcpy(request.auts, auts, AUTS_SIZE);
    }
    *challenge = (struct aka_run){request.imsi};
    network_signal(net, NODE_HSS, SIGNAL_VECTOR_REQUEST, AS_PAYLOAD(&request));
}

bool challenge_take(struct aka_run *challenge, const struct signal *vector_answer)
{
    const struct vector_answer *answer = PAYLOAD(struct vector_answer, vector_answer);
    challenge->sent = answer->known && digits_equal(&answer->imsi, &challenge->imsi);
    memcpy(challenge->rand, answer->vector.rand, RAND_SIZE);
    memcpy(challenge->autn, answer->vector.autn, AUTN_SIZE);
    memcpy(challenge->expected, answer->vector.expected.res, EAP_RES_SIZE);
    return challenge->sent;
}

struct call_event challenge_event(const struct aka_run *challenge, enum call_event_type type)
{
    struct call_event event = {type};
    memcpy(event.rand, challenge->rand, RAND_SIZE);
    memcpy(event.autn, challenge->autn, AUTN_SIZE);
    return event;
}
