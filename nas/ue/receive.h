/* What reaches the UE from the network: the checks, and which procedure gets it. */
#ifndef NAS_UE_RECEIVE_H
#define NAS_UE_RECEIVE_H

#include "nas/ue/turn.h"

/* `earlier` is as in nas_read_again. */
void ue_on_signal(struct ue_turn *turn, const struct signal *signal,
                  const struct nas_reading *earlier);

#endif
