#include "present/picture/layout/layout.h"

#include "base/memory.h"
#include "present/picture/layout/exact.h"
#include "present/picture/layout/grid.h"
#include "present/picture/layout/outer.h"
#include "present/picture/layout/relax.h"
#include "present/picture/layout/scaffold.h"
#include "present/picture/layout/straight.h"
#include "present/picture/layout/trace.h"
#include "present/picture/layout/tutte.h"

enum { COARSE_STEPS = 400, FINE_STEPS = 100, REFINEMENTS = 3 };

/* A face costs the square of its size in each step of the relaxation. */
static const double MOST_FACE_PAIRS = 2.5e6;

static void tell(const layout_options_t *options, double fraction) {
    if (options->progress)
        options->progress(options->context, fraction);
}

static bool can_relax(const net_t *net) {
    double pairs = 0;
    for (uint32_t f = 0; f < net->faces->count; f++)
        pairs += pow(net->ring_first[f + 1] - net->ring_first[f], 2);
    return pairs <= MOST_FACE_PAIRS || graph_is_complete(net->map->graph);
}

static bool refine(net_t *net, double angle, const layout_options_t *options, fault_t *fault) {
    return net_refine(net, 2 + 0.04 * sqrt(net->map->nodes), angle, fault) &&
           (!can_relax(net) || relax(net, FINE_STEPS, options->budget, fault));
}

/* Coarse to fine: most of the way is made with one piece for each segment. A plane drawing keeps
 * these straight edges. */
static bool shape(net_t *net, const layout_options_t *options, fault_t *fault) {
    bool ok = relax(net, COARSE_STEPS, options->budget, fault);
    const graph_t *graph = net->map->graph;
    bool straight = !graph_is_complete(graph) && net->map->nodes == graph->vertices;
    for (int i = 0; ok && !straight && i < REFINEMENTS; i++) {
        tell(options, 0.6 + 0.4 * i / (double)REFINEMENTS);
        ok = refine(net, 0.3, options, fault);
    }
    return ok;
}

/* The net itself is right. If its splines are not, it is refined where it bends; and if that does
 * not help, the splines are flattened until they are the net. */
static bool smooth(curves_t *curves, net_t *net, const layout_options_t *options, bool *right,
                   fault_t *fault) {
    static const tracing_t attempts[] = {{1, 0.02},    {1, 0.01},     {1, 0.005},
                                         {0.5, 0.004}, {0.25, 0.003}, {0, 0.002}};
    bool plane = net->map->nodes == net->map->graph->vertices && net->joints == net->map->nodes;
    for (size_t i = 0; !*right && i < (plane ? 1 : COUNT_OF(attempts)); i++) {
        if (i > 0 && attempts[i].roundness == 1 && !refine(net, 0.15, options, fault))
            return false;
        if (!trace_curves(curves, net, options->size, attempts[i], fault) ||
            !check_curves(curves, net->map, true, right, fault))
            return false;
    }
    return true;
}

/* One way from first places to curves. */
typedef struct {
    curves_t *curves;
    map_t *map;
    const layout_options_t *options;
    faces_t faces;
    vector_t *places;
    bool right;
} attempt_t;

/* A net that is too large to relax is traced as it is, but only if it is `presentable`. */
static bool improve(attempt_t *attempt, bool presentable, fault_t *fault) {
    net_t net;
    bool ok = net_make(&net, attempt->map, &attempt->faces, attempt->places, fault);
    if (ok && (presentable || can_relax(&net)))
        ok = (!can_relax(&net) || shape(&net, attempt->options, fault)) &&
             smooth(attempt->curves, &net, attempt->options, &attempt->right, fault);
    net_free(&net);
    return ok;
}

static bool start_from_tutte(attempt_t *attempt, fault_t *fault) {
    map_t *map = attempt->map;
    if (graph_is_complete(map->graph))
        return tutte_layout(map, !attempt->options->keep_orders, attempt->places, fault) &&
               faces_make(&attempt->faces, map, fault) && improve(attempt, true, fault);
    bool crushed = false;
    return faces_make(&attempt->faces, map, fault) &&
           scaffold_layout(map, &attempt->faces, attempt->places, &crushed, fault) &&
           (crushed || improve(attempt, true, fault));
}

/* The relaxation expects a face to have about the area 1. If its result is wrong after rounding,
 * the grid itself is the picture, and that needs no rounding. */
static bool start_from_grid(attempt_t *attempt, fault_t *fault) {
    const map_t *map = attempt->map;
    if (!grid_layout(map, &attempt->faces, attempt->places, fault))
        return false;
    double shrink = exp2(-round(log2(10 * sqrt(map->nodes)))); /* a power of 2 loses no digit */
    for (uint32_t node = 0; node < map->nodes; node++)
        attempt->places[node] = times(shrink, attempt->places[node]);
    if (!improve(attempt, false, fault))
        return false;
    for (uint32_t node = 0; node < map->nodes; node++)
        attempt->places[node] = times(1 / shrink, attempt->places[node]);
    return attempt->right ||
           (grid_curves(attempt->curves, map, attempt->places, attempt->options->size, fault) &&
            check_curves(attempt->curves, map, true, &attempt->right, fault));
}

bool lay_out(curves_t *curves, map_t *map, const layout_options_t *options, fault_t *fault) {
    attempt_t attempt = {curves, map, .options = options};
    if ((map->graph->vertices > 1 && !choose_outer_face(map, options->outer, fault)) ||
        !try_convex(curves, map, options, &attempt.right, fault))
        return false;
    if (attempt.right)
        return true;
    bool ok = (attempt.places = allocate(map->nodes, sizeof *attempt.places, fault)) &&
              start_from_tutte(&attempt, fault) &&
              (attempt.right || start_from_grid(&attempt, fault)) &&
              (attempt.right || FAIL_INTERNAL(fault, "no layout passed the exact check")) &&
              try_straight(curves, map, options, fault);
    faces_free(&attempt.faces);
    free(attempt.places);
    return ok;
}
