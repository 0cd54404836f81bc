#!/usr/bin/env bash
# engine.sh libfuzzer|afl BUILD-FOLDER: fuzzes examples/fuzz as a user would, with the installed
# package. The right lexer is built as OSS-Fuzz builds it, by CMake; the faulty one by pkg-config.
set -euo pipefail
engine=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake --install "$2" --prefix "$work/prefix" >/dev/null
cp -R "$work"/prefix/share/doc/tyaconf/examples/fuzz "$work/project"
cd "$work/project"
ulimit -c 0

PKG_CONFIG_PATH=$(dirname "$(find "$work/prefix" -name tyaref-fuzz.pc)")
export PKG_CONFIG_PATH CMAKE_PREFIX_PATH=$work/prefix PATH=$work/prefix/bin:$PATH
export CC=clang CXX=clang++
if [ "$engine" = afl ]; then
    export CC=afl-clang-fast CXX=afl-clang-fast++ AFL_LLVM_INSTRUMENT=LLVMNATIVE AFL_QUIET=1
fi

# Enough to find the planted fault many times over.
runs=40000

# fuzz PROGRAM: fails at a finding.
fuzz() {
    if [ "$engine" = libfuzzer ]; then
        "$1" -seed=1 -runs=$runs -dict=out/fuzz_lexer.dict
        return
    fi
    rm -rf state
    AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 \
        AFL_BENCH_UNTIL_CRASH=1 TYAREF_FUZZ_SPEC=dada \
        AFL_CUSTOM_MUTATOR_LIBRARY=$(pkg-config --variable=afl_mutator tyaref-fuzz) \
        afl-fuzz -i "$2" -o state -x out/fuzz_lexer.dict -s 1 -E $runs -t 5000 -- "$1" &&
        ! compgen -G 'state/default/crashes/id*'
}

mkdir out scratch plain
CFLAGS="-O1 -fsanitize=address,fuzzer-no-link" CXXFLAGS=-fsanitize=address \
    LIB_FUZZING_ENGINE=-fsanitize=fuzzer OUT=$PWD/out WORK=$PWD/scratch bash .clusterfuzzlite/build.sh >log
fuzz out/fuzz_lexer scratch/prepared/seeds >log 2>&1 || { tail -n 40 log && exit 1; }
[ ! -e findings ]

read -ra flags < <(pkg-config --cflags --libs tyaref-fuzz)
"$CC" -DPLANTED_FAULT -fsanitize=fuzzer,address fuzz_lexer.c lexer.c "${flags[@]}" -o faulty
# One of the real seeds might show the fault, and leave the engine nothing to do.
echo '"a"' >plain/seed
! fuzz ./faulty plain >log 2>&1 || { tail log && echo "the fault was not found" && exit 1; }
tyaconf --impl out/fuzz_lexer --via literal --spec dada findings
status=0
tyaconf --impl ./faulty --via literal --spec dada findings || status=$?
[ $status -eq 1 ]
