# shellcheck shell=bash
# For scripts/verifier-coverage and scripts/verifier-mutants, which source this from the checkout.
# Copies the verifier and its tests to the temporary folder $work.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r --parents cmake verifier spec certs/conformance \
    tests/{CMakeLists.txt,support/shell.[ch],verifier,conformance} "$work"
cat >"$work/CMakeLists.txt" <<'END'
cmake_minimum_required(VERSION 3.18)
project(atcert LANGUAGES C)
include(GNUInstallDirs)
include(cmake/Compiler.cmake)
enable_testing()
add_subdirectory(verifier)
add_subdirectory(tests)
END

# Runs a command, and shows its output only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2 && return 1; }
}

# Builds the copy in $work/build with the given C flags.
build() {
    quietly cmake -S "$work" -B "$work/build" -DCMAKE_BUILD_TYPE=None -DCMAKE_C_COMPILER=gcc \
        -DCMAKE_C_FLAGS="$1"
    quietly cmake --build "$work/build" -j "$(getconf _NPROCESSORS_ONLN)" --target test_verifier test_conformance
}
