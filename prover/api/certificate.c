#include "api/objects.h"
#include "base/invariant.h"
#include "base/memory.h"
#include "model/bounds.h"

const atcert_instance *atcert_certificate_instance(const atcert_certificate *certificate) {
    return &certificate->subject;
}

static atcert_claim public_claim(claim_t claim) {
    /* No default, so that the compiler names a claim that is missing. */
    switch (claim) {
    case CLAIM_REALIZABLE:
        return ATCERT_REALIZABLE;
    case CLAIM_NOT_REALIZABLE:
    case CLAIM_REFUTED:
        return ATCERT_NOT_REALIZABLE;
    case CLAIM_Z2_REALIZABLE:
        return ATCERT_Z2_REALIZABLE;
    case CLAIM_NOT_Z2_REALIZABLE:
        return ATCERT_NOT_Z2_REALIZABLE;
    case CLAIM_CROSSING_NUMBER:
        return ATCERT_CROSSING_NUMBER;
    case CLAIM_ODD_CROSSING_NUMBER:
        return ATCERT_INDEPENDENT_ODD_CROSSING_NUMBER;
    case CLAIM_STRAIGHT_LINE:
        return ATCERT_STRAIGHT_LINE;
    case CLAIM_COMPLETE_LIST:
        return ATCERT_COMPLETE_LIST;
    case CLAIM_IN_CLASS:
        return ATCERT_IN_CLASS;
    case CLAIM_NOT_IN_CLASS:
        return ATCERT_NOT_IN_CLASS;
    case CLAIM_COUNT:
        break;
    }
    invariant_broken("a certificate has a claim", __FILE__, __LINE__);
}

atcert_claim atcert_certificate_claim(const atcert_certificate *certificate) {
    return public_claim(certificate->proof.claim);
}

const char *atcert_claim_name(atcert_claim claim) {
    for (claim_t own = 0; own < CLAIM_COUNT; own++)
        if (public_claim(own) == claim)
            return claim_row(own)->name;
    return NULL;
}

static verdict_t summarize(const atcert_certificate *certificate) {
    return verdict_of(&certificate->subject.instance, &certificate->proof);
}

const char *atcert_certificate_case(const atcert_certificate *certificate) {
    return summarize(certificate).label;
}

long long atcert_certificate_crossings(const atcert_certificate *certificate) {
    uint64_t crossings = summarize(certificate).crossings;
    return crossings == NOT_COUNTED ? -1 : (long long)crossings;
}

atcert_status atcert_certificate_bounds(const atcert_certificate *certificate, size_t *lower,
                                        size_t *upper) {
    const proof_t *proof = &certificate->proof;
    if (claim_row(proof->claim)->subject != SUBJECT_GRAPH)
        return api_status(FAIL(api_fault(), FAULT_INPUT, "this certificate has no bounds"));
    *lower = proof_bounds(proof)->lower;
    *upper = proof_bounds(proof)->upper;
    return ATCERT_OK;
}

void atcert_certificate_free(atcert_certificate *certificate) {
    if (certificate) {
        proof_free(&certificate->proof);
        instance_free(&certificate->subject.instance);
        free(certificate->file);
    }
    free(certificate);
}
