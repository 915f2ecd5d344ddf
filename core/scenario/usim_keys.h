/* What follows from the keys about a subscriber's secrets: OP, a file of subscribers, the SUCI key.
 */
#ifndef CORE_SCENARIO_USIM_KEYS_H
#define CORE_SCENARIO_USIM_KEYS_H

#include "core/scenario/settings.h"

/* Reads the file under `subscribers`, which may set `ue.count`. To be called once, before the rest.
 */
bool builder_list_subscribers(struct builder *builder);

bool builder_complete_usim(struct builder *builder, struct usim_settings *usim);

#endif
