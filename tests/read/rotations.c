#include "transcript.h"

#define FROM_ONE " [1,2,3,4]"
#define K5_ROWS "1 2 3 4\n0 2 3 4\n0 1 3 4\n0 1 2 4\n0 1 2 3\n"
#define K5 "1234 0234 0134 0124 0123"
#define LINE "[[1,2,3],[0,2,3],[0,1,3],[0,1,2]]\n"

Test(rotations, in_lists) {
    CHECK_EXAMPLES(
        {LINE "[[1, 3, 2], [0, 2, 3], [0, 3, 1], [0, 1, 2]]", CONVEX " | " PLANE,
         "rotation systems"},
        {"[[]]\n[[1],[0]]\n[[1,2],[0,2],[0,1]]\n", " | 1 0 | 12 02 01"},
        {"[\n  [1, 2, 3],\n  [0, 2, 3],\n  [0, 1, 3],\n  [0, 1, 2]\n]\n", CONVEX},
        {"[[1 2 3]\n [0 2 3]\n [0 1 3]\n [0 1 2]]\n", CONVEX},
        {"{{2,3,4},{1,3,4},{1,2,4},{1,2,3}}", CONVEX FROM_ONE, "1-based"},
        {"[" LINE ",[[1,3,2],[0,2,3],[0,3,1],[0,1,2]]]", CONVEX " | " PLANE},
        {"{\"rotation_systems\": [" LINE "," LINE "], \"name\": \"two\"}", CONVEX " | " CONVEX},
        {"{0: [1,2,3], 1: [0,2,3], 3: [0,1,2], 2: [0,1,3]}", CONVEX},
        {"rotations:\n  a: [b, c]\n  b: [a, c]\n  c: [b, a]\n", "12 02 10 [a,b,c]"},
        {"{\"rotations\": [[1],[0]], \"crossings\": 0}", "1 0", "counts of crossings not used"},
        {"[[1,2,3,4],[0,2,3,4],[0,1,3,4],[0,1,2,4],[0,1,2,3]]", K5});
}

Test(rotations, in_rows) {
    CHECK_EXAMPLES(
        {"1 2 3\n0 2 3\n0 1 3\n0 1 2\n1 3 2\n0 2 3\n0 3 1\n0 1 2", CONVEX " | " PLANE},
        {"1 2 3\n0 2 3\n\n0 1 3\n0 1 2\n\n" K5_ROWS, CONVEX " | " K5},
        {"4\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n5\n" K5_ROWS, CONVEX FROM_ONE " | " K5},
        {"0: 1 2 3\n1: [0, 2, 3]\n3: 0,1,2\n2: (0 1 3)\n", CONVEX},
        {"0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n", CONVEX}, {"1 2 3 0 2 3 0 1 3 0 1 2\n", CONVEX},
        {"A: B C D\nB: A C D\nC: A B D\nD: A B C\n", CONVEX " [A,B,C,D]"},
        {"b c d\na c d\na b d\na b c\n", CONVEX " [a,b,c,d]"}, {"1 2\n0 2\n0 1\n", "12 02 01"});
}

Test(rotations, among_titles_and_keys) {
    CHECK_EXAMPLES(
        {"Drawing 1\n" K5_ROWS "Drawing 2\n" K5_ROWS, K5 " | " K5, "2 title or header lines"},
        {"5\n" K5_ROWS "Drawing 2\n5\n" K5_ROWS, K5 " | " K5}, {"rs = " LINE, CONVEX},
        {"{\"instances\": [" LINE ", {\"n\": 4, \"pairs\": []}]}", CONVEX " | K4"});
}

Test(rotations, in_digits) {
    CHECK_EXAMPLES({"123023013012\n132023031012 0\n", CONVEX " | " PLANE, "digit fingerprints"},
                   {"123023013012,1\n", CONVEX}, {"234134124123", CONVEX FROM_ONE},
                   {"1354124512531423\n", "1234 0243 0134 0142 0312 [1,2,3,4,5]", "Graz form"},
                   {"1 0  1:\n2 0  1:2 2:1\n4 0  1:432 2:431 3:412 4:123\n",
                    " [1] | 1 0 [1,2] | 321 320 301 012" FROM_ONE, "Lidick"},
                   {"123456789012 5\n0 0\n1 7\n", "?? ?? ??", "point sets"});
}

Test(rotations, five_rows_of_four_say_how_they_were_read) {
    CHECK_EXAMPLES(
        {K5_ROWS, K5, "not crossing pairs (for those, pass the option format=pairs)"},
        {K5_ROWS, "K5 0-1x2-3 0-1x2-4 0-1x3-4 0-2x3-4 1-2x3-4", NULL, {.format = "pairs"}},
        {"0 2 1 3\n0 2 1 4\n0 3 1 4\n0 3 2 4\n1 3 2 4\n", "K5 0-2x1-3 *"},
        {"b c d e\na c d e\na b d e\na b c e\na b c d\n", K5 " [a,b,c,d,e]",
         "the option format=pairs"},
        {"a c d e\nb c d e\na b d e\na b c e\na b c d\n", "K5 *", "the option format=rotations"});
}

Test(rotations, faults_have_their_place) {
    CHECK_EXAMPLES(
        {"1 2 3\n0 2 3\n0 1 1\n0 1 2\n", "error 2 t:3: the rotation of vertex 2 lists 1 twice*"},
        {"2 3 4\n1 2 4\n1 2 4\n1 2 3\n", "error 2 t:2: the rotation of vertex 2 lists 2 itself*"},
        {"1 2\n0 2 3\n0 1 3\n0 1 2\n", "error 2 t:1: rotation 1 of 4 has 2 entries*"},
        {"1 2 3 4\n0 2 3 4\n0 1 3 4\n0 1 2 4\n",
         "error 2 t:1: *4 rows*5 vertices*the option format=pairs"},
        {"1 2 3 4\n0 2 3 4\n0 1 3 4\n0 1 2 4\n0 1 2 5\n", "error 2 t:5: unknown vertex 5*"},
        {"5\n1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "error 2 t:1: 5 vertices need 5 rotations*"},
        {LINE "[[1,2,3],[0,2,3],[0,1,3],[0,0,2]]\n", CONVEX " | error 2 t:2: *lists 0 twice*"},
        {LINE, "error 2 t:1: 5 vertices need*", NULL, {.vertices = 5}},
        {"12302301301\n", "error 2 t:1: *has 11 digits*"},
        {"123023013012\n123023013\n", CONVEX " | error 2 t:2: *has 9 digits*"},
        {"4 0  1:432 2:431 3:412\n", "error 2 t:1: 4 vertices need 4 rotations*"});
}

Test(rotations, a_damaged_small_one_is_not_taken_for_points_or_pairs) {
    CHECK_EXAMPLES({"[[1,2],[0,2],[0,0]]", "error 2 t:1: *lists 0 twice*the option format=points"},
                   {LINE "[[2,2],[1,2],[0,0]]", CONVEX " | error 2 t:2: *lists 2 twice*"},
                   {LINE "[[1,2,3,4],[0,2,3,4]]", CONVEX " | error 2 t:2: there are 2 rows*"});
}

Test(rotations, reading_goes_on_after_a_bad_one) {
    CHECK_EXAMPLES(
        {LINE "[[1,2,3],[0,2\n" LINE "[[1,2,3],\n" LINE "oops\n" LINE,
         CONVEX " | error 2 t:2: *cut off? | " CONVEX " | error 2 t:4: * | " CONVEX
                " | error 2 t:6: * | " CONVEX},
        {"{\"rotation_systems\": [[[1,2],[0],[[0,1,2]]],\n " LINE "]}", "error 2 t:1: * | " CONVEX},
        {"rotations: [[1], [0]\n---\nrotations: [[1], [1]]\n---\nrotations: [[1], [0]]\n",
         "error 2 t:2: malformed YAML* | error 2 t:3: * | 1 0"},
        {"{\"rotations\": [[1],\n{\"rotations\": [[1],[0]]}\n", "error 2 t:1: * | 1 0"},
        {"4\n1 2 3\n0 2 3\n4\n1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "error 2 t:1: * | " CONVEX},
        {"1 2 3\n0 2 3\n0 1 3\n\n1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "error 2 t:1: * | " CONVEX},
        {"123023013011\n123023013012\n", "error 2 t:1: * | " CONVEX},
        {"n=4\n0 1 1 2\n0 2 1 3\nn=4\n0 2 1 3\n", "error 2 t:2: * | " ONE});
}
