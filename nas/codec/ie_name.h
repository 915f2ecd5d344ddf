/* The value of the network name IE (TS 24.008 10.5.3.5a). */
#ifndef NAS_CODEC_IE_NAME_H
#define NAS_CODEC_IE_NAME_H

#include "nas/base/bytes.h"

/*
 * Packs ASCII into the default alphabet of TS 23.038, with '?' for what that lacks. Returns the
 * length, which is at most one more than the name's.
 */
size_t ie_name_encode(const char *name, uint8_t *value);

#endif
