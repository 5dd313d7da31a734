/* Certificates for the drawing that an instance's own coordinates make. All is exact. */
#ifndef ATCERT_DRAWN_DRAWN_H
#define ATCERT_DRAWN_DRAWN_H

#include "model/proof.h"

/* x and y of each vertex, from the geometry or the meta; or NULL. */
char *const *instance_points(const instance_t *instance);

/* Refuses an instance whose drawing is not known, or is not straight if it must be. */
bool check_coordinates(const instance_t *instance, bool straight, fault_t *fault);

/* Counts the crossings of straight edges between these points. If `pairs` is not NULL they are also
 * put into that set. Equal points, or a point inside an edge, are a FAULT_INPUT. */
bool count_straight(const instance_t *instance, char *const *points, uint64_t *count,
                    pair_set_t *pairs, fault_t *fault);

/* Makes a proof of the claim `straight-line`. */
bool straight_proof_make(proof_t *proof, uint64_t count, fault_t *fault);
uint64_t straight_proof_count(const proof_t *proof);

bool certify_straight(const instance_t *instance, proof_t *proof, fault_t *fault);

/* Gives the instance the crossings of its drawing, in place of those that it had, and proves them
 * realizable. Its meta gets the coordinates. A drawing that is not simple is a FAULT_INPUT. The
 * caller frees the proof even on failure. */
bool certify_drawn(instance_t *instance, proof_t *proof, fault_t *fault);

#endif
