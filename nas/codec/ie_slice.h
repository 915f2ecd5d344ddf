/* The values of the IEs that name network slices. */
#ifndef NAS_CODEC_IE_SLICE_H
#define NAS_CODEC_IE_SLICE_H

#include "nas/base/bytes.h"

/* A slice is one number: its SST above its SD of 24 bits (TS 23.003 28.4.2). */
enum {
    SLICE_SD_BITS = 24,
    SLICE_NO_SD = 0xffffff,
    SLICE_EMBB = 1 << SLICE_SD_BITS | SLICE_NO_SD,
    SLICES_MAX = 8,
    IE_SLICE_MAX = 4
};

struct slice_list {
    uint32_t count;
    uint32_t items[SLICES_MAX];
};

bool slice_list_has(const struct slice_list *list, uint32_t slice);

/* TS 24.501 9.11.2.8. False if it is malformed. The mapped slice of a roamer is left out. */
bool ie_slice_decode(struct bytes value, uint32_t *slice);
size_t ie_slice_encode(uint32_t slice, uint8_t value[IE_SLICE_MAX]);

/* TS 24.501 9.11.3.37. The list is empty if the value is malformed. */
void ie_slice_list_decode(struct bytes value, struct slice_list *list);
size_t ie_slice_list_encode(const struct slice_list *list, uint8_t *value);

#endif
