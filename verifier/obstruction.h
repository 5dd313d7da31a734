/* The section `obstruction`. */
#pragma once

#include "instance.h"

/* The indices of the words of its `case`. */
enum { K4_CROSSINGS, K5_EVEN, K5_ODD, K6_NONORIENTABLE, RS_K4, RS_K5 };

typedef struct {
    word_t label;
    numbers_t vertices;
    rows_t triangles;
} obstruction_t;

/*@ predicate obstruction_ok(obstruction_t *obstruction, integer n) =
        \valid_read(obstruction) && numbers_ok(obstruction->vertices, n) &&
        rows_ok(&obstruction->triangles, n); */

/* The rules O: the instance, a complete graph with crossings or rotations, has no drawing. */
/*@ requires is_checked(instance) && obstruction_ok(obstruction, instance->n);
    assigns ANY_WORDS, ANY_FLAGS, ANY_LONGS; */
bool check_obstruction(const instance_t *instance, const obstruction_t *obstruction,
                       verdict_t *verdict);
