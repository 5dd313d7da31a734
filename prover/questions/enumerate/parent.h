/* What is worked out once about a drawing to which a vertex is to be added.
 *
 * A triangle a, b, c has two sides. Its "inner" side is the one in the wedge that runs clockwise
 * from b to c at a, and so also from c to a at b, and from a to b at c. */
#ifndef ATCERT_ENUMERATE_PARENT_H
#define ATCERT_ENUMERATE_PARENT_H

#include "questions/enumerate/lanes.h"
#include "questions/enumerate/system.h"

enum { MAX_GAPS = MAX_PARENT - 1, TRIANGLE_WORDS = 3 };

/* A set of the triangles a < b < c. Those at vertex 0 are all in the first word. */
typedef struct {
    uint64_t words[TRIANGLE_WORDS];
} triangles_t;

typedef struct {
    system_t system;
    uint8_t triangle[MAX_PARENT][MAX_PARENT][MAX_PARENT]; /* its number, for ends in any order */
    triangles_t at_vertex[MAX_PARENT];

    triangles_t inner_spoilt, outer_spoilt; /* see convex.h */

    /* The triangles that have on their inner side the point just off v in one of its gaps. */
    triangles_t corner[MAX_PARENT][MAX_GAPS];
    /* Lane b of [v][gap][a] is 1 if that point is on the inner side of v, a, b. */
    lanes_t wedges[MAX_PARENT][MAX_GAPS][MAX_PARENT];

    lanes_t edge_crossings[MAX_PARENT]; /* lane b of [a] counts the crossings of a-b */
    lanes_t load;                       /* the crossings on all the edges of each vertex */
} parent_t;

/* For three vertices or more. */
void parent_study(parent_t *parent, const system_t *system);

/* Whether a-d crosses b-c; see rotations_cross. */
static inline bool system_cross(const system_t *system, unsigned a, unsigned d, unsigned b,
                                unsigned c) {
    bool at_a = system_clockwise(system, a, b, d, c), at_b = system_clockwise(system, b, c, d, a),
         at_c = system_clockwise(system, c, a, d, b);
    return (at_a != at_b) & (at_a != at_c);
}

#endif
