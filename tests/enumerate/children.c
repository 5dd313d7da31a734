/* One step of the search, at sizes where no total is known: a random drawing must be found from
 * exactly one of its vertices, and what is found must be drawable. */
#include "questions/enumerate/children.h"
#include "questions/decide/decide.h"
#include "questions/enumerate/symmetry.h"
#include "questions/generate/generate.h"

#include <criterion/criterion.h>

static fault_t fault;

static system_t import(const rotations_t *rotations) {
    system_t system = {.vertices = rotations->vertices};
    for (vertex_t v = 0; v < system.vertices; v++)
        for (uint8_t i = 0; i + 1U < system.vertices; i++) {
            system.order[v][i] = (uint8_t)rotation_of(rotations, v)[i];
            system.place[v][system.order[v][i]] = i;
        }
    pair_set_t crossings;
    vertex_t undrawable[4];
    cr_assert(rotations_crossings(rotations, &crossings, undrawable, &fault));
    system.crossings = (unsigned)pair_set_count(&crossings);
    pair_set_free(&crossings);
    return system;
}

static bool is_symmetric(const system_t *system) {
    group_t group;
    group_find(&group, system);
    return group.count > 1;
}

/* The drawing without one vertex, and the gaps in which that vertex was. */
static system_t remove_vertex(const rotations_t *whole, vertex_t removed, gaps_t *gaps) {
    vertex_t kept[MAX_ENUMERATED];
    uint32_t n = whole->vertices - 1;
    for (vertex_t v = 0; v < n; v++)
        kept[v] = v + (v >= removed);
    rotations_t part;
    cr_assert(rotations_restrict(&part, whole, kept, n, &fault));
    *gaps = 0;
    for (vertex_t v = 0; v < n; v++) {
        uint32_t place = rotation_place(whole, kept[v], removed);
        vertex_t before = rotation_of(whole, kept[v])[(place + n - 1) % n];
        *gaps |= only_gap(v, rotation_place(&part, v, before - (before > removed)));
    }
    system_t system = import(&part);
    rotations_free(&part);
    return system;
}

static void check_drawable(const system_t *parent, const child_t *child) {
    system_t system;
    instance_t instance;
    proof_t proof = {0};
    system_extend(&system, parent, child);
    cr_assert(instance_make_rotations(&instance, system.vertices, &fault));
    system_export(&system, &instance.rotations);
    cr_assert(decide_simple(&instance, &proof, &fault));
    cr_assert_eq(proof.claim, CLAIM_REALIZABLE);
    cr_assert_eq(drawing_crossing_count(&proof.drawing), child->crossings);
    proof_free(&proof);
    instance_free(&instance);
}

/* Returns false for a drawing with symmetries, under which the gaps might come out as others. */
static bool check_found_once(search_t *search, const rotations_t *rotations) {
    system_t whole = import(rotations);
    bool symmetric = is_symmetric(&whole);
    unsigned found = 0;
    for (vertex_t v = 0; v < whole.vertices && !symmetric; v++) {
        gaps_t gaps;
        system_t parent = remove_vertex(rotations, v, &gaps);
        symmetric = is_symmetric(&parent);
        children_t children = {0};
        range_t range = {whole.crossings, whole.crossings};
        cr_assert(children_find(&children, search, &parent, range, false, &fault));
        for (size_t i = 0; i < children.count; i++)
            found += children.items[i].gaps == gaps;
        for (size_t i = 0; i < children.count; i += children.count / 10 + 1)
            check_drawable(&parent, &children.items[i]);
        free(children.items);
    }
    cr_assert(symmetric || found == 1, "a drawing of K%u is found %u times", whole.vertices, found);
    return !symmetric;
}

Test(children, a_random_drawing_has_one_parent) {
    random_t random = {7};
    search_t *search = search_make(&fault);
    for (uint32_t n = 9; n <= MAX_ENUMERATED; n++) {
        unsigned checked = 0;
        for (unsigned round = 0; round < 20; round++) {
            instance_t instance;
            cr_assert(generate(&instance, FAMILY_RANDOM, n, &random, &fault));
            checked += check_found_once(search, &instance.rotations);
            instance_free(&instance);
        }
        cr_assert_geq(checked, 5);
    }
    search_free(search);
}

/* These have the most cells and the greatest counts that a lane must hold. */
Test(children, the_fullest_parents_have_drawable_children) {
    random_t random = {1};
    search_t *search = search_make(&fault);
    for (family_t family = FAMILY_CONVEX; family <= FAMILY_TWISTED; family++) {
        instance_t instance;
        cr_assert(generate(&instance, family, MAX_PARENT, &random, &fault));
        system_t parent = import(&instance.rotations);
        children_t children = {0};
        range_t fullest = {MAX_ENUMERATED_CROSSINGS, MAX_ENUMERATED_CROSSINGS};
        cr_assert(children_find(&children, search, &parent, fullest, false, &fault));
        cr_assert_gt(children.count, 0);
        for (size_t i = 0; i < children.count; i += children.count / 50 + 1)
            check_drawable(&parent, &children.items[i]);
        free(children.items);
        instance_free(&instance);
    }
    search_free(search);
}
