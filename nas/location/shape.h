/* The geographical shapes of TS 23.032, as LPP codes them. */
#ifndef NAS_LOCATION_SHAPE_H
#define NAS_LOCATION_SHAPE_H

#include "nas/asn1/per.h"
#include "nas/base/position.h"

/*
 * LocationCoordinates. A point is written. Of another shape the reader takes the centre, or the
 * mean of a polygon's corners; one that is not on the ellipsoid gives no position.
 */
struct position shape_code(struct per *per, struct position position);

/* For a reader. */
void shape_skip_velocity(struct per *per);

#endif
