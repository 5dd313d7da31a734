/* How edges and vertices look, in every kind of figure. */
#ifndef ATCERT_PICTURE_FIGURE_STYLE_H
#define ATCERT_PICTURE_FIGURE_STYLE_H

#include "present/picture/figure/figure.h"
#include "present/picture/paragraph.h"

enum { PALETTE_SIZE = 7 };

/* How much larger than usual its labels and marks are, so that they can be read on paper. */
double magnification(const figure_t *figure);

/* Black in the black-and-white style. */
colour_t palette_colour(const figure_t *figure, uint32_t index);

/* The pen for an edge of one of two triangles, or for an edge of neither. */
pen_t triangle_pen(const figure_t *figure, const vertex_t triangles[6], ends_t edge);

/* With a highlight, makes the pen of its edges bold and that of the others pale. */
pen_t highlighted(const figure_t *figure, edge_t e, pen_t pen);

/* How the vertices of one figure look. */
typedef struct {
    double radius;
    enum { LABELS_INSIDE, LABELS_BESIDE, LABELS_LEFT_OUT } labels;
} vertex_look_t;

/* Discs that hold any of the instance's labels, if `room` allows them. Otherwise dots, with labels
 * beside them unless `count` of these would cover the figure. */
vertex_look_t choose_vertex_look(const figure_t *figure, uint32_t count, double room);

/* The label of v, next to a point on the side `outwards`. */
void add_label(const figure_t *figure, vertex_t v, vector_t beside, vector_t outwards);

void add_vertex(const figure_t *figure, vertex_t v, spot_t spot, vertex_look_t look,
                vector_t outwards);

#endif
