#include "transcript.h"

#define Z2 \
    { .z2 = true }

Test(graphs, as_edge_lists) {
    CHECK_EXAMPLES(
        {"0 1\n1 0\n0 2\n1 2\n3 2\n", PAW, "not points (for those, pass the option format=points)",
         Z2},
        {"4 4\n1 2\n1 3\n2 3\n3 4\n", PAW " [1,2,3,4]", "first row taken for", Z2},
        {"4 3\n1 2\n2 3\n1 4\n", "G4 0-1 0-3 1-2 [1,2,3,4]", "first row taken for", Z2},
        {"4 3\n1 2\n2 3\n3 4\n", "G4 0-1 1-2 2-3 *", NULL, Z2},
        {"4 3\n1 2\n2 3\n1 4\n---\n3 1\n0 1\n",
         "G4 0-1 0-3 1-2 [1,2,3,4] | G3 0-1",
         NULL,
         {.z2 = true, .header = HEADER_PRESENT}},
        {"5\n0 1\n", "G5 0-1", NULL, Z2}, {"0-1\n0-2\n1-2\n2-3\n", PAW},
        {"0 1 0 2 1 2 2 3\n0 1 1 2\n", PAW " | G3 0-1 1-2", NULL, Z2},
        {"0 1 2 3 4 5\n0 1 1 2\n", "G6 0-1 2-3 4-5 | G3 0-1 1-2", NULL, Z2},
        {"[(0, 1), (0, 2), (1, 2), (2, 3)]", PAW, NULL, Z2}, {"[0-1, 0-2, 1-2, 2-3]", PAW},
        {"source,target,weight\na,b,1\na,c,2\nb,c,3\nc,d,4\n", PAW " [a,b,c,d]"},
        {"ann bob\nBob ann\n", "G3 0-1 1-2 [Bob,ann,bob]", "differ only in case", Z2},
        {"x y\ny z\n", "G3 0-1 1-2 [x,y,z]", NULL, Z2},
        {"9001 9002\n9002 9003\n", "G3 0-1 1-2 [9001,9002,9003]", NULL, Z2},
        {"vertices: 3\nedges: []\n", "G3"},
        {"{vertices: 6}", "K6", "complete graphs", {.graph = true}},
        {"vertices: 6\n", "K6", "complete graphs", {.graph = true}},
        {"vertices: 4\ncrossings: {0-2: [1-3]}\nedges: [[2, 0], 1-3]", "G4 0-2 1-3 0-2x1-3"},
        {"edges: [0-2]\ncrossings:\n  0-2: [1-3]",
         "error 2 t:3: 1-3 is in `crossings` but not in*"},
        {"0 1\n1 1\n", "K2", "loops dropped", Z2},
        {"0 1\n1 2\n2 3 7\n", "error 2 t:3: an edge has two ends*", NULL, Z2},
        {"0 1\n1 2\n2 3 7 8\n", "error 2 t:3: an edge has two ends*", NULL, Z2});
}

Test(graphs, as_programs_print_them) {
    CHECK_EXAMPLES(
        {"[(0, 1, {'w': 3}), (1, 2, {})]", "G3 0-1 1-2", "the edges' attributes", Z2},
        {"[(0, 1), (1, 2)]", "G3 0-1 1-2", NULL, Z2},
        {"{0: {1: {}}, 1: {0: {}, 2: {}}, 2: {1: {}}}", "G3 0-1 1-2"},
        {"[(np.int64(0), np.int64(1)), (np.int64(1), np.int64(2))]",
         "G3 0-1 1-2",
         NULL,
         {.graph = true}},
        {",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "G3 0-1 0-2", "adjacency matrices"},
        {"New York,Paris\nParis,Rome\nRome,New York\n", "K3 [Rome,Paris,New York]"},
        {"Graph 1, order 3.\n3 2\n0 1  1 2\n\nGraph 2, order 3.\n3 3\n0 1  1 2  0 2\n",
         "G3 0-1 1-2 | K3"},
        {"Graph 1, order 3.\n 0 : 1;\n 1 : 0 2;\n 2 : 1;\n\nGraph 2, order 2.\n 0 : ;\n 1 : ;\n",
         "G3 0-1 1-2 | G2", NULL, Z2},
        {"0 1 5\n1 2 7\n0 2 4\n", "error 2 t:1: *for edges with weights, pass the option graph"},
        {"vertices: 4\nxs: [[0, 1], [2, 3]]\ncrossings: []",
         "error 2 t:1: the key 'xs'*may hold the graph*"});
}

Test(graphs, under_the_key_adjacency) {
    CHECK_EXAMPLES({"adjacency: {0: [1, 2], 1: [2], 2: [3]}", PAW, "adjacency lists"},
                   {"{\"adjacency\": [[1, 2], [0, 2], [0, 1, 3], [2]]}", PAW},
                   {"vertices: [c, a, b]\nadjacency: [[0, 1, 0], [1, 0, 1], [0, 1, 0]]",
                    "G3 0-1 1-2 [c,a,b]", "adjacency matrices"},
                   {"crossings: [[0-2, 1-3]]\nadj: [[2], [3], [0], [1]]", "G4 0-2 1-3 0-2x1-3"},
                   {"adjacency: [[0, 1], [1, 2], [2, 3]]", "error 2 t:1: *belong under `edges`"},
                   {"adjacency: [[1], [0]]\nedges: []", "error 2 t:2: both*"});
}

Test(graphs, as_dicts_and_records) {
    CHECK_EXAMPLES(
        {"{'ann': ['bob'], 'bob': ['ann', 'cyd'], 'cyd': ['bob']}", "G3 0-1 1-2 [ann,bob,cyd]"},
        {"ann:\n- bob\nbob:\n- ann\n- cyd\ncyd:\n- bob\n", "G3 0-1 1-2 [ann,bob,cyd]"},
        {"{\"note\": [\"note\"], \"pairs\": [[0, 2, 1, 3]]}", ONE, "key 'note'"},
        {"[{\"source\": 0, \"target\": 1, \"id\": 7}, {\"source\": 1, \"target\": 2}]",
         "G3 0-1 1-2"},
        {"{\"0\": 0, \"1\": 1}", "error 2 t:1: expected a list for each key*", NULL, Z2},
        {"[((0, 1), (1, 2))]", "G3 0-1 1-2", "format=tuples", {.graph = true}});
}

/* The first of each is the example in nauty's description of the formats. */
Test(graphs, as_graph6) {
    CHECK_EXAMPLES(
        {"DQc\n", "G5 0-2 0-4 1-3 3-4", "graph6"},
        {">>graph6<<@\r\nA_\r\nA?\r\n>>graph6<<Cx", "K1 | K2 | G2 | " PAW},
        {"~??Cx\n~~?????Cx\n", PAW " | " PAW},
        {"DQ\nDQc\n", "error 2 t:1: the graph6 line is cut off* | G5 *"},
        {"I~~~\n", "error 2 t:1: the graph6 line is cut off*"},
        {"Cx\nCxx\nDQd\nC x\n~?\n?\n",
         PAW " | *t:2: *too long* | *t:3: *padding* | *t:4: character 2* | *t:5: *cut off* | "
             "K1"},
        {"&DI?AO?\n", "error 2 t:1: this is digraph6*"});
}

Test(graphs, as_sparse6) {
    CHECK_EXAMPLES({":Fa@x^\n", "G7 0-1 0-2 1-2 5-6", "sparse6"},
                   {">>sparse6<<:@\r\n:An\r\n:A\r\n:CcM\r\n", "K1 | K2 | G2 | " PAW},
                   {":CcM\n;f\n", PAW " | G4 0-2 1-2 2-3"}, {":Fa@\n", "G7 0-1 0-2 1-2"},
                   {":Fa@x\n", "error 2 t:1: *cut off*"}, {":AN\n", "G2", "loops dropped"});
}

TestSuite(nauty, .init = scratch_enter, .fini = scratch_leave);

/* Powers of two have a padding of their own, and 63 vertices need the long size. */
Test(nauty, its_three_encodings_and_its_edge_lists_agree) {
    if (shell("command -v nauty-geng").status != 0)
        cr_skip_test("nauty is not installed");
    shell_ok(
        "{ for n in 1 2 3 4 5 6; do nauty-geng -q $n; done;"
        "  for n in 8 16 28 32 60 62 63 64 130; do nauty-genrang -q -g -S1 -P1/9 $n 20; done; } "
        ">all"
        "&& read() { atcert convert --z2 --to instance \"$@\"; } && read all >dense"
        "&& nauty-copyg -q -s all | read | cmp - dense && nauty-copyg -q -i all | read | cmp - "
        "dense"
        "&& nauty-listg -q -e -l0 all | awk 'NR %% 2 { print \"vertices:\", $1; next }"
        "   { printf \"edges: [\"; for (i = 1; i < NF; i += 2) printf \"%%d-%%d, \", $i, $(i + 1);"
        "     print \"]\\n---\" }' | read | cmp - dense");
    cr_assert_str_eq(shell_ok("grep -c '^vertices' dense").out, "388\n");
}
