#!/usr/bin/env bash
# Leaves sailbasis.app, zipped, in target/packages. It builds on a Mac, for both processors, with
#   rustup target add aarch64-apple-darwin x86_64-apple-darwin
# `macos.sh PROGRAM` only packs a program that is there already, and works on any system.
set -euo pipefail
source "$(dirname "$0")/common.sh"
need "apt install zip" zip
contents=$stage/sailbasis.app/Contents
mkdir -p "$contents"/{MacOS,Resources}
sed "s/@VERSION@/$version/" packaging/macos/Info.plist >"$contents/Info.plist"
cp assets/{sailbasis.icns,licences.txt} "$contents/Resources"

if (($#)); then
  install -m755 "$1" "$contents/MacOS/sailbasis"
else
  need "build on a Mac, after xcode-select --install" lipo codesign
  MACOSX_DEPLOYMENT_TARGET=11.0 cargo build --profile dist --locked --target={aarch64,x86_64}-apple-darwin
  lipo -create -output "$contents/MacOS/sailbasis" "$target"/{aarch64,x86_64}-apple-darwin/dist/sailbasis
  # This names no developer. Without it, Gatekeeper calls the app damaged, and offers no way to open it.
  codesign --force --sign - "$stage/sailbasis.app"
fi
zip_as "sailbasis-$version-macos.zip"
