#include "transcript.h"

Test(pairs, in_mappings) {
    CHECK_EXAMPLES(
        {"vertices: 5\ncrossings:\n  0-2: [1-3, 1-4]\n", TWO, "crossing pairs, 0-based"},
        {"crossings:\n  3-1: [2-0]\n  0-2:\n  - 1-4\n  - 1-3\nvertices: 5", TWO},
        {"{\"vertices\":5,\"crossings\":{\"0-2\":[[1,3],[4,1]]}}", TWO},
        {"{vertices: 5, crossings: {0-2: [1-3, 1-4]}}", TWO},
        {"{'n': 5, 'crossings': {(0, 2): [(1, 3), (1, 4)]}}", TWO},
        {"{\"0-2\": [\"1-3\", \"1-4\"]}", TWO, "5 vertices inferred"},
        {"0-2:\n  - 1-3\n  - 1-4\n", TWO}, {"0-2: [1-3, 1-4]\n", TWO},
        {"comment: by hand\nvertices: 5\ncrossings: {02: [13, 14]}", TWO, "unknown keys skipped"},
        {"vertices: 4\ncrossings: {}\n---\nvertices: 1\ncrossings: []\n...\n", "K4 | K1"},
        {"[{\"vertices\": 4, \"crossings\": []}, {\"crossings\": [[0,2,1,3]]}]", "K4 | " ONE},
        {"vertices: 4\ncrossings: [[0,2,1,3]]", "K6 0-2x1-3", NULL, {.vertices = 6}});
}

Test(pairs, in_lists) {
    CHECK_EXAMPLES({"[[[0,2],[1,3]],[[4,1],[2,0]],[[1,3],[0,2]]]", TWO},
                   {"[[0-2, 1-3], [0-2, 1-4]]", TWO}, {"[[0,2,1,3],[0,2,1,4]]", TWO},
                   {"- [0-2, 1-3]\n- [[0, 2], [1, 4]]\n", TWO},
                   {"- - - 0\n    - 2\n  - - 1\n    - 3\n", ONE}, {"- 0-2 x 1-3\n- 0 2 1 4\n", TWO},
                   {"[[0,2],[1,3]]\n[[0,2],[1,4]]\n", TWO}, {"[0-2, 1-3]", ONE}, {"[0,2,1,3]", ONE},
                   {"crossings: [0-2, 1-3]", ONE}, {"crossings: [[0,2],[1,3]]", ONE},
                   {"crossings: [0,2,1,3]", ONE}, {"crossings: [[02, 13], [02, 14]]", TWO},
                   {"[[[0,2],[1,3]]]\n[[[0,2],[1,3]],[[0,2],[1,4]]]\n", ONE " | " TWO},
                   {"[]", "K3", NULL, {.vertices = 3}});
}

Test(pairs, in_text) {
    CHECK_EXAMPLES({"0 2 1 3\n4 1 2 0\n0 2 1 3\n", TWO, "5 vertices inferred"},
                   {"0,2,1,3\n0,2,1,4", TWO}, {"0 - 2 x 1 - 3\n0\u20132, 1--4\n", TWO},
                   {"6\n0 2 1 3\n", "K6 0-2x1-3"}, {"vertices: 6\n0 2 1 3\n", "K6 0-2x1-3"},
                   {"n=4\nn = 4\n0-2 1-3\nn=1\n", "K4 | " ONE " | K1"},
                   {"0 2 1 3\n---\n0 2 1 3\n0 2 1 4\n", ONE " | " TWO},
                   {",a,b,c,d\n0,0,2,1,3\n1,0,2,1,4\n", TWO},
                   {"a,b,c,d,Remarks\n0,2,1,3,sure\n0,2,1,4,\"not, sure\"\n", TWO},
                   {"0.0e+00 2.000e+00 1.0 3\n", ONE}, {"0 2 1 3 # first\n0 2 1 4 // last", TWO});
}

Test(pairs, as_in_papers) {
    CHECK_EXAMPLES({"{02,13}\n{02,14}\n", TWO, "without a dash"}, {"{02,13}, {02,14}", TWO},
                   {"{{02,13},{02,14}}", TWO}, {"{0,2}\u00d7{1,3}, {0,2}\u00d7{1,4}", TWO},
                   {"{0,2}\xd7{1,3}", ONE}, {"02 x 13\n02x14\n", TWO}, {"02 13\n02 14\n", TWO},
                   {"$\\{0,2\\} \\times \\{1,3\\}$", ONE}, {"{13,24}", ONE " [1,2,3,4]"},
                   {"{10,12}\u00d7{11,0}", "K13 0-11x10-12"}, {"ac bd\n", ONE " [a,b,c,d]"},
                   {"{v1v3, v2v4}", ONE " [v1,v2,v3,v4]"});
}

Test(pairs, that_look_like_points) {
    CHECK_EXAMPLES({"{{0,2},{1,3}}, {{0,2},{1,4}}", TWO}, {"X = {{02,13},{02,14}}", TWO},
                   {"- [0, 2]\n- [1, 3]\n", ONE}, {"u,v,x,y\n0,2,1,3\n0,2,1,4\n", TWO},
                   {"6\n0 2 1 3\n", "K6 0-2x1-3", "first number taken for the number of vertices"});
}

Test(pairs, labels_must_fit) {
    CHECK_EXAMPLES(
        {"labels: [w, x, y, z]\ncrossings: [[1, 3, 2, 4]]", ONE " [w,x,y,z]"},
        {"labels: [w, x]\nvertices: 4\ncrossings: []", "error 2 t:1: there are 2 labels for 4*"},
        {"{labels: [w, \"\xff\"], crossings: []}", "error 2 t:1: *is not UTF-8*"});
}

Test(pairs, a_sentence_is_no_pair) {
    CHECK_EXAMPLES({"not a valid file\n", "error 2 t:1: this line of words is in no known format*"},
                   {"hello world", "error 2 t:1: this line of words*"},
                   {"ann cyd bob dan", ONE " [ann,bob,cyd,dan]", NULL, {.format = "pairs"}});
}

Test(pairs, keep_the_names_of_vertices) {
    CHECK_EXAMPLES(
        {"1 3 2 4\n", ONE " [1,2,3,4]", "1-based"},
        {"vertices: 5\ncrossings: {1-3: [2-4, 2-5]}", TWO " [1,2,3,4,5]", "1-based"},
        {"vertices: 5\ncrossings: {1-3: [2-4]}", "K5 1-3x2-4", "0-based"},
        {"v10 v2 v1 v3\n", "K4 0-2x1-3 [v1,v2,v3,v10]", "named vertices"},
        {"vertices: [d, c, b, a]\ncrossings: [[d-b, c-a]]", ONE " [d,c,b,a]"},
        {"labels: [w, x, y, z]\ncrossings: [[0, 2, 1, 3]]", ONE " [w,x,y,z]"},
        {"{\"crossings\": [[\"a\", \"\\u00e9\", \"b\", \"\\ud83d\\ude00\"]]}",
         ONE " [a,b,\u00e9,\U0001f600]"},
        {"Some crossings\n\nedge1,edge2\nA-C,B-D\n", ONE " [A,B,C,D]", "2 title or header lines"});
}

Test(pairs, faults_have_their_place) {
    CHECK_EXAMPLES(
        {"0 2 1 3\n0 2 2 3\n0 2 1 4\n", "error 2 t:2: edges 0-2 and 2-3 are adjacent*"},
        {"vertices: [a, b, c]\ncrossings:\n- [a-b, b-c]",
         "error 2 t:3: edges a-b and b-c are adj*"},
        {"vertices: 4\ncrossings:\n  0-2: [1-3]\n  0-1: [2-7]", "error 2 t:4: unknown vertex 7:*"},
        {"vertices: 4\ncrossings:\n  0-2: [1-4]", "error 2 t:3: unknown vertex 4:*"},
        {"vertices: [a, b, c, d]\ncrossings: [[a-c, b-e]]", "error 2 t:2: unknown vertex e:*"},
        {"0 2 1 3\n0 2 1 x\n", "error 2 t:2: unknown vertex 'x'*"},
        {"0 2 1 3\n0 2 1 -4\n", "error 2 t:2: '-4' is no vertex*"},
        {"0-2 1-3\n1-1 2-3\n", "error 2 t:2: edge 1-1 is a loop"},
        {"0 2 1 3\n0 2 1 4\n0 2 1\n", "error 2 t:3: a crossing pair is two edges or four*"},
        {"{0,2}\u00d7{1,3}\n{0,2}\u00d7{1,4", "error 2 t:2: *a bracket is not closed*"},
        {"a,b,c,d\n#DIV/0!,2,1,3\n0,2,1,4\n", "error 2 t:2: unknown vertex '#DIV/0!'*"},
        {"{\"0-2\": [10, 13]}", "error 2 t:1: '10' is no edge*"},
        {"5\n", "error 2 t:1: nothing follows*"});
}

Test(pairs, a_faulty_mapping_is_never_read_as_another) {
    CHECK_EXAMPLES(
        {"vertices: 4\ncrosings: {0-2: [1-3]}", "error 2 t:2: *did you mean 'crossings'?"},
        {"edges: [0-1, 2-3]\nxings: [[0-1, 2-3]]", "error 2 t:1: the key 'xings' is unknown*"},
        {"vertices: 4\nname: cut", "error 2 t:1: an instance needs `crossings`*"},
        {"vertices: 4\ncrossings:\n", "error 2 t:2: expected a list of crossing pairs*"},
        {"crossings: []\nvertices: 4\ncrossings: []",
         "error 2 t:3: the key `crossings` is repeated*"},
        {"vertices: 0\ncrossings: []", "error 2 t:1: `vertices` must be*"},
        {"vertices: 4\ncrossings: {0-2: [1-3}", "error 2 t:2: malformed YAML*"},
        {"vertices: 4\nname: Z\xfcrich\ncrossings: []\n", "error 2 t:2: *save the file as UTF-8"},
        {"{\"vertices\": 4, \"crossings\": [[0,,2,1,3]]}", "error 2 t:1: a value is missing*"},
        {"{\"vertices\": 4,\n \"crossings\": [[0,2,1,3]", "error 2 t:1: *never closed*"},
        {"{\"crossings\": [], \"rotations\": [[]]}",
         "error 2 t:1: both*the option format=pairs or the option format=rotations*"},
        {"{\"crossings\": [], \"rotations\": [[1],[0]]}", "1 0", NULL, {.format = "rotations"}});
}
