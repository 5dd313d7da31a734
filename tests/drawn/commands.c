#include "support/shell.h"

#include <atcert.h>

TestSuite(commands, .init = scratch_enter, .fini = scratch_leave);

Test(commands, a_count_is_explained_and_drawn_unless_it_is_false) {
    write_text("g.yaml", "points: [[0,0],[2,0],[2,2],[0,2.5]]\nedges: [0-2, 1-3, 0-1]\n");
    shell_ok("atcert prove --straight g.yaml >c.yaml");
    assert_contains(shell_ok("atcert explain --json c.yaml").out, "\"flaw\":null,\"count\":1}");
    assert_contains(shell_ok("atcert explain c.yaml").out, "y = 5/2");
    assert_contains(shell_ok("atcert draw c.yaml").out, "</svg>");
    shell_ok("atcert prove --straight c.yaml | cmp - c.yaml; sed -i 's/count: 1/count: 2/' c.yaml");
    assert_contains(shell_ok("atcert explain c.yaml").out, "Flaw.");
    cr_assert_eq(shell("atcert draw c.yaml").status, 2);
    assert_contains(shell("atcert prove g.yaml").err, "--straight or --drawn");
}

Test(commands, degenerate_points_are_named_and_can_be_passed_over) {
    write_text("p.yaml", "points: [[0,0],[4,4],[1,1],[5,0]]\n---\npoints: [[0,0],[1,0],[0,1]]\n");
    outcome_t run = shell("atcert prove --straight --keep-going p.yaml");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "atcert: p.yaml:1: the point 2 lies inside the edge 0-1");
    assert_contains(run.out, "count: 0");
    assert_contains(shell("atcert generate convex 4 | atcert prove --drawn").err, "no coordinates");
}

Test(commands, a_drawn_point_set_verifies_and_has_the_same_count) {
    write_text("p.yaml", "points: [[2,0],[1,2],[-1,2],[-2,0],[-1,-2],[1,-2]]\n");
    cr_assert_str_eq(shell_ok("atcert prove --drawn p.yaml | atcert-verify").out,
                     "VALID realizable vertices=6 crossings=15\n");
    assert_contains(shell_ok("atcert prove --straight p.yaml").out, "count: 15");
}

/* Past 6,000 edges the set of crossings is sparse, and past 9,999 a vertex has five digits. */
Test(commands, a_large_drawing_is_verified_and_read_back) {
    shell_ok("awk 'BEGIN { print \"points:\"; for (v = 0; v < 14000; v++) print \"- [\" int(v / 2) "
             "\", \" v %% 2 \"]\";"
             "print \"edges:\"; for (v = 0; v < 13998; v++) print \"- \" v \"-\" v + (v %% 2 ? 1 : "
             "3) }' >g.yaml &&"
             "atcert prove --drawn g.yaml >c.yaml");
    cr_assert_str_eq(shell_ok("atcert-verify c.yaml").out,
                     "VALID realizable vertices=14000 edges=13998 crossings=6999\n");
    assert_contains(shell_ok("atcert explain --json c.yaml").out,
                    "\"flaw\":null,\"drawing\":{\"crossings\":6999,");
    cr_assert_str_eq(shell_ok("atcert prove --straight g.yaml | atcert-verify").out,
                     "VALID straight-line vertices=14000 edges=13998 crossings=6999\n");
}

Test(commands, a_file_with_bends_is_certified) {
    write_text("g.gml",
               "graph [ node [ id 0 graphics [ x 0 y 0 ] ] node [ id 1 graphics [ x 4 y 0 ] ]\n"
               "node [ id 2 graphics [ x 2 y 1 ] ] node [ id 3 graphics [ x 2 y -1 ] ]\n"
               "edge [ source 2 target 3 ] edge [ source 0 target 1 graphics [ Line [\n"
               "point [ x 0 y 0 ] point [ x 2 y 3 ] point [ x 4 y 0 ] ] ] ] ]\n");
    cr_assert_str_eq(shell_ok("atcert prove --drawn g.gml | atcert-verify").out,
                     "VALID realizable vertices=4 edges=2 crossings=0\n");
    assert_contains(shell("atcert prove --straight g.gml").err, "have bends");
}

/* With straight edges, these points would make a crossing. */
Test(commands, the_meta_keeps_the_drawing_whole_or_not_at_all) {
    write_text(
        "g.gml",
        "graph [ node [ id 0 graphics [ x 0 y 0 ] ] node [ id 1 graphics [ x 4 y 0 ] ]\n"
        "node [ id 2 graphics [ x 2 y 1 ] ] node [ id 3 graphics [ x 2 y -1 ] ]\n"
        "edge [ source 2 target 3 ] edge [ source 1 target 0 graphics [ Line [\n"
        "point [ x 4 y 0 ] point [ x 3 y 2.5 ] point [ x 1 y 3 ] point [ x 0 y 0 ] ] ] ] ]\n");
    const char *text = shell_ok("atcert prove --drawn g.gml | tee g.yaml").out;
    assert_contains(text,
                    "  points: [[\"0\", \"0\"], [\"4\", \"0\"], [\"2\", \"1\"], [\"2\", \"-1\"]]\n"
                    "  bends: [[0-1, \"1\", \"3\"], [0-1, \"3\", \"5/2\"]]\n");
    shell_ok("atcert-verify g.yaml && atcert prove --drawn g.yaml | cmp - g.yaml");
    assert_contains(shell("atcert prove --straight g.yaml").err, "have bends");
    static const char *const damages[] = {"s/0-1/0-2/",     "s/0-1/1-0/", "s/0-1/2-3/",
                                          "s/0-1/0-9/",     "s/5.2/x/",   "s/0-1, //",
                                          "s/:.*/: {a: b}/"};
    for (size_t i = 0; i < sizeof damages / sizeof *damages; i++)
        assert_contains(shell("sed '/bends/%s' g.yaml | atcert prove --drawn", damages[i]).err,
                        "no coordinates");
}

Test(commands, the_library_certifies_coordinates) {
    const char *coordinates[] = {"0", "0", "1", "0", "1", "1/3", "-0.5e1", "7"};
    atcert_certificate *certificate = NULL;
    cr_assert_eq(atcert_certify_straight(4, coordinates, NULL, 0, &certificate), ATCERT_OK);
    cr_assert_eq(atcert_certificate_claim(certificate), ATCERT_STRAIGHT_LINE);
    cr_assert_eq(atcert_certificate_crossings(certificate), 1);
    atcert_certificate_free(certificate);
    cr_assert_eq(atcert_certify_drawn(4, coordinates, (unsigned[]){0, 2, 1, 3}, 2, &certificate),
                 ATCERT_OK);
    cr_assert_eq(atcert_certificate_claim(certificate), ATCERT_REALIZABLE);
    cr_assert_eq(atcert_drawing_rotation(certificate, 0, NULL, 0), 1);
    atcert_certificate_free(certificate);
    coordinates[0] = "x";
    cr_assert_eq(atcert_certify_drawn(4, coordinates, NULL, 0, &certificate), ATCERT_BAD_INPUT);
    cr_assert_null(certificate);
}
