#include "present/picture/layout/straight.h"

#include "base/random.h"
#include "present/picture/layout/circle.h"
#include "present/picture/layout/exact.h"
#include "present/picture/layout/room.h"

#include <string.h>

/* A long cycle with few chords is easier to read in a layout that spreads its faces. */
enum { MAX_SPARSE_ON_CIRCLE = 7 };

static const double MOST_NUDGES = 1000, MOST_COMPARED_PAIRS = 1e7;
static const double AMPLE_ROOM = 9, AMPLE_GAP = 4; /* round a vertex, and between crossings */

/* In a regular polygon with an even number of corners, many diagonals meet in one point. So corners
 * are nudged along the circle, for as long as that pulls the closest crossings apart. */
static void spread_crossings(spot_t *vertices, const graph_t *graph, double radius) {
    uint32_t n = graph->vertices;
    random_t random = {n};
    double gap = closest_crossings(graph, vertices);
    double step = 2 * M_PI / n;
    int nudges = (int)lesser(MOST_NUDGES, MOST_COMPARED_PAIRS / graph->edges / graph->edges);
    for (int i = 0; i < nudges; i++) {
        vertex_t v = (vertex_t)random_below(&random, n);
        spot_t before = vertices[v];
        double angle = atan2(before.y, before.x);
        double regular = circle_angle(round((angle - circle_angle(0, n)) / step), n);
        angle = regular + 0.36 * step * ((double)random_below(&random, 1001) / 1000 - 0.5);
        vertices[v] = spot_at(times(radius, heading(angle)));
        double new_gap = closest_crossings(graph, vertices);
        if (new_gap >= gap)
            gap = new_gap;
        else
            vertices[v] = before;
    }
}

bool try_convex(curves_t *curves, const map_t *map, const layout_options_t *options, bool *right,
                fault_t *fault) {
    const graph_t *graph = map->graph;
    uint32_t n = graph->vertices;
    if (n > MAX_SPARSE_ON_CIRCLE && !graph_is_complete(graph))
        return true;
    dart_t dart = map->outer;
    for (uint32_t i = 0; i < n; i++) {
        if (n > 1 && is_crossing(map, dart_node(map, dart)))
            return true;
        curves->vertices[n > 1 ? dart_node(map, dart) : 0] =
            spot_at(times(options->size / 2, circle_place(i, n)));
        dart = n > 1 ? map_next(map, dart) : dart;
    }
    if (dart != map->outer)
        return true;
    if (n % 2 == 0 && n > 6 && graph->edges <= MAX_MEASURED_EDGES)
        spread_crossings(curves->vertices, graph, options->size / 2);
    return curves_join(curves, graph, fault) &&
           check_curves(curves, map, options->keep_orders, right, fault);
}

bool try_straight(curves_t *curves, const map_t *map, const layout_options_t *options,
                  fault_t *fault) {
    const graph_t *graph = map->graph;
    if (graph->edges > MAX_MEASURED_EDGES || closest_crossings(graph, curves->vertices) < AMPLE_GAP)
        return true;
    curves_t straight = {0};
    bool right = false;
    double room = 0;
    bool ok = curves_make(&straight, graph, fault);
    if (ok)
        memcpy(straight.vertices, curves->vertices, graph->vertices * sizeof *straight.vertices);
    ok = ok && curves_join(&straight, graph, fault) &&
         check_curves(&straight, map, options->keep_orders, &right, fault) &&
         measure_room(&straight, graph, &room, fault);
    if (ok && right && room >= AMPLE_ROOM) {
        curves_t bent = *curves;
        *curves = straight;
        straight = bent;
    }
    curves_free(&straight);
    return ok;
}
