#!/bin/sh
# Every invariant is used, is in the manual with its clauses, and names clauses of the index.
# Usage: invariants.sh CHECKOUT REPLAY-PROGRAM
set -eu
cd "$1"
"$2" --invariants | awk '
    function fail(message) { print message; status = 1 }
    FILENAME ~ /clauses.tsv$/ { index_has[$1] = 1; next }
    FILENAME ~ /\.md$/ { if ($1 == "|") manual[$2] = $0; next }
    FILENAME ~ /\.[ch]$/ { if (FILENAME !~ /invariants/) code = code $0; next }
    {
        count++
        constant = toupper($1)
        gsub(/-/, "_", constant)
        row = manual["`" $1 "`"]
        if (!index(code, constant)) fail("nothing checks " $1)
        if (row == "") fail("the manual lacks " $1)
        for (i = 2; i <= NF; i++) {
            if (!($i in index_has)) fail($1 " names " $i ", which the index lacks")
            if (!index(row, "`" $i "`")) fail("the manual lacks " $i " for " $1)
        }
    }
    END { exit status || count == 0 }
' testdata/clauses.tsv docs/fuzz-targets.md fuzz/targets/*.c fuzz/oracle/*.[ch] -
