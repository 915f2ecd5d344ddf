#include "nas/codec/ie_area.h"

enum list_type {
    LIST_OF_CODES,
    LIST_OF_CONSECUTIVE_CODES,
    LIST_OF_AREAS,
    LIST_OF_WHOLE_PLMN /* only in a service area list */
};

enum {
    LIST_TYPE_SHIFT = 5,
    NON_ALLOWED = 0x80
};

static size_t code_size(enum system system)
{
    return system == SYSTEM_5GS ? 3 : 2;
}

static uint32_t read_code(enum system system, const uint8_t *octets)
{
    const uint32_t first_two = (uint32_t)read_big_endian(octets, 2);
    return system == SYSTEM_5GS ? first_two << 8 | octets[2] : first_two;
}

static size_t write_code(enum system system, uint32_t code, uint8_t *octets)
{
    if (system == SYSTEM_5GS) {
        *octets++ = (uint8_t)(code >> 16);
    }
    write_big_endian(octets, 2, code);
    return code_size(system);
}

struct plmn ie_plmn_decode(const uint8_t octets[PLMN_OCTETS])
{
    struct plmn plmn;
    return plmn_decode(octets, &plmn) ? plmn : (struct plmn){0};
}

void ie_tracking_area_decode(enum system system, const uint8_t *value, struct area *area)
{
    *area = (struct area){.code = read_code(system, value + PLMN_OCTETS)};
    plmn_decode(value, &area->plmn);
}

size_t ie_tracking_area_encode(enum system system, struct area area, uint8_t *value)
{
    plmn_encode(area.plmn, value);
    return PLMN_OCTETS + write_code(system, area.code, value + PLMN_OCTETS);
}

struct area ie_routing_area_decode(const uint8_t value[IE_ROUTING_AREA_SIZE])
{
    struct area area;
    ie_tracking_area_decode(SYSTEM_GPRS, value, &area);
    area.routing_code = value[5];
    return area;
}

void ie_routing_area_encode(struct area area, uint8_t value[IE_ROUTING_AREA_SIZE])
{
    ie_tracking_area_encode(SYSTEM_GPRS, area, value);
    value[5] = (uint8_t)area.routing_code;
}

/* Appends the areas of one partial list. Returns its size, or 0 if it is malformed. */
static size_t decode_partial_list(enum system system, struct bytes rest, struct area *areas,
                                  size_t *count)
{
    const size_t width = code_size(system);
    const size_t steps[] = {[LIST_OF_CODES] = width,
                            [LIST_OF_CONSECUTIVE_CODES] = 0,
                            [LIST_OF_AREAS] = PLMN_OCTETS + width};
    const unsigned type = rest.data[0] >> LIST_TYPE_SHIFT & 3U;
    const size_t stated = (rest.data[0] & 0x1fU) + 1;
    const size_t elements = stated < AREA_LIST_MAX ? stated : AREA_LIST_MAX;
    if (type > LIST_OF_AREAS) {
        return 0;
    }
    const size_t size = 1 + PLMN_OCTETS + width + (elements - 1) * steps[type];
    if (size > rest.length) {
        return 0;
    }
    for (size_t i = 0; i < elements && *count < AREA_LIST_MAX; i++) {
        const uint8_t *element = rest.data + 1 + i * steps[type];
        const uint32_t code = read_code(system, element + PLMN_OCTETS);
        areas[(*count)++] =
            (struct area){.plmn = ie_plmn_decode(type == LIST_OF_AREAS ? element : rest.data + 1),
                          .code = (uint32_t)(type == LIST_OF_CONSECUTIVE_CODES ? code + i : code)};
    }
    return size;
}

size_t ie_area_list_decode(enum system system, struct bytes value, struct area areas[AREA_LIST_MAX])
{
    size_t count = 0;
    while (value.length > 0 && count < AREA_LIST_MAX) {
        const size_t size = decode_partial_list(system, value, areas, &count);
        if (size == 0) {
            return 0;
        }
        value = (struct bytes){value.data + size, value.length - size};
    }
    return count;
}

size_t ie_area_list_encode(enum system system, const struct area *areas, size_t count,
                           uint8_t value[IE_AREA_LIST_MAX])
{
    enum list_type type = LIST_OF_CODES;
    for (size_t i = 1; i < count; i++) {
        if (!plmn_equal(areas[i].plmn, areas[0].plmn)) {
            type = LIST_OF_AREAS;
        }
    }
    size_t length = 0;
    value[length++] = (uint8_t)(type << LIST_TYPE_SHIFT | (count - 1));
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || type == LIST_OF_AREAS) {
            plmn_encode(areas[i].plmn, value + length);
            length += PLMN_OCTETS;
        }
        length += write_code(system, areas[i].code, value + length);
    }
    return length;
}

size_t ie_plmn_list_decode(struct bytes value, struct plmn plmns[PLMN_LIST_MAX])
{
    size_t count = 0;
    for (size_t at = 0; at < value.length && count < PLMN_LIST_MAX; at += PLMN_OCTETS) {
        if (value.length - at < PLMN_OCTETS || !plmn_decode(value.data + at, &plmns[count++])) {
            return 0;
        }
    }
    return count;
}

/* All its partial lists are of one allowed type. */
bool ie_service_areas_decode(struct bytes value, struct service_areas *list)
{
    *list = (struct service_areas){.allowed = value.length > 0 && !(value.data[0] & NON_ALLOWED)};
    size_t count = 0;
    while (value.length > 0 && count < AREA_LIST_MAX) {
        if ((value.data[0] >> LIST_TYPE_SHIFT & 3U) == LIST_OF_WHOLE_PLMN) {
            *list = (struct service_areas){.allowed = true, .whole_plmn = true};
            return true;
        }
        const size_t size = decode_partial_list(SYSTEM_5GS, value, list->areas, &count);
        if (size == 0) {
            return false;
        }
        value = (struct bytes){value.data + size, value.length - size};
    }
    list->count = (uint16_t)count;
    return count > 0;
}

size_t ie_service_areas_encode(const struct service_areas *list, struct plmn plmn,
                               uint8_t value[IE_AREA_LIST_MAX])
{
    if (list->count == 0) {
        value[0] = LIST_OF_WHOLE_PLMN << LIST_TYPE_SHIFT;
        plmn_encode(plmn, value + 1);
        return 1 + PLMN_OCTETS;
    }
    const size_t length = ie_area_list_encode(SYSTEM_5GS, list->areas, list->count, value);
    value[0] |= list->allowed ? 0 : NON_ALLOWED;
    return length;
}

bool service_areas_allow(const struct service_areas *list, struct area area)
{
    for (size_t i = 0; i < list->count; i++) {
        if (area_equal(list->areas[i], area)) {
            return list->allowed;
        }
    }
    return list->count == 0 || !list->allowed;
}
