/* The four tests that need no outer face. Each takes about n^4 steps. */
#include "classes.h"

/*@ requires places_ok(system); assigns \nothing; */
static bool passes_as_crossing_maximal(places_t system) {
    /*@ loop invariant t.a < t.b < t.c; loop assigns t; */
    for (triangle_t t = FIRST_TRIANGLE; t.c < system.vertices; t = next_triangle(t))
        /*@ loop assigns d; */
        for (uint32_t d = t.c + 1; d < system.vertices; d++)
            if (side_spoilt_by(system, t, d) == NO_SIDE)
                return false;
    return true;
}

/*@ requires places_ok(system); assigns \nothing; */
static bool passes_as_convex(places_t system) {
    /*@ loop invariant t.a < t.b < t.c; loop assigns t; */
    for (triangle_t t = FIRST_TRIANGLE; t.c < system.vertices; t = next_triangle(t))
        if (spoilt_sides(system, t) == BOTH_SIDES)
            return false;
    return true;
}

/* In a convex system, a side is forced if the other one is spoilt. */
/*@ requires triangle_ok(system, t) && d < system.vertices; assigns \nothing; */
static bool is_on_forced_side(places_t system, triangle_t t, sides_t spoilt, uint32_t d) {
    return spoilt != NO_SIDE && side_of(system, t, d) != spoilt;
}

/* Whether some d is on a forced side of (a, b, c), with c on a forced side of (a, b, d). */
/*@ requires places_ok(system) && a < system.vertices && b < system.vertices; assigns \nothing; */
static bool forced_sides_clash(places_t system, uint32_t a, uint32_t b) {
    sides_t spoilt[MAX_COMPLETE];
    /*@ loop assigns c, spoilt[0 .. MAX_COMPLETE - 1]; */
    for (uint32_t c = 0; c < system.vertices; c++) {
        if (c == a || c == b)
            continue;
        spoilt[c] = spoilt_sides(system, (triangle_t){a, b, c});
        /*@ loop assigns d; */
        for (uint32_t d = 0; d < c; d++)
            if (d != a && d != b &&
                is_on_forced_side(system, (triangle_t){a, b, c}, spoilt[c], d) &&
                is_on_forced_side(system, (triangle_t){a, b, d}, spoilt[d], c))
                return true;
    }
    return false;
}

/*@ requires places_ok(system); assigns \nothing; */
static bool passes_as_h_convex(places_t system) {
    if (!passes_as_convex(system))
        return false;
    /*@ loop assigns b; */
    for (uint32_t b = 1; b < system.vertices; b++)
        /*@ loop assigns a; */
        for (uint32_t a = 0; a < b; a++)
            if (forced_sides_clash(system, a, b))
                return false;
    return true;
}

/* Whether c sees a, d, e, b in this order, for some d and e such that a-c crosses b-d and b-c
 * crosses a-e. It is enough to compare the first such d with the last such e. */
/*@ requires triangle_ok(system, t); assigns \nothing; */
static bool has_pentagon(places_t system, triangle_t t) {
    uint32_t first_d = system.vertices;
    uint32_t last_e = 0;
    /*@ loop assigns v, first_d, last_e; */
    for (uint32_t v = 0; v < system.vertices; v++) {
        if (is_corner_of(t, v) || !sees_in_order(system, t.c, t.a, v, t.b))
            continue;
        uint32_t steps = steps_after(system, t.c, t.a, v);
        if (steps < first_d && edges_cross(system, t.a, t.c, t.b, v))
            first_d = steps;
        if (steps > last_e && edges_cross(system, t.b, t.c, t.a, v))
            last_e = steps;
    }
    return first_d < last_e;
}

/*@ requires places_ok(system) && a < system.vertices && b < system.vertices; assigns \nothing; */
static uint32_t crossings_of_edge(places_t system, uint32_t a, uint32_t b) {
    uint32_t count = 0;
    /*@ loop assigns d, count; */
    for (uint32_t d = 1; d < system.vertices; d++)
        /*@ loop assigns c, count; */
        for (uint32_t c = 0; c < d; c++)
            if (c != a && c != b && d != a && d != b && edges_cross(system, a, b, c, d))
                count++;
    return count;
}

/*@ requires places_ok(system); assigns \nothing; */
static bool has_edge_crossed_twice(places_t system) {
    /*@ loop assigns b; */
    for (uint32_t b = 1; b < system.vertices; b++)
        /*@ loop assigns a; */
        for (uint32_t a = 0; a < b; a++)
            if (crossings_of_edge(system, a, b) == 2)
                return true;
    return false;
}

/*@ requires places_ok(system); assigns \nothing; */
static bool passes_as_generalized_twisted(places_t system) {
    uint32_t n = system.vertices;
    if (!passes_as_crossing_maximal(system))
        return false;
    /*@ loop assigns a; */
    for (uint32_t a = 0; a < n; a++)
        /*@ loop assigns b; */
        for (uint32_t b = 0; b < n; b++)
            /*@ loop assigns c; */
            for (uint32_t c = 0; c < n; c++)
                if (a != b && b != c && c != a && has_pentagon(system, (triangle_t){a, b, c}))
                    return false;
    return n != 6 || has_edge_crossed_twice(system);
}

bool system_in_class(int kind, places_t system) {
    if (system.vertices <= 3)
        return true;
    if (kind == CONVEX)
        return passes_as_convex(system);
    if (kind == H_CONVEX)
        return passes_as_h_convex(system);
    if (kind == GENERALIZED_TWISTED)
        return passes_as_generalized_twisted(system);
    if (kind == CROSSING_MAXIMAL)
        return passes_as_crossing_maximal(system);
    if (kind == MONOTONE)
        return passes_as_monotone(system);
    return passes_as_pseudolinear(system);
}
