/* How crowded a layout is. This decides how a picture looks, never whether it is right. */
#ifndef ATCERT_PICTURE_LAYOUT_ROOM_H
#define ATCERT_PICTURE_LAYOUT_ROOM_H

#include "present/picture/layout/curves.h"

enum { MAX_MEASURED_EDGES = 512 };

/* The greatest radius at which no disc round a vertex meets another, or an edge that ends
 * elsewhere. Every crossing has such an edge. */
bool measure_room(const curves_t *curves, const graph_t *graph, double *room, fault_t *fault);

/* The least distance between two crossings on one edge, if all edges are straight. The graph has at
 * most MAX_MEASURED_EDGES. */
double closest_crossings(const graph_t *graph, const spot_t *vertices);

#endif
