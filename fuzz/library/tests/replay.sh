#!/usr/bin/env bash
# replay.sh BUILD-FOLDER: tests the library with no engine, on inputs from files.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
build=$1
PATH=$build/bin:$build/tests:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
ulimit -c 0

# exits STATUS COMMAND...: leaves its output in the file `log`.
exits() {
    local status=0
    "${@:2}" >log 2>&1 || status=$?
    [ $status -eq "$1" ] || { cat log && echo "status $status, and not $1: ${*:2}" && exit 1; }
}

says() {
    grep -qF -- "$1" "${2:-log}" || { cat "${2:-log}" && echo "this is missing: $1" && exit 1; }
}

# mock FAULT STATUS LITERAL
mock() {
    printf '%b' "$3" >input
    exits "$2" env MOCK_FAULT="$1" mock_lexer input
}

aborted=134

# Nothing else is global.
nm -gj --defined-only "$build/fuzz/library/libtyaref-fuzz.a" | grep -v '\.o:$' | grep . |
    LC_ALL=C sort | diff - "$here/../exports.txt"

# A right lexer passes on its seeds, which have every form.
exits 0 mock_lexer --prepare tya
says '"r<<<A"' tya/dictionary
for opener in '<<<' "'" 'b"' 'r"""'; do
    grep -qF -- "$opener" tya/seeds/*
done
exits 0 mock_lexer tya/seeds
exits 0 example_lexer --prepare dada
exits 0 example_lexer dada/seeds
says 'No finding in 200 inputs.'

# A finding is reduced and saved, and its case tells the two lexers apart.
printf '"""\n    one {x}\n\n    two\\t\n    """' >input
exits $aborted example_faulty_lexer input
says 'FAIL dada.multiline.'
says 'wrong-output'
says '$ tyaconf --impl example_faulty_lexer --via literal --spec dada findings/dada.multiline.'
! grep -q 'one\|two' findings/*.txtar || exit 1
exits 0 tyaconf findings/*.txtar
exits 0 tyaconf --impl example_lexer --via literal --spec dada findings/*.txtar
exits 1 tyaconf --impl example_faulty_lexer --via literal --spec dada findings/*.txtar

export TYAREF_FUZZ_OUT=elsewhere
mock rejects-single-quotes $aborted "'some text'"
says "'a'" elsewhere/tya.single.*-rejected-valid-*.txtar
mock accepts-all $aborted '<<<END\n  a\n'
says accepted-invalid

# What is passed over, and what is not. Two braces in single quotes are open, by ruling Y9.
mock differs-where-open 0 "'{{'"
mock crashes-where-open $aborted "'{{'"
mock skips-single-quotes 0 "'a'"
mock rejects-leading-newline 0 '\n"a"'
mock wrong-at-first $aborted '"a"'
says 'did not repeat'

# A finding that cannot be saved is still told.
TYAREF_FUZZ_OUT=input/folder mock rejects-single-quotes $aborted "'a'"
says 'a valid input is rejected'
says 'input/folder'

exits 2 mock_lexer missing
says missing
exits 2 mock_lexer
says 'there is no input'
exits 2 mock_lexer literals input
says 'no batch'
