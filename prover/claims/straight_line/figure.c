/* The drawing that the points make, shown like any other that has points. */
#include "present/picture/figure/figure.h"
#include "claims/straight_line/straight_line.h"
#include "present/picture/audit.h"
#include "present/picture/layout/points.h"

uint64_t straight_line_weigh(const instance_t *instance, const proof_t *proof) {
    (void)instance;
    return straight_proof_count(proof);
}

bool straight_line_picture(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    facts_t facts;
    drawn_t drawn = {0};
    figure_t shown = *figure;
    shown.instance = &drawn.instance;
    bool done = audit_facts(&facts, figure->instance, proof, NULL, fault) &&
                drawn_make(&drawn, figure->instance, &figure->instance->geometry, fault) &&
                figure_drawing(&shown, &drawn.proof.drawing, NULL, fault);
    drawn_free(&drawn);
    return done;
}
