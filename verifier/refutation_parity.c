/* The reason `parity`: a set of pairs whose parity no drawing can change. */
#include "refutation_facts.h"
#include "switches.h"

bool check_by_parity(facts_t facts, numbers_t atoms) {
    keys_t switches = room_for_keys(facts.verdict, 4 * (uint64_t)atoms.count);
    unsigned differences = 0;
    int previous = 0;
    /*@ loop invariant 0 <= i && keys_ok(switches);
        loop assigns i, previous, differences, switches, ANY_KEYS; */
    for (int i = 0; i < atoms.count; i++) {
        /* K13: different pairs, each with a known value. */
        int number = atoms.at[i];
        atom_t pair = atom_at(facts, number);
        if (number <= previous || pair.edges != 2)
            return flawed(facts, "K13", "the atoms are not increasing atoms of two edges");
        previous = number;
        truth_t value = known_crossing(facts, pair.e, pair.f);
        if (value == OPEN)
            return flawed(facts, "K13", "the clause does not say whether a pair crosses");
        if ((value == IS_TRUE) != cross_in_base(pair.e, pair.f))
            differences++;
        switches = with_switches(switches, pair.e, pair.f);
    }
    if (!switches.at)
        return false;
    /* K14: every switch changes an even number of the pairs. */
    sort_keys(switches);
    if (first_unpaired(switches) < switches.count)
        return flawed(facts, "K14", "a switch changes an odd number of the pairs");
    /* K15: an odd number of them differ from the base drawing. */
    if (differences % 2 == 0)
        return flawed(facts, "K15", "the pairs have the parity of the base drawing");
    return true;
}
