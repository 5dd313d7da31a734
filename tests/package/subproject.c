/* atcert as a part of another CMake project, through FetchContent. */
#include "support/shell.h"

static void enter(void) {
    scratch_enter();
    shell_ok("cp \"$SOURCE/docs/example/example.c\" .");
    write_text("CMakeLists.txt", "cmake_minimum_required(VERSION 3.18)\n"
                                 "project(parent LANGUAGES C)\n"
                                 "enable_testing()\n"
                                 "if(SOURCE)\n"
                                 "    include(FetchContent)\n"
                                 "    FetchContent_Declare(atcert SOURCE_DIR ${SOURCE})\n"
                                 "    FetchContent_MakeAvailable(atcert)\n"
                                 "endif()\n"
                                 "add_executable(example example.c)\n"
                                 "target_link_libraries(example PRIVATE ${LIBRARY})\n"
                                 "install(TARGETS example DESTINATION bin)\n");
}

TestSuite(subproject, .init = enter, .fini = scratch_leave);

#define CMAKE "env -u CMAKE_BUILD_TYPE -u CMAKE_GENERATOR cmake -S . "
#define WITH_ATCERT "-DSOURCE=\"$SOURCE\" -DLIBRARY=atcert::atcert "

Test(subproject, nothing_is_pushed_on_the_parent) {
    require_plain_build();
    shell_ok(CMAKE "-B bare && " CMAKE "-B made " WITH_ATCERT "-DBUILD_TESTING=ON");
    assert_contains(shell_ok("cd made && ctest -N").out, "Total Tests: 0");
    cr_assert_str_empty(shell_ok("find made -name 'CPack*' -o -name compile_commands.json").out);
    cr_assert_str_eq(shell_ok("grep ^C_FLAGS made/CMakeFiles/example.dir/flags.make").out,
                     "C_FLAGS = \n");
    /* Beside what the test and FetchContent set, each new setting has our name. */
    const char *settings =
        shell_ok("for tree in bare made; do cmake -N -LA $tree | sort > $tree.settings; done;"
                 "diff bare.settings made.settings | grep '^[<>]' |"
                 "sed -E '/^> (ATCERT_|FETCHCONTENT_|PKG_CONFIG_|pkgcfg_lib_ATCERT_)/d' || true")
            .out;
    cr_assert_str_empty(settings, "%s", settings);
    shell_ok("! grep -E '^CMAKE_PROJECT_VERSION.*=.' made/CMakeCache.txt");
}

/* No flags belong to this build type, which makes the test quick. */
Test(subproject, the_example_builds_and_only_it_is_installed) {
    require_plain_build();
    shell_ok(CMAKE "-B made " WITH_ATCERT "-DCMAKE_BUILD_TYPE=Quick && cmake --build made -j 2");
    cr_assert_str_eq(shell_ok("made/example | atcert-verify").out,
                     "VALID realizable vertices=5 crossings=1\n");
    cr_assert_str_empty(shell_ok("find made -type f -name atcert-verify").out);
    cr_assert_str_eq(shell_ok("cmake --install made --prefix usr >&2 && find usr -type f").out,
                     "usr/bin/example\n");
}
