/* Vertices on a circle with straight edges, and marks for what the instance asks of their pairs.
 * A sketch shows a demand that cannot be met, or the base drawing of a Z2 solution. */
#ifndef ATCERT_PICTURE_FIGURE_SKETCH_H
#define ATCERT_PICTURE_FIGURE_SKETCH_H

#include "present/picture/figure/notes.h"
#include "present/picture/figure/style.h"

typedef struct {
    const figure_t *figure; /* points to `enlarged` */
    const vertex_t *order;  /* clockwise */
    uint32_t count;
    double radius;
    uint32_t drawing;                  /* as in item_t, if the sketch is a true drawing */
    uint32_t rank[MAX_SMALL_VERTICES]; /* of each vertex that is in the order */
    figure_t enlarged;   /* the given figure, with room for many vertices on the circle */
    unsigned marks_used; /* a bit for each kind of mark, for the legend */
} sketch_t;

void sketch_start(sketch_t *sketch, const figure_t *figure, const vertex_t *order, uint32_t count);
vector_t sketch_place(const sketch_t *sketch, vertex_t v);
bool sketch_crosses(const sketch_t *sketch, ends_t e, ends_t f);

/* Returns the pen as a highlight has changed it. */
pen_t sketch_edge(const sketch_t *sketch, edge_t e, pen_t pen);

/* A slightly bent line, which is not mistaken for an edge. */
void sketch_tie(const sketch_t *sketch, vector_t from, vector_t to, pen_t pen);

/* Marks a pair that crosses in the sketch or in the instance. A `minor` mark is small. */
void sketch_pair(sketch_t *sketch, ends_t e, ends_t f, bool must_cross, bool minor);

/* Returns the radius of the discs. */
double sketch_vertices(const sketch_t *sketch);

/* Explains the marks that the sketch has. */
void sketch_legend(const sketch_t *sketch, notes_t *notes);

#endif
