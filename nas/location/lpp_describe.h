/* An LPP message as the trace shows it. */
#ifndef NAS_LOCATION_LPP_DESCRIBE_H
#define NAS_LOCATION_LPP_DESCRIBE_H

#include "nas/base/fields.h"
#include "nas/location/lpp.h"

/* By enum lpp_body, and then NULL: "LPP ABORT", and the same as a word, "abort". */
extern const char *const lpp_names[];
extern const char *const lpp_words[];

/* Every word of the field `lpp_cause`, and then NULL. */
extern const char *const lpp_cause_words[];

const char *lpp_name(struct bytes octets);

/* Returns NULL, or what is wrong with the message. */
const char *lpp_describe(struct bytes octets, struct fields *fields);

/* False if that body has no such cause. */
bool lpp_set_cause(struct lpp_message *message, const char *word);

#endif
