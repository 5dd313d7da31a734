/* What a rotation system of K_n says about its triangles: "Reading a rotation system" in
 * spec/classes.md. Different letters always stand for different vertices. */
#pragma once

#include "cells.h"
#include "guarantees.h"

typedef struct {
    uint32_t vertices;
    const uint32_t *place; /* place[v * vertices + w] is the index of w in the rotation of v */
} places_t;

typedef struct {
    uint32_t a, b, c;
} triangle_t;

/*@ predicate places_ok(places_t system) =
        system.vertices <= MAX_COMPLETE &&
        \valid_read(system.place + (0 .. system.vertices * system.vertices - 1));

    predicate are_in(places_t system, integer a, integer b, integer c) =
        a < system.vertices && b < system.vertices && c < system.vertices;

    predicate triangle_ok(places_t system, triangle_t t) =
        places_ok(system) && are_in(system, t.a, t.b, t.c);
*/

/*@ requires places_ok(system) && v < system.vertices && w < system.vertices; assigns \nothing; */
static inline uint32_t place_at(places_t system, uint32_t v, uint32_t w) {
    return system.place[cell(system.vertices, v, w)];
}

/* How many steps clockwise the edge v-w lies after the edge v-start. */
/*@ requires places_ok(system) && are_in(system, v, start, w); assigns \nothing; */
static inline uint32_t steps_after(places_t system, uint32_t v, uint32_t start, uint32_t w) {
    uint32_t from = place_at(system, v, start);
    uint32_t to = place_at(system, v, w);
    return to >= from ? to - from : to + (system.vertices - 1) - from;
}

/* cw(v; a, b, c). */
/*@ requires places_ok(system) && v < system.vertices && are_in(system, a, b, c);
    assigns \nothing; */
static inline bool sees_in_order(places_t system, uint32_t v, uint32_t a, uint32_t b, uint32_t c) {
    return steps_after(system, v, a, b) < steps_after(system, v, a, c);
}

/*@ assigns \nothing; */
static inline bool is_corner_of(triangle_t triangle, uint32_t v) {
    return v == triangle.a || v == triangle.b || v == triangle.c;
}

/* How many of the three edges to d start on the right of the triangle. */
/*@ requires triangle_ok(system, t) && d < system.vertices; assigns \nothing; */
static inline int corners_on_right(places_t system, triangle_t t, uint32_t d) {
    return sees_in_order(system, t.a, t.b, d, t.c) + sees_in_order(system, t.b, t.c, d, t.a) +
           sees_in_order(system, t.c, t.a, d, t.b);
}

typedef enum { NO_SIDE = 0, LEFT_SIDE = 1, RIGHT_SIDE = 2, BOTH_SIDES = 3 } sides_t;

/*@ requires triangle_ok(system, triangle) && d < system.vertices; assigns \nothing; */
static inline sides_t side_of(places_t system, triangle_t triangle, uint32_t d) {
    return corners_on_right(system, triangle, d) >= 2 ? RIGHT_SIDE : LEFT_SIDE;
}

/*@ requires triangle_ok(system, triangle) && d < system.vertices; assigns \nothing; */
static inline sides_t side_spoilt_by(places_t system, triangle_t triangle, uint32_t d) {
    int corners = corners_on_right(system, triangle, d);
    if (corners == 1)
        return LEFT_SIDE;
    return corners == 2 ? RIGHT_SIDE : NO_SIDE;
}

/*@ requires triangle_ok(system, triangle); assigns \nothing; */
static inline sides_t spoilt_sides(places_t system, triangle_t triangle) {
    sides_t spoilt = NO_SIDE;
    /*@ loop assigns d, spoilt; */
    for (uint32_t d = 0; d < system.vertices; d++)
        if (!is_corner_of(triangle, d))
            spoilt |= side_spoilt_by(system, triangle, d);
    return spoilt;
}

/* Whether a-d crosses b-c. */
/*@ requires places_ok(system) && d < system.vertices && are_in(system, a, b, c);
    assigns \nothing; */
static inline bool edges_cross(places_t system, uint32_t a, uint32_t d, uint32_t b, uint32_t c) {
    bool first = sees_in_order(system, a, b, d, c);
    return first != sees_in_order(system, b, c, d, a) && first != sees_in_order(system, c, a, d, b);
}

/* To visit every triangle a < b < c: start with FIRST_TRIANGLE, and go on while c is a vertex. */
#define FIRST_TRIANGLE ((triangle_t){0, 1, 2})

/*@ requires t.a < t.b < t.c < MAX_COMPLETE; assigns \nothing;
    ensures \result.a < \result.b < \result.c; */
static inline triangle_t next_triangle(triangle_t t) {
    if (t.a + 1 < t.b)
        return (triangle_t){t.a + 1, t.b, t.c};
    if (t.b + 1 < t.c)
        return (triangle_t){0, t.b + 1, t.c};
    return (triangle_t){0, 1, t.c + 1};
}
