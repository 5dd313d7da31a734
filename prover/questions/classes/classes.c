#include "questions/classes/classes.h"

#include "base/invariant.h"
#include "base/memory.h"
#include "questions/classes/member.h"
#include "questions/decide/decide.h"

#include <string.h>

static void free_class_proof(void *data) {
    class_proof_t *proof = data;
    signs_free(&proof->sweep.signs);
    rotations_free(&proof->part.rotations);
    free(proof);
}

class_proof_t *class_proof_make(proof_t *proof, claim_t claim, drawing_class_t kind,
                                fault_t *fault) {
    class_proof_t *data = allocate(1, sizeof *data, fault);
    if (!data)
        return NULL;
    data->kind = kind;
    proof->claim = claim;
    proof->data = data;
    proof->free_data = free_class_proof;
    return data;
}

bool check_class_question(const instance_t *instance, drawing_class_t kind, fault_t *fault) {
    if (!graph_is_complete(&instance->graph))
        return FAIL(fault, FAULT_INPUT,
                    "this graph is not complete, and the classes are defined for complete graphs");
    if (instance_has_signs(instance) && !class_has_signs(kind))
        return FAIL(fault, FAULT_INPUT, "signs can be asked only for monotone and pseudolinear");
    return check_complete_size(instance->graph.vertices, fault);
}

/* The search for a minimal part. The vertices below `prefix`, with those taken, are outside the
 * class. */
typedef struct {
    const rotations_t *whole;
    drawing_class_t kind;
    const budget_t *budget;
    uint64_t *room;
    uint32_t taken;
    vertex_t part[MAX_COMPLETE_VERTICES]; /* those taken, decreasing; then room for a prefix */
} shrink_t;

static bool test_with_prefix(shrink_t *shrink, uint32_t prefix, bool *member, fault_t *fault) {
    for (vertex_t v = 0; v < prefix; v++)
        shrink->part[shrink->taken + v] = v;
    *member = shrink->taken + prefix < 4;
    if (*member)
        return true;
    rotations_t rotations;
    if (!rotations_restrict(&rotations, shrink->whole, shrink->part, shrink->taken + prefix, fault))
        return false;
    sides_t sides;
    left_to_right_t unused;
    sides_prepare(&sides, &rotations, shrink->room);
    sides.budget = shrink->budget;
    *member = sides_in_class(&sides, shrink->kind, &unused);
    rotations_free(&rotations);
    return true;
}

/* The shortest prefix that is outside the class, with those taken. One of at most `longest` is.
 * Short ones are tried first, as they are cheap. */
static bool shortest_prefix(shrink_t *shrink, uint32_t longest, uint32_t *found, fault_t *fault) {
    uint32_t low = 0;
    *found = longest;
    while (low < *found) {
        uint32_t middle = (low + *found) / 2;
        uint32_t prefix = 2 * low < middle ? 2 * low : middle;
        bool member = false;
        if (!test_with_prefix(shrink, prefix, &member, fault))
            return false;
        if (member)
            low = prefix + 1;
        else
            *found = prefix;
    }
    return true;
}

/* The last vertex of the shortest prefix is needed, as the class is closed under deletion. If the
 * budget runs out, the part stays empty. */
static bool find_part(shrink_t *shrink, class_proof_t *data, fault_t *fault) {
    uint32_t prefix = shrink->whole->vertices;
    while (prefix > 0) {
        if (!shortest_prefix(shrink, prefix, &prefix, fault))
            return false;
        if (budget_spent(shrink->budget))
            return true;
        if (prefix > 0)
            shrink->part[shrink->taken++] = --prefix;
    }
    INVARIANT(shrink->taken >= 4);
    if (shrink->taken > MAX_PART)
        return FAIL(fault, FAULT_RESOURCE,
                    "this is not %s, but the part that shows it has %u vertices, and the limit "
                    "is %d",
                    class_names[shrink->kind], shrink->taken, MAX_PART);
    data->part.size = shrink->taken;
    for (uint32_t i = 0; i < shrink->taken; i++)
        data->part.vertices[i] = shrink->part[shrink->taken - 1 - i];
    return true;
}

static bool make_sweep(class_proof_t *data, const rotations_t *rotations,
                       const left_to_right_t *plane, fault_t *fault) {
    uint32_t n = rotations->vertices;
    if (!signs_make(&data->sweep.signs, n, fault))
        return false;
    const vertex_t *order = memcpy(data->sweep.order, plane->order, n * sizeof *order);
    char *sign = data->sweep.signs.text;
    for (uint32_t i = 0; i < n; i++)
        for (uint32_t j = i + 1; j < n; j++)
            for (uint32_t k = j + 1; k < n; k++)
                *sign++ = turns_right(rotations, plane, order[i], order[j], order[k]) ? '-' : '+';
    INVARIANT(*sign == '\0');
    return true;
}

/* The proof has a drawing of the instance, which it keeps only if it needs it. */
static bool decide_drawn(const instance_t *instance, const budget_t *budget, proof_t *proof,
                         fault_t *fault) {
    class_proof_t *data = proof->data;
    const rotations_t *rotations = &proof->drawing.rotations;
    uint64_t *room = allocate(SIDES_ROOM(rotations->vertices), sizeof *room, fault);
    if (!room)
        return false;
    sides_t sides;
    left_to_right_t plane;
    sides_prepare(&sides, rotations, room);
    sides.budget = budget;
    bool member = sides_in_class(&sides, data->kind, &plane);
    bool done = true;
    if (!member)
        done = find_part(&(shrink_t){rotations, data->kind, budget, room, 0, {0}}, data, fault) &&
               (data->part.size == 0 || instance_has_rotations(instance) ||
                rotations_restrict(&data->part.rotations, rotations, data->part.vertices,
                                   data->part.size, fault));
    else if (class_has_signs(data->kind))
        done = make_sweep(data, rotations, &plane, fault);
    free(room);
    proof->claim = member ? CLAIM_IN_CLASS : CLAIM_NOT_IN_CLASS;
    if (!member || class_has_signs(data->kind))
        drawing_free(&proof->drawing);
    if (!member && data->part.size == 0) {
        proof_free(proof);
        proof->claim = CLAIM_UNDECIDED;
    }
    return done;
}

static bool decide_signs(const signs_t *signs, drawing_class_t kind, proof_t *proof,
                         fault_t *fault) {
    sign_tuple_t tuple = signs_forbidden_tuple(signs, kind);
    class_proof_t *data =
        class_proof_make(proof, tuple.size ? CLAIM_NOT_IN_CLASS : CLAIM_IN_CLASS, kind, fault);
    if (!data)
        return false;
    data->part.size = tuple.size;
    memcpy(data->part.vertices, tuple.vertices, sizeof tuple.vertices);
    return true;
}

bool decide_class(const instance_t *instance, drawing_class_t kind, proof_t *proof,
                  fault_t *fault) {
    return decide_class_within(instance, kind, NULL, proof, fault);
}

bool decide_class_within(const instance_t *instance, drawing_class_t kind, const budget_t *budget,
                         proof_t *proof, fault_t *fault) {
    *proof = (proof_t){0};
    if (!check_class_question(instance, kind, fault))
        return false;
    if (instance_has_signs(instance))
        return decide_signs(&instance->signs, kind, proof, fault);
    if (!decide_simple(instance, proof, fault))
        return false;
    bool drawable = proof->claim == CLAIM_REALIZABLE;
    if (class_proof_make(proof, CLAIM_NOT_IN_CLASS, kind, fault) &&
        (!drawable || decide_drawn(instance, kind == CLASS_MONOTONE ? budget : NULL, proof, fault)))
        return true;
    proof_free(proof);
    return false;
}
