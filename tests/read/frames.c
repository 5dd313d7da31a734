/* Data frames, as pandas 1.5 writes them. */
#include "transcript.h"

#define Z2 \
    { .z2 = true }

Test(frames, with_named_columns) {
    CHECK_EXAMPLES(
        {"{\"y\":{\"0\":0.0,\"1\":0.0,\"2\":3.5,\"3\":3.5},\"x\":{\"0\":0,\"1\":4,\"2\":4,\"3\":0}"
         "}",
         SQUARE, "data frames, point sets; not used: the index"},
        {"{'x': {'P': 0, 'Q': 4, 'R': 4, 'S': 0}, 'y': {'P': 0, 'Q': 0, 'R': 3, 'S': 3}}",
         SQUARE " [P,Q,R,S]"},
        {"{'x': [0, 4, 4, 0], 'y': [0, 0, 3, 3]}", SQUARE},
        {"{'source': [0, 0, 1, 2], 'target': [1, 2, 2, 3], 'w': [5, 6, 7, 8]}", PAW, "column 'w'"},
        {"{\"0\":{\"source\":0,\"target\":2},\"1\":{\"source\":1,\"target\":2}}", "G3 0-2 1-2"},
        {"[{\"a\":0,\"b\":2,\"c\":1,\"d\":3}]\n[{\"a\":0,\"b\":2,\"c\":1,\"d\":3},{\"a\":0,\"b\":2,"
         "\"c\":1,\"d\":4}]",
         ONE " | " TWO},
        {"{\"schema\":{\"fields\":[]},\"data\":[{\"index\":7,\"0\":0,\"1\":2,\"2\":1,\"3\":3}]}",
         ONE, "column 'index'"},
        {"Run seven\n{'source': [0, 1], 'target': [2, 2]}", "G3 0-2 1-2", "1 title"},
        {"{'source': [0, 1], 'target': [2, 2]}", "G3 0-2 1-2", NULL, {.format = "yaml"}},
        {"{'p': {'p': 0, 'q': 1, 'r': 0}, 'q': {'p': 1, 'q': 0, 'r': 1}, 'r': {'p': 0, 'q': 1, "
         "'r': 0}}",
         "G3 0-1 1-2 [p,q,r]"});
}

#define TWO_BY_COLUMNS "{0: {0: 0, 1: 0}, 1: {0: 2, 1: 2}, 2: {0: 1, 1: 1}, 3: {0: 3, 1: 4}}"

Test(frames, with_numbered_columns_are_read_in_the_direction_that_fits) {
    CHECK_EXAMPLES(
        {"{0: {0: 1, 1: 0, 2: 0, 3: 0}, 1: {0: 2, 1: 2, 2: 1, 3: 1}, 2: {0: 3, 1: 3, 2: 3, 3: 2}}",
         CONVEX},
        {"{0: {0: 1, 1: 2, 2: 3}, 1: {0: 0, 1: 2, 2: 3}, 2: {0: 0, 1: 1, 2: 3}, 3: {0: 0, 1: 1, 2: "
         "2}}",
         CONVEX, "warning: the outer keys are read as rows"},
        {TWO_BY_COLUMNS, "error 2 t:1: *format=pairs for columns or *format=points for rows"},
        {TWO_BY_COLUMNS, TWO, NULL, {.format = "pairs"}},
        {"{0: {0: 1, 1: 2}, 1: {0: 3, 1: 4}}", "error 2 t:1: *orient=\"split\""},
        {"{\"columns\":[0,1],\"index\":[0,1,2],\"data\":[[3,2],[0,1],[1,2]]}", "G4 0-1 1-2 2-3",
         NULL, Z2});
}

Test(frames, with_a_row_on_each_line) {
    CHECK_EXAMPLES(
        {"{'y': 0, 'x': 0}\n{'y': 0, 'x': 4}\n\n# top\n{'y': 3, 'x': 4}\n{'y': 3, 'x': 0}\n",
         SQUARE},
        {"{'source': 'p', 'target': 'q', 'w': 1}\n{'source': 'q', 'target': 'r', 'w': 2}",
         "G3 0-1 1-2 [p,q,r]", "column 'w'"},
        {"{a: 0, b: 2, c: 1, d: 3}\n---\n{a: 0, b: 2, c: 1, d: 3}\n{a: 0, b: 2, c: 1, d: 4}",
         ONE " | " TWO},
        {"{x: 0, y: 0}\n{y: 4, x: 0}", "error 2 t:2: *same columns*"},
        {"{x: 0, y: 0}\n{x: 4}", "error 2 t:2: *same columns*"},
        {"{x: 0, y: 0}\n{x: 4, y: 0, z: 1}", "error 2 t:2: *same columns*"},
        {"{x: 0, y: 0}\n[4, 0]", "error 2 t:2: *same columns*"},
        {"{x: 0, y: 0}\n{x: 4, y: null}", "error 2 t:2: row 2 *no value*"},
        {"{0: 0, 1: 2, 2: 1, 3: 3}", "error 2 t:1: *row of a data frame, name its columns*"});
}

Test(frames, that_are_damaged_are_refused) {
    CHECK_EXAMPLES(
        {"{'source': ['a', 'b'], 'target': ['b', None]}",
         "error 2 t:1: row 2 *no value in the column 'target'"},
        {"{'source': [0, 1], 'target': [1]}", "error 2 *"},
        {"{'source': {0: 0, 1: 1}, 'target': {1: 2, 0: 1}}", "error 2 *"},
        {"{'source': [0, 0], 'target': [1, 1], 'graph': [1, 2]}", "error 2 *several instances*"},
        {"{'source': [0], 'target': [1]}\n{'source': [0], 'target': []}",
         "K2 | error 2 t:2: *same columns*"});
}

Test(frames, leave_documents_of_the_same_shape_alone) {
    CHECK_EXAMPLES({"{u: [v], v: [u]}", "K2 [u,v]", NULL, {.graph = true}},
                   {"{x: [0, 0], y: [4, 0], v: [4, 3], w: [0, 3]}", SQUARE " [x,y,v,w]"},
                   {"{u: v, v: u}", "* [u,v]"}, {"{x: y z, y: x z, z: x y}", "12 02 01 [x,y,z]"},
                   {"[{0-2: 1-3, 1-3: 0-2}]", ONE},
                   {"[{a: b c d, b: a c d, c: a b d, d: a b c}]", CONVEX " [a,b,c,d]"});
}

Test(frames, may_be_longer_than_a_signature_looks, .init = scratch_enter, .fini = scratch_leave) {
    outcome_t outcome = shell_ok("awk 'BEGIN { printf \"[\"; for (i = 0; i < 200000; i++) printf "
                                 "\"%%s{\\\"u\\\": %%d, \\\"v\\\": %%d}\","
                                 " i ? \", \" : \"\", i %% 1000, i %% 1000 + 1 + (i == 199999); "
                                 "print \"]\" }' | atcert prove -o out");
    assert_contains(outcome.err, "1002 vertices, 1001 edges");
}
