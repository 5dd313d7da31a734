/* What users get, tried from outside the checkout. */
#include "support/shell.h"

TestSuite(package, .init = scratch_enter, .fini = scratch_leave);

static void install(void) {
    require_plain_build();
    shell_ok("cmake --install \"$BUILD\" --prefix \"$PWD/first\" && mv first usr");
}

static void prove_verify_and_archive(void) {
    const char *verdicts =
        shell_ok("export PATH=$PWD/usr/bin:/usr/bin:/bin; cp "
                 "usr/share/atcert/certs/examples/tour.yaml .;"
                 "atcert prove tour.yaml | atcert-verify --instance tour.yaml &&"
                 "atcert archive paper tour.yaml >&2 && cd paper && sh verify.sh >&2")
            .out;
    assert_contains(verdicts, "VALID realizable vertices=4 crossings=1\n");
}

Test(package, the_debian_package) {
    require_plain_build();
    if (shell("command -v dpkg-shlibdeps").status != 0)
        cr_skip_test("no dpkg-dev");
    shell_ok(
        "cpack --config \"$BUILD/CPackConfig.cmake\" -B \"$PWD\" && dpkg-deb -x atcert_*.deb .");
    const char *depends = shell_ok("dpkg-deb --field atcert_*.deb Depends").out;
    assert_contains(depends, "libyaml-0-2");
    assert_contains(depends, "libgmp10");
    cr_assert_null(strstr(depends, "criterion"));
    cr_assert_null(strstr(depends, "m4ri"));
    shell_ok("ls usr/bin/atcert-campaign usr/share/atcert/spec/README.md usr/include/atcert.h");
    shell_ok("grep -q Biere usr/share/doc/atcert/copyright.cadical");
    prove_verify_and_archive();
}

Test(package, a_clone) {
    require_plain_build();
    if (shell("git -C \"$SOURCE\" ls-files --error-unmatch scripts/run").status != 0)
        cr_skip_test("the source is no git checkout");
    shell_ok("git clone -q \"file://$SOURCE\" clone; echo '0-2 1-3' >'my pairs.txt'");
    /* No flags belong to this build type, which makes the test quick. */
    cr_assert_str_eq(
        shell_ok("env -u BUILD_DIR CMAKE_BUILD_TYPE=Quick clone/scripts/run 'my pairs.txt'").out,
        "VALID realizable vertices=4 crossings=1\n");
    cr_assert_str_empty(shell_ok("git -C clone status --porcelain").out);
    shell_ok("cmake --install clone/build --prefix \"$PWD/usr\" && rm -rf clone");
    prove_verify_and_archive();
}

Test(package, the_example_builds_against_the_installed_library) {
    const char *verdict = "VALID realizable vertices=5 crossings=1\n";
    install();
    shell_ok("export PKG_CONFIG_PATH=$(dirname \"$(find usr -name atcert.pc)\");"
             "cc usr/share/atcert/docs/example/example.c $(pkg-config --cflags --libs atcert)"
             "   -Wl,-rpath,\"$PWD/$(pkg-config --variable=libdir atcert)\"");
    cr_assert_str_eq(shell_ok("./a.out | atcert-verify").out, verdict);
    shell_ok("cmake -S usr/share/atcert/docs/example -B made -DCMAKE_PREFIX_PATH=\"$PWD/usr\" &&"
             "cmake --build made");
    cr_assert_str_eq(shell_ok("made/example | atcert-verify").out, verdict);
}

static const char *completion(const char *line) {
    return shell_ok("source usr/share/bash-completion/completions/atcert;"
                    "enable -n mapfile; COMP_WORDS=(%s);"
                    "COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                    "_atcert \"${COMP_WORDS[0]}\" \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\";"
                    "echo -n \"${COMPREPLY[*]}\"",
                    line)
        .out;
}

Test(package, completion) {
    install();
    cr_assert_str_eq(completion("atcert pr"), "prove");
    cr_assert_str_eq(completion("atcert prove file --z"), "--z2");
    cr_assert_str_eq(completion("atcert convert --to rot"), "rotations");
    cr_assert_str_eq(completion("atcert generate tw"), "twisted");
    cr_assert_str_eq(completion("atcert-verify --e"), "--expect");
    cr_assert_str_empty(completion("atcert prove ''"));
    shell_ok("grep -F -- '--z2[' usr/share/zsh/vendor-completions/_atcert");
}

Test(package, the_man_pages_have_every_option) {
    install();
    const char *missing =
        shell_ok("for program in usr/bin/*; do"
                 "  sed 's/\\\\-/-/g' usr/share/man/man1/${program##*/}.1 >page || exit;"
                 "  for option in $($program --help | grep -oE -- '--[a-z0-9-]+'); do"
                 "    grep -qe $option page || echo $program $option; done; done")
            .out;
    cr_assert_str_empty(missing, "%s", missing);
    shell_ok("grep -F '\\-\\-keep\\-going' usr/share/man/man1/atcert.1");
}

Test(package, completion_has_every_command_and_option) {
    install();
    const char *missing =
        shell_ok(
            "offered() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1));"
            "  _atcert \"$1\" \"${*: -1}\" \"${*: -2:1}\"; test ${#COMPREPLY[@]} != 0 &&"
            "  grep -qe \"${*: -1}\" usr/share/zsh/vendor-completions/_atcert || echo \"$*\"; };"
            "options() { \"$@\" --help | grep -oP '^  (-., |    )?\\K--[a-z0-9-]+'; };"
            "source usr/share/bash-completion/completions/atcert;"
            "for option in $(options atcert-verify); do offered atcert-verify $option; done;"
            "for file in \"$SOURCE\"/prover/cli/commands/*.c; do"
            "  name=$(basename \"$file\" .c | tr _ -); offered atcert $name;"
            "  all=$(options atcert $name) || exit;"
            "  for option in $all; do offered atcert $name $option; done; done")
            .out;
    cr_assert_str_empty(missing, "%s", missing);
}

Test(package, the_citation_has_this_version) {
    shell_ok("version=$(atcert --version | cut -d ' ' -f 2); cd \"$SOURCE\";"
             "grep -Fx \"version: $version\" CITATION.cff &&"
             "grep -F \"version $version}\" docs/licences.md");
}

Test(package, every_library_has_its_licence_listed) {
    shell_ok("names=$(grep -oP '^ *atcert_find\\(\\K\\w+' \"$SOURCE/cmake/Libraries.cmake\") &&"
             "for name in $names; do"
             "  grep -iE \"^[|] (lib)?$name\\b\" \"$SOURCE/docs/licences.md\" || exit; done");
}
