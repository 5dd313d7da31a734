atcert_module(base Threads::Threads)
if(ATCERT_PORTABLE)
    set_source_files_properties(system.c PROPERTIES COMPILE_DEFINITIONS ATCERT_PORTABLE)
endif()
