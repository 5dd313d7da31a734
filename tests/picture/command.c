/* What the figures say, the three formats, and the command's options and refusals. */
#include "readback.h"

#include "base/memory.h"
#include "support/shell.h"

TestSuite(command, .init = scratch_enter, .fini = scratch_leave);

/* All text of the SVG that a command prints, joined by spaces. */
static const char *words(const char *command) {
    return shell_ok("%s | sed -n 's|^<text[^>]*>\\(.*\\)</text>$|\\1|p' | tr '\\n' ' '", command)
        .out;
}

static long count(const char *command, const char *pattern) {
    return strtol(shell_ok("%s | { grep -c '%s' || true; }", command, pattern).out, NULL, 10);
}

Test(command, the_paper_s_obstruction_has_its_pairs_triangles_and_reason) {
    const char *draw = "atcert draw \"$SOURCE\"/certs/examples/theorem2.cert.yaml";
    assert_contains(words(draw), "No simple drawing: 1b-k6-nonorientable");
    assert_contains(words(draw), "The triangles (0, 1, 2) and (3, 4, 5) must have 1 crossing,");
    cr_assert_eq(count(draw, "\u00d7"), 15);
    cr_assert_eq(count(draw, "bold.*\u00d7"), 1);
    cr_assert_eq(count(draw, "bold\">0-2 \u00d7 3-5<"), 1);
    cr_assert_eq(count(draw, ">without [0-5]<"), 6);
    cr_assert_eq(count(draw, "#0072b2\" stroke-width=\"2\""), 3 + 3 * 3 + 3 * 1);
}

Test(command, each_other_case_has_its_reason) {
    static const char *const cases[][3] = {
        {"{vertices: 4, crossings: {0-1: [2-3], 0-2: [1-3]}}", "", "must have 2 crossings, but"},
        {"{vertices: 5, crossings: {}}", "", "This K5 must have 0 crossings"},
        {"{vertices: 5, crossings: {0-1: [3-4], 0-3: [2-4], 1-3: [2-4]}}", "", "No face of the K4"},
        {"[[1,2,3],[0,2,3],[0,1,3],[0,2,1]]", "", "force the opposite rotation"},
        {"{vertices: 5, crossings: {}}", "--z2", "pairs of this K5, 0 must cross oddly"},
        {"{vertices: 6, edges: [0-1, 0-2, 1-2, 3-4, 3-5, 4-5], crossings: {0-1: [3-4]}}", "--z2",
         "triangles (0, 1, 2) and (3, 4, 5), 1 must"},
        {"EFz_", "--z2",
         "Of the 18 pairs of the witness, 0 must cross oddly. In the base drawing 9"},
        {"{vertices: 4, crossings: {0-2: [1-3]}}", "--z2", "needs no switch"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        shell_ok("echo '%s' | atcert draw %s -o out.svg", cases[i][0], cases[i][1]);
        assert_contains(words("cat out.svg"), cases[i][2]);
    }
}

Test(command, each_switch_is_marked_and_listed) {
    write_text("in", "format: atcert/1\nclaim: z2-realizable\n"
                     "instance: {vertices: 4, crossings: {0-1: [2-3]}}\n"
                     "solution: {0-1: [2], 0-2: [3]}\n");
    assert_contains(words("atcert draw in"), "0-1 over 2 0-2 over 3");
    cr_assert_eq(count("atcert draw in", "stroke-dasharray"), 2);
}

Test(command, the_three_formats_have_the_same_coordinates) {
    shell_ok("atcert generate twisted 6 >in && for to in svg tex ipe; do "
             "atcert draw in -o out.$to && atcert draw in --to $to | cmp - out.$to || exit; done");
    shell_ok("number='[0-9]+[.][0-9]{3}'\n"
             "grep '<polyline' out.svg | grep -oE \"$number,$number\" >svg\n"
             "sed '/circle/,$d' out.tex | grep '^  (' | grep -oE \"$number,$number\" >tex\n"
             "grep -E ' [ml]$' out.ipe | grep -oE \"$number $number\" | tr ' ' , >ipe\n"
             "cmp svg tex && cmp svg ipe && (($(wc -l <svg) > 100))");
}

Test(command, names_stay_text_in_every_format) {
    write_text("in", "format: atcert/1\nclaim: realizable\n"
                     "meta: {labels: ['<b>&', '\\input{x}', '50%_\u03b1']}\n"
                     "instance: {vertices: 3, crossings: {}}\n"
                     "drawing: {rotations: [[1, 2], [0, 2], [0, 1]], orders: {}}\n");
    const char *svg = shell_ok("atcert draw in").out;
    assert_contains(svg, "<title>&lt;b&gt;&amp;-\\input{x}</title>");
    cr_assert(!strstr(svg, "<b>") && !strstr(svg, "<script"));
    for (int i = 0; i < 2; i++) {
        const char *tex = shell_ok("atcert draw in --to %s", i ? "tex" : "ipe").out;
        assert_contains(tex, "\\texttt{\\symbol{60}}b\\texttt{\\symbol{62}}\\&");
        assert_contains(tex, "\\texttt{\\symbol{92}}input\\texttt{\\symbol{123}}x");
        assert_contains(tex, "50\\%\\texttt{\\symbol{95}}\\atcertchar{03B1}");
    }
    cr_assert_eq(count("atcert draw in --highlight '\\input{x}-<b>&'", "#bbbbbb"), 2);
}

Test(command, styles_and_highlights) {
    const char *coloured = "stroke=\"#\\(00[1-9]\\|[1-9cde]\\)";
    shell_ok("atcert generate twisted 6 >in");
    cr_assert_gt(count("atcert draw in", coloured), 10);
    cr_assert_eq(count("atcert draw in --style bw", coloured), 0);
    cr_assert_eq(count("atcert draw in --highlight 1-0,2-3", "#bbbbbb"), 15 - 2);
    cr_assert_eq(count("atcert draw in --highlight 4,2-3", "#bbbbbb"), 15 - 6);
    cr_assert_eq(count("atcert draw in", "class=\"target\".*<title>[0-5]-[0-5]<"), 15);
}

Test(command, an_index_picks_from_a_stream_and_reads_no_further) {
    shell_ok("atcert enumerate 5 >all && sed -n 2,4p all >some && sed -n 3p all >one");
    shell_ok("(cat all; echo '[[1,2],[0') | atcert draw --index 3 -o out.svg");
    shell_ok("atcert draw one | cmp - out.svg && atcert draw all --index 2-4 -o out.svg");
    assert_file_shown("some", "out.svg");
    assert_contains(words("cat out.svg"), "(4) ");
    outcome_t run = shell("sed '2s/1/9/' all | atcert draw --keep-going -o out.svg");
    cr_assert_eq(run.status, 2);
    const char *captions = words("cat out.svg");
    cr_assert(strstr(captions, "(5) ") && !strstr(captions, "(2) "));
}

Test(command, a_sheet_takes_every_claim) {
    const char *text = words("cat \"$SOURCE\"/certs/examples/{k33,theorem2,points}.cert.yaml | "
                             "atcert draw");
    assert_contains(text, "not-z2-realizable");
    assert_contains(text, "1b-k6-nonorientable");
    assert_contains(text, "(3) ");
}

Test(command, a_refusal_names_its_cause_and_leaves_the_old_file) {
    static const struct {
        const char *call;
        int status;
        const char *cause;
    } cases[] = {
        {"atcert draw in -o out.png", 2, "must end in .svg, .pdf, .tex or .ipe"},
        {"atcert draw in --index 2 -o out.svg", 2, "no instance 2: the input has 1"},
        {"atcert draw in --index 0 -o out.svg", 2, "--index"},
        {"atcert draw in --index 3-2 -o out.svg", 2, "the end of --index"},
        {"atcert draw in --highlight 0-9 -o out.svg", 2, "'0-9' is no vertex or edge"},
        {"atcert draw in --width 8 -o out.svg", 2, "one of the units cm, mm"},
        {"atcert draw in --width 8,5cm -o out.svg", 2, "'8,5cm' is not that"},
        {"atcert draw in --width 0cm -o out.svg", 2, "between 2cm and 500cm"},
        {"atcert draw in --width 900cm -o out.svg", 2, "between 2cm and 500cm"},
        {"atcert draw in --style red -o out.svg", 2, "colour"},
        {"atcert draw in --z2 --outer 0 -o out.svg", 2, "--outer needs a drawing"},
        {"atcert draw in --to svg -o in", 2, "in"},
        {"atcert generate convex 31 | atcert draw -o out.svg", 3, "31465 crossings are past"},
        {"atcert generate convex 31 | atcert draw --z2 -o out.svg", 3, "the limit of 30000"},
        {"atcert generate convex 400 | atcert draw -o out.svg", 3, "K400 is past the limit"},
        {"atcert enumerate 7 | atcert draw -o out.svg", 3, "at most 500 instances"},
        {"for i in 1 2; do atcert generate convex 28; done | atcert draw -o out.svg", 3,
         "at most 30000 crossings"},
    };
    shell_ok("atcert generate twisted 5 >in && echo old >out.svg");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        outcome_t run = shell("%s", cases[i].call);
        cr_assert_eq(run.status, cases[i].status, "%s: %s", cases[i].call, run.err);
        assert_contains(run.err, cases[i].cause);
        cr_assert_str_eq(shell_ok("ls -A | grep out; cat out.svg").out, "out.svg\nold\n");
    }
}

Test(command, the_obstruction_of_a_large_instance_is_drawn_from_its_certificate) {
    assert_contains(words("atcert generate bad-rotations 120 | atcert prove | atcert draw"),
                    "No simple drawing: rs-k");
}
