#!/usr/bin/env bash
# Leaves the site in target/web. Any static host can serve that folder.
set -euo pipefail
cd "$(dirname "$0")/.."
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")
site=$target/web
# Where .ci/web-tools leaves what it has installed.
PATH=$target/web-tools/rust/bin:$target/web-tools/bin:$PATH

glue=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
missing=()
[[ -d $(rustc --print target-libdir --target wasm32-unknown-unknown 2>/dev/null) ]] ||
  missing+=("Rust's target for the browser: rustup target add wasm32-unknown-unknown")
[[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $glue" ]] ||
  missing+=("wasm-bindgen $glue: cargo install wasm-bindgen-cli --version $glue")
if ((${#missing[@]})); then
  printf 'web.sh: missing is %s\n' "${missing[@]}" >&2
  exit 1
fi

# A folder of its own, since Cargo would take target/web for the profile of that name.
# Without SIMD, the code that draws glyphs and pictures is far larger.
CARGO_TARGET_DIR=$target/wasm CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=+simd128" \
  cargo rustc --locked --lib --crate-type cdylib --profile web --target wasm32-unknown-unknown
rm -rf "$site"
wasm-bindgen --target web --no-typescript --remove-name-section --remove-producers-section --out-dir "$site/app" \
  "$target/wasm/wasm32-unknown-unknown/web/sailbasis.wasm"
cp packaging/web/*.{js,css} "$site/app"
cp assets/sailbasis.png "$site/icon.png"
cp assets/licences.txt "$site"
# The name of the folder changes with any file in it, so no browser mixes two versions.
app=app-$(cat "$site"/app/* | git hash-object --stdin | cut -c1-12)
mv "$site/app" "$site/$app"
sizes=
for file in "$site/$app"/*; do sizes+="\"${file##*/}\": $(wc -c <"$file" | tr -d ' '), "; done
sed "s/@FILES@/{ $sizes}/; s/@APP@/$app/g" packaging/web/index.html >"$site/index.html"

bytes=0
for file in "$site"/*.* "$site/$app"/*; do bytes=$((bytes + $(gzip -c "$file" | wc -c))); done
echo "web.sh: the site is in $site, and has $bytes bytes gzipped"
