cmake_minimum_required(VERSION 3.18)
project(atcert VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Certificates for simple drawings of graphs")

# As a part of another project, atcert leaves that project's settings alone: it adds no tests and no
# package, and builds only the targets that the other project uses.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" atcert_alone)
option(ATCERT_INSTALL "Build all programs, and install them with the library" ${atcert_alone})

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Libraries.cmake)

if(ATCERT_INSTALL)
    add_subdirectory(verifier)
    add_subdirectory(prover)
    add_subdirectory(scripts)
    add_subdirectory(packaging)
    if(EXISTS ${PROJECT_SOURCE_DIR}/python/CMakeLists.txt)
        add_subdirectory(python)
    endif()
else()
    add_subdirectory(verifier EXCLUDE_FROM_ALL)
    add_subdirectory(prover EXCLUDE_FROM_ALL)
endif()

# The library has the name that find_package(atcert) gives it.
add_library(atcert::atcert ALIAS libatcert)

if(atcert_alone)
    include(packaging/Debian.cmake)
    option(BUILD_TESTING "Build the tests (needs Criterion)" ON)
    if(BUILD_TESTING)
        enable_testing()
        add_subdirectory(tests)
    endif()
endif()
