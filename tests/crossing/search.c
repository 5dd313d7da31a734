#include "questions/crossing/lower/search.h"
#include "common/named.h"
#include "questions/crossing/lower/tree.h"

#include <criterion/criterion.h>

static graph_t make_graph(const char *name) {
    sample_t sample = named_graph(name);
    ends_t ends[400];
    for (unsigned e = 0; e < sample.edges; e++)
        ends[e] = (ends_t){sample.ends[e][0], sample.ends[e][1]};
    graph_t graph;
    fault_t fault;
    cr_assert(graph_make(&graph, sample.vertices, ends, sample.edges, &fault));
    return graph;
}

/* Returns whether the search had to find a better drawing by itself. */
static bool search_alone(const char *name, bool odd, uint32_t number) {
    fault_t fault;
    bound_part_t part = {.graph = make_graph(name)};
    upper_t upper = {0};
    cr_assert(heuristic_start(&upper.heuristic, &part.graph, NULL, &fault));
    bool loose = upper_bound(&upper) > number;
    upper.heuristic.router.work = UINT64_MAX / 2;
    cr_assert(search_part(&part, &upper, &(search_plan_t){.odd = odd}, &fault));
    cr_assert_eq(part.lower, number);
    cr_assert_eq(upper_bound(&upper), number);
    heuristic_free(&upper.heuristic);
    pair_set_free(&upper.odd_pairs);
    bound_part_free(&part);
    return loose;
}

Test(search, it_finds_a_best_drawing_without_the_heuristic) {
    for (int odd = 0; odd < 2; odd++) {
        int loose = search_alone("Heawood", odd, 3) + search_alone("C3xC4", odd, 4) +
                    search_alone("Pappus", odd, 5) + search_alone("Desargues", odd, 6);
        cr_assert_gt(loose, 0);
    }
}

/* The scale of the sum that this dual gives to the one lemma of K5, or 0 if there is none. */
static uint32_t scale_for(double dual, uint32_t most) {
    fault_t fault;
    graph_t graph = make_graph("K5");
    program_t program;
    separator_t separator = {.program = &program};
    tree_t tree = {.program = &program, .most = most};
    cr_assert(program_make(&program, &graph, &fault) && separator_prepare(&separator, &fault) &&
              separate_kuratowski(&separator, 0.5, &fault) && program_renew_rows(&program, &fault));
    program.rows.items[0]->dual = dual;
    uint32_t step = 0;
    cr_assert(tree_close_leaf(&tree, &step, &fault));
    uint32_t scale = step == NO_STEP ? 0 : tree.refutation.steps[step]->budget;
    tree_free(&tree);
    separator_free(&separator);
    program_free(&program);
    graph_free(&graph);
    return scale;
}

Test(search, a_sum_that_rounding_spoils_is_refined_or_dropped) {
    cr_assert_gt(scale_for(1, 0), 0);
    cr_assert_gt(scale_for(0.001, 0), scale_for(1, 0));
    cr_assert_eq(scale_for(1e-9, 0), 0);
    cr_assert_eq(scale_for(2, 0), 0);
    cr_assert_eq(scale_for(1, 1), 0);
}
