/* A drawing at its own coordinates. */
#ifndef ATCERT_PICTURE_LAYOUT_POINTS_H
#define ATCERT_PICTURE_LAYOUT_POINTS_H

#include "model/proof.h"
#include "present/picture/layout/curves.h"

/* The drawing that some coordinates make. Its instance owns only its crossings. */
typedef struct {
    instance_t instance;
    proof_t proof;
} drawn_t;

/* Borrows the geometry, and the graph and meta of the instance. A drawing that is not simple is a
 * FAULT_INPUT. The caller frees the result even on failure. */
bool drawn_make(drawn_t *drawn, const instance_t *instance, const geometry_t *geometry,
                fault_t *fault);
void drawn_free(drawn_t *drawn);

/* Fills curves that were just made from the instance's points and bends, scaled to `size`. They get
 * as many decimals as it takes to keep the crossings and rotations, and in a complete graph without
 * bends the orientation of every triple; the scene keeps those. It is a FAULT_INPUT unless the
 * points have the drawing's crossings, and its rotations or all the reverse ones. */
bool place_points(curves_t *curves, const instance_t *instance, const drawing_t *drawing,
                  double size, bool mirror, scene_t *scene, fault_t *fault);

#endif
