#include "support/shell.h"

TestSuite(lemmas, .init = scratch_enter, .fini = scratch_leave);

/* The hunt prints the known count that shows its drawings to be all, and then the kinds of damaged
 * step that the verifier accepted and rejected.
 */
Test(lemmas, every_damaged_step_that_is_accepted_holds_in_every_drawing) {
    cr_assert_str_eq(shell_ok("python3 -B $SOURCE/tests/lemmas/hunt.py 1 15").out,
                     "3618 sets of pairs\n"
                     "accepted: kuratowski order parity sum symmetry units\n"
                     "rejected: kuratowski order parity sum symmetry units\n");
}
