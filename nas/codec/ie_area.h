/* The values of the IEs that name areas and networks. */
#ifndef NAS_CODEC_IE_AREA_H
#define NAS_CODEC_IE_AREA_H

#include "nas/base/bytes.h"
#include "nas/base/identity.h"
#include "nas/base/system.h"

enum {
    AREA_LIST_MAX = 16,
    PLMN_LIST_MAX = 15,
    IE_ROUTING_AREA_SIZE = 6,
    IE_AREA_LIST_MAX = 1 + AREA_LIST_MAX * (PLMN_OCTETS + 3),
    IE_DELETED_AREA = 0xfffe, /* TS 23.003 4.1 */
};

/* No PLMN if a digit is not decimal, which marks a deleted area (TS 24.008 10.5.5.15). */
struct plmn ie_plmn_decode(const uint8_t octets[PLMN_OCTETS]);

/* TS 24.008 10.5.5.15 */
struct area ie_routing_area_decode(const uint8_t value[IE_ROUTING_AREA_SIZE]);
void ie_routing_area_encode(struct area area, uint8_t value[IE_ROUTING_AREA_SIZE]);

/* TS 24.301 9.9.3.32, TS 24.501 9.11.3.8: five octets in EPS, six in 5GS. */
void ie_tracking_area_decode(enum system system, const uint8_t *value, struct area *area);
size_t ie_tracking_area_encode(enum system system, struct area area, uint8_t *value);

/* TS 24.301 9.9.3.33, TS 24.501 9.11.3.9. Decoding returns the count, 0 if it is malformed. */
size_t ie_area_list_decode(enum system system, struct bytes value,
                           struct area areas[AREA_LIST_MAX]);
size_t ie_area_list_encode(enum system system, const struct area *areas, size_t count,
                           uint8_t value[IE_AREA_LIST_MAX]);

/* TS 24.008 10.5.1.13. Returns the count, 0 if it is malformed. */
size_t ie_plmn_list_decode(struct bytes value, struct plmn plmns[PLMN_LIST_MAX]);

/* The service area list of TS 24.501 9.11.3.49. */
struct service_areas {
    bool allowed;    /* the areas are the allowed ones, not the non-allowed ones */
    bool whole_plmn; /* every area is allowed */
    uint16_t count;  /* 0: there is no restriction */
    struct area areas[AREA_LIST_MAX];
};

/* Decoding returns false if it is malformed. Encoding writes an empty list as all of `plmn`. */
bool ie_service_areas_decode(struct bytes value, struct service_areas *list);
size_t ie_service_areas_encode(const struct service_areas *list, struct plmn plmn,
                               uint8_t value[IE_AREA_LIST_MAX]);

bool service_areas_allow(const struct service_areas *list, struct area area);

#endif
