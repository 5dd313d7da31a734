/* Straight edges, where they show the drawing as well as curves would. */
#ifndef ATCERT_PICTURE_LAYOUT_STRAIGHT_H
#define ATCERT_PICTURE_LAYOUT_STRAIGHT_H

#include "present/picture/layout/layout.h"

/* If the outer face has every vertex once and no crossing, puts them on a circle. This covers all
 * complete graphs with fewer than four vertices. Tells whether the curves are then `right`. */
bool try_convex(curves_t *curves, const map_t *map, const layout_options_t *options, bool *right,
                fault_t *fault);

/* Replaces right curves by segments between the same vertices, if these are right and not crowded.
 */
bool try_straight(curves_t *curves, const map_t *map, const layout_options_t *options,
                  fault_t *fault);

#endif
