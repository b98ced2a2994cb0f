#!/usr/bin/env bash
# Leaves a .zip for Windows in target/packages. It builds on Linux, with MinGW and
#   rustup target add x86_64-pc-windows-gnu
set -euo pipefail
source "$(dirname "$0")/common.sh"
need "apt install gcc-mingw-w64-x86-64-win32 zip" x86_64-w64-mingw32-gcc zip
cargo build --profile dist --locked --features windowed --target x86_64-pc-windows-gnu
built=$target/x86_64-pc-windows-gnu/dist

# The one to double-click stands alone, and the one for a terminal has a folder to put on the PATH.
install -D "$built/sailbasis-windowed.exe" "$stage/sailbasis.exe"
install -D "$built/sailbasis.exe" "$stage/terminal/sailbasis.exe"
for text in assets/licences.txt packaging/windows/README.txt; do
  sed 's/$/\r/' "$text" >"$stage/${text##*/}"
done
zip_as "sailbasis-$version-windows-x86_64.zip"
