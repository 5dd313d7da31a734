/* The reasons that need no topology: order, units, sum and symmetry. */
#include "refutation_facts.h"

/* ---- order ---- */

/* K7: an order is both true and false, or three crossings each come before the next. */
bool check_by_order(facts_t facts, arcs_t edges) {
    if (edges.count != 3 && edges.count != 4)
        return flawed(facts, "K7", "an order axiom has neither three nor four edges");
    arc_t e = edges.at[0], f = edges.at[1], g = edges.at[2], h = edges.at[edges.count - 1];
    bool contradiction = order_known_true(facts, e, f, g);
    if (edges.count == 3)
        contradiction = contradiction && order_known_false(facts, e, f, g);
    else
        contradiction =
            contradiction && order_known_true(facts, e, g, h) && order_known_true(facts, e, h, f);
    if (!contradiction)
        return flawed(facts, "K7", "the clause is no order axiom for these edges");
    return true;
}

/* ---- units ---- */

/* The literals of a clause that the assumptions do not make false. */
typedef struct {
    unsigned count;
    int last;
} survivors_t;

/*@ requires facts_ok(facts) && IS_LIST(clause); assigns \nothing; */
static survivors_t survivors_of(facts_t facts, numbers_t clause) {
    survivors_t survivors = {0};
    /*@ loop invariant 0 <= i; loop assigns i, survivors; */
    for (int i = 0; i < clause.count; i++) {
        int literal = clause.at[i];
        if (assumed(facts, atom_of(facts, literal)) != failing_value(literal))
            survivors = (survivors_t){survivors.count + 1, literal};
    }
    return survivors;
}

/* K16: each clause forces its one remaining literal, and the last has none left. */
bool check_by_units(facts_t facts, numbers_t uses) {
    if (uses.count == 0)
        return flawed(facts, "K16", "unit propagation uses no clause");
    int last = uses.count - 1;
    /*@ loop invariant 0 <= i; loop assigns i, ANY_WORDS; */
    for (int i = 0; i < last; i++) {
        survivors_t left = survivors_of(facts, clause_of(facts, uses.at[i]));
        if (left.count != 1)
            return flawed(facts, "K16", "a used clause has not exactly one literal left");
        assume(facts, atom_of(facts, left.last), holding_value(left.last));
    }
    if (survivors_of(facts, clause_of(facts, uses.at[last])).count != 0)
        return flawed(facts, "K16", "the last used clause has a literal left");
    return true;
}

/* ---- sum ---- */

/* Sums are taken modulo 2^64, and read with a sign. That loses nothing: with weights of at most
 * 10^9 in all, and fewer than 2^31 atoms and crossings in a part, the constant and the atoms'
 * contribution each stay below 2^62. */
enum { MAX_SUM_OF_WEIGHTS = 1000000000 };

/* Adds `weight` times the clause's slack: the multiples to the facts, and returns the constant. */
/*@ requires facts_ok(facts) && IS_LIST(clause); assigns ANY_KEYS; */
static uint64_t add_slack(facts_t facts, numbers_t clause, uint64_t weight) {
    uint64_t negative_literals = 0;
    /*@ loop invariant 0 <= i; loop assigns i, negative_literals, ANY_KEYS; */
    for (int i = 0; i < clause.count; i++) {
        int literal = clause.at[i], atom = atom_of(facts, literal);
        if (literal < 0) {
            negative_literals++;
            facts.multiples[atom] -= weight;
        } else {
            facts.multiples[atom] += weight;
        }
    }
    return negative_literals * weight - weight;
}

/* The atom's multiple, the budget's share included. Taking it leaves that share alone behind. */
/*@ requires facts_ok(facts) && is_atom(facts, atom); assigns ANY_KEYS; */
static uint64_t take_multiple(facts_t facts, int atom, uint64_t budget) {
    uint64_t multiple = facts.multiples[atom];
    facts.multiples[atom] = 0;
    return atom_at(facts, atom).edges == 2 ? multiple - budget : multiple;
}

/* What the assumed atoms, which are those of the step's own clause, add to the sum. */
/*@ requires facts_ok(facts) && IS_LIST(clause); assigns ANY_KEYS; */
static uint64_t take_assumed(facts_t facts, numbers_t clause, uint64_t budget) {
    uint64_t total = 0;
    /*@ loop invariant 0 <= i; loop assigns i, total, ANY_KEYS; */
    for (int i = 0; i < clause.count; i++) {
        int atom = atom_of(facts, clause.at[i]);
        uint64_t multiple = take_multiple(facts, atom, budget);
        if (assumed(facts, atom) == IS_TRUE)
            total += multiple;
    }
    return total;
}

/* The most that the open atoms of a used clause can add. An atom adds something only if its
 * multiple is positive, so only if a used clause names it, and only the first time it is taken. */
/*@ requires facts_ok(facts) && IS_LIST(clause); assigns ANY_KEYS; */
static uint64_t take_open(facts_t facts, numbers_t clause, uint64_t budget) {
    uint64_t total = 0;
    /*@ loop invariant 0 <= i; loop assigns i, total, ANY_KEYS; */
    for (int i = 0; i < clause.count; i++) {
        uint64_t multiple = take_multiple(facts, atom_of(facts, clause.at[i]), budget);
        if ((int64_t)multiple > 0)
            total += multiple;
    }
    return total;
}

bool check_by_sum(facts_t facts, numbers_t clause, numbers_t uses, numbers_t weights, int budget) {
    /* K17: there is a weight for each used clause, and their sum is bounded. */
    if (weights.count != uses.count)
        return flawed(facts, "K17", "a sum has not one weight for each used clause");
    uint64_t all_weights = (uint64_t)budget;
    /*@ loop invariant 0 <= i; loop assigns i, all_weights; */
    for (int i = 0; i < weights.count; i++)
        all_weights += (uint64_t)weights.at[i];
    if (all_weights > MAX_SUM_OF_WEIGHTS)
        return flawed(facts, "K17", "the weights of a sum add up to more than 1000000000");

    /* K18: even the largest value of the weighted slacks is negative. */
    uint64_t largest = (uint64_t)budget * ((uint64_t)facts.drawing.lower - 1);
    /*@ loop invariant 0 <= i; loop assigns i, largest, ANY_KEYS; */
    for (int i = 0; i < uses.count; i++)
        largest += add_slack(facts, clause_of(facts, uses.at[i]), (uint64_t)weights.at[i]);
    largest += take_assumed(facts, clause, (uint64_t)budget);
    /*@ loop invariant 0 <= i; loop assigns i, largest, ANY_KEYS; */
    for (int i = 0; i < uses.count; i++)
        largest += take_open(facts, clause_of(facts, uses.at[i]), (uint64_t)budget);
    if ((int64_t)largest >= 0)
        return flawed(facts, "K18", "the weighted sum can be satisfied");
    return true;
}

/* ---- symmetry ---- */

/*@ requires IS_LIST(map); assigns \nothing; */
static arc_t image_of(numbers_t map, arc_t arc) {
    return arc_between(entry_of(map, arc.from), entry_of(map, arc.to));
}

/*@ requires IS_LIST(map); assigns \nothing; */
static atom_t image_of_atom(numbers_t map, atom_t atom) {
    arc_t e = edge_of(image_of(map, atom.e)), f = edge_of(image_of(map, atom.f));
    if (atom.edges == 2)
        return crossing_atom(e, f);
    arc_t g = edge_of(image_of(map, atom.g));
    return is_reversed(image_of(map, atom.e)) ? (atom_t){3, e, g, f} : (atom_t){3, e, f, g};
}

/* K19: the map is an automorphism. */
/*@ requires facts_ok(facts) && IS_LIST(map); assigns ANY_FLAGS; */
static bool check_automorphism(facts_t facts, numbers_t map) {
    if (map.count != facts.drawing.vertices)
        return flawed(facts, "K19", "a map has not one entry for each vertex");
    bool *taken = new_flags(facts.verdict, map.count);
    if (!taken)
        return false;
    /*@ loop invariant 0 <= v; loop assigns v, ANY_FLAGS; */
    for (int v = 0; v < map.count; v++) {
        uint32_t image = (uint32_t)map.at[v];
        if (image >= (uint32_t)map.count || taken[image])
            return flawed(facts, "K19", "a map does not have each vertex exactly once");
        taken[image] = true;
    }
    keys_t edges = facts.drawing.edges;
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < edges.count; i++) {
        arc_t image = image_of(map, arc_of_rank((uint32_t)edges.at[i]));
        if (!keys_hold(edges, rank_of(edge_of(image))))
            return flawed(facts, "K19", "a map sends an edge to a pair that is no edge");
    }
    return true;
}

bool check_by_symmetry(facts_t facts, numbers_t uses, numbers_t map) {
    if (uses.count != 1)
        return flawed(facts, "K19", "a symmetry does not use exactly one clause");
    if (!check_automorphism(facts, map))
        return false;
    /* K20: the image of the used clause fails with this one. */
    numbers_t clause = clause_of(facts, uses.at[0]);
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < clause.count; i++) {
        int literal = clause.at[i];
        atom_t image = image_of_atom(map, atom_at(facts, atom_of(facts, literal)));
        if (assumed(facts, find_atom(facts, image)) != failing_value(literal))
            return flawed(facts, "K20", "the clause lacks the image of a literal");
    }
    return true;
}
