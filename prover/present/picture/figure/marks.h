/* Marks on crossings. None has a rim or hides the edges, so that none looks like a vertex. */
#ifndef ATCERT_PICTURE_FIGURE_MARKS_H
#define ATCERT_PICTURE_FIGURE_MARKS_H

#include "present/picture/figure/figure.h"
#include "present/picture/layout/curves.h"

/* A patch of shade under the two edges. */
void shade_crossing(const figure_t *figure, vector_t at, double radius);

/* A cross over a crossing that must not be there. Its strokes halve the angles between the edges,
 * which run in these two directions. */
void strike_crossing(const figure_t *figure, vector_t at, double radius, vector_t one,
                     vector_t other);

/* Shades all crossings, so that they can be counted. The figure's instance has the crossings that
 * the curves have. */
void mark_crossings(const figure_t *figure, const curves_t *curves);

#endif
