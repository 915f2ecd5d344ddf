/* A position in SIP. */
#ifndef NAS_CALL_POSITION_H
#define NAS_CALL_POSITION_H

#include "nas/base/position.h"
#include "nas/call/sip.h"

/* A PIDF-LO document (RFC 5491). Its entity is a pseudonym at that host. */
void position_write_pidf(struct sip_text *body, struct position position, const char *host);

#endif
