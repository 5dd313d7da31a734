/* The tests of the classes against published counts and characterisations. */
#include "base/memory.h"
#include "questions/canonical/canonical.h"
#include "questions/classes/classes.h"
#include "questions/classes/profile.h"
#include "questions/classes/small.h"
#include "questions/enumerate/enumerate.h"
#include "questions/generate/generate.h"

#include <criterion/criterion.h>
#include <string.h>

static fault_t fault;

static instance_t instance_of(const rotations_t *rotations) {
    instance_t instance = {0};
    cr_assert(graph_make_complete(&instance.graph, rotations->vertices, &fault));
    cr_assert(rotations_copy(&instance.rotations, rotations, &fault));
    return instance;
}

static profile_t profile_of(const rotations_t *rotations) {
    instance_t instance = instance_of(rotations);
    profile_t profile;
    cr_assert(profile_instance(&instance, &profile, &fault));
    instance_free(&instance);
    return profile;
}

static bool is_member(const rotations_t *rotations, drawing_class_t kind) {
    uint8_t order[MAX_SMALL_SYSTEM * MAX_SMALL_SYSTEM] = {0};
    uint32_t n = rotations->vertices;
    for (uint32_t i = 0; i < n * (n - 1); i++)
        order[i] = (uint8_t)rotations->order[i];
    return small_system_in_class(kind, n, order, n - 1);
}

typedef struct {
    uint32_t members[CLASS_COUNT];
    uint32_t uncrossed_edges, empty_triangles; /* the fewest */
    uint64_t by_symmetries[MAX_SYMMETRIES + 1];
} census_t;

static bool count(const rotations_t *rotations, void *context, fault_t *unused) {
    (void)unused;
    census_t *census = context;
    profile_t profile = profile_of(rotations);
    for (drawing_class_t kind = 0; kind < CLASS_COUNT; kind++)
        census->members[kind] += profile.in_class[kind];
    if (profile.uncrossed_edges < census->uncrossed_edges)
        census->uncrossed_edges = profile.uncrossed_edges;
    if (profile.empty_triangles < census->empty_triangles)
        census->empty_triangles = profile.empty_triangles;
    census->by_symmetries[profile.symmetries]++;
    return true;
}

Test(census, the_counts_and_extremes_are_the_known_ones) {
    static const uint32_t members[][CLASS_COUNT] = {
        {1, 1, 1, 1, 1, 1},           {1, 1, 1, 1, 1, 1}, {1, 1, 1, 1, 1, 1},
        {2, 2, 1, 1, 2, 2},           {3, 3, 1, 2, 5, 3}, {16, 15, 3, 10, 95, 15},
        {139, 126, 9, 115, 8176, 122}};
    static const uint32_t uncrossed_edges[] = {0, 1, 3, 4, 4, 3, 2};
    for (uint32_t n = 1; n <= 7; n++) {
        census_t census = {.uncrossed_edges = UINT32_MAX, .empty_triangles = UINT32_MAX};
        enumeration_t enumeration = {
            .scope = scope_whole(n), .threads = 1, .visit = count, .context = &census};
        tally_t tally;
        cr_assert(enumerate(&enumeration, &tally, &fault));
        cr_assert_arr_eq(census.members, members[n - 1], sizeof census.members, "K%u", n);
        cr_assert_eq(census.uncrossed_edges, uncrossed_edges[n - 1]);
        if (n < 4)
            continue;
        cr_assert_eq(census.empty_triangles, 2 * n - 4);
        cr_assert_arr_eq(census.by_symmetries, tally.by_symmetries, sizeof census.by_symmetries);
    }
}

static bool same_class(const rotations_t *rotations, const char *digits) {
    rotations_t forms[3];
    cr_assert(rotations_make(&forms[0], rotations->vertices, &fault));
    size_t entries = 0;
    for (; *digits; digits++)
        if (*digits != ' ')
            forms[0].order[entries++] = (vertex_t)(*digits - '0');
    rotations_index(&forms[0]);
    cr_assert(canonical_rotations(&forms[1], &forms[0], &fault));
    cr_assert(canonical_rotations(&forms[2], rotations, &fault));
    bool same = memcmp(forms[1].order, forms[2].order, entries * sizeof(vertex_t)) == 0;
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        rotations_free(&forms[i]);
    return same;
}

static bool check_five(const rotations_t *rotations, void *context, fault_t *unused) {
    (void)context, (void)unused;
    bool twisted = same_class(rotations, "1234 0234 0134 0142 0132");
    bool convex = !twisted && !same_class(rotations, "1234 0243 0134 0142 0312");
    cr_assert_eq(is_member(rotations, CLASS_CONVEX), convex);
    cr_assert_eq(is_member(rotations, CLASS_GENERALIZED_TWISTED), twisted);
    return true;
}

static bool all_deletions_are_members(const rotations_t *rotations, drawing_class_t kind) {
    bool all = true;
    for (vertex_t deleted = 0; all && deleted < rotations->vertices; deleted++) {
        vertex_t kept[MAX_PART];
        for (vertex_t v = 0; v + 1 < rotations->vertices; v++)
            kept[v] = v + (v >= deleted);
        rotations_t part;
        cr_assert(rotations_restrict(&part, rotations, kept, rotations->vertices - 1, &fault));
        all = is_member(&part, kind);
        rotations_free(&part);
    }
    return all;
}

static bool check_six(const rotations_t *rotations, void *context, fault_t *unused) {
    (void)context, (void)unused;
    cr_assert_eq(is_member(rotations, CLASS_H_CONVEX),
                 all_deletions_are_members(rotations, CLASS_CONVEX) &&
                     !same_class(rotations, "12345 02345 01534 01245 01235 01342"));
    cr_assert_eq(is_member(rotations, CLASS_GENERALIZED_TWISTED),
                 all_deletions_are_members(rotations, CLASS_GENERALIZED_TWISTED) &&
                     !same_class(rotations, "12345 02345 01354 04152 03152 01324"));
    return true;
}

Test(census, the_tests_fail_just_the_published_systems) {
    cr_assert(enumerate_classes(5, check_five, NULL, &fault));
    cr_assert(enumerate_classes(6, check_six, NULL, &fault));
}

static bool same_cycles(const rotations_t *a, const rotations_t *b) {
    uint32_t length = a->vertices - 1;
    for (vertex_t v = 0; v <= length; v++)
        for (uint32_t i = 0; i < length; i++) {
            uint32_t shift = rotation_place(b, v, rotation_of(a, v)[0]);
            if (rotation_of(a, v)[i] != rotation_of(b, v)[(i + shift) % length])
                return false;
        }
    return true;
}

/* A part is outside the class and minimal. A sweep has good signs, which give the rotations. */
static void check_proof(const instance_t *instance, drawing_class_t kind) {
    proof_t proof;
    cr_assert(decide_class(instance, kind, &proof, &fault), "%s", fault.message);
    const class_proof_t *data = proof.data;
    rotations_t made = {0};
    if (proof.claim == CLAIM_NOT_IN_CLASS) {
        cr_assert(rotations_restrict(&made, &instance->rotations, data->part.vertices,
                                     data->part.size, &fault));
        cr_assert(!is_member(&made, kind) && all_deletions_are_members(&made, kind));
    } else if (class_has_signs(kind)) {
        cr_assert_eq(signs_forbidden_tuple(&data->sweep.signs, kind).size, 0);
        cr_assert(signs_rotations(&made, &data->sweep.signs, data->sweep.order, &fault));
        cr_assert(same_cycles(&made, &instance->rotations));
    } else {
        cr_assert(same_cycles(&proof.drawing.rotations, &instance->rotations));
    }
    rotations_free(&made);
    proof_free(&proof);
}

static bool check_proofs(const rotations_t *rotations, void *context, fault_t *unused) {
    (void)unused;
    uint32_t *seen = context;
    if (rotations->vertices == 7 && ++*seen % 8)
        return true;
    instance_t instance = instance_of(rotations);
    for (drawing_class_t kind = 0; kind < CLASS_COUNT; kind++)
        check_proof(&instance, kind);
    instance_free(&instance);
    return true;
}

Test(census, proofs_of_small_drawings_hold) {
    for (uint32_t n = 1, seen = 0; n <= 7; n++)
        cr_assert(enumerate_classes(n, check_proofs, &seen, &fault));
}

Test(census, sets_of_more_than_one_word_work) {
    static const bool expected[][CLASS_COUNT] = {
        [FAMILY_CONVEX] = {1, 1, 0, 1, 1, 1}, [FAMILY_TWISTED] = {0, 0, 1, 1, 0, 0}};
    for (family_t family = FAMILY_CONVEX; family <= FAMILY_TWISTED; family++) {
        random_t random = {7};
        instance_t instance;
        cr_assert(generate(&instance, family, 66, &random, &fault));
        cr_assert(relabel_randomly(&instance, &random, &fault));
        profile_t profile = profile_of(&instance.rotations);
        cr_assert_arr_eq(profile.in_class, expected[family], sizeof profile.in_class);
        cr_assert_eq(profile.symmetries, family == FAMILY_CONVEX ? 132 : 2);
        check_proof(&instance, CLASS_PSEUDOLINEAR);
        instance_free(&instance);
    }
}

/* Tries all strings of signs. Those of a monotone drawing must be found again from their rotations,
 * and a forbidden 5-tuple must give undrawable ones. */
typedef struct {
    signs_t signs;
    drawing_class_t kind;
    bool allowed[16]; /* the 4-tuples, with a bit for each '-' */
} string_count_t;

static bool tuples_allowed(const string_count_t *count, vertex_t b, vertex_t c, vertex_t d) {
    const signs_t *signs = &count->signs;
    for (vertex_t a = 0; a < b; a++)
        if (!count->allowed[(sign_of(signs, a, b, c) == '-') |
                            (sign_of(signs, a, b, d) == '-') << 1 |
                            (sign_of(signs, a, c, d) == '-') << 2 |
                            (sign_of(signs, b, c, d) == '-') << 3])
            return false;
    return true;
}

/* Chooses the signs from b < c < d on, in an order that ends each 4-tuple with its last triple. */
static uint32_t count_strings(string_count_t *count, vertex_t b, vertex_t c, vertex_t d) {
    if (d == count->signs.vertices)
        return signs_forbidden_tuple(&count->signs, count->kind).size == 0;
    if (c == d)
        return count_strings(count, 0, 1, d + 1);
    if (b == c)
        return count_strings(count, 0, c + 1, d);
    uint32_t found = 0;
    for (const char *sign = "+-"; *sign; sign++) {
        count->signs.text[triple_index(count->signs.vertices, b, c, d)] = *sign;
        found += tuples_allowed(count, b, c, d) ? count_strings(count, b + 1, c, d) : 0;
    }
    return found;
}

static uint32_t strings_in_class(drawing_class_t kind, uint32_t n) {
    string_count_t count = {.kind = kind};
    for (uint32_t bits = 0; bits < 16; bits++) {
        char text[5] = "";
        for (uint32_t i = 0; i < 4; i++)
            text[i] = "+-"[bits >> i & 1];
        count.allowed[bits] = signs_forbidden_tuple(&(signs_t){4, text}, kind).size == 0;
    }
    cr_assert(signs_make(&count.signs, n, &fault));
    uint32_t found = count_strings(&count, 0, 1, 2);
    signs_free(&count.signs);
    return found;
}

Test(census, longer_strings_of_signs_have_the_known_counts) {
    cr_assert_eq(strings_in_class(CLASS_MONOTONE, 7), 401162);
    cr_assert_eq(strings_in_class(CLASS_PSEUDOLINEAR, 7), 24698);
    cr_assert_eq(strings_in_class(CLASS_PSEUDOLINEAR, 8), 1232944);
}

Test(census, a_stopped_search_for_an_order_decides_nothing) {
    atomic_bool stop = true;
    const budget_t budget = {.stop = &stop};
    instance_t instance;
    proof_t proof;
    cr_assert(generate(&instance, FAMILY_TWISTED, 5, &(random_t){1}, &fault));
    cr_assert(decide_class_within(&instance, CLASS_MONOTONE, &budget, &proof, &fault));
    cr_assert_eq(proof.claim, CLAIM_UNDECIDED);
    cr_assert(decide_class_within(&instance, CLASS_PSEUDOLINEAR, &budget, &proof, &fault));
    cr_assert_eq(proof.claim, CLAIM_NOT_IN_CLASS);
    proof_free(&proof);
    instance_free(&instance);
}

Test(census, strings_of_signs_are_counted_rightly) {
    static const uint32_t expected[][2] = {{10, 8}, {132, 62}, {4560, 908}};
    for (uint32_t n = 4; n <= 6; n++) {
        signs_t signs;
        cr_assert(signs_make(&signs, n, &fault));
        uint32_t found[2] = {0};
        for (uint32_t bits = 0; bits < 1U << triple_count(n); bits++) {
            for (size_t i = 0; i < triple_count(n); i++)
                signs.text[i] = "+-"[bits >> i & 1];
            uint32_t size = signs_forbidden_tuple(&signs, CLASS_MONOTONE).size;
            if (size == 4)
                continue;
            bool pseudolinear = signs_forbidden_tuple(&signs, CLASS_PSEUDOLINEAR).size == 0;
            rotations_t rotations;
            cr_assert(signs_rotations(&rotations, &signs, NULL, &fault));
            profile_t profile = profile_of(&rotations);
            rotations_free(&rotations);
            cr_assert(profile.drawable == (size == 0));
            cr_assert(profile.in_class[CLASS_MONOTONE] == (size == 0));
            cr_assert(profile.in_class[CLASS_PSEUDOLINEAR] || !pseudolinear);
            found[0] += size == 0;
            found[1] += pseudolinear;
        }
        cr_assert_arr_eq(found, expected[n - 4], sizeof found);
        signs_free(&signs);
    }
}
