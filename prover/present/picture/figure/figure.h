/* What the figure of a claim is given. A figure adds its items anywhere; the caller moves them into
 * place. */
#ifndef ATCERT_PICTURE_FIGURE_FIGURE_H
#define ATCERT_PICTURE_FIGURE_FIGURE_H

#include "present/explain/facts.h"
#include "present/picture/picture.h"
#include "present/picture/selection.h"

/* A figure takes its size and this FRINGE, which holds the discs on its outline and the margins. */
#define FRINGE 24.0
#define VERTEX_RADIUS 7.0

typedef struct figure {
    scene_t *scene;
    const picture_options_t *options;
    const instance_t *instance;
    double size;       /* of the graph, without any text */
    double page_width; /* on paper, for the figure and its notes */
    double zoom;       /* how many times smaller it will be on paper; at least 1 */
    advice_t *advice;
    bool on_sheet;
    bool brief; /* no text but labels */
    bool marks_crossings;
    selection_t outer, highlight;
} figure_t;

static inline double zoom_for(double size, double page_width) {
    return greater(1, (size + FRINGE) / page_width);
}

void give_advice(advice_t *advice, advice_kind_t kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The figure of the instance that `part` is, on the vertices `kept` of the whole figure's complete
 * graph. It has their highlights. The caller frees its selections even on failure. */
bool figure_of_part(figure_t *figure, const figure_t *whole, const instance_t *part,
                    const vertex_t *kept, fault_t *fault);

void figure_free(figure_t *figure);

/* The drawing is true. `pens` has one for each edge, or is NULL for the usual ones. */
bool figure_drawing(const figure_t *figure, const drawing_t *drawing, const pen_t *pens,
                    fault_t *fault);

#endif
