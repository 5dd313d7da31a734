# The libFuzzer target for all readers. The script `run` builds and runs it; it needs clang.
option(ATCERT_FUZZ "Build the libFuzzer target of the readers" OFF)
if(ATCERT_FUZZ)
    set(exclude "")
    target_compile_definitions(atcert_read PRIVATE CHUNK_BYTES=1024)
else()
    set(exclude EXCLUDE_FROM_ALL)
endif()

add_executable(fuzz_read ${exclude} fuzz_read.c)
target_link_libraries(fuzz_read PRIVATE atcert_read atcert_write)
target_link_options(fuzz_read PRIVATE -fsanitize=fuzzer)
