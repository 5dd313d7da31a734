# The libFuzzer targets of the readers. The script `run` builds and runs them; it needs clang.
option(ATCERT_FUZZ "Build the libFuzzer targets of the readers" OFF)
if(ATCERT_FUZZ)
    set(exclude "")
    target_compile_definitions(atcert_read PRIVATE CHUNK_BYTES=1024 FUZZ_WINDOW)
else()
    set(exclude EXCLUDE_FROM_ALL)
endif()

foreach(target fuzz_read fuzz_graphs)
    add_executable(${target} ${exclude} ${target}.c settings.c)
    target_link_libraries(${target} PRIVATE atcert_read atcert_write)
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
endforeach()
