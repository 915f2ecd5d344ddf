/* The fields of an IE that may hold an LPP message, by the type that the IE before it gives. */
#ifndef NAS_ROLES_LPP_H
#define NAS_ROLES_LPP_H

#include "nas/location/lpp_describe.h"
#include "nas/roles/role.h"

/* If the container holds LPP, the message is read as its transport. */
bool read_lpp(struct reading *in, struct bytes value);

bool show_lpp(const struct item *item);
bool put_lpp_body(struct editing *editing);
bool put_lpp_transaction(struct editing *editing);
bool put_lpp_cause(struct editing *editing);
bool put_lpp_position(struct editing *editing);

/* clang-format off */
#define LPP_FIELDS \
    {"lpp",              show_lpp, put_lpp_body,        {HOLDS_WORD, .words = lpp_words}}, \
    {"lpp_transaction",  NULL,     put_lpp_transaction, {HOLDS_NUMBER, UINT8_MAX}}, \
    {"lpp_sequence",     NULL,     NULL,                {HOLDS_NUMBER, UINT8_MAX}}, \
    {"lpp_acknowledged", NULL,     NULL,                {HOLDS_NUMBER, UINT8_MAX}}, \
    {"lpp_cause",        NULL,     put_lpp_cause,       {HOLDS_WORD, .words = lpp_cause_words}}, \
    {"position",         NULL,     put_lpp_position,    {HOLDS_TEXT}}
/* clang-format on */

#endif
