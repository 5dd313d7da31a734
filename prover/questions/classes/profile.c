#include "questions/classes/profile.h"

#include "base/memory.h"
#include "questions/classes/classes.h"
#include "questions/classes/member.h"
#include "questions/decide/attempt.h"

static bool is_empty(const sides_t *sides, vertex_t a, vertex_t b, vertex_t c) {
    uint64_t right = 0;
    uint64_t left = 0;
    for (size_t word = 0; word < sides->words; word++) {
        triangle_sets_t sets = triangle_sets(sides, a, b, c, word);
        right |= sets.right;
        left |= sets.left;
    }
    return !right || !left;
}

static uint32_t count_empty_triangles(const sides_t *sides) {
    uint32_t count = 0;
    for (vertex_t c = 2; c < sides->vertices; c++)
        for (vertex_t b = 1; b < c; b++)
            for (vertex_t a = 0; a < b; a++)
                count += is_empty(sides, a, b, c);
    return count;
}

/* A symmetry is fixed by what it does to the rotation of vertex 0: that goes to the rotation of
 * `root`, read from the place `start` in steps of 1, or of -1 for a mirroring. */
static bool is_symmetry(const rotations_t *rotations, vertex_t root, uint32_t start,
                        bool mirrored) {
    uint32_t length = rotations->vertices - 1;
    uint32_t step = mirrored ? length - 1 : 1;
    vertex_t image[MAX_COMPLETE_VERTICES];
    image[0] = root;
    for (vertex_t v = 1; v <= length; v++)
        image[v] =
            rotation_of(rotations, root)[(start + step * rotation_place(rotations, 0, v)) % length];
    for (vertex_t v = 1; v <= length; v++) {
        const vertex_t *row = rotation_of(rotations, v);
        const vertex_t *image_row = rotation_of(rotations, image[v]);
        uint32_t first = rotation_place(rotations, image[v], image[row[0]]);
        for (uint32_t i = 1; i < length; i++)
            if (image_row[(first + step * i) % length] != image[row[i]])
                return false;
    }
    return true;
}

static uint32_t count_symmetries(const rotations_t *rotations) {
    uint32_t n = rotations->vertices;
    if (n <= 3)
        return n == 3 ? 6 : n;
    uint32_t count = 0;
    for (vertex_t root = 0; root < n; root++)
        for (uint32_t start = 0; start + 1 < n; start++)
            count += (uint32_t)is_symmetry(rotations, root, start, false) +
                     is_symmetry(rotations, root, start, true);
    return count;
}

static bool profile_drawing(const drawing_t *drawing, edge_t edges, const budget_t *budget,
                            profile_t *profile, fault_t *fault) {
    uint64_t *room = allocate(SIDES_ROOM(drawing->rotations.vertices), sizeof *room, fault);
    if (!room)
        return false;
    sides_t sides;
    left_to_right_t unused;
    sides_prepare(&sides, &drawing->rotations, room);
    sides.budget = budget;
    profile->drawable = true;
    for (drawing_class_t kind = 0; kind < CLASS_COUNT; kind++)
        profile->in_class[kind] = sides_in_class(&sides, kind, &unused);
    profile->crossings = drawing_crossing_count(drawing);
    for (edge_t e = 0; e < edges; e++)
        profile->uncrossed_edges += drawing->first[e] == drawing->first[e + 1];
    profile->empty_triangles = count_empty_triangles(&sides);
    profile->symmetries = count_symmetries(&drawing->rotations);
    free(room);
    return profile->in_class[CLASS_MONOTONE] || !budget_spent(budget) ||
           FAIL(fault, FAULT_RESOURCE, "the search for a monotone order was cut short");
}

bool profile_instance(const instance_t *instance, profile_t *profile, fault_t *fault) {
    return profile_instance_within(instance, NULL, profile, fault);
}

bool profile_instance_within(const instance_t *instance, const budget_t *budget, profile_t *profile,
                             fault_t *fault) {
    *profile = (profile_t){0};
    drawing_t drawing;
    conflict_t conflict;
    if (!check_class_question(instance, CLASS_CONVEX, fault) ||
        !attempt_drawing(instance, &drawing, &conflict, fault))
        return false;
    bool done =
        conflict.found || profile_drawing(&drawing, instance->graph.edges, budget, profile, fault);
    drawing_free(&drawing);
    return done;
}
