#include "present/picture/layout/exact.h"

#include "base/memory.h"

/* The straight part of an edge from one spot to the next. */
typedef struct {
    int32_t left, right, top, bottom;
    edge_t edge;
    uint32_t spot;
} stroke_t;

/* A crossing as one of its edges meets it: at the fraction part / whole of a stroke. */
typedef struct {
    uint32_t spot;
    arc_t met;
    uint64_t part, whole;
} hit_t;

typedef struct {
    const curves_t *curves;
    const map_t *map;
    hit_t *hits;
    size_t hit_count, expected_hits;
} check_t;

static bool same_spot(spot_t a, spot_t b) {
    return a.x == b.x && a.y == b.y;
}

/* Whether the ways from `from` to a and to b start out together, or one has no length. */
static bool overlap(spot_t from, spot_t a, spot_t b) {
    int64_t along =
        (int64_t)(a.x - from.x) * (b.x - from.x) + (int64_t)(a.y - from.y) * (b.y - from.y);
    return spot_turn(from, a, b) == 0 && along >= 0;
}

/* The spot after v on its edge to w. */
static spot_t departure(const check_t *check, vertex_t v, vertex_t w) {
    const curves_t *curves = check->curves;
    edge_t e = graph_find_edge(check->map->graph, v, w);
    return curves->spots[v < w ? curves->first[e] + 1 : curves->first[e + 1] - 2];
}

static bool ends_are_right(const check_t *check) {
    const curves_t *curves = check->curves;
    const graph_t *graph = check->map->graph;
    for (edge_t e = 0; e < graph->edges; e++)
        if (curves->first[e + 1] < curves->first[e] + 2 ||
            !same_spot(curves->spots[curves->first[e]], curves->vertices[graph->ends[e].a]) ||
            !same_spot(curves->spots[curves->first[e + 1] - 1], curves->vertices[graph->ends[e].b]))
            return false;
    return true;
}

/* Whether the ways from the centre to a, b and c follow each other clockwise. */
static bool is_clockwise(spot_t centre, spot_t a, spot_t b, spot_t c) {
    return (spot_turn(centre, a, b) > 0) + (spot_turn(centre, b, c) > 0) +
               (spot_turn(centre, c, a) > 0) >=
           2;
}

/* Seen from the first edge, each further one must come clockwise after the one before. */
static bool rotation_is_right(const check_t *check, vertex_t v) {
    const vertex_t *order = rotation_of(check->map->rotations, v);
    spot_t centre = check->curves->vertices[v];
    for (uint32_t i = 2; i < rotation_degree(check->map->rotations, v); i++) {
        spot_t a = departure(check, v, order[0]);
        spot_t b = departure(check, v, order[i - 1]);
        spot_t c = departure(check, v, order[i]);
        if (!is_clockwise(centre, a, b, c))
            return false;
    }
    return true;
}

/* A name for a spot of an edge that is the same for all edges at a vertex, and else unique. */
static size_t spot_name(const check_t *check, edge_t e, size_t spot) {
    const graph_t *graph = check->map->graph;
    if (spot == check->curves->first[e])
        return graph->ends[e].a;
    return spot + 1 == check->curves->first[e + 1] ? graph->ends[e].b : graph->vertices + spot;
}

static uint64_t magnitude(int64_t number) {
    return (uint64_t)(number < 0 ? -number : number);
}

static bool one_side(const int64_t turns[2]) {
    return (turns[0] > 0 && turns[1] > 0) || (turns[0] < 0 && turns[1] < 0);
}

static bool is_corner(const check_t *check, edge_t e, size_t spot) {
    return spot > check->curves->first[e] && spot + 1 < check->curves->first[e + 1];
}

/* Records a crossing at the corner where both strokes start. False if their edges only touch. */
static bool meet_at_corner(check_t *check, const stroke_t *s, const stroke_t *t) {
    const spot_t *p = check->curves->spots + s->spot;
    const spot_t *q = check->curves->spots + t->spot;
    bool from_right = is_clockwise(p[0], p[1], q[-1], p[-1]);
    if (from_right == is_clockwise(p[0], p[1], q[1], p[-1]) ||
        check->hit_count == check->expected_hits)
        return false;
    check->hits[check->hit_count++] = (hit_t){s->spot, 2 * t->edge + from_right, 0, 1};
    check->hits[check->hit_count++] = (hit_t){t->spot, 2 * s->edge + !from_right, 0, 1};
    return true;
}

/* Records a crossing of two strokes whose boxes meet. False if they meet in a forbidden way. */
static bool meet(check_t *check, const stroke_t *s, const stroke_t *t) {
    const spot_t *p = check->curves->spots + s->spot;
    const spot_t *q = check->curves->spots + t->spot;
    for (size_t i = 0; i < 2; i++)
        for (size_t j = 0; j < 2; j++)
            if (spot_name(check, s->edge, s->spot + i) == spot_name(check, t->edge, t->spot + j))
                return !overlap(p[i], p[1 - i], q[1 - j]);
    for (size_t i = 0; i < 2; i++)
        for (size_t j = 0; j < 2; j++)
            if (same_spot(p[i], q[j]) && is_corner(check, s->edge, s->spot + i) &&
                is_corner(check, t->edge, t->spot + j))
                return !overlap(p[i], p[1 - i], q[1 - j]) &&
                       (i + j > 0 || meet_at_corner(check, s, t));
    int64_t of_p[2] = {spot_turn(q[0], q[1], p[0]), spot_turn(q[0], q[1], p[1])};
    int64_t of_q[2] = {spot_turn(p[0], p[1], q[0]), spot_turn(p[0], p[1], q[1])};
    if (one_side(of_p) || one_side(of_q))
        return true;
    if (!of_p[0] || !of_p[1] || !of_q[0] || !of_q[1] || check->hit_count == check->expected_hits)
        return false;
    /* An edge that starts on the right of the other is met as its reversed arc. */
    check->hits[check->hit_count++] = (hit_t){s->spot, 2 * t->edge + (of_q[0] > 0),
                                              magnitude(of_p[0]), magnitude(of_p[0] - of_p[1])};
    check->hits[check->hit_count++] = (hit_t){t->spot, 2 * s->edge + (of_p[0] > 0),
                                              magnitude(of_q[0]), magnitude(of_q[0] - of_q[1])};
    return true;
}

static int compare_strokes(const void *a, const void *b) {
    return ((const stroke_t *)a)->left - ((const stroke_t *)b)->left;
}

/* A scan from left to right tries every two strokes whose boxes meet. */
static bool find_hits(check_t *check, stroke_t *strokes) {
    const curves_t *curves = check->curves;
    size_t count = 0;
    for (edge_t e = 0; e < check->map->graph->edges; e++)
        for (size_t i = curves->first[e]; i + 1 < curves->first[e + 1]; i++) {
            spot_t a = curves->spots[i];
            spot_t b = curves->spots[i + 1];
            strokes[count++] = (stroke_t){a.x < b.x ? a.x : b.x,
                                          a.x < b.x ? b.x : a.x,
                                          a.y < b.y ? a.y : b.y,
                                          a.y < b.y ? b.y : a.y,
                                          e,
                                          (uint32_t)i};
        }
    qsort(strokes, count, sizeof *strokes, compare_strokes);
    for (const stroke_t *s = strokes; s < strokes + count; s++)
        for (const stroke_t *t = s + 1; t < strokes + count && t->left <= s->right; t++)
            if (t->top <= s->bottom && s->top <= t->bottom && !meet(check, s, t))
                return false;
    return check->hit_count == check->expected_hits;
}

/* Compares a / b with c / d by their continued fractions, as the products could overflow. */
static int compare_fractions(uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
    if (a / b != c / d)
        return a / b < c / d ? -1 : 1;
    if (a % b == 0 || c % d == 0)
        return (a % b > 0) - (c % d > 0);
    return compare_fractions(d, c % d, b, a % b);
}

static int compare_hits(const void *first, const void *second) {
    const hit_t *a = first;
    const hit_t *b = second;
    if (a->spot != b->spot)
        return a->spot < b->spot ? -1 : 1;
    return compare_fractions(a->part, a->whole, b->part, b->whole);
}

/* Each crossing of the map needs a hit of its own, and the two are equally many. */
static bool hits_are_right(const check_t *check, bool same_orders) {
    const map_t *map = check->map;
    const hit_t *hits = check->hits;
    qsort(check->hits, check->hit_count, sizeof *hits, compare_hits);
    for (size_t i = 1; i < check->hit_count; i++)
        if (compare_hits(hits + i - 1, hits + i) == 0)
            return false;
    for (edge_t e = 0; e < map->graph->edges; e++) {
        const stop_t *stops = map->stops + map->first[e] + 1;
        uint32_t count = map->first[e + 1] - map->first[e] - 2;
        for (uint32_t i = 0; i < count; i++) {
            uint32_t k = same_orders ? i : 0;
            while (!same_orders && k + 1 < count && hits[k].met != stops[i].met)
                k++;
            if (hits[k].met != stops[i].met || hits[k].spot < check->curves->first[e] ||
                hits[k].spot >= check->curves->first[e + 1])
                return false;
        }
        hits += count;
    }
    return true;
}

bool check_curves(const curves_t *curves, const map_t *map, bool same_orders, bool *right,
                  fault_t *fault) {
    const graph_t *graph = map->graph;
    check_t check = {curves, map, .expected_hits = map->stop_count - 2 * graph->edges};
    stroke_t *strokes = allocate(curves->count, sizeof *strokes, fault);
    bool ok = strokes && (check.hits = allocate(check.expected_hits, sizeof(hit_t), fault));
    *right = ok && ends_are_right(&check) && find_hits(&check, strokes) &&
             hits_are_right(&check, same_orders);
    for (vertex_t v = 0; *right && v < graph->vertices; v++)
        *right = rotation_is_right(&check, v);
    free(strokes);
    free(check.hits);
    return ok;
}
