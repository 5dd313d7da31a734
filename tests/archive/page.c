/* What index.html holds. scripts/page-check tests what it does in a browser. */
#include "support/shell.h"

/* Prints the decoded element with this attribute. */
#define HELD(attribute)                  \
    "sed -n 's,^<script [^>]*" attribute \
    "[^>]*>\\(.*\\)</script>$,\\1,p' out/index.html | base64 -d"

TestSuite(page, .init = scratch_enter, .fini = scratch_leave);

Test(page, is_the_bare_page_with_copies_and_pictures) {
    shell_ok("cp \"$BUILD/bin/atcert\" . && ./atcert generate convex 20 >large.yaml &&"
             "./atcert catalogue d5-03-01 >small.yaml && ./atcert page -o bare.html &&"
             "./atcert archive out large.yaml small.yaml");
    shell_ok("sed '/^<div id=\"archive\"/,/^<.div>/c <!-- archive -->' out/index.html |"
             "cmp - bare.html");
    shell_ok(HELD("path=\"MANIFEST\"") "| cmp - out/MANIFEST");
    shell_ok(HELD("path=\"certificates/1.yaml\"") "| cmp - out/certificates/1.yaml");
    shell_ok(HELD("path=\"instances/2.yaml\"") "| cmp - out/instances/2.yaml");
    shell_ok(HELD("picture=\"2.1\"") "| cmp - <(atcert draw out/certificates/2.yaml)");
    cr_assert_str_eq(shell_ok("grep -c data-picture= out/index.html").out, "1\n");
}

Test(page, holds_at_most_a_hundred_pictures) {
    shell_ok("for i in {1..101}; do echo '[[1,2],[0,2],[0,1]]'; done | atcert archive out -");
    cr_assert_str_eq(shell_ok("grep -c data-picture= out/index.html").out, "100\n");
}

Test(page, a_false_proof_gets_no_picture) {
    shell_ok("echo '0-2 1-3' | atcert prove | sed 's/1-3: .2-0./1-3: [0-2]/' |"
             "atcert archive --keep-proofs out -");
    cr_assert_str_eq(shell("grep -c data-picture= out/index.html").out, "0\n");
    cr_assert_eq(shell("sh out/verify.sh --verifier atcert-verify").status, 1);
}

Test(page, a_failed_write_is_reported) {
    outcome_t outcome = shell("ulimit -f 1; atcert page -o bare.html");
    cr_assert_eq(outcome.status, 3);
    assert_contains(outcome.err, "bare.html: cannot write");
    shell_ok("test ! -e bare.html");
}
