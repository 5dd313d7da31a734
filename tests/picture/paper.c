/* What a paper needs of a picture: a width, no prose, formulas, and warnings. tests/typeset/run
 * gives the files to the programs that read them. */
#include "base/memory.h"
#include "present/picture/formula.h"
#include "support/shell.h"

TestSuite(paper, .init = scratch_enter, .fini = scratch_leave);

static double svg_number(const char *name) {
    return strtod(shell_ok("sed -n 's/^<svg.* %s=\"\\([0-9.]*\\)pt.*/\\1/p' out.svg", name).out,
                  NULL);
}

/* Commands that print one certificate of each kind of figure. */
static const char *const kinds[] = {
    "cat \"$SOURCE\"/certs/examples/theorem2.cert.yaml",
    "echo EFz_ | atcert prove --z2",
    "atcert generate twisted 6 | atcert prove --z2",
    "echo EFz_ | atcert prove",
    "atcert generate twisted 6 | atcert prove --class convex",
    "echo EFz_ | atcert crossing-number --independent-odd",
    "echo EFz_ | atcert crossing-number",
    "atcert generate twisted 6 | atcert prove --class monotone",
    "atcert generate convex 14 | atcert prove",
    "atcert prove --straight \"$SOURCE\"/certs/examples/points.csv"};
enum { KINDS_WITH_NOTES = 6 };

Test(paper, every_kind_of_figure_fits_an_article_or_takes_the_given_width) {
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        shell_ok("%s >in && atcert draw in -o out.svg", kinds[i]);
        cr_assert(svg_number("width") > 100 && svg_number("width") <= 343, "%s", kinds[i]);
        cr_assert_leq(svg_number("height"), 540);
        shell_ok("atcert draw in --width 2in -o out.svg");
        cr_assert_float_eq(svg_number("width"), 144, 0.02);
        shell_ok("atcert draw in --width 25.4cm --figure-only -o out.svg");
        cr_assert_float_eq(svg_number("width"), 720, 0.02);
    }
}

Test(paper, a_figure_alone_has_no_text_but_its_labels) {
    for (size_t i = 0; i < KINDS_WITH_NOTES; i++) {
        shell_ok("%s >in && atcert draw in -o out.svg && grep -q '[a-z]</text>' out.svg", kinds[i]);
        shell_ok("atcert draw in --figure-only -o out.svg && grep -q '>1</text>' out.svg &&"
                 "! grep '<text' out.svg | grep -v '>[0-9]</text>'");
    }
}

Test(paper, a_sketch_of_many_vertices_keeps_its_labels) {
    assert_contains(shell_ok("nauty-genspecialg -q -c60 | atcert draw --z2").out, ">59</text>");
}

Test(paper, only_vertices_are_white_discs) {
    cr_assert_str_eq(
        shell_ok("echo EFz_ | atcert draw --z2 | grep -c '<circle.*fill=\"#ffffff'").out, "6\n");
}

static bool is_formula(const char *text) {
    formula_t formula;
    return formula_parse(&formula, text, strlen(text));
}

Test(paper, a_formula_has_only_the_listed_commands) {
    static const char *const good[] = {"v_1",       "$v_{i+1}$", "x'_2",
                                       "\\alpha^*", "\\bar x",   "\\hat{\\ell}_12",
                                       "\u03b2",    "-1",        "(0, 1)"};
    static const char *const bad[] = {
        "",           "$",
        "\\input{x}", "\\alphabet",
        "^^5cinput",  "x^^41",
        "x_",         "x_{",
        "x_{}",       "x}",
        "x_1_2",      "x_{a_1}",
        "a$b",        "50%",
        "a#",         "a&b",
        "a~b",        "\\bar\\bar x",
        "\\",         "x\n",
        "\u4e2d",     "0123456789012345678901234567890123456789012345678"};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        cr_assert(is_formula(good[i]), "%s", good[i]);
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_assert_not(is_formula(bad[i]), "%s", bad[i]);
}

Test(paper, labels_are_formulas_only_on_request) {
    write_text("in", "format: atcert/1\nclaim: realizable\n"
                     "meta: {labels: ['v_10', '\\bar\\alpha''^2', 'x_{\\input{y}}']}\n"
                     "instance: {vertices: 3, crossings: {}}\n"
                     "drawing: {rotations: [[1, 2], [0, 2], [0, 1]], orders: {}}\n");
    cr_assert_null(strchr(shell_ok("atcert draw in --to tex").out, '$'));
    outcome_t run = shell_ok("atcert draw in --to tex --math-labels --highlight v_10");
    assert_contains(run.out, "{$v_{10}$}");
    assert_contains(run.out, "{$\\bar{\\alpha }^{\\prime 2}$}");
    cr_assert_null(strstr(run.out, "\\input{"));
    assert_contains(run.err, "the label 'x_{\\input{y}}' stays text");
    assert_contains(shell_ok("atcert draw in --math-labels").out, "<title>v_10-x_{");
}

Test(paper, crowded_points_get_a_hint_that_helps) {
    write_text("in", "0 0\n1000 0\n500 1\n400 900\n");
    cr_assert_null(
        strstr(shell_ok("atcert draw \"$SOURCE\"/certs/examples/points.csv").err, "crowded"));
    for (int i = 0; i < 2; i++) {
        shell_ok("atcert prove %s in >cert", i ? "--straight" : "");
        assert_contains(shell_ok("atcert draw cert").err,
                        "--ignore-points lays the same drawing out");
        cr_assert_null(strstr(shell_ok("atcert draw cert --ignore-points").err, "crowded"));
    }
}

/* Three edges of the hexagon pass through one point, and one has a bend. */
Test(paper, a_drawn_graph_keeps_its_points_and_bends) {
    write_text("in.gml",
               "graph [\n"
               "node [id 0 graphics [x 0 y 5]] node [id 1 graphics [x 10 y 5]]\n"
               "node [id 2 graphics [x 2 y 0]] node [id 3 graphics [x 8 y 10]]\n"
               "node [id 4 graphics [x 2 y 10]] node [id 5 graphics [x 8 y 0]]\n"
               "edge [source 0 target 1] edge [source 2 target 3] edge [source 4 target 5]\n"
               "edge [source 0 target 4 graphics [Line [point [x 0 y 5] point [x 0 y 10]\n"
               "point [x 2 y 10]]]]\n]\n");
    shell_ok("atcert prove --drawn in.gml >cert && atcert draw cert -o out.svg");
    double p[6];
    char *text =
        (char *)shell_ok("sed -n 's/.*data-ends=\"0 4\" points=\"//p' out.svg | tr , ' '").out;
    for (size_t i = 0; i < COUNT_OF(p); i++)
        p[i] = strtod(text, &text);
    cr_assert(*text == '"' && p[0] == p[2] && p[3] == p[5] && p[4] > p[2]);
    cr_assert_float_eq((p[1] - p[3]) / (p[4] - p[2]), 2.5, 1e-3);
    outcome_t run = shell_ok("sed 's/\\[\"10\", \"5\"\\]/[\"1\", \"5\"]/' cert | atcert draw");
    assert_contains(run.err, "do not make this drawing, so it is laid out anew");
}

Test(paper, a_long_sheet_has_pages_and_a_heavy_picture_a_warning) {
    outcome_t run = shell_ok(
        "atcert enumerate 6 | atcert draw --index 1-30 --to tex | grep -c 'begin{tikzpicture}'");
    cr_assert_str_eq(run.out, "3\n");
    assert_contains(run.err, "the sheet has 3 pages");
    cr_assert_null(strstr(run.err, "memory"));
    assert_contains(shell_ok("nauty-genspecialg -q -p20000 | atcert draw -o out.tex").err,
                    "may exceed pdfLaTeX's memory");
}
