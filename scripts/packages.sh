# shellcheck shell=bash
# The packages that each job needs, and a function that installs the missing ones with apt.
# shellcheck disable=SC2034 # the lists are for the scripts that source this file

build_packages=(gcc libc6-dev make cmake pkg-config libyaml-dev libgmp-dev zlib1g-dev nettle-dev
    libexpat1-dev libsuitesparse-dev libnauty-dev libplanarity-dev libcadical-dev coinor-libclp-dev g++)
# M4RI's pkg-config file requires libpng, though its package does not.
test_packages=(libcriterion-dev libm4ri-dev libpng-dev nauty python3-yaml python3-jsonschema parallel
    git file dpkg-dev jq cmark-gfm openssl procps python3-numpy python3-networkx)
# Without LaTeX or Slurm, the few tests that use them are skipped.
ci_packages=(clang libclang-rt-dev clang-format clang-tidy shellcheck flake8 texlive-latex-base
    poppler-utils slurmctld slurmd slurm-client munge
    frama-c-base why3 z3 cvc4 mypy python3-venv chromium graphviz)
# What tests/typeset/run installs for itself.
typeset_packages=(texlive-latex-base texlive-pictures ipe poppler-utils)

# What scripts/with-conda takes from conda-forge. The solvers stop at the last tested interface.
conda_packages=(clang cmake make yaml gmp zlib expat nettle libcxsparse nauty 'planarity<5' 'cadical<4'
    'coin-or-clp<2')

explain_missing() {
    cat >&2 <<END
$1 There are three ways on:
  - Have an administrator run: apt-get install ${*:2}
  - Build without root, from conda-forge's packages: scripts/with-conda scripts/run
  - If you have these libraries elsewhere, set ATCERT_NO_APT=1, and CMAKE_PREFIX_PATH to their prefix.
END
}

install_missing() {
    local package present missing=() as_root=(env)
    [[ -z ${ATCERT_NO_APT-} ]] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt, so nothing is installed. In Debian's names, we need: $*" >&2
        echo "If some are missing, 'scripts/with-conda scripts/run' takes them from conda-forge." >&2
        return
    fi
    # Some releases have a package under another name, which then provides ours.
    present=$(dpkg-query --show --showformat='${db:Status-Status} ${Package} ${Provides} \n' |
        grep '^installed' | tr ',\n' '  ')
    for package in "$@"; do
        [[ $present == *" $package "* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages with apt-get: ${missing[*]}" >&2
    if [[ $(id -u) != 0 ]]; then
        as_root=(sudo env)
        if ! command -v sudo >/dev/null; then
            explain_missing "You are not root, and there is no sudo." "${missing[@]}"
            return 1
        elif ! sudo env true; then
            explain_missing "sudo refused, so nothing was installed." "${missing[@]}"
            return 1
        fi
    fi
    "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the old package lists." >&2
    if ! "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=600 "${missing[@]}" </dev/null >/dev/null; then
        explain_missing "apt-get could not install the packages." "${missing[@]}"
        return 1
    fi
}
