/* Vertices in convex position. */
#ifndef ATCERT_PICTURE_LAYOUT_CIRCLE_H
#define ATCERT_PICTURE_LAYOUT_CIRCLE_H

#include "present/picture/vector.h"

#include <stdint.h>

/* The direction of the i-th corner of a regular polygon that has a level side at the bottom. */
double circle_angle(double i, uint32_t n);

/* The i-th of n points, clockwise on the unit circle. The polygon is regular if n is odd or 4; for
 * other n that would have three diagonals meet in a point. */
vector_t circle_place(uint32_t i, uint32_t n);

#endif
