#include "refutation_facts.h"

bool flawed(facts_t facts, const char *rule, const char *text) {
    return reject(facts.verdict, rule, facts.line, "%s", text);
}

int entry_of(numbers_t list, uint64_t place) {
    return place < (uint64_t)list.count ? list.at[place] : 0;
}

numbers_t row_of(rows_t rows, uint64_t place) {
    return place < (uint64_t)rows.count ? rows.at[place] : (numbers_t){0};
}

numbers_t clause_of(facts_t facts, int number) {
    if (number < 1 || number > facts.refutation->step_count)
        return (numbers_t){0};
    return facts.refutation->steps[number - 1].clause;
}

/* ---- Atoms and literals ---- */

bool atom_less(atom_t first, atom_t second) {
    if (!same_arc(first.e, second.e))
        return precedes(first.e, second.e);
    if (!same_arc(first.f, second.f))
        return precedes(first.f, second.f);
    return precedes(first.g, second.g);
}

atom_t crossing_atom(arc_t e, arc_t f) {
    return precedes(e, f) ? (atom_t){2, e, f, NO_EDGE} : (atom_t){2, f, e, NO_EDGE};
}

atom_t atom_at(facts_t facts, int number) {
    if (number < 1 || number > facts.refutation->atom_count)
        return (atom_t){0};
    return facts.refutation->atoms[number - 1];
}

int find_atom(facts_t facts, atom_t atom) {
    const atom_t *atoms = facts.refutation->atoms;
    int low = 0, high = facts.refutation->atom_count;
    /*@ loop invariant 0 <= low && is_atom(facts, high); loop assigns low, high; */
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (atom_less(atoms[middle], atom))
            low = middle + 1;
        else if (atom_less(atom, atoms[middle]))
            high = middle;
        else
            return middle + 1;
    }
    return 0;
}

int atom_of(facts_t facts, int literal) {
    int64_t number = literal < 0 ? -(int64_t)literal : literal;
    return number <= facts.refutation->atom_count ? (int)number : 0;
}

truth_t failing_value(int literal) {
    return literal < 0 ? IS_TRUE : IS_FALSE;
}

truth_t holding_value(int literal) {
    return literal < 0 ? IS_FALSE : IS_TRUE;
}

/* ---- Assumptions ---- */

void assume(facts_t facts, int atom, truth_t value) {
    facts.assumed[atom] = 2 * facts.step + (value == IS_TRUE ? 1 : 0);
}

truth_t assumed(facts_t facts, int atom) {
    uint32_t stamp = facts.assumed[atom];
    if (stamp / 2 != facts.step)
        return OPEN;
    return stamp % 2 == 1 ? IS_TRUE : IS_FALSE;
}

truth_t known_crossing(facts_t facts, arc_t e, arc_t f) {
    atom_t pair = crossing_atom(e, f);
    if (facts.drawing.kind != EXACT_CROSSINGS)
        return assumed(facts, find_atom(facts, pair));
    return keys_hold(facts.drawing.crossings, pair_key(pair.e, pair.f)) ? IS_TRUE : IS_FALSE;
}

/*@ requires facts_ok(facts); assigns \nothing; */
static truth_t assumed_order(facts_t facts, arc_t e, arc_t f, arc_t g) {
    return assumed(facts, find_atom(facts, (atom_t){3, e, f, g}));
}

bool order_known_true(facts_t facts, arc_t e, arc_t f, arc_t g) {
    if (assumed_order(facts, e, f, g) == IS_TRUE)
        return true;
    return assumed_order(facts, e, g, f) == IS_FALSE && known_crossing(facts, e, f) == IS_TRUE &&
           known_crossing(facts, e, g) == IS_TRUE;
}

bool order_known_false(facts_t facts, arc_t e, arc_t f, arc_t g) {
    return assumed_order(facts, e, f, g) == IS_FALSE || assumed_order(facts, e, g, f) == IS_TRUE ||
           known_crossing(facts, e, f) == IS_FALSE || known_crossing(facts, e, g) == IS_FALSE;
}
