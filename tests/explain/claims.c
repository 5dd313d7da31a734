/* What must work for every claim, and for the files of every release. */
#include "model/claim.h"
#include "support/shell.h"

TestSuite(claims, .init = scratch_enter, .fini = scratch_leave);

static const char *const makers[CLAIM_COUNT] = {
    [CLAIM_REALIZABLE] = "atcert generate twisted 5 | atcert prove",
    [CLAIM_NOT_REALIZABLE] = "atcert catalogue o6-03-01",
    [CLAIM_Z2_REALIZABLE] = "atcert generate convex 5 | atcert prove --z2",
    [CLAIM_NOT_Z2_REALIZABLE] = "atcert catalogue o6-03-01 | atcert prove --z2",
    [CLAIM_REFUTED] = "atcert generate thrackle 4 | atcert prove",
    [CLAIM_CROSSING_NUMBER] = "echo EFz_ | atcert crossing-number",
    [CLAIM_ODD_CROSSING_NUMBER] = "echo EFz_ | atcert crossing-number --independent-odd",
    [CLAIM_STRAIGHT_LINE] =
        "echo 'points: [[0, 0], [2, 0], [2, 2], [0, 2]]' | atcert prove --straight",
    [CLAIM_COMPLETE_LIST] = "atcert enumerate 5 --class convex --certify",
    [CLAIM_IN_CLASS] = "atcert generate twisted 5 | atcert prove --class monotone",
    [CLAIM_NOT_IN_CLASS] = "atcert generate twisted 5 | atcert prove --class convex",
};

Test(claims, each_is_verified_explained_drawn_and_archived) {
    for (claim_t claim = 0; claim < CLAIM_COUNT; claim++) {
        const char *name = claim_row(claim)->name;
        cr_assert_not_null(makers[claim], "no example of %s", name);
        shell_ok("%s > c.yaml", makers[claim]);
        shell_ok("atcert-verify c.yaml > verdict && grep -q '^VALID %s ' verdict", name);
        shell_ok("atcert explain c.yaml > words && grep -q 'claims %s$' words", name);
        assert_contains(shell_ok("atcert explain --json c.yaml").out, "\"flaw\":null,\"");
        shell_ok("atcert draw c.yaml -o c.svg && grep -q '</svg>' c.svg");
        shell_ok("rm -rf a; atcert archive --keep-proofs a c.yaml &&"
                 "grep -qFf <(cut -d' ' -f2- verdict) a/MANIFEST &&"
                 "atcert-verify a/certificates/1.yaml | cmp - verdict");
    }
}

Test(claims, a_list_without_the_triangle_has_a_flaw) {
    assert_contains(
        shell_ok("atcert enumerate 4 --certify | sed 's/^- - \"12 02 01\"/- []/' | atcert explain")
            .out,
        "Flaw.");
}

/* The program of commit e15e801 wrote both files. Keys may be added to atcert-explain/1, but none
 * may change. */
Test(claims, the_released_json_is_still_written) {
    shell_ok("cd $SOURCE/tests/explain/released &&"
             "atcert explain --json certificates.yaml | cmp - explained.jsonl");
}
