#include "questions/general/solver.h"

#include "base/hash_table.h"
#include "base/memory.h"

#include <ccadical.h>
#include <limits.h>

enum { SATISFIABLE = 10, UNSATISFIABLE = 20 }; /* as IPASIR has them */
enum { ALWAYS = 1 };                           /* a variable that is true */

struct solver {
    CCaDiCaL *cadical;
    part_t *part;
    const unknowns_t *unknowns;
    budget_t *budget;
    int variables;
    int *literal_of; /* each unknown */
    int *clause;     /* room for one */
    bool logging, failed;
    log_t log;
    fault_t fault; /* of a callback, if it failed */
};

static int must_stop(void *context) {
    const solver_t *solver = context;
    return solver->failed || budget_spent(solver->budget);
}

// NOLINTNEXTLINE(readability-non-const-parameter): CaDiCaL fixes the type
static void log_learnt(void *context, int *clause) {
    solver_t *solver = context;
    size_t size = 0;
    while (clause[size])
        size++;
    if (!solver->failed && size > 0)
        solver->failed = !log_add(&solver->log, clause, size, ORIGIN_LEARNT, &solver->fault);
}

/* Leaves out a clause that is plainly true. */
static void give(const solver_t *solver, const int *literals, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (literals[i] == ALWAYS)
            return;
    for (size_t i = 0; i < size; i++)
        ccadical_add(solver->cadical, literals[i]);
    ccadical_add(solver->cadical, 0);
}

static bool add_clause(solver_t *solver, const int *literals, size_t size, uint32_t origin,
                       fault_t *fault) {
    give(solver, literals, size);
    return !solver->logging || log_add(&solver->log, literals, size, origin, fault);
}

/* The literal for the sum of two variables. `sums` numbers the pairs as their variables come. */
static bool add_sum(solver_t *solver, hash_table_t *sums, int *a, int b, fault_t *fault) {
    uint32_t known = sums->count;
    uint32_t number;
    if (!hash_table_enter(sums, (int[]){*a, b}, 2 * sizeof b, &number, fault))
        return false;
    int sum = solver->variables + 1 + (int)number;
    if (number == known) {
        give(solver, (int[]){-*a, -b, -sum}, 3);
        give(solver, (int[]){-*a, b, sum}, 3);
        give(solver, (int[]){*a, -b, sum}, 3);
        give(solver, (int[]){*a, b, -sum}, 3);
    }
    *a = sum;
    return true;
}

/* A solved unknown is a sum of free ones. Equal sums, and equal beginnings, share a variable. */
static bool express_solved(solver_t *solver, const equations_t *equations, fault_t *fault) {
    size_t count = equations->unknowns;
    hash_table_t sums = {0};
    bool done = true;
    for (size_t u = 0; done && (u = bits_next(equations->solved, u, count)) < count; u++) {
        const uint64_t *row = equation_for(equations, u);
        int sum = -ALWAYS;
        for (size_t v = u + 1; done && (v = bits_next(row, v, count)) < count; v++)
            if (sum == -ALWAYS)
                sum = solver->literal_of[v];
            else
                done = add_sum(solver, &sums, &sum, solver->literal_of[v], fault);
        solver->literal_of[u] = bits_get(row, count) ? -sum : sum;
    }
    solver->variables += (int)sums.count;
    hash_table_free(&sums);
    return done;
}

/* The literal that says that slot i comes before slot j. */
static int before(const solver_t *solver, uint32_t sequence, uint32_t i, uint32_t j) {
    int literal = solver->literal_of[pair_unknown(solver->unknowns, sequence, i, j)];
    return i < j ? literal : -literal;
}

static bool forbid_cycle(solver_t *solver, uint32_t s, uint32_t i, uint32_t j, uint32_t k,
                         fault_t *fault) {
    int clause[] = {before(solver, s, j, i), before(solver, s, k, j), before(solver, s, i, k)};
    return add_clause(solver, clause, 3, ORIGIN_ORDER, fault);
}

static bool add_transitivity(solver_t *solver, fault_t *fault) {
    for (uint32_t s = 0; s < solver->unknowns->sequence_count; s++)
        for (uint32_t k = 2; k < solver->unknowns->length[s] && !must_stop(solver); k++)
            for (uint32_t j = 1; j < k; j++)
                for (uint32_t i = 0; i < j; i++)
                    if (!forbid_cycle(solver, s, i, j, k, fault) ||
                        !forbid_cycle(solver, s, k, j, i, fault))
                        return false;
    return true;
}

/* Without inprocessing, each clause that CaDiCaL derives is one that it hands to log_learnt. */
static void start_cadical(solver_t *solver) {
    solver->cadical = ccadical_init();
    ccadical_set_option(solver->cadical, "quiet", 1);
    ccadical_set_option(solver->cadical, "inprocessing", 0);
    ccadical_set_option(solver->cadical, "lucky", 0);
    /* Later versions have these further ways to derive clauses. Earlier ones ignore the names. */
    ccadical_set_option(solver->cadical, "otfs", 0);
    ccadical_set_option(solver->cadical, "preprocesslight", 0);
    ccadical_set_option(solver->cadical, "factor", 0);
    ccadical_set_terminate(solver->cadical, solver, must_stop);
    if (solver->logging)
        ccadical_set_learn(solver->cadical, solver, INT_MAX, log_learnt);
    ccadical_add(solver->cadical, ALWAYS);
    ccadical_add(solver->cadical, 0);
}

solver_t *solver_open(part_t *part, const unknowns_t *unknowns, const equations_t *equations,
                      budget_t *budget, fault_t *fault) {
    solver_t *solver = allocate(1, sizeof *solver, fault);
    if (!solver)
        return NULL;
    *solver = (solver_t){.part = part,
                         .unknowns = unknowns,
                         .budget = budget,
                         .variables = ALWAYS,
                         .logging = !equations};
    bool done = (solver->literal_of = allocate(unknowns->count, sizeof(int), fault)) &&
                (solver->clause = allocate(unknowns->count, sizeof(int), fault));
    if (done) {
        start_cadical(solver);
        for (size_t u = 0; u < unknowns->count; u++)
            if (!equations || !bits_get(equations->solved, u))
                solver->literal_of[u] = ++solver->variables;
        /* This declares all variables so far, also those that no clause has. */
        ccadical_freeze(solver->cadical, solver->variables);
    }
    if (done && (!equations || express_solved(solver, equations, fault)) &&
        add_transitivity(solver, fault))
        return solver;
    solver_close(solver);
    return NULL;
}

bool solver_add_lemma(solver_t *solver, const refutation_t *lemmas, fault_t *fault) {
    const step_t *lemma = lemmas->steps[lemmas->count - 1];
    for (uint32_t i = 0; i < lemma->clause_size; i++) {
        atom_edges_t atom = literal_edges(lemma->clause[i]);
        int literal = before(solver, atom.e, part_slot(solver->part, atom.e, atom.f),
                             part_slot(solver->part, atom.e, atom.g));
        solver->clause[i] = literal_is_negative(lemma->clause[i]) ? -literal : literal;
    }
    return add_clause(solver, solver->clause, lemma->clause_size, (uint32_t)lemmas->count - 1,
                      fault);
}

static bool holds(const solver_t *solver, int literal) {
    return (ccadical_val(solver->cadical, abs(literal)) > 0) == (literal > 0);
}

/* The rank of a crossing is the number of crossings before it. */
static void read_orders(const solver_t *solver) {
    const part_t *part = solver->part;
    for (edge_t e = 0; e < part->graph.edges; e++)
        for (uint32_t j = 0; j < part_load(part, e); j++) {
            *rank_on(part_crossing(part, e, j), e) = 0;
            for (uint32_t i = 0; i < j; i++)
                ++*rank_on(part_crossing(part, e, holds(solver, before(solver, e, i, j)) ? j : i),
                           e);
        }
}

bool solver_solve(solver_t *solver, int conflicts, answer_t *answer, fault_t *fault) {
    *answer = ANSWER_UNKNOWN;
    /* A spent budget may have cut the order clauses short. */
    if (budget_spent(solver->budget))
        return true;
    ccadical_limit(solver->cadical, "conflicts", conflicts);
    int result = ccadical_solve(solver->cadical);
    if (solver->failed) {
        *fault = solver->fault;
        return false;
    }
    if (result == SATISFIABLE)
        read_orders(solver);
    if (result == SATISFIABLE || result == UNSATISFIABLE)
        *answer = result == SATISFIABLE ? ANSWER_YES : ANSWER_NO;
    return true;
}

bool solver_refute(solver_t *solver, const refutation_t *lemmas, refutation_t *refutation,
                   fault_t *fault) {
    const part_t *part = solver->part;
    literal_t *atoms = allocate((size_t)solver->variables + 1, sizeof *atoms, fault);
    if (!atoms)
        return false;
    for (edge_t e = 0; e < part->graph.edges; e++)
        for (uint32_t j = 0; j < part_load(part, e); j++)
            for (uint32_t i = 0; i < j; i++)
                atoms[before(solver, e, i, j)] =
                    atom_order(e, part_partner(part, e, i), part_partner(part, e, j));
    bool done = log_add(&solver->log, NULL, 0, ORIGIN_LEARNT, fault) &&
                log_refute(&solver->log, atoms, (uint32_t)solver->variables, lemmas, solver->budget,
                           refutation, fault);
    free(atoms);
    return done;
}

void solver_close(solver_t *solver) {
    if (!solver)
        return;
    if (solver->cadical)
        ccadical_release(solver->cadical);
    log_free(&solver->log);
    free(solver->literal_of);
    free(solver->clause);
    free(solver);
}
