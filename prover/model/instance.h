/* What a claim is about: an AT-graph or a rotation system, with the user's names for it. */
#ifndef ATCERT_MODEL_INSTANCE_H
#define ATCERT_MODEL_INSTANCE_H

#include "model/geometry.h"
#include "model/signs.h"

/* Goes into a certificate's `meta`. Each part may be NULL; all text is UTF-8 and owned. */
typedef struct {
    char *name;
    char **labels; /* one for each vertex; NULL where the user counts from 0, as we do */
    char **points; /* x and y of each vertex, exact: "-12" or "7/10"; the bends of `geometry` go
                      with them */
} meta_t;

typedef struct {
    graph_t graph;
    pair_set_t crossings;  /* exactly one of these two is made */
    rotations_t rotations; /* only on a complete graph */
    signs_t signs;         /* for a claim about signs; the set of crossings then stays empty */
    meta_t meta;
    geometry_t geometry; /* as its file draws it; often empty */
} instance_t;

/* K_n with no crossings yet. */
bool instance_make_complete(instance_t *instance, uint32_t vertices, fault_t *fault);

/* A graph, as for graph_make, with no crossings yet. */
bool instance_make_graph(instance_t *instance, uint32_t vertices, const ends_t *edges, size_t count,
                         fault_t *fault);

/* K_n with room for its rotations, as for rotations_make. */
bool instance_make_rotations(instance_t *instance, uint32_t vertices, fault_t *fault);

/* K_n for up to MAX_POINTS vertices, to be given coordinates. Its set of crossings stays empty. */
bool instance_make_points(instance_t *instance, uint32_t vertices, fault_t *fault);

void instance_free(instance_t *instance);

/* Replaces rotations, if it has them, by their crossings. Fails if a K4 is undrawable. */
bool instance_to_crossings(instance_t *instance, fault_t *fault);

/* Replaces signs by the rotations of their drawing. Fails if no simple monotone one has them. */
bool instance_signs_to_rotations(instance_t *instance, fault_t *fault);

/* The part on `count` vertices, without meta; kept[i] becomes vertex i. With all vertices this
 * relabels or copies. For signs, the vertices must increase. */
bool instance_restrict(instance_t *part, const instance_t *whole, const vertex_t *kept,
                       uint32_t count, fault_t *fault);

static inline bool instance_has_rotations(const instance_t *instance) {
    return instance->rotations.order != NULL;
}

static inline bool instance_has_signs(const instance_t *instance) {
    return instance->signs.text != NULL;
}

/* Whether a-b crosses c-d, in a complete graph that is given by crossings. */
static inline bool instance_crosses(const instance_t *instance, vertex_t a, vertex_t b, vertex_t c,
                                    vertex_t d) {
    uint32_t n = instance->graph.vertices;
    return pair_set_has(&instance->crossings, complete_edge(n, a, b), complete_edge(n, c, d));
}

#endif
