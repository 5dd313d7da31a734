/* The exhaustive search of rule O6, over the simple drawings of a small complete graph. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { SEARCH_VERTICES = 6, SEARCH_EDGES = 15 };

/* The edges are drawn in the order 0-1, 0-2, 1-2, 0-3, ...; this is the place of a-b, for a < b. */
/*@ requires 0 <= a < SEARCH_VERTICES && 0 <= b < SEARCH_VERTICES;
    assigns \nothing; ensures 0 <= \result <= SEARCH_EDGES && (a < b ==> \result < SEARCH_EDGES); */
static inline int search_edge(int a, int b) {
    return b * (b - 1) / 2 + a;
}

typedef struct {
    int n; /* 2 to 6 */
    /* If prescribed: bit f of crossings[e], for f < e, says whether edges e and f cross. */
    bool has_crossings;
    unsigned crossings[SEARCH_EDGES];
    /* If prescribed: place[v][w] grows clockwise along the rotation of v. */
    bool has_rotations;
    int64_t place[SEARCH_VERTICES][SEARCH_VERTICES];
    /* For tests: gets the crossings of each drawing, in the form above, and says whether to stop.
     */
    bool (*visit)(const unsigned *crossings);
} search_t;

/*@ predicate search_ok(search_t *search) =
        \valid_read(search) && 2 <= search->n <= SEARCH_VERTICES && search->visit == \null; */

/* Returns whether it stopped at a drawing: without `visit`, whether there is one. */
/*@ requires search_ok(search); assigns \nothing; */
bool search_drawings(const search_t *search);
