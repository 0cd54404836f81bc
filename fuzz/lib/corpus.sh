# shellcheck shell=bash disable=SC2154
# Looks after corpus/ and findings/, for scripts/fuzz.

# Keeps each regression-* file, then what the suite's seeds add, then what the fuzzers' inputs add.
# Only a new edge counts, which keeps the corpus small.
prune_target() {
    local target=$1 corpus=$root/corpus/$1 scratch=$work/prune folder hash file
    local merge=(run_libfuzzer "$(engine_build libfuzzer)/bin/fuzz_$target" "$target" -set_cover_merge=1
        -use_counters=0 -artifact_prefix="$scratch/" "$scratch/kept")
    local sources=("$corpus")
    rm -rf "$scratch"
    mkdir -p "$corpus" "$scratch/seeds" "$scratch/kept"
    find "$root/testdata" -name '*.txtar' -size -3 -exec env LC_ALL=C \
        awk -v kind="$(seed_kind "$target")" -v out="$scratch/seeds" -f "$root/fuzz/lib/seeds.awk" {} +
    # A target that the suite cannot seed has seeds of its own.
    find "$corpus" -name 'seed-*' -exec cp -t "$scratch/seeds" {} +
    find "$corpus" -name 'regression-*' -exec cp -t "$scratch/kept" {} +
    for folder in "$work"/*/"$target"/inputs; do
        [ ! -d "$folder" ] || sources+=("$folder")
    done
    quietly "${merge[@]}" "$scratch/seeds"
    while read -r hash file; do
        [ ! -e "$scratch/kept/$hash" ] || mv "$scratch/kept/$hash" "$scratch/kept/${file##*/}"
    done < <(sha1sum "$scratch"/seeds/*)
    quietly "${merge[@]}" "${sources[@]}"
    # A merge leaves out whatever crashes, and that must not be lost.
    if compgen -G "$scratch/*-*" >/dev/null; then
        die "corpus/$target is unchanged, since an input fails: $(echo "$scratch"/*-*)"
    fi
    find "$corpus" -type f -delete
    cp "$scratch"/kept/* "$corpus"
    echo "corpus/$target: $(find "$corpus" -type f | wc -l) files, $(cat "$corpus"/* | wc -c) bytes"
}

prune() {
    local target
    build_engine libfuzzer "${targets[@]}"
    for target in "${targets[@]}"; do
        prune_target "$target"
    done
}

# minimize TARGET FILE: writes FILE.min, and FILE.txtar if it breaks an invariant.
minimize() {
    local target=$1 file=$2 fuzzer
    [ -f "$file" ] || die "no such file: $file"
    build_engine libfuzzer "$target"
    fuzzer=$(engine_build libfuzzer)/bin/fuzz_$target
    # Every variation is tried, since the one that an input picks changes as it shrinks.
    export TYACONF_FUZZ_EVERY_VARIATION=1
    if "$fuzzer" -timeout=25 "$file" >/dev/null 2>&1; then
        die "$file holds every invariant of $target"
    fi
    cp "$file" "$file.min"
    "$fuzzer" -minimize_crash=1 -max_total_time="$seconds" -runs=30000 -timeout=25 \
        -exact_artifact_path="$file.min" "$file" >/dev/null 2>&1 || true
    rm -f "$file.txtar"
    TYACONF_FUZZ_CASE=$file.txtar "$fuzzer" -timeout=25 "$file.min" 2>&1 |
        only_the_report || true
    echo "Input of $(wc -c <"$file.min") bytes: $file.min"
    [ ! -e "$file.txtar" ] || echo "Case: $file.txtar"
    echo "Once it is fixed, keep the input as corpus/$target/regression-WHAT-IT-SHOWED."
}

corpus_coverage() {
    local target status=0
    build_coverage replays tyaref_command
    for target in "${targets[@]}"; do
        quietly "$coverage_build/bin/replay_$target" "$root/corpus/$target"
    done
    gather_coverage corpus "${targets[@]/#/replay_}" tyaref
    branch_coverage reference/literal/ "" "$root/reference/literal" || status=1
    # The command's own files are counted too, though no target runs them.
    llvm-cov export -format=lcov "${coverage_objects[@]}" "$root/reference" 2>/dev/null | awk -F : '
        $1 == "LF" { all += $2 }
        $1 == "LH" { hit += $2 }
        END {
            printf "reference/: %d of %d lines, %.1f%% (goal 90%%)\n", hit, all, 100 * hit / all
            exit 100 * hit < 90 * all
        }' || status=1
    return $status
}
