#!/bin/sh
{ # One block, so that a copy which is cut short is a syntax error and not a pass.

usage='Usage: sh verify.sh [--verifier PROGRAM] [FOLDER]

Rechecks an archive in the format atcert-archive/1 or /2: FOLDER, or the one that holds this script.
Builds the verifier whose source lies beside this script, with CC, CFLAGS and LDFLAGS if they
are set. With --verifier, runs PROGRAM in its place. Nothing else in FOLDER is ever run.

Exit code: 0 passed; 1 failed; 2 wrong call; 3 could not check.'

set -u
LC_ALL=C
export LC_ALL
unset CDPATH

stop() {
    printf 'verify.sh: %s\n' "$2" >&2
    exit "$1"
}
fail() { stop 1 "FAILED: $1"; }
give_up() { stop 3 "could not check: $1"; }

# Shows the start of a report, without the control characters that an archive might put there.
show() { head -n 20 | tr '\000-\010\013-\037\177' '[?*]' >&2; }

# Requires that the file $2 equals the file $1.
require_same() {
    cmp -s "$1" "$2" && return
    diff "$1" "$2" | sed -n -e 's/^</expected:/p' -e 's/^>/found:   /p' | show
    fail "$3"
}

read_arguments() {
    verifier=
    if [ "${1-}" = --verifier ] && [ $# -ge 2 ]; then
        verifier=$(command -v "$2") || give_up "there is no program $2"
        case $verifier in /*) ;; *) verifier=$PWD/$verifier ;; esac
        shift 2
    fi
    case $#:${1-} in 0: | 1:[!-]*) ;; *) stop 2 "nothing was checked. $usage" ;; esac
    home=$(cd -- "$(dirname -- "$0")" && pwd) || give_up "cannot find this script's folder"
    folder=${1-$home}
}

# Prints the hash of the file $1.
sha256() {
    # shellcheck disable=SC2086 # the command has arguments
    digest=$($hasher <"$1") && printf '%s\n' "${digest%% *}"
}

find_tools() {
    for tool in awk cmp diff find grep head sed sort tr; do
        command -v $tool >/dev/null || give_up "the program $tool is missing"
    done
    empty=e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
    for hasher in sha256sum 'shasum -a 256' 'sha256 -r' 'openssl dgst -sha256 -r'; do
        [ "$(sha256 /dev/null 2>/dev/null)" = $empty ] && return
    done
    give_up "one of sha256sum, shasum, sha256 and openssl is needed"
}

# A file that was added later is only mentioned, unless it could pass for a part of the archive.
drop_bystanders() {
    : >"$work/bystanders"
    [ ! -e .git ] || echo "not a part of the archive: .git" >"$work/bystanders"
    report=$work/bystanders awk '
        { name = substr($0, 67) }
        FILENAME == "SHA256SUMS" { listed[name] = 1; next }
        { poses = name ~ /^(inputs|instances|certificates|spec|verifier)\// ||
            name ~ /^(MANIFEST|README[.]md|claims[.]tex|verify[.]sh)$/ ||
            name ~ /[.](yaml|yml|json)$/ }
        /^[0-9a-f]+  / && !(name in listed) && (!poses || name ~ /\/[.]DS_Store$/) {
            print "not a part of the archive: " name >> (ENVIRON["report"])
            next
        }
        { print }' SHA256SUMS "$work/all" >"$work/sums" || give_up "cannot read SHA256SUMS"
    show <"$work/bystanders"
}

# SHA256SUMS must be just what the files give. So it cannot skip one, or be cut short itself.
check_files() {
    [ -f SHA256SUMS ] || fail "SHA256SUMS is missing"
    find . -path ./.git -prune -o \( ! -type d ! -type f -o -name '*[[:cntrl:]]*' \) -print >"$work/odd" ||
        give_up "cannot list the files"
    require_same /dev/null "$work/odd" "an archive holds only plain files, with printable names"
    # shellcheck disable=SC2086 # the command has arguments
    find . -path ./.git -prune -o -type f ! -path ./SHA256SUMS -exec $hasher {} + >"$work/files" ||
        give_up "cannot read the files"
    sed 's,^\([0-9a-f]*\) [ *]*\./,\1  ,' "$work/files" | sort -k 2 >"$work/all"
    drop_bystanders
    cmp -s SHA256SUMS "$work/sums" && return
    awk '{ name = substr($0, 67) }
        FILENAME == "SHA256SUMS" { listed[name] = $0; next }
        !(name in listed) { print "not listed: " name; next }
        listed[name] != $0 { print "changed: " name }
        { delete listed[name] }
        END { for (name in listed) print "missing: " name }' SHA256SUMS "$work/sums" | show
    fail "the files do not match SHA256SUMS"
}

# Derives from MANIFEST the hashes, the verdicts and the two tables that the archive must have.
read_manifest() {
    [ -f MANIFEST ] || fail "MANIFEST is missing"
    case $(head -n 1 MANIFEST) in
    "$(printf 'format\tatcert-archive/1')") version=1 ;;
    "$(printf 'format\tatcert-archive/2')") version=2 ;;
    *) give_up "MANIFEST does not name the format atcert-archive/1 or /2" ;;
    esac
    work=$work awk -F '\t' -v version="$version" '
        function put(file, line) { print line > (ENVIRON["work"] "/" file) }
        function escape(text, latex,    result, i, c) {
            for (i = 1; i <= length(text); i++) {
                c = substr(text, i, 1)
                if (index(latex ? "#%&" : "\\`*_[]<>|&~$", c))
                    c = "\\" c
                else if (latex && index("\\{}$_^~|<>\"`", c))
                    c = "\\texttt{\\symbol{" code[c] "}}"
                else if (latex && index("-\047,", c) && c == substr(text, i + 1, 1))
                    c = c "{}"
                result = result c
            }
            return result
        }
        function row(cells, latex,    cell, result, i) {
            split(cells, cell, "\t")
            for (i = 1; i <= 7; i++)
                result = result (i == 1 ? "" : latex ? " & " : " | ") escape(cell[i], latex)
            return latex ? result " \\\\" : "| " result " |"
        }
        # Whether the cells from Claim to Case say all that the verdict says, and nothing else.
        function agrees(verdict,    word, count, i, vertices, crossings, others) {
            count = split(verdict, word, " ")
            for (i = 3; i <= count; i++)
                if (sub(/^vertices=/, "", word[i]))
                    vertices = word[i]
                else if (sub(/^crossings=/, "", word[i]))
                    crossings = word[i]
                else {
                    sub(/^case=/, "", word[i])
                    others = others (others == "" ? "" : " ") word[i]
                }
            return word[2] "\t" vertices "\t" crossings "\t" others == $3 "\t" $4 "\t" $5 "\t" $6
        }
        BEGIN {
            for (i = 33; i < 127; i++) code[sprintf("%c", i)] = i
            heading = "No.\tInput\tName\tClaim\tVertices\tCrossings\tCase"
            opening = "{\\par\\medskip\\noindent\\footnotesize\\makebox[\\linewidth]{" \
                "\\begin{tabular}{llllrrl}\n\\hline\n"
            closing = "\\hline\n\\end{tabular}}\\par}"
            put("markdown", row(heading, 0) "\n|---|---|---|---|--:|--:|---|")
            put("latex", "\\providecommand{\\atcertchar}[2]{[U+#1]}")
        }
        $1 == "input" && NF == 3 && !open && index($3, "inputs/" (k + 1) "/") == 1 {
            k++; j = 0; open = 1; needs_instances = has_instances = 0
            file = substr($3, length("inputs/" k "/") + 1)
            put("hashes", $2 "  " $3)
            next
        }
        $1 == "claim" && NF == 7 + version && open && $2 "" == k "." (j + 1) && $3 ~ /^[a-z2-]+$/ &&
        $4 ~ /^[0-9]+$/ && $5 ~ /^[0-9]*$/ && $7 ~ /^[0-9]+$/ && (version == 1 || agrees($9)) {
            j++
            if (version == 2 && $3 != "complete-list")
                needs_instances = 1
            put("verdicts", $2 " " (version == 2 ? $9 : "VALID " $3 " vertices=" $4 \
                ($5 == "" ? "" : " crossings=" $5) ($6 == "" ? "" : " case=" $6)))
            cells = $2 "\t" file ($7 == 0 ? "" : ":" $7) "\t" $8 "\t" $3 "\t" $4 "\t" $5 "\t" $6
            if (rows % 30 == 0)
                put("latex", (rows ? closing "\n" : "") opening row(heading, 1) "\n\\hline")
            rows++
            put("markdown", row(cells, 0))
            put("latex", row(cells, 1))
            next
        }
        $1 == "instances" && NF == 3 && open && $3 == "instances/" k ".yaml" {
            has_instances = 1
            put("hashes", $2 "  " $3)
            next
        }
        $1 == "certificates" && NF == 3 && open && j && $3 == "certificates/" k ".yaml" &&
        needs_instances == has_instances {
            open = 0
            put("hashes", $2 "  " $3)
            next
        }
        NR > 1 && $1 !~ /^(writer|options|read-as)$/ { bad = 1; exit }
        END {
            put("latex", closing)
            if (bad || open || !rows) { print NR; exit 1 }
            print k
        }' MANIFEST >"$work/count" || fail "MANIFEST is malformed at line $(cat "$work/count")"
    inputs=$(cat "$work/count")
}

# Every input and certificate belongs to a row, and no other file poses as a part of the archive.
check_layout() {
    sort "$work/hashes" >"$work/expected"
    others='spec/.*|verifier/.*|LICENSE|MANIFEST|README\.md|claims\.tex|index\.html|verify\.sh'
    grep -v -E "^[0-9a-f]*  ($others)\$" SHA256SUMS | sort >"$work/found"
    require_same "$work/expected" "$work/found" "the inputs and certificates do not match MANIFEST"
}

check_tables() {
    sed -n '/|/,$p' README.md >"$work/found"
    require_same "$work/markdown" "$work/found" "the table in README.md does not match MANIFEST"
    sed -e '/^%[ -~]*$/d' -e 's/\\atcertchar{[0-9A-F]*}{\([^ -~]*\)}/\1/g' \
        claims.tex >"$work/found"
    require_same "$work/latex" "$work/found" "the table in claims.tex does not match MANIFEST"
}

# The page checks copies of its own, so it must not be that of another archive.
check_page() {
    grep -q '^[0-9a-f]*  index[.]html$' SHA256SUMS || return 0
    manifest=$(sha256 MANIFEST) || give_up "cannot read MANIFEST"
    [ "$(sed -n 's/^<div id="archive" data-manifest="\([0-9a-f]*\)".*/\1/p' index.html)" = "$manifest" ] ||
        fail "index.html was not written for this MANIFEST"
}

build_verifier() {
    verifier=$work/atcert-verify
    # Only the claim straight-line needs GMP. Without it, the verifier does not finish that claim.
    printf '#include <gmp.h>\nint main(void) { return !gmp_version; }\n' >"$work/gmp.c"
    gmp='-DATCERT_GMP -lgmp'
    # shellcheck disable=SC2086 # each of these may hold several words
    ${CC:-cc} ${CFLAGS-} -o "$work/gmp" "$work/gmp.c" ${LDFLAGS-} $gmp 2>/dev/null || gmp=
    # shellcheck disable=SC2086 # each of these may hold several words
    ${CC:-cc} -O2 -pthread ${CFLAGS-} -o "$verifier" "$home"/verifier/*.c ${LDFLAGS-} -lyaml $gmp ||
        give_up "cannot build the verifier, which needs a C compiler and libyaml (libyaml-dev)"
}

check_certificates() {
    : >"$work/found"
    k=1
    while [ "$k" -le "$inputs" ]; do
        set --
        [ ! -f "instances/$k.yaml" ] || set -- --instance "instances/$k.yaml"
        "$verifier" "$@" "certificates/$k.yaml" >"$work/lines" </dev/null
        case $? in
        0) awk -v k="$k" '{ print k "." NR " " $0 }' "$work/lines" >>"$work/found" ;;
        1 | 2) fail "the verifier does not accept certificates/$k.yaml" ;;
        *) give_up "the verifier did not finish certificates/$k.yaml" ;;
        esac
        k=$((k + 1))
    done
    require_same "$work/verdicts" "$work/found" "the certificates do not prove the table's claims"
}

read_arguments "$@"
find_tools
work=$(mktemp -d "${TMPDIR:-/tmp}/atcert-verify.XXXXXX") || give_up "cannot make a temporary folder"
case $work in /*) ;; *) work=$PWD/$work ;; esac
trap 'rm -rf "$work"' EXIT
trap 'give_up interrupted' HUP INT TERM PIPE
cd -- "$folder" || stop 2 "cannot enter $folder"

check_files
read_manifest
check_layout
check_tables
[ -n "$verifier" ] || build_verifier
check_certificates
check_page

fingerprint=$(sha256 SHA256SUMS) || give_up "cannot read SHA256SUMS"
awk -v fingerprint="$fingerprint" '{ print }
    END { print "PASSED claims=" NR " fingerprint=" fingerprint }' "$work/found" ||
    give_up "cannot write the verdicts"
}
