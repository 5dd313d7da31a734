/* Whether some drawing of an instance is in a class, with a proof of either answer. */
#ifndef ATCERT_CLASSES_CLASSES_H
#define ATCERT_CLASSES_CLASSES_H

#include "base/budget.h"
#include "model/proof.h"

enum { MAX_PART = 64 };

/* The `data` of both claims. An `in-class` proof of a class without signs also has a drawing, and a
 * `not-in-class` proof without a part has an obstruction. */
typedef struct {
    drawing_class_t kind;
    struct {
        vertex_t order[MAX_COMPLETE_VERTICES]; /* from left to right */
        signs_t signs;                         /* of the places in that order */
    } sweep;                                   /* not made if the instance has signs of its own */
    struct {
        uint32_t size;
        vertex_t vertices[MAX_PART]; /* increasing */
        rotations_t rotations; /* with vertices[i] as i; made only if the instance has crossings */
    } part;
} class_proof_t;

/* Gives the proof this claim and empty data, which it owns. Returns the data, or NULL. */
class_proof_t *class_proof_make(proof_t *proof, claim_t claim, drawing_class_t kind,
                                fault_t *fault);

/* Fails if the graph is not complete, or if it has signs and the class has none. */
bool check_class_question(const instance_t *instance, drawing_class_t kind, fault_t *fault);

/* Makes that check, and then a proof. A part is minimal. */
bool decide_class(const instance_t *instance, drawing_class_t kind, proof_t *proof, fault_t *fault);

/* The same within a budget, which may be NULL. Only the class monotone needs a search. If that is
 * cut short, the claim is CLAIM_UNDECIDED. */
bool decide_class_within(const instance_t *instance, drawing_class_t kind, const budget_t *budget,
                         proof_t *proof, fault_t *fault);

#endif
