#!/bin/bash
# Builds the fuzz targets into $OUT, for OSS-Fuzz and ClusterFuzzLite. Run it from the checkout's
# root. CMake takes $CC, $CXX, $CFLAGS and $CXXFLAGS from the environment, and links with $CXX.
set -euo pipefail

root=$PWD
[ -e "$root/fuzz/targets" ] || root=$SRC/tyaconf
# shellcheck source=fuzz/lib/targets.sh
source "$root/fuzz/lib/targets.sh"

# The system's RE2 was built with this C++ library, and not with OSS-Fuzz's usual one.
[ "${SANITIZER:-}" = memory ] || export CXXFLAGS="${CXXFLAGS:-} -stdlib=libstdc++"

# $WORK may be left from a build with other flags.
build=$WORK/tyaconf-build
rm -rf "$build"
cmake -S "$root" -B "$build" -DCMAKE_BUILD_TYPE=None -DTYACONF_TESTS=OFF -DCMAKE_SKIP_RPATH=ON \
    -DCMAKE_EXE_LINKER_FLAGS="${LDFLAGS:-} -Wl,--as-needed,--disable-new-dtags,-rpath,'\$ORIGIN/lib'" \
    -DTYACONF_FUZZ_ENGINE="$LIB_FUZZING_ENGINE"

mapfile -t targets < <(targets_for_sanitizer "${SANITIZER:-}")
cmake --build "$build" --parallel "$(nproc)" --target "${targets[@]/#/fuzz_}"

mkdir -p "$OUT/lib"
for target in "${targets[@]}"; do
    out=$OUT/fuzz_$target
    cp "$build/bin/fuzz_$target" "$out"
    # The machines that run the targets have none of the packages that built them.
    ldd "$build/bin/fuzz_$target" |
        awk '$2 == "=>" && $1 !~ /^lib(c|m|dl|rt|pthread|resolv|gcc_s)\.so/ { print $3 }' |
        xargs -r cp -t "$OUT/lib"
    print_dictionary "$target" "$build/bin/fuzz_$target" >"$out.dict"
    printf '[libfuzzer]\ndict = fuzz_%s.dict\nmax_len = %s\n' "$target" \
        "$(longest_input "$target")" >"$out.options"
    rm -f "${out}_seed_corpus.zip"
    zip -q -j -r "${out}_seed_corpus.zip" "$root/corpus/$target"
done
