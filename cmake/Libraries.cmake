# The libraries that the prover uses, each as a target atcert_uses::NAME. They are found by their
# files, because some builds of nauty, SuiteSparse, libplanarity and CaDiCaL lack a pkg-config file,
# and that of CLP would also link LAPACK and BLAS. Where there is one, it only says where to look.

include(CheckCSourceCompiles)
include(CheckLinkerFlag)
find_package(Threads REQUIRED)
find_package(PkgConfig QUIET)

# atcert_find(NAME LIBRARY library HEADERS header... [FOLDERS subfolder...] [MODULE pkg-config-name])
function(atcert_find name)
    cmake_parse_arguments(PARSE_ARGV 1 its "" "LIBRARY;MODULE" "HEADERS;FOLDERS")
    string(TOUPPER ATCERT_${name} prefix)
    if(its_MODULE AND PKG_CONFIG_FOUND AND NOT ${prefix}_LIBRARY)
        pkg_check_modules(${prefix}_PC QUIET ${its_MODULE})
    endif()
    find_library(${prefix}_LIBRARY ${its_LIBRARY} HINTS ${${prefix}_PC_LIBDIR})
    set(found ${${prefix}_LIBRARY})
    set(folders "")
    foreach(header ${its_HEADERS})
        string(MAKE_C_IDENTIFIER ${header} variable)
        string(TOUPPER ATCERT_${variable}_DIR variable)
        find_path(${variable} ${header} PATH_SUFFIXES ${its_FOLDERS}
                  HINTS ${${prefix}_PC_INCLUDE_DIRS})
        list(APPEND folders ${${variable}})
    endforeach()
    if("${found};${folders}" MATCHES "-NOTFOUND(;|$)")
        message(FATAL_ERROR "atcert needs lib${its_LIBRARY} and its header files. If they are "
            "installed, name their prefix with -DCMAKE_PREFIX_PATH=FOLDER. Otherwise see "
            "docs/install.md, which also has a way that needs no root.")
    endif()
    add_library(atcert_uses::${name} INTERFACE IMPORTED)
    target_include_directories(atcert_uses::${name} INTERFACE ${folders})
    target_link_libraries(atcert_uses::${name} INTERFACE ${found})
    # The names in a static library must not become a part of our shared library's interface.
    if(found MATCHES "[.]a$" AND ATCERT_LINKER_EXCLUDES)
        get_filename_component(file ${found} NAME)
        target_link_options(atcert_uses::${name} INTERFACE LINKER:--exclude-libs,${file})
    endif()
endfunction()

# Apple's linker has no such option.
check_linker_flag(C LINKER:--exclude-libs,ALL ATCERT_LINKER_EXCLUDES)

atcert_find(cadical LIBRARY cadical HEADERS ccadical.h)
atcert_find(clp LIBRARY Clp HEADERS Clp_C_Interface.h FOLDERS coin coin-or clp/coin MODULE clp)
atcert_find(cxsparse LIBRARY cxsparse HEADERS cs.h FOLDERS suitesparse MODULE CXSparse)
atcert_find(expat LIBRARY expat HEADERS expat.h MODULE expat)
atcert_find(gmp LIBRARY gmp HEADERS gmp.h MODULE gmp)
atcert_find(nauty LIBRARY nauty HEADERS nauty.h nausparse.h FOLDERS nauty MODULE nauty)
atcert_find(nettle LIBRARY nettle HEADERS nettle/sha2.h MODULE nettle)
atcert_find(planarity LIBRARY planarity HEADERS planarity/graph.h MODULE libplanarity)
atcert_find(yaml LIBRARY yaml HEADERS yaml.h MODULE yaml-0.1)
atcert_find(zlib LIBRARY z HEADERS zlib.h MODULE zlib)

# CaDiCaL is written in C++, and a static build of it does not bring that language's library along.
if(ATCERT_CADICAL_LIBRARY MATCHES "[.]a$")
    target_link_libraries(atcert_uses::cadical INTERFACE $<IF:$<PLATFORM_ID:Darwin,FreeBSD>,c++,stdc++>)
endif()

# iconv is in glibc, but is a library of its own on macOS. Under conda, that library's header lies
# beside the others, and hides the one of glibc.
set(CMAKE_REQUIRED_INCLUDES ${ATCERT_YAML_H_DIR} ${ATCERT_EXPAT_H_DIR})
check_c_source_compiles("#include <iconv.h>
    int main(void) { return iconv_close(iconv_open(\"\", \"\")); }" ATCERT_ICONV_IN_LIBC)
unset(CMAKE_REQUIRED_INCLUDES)
if(ATCERT_ICONV_IN_LIBC)
    add_library(atcert_uses::iconv INTERFACE IMPORTED)
else()
    atcert_find(iconv LIBRARY iconv HEADERS iconv.h)
endif()

# Several threads call nauty at once. Unless it was built for that, its answers would be wrong.
set(CMAKE_REQUIRED_INCLUDES ${ATCERT_NAUTY_H_DIR})
check_c_source_compiles("#include <nauty.h>
    _Static_assert(HAVE_TLS, \"\");
    int main(void) { return 0; }" ATCERT_NAUTY_IS_THREAD_SAFE)
unset(CMAKE_REQUIRED_INCLUDES)
if(NOT ATCERT_NAUTY_IS_THREAD_SAFE)
    unset(ATCERT_NAUTY_IS_THREAD_SAFE CACHE)
    message(FATAL_ERROR "The nauty in ${ATCERT_NAUTY_H_DIR} is not safe for threads. "
        "Build it with ./configure --enable-tls, or take that of Debian or conda-forge.")
endif()

# nauty has a graph_free too, which the linker would take for ours if nauty is a static library.
if(ATCERT_NAUTY_LIBRARY MATCHES "[.]a$")
    add_compile_definitions(graph_free=atcert_graph_free)
endif()
