/* From an instance to a certificate. */
#include "api/objects.h"
#include "base/memory.h"
#include "questions/classes/classes.h"
#include "questions/classes/profile.h"
#include "questions/crossing/crossing.h"
#include "questions/drawn/drawn.h"
#include "questions/general/general.h"
#include "questions/z2/z2.h"

static bool answer_class(instance_t *instance, const char *name, const budget_t *budget,
                         proof_t *proof, fault_t *fault) {
    drawing_class_t kind = CLASS_CONVEX;
    if (!class_from_name(name, &kind, fault))
        return false;
    bool about_signs = instance_has_signs(instance) && class_has_signs(kind);
    return (about_signs || api_derive_rotations(instance, fault)) &&
           decide_class_within(instance, kind, budget, proof, fault);
}

/* The certificate of a crossing number is about the bare graph. */
static bool forget_drawing(instance_t *instance, fault_t *fault) {
    free_texts(instance->meta.points, 2 * (size_t)instance->graph.vertices);
    instance->meta.points = NULL;
    geometry_free(&instance->geometry);
    signs_free(&instance->signs);
    rotations_free(&instance->rotations);
    pair_set_free(&instance->crossings);
    return (!graph_is_complete(&instance->graph) ||
            check_complete_size(instance->graph.vertices, fault)) &&
           pair_set_make_for(&instance->crossings, &instance->graph, fault);
}

static bool answer(instance_t *instance, atcert_question question, const char *class_name,
                   budget_t *budget, proof_t *proof, fault_t *fault) {
    if ((question == ATCERT_CLASS) != (class_name != NULL))
        return FAIL(fault, FAULT_INPUT,
                    "a class goes with the question ATCERT_CLASS, and no other");
    switch (question) {
    case ATCERT_SIMPLE:
        return api_derive_rotations(instance, fault) &&
               decide_realizability(instance, budget, proof, fault);
    case ATCERT_Z2:
        return api_derive_rotations(instance, fault) && instance_to_crossings(instance, fault) &&
               decide_z2(instance, proof, fault);
    case ATCERT_DRAWN:
        return certify_drawn(instance, proof, fault);
    case ATCERT_STRAIGHT:
        return certify_straight(instance, proof, fault);
    case ATCERT_FEWEST:
    case ATCERT_FEWEST_ODD:
        return forget_drawing(instance, fault) &&
               bound_crossing_number(&instance->graph, question == ATCERT_FEWEST_ODD, budget, proof,
                                     fault);
    case ATCERT_CLASS:
        return answer_class(instance, class_name, budget, proof, fault);
    }
    return FAIL(fault, FAULT_INPUT, "there is no question %d", (int)question);
}

atcert_status atcert_ask(const atcert_instance *instance, atcert_question question,
                         const char *class_name, const atcert_budget *budget,
                         atcert_certificate **certificate) {
    fault_t *fault = api_fault();
    budget_t left = api_budget(budget);
    atcert_certificate *made = allocate(1, sizeof *made, fault);
    bool done = made && api_copy_instance(&made->subject.instance, &instance->instance, fault) &&
                answer(&made->subject.instance, question, class_name, &left, &made->proof, fault) &&
                (made->proof.claim != CLAIM_UNDECIDED ||
                 FAIL(fault, FAULT_RESOURCE, "the search has ended without an answer"));
    if (!done)
        atcert_certificate_free(made);
    *certificate = done ? made : NULL;
    return api_status_within(done, &left);
}

atcert_status atcert_decide(const atcert_instance *instance, atcert_question question,
                            atcert_certificate **certificate) {
    return atcert_ask(instance, question, NULL, NULL, certificate);
}

atcert_status atcert_decide_class(const atcert_instance *instance, const char *name,
                                  atcert_certificate **certificate) {
    return atcert_ask(instance, ATCERT_CLASS, name, NULL, certificate);
}

atcert_status atcert_crossing_number(const atcert_instance *instance, int independent_odd,
                                     double seconds, atcert_certificate **certificate) {
    atcert_question question = independent_odd ? ATCERT_FEWEST_ODD : ATCERT_FEWEST;
    atcert_budget *budget = NULL;
    *certificate = NULL;
    atcert_status status = atcert_budget_new(seconds, &budget);
    if (status == ATCERT_OK)
        status = atcert_ask(instance, question, NULL, budget, certificate);
    atcert_budget_free(budget);
    return status;
}

static atcert_status ask_of_points(atcert_question question, unsigned vertices,
                                   const char *const *coordinates, const unsigned *ends,
                                   size_t edges, atcert_certificate **certificate) {
    atcert_instance *instance = NULL;
    *certificate = NULL;
    atcert_status status = ends ? atcert_instance_graph(vertices, ends, edges, &instance)
                                : atcert_instance_points(vertices, coordinates, &instance);
    if (status == ATCERT_OK && ends)
        status = atcert_instance_place(instance, coordinates);
    if (status == ATCERT_OK)
        status = atcert_decide(instance, question, certificate);
    atcert_instance_free(instance);
    return status;
}

atcert_status atcert_certify_straight(unsigned vertices, const char *const *coordinates,
                                      const unsigned *ends, size_t edges,
                                      atcert_certificate **certificate) {
    return ask_of_points(ATCERT_STRAIGHT, vertices, coordinates, ends, edges, certificate);
}

atcert_status atcert_certify_drawn(unsigned vertices, const char *const *coordinates,
                                   const unsigned *ends, size_t edges,
                                   atcert_certificate **certificate) {
    return ask_of_points(ATCERT_DRAWN, vertices, coordinates, ends, edges, certificate);
}

atcert_status atcert_classify(const atcert_instance *instance, const atcert_budget *budget,
                              atcert_profile *profile) {
    fault_t *fault = api_fault();
    budget_t left = api_budget(budget);
    instance_t copy = {0};
    profile_t found = {0};
    bool done = api_copy_instance(&copy, &instance->instance, fault) &&
                api_derive_rotations(&copy, fault) &&
                profile_instance_within(&copy, &left, &found, fault);
    instance_free(&copy);
    *profile = (atcert_profile){.realizable = found.drawable,
                                .crossings = found.crossings,
                                .uncrossed_edges = found.uncrossed_edges,
                                .empty_triangles = found.empty_triangles,
                                .symmetries = found.symmetries};
    for (drawing_class_t kind = 0; kind < CLASS_COUNT; kind++)
        profile->classes |= (unsigned)found.in_class[kind] << kind;
    return api_status_within(done, &left);
}

const char *atcert_class_name(unsigned index) {
    return index < CLASS_COUNT ? class_names[index] : NULL;
}
