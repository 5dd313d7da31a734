/* The frame of a refutation: its atoms, its clauses, and the order of its steps. */
#include "refutation_facts.h"

/*@ requires facts_ok(facts); assigns \nothing; */
static bool check_later_edge(facts_t facts, arc_t first, arc_t edge) {
    if (!keys_hold(facts.drawing.edges, rank_of(edge)))
        return flawed(facts, "K1", "an atom names an edge that the graph lacks");
    if (!independent(first, edge))
        return flawed(facts, "K1", "the first edge of an atom is not independent of another");
    return true;
}

/* K1: two edges of the graph, or three where crossings have an order. */
/*@ requires facts_ok(facts); assigns \nothing; */
static bool check_atom(facts_t facts, atom_t atom) {
    int most = facts.drawing.kind == FEWER_ODD_PAIRS ? 2 : 3;
    if (atom.edges < 2 || atom.edges > most)
        return flawed(facts, "K1", "an atom has too few or too many edges");
    if (!keys_hold(facts.drawing.edges, rank_of(atom.e)))
        return flawed(facts, "K1", "an atom names an edge that the graph lacks");
    if (!check_later_edge(facts, atom.e, atom.f))
        return false;
    if (atom.edges == 2 && precedes(atom.f, atom.e))
        return flawed(facts, "K1", "an atom of two edges has the greater first");
    if (same_arc(atom.f, atom.g))
        return flawed(facts, "K1", "an atom orders an edge against itself");
    return atom.edges == 2 || check_later_edge(facts, atom.e, atom.g);
}

/*@ requires facts_ok(facts); assigns \nothing; */
static bool check_atoms(facts_t facts) {
    /*@ loop invariant 0 <= k; loop assigns k; */
    for (int k = 0; k < facts.refutation->atom_count; k++) {
        atom_t atom = atom_at(facts, k + 1);
        if (!check_atom(facts, atom))
            return false;
        /* K2: so no atom has two numbers. The one with the number 0 is less than all. */
        if (!atom_less(atom_at(facts, k), atom))
            return flawed(facts, "K2", "the atoms are not in strictly increasing order");
    }
    return true;
}

/* K3: the literals name different atoms, and none that the instance settles. */
/*@ requires facts_ok(facts) && IS_LIST(clause); assigns ANY_WORDS; */
static bool assume_clause_fails(facts_t facts, numbers_t clause) {
    /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
    for (int i = 0; i < clause.count; i++) {
        int literal = clause.at[i], atom = atom_of(facts, literal);
        if (atom == 0)
            return flawed(facts, "K3", "a literal names no atom");
        if (assumed(facts, atom) != OPEN)
            return flawed(facts, "K3", "a clause names an atom twice");
        if (facts.drawing.kind == EXACT_CROSSINGS && atom_at(facts, atom).edges == 2)
            return flawed(facts, "K3", "a clause names a pair, which the instance settles");
        assume(facts, atom, failing_value(literal));
    }
    return true;
}

/*@ assigns \nothing; */
static bool reason_is_allowed(supposed_kind_t kind, int by) {
    if (by == BY_ORDER || by == BY_KURATOWSKI)
        return kind != FEWER_ODD_PAIRS;
    if (by == BY_SUM || by == BY_SYMMETRY)
        return kind != EXACT_CROSSINGS;
    return true;
}

/*@ requires facts_ok(facts) && step_ok(step); assigns SCRATCH; */
static bool check_reason(facts_t facts, const step_t *step) {
    if (step->by == BY_ORDER)
        return check_by_order(facts, step->edges);
    if (step->by == BY_KURATOWSKI)
        return check_by_kuratowski(facts, step->crossings, step->paths);
    if (step->by == BY_PARITY)
        return check_by_parity(facts, step->atoms);
    if (step->by == BY_UNITS)
        return check_by_units(facts, step->uses);
    if (step->by == BY_SUM)
        return check_by_sum(facts, step->clause, step->uses, step->weights, step->budget);
    return check_by_symmetry(facts, step->uses, step->map);
}

/*@ requires facts_ok(facts) && step_ok(step); assigns SCRATCH; */
static bool check_step(facts_t facts, const step_t *step) {
    /* K4: the claim allows the reason. */
    if (!reason_is_allowed(facts.drawing.kind, step->by))
        return flawed(facts, "K4", "a step has a reason that this claim does not allow");
    /* K5: a step uses only earlier ones, so the argument has no circle. */
    numbers_t uses = step->uses;
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < uses.count; i++)
        if (uses.at[i] < 1 || (uint32_t)uses.at[i] >= facts.step)
            return flawed(facts, "K5", "a step uses one that does not come before it");
    return assume_clause_fails(facts, step->clause) && check_reason(facts, step);
}

bool check_refutation(supposed_t drawing, const refutation_t *refutation, verdict_t *verdict) {
    int64_t entries = (int64_t)refutation->atom_count + 1;
    facts_t facts = {drawing, refutation, .line = refutation->line, .verdict = verdict};
    facts.assumed = new_words(verdict, entries);
    facts.multiples = new_keys(verdict, entries);
    if (!facts.assumed || !facts.multiples || !check_atoms(facts))
        return false;
    const void *lasting = newest_array(verdict);
    int steps = refutation->step_count;
    /*@ loop invariant 0 <= k; loop assigns k, facts.step, facts.line, SCRATCH; */
    for (int k = 0; k < steps; k++) {
        facts.step = (uint32_t)k + 1;
        facts.line = refutation->steps[k].line;
        if (!check_step(facts, &refutation->steps[k]))
            return false;
        free_arrays_after(verdict, lasting);
    }
    /* K6: the last clause is the empty one, which is true in no drawing. */
    if (steps == 0 || clause_of(facts, steps).count > 0)
        return flawed(facts, "K6", "the steps do not end with the empty clause");
    return true;
}
