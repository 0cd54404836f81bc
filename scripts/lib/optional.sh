# shellcheck shell=bash
# Sourced after setup.sh: the packages that the quick tests can do without.

# require_npm_packages [NPM-OPTION...]: installs those of package.json, in the checkout.
require_npm_packages() {
    command -v npm >/dev/null || require_packages nodejs npm
    npm install --prefix "${root:?}" --no-package-lock --ignore-scripts --no-audit --no-fund \
        --loglevel=error "$@" >&2
}

# Installs what the tests of adapters/ and of the JavaScript example need.
require_adapter_packages() {
    require_packages gcc libtree-sitter-dev python3 vim
    [ -d "$root/node_modules/vscode-textmate" ] || require_npm_packages --omit=dev
}

# Installs both fuzzing engines, for the tests of examples/fuzz.
require_engine_packages() (
    # shellcheck source=fuzz/lib/builds.sh
    source "$root/fuzz/lib/builds.sh"
    require_afl
    require_packages zip
)

# Installs what all the tests that are labelled optional need.
require_optional_packages() {
    require_packages chromium dpkg-dev git
    require_adapter_packages
    require_engine_packages
}
