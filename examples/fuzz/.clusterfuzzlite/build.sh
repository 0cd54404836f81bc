#!/bin/bash
# Builds the fuzz target into $OUT, for ClusterFuzzLite and OSS-Fuzz, which set the other variables.
# It runs in the project's root, with tyaconf installed.
set -euo pipefail

# $WORK may be left from a build with other flags.
rm -rf "$WORK/build" "$WORK/prepared"
cmake -B "$WORK/build" -DFUZZ_ENGINE="$LIB_FUZZING_ENGINE"
cmake --build "$WORK/build"
cp "$WORK/build/fuzz_lexer" "$OUT/"

# The engines find these two by their names.
"$OUT/fuzz_lexer" --prepare "$WORK/prepared"
cp "$WORK/prepared/dictionary" "$OUT/fuzz_lexer.dict"
zip -q -j -r "$OUT/fuzz_lexer_seed_corpus.zip" "$WORK/prepared/seeds"
