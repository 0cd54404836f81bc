# shellcheck shell=bash disable=SC2154
# The instrumented builds that scripts/fuzz and scripts/mutants share. Needs scripts/lib/setup.sh.

die() {
    echo "${0##*/}: $*" >&2
    exit 2
}

# take_number OPTION VALUE
# shellcheck disable=SC2034 # the calling script reads them
take_number() {
    [[ $2 =~ ^[1-9][0-9]{0,8}$ ]] || die "$1 takes a whole number above 0"
    case $1 in
    --time) seconds=$2 ;;
    --jobs) jobs=$2 ;;
    --seed) seed=$2 ;;
    esac
}

wait_for_a_free_job() {
    while [ "$(jobs -rp | wc -l)" -ge "$jobs" ]; do
        wait -n || true
    done
}

require_clang() {
    require_packages "${build_packages[@]}" clang llvm lld
    require_sanitizers clang
}

# require_sanitizers COMPILER: the runtimes for the release of clang that it is, or that it wraps.
require_sanitizers() {
    local package
    package=libclang-rt-$(AFL_QUIET=1 "$1" -dumpversion | sed -n '$s/\..*//p')-dev
    # Ubuntu 22.04 has no such package: its clang brings the sanitizers itself.
    if apt-cache show "$package" 2>/dev/null | grep '^Package:' >/dev/null; then
        require_packages "$package"
    fi
}

# AFL++ may have been built for another clang than the default one.
require_afl() {
    require_clang
    require_packages afl++
    require_sanitizers afl-clang-fast
}

# configure FOLDER CC CXX FLAGS [CMAKE-OPTION...]: for the fuzz targets, without the tests.
configure() {
    local folder=$1 cc=$2 cxx=$3 flags=$4
    shift 4
    [ -e "$folder/CMakeCache.txt" ] || echo "Building in $folder" >&2
    CC=$cc CXX=$cxx quietly cmake -G Ninja -S "$root" -B "$folder" -DCMAKE_BUILD_TYPE=None \
        -DCMAKE_C_FLAGS="$flags" -DCMAKE_CXX_FLAGS="$flags" -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld \
        -DTYACONF_HARNESS=ON -DTYACONF_TESTS=OFF "$@"
}

# compile FOLDER TARGET...
compile() {
    quietly cmake --build "$1" --parallel "$jobs" --target "${@:2}"
}

# configure_engine FOLDER ENGINE SANITIZERS [CMAKE-OPTION...]
configure_engine() {
    local flags="-O2 -gline-tables-only -fno-omit-frame-pointer"
    [ "$3" = none ] || flags+=" -fsanitize=$3 -fno-sanitize-recover=all"
    if [ "$2" = afl ]; then
        require_afl
        # One binary serves for coverage and for CmpLog. afl-clang-fast turns -fsanitize=fuzzer
        # into its own driver, which runs in persistent mode. The edges come from LLVM's own pass:
        # that of AFL++ 4.04c reads past its table at a select, which shows as a false crash.
        export AFL_LLVM_CMPLOG=1 AFL_LLVM_INSTRUMENT=LLVMNATIVE AFL_QUIET=1
        configure "$1" afl-clang-fast afl-clang-fast++ "$flags" \
            -DTYACONF_FUZZ_ENGINE=-fsanitize=fuzzer "${@:4}"
    else
        require_clang
        # Tracing comparisons, most of them UBSan's own, takes half the time. The dictionaries and
        # the mutator supply the words that it would find, and AFL++ has CmpLog for the rest.
        configure "$1" clang clang++ "$flags -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp" \
            -DTYACONF_FUZZ_ENGINE=-fsanitize=fuzzer "${@:4}"
    fi
}

# require_llvm_edges FOLDER: afl-clang-fast ignores a mode that it does not know, so look at what it
# built. Only LLVM's own pass calls this function.
require_llvm_edges() {
    [[ $(llvm-nm -uj "$1/reference/libtyaref.a") == *$'__sanitizer_cov_trace_pc_guard\n'* ]] ||
        die "$1 lacks LLVM's own edge coverage, and could show false crashes. Remove the folder;" \
            "if that does not help, this AFL++ ignores AFL_LLVM_INSTRUMENT=$AFL_LLVM_INSTRUMENT"
}

# run_libfuzzer BINARY TARGET [ARGUMENT...]. A small quarantine and no entropic schedule each make
# these short inputs much faster.
run_libfuzzer() {
    ASAN_OPTIONS=quarantine_size_mb=8:allocator_release_to_os_interval_ms=-1:${ASAN_OPTIONS:-} \
        "$1" -max_len="$(longest_input "$2")" -entropic=0 -timeout=25 "${@:3}"
}

coverage_build=$root/build-fuzz/coverage

# build_coverage TARGET...: also forgets the counts of earlier runs.
build_coverage() {
    require_clang
    configure "$coverage_build" clang clang++ "-fprofile-instr-generate -fcoverage-mapping"
    compile "$coverage_build" "$@"
    rm -rf "$coverage_build/counts"
    export LLVM_PROFILE_FILE=$coverage_build/counts/%m.profraw
}

# gather_coverage NAME PROGRAM...: merges the counts, and writes the reference's annotated source.
gather_coverage() {
    local name=$1 program
    llvm-profdata merge -sparse -o "$coverage_build/$name.profdata" "$coverage_build"/counts/*
    coverage_objects=(-instr-profile="$coverage_build/$name.profdata" "$coverage_build/bin/$2")
    for program in "${@:3}"; do
        coverage_objects+=(-object "$coverage_build/bin/$program")
    done
    llvm-cov show -show-branches=count "${coverage_objects[@]}" "$root/reference" \
        >"$coverage_build/$name.txt" 2>/dev/null
    echo "Counts for each line and branch: $coverage_build/$name.txt"
}

# branch_coverage TITLE EXCUSES PATH...: fails below 95%.
branch_coverage() {
    llvm-cov show -show-branches=count "${coverage_objects[@]}" "${@:3}" 2>/dev/null |
        awk -v title="$1" -v excuses="$2" -v goal=95 -f "$root/fuzz/lib/branches.awk"
}
