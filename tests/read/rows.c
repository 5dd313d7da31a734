/* The grammar of a row, and the rules of a delimited file. */
#include "transcript.h"

#define GRAPH \
    { .graph = true }
#define PATH "G3 0-1 1-2"

Test(rows, an_empty_cell_is_never_passed_over_in_silence) {
    CHECK_EXAMPLES(
        {"0,,1,3\n1,,4,0\n2,,2,7\n", "error 2 t:1: column 2 is empty*"},
        {"0\t\t1\n1\t\t2\n", PATH, "warning: several tabs in a row", GRAPH},
        {"a;b;1\nb;;2\n", "error 2 t:2: column 2 is empty*", NULL, GRAPH},
        {"0,2\n,2,3\n1,5\n", "error 2 t:2: column 1 is empty*"},
        {",1,1\n1,,0\n1,0,\n", "error 2 t:2: *is empty*", NULL, GRAPH},
        {"0,2,,1,3\n", "error 2 t:1: column 3 is empty*the option format*"},
        {"0,2,,1,3\n", ONE, "not used: empty cells", {.format = "pairs"}},
        {"0-2\t\t1-3\n", ONE, "not used: empty cells"},
        {",1,2,3\n0,,2,3\n0,1,,3\n0,1,2,\n", CONVEX, "not used: empty cells"},
        {",0,2,1,3,,\n,0,2,1,4,,\n", TWO, "not used: empty cells"},
        {"a,b,c,d\n0,2,1,\n1,4,0,\n2,5,3,\n", "error 2 t:2: the header's last column is empty*"},
        {",2,1,3\n0,2,1,4\n0,3,1,4\n", "error 2 t:2: column 1 is empty in the first row only*"},
        {"(0,,2,1,3)\n", "error 2 t:1: *a value is missing before a separator"});
}

Test(rows, a_file_has_one_delimiter) {
    CHECK_EXAMPLES({"0,2,1,3\n0;2;1;4\n", "error 2 t:2: *a file has one delimiter"},
                   {"0,2,1,3\n0 2 1 4\n", "error 2 t:2: *a file has one delimiter"},
                   {"0 2 1 3\n0,2,1,4\n", "error 2 t:2: *a file has one delimiter"},
                   {"0,2,1,3\n0,2 1,4\n", "error 2 t:2: *cells hold different numbers*"},
                   {"0\t2\t1\t3\n0 2 1 4\n", TWO}, {"n=5,,,\n0,2,1,3\n0,2,1,4\n", TWO},
                   {"sep=;\nAnn;Bob\nBob;Cyd\n", PATH " [Ann,Bob,Cyd]"},
                   {"3 2\n0,1\n1,2\n", PATH, NULL, GRAPH},
                   {"| a | b | c | d |\n|:--|---|---|--:|\n| 0 | 2 | 1 | 3 |\n", ONE});
}

Test(rows, quoting_is_as_in_csv) {
    CHECK_EXAMPLES(
        {"\"Lee, Al\",Bo\nBo,\"C \"\"C\"\"\"\n", "G3 0-1 0-2 [Bo,C \"C\",Lee, Al]", NULL, GRAPH},
        {"AT&T,Bo (FR)\nBo (FR),St. Eve (US)\n", PATH " [AT&T,Bo (FR),St. Eve (US)]", NULL, GRAPH},
        {"x,y,note\n0,0,\"two\n1,1,lines\"\n4,0,\n4,3,\n0,3,\n", SQUARE},
        {"x,y,note\n0,0,\"two\nlines\"\n0,0,\n", "error 2 t:4: *repeated*"},
        {"e,f\n\"(0, 2)\",\"(1, 3)\"\n\"(0, 2)\",\"(1, 4)\"\n", TWO},
        {"source,target\na,b # first, of two\nb,c\n", PATH " [a,b,c]"},
        {"source,target\nRoom #1,b\n", "error 2 t:2: *a comment may start within a cell*"},
        {"a,b\nb,c\n#c,d\n", PATH " [a,b,c]", "warning: rows that start with #", GRAPH},
        {"a,b\nb,\"c\n", "error 2 t:2: *quotes are not closed", NULL, GRAPH},
        {"a,b\nb,\"c\"d\n", "error 2 t:2: *follows a cell's closing quote", NULL, GRAPH});
}

Test(rows, fit_the_grammar_or_are_refused) {
    CHECK_EXAMPLES({"0 2, 1 3\n0 2, 1 4\n", TWO}, {"0, 2  1, 3\n", ONE}, {"0 2 | 1 3\n", ONE},
                   {"(0,2): (1,3), (1,4)\n", TWO}, {"x1 x3 x2 x4\n", ONE " [x1,x2,x3,x4]"},
                   {"0\t1,2\n1\t0,2\n2\t0,1,3\n3\t2\n", PAW, NULL, GRAPH},
                   {"(0, 1, {'w': 1})\n(1, 2, {})\n", PATH, "attributes", GRAPH},
                   {"0,1,{'w': 1, 'c': 2}\n1,2,{}\n", PATH, "attributes", GRAPH},
                   {"0 2 1, 3\n", "error 2 t:1: *separators differ*"},
                   {"(0,2,1) (3)\n", "error 2 t:1: *different numbers of values"},
                   {"(0,2] (1,3)\n", "error 2 t:1: *brackets do not match"},
                   {"0 2 1 3)\n", "error 2 t:1: *was not opened*"},
                   {"0 2 = 1 3\n", "error 2 t:1: *can only follow the row's own vertex"},
                   {"Al: Bo Lee, Cy Young\n", "error 2 t:1: *put the names in quotes", NULL, GRAPH},
                   {"0 1 {} 2\n", "error 2 t:1: *follows the edge's attributes", NULL, GRAPH});
}

Test(rows, a_row_with_words_after_it_is_no_title) {
    CHECK_EXAMPLES({"0 0 lower left\n4 0\n4 3\n0 3\n", "error 2 t:1: *"},
                   {"4 points in convex position\n0 0\n4 0\n4 3\n0 3\n", SQUARE});
}

Test(rows, as_pandas_prints_them) {
    CHECK_EXAMPLES(
        {"   x  y\n0  0  0\n1  4  0\n2  4  3\n3  0  3\n", SQUARE, "the index column"},
        {"   0  1\n0  0  0\n1  4  0\n2  4  3\n3  0  3\n", SQUARE},
        {",0,1\n0,\"(0, 2)\",\"(1, 3)\"\n1,\"(0, 2)\",\"(1, 4)\"\n2,\"(0, 2)\",\"(1, 4)\"\n", TWO},
        {"0,1\n\"(0, 2)\",\"(1, 3)\"\n\"(0, 2)\",\"(1, 4)\"\n", TWO},
        {",0,1,2,3\n0,0,2,1,3\n", ONE},
        {"0 1 2 3\n0 2 1 3\n", "K4 0-1x2-3 0-2x1-3", "pass the option header"},
        {"0,1,5\n1,2,7\n2,0,4\n", "K3", "if the first is an index", GRAPH});
}

Test(rows, other_formats_are_named) {
    CHECK_EXAMPLES({"*Vertices 2\n*Edges\n1 2\n", "error 2 t:1: this is Pajek*"},
                   {"<?xml version='1.0'?>\n<gexf>\n", "error 2 t:1: this is GEXF*"});
}
