#include "present/picture/layout/points.h"

#include "base/memory.h"
#include "present/picture/layout/map.h"
#include "questions/drawn/drawn.h"
#include "questions/drawn/plane.h"

#include <string.h>

enum { MAX_TAIL = 1024 };

typedef struct {
    const instance_t *instance;
    double size;
    drawn_t given;
    plane_t plane;    /* the vertices, and then the bends */
    bool reversed[2]; /* whether x and y run the other way on the page */
    mpq_t low[2], high[2], extent;
    unsigned tail; /* the number of decimals after the ticks */
    char **digits; /* x and y on the page, in units of the last decimal */
} placing_t;

bool drawn_make(drawn_t *drawn, const instance_t *instance, const geometry_t *geometry,
                fault_t *fault) {
    *drawn = (drawn_t){
        .instance = {.graph = instance->graph, .meta = instance->meta, .geometry = *geometry}};
    /* Points in the geometry would be copied over those in the meta, which are borrowed. */
    if (geometry->points)
        drawn->instance.meta.points = geometry->points;
    drawn->instance.geometry.points = NULL;
    return certify_drawn(&drawn->instance, &drawn->proof, fault);
}

void drawn_free(drawn_t *drawn) {
    pair_set_free(&drawn->instance.crossings);
    proof_free(&drawn->proof);
}

static bool has_crossings(const drawn_t *drawn, const drawing_t *drawing) {
    for (edge_t e = 0; e < drawn->instance.graph.edges; e++)
        for (size_t i = drawing->first[e]; i < drawing->first[e + 1]; i++)
            if (!pair_set_has(&drawn->instance.crossings, e, arc_edge(drawing->met[i])))
                return false;
    return drawing_crossing_count(drawing) == drawing_crossing_count(&drawn->proof.drawing);
}

static bool has_rotations(const drawn_t *drawn, const drawing_t *drawing, bool reversed) {
    const rotations_t *own = &drawn->proof.drawing.rotations;
    for (vertex_t v = 0; v < own->vertices; v++) {
        const vertex_t *wanted = rotation_of(&drawing->rotations, v);
        uint32_t degree = rotation_degree(own, v);
        uint32_t start = degree > 0 ? place_in_rotation(own, v, wanted[0]) : 0;
        for (uint32_t i = 1; i < degree; i++)
            if (rotation_of(own, v)[(start + (reversed ? degree - i : i)) % degree] != wanted[i])
                return false;
    }
    return true;
}

/* The y of a point grows upwards. But an instance's own rotations come first: if they are the
 * reverse of the points', it grows downwards. Crossings alone do not tell left from right. */
static bool orient(placing_t *placing, const drawing_t *drawing, fault_t *fault) {
    const instance_t *instance = placing->instance;
    const drawn_t *given = &placing->given;
    bool simple = drawn_make(&placing->given, instance, &instance->geometry, fault);
    if (!simple && fault->kind != FAULT_INPUT)
        return false;
    bool same = simple && has_rotations(given, drawing, false);
    if (!simple || !has_crossings(given, drawing) ||
        (!same && !has_rotations(given, drawing, true)))
        return FAIL(fault, FAULT_INPUT, "the points in `meta` do not make this drawing");
    placing->reversed[1] = same || !instance_has_rotations(instance);
    return true;
}

static mpq_srcptr coordinate(const placing_t *placing, uint32_t i) {
    return i % 2 ? placing->plane.exact[i / 2].y : placing->plane.exact[i / 2].x;
}

static void measure(placing_t *placing) {
    for (uint32_t i = 0; i < 2 * placing->plane.count; i++) {
        if (i < 2 || mpq_cmp(coordinate(placing, i), placing->low[i % 2]) < 0)
            mpq_set(placing->low[i % 2], coordinate(placing, i));
        if (i < 2 || mpq_cmp(coordinate(placing, i), placing->high[i % 2]) > 0)
            mpq_set(placing->high[i % 2], coordinate(placing, i));
    }
    mpq_t height;
    mpq_init(height);
    mpq_sub(placing->extent, placing->high[0], placing->low[0]);
    mpq_sub(height, placing->high[1], placing->low[1]);
    if (mpq_cmp(height, placing->extent) > 0)
        mpq_set(placing->extent, height);
    if (mpq_sgn(placing->extent) == 0)
        mpq_set_ui(placing->extent, 1, 1);
    mpq_clear(height);
}

/* With leading zeros, so that there is a digit before the tail. */
static char *round_coordinate(const placing_t *placing, uint32_t i, fault_t *fault) {
    char text[MAX_TAIL + 16];
    mpq_t share;
    mpz_t units;
    mpq_init(share);
    mpz_init(units);
    if (placing->reversed[i % 2])
        mpq_sub(share, placing->high[i % 2], coordinate(placing, i));
    else
        mpq_sub(share, coordinate(placing, i), placing->low[i % 2]);
    mpq_div(share, share, placing->extent);
    mpz_ui_pow_ui(units, 10, placing->tail);
    mpz_mul_ui(units, units, (unsigned long)(placing->size * TICKS_PER_POINT));
    mpz_mul(units, units, mpq_numref(share));
    mpz_fdiv_q(units, units, mpq_denref(share));
    gmp_snprintf(text, sizeof text, "%0*Zd", (int)placing->tail + 1, units);
    mpq_clear(share);
    mpz_clear(units);
    return copy_text(text, strlen(text), fault);
}

static bool is_mirrored(const placing_t *placing) {
    return placing->reversed[0] != placing->reversed[1];
}

static bool keeps_orientations(placing_t *placing, bool *faithful, fault_t *fault) {
    uint32_t n = placing->plane.count;
    plane_t rounded;
    bool ok = plane_make(&rounded, placing->digits, n, NULL, 0, fault);
    int sign = is_mirrored(placing) ? -1 : 1;
    *faithful = ok;
    for (vertex_t u = 0; *faithful && u < n; u++)
        for (vertex_t v = u + 1; v < n; v++)
            for (vertex_t w = v + 1; w < n; w++)
                *faithful &= plane_side(&rounded, (ray_t){u, v}, w) ==
                             sign * plane_side(&placing->plane, (ray_t){u, v}, w);
    plane_free(&rounded);
    return ok;
}

/* Counting first keeps a poor rounding from filling memory with its pairs. */
static bool keeps_drawing(const placing_t *placing, bool *faithful, fault_t *fault) {
    const drawing_t *given = &placing->given.proof.drawing;
    geometry_t rounded = placing->instance->geometry;
    rounded.points = placing->digits;
    rounded.bends = placing->digits + 2 * (size_t)placing->instance->graph.vertices;
    uint64_t count = drawing_crossing_count(given);
    drawn_t drawn = {0};
    bool ok = rounded.bend_count > 0 ||
              count_straight(placing->instance, rounded.points, &count, NULL, fault);
    *faithful = ok && count == drawing_crossing_count(given);
    if (*faithful) {
        ok = drawn_make(&drawn, placing->instance, &rounded, fault);
        *faithful = ok && has_crossings(&drawn, given) &&
                    has_rotations(&drawn, given, is_mirrored(placing));
    }
    drawn_free(&drawn);
    return ok || fault->kind == FAULT_INPUT;
}

static bool find_digits(placing_t *placing, fault_t *fault) {
    const instance_t *instance = placing->instance;
    bool point_set = graph_is_complete(&instance->graph) && instance->geometry.bend_count == 0;
    for (; placing->tail <= MAX_TAIL; placing->tail = placing->tail ? 2 * placing->tail : 2) {
        for (uint32_t i = 0; i < 2 * placing->plane.count; i++) {
            free(placing->digits[i]);
            if (!(placing->digits[i] = round_coordinate(placing, i, fault)))
                return false;
        }
        bool faithful = false;
        if (!(point_set ? keeps_orientations(placing, &faithful, fault)
                        : keeps_drawing(placing, &faithful, fault)))
            return false;
        if (faithful)
            return true;
    }
    return FAIL(fault, FAULT_RESOURCE, "the points need over %d decimals", MAX_TAIL);
}

static int32_t split(const placing_t *placing, size_t i, const char **tail, scene_t *scene) {
    const char *digits = placing->digits[i];
    const char *end = digits + strlen(digits) - placing->tail;
    int32_t ticks = 0;
    for (; digits < end; digits++)
        ticks = 10 * ticks + (*digits - '0');
    *tail = *end ? scene_keep(scene, end) : NULL;
    return ticks;
}

static spot_t spot_of(const placing_t *placing, size_t point, scene_t *scene) {
    spot_t spot;
    spot.x = split(placing, 2 * point, &spot.x_tail, scene);
    spot.y = split(placing, 2 * point + 1, &spot.y_tail, scene);
    return spot;
}

static bool fill_curves(curves_t *curves, const placing_t *placing, scene_t *scene,
                        fault_t *fault) {
    const graph_t *graph = &placing->instance->graph;
    size_t point = 0;
    for (; point < graph->vertices; point++)
        curves->vertices[point] = spot_of(placing, point, scene);
    bool ok = true;
    for (edge_t e = 0; ok && e < graph->edges; e++) {
        ok = curves_extend(curves, e, curves->vertices[graph->ends[e].a], fault);
        for (size_t i = 0; ok && i < geometry_bend_count(&placing->instance->geometry, e); i++)
            ok = curves_extend(curves, e, spot_of(placing, point++, scene), fault);
        ok = ok && curves_extend(curves, e, curves->vertices[graph->ends[e].b], fault);
    }
    return ok;
}

bool place_points(curves_t *curves, const instance_t *instance, const drawing_t *drawing,
                  double size, bool mirror, scene_t *scene, fault_t *fault) {
    const geometry_t *geometry = &instance->geometry;
    size_t count = 2 * (instance->graph.vertices + geometry->bend_count);
    placing_t placing = {instance, size, .reversed = {mirror}};
    mpq_inits(placing.low[0], placing.low[1], placing.high[0], placing.high[1], placing.extent,
              NULL);
    bool ok = orient(&placing, drawing, fault) &&
              plane_make(&placing.plane, instance_points(instance), instance->graph.vertices,
                         geometry->bends, geometry->bend_count, fault) &&
              (placing.digits = allocate(count, sizeof *placing.digits, fault));
    if (ok)
        measure(&placing);
    ok = ok && find_digits(&placing, fault) && fill_curves(curves, &placing, scene, fault);
    free_texts(placing.digits, count);
    plane_free(&placing.plane);
    drawn_free(&placing.given);
    mpq_clears(placing.low[0], placing.low[1], placing.high[0], placing.high[1], placing.extent,
               NULL);
    return ok;
}
