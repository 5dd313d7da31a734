/* The search for an order of the vertices from left to right. The system must be drawable. */
#ifndef ATCERT_CLASSES_ORDER_H
#define ATCERT_CLASSES_ORDER_H

#include "questions/classes/sides.h"

typedef struct {
    vertex_t order[MAX_COMPLETE_VERTICES];
    uint32_t top; /* the place, in the rotation of the first vertex, of its top edge */
} left_to_right_t;

bool find_pseudolinear_order(const sides_t *sides, left_to_right_t *found);

/* Also gives false once the budget of the sides is spent. */
bool find_monotone_order(const sides_t *sides, left_to_right_t *found);

/* Whether the triangle runs clockwise, in the plane whose outer face lies above the top edge of the
 * first vertex. For three vertices from left to right, that is the sign '-'. */
bool turns_right(const rotations_t *rotations, const left_to_right_t *plane, vertex_t a, vertex_t b,
                 vertex_t c);

#endif
