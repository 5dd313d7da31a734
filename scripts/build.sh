# shellcheck shell=bash
# What the scripts share: the folders, help, and the build. It keeps to bash 3.2, which macOS has.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${BUILD_DIR:-$root/build}
# shellcheck source=scripts/packages.sh
source "$root/scripts/packages.sh"

# A script's help is the comment at its head.
show_help_if_asked() {
    if [[ ${1-} == --help || ${1-} == -h ]]; then
        sed -n '2,3s/^# //p' "$0"
        exit
    fi
}

# Only nproc respects a cluster's allocation, but only GNU systems have it.
count_cores() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1
}

# The arguments go to cmake. If the build fails, this shows its log and ends the script, so that the
# programs of an earlier build are never run.
build_quietly() {
    local log=$build/build.log
    echo "Building in $build" >&2
    if ! mkdir -p "$build" || ! echo >"$log"; then
        echo "Cannot write to $build, so nothing was built. Set BUILD_DIR to a folder of yours." >&2
        exit 1
    fi
    if cmake -S "$root" -B "$build" "$@" </dev/null >"$log" 2>&1 &&
        cmake --build "$build" --parallel "$(count_cores)" </dev/null >>"$log" 2>&1; then
        return
    fi
    cat "$log" >&2
    echo "The build failed, so nothing was run. Any programs in $build/bin are out of date." >&2
    exit 1
}
