/* Tells UEs apart: by their signalling connections, and across those by their identities. */
#ifndef CORE_CAPTURE_PARTIES_H
#define CORE_CAPTURE_PARTIES_H

#include "core/capture/connections.h"

/* The connection that a carrier names; 0 for the release of one that is not known. */
uint32_t parties_place(struct parties *parties, const struct carrier *carrier);

/* Learns from the identities and the address in a message, and returns its connection. */
uint32_t parties_identify(struct parties *parties, const struct captured *message,
                          const struct nas_content *content);

/* Learns which hosts are SIP servers. Give it every SIP message before placing the first. */
void parties_survey_sip(struct parties *parties, const struct captured *message);

/* Sets the connection and the direction of a SIP message. */
void parties_place_sip(struct parties *parties, struct captured *message);

#endif
