/* A lower bound as a sum over parts of a graph: the rules B5 to B9 of spec/bounds.md. */
#pragma once

#include "refutation.h"

typedef struct {
    int lower;
    numbers_t vertices;
    rows_t paths;
    refutation_t refutation;
} bound_part_t;

typedef struct {
    size_t line;
    int count;
    const bound_part_t *at;
} parts_t;

/*@ predicate part_ok(bound_part_t *part) =
        \valid_read(part) && IS_LIST(part->vertices) && are_lists(part->paths) &&
        refutation_ok(&part->refutation);

    predicate parts_ok(parts_t parts) =
        \forall integer k; 0 <= k < parts.count ==> part_ok(parts.at + k);
*/

/* Whether the parts show that the whole has no such drawing. */
/*@ requires supposed_ok(whole) && parts_ok(parts); assigns SCRATCH; */
bool check_parts(supposed_t whole, parts_t parts, verdict_t *verdict);
