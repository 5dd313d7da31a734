/* Proposes ever smaller parts of an instance. It drops runs of vertices, half of them at first and
 * single ones at last, and then, unless the graph is complete, runs of edges. When it has no more
 * proposals, each single vertex and edge has been tried on the instance as it then is. */
#ifndef ATCERT_CROSSCHECK_SHRINK_H
#define ATCERT_CROSSCHECK_SHRINK_H

#include "model/instance.h"

/* Starts zeroed. */
typedef struct {
    bool on_edges;
    uint32_t start, length; /* of the run to drop; a length of 0 begins a pass */
    uint32_t passes;        /* begun since the last success */
} shrinker_t;

/* Moves on to the next proposal, and returns whether there is one. */
bool shrinker_next(shrinker_t *shrinker, const instance_t *instance, uint32_t min_vertices);

/* Makes the proposed part. Its labels are the names that its vertices have in the whole. */
bool shrinker_part(const shrinker_t *shrinker, instance_t *part, const instance_t *whole,
                   fault_t *fault);

/* Says whether the part has taken the place of the instance. */
void shrinker_tell(shrinker_t *shrinker, bool taken);

#endif
