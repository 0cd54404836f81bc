# shellcheck shell=bash disable=SC2154
# Runs targets on engines, several at a time, for scripts/fuzz.

# Under $work, ENGINE/TARGET/ holds the logs and the inputs that the engine has kept.
work=$root/build-fuzz/work

engine_build() {
    echo "$root/build-fuzz/$1-${sanitizers//,/-}"
}

# build_engine ENGINE TARGET...
build_engine() {
    local engine=$1
    shift
    configure_engine "$(engine_build "$engine")" "$engine" "$sanitizers"
    compile "$(engine_build "$engine")" "${@/#/fuzz_}"
    if [ "$engine" = afl ]; then
        require_llvm_edges "$(engine_build afl)"
        build_in build tyaref_afl_mutator
    fi
}

# Each worker_ENGINE takes TARGET, FOLDER and its own NUMBER, and leaves findings in FOLDER/found.
worker_libfuzzer() {
    run_libfuzzer "$(engine_build libfuzzer)/bin/fuzz_$1" "$1" -max_total_time="$seconds" \
        ${most_runs:+-runs="$most_runs"} \
        -seed=$((seed + $3)) -dict="$2/dictionary" -artifact_prefix="$2/found/" \
        -print_final_stats=1 "$2/inputs" "$root/corpus/$1"
}

# afl-fuzz can leave its target behind, stopped. This ends each process that has the worker's mark.
end_marked_processes() {
    local file
    while read -r file; do
        kill -KILL "${file//[!0-9]/}" 2>/dev/null || true
    done < <(grep -lszxF "TYACONF_FUZZ_WORKER=$1" /proc/[0-9]*/environ)
}

worker_afl() {
    local status=0 file mark=$progress/$1/$3
    # The first three spare the user any change to the system's settings.
    AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 \
        AFL_BENCH_UNTIL_CRASH=1 AFL_FAST_CAL=1 AFL_MAP_SIZE=65536 TYACONF_FUZZ_TARGET=$1 \
        AFL_CUSTOM_MUTATOR_LIBRARY=$root/build/fuzz/libtyaref-afl-mutator.so TYACONF_FUZZ_WORKER=$mark \
        ASAN_OPTIONS=abort_on_error=1:symbolize=0:detect_leaks=0:malloc_context_size=0:quarantine_size_mb=8 \
        afl-fuzz -i "$root/corpus/$1" -o "$2/state" -S "$3" -V "$seconds" -s $((seed + $3)) -c 0 \
        -x "$2/dictionary" -G "$(longest_input "$1")" -t 25000 -m none ${most_runs:+-E "$most_runs"} \
        -- "$(engine_build afl)/bin/fuzz_$1" || status=$?
    end_marked_processes "$mark"
    for file in "$2/state/$3"/{crashes,hangs}/id*; do
        [ ! -e "$file" ] || cp "$file" "$2/found/crash-$(sha1sum <"$file" | cut -c 1-40)"
    done
    find "$2/state/$3/queue" -maxdepth 1 -type f -exec cp -t "$2/inputs" {} +
    # AFL++ only warns of a seed that crashes.
    ! grep -aq 'results in a \(crash\|timeout\)' "$2/$3.log" && return $status
}

# statistics ENGINE FOLDER NUMBER: the runs and the edges so far.
statistics() {
    if [ "$1" = afl ]; then
        awk -F ', ' '!/^#/ { runs = $12; edges = $13 } END { print runs + 0, edges + 0 }' \
            "$2/state/$3/plot_data" 2>/dev/null || echo 0 0
    else
        awk '/^#[0-9]+/ { runs = substr($1, 2); if ($3 == "cov:") edges = $4 }
             END { print runs + 0, edges + 0 }' "$2/$3.log"
    fi
}

# Passes on what a target printed of a finding, without the engine's own words.
only_the_report() {
    awk '/deadly signal/ { exit } /broken invariant|ERROR|WARNING|runtime error/ { on = 1 } on'
}

keep_findings() {
    local target=$1 file kept
    for file in "$2"/found/{crash,leak,timeout,oom}-*; do
        [ -e "$file" ] || continue
        kept=$root/findings/$target/${file##*/}
        mkdir -p "${kept%/*}"
        mv "$file" "$kept"
        echo "Finding: $kept"
        "$(engine_build "$3")/bin/fuzz_$target" "$kept" 2>&1 </dev/null |
            only_the_report | head -n 8 || true
        echo "Next: scripts/fuzz minimize $target $kept"
        touch "$progress/failed"
    done
}

# run_worker ENGINE TARGET NUMBER
run_worker() {
    local folder=$work/$1/$2 status=0 runs edges TIMEFORMAT='%U %S'
    touch "$progress/running/$1 $2 $3"
    { time "worker_$1" "$2" "$folder" "$3" >"$folder/$3.log" 2>&1 </dev/null; } \
        2>"$folder/$3.time" || status=$?
    rm "$progress/running/$1 $2 $3"
    read -r runs edges < <(statistics "$1" "$folder" "$3")
    tail -n 1 "$folder/$3.time" | awk -v engine="$1" -v target="$2" -v runs="$runs" -v edges="$edges" '{
        printf "%-9s %-9s done: %d runs, %d edges", target, engine, runs, edges
        if (engine == "libfuzzer")
            printf ", %.0f CPU s, %d runs per CPU s", $1 + $2, runs / ($1 + $2 + 0.001)
        print ""
    }'
    keep_findings "$2" "$folder" "$1"
    # libFuzzer exits 72 at Ctrl-C.
    if [[ $status -ne 0 && $status -ne 72 || $runs -eq 0 ]]; then
        echo "$2 on $1 failed; its log is $folder/$3.log"
        touch "$progress/failed"
    fi
}

show_progress() {
    local file engine target number runs edges
    for file in "$progress"/running/*; do
        [ -e "$file" ] || continue
        read -r engine target number <<<"${file##*/}"
        read -r runs edges < <(statistics "$engine" "$work/$engine/$target" "$number")
        printf '%-9s %-9s at %d s: %d runs, %d edges\n' "$target" "$engine" \
            $((SECONDS - started)) "$runs" "$edges"
    done
}

# Jobs that no other target needs become more workers on each target.
run_campaign() {
    local engine target number folder
    local workers=$((jobs / (${#engines[@]} * ${#targets[@]})))
    for engine in "${engines[@]}"; do
        build_engine "$engine" "${targets[@]}"
    done
    progress=$(mktemp -d)
    mkdir "$progress/running"
    echo "Fuzzing for ${most_runs:+$most_runs runs or }$seconds s each, with --seed $seed"
    started=$SECONDS
    while sleep 15 >/dev/null 2>&1; do show_progress; done &
    ticker=$!
    disown
    trap 'kill $ticker 2>/dev/null || true; rm -rf "$progress"' EXIT
    # Ctrl-C reaches the engines too, which then stop by themselves.
    trap 'wait; exit 130' INT
    for engine in "${engines[@]}"; do
        for target in "${targets[@]}"; do
            folder=$work/$engine/$target
            rm -rf "$folder/state"
            [ -z "$fresh" ] || rm -rf "$folder"
            mkdir -p "$folder/inputs" "$folder/found"
            print_dictionary "$target" "$(engine_build "$engine")/bin/fuzz_$target" >"$folder/dictionary"
            for ((number = 0; number == 0 || number < workers; number++)); do
                wait_for_a_free_job
                run_worker "$engine" "$target" "$number" &
            done
        done
    done
    wait
    [ ! -e "$progress/failed" ] || exit 1
    echo "No finding."
}
