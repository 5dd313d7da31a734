/* scripts/run and scripts/with-conda when something goes wrong. The tools that they call are
 * stand-ins in mock/, which note their calls in the file `calls`. */
#include "support/shell.h"

#include <stdio.h>

static void mock(const char *name, const char *body) {
    char path[64];
    char text[512];
    snprintf(path, sizeof path, "mock/%s", name);
    snprintf(text, sizeof text, "#!/bin/sh\necho \"%s $*\" >> calls\n%s\n", name, body);
    write_text(path, text);
    shell_ok("chmod +x %s", path);
}

/* A user who is not root has the programs of an earlier build. Nothing but mock/ is on the PATH. */
static void enter(void) {
    scratch_enter();
    shell_ok("mkdir -p mock made/bin; touch calls;"
             "for tool in bash cat dirname env getconf grep mkdir sed tr true; do"
             "  ln -s \"$(type -P $tool)\" mock; done");
    mock("atcert", "");
    mock("atcert-verify", "echo VALID");
    shell_ok("mv mock/atcert* made/bin");
    mock("cmake", "");
    mock("id", "echo 1000");
}

TestSuite(run, .init = enter, .fini = scratch_leave);

static outcome_t script(const char *call) {
    return shell("unset ATCERT_NO_APT MAMBA_EXE CONDA_EXE;"
                 "PATH=$PWD/mock BUILD_DIR=$PWD/made \"$SOURCE\"/scripts/%s",
                 call);
}

static const char *calls(void) {
    return shell_ok("cat calls").out;
}

static void assert_stops(const char *message) {
    outcome_t outcome = script("run");
    cr_assert_eq(outcome.status, 1, "%s", outcome.err);
    assert_contains(outcome.err, message);
    cr_assert_str_empty(outcome.out);
    cr_assert_null(strstr(calls(), "atcert prove"));
}

static void lack_all_packages(void) {
    mock("dpkg-query", "echo installed dpkg");
    mock("apt-get", "");
}

Test(run, works_without_apt_and_nproc) {
    cr_assert_str_eq(script("run").out, "VALID\n");
    shell_ok("grep -x \"cmake --build .* --parallel $(getconf _NPROCESSORS_ONLN).*\" calls");
}

Test(run, stops_if_configuring_fails) {
    mock("cmake", "test $1 != -S || { echo no nauty; exit 1; }");
    assert_stops("no nauty\nThe build failed");
}

Test(run, stops_if_compiling_fails) {
    mock("cmake", "test $1 != --build || { echo syntax error >&2; exit 2; }");
    assert_stops("syntax error\nThe build failed");
}

/* As after a build by root. A folder in the log's place stops root too. */
Test(run, stops_if_the_log_cannot_be_written) {
    shell_ok("mkdir made/build.log");
    assert_stops("Set BUILD_DIR to a folder of yours");
}

Test(run, gives_a_hint_if_sudo_refuses) {
    lack_all_packages();
    mock("sudo", "exit 1");
    assert_stops("sudo refused");
    cr_assert_str_eq(shell_ok("grep -c ^sudo calls").out, "1\n", "one password prompt is enough");
    const char *hint = script("run").err;
    assert_contains(hint, "an administrator run: apt-get install gcc ");
    assert_contains(hint, "scripts/with-conda scripts/run");
}

Test(run, gives_a_hint_if_there_is_no_sudo) {
    lack_all_packages();
    assert_stops("there is no sudo. There are three ways on");
}

Test(run, gives_a_hint_if_apt_fails) {
    lack_all_packages();
    mock("sudo", "exec \"$@\"");
    mock("apt-get", "exit 100");
    assert_stops("could not install the packages. There are three ways on");
}

Test(run, installs_through_sudo) {
    lack_all_packages();
    mock("sudo", "exec \"$@\"");
    cr_assert_str_eq(script("run").out, "VALID\n");
    shell_ok("grep '^sudo .* apt-get install .* libcadical-dev' calls");
}

Test(run, with_conda_installs_once_and_needs_no_sudo) {
    lack_all_packages();
    mock("conda", "mkdir -p made/env/conda-meta");
    for (int round = 0; round < 2; round++)
        cr_assert_str_eq(script("with-conda \"$SOURCE/scripts/run\"").out, "VALID\n");
    cr_assert_str_eq(shell_ok("grep -E '^(conda|apt-get)' calls | cut -d ' ' -f 1,2").out,
                     "conda create\n");
    assert_contains(calls(), "--override-channels --channel conda-forge clang ");
}

Test(run, with_conda_stops_without_its_packages) {
    outcome_t outcome = script("with-conda echo ran");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, "needs micromamba, mamba or conda");
    mock("conda", "mkdir -p made/env/conda-meta; echo no network; exit 1");
    for (int round = 0; round < 2; round++) {
        outcome = script("with-conda true");
        cr_assert_eq(outcome.status, 1);
        assert_contains(outcome.err, "no network\nThe packages could not be installed");
    }
}
