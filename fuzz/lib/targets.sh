# shellcheck shell=bash disable=SC2154
# The table of fuzz targets. The caller sets $root to the checkout.

all_targets() {
    awk '!/^#/ { print $1 }' "$root/fuzz/targets/targets.tsv"
}

target_column() {
    awk -F '\t' -v name="$1" -v column="$2" '$1 == name { print $column }' \
        "$root/fuzz/targets/targets.tsv"
}

longest_input() {
    target_column "$1" 2
}

seed_kind() {
    target_column "$1" 3
}

# print_dictionary TARGET PROGRAM: the words of literals come from a build of the target itself.
print_dictionary() {
    local name
    for name in $(target_column "$1" 4); do
        if [ "$name" = literal ]; then
            "$2" --dictionary
        else
            cat "$root/fuzz/dictionaries/$name.dict"
        fi
    done
}

# targets_for_sanitizer SANITIZER: MSan gives false reports in a library that was built without it.
targets_for_sanitizer() {
    awk -F '\t' -v sanitizer="$1" '!/^#/ && !(sanitizer == "memory" && $5) { print $1 }' \
        "$root/fuzz/targets/targets.tsv"
}
