/* Inputs that the fuzzers found, and others of their kind. */
#include "transcript.h"

Test(findings, empty_lists_of_rows) {
    CHECK_EXAMPLES(
        {"[]", "error 2 t:1: a graph needs at least one vertex", NULL, {.format = "points"}},
        {"points: []", "error 2 t:1: a graph needs at least one vertex"},
        {"rotations: {}", "error 2 t:1: a graph needs at least one vertex"});
}

/* Finding the end of the input moves the window, under any word that was taken from it. */
Test(findings, a_call_that_is_cut_off_is_refused) {
    CHECK_EXAMPLES({"f(", "error 2 t:1: *", NULL, {.format = "yaml"}},
                   {"array(", "error 2 t:1: *", NULL, {.format = "yaml"}},
                   {"Point[", "error 2 t:1: *", NULL, {.format = "yaml"}});
}
