/* A claim about an instance, with its proof. The two together are a certificate. */
#ifndef ATCERT_MODEL_PROOF_H
#define ATCERT_MODEL_PROOF_H

#include "model/instance.h"

typedef enum {
    CLAIM_REALIZABLE,
    CLAIM_NOT_REALIZABLE, /* by an obstruction in a complete graph */
    CLAIM_Z2_REALIZABLE,
    CLAIM_NOT_Z2_REALIZABLE,
    CLAIM_REFUTED, /* not realizable, by a refutation */
    CLAIM_CROSSING_NUMBER,
    CLAIM_ODD_CROSSING_NUMBER,
    CLAIM_STRAIGHT_LINE,
    CLAIM_COMPLETE_LIST,
    CLAIM_IN_CLASS,
    CLAIM_NOT_IN_CLASS,
    CLAIM_COUNT,
    CLAIM_UNDECIDED = CLAIM_COUNT /* a search ran out of time, and there is nothing to certify */
} claim_t;

static inline bool is_decided(claim_t claim) {
    return claim != CLAIM_UNDECIDED;
}

/* An edge with a direction: twice its number, plus 1 if it runs from the greater end. */
typedef uint32_t arc_t;

typedef struct {
    rotations_t rotations;
    size_t *first; /* edge a-b meets met[first[e]] to met[first[e + 1] - 1], going from a to b */
    arc_t *met;    /* each runs from the left of the edge to its right */
} drawing_t;

typedef enum {
    CASE_K4_CROSSINGS,
    CASE_K5_EVEN,
    CASE_K5_ODD,
    CASE_K6_NONORIENTABLE,
    CASE_RS_K4,
    CASE_RS_K5,
    OBSTRUCTION_CASE_COUNT
} obstruction_case_t;

typedef struct {
    obstruction_case_t label;
    uint32_t size;
    vertex_t vertices[6];     /* increasing */
    vertex_t triangles[2][3]; /* for CASE_K6_NONORIENTABLE */
} obstruction_t;

typedef struct {
    size_t row_words;
    uint64_t *switches; /* for each edge, the set of vertices that it is switched over */
} solution_t;

typedef enum { CASE_EVEN_K5, CASE_ODD_2K3, CASE_GENERAL, WITNESS_CASE_COUNT } witness_case_t;

typedef struct {
    edge_t e, f; /* e < f */
} pair_t;

typedef struct {
    witness_case_t label;
    size_t count;
    pair_t *pairs; /* in increasing order */
} witness_t;

/* Only the section of the claim is filled in. */
typedef struct {
    claim_t claim;
    drawing_t drawing;
    obstruction_t obstruction;
    solution_t solution;
    witness_t witness;
    void *data; /* what only one claim has, of a type that its question defines; may be NULL */
    void (*free_data)(void *data);
} proof_t;

/* As spelled in a certificate. */
extern const char *const obstruction_case_names[OBSTRUCTION_CASE_COUNT];
extern const char *const witness_case_names[WITNESS_CASE_COUNT];

/* Makes the rotations as rotations_make_for does, `first` with zeros, and room in `met` for both
 * entries of so many crossings. */
bool drawing_make(drawing_t *drawing, const graph_t *graph, size_t crossings, fault_t *fault);

void drawing_free(drawing_t *drawing);
uint64_t drawing_crossing_count(const drawing_t *drawing);

/* Makes the solution with no switches. */
bool solution_make(solution_t *solution, const graph_t *graph, fault_t *fault);

void proof_free(proof_t *proof);

static inline edge_t arc_edge(arc_t arc) {
    return arc / 2;
}

/* Here a is the tail and b the head. */
static inline ends_t arc_ends(const graph_t *graph, arc_t arc) {
    ends_t ends = graph->ends[arc_edge(arc)];
    return arc % 2 ? (ends_t){ends.b, ends.a} : ends;
}

static inline uint64_t *solution_row(const solution_t *solution, edge_t e) {
    return solution->switches + e * solution->row_words;
}

/* Whether two edges cross in the base drawing, which has the vertices in order on a circle. */
static inline bool base_crosses(ends_t e, ends_t f) {
    return (e.a < f.a && f.a < e.b && e.b < f.b) || (f.a < e.a && e.a < f.b && f.b < e.b);
}

#endif
