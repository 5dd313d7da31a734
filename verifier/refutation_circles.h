/* The graph H of the reason `kuratowski`: the supposed drawing, with a circle round each named
 * crossing. spec/refutation.md numbers its nodes. */
#pragma once

#include "refutation_facts.h"

/* The circles. A *mark* is a named crossing as one of its two edges sees it: the c-th crossing,
 * x(e, f), makes the mark 2c on e and the mark 2c + 1 on f. */
typedef struct {
    rows_t entries;    /* the step's `crossings` */
    keys_t pairs;      /* their keys, sorted */
    keys_t order;      /* for each mark its edge joined with its rank, sorted */
    uint32_t *mark_at; /* for each place in that order; null if a rule is broken */
} circles_t;

/*@ predicate circles_ok(facts_t facts, circles_t circles) =
        facts_ok(facts) && are_lists(circles.entries) && keys_ok(circles.pairs) &&
        keys_ok(circles.order) && \valid(circles.mark_at + (0 .. circles.order.count)); */

/* A piece of an edge, from its crossing with `start` to that with `end`. Each of these is NO_EDGE
 * where the piece reaches a vertex. */
typedef struct {
    arc_t edge, start, end;
} piece_t;

/* How H joins two nodes. */
typedef struct {
    enum { NOT_JOINED, IN_A_CIRCLE, BY_A_PIECE } how;
    piece_t piece;
} link_t;

/* Checks K8 and K9. */
/*@ requires facts_ok(facts) && are_lists(crossings);
    assigns SCRATCH; ensures \result.mark_at != \null ==> circles_ok(facts, \result); */
circles_t draw_circles(facts_t facts, rows_t crossings);

/*@ assigns \nothing; */
uint64_t count_nodes(facts_t facts, circles_t circles);

/* For two nodes of H, with low < high. */
/*@ requires circles_ok(facts, circles); assigns \nothing; */
link_t link_between(facts_t facts, circles_t circles, uint64_t low, uint64_t high);
