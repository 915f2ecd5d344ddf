/* Values as the trace shows them. Each `take` moves the text past what it has read. */
#ifndef NAS_ROLES_TYPED_H
#define NAS_ROLES_TYPED_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"

bool take_char(const char **text, char wanted);

/* With the spaces after it. */
bool take_comma(const char **text);

bool take_number(const char **text, int base, uint32_t most, uint32_t *number);

/* "001-01" */
bool take_plmn(const char **text, struct plmn *plmn);

/* Up to one of `ends`, into a zero-filled `word`. False if it does not fit. */
bool take_until(const char **text, const char *ends, char *word, size_t size);

/* All of "0,1,5", or of an empty text: the numbers of the bits that are set. */
bool typed_bits(const char *text, uint32_t last, uint32_t *bits);

/* Equal but for letter case, and for `-`, `_` and space standing for each other. */
bool same_word(const char *typed, const char *word);

#endif
