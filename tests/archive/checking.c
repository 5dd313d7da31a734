/* verify.sh: each way in which an archive can be damaged, or made to say something else. */
#include "support/shell.h"

#define CHECK "sh copy/verify.sh --verifier atcert-verify"

/* What someone who hides an edit would run. */
#define REHASH "find * -type f ! -name SHA256SUMS | LC_ALL=C sort | xargs sha256sum >SHA256SUMS"
#define REHASH_CERTIFICATES                                                                     \
    "sed -i \"s,\\t[0-9a-f]*\\(\\tcertificates/1\\),\\t$(sha256sum <certificates/1.yaml | cut " \
    "-c-64)\\1,\" MANIFEST"

static void enter(void) {
    scratch_enter();
    shell_ok(
        "atcert catalogue d5-03-01 o5-03-01 d4-01-01 >small.yaml &&"
        "atcert generate twisted 7 >twisted.yaml && atcert archive out small.yaml twisted.yaml");
}

TestSuite(checking, .init = enter, .fini = scratch_leave);

static void assert_stops(outcome_t outcome, int status, const char *message) {
    cr_assert_eq(outcome.status, status, "exit %d for \"%s\": %s", outcome.status, message,
                 outcome.err);
    cr_assert_str_empty(outcome.out);
    assert_contains(outcome.err, message);
}

static void assert_caught(const char *damage, const char *message) {
    shell_ok("rm -rf copy && cp -r out copy && cd copy && %s", damage);
    assert_stops(shell("sh out/verify.sh --verifier atcert-verify copy"), 1, message);
}

static void assert_caught_rehashed(const char *damage, const char *message) {
    shell_ok("rm -rf copy && cp -r out copy && cd copy && %s && " REHASH, damage);
    assert_stops(shell(CHECK), 1, message);
}

Test(checking, builds_its_own_verifier_and_leaves_no_trace) {
    outcome_t outcome = shell_ok("cp -r out copy && mkdir tmp && cd out &&"
                                 "TMPDIR=$OLDPWD/tmp PATH=${PATH#*:} CFLAGS=-O0 sh verify.sh");
    assert_contains(outcome.out, "1.1 VALID realizable vertices=5 crossings=3\n"
                                 "1.2 VALID not-realizable vertices=5 crossings=3 case=1a-k5-odd\n"
                                 "1.3 VALID realizable vertices=4 crossings=1\n"
                                 "2.1 VALID realizable vertices=7 crossings=35\n"
                                 "PASSED claims=4 fingerprint=");
    shell_ok("diff -r out copy && rmdir tmp && cd copy && " REHASH " && cd .. &&" CHECK
             "| grep \"fingerprint=$(sha256sum <out/SHA256SUMS | cut -c-64)$\"");
}

Test(checking, any_file_changed_missing_or_cut) {
    static const char *const files[] = {"inputs/1/small.yaml", "certificates/2.yaml",
                                        "README.md",           "claims.tex",
                                        "index.html",          "MANIFEST",
                                        "verify.sh",           "SHA256SUMS",
                                        "spec/README.md",      "verifier/CMakeLists.txt"};
    static const char *const damages[] = {"sed -i 1s/^/x/", "rm", "truncate -s -1"};
    for (size_t i = 0; i < sizeof files / sizeof *files * 3; i++) {
        shell_ok("rm -rf copy && cp -r out copy && %s copy/%s", damages[i % 3], files[i / 3]);
        assert_stops(shell("sh out/verify.sh --verifier atcert-verify copy"), 1, files[i / 3]);
    }
}

Test(checking, files_that_the_sums_do_not_cover) {
    assert_caught("touch verifier/extra.c", "not listed: verifier/extra.c");
    assert_caught("touch more.yaml", "not listed: more.yaml");
    assert_caught("touch 'verifier/a\\b.c'", "do not match SHA256SUMS");
    assert_caught("touch spec/SHA256SUMS", "not listed: spec/SHA256SUMS");
    assert_caught("touch $'MANIFEST\\n.'", "printable names");
    assert_caught("sed -i '$d' SHA256SUMS", "not listed: verify.sh");
    assert_caught(": >SHA256SUMS", "not listed: MANIFEST");
    assert_caught("ln -sf ../../out/certificates/1.yaml certificates/", "only plain files");
    assert_caught("mkfifo pipe", "only plain files");
}

Test(checking, harmless_files_are_only_mentioned) {
    outcome_t outcome = shell_ok("cp -r out copy && mkdir copy/.git && ln -s x copy/.git/link &&"
                                 "touch copy/{log,spec/.DS_Store} &&" CHECK);
    assert_contains(outcome.err, "not a part of the archive: .git\n");
    assert_contains(outcome.err, "not a part of the archive: spec/.DS_Store\n");
    assert_contains(outcome.out, "PASSED claims=4");
}

Test(checking, a_certificate_about_another_instance) {
    assert_caught_rehashed(
        "atcert catalogue d5-03-02 o5-03-01 d4-01-01 >certificates/1.yaml &&" REHASH_CERTIFICATES,
        "does not accept");
    assert_caught_rehashed("rm instances/1.yaml && sed -i '/instances.1/d' MANIFEST", "malformed");
    assert_caught_rehashed("sed -i 's/\\t35\\t/\\t34\\t/' MANIFEST", "malformed");
}

Test(checking, the_page_of_another_archive) {
    shell_ok("atcert archive other small.yaml");
    assert_caught_rehashed("cp ../other/index.html .", "index.html was not written for this");
    assert_caught_rehashed("atcert page -o index.html", "index.html was not written for this");
}

Test(checking, the_first_format_still_passes) {
    shell_ok("cp -r \"$SOURCE/tests/archive/first-format\" copy && (cd copy && " REHASH ")");
    assert_contains(
        shell_ok("sh out/verify.sh --verifier atcert-verify copy").out,
        "1.2 VALID not-realizable vertices=5 crossings=3 case=1a-k5-odd\nPASSED claims=2");
}

Test(checking, a_cut_script_never_passes) {
    shell_ok("cp -r out copy && size=$(wc -c <out/verify.sh) &&"
             "for cut in $(seq 11 97 $size) $((size - 2)) $((size - 1)); do"
             "  head -c $cut out/verify.sh >copy/verify.sh; if " CHECK "; then exit 1; fi; done");
}

Test(checking, files_swapped_under_new_sums) {
    static const char message[] = "do not match MANIFEST";
    assert_caught_rehashed("echo >>inputs/2/twisted.yaml", message);
    assert_caught_rehashed("atcert generate convex 7 | atcert prove >certificates/2.yaml", message);
    assert_caught_rehashed("cp certificates/2.yaml certificates/3.yaml", message);
    assert_caught_rehashed("rm certificates/2.yaml", message);
    assert_caught_rehashed("touch claims.md", message);
}

Test(checking, tables_edited_under_new_sums) {
    assert_caught_rehashed("sed -i 's/| not-realizable/| realizable/' README.md",
                           "table in README.md");
    assert_caught_rehashed("sed -i 's/d5-03-01/o5-03-01/' README.md", "table in README.md");
    assert_caught_rehashed("echo '| 2.2 | more |' >>README.md", "table in README.md");
    assert_caught_rehashed("sed -i '1a a | b' README.md", "table in README.md");
    assert_caught_rehashed("sed -i 's/& 35 &/\\& 34 \\&/' claims.tex", "table in claims.tex");
    assert_caught_rehashed("printf '%%\\rTeX sets this\\n' >>claims.tex", "table in claims.tex");
    assert_caught_rehashed("sed -i 's/^1.2 /%&/' claims.tex", "table in claims.tex");
    assert_caught_rehashed("sed -i 's/not-realizable/realizable/g' MANIFEST README.md claims.tex",
                           "do not prove the table's claims");
    assert_caught_rehashed("sed -i '/\\b1[.]3\\b/d' MANIFEST README.md claims.tex",
                           "found:    1.3 VALID");
    assert_caught_rehashed("sed -i '/^claim\t1[.]2/d' MANIFEST", "MANIFEST is malformed at line 6");
    assert_caught_rehashed("sed -i '4,$d' MANIFEST", "MANIFEST is malformed");
}

Test(checking, certificates_edited_under_new_sums_and_manifest) {
    static const char *const edits[][2] = {
        {"atcert catalogue d5-03-01 o5-03-01 >certificates/1.yaml", "does not accept"},
        {"atcert catalogue o5-03-01 d5-03-01 d4-01-01 >certificates/1.yaml", "does not accept"},
        {"sed -i s/k5-odd/k5-even/ certificates/1.yaml", "does not accept certificates/1.yaml"},
        {": >certificates/1.yaml", "does not accept certificates/1.yaml"}};
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
        shell_ok("rm -rf copy && cp -r out copy && cd copy && %s &&" REHASH_CERTIFICATES
                 "&&" REHASH,
                 edits[i][0]);
        assert_stops(shell(CHECK), 1, edits[i][1]);
    }
}

Test(checking, a_trusted_script_runs_nothing_from_the_folder) {
    shell_ok(
        "cp -r out copy && cd copy && for f in verifier/*.c; do echo '#error' >$f; done &&" REHASH);
    shell_ok("CFLAGS=-O0 sh out/verify.sh copy");
    assert_stops(shell("sh copy/verify.sh"), 3, "cannot build the verifier");
}

Test(checking, no_verdict_is_no_pass) {
    write_text("dies", "#!/bin/sh\natcert-verify \"$@\"\nexit 3\n");
    write_text("silent", "#!/bin/sh\n");
    shell_ok("chmod +x dies silent");
    assert_stops(shell("sh out/verify.sh --verifier ./dies"), 3, "did not finish");
    assert_stops(shell("sh out/verify.sh --verifier ./silent"), 1, "do not prove");
    assert_stops(shell("sh out/verify.sh --verifier absent"), 3, "no program absent");
    assert_stops(shell("CC=false sh out/verify.sh"), 3, "libyaml");
    assert_stops(shell("sh out/verify.sh --help"), 2, "Usage");
    assert_stops(shell("sh out/verify.sh out out"), 2, "Usage");
    assert_stops(shell("sh out/verify.sh absent"), 2, "cannot enter");
    shell_ok("cp -r out copy && cd copy && sed -i 1s,/2,/3, MANIFEST &&" REHASH);
    assert_stops(shell(CHECK), 3, "atcert-archive/1");
    shell_ok("mkdir few && for t in awk cmp diff find grep head sed sort tr dirname; do"
             "  ln -s $(command -v $t) few; done");
    assert_stops(shell("PATH=$PWD/few /bin/sh out/verify.sh"), 3, "sha256sum");
}

Test(checking, other_hash_programs) {
    static const char *const programs[] = {"shasum", "openssl"};
    for (size_t i = 0; i < 2; i++) {
        if (shell("command -v %s", programs[i]).status != 0)
            cr_skip_test("%s is not installed", programs[i]);
        shell_ok("rm -rf few && mkdir few && for t in awk cat cmp diff dirname find grep head "
                 "mktemp rm sed sort tr atcert-verify %s; do ln -s $(command -v $t) few; done",
                 programs[i]);
        shell_ok("PATH=$PWD/few /bin/sh out/verify.sh --verifier atcert-verify");
    }
}
