/* Result files, and atcert merge. */
#include "base/memory.h"
#include "support/shell.h"

static void save_shards(void) {
    scratch_enter();
    shell_ok("for r in 0 1 2; do atcert enumerate 6 --shard $r/3 --save $r || exit; done;"
             "atcert enumerate 6 --count > whole");
}

TestSuite(merge, .init = save_shards, .fini = scratch_leave);

static void assert_refused(const char *command, const char *message) {
    outcome_t outcome = shell("%s", command);
    cr_assert_eq(outcome.status, 2, "%s", command);
    assert_contains(outcome.err, message);
    cr_assert_str_empty(outcome.out);
}

Test(merge, gives_the_table_of_the_whole) {
    shell_ok("atcert merge 2 0 1 | cmp - whole && cat 1 2 0 | atcert merge | cmp - whole &&"
             "atcert merge 0 - 2 -o table < 1 && cmp table whole");
}

Test(merge, takes_empty_shards) {
    shell_ok("for r in 0 1 2 3; do atcert enumerate 4 --shard $r/4 --save k4-$r; done > /dev/null;"
             "atcert merge k4-* | cmp - <(atcert enumerate 4 --count)");
}

Test(merge, adds_up_one_class) {
    shell_ok("for class in convex monotone generalized-twisted; do for r in 0 1; do"
             " atcert enumerate 7 --class $class --shard $r/2 --save $class-$r || exit; done;"
             " atcert merge $class-? | cmp - <(atcert enumerate 7 --class $class --count) || exit;"
             "done > /dev/null");
    assert_refused("atcert merge convex-0 monotone-1", "'class' is monotone here and convex there");
    assert_refused("atcert merge convex-0 1", "'class' is absent here and convex there");
    assert_refused("sed s/convex/h-convex/ convex-0 | atcert merge", "checksum does not match");
    assert_refused("sed 1s/1/2/ 0 | atcert merge", "expected 'class: '");
}

Test(merge, takes_other_line_ends) {
    shell_ok("(printf '\\xef\\xbb\\xbf'; sed 's/$/\\r/' 0; printf '\\r\\n') > a &&"
             "head -c -1 1 > b && atcert merge a b 2 | cmp - whole");
}

/* Files that were archived must stay readable, whatever later versions write. */
Test(merge, reads_version_1) {
    write_text("old", "format: atcert-shard/1\nvertices: 5\nmin-crossings: 0\nmax-crossings: 5\n"
                      "shards: 1\nshard: 0\nsplit: 9997674277677107679\nclasses: 5\n"
                      "by-crossings:\n  1: 1\n  3: 2\n  5: 2\n"
                      "by-symmetries:\n  2: 3\n  8: 1\n  10: 1\n"
                      "checksum: 2072182064672213174\n");
    shell_ok("atcert merge old | cmp - <(atcert enumerate 5 --count)");
}

Test(merge, names_a_missing_shard) {
    assert_refused("atcert merge 0 2", "1 shard is missing: 1/3");
    assert_refused("atcert enumerate 4 --shard 1/1000 --save a > /dev/null && atcert merge a",
                   "999 shards are missing: 0/1000, 2/1000,");
    outcome_t outcome = shell_ok("atcert merge --partial 0 2 | tail -n 1");
    cr_assert_str_eq(outcome.out, "68\n");
    assert_contains(outcome.err, "partial, as 1 shard is missing: 1/3");
}

Test(merge, names_a_repeated_shard) {
    assert_refused("cp 1 copy; atcert merge 0 1 2 copy", "copy:1: repeats shard 1/3 of 1:1");
}

Test(merge, names_a_foreign_shard) {
    static const char *const runs[][2] = {
        {"5 --shard 1/3", "'vertices' is 5 here and 6 there"},
        {"6 --shard 1/4", "'shards' is 4 here and 3 there"},
        {"6 --shard 1/3 --max-crossings 9", "'max-crossings' is 9 here and 15 there"},
        {"6 --shard 1/3 --min-crossings 9", "'min-crossings' is 9 here and 0 there"},
    };
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        shell_ok("atcert enumerate %s --save other", runs[i][0]);
        assert_refused("atcert merge 0 other 2", "other:1: is from another run than 0:1");
        assert_refused("atcert merge 0 other 2", runs[i][1]);
    }
}

/* With the checksum as the manual defines it. */
static void rewrite(const char *from, const char *edit, const char *to) {
    const char *text = shell_ok("sed -e '$d' -e '%s' %s", edit, from).out;
    unsigned long long checksum = 0xcbf29ce484222325;
    for (const char *byte = text; *byte; byte++)
        checksum = (checksum ^ (unsigned char)*byte) * 0x100000001b3;
    write_text(to, text);
    shell_ok("echo 'checksum: %llu' >> %s", checksum, to);
}

Test(merge, names_a_shard_of_a_version_that_splits_differently) {
    rewrite("1", "s/^split: .*/split: 5/", "other");
    assert_refused("atcert merge 0 other 2", "other:1: is from another run than 0:1: 'split' is 5");
}

Test(merge, names_a_shard_that_contradicts_itself) {
    static const char *const edits[][2] = {
        {"s/^classes: 34/classes: 35/", "add up to less"},
        {"s/^classes: 34/classes: 33/", "add up to more"},
        {"s/^shard: 1/shard: 3/", "bad:6: shard must be a whole number from 0 to 2"},
        {"s/^  15:/  16:/", "not '16'"},
        {"s/^  1:/  0:/", "not '0'"},
        {"/^vertices/d", "bad:2: expected 'vertices: '"},
    };
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        rewrite("1", edits[i][0], "bad");
        assert_refused("atcert merge 0 bad 2", edits[i][1]);
    }
}

Test(merge, names_a_file_cut_at_any_byte) {
    shell_ok("for size in $(seq $(($(wc -c < 1) - 2))); do head -c $size 1 > cut;"
             "atcert merge 0 cut 2 2> error; [[ $? == 2 && $(< error) == *cut:*'cut short'* ]] ||"
             "{ echo $size; cat error; exit 1; }; done");
    assert_refused(": > cut; atcert merge 0 cut 2", "cut: is empty");
}

Test(merge, names_a_changed_file) {
    assert_refused("sed 's/^shard: 0/shard: 1/' 0 > bad; atcert merge 0 bad 2",
                   "checksum does not");
}

Test(merge, names_what_is_no_result) {
    assert_refused("atcert merge whole", "whole:1: not a result of 'atcert enumerate --save'");
    assert_refused("atcert merge /dev/zero", "/dev/zero:1: not a result");
    assert_refused("atcert merge absent", "absent: cannot read");
    assert_refused("atcert merge .", "cannot read");
    assert_refused("atcert merge", "standard input: is empty");
    assert_refused("iconv -t UTF-16 0 | atcert merge", "is UTF-16");
    assert_refused("sed 1s/1/3/ 0 | atcert merge", "atcert-shard/3, but this version reads only");
    assert_refused("echo junk >> 2; atcert merge 0 1 2", "not a result");
}

Test(merge, overwrites_no_input) {
    assert_refused("atcert merge 0 1 2 -o 1", "1: is also an input");
}
