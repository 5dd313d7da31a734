/* `draw` succeeds only if its curves pass the exact check against the certificate's map. */
#include "support/shell.h"

TestSuite(pictures, .init = scratch_enter, .fini = scratch_leave);

Test(pictures, every_graph_on_six_vertices) {
    shell_ok("nauty-geng -q 6 | atcert draw -o all.svg");
    cr_assert_str_eq(shell_ok("grep -c 'not-realizable' all.svg").out, "14\n");
}

Test(pictures, sparse_graphs_with_cut_vertices_and_components) {
    shell_ok("nauty-genrang -q -S1 -e18 20 20 | atcert draw -o sparse.svg;"
             "nauty-genrang -q -S1 -t 80 1 | atcert draw -o tree.svg");
}

Test(pictures, drawings_with_crossings) {
    shell_ok("for sizes in '1 3' '2 2' '2 4' '4 5'; do atcert generate bipartite $sizes --count 8;"
             "done | atcert draw -o sheet.svg; atcert generate thrackle 7 | atcert draw -o c7.svg");
    write_text("cross", "vertices: 7\nedges: [0-1, 2-3, 4-5]\ncrossings: {0-1: [2-3]}\n");
    shell_ok("atcert draw cross --outer 0-1,6 -o cross.svg");
}

Test(pictures, a_false_drawing_is_refused) {
    write_text("k23", "format: atcert/2\nclaim: realizable\ninstance:\n  vertices: 6\n"
                      "  edges: [0-2, 0-3, 0-4, 1-2, 1-3, 1-4]\n  crossings: {}\ndrawing:\n"
                      "  rotations: [[2, 3, 4], [2, 3, 4], [0, 1], [0, 1], [0, 1], []]\n"
                      "  orders: {}\n");
    outcome_t outcome = shell("atcert draw k23 -o k23.svg");
    cr_assert_eq(outcome.status, 2);
    assert_contains(outcome.err, "do not fit in the plane");
}

Test(pictures, large_graphs_are_drawn_without_their_labels) {
    outcome_t outcome =
        shell_ok("nauty-genspecialg -q -G-30,-30 | atcert draw -o grid.svg &&"
                 "nauty-genrang -q -S1 -t 5000 1 | atcert draw -o tree.svg &&"
                 "cat grid.svg tree.svg | grep -c '<circle' && ! grep '<text' *.svg");
    cr_assert_str_eq(outcome.out, "5900\n");
    assert_contains(outcome.err, "labels of 900 vertices would cover the picture");
    shell_ok("nauty-genspecialg -q -G-30,-30 | atcert draw --width 80cm -o wide.svg &&"
             "grep -q '>899</text>' wide.svg");
}

Test(pictures, deeply_nested_triangles) {
    shell_ok("for k in 16 60; do"
             "  awk -v k=$k 'BEGIN { for (v = 0; v < 3 * k; v++) {"
             "    print v, v - v %% 3 + (v + 1) %% 3; if (v > 2) print v, v - 3 } }' |"
             "  atcert draw --graph -o nest.svg &&"
             "  test $(grep -c '<polyline' nest.svg) = $((6 * k - 3)) || exit; done");
}
