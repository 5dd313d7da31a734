/* What is assumed and what is known while one step of a refutation is checked. */
#pragma once

#include "refutation.h"

typedef enum { OPEN, IS_FALSE, IS_TRUE } truth_t;

/* The arrays have an entry for each atom, from 1 on. Entry 0 stands for every atom that the
 * refutation does not list, and is never assumed. */
typedef struct {
    supposed_t drawing;
    const refutation_t *refutation;
    uint32_t *assumed;   /* twice the last step that assumed the atom, plus 1 if it was true */
    uint64_t *multiples; /* for the reason `sum`; all 0 between steps */
    uint32_t step;       /* the number of the step in hand */
    size_t line;
    verdict_t *verdict;
} facts_t;

/*@ predicate facts_ok(facts_t facts) =
        supposed_ok(facts.drawing) && refutation_ok(facts.refutation) &&
        \valid(facts.assumed + (0 .. facts.refutation->atom_count)) &&
        \valid(facts.multiples + (0 .. facts.refutation->atom_count));

    predicate is_atom(facts_t facts, integer number) = 0 <= number <= facts.refutation->atom_count;
*/

/* Rejects at the line in hand. */
/*@ assigns \nothing; ensures \result == 0; */
bool flawed(facts_t facts, const char *rule, const char *text);

/* Past the end of a list, these give 0 and an empty list. */
/*@ requires IS_LIST(list); assigns \nothing; */
int entry_of(numbers_t list, uint64_t place);
/*@ requires are_lists(rows); assigns \nothing; ensures IS_LIST(\result); */
numbers_t row_of(rows_t rows, uint64_t place);

/* The clause of the step with this number. */
/*@ requires facts_ok(facts); assigns \nothing; ensures IS_LIST(\result); */
numbers_t clause_of(facts_t facts, int number);

/* ---- Atoms and literals ---- */

/*@ assigns \nothing; */
bool atom_less(atom_t first, atom_t second);
/*@ assigns \nothing; */
atom_t crossing_atom(arc_t e, arc_t f);

/* The atom with a number. It has no edges if there is none. */
/*@ requires facts_ok(facts); assigns \nothing; */
atom_t atom_at(facts_t facts, int number);

/* The number of an atom, and of a literal's atom. Each is 0 if there is none. */
/*@ requires facts_ok(facts); assigns \nothing; ensures is_atom(facts, \result); */
int find_atom(facts_t facts, atom_t atom);
/*@ requires facts_ok(facts); assigns \nothing; ensures is_atom(facts, \result); */
int atom_of(facts_t facts, int literal);

/* The value that its atom has where the literal fails, and where it holds. */
/*@ assigns \nothing; */
truth_t failing_value(int literal);
/*@ assigns \nothing; */
truth_t holding_value(int literal);

/* ---- Assumptions, which end with their step ---- */

/*@ requires facts_ok(facts) && is_atom(facts, atom); assigns ANY_WORDS; */
void assume(facts_t facts, int atom, truth_t value);
/*@ requires facts_ok(facts) && is_atom(facts, atom); assigns \nothing; */
truth_t assumed(facts_t facts, int atom);

/*@ requires facts_ok(facts); assigns \nothing; */
truth_t known_crossing(facts_t facts, arc_t e, arc_t f);
/*@ requires facts_ok(facts); assigns \nothing; */
bool order_known_true(facts_t facts, arc_t e, arc_t f, arc_t g);
/*@ requires facts_ok(facts); assigns \nothing; */
bool order_known_false(facts_t facts, arc_t e, arc_t f, arc_t g);

/* ---- The six reasons. Each says whether the assumptions lead to a contradiction. ---- */

/*@ requires facts_ok(facts) && IS_LIST(edges); assigns \nothing; */
bool check_by_order(facts_t facts, arcs_t edges);
/*@ requires facts_ok(facts) && are_lists(crossings) && are_lists(paths); assigns SCRATCH; */
bool check_by_kuratowski(facts_t facts, rows_t crossings, rows_t paths);
/*@ requires facts_ok(facts) && IS_LIST(atoms); assigns SCRATCH; */
bool check_by_parity(facts_t facts, numbers_t atoms);
/*@ requires facts_ok(facts) && IS_LIST(uses); assigns SCRATCH; */
bool check_by_units(facts_t facts, numbers_t uses);
/*@ requires facts_ok(facts) && IS_LIST(clause) && IS_LIST(uses) && IS_LIST(weights);
    assigns SCRATCH; */
bool check_by_sum(facts_t facts, numbers_t clause, numbers_t uses, numbers_t weights, int budget);
/*@ requires facts_ok(facts) && IS_LIST(uses) && IS_LIST(map); assigns SCRATCH; */
bool check_by_symmetry(facts_t facts, numbers_t uses, numbers_t map);
