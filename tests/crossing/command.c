#include "common/named.h"
#include "support/shell.h"

#include <atcert.h>

TestSuite(command, .init = scratch_enter, .fini = scratch_leave);

static void write_named(const char *name) {
    FILE *file = fopen("in.g6", "w");
    cr_assert(file);
    sample_t sample = named_graph(name);
    sample_write(&sample, file);
    fclose(file);
}

Test(command, output_is_the_same_on_any_number_of_threads) {
    const char *notes = shell_ok("nauty-geng -q -c -d4 -D4 10 >in.g6;"
                                 "atcert crossing-number -j1 in.g6 >one &&"
                                 "atcert crossing-number -j3 --seconds 500 in.g6 | cmp - one")
                            .err;
    assert_contains(notes, "crossing number 2: 28 graphs\n");
    assert_contains(notes, "crossing number 5: 1 graph\n");
}

Test(command, a_search_that_is_cut_short_gives_bounds) {
    write_named("K9,9");
    outcome_t outcome = shell("atcert crossing-number --seconds 0.2 in.g6 -o out.yaml");
    cr_assert_eq(outcome.status, 3);
    assert_contains(outcome.err, "not settled");
    assert_contains(shell_ok("atcert-verify out.yaml | grep -v lower=0").out, "VALID");
}

Test(command, a_terminal_shows_both_bounds) {
    write_named("K9,9");
    shell("script --quiet --command 'atcert crossing-number --seconds 3 in.g6 -o out' screen");
    shell_ok("grep -E 'lower [0-9]+, upper [0-9]+' screen");
}

Test(command, an_interrupt_gives_bounds) {
    write_named("K9,9");
    outcome_t outcome =
        shell("timeout --foreground --preserve-status -s INT 3 atcert crossing-number in.g6 >out");
    cr_assert_eq(outcome.status, 130);
    assert_contains(shell_ok("atcert-verify out | grep -v lower=0").out, "VALID");
}

/* The drawing beside the raised bound has five crossings, so only the refutation is at fault. */
Test(command, a_raised_lower_bound_is_rejected) {
    write_named("K5");
    shell_ok("atcert generate convex 5 | atcert prove | sed -n '/^drawing:/,$p' >drawing;"
             "atcert crossing-number in.g6 >true.yaml;"
             "{ sed '/^drawing:/,$d; s/upper: 1/upper: 5/' true.yaml; cat drawing;"
             "  sed -n '/^refutation:/,$p' true.yaml; } >loose.yaml");
    assert_contains(shell_ok("atcert-verify loose.yaml").out, "lower=1 upper=5");
    for (unsigned lower = 2; lower <= 5; lower++) {
        outcome_t outcome = shell("sed 's/lower: 1/lower: %u/' loose.yaml | atcert-verify", lower);
        cr_assert_eq(outcome.status, 1);
        assert_contains(outcome.out, "REJECTED K18");
    }
}

Test(command, a_graph_far_from_planar_is_refused) {
    outcome_t outcome = shell("nauty-genspecialg -q -g -k100 | atcert crossing-number");
    cr_assert_eq(outcome.status, 3);
    assert_contains(outcome.err, "too far from planar");
}

Test(command, explain_draw_and_archive_take_both_claims) {
    write_named("K6");
    shell_ok("atcert crossing-number in.g6 -o cr.yaml &&"
             "atcert crossing-number --independent-odd in.g6 -o odd.yaml");
    assert_contains(shell_ok("atcert explain cr.yaml").out, "The crossing number of K6 is 3.");
    assert_contains(shell_ok("atcert explain odd.yaml").out, "odd crossing number of K6 is 3.");
    cr_assert_str_eq(shell_ok("atcert explain --json cr.yaml | jq .bounds.lower").out, "3\n");
    cr_assert_str_eq(
        shell_ok("atcert draw cr.yaml -o cr.svg && grep -c '<circle class=\"crossing\"' cr.svg")
            .out,
        "3\n");
    shell_ok("atcert draw odd.yaml -o odd.svg");
    shell_ok("atcert archive --keep-proofs folder cr.yaml odd.yaml && grep -c 'lower=3 upper=3' "
             "folder/MANIFEST | grep -x 2");
    cr_assert_neq(shell("sed 's/upper: 3/upper: 4/' cr.yaml | atcert draw -o no.svg").status, 0);
}

Test(command, a_sparse_drawing_has_its_crossings_marked) {
    write_named("Petersen");
    shell_ok("atcert crossing-number in.g6 | atcert draw -o out.svg");
    cr_assert_str_eq(shell_ok("grep -c '<circle class=\"crossing\"' out.svg").out, "2\n");
}

Test(command, the_library_gives_bounds) {
    sample_t sample = named_graph("Petersen");
    atcert_instance *instance = NULL;
    cr_assert_eq(atcert_instance_graph(sample.vertices, (const unsigned *)sample.ends, sample.edges,
                                       &instance),
                 ATCERT_OK);
    for (int odd = 0; odd < 2; odd++) {
        atcert_certificate *certificate = NULL;
        size_t lower = 0;
        size_t upper = 0;
        cr_assert_eq(atcert_crossing_number(instance, odd, -1, &certificate), ATCERT_BAD_INPUT);
        cr_assert_eq(atcert_crossing_number(instance, odd, 0, &certificate), ATCERT_OK);
        cr_assert_eq(atcert_certificate_bounds(certificate, &lower, &upper), ATCERT_OK);
        cr_assert(lower == 2 && upper == 2);
        cr_assert_eq(atcert_drawing_rotation(certificate, 0, NULL, 0), odd ? 0 : 3);
        FILE *file = fopen("out.yaml", "w");
        cr_assert_eq(atcert_certificate_write(certificate, file), ATCERT_OK);
        fclose(file);
        assert_contains(shell_ok("atcert-verify out.yaml").out, "lower=2 upper=2");
        atcert_certificate_free(certificate);
    }
    atcert_instance_free(instance);
}
