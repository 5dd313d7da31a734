#include "base/invariant.h"
#include "model/claim.h"

/* Each row is defined in the claim's folder. */
#define ROW(claim, name)                       \
    case claim: {                              \
        extern const claim_row_t name##_claim; \
        return &name##_claim;                  \
    }

/* There is no default, so that the compiler names a claim that has no row. */
const claim_row_t *claim_row(claim_t claim) {
    switch (claim) {
        ROW(CLAIM_REALIZABLE, realizable)
        ROW(CLAIM_NOT_REALIZABLE, obstruction)
        ROW(CLAIM_REFUTED, refuted)
        ROW(CLAIM_Z2_REALIZABLE, solution)
        ROW(CLAIM_NOT_Z2_REALIZABLE, witness)
        ROW(CLAIM_CROSSING_NUMBER, bounds)
        ROW(CLAIM_ODD_CROSSING_NUMBER, odd_bounds)
        ROW(CLAIM_STRAIGHT_LINE, straight_line)
        ROW(CLAIM_COMPLETE_LIST, complete_list)
        ROW(CLAIM_IN_CLASS, in_class)
        ROW(CLAIM_NOT_IN_CLASS, not_in_class)
    case CLAIM_UNDECIDED:
        break;
    }
    invariant_broken("a proof has a claim", __FILE__, __LINE__);
}

verdict_t verdict_of(const instance_t *instance, const proof_t *proof) {
    verdict_t verdict = {.claim = proof->claim, .crossings = NOT_COUNTED};
    if (!is_decided(proof->claim))
        verdict.open = true;
    else
        claim_row(proof->claim)->summarize(instance, proof, &verdict);
    return verdict;
}

line_t verdict_line(const instance_t *instance, const proof_t *proof) {
    line_t line = {""};
    line_add(&line, "VALID %s", claim_row(proof->claim)->name);
    claim_row(proof->claim)->verdict(instance, proof, &line);
    return line;
}

unsigned certificate_version(const instance_t *instance, const proof_t *proof) {
    const claim_row_t *row = claim_row(proof->claim);
    return graph_is_complete(&instance->graph) ? row->version : row->sparse_version;
}
