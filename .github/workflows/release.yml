# A tag such as v0.1.0 drafts a release with every package, and publishes the site.
# A run by hand only builds them. For the site, a new repository needs the two settings in docs/browser.md.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux-and-windows:
    runs-on: ubuntu-latest
    # Debian 12, so that the packages also run with its older glibc.
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v5
      - run: git config --global --add safe.directory "$PWD"
      - run: apt-get update && apt-get install -y gcc-mingw-w64-x86-64-win32 zip
      - run: rustup target add x86_64-pc-windows-gnu
      - run: bash packaging/linux.sh
      - run: bash packaging/windows.sh
      - uses: actions/upload-artifact@v7
        with:
          name: packages-linux-and-windows
          path: target/packages

  try-on-windows:
    needs: linux-and-windows
    runs-on: windows-latest
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: packages-linux-and-windows
      - run: unzip sailbasis-*-windows-*.zip
      - run: terminal/sailbasis.exe count 12 --format csv | grep 12,28,19,9,16

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable && rustup target add aarch64-apple-darwin x86_64-apple-darwin
      - run: bash packaging/macos.sh
      - run: target/aarch64-apple-darwin/dist/sailbasis count 12 --format csv | grep 12,28,19,9,16
      - uses: actions/upload-artifact@v7
        with:
          name: packages-macos
          path: target/packages

  site:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: rustup update stable
      - run: bash .ci/web-tools
      - run: bash packaging/web.sh
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/web

  release:
    if: github.ref_type == 'tag'
    needs: [try-on-windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: packages-*
          merge-multiple: true
      - run: sha256sum sailbasis* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes sailbasis* SHA256SUMS
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  publish-site:
    if: github.ref_type == 'tag'
    needs: site
    runs-on: ubuntu-latest
    # Its rules must allow the tags v*.
    environment: github-pages
    permissions:
      id-token: write
      pages: write
    steps:
      - uses: actions/deploy-pages@v5
