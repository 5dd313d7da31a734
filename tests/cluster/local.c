/* atcert-campaign with GNU parallel. Every call has --local, so that none reaches a user's Slurm.
 */
#include "support/shell.h"

#include <stdlib.h>

#define CAMPAIGN "atcert-campaign --local "

static void enter(void) {
    scratch_enter();
    if (shell("command -v parallel").status != 0) {
        scratch_leave();
        cr_skip_test("GNU parallel is not installed");
    }
    shell_ok("mkdir home");
    char folder[4096];
    cr_assert_not_null(realpath("home", folder));
    setenv("PARALLEL_HOME", folder, 1);
}

TestSuite(local, .init = enter, .fini = scratch_leave);

static void assert_fails(const char *command, int status, const char *message) {
    outcome_t outcome = shell("%s", command);
    cr_assert_eq(outcome.status, status, "%s: exit %d: %s", command, outcome.status, outcome.err);
    assert_contains(outcome.err, message);
}

Test(local, enumerates_lists_and_verifies) {
    shell_ok(CAMPAIGN "k6 enumerate 6 --shards 3 --list --verify --max-crossings=10 > table &&"
                      "atcert enumerate 6 --count --max-crossings 10 | cmp - table &&"
                      "cmp table k6/result.txt && sort k6/shards/*.jsonl > lines &&"
                      "atcert enumerate 6 --max-crossings 10 | sort | cmp - lines");
    shell_ok(CAMPAIGN "k4 enumerate 4 --shards 3 --verify --expect 2");
    shell_ok(CAMPAIGN "convex enumerate 6 --class convex --shards 2 --expect 16");
}

Test(local, a_rerun_does_only_what_is_missing_cut_or_misplaced) {
    shell_ok(CAMPAIGN "k6 enumerate 6 --shards 6 > first && cd k6 && rm logs/* shards/1.shard &&"
                      "truncate -s 100 shards/2.shard && cp shards/0.shard shards/4.shard");
    assert_fails(CAMPAIGN "k6 --status", 1, "3 of 6 shards are unfinished: 1-2,4;");
    shell_ok(CAMPAIGN "k6 enumerate 6 | cmp - first && " CAMPAIGN "k6 --status");
    cr_assert_str_eq(shell_ok(CAMPAIGN "k6 | cmp - first && ls k6/logs").out,
                     "1.log\n2.log\n4.log\n");
}

Test(local, a_foreign_result_is_named) {
    shell_ok(CAMPAIGN "k6 enumerate 6 --shards 2 &&"
                      "atcert enumerate 5 --shard 1/2 --save k6/shards/1.shard");
    assert_fails(CAMPAIGN "k6", 1, "shards/1.shard:1: is from another run");
    shell_ok("test ! -e k6/result.txt");
}

Test(local, proves_and_verifies_a_file) {
    shell_ok("(atcert enumerate 5; atcert generate bad-rotations 6 | atcert convert --to rotations)"
             "> list");
    cr_assert_str_eq(shell_ok(CAMPAIGN "four prove list --shards 4").out,
                     "realizable 5\nnot-realizable 1\n6\n");
    shell_ok("atcert-verify --expect 6 four/shards/*.yaml");
    shell_ok("rm four/logs/* four/shards/0.yaml; sed -i 's/^realizable: 1/realizable: 2/' "
             "four/shards/3.shard; " CAMPAIGN "four --jobs 1 | tail -n 1 | grep -x 6");
    cr_assert_str_eq(shell_ok("ls four/logs").out, "0.log\n3.log\n");
    assert_fails(CAMPAIGN "seven prove list --shards 7 --expect 7", 1, "total is 6, but 7");
    assert_fails("atcert enumerate 4 >> list; " CAMPAIGN "four", 2, "list: has changed");
}

Test(local, passes_options_to_prove) {
    write_text("graphs", "D~{\nC~\n");
    cr_assert_str_eq(shell_ok(CAMPAIGN "z2 prove graphs --z2 --format graph6 --shards 2").out,
                     "z2-realizable 1\nnot-z2-realizable 1\n2\n");
}

Test(local, bad_input_leaves_shards_unfinished) {
    write_text("list", "[[1,2],[0,2],[0,1]]\n[[1,2,3],[0,2,2],[0,1,3],[0,1,2]]\n");
    assert_fails(CAMPAIGN "bad prove list --shards 2", 1, "shards are unfinished");
    assert_contains(shell_ok("cat bad/logs/1.log").out, "list:2:");
    shell_ok("test ! -e bad/result.txt && test ! -e bad/shards/1.shard");
}

Test(local, a_rejected_certificate_leaves_its_shard_unfinished) {
    write_text("faulty", "#!/bin/bash\n"
                         "sed 's/^  vertices: 5/  vertices: 6/' \"${@:1:$# % 2}\" |"
                         "\"$BUILD/bin/atcert-verify\"\n");
    shell_ok("mkdir bin && cp \"$BUILD/bin/atcert-campaign\" bin && chmod +x faulty &&"
             "mv faulty bin/atcert-verify && ln -s \"$BUILD/bin/atcert\" bin &&"
             "atcert enumerate 5 -o list");
    assert_fails("bin/" CAMPAIGN "a prove list --shards 1", 1, "1 of 1 shards are unfinished");
    assert_fails("bin/" CAMPAIGN "b enumerate 5 --verify --shards 1", 1, "are unfinished");
    shell_ok("grep -q '^atcert-verify:' a/logs/0.log && grep -q '^atcert-verify:' b/logs/0.log");
}

Test(local, names_stay_text) {
    shell_ok("name='-a b{}$(touch oops);%%a\"*'; atcert enumerate 5 -o \"./$name.txt\" &&" CAMPAIGN
             "--shards 2 --expect 5 -- \"$name\" prove \"$name.txt\" &&"
             "test -s \"./$name/result.txt\" && test -z \"$(find . -name oops)\"");
}

Test(local, wrong_calls_are_named) {
    assert_fails(CAMPAIGN, 2, "expected DIR");
    assert_fails(CAMPAIGN "d", 2, "d: holds no campaign");
    assert_fails(CAMPAIGN "d count 6", 2, "not 'count'");
    assert_fails(CAMPAIGN "d enumerate 13", 2, "limited to 12");
    assert_fails(CAMPAIGN "d enumerate 6 --shards 0", 2, "--shards must be");
    assert_fails(CAMPAIGN "d enumerate 6 --shards 10001", 2, "limited to 10000");
    assert_fails(CAMPAIGN "d enumerate 6 --shard 3", 2, "no option '--shard'");
    assert_fails(CAMPAIGN "d enumerate 6 --jobs", 2, "--jobs needs a value");
    assert_fails(CAMPAIGN "d enumerate 6 --z2", 2, "--z2 is only for 'prove'");
    assert_fails(CAMPAIGN "d enumerate 6 --min-crossings 5 --max-crossings 4", 2, "is more than");
    assert_fails(CAMPAIGN "d prove absent", 2, "absent: is not a regular file");
    shell_ok("test ! -e d && " CAMPAIGN "d enumerate 5 --shards 1 --list");
    assert_fails(CAMPAIGN "d enumerate 6 --list", 2, "holds another campaign");
    assert_fails(CAMPAIGN "d enumerate 5", 2, "its list is 'yes', not 'none'");
    assert_fails(CAMPAIGN "d --shards 2", 2, "its shards is '1', not '2'");
    assert_fails("echo mine > result.txt; " CAMPAIGN ". enumerate 5", 2, "of its own");
}

Test(local, a_mistake_does_not_lock_the_folder) {
    write_text("points", "0 0\n9 1\n4 8\n\n3 3\n");
    assert_fails(CAMPAIGN "d prove points --format pionts", 2, "pionts");
    shell_ok("test ! -e d");
    assert_fails(CAMPAIGN "d prove points --format graph6 --shards 1", 1, "are unfinished");
    cr_assert_str_eq(shell_ok(CAMPAIGN "d --format points --blank-lines ignore").out,
                     "realizable 1\n1\n");
    shell_ok(
        "grep -x 'format: atcert-campaign/2' d/campaign.txt && grep 'vertices: 4' d/shards/0.yaml");
    assert_fails(CAMPAIGN "d --blank-lines split", 2, "its blank-lines is 'ignore', not 'split'");
}

Test(local, another_program_called_parallel_is_not_used) {
    write_text("parallel", "#!/bin/sh\necho 'parallel [OPTIONS] command -- arguments'; exit 1\n");
    outcome_t outcome =
        shell_ok("chmod +x parallel; PATH=$PWD:$PATH " CAMPAIGN "k5 enumerate 5 --shards 3");
    assert_contains(outcome.err, "with xargs");
    assert_contains(outcome.out, "\n5\n");
}

/* Stand-ins for Slurm's commands: shards 0 and 1 are queued, unless a variable filters them out. */
Test(local, the_cluster_s_limit_and_queue_are_heeded) {
    write_text("scontrol", "#!/bin/sh\necho 'MaxArraySize            = 4'\n");
    write_text("squeue", "#!/bin/sh\n[ -n \"$SQUEUE_PARTITION\" ] || printf '7 0\\n7 1\\n'\n");
    write_text("sbatch", "#!/bin/sh\necho \"$*\" >>../submitted; echo 8\n");
    shell_ok("chmod +x scontrol squeue sbatch");
    assert_fails("PATH=$PWD:$PATH atcert-campaign d enumerate 5", 2, "again with --shards 4");
    shell_ok(
        "test ! -e submitted; PATH=$PWD:$PATH SQUEUE_PARTITION=x atcert-campaign d --shards 4");
    assert_contains(shell_ok("cat submitted").out, "--array=2-3 ");
}

/* Commit e15e801 wrote these folders. HERE stands for the place of the input. */
Test(local, released_campaigns_and_shard_results_are_merged_without_a_rerun) {
    shell_ok("cp -r \"$SOURCE\"/tests/cluster/released/* . &&"
             "sed -i \"s,HERE,$PWD,\" proofs/campaign.txt");
    assert_contains(shell_ok(CAMPAIGN "count").out, "labelled 207\n5\n");
    cr_assert_str_eq(shell_ok(CAMPAIGN "proofs").out, "realizable 5\n5\n");
    cr_assert_str_empty(shell_ok("find */logs -type f").out);
}
