#!/usr/bin/env bash
# check.sh TYACONF PROJECT
# Checks the shipped suite against what lies outside it: the names that users have stored in their
# known-failure files, and the pages of rulings.
set -euo pipefail
tyaconf=$1
here=$(cd "$(dirname "$0")" && pwd)
cd "$2/testdata"

status=0
# Fails with the message for each line of WANTED that PRESENT lacks.
require_all() {
    local message=$1 wanted=$2 present=$3 missing
    if [[ -z $wanted ]]; then
        echo "nothing to check for: $message"
        status=1
    elif missing=$(grep -vxFf <(echo "$present") <<<"$wanted"); then
        awk -v message="$message" '{ print message ": " $0 }' <<<"$missing"
        status=1
    fi
}

require_all "a released case no longer runs" \
    "$(awk '!/^#/ { for (i = 2; i <= NF; i++) print $1 ".txtar " $i }' "$here/released-cases.txt")" \
    "$("$tyaconf" list . | awk '{ sub(/^\.\//, ""); print $1, $2 }')"

require_all "a released clause is gone" \
    "$(grep -v '^#' "$here/released-clauses.txt")" "$(cut -f1 clauses.tsv)"

require_all "a case names a ruling that no page has" \
    "$(grep -rh '^# ruling:' . | cut -d: -f2 | grep -oE '[^ ,]+' | sort -u)" \
    "$(awk '$1 == "|" { print $2 }' ../docs/rulings*.md)"

exit "$status"
