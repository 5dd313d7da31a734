/* What networkx 2.8 writes, beyond plain edge lists and adjacency lists. */
#include "transcript.h"

#define Z2 \
    { .z2 = true }
#define GRAPH \
    { .graph = true }
#define CORNER "G3 0-1 0-2 [(0, 0),(1, 0),(0, 1)]"
#define STAMP "#\n# GMT Thu Jan  1 00:00:00 1970\n# \n"

Test(networkx, tuples_are_vertices_where_the_file_says_so) {
    CHECK_EXAMPLES({"(0, 0) (1, 0) {}\n(0, 0) (0, 1) {'a': '}'}\n", CORNER, "edge attributes"},
                   {STAMP "(0, 0) (1, 0) (0, 1)\n(1, 0)\n(0, 1)\n", CORNER},
                   {"EdgeView([((0, 2), (1, 3))])", "K2 [(0, 2),(1, 3)]"},
                   {"{(0, 0): {(1, 0): {}, (0, 1): {}}, (1, 0): {(0, 0): {}}}", CORNER},
                   {"(0, 2) (1, 3)\n", "K2 [(0, 2),(1, 3)]", NULL, {.format = "tuples"}},
                   {"(0, 0) (1, 0) {}\n(0, 0) 7 {}\n", "error 2 t:2: *'7 {}' is not understood"},
                   {"[((0, 0), (1, 0), {}), ((0, 0), (0,", "error 2 t:1: *breaks off"});
}

Test(networkx, tuples_are_vertices_where_they_cannot_cross) {
    CHECK_EXAMPLES(
        {"[((0, 0), (1, 0)), ((0, 0), (0, 1))]", CORNER, NULL, Z2},
        {"[((0, 0), (1, 0)), ((0, 0), (0, 1))]", "error 2 t:1: *no crossing pairs*option graph"},
        {"My grid\n[[[0,0],[1,0]],[[0,0],[0,1]]]", CORNER, "1 title", GRAPH},
        {"(0, 0);(1, 0);2.5\n(0, 0);(0, 1);1\n", CORNER, NULL, Z2},
        {"(0, 0, 0) (1, 0, 0)\n(0, 0, 0) (0, 1, 0)\n", "G3 0-1 0-2 *", NULL, Z2},
        {"[(((0, 0), 1), ((1, 0), 1)), (((0, 0), 1), ('a', 2))]",
         "G3 0-1 0-2 [((0, 0), 1),((1, 0), 1),('a', 2)]", "format=edges", GRAPH},
        {"[((0, 2), (1, 3)), ((0, 2), (1, 4))]", TWO, NULL, Z2},
        {"[((0, 2), (0, 3)), ((0, 2), (1, 4))]", "error 2 t:1: *adjacent*", NULL, Z2},
        {"{(0, 2): [(1, 3), (1, 4)]}", TWO, "format=tuples", GRAPH},
        {"[[[0,2,1,3],[0,2,1,4]],[[0,2,1,3],[0,2,1,4]]]", TWO " | " TWO, NULL, Z2});
}

Test(networkx, multi_line_adjacency_lists) {
    CHECK_EXAMPLES(
        {STAMP "0 2\n1 {}\n2 {'weight': 2}\n1 1\n2 {}\n2 1\n3 {}\n3 0\n", PAW, "edge attributes"},
        {"(0, 0) 2\n(1, 0) {}\n(0, 1) {}\n(1, 0) 0\n(0, 1) 0\n", CORNER},
        {STAMP "0 0\n1 0\n2 0\n", "G3"}, {"0 2\n1 {}\n", "error 2 *fewer than their count*"},
        {"0 2\n1 {}\n1 0\n", "error 2 t:3: *a neighbour and its attributes*'1 0'"},
        {"0 1\n1 {}\n", "error 2 *not among the declared*"},
        {"3 2\n0 1 {}\n1 2 {}\n", "G3 0-1 1-2", "edge lists", Z2});
}

Test(networkx, other_output_is_read_or_refused) {
    CHECK_EXAMPLES({",1,2,3\n1,0.0,1.0,0.0\n2,1.0,0.0,1.0\n3,0.0,1.0,0.0\n", "G3 0-1 1-2"},
                   {"OutEdgeView([(0, 1), (0, 2), (1, 2), (2, 3)])", PAW, NULL, Z2},
                   {"[0, 1, 2, 3, 4, 5]\n[(0, 1), (1, 2), (2, 3)]\n",
                    "error 2 t:1: *names the vertices*", NULL, Z2},
                   {"[0j, (9+1j), (7+8j)]", "error 2 t:1: *no known format*"});
}
