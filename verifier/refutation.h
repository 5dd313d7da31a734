/* A refutation as plain data, and its check: the rules K of spec/refutation.md. */
#pragma once

#include "keys.h"

/* In a list of this section, a number above LARGEST_VALUE is held as that. */
enum { LARGEST_VALUE = 2000000000 };

/* x(e, f) has two edges, and y(e, f, g) three. An edge that it lacks is NO_EDGE. */
typedef struct {
    int edges;
    arc_t e, f, g;
} atom_t;

#define NO_EDGE ((arc_t){0, 0})

/* The indices of the words of `by`. */
enum { BY_ORDER, BY_KURATOWSKI, BY_PARITY, BY_UNITS, BY_SUM, BY_SYMMETRY };

/* Only the keys of the step's reason are filled in. */
typedef struct {
    size_t line;
    int by, budget;
    numbers_t clause, atoms, uses, weights, map;
    arcs_t edges;
    rows_t crossings, paths;
} step_t;

typedef struct {
    size_t line;
    int atom_count, step_count;
    const atom_t *atoms;
    const step_t *steps;
} refutation_t;

typedef enum { EXACT_CROSSINGS, FEWER_CROSSINGS, FEWER_ODD_PAIRS } supposed_kind_t;

/* The drawing that is said not to exist. */
typedef struct {
    supposed_kind_t kind;
    int vertices;
    keys_t edges;     /* their ranks, sorted */
    keys_t crossings; /* for EXACT_CROSSINGS: the keys of the pairs, sorted */
    int64_t lower;    /* for the other two */
} supposed_t;

/*@ // The reader guarantees only that each list has the length that it says.
    predicate step_ok(step_t *step) =
        \valid_read(step) && IS_LIST(step->clause) && IS_LIST(step->atoms) && IS_LIST(step->uses) &&
        IS_LIST(step->weights) && IS_LIST(step->map) && IS_LIST(step->edges) &&
        are_lists(step->crossings) && are_lists(step->paths);

    predicate refutation_ok(refutation_t *r) =
        \valid_read(r) && 0 <= r->atom_count && \valid_read(r->atoms + (0 .. r->atom_count - 1)) &&
        0 <= r->step_count && \forall integer k; 0 <= k < r->step_count ==> step_ok(r->steps + k);

    predicate supposed_ok(supposed_t drawing) =
        keys_ok(drawing.edges) && keys_ok(drawing.crossings);
*/

/*@ assigns \nothing; */
static inline uint64_t pair_key(arc_t smaller, arc_t greater) {
    return joined(rank_of(smaller), rank_of(greater));
}

/*@ requires supposed_ok(drawing) && refutation_ok(refutation); assigns SCRATCH; */
bool check_refutation(supposed_t drawing, const refutation_t *refutation, verdict_t *verdict);
