/* Schnyder's layout of a connected map on a grid. It is plain, but whole numbers of a size linear
 * in the map's are all that it needs, however deeply the cycles are nested. */
#ifndef ATCERT_PICTURE_LAYOUT_GRID_H
#define ATCERT_PICTURE_LAYOUT_GRID_H

#include "present/picture/layout/curves.h"
#include "present/picture/layout/map.h"

/* The map has at least three nodes, and its outer face. The places are whole numbers, and straight
 * segments between them are plane. */
bool grid_layout(const map_t *map, const faces_t *faces, vector_t *places, fault_t *fault);

/* Joins such places by straight segments, scaled to about `size` without any rounding. */
bool grid_curves(curves_t *curves, const map_t *map, const vector_t *places, double size,
                 fault_t *fault);

#endif
