/* atcert enumerate --certify, and reading what it writes. */
#include "support/shell.h"

TestSuite(certify, .init = scratch_enter, .fini = scratch_leave);

Test(certify, the_verifier_accepts_every_list_up_to_k7) {
    cr_assert_str_eq(shell_ok("for n in 1 2 3 4 5 6 7; do atcert enumerate $n --certify; done |"
                              "atcert-verify | sed 's/.*classes=//' | xargs")
                         .out,
                     "1 1 1 2 5 102 11556\n");
}

Test(certify, both_programs_agree_under_every_bound_for_k6) {
    shell_ok("for k in $(seq 0 16); do atcert enumerate 6 --max-crossings $k --certify; done |"
             "atcert-verify --expect 17");
}

Test(certify, the_crossing_numbers_up_to_k10_are_tight) {
    outcome_t outcome =
        shell_ok("for pair in 5:1 6:3 7:9 8:18 9:36 10:60; do n=${pair%%:*} k=${pair#*:};"
                 "atcert enumerate $n --max-crossings $((k - 1)) --certify;"
                 "atcert enumerate $n --max-crossings $k --certify; done |"
                 "atcert-verify | sed 's/.*classes=//; s/ .*//' | xargs");
    cr_assert_str_eq(outcome.out, "0 1 0 1 0 5 0 3 0 421 0 37\n");
}

Test(certify, the_lower_bounds_in_certs_are_the_ones_written) {
    shell_ok("for pair in 5:0 6:2 7:8 8:17 9:35 10:59; do n=${pair%%:*};"
             "atcert enumerate $n --max-crossings ${pair#*:} --certify |"
             "cmp - $SOURCE/certs/lower-bounds/k$n.yaml || exit; done");
}

static void assert_certified(const char *name, const char *counts) {
    outcome_t outcome =
        shell_ok("for n in 4 5 6 7; do atcert enumerate $n --class %s --certify; done |"
                 "atcert-verify | sed -n 's/.*classes=\\(.*\\) class=%s$/\\1/p' | xargs",
                 name, name);
    cr_assert_str_eq(outcome.out, counts);
}

Test(certify, each_class_has_its_known_counts) {
    assert_certified("convex", "2 3 16 139\n");
    assert_certified("h-convex", "2 3 15 126\n");
    assert_certified("crossing-maximal", "1 2 10 115\n");
    assert_certified("generalized-twisted", "1 1 3 9\n");
    assert_certified("monotone", "2 5 95 8176\n");
    assert_certified("pseudolinear", "2 3 15 122\n");
}

Test(certify, the_classes_that_prune_early_have_their_known_counts_for_k8) {
    cr_assert_str_eq(
        shell_ok(
            "for class in convex h-convex crossing-maximal generalized-twisted pseudolinear; do"
            " atcert enumerate 8 --class $class --count | tail -n 1; done")
            .out,
        "3853\n3394\n2657\n32\n3091\n");
}

Test(certify, a_class_goes_with_a_bound_and_with_a_list) {
    shell_ok("for class in convex crossing-maximal; do for k in 0 4 14 15 44 45; do "
             "atcert enumerate 6 --class $class --max-crossings $k --certify; done; done |"
             "atcert-verify --expect 12");
    outcome_t outcome =
        shell("atcert enumerate 5 | atcert enumerate 5 --class convex --certify --list -");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, "is extra: it is not in the class");
    assert_contains(outcome.err, "0 missing, 2 extra, 0 repeated");
}

Test(certify, a_certificate_reads_as_its_last_list) {
    shell_ok("atcert enumerate 6 --certify -o k6.yaml; cat k6.yaml k6.yaml | atcert prove |"
             "atcert-verify --expect 204");
    shell_ok("atcert enumerate 6 --certify --list k6.yaml | cmp - k6.yaml");
}

Test(certify, explain_states_the_claim_even_of_an_empty_list) {
    assert_contains(shell_ok("atcert explain $SOURCE/certs/lower-bounds/k9.yaml | xargs").out,
                    "So the crossing number of K9 is at least 36.");
    assert_contains(
        shell_ok("atcert enumerate 6 --class convex --certify | atcert explain --json").out,
        "\"max_crossings\":null,\"class\":\"convex\",\"lengths\":[1,1,1,2,3,16]}");
}

static void assert_refused(const char *command, const char *message) {
    outcome_t outcome = shell("%s", command);
    cr_assert_eq(outcome.status, 2, "%s", command);
    assert_contains(outcome.err, message);
}

Test(certify, a_damaged_certificate_is_not_read) {
    shell_ok("atcert enumerate 4 --certify -o k4.yaml");
    assert_refused("head -n 9 k4.yaml | atcert prove", "the list for K4 is missing");
    assert_refused("sed 's/ 012/ 011/' k4.yaml | atcert prove", "spells no rotation system of K4");
    assert_refused("(cat k4.yaml; echo '- []') | atcert prove", "more `lists` than `vertices`");
    assert_refused("head -n 5 k4.yaml | atcert prove", "needs its `lists`");
}

Test(certify, a_list_keeps_its_order_and_may_be_given_by_crossings) {
    shell_ok("atcert enumerate 6 | tac > list; atcert enumerate 6 --certify --list list -o c.yaml;"
             "atcert-verify c.yaml && atcert prove list | cmp - <(atcert prove c.yaml)");
    assert_contains(shell_ok("atcert convert --to pairs list > pairs;"
                             "atcert enumerate 6 --certify --list pairs | atcert-verify")
                        .out,
                    "classes=102");
}

Test(certify, a_wrong_list_gets_its_faults_named_and_no_certificate) {
    outcome_t outcome = shell("atcert enumerate 5 > all; { sed -n '1p; 3,4p; 3p' all | sort -r;"
                              "echo '[[1,2,3,4],[0,2,3,4],[0,1,3,4],[0,1,2,4],[0,1,3,2]]';"
                              "atcert enumerate 4 | head -n 1; } > list;"
                              "atcert enumerate 5 --max-crossings 3 --certify --list list -o out");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, "repeats entry");
    assert_contains(outcome.err, "is extra: it has too many crossings");
    assert_contains(outcome.err, "list:5: entry 5 is extra: it has no simple drawing");
    assert_contains(outcome.err, "list:6: entry 6 is extra: its graph is not K5");
    assert_contains(outcome.err, "atcert: missing: [[1,");
    shell_ok("test ! -e out");
}

Test(certify, options_that_do_not_fit_are_refused) {
    assert_refused("atcert enumerate 5 --certify --shard 0/2", "does not go with --shard");
    assert_refused("atcert enumerate 5 --certify --min-crossings 2", "--min-crossings");
    assert_refused("atcert enumerate 5 --list x", "--list needs --certify");
    assert_refused("atcert enumerate 5 --format rotations", "the file of --list");
    assert_refused("atcert enumerate 5 > l; atcert enumerate 5 --certify --list l -o l", "l");
    cr_assert_str_eq(shell_ok("wc -l < l").out, "5\n");
}
