/* Small before large, so that a program's first failure is an easy one to read. */
#include "crosscheck/suite.h"

#include "base/invariant.h"
#include "base/memory.h"
#include "crosscheck/mutate.h"
#include "questions/canonical/recover.h"
#include "questions/catalogue/catalogue.h"
#include "questions/generate/generate.h"

#include <inttypes.h>
#include <stdio.h>

/* Drawable classes are fewer, and get more copies. */
enum { OBSTRUCTION_COPIES = 2, DRAWING_COPIES = 6, NEAR_MISSES = 6 };

typedef enum { AS_IT_IS, RELABELLED, NEAR_MISS, SWITCHED, SWITCHED_NEAR_MISS } variant_t;

static const char *const variant_names[] = {"", ", relabelled", ", changed", ", switched",
                                            ", switched and changed"};

typedef struct {
    crosscheck_t *check;
    const suite_options_t *options;
    random_t random;
    fault_t *fault;
} suite_t;

static bool in_range(const suite_t *suite, uint32_t n) {
    return suite->check->min_vertices <= n && n <= suite->options->max_vertices;
}

static uint32_t random_size(suite_t *suite, uint32_t least) {
    if (least < suite->check->min_vertices)
        least = suite->check->min_vertices;
    return least + random_below(&suite->random, suite->options->max_vertices - least + 1);
}

static bool vary(suite_t *suite, instance_t *instance, variant_t variant) {
    if (variant != AS_IT_IS && !relabel_randomly(instance, &suite->random, suite->fault))
        return false;
    if (variant != AS_IT_IS && instance_has_rotations(instance) && random_below(&suite->random, 2))
        rotations_mirror(&instance->rotations);
    if (variant == SWITCHED || variant == SWITCHED_NEAR_MISS)
        switch_randomly(instance, &suite->random);
    if (variant == NEAR_MISS || variant == SWITCHED_NEAR_MISS)
        make_near_miss(instance, &suite->random);
    return true;
}

/* Uses up the instance. One that has no rotations is left out where rotations are sent. */
static bool offer(suite_t *suite, instance_t *instance, variant_t variant, const char *what) {
    char origin[128];
    snprintf(origin, sizeof origin, "%s%s", what, variant_names[variant]);
    bool rotations = suite->check->rotations;
    bool done = (rotations ? prefer_rotations : instance_to_crossings)(instance, suite->fault);
    if (done && instance_has_rotations(instance) == rotations)
        done = vary(suite, instance, variant) &&
               crosscheck_add(suite->check, instance, origin, suite->fault);
    instance_free(instance);
    return done;
}

/* No crossing pairs stand for the eight undrawable ones, so the catalogue lacks them. */
static bool add_k4_rotations(suite_t *suite) {
    for (uint32_t number = 0; suite->check->rotations && in_range(suite, 4) && number < 16;
         number++) {
        instance_t instance;
        if (!instance_make_rotations(&instance, 4, suite->fault))
            return false;
        for (vertex_t v = 0; v < 4; v++)
            for (uint32_t i = 0; i < 3; i++)
                rotation_of(&instance.rotations, v)[i] =
                    (v + (number >> v & 1 ? 3 - i : 1 + i)) % 4;
        rotations_index(&instance.rotations);
        if (!offer(suite, &instance, AS_IT_IS, "a rotation system of K4"))
            return false;
    }
    return true;
}

static uint32_t copies_of(const catalogue_entry_t *entry, variant_t variant) {
    if (variant == RELABELLED)
        return entry->realizable ? DRAWING_COPIES : OBSTRUCTION_COPIES;
    if (variant == NEAR_MISS)
        return entry->realizable ? NEAR_MISSES : 0;
    return 1;
}

static bool add_entries(suite_t *suite, const catalogue_t *catalogue, variant_t variant) {
    for (uint32_t n = 4; n <= CODE_MAX_VERTICES; n++)
        for (size_t i = 0; in_range(suite, n) && i < catalogue->count; i++) {
            const catalogue_entry_t *entry = &catalogue->entries[i];
            char what[64];
            snprintf(what, sizeof what, "catalogue entry %s", entry->name);
            instance_t instance;
            for (uint32_t k = 0; entry->vertices == n && k < copies_of(entry, variant); k++)
                if (!catalogue_instance(entry, &instance, suite->fault) ||
                    !offer(suite, &instance, variant, what))
                    return false;
        }
    return true;
}

static bool add_catalogue(suite_t *suite) {
    catalogue_t catalogue;
    if (!catalogue_make(&catalogue, suite->fault))
        return false;
    bool added = add_entries(suite, &catalogue, AS_IT_IS) &&
                 add_entries(suite, &catalogue, RELABELLED) &&
                 add_entries(suite, &catalogue, NEAR_MISS) &&
                 (!suite->check->subject.options.z2 || add_entries(suite, &catalogue, SWITCHED));
    catalogue_free(&catalogue);
    return added;
}

static bool add_larger_case(suite_t *suite, uint64_t number) {
    static const struct {
        family_t family;
        variant_t variant;
    } kinds[] = {
        {FAMILY_RANDOM, RELABELLED},        {FAMILY_BAD_SIX, RELABELLED},
        {FAMILY_RANDOM, NEAR_MISS},         {FAMILY_CONVEX, RELABELLED},
        {FAMILY_BAD_CROSSINGS, RELABELLED}, {FAMILY_TWISTED, RELABELLED},
        {FAMILY_TWISTED, NEAR_MISS},        {FAMILY_CYLINDRICAL, RELABELLED},
        {FAMILY_RANDOM, RELABELLED},        {FAMILY_BAD_SIX, RELABELLED},
        {FAMILY_CYLINDRICAL, NEAR_MISS},
    };
    family_t family = kinds[number % COUNT_OF(kinds)].family;
    variant_t variant = kinds[number % COUNT_OF(kinds)].variant;
    if (suite->check->rotations && (family == FAMILY_BAD_SIX || family == FAMILY_BAD_CROSSINGS))
        family = FAMILY_BAD_ROTATIONS;
    if (suite->check->subject.options.z2 && number % 2)
        variant = variant == NEAR_MISS ? SWITCHED_NEAR_MISS : SWITCHED;
    uint32_t n = random_size(suite, CODE_MAX_VERTICES + 1);
    char what[64];
    snprintf(what, sizeof what, "case %" PRIu64 ", %s %u", number + 1, family_names[family], n);
    instance_t instance;
    return generate(&instance, family, n, &suite->random, suite->fault) &&
           offer(suite, &instance, variant, what);
}

/* Simple realizability is NP-complete, so for that question the graphs stay small. */
static uint32_t graph_size(suite_t *suite) {
    uint32_t least = suite->check->min_vertices;
    uint32_t n = random_size(suite, 4);
    if (suite->check->subject.options.z2 || n <= MAX_SEARCHED_VERTICES)
        return n;
    INVARIANT(least <= MAX_SEARCHED_VERTICES);
    return least + random_below(&suite->random, MAX_SEARCHED_VERTICES - least + 1);
}

static bool add_graph(suite_t *suite, uint64_t number) {
    static const variant_t variants[2][4] = {{AS_IT_IS, RELABELLED, NEAR_MISS, SWITCHED},
                                             {AS_IT_IS, SWITCHED, SWITCHED_NEAR_MISS, AS_IT_IS}};
    variant_t variant = variants[suite->check->subject.options.z2][number % COUNT_OF(*variants)];
    uint32_t n = graph_size(suite);
    char what[64];
    snprintf(what, sizeof what, "random graph %" PRIu64, number + 1);
    instance_t instance;
    return make_random_graph(&instance, n, variant != AS_IT_IS, &suite->random, suite->fault) &&
           offer(suite, &instance, variant, what);
}

bool suite_add(crosscheck_t *check, const suite_options_t *options, fault_t *fault) {
    suite_t suite = {check, options, {options->seed}, fault};
    bool added = add_k4_rotations(&suite) && add_catalogue(&suite);
    for (uint64_t i = 0; added && options->max_vertices > CODE_MAX_VERTICES && i < options->count;
         i++)
        added = add_larger_case(&suite, i);
    for (uint64_t i = 0; added && options->graphs && i < options->count; i++)
        added = add_graph(&suite, i);
    return added;
}
