#!/usr/bin/env bash
# Lints our Python and JavaScript, and checks their types. scripts/lint calls it.
set -euo pipefail
# shellcheck source=scripts/lib/setup.sh
source "$(dirname "$0")/setup.sh"
# shellcheck source=scripts/lib/optional.sh
source "$(dirname "$0")/optional.sh"
cd "$root"

require_packages flake8 git mypy
require_npm_packages

files() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

echo "flake8"
files '*.py' | xargs -0 flake8 --max-line-length 100

echo "mypy"
# A folder at a time, since the examples' modules share their names.
files '*.py' | xargs -0 -n 1 dirname | sort -u |
    xargs -n 1 mypy --strict --no-error-summary --cache-dir build-lint-mypy

echo "eslint"
files '*.js' '*.mjs' | xargs -0 node_modules/.bin/eslint --max-warnings 0

echo "tsc"
files '*.js' '*.mjs' ':!eslint.config.mjs' | xargs -0 node_modules/.bin/tsc --noEmit --allowJs \
    --checkJs --strict --skipLibCheck --target es2022 --module nodenext
