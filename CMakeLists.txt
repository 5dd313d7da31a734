cmake_minimum_required(VERSION 3.18)

# As a part of another project, atcert leaves that project's settings alone: it adds no tests and no
# package, and builds only the targets that the other project uses.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}" atcert_alone)
set(version_of_parent "${CMAKE_PROJECT_VERSION}")

project(atcert VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Certificates for simple drawings of graphs")

# project() gives our version to a parent that has none.
if(NOT atcert_alone AND NOT version_of_parent)
    foreach(part "" _MAJOR _MINOR _PATCH _TWEAK)
        unset(CMAKE_PROJECT_VERSION${part} CACHE)
    endforeach()
endif()

option(ATCERT_INSTALL "Build all programs, and install them with the library" ${atcert_alone})

include(cmake/Compiler.cmake)
include(cmake/Libraries.cmake)

if(ATCERT_INSTALL)
    include(GNUInstallDirs)
    add_subdirectory(verifier)
    add_subdirectory(prover)
    add_subdirectory(scripts)
    add_subdirectory(packaging)
    if(EXISTS ${PROJECT_SOURCE_DIR}/python/CMakeLists.txt)
        add_subdirectory(python)
    endif()
else()
    # CMake skips the install rules of these folders.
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
