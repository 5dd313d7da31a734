/* Finds curves for a drawing that is known only as a map. */
#ifndef ATCERT_PICTURE_LAYOUT_LAYOUT_H
#define ATCERT_PICTURE_LAYOUT_LAYOUT_H

#include "base/budget.h"
#include "present/picture/layout/curves.h"
#include "present/picture/layout/map.h"
#include "present/picture/selection.h"

typedef struct {
    double size; /* of the longer side, in points */
    const selection_t *outer;
    bool keep_orders;
    const budget_t *budget;                           /* or NULL */
    void (*progress)(void *context, double fraction); /* or NULL */
    void *context;
} layout_options_t;

/* For a connected map. Fills curves that were just made. They have passed check_curves, against the
 * map as it is afterwards: unless the orders are kept, triangles of it have been flipped, and
 * straight edges may have flipped more. */
bool lay_out(curves_t *curves, map_t *map, const layout_options_t *options, fault_t *fault);

#endif
