/* Which way three points turn. Floating point answers where its error cannot change the sign, and
 * exact arithmetic everywhere else. */
#ifndef ATCERT_READ_ASSEMBLE_TURNS_H
#define ATCERT_READ_ASSEMBLE_TURNS_H

#include "model/graph.h"

#include <gmp.h>

/* A zeroed value is empty. */
typedef struct {
    uint32_t count;
    struct turns_point *points;
    uint64_t work; /* of the exact arithmetic so far */
} turns_t;

bool turns_make(turns_t *turns, uint32_t count, fault_t *fault);
void turns_place(turns_t *turns, vertex_t v, const mpq_t x, const mpq_t y);

/* Whether v is lower than w, or as high and to its left. */
bool turns_is_below(const turns_t *turns, vertex_t v, vertex_t w);

/* Positive if a, b, c run counterclockwise, negative if clockwise, and 0 if they are collinear. */
int turns_sign(turns_t *turns, vertex_t a, vertex_t b, vertex_t c);

/* Whether the exact arithmetic is past its limit. The signs are still right. */
bool turns_exhausted(const turns_t *turns);

void turns_free(turns_t *turns);

#endif
