/* The proof sections of the claims `in-class` and `not-in-class`. */
#pragma once

#include "guarantees.h"

typedef struct {
    numbers_t order;
    text_t signs;
} sweep_t;

typedef struct {
    numbers_t vertices;
    rows_t rotations;
} class_part_t;

/*@ predicate sweep_ok(sweep_t *sweep, integer n) =
        \valid_read(sweep) && numbers_ok(sweep->order, n) && text_ok(sweep->signs) &&
        (sweep->order.line ==> sweep->signs.line);

    predicate class_part_ok(class_part_t *part, integer n) =
        \valid_read(part) && numbers_ok(part->vertices, n) && rows_ok(&part->rotations, n);
*/
