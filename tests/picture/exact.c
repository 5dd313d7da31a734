/* The exact check must refuse each way in which curves can be wrong. */
#include "present/picture/layout/exact.h"
#include "present/picture/layout/grid.h"
#include "present/picture/layout/layout.h"
#include "questions/decide/decide.h"
#include "questions/generate/generate.h"

#include <criterion/criterion.h>
#include <string.h>

typedef struct {
    instance_t instance;
    proof_t proof;
    map_t map;
    curves_t curves;
} sample_t;

static fault_t fault;

static void prepare(sample_t *sample) {
    cr_assert(decide_simple(&sample->instance, &sample->proof, &fault) &&
              map_make(&sample->map, &sample->instance, &sample->proof.drawing, &fault) &&
              curves_make(&sample->curves, &sample->instance.graph, &fault));
}

static void sample_free(sample_t *sample) {
    curves_free(&sample->curves);
    map_free(&sample->map);
    proof_free(&sample->proof);
    instance_free(&sample->instance);
}

/* The convex K_n, with rotations that go clockwise in the order of the vertices. */
static void make_convex(sample_t *sample, uint32_t n) {
    *sample = (sample_t){0};
    cr_assert(instance_make_rotations(&sample->instance, n, &fault));
    for (vertex_t v = 0; v < n; v++)
        for (uint32_t i = 0; i + 1 < n; i++)
            rotation_of(&sample->instance.rotations, v)[i] = (v + 1 + i) % n;
    rotations_index(&sample->instance.rotations);
    prepare(sample);
}

/* Straight edges between the corners, but for one edge that goes by way of the `bends`. */
static bool is_right(uint32_t n, const spot_t *corners, edge_t bent, const spot_t *bends,
                     size_t count, bool same_orders) {
    sample_t sample;
    bool right = false;
    make_convex(&sample, n);
    const graph_t *graph = &sample.instance.graph;
    for (vertex_t v = 0; v < n; v++)
        sample.curves.vertices[v] = corners[v];
    for (edge_t e = 0; e < graph->edges; e++) {
        cr_assert(curves_extend(&sample.curves, e, corners[graph->ends[e].a], &fault));
        for (size_t i = 0; e == bent && i < count; i++)
            cr_assert(curves_extend(&sample.curves, e, bends[i], &fault));
        cr_assert(curves_extend(&sample.curves, e, corners[graph->ends[e].b], &fault));
    }
    cr_assert(check_curves(&sample.curves, &sample.map, same_orders, &right, &fault));
    sample_free(&sample);
    return right;
}

static const spot_t square[] = {{0, 0}, {100, 0}, {100, 100}, {0, 100}};

#define BENT(edge, ...)                                      \
    is_right(4, square, edge, (const spot_t[]){__VA_ARGS__}, \
             sizeof((const spot_t[]){__VA_ARGS__}) / sizeof(spot_t), true)

Test(exact, accepts_right_curves) {
    cr_assert(is_right(4, square, 0, NULL, 0, true));
    cr_assert(BENT(0, {50, 49}));
    cr_assert(BENT(1, {50, 49}));
    cr_assert(BENT(0, {30, 0}, {60, 0}));
    cr_assert(BENT(0, {-50, 150}, {200, 200}), "the same drawing with another outer face");
}

Test(exact, refuses_a_mirror_image_and_a_missing_crossing) {
    cr_assert_not(is_right(4, (spot_t[]){{0, 0}, {0, 100}, {100, 100}, {100, 0}}, 0, 0, 0, true));
    cr_assert_not(BENT(1, {200, -50}));
}

Test(exact, refuses_further_common_points) {
    cr_assert_not(BENT(0, {50, 51}), "crosses adjacent edges");
    cr_assert_not(BENT(0, {50, 50}), "touches a crossing");
    cr_assert_not(BENT(0, {20, 20}), "runs along an adjacent edge");
    cr_assert_not(BENT(1, {50, 50}), "has a corner on the other edge");
    cr_assert_not(BENT(1, {60, 50}, {50, 40}, {80, 40}), "crosses three times");
    cr_assert_not(BENT(0, {60, -20}, {50, -40}, {40, -20}), "crosses itself");
    cr_assert_not(BENT(0, {60, 0}, {40, 0}), "doubles back");
    cr_assert_not(BENT(0, {50, -10}, {50, -10}), "stands still");
}

Test(exact, refuses_wrong_rotations_where_no_crossing_tells) {
    const spot_t plane[] = {{0, 0}, {100, 0}, {0, 100}, {20, 20}};
    sample_t sample = {0};
    cr_assert(instance_make_rotations(&sample.instance, 4, &fault));
    memcpy(sample.instance.rotations.order, (vertex_t[]){1, 3, 2, 2, 3, 0, 0, 3, 1, 0, 1, 2},
           12 * sizeof(vertex_t));
    rotations_index(&sample.instance.rotations);
    prepare(&sample);
    for (int sign = 1; sign >= -1; sign -= 2) {
        bool right = false;
        for (vertex_t v = 0; v < 4; v++)
            sample.curves.vertices[v] = (spot_t){.x = sign * plane[v].x, .y = plane[v].y};
        cr_assert(curves_join(&sample.curves, &sample.instance.graph, &fault) &&
                  check_curves(&sample.curves, &sample.map, true, &right, &fault));
        cr_assert_eq(right, sign > 0);
    }
    sample_free(&sample);
}

Test(exact, sees_the_order_of_crossings_and_a_triple_point) {
    const spot_t hexagon[] = {{-50, -80}, {50, -80}, {100, 0}, {50, 80}, {-50, 80}, {-100, 0}};
    edge_t level = complete_edge(6, 2, 5);
    const spot_t above = {0, -1};
    const spot_t below = {0, 1};
    cr_assert_not(is_right(6, hexagon, level, NULL, 0, false));
    cr_assert(is_right(6, hexagon, level, &above, 1, false));
    cr_assert(is_right(6, hexagon, level, &below, 1, false));
    cr_assert_neq(is_right(6, hexagon, level, &above, 1, true),
                  is_right(6, hexagon, level, &below, 1, true));
}

/* The convex K4, whose diagonals both have a corner in the middle. */
static bool is_right_with_corner(spot_t before, spot_t after) {
    const spot_t middle = {50, 50};
    sample_t sample;
    bool right = false;
    make_convex(&sample, 4);
    const graph_t *graph = &sample.instance.graph;
    memcpy(sample.curves.vertices, square, sizeof square);
    for (edge_t e = 0; e < graph->edges; e++) {
        ends_t ends = graph->ends[e];
        const spot_t bends[] = {before, middle, after};
        cr_assert(curves_extend(&sample.curves, e, square[ends.a], &fault));
        for (size_t i = 0; i < 3; i++)
            if (ends.b == ends.a + 2 && (ends.a == 0 || i == 1))
                cr_assert(curves_extend(&sample.curves, e, bends[i], &fault));
        cr_assert(curves_extend(&sample.curves, e, square[ends.b], &fault));
    }
    cr_assert(check_curves(&sample.curves, &sample.map, true, &right, &fault));
    sample_free(&sample);
    return right;
}

Test(exact, two_edges_may_cross_at_a_common_corner_but_not_touch_there) {
    cr_assert(is_right_with_corner((spot_t){30, 40}, (spot_t){70, 60}));
    cr_assert(is_right_with_corner((spot_t){50, 40}, (spot_t){60, 50}));
    cr_assert_not(is_right_with_corner((spot_t){30, 40}, (spot_t){55, 30}),
                  "touches, then crosses");
    cr_assert_not(is_right_with_corner((spot_t){30, 40}, (spot_t){60, 40}), "runs along it");
}

static bool lay_out_twisted_k9(double size, const budget_t *budget) {
    sample_t sample = {0};
    bool none[36] = {0};
    bool right = false;
    cr_assert(generate(&sample.instance, FAMILY_TWISTED, 9, &(random_t){1}, &fault));
    prepare(&sample);
    layout_options_t options = {size, &(selection_t){false, none, none, NULL}, .budget = budget};
    bool done = lay_out(&sample.curves, &sample.map, &options, &fault);
    cr_assert(!done || (check_curves(&sample.curves, &sample.map, true, &right, &fault) && right));
    sample_free(&sample);
    return done;
}

/* At this size the first polylines are too coarse for the small faces. */
Test(exact, curves_that_fail_are_refined) {
    cr_assert(lay_out_twisted_k9(1, NULL));
}

/* At this size the rounding to ticks spoils every smooth curve. */
Test(exact, the_grid_is_the_last_resort) {
    cr_assert(lay_out_twisted_k9(0.005, NULL));
}

Test(exact, a_spent_budget_ends_the_layout) {
    atomic_bool stop = true;
    cr_assert_not(lay_out_twisted_k9(200, &(budget_t){.stop = &stop}));
    cr_assert_eq(fault.kind, FAULT_RESOURCE);
}

Test(exact, the_grid_is_right_for_random_drawings_with_any_outer_face) {
    random_t random = {7};
    for (uint32_t round = 0; round < 200; round++) {
        sample_t sample = {0};
        faces_t faces = {0};
        vector_t places[9 + 126];
        bool right = false;
        cr_assert(generate(&sample.instance, FAMILY_RANDOM, 3 + round % 7, &random, &fault));
        prepare(&sample);
        cr_assert(faces_make(&faces, &sample.map, &fault));
        sample.map.outer = faces.darts[random_below(&random, faces.first[faces.count])];
        cr_assert(grid_layout(&sample.map, &faces, places, &fault) &&
                  grid_curves(&sample.curves, &sample.map, places, 0.001, &fault) &&
                  check_curves(&sample.curves, &sample.map, true, &right, &fault) && right);
        faces_free(&faces);
        sample_free(&sample);
    }
}
