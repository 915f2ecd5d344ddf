/* Words for the codes of the small IEs. Like things have one word in all three systems. */
#ifndef NAS_CODEC_CODE_NAMES_H
#define NAS_CODEC_CODE_NAMES_H

#include <stdint.h>

#include "nas/base/system.h"
#include "nas/codec/role.h"

/* NULL if the code is reserved, or has no word here. `code` is without the flags beside it. */
const char *code_name(enum system system, enum direction direction, enum ie_role role,
                      uint8_t code);

#endif
