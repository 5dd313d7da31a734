/* The tests for monotone and pseudolinear drawings, which try every outer corner. */
#include "classes.h"

typedef struct {
    places_t system;
    uint32_t v, t; /* the outer face lies at v, just before the edge v-t */
} outer_corner_t;

/*@ predicate outer_ok(outer_corner_t outer) =
        places_ok(outer.system) && are_in(outer.system, outer.v, outer.t, 0);

    predicate is_small(outer_corner_t outer) = outer_ok(outer) && outer.system.vertices <= MAX_PART;
*/

/*@ requires outer_ok(outer) && x < outer.system.vertices && y < outer.system.vertices;
    assigns \nothing; */
static bool comes_before(outer_corner_t outer, uint32_t x, uint32_t y) {
    return steps_after(outer.system, outer.v, outer.t, x) <
           steps_after(outer.system, outer.v, outer.t, y);
}

/*@ requires outer_ok(outer) && triangle_ok(outer.system, triangle); assigns \nothing; */
static bool turns_right(outer_corner_t outer, triangle_t triangle) {
    if (triangle.a == outer.v)
        return comes_before(outer, triangle.b, triangle.c);
    if (triangle.b == outer.v)
        return comes_before(outer, triangle.c, triangle.a);
    if (triangle.c == outer.v)
        return comes_before(outer, triangle.a, triangle.b);
    return side_of(outer.system, triangle, outer.v) == LEFT_SIDE;
}

/*@ requires outer_ok(outer); assigns \nothing; */
static bool spoils_no_inner_side(outer_corner_t outer) {
    /*@ loop invariant t.a < t.b < t.c; loop assigns t; */
    for (triangle_t t = FIRST_TRIANGLE; t.c < outer.system.vertices; t = next_triangle(t)) {
        sides_t inner = turns_right(outer, t) ? RIGHT_SIDE : LEFT_SIDE;
        if (spoilt_sides(outer.system, t) & inner)
            return false;
    }
    return true;
}

bool passes_as_pseudolinear(places_t system) {
    /*@ loop assigns v; */
    for (uint32_t v = 0; v < system.vertices; v++)
        /*@ loop assigns t; */
        for (uint32_t t = 0; t < system.vertices; t++)
            if (t != v && spoils_no_inner_side((outer_corner_t){system, v, t}))
                return true;
    return false;
}

/* A set of vertices has the bit v for the vertex v. */
/*@ requires v < 64; assigns \nothing; */
static bool set_holds(uint64_t set, uint32_t v) {
    return (set >> v & 1) == 1;
}

/*@ requires v < 64; assigns \nothing; */
static uint64_t set_with(uint64_t set, uint32_t v) {
    return set | UINT64_C(1) << v;
}

/* Whether the rotation of j, read from the edge j-start, meets both conditions for following. */
/*@ requires is_small(outer) && j < outer.system.vertices && start < outer.system.vertices;
    assigns \nothing; */
static bool follows_from(outer_corner_t outer, uint64_t set, uint32_t j, uint32_t start) {
    places_t system = outer.system;
    /*@ loop assigns x; */
    for (uint32_t x = 0; x < system.vertices; x++)
        /*@ loop assigns y; */
        for (uint32_t y = 0; y < system.vertices; y++) {
            if (x == j || y == j ||
                steps_after(system, j, start, x) >= steps_after(system, j, start, y))
                continue;
            if (set_holds(set, x) && !set_holds(set, y))
                return false;
            if (set_holds(set, x) == set_holds(set, y) &&
                !turns_right(outer, (triangle_t){j, x, y}))
                return false;
        }
    return true;
}

/*@ requires is_small(outer) && j < outer.system.vertices; assigns \nothing; */
static bool can_follow(outer_corner_t outer, uint64_t set, uint32_t j) {
    /*@ loop assigns start; */
    for (uint32_t start = 0; start < outer.system.vertices; start++)
        if (start != j && follows_from(outer, set, j, start))
            return true;
    return false;
}

/* Sets that are known to lead nowhere. Each has one slot, from which another may push it. A set
 * that is forgotten is merely searched again. */
typedef struct {
    uint64_t *sets;
    uint32_t slots; /* odd, so that every bit of a set bears on its slot */
} dead_ends_t;

/* Whether the vertices outside the set, which has `size` members, can follow one by one. */
/*@ requires is_small(outer) && dead.slots > 0 && \valid(dead.sets + (0 .. dead.slots - 1));
    assigns dead.sets[0 .. dead.slots - 1]; */
static bool rest_can_follow(outer_corner_t outer, uint64_t set, uint32_t size, dead_ends_t dead) {
    if (size == outer.system.vertices)
        return true;
    uint64_t slot = set % dead.slots;
    if (dead.sets[slot] == set)
        return false;
    /*@ loop assigns j, dead.sets[0 .. dead.slots - 1]; */
    for (uint32_t j = 0; j < outer.system.vertices; j++)
        if (!set_holds(set, j) && can_follow(outer, set, j) &&
            rest_can_follow(outer, set_with(set, j), size + 1, dead))
            return true;
    dead.sets[slot] = set;
    return false;
}

/*@ requires is_small(outer); assigns \nothing; */
static bool has_order(outer_corner_t outer) {
    uint64_t sets[2 * MAX_PART * MAX_PART + 1];
    uint32_t slots = (uint32_t)(2 * cells(outer.system.vertices) + 1);
    /*@ loop assigns slot, sets[0 .. 2 * MAX_PART * MAX_PART]; */
    for (uint32_t slot = 0; slot < slots; slot++)
        sets[slot] = 0; /* the empty set, which is never reached */
    return rest_can_follow(outer, set_with(0, outer.v), 1, (dead_ends_t){sets, slots});
}

bool passes_as_monotone(places_t system) {
    /*@ loop assigns v; */
    for (uint32_t v = 0; v < system.vertices; v++)
        /*@ loop assigns t; */
        for (uint32_t t = 0; t < system.vertices; t++)
            if (t != v && has_order((outer_corner_t){system, v, t}))
                return true;
    return false;
}
