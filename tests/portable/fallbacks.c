/* The fallbacks of base/system.c, in a prover that is built with them. */
#include "support/shell.h"

#include <stdlib.h>

static void enter(void) {
    scratch_enter();
    setenv("PORTABLE", PORTABLE, 1);
    shell_ok("atcert generate convex 5 --count 3 > three.yaml");
}

TestSuite(fallbacks, .init = enter, .fini = scratch_leave, .timeout = 300);

#define YES_TO_EACH "while read -r line; do echo realizable; done"

static outcome_t crosscheck(const char *command, const char *arguments) {
    setenv("WITH", command, 1);
    return shell("\"$PORTABLE\" crosscheck --with \"$WITH\" three.yaml %s", arguments);
}

/* The command has written the numbers of its processes to the file `pids`. An orphan stays a zombie
 * for as long as the system's first process likes. */
static void assert_all_dead(void) {
    shell_ok("test -s pids && ps -p $$ && for pid in $(cat pids); do"
             "  while ps -o stat= -p $pid | grep -qv Z; do sleep 0.05; done; done");
}

Test(fallbacks, no_call_of_linux_is_left) {
    require_plain_build();
    const char *calls = "grep -caE 'fopencookie|sched_getaffinity|prctl|/proc/thread-self'";
    cr_assert_str_eq(shell("%s \"$PORTABLE\"", calls).out, "0\n");
    shell_ok("%s \"$BUILD/bin/atcert\"", calls);
}

Test(fallbacks, certificates_are_the_same_bytes) {
    shell_ok("atcert enumerate 6 > k6; atcert generate twisted 40 > large;"
             "atcert prove -j 1 k6 large > usual; \"$PORTABLE\" prove k6 large > portable &&"
             "cmp usual portable && atcert-verify --expect 103 portable");
}

Test(fallbacks, every_core_gets_a_thread_whatever_the_affinity) {
    require_plain_build();
    if (shell("test $(getconf _NPROCESSORS_ONLN) -gt 1 && command -v taskset").status != 0)
        cr_skip_test("one core, or no taskset");
    /* The input is more than a pipe holds, so the prover is at work when its threads are counted.
     */
    const char *threads = "mkfifo in; core=$(taskset -cp $$ | sed 's/.*[ ,-]//');"
                          "taskset -c $core \"$PROVER\" prove in > out & "
                          "exec 3> in; atcert generate convex 6 --count 3000 >&3;"
                          "ls /proc/$!/task | wc -l; exec 3>&-; wait $! && rm in";
    cr_assert_str_eq(shell_ok("PROVER=atcert; %s", threads).out, "1\n");
    long portable = strtol(shell_ok("PROVER=$PORTABLE; %s", threads).out, NULL, 10);
    cr_assert_geq(portable, strtol(shell_ok("getconf _NPROCESSORS_ONLN").out, NULL, 10));
}

Test(fallbacks, a_command_is_asked_and_its_ending_is_seen) {
    assert_contains(crosscheck(YES_TO_EACH, "").err, "agrees on every instance: 3 realizable");
    cr_assert_eq(crosscheck("sed s/.*/realizable/", "--batch").status, 0);
    assert_contains(crosscheck(YES_TO_EACH "; exit 7", "").err, "exited with status 7 after 3");
}

Test(fallbacks, a_command_that_hangs_is_killed_with_its_children) {
    outcome_t outcome = crosscheck("sleep 600 & echo $$ $! > pids; wait", "--timeout 2");
    assert_contains(outcome.err, "gave no answer within 2 s");
    assert_all_dead();
}

Test(fallbacks, an_orphan_is_reported_and_killed) {
    outcome_t outcome = crosscheck("sleep 600 >&- & echo $! > pids; " YES_TO_EACH, "");
    cr_assert_eq(outcome.status, 2);
    assert_contains(outcome.err, "left processes running");
    assert_all_dead();
}

Test(fallbacks, the_command_does_not_outlive_a_killed_crosscheck) {
    shell_ok("\"$PORTABLE\" crosscheck --timeout 600"
             "    --with 'sleep 600 & echo $$ $! > p; mv p pids; wait' & "
             "until test -e pids; do sleep 0.05; done; kill -KILL $!");
    assert_all_dead();
}

Test(fallbacks, the_calls_of_linux_have_one_home) {
    const char *homes = shell_ok("cd \"$SOURCE\"; grep -rlE"
                                 " 'fopencookie|sched_getaffinity|prctl|\"/proc|_GNU_SOURCE|linux/'"
                                 " --include='*.[ch]' prover verifier")
                            .out;
    cr_assert_str_eq(homes, "prover/base/system.c\n");
}

/* With a stand-in for the header, as the real Nettle 4 is not packaged yet. */
Test(fallbacks, the_digest_of_nettle_4_takes_no_length) {
    shell_ok("mkdir nettle; echo '#define NETTLE_VERSION_MAJOR 4' > nettle/version.h");
    write_text("nettle/sha2.h",
               "#include_next <nettle/sha2.h>\n#undef sha256_digest\n"
               "void sha256_digest(struct sha256_ctx *context, uint8_t *digest);\n");
    shell_ok("cc -fsyntax-only -Werror -isystem . -I \"$SOURCE/prover\""
             " \"$SOURCE/prover/present/archive/sums.c\"");
}
