/* The search of rule C8: every way to add a vertex to one item. */
#pragma once

#include "list_fives.h"
#include "list_index.h"

/* What the extensions are held against. */
typedef struct {
    const fives_t *fives;
    family_t family;
    int max_crossings;
    const index_t *index; /* of the next list */
} next_list_t;

/*@ predicate next_ok(next_list_t *next) = \valid_read(next) && \valid_read(next->fives) &&
        0 <= next->max_crossings <= 1000000 && index_ok(next->index); */

/* Returns whether some leading extension meets the conditions and is not in the next list; that one
 * is then in `missing`. The parent passes C3, and has 3 to LIST_VERTICES - 1 vertices. */
/*@ requires next_ok(next) && listed_ok(parent) && parent->n < LIST_VERTICES && \valid(missing);
    assigns *missing, ANY_BYTES, ANY_SHORTS; ensures listed_ok(missing); */
bool find_missing(const next_list_t *next, const system_t *parent, system_t *missing);
