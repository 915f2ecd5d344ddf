#include "nas/codec/ie_slice.h"

bool slice_list_has(const struct slice_list *list, uint32_t slice)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i] == slice) {
            return true;
        }
    }
    return false;
}

static inline bool decode_slice(struct bytes value, uint32_t *slice)
{
    if (value.length == 4 || value.length == 5 || value.length == 8) {
        *slice = (uint32_t)read_big_endian(value.data, IE_SLICE_MAX);
    } else if (value.length == 1 || value.length == 2) {
        *slice = (uint32_t)value.data[0] << SLICE_SD_BITS | SLICE_NO_SD;
    } else {
        return false;
    }
    return true;
}

bool ie_slice_decode(struct bytes value, uint32_t *slice)
{
    return decode_slice(value, slice);
}

size_t ie_slice_encode(uint32_t slice, uint8_t value[IE_SLICE_MAX])
{
    write_big_endian(value, IE_SLICE_MAX, slice);
    return (slice & SLICE_NO_SD) == SLICE_NO_SD ? 1 : IE_SLICE_MAX;
}

void ie_slice_list_decode(struct bytes value, struct slice_list *list)
{
    uint32_t count = 0;
    for (size_t at = 0; at < value.length && count < SLICES_MAX; at += 1U + value.data[at]) {
        const struct bytes item = {value.data + at + 1, value.data[at]};
        if (item.length >= value.length - at || !decode_slice(item, &list->items[count++])) {
            *list = (struct slice_list){0};
            return;
        }
    }
    list->count = count;
}

size_t ie_slice_list_encode(const struct slice_list *list, uint8_t *value)
{
    size_t length = 0;
    for (size_t i = 0; i < list->count && i < SLICES_MAX; i++) {
        value[length] = (uint8_t)ie_slice_encode(list->items[i], value + length + 1);
        length += 1U + value[length];
    }
    return length;
}
