/* The section `drawing`. */
#pragma once

#include "instance.h"

typedef struct {
    rows_t rotations;
    table_t orders;
} drawing_t;

/*@ predicate drawing_ok(drawing_t *drawing, integer n) =
        rows_ok(&drawing->rotations, n) && table_ok(&drawing->orders, n); */

/* drawing.c. The rules D: this is a simple drawing of the instance's graph, with its crossings or
 * rotations if it has any. */
/*@ requires is_checked(instance) && drawing_ok(drawing, instance->n);
    requires drawing->orders.entries <= 1ULL << 62;
    assigns ANY_WORDS, ANY_BYTES, ANY_LONGS; */
bool check_drawing(const instance_t *instance, const drawing_t *drawing, verdict_t *verdict);

/* How many crossings a drawing has, once it has passed. */
/*@ requires \valid_read(&drawing->orders);
    assigns \nothing; ensures \result == drawing->orders.entries / 2; */
static inline size_t crossings_of(const drawing_t *drawing) {
    return drawing->orders.entries / 2;
}

/* map.c. Checks D4 and D5 on a drawing that obeys D1 to D3 and D9, and returns the number of
 * cycles of its darts. It is -1 if a rule is broken. */
/*@ requires graph_ok(instance) && drawing_ok(drawing, instance->n);
    requires drawing->rotations.count == instance->n;
    assigns ANY_WORDS, ANY_BYTES, ANY_LONGS; ensures \result <= 1LL << 52; */
int64_t count_faces(const instance_t *instance, const drawing_t *drawing, verdict_t *verdict);

/* components.c. Edges and crossings both connect. The result is -1 if memory is short. */
/*@ requires graph_ok(instance) && table_ok(orders, instance->n);
    assigns ANY_WORDS; ensures \result <= MAX_VERTICES; */
int count_components(const instance_t *instance, const table_t *orders, verdict_t *verdict);
