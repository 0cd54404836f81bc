#!/usr/bin/env bash
# install.sh prefix|fetch|packages BUILD-FOLDER: tries one way of getting tyaconf, from outside.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

expect() {
    if [ "$1" != "$2" ]; then
        printf 'wanted: %s\ngot: %s\n' "$2" "$1" >&2
        exit 1
    fi
}

need() {
    command -v "$1" >/dev/null || {
        echo "skipped: $1 is not installed"
        exit 77
    }
}

check_embedding() {
    expect "$("$1" '"a\t{b}"')" $'text at 1: [a\t]\nexpression at 5: [b]'
}

build_example() {
    cmake -S "$root/examples/embed" -B example "$@" >/dev/null
    cmake --build example --target embed --parallel 2 >/dev/null
    check_embedding example/embed
}

# check_suite PREFIX [PATH]: the commands there find the whole suite, and pass a part of it.
check_suite() {
    local tyaconf=$1/bin/tyaconf
    shift
    expect "$("$tyaconf" list "$@" | wc -l)" "$("$tyaconf" list "$root/testdata" | wc -l)"
    "$tyaconf" --clause 'tya.raw.*' "$@" | tail -n 1
}

completions() {
    COMP_WORDS=("$@")
    COMP_CWORD=$(($# - 1))
    _tyaconf_complete "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}

check_manuals_and_completion() {
    local prefix=$1 command option
    for command in tyaref tyaconf 'tyaconf diff' 'tyaconf reduce' 'tyaconf matrix'; do
        # shellcheck disable=SC2086 # the subcommand is a word of its own
        for option in $("$prefix"/bin/$command --help | grep -oE -- '--[a-z][a-z-]+'); do
            grep -qF -- "${option//-/\\-}" "$prefix/share/man/man1/${command%% *}.1" ||
                expect "no word of $option" "$option in the manual of $command"
        done
    done
    # shellcheck source=packaging/completion.bash
    source "$prefix/share/bash-completion/completions/tyaconf"
    expect "$(completions "$prefix/bin/tyaconf" --write)" --write-known
    expect "$(completions "$prefix/bin/tyaconf" diff --bat)" --batch
    expect "$(completions "$prefix/bin/tyaref" --spec nu)" nutmeg
    expect "$(completions "$prefix/bin/tyaref" --spec dada li)" literal
}

try_prefix() {
    cmake --install "$build" --prefix "$work/first" >/dev/null
    mv first moved
    check_suite moved
    check_manuals_and_completion moved
    build_example -DCMAKE_PREFIX_PATH="$work/moved"
    local flags
    read -ra flags < <(pkg-config --cflags --libs "$(find "$work/moved" -name tyaref.pc)")
    cc "$root/examples/embed/embed.c" "${flags[@]}" -o by-pkg-config
    LD_LIBRARY_PATH=$(dirname "$(find moved -name 'libtyaref*' | head -n 1)") \
        check_embedding ./by-pkg-config
}

# The repository is made here, so that the test sees uncommitted work and runs from a tarball too.
try_fetch() {
    need git
    mkdir origin
    cp -R "$root"/{CMakeLists.txt,cmake,reference} origin
    git -C origin init --quiet --initial-branch main
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.test -c commit.gpgsign=false \
        commit --quiet --message copy
    build_example -DTYACONF_URL="file://$work/origin"
}

try_packages() {
    need dpkg-shlibdeps
    cpack --config "$build/CPackConfig.cmake" -B packages >/dev/null
    local depends library
    depends=$(dpkg-deb --field packages/tyaconf_*.deb Depends)
    for library in libarchive libc6 libjansson libre2 libxml2; do
        [[ $depends == *"$library"* ]] || expect "$depends" "a dependency on $library"
    done
    dpkg-deb --extract packages/tyaconf_*.deb unpacked
    check_suite unpacked/usr
    check_suite unpacked/usr packages/tyaconf-suite-*.tar.gz
    expect "$(tar -tzf packages/tyaconf-suite-*.tar.gz | cut -d/ -f2 | LC_ALL=C sort -u | xargs)" \
        'LICENSE testdata'
}

case $1 in
prefix) try_prefix ;;
fetch) try_fetch ;;
packages) try_packages ;;
*) expect "$1" 'prefix, fetch or packages' ;;
esac
