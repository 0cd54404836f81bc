# shellcheck shell=bash
# Sourced by the scripts: where the checkout is, and how to get packages and a build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
jobs=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

harness_libraries=(libarchive-dev libjansson-dev libre2-dev libxml2-dev zlib1g-dev)
build_packages=(cmake make ninja-build gcc g++ libc6-dev pkg-config libcmocka-dev "${harness_libraries[@]}")

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "This needs root, and there is no sudo: $*" >&2
        return 1
    fi
}

# require_packages PACKAGE...: installs the Debian packages that are missing.
require_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu, so nothing is installed." \
            "You need your system's equivalents of: $*" >&2
        return 0
    fi
    local package missing=()
    for package in "$@"; do
        case $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) in
        installed* | *' installed'*) ;;
        *) missing+=("$package") ;;
        esac
    done
    if [ ${#missing[@]} -eq 0 ]; then
        return 0
    fi
    echo "Installing the missing packages: ${missing[*]}" >&2
    # One unreachable source need not stop the install, which fails by itself if it must.
    as_root apt-get update -qq >&2 || true
    if ! as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null; then
        echo "Could not install: ${missing[*]}" >&2
        exit 2
    fi
}

# quietly COMMAND...: shows its output, and exits, only if it fails.
quietly() {
    local log
    if ! log=$("$@" 2>&1 </dev/null); then
        printf '%s\n' "$log" >&2
        exit 2
    fi
}

# configure_in FOLDER [CMAKE-OPTION...]: prepares a build in a folder of the checkout.
configure_in() {
    local folder=$root/$1
    shift
    require_packages "${build_packages[@]}"
    if [ ! -e "$folder/CMakeCache.txt" ]; then
        echo "Building in $folder" >&2
        # Ninja starts far fewer processes than make.
        ! command -v ninja >/dev/null || set -- -G Ninja "$@"
    fi
    quietly cmake -S "$root" -B "$folder" "$@"
}

# build_in FOLDER TARGETS [CMAKE-OPTION...]: builds the space-separated targets in a folder of the
# checkout. It is quiet unless it fails, and leaves standard output to the caller.
build_in() {
    local targets
    read -ra targets <<<"$2"
    configure_in "$1" "${@:3}"
    quietly cmake --build "$root/$1" --parallel "$jobs" --target "${targets[@]}"
}
