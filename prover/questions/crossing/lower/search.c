#include "questions/crossing/lower/search.h"

#include "base/invariant.h"
#include "questions/crossing/lower/tree.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* The search ends before its refutation outgrows about 2 GB. */
enum { MAX_LITERALS = 1 << 27, MAX_DEPTH = 2000 };

/* A round looks for so many violated lemmas, in at most so many tries. */
enum { ENOUGH_LEMMAS = 80, MOST_TRIES = 120 };

/* A node branches once three rounds close less than this share of its gap. */
static const double LEAST_PROGRESS = 0.5;
static const double LEAST_THRESHOLD = 0.4;
static const double BEST_TO_BRANCH = 0.7;

/* What the heuristic may do after each round, for each edge and each crossing to refute. */
enum { WORK_PER_ROUND = 200 };

#define NO_COLUMN UINT32_MAX

typedef struct {
    const search_plan_t *plan;
    upper_t *upper;
    program_t program;
    separator_t separator;
    tree_t tree;
    uint32_t reported_upper;
} search_t;

static void report_bounds(search_t *search) {
    search->reported_upper = upper_bound(search->upper);
    budget_report(search->plan->budget, "lower %" PRIu64 ", upper %" PRIu64,
                  search->plan->other_lower + search->tree.most,
                  search->plan->other_upper + search->reported_upper);
}

static bool must_stop(const search_t *search) {
    const tree_t *tree = &search->tree;
    return upper_bound(search->upper) <= tree->most || tree->literal_count > MAX_LITERALS ||
           tree->decisions.count > MAX_DEPTH ||
           (tree->most > 0 && budget_spent(search->plan->budget));
}

static bool try_once(search_t *search, uint32_t number, fault_t *fault) {
    separator_t *separator = &search->separator;
    double threshold = number == 0
                           ? 0.5
                           : LEAST_THRESHOLD + (1 - LEAST_THRESHOLD) *
                                                   random_below(&separator->random, 1000) / 1000;
    if (search->plan->odd)
        return number % 4 == 0 ? separate_parity(separator, threshold, fault)
                               : separate_subdivision_parity(separator, fault);
    return separate_kuratowski(separator, threshold, fault);
}

static bool find_lemmas(search_t *search, fault_t *fault) {
    program_t *program = &search->program;
    if (!program_recall(program, fault))
        return false;
    if (program->violated.count >= ENOUGH_LEMMAS / 2)
        return true;
    /* Early on a few lemmas are enough, and a small graph needs no more than those. */
    uint64_t tries = (uint64_t)fmin(MOST_TRIES, 2 + 3.0 * search->tree.most * search->tree.most);
    bool done = separator_prepare(&search->separator, fault);
    for (uint32_t i = 0; done && i < tries && program->violated.count < ENOUGH_LEMMAS; i++)
        done = try_once(search, i, fault);
    return done;
}

/* A fractional x, or else a fractional y. A solve that ran out of pivots may leave a fixed column
 * fractional too. */
static uint32_t branching_column(const program_t *program) {
    uint32_t best = NO_COLUMN;
    double best_score = 0;
    for (size_t i = 0; i < program->listed_count; i++) {
        uint32_t column = program->listed[i];
        double value = program->values[column];
        double score = (column < program->x_count ? 2 : 1) - fabs(value - BEST_TO_BRANCH);
        if (program->columns[column].fixing == COLUMN_FREE && value > TINY && value < 1 - TINY &&
            score > best_score) {
            best = column;
            best_score = score;
        }
    }
    return best;
}

/* Adds lemmas until the node is refuted, or its bound rises too slowly to get there. If rounding
 * spoils the sum, the node stays open, and more lemmas or branches widen its margin. */
static bool cut(search_t *search, uint32_t *step, fault_t *fault) {
    program_t *program = &search->program;
    double goal = search->tree.most;
    double history[3] = {-1e9, -1e9, -1e9};
    for (uint32_t round = 0; !must_stop(search); round++) {
        if (!program_solve(program, search->tree.most, fault) ||
            (program->objective > goal + TINY && !tree_close_leaf(&search->tree, step, fault)))
            return false;
        double gain = program->objective - history[round % 3];
        history[round % 3] = program->objective;
        bool stalled = gain < LEAST_PROGRESS * (goal - program->objective) + 0.001;
        if (*step != NO_STEP || (stalled && branching_column(program) != NO_COLUMN))
            return true;
        if (!heuristic_improve(
                &search->upper->heuristic,
                (uint64_t)WORK_PER_ROUND * program->graph->edges * (search->tree.most + 1),
                search->tree.most > 1 ? search->tree.most : 1, search->plan->budget, fault) ||
            !find_lemmas(search, fault))
            return false;
        if (upper_bound(search->upper) != search->reported_upper)
            report_bounds(search);
        if (program->violated.count == 0)
            return true;
        if (!program_renew_rows(program, fault))
            return false;
    }
    return true;
}

static bool clause_needs(const search_t *search, uint32_t step, uint32_t column) {
    const step_t *learnt = search->tree.refutation.steps[step];
    literal_t literal = literal_not(column_atom(&search->program, column));
    return learnt->clause_size > 0 &&
           bsearch(&literal, learnt->clause, learnt->clause_size, sizeof literal, compare_literals);
}

/* Sets *step to one that refutes some of the decisions, or to NO_STEP if the search has to stop. */
static bool refute(search_t *search, uint32_t *step, fault_t *fault) {
    tree_t *tree = &search->tree;
    for (;;) {
        *step = NO_STEP;
        if (!cut(search, step, fault))
            return false;
        uint32_t column = branching_column(&search->program);
        if (*step != NO_STEP || must_stop(search) || column == NO_COLUMN)
            return true;
        size_t falsified = tree->falsified.count;
        size_t learnt = tree->learnt.count;
        if (!tree_decide(tree, column, fault) || !refute(search, step, fault))
            return false;
        tree_undo(tree, falsified, learnt);
        if (*step == NO_STEP || !clause_needs(search, *step, column))
            return true;
        if (!tree_learn(tree, *step, column, fault))
            return false;
    }
}

static bool raise_bound(search_t *search, bound_part_t *part, fault_t *fault) {
    while (part->lower < upper_bound(search->upper)) {
        tree_restart(&search->tree, part->lower);
        report_bounds(search);
        uint32_t step = NO_STEP;
        if (!refute(search, &step, fault))
            return false;
        if (step == NO_STEP)
            break;
        INVARIANT(search->tree.refutation.steps[step]->clause_size == 0);
        refutation_free(&part->refutation);
        if (!refutation_trim(&part->refutation, &search->tree.refutation, step, fault))
            return false;
        part->lower++;
        INVARIANT(part->lower <= upper_bound(search->upper));
    }
    return part->lower > 0 || FAIL_INTERNAL(fault, "a non-planar graph was not refuted");
}

bool search_part(bound_part_t *part, upper_t *upper, const search_plan_t *plan, fault_t *fault) {
    search_t search = {.plan = plan, .upper = upper};
    search.separator = (separator_t){.program = &search.program, .upper = upper};
    search.tree.program = &search.program;
    bool done =
        program_make(&search.program, &part->graph, fault) && raise_bound(&search, part, fault);
    tree_free(&search.tree);
    separator_free(&search.separator);
    program_free(&search.program);
    return done;
}
