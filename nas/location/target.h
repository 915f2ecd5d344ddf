/* The UE as the target of LPP. It answers each request at once, and so keeps no state. */
#ifndef NAS_LOCATION_TARGET_H
#define NAS_LOCATION_TARGET_H

#include "nas/location/lpp.h"

/* False if the message calls for no answer. */
bool target_answer(struct bytes octets, struct position position, struct lpp_message *answer);

#endif
