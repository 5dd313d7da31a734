#include "verifier/harness.h"

static void enter(void) {
    scratch_enter();
    shell_ok("cp " SUITE "/valid/realizable-k4.yaml good; cp " SUITE "/instances/k4.yaml instance;"
             "cp " SUITE "/invalid/D5-rotations-disagree.yaml bad");
}

TestSuite(command_line, .init = enter, .fini = scratch_leave);

#define GOOD "VALID realizable vertices=4 crossings=1\n"

static void assert_wrong_call(const char *arguments, const char *message) {
    outcome_t outcome = shell("atcert-verify %s <good", arguments);
    assert_outcome(outcome, 2, message);
    cr_assert_str_empty(outcome.out);
}

Test(command_line, help_and_version) {
    assert_outcome(shell("atcert-verify --help"), 0, "Example:\n  atcert ");
    assert_outcome(shell("atcert-verify -h"), 0, "Usage: atcert-verify");
    cr_assert_str_eq(shell_ok("atcert-verify --version").out, "atcert-verify 1.0.0\n");
}

Test(command_line, help_does_not_pass_for_a_verdict) {
    assert_outcome(shell("atcert-verify bad --help"), 2, "nothing was verified");
    assert_outcome(shell("atcert-verify --version bad"), 2, "nothing was verified");
}

Test(command_line, a_mistyped_flag_gets_a_suggestion) {
    assert_wrong_call("--instnace instance", "unknown option --instnace; try --instance\n");
    assert_wrong_call("--expected=1", "try --expect\n");
    assert_wrong_call("--verison", "try --version\n");
    assert_wrong_call("-z", "unknown option -z; try --help\n");
}

Test(command_line, wrong_values) {
    assert_wrong_call("--expect", "--expect needs a value");
    assert_wrong_call("--instance", "--instance needs a value");
    assert_wrong_call("--expect 2 --expect 1", "--expect is given twice");
    assert_wrong_call("--instance instance --instance instance", "--instance is given twice");
    const char *counts[] = {"0", "''", "-1", "+1", "1x", "' 1'", "one"};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        assert_outcome(shell("atcert-verify --expect %s good", counts[i]), 2, "a positive number");
    assert_outcome(shell("atcert-verify --expect 18446744073709551617 good"), 2, "R3: ");
}

Test(command_line, standard_input_serves_one_purpose) {
    cr_assert_str_eq(shell_ok("atcert-verify <good").out, GOOD);
    cr_assert_str_eq(shell_ok("atcert-verify good - --expect=2 <good").out, GOOD GOOD);
    cr_assert_str_eq(shell_ok("atcert-verify --instance - good <instance").out, GOOD);
    cr_assert_str_eq(shell_ok("atcert-verify --instance instance <good").out, GOOD);
    assert_wrong_call("--instance -", "cannot both be standard input");
    assert_outcome(shell("atcert-verify - - <good"), 2, "<stdin>:1: F1: no certificate");
}

Test(command_line, a_name_after_two_hyphens_is_a_file) {
    cr_assert_str_eq(shell_ok("cp good ./--help; atcert-verify -- --help").out, GOOD);
}

Test(command_line, the_run_goes_on_after_a_rejection_and_stops_at_a_malformed_file) {
    outcome_t outcome = shell("atcert-verify bad good");
    assert_outcome(outcome, 1, "different rotations\n" GOOD);
    assert_contains(outcome.err, "atcert-verify: bad:11: D5: ");
    outcome = shell("atcert-verify good /dev/null good");
    assert_outcome(outcome, 2, "/dev/null:1: F1: no certificate");
    cr_assert_str_eq(outcome.out, GOOD);
}

Test(command_line, instances_run_on_across_files_and_rejections) {
    assert_outcome(shell("atcert-verify --instance " SUITE "/instances/k4-and-k5.yaml bad " SUITE
                         "/valid/not-realizable-k5-even.yaml"),
                   1, "\nVALID not-realizable");
}

Test(command_line, a_faulty_instance_file_is_named) {
    assert_wrong_call("--instance good", "good:2: F4: unknown key \"format\" in \"instance\"");
    assert_wrong_call("--instance /dev/null", "/dev/null:1: R2: no instance for certificate 1");
    shell_ok("sed -i s/1-3/1-2/ instance");
    assert_wrong_call("--instance instance", "instance:3: I6: ");
}

/* These break a second rule as well, so they are not in the conformance suite. */
Test(command_line, an_edge_that_meets_itself_or_a_smaller_neighbour_is_named) {
    assert_outcome(shell("sed 's/1-3: .2-0/&, 3-1/' good | atcert-verify"), 1,
                   "REJECTED D2: edge 1-3 meets the same edge 1-3");
    assert_outcome(shell("sed 's/1-3: .2-0/&, 0-1/' good | atcert-verify"), 1,
                   "REJECTED D2: edge 1-3 meets the adjacent edge 0-1");
}

Test(command_line, the_wrong_kind_of_file_gets_advice) {
    assert_outcome(shell("gzip <good | atcert-verify"), 2, "gzip -dc FILE | atcert-verify");
    assert_outcome(shell("printf '0 0\\n1 0\\n0 1\\n' | atcert-verify"), 2, "atcert prove FILE");
    assert_outcome(shell("printf '\\0\\0' | atcert-verify"), 2, "atcert prove FILE");
    assert_outcome(shell("atcert-verify instance"), 2, "atcert prove FILE");
    assert_wrong_call("--instance good", "atcert convert --to instance FILE");
    cr_assert_null(strstr(shell("sed s/orders/x/ good | atcert-verify").err, "atcert prove"));
}

Test(command_line, an_instance_of_another_form_gets_advice) {
    write_text("turns", "{vertices: 4, rotations: [[1,2,3], [0,2,3], [0,1,3], [0,1,2]]}");
    assert_outcome(shell("atcert-verify --instance turns good"), 1, "differ in form");
}

Test(command_line, a_character_that_straddles_two_reads_is_reported_on_its_line) {
    assert_outcome(shell("{ printf '\\n#%%16381s\\342\\202\\377'; } | atcert-verify"), 2,
                   "<stdin>:2: F1: not text");
    assert_outcome(shell("{ printf '\\n#%%16381s\\300\\200'; } | atcert-verify"), 2,
                   "<stdin>:2: F1: not text");
}

Test(command_line, a_byte_that_is_not_text_is_reported_on_its_line) {
    assert_outcome(
        shell("{ printf '# comment\\n%%.0s' {1..5000}; printf '#\\377'; } | atcert-verify"), 2,
        "<stdin>:5001: F1: not text");
}

Test(command_line, a_question_mark_in_brackets_needs_a_key) {
    const char *command = "{ cat " SUITE "/valid/realizable-k4.yaml | grep -v '^[.]'; cat meta; } |"
                          "atcert-verify";
    write_text("meta", "meta: {a: [?]]}\n");
    assert_outcome(shell("%s", command), 2, "F1: not YAML: a ? in brackets has no key");
    write_text("meta", "meta:\n  ?\n  : {a: , '': b}\n");
    assert_outcome(shell("%s", command), 0, "VALID");
}
