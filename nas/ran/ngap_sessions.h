/* The lists of PDU session resources in NGAP, with the transfers inside them (TS 38.413 9.3.4). */
#ifndef NAS_RAN_NGAP_SESSIONS_H
#define NAS_RAN_NGAP_SESSIONS_H

#include "nas/ran/table.h"

void ngap_slice(struct ran_coder *coder, uint32_t *slice);

ran_type ngap_to_set_up, ngap_set_up, ngap_to_modify, ngap_modified, ngap_to_release, ngap_released,
    ngap_failed, ngap_session_ids;

#endif
