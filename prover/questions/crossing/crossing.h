/* Bounds on the crossing number of any graph, with their proofs. docs/crossing-numbers.md gives the
 * method. */
#ifndef ATCERT_CROSSING_CROSSING_H
#define ATCERT_CROSSING_CROSSING_H

#include "base/budget.h"
#include "model/bounds.h"

/* Makes a proof of CLAIM_CROSSING_NUMBER, or with `odd` of CLAIM_ODD_CROSSING_NUMBER. The bounds
 * meet unless the budget, which may be NULL, runs out or a block is too large to search. The claim
 * is CLAIM_UNDECIDED only if the budget is stopped long before the first drawing is finished. */
bool bound_crossing_number(const graph_t *graph, bool odd, const budget_t *budget, proof_t *proof,
                           fault_t *fault);

#endif
