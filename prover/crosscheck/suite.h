/* The instances that a cross-check tries unless the user brings others. */
#ifndef ATCERT_CROSSCHECK_SUITE_H
#define ATCERT_CROSSCHECK_SUITE_H

#include "crosscheck/crosscheck.h"

/* The largest generated graph that is not complete, where the question is simple realizability. */
enum { MAX_SEARCHED_VERTICES = 8 };

typedef struct {
    uint64_t seed;
    uint64_t count; /* of larger cases, and of graphs that are not complete */
    uint32_t max_vertices;
    bool graphs; /* whether to add graphs that are not complete */
} suite_options_t;

/* Adds them all. None has fewer than the check's min_vertices, which is at least 4. */
bool suite_add(crosscheck_t *check, const suite_options_t *options, fault_t *fault);

#endif
