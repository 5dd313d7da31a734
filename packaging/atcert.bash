# shellcheck shell=bash
# Completion for atcert and atcert-verify. Where no word fits, bash offers file names.

_atcert() {
    local words='' key="${COMP_WORDS[1]} $3 $2"
    ((COMP_CWORD > 1)) || key=first
    [[ $1 != *atcert-verify ]] || key="verifier $2"
    case $key in
    "verifier -"*) words='--help --version --instance --expect --jobs' ;;
    # BASH CASES
    esac
    # shellcheck disable=SC2207 # the words hold no blanks, and the bash of macOS has no mapfile
    COMPREPLY=($(compgen -W "$words" -- "$2"))
}

complete -o default -F _atcert atcert atcert-verify
