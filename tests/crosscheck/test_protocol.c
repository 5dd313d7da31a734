/* Commands that break the protocol. Each gets its own report, and none is left running. */
#include "support/shell.h"

#include <stdlib.h>

static void enter(void) {
    scratch_enter();
    setenv("MOCK", MOCK, 1);
    shell_ok("atcert generate convex 5 --count 3 > three.yaml");
}

TestSuite(protocol, .init = enter, .fini = scratch_leave, .timeout = 300);

#define YES_TO_EACH "while read -r line; do echo realizable; done"

static outcome_t run(const char *command, const char *arguments) {
    setenv("WITH", command, 1);
    return shell("atcert crosscheck --with \"$WITH\" %s", arguments);
}

static outcome_t refused(const char *command, const char *arguments, const char *report) {
    outcome_t outcome = run(command, arguments);
    assert_contains(outcome.err, report);
    cr_assert_eq(outcome.status, 2, "%s", command);
    cr_assert_null(strstr(outcome.err, "agrees"));
    return outcome;
}

static void refused_both_ways(const char *command, const char *report) {
    refused(command, "three.yaml", report);
    refused(command, "three.yaml --batch", report);
}

/* The command has written the numbers of its processes to the file `pids`. */
static void assert_all_gone(void) {
    shell_ok("test -s pids && for pid in $(cat pids); do ! kill -0 $pid || exit 1; done");
}

Test(protocol, line_ends_and_blanks_are_free) {
    cr_assert_eq(run("while read -r l; do printf ' realizable \\r\\n'; done", "three.yaml").status,
                 0);
    cr_assert_eq(run("printf %s \"$(sed s/.*/realizable/)\"", "three.yaml --batch").status, 0);
    cr_assert_eq(run("sed -u s/.*/z2-realizable/", "three.yaml --z2").status, 0);
    refused("sed -u s/.*/z2-realizable/", "three.yaml", "wrote 'z2-realizable'");
}

Test(protocol, a_command_that_buffers_is_told_so_and_works_in_batches) {
    outcome_t outcome = run("sed s/.*/realizable/", "three.yaml --timeout 200");
    cr_assert_eq(outcome.status, 0);
    assert_contains(outcome.err, "the command buffers");
    assert_contains(outcome.err, "agrees on every instance: 3 realizable");
    cr_assert_eq(run("sed s/.*/realizable/", "three.yaml --batch").status, 0);
    cr_assert_eq(run("tac | tac | \"$MOCK\" none", "--batch --count 50").status, 0);
}

Test(protocol, a_command_that_hangs_is_killed) {
    outcome_t outcome = refused("echo $$ >> pids; read -r l; echo realizable; exec sleep 600",
                                "three.yaml --timeout 2", "gave no answer within 2 s");
    assert_contains(outcome.err, "the first instance without an answer is three.yaml:");
    assert_contains(outcome.out, "{\"vertices\":5,");
    assert_all_gone();
}

Test(protocol, a_command_that_never_reads_a_long_line_is_no_deadlock) {
    shell_ok("atcert generate convex 40 > large.yaml");
    refused("trap '' TERM; echo $$ >> pids; sleep 600", "large.yaml --timeout 1", "gave no answer");
    refused("echo $$ >> pids; sleep 600", "large.yaml --timeout 1 --batch", "gave no answer");
    assert_all_gone();
    cr_assert_eq(run("\"$MOCK\" none", "large.yaml").status, 0);
}

Test(protocol, a_command_that_does_not_exit_has_not_passed) {
    refused(YES_TO_EACH "; sleep 600", "three.yaml --timeout 2", "did not exit within 2 s");
}

Test(protocol, unfinished_output) {
    refused("read -r l; printf realizable; sleep 600", "three.yaml --timeout 2",
            "not end the line");
    refused("exec >&-; sleep 600", "three.yaml --timeout 2", "closed its standard output");
}

Test(protocol, crashes_and_exit_codes) {
    refused_both_ways("ulimit -c 0; kill -SEGV $$", "crashed after 0 answers: signal 11");
    refused_both_ways("sh -c 'kill -KILL $$'; exit", "the shell's for signal 9");
    refused_both_ways("read -r l; echo realizable; kill 0", "crashed after 1 answer: signal 15");
    refused_both_ways(YES_TO_EACH "; exit 7", "exited with status 7 after 3 answers");
    refused_both_ways("./absent", "not found");
    refused_both_ways("./three.yaml", "not executable");
}

Test(protocol, too_few_answers) {
    refused_both_ways("true", "answered too little: it exited after 0 answers");
    refused_both_ways("read -r l; echo realizable", "answered too little");
    refused("sed '1d; s/.*/not-realizable/'", "three.yaml --batch", "after 2 answers");
    cr_assert_str_eq(shell_ok("ls -A").out, "three.yaml\n");
}

Test(protocol, too_many_answers_blame_no_instance) {
    refused_both_ways("yes realizable", "answered too much");
    refused_both_ways(YES_TO_EACH "; echo realizable", "answered too much");
    refused_both_ways("while read -r l; do echo realizable; echo not-realizable; done", "too much");
    refused("echo not-realizable; \"$MOCK\" none", "--count 5", "answered too much");
    cr_assert_str_eq(shell_ok("ls -A").out, "three.yaml\n");
}

Test(protocol, other_output_is_quoted) {
    refused_both_ways("echo Welcome; " YES_TO_EACH, "wrote 'Welcome', which is neither");
    refused_both_ways("sed -u 's/.*/not realizable/'", "wrote 'not realizable'");
    refused_both_ways("sed -u 's/.*//'", "wrote '', which");
    refused_both_ways("printf 'realizable\\0\\033[m\\n'", "wrote 'realizable??[m'");
    refused_both_ways("cat /dev/zero", "???...'");
    refused_both_ways(YES_TO_EACH "; printf Done", "wrote 'Done'");
}

Test(protocol, what_a_command_leaves_running_is_killed) {
    refused("sleep 600 & echo $! >> pids; " YES_TO_EACH, "three.yaml", "left processes running");
    refused("setsid sh -c 'sleep 600 & echo $$ $! >> pids; wait' >&- & " YES_TO_EACH,
            "three.yaml --batch", "left processes running");
    assert_all_gone();
    cr_assert_eq(run(YES_TO_EACH "; sleep 0.1 &", "three.yaml").status, 0, "a moment is granted");
}

Test(protocol, the_command_does_not_outlive_a_killed_crosscheck) {
    shell_ok(
        "atcert crosscheck --timeout 600 --with 'sleep 600 & echo $$ $! > p; mv p pids; wait' & "
        "until test -e pids; do sleep 0.05; done; kill -KILL $!; "
        "for pid in $(cat pids); do while kill -0 $pid; do sleep 0.05; done; done");
    assert_all_gone();
}

Test(protocol, findings_before_a_crash_are_saved) {
    outcome_t outcome = refused("read -r l; echo not-realizable; exit 1", "three.yaml --keep-going",
                                "exited with status 1 after 1 answer");
    assert_contains(outcome.err, "1 wrong answer of 1");
    assert_contains(outcome.err, "as far as shrinking got");
    assert_contains(shell_ok("atcert-verify disagreements.yaml").out,
                    "VALID realizable vertices=5");
}

Test(protocol, the_command_gets_ordinary_signals_and_its_standard_error_shows) {
    outcome_t outcome = run("yes | head -n 1 >&2; " YES_TO_EACH, "three.yaml");
    cr_assert_eq(outcome.status, 0);
    assert_contains(outcome.err, "y\n");
    cr_assert_null(strstr(outcome.err, "Broken pipe"));
    cr_assert_eq(run("\"$MOCK\" none", "--max-vertices 4 <&-").status, 0);
}

Test(protocol, a_slow_start_is_not_taken_for_buffering) {
    outcome_t outcome = run("sleep 2; " YES_TO_EACH, "three.yaml");
    cr_assert_eq(outcome.status, 0);
    assert_contains(outcome.err, "slow to start");
    assert_contains(outcome.err, "agrees on every instance: 3 realizable");
    refused("sleep 600; " YES_TO_EACH, "three.yaml --timeout 1", "it starts slowly");
}

Test(protocol, a_crash_in_a_batch_is_traced_to_its_instance) {
    shell_ok("for n in 4 4 4 4 4 6 4 4 4; do atcert generate convex $n; done |"
             "atcert convert --to rotations > nine.jsonl");
    outcome_t outcome = refused("lines=$(cat); case $lines in *:6,*) echo oops >&2; exit 1;; esac;"
                                "echo \"$lines\" | sed s/.*/realizable/",
                                "nine.jsonl --batch", "exited with status 1 after 0 answers");
    assert_contains(outcome.err, "the first instance without an answer is nine.jsonl:6");
    assert_contains(outcome.out, "{\"vertices\":6,");
    cr_assert_null(strstr(strstr(outcome.err, "oops") + 1, "oops"));
}
