/* What an auditor is promised about the folder verifier/. */
#include "verifier/harness.h"

TestSuite(source, .init = scratch_enter, .fini = scratch_leave);

Test(source, has_no_long_jump_and_no_variable_that_outlives_a_call) {
    cr_assert_eq(shell("grep -E 'setjmp|longjmp' $SOURCE/verifier/*.[ch]").status, 1);
    outcome_t symbols = shell_ok("cc -c -fno-pie $SOURCE/verifier/*.c && nm *.o | cut -c 17-");
    assert_contains(symbols.out, " T verify\n");
    write_text("symbols", symbols.out);
    cr_assert_str_empty(shell("grep -i '^ [bcd] ' symbols").out);
}

/* A comment that starts with "@ assert" is a step of the proof, and no check. */
Test(source, has_no_check_that_a_build_flag_removes) {
    shell_ok("sed 's|/[*]@ assert ||' $SOURCE/verifier/*.[ch] > source");
    cr_assert_eq(shell("grep -E 'assert|NDEBUG' source").status, 1);
}

Test(source, builds_alone_with_cc) {
    assert_outcome(shell("cp $SOURCE/verifier/*.[ch] . && cc *.c -lyaml && "
                         "./a.out " SUITE "/valid/style-stream.yaml"),
                   0, "VALID not-z2-realizable");
}

Test(source, builds_and_installs_alone_with_cmake) {
    assert_outcome(shell("cp -r $SOURCE/verifier . && { cmake -S verifier -B build && "
                         "cmake --build build && cmake --install build --prefix here; } >&2 && "
                         "here/bin/atcert-verify " SUITE "/valid/style-stream.yaml"),
                   0, "VALID not-z2-realizable");
}
