name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install 1.95 --profile minimal
      - run: cargo +1.95 test --locked --no-fail-fast
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: changed-pictures-${{ matrix.system }}
          path: tests/**/*.new.png
          if-no-files-found: ignore

  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # A later clippy has more lints.
      - run: rustup toolchain install 1.95 --component clippy,rustfmt && rustup default 1.95
      - run: bash .ci/run style scripts lints
