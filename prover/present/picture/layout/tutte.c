#include "present/picture/layout/tutte.h"

#include "base/memory.h"
#include "present/picture/layout/sparse.h"

enum { LONGEST_REACH = 12, PASSES_PER_REACH = 10 };

typedef struct {
    map_t *map;
    vector_t *places;
    bool *pinned;
    uint32_t reach; /* how many stops before and after a triangle have a say in its flip */
} frame_t;

static void pin_outer_face(const frame_t *frame) {
    const map_t *map = frame->map;
    uint32_t sides = 1;
    for (dart_t dart = map_next(map, map->outer); dart != map->outer; dart = map_next(map, dart))
        sides++;
    dart_t dart = map->outer;
    for (uint32_t i = 0; i < sides; i++, dart = map_next(map, dart)) {
        frame->pinned[dart_node(map, dart)] = true;
        frame->places[dart_node(map, dart)] =
            times(sqrt(map->nodes), heading(2 * M_PI * i / sides));
    }
}

/* Adds the dart's pull to the equation of the node that it leaves. */
static void pull(const frame_t *frame, sparse_t *system, dart_t dart) {
    uint32_t u = dart_node(frame->map, dart);
    uint32_t v = dart_node(frame->map, dart_reverse(dart));
    if (frame->pinned[u])
        return;
    sparse_add(system, u, u, 1);
    if (frame->pinned[v])
        frame->places[u] = plus(frame->places[u], frame->places[v]);
    else if (u < v)
        sparse_add(system, u, v, -1);
}

static bool balance(const frame_t *frame, fault_t *fault) {
    const map_t *map = frame->map;
    sparse_t *system = sparse_make(map->nodes, fault);
    if (!system)
        return false;
    for (uint32_t node = 0; node < map->nodes; node++)
        if (frame->pinned[node])
            sparse_add(system, node, node, 1);
        else
            frame->places[node] = (vector_t){0};
    for (dart_t dart = 0; dart < 2 * map->stop_count; dart++)
        if (dart_exists(map, dart))
            pull(frame, system, dart);
    bool ok = sparse_factor(system, fault);
    if (ok)
        sparse_solve(system, frame->places);
    sparse_free(system);
    return ok;
}

static bool is_free_crossing(const frame_t *frame, uint32_t node) {
    return is_crossing(frame->map, node) && !frame->pinned[node];
}

static vector_t stop_place(const frame_t *frame, uint32_t stop) {
    return frame->places[frame->map->stops[stop].node];
}

static void centre(const frame_t *frame, uint32_t s) {
    const stop_t *stop = &frame->map->stops[s];
    vector_t own = plus(stop_place(frame, s - 1), stop_place(frame, s + 1));
    vector_t other = plus(stop_place(frame, stop->twin - 1), stop_place(frame, stop->twin + 1));
    frame->places[stop->node] = times(0.25, plus(own, other));
}

/* Finds the sides of the face left of sides[0], if it is a triangle of free crossings. */
static bool find_triangle(const frame_t *frame, dart_t sides[3]) {
    dart_t dart = sides[0];
    for (int i = 0; i < 3; i++) {
        if (dart < sides[0] || !is_free_crossing(frame, dart_node(frame->map, dart)))
            return false;
        sides[i] = dart;
        dart = map_next(frame->map, dart);
    }
    return dart == sides[0];
}

/* Pulls each side straight, between nodes before and after it, and tells whether the three
 * lines then enclose a triangle of the other orientation. */
static bool wants_flip(const frame_t *frame, const dart_t sides[3]) {
    vector_t along[3];
    double offset[3];
    vector_t origin = stop_place(frame, dart_stop(sides[0]));
    for (int i = 0; i < 3; i++) {
        uint32_t s = dart_segment(sides[i]);
        uint32_t reach = 1;
        while (reach < frame->reach && is_crossing(frame->map, frame->map->stops[s - reach].node) &&
               is_crossing(frame->map, frame->map->stops[s + 1 + reach].node))
            reach++;
        vector_t from = minus(stop_place(frame, s - reach), origin);
        vector_t to = minus(stop_place(frame, s + 1 + reach), origin);
        double sign = sides[i] % 2 ? -1 : 1;
        along[i] = times(sign, minus(to, from));
        offset[i] = sign * cross(from, to);
    }
    double determinant = 0;
    for (int i = 0; i < 3; i++)
        determinant += offset[i] * cross(along[(i + 1) % 3], along[(i + 2) % 3]);
    return determinant < 0;
}

/* Returns whether it flipped any. The places stay near their balance, but need not stay plane. */
static bool relax_once(const frame_t *frame) {
    map_t *map = frame->map;
    bool flipped = false;
    for (dart_t dart = 0; dart < 2 * map->stop_count; dart++) {
        dart_t sides[3] = {dart};
        if (!find_triangle(frame, sides) || !wants_flip(frame, sides))
            continue;
        map_flip(map, sides);
        for (uint32_t i = 0; i < 12; i++)
            centre(frame, dart_segment(sides[i / 2 % 3]) + i % 2);
        flipped = true;
    }
    for (uint32_t s = 0; s < map->stop_count; s++)
        if (is_free_crossing(frame, map->stops[s].node))
            centre(frame, s);
    return flipped;
}

/* Long wiggles go first: a short reach alone would not see them. */
bool tutte_layout(map_t *map, bool may_flip, vector_t *places, fault_t *fault) {
    frame_t frame = {map, places, .pinned = allocate(map->nodes, sizeof(bool), fault)};
    if (!frame.pinned)
        return false;
    pin_outer_face(&frame);
    bool ok = balance(&frame, fault);
    for (frame.reach = LONGEST_REACH; ok && may_flip && frame.reach > 1; frame.reach--) {
        int passes = 0;
        while (passes < PASSES_PER_REACH && relax_once(&frame))
            passes++;
        ok = balance(&frame, fault);
    }
    free(frame.pinned);
    return ok;
}
