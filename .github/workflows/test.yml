name: Tests and lint
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    # The linters' verdicts depend on their versions, so the system is fixed.
    container: debian:12
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        command: [scripts/test --all, scripts/lint, scripts/fuzz ci]
    steps:
      - name: Install Git, so that the checkout is a repository
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: ${{ matrix.command }}
