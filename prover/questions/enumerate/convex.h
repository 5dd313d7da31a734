/* Tells early that a new vertex makes a drawing lose its convexity. A side of a triangle is spoilt
 * if a vertex on it makes a crossing with the triangle, and no convex drawing has a triangle with
 * both sides spoilt. */
#ifndef ATCERT_ENUMERATE_CONVEX_H
#define ATCERT_ENUMERATE_CONVEX_H

#include "questions/enumerate/cells.h"

/* Whether the edge from the cell to a gap of v spoils the second side of an old triangle. */
bool spoils_old_triangle(const parent_t *parent, const cell_t *cell, unsigned v, unsigned gap);

/* Whether a triangle at the new vertex has both sides spoilt. The gaps must be drawable. */
bool spoils_new_triangle(const parent_t *parent, const cell_t *cell, gaps_t gaps);

#endif
