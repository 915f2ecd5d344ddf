#include "nas/catalogue.h"

#include "nas/call/states.h"
#include "nas/network/states.h"
#include "nas/system/session_states.h"
#include "nas/ue/states.h"

const struct machine *const all_machines[] = {&ue_mobility_machine,
                                              &ue_connection_machine,
                                              &ue_session_machine,
                                              &network_mobility_machine,
                                              &network_session_machine,
                                              &call_machine,
                                              NULL};
