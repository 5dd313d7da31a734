# The prover as ATCERT_PORTABLE builds it, for the price of one file: the linker takes this system.c,
# and so has no use for the one in atcert_base.
add_executable(atcert_portable ${PROJECT_SOURCE_DIR}/prover/cli/main.c
               ${PROJECT_SOURCE_DIR}/prover/base/system.c)
target_compile_definitions(atcert_portable PRIVATE ATCERT_PORTABLE)
target_compile_options(atcert_portable PRIVATE ${ATCERT_WARNINGS})
target_link_libraries(atcert_portable PRIVATE atcert_cli)

atcert_tests(portable)
target_compile_definitions(test_portable PRIVATE PORTABLE="$<TARGET_FILE:atcert_portable>")
add_dependencies(test_portable atcert_portable atcert atcert-verify)
