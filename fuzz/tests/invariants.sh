#!/bin/sh
# Every invariant is used, is in the manual with its clauses, and names clauses of the index.
# Usage: invariants.sh CHECKOUT REPLAY-PROGRAM
set -eu
cd "$1"
rows=$("$2" --invariants)
[ -n "$rows" ]
echo "$rows" | while read -r name clauses; do
    constant=$(echo "$name" | tr 'a-z-' 'A-Z_')
    grep -rqw --exclude='invariants.*' "$constant" fuzz/targets fuzz/oracle ||
        { echo "nothing checks $name" && exit 1; }
    row=$(grep "^| .$name. |" docs/fuzz-targets.md) || { echo "the manual lacks $name" && exit 1; }
    for clause in $clauses; do
        cut -f 1 testdata/clauses.tsv | grep -qxF "$clause" ||
            { echo "$name names $clause, which the index lacks" && exit 1; }
        echo "$row" | grep -qF "$clause" || { echo "the manual lacks $clause for $name" && exit 1; }
    done
done
