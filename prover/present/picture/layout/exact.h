/* Checks curves against the drawing that they should show, in whole numbers only. */
#ifndef ATCERT_PICTURE_LAYOUT_EXACT_H
#define ATCERT_PICTURE_LAYOUT_EXACT_H

#include "present/picture/layout/curves.h"
#include "present/picture/layout/map.h"

/* The curves are `right` if they have the map's rotations at vertices and crossings, and meet in
 * its crossings, in their common ends and nowhere else. No three may pass through one point, and a
 * crossing is at a corner of both edges or of neither. With `same_orders`, each edge must also meet
 * its crossings in the map's order. */
bool check_curves(const curves_t *curves, const map_t *map, bool same_orders, bool *right,
                  fault_t *fault);

/* Positive if a, b, c are clockwise on the page. Coordinates are below 2^30, and tails ignored. */
static inline int64_t spot_turn(spot_t a, spot_t b, spot_t c) {
    return (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
}

#endif
